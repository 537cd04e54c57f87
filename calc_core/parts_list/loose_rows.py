"""Rows outside any table: the lines of a mail, a nested list, and the titles and prose round a table."""

import re
from collections.abc import Iterator, Sequence

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.columns import LINEAR, likeness
from calc_core.parts_list.free_text import read_lines
from calc_core.parts_list.headings import PARTS, QUANTITIES, heading_of
from calc_core.parts_list.lines import Line, count_in, without_description
from calc_core.parts_list.remarks import Remarks
from calc_core.sheets.rows import Row

CANCELLED = re.compile(
    r"(?:cancell?ed|deleted|obsolete|no longer needed|not needed|do not order|entf[äa]llt|storniert|gestrichen"
    r"|annulée?s?|supprimée?s?|annullat[oi]|anulad[oa]s?|cancelad[oa]s?)[.:!]?",
    re.IGNORECASE,
)

_DIGIT = re.compile(r"[0-9]")
_SUBJECT = re.compile(r"(?:> ?)*(?:subject|betreff|objet|oggetto|asunto) ?:", re.IGNORECASE)
_TIMES = re.compile(r"[( ][x×] ?[2-9]\)?:?$|\([2-9] ?[x×]\):?$")
_SENTENCE_END = re.compile(r"(?<=[a-z0-9)]{4}[.!?]) (?=[A-ZÀ-Ý][a-zà-ÿ' ])|(?<=[0-9][.!?]) (?=[A-Z][a-z])")
_LONGEST_ITEM = 80  # Beside a table, a longer text without a quantity is prose.
_LONGEST_TITLE = 40
_LONGEST_LINE = 200


class LooseReader:
    def __init__(self, catalogue: Catalogue, remarks: Remarks, *, is_beside_table: bool) -> None:
        self.catalogue, self.remarks, self.is_beside_table = catalogue, remarks, is_beside_table
        self.title = ""  # The last row, if it was one.
        self._last = 0  # The row of the last line.
        self._cancelled = 0  # The last row of a list under “No longer needed”.
        self._quantities_lead = False
        self._assemblies: list[tuple[int, str, int]] = []  # The indent, the name and the count of each open one.

    def read(self, row: Row, text: str) -> Iterator[tuple[str, list[Line]]]:
        """A paragraph is read a sentence at a time. What gives no line is named in a remark."""
        for cell in row.cells:
            self.remarks.of_cell(row.number, cell.remark)
            self.remarks.of_cell(row.number, "" if self.is_beside_table else cell.fault)
        if CANCELLED.fullmatch(text) or (self._cancelled and row.number == self._cancelled + 1):
            self._cancelled = row.number
            self.remarks.about(row.number, "{is|are} marked as cancelled, and left out", text)
            return
        if (row.is_heading or text.endswith(":")) and _TIMES.search(text):
            self.remarks.about(row.number, "may count the lines below, which are not multiplied", text)
        text = without_description(text, self.catalogue)
        for sentence in _SENTENCE_END.split(text) if len(text) > _LONGEST_LINE else (text,):
            lines = read_lines(sentence, self.catalogue)
            if not self._is_item(row, sentence, lines):
                self.remarks.about(row.number, "{is|are} taken as {a title or a comment|titles or comments}", sentence)
                self.title, lines = sentence if len(sentence) <= _LONGEST_ITEM else "", []
            yield sentence, lines

    def _is_item(self, row: Row, text: str, lines: Sequence[Line]) -> bool:
        """Beside a table with headings, only what orders something is."""
        is_linear = any(likeness(line.code, self.catalogue) >= LINEAR for line in lines)
        has_quantity, has_digit = any(line.quantity for line in lines), bool(_DIGIT.search(text))
        if _SUBJECT.match(text) and not has_quantity:
            return False
        if self.is_beside_table:
            is_short = len(text) <= _LONGEST_ITEM
            return (
                is_linear or is_short if has_quantity else is_linear and is_short and has_digit and not row.is_heading
            )
        heading = heading_of(text)
        is_title = row.is_heading or (text.endswith(":") and is_linear and len(text) <= _LONGEST_TITLE)
        return not ((is_title and not has_digit) or (heading.is_whole and heading.role in PARTS))

    def quantity_of_last(self, row: Row, text: str) -> str:
        """From “Quantity: 4” straight below a part, unless such lines stand above their parts."""
        quantity = _labelled_quantity(text)
        return quantity if row.number == self._last + 1 and not self._quantities_lead else ""

    def assembly_of(self, row: Row) -> tuple[str, int] | None:
        """The name and the count of the line that this one is indented under."""
        while self._assemblies and self._assemblies[-1][0] >= row.cell(0).indent:
            self._assemblies.pop()
        return self._assemblies[-1][1:] if self._assemblies else None

    def remember(self, row: Row, lines: Sequence[Line]) -> None:
        self._last = row.number
        self._quantities_lead |= bool(_labelled_quantity(row.text))
        if len(lines) == 1 and (count := count_in(lines[0].quantity)) and not likeness(lines[0].code, self.catalogue):
            self._assemblies.append((row.cell(0).indent, lines[0].code, count))


def _labelled_quantity(text: str) -> str:
    label, _, quantity = text.partition(":")
    return quantity.strip() if heading_of(label).role in QUANTITIES[:3] else ""
