"""Evaluate an equation as a reader would, from its text or its MathML. Shares no code with the core's notation."""

import math
import re
import unicodedata
from html.parser import HTMLParser

FUNCTIONS = {
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": math.floor,
    "ceil": math.ceil,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}
_OPERATORS = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": math.pow,
}
_FENCES = {"(": (")", None), "|": ("|", "abs"), "⌊": ("⌋", "floor"), "⌈": ("⌉", "ceil")}
_PLAIN = str.maketrans(
    {"−": "-", "·": "*", "⋅": "*", "×": "*", "\u2062": "*", ";": ",", "∑": "Σ", "\u202f": "", "°": "", "\u2061": ""}
)
_TOKEN = re.compile(r"[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?|Σ|[^\W\d]\w*|\S")


class Expression:
    """Takes both the displayed notation and the Python syntax in which a formula is declared."""

    def __init__(self, text):
        self.text = text
        self.numerals = []
        self._tokens = [*_TOKEN.findall(text.translate(_PLAIN).replace("**", "^")), ""][::-1]
        self._tree = self._sum()
        self._expect("")

    def value(self, terms=None):
        return _evaluate(self._tree, terms or {}, self.numerals)

    def spread(self, rounding):
        """How far the value can move if each numeral is off by this share of itself."""
        exact, total = self.value(), 0
        for index, numeral in enumerate(self.numerals):
            moved = [0]
            for factor in (1 - rounding, 1 + rounding):
                numerals = [*self.numerals[:index], numeral * factor, *self.numerals[index + 1 :]]
                try:
                    moved.append(abs(_evaluate(self._tree, {}, numerals) - exact))
                except ValueError:  # such as the square of a negative number, with the 2 moved
                    continue
            total += max(moved)
        return total

    def _take(self, *marks):
        return self._tokens.pop() if self._tokens[-1] in marks else None

    def _expect(self, mark):
        assert self._tokens.pop() == mark, f"expected {mark or 'the end'} in {self.text}"

    def _chain(self, marks, operand):
        tree = operand()
        while mark := self._take(*marks):
            tree = (_OPERATORS[mark], tree, operand())
        return tree

    def _sum(self):
        return self._chain("+-", lambda: self._chain("*/", self._signed))

    def _signed(self):
        if self._take("-"):
            return (lambda value: -value, self._signed())
        base = self._atom()
        return (math.pow, base, self._signed()) if self._take("^") else base

    def _atom(self):
        token = self._tokens.pop()
        if token in _FENCES:
            closing, function = _FENCES[token]
            inner = self._sum()
            self._expect(closing)
            return (FUNCTIONS[function], inner) if function else inner
        if token in ("Σ", "sum"):
            return ("sum", self._atom())
        if token in FUNCTIONS and self._take("("):
            arguments = [self._sum()]
            while self._take(","):
                arguments.append(self._sum())
            self._expect(")")
            return (FUNCTIONS[token], *arguments)
        if token[:1].isdigit():
            self.numerals.append(float(token))
            return ("numeral", len(self.numerals) - 1)
        assert token[:1].isalpha(), f"unexpected {token or 'end'} in {self.text}"
        return ("symbol", spelt_out(token))


def spelt_out(symbol):
    """α_1 gives alpha_1."""
    name = unicodedata.name(symbol[0])
    return name.split()[-1].lower() + symbol[1:] if name.startswith("GREEK SMALL") else symbol


def _evaluate(tree, terms, numerals):
    kind, *parts = tree
    if kind == "numeral":
        return numerals[parts[0]]
    if kind == "symbol":
        return math.pi if parts[0] == "pi" else terms[parts[0]]
    if kind == "sum":
        lists = {name: values for name, values in terms.items() if isinstance(values, list | tuple)}
        rows = (dict(zip(lists, row, strict=True)) for row in zip(*lists.values(), strict=True))
        return math.fsum(_evaluate(parts[0], terms | row, numerals) for row in rows)
    return kind(*(_evaluate(part, terms, numerals) for part in parts))


_LAYOUTS = {"mfrac": "(({})/({}))", "msup": "(({})^({}))", "msub": "{}_{}"}
_LEAVES = {"mi", "mn", "mo", "mtext"}
_WRAPPERS = {"math", "mrow", "mstyle", "mpadded", "mspace", "span"}


class _MathReader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [[]]

    def handle_starttag(self, tag, attrs):
        if tag != "wbr":
            self.open.append([])

    def handle_data(self, data):
        self.open[-1].append(data.strip())

    def handle_endtag(self, tag):
        if tag == "wbr":
            return
        children = [child for child in self.open.pop() if child]
        if tag in _LAYOUTS:
            assert len(children) == 2, f"{tag} has the children {children}"
            text = _LAYOUTS[tag].format(*children)
        elif tag == "sup":
            text = f"^({' '.join(children)})"
        elif tag == "msqrt":
            text = f"sqrt({' '.join(children)})"
        else:
            assert tag in _LEAVES | _WRAPPERS, f"no reading for <{tag}>"
            text = " ".join(children)  # A row draws no brackets, so it must not act as a pair of them.
        self.open[-1].append(text)


def mathml_as_text(markup):
    reader = _MathReader()
    reader.feed(markup)
    (pieces,) = reader.open
    return " ".join(pieces)
