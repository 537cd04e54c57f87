"""A follower's figures, and what they say under a radial load."""

import math

from calc_core.calculation.result import Result, Work
from calc_core.guides.rollers.followers import formulas
from calc_core.guides.rollers.ratings import FOLLOWER_FIGURES, ROLLER_FIGURES, SHARED_FIGURES, Roller

FIGURES = (*FOLLOWER_FIGURES, *(field for field in ROLLER_FIGURES if field.name in SHARED_FIGURES))


class Follower(Roller):
    is_follower = True
    life_keys = ("dynamic_load_revolutions", "diameter")
    usual_overload = "the top of THK's range for normal running"
    hard_overload = "Raceway's own for more than 1 g, within THK's 1.5 to 3 for shocks"
    hard_range = "Raceway would take 2, within THK's 1.5 to 3 for shocks"

    @property
    def has_stud(self) -> bool:
        return self.word("fixing") != "bore"

    def radial_safety(self, load: float, work: Work) -> tuple[float, tuple[str, ...]]:
        static, stud = self.number("static_load"), self.number("stud_limit")
        bearing = math.inf if static is None else work(formulas.static_safety, C_0=static, P_r=load)
        if not self.has_stud:
            return bearing, self.missing("static_load")
        bolt = math.inf if stud is None else work(formulas.stud_safety, F_0=stud, P_r=load)
        if static is None or stud is None:
            return min(bearing, bolt), self.missing("static_load", "stud_limit")
        return work(formulas.least_safety, S_0=bearing, S_F=bolt), ()

    def life(self, load: float, overload: float, exponent: float, work: Work) -> float:
        turns = work(formulas.nominal_turns, C=self.known("dynamic_load_revolutions"), P=load, f_w=overload, p=exponent)
        return work(formulas.nominal_travel, D_e=self.known("diameter"), N_10=turns)

    def warn_of_short_life(self, nominal: float, result: Result) -> None:
        if formulas.turns_in(nominal, self.known("diameter")) < 1:
            result.warn("The load is above the dynamic load rating, so the bearing lasts less than a million turns.")

    def rotation_limit(self, greased: float, lubrication: str, result: Result) -> float:
        """THK gives one factor for oil and one for seals, and none for both."""
        oiled = lubrication != "grease"
        if self.word("seals") != "fitted":
            return self._with_oil(greased, "oil_speed_gain" if oiled else None, formulas.oil_speed_limit, result)
        if oiled:
            result.note("No higher speed limit with oil is published for a sealed follower, so none is used.")
        return result.work(formulas.sealed_speed_limit, k_seals=self.known("sealed_speed_factor"), n_grease=greased)
