"""Which column of a price list holds what: by the user's word, by its heading, and by what is in it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from calc_core.parts_list.units import is_unit
from calc_core.publishing.columns import PART, Column
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.sheets.rows import MAX_COLUMNS, Row, column_letter
from raceway.importing import money
from raceway.importing.amounts import is_bare_number
from raceway.importing.grid import Grid
from raceway.importing.headings import Header, Heading
from raceway.importing.price_lists import headings, words
from raceway.importing.price_lists.codes import Codes
from raceway.importing.price_lists.headings import CODE, CURRENCY, LEAD_TIME, PER, PRICE, STOCK, UNIT, meanings
from raceway.importing.report import Place, Report, some

NOUNS = {
    CODE: "code",
    STOCK: "stock number",
    PRICE: "price",
    PER: "price unit",
    UNIT: "unit",
    LEAD_TIME: "lead time",
    CURRENCY: "currency",
}
_SAMPLE = 200  # Rows, spread over the table, by which a column is judged.
_ENOUGH = 20  # Codes that show their column.
_MOST_TRIED = 6  # Columns that are searched beyond the first sample.
_COUNTS = {"1", "10", "100", "1000", "1.000", "1,000"}
_SOLD_BY = words.PIECE - {"no", "off"} | words.METRE | words.PACK
_NOT_OF_A_SALE = words.OF_THE_GOODS - {"stock", "lager"} | words.COST
_DOUBTS = {headings.GROSS: "a gross price", headings.OLD: "an old price", headings.TIERED: "for a quantity"}
_DOUBTS[headings.AMOUNT] = "an amount, which could be that of several pieces"


def option(role: str, heading: Heading | None = None) -> str:
    return f"--column {role.replace('_', '-')}={column_letter(heading.at) if heading else 'HEADING'}"


def label(heading: Heading) -> str:
    return quoted(heading.text) if heading.text else f"column {column_letter(heading.at)}"


def _year(heading: Heading) -> int:
    """A price without one is today's."""
    return int(year[0]) if (year := re.search(r"\b20[0-9]{2}\b", heading.text)) else 9999


