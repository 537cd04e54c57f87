"""Reading a catalogue's files, and laying them out."""

import json

import pytest

from raceway.catalogue import check_catalogue, format_catalogue


@pytest.mark.parametrize("number", ["NaN", "Infinity", "-Infinity", "1e999", "9" * 400])
def test_a_number_must_be_finite(copy, number):
    copy.replace("rku", '"radial_limit": 17000', f'"radial_limit": {number}')
    (problem,) = copy.problems()
    assert problem.startswith("families/rku.json: RKU 65: radial_limit: not a finite number")


def test_a_key_written_twice_is_refused(copy):
    copy.replace("rku", '"radial_limit": 17000', '"radial_limit": 17000, "radial_limit": 71000')
    assert copy.problems() == ["families/rku.json: RKU 65: radial_limit: the key is written twice"]


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (b'{\n  "format": 1\n  "id": "rku"}', "not valid JSON at line 3, character 3"),
        (b"", "not valid JSON at line 1"),
        ('{"unit": "°C"}'.encode("cp1252"), "the file is not UTF-8"),
        (b"[" * 100_000, "a number is too long, or the nesting too deep"),
        (b"[]", "must be an object, not []"),
        (b"null", "must be an object, not null"),
    ],
    ids=["comma", "empty", "encoding", "nesting", "list", "null"],
)
def test_an_unreadable_family_is_one_problem_and_not_one_for_each_reference_to_it(copy, content, fault):
    copy.path("rku").write_bytes(content)
    (problem,) = copy.problems()
    assert problem.startswith(f"families/rku.json: {fault}")


def test_every_faulty_file_is_reported_at_once(copy):
    copy.path("fk").write_text("{")
    copy.edit("pk", "title", ...)
    assert [problem.partition(":")[0] for problem in copy.problems()] == ["families/fk.json", "families/pk.json"]


def test_a_missing_folder_and_an_empty_one(tmp_path):
    assert list(map(str, check_catalogue(tmp_path / "none"))) == [f"{tmp_path / 'none'}: there is no such folder"]
    assert [problem.file for problem in check_catalogue(tmp_path)] == ["families", "sources.json", "misprints.json"]


def test_another_layout_is_no_error_and_formatting_restores_the_canonical_one(copy):
    path = copy.path("gu")
    canonical = path.read_bytes()
    path.write_text(json.dumps(json.loads(canonical), indent=4), encoding="utf-8-sig", newline="\r\n")
    assert copy.problems() == []
    assert format_catalogue(copy.folder) == [path]
    assert path.read_bytes() == canonical


def test_a_row_is_on_one_line(copy):
    copy.edit("sag", "tables/dimensions/rows/SAG 35/L", 14)
    format_catalogue(copy.folder)
    lines = [line.strip() for line in copy.path("sag").read_text(encoding="utf-8").splitlines()]
    assert '{"part": "SAG 35", "D": 10, "d": 8, "P": 10, "L": 14},' in lines


def test_formatting_never_drops_one_of_two_values(copy):
    copy.replace("rku", '"mass": 0.6', '"mass": 0.6, "mass": 0.7')
    before = copy.path("rku").read_bytes()
    with pytest.raises(ValueError, match="RKU 55: mass: the key is written twice"):
        format_catalogue(copy.folder)
    assert copy.path("rku").read_bytes() == before
