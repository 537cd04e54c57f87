"""Rollers and followers in the axis: the short list, the parts, and what is said of each system."""

import pytest

from calc_core.engine import evaluate
from calc_core.guides.rollers.selection import GUIDE
from calc_core.loading import shipped_catalogue
from raceway.edition import open_edition
from support.duties import Dice
from support.editions import write_edition
from support.machines import EXAMPLES
from support.replies import ask, order_code, stated, warnings

LIFT = EXAMPLES["Lift"] | {"system": "followers"}  # 1418 N on a roller, for 28 800 km
TRANSFER = {"stroke": 6000, "speed": 1.5, "acceleration": 2, "required_life": 50_000, "dirty": True}


def selection(inputs, catalogue=None):
    return evaluate({"calculator": "axis", "inputs": inputs}, catalogue or shipped_catalogue())[1].selection


def passing(catalogue=None, **changes):
    return [entry["name"] for entry in ask("axis", catalogue, **LIFT | changes)["outputs"]["passing"]]


def to_source(reply):
    return {" ".join(line["text"].split()): line["quantity"] for line in reply["outputs"]["to_source"]}


def test_each_family_offers_its_smallest_that_passes():
    # That life needs a C of about 11 kN. A CF10-1V has 9.42 kN, a CF12 7.87, and a NART6VR 7.58.
    assert set(passing()) == {"CF12V-AB", "NART8VR", "NUTR202"}


@pytest.mark.parametrize("number", range(12))
def test_the_short_list_misses_nothing_that_a_trial_of_every_form_finds(number):
    dice = Dice(number)
    load = {"masses": [{"mass": dice.size(20, 8000), "y": dice.size(5, 300), "z": 350}], "track": dice.size(40, 600)}
    motion = {"speed": dice.size(0.5, 3.9), "acceleration": dice.size(5, 15), "stroke": dice.size(100, 2000)}
    more = dice.some(0.5, track_hardness=dice.randint(20, 60), dirty=True, shock="heavy", reliability="99")
    listed = selection(LIFT | load | motion | more | dice.some(required_safety=4, required_years=None))
    for name, suffix in (("thk-cf", "V"), ("thk-nart", "V"), ("ntn-nutr", "X")):
        family = shipped_catalogue().families[name]
        codes = (part.designation + more for part in family.parts for more in ("", suffix))
        every = filter(None, (GUIDE.named(listed.duty, code) for code in codes))
        sizes = [each.size for each in every if GUIDE.trial(each, listed.duty).status == "pass"]
        (offered,) = (entry.outcome for entry in listed.entries if entry.outcome.candidate.main.part.family is family)
        assert (offered.candidate.size if offered.status == "pass" else None) == min(sizes, default=None)


def test_where_none_passes_the_strongest_is_shown_and_a_remedy_is_found():
    reply = ask("axis", **LIFT | {"masses": [{"mass": 30_000, "z": 350}]})
    assert {entry["name"] for entry in reply["outputs"]["ruled_out"]} == {"CF30-2V-AB", "NART50VR", "NUTR310X"}
    assert "masses" in [remedy["input"] for remedy in reply["outputs"]["remedies"]]


def test_ranking_by_margin_adds_the_strongest_and_counts_the_track():
    first = ask("axis", **LIFT, rank_by="margin")["outputs"]["passing"][0]
    assert (first["name"], first["margin"]) == ("NUTR310X", pytest.approx(61_000 / 1418.4, rel=1e-4))


def test_a_follower_off_the_short_list_can_be_chosen_and_compared():
    reply = ask("axis", **LIFT, choice="cf 24 uu r", compare="CF3; CF13")
    assert (reply["status"], reply["outputs"]["parts"]) == ("pass", [{"code": "CF24UUR-AB", "quantity": 12}])
    assert [entry["name"] for entry in reply["outputs"]["ruled_out"]] == ["CF3-A"]
    assert "“CF13” is not among" in warnings(reply)


@pytest.mark.parametrize(("entered", "hardness"), [(None, 40), (55, 55), (5, 20)])
def test_the_track_to_source_has_the_figures_that_it_must_meet(entered, hardness):
    reply = ask("axis", **LIFT, choice="CF12V", track_hardness=entered)
    ((track, count),) = (each for each in to_source(reply).items() if each[0].startswith("Flat track"))
    assert count == 2
    assert all(words in track for words in ("2530 mm long", f"{hardness} HRC", "width of 14 mm", "carry 1500 N"))
    assert ("hardened to 40 HRC" in stated(reply, "Assumed")) == (entered is None)
    assert reply["status"] == ("incomplete" if entered == 5 else "pass")


