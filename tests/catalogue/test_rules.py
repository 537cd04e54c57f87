"""Each rule fires on a spoilt copy of the catalogue, and names file, part and column."""

import pytest

RATINGS = "tables/ratings/rows"
SIZES = "tables/dimensions/rows"
GROUND = "tables/ground/rows"
SEGMENTS = "code/segments"
VITON = f"{SEGMENTS}/seals/choices/V"
HEIGHTS = "combinations/rollers"


def fact(key, value, **more):
    return {"key": key, "label": "A fact", "value": value, "source": "heavy-line", **more}


# The file, the path to spoil, the value to put there (... deletes), and how the problem reads after the file's name.
SCHEMA = [
    ("rku", "format", 2, "format: must be 1, not 2"),
    ("rku", "summary", ..., '"summary" is missing'),
    ("rku", "summary", " ", "summary: must be text that is not blank"),
    ("rku", "remark", [], '"remark" is not a key here; did you mean "remarks"?'),
    ("rku", "kind", "wheel", 'kind: must be one of "roller"'),
    ("rku", "id", "../rku", "id: must be lower-case letters"),
    ("rku", f"{RATINGS}/RKU 65/mass", True, "RKU 65: mass: must be a number or text or null, not true"),
    ("rku", "tables/ratings/columns/mass/unit", "lb", "tables/ratings/columns/mass/unit: must be one of"),
    ("rku", f"{VITON}/reason", ..., f'{VITON}: "not_for" needs "reason"'),
    ("rku", "parts/RKU 55/code/size", 55, "RKU 55: code/size: must be text"),
    ("rku", "remarks/+", 7, "remarks/item 7: must be text"),
    ("sources", "sources/heavy-line/short", ..., 'sources/heavy-line: "short" is missing'),
    ("misprints", "misprints/suffix-eem/right", ..., 'misprints/suffix-eem: "right" is missing'),
]
REFERENCES = [
    ("rku", "id", "other", 'id: "other" must be the name of the file'),
    ("rku", "source", "heavyline", 'source: source "heavyline" is not in sources.json; did you mean "heavy-line"?'),
    ("rku", "code/source", "x", 'code: source "x" is not in'),
    ("rku", "facts/max_speed/source", "x", 'max_speed: source "x" is not in'),
    ("rku", "tables/ratings/source", "x", 'ratings: source "x" is not in'),
    ("gu", f"{HEIGHTS}/source", "x", 'rollers: source "x" is not in'),
    ("rku", "tables/ratings/id", "dimensions", "dimensions: two tables have this id"),
    ("rku", "footnotes/torque", ..., 'tightening_torque: there is no footnote "torque"'),
    ("gc", "footnotes/request", ..., 'GC 85: notes: there is no footnote "request"'),
    ("rku", "footnotes/spare", "Text.", 'footnotes: no part or column refers to footnote "spare"'),
    ("lubu", "parts/LUBU 55/fits/+", "RKU 56", 'LUBU 55: fits: "RKU 56" is not in the catalogue'),
    ("gu", f"{HEIGHTS}/columns/55/parts/+", "RKU 56", 'rollers/55: "RKU 56" is not in the catalogue'),
    ("sag", "parts/SAG 28/designation", "rku55", "rku55: the designation is already used by RKU 55 in"),
    ("sources", "sources/ntn-2203e/id", "heavy-line", "heavy-line: the id is used twice"),
    ("misprints", "misprints/suffix-eem/id", "gc-mass", "gc-mass: the id is used twice"),
    ("misprints", "misprints/suffix-eem/source", "x", 'suffix-eem: source "x" is not in'),
    ("misprints", "misprints/example-1-y-factor/cells/RKY 52/key", "Y", "RKY 52: Y: misprint"),
    ("misprints", "misprints/example-1-y-factor/cells/RKY 52/part", "RKY 5", "RKY 5: y_factor: misprint"),
]
TABLES = [
    ("rku", f"{RATINGS}/RKU 65/mass", ..., "RKU 65: mass: the cell is missing"),
    ("rku", f"{RATINGS}/RKU 65/Mass", 1, 'RKU 65: Mass: table "ratings" has no such column; did you mean "mass"?'),
    ("rku", f"{RATINGS}/RKU 65/part", "RKU 55", "RKU 55: the part has two rows"),
    ("rku", f"{RATINGS}/RKU 65/part", "RKU 66", 'RKU 66: table "ratings" has a row for it, but'),
    ("sag", f"{SIZES}/SAG 35", ..., "SAG 35: the part has no row in any table"),
    ("rku", "facts/+", fact("mass", 1, unit="kg"), "mass: a key is a fact or a column, never both"),
    ("rku", "facts/+", fact("R", 1, unit="mm"), "R: two facts have this key"),
    ("rku", "tables/dimensions/columns/P/key", "L", 'L: table "dimensions" already has this key'),
    ("rku", "tables/dimensions/columns/P/key", "mass", 'RKU 55: mass: given in both "ratings" and "dimensions"'),
    ("gu", "tables/ground/columns/H/unit", "N", "H: the key has different units"),
    ("rku", f"{SIZES}/RKU 65/P", "15,4", 'RKU 65: P: must be a number or null, not the text "15,4"'),
    ("rku", f"{SIZES}/RKU 65/P", -15.4, "RKU 65: P: must be positive"),
    ("rku", f"{RATINGS}/RKU 65/mass", 0, "RKU 65: mass: must be positive"),
    ("gu", f"{HEIGHTS}/rows/GU 28 M/cells/55", True, "GU 28 M: rollers/55: must be a positive number or null"),
    ("gu", f"{HEIGHTS}/rows/GU 28 M/cells/56", 30, "GU 28 M: rollers/56: there is no such column"),
    ("gu", f"{HEIGHTS}/rows/GU 28 M/part", "GU 29 M", 'GU 29 M: table "rollers" has a row for it'),
    ("gu", f"{HEIGHTS}/columns/65/key", "55", "rollers/55: two columns have this key"),
    ("gu", f"{HEIGHTS}/columns/65/parts/+", "RKU 55", "rollers: RKU 55 is in two columns"),
    ("gp", "combinations/layout-1/rows/GP 2626 M/cells/gc-19", False, "GP 2626 M: layout-1/gc-19: must be true"),
]
CODES = [
    ("rku", f"{SEGMENTS}/type", ..., 'code: the first segment must be "type"'),
    ("rku", f"{SEGMENTS}/seals/name", "material", "code/material: two segments have this name"),
    ("rku", "code/template", "{type} {size} {material} {seal}", 'code/template: "seal" is not a segment'),
    ("rku", "code/template", "{type} {size} {material}", 'code/template: segment "seals" is never written'),
    ("rku", "code/designation", "{type} {size} {size}", 'code/designation: segment "size" is written twice'),
    ("rku", "code/designation", "{type} {size", "code/designation: a brace has no partner"),
    ("rku", "code/designation", "{type}{size}", 'RKU 55: code: the designation template gives "RKU55"'),
    ("rku", "parts/RKU 65/code/size", "55", 'RKU 65: code: the designation template gives "RKU 55"'),
    ("rku", "parts/RKU 65/code/size", ..., "RKU 65: code/size: the part gives no text"),
    ("rku", "parts/RKU 65/code/finish", "M", "RKU 65: code/finish: there is no such segment"),
    ("gu", "parts/GU 28 M/code/finish", ..., "GU 28 M: code/finish: the part gives no text"),
    ("gu", "parts/GU 28 M/code/finish", "MC", 'GU 28 M: code/finish: "MC" is not a choice'),
    ("gu", f"{SEGMENTS}/length/number/example", 0, "code/length: the example must lie between"),
    ("gu", f"{SEGMENTS}/length/choices", [{"text": "L", "meaning": "Long"}], "code/length: a segment has a number or"),
    ("gu", f"{SEGMENTS}/holes/choices/SB/refused", "No.", "code/holes: the first choice is the standard form"),
    ("gu", f"{SEGMENTS}/ends/choices/RR/was", ["NF"], 'code/ends: "NF" could be read in two ways'),
    ("rku", f"{SEGMENTS}/seals/implied", True, 'code/seals: a segment is "omitted" or "implied"'),
    ("rku", f"{VITON}/not_for", ["FKU 115"], 'code/seals/V: "FKU 115" is not among'),
    ("rku", f"{VITON}/only_for", ["RKU 55"], 'code/seals/V: a choice has "not_for" or "only_for"'),
    ("rku", f"{VITON}/not_for", ..., 'code/seals/V: "reason" needs'),
    ("rku", f"{VITON}/sets/max_temp", 120, 'code/seals/V: sets "max_temp", which is no fact or column'),
    ("rku", f"{VITON}/sets/max_temperature", "hot", "option V: max_temperature: must be a number"),
    ("rku", f"{VITON}/sets/y_factor", 0, "option V: y_factor: must be positive"),
]
KINDS = [
    ("rku", "drawing", "v-rail", 'drawing: "v-rail" is not a drawing of a roller'),
    ("rku", "facts/profile", ..., "profile: the figure is missing"),
    ("rku", "facts/profile/value", "V", 'profile: must be one of "v", "floating", "flat"'),
    ("rku", "facts/contact_angle", ..., "contact_angle: the figure is missing"),
    ("rku", "facts/contact_angle/value", None, "contact_angle: cannot be null"),
    ("rku", "facts/max_temperature", ..., "max_temperature: the figure is missing"),
    ("rku", f"{RATINGS}/RKU 65", ..., "RKU 65: radial_limit: the figure is missing"),
    ("rku", f"{RATINGS}/RKU 65/y_factor", "3.7", "RKU 65: y_factor: must be a number"),
    ("rku", f"{SIZES}/RKU 65/diameter", 0, "RKU 65: diameter: must be positive"),
    ("rku", "tables/ratings/columns/radial_limit/unit", "kg", "radial_limit: the unit must be N, not kg"),
    ("rku", "tables/ratings/columns/y_factor/unit", "N", "y_factor: the unit must be left out, not N"),
    ("rku", "facts/+", fact("speed_limt", 900, unit="rpm"), "speed_limt: no calculation reads this key; did you"),
    ("rku", "facts/rolling_element/value", "needle", "axial_dynamic_load: the figure is missing"),
    ("rkul", "facts/profile/value", "v", "axial_limit: the figure is missing"),
    ("pk", "facts/+", fact("axial_limit", 900, unit="N"), "axial_limit: this type of roller has no such figure"),
    ("fg", "facts/rolling_element/value", "needle", 'rolling_element: "needle" is a V roller'),
    ("gu", "facts/max_length", ..., "max_length: the figure is missing"),
    ("gp", "tables/dimensions/columns/hole_pitch/unit", ..., "hole_pitch: the unit must be mm, not left out"),
    ("gp", f"{SIZES}/GP 2626 M/hole_pitch", None, "GP 2626 M: hole_pitch: cannot be null"),
    ("lubu", "parts/LUBU 55/fits", ..., "LUBU 55: fits: a lubricator must list what it fits"),
    ("lubu", "parts/LUBU 55/fits/+", "GU 28 M", "LUBU 55: fits: GU 28 M is not a roller"),
    ("rku", "parts/RKU 55/fits", ["FKU 55"], "RKU 55: fits: FKU 55 is not a rail"),
    ("lm", "parts/LM 3/fits", ["GU 28 M"], "LM 3: fits: a bushing has no such list"),
    ("gu", f"{HEIGHTS}/columns/55/parts/+", "SAG 28", "rollers: SAG 28 is not a roller"),
]
PHYSICS = [
    ("gc", f"{RATINGS}/GC 62/dynamic_load", 51700, "GC 62: dynamic_load: 51700 is not within 0.6 % of 51"),
    ("fgu", f"{RATINGS}/FGU 55 100/dynamic_load", 72000, "FGU 55 100: dynamic_load: 72000 is not within"),
    ("gc", f"{RATINGS}/GC 62/radial_limit", 310000, "GC 62: radial_limit: 310000 must not exceed static_limit"),
    ("rku", f"{RATINGS}/RKU 55/axial_limit", 39000, "RKU 55: radial_limit: 11900 must be at least axial_limit"),
    ("rku", "facts/contact_angle/value", 90, "contact_angle: 90 must be less than 90"),
    ("rku", "facts/min_temperature/value", 80, "min_temperature: 80 must be less than max_temperature"),
    ("rku", "facts/max_temperature/value", 800, "max_temperature: 800 must not exceed peak_temperature"),
    ("rku", "facts/max_speed/value", 40, "max_speed: 40 must not exceed advised_speed"),
    ("fg", "facts/oil_speed_gain/value", 0.3, "oil_speed_gain: 0.3 must be at least 1"),
    ("fg", "facts/oil_speed_gain/value", 30, "oil_speed_gain: 30 must not exceed oil_speed_gain_intermittent"),
    ("fku", f"{SIZES}/FKU 55/d", 55, "FKU 55: d: 55 must be less than diameter"),
    ("fg", f"{SIZES}/FG 6 19 SW/D_i", 60, "FG 6 19 SW: D_i: 60 must be less than diameter"),
    ("fg", f"{SIZES}/FG 6 19 SW/A", 13, "FG 6 19 SW: A: 13 must not exceed B_max"),
    ("pk", f"{SIZES}/PK 52 C/d1", 210, "PK 52 C: d1: 210 must be less than diameter"),
    ("pk", f"{SIZES}/PK 52 C/A", 53, "PK 52 C: A: 53 must not exceed B"),
    ("pk", f"{SIZES}/PK 52 C/L", 37, "PK 52 C: B: 41 must be less than L"),
    ("rkul", f"{SIZES}/RKUL 55/m_min", 42, "RKUL 55: m_min: 42 must be less than m_max"),
    ("gc", "tables/fitting/rows/GC 16/k", 5, "GC 16: k: 5 must be less than (d_e − d1)/2"),
    ("gu", f"{HEIGHTS}/rows/GU 35 M/cells/65", 41.1, "GU 35 M: rollers/65: 41.1 must be T of RKUL 65 plus H"),
    ("gu", f"{GROUND}/GU 35 M/H", 32, "GU 35 M: rollers/75: 46.7 must be T of RKU 75 plus H"),
    ("gu", f"{GROUND}/GU 35 M/h", 51, "GU 35 M: h: 51 must be less than H"),
    ("gu", f"{GROUND}/GU 35 M/b", 100, "GU 35 M: b: 100 must be less than S"),
    ("gu", f"{GROUND}/GU 35 M/counterbore_depth", 68, "GU 35 M: counterbore_depth: 68 must be less than H"),
    ("gu", f"{GROUND}/GU 35 M/hole_diameter", 11, "GU 35 M: hole_diameter: 11 must be less than counterbore"),
    ("gu", f"{GROUND}/GU 35 M/hole_pitch", 9, "GU 35 M: counterbore_diameter: 11 must be less than hole_pitch"),
    ("gu", f"{GROUND}/GU 35 M/end_distance", 3, "GU 35 M: end_distance: 3 lets a counterbore of 11 break"),
    ("gu", "facts/max_length/value", 4.02, "GU 35 M: max_length: 4.02 is too short for two holes"),
    ("gu", "facts/min_temperature/value", 200, "min_temperature: 200 must be less than max_temperature"),
    ("gp", f"{SIZES}/GP 6222 M/mass_per_metre", 10.9, "GP 6222 M: mass_per_metre: 10.9 is not within 1.5 % of 10.71"),
    ("gp", f"{SIZES}/GP 6222 M/counterbore_diameter", 51, "GP 6222 M: counterbore_diameter: 51 must be less than S"),
    ("gp", f"{SIZES}/GP 6222 M/counterbore_depth", 90, "GP 6222 M: counterbore_depth: 90 must be less than S"),
    ("gp", f"{SIZES}/GP 6222 M/e", 210, "GP 6222 M: e: 210 must be less than h"),
    ("sag", f"{SIZES}/SAG 50/D", 10, "SAG 50: D: 10 must equal slot b of GU 50 MT"),
    ("sag", f"{SIZES}/SAG 50/P", 112, "SAG 50: P: 112 must be less than L"),
]
CASES = [*SCHEMA, *REFERENCES, *TABLES, *CODES, *KINDS, *PHYSICS]


