"""What the working shows is what was computed: as text, as MathML, and as each formula declares it."""

import importlib
import inspect
import math
import pkgutil
import random

import pytest

import calc_core
from calc_core.calculation.result import Step
from calc_core.calculators import CALCULATORS
from calc_core.engine import evaluate
from calc_core.loading import shipped_catalogue
from calc_core.quantities.equations import Formula
from calc_core.render import mathml
from support.cases import CASES, request_of
from support.expressions import Expression, mathml_as_text, spelt_out

FIVE_DIGITS = 5e-5  # The most that rounding to five digits changes a number by.

AXIS = {
    "roller": "RKY 52",
    "wheelbase": 410,
    "track": 290,
    "overload_factor": 1.7,
    "masses": [{"mass": 83, "x": -41, "y": 67, "z": 190}, {"mass": 37, "x": 120, "y": -55, "z": 310, "on": "out"}],
    "forces": [{"fx": -730, "fy": 410, "fz": -260, "x": 230, "y": -90, "z": 140, "on": "back"}],
    "drive_y": -35,
    "drive_z": 48,
}
CYCLE = {"stroke": 2300, "speed": 1.9, "acceleration": 3.1, "deceleration": 5.3, "hours_per_year": 3700}
FOLLOWER = {"roller": "FG 20 47 SW", "radial_load": 2345.678, "speed": 3.3}
RICHER = {
    "cycle": ("carriage", AXIS | CYCLE | {"reliability": 97}),
    "short stroke": ("carriage", AXIS | CYCLE | {"stroke": 170, "cycles_per_minute": 11, "mounting": "wall"}),
    "uphill": ("carriage", AXIS | CYCLE | {"mounting": "inclined", "incline": 27, "arrangement": "outside"}),
    "downhill": ("carriage", AXIS | {"mounting": "inclined", "incline": -63}),
    "needles": ("carriage", AXIS | CYCLE | {"roller": "FRN 32 EI", "mounting": "vertical"}),
    "rolbloc": ("carriage", AXIS | {"roller": "BL 252", "arrangement": "outside", "mounting": "ceiling"}),
    "flat": ("carriage", AXIS | {"roller": "PK 62 C", "masses": [], "forces": [{"fy": -900, "x": 310}]}),
    "nothing on it": ("carriage", AXIS | {"masses": [], "forces": []}),
    "oil": ("roller", FOLLOWER | {"lubrication": "oil", "reliability": 95}),
    "raised radial load": ("roller", {"roller": "RKY 52", "radial_load": 10, "axial_load": 770}),
    "tiny load": ("roller", FOLLOWER | {"radial_load": 1.234e-7}),
}
REQUESTS = {
    **{case["id"]: request_of(case) for case in CASES},
    **{f"example: {name}": {"calculator": name, "inputs": each.example} for name, each in CALCULATORS.items()},
    **{name: {"calculator": calculator, "inputs": inputs} for name, (calculator, inputs) in RICHER.items()},
}
FORMULAS = {
    f"{formula.function.__module__.removeprefix('calc_core.')}.{formula.function.__name__}": formula
    for module in pkgutil.walk_packages(calc_core.__path__, "calc_core.")
    for formula in vars(importlib.import_module(module.name)).values()
    if isinstance(formula, Formula)
}


def assert_shown_truly(step):
    shown, formula = step.to_json(), step.formula
    forms = {
        "text": (shown["equation"], shown["substituted"]),
        "MathML": (
            mathml_as_text(mathml.equation(formula.symbol, formula.expression)),
            mathml_as_text(mathml.substituted(formula.expression, step.terms)).strip().removeprefix("="),
        ),
    }
    for form, (equation, substituted) in forms.items():
        where = f"{shown['title']}, {form}: {equation} = {substituted}"
        symbol, _, right = equation.partition("=")
        assert spelt_out(symbol.strip()) == shown["symbol"], where
        numbers = Expression(substituted)
        spread = numbers.spread(FIVE_DIGITS)
        exact = pytest.approx(shown["value"], rel=1e-9, abs=1e-6 * spread + 1e-13)
        assert Expression(right).value(shown["terms"]) == exact, where
        assert numbers.value() == pytest.approx(shown["value"], rel=1e-9, abs=1.01 * spread + 1e-13), where


@pytest.mark.parametrize("name", REQUESTS)
def test_each_displayed_equation_gives_its_steps_value(name):
    result = evaluate(REQUESTS[name], shipped_catalogue())[1]
    steps = [item for item in result.working if isinstance(item, Step)]
    assert result.to_json()["steps"] == [step.to_json() for step in steps]
    assert steps or name not in RICHER
    for step in steps:
        assert_shown_truly(step)


@pytest.mark.parametrize("name", REQUESTS)
def test_the_headline_figures_are_those_of_the_working(name):
    reply = evaluate(REQUESTS[name], shipped_catalogue())[1].to_json()
    values = [step["value"] for step in reply["steps"]]
    for output in ("life", "life_hours", "life_years", "safety_factor", "rpm"):
        if reply["outputs"].get(output) is not None:
            assert reply["outputs"][output] in values, output


def random_terms(formula, chance, signs):
    length = chance.randint(1, 4)

    def draw():
        return chance.choice(signs) * math.exp(chance.uniform(-2, 4))

    parameters = inspect.signature(formula.function).parameters
    return {
        name: draw() if parameter.annotation in (float, int) else [draw() for _ in range(length)]
        for name, parameter in parameters.items()
    }


@pytest.mark.parametrize("name", FORMULAS)
def test_each_formula_computes_what_it_declares(name):
    formula, chance, tried = FORMULAS[name], random.Random(name), 0
    declared = Expression(formula.expression)
    for signs in [(1,), (1, -1)] * 12:
        terms = random_terms(formula, chance, signs)
        try:
            expected = declared.value(terms)
        except (ValueError, OverflowError, ZeroDivisionError):  # outside the equation's domain
            continue
        tried += 1
        value = formula(**terms)
        assert value == pytest.approx(expected, rel=1e-9), terms
        if tried <= 6:
            assert_shown_truly(Step(formula, terms, value))
    assert tried >= 3


def test_the_formulas_are_found():
    assert {
        "guides.rollers.formulas.nominal_life",
        "mechanics.formulas.statics.corner_load",
        "mechanics.formulas.life.mean_load",
    } <= set(FORMULAS)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("10 − 4 − 3 + 2 · 3^2 / 6 / 3", 4),
        ("−2^2 + (−2)^2 · 12\u202f000 · 1e−3", 44),
        ("sqrt(9) + abs(−1) + min(4; 5) + max(4; 5) + floor(1.9) + ceil(1.1) + |1 − |−3||", 18),
        ("sin(30°) + cos(60°) + tan(45°) + asin(0.5) + atan(1)", 77),
        ("Σ(a · α) / 2 + sum(a ** 2) + cos(π − pi)", 21),
        (mathml_as_text("<mfrac><mrow><mn>1</mn><mo>+</mo><mn>5</mn></mrow><msqrt><mn>4</mn></msqrt></mfrac>"), 3),
        (mathml_as_text("<mn>2</mn><mo>·</mo><mspace/><mrow><mn>1</mn><mo>+</mo><mn>5</mn></mrow>"), 7),
    ],
)
def test_the_reader_of_equations(text, value):
    assert Expression(text).value({"a": [1, 2], "alpha": 10}) == pytest.approx(value)
