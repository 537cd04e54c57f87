"""``order-code``: read a code, or build one from a part and its options, and explain each segment."""

from calc_core.calculator import Calculator, Output
from calc_core.catalogue import Catalogue
from calc_core.codes.grammar import Segment, grammar_of, squeeze
from calc_core.codes.parts import Variant
from calc_core.codes.reader import MAX_NEAREST, read_code
from calc_core.codes.rules import Code, nearest, review
from calc_core.display import listed, number, quantity, quoted, with_unit
from calc_core.fields import Group, PartName, Text, TextMap
from calc_core.inputs import Inputs
from calc_core.result import InputError, Result
from calc_core.typed_numbers import UnreadableError, read_quantity
from calc_core.units import LENGTH, NUMBER, dimension_of


def run(inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    variant = inputs.part("part")
    if inputs.word("code") and (variant or inputs.texts("options")):
        raise InputError("code", "Give a code to read, or a part with options to build from, but not both.")
    if variant:
        code = _build(variant, inputs.texts("options"), result)
        result.errors += [InputError(f"options.{fault.segment}", fault.message) for fault in code.faults]
        offers = nearest(code)[:MAX_NEAREST]
    elif inputs.word("code"):
        reading = read_code(catalogue, inputs.word("code"))
        if reading.faults:
            result.errors.append(InputError("code", reading.message()))
        offers = list(reading.nearest)
        if reading.code is None:
            result.outputs["nearest"] = offers
            return
        code = reading.code
    else:
        raise InputError("code", "Enter an order code.")

    if result.errors:
        result.outputs["nearest"] = offers
    else:
        explain(code, result)


def _build(variant: Variant, options: dict[str, str], result: Result) -> Code:
    grammar = grammar_of(variant.part)
    values = dict(variant.values)
    free = [name for name, segment in grammar.segments.items() if not segment.names_part]
    for name, text in options.items():
        if name not in free:
            message = f"{grammar.family.name} has no option {quoted(name)}. It has {listed(free or ['none'])}."
            raise InputError(f"options.{name}", message)
        segment = grammar.segments[name]
        values[name] = _number(segment, text, result) if segment.number else _choice(segment, text)
    return review(grammar, values)


def _choice(segment: Segment, text: str) -> str:
    wanted = squeeze(text).text
    return next((today for spelling, _, today in segment.spellings if spelling.text == wanted), text)


def _number(segment: Segment, text: str, result: Result) -> str:
    assert segment.number is not None
    path = f"options.{segment.name}"
    dimension = dimension_of(segment.number.get("unit", "")) or NUMBER
    try:
        typed = read_quantity(text, dimension)
    except UnreadableError as error:
        raise InputError(path, str(error)) from None
    result.understood[path] = (typed.value, dimension, typed.caution)
    if typed.caution:
        result.warn(f"{segment.label}: {typed.caution}")
    return f"{round(typed.value, 6):.12g}"


def explain(code: Code, result: Result) -> None:
    """Write the outputs, notes and the check of a code that has no fault."""
    grammar, family = code.grammar, code.grammar.family
    segments = []
    doubts = [grammar.data["unconfirmed"]] if "unconfirmed" in grammar.data else []
    for name, segment in grammar.segments.items():
        if text := code.values.get(name):
            choice = segment.choices.get(text, {})
            meaning = choice.get("meaning") or _meaning(segment, text, code)
            segments.append({"name": name, "label": segment.label, "text": text, "meaning": meaning})
            if "note" in choice:
                result.note(choice["note"])
            if "unconfirmed" in choice:
                doubts.append(choice["unconfirmed"])
    result.outputs |= {"code": code.text, "family": family.id, "description": family.data["title"]}
    result.outputs["segments"] = segments
    for note in (*code.notes, grammar.data.get("note")):
        if note:
            result.note(note)
    if code.part:
        result.outputs["part"] = code.part.designation
        for footnote in code.part.data.get("notes", ()):
            result.note(family.data["footnotes"][footnote])
        _note_pieces(code, result)
    if doubts:
        result.incomplete("availability", "Availability", " ".join(doubts))
    else:
        result.passed("key", "Order key", f"Follows the key in {family.catalogue.cite(grammar.data['source'])}.")


def _meaning(segment: Segment, text: str, code: Code) -> str:
    if segment.number:
        return with_unit(number(int(text)), segment.number.get("unit", ""))
    diameter = code.part.figures.get("diameter") if code.part else None
    if diameter and isinstance(diameter.value, float):
        return f"Outside diameter {quantity(diameter.value, LENGTH)}"
    return f"{segment.label} {text}"


def _note_pieces(code: Code, result: Result) -> None:
    longest = code.part.figures.get("max_length") if code.part else None
    if longest and isinstance(longest.value, float) and int(code.values.get("length", 0)) > longest.value:
        result.warn(
            f"One piece is at most {quantity(longest.value, LENGTH)} long, so this rail comes in pieces with ground "
            "ends. State on the order how many pieces make the length, and that they must be matched."
        )


ORDER_CODE = Calculator(
    name="order-code",
    title="Order code",
    summary="Reads an order code and explains it, or builds one from a part and its options.",
    groups=(
        Group("Read a code", (Text("code", "Order code", help="In any spacing, in capitals or not."),)),
        Group(
            "Build a code",
            (
                PartName("part", "Part", None),
                TextMap("options", "Options", help="The text of each segment by its name, such as seals or length."),
            ),
        ),
    ),
    outputs=(
        Output("code", "Order code", headline=True, help="As the maker writes it."),
        Output("part", "Part", detail=True, help="The designation of the size."),
        Output("family", "Family", detail=True, help="The id of its datasheet."),
        Output("description", "Description", detail=True, help="The family's title."),
        Output("segments", "Segments", detail=True, help="A list of name, label, text and meaning."),
        Output("nearest", "Nearest codes", detail=True, help="With the status invalid: codes that can be ordered."),
    ),
    run=run,
    example={"code": "GU 35 MT 960 SB NW"},
    verdicts={"pass": "Valid code", "incomplete": "Well formed, not confirmed", "invalid": "Cannot be ordered"},
)
