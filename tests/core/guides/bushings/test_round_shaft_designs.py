"""Round shafts in the axis: whole designs, the short list, and what an edition makes of them."""

import math

import pytest

from calc_core.axis.calculator import AXIS
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Trial
from calc_core.guides.bushings.selection import GUIDE
from calc_core.guides.bushings.selection.candidates import every_series
from calc_core.loading import shipped_catalogue
from calc_core.mechanics.application import read_application
from calc_core.trials.duty import Duty
from raceway.edition import open_edition
from support.duties import duties
from support.editions import figure, write_edition
from support.replies import advice, ask, order_code, warnings

SMALL = {
    "wheelbase": 120,
    "track": 120,
    "masses": [{"mass": 4, "z": 30}],
    "stroke": 300,
    "speed": 0.2,
    "acceleration": 2,
}


def axis(catalogue=None, **changes):
    return ask("axis", catalogue, **{**SMALL, "system": "ends", **changes})


def parts(reply):
    return {line["code"]: line["quantity"] for line in reply["outputs"]["parts"]}


def to_source(reply):
    return " ".join(" ".join(line["text"] for line in reply["outputs"]["to_source"]).split())


def entries(reply):
    return {each["name"]: each for name in ("passing", "missing_data", "ruled_out") for each in reply["outputs"][name]}


def duty_of(inputs):
    read = InputReader(shipped_catalogue(), Trial()).read(AXIS.fields, inputs)
    return Duty(read, read_application(read, Trial()), shipped_catalogue())


def test_a_design_on_housed_units_is_whole():
    # 300 + 120 + 50 + 2·50 = 570 mm between the supports, each of which is 20 mm long.
    reply = axis(choice="sc20uu")
    assert parts(reply) == {"SF20 g6-610L": 2, "SC20UU": 4, "SK20": 4}
    assert reply["outputs"]["mass"] == pytest.approx(2 * 0.61 * 2.47 + 4 * 0.237 + 4 * 0.07)
    assert entries(reply)["SC20UU"]["request"]["inputs"]["span"] == 590


def test_the_best_round_shaft_design_has_valid_codes_for_all_its_parts():
    reply = axis()
    assert reply["outputs"]["passing"][0]["mass_is_whole"]
    assert [order_code(code)["status"] for code in parts(reply)] == ["pass"] * 3


def test_one_bushing_on_each_shaft_needs_no_wheelbase_of_shaft():
    assert parts(axis(choice="LMK16L, 1 per shaft")) == {"SF16 g6-502L": 2, "LMK16L": 2, "SK16": 4}


def test_the_counts_that_the_user_fixes_are_kept():
    alone, paired = (entries(axis(blocks_per_rail=count)) for count in (1, 2))
    assert alone
    assert all(name.endswith("1 per shaft") for name in alone)
    assert not any(name.endswith("1 per shaft") for name in paired)
    assert axis(blocks_per_rail=1, choice="LM20L")["outputs"]["choice"] == "LM20L, 1 per shaft"
    assert not GUIDE.candidates(duty_of(SMALL | {"rails": 1}))


@pytest.mark.parametrize(
    ("changes", "name", "drawback"),
    [
        ({"wheelbase": 211}, "LMK16L, 1 per shaft", "long carriage"),
        ({"stroke": 1001, "dirty": True}, "SC50UU", "dirt"),
        ({}, "SC10UU", "sag"),
        ({"system": "supported"}, "TBR20UU", "doubt"),
    ],
)
def test_drawbacks(changes, name, drawback):
    (found,) = entries(axis(choice=name, **changes))[name]["drawbacks"]
    assert drawback in found


def test_a_lone_bushing_that_is_asked_for_has_no_drawback():
    name = "LMK16L, 1 per shaft"
    assert not entries(axis(choice=name, wheelbase=400, blocks_per_rail=1))[name]["drawbacks"]


def test_a_shaft_that_only_just_passes_does_not_win():
    by_mass, by_size = (axis(rank_by=order, blocks_per_rail=2) for order in ("mass", "size"))
    flimsy = next(each for each in by_size["outputs"]["passing"] if each["name"].startswith("LMK"))
    best = by_mass["outputs"]["passing"][0]
    assert (bool(flimsy["drawbacks"]), best["drawbacks"], flimsy["mass"] < best["mass"]) == (True, [], True)


