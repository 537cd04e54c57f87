"""Finding a list's tables, their columns and their quantities."""

import io
import random

import openpyxl
import pytest
from openpyxl.styles import Alignment, Font

from calc_core.loading import shipped_catalogue
from calc_core.parts_list import exports, jobs
from calc_core.parts_list.lines import MAX_LINES, Line, checking
from calc_core.parts_list.messages import answer
from calc_core.parts_list.reading import read_file, read_text
from calc_core.parts_list.sheet_lines import Choices
from calc_core.sheets.rows import SheetError
from calc_core.sheets.work import finished

CATALOGUE = shipped_catalogue()
BOTH = [(4, "RKU 65"), (2, "LUBU 65")]


def read(source, **choices):
    return (read_text if isinstance(source, str) else read_file)(source, CATALOGUE, Choices(**choices))


def checked(source, **choices):
    return finished(checking(read(source, **choices).lines, CATALOGUE))


def valid(source, **choices):
    return [(each.quantity, each.item.code) for each in checked(source, **choices) if each.status == "pass"]


def said(source, **choices):
    return " ".join(read(source, **choices).remarks)


def workbook(dress=lambda sheet: None, **sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        dress(sheet)
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize(
    "headings",
    [
        "Item no.;Part description;Qty. required;Unit price",
        "#;Component;Number needed;Cost",
        "Pos.;Benennung;Stückzahl;Preis/Stück",
        "lfd. Nr.;Artikelbezeichnung;Benötigte Menge;Betrag",
        "Repère;Désignation;Quantité;Prix unitaire",
        "N°;Pièce;Nb;Montant",
        "Pos;Descrizione;Q.tà;Prezzo",
        "Nº;Artículo;Cant.;Precio",
        "ID;Part;How many?;Total",
        "Line;Article;QTY (pcs);Qty in stock",
        "Line;Article;Qty;Qty per pack",
    ],
)
def test_headings_in_five_languages(headings):
    text = f"{headings}\n1;RKU 65;4;12\n2;LUBU 65;2;30"
    assert valid(text) == BOTH
    assert "is taken" not in said(text) or "Total" in headings


@pytest.mark.parametrize(
    "text",
    [
        "Qty;Code\n4;RKU 65\nCode;Length;Qty\nLUBU 65;;2",
        "Code,Qty,,Code,Qty\nRKU 65,4,,LUBU 65,2",
        "Customer;Acme\nOrder;4711\n\nCode;Qty\nRKU 65;4\nLUBU 65;2\n\nDelivery by 3 May, please.",
        "Code;Qty;Price\nRollers;;\nRKU 65;4;75\nLubricators;;\nLUBU 65;2;13\nTotal;;326",
        "Pos;Code;Qty\n1;RKU 65;4\n2;LUBU 65;2\nSumme;;6",
        "Code;Qty;Mass\n-;[pcs];[kg]\nRKU 65;4;1\nLUBU 65;2;1",
        "Code;Qty\n;pcs\nRKU 65;4\nLUBU 65;2",
        "Dear Sir,\n\nQty   Part      Price\n4     RKU 65    75.00\n2     LUBU 65   13.50\n\nKind regards, Ann",
        "Hello, all\nRKU 65\t4\nLUBU 65\t2\nThanks, Ann",
        "10;RKU 65;4;75.50\n20;LUBU 65;2;13.00",
        "RKU 65,4\n,\nLUBU 65,2",
        "Part;Qty\nM6 washer;20\n RKU 65;4\nLUBU 65;2",
        "Part,Qty,,Pcs,Item\nRKU 65,4,,2,LUBU 65",
        "Part,X,Y,Total\nRKU 65,1,3,4\nLUBU 65,1,1,2",
        "Onderdeel;Stuks\nRKU 65;4\nLUBU 65;2",
        "Code;Qty;Status\nRKU 65;4;open\nRKU 55;8;cancelled\nLUBU 65;2;",
        "Code;Maker;Description;Qty\nRKU 65;Nadella;Guide roller for the gate;4\nLUBU 65;;With felt;2",
        "Subject: RFQ RKU 55\n4 x RKU 65\n2 x LUBU 65\n\nNo longer needed:\n8 x RKU 55",
        "Item: RKU 65\nQuantity: 4\nItem: LUBU 65\nQuantity: 2",
        "- 2 x Carriage assembly\n  - 2 x RKU 65\n- 2 x LUBU 65",
        "Part;Parent;Qty\nGantry;;2\nRKU 65;Gantry;2\nLUBU 65;;2",
        "Part;Qty\nGantry;2\n↳ RKU 65;2\nLUBU 65;2",
        "Pos;Part;Qty\n10;Gantry;2\n10-1;RKU 65;2\n20;LUBU 65;2",
        "Code,Qty\nRKU 65,4\n\nWe also need two LUBU 65, if you have them in stock.",
        "700123;RKU 65;4\n700456;LUBU 65;2",
        "Code;Qty each;Total qty\nRKU 65;2;4\nLUBU 65;1;2",
        "Code;Qty;Quantity\nRKU 65;;4\nLUBU 65;;2",
        "Article no.;Description;Qty\n88123;Guide roller RKU 65;4\n88124;LUBU 65;2",
        "Name;Type;Qty\nGuide roller;RKU 65;4\nLubricator;LUBU 65;2",
        "Code;Qty\nRKU 65;4\n\nAlso 2 x LUBU 65",
        "# Parts\n\n## Rollers\n\n- 4 x **RKU 65**\n- 2 x [LUBU 65](https://example.com/a,b)",
        "RKU 65;4\nLUBU 65;2\n\nFastener;Qty\nM6 washer;20",
    ],
)
def test_layouts(text):
    assert valid(text) == BOTH
    assert {each.status for each in checked(text)} <= {"pass", "other"}


@pytest.mark.parametrize(
    "text",
    [
        "Code;Bore\nRKU 65;8\nLUBU 65;12",
        "Code;Weight (g)\nRKU 65;900\nLUBU 65;12",
        "No.;Code\n3;RKU 65\n7;LUBU 65",
        "10;RKU 65\n20;LUBU 65",
        "10,RKU 65\n20,LUBU 65",
        "Rif.;Codice\n10;RKU 65\n20;LUBU 65",
        "Volgnummer;Code\n1;RKU 65\n2;LUBU 65",
        "RKU 65;75.50\nLUBU 65;13.00",
        "Code;Amount\nRKU 65;300.00\nLUBU 65;27.00",
        "Code;Amount\nRKU 65;300\nLUBU 65;27.5",
        "Code;Amount (EUR)\nRKU 65;300\nLUBU 65;27",
        "Code;Pack size\nRKU 65;10\nLUBU 65;5",
    ],
)
def test_other_numbers_are_no_quantities(text):
    assert [line.quantity for line in read(text).lines] == ["1?", "1?"]


@pytest.mark.parametrize(
    "text",
    [
        "Code;Qty;Unit\nGU 35 MT 2000 SB;5;m",
        "Code;Qty;Unit\nGU 35 MT;4;m",
        "Code;Qty;Unit\nRKU 65;4;m",
        "Code;Qty;Unit\nLM8UU;2;pack",
        "Code;Qty\nLM8UU (12 pcs);1",
        "Code;Qty;Length (mm)\nGU 35 MT 2000 SB;2;1240",
        "Code,Qty\nRKU 65,1,200",
        "Code,Qty\nGU 35 MT 1,200,4",
        "Code;Qty\nRKU 65;02.01.2026",
        "Code;Qty\nRKU 65;46085",
        "Code;Qty;Einh.\nGU 35 MT 2000 SB;5;Meter",
        "Code;Metres\nGU 35 MT 2000 SB;5",
        "GU 35 MT 2000 SB,5,m",
        "Code;Qty;Total length (mm)\nGU 35 MT SB;2;2480",
        "Code;Description;Qty\nRKU 55;stainless version;4",
        "Code;Description;Qty\nLM8UU;pack of 12;1",
        "Code;Description;Qty\nLM8UU;Printed holder;4",
        "Code;Manufacturer;Qty\nLM8UU;Acme;4",
        "RKU 65;=2*2",
        "Name;Type;Qty\nHolder;LM8UU;4",
        "Part;Qty;Note\nM6 washer;4;RKU 65",
    ],
)
def test_a_doubtful_row_is_never_valid(text):
    assert (len(checked(text)), valid(text)) == (1, [])


@pytest.mark.parametrize(
    ("rows", "kind", "quantity", "length"),
    [
        ("Part;Size;Qty\nSmooth rod;8 x 320 mm;2", "shaft", 2, 320),
        ("Part;Length (m);Qty\nGT2 belt;1,5;2", "belt", 2, 1500),
        ("Part;Length;Qty\n;cm;\nLead screw Tr8x2;35;1", "lead-screw", 1, 350),
        ("Part;Qty\nGT2 belt;5 m", "belt", 1, 5000),
        ("Part;Qty\nGT2 belt;~3mt in all", "belt", 1, 3000),
        ("Part;Qty\nGT2 pulley;3 (X and Y)", "pulley", 3, None),
        ("'Smooth rod, 8 x 320 mm',  2\n'Nut M3',  8", "shaft", 2, 320),
        ("## MGN12 rails\n\n| Axis | Qty | Length |\n|-|-|-|\n| Y | 2 | 450 mm |", "profile-rail", 2, 450),
        ("2 x Zahnriemen T5, 1,5 m", "belt", 2, 1500),
        ("Courroie GT2, 2,5 m", "belt", 1, 2500),
        ("2 x GT2 pulley, 20, 5 mm bore", "pulley", 2, None),
        ("Part,Qty,Notes\nRail,2,MGN12 400mm", "profile-rail", 2, 400),
        ("Part;Qty (m)\nGT2 belt;2.5", "belt", 1, 2500),
        ("Part;Qty\nSFU1605 L750 with nut;2 sets", "ball-screw", 2, 750),
        ("Item;Description;Qty\nY1;Linear rail MGN12, 400 mm;2", "profile-rail", 2, 400),
        (" 1|  | 1|  2 Smooth rod 8 x 345 mm\n  | 8|  |  8 Nut M3\n  |  |  |  4 Washer M3", "shaft", 2, 345),
    ],
)
def test_a_rows_cells_are_read_together(rows, kind, quantity, length):
    line = checked(rows)[0]
    assert (line.item.kind, line.quantity, line.item.length, line.status) == (kind, quantity, length, "choose")


def test_an_ambiguous_column_is_named_and_can_be_chosen():
    text = "Code;Qty;Qty\nRKU 65;4;12\nLUBU 65;2;15"
    assert (valid(text), read(text).is_doubtful) == (BOTH, True)
    assert "The column B (“Qty”) is taken as the quantity, not C (“Qty”)" in said(text)
    assert valid(text, quantity="c") == [(12, "RKU 65"), (15, "LUBU 65")]
    assert [line.quantity for line in read(text, quantity="none").lines] == ["1?", "1?"]
    assert "The column B is taken as the quantity, not C" in said("RKU 65;4;12\nLUBU 65;2;15")
    assert valid("Old;New;Qty\nRKU 55;RKU 65;4", part="New") == BOTH[:1]
    with pytest.raises(SheetError, match=r"No table has a column “Z”. There are “A: Code”"):
        read(text, part="Z")


def test_of_two_sheets_with_parts_the_first_is_read_and_the_other_named():
    data = workbook(Cover=[["Quotation"]], X=[["RKU 65", 4]], Y=[["LUBU 65", 2]])
    assert valid(data) == BOTH[:1]
    assert "There is linear motion on “Y” too" in said(data)
    assert valid(data, sheets=["X", "Y"]) == BOTH
    with pytest.raises(SheetError, match=r"no sheet “Z”.*It has “Cover”, “X” and “Y”"):
        read(data, sheets=["Z"])


def test_an_order_is_preferred_to_a_longer_price_list():
    prices = [["Code", "Price"], *([f"RKU {size}", 9.5] for size in (55, 65, 75, 95, 115))]
    assert valid(workbook(Prices=prices, Order=[["Code", "Qty"], ["RKU 65", 4]])) == BOTH[:1]


def test_one_decimal_spoils_only_its_own_line():
    assert [each.quantity for each in checked("RKU 55;2\nRKU 65;2,5")] == [2, None]


def test_an_option_in_its_own_column_goes_into_the_code():
    assert valid("Code;Option;Qty\nRKU 65;NX;4") == [(4, "RKU 65 NX")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("4 x RKU 65\n-----Original Message-----\n8 x RKU 65", "1 line is quoted from an earlier mail"),
        ("## Carriage (x3)\n- 2 x RKU 65", "Row 1 may count the lines below"),
        ("Code;Qty;Note\nRKU 65;4;stainless", "Row 2 has a note that may change the part"),
    ],
)
def test_a_doubt_is_said(text, words):
    assert words in said(text)


