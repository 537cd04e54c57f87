"""Every datasheet: change an input of each of its forms, and hold what it then shows against the core."""

import pytest

from calc_core import calculate
from calc_core.calculation.paths import nest
from calc_core.loading import shipped_catalogue

FAMILIES = [family for family in shipped_catalogue().families.values() if family.parts]
CHANGES = {
    "motor": ("mass", "0.7"),
    "roller": ("radial_load", "0.35 kN"),
    "rail": ("length", "5000"),
    "lubrication": ("cycles_per_minute", "11"),
    "screw": ("mass", "7"),
    "lead-screw": ("mass", "7"),
    "belt": ("mass", "0.35"),
    "drive-nut": ("speed", "9 m/min"),
    "shaft": ("span", "30 in"),
    "bushing": ("load", "17"),
    "profile-rail": ("masses[0].mass", "41"),
    "profile-rail-length": ("length", "333"),
    "slide": ("masses[0].mass", "41"),
}


def assert_follows(form, calculator, name, text):
    before = form.outputs
    shown = form.fill({name: text}).outputs
    reply = calculate({"calculator": calculator, "inputs": nest(form.texts().items())})
    assert form.status == reply["status"] != "invalid"
    assert shown != before
    for output, value in shown.items():
        expected = reply["outputs"][output]
        assert value == (pytest.approx(expected, rel=1e-12) if isinstance(expected, float) else expected)


def builder_change(form):
    """Another length where the code has one, else the first list that offers something else."""
    texts = form.texts()
    if "options.length" in texts:
        return "options.length", "380" if texts["part"] == "SF3" else "1270"
    lists = [(name, [each for each in form.offered(name) if each != text]) for name, text in texts.items()]
    return next(((name, others[-1]) for name, others in lists if others), None)


@pytest.mark.usefixtures("running_python")
@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.id)
def test_each_form_follows_its_inputs(visitor, family):
    visitor.open(f"parts/{family.id}.html")
    forms = visitor.page.locator("form[data-calculator]").evaluate_all("(all) => all.map((f) => f.dataset.calculator)")
    assert "order-code" in forms
    assert len(forms) > 1
    for name in forms:
        if name != "order-code":
            assert_follows(visitor.form(name), name, *CHANGES[name])
    builder = visitor.form("order-code")
    if change := builder_change(builder):
        assert_follows(builder, "order-code", *change)
    else:  # One part, with no options.
        assert [builder.outputs["code"]] == [part.designation for part in family.parts]
