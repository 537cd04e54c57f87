"""Price lists as ERP systems export them. The layouts follow theirs; every row is made up."""

from pathlib import Path

import pytest
from openpyxl import Workbook
from openpyxl.styles import Font

from raceway.cli import main

SAMPLES = Path(__file__).parents[1] / "core" / "parts_list" / "samples" / "files"
BUSHING, RAIL = {"stock": "70011", "price": 1.45}, {"stock": "70012", "price": 66, "per": "metre"}


def test_the_german_sample(desk):
    said = desk.take(SAMPLES / "prices-german.csv")
    assert desk.offers() == {
        "LM 8 UU": {"stock": "70011", "price": 1.45, "lead_time": "3 Tage"},
        "LM 20 UU": {"stock": "70012", "price": 4.6, "lead_time": "5 Tage"},
    }
    assert "the stock number from “Artikelnummer”, the code from “Bezeichnung”" in said


def test_the_strict_sample(desk):
    desk.take(SAMPLES / "prices-strict.xlsx")
    assert desk.offers() == {"RKU 65": {"price": 75}, "LUBU 65": {"price": 13.5}}


def test_the_struck_out_sample(desk):
    assert "“95” is struck out" in desk.take(SAMPLES / "prices-struck-out.xlsx")
    assert desk.offers()["RKU 65"] == {"price": 100}


EXPORTS = {
    "sap": "Preisliste;;;Stand 03.2031\n\nMaterial;Materialkurztext;Warengruppe;Standardpreis;VK-Preis;Währg;PE;BME\n"
    "70011;Linearkugellager LM8UU;L1;61,00;145,00;EUR;100;ST\n70012;GU 35 MT;L2;30,00;66,00;EUR;1;M\n*;;;91,00;211,00",
    "sap list": "-----------\n|Material|Description|Price|per|BUn|\n|---------|\n|70011|LM8UU|1.450,00|1.000|PC|\n"
    "|70012|GU 35 MT|66,00|1|M|\n-----------\n",
    "sap conditions": "Material;Short Text;Amount;Unit;per;UoM\n70011;LM8UU;145,00;EUR;100;PC\n"
    "70012;GU 35 MT;66,00;EUR;1;M",
    "two years": "SKU;Name;Preisliste 2030;Preisliste 2031;ME\n70011;[70011] LM8UU;1,4;1,45;St\n70012;GU 35 MT;60;66;m",
    "business central": "No.,Description,Type,Inventory,Base Unit of Measure,Unit Cost,Unit Price,Price Includes VAT,"
    "Vendor No.\n70011,LM8UU linear bearing,Inventory,5,PCS,0.61,1.45,No,V1\n70012,GU 35 MT,Inventory,0,M,30,66,No,V1",
    "odoo": '"Internal Reference","Name","Cost","Sales Price","Unit of Measure","Weight","Width"\n'
    '"70011","LM8UU","0.61","1.45","Units","0.1","3"\n"70012","GU 35 MT","30.0","66.0","m","3","3"\n',
    "sage": "Réf. article;Désignation;Famille;Prix d'achat;Prix de vente TTC;Prix de vente HT;Unité de vente\n"
    "70011;Douille à billes LM8UU;A;0,61;1,74;1,45;Pièce\n70012;GU 35 MT;B;30;79,20;66;ml\nTotal;;;30,61;80,94;67,45;",
    "italian": "Cod. art.;Descrizione;U.M.;Costo;Prezzo di listino;Sconto\n70011;LM8UU;PZ;0,61;€ 1,45;5%\n"
    "70012;GU 35 MT;MT;30;€ 66,00;5%\n;Totale;;30,61;67,45",
    "spanish": "Código;Descripción;Ud.;Precio de coste;Precio con IVA;Precio sin IVA\n70011;LM8UU;uds;0,61;1,75;1,45\n"
    "70012;GU 35 MT;metro;30;79,86;66",
    "codes under the stock number's heading": "Artikel-Nr.;Lagernr.;Nettopreis;Einheit\nLM8UU;70011;1,45;Stk.\n"
    "GU 35 MT;70012;66;lfm",
    "groups and repeated headings": "Art.-Nr.;Typ;Preis;ME\nKugelbuchsen\n70011;LM8UU;1,45;St\nZwischensumme;;1,45\n"
    "Art.-Nr.;Typ;Preis;ME\nSchienen\n70012;GU 35 MT;66;m\n",
    "empty and repeated headings": "Pos.;SKU;;Code;Price;Price;Prize;Per;\n1;70011;x;LM8UU;1.45;9;a;;\n"
    "2;70012;y;GU 35 MT;66;9;b;m;note",
    "headings in two rows": "SKU;Code;Preis;;ME\n;;brutto;netto;\n70011;LM8UU;1,73;1,45;St\n70012;GU 35 MT;78,54;66;m",
    "a report's own head": "Artikel;alle;Preis;netto\nArtikel;Text;Gruppe;Preis;ME\n70011;LM8UU;A;1,45;St\n"
    "70012;GU 35 MT;B;66;m",
    "two currencies": "SKU;Code;Price USD;Price EUR;Per\n70011;LM8UU;1.6;1.45;\n70012;GU 35 MT;73;66;m",
    "an unknown heading of the codes": "SKU;Tuote;Price;Per\n70011;LM8UU;1.45;\n70012;GU 35 MT;66;m",
}


