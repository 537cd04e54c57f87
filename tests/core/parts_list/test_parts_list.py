"""Reading, checking and exporting a parts list."""

import csv
import io
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core.loading import shipped_catalogue
from calc_core.parts_list import exports
from calc_core.parts_list.items import look_up
from calc_core.parts_list.lines import MAX_LINES, Line, check, combined
from calc_core.parts_list.messages import answer
from calc_core.parts_list.reading import read_file, read_text
from calc_core.sheets.rows import SheetError

CATALOGUE = shipped_catalogue()
SHAFT = "Nook PowerTrax HG alloy shaft, diameter 20 mm, length 500 mm"
ROWS = [("RKU 65", "4", "Tür, links"), ("GU 35 MT 960 SB", "2", ""), ("RKU 66", "10", "größer")]
LINES = [Line(*row) for row in ROWS]
HEAD = ("Order code", "Quantity", "Note")


def table(rows, separator=",", end="\r\n", **dialect):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end, **dialect).writerows(rows)
    return text.getvalue()


def workbook(**sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in row])
    book.save(data)
    return data.getvalue()


def checked(*lines):
    return [check(Line(*line), CATALOGUE) for line in lines]


CLEAN = table([HEAD, *ROWS])
SAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "stray byte": b"\xff\n" + CLEAN.encode(),
    "cp1252": CLEAN.encode("cp1252"),
    **{f"separator {each!r}": table([HEAD, *ROWS], each).encode() for each in ";\t|"},
    **{f"line end {each!r}": table([HEAD, *ROWS], end=each).encode() for each in "\r\n"},
    "declared separator": ("sep=;\r\n" + table([HEAD, *ROWS], ";")).encode(),
    "all quoted": table([HEAD, *ROWS], quoting=csv.QUOTE_ALL).encode(),
    "title": table([["Order 17, hall 2"], [], HEAD, *ROWS], ";").encode(),
    "empty rows": table([[], HEAD, ["", "", ""], ROWS[0], [" "], *ROWS[1:], [], []]).encode(),
    "no headings": table(ROWS, ";").encode(),
    "no headings, commas": table(ROWS).encode(),
    "numbered, no headings": table([(str(n), *row) for n, row in enumerate(ROWS, 1)], "\t").encode(),
    "other order and case": table([("NOTE", " qty. ", "Part No."), *(row[::-1] for row in ROWS)]).encode(),
    "German": table([("Pos", "Artikel", "Menge", "Bemerkung"), *(("7", *row) for row in ROWS)], ";").encode(),
    "repeated headings": table([HEAD, ROWS[0], HEAD, *ROWS[1:]]).encode(),
    "xlsx": workbook(List=[HEAD, *ROWS]),
    "xlsx, cover sheet": workbook(Cover=[["Hello"]], List=[["Order"], [], ["", *HEAD], *(("", *r) for r in ROWS)]),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_list_reads_the_same_however_it_was_saved(how):
    assert read_file(SAVED[how], CATALOGUE).lines == LINES


@pytest.mark.parametrize(
    ("how", "said"),
    [
        ("title", "Row 1 is taken as a title or a comment: “Order 17, hall 2”"),
        ("cp1252", "not UTF-8"),
        ("German", "Column not read: Pos"),
        ("repeated headings", "Row 3 repeats"),
        ("xlsx, cover sheet", "not “Cover”"),
    ],
)
def test_what_is_left_out_or_guessed_is_said(how, said):
    assert said in " ".join(read_file(SAVED[how], CATALOGUE).remarks)


