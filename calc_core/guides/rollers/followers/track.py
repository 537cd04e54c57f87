"""Whether the track carries a follower's peak load, at its hardness."""

from calc_core.calculation.result import Column, Result, Table, Work, meets, quietly
from calc_core.guides.rollers.followers import formulas, hardness
from calc_core.guides.rollers.followers.hardness import HARDEST, SOFTEST, TABLED
from calc_core.guides.rollers.ratings import Roller
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import FORCE, HARDNESS

CHECK = "track_load"
_FIELD = "track_hardness"


def capacity_of(follower: Roller, factor: float, work: Work) -> float:
    """Its track load is known."""
    tabled, static = follower.known("track_load"), follower.number("static_load")
    if follower.word("track_load_cap") and static:
        return work(formulas.capped_track_capacity, f_H=factor, T_0=tabled, C_0=static)
    return work(formulas.track_capacity, f_H=factor, T_0=tabled)


def softest_track(follower: Roller, load: float) -> int | None:
    """The first of IKO's hardnesses that carries the load."""
    needed = load / follower.known("track_load")
    is_capped = meets(capacity_of(follower, needed, quietly), "<", load)
    return None if is_capped else hardness.softest_with(needed, follower.word("ring"))


def check_track(follower: Roller, load: float, entered: float | None, title: str, result: Result) -> dict[str, float]:
    """Returns the outputs. ``entered`` is the hardness."""
    if follower.missing("track_load"):
        if load:
            follower.ask_for(result, CHECK, title, ["track_load"])
        return {}
    result.heading(title)
    own = follower.number("track_factor")
    capacity = capacity_of(follower, own or _iko_factor(follower, entered, result), result.work)
    softest = None if own else softest_track(follower, load)
    outputs = {"least_track_hardness": float(softest)} if softest else {}
    if own:
        _doubt_own_factor(follower, own, entered, result)
    elif entered is not None and meets(entered, "<", SOFTEST):
        _refuse_soft_track(follower, load, capacity, softest, title, result)
        return outputs
    advice = f"A track of {quantity(softest, HARDNESS)} would carry it." if softest else ""
    result.compare(CHECK, title, load, "≤", capacity, FORCE, advice=advice, instead="lower the load")
    return outputs | {"track_capacity": capacity}


def _iko_factor(follower: Roller, entered: float | None, result: Result) -> float:
    ring, taken = follower.word("ring"), TABLED if entered is None else entered
    factor = hardness.factor_for(taken, ring, result.work)
    if not result.explained:
        return factor
    if entered is None:
        result.assume(
            f"A steel track hardened to {quantity(TABLED, HARDNESS)}, which the track load is for. "
            "A softer one carries far less.",
            _FIELD,
        )
    elif entered != TABLED:
        result.assume("IKO's factor for the track's hardness", *filter(None, [follower.path("track_factor")]))
        if not ring:
            result.assume("the shape of ring with the lower factor", "ratings.ring")
        if entered > HARDEST:
            result.note(f"IKO's factors end at {quantity(HARDEST, HARDNESS)}, so a harder track gets that one.")
    columns = (Column("Track", HARDNESS, "H"), Column("Ring"), Column("Factor"), Column("Source"))
    row = (min(max(taken, SOFTEST), HARDEST), ring or "not given", number(factor), hardness.SOURCE)
    result.working.append(Table("Factor for the track's hardness", columns, [row]))
    return factor


def _doubt_own_factor(follower: Roller, own: float, entered: float | None, result: Result) -> None:
    if entered is None:
        result.assume("your factor is for the track that you use", _FIELD)
    elif meets(entered, "<", SOFTEST):
        result.warn(f"THK advises a track of {quantity(SOFTEST, HARDNESS)} or more.")
    elif meets(own, ">", tabled := hardness.factor_for(entered, follower.word("ring"), quietly)):
        result.warn(f"Your factor of {number(own)} is above IKO's {number(tabled)} for {quantity(entered, HARDNESS)}.")


def _refuse_soft_track(
    follower: Roller, load: float, most: float, softest: int | None, title: str, result: Result
) -> None:
    """``most`` is the capacity of the softest track that has a factor."""
    least = quantity(SOFTEST, HARDNESS)
    if meets(load, ">", most):
        harder = f" A track of {quantity(softest, HARDNESS)} would carry it." if softest else ""
        message = f"{quantity(load, FORCE)}; even a track of {least} carries only {quantity(most, FORCE)}.{harder}"
        result.failed(CHECK, title, message, _FIELD)
    else:
        message = (
            f"No factor is published below {least}, the least that THK advises. Use a harder track, or get the "
            "maker's factor for yours and enter it."
        )
        result.incomplete(CHECK, title, message, _FIELD, *filter(None, [follower.path("track_factor")]))
