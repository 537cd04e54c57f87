"""One line of Markdown or HTML as it is shown: without its marks, and with what they strike out or raise."""

import re
import unicodedata

from calc_core.sheets.cells import PLAIN, Font, of_runs, of_text, raised, refuse_long
from calc_core.sheets.rows import Cell

_STRUCK, _SHIFTS = ("del", "s", "strike"), {"sup": 1, "sub": -1}
_INLINE = "a|b|i|u|em|strong|code|kbd|tt|span|font|small|big|mark|ins|abbr|nobr|wbr|del|s|strike|sup|sub|o:p"
_BLOCKS = (
    "br|hr|p|div|center|img|picture|source|video|iframe|input|details|summary|h[1-6]|[uod]l|li|d[dt]|pre|blockquote|"
    "figure|figcaption|table|caption|col|colgroup|thead|tbody|tfoot|t[rdh]|html|head|body|meta|link|title|!doctype"
)
_HTML = rf"<(?P<tag>/?(?=[a-z!])(?:{_INLINE}|(?P<apart>{_BLOCKS})))(?=[\s/>])[^<>]*+>|&(?P<entity>#?\w{{1,10}});"
_TOKENS = {
    False: re.compile(_HTML, re.IGNORECASE),
    True: re.compile(
        _HTML + r"|\\(?P<escaped>[!-/:-@\[-`{-~])|(?P<ticks>`{1,3})(?P<code>[^`]++)(?P=ticks)"
        r"|<(?P<address>(?:https?://|mailto:)[^<>\s]*+)>|(?P<url>https?://[^\s<>\[\]()*~]*+)"
        r"|\[\^(?P<note>[\w-]{1,30})\]"
        r"|(?P<open>!?\[)|(?P<close>\](?:\((?>(?:[^()]++|\([^()]*+\))*)\)|\[(?P<label>(?!\^)[^\[\]]*+)\])?)"
        r"|(?P<run>\*++|_++|~++)",
        re.IGNORECASE,
    ),
}
_ANY = re.compile(r"[<&\\`\[*_~]")
_PICTURE = re.compile(r"data:image/[\w+]{1,9};base64,[\w+/=]*")
_NAMES = (
    "amp& lt< gt> quot\" apos' times× deg° plusmn± micro\u00b5 mu\u03bc euro€ pound£ yen¥ cent¢ OslashØ oslashø "
    "empty∅ szligß frac12½ frac14¼ frac34¾ sup1¹ sup2² sup3³ ndash– mdash— minus− middot· bull• hellip… reg® copy© "
    "trade™ lsquo‘ rsquo’ ldquo“ rdquo” laquo« raquo» prime′ Prime″ le≤ ge≥ asymp≈ vert| ordmº rarr→ check✓ shy\u00ad"
)
_ENTITIES = {each[:-1]: each[-1] for each in _NAMES.split()} | dict.fromkeys(
    ("nbsp", "ensp", "emsp", "thinsp"), "\u00a0"
)
_ACCENTS = {"grave": 0x300, "acute": 0x301, "circ": 0x302, "tilde": 0x303, "uml": 0x308, "ring": 0x30A, "cedil": 0x327}