@pytest.mark.parametrize(
    ("text", "code", "quantity"),
    [
        *((text, "RKU 65", "4") for text in ("4 x RKU 65", "4×RKU 65", "4 RKU 65", "4 pcs RKU 65", "- 4 off RKU 65")),
        *((text, "RKU 65", "4") for text in ("RKU 65,4", "RKU 65; 4", "RKU 65 x4", "RKU 65 4", "RKU 65 - qty: 4")),
        ("2. RKU 65", "RKU 65", "1?"),
        *((text, "RKU 65", "4") for text in ("RKU 65 (4 pcs)", "RKU 65 (4)", "> 4 x RKU 65")),
        ("RKU 66   4", "RKU 66", "4"),
        ("RKU 66, 3", "RKU 66", "3"),
        ("GU 35 MT 960", "GU 35 MT 960", "1?"),
        ("GU 35 MT 960 SB 2", "GU 35 MT 960 SB", "2"),
        ("FS 62 MT 2000", "FS 62 MT 2000", "1?"),
        ("2 XLEC12", "XLEC12", "2"),
        (SHAFT, SHAFT, "1?"),
        (f"3 x {SHAFT}", SHAFT, "3"),
        ("HG alloy shaft 20 x 500", "HG alloy shaft 20 x 500", "1?"),
        ("see drawing", "see drawing", ""),
    ],
)
def test_a_line_from_an_email(text, code, quantity):
    assert read_text(text, CATALOGUE).lines == [Line(code, quantity)]


def test_words_after_a_quantity_are_its_note_and_two_items_are_two_lines():
    lines = read_text("PK 52 C: 6 pieces, urgent\n4 x RKU 65, 2 x RKU 55\n2 RKU 65 (4)", CATALOGUE).lines
    assert lines == [Line("PK 52 C", "6", "urgent"), Line("RKU 65", "4"), Line("RKU 55", "2"), Line("RKU 65", "2", "4")]


def test_a_missing_quantity_is_one_only_where_the_list_has_none():
    reading = read_text("RKU 65\nRKU 75", CATALOGUE)
    assert reading.remarks == ["2 lines have no quantity: “1?” marks that 1 is taken."]
    assert re.search(r"1 x RKU 65 .*\(quantity to be confirmed\)", exports.as_quotation(checked(*reading.lines)))
    lines = read_text("Code;Qty\nRKU 65;\n;3\nTotal;7", CATALOGUE).lines
    assert [each.status for each in checked(*lines)] == ["invalid", "invalid", "other"]


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (b"", "no lines"),
        (b"Code,Qty\n", "no lines"),
        (b"<!DOCTYPE html><p>4 x RKU 65", "a web page"),
        (b'{"version": 1}', "a project file"),
        (b'Code,Qty\n"RKU 65,4\nRKU 75,2\n', "row 2, a cell opens with a quotation mark"),
        (b"%PDF-1.7", "a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1", "old or password-protected"),
        (SAVED["xlsx"][:900], "damaged"),
        (CLEAN.encode("utf-16")[:-1], "cut short"),
        (b"RKU 65\n" * (MAX_LINES + 1), "at most 5000"),
        (b"x\n" * 2_000_000, "at most 5000"),
        (b" " * 5_000_001, "larger than 5 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_names_the_cause(data, why):
    with pytest.raises(SheetError, match=why):
        read_file(data, CATALOGUE)


def test_a_workbook_that_unpacks_to_too_much_is_refused():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * 30_000_001)
    with pytest.raises(SheetError, match="larger than 30 MB"):
        read_file(data.getvalue(), CATALOGUE)


def test_the_longest_list_is_read_whole():
    text = table([HEAD, *(("RKU 65", str(n + 1), "") for n in range(MAX_LINES))])
    assert [line.quantity for line in read_text(text, CATALOGUE).lines] == [str(n + 1) for n in range(MAX_LINES)]


@pytest.mark.parametrize(
    ("text", "count"), [("4", 4), ("4,00", 4), ("4 pcs", 4), ("1 200", 1200), ("4x", 4), ("1.200E+03", 1200), ("４", 4)]
)
def test_quantities(text, count):
    assert checked(("RKU 65", text))[0].quantity == count


@pytest.mark.parametrize("text", ["", "0", "-2", "1.5", "1,000", "1.000", "2 m", "nan", "1e99", "9" * 200])
def test_a_quantity_that_is_not_a_sure_count_is_a_fault(text):
    (line,) = checked(("RKU 65", text))
    assert (line.status, line.mass) == ("invalid", None)
    assert "uantity" in line.remarks[0]


