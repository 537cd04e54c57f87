"""Each rule for followers refuses a spoilt figure."""

import json

import pytest

from calc_core.loading import shipped_catalogue
from calc_core.publishing.files import CatalogueFiles, FamilyFile
from raceway.kinds import KINDS

NAMES = ("thk-cf", "thk-nart", "ntn-nutr")
RATINGS, FULL, SIZES = (f"tables/{table}/rows" for table in ("ratings", "full-complement", "dimensions"))
CAGE = "code/segments/cage/choices/V"

# The file, the path to spoil, the value to put there (... deletes), and words of the problem.
SPOILT = [
    ("thk-cf", f"{RATINGS}/CF16-AB/dynamic_load_revolutions", 1200, "CF16-AB: dynamic_load_revolutions: 1200 is less"),
    ("thk-cf", f"{RATINGS}/CF12-1-AB/stud_limit", 9730, "9370 is less than the 9730 of CF12-1-AB"),
    ("ntn-nutr", f"{RATINGS}/NUTR305/static_load", 55700, "55700 is less than the 57500 of NUTR205"),
    ("thk-nart", f"{RATINGS}/NART30R/speed_limit", 55000, "NART30R: speed_limit: 55000 is more than"),
    ("thk-cf", f"{RATINGS}/CF30-2-AB/crowned_track_load", 60000, "60000 must be less than track_load"),
    ("ntn-nutr", f"{RATINGS}/NUTR310/track_load", 147000, "must be less than cylindrical_track_load"),
    ("thk-cf", f"{RATINGS}/CF18-AB/track_load", 4400, "CF18-AB: track_load: 4400 is less than"),
    ("thk-nart", f"{RATINGS}/NART20R/track_load", 7510, "7150 is less than the 7510 of NART20R"),
    ("thk-nart", f"{RATINGS}/NART20R/track_load", 7050, "7050 is less than the 7150 of CF20-1-AB"),
    ("thk-nart", f"{FULL}/NART5R/full_dynamic_load", 646, "must be less than full_dynamic_load"),
    ("thk-nart", f"{FULL}/NART5R/full_static_load", 781, "must be less than full_static_load"),
    ("thk-nart", f"{FULL}/NART5R/full_speed_limit", 105000, "must be less than speed_limit"),
    ("thk-nart", f"{FULL}/NART5R/full_mass", 1.51, "must not exceed full_mass"),
    ("thk-cf", f"{RATINGS}/CF30-AB/d1", 80, "d1: 80 must be less than diameter"),
    ("ntn-nutr", f"{RATINGS}/NUTR210/D_i", 95, "D_i: 95 must be less than diameter"),
    ("ntn-nutr", f"{SIZES}/NUTR210/width", 23, "ring_width: 30 must not exceed width"),
    ("thk-cf", f"{SIZES}/CF16-AB/length", 53, "53 must be width + stud_length, 52"),
    ("thk-cf", f"{SIZES}/CF16-AB/thread_length", 71, "must be less than stud_length"),
    ("thk-cf", "facts/sealed_speed_factor/value", 70, "70 % is 0.7"),
    ("thk-cf", "facts/oil_speed_gain/value", 130, "130 % is 1.3"),
    ("thk-cf", "facts/friction/value", 0.00025, "must not exceed friction"),
    ("thk-cf", "facts/min_temperature/value", 90, "must be less than max_temperature"),
    ("thk-cf", "facts/sealed_speed_factor", ..., "sealed_speed_factor: the figure is missing"),
    ("thk-nart", "facts/fixing/value", "stud", "stud_limit: the figure is missing"),
    ("thk-nart", "facts/method/value", "folower", "radial_limit: the figure is missing"),
    ("thk-cf", f"{CAGE}/takes/speed_limit", ..., "V: must set or take speed_limit"),
    ("thk-cf", f"{CAGE}/not_for", ["CF3-A", "CF4-A"], "CF5-A: code/cage/V: is offered for a size"),
    ("ntn-nutr", "code/segments/ring/choices/X/sets", ..., "X: must set or take ring"),
    ("ntn-nutr", "references/hardness/rows/50 HRC/crowned", 2.84, "50 HRC: crowned: this is not IKO's factor"),
]


def problems(copy):
    """Of the kind's rules alone, which is much quicker than the whole check."""
    files = [FamilyFile(name, json.loads(copy.path(name).read_text(encoding="utf-8"))) for name in NAMES]
    catalogue = CatalogueFiles(list(shipped_catalogue().sources.values()), [], files)
    return "\n".join(str(problem) for family in files for problem in KINDS["roller"].problems(family, catalogue))


@pytest.mark.parametrize(("name", "path", "value", "words"), SPOILT)
def test_a_spoilt_figure_is_refused(copy, name, path, value, words):
    copy.edit(name, path, value)
    assert words in problems(copy)


def test_the_whole_check_applies_these_rules_and_accepts_what_is_not_published(copy):
    copy.edit("ntn-nutr", f"{RATINGS}/NUTR205/track_load", None)
    copy.edit("thk-cf", f"{SIZES}/CF16-AB/length", 53)
    assert copy.problems() == ["families/thk-cf.json: CF16-AB: length: 53 must be width + stud_length, 52"]


def test_another_roller_may_use_the_followers_keys_as_it_likes(copy):
    copy.edit("gc", "facts/+", {"key": "static_load", "label": "Static load", "value": "Ask", "source": "heavy-line"})
    assert copy.problems() == []
