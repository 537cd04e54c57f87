"""``rail``: the holes, tolerance, mass and pieces of a rail, from its length or from the stroke."""

import math
from collections.abc import Sequence
from functools import partial

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Flag, Group, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, InputError, Result, Table
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import review
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.rollers import rail_formulas
from calc_core.guides.rollers.rail_codes import ONE_SCREW, UNDRILLED, judge_length
from calc_core.guides.rollers.rail_layout import Piece, RailPattern, RailRun
from calc_core.mechanics.motion import STROKE
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH, MASS, NUMBER

LONGEST = RailPattern.LONGEST
_GROUND = {(False, False): "", (True, False): "1R", (False, True): "2R", (True, True): "RR"}


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    rail = _with_options(inputs)
    pattern = RailPattern(rail.part)
    result.subject = rail.designation
    result.heading("Length")
    length = _length(rail, pattern, inputs, result)
    pieces = pattern.cut(length)
    result.outputs |= {"length": length, "pieces": len(pieces)}
    finding = judge_length(rail.part, {**rail.values, "length": str(length)})
    assert finding
    if finding.fault:
        raise InputError("length" if inputs.maybe("stroke") is None else "stroke", finding.fault)
    if finding.caution:
        result.warn(finding.caution)
    drilled = rail.values.get("holes") not in UNDRILLED
    if drilled:
        _holes(pattern, pieces, result)
        _standard_lengths(pattern, length, result)
    else:
        result.passed("holes", "Holes", UNDRILLED[rail.values["holes"]])
    _tolerance(pattern, pieces, result)
    if pattern.mass_per_metre:
        result.heading("Mass")
        result.outputs["mass"] = result.work(rail_formulas.rail_mass, q=pattern.mass_per_metre, L=length)
    _order(rail, pieces, result, drilled=drilled)
    if result.explained:
        spans = [(piece.start, piece.length, piece.holes if drilled else 0) for piece in pieces]
        _draw(RailRun(rail, spans, result.outputs["codes"], pattern.end, pattern.pitch), result)


def _draw(laid: RailRun, result: Result) -> None:
    # The axis lays rails too, and should not wait for these.
    from calc_core.guides.rollers.shapes import rail_drawing, rail_sketch

    result.sketches.append(partial(rail_sketch.sketch, laid))
    result.draft = partial(rail_drawing.rail_drawing, laid)


def _with_options(inputs: Inputs) -> Variant:
    rail = inputs.part("rail")
    assert rail
    wanted = {"drilling": inputs.word("drilling"), "nickel_plated": "NW" if inputs.flag("nickel_plated") else ""}
    for name, text in wanted.items():
        if text:
            fitted = rail.with_suffix(text)
            if fitted is None:
                raise InputError(name, f"{rail.designation} is not offered with {text}.")
            rail = fitted
    return Variant(rail.part, {**grammar_of(rail.part).usual_values(rail.part), "length": "", **rail.values})


def _length(rail: Variant, pattern: RailPattern, inputs: Inputs, result: Result) -> int:
    length, stroke, carriage = (inputs.maybe(name) for name in ("length", "stroke", "carriage_length"))
    if length and (stroke or carriage):
        raise InputError("length", "Give the length, or the stroke and the carriage length, but not both.")
    if stroke or carriage:
        if not (stroke and carriage):
            raise InputError("carriage_length" if stroke else "stroke", "Give both the stroke and the carriage length.")
        length = result.work(rail_formulas.length_for_stroke, s=stroke, l_w=carriage, s_o=inputs.number("overtravel"))
        if "overtravel" not in inputs.given:
            result.assume("no overtravel", "overtravel")
    coded = float(rail.values["length"] or 0)
    if length and coded and length != coded:
        raise InputError("rail", "The code has another length in it. Leave that out.")
    length = length or coded
    if not length:
        raise InputError("length", "Give the length, or the stroke and the carriage length.")
    if inputs.flag("standard_length"):
        length = pattern.standard(length, longer=True, work=result.work) or length
    whole = math.ceil(round(length, 6)) or 1
    if whole > LONGEST:
        raise InputError("stroke" if stroke else "length", f"A run can be at most {quantity(LONGEST, LENGTH)} long.")
    if whole != round(length, 6):
        result.note(
            f"Rails are ordered in whole millimetres, so the length is rounded up to {quantity(whole, LENGTH)}."
        )
    return whole


def _holes(pattern: RailPattern, pieces: Sequence[Piece], result: Result) -> None:
    last = pieces[-1]
    result.heading("Holes" if len(pieces) == 1 else "Holes of the last piece")
    pattern.holes(last.length, result.work)
    end = pattern.last_end(last, result.work)
    result.outputs |= {"holes": sum(piece.holes for piece in pieces), "hole_pitch": pattern.pitch}
    result.outputs |= {"first_end_distance": pattern.end, "last_end_distance": end}
    result.compare("holes", "Fixing holes", result.outputs["holes"], "≥", 2, advice=ONE_SCREW)
    if end < pattern.end:
        result.warn(f"The last hole is only {quantity(end, LENGTH)} from the end. A standard length avoids that.")


