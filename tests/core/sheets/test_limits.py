"""Each limit from both sides."""

import struct
import tracemalloc

import pytest

from calc_core.sheets import markdown, text, workbook
from calc_core.sheets.rows import LIMITS, Limits, SheetError
from calc_core.sheets.work import finished
from support.workbooks import ods, ods_cell, ods_row, read, texts, unzipped, xlsx, xlsx_parts, zipped

ONE = "<row><c><v>1</v></c></row>"


def as_xlsx(*sheets, **more):
    def cell(words):
        return f'<c t="str"><v>{words}</v></c>' if words else "<c/>"

    return xlsx(*("".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows) for rows in sheets), **more)


def as_ods(*sheets, **more):
    return ods(*("".join(ods_row("".join(map(ods_cell, row))) for row in rows) for rows in sheets), **more)


def joined(separator, rows, form="{}"):
    return (
        "\n".join(separator + separator.join(map(form.format, row)) for row in rows)
        .replace("\n,", "\n")
        .removeprefix(",")
    )


READERS = {
    "xlsx": lambda rows, limits: read(as_xlsx(rows), limits)[0].rows,
    "ods": lambda rows, limits: read(as_ods(rows), limits)[0].rows,
    "csv": lambda rows, limits: finished(text.split_in_steps(joined(",", rows), ",", limits)),
    "quoted": lambda rows, limits: finished(text.split_in_steps(joined(",", rows, '"{}"'), ",", limits)),
    "markdown": lambda rows, limits: finished(markdown.rows_in_steps(joined("|", rows), limits)),
}


@pytest.mark.parametrize("kind", READERS)
@pytest.mark.parametrize(
    ("make", "most", "limits", "words"),
    [
        (lambda n: [[""] * (n - 1) + ["a"]], 200, LIMITS, "more than 200 columns"),
        (lambda n: [["a" * n]], 100_000, LIMITS, "more than 100000 characters"),
        (lambda n: [["a"]] * n, 30, Limits(cells=30), "more than 30 cells"),
        (lambda n: [[""] * 16 + ["a"]] * n, 10, Limits(cells=30), "more than 30 cells"),
        (lambda n: [["abc"]] * n, 10, Limits(characters=30), "more than 30 characters"),
    ],
)
def test_a_limit_of_every_reader(kind, make, most, limits, words):
    assert texts(READERS[kind](make(most), limits)) == make(most)
    with pytest.raises(SheetError, match=words):
        READERS[kind](make(most + 1), limits)


@pytest.mark.parametrize("kind", READERS)
def test_empty_columns_at_the_end_are_not_kept(kind):
    assert texts(READERS[kind]([["a", "b"] + [""] * 16_382, ["c"]], LIMITS)) == [["a", "b"], ["c"]]


