"""``raceway build``."""

import re

import pytest


def test_a_bad_catalogue_is_refused_and_an_earlier_build_kept(raceway, bad_catalogue, tmp_path, caplog):
    earlier = [tmp_path / "site" / name for name in ("index.html", "assets/runtime/0123/pyodide.asm.wasm")]
    for file in earlier:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text("earlier")
    code, _, err = raceway("build", "--catalogue", bad_catalogue)
    assert code == 2
    assert "families/rku.json: RKU 65: dynamic_load" in err + caplog.text  # pytest takes what MkDocs logs.
    assert [file.read_text() for file in earlier] == ["earlier", "earlier"]


def test_a_missing_catalogue_is_refused(raceway, tmp_path):
    assert raceway("build", "--catalogue", "missing").code == 2
    assert not (tmp_path / "site").exists()


@pytest.mark.parametrize("name", ["notes.txt", "index.html", "drawings/frame.dxf"])
def test_a_folder_that_holds_other_files_is_left_alone(raceway, tmp_path, name):
    file = tmp_path / "mine" / name
    file.parent.mkdir(parents=True)
    file.write_text("mine")
    for out in (tmp_path / "mine", file):
        code, _, err = raceway("build", "--out", out)
        assert code == 2
        assert "other files" in err
    assert file.read_text() == "mine"


@pytest.mark.builds
def test_one_added_file_gives_a_page_and_a_place_in_the_navigation(raceway, catalogue, tmp_path):
    text = (catalogue / "families" / "rku.json").read_text(encoding="utf-8")
    text = text.replace("RKU", "QZX").replace('"rku"', '"qzx"').replace("48000", "48123")
    (catalogue / "families" / "qzx.json").write_text(text, encoding="utf-8")

    code, _, err = raceway("build", "--catalogue", catalogue, "--out", "out")
    assert code == 0, err

    def read(name):
        return (tmp_path / "out" / name).read_text(encoding="utf-8")

    page = read("parts/qzx.html")
    assert re.search(r"48\D?123", page)
    for words in ("QZX 115", 'data-output="life"', 'data-calculator="order-code"'):
        assert words in page
    assert re.search(r'<a href="\.\./parts/qzx\.html" class="md-nav__link"', read("handbook/sources.html"))
    assert "QZX 65" in read("calculators/carriage.html")
    (index,) = (tmp_path / "out").glob("assets/js/search-index.*.js")
    assert "parts/qzx.html" in read(index)
