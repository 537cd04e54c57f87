"""``raceway list``."""

import json
from pathlib import Path

import openpyxl
import pytest


def test_a_sound_list_is_explained_and_written_as_csv(raceway):
    ran = raceway("list", "-", "--csv", "out.csv", "--decimal-comma", stdin=b"Order 7\nQty;Code\n4;rku65\n")
    assert ran.code == 0
    assert "4 x RKU 65: Valid code" in ran.out
    assert "taken as a title" in ran.err
    assert Path("out.csv").read_text("utf-8-sig").splitlines()[1].startswith('4;"RKU 65";')


def test_a_bad_line_exits_with_1_and_a_bad_file_with_2(raceway):
    assert raceway("list", "-", stdin=b"RKU 65\nRKU 66").code == 1
    assert raceway("list", "-", stdin=b"%PDF")[::2] == (
        2,
        "raceway: This is a PDF. Save the table as CSV or as xlsx.\n",
    )
    assert "Cannot read" in raceway("list", "none.csv").err


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (b"Hello,\n4 x RKU 65\n20 x M6 washer\n2 x QQQ 12", 0),
        (b"4 x RKU 65\n2 x QQQ 12", 1),
        (b"4 x RKU 65\n1 x SFU1605 L750", 1),
        (b"4 x RKU 65\n2 x 6204-2RS", 1),
        (b"4 x RKU 65\n2 x 6204-2RS ball bearing", 0),
        (b"FS 62 MT", 1),
        (b"Kind regards", 1),
    ],
)
def test_other_lines_are_no_fault_but_something_must_be_valid(raceway, text, code):
    assert raceway("list", "-", stdin=text).code == code


def test_json(raceway):
    ran = raceway("list", "-", "--json", stdin=b"Hello,\n2 x gu35mt 960 sb\n1 x Tr8x4 lead screw, 350mm\nRKU 65")
    keys = ("text", "quantity", "length", "kind", "status", "part", "code")
    reply = json.loads(ran.out)
    assert [tuple(line[key] for key in keys) for line in reply["lines"]] == [
        ("Hello,", None, None, "other", "other", None, None),
        ("2 x gu35mt 960 sb", 2, 960, "rail", "pass", "GU 35 MT", "GU 35 MT 960 SB"),
        ("1 x Tr8x4 lead screw, 350mm", 1, 350, "lead-screw", "incomplete", None, None),
        ("RKU 65", 1, None, "roller", "pass", "RKU 65", "RKU 65"),
    ]
    assert reply["remarks"] == ["1 line has no quantity: “1?” marks that 1 is taken."]


def test_a_column_can_be_chosen_and_the_list_saved_as_a_workbook(raceway):
    ran = raceway("list", "-", "--quantity-column", "Spare", "--xlsx", "out.xlsx", stdin=b"Code;Qty;Spare\nRKU 65;4;1")
    assert (ran.code, [cell.value for cell in openpyxl.load_workbook("out.xlsx").active[2][:2]]) == (0, [1, "RKU 65"])
    assert "Cannot write" in raceway("list", "out.xlsx", "--csv", "no/such.csv").err


@pytest.mark.parametrize("flag", ["--csv", "--xlsx"])
@pytest.mark.parametrize("out", ["list.csv", "./list.csv", "link.csv"])
def test_saving_never_overwrites_the_file_that_was_read(raceway, flag, out):
    Path("list.csv").write_text("4 x RKU 65")
    Path("link.csv").hardlink_to("list.csv")
    ran = raceway("list", "list.csv", flag, out)
    assert (ran.code, Path("list.csv").read_text()) == (2, "4 x RKU 65")
    assert "the file that is being read" in ran.err
