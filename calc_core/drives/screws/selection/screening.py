"""Every screw on its simplest ends, with its supports and its grade, judged in plain floats."""

import math
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Trial, Verdict
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.drives.protocol import DriveCandidate, Transmission
from calc_core.drives.screws import formulas, limits, methods, supports
from calc_core.drives.screws.choice import Screw, tabled_screw, without_play
from calc_core.drives.screws.grades import MOST_DIAMETERS, Grade, grades_of
from calc_core.drives.screws.life import Wear, is_short, life_of
from calc_core.drives.screws.loads import cycle_loads, mean_loads
from calc_core.drives.screws.precision import best_grade, nut_stiffness
from calc_core.drives.screws.supports import Support
from calc_core.mechanics import accuracy, safety, screw_shaft
from calc_core.mechanics.formulas import screw_shafts
from calc_core.mechanics.temperature import check_temperature
from calc_core.trials.drive_duty import DriveDuty

SHOCKS = {"steady": "none", "varying": "none", "light": "light", "heavy": "heavy"}
MARGIN = 0.8  # Of the limits of whirl and buckling: beyond it, stiffer ends are tried.
_SLACK = 1 + 1e-6  # Leaves a figure that is at its limit to the trial.
_STEEL = screw_shafts.DENSITY * math.pi / 4e6  # kg for each mm of length and mm² of diameter squared


class Build(NamedTuple):
    screw: Screw
    span: float
    ends: str
    length: float
    support: Support | None
    grade: str
    no_play: bool


_UNCONFIRMED = "Its order code must be confirmed"


class Entry(NamedTuple):
    """What does not depend on the duty."""

    screw: Screw
    variant: Variant
    rating: float | None
    static: float | None
    top_rpm: float
    has_dn: bool
    whirl: dict[str, float]  # These two are for a span of 1 mm, by the ends.
    buckling: dict[str, float]
    tension: float
    pull: float  # The pretension for each kelvin.
    inertia: float  # For each mm.
    nut_mass: float
    grades: list[Grade]
    supports: list[list[Support]]  # Without a required accuracy, and with one.
    drawbacks: tuple[str, ...]


def _entry(part: Part) -> Entry:
    variant = standard(part)
    screw = tabled_screw(variant)
    root, maker, dn = screw.root or math.inf, screw.method.shaft, part.number("dn_limit")
    grades = grades_of(variant.figures())
    drawbacks = (
        "Made on request" * (screw.figures.word("supply") == "on request"),
        _UNCONFIRMED * any("unconfirmed" in choice for choice in variant.choices()),
        "Its longest shaft is not published" * (not any(grade.longest for grade in grades)),
    )
    return Entry(
        screw,
        variant,
        part.number("dynamic_load"),
        part.number("static_load"),
        (dn or limits.GENERAL_DN.value) / screw.dn_diameter,
        bool(dn),
        {ends: screw_shaft.permissible_speed(root, 1, ends, maker) for ends in maker.whirl},
        {ends: screw_shaft.permissible_load(root, 1, ends, maker) for ends in maker.buckling},
        screw_shaft.permissible_tension(root, maker),
        formulas.pretension(screw.method.expansion, 1, screw_shafts.MODULUS, screw.root or screw.outer),
        screw_shaft.shaft_inertia(screw.outer, 1),
        _STEEL * screw.nut * ((part.number("nut_diameter") or 1.8 * screw.outer) ** 2 - screw.outer**2),
        grades,
        [supports.fitting_supports(part.family.catalogue, screw, precise=precise) for precise in (False, True)],
        tuple(filter(None, drawbacks)),
    )


@lru_cache(maxsize=4)
def _entries(catalogue: Catalogue) -> list[Entry]:
    return [_entry(part) for part in catalogue.parts("ball-screw")]


