"""A belt as plain figures, for the calculator and for the quick screening of the whole catalogue alike."""

import math
from dataclasses import replace
from functools import cached_property

from calc_core.calculation.result import meets
from calc_core.catalogue.curves import Curve
from calc_core.drives.belts import formulas
from calc_core.drives.belts.formulas import ELATECH, MULCO, SDP
from calc_core.drives.belts.tables import NO_TABLES, Tables, tables_of
from calc_core.mechanics.limits import General
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import Climate

IN_MESH, IN_MESH_WELDED = 12, 6
SERVICE_FACTORS = {"steady": 1.5, "varying": 1.5, "light": 1.75, "heavy": 2.0}  # Spread over SDP/SI's range.

GENERAL_SPEED = General(10, f"Raceway's own, well below the 60 m/s that {MULCO} allows endless belts")
GENERAL_CLAMP = General(12, f"the most that {ELATECH} asks for")
GENERAL_CLIMATE = Climate(*(General(limit, "Raceway's own") for limit in (0, 60)))
GENERAL_STEEL_CORD_PULLEY = General(20, f"the most that {MULCO} asks of a T5 or AT5 belt, even if it is bent backwards")
GENERAL_PULLEYS: dict[float, General] = {
    **{
        p: General(z, f"the most that the {SDP} asks of any belt of {p} mm pitch")
        for p, z in ((2, 16), (3, 20), (5, 30))
    },
    math.inf: General(32, f"the most that the {SDP} asks of any belt"),
}


class Belt:
    """None is what is neither published nor entered."""

    def __init__(self, figures: Ratings) -> None:
        self.figures, number, part = figures, figures.number, figures.part
        self.pitch, self.width = number("pitch") or 0, number("width") or 0
        self.is_endless = figures.word("supplied_as") == "endless"
        self.allowable, self.working = number("allowable_tension"), number("working_tension")
        self.installation = number("installation_tension") or 0
        self.max_speed, self.min_teeth = number("max_speed"), number("min_teeth")
        self.clamp_teeth = number("clamp_teeth") or GENERAL_CLAMP.value
        self.tables: Tables = tables_of(part.family) if part else NO_TABLES
        self.curves = {key: Curve.read(text) for key in ("tooth_curve", "torque_curve") if (text := figures.word(key))}
        self.is_tabled = bool(self.tables.source or self.curves)
        if figures.entered.keys() & {"tooth_force", "rated_torque"}:  # Those are for this very pulley and speed.
            self.tables, self.curves = replace(self.tables, tooth_force=None, pulleys=()), {}
        m_f, y = number("mass_factor"), number("deflection_constant")
        self.mass = number("mass_per_metre") or (m_f and formulas.estimated_mass(m_f))
        self.spring_rate = number("spring_rate") or (y and formulas.estimated_spring_rate(y))

    @property
    def clamps(self) -> int:
        return 1 if self.is_endless else 2

    @cached_property
    def general_pulley(self) -> General:
        if self.figures.word("profile") in ("T5", "AT5"):
            return GENERAL_STEEL_CORD_PULLEY
        return next(limit for pitch, limit in GENERAL_PULLEYS.items() if self.pitch <= pitch)

    def least_teeth(self, rpm: float) -> float | None:
        """The maker's own figure."""
        return self.min_teeth or self.tables.least_pulley(rpm)

    def room(self, diameter: float) -> float:
        """What the span needs besides the stroke: the clamps, clear of both pulleys."""
        return math.ceil(diameter + self.clamps * self.clamp_teeth * self.pitch)

    def whole_span(self, least: float) -> float:
        """The next span for which the belt has whole teeth."""
        return math.ceil(2 * least / self.pitch - 1e-9) * self.pitch / 2

    def tooth_force(self, rpm: float) -> float | None:
        return self.figures.number("tooth_force") or self.tables.force(rpm) or self._on_curve("tooth_curve", rpm)

    def rated_torque(self, teeth: float, rpm: float) -> tuple[float, float] | None:
        """With the factor for the width. An edition's curve holds from its own pulley up."""
        number = self.figures.number
        tabled, factor = self.tables.torque(teeth, rpm), number("width_factor")
        if tabled and factor:
            return tabled, factor
        own = number("rated_torque") or (
            teeth >= (number("curve_teeth") or math.inf) and self._on_curve("torque_curve", rpm)
        )
        return (own, 1) if own else None

    def _on_curve(self, key: str, rpm: float) -> float | None:
        curve = self.curves.get(key)
        return curve.least_to(max(rpm, curve.start)) if curve and meets(rpm, "≤", curve.end) else None
