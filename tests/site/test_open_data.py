"""The JSON and the CSV files."""

import csv
import hashlib
import io
import json
import os
import re
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator
from referencing import Registry, Resource

from calc_core.loading import catalogue_of, shipped_catalogue
from raceway.edition import open_edition
from raceway.site.open_data import site_files
from support.supplier import supplied


@pytest.fixture(scope="module")
def files():
    return site_files(shipped_catalogue())


def document(files):
    """The catalogue, held against the schemas beside it."""
    schemas = {name.removeprefix("data/v1/"): json.loads(files[name]) for name in files if ".schema." in name}
    registry = Registry().with_resources((name, Resource.from_contents(each)) for name, each in schemas.items())
    data = json.loads(files["data/v1/catalogue.json"])
    validator = Draft202012Validator(schemas[data["$schema"]], registry=registry)
    validator.validate(data)
    assert not validator.is_valid({**data, "families": [{}]})
    return data


def table(files, name, folder="csv"):
    text = files[f"data/v1/{folder}/{name}.csv"].decode()
    assert text.startswith("\ufeff")
    rows = csv.DictReader(io.StringIO(text[1:]), delimiter="," if folder == "csv" else ";")
    return {next(iter(row.values())): row for row in rows}


@pytest.fixture(scope="module")
def edition(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edition")
    (folder / "edition.toml").write_text(
        'format = 1\nname = "Acme"\ncurrency = "EUR"\nfamilies = ["gu", "gp", "rku", "lubu", "rs", "nook-bushings"]\n'
    )
    sources = [{"id": name, "maker": "=Maker;@x", "title": name, "short": name} for name in ("letter", "price-list")]
    figures = [
        {"part": "RS4-20-4", "key": "rated_thrust", "value": 420, "unit": "N", "source": "letter"},
        {"part": "EXCEL", "bore": "1 in", "key": "dynamic_load", "value": 3000, "unit": "N", "source": "letter"},
        {"part": "BL 252", "key": "diameter", "value": 77.125, "unit": "mm", "source": "letter"},
    ]
    offers = [{"code": "RKU 75", "stock": "STOCK-1", "price": 8765.43, "lead_time": "a fortnight"}]
    for name, entries in {"sources": sources, "figures": figures, "offers": offers}.items():
        (folder / f"{name}.json").write_text(json.dumps({"format": 1, name: entries}))
    return site_files(open_edition(folder).catalogue)


def test_the_addresses_that_are_promised(files):
    assert files.keys() >= {
        "data/v1/catalogue.json",
        "data/v1/catalogue.schema.json",
        "data/v1/family.schema.json",
        "data/v1/csv/rku_table_ratings.csv",
        "data/v1/csv/rku_facts.csv",
        "data/v1/csv/gp_combination_layout-2.csv",
        "data/v1/csv-semicolon/hg_reference_deflection.csv",
        "cad/rku/RKUR-65.dxf",
    }


def test_the_json_is_the_whole_catalogue(files):
    data, catalogue = document(files), shipped_catalogue()
    assert (data["format"], data["version"]) == (1, catalogue.version)
    assert "model-transcribed" in data["credit"]
    assert data["families"] == [family.data for family in catalogue.families.values()]
    assert (data["sources"], data["misprints"]) == (catalogue.document["sources"], catalogue.misprints)


def test_every_table_has_a_file_with_even_rows_and_a_source(files):
    families = [family.data for family in shipped_catalogue().families.values()]
    count = sum(len(each.get(kind, ())) for each in families for kind in ("tables", "combinations", "references"))
    names = [name for name in files if name.startswith("data/v1/csv/")]
    assert len(names) == count + sum(bool(each["facts"]) for each in families)
    for name in names:
        headings, *rows = csv.reader(io.StringIO(files[name].decode("utf-8-sig")))
        assert len(set(headings)) == len(headings), name
        assert all(len(row) == len(headings) and row[-1].endswith("(model-transcribed)") for row in rows), name


def test_figures_are_as_printed_with_their_units(files):
    assert table(files, "rku_table_ratings")["RKU 65"]["Dynamic load Cw (N)"] == "48000"
    assert table(files, "gu_table_sandblasted")["GU 35 MT"]["Height h ± 0.05 (mm)"] == "15.7"
    assert table(files, "gu_table_sandblasted", "csv-semicolon")["GU 35 MT"]["Height h ± 0.05 (mm)"] == "15,7"
    assert table(files, "gp_table_dimensions")["GP 2626 M"]["Dimension e (mm)"] == ""
    assert list(table(files, "gu_combination_rollers")["GU 35 M"].values())[1:4] == ["no", "41", "46.7"]
    assert table(files, "gp_combination_layout-2")["GP 8222 M"]["FGU 55 100"] == "yes"
    assert list(table(files, "gu_facts")["Longest single piece L"].values())[1:3] == ["4020", "mm"]
    assert "10⁻⁹" in table(files, "hg_reference_deflection")["1/4 in"]["Notes"]
    assert "Y = 3.38" in table(files, "rky_table_ratings")["RKY 52"]["Notes"]
    assert b'"\'1.4034"' in files["data/v1/csv-semicolon/rino-shafts_table_steels.csv"]


def test_no_cell_can_become_a_formula_under_either_separator():
    catalogue = supplied("rku", maker='=1+1;=2,@x\n-3"')
    family = catalogue.families["rku"].data
    family["tables"][0]["columns"][0]["label"] = "=HYPERLINK(1)"
    family["facts"][0]["text"] = "\t+cmd"
    for name, content in site_files(catalogue_of(catalogue.document)).items():
        for separator in ",;" if name.endswith(".csv") else "":
            cells = (
                cell
                for row in csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=separator)
                for cell in row
            )
            assert not [cell for cell in cells if re.match(r"[=+@]|-(?![0-9])", cell)], name


