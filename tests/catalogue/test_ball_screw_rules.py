"""Each rule of ball screws and their supports fires on a spoilt copy of the catalogue."""

import pytest

THK, NUT, SUPPORT = "thk-rolled-screws", "BTK1605-2.6", "BK12"


@pytest.mark.parametrize(
    ("name", "path", "value", "expected"),
    [
        (THK, f"tables/ratings/rows/{NUT}/static_load", 133, "times the dynamic load"),
        (THK, f"tables/ratings/rows/{NUT}/axial_play", -0.1, "axial_play"),
        (THK, f"tables/shaft/rows/{NUT}/root_diameter", 16.5, "times diameter"),
        (THK, f"tables/shaft/rows/{NUT}/mass_per_metre", 1.7, "as bars of steel"),
        (THK, f"tables/shaft/rows/{NUT}/J", 0.00505, "of a steel bar's"),
        (THK, f"tables/nut/rows/{NUT}/bolt_circle", 52, "must lie between 34 and 54"),
        (THK, "facts/lead_error_c8", ..., "grade C8 needs its lead_error_c8"),
        ("thk-bk", f"tables/blocks/rows/{SUPPORT}/holes_across", 56, "within the width of 60"),
        ("thk-bk", f"parts/{SUPPORT}/fits", ["BF15"], "another centre height"),
        ("thk-bk", f"parts/{SUPPORT}/fits", ["EK12"], "a fixed end too"),
    ],
)
def test_the_rule_fires(copy, name, path, value, expected):
    copy.edit(name, path, value)
    assert expected in " ".join(copy.problems())