@pytest.mark.parametrize(
    ("code", "mass"),
    [
        ("SF25 g6 -500L", 0.5 * 3.86),
        ("SF25 g6 -500L K", 0.5 * 2.47),
        ("SF20 g6 -500L K", None),  # It has two walls.
        ("FLI FTSN20GW supported shaft, length 20 in", 0.508 * 3.95),
    ],
)
def test_a_shaft_weighs_as_its_length_and_section(code, mass):
    assert look_up(code, CATALOGUE).mass == (mass and pytest.approx(mass))


def test_mass_comes_from_the_tables_and_what_is_unknown_is_said():
    """Heavy-Line: RKU 65 is 0.9 kg and GU 35 MT is 3.35 kg/m. No mass is published for SAG pins."""
    lines = checked(("rku65", "4"), ("GU 35 MT 960 SB", "2"), ("SAG 35", "4"))
    assert [each.mass for each in lines] == [pytest.approx(3.6), pytest.approx(2 * 0.96 * 3.35), None]
    assert exports.total_mass(lines) == "Mass 10.03\u00a0kg, without 1 line of unknown mass"


def test_only_equal_codes_with_equal_notes_combine():
    lines = checked(("rku65", "1"), ("RKU 65", "2", "spare"), ("RKU 65", "3"), ("RKU 66", "1"), ("RKU 66", "1"))
    assert combined(lines) == [[0, 2]]


@pytest.mark.parametrize("decimal_comma", [False, True])
def test_the_csv_reads_back_and_has_excels_form(decimal_comma):
    lines = [*LINES, Line("=1+1", "@2", '-5 °C;"=A1'), Line("LM 20", "1", "'=x")]
    text = exports.as_csv(checked(*lines), CATALOGUE, decimal_comma=decimal_comma)
    assert text.startswith("\ufeff")
    first = next(csv.DictReader(io.StringIO(text[1:], newline=""), delimiter=";" if decimal_comma else ","))
    assert (first["Quantity"], first["Mass (kg)"]) == ("4", "3,6" if decimal_comma else "3.6")
    assert read_file(text.encode(), CATALOGUE).lines == lines


@given(st.lists(st.text('=+-@＝\t\r\n ,;"a1\u200b', max_size=8), min_size=3, max_size=3), st.booleans())
def test_no_cell_becomes_a_formula_whichever_separator_is_expected(texts, decimal_comma):
    text = exports.as_csv(checked(texts), CATALOGUE, decimal_comma=decimal_comma)
    for separator in ",;\t":
        cells = [cell for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator) for cell in row]
        assert not [cell for cell in cells if re.match("[=+@＝\t\r-]", cell)]


def test_the_quotation_sets_doubtful_lines_apart_and_reads_back():
    text = exports.as_quotation(checked(*ROWS))
    assert "4 x RKU 65 [Rollon (Nadella), RKU guide rollers: outside diameter 65 mm] (Tür, links)" in text
    assert re.sub(r" \[.*\]", "", text).splitlines()[2:] == [
        "4 x RKU 65 (Tür, links)",
        "2 x GU 35 MT 960 SB",
        "",
        "Please check these, and quote if you can:",
        "",
        "10 x RKU 66 (größer)",
    ]
    assert [line for line in read_text(text, CATALOGUE).lines if "Please" not in line.code] == LINES


def test_a_users_text_stays_text_on_the_page():
    line = {"code": "RKU 66 <img src=x>", "quantity": "<b>", "note": ""}
    (shown,) = answer({"do": "check", "lines": [line], "root": ""}, CATALOGUE)["lines"]
    assert "&lt;b" in shown["about"]
    assert not re.search("<img|<b>", shown["about"])


PIECES = st.sampled_from(["RKU 65", "Code", "Qty", "4", "1", ",", ";", "\t", "\n", "\n", '"', " x ", "sep=", "(", ")"])


@given(st.binary(max_size=60) | st.lists(PIECES | st.text(max_size=3), max_size=25).map("".join).map(str.encode))
def test_anything_gives_lines_or_a_message(data):
    try:
        lines = read_file(data, CATALOGUE).lines
    except SheetError:
        return
    assert exports.as_csv(checked(*lines), CATALOGUE).count("\r\n") == len(lines) + 1