@pytest.mark.parametrize("system", EXPORTS)
def test_an_export_is_taken_as_it_comes(desk, system):
    desk.take(EXPORTS[system])
    assert desk.offers() == {"LM 8 UU": BUSHING, "GU 35 MT": RAIL}


@pytest.mark.parametrize(
    ("table", "price"),
    [
        ("Code;Price per 100\nLM8UU;123.45", 1.2345),
        ("Code;Preis/1.000 St.\nLM8UU;12,34", 0.01234),
        ("Code;VK netto €/100\nLM8UU;145", 1.45),
        ("Code;Prix HT (les 100 pièces)\nLM8UU;145", 1.45),
        ("Code;Precio por mil\nLM8UU;145", 0.145),
        ("Code;Price\n;EUR/100\nLM8UU;145", 1.45),
        ("Code;Price\nLM8UU;145 €/100 pcs", 1.45),
        ("Code;Price;Price unit\nLM8UU;145;per 100 pcs", 1.45),
        ("Code;Preis/PE;PE\nLM8UU;145;100", 1.45),
        ("Code;Preis;PE\nLM8UU;1,45;1,000", 1.45),
        ("Code;Preis;VPE\nLM8UU;1,45;100", 1.45),
        ("Code;Preis ab 100\nLM8UU;1,45", 1.45),
        ("Alle Preise je 100 Stück\nCode;Preis\nLM8UU;145", 1.45),
        ("Code;Preis % St.\nLM8UU;145", 1.45),
        ("Code;P.U. HT\nLM8UU;1,45", 1.45),
        ("Code;Price w/o 19 % VAT\nLM8UU;1,45", 1.45),
        ("Code;Preis gültig ab 1.1.2031\nLM8UU;1,45", 1.45),
        ("Code;Meterpreis\nGU 35 MT;66", 66),
        ("Code;Prezzo al metro\nGU 35 MT;66", 66),
        ("Code;Preis;PE;ME\nGU 35 MT;6612,5;100;m", 66.125),
        ("Code;Preis;PE;ME\nGU 35 MT;6,6;100;mm", 66),
    ],
)
def test_a_price_is_stored_for_one_piece_or_one_metre(desk, table, price):
    desk.take(table)
    [(code, offer)] = desk.offers().items()
    assert offer == {"price": price, **({"per": "metre"} if code == "GU 35 MT" else {})}


def test_a_column_that_looks_like_a_price_unit_is_pointed_out(desk):
    table = "Code;Preis;Kerroin\nLM8UU;145;100\n"
    assert "add --column per=C" in desk.take(table)
    desk.take(table, columns={"per": "C"})
    assert desk.offers()["LM 8 UU"] == {"price": 1.45}


def test_on_request_in_five_languages(desk):
    words = ["POA", "auf Anfrage", "Sur demande", "su richiesta", "a consultar"]
    desk.take("Code;SKU;Price\n" + "".join(f"GU 35 MT {960 + at} SB;S{at};{word}\n" for at, word in enumerate(words)))
    assert list(desk.offers().values()) == [{"stock": f"S{at}"} for at in range(5)]


def test_the_choice_among_prices_is_told_and_can_be_changed(desk):
    table = "Code;Einkaufspreis;Bruttopreis;Listenpreis;Nettopreis\nRKU 65;40;119;100;80\n"
    assert "taken from “Listenpreis”. For “Nettopreis”, add --column price=E" in desk.take(table)
    assert desk.offers()["RKU 65"] == {"price": 100}
    for name, price in (("E", 80), ("einkaufspreis", 40)):
        desk.take(table, columns={"price": name})
        assert desk.offers()["RKU 65"] == {"price": price}
    assert "No column is headed “VK”" in desk.refusal(table, columns={"price": "VK"})["1"]


