"""The catalogue that comes with Raceway."""

import json
import math
from collections import Counter
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from calc_core.loading import shipped_catalogue, shipped_folder
from raceway.catalogue import check_catalogue, format_catalogue
from raceway.kinds import KINDS
from raceway.site.open_json import schema_files


def schema(name):
    return json.loads(Path(shipped_folder(), "schema", f"{name}.schema.json").read_text(encoding="utf-8"))


def test_it_passes_its_checks():
    assert check_catalogue(Path(shipped_folder())) == []


def test_its_files_are_in_the_canonical_layout(copy):
    assert format_catalogue(copy.folder) == []


def test_it_has_every_size_of_the_heavy_line_data_sheet():
    parts = [part for part in shipped_catalogue().parts() if part.family.data["source"] == "heavy-line"]
    kinds = Counter(part.family.kind for part in parts if "partial" not in part.family.data)
    assert kinds == {"roller": 57, "rail": 14, "lubricator": 10, "pin": 3}
    assert kinds.total() == 84
    partial = [part.designation for part in parts if "partial" in part.family.data]
    assert partial == ["RKY 52", "BL 252", "PFV 3518", "FRN 32 EI"]


def test_every_deflection_factor_is_beam_theory():
    (table,) = shipped_catalogue().families["hg"].data["references"]
    for row, inches in zip(table["rows"], (0.25, 0.375, 0.5, 0.75, 1, 1.5, 2, 3, 4), strict=True):
        simple = 1e9 / (48 * 30e6 * math.pi * inches**4 / 64)
        assert (row["simple"], row["fixed"]) == pytest.approx((simple, simple / 4), rel=0.004), row["name"]


def test_the_only_published_drive_nut_thrust_is_that_of_the_example():
    thrusts = {part.designation: part.figures["rated_thrust"].value for part in shipped_catalogue().parts("drive-nut")}
    assert len(thrusts) == 7
    assert {name: thrust for name, thrust in thrusts.items() if thrust} == {"RS4-35-4": 900}


def test_the_eccentric_cam_follower_has_no_limit_loads():
    choices = shipped_catalogue().families["gc"].data["code"]["segments"][0]["choices"]
    eccentric = next(choice for choice in choices if choice["text"] == "GCR")
    assert eccentric["sets"] == {"radial_limit": None, "static_limit": None}


def test_no_code_of_a_partial_family_is_confirmed():
    partial = [family.data for family in shipped_catalogue().families.values() if "partial" in family.data]
    assert partial
    for family in partial:
        untabled = any("untabled" in segment for segment in family["code"]["segments"])
        assert "unconfirmed" in family["code"] if family["parts"] else untabled


def test_the_schema_and_the_rules_know_the_same_kinds_and_drawings():
    properties = json.loads(schema_files()["data/v1/family.schema.json"])["properties"]
    assert set(properties["kind"]["enum"]) == set(KINDS)
    assert properties["drawing"]["enum"] == [drawing for kind in KINDS.values() for drawing in kind.schematics]


def objects(node):
    if isinstance(node, dict):
        if node.get("type") == "object":
            yield node
        for child in node.values():
            yield from objects(child)


@pytest.mark.parametrize("name", ["family", "sources", "misprints", "index"])
def test_the_schemas_are_valid_and_leave_no_object_open(name):
    Draft202012Validator.check_schema(schema(name))
    assert all("additionalProperties" in node for node in objects(schema(name)))
