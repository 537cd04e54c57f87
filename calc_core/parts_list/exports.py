"""A checked list as CSV, as a request for quotation, and as text."""

from collections import Counter
from collections.abc import Callable, Sequence

from calc_core.display import number, printable, quantity
from calc_core.parts_list.lines import VERDICTS, Checked
from calc_core.sheets.writing import Cell, write_csv
from calc_core.units import MASS

_COLUMNS: dict[str, Callable[[Checked], Cell]] = {
    "Quantity": lambda each: each.quantity or each.line.quantity,
    "Order code": lambda each: each.item.code,
    "Note": lambda each: each.line.note,
    "Family": lambda each: each.item.description,
    "Check": lambda each: VERDICTS[each.status],
    "Findings": lambda each: " ".join(each.remarks),
    "Mass each (kg)": lambda each: each.item.mass and round(each.item.mass, 4),
    "Mass (kg)": lambda each: each.mass and round(each.mass, 4),
    "Meaning": lambda each: each.item.meaning,
}


def as_csv(lines: Sequence[Checked], *, decimal_comma: bool = False) -> str:
    rows = ([cell(each) for cell in _COLUMNS.values()] for each in lines)
    return write_csv([list(_COLUMNS), *rows], decimal_comma=decimal_comma)


def _brief(each: Checked) -> str:
    note = f" ({each.line.note})" if each.line.note else ""
    return printable(f"{each.quantity or each.line.quantity or '?'} x {each.item.code}{note}")


def as_quotation(lines: Sequence[Checked]) -> str:
    """Lines that are not confirmed stand apart, so that none is taken for a valid code."""
    sound = [_brief(each) for each in lines if each.status == "pass"]
    doubtful = [_brief(each) for each in lines if each.status != "pass"]
    blocks = {"Please quote price and lead time for:": sound, "Please check these, and quote if you can:": doubtful}
    return "\n\n".join("\n".join([title, "", *texts]) for title, texts in blocks.items() if texts) + "\n"


def tally(lines: Sequence[Checked]) -> str:
    counts = Counter(each.status for each in lines)
    words = {"pass": "valid", "incomplete": "not confirmed", "invalid": "to mend"}
    found = ", ".join(f"{number(counts[status])} {word}" for status, word in words.items() if counts[status])
    return f"{number(len(lines))} {'line' if len(lines) == 1 else 'lines'}: {found}"


def total_mass(lines: Sequence[Checked], show: Callable[[float], str] = lambda kg: quantity(kg, MASS)) -> str:
    known = [each.mass for each in lines if each.mass]
    if not known:
        return "Mass not known"
    rest = len(lines) - len(known)
    without = f", without {number(rest)} {'line' if rest == 1 else 'lines'} of unknown mass" if rest else ""
    return f"Mass {show(sum(known))}{without}"


def as_text(lines: Sequence[Checked]) -> str:
    texts = []
    for place, each in enumerate(lines, 1):
        texts.append(f"{place:>4}  {_brief(each)}: {VERDICTS[each.status]}")
        texts += [f"        {text}" for text in filter(None, (each.item.meaning, *each.remarks))]
    return (
        "\n".join([*texts, "", f"{tally(lines)}. {total_mass(lines)}."]).replace("\u202f", " ").replace("\u00a0", " ")
    )
