"""A price is taken only where it is clear how much it is for. Every row is made up."""

import pytest

from calc_core.catalogue.offers import money
from raceway.cli import main


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Pack price;Pack size", "14,50;10"),
        ("Box price;Box qty;Unit", "2,90;2;box"),
        ("Packungspreis;Inhalt", "14,50;10 Stk"),
        ("Prix du lot;Lot", "14,50;10"),
        ("Prezzo confezione;Pezzi", "14,50;10"),
        ("Precio caja;Uds", "14,50;10"),
        ("Preis pro VPE;PE;VPE", "14,50;1;10"),
        ("Price per box of 10", "14,50"),
        ("Preis 10er-Pack", "14,50"),
        ("Pack price;Pack size;Unit price", "13,00;10;1,45"),
        ("Price;Unit", "14,50;box of 10"),
        ("Price;UoM", "145,00;C"),
        ("Price/C", "145,00"),
        ("Preis;per", "145,00;%"),
        ("Preis %", "145,00"),
        ("Preis %;Preis", "80;1,45"),
        ("Prix au cent", "145,00"),
        ("Prix le cent", "145,00"),
        ("Prix au mille", "1450,00"),
        ("Prezzo x 100", "145,00"),
        ("Price;Per quantity", "145,00;100"),
        ("Prix;Qté de base", "145,00;100"),
        ("Prezzo;Moltiplicatore", "145,00;100"),
        ("Preis ab 10;Preis ab 1", "1,30;1,45"),
        ("Price 100+;Price 10-99;Price 1-9", "1,20;1,30;1,45"),
        ("Price 10 pcs;Price 1 pc", "13,00;1,45"),
        ("Price;PE;Note", "145,00;100;per 100"),
        ("Price;Packaging;MOQ;Stock qty", "1,45;box of 10;100;100"),
        ("Price;Weight unit;Dimension unit;Flag", "1,45;kg;m;N"),
        ("Price;Note", "1,45;10 pcs in stock, as per 2031 list"),
        ("Preis m. MwSt", "1,45"),
    ],
)
def test_the_price_of_one_piece(desk, headings, cells):
    desk.take(f"Code;{headings}\nLM8UU;{cells}\n")
    assert desk.offers() == {"LM 8 UU": {"price": 1.45}}


@pytest.mark.parametrize("code", ["GU 35 MT", "GU 35 MT 2000 SB"])
@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Prix au mètre", "66"),
        ("Prix du mètre", "66"),
        ("Metre price", "66"),
        ("Preis (lfm)", "66"),
        ("Price;Basis-ME", "66;m"),
        ("Price;Yksikkö", "66;MTR"),
        ("Price/m;Description", "66;GU 35 MT 2000 SB"),
    ],
)
def test_the_price_of_a_metre(desk, code, headings, cells):
    desk.take(f"Code;{headings}\n{code};{cells}\n")
    assert desk.offers() == {code: {"price": 66, "per": "metre"}}


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Code;Pack price\nLM8UU;14,50", "nothing says how many"),
        ("Code;Pack price;Pack size\nLM8UU;14,50;", "nothing says how many"),
        ("Code;Price;Sold as\nLM8UU;14,50;box", "not per “box”"),
        ("Code;Prix au kg\nLM8UU;14,50", "not per “kg”"),
        ("Code;Price increase %\nLM8UU;4", "percentage"),
        ("Code;Price;Note\nLM8UU;145;per 100", "The row says “per 100”"),
        ("Code;Price;Note\nLM8UU;145;je 25 Stk", "The row says"),
        ("Code;Price;Note\nLM8UU;145;Preis/100 St.", "The row says"),
        ("Code;Price;Note\nLM8UU;145;prix par boîte", "The row says"),
        ("Code;Description;Price;Unit\nLM8UU;pack of 10;14,50;pcs", "The row says"),
        ("Code;Bezeichnung;Preis\nLM8UU;Linearlager 10er Pack;14,50", "The row says"),
        ("Code;Name;Price\nLM8UU;Bearing (12 pcs);14,50", "The row says"),
        ("Code;Price;Note\nGU 35 MT 2000 SB;66;price per metre", "The row says"),
        ("Code;Price;Qty\nLM8UU;145;100", "add --column per=C"),
        ("Preise je Meter\nCode;Preis\nGU 35 MT 2000 SB;66", "Row 1 says"),
        ("Code;Description;Price\nRKU 65;RKU 65 NX stainless;130", "RKU 65 or of RKU 65 NX"),
        ("Code;Description;Price\nRKU 65;Rolle RKU65NX;130", "RKU 65 or of RKU 65 NX"),
    ],
)
def test_a_price_in_doubt_is_refused(desk, table, words):
    [fault] = desk.refusal(table).values()
    assert words in fault


