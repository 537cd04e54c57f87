"""The carriage form's lists of masses and forces, and its sketch."""

import pytest
from playwright.sync_api import expect

from calc_core.calculation.fields import MAX_ROWS

CARRIAGE = {"roller": "RKU 65", "wheelbase": 400, "track": 300}


@pytest.fixture
def visitor(stay_on):
    return stay_on("calculators/carriage.html")


@pytest.fixture
def form(visitor):
    return visitor.form("carriage")


def labels(form):
    """The loads that the view from above names."""
    return form.wait().slot("sketch").locator("svg").first.locator("text.force").all_text_contents()


def test_rows_are_added_and_removed(form):
    # Four rollers share a central force along Z equally.
    form.enter({**CARRIAGE, "forces": [{"fz": 400}, {"fz": 800}]})
    assert form.outputs["axial_load"] == pytest.approx(300)
    form.add_row("forces")
    expect(form.field("forces[2].fx")).to_be_focused()
    assert form.fill({"forces[2].fz": "2 kN"}).outputs["axial_load"] == pytest.approx(800)
    assert labels(form) == ["F1", "F2", "F3"]

    form.remove_row("forces", 0)
    assert form.outputs["axial_load"] == pytest.approx(700)
    assert labels(form) == ["F1", "F2"]
    assert form.rows("forces").locator("legend").all_inner_texts() == ["Force 1", "Force 2"]
    assert (form.text("forces[1].fz"), form.echo("forces[1].fz")) == ("2 kN", "= 2000 N")
    form.rows("forces").last.locator("label", has_text="Force along Z").click()
    expect(form.field("forces[1].fz")).to_be_focused()


def test_an_error_moves_with_its_row(form):
    form.enter({**CARRIAGE, "masses": [{"mass": 10}, {"mass": 100}]})
    form.add_row("masses")
    assert list(form.errors) == ["masses[2].mass"]
    form.remove_row("masses", 0)
    assert list(form.errors) == ["masses[1].mass"]
    form.remove_row("masses", 1)
    assert form.outputs["axial_load"] == pytest.approx(100 * 9.80665 / 4)


def test_the_sketch_follows_a_force_and_stays_while_an_input_is_wrong(form):
    def place():
        label = form.wait().slot("sketch").locator("text.force").first
        return float(label.get_attribute("x")), float(label.get_attribute("y"))

    form.enter({**CARRIAGE, "forces": [{"fz": 100}]})
    x, y = place()
    form.fill({"forces[0].x": "100", "forces[0].y": "50"})
    moved = place()
    assert moved[0] > x  # From above, X runs to the right
    assert moved[1] < y  # and Y up.
    assert form.fill({"forces[0].x": "100 N"}).status == "invalid"
    assert place() == moved
    expect(form.slot("sketch")).to_contain_class("rw-faded")
    form.fill({"forces[0].x": "100"}).wait()
    expect(form.slot("sketch")).not_to_contain_class("rw-faded")


def test_rows_keep_their_echoes_when_the_same_inputs_are_put_in_again(form):
    for _ in range(2):
        form.press("Start again")
        assert form.echo("masses[0].mass") == "= 250 kg"


def test_a_full_list_says_so(visitor, form):
    visitor.jump(
        f"#carriage.roller=RKU+65&carriage.wheelbase=400&carriage.track=300&carriage.forces[{MAX_ROWS - 1}].fz=400&v=1"
    )
    assert form.outputs["axial_load"] == pytest.approx(100)
    form.add_row("forces")
    assert form.errors == {"forces": f"There can be at most {MAX_ROWS}."}
    expect(form.rows("forces")).to_have_count(MAX_ROWS)
    form.press("Start again")
    assert form.errors == {}
