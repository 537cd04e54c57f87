"""Markdown as rows: a row of a table has its cells, and any other line is one cell."""

import re
from collections.abc import Iterator

from calc_core.sheets import html_tables
from calc_core.sheets.cells import of_text
from calc_core.sheets.collecting import Collector, Tally
from calc_core.sheets.marks import Marks
from calc_core.sheets.rows import LIMITS, MAX_COLUMNS, Cell, Limits, Row
from calc_core.sheets.work import Work, finished

_LINE = re.compile(r"^[ \t>]*+(\S.*)", re.MULTILINE)
_RULE = re.compile(r"[ \t:|+]*+[-=][-= \t:|+]*+")
_BARRED_RULE = re.compile(r"^[ \t>]*+(?=[-=: \t]*+[|+])[ \t:|+]*+[-=][-= \t:|+]*+$", re.MULTILINE)
_HTML_CELL = re.compile(r"<t[dh][\s>]", re.IGNORECASE)
_HTML_START, _HTML_END = re.compile(r"<table[\s>]", re.IGNORECASE), re.compile(r"</table>|\Z", re.IGNORECASE)
_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<(style|script)[\s>].*?(?:</\1>|\Z)", re.IGNORECASE | re.DOTALL)
_DEFINITION = re.compile(
    r"""^ {0,3}\[(?!\^)([^\[\]\n]{1,200})\]: *(?:<|(?=\S*?(?:[/#]|\.[a-z]))\S*+(?: +["'(]| *$))""", re.MULTILINE
)
_LEADER = re.compile(r"#{1,6}[ \t]+|(?:[-*+][ \t]+)?\[[ xX]\][ \t]+|[-*+][ \t]+")
_BAR = re.compile(r"(?<!\\)\|")
_BOXES = str.maketrans("│┃║─━═┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬╞╡╪╒╕╘╛╤╧╭╮╰╯", "|||--=" + "+" * 31)
_STEP = 30_000  # Characters, with some more for each row and cell.


def has_table(text: str) -> bool:
    text = _normal(text)
    if (start := _HTML_START.search(text)) and _HTML_CELL.search(text, start.end()):
        return True
    for rule in _BARRED_RULE.finditer(text):
        if "|" in text[text.rfind("\n", 0, max(rule.start() - 1, 0)) + 1 : rule.start()]:
            return True
    return False


def rows(text: str, most: int) -> list[Row]:
    """The first ``most`` rows, however many cells they have."""
    return finished(rows_in_steps(text, LIMITS._replace(rows=most, cells=MAX_COLUMNS * most)))


def rows_in_steps(text: str, limits: Limits = LIMITS) -> Work[list[Row]]:
    """The first ``limits.rows`` rows, each numbered by its line. Raises ``SheetError``."""
    text = _normal(text)
    sheet, lines = Collector(Tally(limits, "file")), text.count("\n") + 1
    document = _Document(text)
    number = effort = step = 0
    for row in document.rows():
        if len(sheet.rows) == limits.rows:
            break
        sheet.add(row if row.number > number else row._replace(number=number + 1))  # HTML may be all on one line.
        number = sheet.rows[-1].number if sheet.rows else 0
        effort += 50 + 10 * len(row.cells)
        if effort + document.marks.read > step + _STEP:
            step = effort + document.marks.read
            yield min(row.number / lines, 1)
    return sheet.sheet().rows


def _normal(text: str) -> str:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "")
    return text.translate(_BOXES) if "│" in text or "║" in text else text


