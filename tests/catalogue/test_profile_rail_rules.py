"""The physical checks of blocks and profile rails fire on a spoilt figure."""

import pytest

RATINGS, SIZES = "tables/ratings/rows", "tables/dimensions/rows"
SPOILT = [
    ("hiwin-hg", f"{SIZES}/HGH20CA/step", 13, "HGH20CA: width: 44 must be twice the step"),
    ("hiwin-hg", f"{SIZES}/HGW20CA/holes_across", 63, "HGW20CA: holes_across: 63 must be less than width"),
    ("hiwin-hg", f"{SIZES}/HGH25HA/holes_along", 80, "HGH25HA: holes_along: 80 must be less than body_length"),
    ("hiwin-hg", f"{RATINGS}/HGH30HA/static_load", 939_900, "HGH30HA: static_load: 939900 is 16 times dynamic_load"),
    ("hiwin-hg", f"{RATINGS}/HGL15CA/roll_moment", 12, "HGL15CA: roll_moment: it is static_load at 0.034 of the width"),
    ("hiwin-eg", f"{RATINGS}/EGH25CA/mass", 0.2, "EGH25CA: mass: 0.2 must be more than the 0.24 of EGH20CA"),
    ("hiwin-eg", f"{RATINGS}/EGW20CA/length", 55, "EGW20CA: length: 55 must be more than the 56.8 of EGW15CA"),
    ("hiwin-mgn", f"{RATINGS}/MGN9H/dynamic_load", 3800, "MGN12H: dynamic_load: 3720 must be more than the 3800"),
    ("hiwin-mgw", f"{RATINGS}/MGW12C/height", 8, "MGW12C: height: the block does not reach round MGWR12R"),
    ("thk-shs", "tables/moments/rows/SHS15C/pitch_factor", 0.13, "SHS15C: pitch_factor: 0.13 is not within 1.5 %"),
    ("thk-hsr", "tables/moments/rows/HSR20A/pair_pitch_factor", 0.03, "HSR20A: pair_pitch_factor: 0.03 is not within"),
    (
        "thk-ssr",
        "tables/moments/rows/SSR20XV/yaw_factor",
        0.44,
        "SSR20XV: yaw_factor: 0.44 is not within 1.5 %",
    ),
    ("thk-ssr", "parts/SSR15XW/fits", ["GU 35 M"], "SSR15XW: fits: GU 35 M is not a profile-rail"),
    ("hiwin-hgr", f"{SIZES}/HGR20R/mass_per_metre", 3, "HGR20R: mass_per_metre: 3 must lie between all and half"),
    ("hiwin-hgr", "tables/ends/rows/HGR25R/min_end_distance", 21, "HGR25R: min_end_distance: 21 must not exceed"),
    ("thk-shs-rails", "tables/holes/rows/SHS15/counterbore_depth", 14, "SHS15: counterbore_depth: 14 must be less"),
    ("hiwin-mgn", "code/segments/blocks/needs", "size", 'code/blocks: "needs" names "size", which is not an optional'),
    ("hiwin-eg", "code/segments/seals/choices/ZZ/takes", {"length": "L"}, 'code/seals/ZZ: takes "L", which is no fact'),
]


@pytest.fixture(scope="module")
def problems(tmp_path_factory, spoilable):
    """Faults in one table hide the later stages of its family's checks, so each round spoils a family once."""
    found, left = [], list(SPOILT)
    while left:
        copy, once = spoilable(tmp_path_factory.mktemp("spoilt")), {each[0]: each for each in left}
        for name, path, value, _ in once.values():
            copy.edit(name, path, value)
        found += copy.problems()
        left = [each for each in left if each not in once.values()]
    return found


@pytest.mark.parametrize(("name", "words"), [(each[0], each[3]) for each in SPOILT])
def test_a_spoilt_figure_is_named(problems, name, words):
    assert any(problem.startswith(f"families/{name}.json: {words}") for problem in problems), problems
