"""Whether what is not read of a table casts doubt on a price: a note, a count, a description with another code."""

from calc_core.publishing.columns import PART
from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from raceway.edition.offers import Coded
from raceway.importing.price_lists import words
from raceway.importing.price_lists.basis import Basis
from raceway.importing.price_lists.choosing import label, option
from raceway.importing.price_lists.codes import Codes
from raceway.importing.price_lists.headings import CODE, PER, PRICE, has_word, is_pack_size, meanings
from raceway.importing.price_lists.sayings import A_PACK, basis_said
from raceway.importing.price_lists.skipped import WHY
from raceway.importing.price_lists.table import PriceTable
from raceway.importing.table import Line

_ADVICE = "Say what the price is for in a column “Per”, or add --column per= to take it as it stands."


class Doubts:
    def __init__(self, table: PriceTable, codes: Codes) -> None:
        self.table, self.codes = table, codes
        self.is_settled = table.named.get(PER) == ""
        self._has_own_per = PER in table.columns and table.columns[PER].text.lower() == PER
        read = {each.at for each in table.header.headings}
        unread = {at: cell.text for at, cell in enumerate(table.header.row.cells) if at not in read}
        self._names = [at for at, text in unread.items() if CODE in meanings(text)]
        self._others = read | {
            at
            for at, text in unread.items()
            if text == WHY
            or PRICE in meanings(text)
            or is_pack_size(text)
            or has_word(text, words.OF_THE_GOODS | words.HOW_MANY)
        }

    def check(self, line: Line, code: Coded, basis: Basis) -> None:
        """Raises ``UnreadableError``."""
        texts = self.table.texts(line.row)
        for text in (texts[at] for at in self._names if at < len(texts)):
            other = self.codes.longer_in(text, line.text(PART), code)
            if other and not (basis.is_length and "\nlength=" in other.key and "\nlength=" not in code.key):
                raise UnreadableError(f"Is this the price of {code.code} or of {other.code}? The row names both.")
        if self.is_settled or (self._has_own_per and words.bare(line.text(PER)) in words.PIECE):
            return
        for at, text in enumerate(texts):
            if text and at not in self._others and _differs(basis_said(text), basis, code):
                raise UnreadableError(f"The row says {quoted(text)}, so the price may not be for one. {_ADVICE}")
        for each in () if basis.number else self.table.counts:
            if each.at < len(texts) and len(texts[each.at]) > 2:
                raise UnreadableError(
                    f"Is this the price of {texts[each.at]}, as {label(each)} says? If so add {option(PER, each)}, "
                    "and if not --column per=."
                )
        for row in self.table.sayings:
            said = basis_said(row.text)
            is_own = basis.unit if said and said.is_length else basis.number
            if not is_own and _differs(said, basis, code):
                raise UnreadableError(f"Row {row.number} says {quoted(row.text)}, which may hold here. {_ADVICE}")


def _differs(said: Basis | None, basis: Basis, code: Coded) -> bool:
    if said is None:
        return False
    if said.is_length:
        return not (basis.is_length or code.metre_fault)
    return not basis.number if said is A_PACK else said.number != basis.number