def test_a_cost_is_never_taken_unasked_and_a_gross_price_never_in_silence(desk):
    assert "“Unit cost” seems to be a cost" in desk.take("Code;SKU;Unit cost\nRKU 65;A;40\n")
    assert desk.offers()["RKU 65"] == {"stock": "A"}
    assert "seems to be a gross price" in desk.take("Code;Price incl. VAT\nRKU 65;119\n")


def test_columns_in_any_language_can_be_named(desk):
    table = desk.file("Hinnasto\nNumero;Tuote;Hinta\n007;RKU 65;75\n")
    for names in (["stock=Numero", "code=Tuote", "price=Hinta"], ["stock=A", "code=b", "price=C"]):
        options = [word for name in names for word in ("--column", name)]
        assert main(["import", "--edition", str(desk.folder), "--replace", str(table), *options]) == 0
        assert desk.offers() == {"RKU 65": {"stock": "007", "price": 75}}


def test_a_table_without_headings_loses_no_row(desk):
    desk.take("RKU 65;75\nRKU 55;60\n", columns={"code": "A", "price": "B"})
    assert desk.offers() == {"RKU 65": {"price": 75}, "RKU 55": {"price": 60}}


def test_a_count_of_rows_or_a_steel_is_no_stock_number(desk):
    desk.take("No.;Material;Code;Price\n1;100Cr6;RKU 65;75\n2;C45;RKU 55;60\n")
    assert desk.offers() == {"RKU 65": {"price": 75}, "RKU 55": {"price": 60}}


def test_a_lead_time_takes_its_unit_from_the_heading_or_is_left(desk):
    assert "numbers with no unit" in desk.take("Code,Price,Customer Lead Time\nRKU 65,75.5,3\n")
    assert desk.offers()["RKU 65"] == {"price": 75.5}
    desk.take("Code;Lieferzeit in Tagen\nRKU 65;3\nRKU 55;1\n")
    assert [offer["lead_time"] for offer in desk.offers().values()] == ["3 Tage", "1 Tag"]


def test_words_round_a_code_are_dropped_only_where_they_say_what_it_is(desk):
    sure = {
        "Linearlager LM8UU": "LM 8 UU",
        "HIWIN HGR20R1000C, linear rail": "HGR20R1000C",
        "Führungswagen HGH20CAZ0C": "HGH20CAZ0C",
        "GU 35 MT SB, length 1240 mm": "GU 35 MT 1240 SB",
    }
    unsure = ["Holder for LM12UU", "LM12UU Halter", "LM12UU (10 pcs)", "Schiene HGH25CAZ0C", "LM12UU stainless"]
    unsure += ["HIWIN LM12UU", "Linear bearing block LM12UU", "LM12UU, used", "NK 12 Halterung"]
    said = desk.take("Name;Price\n" + "".join(f"{name};5\n" for name in (*sure, *unsure)), skip_unknown=True)
    assert list(desk.offers()) == list(sure.values())
    assert "“Linearlager LM8UU” is taken for LM 8 UU, and 3 more alike" in said


def test_what_is_hidden_or_struck_out_is_left_with_a_remark(desk):
    book = Workbook()
    sheet = book.active
    sheet.append(["Code", "Sales price", "Price", "PE"])
    for code in ("RKU 55", "RKU 65", "RKU 75", "RKU 95"):
        sheet.append([code, 1, 7500, 100])
    sheet.row_dimensions[2].hidden = sheet.column_dimensions["B"].hidden = sheet.column_dimensions["D"].hidden = True
    sheet["A4"].font = sheet["C5"].font = Font(strike=True)
    desk.take("Code,SKU,Price\nRKU 95,S,9\n")
    said = desk.take(book)
    assert desk.offers() == {"RKU 95": {"stock": "S"}, "RKU 65": {"price": 75}}
    for words in ("as hidden: row 2", "as struck out: row 4", "“7500” is struck out", "passed over: “Sales price”"):
        assert words in said


def test_a_price_that_its_format_rounds_is_kept_whole_with_a_note(desk):
    book = Workbook()
    for row in (["Code", "Price"], ["RKU 65", 75.126]):
        book.active.append(row)
    book.active["B2"].number_format = "0.00"
    assert "holds 75.126 and shows 75.13" in desk.take(book)
    assert desk.offers()["RKU 65"] == {"price": 75.126}


def test_a_sheet_can_be_named(desk):
    book = Workbook()
    for title, price in (("2030", 70), ("2031", 75)):
        sheet = book.create_sheet(title)
        for row in (["Code", "Price"], ["RKU 65", price]):
            sheet.append(row)
    assert "--sheet" in desk.refusal(book)["A2"]
    assert "There are “2030” and “2031”" in desk.refusal(book, sheets=["2032"])[""]
    desk.take(book, sheets=["2031"])
    assert desk.offers()["RKU 65"] == {"price": 75}