class _Screen:
    def __init__(self, duty: DriveDuty) -> None:
        inputs, self.thrust = duty.inputs, duty.thrust
        self.loads = cycle_loads(duty.thrust, inputs)
        self.shock, self.required = SHOCKS[inputs.word("shock")], duty.required_travel
        self.wear = Wear(mean_loads(self.loads), 1, 1, methods.RELIABILITY_FACTOR[inputs.word("reliability")], None)
        self.room, self.rise = duty.length(0), inputs.number("temperature_rise")
        self.safety, self.accuracy = inputs.number("required_safety"), inputs.maybe("accuracy")
        self.temperature = inputs.maybe("temperature")
        self.open = ""  # What leaves every screw unproven.
        if inputs.maybe("required_years") and not inputs.maybe("hours_per_year"):
            self.open = "Life in years"
        if inputs.flag("corrosive") and not inputs.flag("protected"):
            self.open = limits.CORROSION[1]
        if not duty.thrust.peak:
            self.open = "Loads"
        self._ratings: dict[tuple[bool, bool, bool], float] = {}
        self._climates: dict[tuple[float | None, ...], str] = {}

    def needed(self, screw: Screw, *, combines: bool) -> float:
        """The dynamic load that gives the required life."""
        key = combines, screw.method.by_speed, self.thrust.stroke < methods.SHORT_STROKE * screw.nut
        if key not in self._ratings:
            life = life_of(1, self.wear, combines=combines)
            self._ratings[key] = self._factor(screw) * math.cbrt((self.required or 0) / life)
        return self._ratings[key] / math.cbrt(screw.lead) / _SLACK

    def _factor(self, screw: Screw) -> float:
        running, short = (
            (self.thrust.speed, self.thrust.motion.hardest or 0, self.shock),
            is_short(screw, self.thrust.stroke),
        )
        return methods.load_factor_range(*running, by_speed=screw.method.by_speed, is_short=short)[1]

    def climate(self, screw: Screw) -> str:
        key = screw.figures.number("min_temperature"), screw.figures.number("max_temperature")
        if key not in self._climates:
            check_temperature(screw.figures, self.temperature, None, limits.GENERAL_CLIMATE, trial := Trial())
            self._climates[key] = trial.status
        return self._climates[key]

    def held(self, entry: Entry, span: float, rpm: float) -> tuple[str, Support | None]:
        """The ends, and the first support that serves. A second fixed end adds its pretension to the support's load."""
        peak = self.loads.peak
        use = span * span * max(rpm / entry.whirl["fixed-simple"], peak / entry.buckling["fixed-simple"])
        choices = ("fixed-simple",) if use <= MARGIN else ("fixed", "fixed-simple") if use <= 1 else ("fixed",)
        for ends in choices:
            pull = entry.pull * self.rise if ends == "fixed" else 0
            load, rating = (peak + pull) / _SLACK, self.needed(entry.screw, combines=True)
            if pull and self.required:
                stretched = self.wear._replace(means=[mean + pull for mean in self.wear.means])
                rating = (
                    self._factor(entry.screw)
                    * math.cbrt(self.required / life_of(1, stretched) / entry.screw.lead)
                    / _SLACK
                )
            for each in entry.supports[self.accuracy is not None]:
                if (
                    load <= (each.permissible or -1)
                    and rating <= (each.rating or 0)
                    and rpm <= (each.speed_limit or rpm)
                ):
                    return ends, each
        return choices[-1], None

    def graded(
        self, entry: Entry, span: float, ends: str, length: float, support: Support | None
    ) -> tuple[Grade, bool, str]:
        """The grade, whether the nut is to have no play, and what comes of a required accuracy."""
        screw, stroke, force = entry.screw, self.thrust.stroke, self.loads.steady
        if self.accuracy is None:
            usual = entry.grades[0]
            is_made = usual.is_listed and length <= (usual.longest or length)
            return usual if is_made else best_grade(entry.grades, length, stroke, math.inf), False, "pass"
        shaft = screw.root and screw_shaft.shaft_stiffness(screw_shaft.Shaft(screw.root, span, ends))
        springs = (shaft, nut_stiffness(screw, force, None), support and support.stiffness) if force else ()
        left = self.accuracy - screw.method.expansion * self.rise * stroke - sum(force / 1000 / k for k in springs if k)
        play, lengths = screw.figures.number("axial_play"), max(1, stroke / 300)
        grade = best_grade(entry.grades, length, stroke, left - (play or 0))
        is_over = (grade.error or 0) * lengths > left - (play or 0)
        if no_play := bool(play and (is_over or grade.name == "C5") and without_play(entry.variant)):
            grade, play = best_grade(entry.grades, length, stroke, left), 0
        if (grade.error or 0) * lengths + (play or 0) > left + (_SLACK - 1) * self.accuracy:
            return grade, no_play, "fail"
        return grade, no_play, "pass" if play is not None and grade.error and all(springs) else "incomplete"

    def candidate(self, entry: Entry) -> DriveCandidate:
        screw, peak = entry.screw, self.loads.peak
        span, rpm = 10 * math.ceil((self.room + screw.nut) / 10), 60000 * self.loads.speed / screw.lead
        ends, support = self.held(entry, span, rpm)
        length = 10 * math.ceil((span + supports.journals(support, ends, screw.diameter)) / 10)
        grade, no_play, accurate = self.graded(entry, span, ends, length, support)
        whirl, is_fast = rpm * span * span / entry.whirl[ends], rpm > entry.top_rpm * _SLACK
        climate = "pass" if self.temperature is None else self.climate(screw)
        least = max(self.safety, methods.least_safety(screw.method, self.shock))
        failure = (
            (whirl > _SLACK and screw_shaft.WHIRL[1])
            or (is_fast and entry.has_dn and limits.DN[1])
            or (length > (grade.longest or length) and limits.LONGEST[1])
            or (peak * span * span > entry.buckling[ends] * _SLACK and screw_shaft.BUCKLING[1])
            or (peak + entry.pull * self.rise * (ends == "fixed") > entry.tension * _SLACK and screw_shaft.TENSION[1])
            or (entry.static and least * peak > entry.static * _SLACK and safety.CHECK[1])
            or (entry.rating and entry.rating < self.needed(screw, combines=screw.method.combines) and "Life")
            or (accurate == "fail" and accuracy.CHECK[1])
            or (climate == "fail" and "Temperature")
        )
        obstacle = failure or (
            self.open
            or (not (entry.rating and entry.static and screw.root) and "Missing ratings")
            or (not support and supports.NONE[1])
            or (is_fast and limits.DN[1])
            or (length > MOST_DIAMETERS * screw.diameter and limits.SLENDER[1])
            or (length > (grade.longest or limits.GENERAL_LENGTH.value) and limits.LONGEST[1])
            or (accurate != "pass" and accuracy.CHECK[1])
            or (climate != "pass" and "Temperature")
        )
        verdict: Verdict = "fail" if failure else "incomplete" if obstacle else "pass"
        drawbacks = list(entry.drawbacks)
        if whirl > MARGIN:
            drawbacks.append("Runs near its whirl limit")
        if length > limits.SAGS * screw.diameter and abs(self.thrust.incline) < 90:  # Upright, it does not sag.
            drawbacks.append("Slender: more than 50 diameters long")
        if grade.name == "C5" and screw.figures.word("grade_on_request"):
            drawbacks.append("Its grade is made on request")
        if support and not supports.is_listed(support, screw.diameter):
            drawbacks.append("Its supports are not listed for this diameter")
        bore = support.bore if support else 0.75 * screw.outer
        mass = _STEEL * screw.outer**2 * length + entry.nut_mass + (0.007 if ends == "fixed" else 0.006) * bore**2
        return DriveCandidate(
            entry.variant.designation,
            entry.variant,
            Transmission(screw.lead, methods.EFFICIENCY, entry.inertia * length),
            mass,
            Build(screw, span, ends, length, support, grade.name, no_play),
            verdict,
            obstacle or "",
            drawbacks,
            (whirl > MARGIN) + (_UNCONFIRMED in drawbacks),
        )


def candidates(duty: DriveDuty) -> list[DriveCandidate]:
    return list(map(_Screen(duty).candidate, _entries(duty.catalogue)))
