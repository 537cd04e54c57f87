"""The handbook's published examples, its tables and its links."""

import pytest
from playwright.sync_api import expect

from calc_core.guides.bushings.publishing.handbook import NOOK_N, nook_n
from calc_core.loading import shipped_catalogue
from calc_core.quantities.display import number
from raceway.site.examples import EXAMPLES

# Differences of more than half a per cent, each of which the page explains.
EXPLAINED = {
    ("fli-1-fixed", "deflection"): -3,
    ("fli-2-simple", "deflection"): -0.7,
    ("fli-2-fixed", "deflection"): 7.2,
    ("heavy-line-1", "safety_factor"): 1.2,
    ("heavy-line-2", "safety_factor"): 1.8,
    ("heavy-line-3", "contact_distance"): -83.8,
    ("heavy-line-3", "safety_factor"): 2.7,
    ("heavy-line-4", "safety_factor"): 2.8,
    ("thk-horizontal-screw", "running_torque"): 2.3,
    ("thk-shaft-stiffness", "near_stretch"): 1.7,
    ("thk-drive-torque", "running_torque"): 1.6,
    ("tbi-feed-table", "life_hours"): -60.5,
    ("tbi-feed-table", "thermal_growth"): 2.4,
    ("tbi-feed-table", "pretension"): 4.2,
    ("tbi-feed-table", "shaft_stiffness"): 2,
    ("thk-lead-screw-thrust", "applied_thrust"): 3.1,
    ("iko-servo", "load_torque"): -5.3,
    ("iko-servo", "rms_torque"): -12.9,
    ("thk-horizontal-motor", "load_torque"): 2.3,
    ("thk-horizontal-motor", "peak_torque"): 7.8,
    ("thk-horizontal-motor", "rms_torque"): 7.9,
    ("yaskawa-geared-screw", "load_torque"): 0.8,
    ("yaskawa-geared-screw", "running_power"): 0.8,
    ("synchroflex-at10", "least_width"): 1.3,
    ("rino-1", "life_hours"): -2.5,
    ("rino-2", "life_hours"): -1.4,
}
MISPRINTED = ("tbi-feed-table",)  # It passes only in print.
COMPLETE = (
    "heavy-line",
    "fli-",
    "hiwin-",
    "synchroflex-",
    "thk-vertical",
    "thk-horizontal-screw",
    "thk-horizontal-buckling",
    "thk-horizontal-larger",
    "thk-mean-load",
    "thk-shaft-stiffness",
    "thk-drive-torque",
    "thk-lead-screw-pv",
)  # The other examples leave out a figure that a pass needs.


@pytest.mark.usefixtures("running_python")
@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_agrees_with_its_print_and_opens_with_the_computed_values(visitor, name):
    example = visitor.open("handbook/examples.html").page.locator(f'[data-example="{name}"]')
    computed = {}
    for row, printed in zip(example.locator("tbody tr").all(), EXAMPLES[name].printed, strict=True):
        cell = row.locator("[data-computed]")
        output = cell.get_attribute("data-computed")
        assert output == printed.output
        computed[output, printed.entry] = float(cell.get_attribute("data-value"))
        difference = row.locator("td").last.inner_text().replace("−", "-").strip("–%\u00a0") or 0
        assert float(difference) == pytest.approx(EXPLAINED.get((name, output), 0), abs=0.5)

    example.get_by_role("link").click()
    form = visitor.form(EXAMPLES[name].calculator)
    assert form.status == ("fail" if name in MISPRINTED else "pass" if name.startswith(COMPLETE) else "incomplete")
    outputs = form.outputs
    for (output, entry), value in computed.items():
        if entry is None:
            assert outputs[output] == pytest.approx(value)
        else:  # One of a list, which the working shows.
            expect(form.element.locator("td", has_text=number(value, 5)).first).to_be_attached()
    assert visitor.alert.is_hidden()


def test_nooks_table_agrees_with_beam_theory_as_far_as_the_handbook_says():
    for size, simple, fixed in NOOK_N:
        if size <= 1.5:
            assert (simple, fixed) == pytest.approx((nook_n(size, "simple"), nook_n(size, "fixed")), rel=0.004)


def test_the_product_index_filters_and_leads_to_a_datasheet(visitor, held_python):
    lookup = visitor.open("handbook/products.html").page.locator("[data-lookup]")
    names, total = lookup.locator("tbody th:visible"), len(shipped_catalogue().products)
    expect(names).to_have_count(total)
    lookup.get_by_label("Filter").fill("floating HEAVY-line")
    expect(names).to_have_text(["RKUL"])
    expect(lookup.get_by_role("status")).to_have_text(f"1 of {total} match.")
    visitor.jump("#NAID")
    expect(lookup.locator("#NAID")).to_be_in_viewport()
    lookup.get_by_role("link", name="RKUL").click()
    expect(visitor.page.locator("h1")).to_contain_text("RKUL")


def test_a_suffix_links_to_the_families_that_have_it_and_to_its_misprint(visitor):
    row = visitor.open("handbook/suffixes.html").page.locator("#EEM")
    expect(row.get_by_role("link")).to_have_text(["†", "GC", "FG"])


@pytest.mark.usefixtures("running_python")
@pytest.mark.parametrize(
    ("index", "options", "code"),
    [
        (0, {"type": "FSH", "coating": "NW", "ends": "RR"}, "FSH 62 MT 1500 SB NW RR"),
        (1, {"holes": "NF", "material": "NX"}, "FWS 40 / 2000 NF NX"),
    ],
)
def test_a_rail_key_builds_the_makers_example(visitor, index, options, code):
    visitor.open("handbook/rail-keys.html").page.get_by_role("link", name="Build a code").nth(index).click()
    form = visitor.form("order-code").wait().fill({f"options.{name}": text for name, text in options.items()})
    assert (form.outputs["code"], form.status) == (code, "incomplete")