def test_a_softer_track_needs_a_larger_crowned_follower():
    assert "NART20R" in passing(track_hardness=20)  # 1418 N / 0.22 is above the 3720 N of a NART17R.


def test_dirty_duty_gets_seals_and_corrosive_duty_stainless_steel():
    assert passing(dirty=True)[-1] == "NUTR202"
    assert set(passing(dirty=True)[:2]) == {"CF12VUU-AB", "NART8VUUR"}
    assert passing(dirty=True, corrosive=True) == ["CF12VMUU-AB"]
    assert order_code("CF12VMUU-AB")["status"] == "pass"


def test_heat_never_takes_the_cage_out_of_a_follower():
    outputs = ask("axis", **LIFT, temperature=100, choice="CF20")["outputs"]
    (entry,) = (each for each in outputs["ruled_out"] if each["name"] == "CF20-AB")
    assert entry["reason"].startswith("Temperature")


@pytest.mark.parametrize(("shock", "factor", "least"), [("varying", 1.5, 1), ("light", 2, 2), ("heavy", 3, 2)])
def test_the_running_sets_thks_factors(shock, factor, least):
    outcome = selection(LIFT | {"shock": shock}).chosen.outcome
    assert (outcome.own["overload_factor"], outcome.result.checks[0].limit) == (factor, least)


def test_an_edition_prices_and_hides_followers(tmp_path):
    offers = [{"code": "CF20UU", "price": 9}, {"code": "CF3", "price": 1}, {"code": "CF24", "stock": "77"}]
    catalogue = open_edition(write_edition(tmp_path, offers=offers, families=["thk-cf", "ntn-nutr"])).catalogue
    assert set(passing(catalogue)) == {"CF12V-AB", "NUTR202"}
    assert passing(catalogue, rank_by="price") == ["CF20UU-AB", "NUTR202", "CF12V-AB"]  # Then by mass.
    assert "not among" in warnings(ask("axis", catalogue, **LIFT, choice="NART20R"))


@pytest.mark.parametrize("fixed", ["rails", "blocks_per_rail"])
def test_rollers_need_two_rails_with_two_places_on_each(fixed):
    duty = selection(LIFT).duty
    assert (len(GUIDE.candidates(duty.varied(**{fixed: "1"}))), len(GUIDE.candidates(duty)) > 50) == (0, True)


@pytest.mark.parametrize(("mass", "track"), [(10, 100), (10, 1200), (1500, 200), (1500, 1500)])
def test_a_long_dirty_transfer_gets_guide_rollers(mass, track):
    chosen = selection(TRANSFER | {"wheelbase": 600, "track": track, "masses": [{"mass": mass, "z": 100}]}).chosen
    assert (GUIDE.headings.get(chosen.outcome.candidate.system), list(chosen.drawbacks)) == ("Guide rollers", [])


def appraisals(inputs):
    outcomes = (entry.outcome for entry in selection(inputs).entries if entry.outcome.candidate.system in GUIDE.systems)
    return {outcome.name: GUIDE.appraise(outcome) for outcome in outcomes}


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_system_gets_two_or_three_phrases_each_way(name):
    assert {len(phrases) for each in appraisals(EXAMPLES[name]).values() for phrases in each} <= {2, 3}


def test_the_appraisal_is_of_this_duty():
    frame = {"wheelbase": 300, "track": 200, "masses": [{"mass": 4}]}
    long, short = (appraisals(frame | TRANSFER | more) for more in ({}, {"stroke": 900, "dirty": False}))
    fast = appraisals(frame | TRANSFER | {"speed": 3.6, "acceleration": 9})
    said = [" ".join(" ".join((*each["RKU 55"].good, *each["RKU 55"].bad)).split()) for each in (long, short, fast)]
    assert all(
        words in said[0] for words in ("2 joined pieces", "wipe dirt", "38 % of", "add 2.4 kg to a load of 4 kg")
    )
    assert not any(words in said[1] for words in ("pieces", "dirt"))
    assert "Runs at 90 %" in said[2]
    assert long["NUTR202"].bad[:2] == ["You make the tracks, hardened to 40\u00a0HRC", "No wiper is listed for NUTR202"]
