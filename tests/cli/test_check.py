"""``raceway check``."""

import json


def test_the_shipped_catalogue_is_sound(raceway):
    code, out, _ = raceway("check")
    assert code == 0
    assert "sound" in out


def test_a_fault_is_named_by_file_part_and_column(raceway, bad_catalogue):
    code, out, _ = raceway("check", bad_catalogue)
    assert code == 1
    assert "families/rku.json: RKU 65: dynamic_load" in out


def test_a_file_that_is_not_json_is_named(raceway, catalogue):
    (catalogue / "families" / "rku.json").write_text("{")
    code, out, _ = raceway("check", catalogue)
    assert code == 1
    assert "families/rku.json" in out


def test_a_folder_that_is_no_catalogue_is_not_sound(raceway, tmp_path):
    for folder in (tmp_path, tmp_path / "missing"):
        code, out, _ = raceway("check", folder)
        assert code != 0
        assert "sound" not in out


def test_only_format_rewrites_a_file(raceway, catalogue):
    file = catalogue / "families" / "rku.json"
    canonical = file.read_bytes()
    one_line = json.dumps(json.loads(canonical)).encode()
    file.write_bytes(one_line)
    assert (raceway("check", catalogue).code, file.read_bytes()) == (0, one_line)
    assert (raceway("check", catalogue, "--format").code, file.read_bytes()) == (0, canonical)