class _Document:
    def __init__(self, text: str) -> None:
        self.text = _UNSEEN.sub(_without, text)
        self.marks = Marks({found[1].lower() for found in _DEFINITION.finditer(self.text)})
        self.is_fenced = False

    def rows(self) -> Iterator[Row]:
        """A line that shows nothing gives an empty row, so that no step is long."""
        text = self.text
        at, number, last = 0, 1, 0
        in_table = is_grid = False
        held: Row | None = None  # The row before, to which a line of a grid may add.
        while found := _LINE.search(text, at):
            number += text.count("\n", at, found.start())
            at, line = found.end(), found[1].rstrip()
            if number > last + 1:
                in_table = is_grid = False
            last, row = number, Row(number, [])
            if line.startswith(("```", "~~~")) and line[0] not in line.lstrip(line[0]):
                self.is_fenced, in_table = not self.is_fenced, False
            elif _RULE.fullmatch(line):
                if held and line[0] == "+" and "=" in line and not is_grid:
                    held, is_grid = held._replace(is_heading=True), True
                in_table = in_table or "|" in line or "+" in line
            elif not self.is_fenced and (table := _HTML_START.search(line)) and "`" not in line[: table.start()]:
                start = found.start(1)
                at = next(_HTML_END.finditer(text, start + table.start())).end()
                at = len(text) if (end := text.find("\n", at)) < 0 else end
                yield from [held] if held else []
                yield from html_tables.rows(text[start:at], number, self.marks)
                number, held = number + text.count("\n", start, at), None
                continue
            elif line[0] == "\0":
                row = Row(number, self._cells(line[1:].strip()), hidden=True)
            elif "|" in line and (in_table or line[0] == "|" or self._is_above_rule(at)):
                row = Row(number, self._cells(line), is_heading=not in_table and self._is_above_rule(at))
                in_table = True
                if is_grid and held and _continues(row, held):
                    pairs = ((held.cell(column), row.cell(column)) for column in range(len(held.cells)))
                    held.cells[:] = [self._joined(*pair) for pair in pairs]
                    yield Row(number, [])
                    continue
            elif not _DEFINITION.match(line):
                row = Row(number, [self._line(line, text[found.start() : found.start(1)])])
            yield held or Row(number, [])
            held = row if row.cells else None
        yield from [held] if held else []

    def _is_above_rule(self, end: int) -> bool:
        """Such as ``|---|:-:|``. That of a grid, ``+---+``, may stand under any row."""
        rule = _BARRED_RULE.match(self.text, end + 1)
        return bool(rule and rule[0].lstrip(" \t>")[0] != "+")

    def _cells(self, line: str) -> list[Cell]:
        texts = _BAR.split(line.removeprefix("|"), MAX_COLUMNS)
        if len(texts) > MAX_COLUMNS:
            texts[-1] = texts[-1].strip("| \t")[:9]
        return [self._cell(text.strip(" \t").replace("\\|", "|")) for text in texts]

    def _cell(self, text: str) -> Cell:
        return of_text(text) if self.is_fenced else self.marks.cell(text)

    def _line(self, line: str, margin: str) -> Cell:
        if leader := _LEADER.match(line):
            line = line[leader.end() :]
            line = line.rstrip("#") if leader[0][0] == "#" and line.rstrip("#").endswith(" ") else line
        elif line.startswith("[^"):
            line = line.replace("]:", "]", 1)
        return self._cell(margin.rpartition("> ")[2].replace(">", "") + line.removesuffix("\\"))

    @staticmethod
    def _joined(first: Cell, second: Cell) -> Cell:
        return (
            first._replace(
                text=f"{first.text} {second.text}".strip(),
                struck=f"{first.struck} {second.struck}".strip(),
                remark=first.remark or second.remark,
            )
            if second.text or second.struck
            else first
        )


def _continues(row: Row, above: Row) -> bool:
    """A grid's cell may have several lines. But a line with a number of its own is taken for a row."""
    is_short = len(row.cells) == len(above.cells) and sum(len(cell.text + cell.struck) for cell in above.cells) < 2000
    counted = any(cell.text.isdigit() and not row.cells[at].text for at, cell in enumerate(above.cells) if is_short)
    return counted and not any(cell.text.isdigit() for cell in row.cells)


def _without(unseen: re.Match[str]) -> str:
    """A comment's lines become a zero, which does not end a table. A row of a table stays behind it, as hidden."""
    text, start = unseen[0], unseen.start()
    if not text.lower().endswith(f"</{unseen[1].lower()}>" if unseen[1] else "-->"):
        return text  # It is never closed, so it must not swallow what follows.
    if unseen[1]:
        return "\n" * text.count("\n")
    lines = text[4:-3].split("\n")
    if start and unseen.string[start - 1] != "\n":
        lines[0] = ""
    if unseen.string[unseen.end() : unseen.end() + 200].partition("\n")[0].strip():
        lines[-1] = ""
    kept = [line if line.count("|") > 1 and not _RULE.fullmatch(line) else "" for line in lines]
    return "\n".join("\0" + line if each else "" for line, each in zip(kept, lines, strict=True))
