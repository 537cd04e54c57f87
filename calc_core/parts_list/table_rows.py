"""One row of a table as a line: the part from its cells of words, with its length and its quantity."""

import re

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.assemblies import BRANCHES
from calc_core.parts_list.columns import CODE, LINEAR, Column, Columns, cell_of, likeness
from calc_core.parts_list.free_text import parted, read_lines
from calc_core.parts_list.headings import PARTS, heading_of, words_of
from calc_core.parts_list.items import OTHER, look_up
from calc_core.parts_list.lines import ASSUMED, Line, count_in
from calc_core.parts_list.remarks import Remarks
from calc_core.parts_list.units import is_pieces, millimetres_in
from calc_core.parts_list.wording.subject import subject_of
from calc_core.quantities.display import millimetres
from calc_core.sheets.rows import Cell, Row
from calc_core.sheets.writing import unguarded

_LONGEST_JOINED = 200
_DATES = range(43_000, 50_000)  # The days of 2017 to 2036, as a spreadsheet counts them.
_NOTHING = ("-", "–", "—", "/", "n/a")
_COUNT_AND_WORDS = re.compile(r"([0-9]+) ?(?:sets?|kits?|satz|sätze|jeux?|juegos?|\(.*[a-z].*\))", re.IGNORECASE)
_LENGTH_AND_WORDS = re.compile(r"[~≈]? ?([0-9.,]+ ?[a-z]+)\b.*", re.IGNORECASE)


