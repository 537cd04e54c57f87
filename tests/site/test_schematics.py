"""Each drawing shows its own row's figures, to scale, or is not made at all."""

import copy
import math
from xml.etree import ElementTree

import pytest

from calc_core.loading import catalogue_of, shipped_catalogue
from raceway.kinds import SCHEMATICS
from raceway.site.schematics import draw

CATALOGUE = shipped_catalogue()
UNDRAWN = {"17HE19-2004S", "BL 252"}
PARTS = [part for part in CATALOGUE.parts() if part.family.data.get("drawing") and part.designation not in UNDRAWN]
FIRST_PARTS = [part for part in PARTS if part is part.family.parts[0]]

HOLES = "hole_diameter counterbore_diameter counterbore_depth hole_pitch end_distance"
CERTAIN = {
    "v-stud-roller": "diameter T d1 d L B m",
    "v-floating-roller": "diameter T d1 d L C m_min m_max",
    "flat-stud-roller": "diameter d1 d L B m",
    "cam-follower": "diameter d1 G G1 L B1 C",
    "v-wheel": "diameter T d B m",
    "flat-wheel": "diameter d B",
    "yoke-roller": "diameter D_i A B_max",
    "v-outline": "diameter",
    "stud-follower": "diameter d1 thread thread_length length width ring_width",
    "yoke-follower": "diameter D_i width ring_width",
    "v-rail": f"S H h b c {HOLES}",
    "flat-rail": f"S h {HOLES}",
    "v-lubricator": "m",
    "flat-lubricator": "m",
    "guide-block": "height width length gap step holes_across holes_along",
    "profile-rail-section": f"width height thread thread_depth {HOLES}",
    "pin": "D d P L",
    "ball-nut": "diameter nut_diameter nut_length flange_diameter flange_thickness flange_flats bolt_circle",
    "ball-screw-shaft": "diameter lead",
    "screw-support": "bore length width height centre_height holes_across "
    "pilot_diameter flange_diameter flange_flats bolt_circle",
    "trapezoidal-screw": "diameter root_diameter lead",
    "plain-lead-nut": "diameter nut_diameter nut_length",
    "flanged-lead-nut": "diameter nut_diameter nut_length flange_diameter bolt_circle flange_thickness",
    "flanged-lead-nut-outline": "diameter nut_diameter nut_length flange_diameter bolt_circle",
    "timing-belt": "pitch width",
    "drive-nut": "shaft_diameter pitch",
    "stepper-motor": "flange length shaft_diameter",
    "servo-motor": "",
    "bushing": "bore outside_diameter length",
    "bushing-outline": "bore",
    "round-flange": "bore outside_diameter length flange_thickness flange_diameter bolt_circle",
    "square-flange": "bore outside_diameter length flange_thickness flange_square bolt_circle",
    "bushing-block": "bore width height length centre_height holes_across holes_along",
    "open-block": "bore width height length",
    "base-support": "shaft_diameter centre_height height width length hole_spacing",
    **dict.fromkeys(["plain-shaft", "supported-shaft", "flange-support"], "shaft_diameter"),
    **dict.fromkeys(["shaft", "chamfered-shaft", "bushing-type", "pillow-block", "slide"], ""),
}
OF_SEVERAL_FORMS = (
    "ball-nut",
    "screw-support",
    "stepper-motor",
    "guide-block",
    "profile-rail-section",
)  # With two holes or four; counterbored or tapped.


def each(parts):
    return pytest.mark.parametrize("part", parts, ids=lambda part: part.designation)


def parsed(part):
    return ElementTree.fromstring(draw(part))


def dimensions(element):
    return {group.get("data-figure"): group for group in element.findall(".//g[@data-figure]")}


def figure(part, key):
    """A drive nut is drawn with its standard pitch, which is half the shaft's diameter."""
    return (
        part.figures["shaft_diameter"].value / 2
        if key == "pitch" and key not in part.figures
        else part.figures[key].value
    )


def shown(group, system):
    return group.find(f".//tspan[@class='rw-{system}']").text