class Marks:
    """Those of one document, whose links and footnotes may be defined anywhere in it."""

    def __init__(self, labels: set[str]) -> None:
        self._labels = labels
        self._notes: dict[str, str] = {}
        self.read = 0  # Characters, so far.

    def cell(self, text: str, *, is_markdown: bool = True) -> Cell:
        if ";base64," in text:
            text = _PICTURE.sub("", text)
        refuse_long(len(text))
        self.read += len(text)
        if not _ANY.search(text):
            return of_text(text)
        pieces: list[str] = []
        switches: dict[int, tuple[int, int]] = {}  # What a piece adds to the count of strikes, and to the shift.
        brackets: list[int] = []
        openers: dict[str, list[int]] = {"*": [], "_": [], "~": []}
        at = 0
        for found in _TOKENS[is_markdown].finditer(text):
            pieces.append(text[at : found.start()])
            at, kind, piece = found.end(), found.lastgroup or "", found[0]
            if kind == "tag":
                name, way = found[kind].lstrip("/").lower(), -1 if piece[1] == "/" else 1
                switches[len(pieces)] = (way * (name in _STRUCK), way * _SHIFTS.get(name, 0))
                piece = " " if found["apart"] else ""
            elif kind == "entity":
                piece = _entity(found[kind]) or piece
            elif kind == "note":
                label = found[kind]
                mark = label if label.isdigit() else self._notes.setdefault(label, str(len(self._notes) + 1))
                piece = raised(mark)
            elif kind == "open":
                brackets.append(len(pieces))
            elif kind == "close":
                piece = self._link(found, pieces, brackets.pop()) if brackets else piece
            elif kind == "run":
                piece = _emphasis(found, pieces, openers[piece[0]], switches)
            else:
                piece = found[kind]
            pieces.append(piece)
        pieces.append(text[at:])
        for at, piece in enumerate(pieces if text[0] != " " else ()):  # The spaces round a picture are no indent.
            pieces[at] = piece.lstrip(" ")
            if pieces[at]:
                break
        return _shown(pieces, switches)

    def _link(self, found: re.Match[str], pieces: list[str], first: int) -> str:
        """Takes away the opening bracket, or the whole of a picture. Returns what is left of the closing one."""
        if not found[0].endswith(")"):
            label = found["label"] or ("".join(pieces[first + 1 :]) if len(pieces) - first < 20 else "")
            if label.lower() not in self._labels:
                return found[0]
        if pieces[first] == "![" and len(pieces) - first < 200:
            pieces[first:] = [""] * (len(pieces) - first)
        pieces[first] = ""
        return ""


def _emphasis(found: re.Match[str], pieces: list[str], openers: list[int], switches: dict[int, tuple[int, int]]) -> str:
    """Pairs a run of marks with an earlier one, and returns what is left of it. That of 8*300 or a_b is no mark."""
    run, text = found[0], found.string
    before, after = text[found.start() - 1 : found.start()] or " ", text[found.end() : found.end() + 1] or " "
    is_weak = len(run) == 1 or run[0] == "_"
    can_close = not before.isspace() and not (is_weak and (after.isdigit() or (before.isalnum() and after.isalpha())))
    while run and can_close and openers:
        first = openers[-1]
        count = min(len(run), len(pieces[first]))
        if run[0] == "~":
            if len(run) != len(pieces[first]):
                break
            switches[first], switches[len(pieces)] = (1, 0), (-1, 0)
        run, pieces[first] = run[count:], pieces[first][count:]
        if not pieces[first]:
            openers.pop()
    if run and not after.isspace() and not (is_weak and before.isalnum()) and len(run) <= 3 - (run[0] == "~"):
        openers.append(len(pieces))
    return run


def _shown(pieces: list[str], switches: dict[int, tuple[int, int]]) -> Cell:
    if not any(map(any, switches.values())):
        return of_text("".join(pieces))
    runs: list[tuple[str, Font]] = []
    strikes = shift = 0
    for at, piece in enumerate(pieces):
        more, higher = switches.get(at, (0, 0))
        strikes, shift = max(strikes + more, 0), shift + higher
        runs.append((piece, Font(strikes > 0, shift) if strikes or shift else PLAIN))
    return of_runs(runs)


def _entity(name: str) -> str:
    if re.fullmatch("#(?:[0-9]+|[xX][0-9A-Fa-f]+)", name):
        code = int(name[1:].lstrip("xX"), 16) if name[1] in "xX" else int(name[1:])
        return chr(code) if code < 0x110000 else ""
    if name[1:] in _ACCENTS:
        return unicodedata.normalize("NFC", name[0] + chr(_ACCENTS[name[1:]]))
    return _ENTITIES.get(name, "")