def test_an_edition_publishes_no_offer(edition):
    everything = b"".join(edition.values())
    assert not [each for each in (b"STOCK-1", b"8765", b"fortnight", b"price-list", b"77.125") if each in everything]


def test_an_edition_leaves_out_its_hidden_families(edition):
    data = document(edition)
    shown = {"gu", "gp", "rku", "lubu", "rs", "nook-bushings"}
    families = {family["id"]: family for family in data["families"]}
    assert families.keys() == shown
    assert {name.split("/")[3].split("_")[0] for name in edition if name.endswith(".csv")} == shown
    assert {name.split("/")[1] for name in edition if name.endswith(".dxf")} == {"rku"}
    assert families["gu"]["combinations"][0]["columns"][0]["parts"] == ["RKU 55"]
    assert "combinations" not in families["gp"]
    assert families["lubu"]["parts"][0]["fits"] == ["RKU 55"]
    assert {product["family"] for product in data["index"]["products"] if "family" in product} <= shown
    assert "RKY 52" not in {cell["part"] for each in data["misprints"] for cell in each.get("cells", ())}
    assert b"FKU" not in edition["data/v1/csv/gu_combination_rollers.csv"]


def test_an_editions_figures_are_credited(edition):
    data = document(edition)
    assert (data["publisher"], data["suppliers"]) == ("Acme", ["letter"])
    assert {(each["part"], each["source"]) for each in data["supplied"]} == {
        ("RS4-20-4", "letter"),
        ("EXCEL", "letter"),
    }
    rows = table(edition, "rs_table_ratings")
    thrust = next(heading for heading in rows["RS4-20-4"] if heading.startswith("Rated thrust"))
    assert (rows["RS4-20-4"][thrust], rows["RS4-35-4"][thrust]) == ("420", "900")
    assert "Supplied by =Maker" in rows["RS4-20-4"]["Source"]
    assert "Supplied" not in rows["RS4-35-4"]["Source"]
    assert list(table(edition, "nook-bushings_supplied")["EXCEL"].values())[1:3] == ["1 in", "closed"]


def test_another_run_writes_the_same_bytes(files):
    code = (
        "import hashlib; from calc_core import load_catalogue; from raceway.site.open_data import site_files;"
        "print(hashlib.sha256(b''.join(site_files(load_catalogue()).values())).hexdigest())"
    )
    environment = {**os.environ, "PYTHONHASHSEED": "7"}
    other = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True, text=True, check=True)
    assert other.stdout.strip() == hashlib.sha256(b"".join(files.values())).hexdigest()
