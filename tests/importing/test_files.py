"""Files as people save them, and files that cannot be read."""

import csv
import datetime
import io
import re
import zipfile
from pathlib import Path
from unicodedata import normalize

import pytest
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from raceway.cli import main

_NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?")


def text(rows, separator=",", ending="\n"):
    csv.writer(out := io.StringIO(), delimiter=separator, lineterminator=ending).writerows(rows)
    return out.getvalue()


def with_commas(rows):
    return [[re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", cell) for cell in row] for row in rows]


FORMS = {
    "utf-16 with tabs": lambda rows: text(rows, "\t", "\r\n").encode("utf-16"),
    "german excel": lambda rows: text(with_commas(rows), ";", "\r\n").encode("cp1252"),
    "titles and gaps": lambda rows: (
        "\ufeff" + text([["List; 2031"], [], rows[0], [""] * 5, *rows[1:], []], ending="\r")
    ),
    "capitals": lambda rows: text([[cell.upper() for cell in rows[0]], *rows[1:]]),
    "wide and decomposed": lambda rows: normalize("NFD", text(rows)).translate(str.maketrans("()5", "（）５")),
    "units repeated below": lambda rows: text([rows[0], ["".join(re.findall(r"\(.*", c)) for c in rows[0]], *rows[1:]]),
    "workbook": lambda rows: [
        ["List"],
        [],
        *([None, *(float(cell) if _NUMBER.fullmatch(cell) else cell for cell in row)] for row in rows),
    ],
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_table_gives_the_same_files(desk, full_desk, form):
    names = [path.stem for path in sorted(desk.tables.glob("*.csv"))]
    desk.take(*(FORMS[form](desk.sample(name)) for name in names))
    assert desk.files() == full_desk.files()


def test_a_guessed_code_page_is_named_and_can_be_stated(desk):
    table = "Code;Lead time\nRKU 65;Łódź\n".encode("cp1250")
    assert "--encoding" in desk.take(table)
    desk.take(table, encoding="cp1250")
    assert desk.offers()["RKU 65"]["lead_time"] == "Łódź"
    assert "--encoding" in desk.refusal("Code;Lead time\nRKU 65;Склад\n".encode("cp1251"))[""]
    assert "encoding “klingon”" in desk.refusal(table, encoding="klingon")[""]


def test_all_faults_of_all_files_come_at_once_and_the_sound_rows_wait(desk, capsys):
    prices = desk.file("Code,Price\nRKU 55,5\nRKU 66,5\nRKU 75,abc\nGU 35 MT,5\n", "a.csv")
    ratings = desk.file("Title\n\nPart,Rated thrust (N),Supplier\nRS4-35-4,1,X\n", "b.csv")
    assert main(["import", "--edition", str(desk.folder), str(prices), str(ratings)]) == 2
    assert re.findall(r"(\w\.csv, row \d, column \w) ", capsys.readouterr().err) == [
        "a.csv, row 3, column A",
        "a.csv, row 4, column B",
        "a.csv, row 5, column B",
        "b.csv, row 4, column B",
    ]
    assert list(desk.files()) == ["edition.toml"]


def test_faults_are_cut_off_at_fifty(desk):
    assert len(desk.refusal("Code,Price\n" + "RKU 55,abc\n" * 500)) == 50


@pytest.mark.parametrize(
    ("value", "words"), [("=1+1", "no saved result"), (datetime.date(2031, 3, 4), "date"), ("#REF!", "error #REF!")]
)
def test_cells_without_a_usable_value(desk, value, words):
    assert words in desk.refusal([["Code", "Price"], ["RKU 65", value]])["B2"]


def repacked(path, change):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    return out.getvalue()


def test_a_raised_footnote_mark_is_no_digit(desk):
    thrust = CellRichText("42", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    assert "¹" in desk.refusal([["Part", "Rated thrust (N)"], ["RS4-20-4", thrust]])["B2"]


def test_a_formulas_saved_result_is_taken(desk):
    path = desk.file([["Code", "Price"], ["RKU 65", "=3*4"]])
    desk.take(repacked(path, lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>12</v>", xml)))
    assert desk.offers()["RKU 65"] == {"price": 12}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="2000000000"'), "damaged"),
        (lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml, "damaged"),
        (lambda xml: xml[:-40], "damaged"),
    ],
)
def test_a_damaged_workbook_is_refused(desk, change, words):
    assert words in desk.refusal(repacked(desk.file([["Code", "Price"], ["RKU 65", 1]]), change))[""]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"\xd0\xcf\x11\xe0....", "old or password-protected"),
        (b"PK\x03\x04....", "not an Excel workbook"),
        (b"Tuote;Hinta\nRKU 65;1\n", "not headings of a known table: “Tuote”, “Hinta”"),
        (b'Code,Price\n"RKU 65,1\n', "quotation mark"),
        (Path("no such file.csv"), "cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_no_table_is_refused_with_the_cause(desk, content, words):
    [fault] = desk.refusal(content).values()
    assert words in fault


def test_every_visible_sheet_is_read(desk):
    book = Workbook()
    book.active.append(["Dear customer"])
    for title, code in (("New", "RKU 65"), ("Old", "RKU 55")):
        sheet = book.create_sheet(title)
        for row in (["Code", "Price"], [code, 5]):
            sheet.append(row)
    book["Old"].sheet_state = "hidden"
    assert desk.take(book).count("passed over") == 2
    assert list(desk.offers()) == ["RKU 65"]


def test_a_file_that_cannot_be_replaced_leaves_the_others_as_they_were(desk, monkeypatch):
    desk.take("Part,Rated thrust (N),Price\nRS4-20-4,400,5\n")
    before, replace = desk.files(), Path.replace

    def locked(path, target):
        if target.name == "offers.json":
            raise PermissionError
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(PermissionError):
        desk.take("Part,Rated thrust (N),Price\nRS4-20-4,300,6\n")
    assert desk.files() == before