@pytest.mark.parametrize(("name", "path", "value", "expected"), CASES, ids=[case[3][:50] for case in CASES])
def test_the_rule_fires(copy, name, path, value, expected):
    copy.edit(name, path, value)
    start = f"{copy.path(name).relative_to(copy.folder).as_posix()}: {expected}"
    problems = copy.problems()
    assert any(problem.startswith(start) for problem in problems), problems


def test_what_decides_the_method_must_be_a_fact(copy):
    copy.edit("rky", "facts/profile", ...)
    copy.edit("rky", "tables/ratings/columns/+", {"key": "profile", "label": "Profile"})
    copy.edit("rky", f"{RATINGS}/RKY 52/profile", "v")
    assert copy.problems() == ["families/rky.json: profile: must be a fact of the family, not a column"]


@pytest.mark.parametrize(
    ("name", "path", "value"),
    [
        ("gc", f"{RATINGS}/GC 62/dynamic_load", None),
        ("gc", f"{RATINGS}/GC 62/dynamic_load", 51500),
        ("rku", f"{RATINGS}/RKU 55/axial_limit", None),
        ("rku", f"{SIZES}/RKU 55/T", None),
        ("rku", f"{SIZES}/RKU 55/k", 0),
        ("rku", "drawing", ...),
        ("rku", "facts/+", fact("grease", "Lithium soap")),
        ("gp", f"{SIZES}/GP 6222 M/mass_per_metre", 10.8),
    ],
)
def test_what_is_unpublished_optional_or_within_rounding_is_accepted(copy, name, path, value):
    copy.edit(name, path, value)
    assert copy.problems() == []


def test_a_new_family_is_one_more_file(copy):
    text = copy.path("fku").read_text(encoding="utf-8")
    copy.path("own").write_text(text.replace("FKU", "OWN").replace('"fku"', '"own"'), encoding="utf-8")
    assert copy.problems() == []