def test_a_hidden_column_is_not_read():
    def hide(sheet):
        sheet.column_dimensions["B"].hidden = True

    data = workbook(hide, List=[["Code", "Qty", "Qty"], ["RKU 65", 40, 4], ["LUBU 65", 20, 2]])
    assert valid(data) == BOTH
    assert "Hidden, and not read: column B" in said(data)


def test_a_workbooks_number_has_no_doubtful_decimal_mark():
    def three_decimals(sheet):
        sheet["B2"].number_format = sheet["C2"].number_format = "#,##0.000"

    data = workbook(three_decimals, List=[["Code", "Qty", "Length (m)"], ["GU 35 MT SB", 4, 1.245]])
    assert valid(data) == [(4, "GU 35 MT 1245 SB")]


MACHINE = [["Gantry", 2], ["Carriage", 3], ["RKU 65", 4], ["LUBU 65", 1], ["SAG 35", 5]]
DEPTHS = [0, 1, 2, 1, 0]


def grouped(sheet):
    for number, depth in enumerate(DEPTHS, 2):
        sheet.row_dimensions[number].outlineLevel = depth


def indented(sheet):
    for number, depth in enumerate(DEPTHS, 2):
        sheet.cell(number, 1).alignment = Alignment(indent=depth)


def with_column(heading, cells):
    return workbook(List=[[heading, "Part", "Qty"], *([cell, *row] for cell, row in zip(cells, MACHINE, strict=True))])