@pytest.mark.parametrize("make", [as_xlsx, as_ods])
class TestWorkbooks:
    def test_cells_are_counted_over_all_sheets(self, make):
        data = make(*[[["a", "b"]] * 5] * 3)
        assert len(read(data, Limits(cells=30))) == 3
        with pytest.raises(SheetError, match="more than 29 cells"):
            read(data, Limits(cells=29))

    def test_a_long_sheet_is_cut_and_the_next_is_read(self, make):
        sheets = read(make([["a"]] * 4, [["b"]] * 3), Limits(rows=3))
        assert [(len(sheet.rows), sheet.is_cut) for sheet in sheets] == [(3, True), (3, False)]

    def test_a_hidden_sheet_is_cut_and_never_refused(self, make):
        data = make([["a"], ["a"] * 201], [["b"]] * 9, [["c"]] * 50, hidden=[0, 1])
        assert [(len(s.rows), s.is_cut) for s in read(data, Limits(cells=50))] == [(1, True), (4, True), (50, False)]

    def test_sheets(self, make):
        assert len(read(make(*[[["a"]]] * 1000))) == 1000
        with pytest.raises(SheetError, match="more than 1000 sheets"):
            read(make(*[[["a"]]] * 1001))

    def test_sizes(self, make):
        data = make([["a"]])
        for name, size in (("bytes", len(data)), ("unpacked", sum(map(len, unzipped(data).values())))):
            assert read(data, Limits(**{name: size}))
            with pytest.raises(SheetError, match="larger than"):
                read(data, Limits(**{name: size - 1}))

    def test_progress_rises_in_steps(self, make):
        shares = list(workbook.sheets(make([["a" * 50] * 10] * 1000)))
        assert shares == sorted(shares)
        assert len(shares) > 10
        assert shares[0] < 0.2 < 0.9 < shares[-1] <= 1

    @pytest.mark.parametrize(
        "inside",
        ["<a>" * 101 + "</a>" * 101, "".join(f"<a{n}/>" for n in range(20_000)), f'<a b="{"c" * 3_000_000}"/>'],
        ids=["depth", "names", "one tag"],
    )
    def test_xml_that_no_spreadsheet_writes(self, make, inside):
        with pytest.raises(SheetError, match="damaged"):
            read(make([[inside]]))

    def test_entities(self, make):
        parts = unzipped(make([["&a;"]]))
        parts = {path: b'<!DOCTYPE x [<!ENTITY a "b">]>' * (b"&a;" in xml) + xml for path, xml in parts.items()}
        with pytest.raises(SheetError, match="damaged"):
            read(zipped(parts))


def peak_of_refusal(data, words):
    tracemalloc.start()
    try:
        with pytest.raises(SheetError, match=words):
            read(data)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_a_shared_string_counts_at_each_use():
    data = xlsx(("<row>" + '<c t="s"><v>0</v></c>' * 8 + "</row>") * 10_000, strings=f"<si><t>{'a ' * 16_000}</t></si>")
    assert peak_of_refusal(data, "more than 10000000 characters") < 5_000_000


def test_a_repeated_cell_counts_at_each_use():
    data = ods(ods_row(ods_cell("a", 'table:number-columns-repeated="200"'), 'table:number-rows-repeated="1000000"'))
    assert peak_of_refusal(data, "more than 500000 cells") < 10_000_000


def test_an_entry_that_understates_its_size_is_not_unpacked():
    data = zipped(xlsx_parts(ONE + " " * 40_000_000))
    at = data.rindex(b"PK\x01\x02") + 24
    assert peak_of_refusal(data[:at] + struct.pack("<I", 1000) + data[at + 4 :], "damaged") < 5_000_000


def test_files_in_the_archive():
    parts = xlsx_parts(ONE)
    parts |= dict.fromkeys(map(str, range(10_000 - len(parts))), "")
    assert read(zipped(parts, 0))
    with pytest.raises(SheetError, match="more than 10000 files"):
        read(zipped(parts | {"more": ""}, 0))


def in_formats(codes):
    formats = "".join(f'<numFmt numFmtId="{200 + at}" formatCode="{code}"/>' for at, code in enumerate(codes))
    styles = "".join(f'<xf numFmtId="{200 + at}"/>' for at in range(len(codes)))
    rows = "".join(f'<row><c s="{at}"><v>1</v></c></row>' for at in range(len(codes)))
    return xlsx(rows, styles=f"<numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs>")


@pytest.mark.parametrize(
    ("make", "most", "words"),
    [
        (lambda n: in_formats([f"[$-{at}]0" for at in range(n)]), 1000, "1000 number formats"),
        (lambda n: in_formats(["0" * n]), 500, "500 characters"),
        (lambda n: xlsx(ONE, styles=f"<cellXfs>{'<xf/>' * n}</cellXfs>"), 100_000, "100000 styles"),
    ],
)
def test_styles(make, most, words):
    assert read(make(most))
    with pytest.raises(SheetError, match=words):
        read(make(most + 1))


def test_rows_of_all_sheets(monkeypatch):
    monkeypatch.setattr("calc_core.sheets.collecting.MAX_ROWS", 6)
    assert read(xlsx(ONE * 3, ONE * 3))
    with pytest.raises(SheetError, match="more than 6 rows"):
        read(xlsx(ONE * 3, ONE * 4))
