"""``--skip-unknown``, short refusals, progress, and an import that fails half way."""

import csv
import io
import os
import shutil
from pathlib import Path

import pytest
from openpyxl import load_workbook

from raceway.cli import main
from raceway.importing.progress import Progress

SAMPLE = Path(__file__).parents[1] / "core" / "parts_list" / "samples" / "files" / "prices-unknown-row.csv"


def run(desk, *words):
    return main(["import", "--edition", str(desk.folder), *map(str, words)])


def rows_of(path):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))


def test_the_sample_with_an_unknown_row(desk, capsys):
    file = shutil.copy(SAMPLE, desk.root / "erp.csv")
    assert run(desk, file) == 2
    assert "--skip-unknown" in capsys.readouterr().err
    assert run(desk, file, "--skip-unknown") == 0
    assert desk.offers() == {"LM 8 UU": {"price": 1.35}, "LM 12 UU": {"price": 2.2}}
    assert (
        f"Skipped 1 row: 1 with a code that is not known. See {desk.root / 'erp-skipped.csv'}"
        in capsys.readouterr().out
    )
    [headings, (number, reason, *row)] = rows_of(desk.root / "erp-skipped.csv")
    assert (headings[2:], number, row) == (["Code", "Price (EUR)"], "4", ["6204-2RS", "3.75"])
    assert "any family" in reason


def test_a_skipped_row_keeps_the_columns_that_are_not_read(desk):
    table = "Group,Code,Shelf,Price,Note,Buyer\nBearings,6204,,3.75,two words,Ann\nRollers,RKU 65,,75,,Ann\n"
    desk.take(table, skip_unknown=True)
    assert rows_of(desk.root / "table-skipped.csv")[1][2:] == ["Bearings", "6204", "", "3.75", "two words", "Ann"]


def test_no_file_is_overwritten_and_none_is_put_in_the_edition(desk, capsys):
    file, mine = shutil.copy(SAMPLE, desk.folder / "erp.csv"), desk.file("mine", "erp-skipped.csv")
    assert run(desk, file, "--skip-unknown") == 0
    assert (desk.root / "erp-skipped-2.csv").exists()
    for out in (file, mine, desk.folder / "rest.csv", desk.root / "no folder" / "rest.csv"):
        assert run(desk, file, "--skip-unknown", "--skipped", out) == 2
    assert (mine.read_text(), file.read_bytes()) == ("mine", SAMPLE.read_bytes())
    assert sorted(desk.files()) == ["edition.toml", "erp.csv", "offers.json"]


def test_skipped_rows_stay_text_and_can_be_mended_and_imported(desk):
    table = "Code,SKU,Price\n=1+1,007,5\nRKU 66,008,6.5\nRKU 55,009,4\n"
    desk.take(table, skip_unknown=True, skipped=desk.root / "rest.xlsx")
    cells = load_workbook(desk.root / "rest.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in cells[2:4]] == [("=1+1", "s"), ("007", "s")]
    desk.take(table, skip_unknown=True)
    rest = desk.root / "table-skipped.csv"
    assert rows_of(rest)[1][2] == "'=1+1"
    desk.take(rest.read_text("utf-8").replace('"RKU 66"', "RKU 65"), skip_unknown=True)
    assert desk.offers() == {"RKU 55": {"stock": "009", "price": 4}, "RKU 65": {"stock": "008", "price": 6.5}}


def test_a_known_code_with_a_fault_keeps_its_earlier_offer(desk):
    desk.take("Code,SKU,Price\nRKU 55,A,1\nRKU 65,B,2\nRKU 75,C,3\n")
    rows = ["RKU 55,A,0", "RKU 65,B,20", "rku65,B,21", "RKU 95,C,4", "FKU 55,D,5", "FKU 55,D,5", "FKU 65,E,6"]
    rows += ["FKU 75,E,7", "FKU 95,F,8", "FKU 95,F,x", "6204,G,9"]
    said = desk.take("\n".join(["Code,SKU,Price", *rows]), skip_unknown=True)
    assert {code: offer["price"] for code, offer in desk.offers().items()} == {
        "RKU 55": 1,
        "RKU 65": 2,
        "RKU 75": 3,
        "FKU 55": 5,
    }
    assert "Skipped 9 rows: 1 with a code that is not known, 8 with a fault." in said
    assert [int(row[0]) for row in rows_of(desk.root / "table-skipped.csv")[1:]] == [2, 3, 4, 5, 8, 9, 10, 11, 12]


def test_stock_numbers_can_be_swapped_but_not_pushed_on_to_a_code_that_keeps_its_own(desk):
    desk.take("Code,SKU\nRKU 55,A\nRKU 65,B\nRKU 75,C\n")
    desk.take("Code,SKU\nRKU 55,B\nRKU 65,A\n")
    before = desk.offers()
    assert [offer["stock"] for offer in before.values()] == ["B", "A", "C"]
    assert "2 with a fault" in desk.take("Code,SKU\nRKU 55,A\nRKU 65,C\nRKU 95,D\n", skip_unknown=True)
    assert desk.offers() == before | {"RKU 95": {"stock": "D"}}


def test_a_fault_of_the_whole_table_is_never_skipped(desk):
    desk.take("Code,Price\nRKU 65,5\n")
    assert "currency" in desk.refusal("Code,Price (USD)\nRKU 65,6\n6204,1\n", skip_unknown=True)["B1"]
    assert "any family" in desk.refusal("Code,Price\n6204,1\n", skip_unknown=True, replace=True)["A2"]
    assert "Nearest" in desk.refusal("Part,Rated thrust (N)\nRS4-21-4,420\n", skip_unknown=True)["A2"]
    assert not list(desk.root.glob("*skipped*"))


def test_a_refusal_is_a_few_lines_however_many_rows_are_wrong(desk, capsys):
    assert run(desk, desk.file("Code,Price\n" + "".join(f"DIN 912 M8x{n},1\n" for n in range(8000)))) == 2
    lines = capsys.readouterr().err.splitlines()
    assert len(lines) <= 10
    assert any("50 %" in line for line in lines)
    assert lines[-1].startswith("8000 rows have a code that is not known. --skip-unknown")


def test_a_terminal_gets_one_moving_line():
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    progress = Progress(screen := Terminal())
    progress.start("Checking", 10_000)
    assert sum(progress.over(range(10_000))) == 49_995_000
    progress.clear()
    *steps, wiped, rest = screen.getvalue().split("\r")
    assert steps[1:4] == ["Checking: 0 %", "Checking: 5 %", "Checking: 10 %"]
    assert (wiped.strip(), rest) == ("", "")


@pytest.mark.parametrize(
    "error", [KeyboardInterrupt(), OSError(28, "No space left on device"), MemoryError()], ids=repr
)
@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_failure_while_writing_leaves_the_edition_as_it_was(desk, monkeypatch, error, step):
    desk.take("Code,Price\nRKU 65,5\n")
    before, real, calls = desk.files(), getattr(os, step), []

    def failing(*arguments):
        real(*arguments)
        calls.append(arguments)
        if len(calls) == 2:
            raise error

    monkeypatch.setattr(os, step, failing)
    files = desk.file("Code,Price\nRKU 65,6\n6204,1\n"), desk.file("Part,Rated thrust (N)\nRS4-20-4,400\n", "b.csv")
    assert run(desk, *files, "--supplier", "Made up", "--skip-unknown") in (2, 130)
    assert len(calls) >= 2
    assert desk.files() == before
    assert not list(desk.root.glob("*skipped*"))