def _standard_lengths(pattern: RailPattern, length: int, result: Result) -> None:
    if pattern.standard(length, longer=True) == length:
        result.note("This is a standard length: both end distances are equal.")
        return
    result.heading("Standard lengths")
    for name, longer in (("shorter_standard", False), ("longer_standard", True)):
        if standard := pattern.standard(length, longer=longer, work=result.work):
            result.outputs[name] = standard


def _tolerance(pattern: RailPattern, pieces: Sequence[Piece], result: Result) -> None:
    each = [pattern.tolerance(piece.length) for piece in pieces]
    if None in each:
        result.note("No tolerance is published for this length.")
        return
    result.outputs["length_tolerance"] = round(sum(filter(None, each)), 6)
    if len(pieces) > 1:
        result.note("The tolerance is the sum of the pieces' own.")


def _order(rail: Variant, pieces: Sequence[Piece], result: Result, *, drilled: bool) -> None:
    first, last = next(ends for ends, text in _GROUND.items() if text == rail.values.get("ends", ""))
    codes: list[str] = []
    doubts: dict[str, None] = {}
    for piece in pieces:
        ends = _GROUND[piece.ground[0] or first, piece.ground[1] or last]
        values = {**rail.values, "length": str(piece.length), "ends": ends}
        code = review(
            grammar_of(rail.part), {k: v for k, v in values.items() if v and k in grammar_of(rail.part).segments}
        )
        if code.faults:
            raise InputError("rail", code.faults[0].message)
        codes.append(code.text)
        doubts |= dict.fromkeys(code.doubts)
    result.outputs["codes"] = codes
    result.outputs["parts"] = [{"code": code, "quantity": codes.count(code)} for code in dict.fromkeys(codes)]
    if doubts and result.status != "fail":
        result.incomplete("availability", "Availability", " ".join(doubts))
    if len(pieces) > 1:
        columns = [Column("Piece"), Column("Starts at", LENGTH), Column("Length", LENGTH), Column("Holes", NUMBER)]
        rows = [(code, p.start, p.length, p.holes * drilled) for code, p in zip(codes, pieces, strict=True)]
        result.heading("Pieces")
        result.working.append(Table("Each but the last is a whole number of pitches long", columns, rows))
        result.note(f"On the order, say that these {len(pieces)} pieces make one run and must be matched.")


RAIL = Calculator(
    name="rail",
    title="Rail length",
    summary="Hole pattern, tolerance, mass and order codes of a rail, from its length or from the stroke.",
    groups=(
        Group(
            "",
            (
                PartName("rail", "Rail", "rail", required=True),
                Quantity("length", "Length", LENGTH, symbol="L", positive=True, maximum=LONGEST, machine_size=True),
                Choice(
                    "drilling",
                    "Holes",
                    {"SA": "SA: layout A", "SB": "SB: standard, or layout B", "NZ": "NZ: to drawing", "NF": "NF: none"},
                    blank="Standard",
                ),
                Flag("nickel_plated", "Nickel plated (NW)"),
                Flag("standard_length", "Round up to a standard length"),
            ),
        ),
        Group(
            "From the stroke instead",
            (
                STROKE,
                Quantity(
                    "carriage_length",
                    "Carriage length",
                    LENGTH,
                    symbol="l_w",
                    positive=True,
                    help="With its lubricators.",
                ),
                Quantity("overtravel", "Overtravel", LENGTH, symbol="s_o", default=0, help="At each end."),
            ),
            folded=True,
            help="Leave the length empty.",
        ),
    ),
    outputs=(
        Output("length", "Length", LENGTH, headline=True),
        Output("holes", "Holes", NUMBER, headline=True),
        Output("pieces", "Pieces", NUMBER, headline=True),
        Output("first_end_distance", "End to first hole", LENGTH),
        Output("last_end_distance", "Last hole to end", LENGTH),
        Output("hole_pitch", "Hole pitch", LENGTH),
        Output("length_tolerance", "Length tolerance, ±", LENGTH),
        Output("shorter_standard", "Shorter standard", LENGTH),
        Output("longer_standard", "Longer standard", LENGTH),
        Output("mass", "Mass", MASS, help="Before the holes are drilled."),
        Output("codes", "Order codes", detail=True, help="One for each piece, in order."),
        Output("parts", "Parts", detail=True, help="The same as a list of code and quantity."),
    ),
    run=run,
    unchecked=("the load on the rail and its screws",),
    example={"rail": "GU 35 MT", "length": "4300"},
)
