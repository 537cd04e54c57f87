"""From a text to rows: as Markdown, with the separator that makes it a table, or a line at a time."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.columns import CODE, SAMPLE, row_likeness, sample_of
from calc_core.parts_list.free_text import read_lines
from calc_core.parts_list.headings import heading_of
from calc_core.parts_list.items import look_up
from calc_core.parts_list.tables import NUMBER, filled, is_heading
from calc_core.sheets import markdown
from calc_core.sheets import text as texts
from calc_core.sheets.rows import LIMITS, Cell, Row, SheetError
from calc_core.sheets.work import Work

_NO_LIST = re.compile(r'\s*(?:\{\s*["}]|\[\s*\{|<!doctype|<\?xml|<html|<svg)', re.IGNORECASE)
_MARKDOWN = re.compile(r"\]\(|\*\*|~~|^#{1,6} ", re.MULTILINE)
_QUOTED = re.compile(r"^(?:> ?)+", re.MULTILINE)
_WIDE_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_SINGLE_QUOTED = re.compile(r"""(^|[,;\t] *)'([^'"\r\n]*)'(?= *(?:[,;\t\r]|$))""", re.MULTILINE)
_QUOTED_CELL = re.compile(r'(?:^|, ?)"[^"]*"(?:,|$)')
_COUNTED = re.compile(r"(?:[-*•>] ?)*[0-9]+ ?[x×] ", re.IGNORECASE)
_DECIMAL, _DECIMAL_UNIT = re.compile(r"[0-9],[0-9]"), re.compile(r"[0-9],[0-9]+ ?[a-z]{1,2}\b")
_EARLIER = re.compile(
    r"^[-_ ]{2,12}(?:original|ursprüngliche|message d'origine|messaggio originale|mensaje original)[^\n]{0,20}--",
    re.IGNORECASE | re.MULTILINE,
)
_LINE_END = re.compile(r"\r\n?|\n")
_TITLE = re.compile(r"#{1,6} [^|]*$|\*\*[^*|]*\*\*:? *$")
_ONE_MORE = LIMITS._replace(rows=LIMITS.rows + 1)  # To know that there are too many.


class Text(NamedTuple):
    rows: list[Row]
    separator: str = ""


def rows_of(text: str, catalogue: Catalogue) -> Work[Text]:
    """Raises ``SheetError``."""
    if _NO_LIST.match(text):
        raise SheetError("This looks like a project file or a web page, not a list of parts.")
    if markdown.has_table(text):
        return Text((yield from _markdown(text)))
    text, separators = texts.separators(text)
    if 2 * len(_SINGLE_QUOTED.findall(text)) > text.count("\n") + 1:
        text = _SINGLE_QUOTED.sub(r'\1"\2"', text)
    plain = yield from _markdown(text) if _MARKDOWN.search(text) else texts.split_in_steps(text, "", _ONE_MORE)
    found: list[tuple[tuple[int, int], Text]] = []
    fault = None
    for separator in separators:
        try:
            rows = yield from texts.split_in_steps(text, separator, _ONE_MORE)
        except SheetError as error:
            # A fault counts only under the separator that most lines have.
            if not found and 2 * sum(separator in line for line in text.splitlines()) > len(plain):
                fault = fault or error
            continue
        known = _known_headings(rows)
        score = 0 if known else _as_table(rows, plain, separator, catalogue)
        if known or score:
            found.append(((known, score), Text(rows, separator)))
    if not any(known for (known, _), _ in found):
        if fault:
            raise fault
        if aligned := (yield from _aligned(text)):
            return Text(aligned)
    return max(found, key=lambda each: each[0])[1] if found else Text(plain)


def _markdown(text: str) -> Work[list[Row]]:
    """A section's title is marked as a heading."""
    rows = yield from markdown.rows_in_steps(text, _ONE_MORE)
    lines = _LINE_END.split(text, rows[-1].number) if rows else []
    titles = {number for number, line in enumerate(lines, 1) if _TITLE.match(line)}
    return [row._replace(is_heading=True) if row.number in titles else row for row in rows]


def quoted_lines(text: str) -> int:
    """Those of an earlier mail that have a number in them."""
    new, *earlier = _EARLIER.split(text, 1)
    lines = [*filter(_QUOTED.match, new.splitlines()), *"".join(earlier).splitlines()]
    return sum(any(map(str.isdigit, line)) for line in lines)


def _known_headings(rows: Sequence[Row]) -> int:
    """In the first row of headings. Under commas, a sentence may look like one, but has no table below it."""
    for row, below in zip_longest(rows, rows[1:]):
        if len(row.cells) > 1 and is_heading(row):
            headings = [heading_of(cell.text) for cell in row.cells]
            if sum(each.is_whole for each in headings) > 1 or (below and len(below.cells) > 1):
                return sum(bool(each.role) for each in headings)
    return 0


def _as_table(rows: Sequence[Row], plain: Sequence[Row], separator: str, catalogue: Catalogue) -> int:
    """How much rows without headings are like a table of parts, or 0."""
    wide = sample_of([row for row in rows if filled(row) > 1])
    numbers = Counter(at for row in wide for at, cell in enumerate(row.cells) if NUMBER.fullmatch(cell.text))
    is_counted = 2 * max(numbers.values(), default=0) >= len(wide) > 0
    if 2 * sum(bool(_COUNTED.match(row.text)) and not NUMBER.fullmatch(row.cell(0).text) for row in wide) >= len(wide):
        return 0
    if separator == ",":
        if not _is_csv(plain, wide, catalogue, is_counted=is_counted):
            return 0
    elif separator != "\t" and not is_counted and 2 * len(wide) <= min(len(rows), SAMPLE):
        return 0
    if not is_counted and all(read_lines(row.cell(0).text, catalogue)[0].quantity for row in wide):
        return 0
    return sum(row_likeness(row, catalogue) for row in wide)


def _is_csv(plain: Sequence[Row], wide: Sequence[Row], catalogue: Catalogue, *, is_counted: bool) -> bool:
    """Commas also stand in prose, in decimals, and inside an ordering description, which a free line keeps whole."""
    lines = [text for row in plain[:SAMPLE] if "," in (text := row.text)]
    if 2 * sum(bool(_QUOTED_CELL.search(text)) for text in lines) >= len(lines) > 0:
        return True
    spaced = [text for text in lines if ", " in text and '"' not in text]
    if any(not text.strip(",") for text in lines):  # As only a spreadsheet writes.
        return True
    if not is_counted or any(_DECIMAL.search(text) for text in spaced):
        return False
    is_lone = spaced and len(wide) == 1 and row_likeness(wide[0], catalogue) < CODE
    if is_lone or (all(len(row.cells) == 2 for row in wide) and (spaced or any(map(_DECIMAL_UNIT.search, lines)))):
        return False
    found = (line.code for text in lines for line in read_lines(text, catalogue))
    return not any("," in code and look_up(code, catalogue).status == "pass" for code in found)


def _aligned(text: str) -> Work[list[Row]]:
    """A mail's table, lined up with spaces. A row with another number of cells than the headings stays one text."""
    tabbed = _WIDE_GAP.sub("\t", _QUOTED.sub("", text))
    try:
        rows = (yield from texts.split_in_steps(tabbed, "\t", _ONE_MORE)) if tabbed != text else []
    except SheetError:
        return []
    if not _known_headings(rows):
        return []
    aligned, width = [], 0
    for row in rows:
        width = len(row.cells) if len(row.cells) > 1 and is_heading(row) else width
        aligned.append(row if len(row.cells) == width else row._replace(cells=[Cell(row.text)]))
    return aligned
