"""Whether a roller and a rail that an imported table pairs can run together."""

from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Part
from calc_core.quantities.display import listed


def pairing_fault(part: Part, other: Part) -> str:
    if {_is_flat(part), _is_flat(other)} == {True, False}:
        return f"Of {part.designation} and {other.designation}, one is flat and the other a V."
    angles = _angles(part if part.family.kind == "rail" else other)
    return f"Rollers with contact angles of {listed(angles)} cannot share a rail." if len(angles) > 1 else ""


def _is_flat(part: Part) -> bool | None:
    if part.family.kind not in ("roller", "rail"):
        return None
    if "profile" in part.figures:
        return part.figures["profile"].value == "flat"
    return {"flat-rail": True, "v-rail": False}.get(part.family.data.get("drawing", ""))


def _angles(rail: Part) -> list[str]:
    rollers = fitting(rail, "roller") if rail.family.kind == "rail" and not _is_flat(rail) else ()
    return sorted({f"{angle:g}°" for roller in rollers if (angle := roller.number("contact_angle"))})