def altered(part, family_changes=(), **figures):
    """The same part in a copy of its family, with some entries of the family and figures of its rows replaced."""
    family = copy.deepcopy(part.family.data) | dict(family_changes)
    for row in (row for table in family["tables"] for row in table["rows"]):
        row.update({key: value for key, value in figures.items() if key in row})
    return catalogue_of({**CATALOGUE.document, "families": [family]}).by_designation[part.designation]


def test_the_catalogue_uses_every_drawing():
    assert {part.family.data["drawing"] for part in PARTS} == set(SCHEMATICS)


@each(PARTS)
def test_labels_carry_the_rows_figures_in_both_systems(part):
    labels = dimensions(parsed(part))
    certain = set(CERTAIN[part.family.data["drawing"]].split())
    if part.family.data["drawing"] in OF_SEVERAL_FORMS:
        certain = {key for key in certain if key in part.figures and part.figures[key].value}
    assert set(labels) == certain
    assert ("Dimensions in" in draw(part)) == bool(labels)
    for key, group in labels.items():
        value = figure(part, key)
        expected = (value, value) if isinstance(value, str) else (f"{value:g}", f"{value / 25.4:.3f}")
        assert (shown(group, "metric"), shown(group, "inch")) == expected


@pytest.mark.parametrize(
    ("designation", "key", "wording"),
    [("RKU 55", "diameter", "De=552.165"), ("GC 16", "diameter", "D=160.630"), ("GU 35 M", "hole_pitch", "l=903.543")],
)
def test_labels_use_the_printed_symbol(designation, key, wording):
    label = dimensions(parsed(CATALOGUE.by_designation[designation]))[key]
    assert "".join("".join(label.itertext()).split()) == wording


@each(PARTS)
def test_each_view_draws_its_dimensions_to_one_scale(part):
    def scale(key, group):
        value = figure(part, key)
        size = float(value[1:].split()[0]) if isinstance(value, str) else value
        x1, y1, x2, y2 = (float(group.find("line").get(end)) for end in ("x1", "y1", "x2", "y2"))
        return math.hypot(x2 - x1, y2 - y1) / size

    for view in parsed(part).findall(".//g[@class='view']"):
        scales = [scale(key, group) for key, group in dimensions(view).items()]
        assert scales == pytest.approx(scales[:1] * len(scales), rel=0.005)


@each([part for part in PARTS if part.family.data["drawing"] == "v-rail"])
def test_the_drawn_section_of_a_v_rail_has_its_printed_mass(part):
    profile = parsed(part).find(".//g[@class='view']")
    points = [tuple(map(float, point.split(","))) for point in profile.find("polygon").get("points").split()]
    area = abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(points, points[1:] + points[:1], strict=True))) / 2
    scale = (max(points)[0] - min(points)[0]) / part.figures["S"].value
    assert area / scale**2 * 7.85e-3 == pytest.approx(part.figures["mass_per_metre"].value, rel=0.05)


@each(PARTS)
def test_drawings_can_share_a_page_and_follow_its_colours(part):
    root = parsed(part)
    assert (root.tag, root.get("viewBox")) == ("svg", "0 0 480 320")
    assert part.designation in root.get("aria-label")
    assert not {name for element in root.iter() for name in element.attrib} & {"id", "style", "fill", "stroke"}


@each(FIRST_PARTS)
@pytest.mark.parametrize("unusable", [None, 0, "on request"])
def test_no_drawing_without_a_dimensioned_figure(part, unusable):
    shaft = ["shaft_diameter"] if part.family.data["drawing"] == "stepper-motor" else []  # It is then dashed.
    flats = ["flange_flats"] if part.family.data["drawing"] == "ball-nut" else []  # The flange is then round.
    for key in dimensions(parsed(part)).keys() - {*shaft, *flats, "pitch", "holes_along"}:
        assert draw(altered(part, **{key: unusable})) is None, key


@pytest.mark.parametrize("drawing", [None, "no-such-drawing", "v-rail"])
def test_no_drawing_for_a_family_that_names_none_or_one_that_does_not_suit(drawing):
    assert draw(altered(CATALOGUE.by_designation["RKU 55"], {"drawing": drawing})) is None


def test_no_drawing_of_a_block_without_a_diameter():
    assert draw(CATALOGUE.by_designation["BL 252"]) is None
