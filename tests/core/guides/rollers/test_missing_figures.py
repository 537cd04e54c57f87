"""Never "pass" while a figure that a check needs is missing."""

import copy

import pytest

from calc_core.loading import catalogue_of, shipped_catalogue
from support.replies import carriage, checks, needs, refusal, roller, stated, warnings

# RKY 52 as the maker prints it.
OWN = {
    "dynamic_load": 41000,
    "radial_limit": 11900,
    "axial_limit": 4800,
    "x_factor": 1,
    "y_factor": 3.7,
    "contact_angle": 40,
    "diameter": 52,
    "rolling_element": "roller",
}
PULL = {"forces": [{"fy": 300, "fz": 100, "x": 50, "z": 20}]}
ROLLER_FAMILIES = [
    family for family in shipped_catalogue().families.values() if family.kind == "roller" and family.parts
]


def without(family_id, key):
    """The shipped catalogue with one figure of one family not published."""
    document = shipped_catalogue().document
    family = copy.deepcopy(shipped_catalogue().families[family_id].data)
    for fact in family["facts"]:
        if fact["key"] == key:
            fact["value"] = None
    for table in family["tables"]:
        for row in table["rows"]:
            if key in row:
                row[key] = None
    return catalogue_of({**document, "families": [family]})


def needed_figures(part):
    """What the maker's method reads under a radial load and, for a V roller, an axial one."""
    keys = ["dynamic_load", "radial_limit"]
    if "track_load" in part.figures:
        keys = ["dynamic_load_revolutions", "static_load", "track_load", *{"stud_limit"}.intersection(part.figures)]
    if part.figures["profile"].value == "v":
        combined = part.figures["rolling_element"].value == "needle"
        keys += ["axial_limit", "contact_angle", *(["axial_dynamic_load"] if combined else ["x_factor", "y_factor"])]
    return [*keys, "speed_limit", "diameter"] if "speed_limit" in part.figures else keys


@pytest.mark.parametrize(
    ("part", "key"),
    [(family.parts[-1], key) for family in ROLLER_FAMILIES for key in needed_figures(family.parts[-1])],
    ids=lambda value: getattr(value, "designation", value),
)
def test_a_catalogue_roller_without_a_figure_is_incomplete(part, key):
    catalogue, grooved = without(part.family.id, key), part.figures["profile"].value == "v"
    service = {"speed": 0.5, "temperature": 20}
    for reply in (
        roller(part.designation, catalogue, radial_load=300, axial_load=50 if grooved else 0, **service),
        carriage(part.designation, catalogue, **(PULL if grooved else {"forces": [{"fy": 300}]}), **service),
    ):
        assert reply["status"] == "incomplete"
        assert f"ratings.{key}" in needs(reply)


@pytest.mark.parametrize(
    ("key", "name", "within", "beyond"), [("max_speed", "speed", 4, 4.1), ("max_temperature", "temperature", 80, 81)]
)
def test_a_general_limit_stands_in_for_an_operating_limit(key, name, within, beyond):
    low, high = (roller("RKU 65", without("rku", key), radial_load=300, **{name: each}) for each in (within, beyond))
    assert (low["status"], high["status"], needs(high)) == ("pass", "incomplete", {f"ratings.{key}"})
    assert "general limits" in stated(low, "Assumed")


@pytest.mark.parametrize("key", OWN)
def test_own_ratings_without_a_figure_are_incomplete(key):
    ratings = {name: value for name, value in OWN.items() if name != key}
    replies = [carriage(ratings=ratings, **PULL)]
    if key != "diameter":  # One roller needs none.
        replies.append(roller(ratings=ratings, radial_load=300, axial_load=50))
    for reply in replies:
        assert (reply["status"], needs(reply)) == ("incomplete", {f"ratings.{key}"})
        assert not {"life", "safety_factor"} <= set(reply["outputs"])


def test_own_ratings_give_what_the_catalogue_does():
    own, listed = carriage(ratings=OWN, **PULL), carriage("RKY 52", **PULL)
    assert (own["status"], own["outputs"]) == ("pass", listed["outputs"])


def test_an_eccentric_follower_has_no_limit_load_until_one_is_entered():
    assert needs(roller("GCR 62", radial_load=9000)) == {"ratings.radial_limit"}
    reply = roller("GCR 62", radial_load=9000, ratings={"radial_limit": "18 kN"})
    assert (reply["status"], reply["outputs"]["safety_factor"]) == ("pass", 2)


@pytest.mark.parametrize(
    ("designation", "radial", "axial"),
    [("PFV 3518", 1700, 100), ("FRN 32 EI", 2000, 960)],  # Fr = 1500 and Fa = 950; the other limit is not published.
)
def test_a_load_beyond_the_limit_that_is_known_fails(designation, radial, axial):
    assert checks(roller(designation, radial_load=radial, axial_load=axial))["limit_load"] == "fail"


def test_an_unpublished_radial_limit_is_needed_as_soon_as_there_is_a_side_load():
    assert carriage("FRN 32 EI", forces=[{"fz": 400}])["status"] == "pass"
    assert needs(carriage("FRN 32 EI", forces=[{"fz": 400, "fy": 1}])) == {"ratings.radial_limit"}


def test_a_failed_check_outweighs_a_missing_figure():
    assert roller("GCR 62", radial_load=9000, temperature=150)["status"] == "fail"


@pytest.mark.parametrize(
    ("inputs", "need"),
    [
        ({"required_hours": 1}, "cycles_per_minute"),
        ({"required_hours": 1, "speed": 0}, "cycles_per_minute"),
        ({"required_years": 1, "speed": 1}, "hours_per_year"),
    ],
)
def test_a_required_time_without_the_duty_is_incomplete(inputs, need):
    reply = roller("RKU 65", radial_load=100, **inputs)
    assert reply["status"] == "incomplete"
    assert need in needs(reply)


def test_replacing_a_published_figure_draws_a_warning():
    assert "replaces" in warnings(roller("RKU 65", radial_load=20000, ratings={"radial_limit": 50000}))


@pytest.mark.parametrize("ratings", [{"profile": "v"}, {"rolling_element": "ball"}])
def test_a_catalogue_rollers_nature_cannot_be_replaced(ratings):
    assert refusal(roller("PK 62 C", radial_load=100, axial_load=50, ratings=ratings), f"ratings.{next(iter(ratings))}")


@pytest.mark.parametrize("designation", [None, "GU 35 MT", "LUBU 65", "RKU", "RKU 115 V"])
def test_what_is_no_roller_is_refused(designation):
    assert refusal(roller(designation, radial_load=100), "roller")