class RowReader:
    def __init__(self, columns: Columns, catalogue: Catalogue, remarks: Remarks, title: str) -> None:
        """The title names the part of a table that does not, such as one of axes, lengths and quantities."""
        self.columns, self.catalogue, self.remarks = columns, catalogue, remarks
        is_nameless = columns.quantity and columns.part and not columns.part.score and columns.part.role not in PARTS
        self.title = title if is_nameless and title and self._is(title) >= LINEAR else ""
        self.length, self.unit = columns.first("length"), columns.first("unit")
        self.option, self.maker = columns.first("option"), columns.first("maker")

    def lines(self, row: Row) -> list[Line]:
        """The quantity is empty if the row has none."""
        columns = self.columns
        for column in (columns.part, *columns.details, self.length, columns.quantity):
            cell = cell_of(row, column)
            is_read = column in (columns.part, self.length, columns.quantity)
            self.remarks.of_cell(row.number, cell.remark)
            self.remarks.of_cell(row.number, cell.fault if is_read else "")
        text, unused = self._words(row)
        if self.title and text:
            self.remarks.about(row.number, "{is|are} taken to be of the part in the title above", self.title)
            text, unused = self.title, [text, *unused]
        quantity, notes = self._quantity(row), [*unused, *(_text(row, column) for column in columns.notes)]
        if not text:
            is_total = any(heading_of(cell.text).role in ("money", "sum") for cell in row.cells)
            return [Line("", quantity, row.text) if quantity and not is_total else Line(row.text, "")]
        lines = [self._counted(text, quantity)] if quantity else read_lines(text, self.catalogue)
        if len(lines) == 1 and (length := self._length(row)):
            lines = [self._with_length(lines[0], length)]
        lines = [self._qualified(line, row) for line in lines]
        return [_noted(self._in_pieces(line, row), *notes) for line in lines]

    def _words(self, row: Row) -> tuple[str, list[str]]:
        """What the row says of its part, and its other words."""
        part = self.columns.part
        cells = [(each, text) for each in (part, *self.columns.details) if each and (text := _text(row, each))]
        numbers = [text for _, text in cells if self._is_senders_own(text, [other for _, other in cells])]
        cells = [(each, text) for each, text in cells if text not in numbers]
        coded = (text for each, text in cells if each.role == "code" or (each is part and each.role != "detail"))
        codes = [text for text in coded if self._is(text) == CODE]
        if codes:
            others = [text for _, text in cells if text != codes[0]]
            self._compare(row, codes[0], others)
            changing = next((text for text in others if self._changes(codes[0], text)), "")
            return ", ".join(filter(None, (codes[0], changing))), [
                each for each in (*numbers, *others) if each != changing
            ]
        # The name leads, since “holder” beside LM8UU is no bushing.
        cells.sort(key=lambda each: each[0].role != "name")
        text, unused = "", numbers
        for column, more in cells:
            text, left = self._joined(text, more, is_code=column.role == "code")
            unused += [left] * bool(left)
        return text, unused

    def _is_senders_own(self, number: str, texts: list[str]) -> bool:
        """Whether a number is a stock number here only by chance, as the words beside it name something else."""
        if not number.isdecimal() or self._is(number) != CODE:
            return False
        stocked = look_up(number, self.catalogue)
        named = (look_up(text, self.catalogue) for text in texts if not text.isdecimal() and self._is(text))
        return any(item.kind != stocked.kind or item.part not in (None, stocked.part) for item in named)

    def _joined(self, text: str, more: str, *, is_code: bool) -> tuple[str, str]:
        """The words for the part with one more cell, and whichever is left for the note."""
        if not text or more.casefold() in text.casefold():
            return text or more, ""
        both, first, second = f"{text}, {more}", self._is(text), self._is(more)
        joined = look_up(both, self.catalogue).kind if len(both) <= _LONGEST_JOINED else OTHER
        if first >= LINEAR:
            adds = any(map(str.isdigit, more)) and (second >= LINEAR or not is_code)
            return (both, "") if adds and joined != OTHER else (text, more)
        if joined != OTHER:
            return both, ""
        return (more, text) if second >= LINEAR and not first else (text, more)

    def _changes(self, code: str, words: str) -> bool:
        """As “stainless”, “pack of 12” and “holder” do. Other words in a cell of their own only describe it."""
        subject = subject_of(words[:_LONGEST_JOINED], self.catalogue)
        is_telling = subject.is_goods or any(token.entry.traits or token.has("PACK") for token in subject.tokens)
        return is_telling and self._is(parted(f"{code}, {words}", self.catalogue).code) != CODE

    def _qualified(self, line: Line, row: Row) -> Line:
        """By the row's option, its maker, and a note that names the part."""
        if option := _text(row, self.option):
            line = line._replace(code=f"{line.code} {option}")
        item, maker = look_up(line.code, self.catalogue), _text(row, self.maker)
        if maker and item.status == "pass" and set(words_of(maker)).isdisjoint(words_of(item.maker)):
            self.remarks.about(row.number, "{names|name} another maker than the code's", maker)
            return line._replace(code=f"{maker} {line.code}")
        for note in filter(None, (_text(row, column) for column in self.columns.notes)):
            both = f"{line.code}, {note}"
            if item.status == "pass" and not note.startswith("was “") and self._changes(line.code, note):
                self.remarks.about(row.number, "{has|have} a note that may change the part", note)
            elif not self._is(line.code) and self._is(note) >= LINEAR and self._is(both) == LINEAR:
                return line._replace(code=both)
        return line

    def _compare(self, row: Row, code: str, others: list[str]) -> None:
        taken = look_up(code, self.catalogue)
        for other in others:
            item = look_up(other, self.catalogue)
            if taken.part and item.part and item.kind == taken.kind and item.part is not taken.part:
                self.remarks.about(row.number, "{names|name} a second part, which is not taken", other)

    def _is(self, text: str) -> int:
        return likeness(text, self.catalogue)

    def _quantity(self, row: Row) -> str:
        column = self.columns.quantity
        if column is None or (text := _figure(cell := row.cell(column.at))) in ("", *_NOTHING):
            return ""
        if text.isdecimal() and len(text) == 5 and int(text) in _DATES and int(text) % 100:
            self.remarks.about(row.number, "{has|have} a quantity that looks like a spreadsheet's number for a date")
            return f"{text} (a date?)"
        if cell.merged:
            self.remarks.about(row.number, "{shares|share} a merged quantity with the row above. Each gets all of it.")
        unit = cell.sign or _text(row, self.unit) or column.heading.unit
        is_bare = text[-1].isdigit() and not cell.fault
        return f"{text} {unit}" if unit and is_bare and not is_pieces(unit) else text

    def _counted(self, text: str, quantity: str) -> Line:
        """A count among the words, as in “LM8UU (12 pcs)”, leaves in doubt what the quantity counts."""
        line = parted(text, self.catalogue)
        if line.code != text and any(map(str.isdigit, line.note)):
            own = read_lines(text, self.catalogue)[0].quantity
            if own and own != quantity:
                return Line(text, quantity)
        return line._replace(quantity=quantity)

    def _length(self, row: Row) -> str:
        if not self.length or (text := _figure(cell := row.cell(self.length.at))) in ("", "0", *_NOTHING):
            return ""
        if not text[-1].isdigit() or cell.fault:
            return text
        if not (unit := cell.sign or self.length.heading.unit):
            self.remarks.add(f"The column {self.length.name} has no unit, so millimetres are taken.")
        return f"{text} {unit or 'mm'}"

    def _with_length(self, line: Line, length: str) -> Line:
        """The length of what is not cut to length, such as a bushing, is only a note."""
        words = f"length {length}"
        alone, both = look_up(line.code, self.catalogue), parted(f"{line.code}, {words}", self.catalogue)
        item = look_up(both.code, self.catalogue)
        if alone.length is not None and alone.length == millimetres_in(length):
            return line
        if OTHER in (alone.status, item.status) or (
            item.length is None and alone.length is None and millimetres_in(length) and self._is(line.code) == CODE
        ):
            return _noted(line, words)
        return _noted(Line(both.code, line.quantity, line.note), both.note)

    def _in_pieces(self, line: Line, row: Row) -> Line:
        """Metres become pieces only where the part's own length goes into them."""
        if not line.quantity or count_in(line.quantity) or (item := look_up(line.code, self.catalogue)).status == OTHER:
            return line
        whole = millimetres_in(line.quantity)
        if item.status == "choose" and not whole:  # It cannot become valid unseen, so its quantity may be loose.
            if sets := _COUNT_AND_WORDS.fullmatch(line.quantity):
                return _noted(line._replace(quantity=sets[1]), line.quantity)
            if (rough := _LENGTH_AND_WORDS.fullmatch(line.quantity)) and (whole := millimetres_in(rough[1])):
                line = _noted(line, line.quantity)
        if not whole:
            return line
        if item.length:
            pieces = round(whole / item.length, 6)
            if not pieces.is_integer():
                return line
            said = "{has|have} a length as the quantity. It is counted in pieces of the part's own length."
            self.remarks.about(row.number, said)
            return _noted(line._replace(quantity=str(int(pieces))), f"{line.quantity} in all")
        words = f"{line.code}, length {millimetres(whole)} mm"
        if look_up(words, self.catalogue).length is None or self._is(words) == CODE:
            return line
        said = "{has|have} a length as the quantity. It is taken as one piece of that length."
        self.remarks.about(row.number, said)
        return Line(words, ASSUMED, line.note)


def _text(row: Row, column: Column | None) -> str:
    text = unguarded(cell_of(row, column).text).lstrip(BRANCHES + " ")
    return "" if text.lower() in _NOTHING else text


def _figure(cell: Cell) -> str:
    """A workbook's number leaves no doubt of its decimal mark. What is no figure must not pass for one."""
    if cell.number is not None:
        text = f"{cell.number:.12g}"
        return text + "0" * bool(re.search(r"\.[0-9]{3}$", text))
    return f"{cell.text} (?)" if cell.fault and count_in(cell.text) else unguarded(cell.text)


def _noted(line: Line, *notes: str) -> Line:
    return line._replace(note="; ".join(dict.fromkeys(filter(None, (line.note, *notes)))))