class Chooser:
    """``chosen`` has the heading for each role that some column plays."""

    def __init__(self, grid: Grid, header: Header, rows: Sequence[Row], codes: Codes, report: Report) -> None:
        self.grid, self.header, self.rows, self.codes, self.report = grid, header, rows, codes, report
        width = max((len(row.cells) for row in (header.row, *rows)), default=0)
        self.every = [Heading(at, text := header.row.cell(at).text, text, "") for at in range(width)]
        filled: set[int] = set()
        for row in rows:
            filled.update([at for at in range(len(row.cells)) if at not in filled and row.cells[at].text])
            if len(filled) == width:
                break
        self.filled = filled
        self.chosen: dict[str, Heading] = {}
        self.counts: list[Heading] = []  # Not chosen, but they may say how many pieces a price is for.

    def choose(self, named: Mapping[str, str], currency: str) -> Header:
        """``named`` has the user's choices: a heading, a letter, or nothing for no column."""
        for role, name in named.items():
            if name and (heading := self._named(role, name)):
                self.chosen[role] = heading
        self.report.stop_if_faulty() if len(self.chosen) < sum(map(bool, named.values())) else None
        steps = {PRICE: lambda: self._price(currency), CODE: self._code, STOCK: self._stock}
        steps |= {PER: self._per, UNIT: self._unit}
        for role in (*steps, LEAD_TIME, CURRENCY):
            if role not in named and (heading := steps[role]() if role in steps else self._likeliest(role)):
                self.chosen[role] = heading
        self._tell()
        columns = (
            each._replace(column=Column(PART if role == CODE else role, NOUNS[role]))
            for role, each in self.chosen.items()
        )
        return Header(self.header.kind, self.header.row, sorted(columns, key=lambda each: each.at))

    def _note(self, message: str) -> None:
        self.report.note(Place(self.grid.name), message)

    def _fault(self, heading: Heading | None, message: str) -> None:
        place = Place(self.grid.name, self.header.row.number)
        self.report.fault(place._replace(column=heading.at, heading=heading.text[:60]) if heading else place, message)

    def _named(self, role: str, name: str) -> Heading | None:
        found = [each for each in self.every if each.text.casefold() == name.casefold()]
        found = found or [each for each in self.every if column_letter(each.at) == name.upper()]
        found = found or [each for each in self.every if words.bare(name) and words.bare(each.text) == words.bare(name)]
        if len(found) > 1:
            ways = listed([option(role, each) for each in found[:3]], "or")
            self._fault(None, f"Several columns are headed {quoted(name)}. Give its letter: {ways}.")
        elif not found:
            self._fault(None, f"No column is headed {quoted(name)}. There are {some([*map(label, self.every)])}.")
        elif found[0] in self.chosen.values():
            self._fault(found[0], "--column names this one twice.")
        else:
            return found[0]
        return None

    def _free(self, *, hidden: bool = False) -> list[Heading]:
        taken = self.chosen.values()
        return [
            each for each in self.every if each not in taken and (hidden or each.at not in self.grid.hidden_columns)
        ]

    def _headed(self, role: str, *, hidden: bool = False) -> list[Heading]:
        """The likeliest first."""
        found = (each for each in self._free(hidden=hidden) if role in meanings(each.text))
        return sorted(found, key=lambda each: (each.at not in self.filled, meanings(each.text)[role]))

    def _sample(self, heading: Heading) -> list[str]:
        step = len(self.rows) // _SAMPLE + 1
        texts = [text for row in self.rows[::step] if (text := row.cell(heading.at).text)]
        return texts or [text for row in self.rows if (text := row.cell(heading.at).text)][:_SAMPLE]

    def _likeliest(self, role: str) -> Heading | None:
        """What says how a price is meant holds even in a hidden column."""
        found = self._headed(role, hidden=role != LEAD_TIME)
        if role in (UNIT, CURRENCY):  # SAP heads its currency “Unit”.
            currencies = [each for each in self._headed(UNIT, hidden=True) if self._has_currencies(each)]
            found = found + currencies if role == CURRENCY else [each for each in found if each not in currencies]
        if role != LEAD_TIME and PRICE not in self.chosen:
            return None
        if role != LEAD_TIME:  # Of several that are headed alike, each goes with the price before it.
            at, alike = self.chosen[PRICE].at, [each for each in found if each.text == found[0].text]
            found = sorted(alike, key=lambda each: (each.at < at, abs(each.at - at))) + found[len(alike) :]
        elif found and not headings.period_of(found[0].text):
            texts, price = self._sample(found[0]), self.chosen.get(PRICE)
            # Beside whole prices and after a comma, they could be those prices' last figures.
            may_be_cut = price and self.grid.separator == "," and found[0].at == price.at + 1
            if all(map(is_bare_number, texts or "-")) and not (price and may_be_cut and self._are_whole(price)):
                self._note(
                    f"{label(found[0])} has numbers with no unit. Head it as in “Lead time (days)” to take them."
                )
                return None
        if len(found) > 1 and found[1].at in self.filled:
            self._note(f"{label(found[1])} could be the {NOUNS[role]} too. To take it, add {option(role, found[1])}.")
        return found[0] if found else None

    def _per(self) -> Heading | None:
        """The price of a pack is for as many as the pack holds."""
        if PRICE not in self.chosen or not headings.has_word(self.chosen[PRICE].text, words.PACK):
            return self._likeliest(PER)
        free = [each for each in self._free(hidden=True) if each.at in self.filled]
        sizes = [each for each in free if headings.is_pack_size(each.text)]
        sizes = sizes or [each for each in free if words.bare(each.text) in words.PIECE - {"no", "nr", "n", "num"}]
        sizes = [each for each in sizes if any(re.search("[0-9]", text) for text in self._sample(each))]
        return sizes[0] if len(sizes) == 1 else None

    def _unit(self) -> Heading | None:
        """Under any heading, pieces and metres are the unit. A lone letter may be a flag, unless it is “m”."""
        found = self._likeliest(UNIT)
        if PRICE not in self.chosen or (found and found.at in self.filled):
            return found
        for each in self._free(hidden=True):
            if each.at not in self.filled or meanings(each.text) or headings.is_pack_size(each.text):
                continue
            texts = self._sample(each)
            units = [words.bare(text) for text in texts if is_unit(text) or words.bare(text) in _SOLD_BY]
            is_sold = any(unit in _SOLD_BY and (unit[1:] or unit == "m") for unit in units)
            if is_sold and 2 * len(units) > len(texts) and not headings.has_word(each.text, _NOT_OF_A_SALE):
                return each
        return found

    def _has_currencies(self, heading: Heading) -> bool:
        return all(map(money.currencies_in, self._sample(heading) or [""]))

    def _are_whole(self, heading: Heading) -> bool:
        return all(map(str.isdecimal, self._sample(heading)))

    def _price(self, currency: str) -> Heading | None:
        def is_foreign(heading: Heading) -> bool:
            try:
                return not all(money.is_same_currency(each, currency) for each in headings.terms_of(heading.text)[1])
            except UnreadableError:
                return True

        def has_figures(heading: Heading) -> bool:
            texts = self._sample(heading)
            return any(re.search("[1-9]", text) or words.bare(text) in words.ON_REQUEST for text in texts)

        ranks = {each: meanings(each.text)[PRICE] for each in self._headed(PRICE)}
        selling = [each for each, rank in ranks.items() if rank < headings.COST]
        selling.sort(key=lambda each: max(1, headings.quantity_in(each.text)))
        selling.sort(key=lambda each: (not has_figures(each), is_foreign(each), ranks[each], -_year(each)))
        if len(selling) > 1 or (selling and ranks[selling[0]] in _DOUBTS):
            best, others = selling[0], [each for each in selling[1:] if each.at in self.filled]
            doubt = f", although it seems to be {_DOUBTS[ranks[best]]}" if ranks[best] in _DOUBTS else ""
            way = f" For {label(others[0])}, add {option(PRICE, others[0])}." if others else ""
            self._note(f"The price is taken from {label(best)}{doubt}.{way}")
        unsold = [each for each in self._headed(PRICE, hidden=True) if each not in selling and each.at in self.filled]
        if unsold and not selling:
            why = "is hidden" if unsold[0].at in self.grid.hidden_columns else "seems to be a cost"
            message = f"{why}, and everyone who has the site can read its prices. To take it, add"
            self._note(f"No price is taken. {label(unsold[0])} {message} {option(PRICE, unsold[0])}.")
            if not (self._headed(LEAD_TIME) or len({*self._headed(STOCK), *self._headed(CODE)}) > 1):
                self._fault(unsold[0], f"This column {message} {option(PRICE, unsold[0])}.")
        return selling[0] if selling else None

    def _code(self) -> Heading | None:
        """The likeliest heading wins, unless another column has more than twice as many codes."""
        own = self.header.columns.get(PART)

        def rank(heading: Heading) -> float:
            meant = meanings(heading.text)
            return -1 if own and own.at == heading.at else meant.get(CODE, 0.5 if meant.get(STOCK, 0) > 1 else 3.5)

        free = self._free()
        headed = [each for each in free if meanings(each.text).keys() & {CODE, STOCK} or rank(each) < 0]
        headed.sort(key=lambda each: (each.at not in self.filled, rank(each)))
        others = [each for each in free if each.at in self.filled and not meanings(each.text) and each not in headed]
        if len(headed) == 1 and not others:
            return headed[0]
        for candidates, is_thorough in ((headed, False), (others, False), (headed[:_MOST_TRIED], True)):
            counts = self._count_codes(candidates, thorough=is_thorough)
            most = max(counts.values(), default=0)
            if most and (candidates is not others or most >= min(_ENOUGH, len(self.rows) / 2)):
                return next(each for each in candidates if 2 * counts[each] > most)
        if not headed:
            self._fault(None, f"No column has order codes that are known. Name it with {option(CODE)}.")
        return next(iter(headed), None)

    def _count_codes(self, candidates: Sequence[Heading], *, thorough: bool) -> dict[Heading, int]:
        """How many different codes each has, in as many samples as it takes."""
        found: dict[Heading, set[str]] = {each: set() for each in candidates}
        for count, rows in enumerate(self._samples(), 1):
            for heading, texts in found.items():
                texts.update(filter(self.codes.is_sure, {row.cell(heading.at).text for row in rows} - {""}))
            most = max(map(len, found.values()), default=_ENOUGH)
            if most >= _ENOUGH or (not thorough and (count >= 10 or len(found) * count > MAX_COLUMNS // 4)):
                break
        return {heading: len(texts) for heading, texts in found.items()}

    def _samples(self) -> Iterator[Sequence[Row]]:
        step = len(self.rows) // _SAMPLE + 1
        return (self.rows[start::step] for start in range(step))

    def _stock(self) -> Heading | None:
        for heading in self._headed(STOCK):
            rank = meanings(heading.text)[STOCK]
            if rank == 0 or self._tells_rows_apart(heading, is_vague=rank == words.VAGUE):
                return heading
        return None

    def _tells_rows_apart(self, heading: Heading, *, is_vague: bool) -> bool:
        texts = self._sample(heading)
        if 2 * len(set(texts)) <= len(texts) or not is_vague:
            return 2 * len(set(texts)) > len(texts)
        first = [text for row in self.rows[:20] if (text := row.cell(heading.at).text.rstrip("."))]
        numbers = [int(text) for text in first if text.isdecimal() and len(text) < 5]
        is_count = numbers[:1] in ([1], [10]) and all(0 < b - a <= 3 * numbers[0] for a, b in pairwise(numbers))
        # The number of a material is longer than the name of a steel.
        figures = "[0-9]{5}" if words.bare(heading.text).startswith("material") else "[0-9]"
        return not is_count and 2 * sum(bool(re.search(figures, text)) and " " not in text for text in texts) > len(
            texts
        )

    def _tell(self) -> None:
        """A template's own headings need no word."""
        ours = {CODE: "code", STOCK: "stocknumber", PRICE: "price", PER: "per", LEAD_TIME: "leadtime"}
        chosen = sorted(self.chosen.items(), key=lambda entry: entry[1].at)
        if any(words.bare(each.text.partition("(")[0]) != ours.get(role, role) for role, each in chosen):
            self._note(f"It takes {listed([f'the {NOUNS[role]} from {label(each)}' for role, each in chosen])}.")
        rest = [each for each in self._free(hidden=True) if each.at in self.filled and each.text != "Remark"]
        for each in rest if PRICE in self.chosen and PER not in self.chosen else ():
            if PRICE in meanings(each.text) or not (counts := set(self._sample(each))) <= _COUNTS:
                continue
            is_count = headings.has_word(each.text, words.HOW_MANY | words.PER | words.PRICE)
            if is_count and not headings.has_word(each.text, words.OF_THE_GOODS | words.PACK | words.TIER):
                self.counts.append(each)
            elif counts - {"1", "10"}:
                self._note(f"If {label(each)} says how many pieces a price is for, add {option(PER, each)}.")
        if shown := [label(each) for each in rest if each.at not in self.grid.hidden_columns]:
            self._note(f"Passed over: {some(shown)}.")
        if hidden := [label(each) for each in rest if each.at in self.grid.hidden_columns]:
            self._note(f"Hidden, and passed over: {some(hidden)}.")
