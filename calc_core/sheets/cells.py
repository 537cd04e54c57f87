"""What a cell means, whichever kind of file it comes from."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from calc_core.sheets.rows import EMPTY, MAX_CELL, Cell, LimitError, tidy

DATE = "The spreadsheet has made this a date or a time. Format the cell as text, and type it again."
SCALED = "The cell's format shows another number than it holds. Format it as a plain number."
UNCALCULATED = "The formula has no saved result. Open the workbook in a spreadsheet and save it, or type the value."

_RAISED = str.maketrans("0123456789+-−()abcdefghijklmnoprstuvwxyz", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_OVERLAID = re.compile("((?:[^\u0335\u0336][\u0335\u0336])+)")  # How plain text is struck out.


class Font(NamedTuple):
    struck: bool = False
    shift: int = 0  # 1 is raised, and -1 lowered.


PLAIN = Font()


def of_text(text: str) -> Cell:
    if not text.isascii() and ("\u0336" in text or "\u0335" in text):
        pieces = enumerate(_OVERLAID.split(text))
        return of_runs((piece[::2], Font(struck=True)) if at % 2 else (piece, PLAIN) for at, piece in pieces)
    words = tidy(text)
    if not words:
        return EMPTY
    return Cell(words, indent=_indent(text)) if text[0] != words[0] else Cell(words)


def of_runs(runs: Iterable[tuple[str, Font]]) -> Cell:
    """Text in several fonts. Nothing that is struck out, raised or lowered can become a further digit."""
    runs = [run for run in runs if run[0]]
    is_mixed = any(not font.shift and text.strip() for text, font in runs)
    kept, cancelled = [""], []
    was_struck = False
    for text, font in runs:
        if font.struck:
            cancelled.append(text if was_struck else " " + text)
        elif font.shift > 0 and is_mixed:
            kept.append(raised(text))
        elif font.shift < 0 and kept[-1][-1:].isdigit() and is_mixed:  # But C₀ stays C0, as it is typed elsewhere.
            kept.append(text.translate(_LOWERED))
        else:
            kept.append(" " + text if was_struck and text[0].isdigit() and kept[-1][-1:].isdigit() else text)
        was_struck = font.struck
    text, gone = tidy("".join(kept)), tidy("".join(cancelled))
    if not text and not gone:
        return EMPTY
    return Cell(text, remark=gone and f"{quoted(gone)} is struck out.", struck=gone, indent=_indent(runs[0][0]))


def _indent(text: str) -> int:
    spaces = len(text) - len(text.lstrip(" \t\u00a0\u2002\u2003\u3000"))
    return spaces if spaces > 1 else 0  # One is a slip, or follows a separator.


def raised(text: str) -> str:
    return text.translate(_RAISED)


def styled(cell: Cell, *, struck: bool, indent: int) -> Cell:
    """With what the style of the whole cell adds."""
    if struck and cell.text:
        gone = f"{cell.text} {cell.sign}".strip()
        cell = Cell(remark=f"{quoted(gone)} is struck out.", struck=gone, indent=cell.indent)
    return cell._replace(indent=cell.indent + indent) if indent and cell is not EMPTY else cell


def of_error(text: str) -> Cell:
    text = tidy(text)[:40] or "#N/A"
    return Cell(text, fault=f"The cell shows the error {text}. Mend its formula, or type the value.")


def of_formula(formula: str) -> Cell:
    """One with no saved result."""
    return Cell("=" + (tidy(formula[:80]).lstrip("=") or "…"), fault=UNCALCULATED)


def of_truth(value: str) -> Cell:
    return Cell("TRUE" if value.strip().lower() in ("1", "true") else "FALSE")


def unseen(held: str) -> Cell:
    return Cell(remark=f"The cell holds {quoted(held)}, which its format does not show.")


def quoted(text: str) -> str:
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"


def refuse_long(length: int) -> None:
    if length > MAX_CELL:
        raise LimitError(f"A cell has more than {MAX_CELL} characters.")