@pytest.mark.parametrize(
    "data",
    [
        with_column("Item", ["1", "1.1", "1.1.1", "1.2", "2"]),
        with_column("Pos", ["1.0", "1,1", "1.1.1.", "1,2", "2.0"]),
        with_column("Level", DEPTHS),
        with_column("Stufe", [".1", "..2", "...3", "..2", ".1"]),
        workbook(grouped, List=[["Part", "Qty"], *MACHINE]),
        workbook(indented, List=[["Part", "Qty"], *MACHINE]),
    ],
    ids=["positions", "positions as numbers", "levels", "dotted levels", "grouped", "indented"],
)
def test_parts_are_multiplied_by_their_assemblies(data):
    assert valid(data) == [(2 * 3 * 4, "RKU 65"), (2, "LUBU 65"), (5, "SAG 35")]
    assert valid(data, multiply=False) == [(4, "RKU 65"), (1, "LUBU 65"), (5, "SAG 35")]
    assert "multiplied by the quantity of the assembly" in said(data)


@pytest.mark.parametrize(
    "text", ["Pos;Part;Total qty\n1;Carriage;3\n1.1;RKU 65;4\n2;LUBU 65;2", "Pos;Part;Qty\n1;RKU 65;4\n1.1;LUBU 65;2"]
)
def test_totals_and_accessories_are_not_multiplied(text):
    assert valid(text) == BOTH


