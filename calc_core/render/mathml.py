"""An equation as MathML."""

from functools import cache

from calc_core.drawing.markup import Markup
from calc_core.quantities.display import written
from calc_core.quantities.equations import POWER, Notation, Terms, Written

_MOST_NUMBERS = 10  # In one unbreakable term, if it is to fit the width of a printed page.


class MathML(Notation):
    """Every text that it writes comes from a formula's declaration or is a number, so none needs escaping."""

    fraction_binds = POWER

    def name(self, symbol: str) -> str:
        letter, subscript = written(symbol)
        base = f'<mi mathvariant="normal">{letter}</mi>'
        return f"<msub>{base}<mtext>{subscript}</mtext></msub>" if subscript else base

    def numeral(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def sign(self, mark: str) -> str:
        return f'<mo form="infix">{mark}</mo>'

    def prefix(self, mark: str, operand: str) -> str:
        return f'<mrow><mo form="prefix">{mark}</mo>{operand}</mrow>'

    def brackets(self, inner: str) -> str:
        return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"

    def fraction(self, top: Written, bottom: Written) -> str:
        return f"<mfrac><mrow>{top[0]}</mrow><mrow>{bottom[0]}</mrow></mfrac>"

    def power(self, base: str, exponent: Written) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent[0]}</mrow></msup>"

    def function(self, name: str, arguments: list[str]) -> str:
        inner = '<mo separator="true">;</mo>'.join(f"<mrow>{argument}</mrow>" for argument in arguments)
        if name == "sqrt":
            return f"<msqrt>{inner}</msqrt>"
        if name == "abs":
            return f'<mrow><mo form="prefix">|</mo>{inner}<mo form="postfix">|</mo></mrow>'
        return f"<mrow><mi>{name}</mi>{self.brackets(inner)}</mrow>"


class _Running(Notation):
    """For what is too long to be set as one fraction: HTML that wraps like a sentence."""

    def power(self, base: str, exponent: Written) -> str:
        return f"{base}<sup>{exponent[0]}</sup>"


def _lines(pieces: list[str]) -> Markup:
    """Browsers do not break a math element, so each outermost term gets its own."""
    return Markup("<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces))


@cache
def equation(symbol: str, expression: str) -> Markup:
    notation = MathML()
    first, *rest = notation.addends(expression)
    return _lines([notation.name(symbol) + notation.sign("=") + first, *rest])


def substituted(expression: str, terms: Terms) -> Markup:
    notation = MathML(terms)
    first, *rest = notation.addends(expression)
    if any(piece.count("<mn>") > _MOST_NUMBERS for piece in (first, *rest)):
        return Markup(f'<span class="rw-running">= {"".join(_Running(terms).addends(expression))}</span>')
    return _lines([notation.sign("=") + first, *rest])
