"""The rules for drive nuts, shafts, bushings, descriptions, reference tables and the index, each on a spoilt copy."""

import pytest

from calc_core.loading import load_catalogue
from support.replies import order_code

RATINGS = "tables/ratings/rows"
GRADES = "tables/grades/rows"
SEGMENTS = "code/segments"
DRILLED = f"{SEGMENTS}/drilling/choices/drilled and tapped"

# The file, the path to spoil, the value to put there (... deletes), and what the problem says.
FAULTS = [
    ("rs", f"{RATINGS}/RS4-35-4/rated_thrust", 9000, "RS4-35-4: rated_thrust: 9000 loads the rings with 22500"),
    ("rs", f"{RATINGS}/RS4-35-4/ring_load_factor", 0.4, "ring_load_factor: 0.4 must be more than 1"),
    ("rs", f"{RATINGS}/RS4-35-4/shaft_diameter", None, "shaft_diameter: must be a number: the pitch follows"),
    ("rs", f"{SEGMENTS}/pitch/implied", ..., "code/pitch: a drive nut needs this segment"),
    ("rs", f"{SEGMENTS}/pitch/multiples/steps/+", {"factor": 0.5, "meaning": "Again"}, "factor 0.5 is given twice"),
    ("rs", f"{SEGMENTS}/size/meaning", "{shaft}", 'code/size: "shaft" is no fact or column'),
    ("hg", f"{GRADES}/HG alloy/min_hardness", 64, "HG alloy: min_hardness: 64 must not exceed max_hardness"),
    ("hg", f"{GRADES}/HG alloy/max_hardness", 630, "630 is off the Rockwell C scale"),
    ("hg", f"{GRADES}/HG alloy/inch_diameters", "4 to 1/4 in", "HG alloy: inch_diameters: must be a range"),
    ("hg", f"{GRADES}/HG alloy/listed_inch", "1/4, 1/2", "HG alloy: listed_inch: must be a list"),
    ("hg", f"{GRADES}/HG stainless/listed_inch", "1, 3 in", "listed_inch: 3 in is outside the part's ranges"),
    ("hg", f"{SEGMENTS}/length/measure/example", "long", 'the example "long" is not a size'),
    ("hg", f"{DRILLED}/within/+", {"segment": "ends", "range": "inch_diameters", "refused": "No"}, "not a measure"),
    ("hg", f"{DRILLED}/was", ["Chamfered"], "could be read in two ways"),
    ("hg", "code/description", ..., 'a measure needs a code with "description": true'),
    ("hg", "references/deflection/rows/1 in/fixed", ..., "1 in: fixed: the cell is missing"),
    ("hg", "references/deflection/rows/2 in", ..., "2 in: fixed: misprint"),
    ("lm", f"{RATINGS}/LM 20/bore", 32, "LM 20: bore: 32 must be less than outside_diameter"),
    ("lm", f"{RATINGS}/LM 20/ball_rows", 2, "ball_rows: 2 must be a whole number, 3 or more"),
    ("lm", f"{RATINGS}/LM 20/shared_load_factor", 14.6, "14.6 must lie between 1 and 2"),
    ("lm", "facts/rating_travel/value", None, "rating_travel: cannot be null"),
    ("lm", "tables/ratings/columns/bore/unit", "in", "must have one unit"),
    ("lm", f"{SEGMENTS}/seals/choices/UU/text", "uu", '"uu" must be in capital letters'),
    ("steel-rails", f"{SEGMENTS}/size/untabled/example", ..., "without parts, a segment needs"),
    ("gu", f"{SEGMENTS}/size/untabled/digits", 2, 'needs either "texts" or "digits"'),
    ("aluminium-rails", f"{SEGMENTS}/rods/choices/AC/only_with/type", ["CC"], '"CC" is not a choice of "type"'),
    ("index", "products/+", {"names": ["RKU"], "description": "A roller", "line": None}, "RKU: it is listed twice"),
    ("index", "products/+", {"names": ["Q"], "description": "Q", "line": None, "family": "q"}, 'no family "q"'),
    ("index", "suffixes/EEM/misprint", "none", 'EEM: misprint: "none" is not in misprints.json'),
    ("index", "format", 2, "index.json: format: must be 1"),
]


@pytest.mark.parametrize(("name", "path", "value", "expected"), FAULTS, ids=[fault[-1] for fault in FAULTS])
def test_a_fault_is_named(copy, name, path, value, expected):
    copy.edit(name, path, value)
    problems = copy.problems()
    assert any(expected in problem for problem in problems), problems


def test_the_index_is_optional(copy):
    copy.path("index").unlink()
    assert copy.problems() == []
    assert order_code("RKX 62", load_catalogue(copy.folder))["status"] == "invalid"


def test_a_further_listed_size_needs_only_data(copy):
    copy.edit("hg", f"{GRADES}/HG alloy/listed_metric", "5, 20, 80 mm")
    assert copy.problems() == []
    assert order_code("HG alloy 20 x 500", load_catalogue(copy.folder))["status"] == "pass"