def test_supports_that_cannot_serve_are_to_be_sourced():
    assert "SK20" not in parts(axis(choice="LMK20", track=50))  # It is 60 mm wide.
    fixed = axis(choice="SC20UU", ends="fixed-simple")
    assert (parts(fixed)["SK20"], "clamped over 30 mm" in to_source(fixed)) == (2, True)
    assert "mass" not in fixed["outputs"]


def test_a_flange_that_would_touch_the_base_gets_spacers():
    # LMF10 reaches 19.5 mm from the axis, and SK10 holds that 20 mm high.
    assert "Spacer" in to_source(axis(choice="LMF10", masses=[{"mass": 1}]))
    assert "Spacer" not in to_source(axis(choice="LMK10", masses=[{"mass": 1}]))


@pytest.mark.parametrize("name", ["SBR20UU", "LME20-OP"])
def test_no_open_bushing_passes_on_a_rail_that_is_not_shown_to_fit(name):
    reply = axis(system="supported", choice=name)
    assert (reply["status"], "shown to fit" in advice(reply), parts(reply)) == ("incomplete", True, {name: 4})


def test_bore_and_outside_diameter_have_labels_of_their_own():
    sizes = [dict(GUIDE.named(duty_of(SMALL), name).sizes) for name in ("LM 20", "LMF20", "SC20UU")]
    assert sizes == [
        {"Bore": 20, "Outside Ø": 32},
        {"Bore": 20, "Outside Ø": 32, "Width": 54},
        {"Bore": 20, "Width": 54},
    ]
    assert "outside Ø 32 mm" in to_source(axis(choice="LM 20"))


@pytest.mark.parametrize("name", ["SC10UU", "SC30UU", "LM 20", "LMK16L, 1 per shaft", "SBR20UU", "LM 3", "XLEC12"])
def test_an_appraisal_has_two_or_three_phrases_each_way(name):
    duty = duty_of(SMALL)
    good, bad = GUIDE.appraise(GUIDE.trial(GUIDE.named(duty, name), duty))
    assert {len(good), len(bad)} <= {2, 3}
    assert ("housings" in " ".join(bad)) == name.startswith(("LM ", "XLEC"))


LIGHT = [
    {**inputs, "masses": [{**inputs["masses"][0], "mass": math.sqrt(inputs["masses"][0]["mass"]) / 3}], "forces": []}
    for inputs in duties("axis", 96)
]


def test_the_short_list_holds_the_smallest_size_that_passes():
    found = 0
    for inputs in LIGHT:
        duty = duty_of(inputs | {"rank_by": "size"})
        offered = GUIDE.candidates(duty)
        assert len(offered) < 50
        for places in (1, 2):
            for series in every_series(duty.catalogue, places, dirty=duty.inputs.flag("dirty")):
                listed = [each for each in series.slides if each in offered]
                passing = (each for each in series.slides if listed and GUIDE.trial(each, duty).status == "pass")
                if smallest := next(passing, None):
                    assert smallest in listed, inputs
                    found += 1
    assert found > 20


def test_an_edition_prices_a_whole_design_and_its_priced_sizes_are_tried(tmp_path):
    offers = [
        {"code": "SC25UU", "price": 20},
        {"code": "SF25", "price": 30, "per": "metre"},
        {"code": "SHF25", "price": 5},
    ]
    reply = axis(open_edition(write_edition(tmp_path, offers=offers)).catalogue, rank_by="price")
    best = reply["outputs"]["passing"][0]
    # 587 mm between the supports, and 1½ diameters in each.
    assert (best["name"], best["price_is_whole"], best["price"]) == (
        "SC25UU",
        True,
        pytest.approx(80 + 60 * 0.662 + 20),
    )


def test_an_edition_hides_families_and_supplies_what_is_missing(tmp_path):
    hidden = {"thk-sk", "thk-sf", "thk-lmk"}
    shown = [name for name in shipped_catalogue().families if name not in hidden]
    factor = figure("SL20UU", "moment_factor", 0.15, "1/mm")
    catalogue = open_edition(write_edition(tmp_path, families=shown, figures=[factor])).catalogue
    reply = axis(catalogue, choice="SL20UU, 1 per shaft")
    assert reply["status"] == "pass"
    assert [code.split()[0] for code in parts(reply)] == ["Rino", "SL20UU", "SHF20"]
    assert "not among the systems" in warnings(axis(catalogue, choice="LMK20"))
