"""The tables of bushings, shafts and supports are whole, and a spoilt figure in them is refused."""

from collections import Counter

import pytest

from calc_core.loading import shipped_catalogue

# The file, the table, the part, the key and the value to spoil it with, and words of the problem.
SPOILT = [
    ("thk-lme", "ratings", "LME20", "mass", 890, "outline in solid steel"),
    ("thk-lme", "ratings", "LME25", "mass", 20.3, "outline in solid steel"),
    ("thk-lme", "moments", "LME30", "moment_factor", 1.67, "for this length"),
    ("thk-lme", "moments", "LME40", "pair_moment_factor", 0.0039, "for this length"),
    ("thk-lme", "moments", "LME50", "pair_moment_factor", 0.13, "less than moment_factor"),
    ("thk-lme", "grooves", "LME8", "groove_span", 26.5, "less than length"),
    ("thk-lme", "grooves", "LME12", "groove_diameter", 23, "less than outside_diameter"),
    ("thk-lme", "grooves", "LME16", "groove_diameter", 14.9, "less than groove_diameter"),
    ("thk-lmk", "ratings", "LMK6", "dynamic_load", 2060, "not exceed static_load"),
    ("thk-lmk", "flange", "LMK8", "flange_thickness", 25, "less than length"),
    ("thk-lmk", "flange", "LMK10", "counterbore_depth", 6.4, "less than flange_thickness"),
    ("thk-lmk", "flange", "LMK12", "counterbore_diameter", 4, "less than counterbore_diameter"),
    ("thk-lmk", "flange", "LMK13", "flange_square", 44, "less than flange_diameter"),
    ("thk-lmk", "flange", "LMK16", "flange_square", 27, "less than flange_square"),
    ("thk-lmk", "flange", "LMK20", "bolt_circle", 48, "do not lie within"),
    ("thk-lmk", "flange", "LMK25", "bolt_circle", 41, "cut into a body"),
    ("thk-lmk", "flange", "LMK30", "flange_diameter", None, "the room that it takes"),
    ("thk-sc", "mounting", "SC8UU", "centre_height", 19, "leaves no room"),
    ("thk-sc", "mounting", "SC10UU", "holes_across", 48, "less than width"),
    ("thk-sc", "mounting", "SC12UU", "holes_along", 36, "less than length"),
    ("thk-sc", "mounting", "SC13UU", "holes_across", 3.3, "less than holes_across"),
    ("thk-sc", "mounting", "SC16UU", "thread_depth", 42, "less than height"),
    ("nbs-sbr", "mounting", "SBR16UU", "centre_height", 40, "less than height"),
    ("thk-sf", "sizes", "SF25", "solid_mass", 3.96, "not within 2 %"),
    ("thk-sf", "hollow", "SF30", "hollow_mass", 3.89, "not within 2 %"),
    ("thk-sf", "hollow", "SF20", "thin_wall_mass", 1.86, "not within 2 %"),
    ("thk-sf", "hollow", "SF35", "hollow_bore", 40, "less than shaft_diameter"),
    ("thk-sf", "sizes", "SF3", "shortest", 420, "less than longest"),
    ("thk-sf", "sizes", "SF4", "least_undersize", 14, "less than most_undersize"),
    ("thk-sf", "sizes", "SF5", "shaft_diameter", 6, "is for 5 mm"),
    ("thk-sk", "sizes", "SK10", "centre_height", 30, "leaves no room"),
    ("thk-sk", "sizes", "SK12", "shaft_diameter", 13, "SF12 is for 12 mm"),
    ("thk-sk", "mounting", "SK16", "hole_spacing", 48, "do not lie within"),
    ("thk-sk", "mounting", "SK20", "hole_spacing", 15, "less than hole_spacing"),
    ("thk-sk", "sizes", "SK25", "length", 2.4, "less than length"),
    ("fli-shf", "sizes", "SHF12", "B", 46, "do not lie within"),
    ("fli-shf", "sizes", "SHF16", "G", 8, "less than G"),
    ("fli-shf", "sizes", "SHF20", "T", 28, "less than L"),
    ("fli-ftsn", "sizes", "FTSN12GW", "mass_with_rail", 0.167, "more than the shaft alone"),
    ("fli-ftsn", "sizes", "FTSN16GW", "A1", 43, "do not lie within"),
    ("fli-ftsn", "sizes", "FTSN20GW", "H1", 60, "less than H"),
]


def test_each_spoilt_figure_is_refused(copy):
    """All in one copy, since a check of the whole catalogue is slow. Each spoils a part of its own."""
    for name, table, part, key, value, _ in SPOILT:
        copy.edit(name, f"tables/{table}/rows/{part}/{key}", value)
    problems = copy.problems()
    for name, _, part, key, _, words in SPOILT:
        assert any(each.startswith(f"families/{name}.json: {part}: ") and words in each for each in problems), (
            part,
            key,
        )
    assert {each.split(": ")[1] for each in problems} <= {part for _, _, part, *_ in SPOILT}


def test_every_published_size_is_there():
    counts = Counter(part.family.name for part in shipped_catalogue().parts() if 350 < part.family.data["order"] < 400)
    assert sum(counts.pop(name) for name in ("LME", "LM-L", "LMF", "LMF-L", "LMK", "LMK-L")) == 81
    assert counts == {"SC": 12, "SL": 9, "SBR": 6, "TBR": 4, "SF": 19, "FTSN": 7, "SK": 9, "SHF": 8}


@pytest.mark.parametrize(("family", "twin"), [("thk-sc", "LM {}"), ("thk-lmk-l", "LM{}L"), ("thk-sl", "LM{}L")])
def test_a_housing_or_a_flange_changes_no_rating(family, twin):
    """The tables come from different pages, so they check each other."""
    for part in shipped_catalogue().families[family].parts:
        other = shipped_catalogue().by_designation[twin.format(part.code["size"])]
        assert all(part.number(key) == other.number(key) for key in ("bore", "dynamic_load", "static_load"))
