"""``order-code``: read a code, or build one from a part and its options, and explain each segment."""

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.code_options import with_options
from calc_core.calculation.fields import Group, PartName, Text, TextMap
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.reading import MAX_CODE
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.grammar import Grammar, Segment, grammar_of, key_of
from calc_core.catalogue.codes.meanings import meaning
from calc_core.catalogue.codes.nearest import nearest
from calc_core.catalogue.codes.products import Indexed, explain_product, find_product
from calc_core.catalogue.codes.reader import MAX_NEAREST, read_code
from calc_core.catalogue.codes.rules import Code, code_rules
from calc_core.catalogue.offers import codes_by_stock, money, offer_for, price_credit
from calc_core.catalogue.parts import Catalogue
from calc_core.quantities.display import listed, quoted


def run(inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    text, variant, family, options = (
        inputs.word("code"),
        inputs.part("part"),
        inputs.word("family"),
        inputs.texts("options"),
    )
    if text and (variant or family or options):
        raise InputError("code", "Give a code to read, or a part with options to build from, but not both.")
    if variant and family:
        raise InputError("family", "Give a part or a family, but not both.")
    if variant:
        _report(with_options(grammar_of(variant.part), variant.values, options, result), result)
    elif family:
        _report(with_options(_key_without_parts(catalogue, family), {}, options, result), result)
    elif text:
        if read_code(catalogue, text).faults and (stocked := codes_by_stock(catalogue).get(text.upper())):
            result.note(f"{text} is the stock number of {stocked}.")
            text = stocked
        _read(catalogue, text, result)
    else:
        raise InputError("code", "Enter an order code.")


def _key_without_parts(catalogue: Catalogue, name: str) -> Grammar:
    family = catalogue.families.get(name)
    if family is None or family.parts:
        keys = [each.id for each in catalogue.families.values() if not each.parts]
        known = f" Use {listed(keys, 'or')}, or give a part." if keys else " Give a part."
        raise InputError("family", f"{quoted(name)} is not a family without a table.{known}")
    return key_of(family)


def _report(code: Code, result: Result) -> None:
    if code.faults:
        result.errors += [InputError(f"options.{fault.segment}", fault.message) for fault in code.faults]
        result.outputs["nearest"] = nearest(code)[:MAX_NEAREST]
    else:
        explain(code, result)


def _read(catalogue: Catalogue, text: str, result: Result) -> None:
    reading = read_code(catalogue, text)
    if reading.code and not reading.faults:
        explain(reading.code, result)
        if reading.nearest:
            result.outputs["nearest"] = list(reading.nearest)
    elif indexed := find_product(catalogue, text):
        _explain_by_index(catalogue, indexed, result)
    else:
        result.errors.append(InputError("code", reading.message()))
        result.outputs["nearest"] = list(reading.nearest)


def _explain_by_index(catalogue: Catalogue, indexed: Indexed, result: Result) -> None:
    result.outputs |= {"code": indexed.text, "description": indexed.product["description"]}
    result.outputs["segments"] = [
        {"name": label.lower(), "label": label, "text": text, "meaning": words}
        for label, text, words in explain_product(catalogue, indexed)
    ]
    _note_offer(catalogue, indexed.text, result)
    line = f", in the {indexed.product['line']} range" if indexed.product["line"] else ""
    result.incomplete(
        "availability",
        "Availability",
        f"The product index of {catalogue.cite(str(catalogue.index_source))} lists {indexed.name}{line}. "
        "Its table and its key are not among the sources, so the size and the suffixes are not checked.",
    )


def explain(code: Code, result: Result) -> None:
    """Write the outputs, notes and the check of a code that has no fault."""
    grammar, family = code.grammar, code.grammar.family
    used: list[tuple[Segment, str]] = [
        (s, code.values[s.name]) for s in grammar.segments.values() if code.values.get(s.name)
    ]
    result.outputs |= {"code": code.text, "family": family.id, "description": family.data["title"]}
    result.outputs["segments"] = [
        {"name": segment.name, "label": segment.label, "text": text, "meaning": meaning(segment, text, code.part)}
        for segment, text in used
    ]
    if not grammar.is_code:
        result.outputs["is_description"] = True
        result.subject = "Ordering description"
        result.note("This is an ordering description, not a part number: the sources give none. Quote all of it.")
    for caution in code.cautions:
        result.warn(caution)
    advice = (segment.choices_for(code.part).get(text, {}).get("note") for segment, text in used)
    for note in filter(None, (*advice, *code.notes, grammar.data.get("note"))):
        result.note(note)
    if code.part:
        result.outputs["part"] = code.part.designation
        for footnote in code.part.data.get("notes", ()):
            result.note(family.data["footnotes"][footnote])
        if rules := code_rules(code.part):
            for warning in rules.warnings(code.part, code.values):
                result.warn(warning)
    if not family.shown:
        result.warn(f"{family.catalogue.edition.name} does not list this family.")
    _note_offer(family.catalogue, code.text, result)
    source = family.catalogue.cite(grammar.data["source"])
    if code.doubts:
        result.incomplete("availability", "Availability", " ".join(code.doubts))
    elif not grammar.is_code:
        result.passed("key", "Ordering description", f"Complete, and within what is published in {source}.")
    else:
        result.passed("key", "Order key", f"Follows the key in {source}.")


def _note_offer(catalogue: Catalogue, text: str, result: Result) -> None:
    if offer := offer_for(catalogue, text):
        price = None if offer.price is None else money(offer.price, catalogue)
        found = {"stock_number": offer.stock, "price": offer.price, "price_text": price, "lead_time": offer.lead_time}
        result.outputs |= {name: value for name, value in found.items() if value not in (None, "")}
        result.note(price_credit(catalogue))
        if offer.is_sum:
            result.note("The price is the sum of those of its parts.")


ORDER_CODE = Calculator(
    name="order-code",
    title="Order code",
    summary="Reads an order code and explains it, or builds one from a part and its options.",
    groups=(
        Group(
            "Read a code",
            (Text("code", "Order code", max_length=MAX_CODE, help="In any spacing, in capitals or not."),),
        ),
        Group(
            "Build a code",
            (
                PartName("part", "Part", None),
                Text("family", "Family", help="In place of a part: the id of a family that has a key but no table."),
                TextMap("options", "Options", help="The text of each segment by its name, such as seals or length."),
            ),
        ),
    ),
    outputs=(
        Output("code", "Order code", headline=True, help="As the maker writes it."),
        Output("part", "Part", detail=True, help="The designation of the size."),
        Output("family", "Family", detail=True, help="The id of its datasheet."),
        Output("description", "Description", detail=True, help="The family's title."),
        Output("is_description", "Is a description", detail=True, help="True where plain words stand for a code."),
        Output(
            "stock_number", "Stock number", headline=True, help="This and the next three come from an edition's tables."
        ),
        Output("price_text", "Price", headline=True),
        Output("price", "Price as a number", detail=True, help="Of one piece, in the edition's currency."),
        Output("lead_time", "Lead time", headline=True),
        Output("segments", "Segments", detail=True, help="A list of name, label, text and meaning."),
        Output("nearest", "Nearest codes", detail=True, help="Codes that mend an invalid one, or that it could mean."),
    ),
    run=run,
    example={"code": "GU 35 MT 960 SB NW"},
    verdicts={"pass": "Valid code", "incomplete": "Well formed, not confirmed", "invalid": "Cannot be ordered"},
)