@pytest.mark.parametrize("count", ["0", "2 or 3"])
def test_the_parts_of_an_assembly_without_a_sure_count_need_mending(count):
    assert valid(f"Pos;Part;Qty\n1;Carriage;{count}\n1.1;RKU 65;4") == []


def test_a_struck_out_assembly_takes_its_parts_with_it():
    def strike(sheet):
        indented(sheet)
        sheet["A3"].font = Font(strike=True)

    data = workbook(strike, List=[["Part", "Qty"], *MACHINE])
    assert valid(data) == [(2, "LUBU 65"), (5, "SAG 35")]
    assert "Rows 3 and 4 are struck out" in said(data)


def test_a_long_paragraph_is_no_fault_and_its_order_is_found():
    chat = "Thank you for the visit to our works last week, which everyone here found very useful. " * 3
    lines = checked(f"{chat}We also need six FKU 75. {chat}\n{chat.replace('.', ',') * 2}")
    assert [(each.quantity, each.item.code) for each in lines if each.status != "other"] == [(6, "FKU 75")]


def test_a_long_description_is_judged_by_its_start():
    (line,) = checked(f"Part;Qty\nBall screw SFU1605, 750 mm long, {'machined to our drawing, ' * 20};2")
    assert (line.item.kind, line.item.length, line.quantity, line.status) == ("ball-screw", 750, 2, "choose")


def test_an_unknown_code_is_a_fault_only_among_codes():
    assert [each.status for each in checked("Hello\n4 x RKU 65\n2 x QQQ 12")] == ["other", "pass", "invalid"]
    assert [each.status for each in checked("9 x M6 washer\n4 x RKU 65\n2 x QQQ 12")] == ["other", "pass", "other"]


