"""What a family of rolling-ring drive nuts must hold."""

from collections.abc import Iterator

from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, below


def _rings_carry_thrust(thrust: float, factor: float, rating: float) -> str:
    load = thrust * factor
    return "" if load < rating else f"{thrust:g} loads the rings with {load:g}, which is not below their {rating:g}"


def _drives_by_friction(factor: float) -> str:
    return "" if factor > 1 else f"{factor:g} must be more than 1: friction gives less thrust than the ring load"


def _has_pitch_and_hand(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    segments = {segment["name"]: segment for segment in family.data["code"]["segments"]}
    for name, holder in (("hand", "choices"), ("pitch", "multiples")):
        if not {holder, "implied"} <= segments.get(name, {}).keys():
            yield family.problem(
                f'a drive nut needs this segment, "implied" and with "{holder}"', column=f"code/{name}"
            )


DRIVE_NUT_RULES = Rules(
    keys={
        "shaft_diameter": Key(("mm",), needed=always, essential=True),
        "speed_limit": Key(("rpm",), needed=always),
        "ring_rating": Key(("N",), needed=always),
        "ring_load_factor": Key(needed=always),
        "rated_thrust": Key(("N",), needed=always),
        "idling_torque": Key(("N·m",), needed=always),
        "mass": Key(("kg", "g"), needed=always),
        "min_temperature": Key(("°C",), needed=always, signed=True),
        "max_temperature": Key(("°C",), needed=always, signed=True),
    },
    relations=(
        Relation(("rated_thrust", "ring_load_factor", "ring_rating"), _rings_carry_thrust),
        Relation(("ring_load_factor",), _drives_by_friction),
        below("min_temperature", "max_temperature"),
    ),
    rules=(_has_pitch_and_hand,),
)