def test_the_user_can_settle_a_doubt(desk):
    desk.take("Code;Price;Note\nLM8UU;1,45;pack of 10\n", columns={"per": ""})
    desk.take("Code;Price;Per;Remark\nLM12UU;2;piece;pack of 10\n")
    assert desk.offers() == {"LM 8 UU": {"price": 1.45}, "LM 12 UU": {"price": 2}}


def test_a_row_in_doubt_can_be_mended_in_the_skipped_file(desk):
    desk.take("Code;Price;Note\nRKU 65;75;\nLM8UU;145;per 100\n", skip_unknown=True)
    desk.take((desk.root / "table-skipped.csv").read_text("utf-8").replace('"', "").replace("145;per 100", "1,45;"))
    assert desk.offers()["LM 8 UU"] == {"price": 1.45}


def test_a_figure_per_metre_is_no_doubt(desk):
    desk.take(
        "Code;Price;Description\nGU 35 MT 2000 SB;132;GU 35 MT 2000 SB rail, 3.4 kg per metre, mass per m, pour 25\n"
    )
    assert desk.offers() == {"GU 35 MT 2000 SB": {"price": 132}}


def test_a_footer_holds_as_a_title_does_and_a_line_between_the_rows_is_a_doubt(desk):
    desk.take("Code;Preis\nLM8UU;145\n\nPreise je 100 Stück\n")
    assert desk.offers() == {"LM 8 UU": {"price": 1.45}}
    assert list(desk.refusal("Code;Preis\nRKU 65;75\nPreise je 100 Stück\nLM8UU;145\n")) == ["B2", "B4"]


def test_the_names_of_sap_fields(desk):
    desk.take("MATNR;MAKTX;NETPR;WAERS;PEINH;MEINS\n000104;LM8UU;145,00;EUR;100;ST\n")
    assert desk.offers() == {"LM 8 UU": {"stock": "000104", "price": 1.45}}


def test_each_table_of_a_sheet_has_its_own_headings(desk):
    first = "Liste 2031\nCode;Preis;Gewicht\nRKU 65;75,00;1,2\n\n"
    desk.take(f"{first}Buchsen\nGewicht;Typ;Preis je 100\n0,02;LM8UU;145\nPart;Rated thrust (N)\nRS4-20-4;333\n")
    assert desk.offers() == {"RKU 65": {"price": 75}, "LM 8 UU": {"price": 1.45}}
    assert list(desk.figures().values()) == [333]
    assert list(desk.refusal(f"{first}Preise je 100 Stück\nTyp;Preis\nLM8UU;145\n")) == ["B3", "B7"]
    assert "currency" in desk.refusal(f"{first}Preise in CHF\nTyp;Preis\nLM8UU;1,45\n")["5"]


def test_an_import_that_would_skip_every_row_is_refused(desk, capsys):
    file, before = desk.file("Code,Price\n6204,1\nRKU 65,0\n"), desk.files()
    assert main(["import", "--edition", str(desk.folder), str(file), "--skip-unknown"]) == 2
    assert "No row can be taken." in capsys.readouterr().err
    assert desk.files() == before
    assert not list(desk.root.glob("*skipped*"))


def test_an_erased_price_is_pointed_out(desk):
    desk.take("Code,Price\nRKU 65,75\n")
    assert "The earlier price is erased for RKU 65" in desk.take("Code,Price\nRKU 65,call\n")


@pytest.mark.parametrize(
    ("amount", "shown"), [(1.2345, "1.2345"), (0.01234, "0.01234"), (75, "75.00"), (1.1 + 2.2, "3.30"), (0.5, "0.50")]
)
def test_a_price_shows_the_decimals_that_it_has(desk, amount, shown):
    assert money(amount, desk.catalogue) == f"{shown}\u00a0EUR"