def test_the_quotation_has_makers_and_no_greeting():
    text = exports.as_quotation(checked("Dear Sir,\n4 x RKU 65\n20 x M6 washer\n1 x Tr8x4, 350 mm\nKind regards,\nAnn"))
    first, second = (line for line in text.splitlines() if " x " in line)
    assert first.startswith("4 x RKU 65 [Rollon (Nadella), ")
    assert second.startswith("1 x Tr8x4, 350 mm [Lead screw")
    assert not {"Dear", "Kind", "Ann", "washer"} & set(text.split())


def test_the_quotation_does_not_fill_in_a_look_alikes_name():
    assert "2 x SFU1204-4 [Ball screw" in exports.as_quotation(checked("2 x SFU1204-4"))


def test_a_saved_workbook_keeps_text_as_text_and_reads_back():
    lines = [Line("RKU 65", "4", "000104"), Line("MGN12 rail, 400 mm", "2", "=1+1"), Line("M6 washer", "20")]
    data = exports.as_xlsx(finished(checking(lines, CATALOGUE)), CATALOGUE)
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert [(cell.value, cell.data_type) for cell in (sheet["A2"], sheet["C2"], sheet["C3"])] == [
        (4, "n"),
        ("000104", "s"),
        ("=1+1", "s"),
    ]
    assert read(data).lines == lines


def test_remarks_stay_few_however_many_rows_they_concern():
    def hide(sheet):
        for number in range(2, 2002, 2):
            sheet.row_dimensions[number].hidden = True

    (remark,) = read(workbook(hide, List=[["Code", "Qty"], *[["RKU 65", 1]] * 2000])).remarks
    assert remark.startswith("Rows 2, 4, 6")
    assert "and 988 more are hidden" in remark


@pytest.mark.parametrize(
    ("make", "most", "why"),
    [
        (lambda n: "4 x RKU 65, 2 x LUBU 65\n" * (n // 2) + "RKU 65" * (n % 2), MAX_LINES, "at most 5000 lines"),
        (lambda n: "A title\n" * (n - 2) + "Code;Qty\nRKU 65;4", 20_000, "20.000 rows"),
        (lambda n: "Code;Qty" + ";x" * (n - 2) + "\nRKU 65;4", 200, "200 columns"),
        (lambda n: "4 x RKU 65".ljust(n, "\n"), 5_000_000, "5 MB"),
    ],
    ids=["lines", "rows", "columns", "size"],
)
def test_a_limit_from_both_sides(make, most, why):
    assert valid(make(most))[0] == BOTH[0]
    with pytest.raises(SheetError, match=why):
        read(make(most + 1))


def test_a_page_gets_a_long_reading_in_slices(monkeypatch):
    monkeypatch.setattr(jobs, "SLICE", 0)
    replies = [answer({"do": "read", "text": "4 x RKU 65\n" * 20}, CATALOGUE)]
    while "progress" in replies[-1]:
        replies.append(answer({"do": "read", "more": True}, CATALOGUE))
    progress = [reply["progress"] for reply in replies[:-1]]
    assert len(progress) >= 20
    assert progress == sorted(progress)
    assert replies[-1]["lines"] == [{"code": "RKU 65", "quantity": "4", "note": ""}] * 20


CELLS = [
    *("Code", "Qty", "Part", "Length (mm)", "Unit", "Pos", "Level", "Amount", "Note", "Total qty", "No.", "Size"),
    *("RKU 65", "GU 35 MT", "LM8UU", "GT2 belt", "M6 washer", "4 x RKU 66", "QQQ 1", "**a**", "~~b~~", "---"),
    *("", "", "", "1", "2", "1.1", "0", "1.000", "4,5", "9" * 30, "²", "٣", "m", "5 m", "1e400", "-", "{a|b}", '"'),
]


@pytest.mark.parametrize("seed", range(4))
def test_any_table_gives_lines_or_a_refusal(seed):
    chance = random.Random(seed)
    for _ in range(250):
        width, separator = chance.randint(1, 5), chance.choice([",", ";", "\t", "|", "   "])
        rows = (chance.choices(CELLS, k=chance.choice([1, width, width])) for _ in range(chance.randint(1, 7)))
        try:
            reading = read("\n".join(map(separator.join, rows)))
        except SheetError:
            continue
        lines = finished(checking(reading.lines, CATALOGUE))
        assert len(list(map(exports.as_json, lines, reading.texts))) == len(reading.lines) > 0
