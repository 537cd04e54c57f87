"""Any file gives rows or a refusal. ``RACEWAY_SEED`` tries others, and ``RACEWAY_FUZZ`` so many of each kind."""

import os
import random
import re
from collections import Counter
from pathlib import Path

import pytest

from calc_core.sheets import markdown, text
from calc_core.sheets.formats import Format
from calc_core.sheets.rows import EMPTY, MAX_COLUMNS, SheetError
from support.workbooks import read, unzipped, zipped

SAMPLES = Path(__file__).with_name("samples")
COUNT = int(os.environ.get("RACEWAY_FUZZ", "150"))
VALUES = (
    b"|0|-1|1|2|200|1e308|1e-320|nan|99999999999999999999|XFD1048576|A1:ZZ99999|true|s|d|date|;;;|../..|%ff|\xc2\xb2"
)
TEXT = 'Code;Qty,Note\r\n"RKU 65";4,"a\nb"\n1/4" rod\t2|="01"\n"8" rod;";é\n'
MARKDOWN = (
    "# A\n- [x] *a* `b` [c][d] ![e](f) 4[^1] &#215;\n\n"
    "| a | b |\n|--|:-:|\n| ~~4~~ 6 | <sup>1</sup>\\| |\n<!-- |c|d|-->\n"
    "```\n+--+--+\n|a|b|\n+==+==+\n|c|4|\n|d||\n```\n"
    "<table><tr><td rowspan=2>a<th colspan=2>b<tr><td>c</table>\n[d]: a/b\n"
)
FORMAT = '0 0 # ? . , , % @ ; E+ / 8 \\ " _ * - ( [ ] [>1] [$€-1] [h] General d m ss "a"'


def with_bytes_changed(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 5)):
        at, other, size = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1), chance.randint(1, 20)
        data[at : at + chance.choice([0, 1, 1, size])] = chance.choice(
            [b"", chance.randbytes(1), data[other : other + 1], data[other : other + size] * chance.choice([1, 1, 300])]
        )
    return bytes(data)


def with_xml_changed(xml, chance):
    for _ in range(chance.randint(1, 6)):
        pattern = chance.choice(
            [rb'(?<==")[^"]*', rb"(?<=>)[^<]+", rb' [\w:-]+="[^"]*"', rb"<[^<>]*/>", rb"<([\w:-]+)[ >][^<]*</\1>"]
        )
        if found := list(re.finditer(pattern, xml)):
            one, other = chance.choice(found), chance.choice(found)[0]
            new = chance.choice([b"", other, chance.choice(VALUES.split(b"|")) if pattern[1:3] == b"?<" else other])
            xml = xml[: one.start()] + new + xml[one.end() :]
    return xml


def workbook(name):
    data = (SAMPLES / name).read_bytes()
    parts = unzipped(data)
    paths = [path for path in parts if re.search(r"sheet\d.xml$|workbook|styles|Strings|content|^_rels", path)]

    def attempt(chance):
        way, path = chance.random(), chance.choice(paths)
        if way < 0.1:
            changed = with_bytes_changed(data, chance)
        elif way < 0.2:  # The archive's directory.
            changed = data[:-900] + bytes(chance.randrange(256) if chance.random() < 0.005 else b for b in data[-900:])
        else:
            change = with_bytes_changed if way < 0.3 else with_xml_changed
            changed = zipped(parts | {path: change(parts[path], chance)}, 0)
        return [row for sheet in read(changed) for row in sheet.rows]

    return attempt


def separated(chance):
    decoded, _ = text.decode(with_bytes_changed(TEXT.encode(chance.choice(["utf-8", "cp1252", "utf-16"])), chance))
    return text.split(decoded, chance.choice(["", *text.SEPARATORS, "^", "]", '"', " "]), 1000)


def marked(chance):
    decoded, _ = text.decode(with_bytes_changed(MARKDOWN.encode(), chance))
    markdown.has_table(decoded)
    return markdown.rows(decoded, 1000)


@pytest.mark.parametrize("kind", ["xlsx", "ods", "csv", "markdown"])
def test_a_changed_file_gives_sound_rows_or_a_refusal(kind):
    chance = random.Random(f"{kind} {os.environ.get('RACEWAY_SEED', '')}")
    attempt = {"csv": separated, "markdown": marked}.get(kind)
    outcomes = Counter()
    count, attempt = (10 * COUNT, attempt) if attempt else (COUNT, workbook(f"libreoffice.{kind}"))
    for _ in range(count):
        try:
            rows = attempt(chance)
        except SheetError:
            outcomes["refused"] += 1
            continue
        outcomes["read"] += 1
        for row in rows:
            assert 0 < len(row.cells) <= MAX_COLUMNS
            assert row.cells[-1] != EMPTY
            assert "\n" not in row.text.encode().decode()
    print(kind, dict(outcomes))
    assert outcomes["read"] > count / 4


def test_any_format_shows_any_number():
    chance = random.Random(os.environ.get("RACEWAY_SEED", ""))
    for _ in range(20 * COUNT):
        shown = Format("".join(chance.choices(FORMAT.split(), k=chance.randint(1, 9))))
        for value in (0.0, -2.5, 104.0, 1 / 3, 9.9e307, 1.7976931348623157e308, 5e-324):
            cell = shown.number(value)
            assert cell.number is None or (cell.text and abs(cell.number) < float("inf"))
