"""Ball bushings on two shafts under an application: their loads, then rating, life and the shafts' bending."""

import math
from collections.abc import Sequence

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Trial
from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings import factors, room
from calc_core.guides.bushings.choice import choose_bushing
from calc_core.guides.bushings.life import Duty, ask_for_rating, check_bushing
from calc_core.guides.bushings.limits import check_limits
from calc_core.guides.bushings.load_working import show_loads
from calc_core.guides.bushings.loads import Layout, Shares, share_out
from calc_core.guides.bushings.moments import check_without_factor, factor_key, in_contact
from calc_core.guides.bushings.shaft_codes import inside_diameters
from calc_core.guides.bushings.shafts import Rider, Shafts, check_shafts
from calc_core.guides.bushings.shapes.slide import slide_sketch
from calc_core.guides.bushings.tabled_shafts import is_on_rail, of_diameter
from calc_core.mechanics.application import Application
from calc_core.mechanics.ratings import Ratings
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH


def wheelbase_of(inputs: Inputs) -> float:
    """Zero for one bushing on each shaft."""
    if inputs.word("blocks_per_rail") == "1":
        return 0
    if (wheelbase := inputs.maybe("wheelbase")) is None:
        raise InputError("wheelbase", "Enter the wheelbase, or choose one bushing on each shaft.")
    return wheelbase


def layout_of(sizes: room.Sizes, wheelbase: float, track: float, *, is_open: bool) -> Layout:
    touching = room.touch(wheelbase, sizes("length"))
    factor = sizes(factor_key(touching=touching)) if touching or not wheelbase else 0
    return Layout(wheelbase, track, is_open, touching, factor or 0)


def size_slide(
    bushing: Ratings, sizes: Sequence[Part], application: Application, inputs: Inputs, result: Result
) -> None:
    """``sizes`` are the bushings among which to name the smallest that will do."""
    is_open = inputs.flag("open_bushings") or bushing.word("form") == "open" or is_on_rail(inputs.part("shaft"))
    layout = layout_of(bushing.number, wheelbase_of(inputs), inputs.number("track"), is_open=is_open)
    _refuse_overlap(bushing, layout)
    shares, motion = share_out(layout, application), application.cycle.motion
    is_known = bool(layout.factor or not shares.moment)
    _report_loads(layout, shares, application, result, is_known=is_known)

    result.heading("Factors")
    hardness = factors.hardness_factor(inputs, result)
    shock = factors.load_factor(bushing, motion, inputs, result)
    duty = Duty(*_deciding(layout, shares, result), shock, hardness, motion, "required_life")
    rating = bushing.number("dynamic_load")
    if rating is None:
        ask_for_rating(bushing, ["dynamic_load"], result)
    if is_known:
        check_bushing(bushing, rating, duty, inputs, result)
    else:
        key = factor_key(touching=layout.touching)
        check_without_factor(bushing, key, lambda trial: check_bushing(bushing, rating, duty, inputs, trial), result)

    moment = 0 if layout.wheelbase else shares.moment
    rider = Rider(shares.on_shaft, math.hypot(*application.gravity[1:]), layout.wheelbase, moment, on_a_slide=True)
    shafts = check_shafts(bushing, rider, inputs, result, is_open=is_open)
    check_limits(bushing, motion, inputs, result)
    if not result.explained:
        return
    _name_sizes(sizes, layout, application, duty, shafts, inputs, result)
    if is_known:
        hardest = max(zip(*shares.loads.values(), strict=True), key=lambda loads: sum(each.total for each in loads))
        loads = [(place.name, load.total) for place, load in zip(shares.loads, hardest, strict=True)]
        factors.report_friction(bushing, loads, rating, inputs, result)
    _state_layout(bushing, layout, inputs, result)
    across = room.width(bushing.number) or min(layout.wheelbase or layout.track, layout.track) / 5
    length = bushing.number("length") or 1.4 * across
    result.sketches.append(lambda: slide_sketch(application, layout.wheelbase, layout.track, across, length))


