"""``shaft``: deflection, slope and critical speed of a shaft between two supports."""

from dataclasses import replace

from calc_core.calculator import Calculator, Output
from calc_core.catalogue import Catalogue
from calc_core.codes.grammar import grammar_of
from calc_core.codes.sizes import listed_sizes, ranges_of, read_size
from calc_core.display import listed
from calc_core.fields import Flag, Group, PartName, Quantity
from calc_core.formulas import shafts
from calc_core.inputs import Inputs
from calc_core.models.shaft_bending import MAX_DEFLECTION, SELF_ALIGNMENT, Beam, Bending, least_diameter
from calc_core.models.shaft_supports import ENDS, SUPPORTS
from calc_core.models.whipping import check_whipping, critical_speed, runs_calm, whipping_chart
from calc_core.result import InputError, Result, meets, quietly
from calc_core.units import ANGLE, FORCE, GRAVITY, LENGTH, MASS, ROTATION, STRESS

_LIMITS = (
    ("deflection", "Deflection", "max_deflection", LENGTH),
    ("slope", "Slope at the bearing", "max_slope", ANGLE),
    ("stress", "Bending stress", "max_stress", STRESS),
)


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    beam = Beam(
        SUPPORTS[inputs.word("ends")],
        inputs.number("span"),
        inputs.number("diameter"),
        inputs.number("bore"),
        inputs.number("load"),
        GRAVITY if inputs.flag("self_weight") else 0,
    )
    if beam.bore >= beam.diameter:
        raise InputError("bore", "The bore must be less than the diameter.")
    result.heading("Bending")
    bending = beam.bend(result.work)
    result.outputs |= bending._asdict()
    result.outputs["misalignment"] = result.work(shafts.misalignment, D=bending.deflection, l=beam.span)
    result.outputs["mass"] = replace(beam, gravity=1).section(quietly)[1] * beam.span
    for (name, title, allowed, dimension), value in zip(_LIMITS, bending, strict=True):
        if limit := inputs.maybe(allowed):
            advice = "Use a thicker shaft, a shorter span, fixed ends or a support rail."
            result.compare(name, title, value, "≤", limit, dimension, advice=advice)
    result.pictures.append(beam.picture(bending.deflection))

    result.heading("Critical speed")
    result.outputs["critical_speed"] = critical = critical_speed(beam, result.work)
    if rpm := inputs.maybe("rpm"):
        check_whipping(beam, rpm, critical, result)
        result.charts.append(lambda: whipping_chart(beam, rpm))
    _name_smallest(beam, inputs, result)
    _state_assumptions(beam, inputs, result)


def _within(bending: Bending, inputs: Inputs) -> bool:
    limits = (inputs.maybe(allowed) for _, _, allowed, _ in _LIMITS)
    return all(limit is None or meets(value, "≤", limit) for value, limit in zip(bending, limits, strict=True))


def _name_smallest(beam: Beam, inputs: Inputs, result: Result) -> None:
    rpm = inputs.maybe("rpm")

    def passes(diameter: float) -> bool:
        other = replace(beam, diameter=diameter)
        calm = not rpm or runs_calm(rpm, critical_speed(other))
        return diameter > beam.bore and calm and _within(other.bend(quietly), inputs)

    if not (beam.load or beam.gravity or rpm) or (least := least_diameter(passes, beam.bore)) is None:
        return
    result.outputs["min_diameter"] = least
    if shaft := inputs.part("shaft"):
        sizes = listed_sizes(shaft.part, "diameter")
        if size := next((text for text, diameter in sizes if passes(diameter)), None):
            result.outputs["size"] = size
        elif sizes:
            result.note(f"No diameter that is listed for {shaft.designation} is thick enough.")


def _state_assumptions(beam: Beam, inputs: Inputs, result: Result) -> None:
    if shaft := inputs.part("shaft"):
        result.subject = shaft.designation
        sizes = grammar_of(shaft.part).segments["diameter"].measure or {}
        made = ranges_of(shaft.part, sizes.get("ranges", []))
        if made and not any(each.holds(read_size(f"{beam.diameter:f} mm")) for each in made):
            result.failed("size", "Diameter", f"{shaft.designation} is made from {listed(r.text for r in made)} only.")
        if beam.bore:
            result.warn(f"No hollow form of {shaft.designation} is published.")
    result.note("The load is taken as travelling along the whole span, and each figure is for its worst place.")
    if "max_slope" not in inputs.given:
        result.note(
            "The ½° limit is for Nook's self-aligning bearings. For any other bearing, enter its maker's limit."
        )
    if "max_stress" not in inputs.given:
        result.note("No strength is published for these steels, so the stress is not checked unless you enter a limit.")
    if any(beam.supports.fixed):
        result.note("An end counts as fixed when it is clamped over at least 1½ diameters, or has two bearings.")
    if beam.load and inputs.maybe("rpm"):
        result.warn("The critical speed is that of the bare shaft. A mass that rides on it lowers that.")


SHAFT = Calculator(
    name="shaft",
    title="Shaft",
    summary="Deflection, slope and critical speed of a solid or hollow shaft that is held at its ends.",
    groups=(
        Group(
            "",
            (
                PartName("shaft", "Shafting", "shaft", blank="Any steel shaft"),
                Quantity("diameter", "Diameter", LENGTH, symbol="d", required=True, positive=True),
                Quantity(
                    "span",
                    "Span",
                    LENGTH,
                    symbol="l",
                    required=True,
                    positive=True,
                    machine_size=True,
                    help="Between the supports.",
                ),
                Quantity("load", "Load", FORCE, symbol="P", default=0, help="Across this one shaft."),
                ENDS,
                Quantity("bore", "Bore", LENGTH, symbol="d_i", default=0, help="Of a hollow shaft."),
                Quantity("rpm", "Shaft speed", ROTATION, symbol="n", help="If it turns."),
                Flag("self_weight", "Add its own weight", default=True),
            ),
        ),
        Group(
            "Limits",
            (
                Quantity("max_slope", "Slope allowed", ANGLE, default=SELF_ALIGNMENT, positive=True, maximum=10),
                MAX_DEFLECTION,
                Quantity("max_stress", "Stress allowed", STRESS, positive=True),
            ),
            folded=True,
        ),
    ),
    outputs=(
        Output("deflection", "Deflection", LENGTH, headline=True),
        Output("slope", "Slope at the bearing", ANGLE, headline=True),
        Output("misalignment", "Nook's misalignment", ANGLE, help="asin(D/L), which is less than the real slope."),
        Output("stress", "Bending stress", STRESS),
        Output("critical_speed", "Critical speed", ROTATION),
        Output("mass", "Mass of the span", MASS),
        Output("min_diameter", "Least diameter", LENGTH, help="That meets every limit, and does not whip."),
        Output("size", "Smallest listed size", help="Of the chosen shafting, that does so."),
        Output("cures", "Cures", detail=True, help="If it may whip: a list of changes, each of which is enough."),
    ),
    run=run,
    example={"shaft": "HG alloy", "diameter": "1 in", "span": "600", "load": "900"},
)