def _refuse_overlap(bushing: Ratings, layout: Layout) -> None:
    for name, spacing, size in (
        ("track", layout.track, room.width(bushing.number)),
        ("wheelbase", layout.wheelbase, bushing.number("length")),
    ):
        if spacing and size and spacing < size:
            raise InputError(name, f"The bushings would overlap: the {name} must be at least {quantity(size, LENGTH)}.")
    if (bore := bushing.number("bore")) and layout.track <= bore:
        raise InputError("track", f"The shafts would overlap: the track must be more than {quantity(bore, LENGTH)}.")


def _report_loads(layout: Layout, shares: Shares, application: Application, result: Result, *, is_known: bool) -> None:
    result.heading("Loads")
    application.report(result)
    if result.explained:
        show_loads(layout, shares, application, result)
    result.outputs |= {"normal_load": abs(shares.most.normal), "lateral_load": abs(shares.most.lateral)}
    if not layout.wheelbase:
        result.outputs["moment"] = shares.moment / 1000
    if is_known:
        result.outputs |= {"bearing_load": shares.most.total, "equivalent_load": shares.mean}


def _deciding(layout: Layout, shares: Shares, result: Result) -> tuple[float, float]:
    """The mean and the peak that count against the ratings."""
    return in_contact(shares.mean, shares.peak_load, result) if layout.touching else (shares.mean, shares.peak_load)


def _state_layout(bushing: Ratings, layout: Layout, inputs: Inputs, result: Result) -> None:
    if layout.is_open:
        result.assume("the openings face −Z, and a bushing that is pulled towards +Z or sideways has half its rating")
    else:
        result.assume("closed bushings", "open_bushings")
    if layout.touching:
        result.note(
            "The two bushings on a shaft touch, so THK's contact factor and its moment factor for a pair apply."
        )
    elif not layout.wheelbase:
        unused = " The wheelbase plays no part." if "wheelbase" in inputs.given else ""
        result.note(f"With one bushing on each shaft, each takes half of the pitch and yaw as a moment.{unused}")
        result.leave_unchecked("how far a lone bushing rocks within its clearance")
    if not (room.width(bushing.number) and bushing.number("length")):
        result.leave_unchecked("whether the bushings have room", "ratings.length")
    result.note("The carriage is taken as rigid, and the shafts as parallel.")


def _name_sizes(
    parts: Sequence[Part],
    layout: Layout,
    application: Application,
    duty: Duty,
    shafts: Shafts | None,
    inputs: Inputs,
    result: Result,
) -> None:
    """The smallest rated size for life, for deflection, and for both."""
    if inputs.record("ratings").given:  # Those figures are this bushing's, and say nothing of the other sizes.
        return
    lasting, stiff = [], []
    for part in parts:
        trial = Trial()
        bushing = choose_bushing(standard(part), inputs, trial)
        rating, bore = bushing.number("dynamic_load"), part.number("bore")
        if not (rating and bore):
            continue
        size = (bore, rating, part.designation)
        own = layout_of(bushing.number, layout.wheelbase, layout.track, is_open=layout.is_open)
        shares = share_out(own, application)
        if not shares.moment or (own.factor and not own.is_open):  # No open form has a moment factor.
            mean, peak = _deciding(own, shares, trial)
            check_bushing(bushing, rating, duty._replace(mean=mean, peak=peak), inputs, trial)
            lasting += [size] if trial.status == "pass" else []
        stiff += [size] if shafts and _stiff_enough(shafts, bore, inputs) else []
    both = [each for each in lasting if each in stiff]
    for name, sizes in (("size_for_life", lasting), ("size_for_deflection", stiff), ("size", both)):
        if sizes:
            result.outputs[name] = min(sizes)[2]


def _stiff_enough(shafts: Shafts, diameter: float, inputs: Inputs) -> bool:
    """A hollow shaft of another diameter has another inside diameter too."""
    if not (shafts.beam.bore and (shafting := inputs.part("shaft"))):
        return shafts.stiff_enough(diameter)
    other = of_diameter(shafting.part, diameter)
    return bool(other and (bores := inside_diameters(other)) and shafts.stiff_enough(diameter, bores[-1]))
