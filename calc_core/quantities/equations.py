"""A formula is a plain function plus the equation that the working shows for it."""

import ast
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Generic, ParamSpec, cast

from calc_core.quantities.display import number, written
from calc_core.quantities.records import entity
from calc_core.quantities.units import NUMBER, Dimension

P = ParamSpec("P")
Terms = Mapping[str, float | Sequence[float]]

OWN = "Raceway"
WORKING_DIGITS = 5
ANGLES = frozenset({"alpha", "theta"})  # Symbols whose values are in degrees.


@entity
class Formula(Generic[P]):
    """``expression`` is Python syntax over the function's arguments; ``sum`` runs over those that are lists."""

    function: Callable[P, float]
    title: str
    symbol: str
    expression: str
    dimension: Dimension
    source: str
    extension: bool

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def named(self, title: str, symbol: str | None = None) -> "Formula[P]":
        """The same formula under the title, and perhaps the symbol, that one use of it needs."""
        return cast("Formula[P]", _named(self, title, symbol or self.symbol))


@lru_cache(maxsize=1024)  # Trying many parts asks for the same few, thousands of times.
def _named(original: Formula[...], title: str, symbol: str) -> Formula[...]:
    return replace(original, title=title, symbol=symbol)


def formula(
    title: str, equation: str, dimension: Dimension = NUMBER, *, source: str = OWN, extension: bool = False
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. Without a source, or with ``extension``, it is marked as Raceway's own."""
    symbol, expression = equation.split(" = ")

    def declare(function: Callable[P, float]) -> Formula[P]:
        return Formula(function, title, symbol, expression, dimension, source, extension or source == OWN)

    return declare


def _put_in(value: float) -> str:
    """Rounded, unless one more digit gives it exactly, as with 9.80665."""
    exact = float(f"{value:.{WORKING_DIGITS + 1}g}") == value
    return number(value, WORKING_DIGITS + exact)


@cache
def parse(expression: str) -> ast.expr:
    return ast.parse(expression, mode="eval").body


SUM, PRODUCT, POWER, ATOM = range(4)
Written = tuple[str, int]  # The text, and how tightly it binds.


class Notation:
    """Writes an expression as plain text, with symbols or with the numbers put in. MathML overrides the marks."""

    fraction_binds = PRODUCT

    def __init__(self, terms: Terms | None = None) -> None:
        self.terms = terms

    def name(self, symbol: str) -> str:
        return "_".join(filter(None, written(symbol)))

    def numeral(self, text: str) -> str:
        return text

    def sign(self, mark: str) -> str:
        return f" {mark} "

    def prefix(self, mark: str, operand: str) -> str:
        return mark + operand

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def fraction(self, top: Written, bottom: Written) -> str:
        return self.bound(top, PRODUCT) + self.sign("/") + self.bound(bottom, POWER)

    def power(self, base: str, exponent: Written) -> str:
        return f"{base}^{self.bound(exponent, ATOM)}"

    def function(self, name: str, arguments: list[str]) -> str:
        return f"{name}({'; '.join(arguments)})"

    def bound(self, operand: Written, needs: int) -> str:
        return operand[0] if operand[1] >= needs else self.brackets(operand[0])

    def addends(self, expression: str) -> list[str]:
        """The outermost terms, each after the first with its sign, so that a long sum can wrap."""
        return self._addends(parse(expression))

    def _addends(self, node: ast.expr) -> list[str]:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
            mark = "+" if isinstance(node.op, ast.Add) else "−"
            return [*self._addends(node.left), self.sign(mark) + self.bound(self._write(node.right), PRODUCT)]
        if self.terms is not None and isinstance(node, ast.Call) and getattr(node.func, "id", "") == "sum":
            first, *rest = self._entries(node.args[0]) or [self.numeral("0")]
            return [first, *(self.sign("+") + entry for entry in rest)]
        return [self._write(node)[0]]

    def _entries(self, node: ast.expr) -> list[str]:
        assert self.terms is not None
        lists = {name: values for name, values in self.terms.items() if not isinstance(values, int | float)}
        rows = ({**self.terms, **dict(zip(lists, row, strict=True))} for row in zip(*lists.values(), strict=True))
        return [self.bound(type(self)(row)._write(node), PRODUCT) for row in rows]

    def _write(self, node: ast.expr) -> Written:
        match node:
            case ast.Constant(value=int() | float() as value):
                return self.numeral(number(value, 7)), ATOM
            case ast.Name(id=symbol):
                return self._symbol(symbol), ATOM
            case ast.UnaryOp(op=ast.USub()):
                return self.prefix("−", self.bound(self._write(node.operand), PRODUCT)), SUM
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return "".join(self._addends(node)), SUM
            case ast.BinOp(op=ast.Mult()):
                left, right = (self.bound(self._write(side), PRODUCT) for side in (node.left, node.right))
                return left + self.sign("·") + right, PRODUCT
            case ast.BinOp(op=ast.Div()):
                return self.fraction(self._write(node.left), self._write(node.right)), self.fraction_binds
            case ast.BinOp(op=ast.Pow()):
                return self.power(self.bound(self._write(node.left), ATOM), self._write(node.right)), POWER
            case ast.Call(func=ast.Name(id="sum")) if self.terms is None:
                return self.prefix("Σ", self.bound(self._write(node.args[0]), ATOM)), PRODUCT
            case ast.Call(func=ast.Name(id="sum")):
                return "".join(self._addends(node)), SUM
            case ast.Call(func=ast.Name(id=name)):
                return self.function(name, [self._write(argument)[0] for argument in node.args]), ATOM
        raise NotImplementedError(f"No notation for {type(node).__name__}")

    def _symbol(self, symbol: str) -> str:
        if self.terms is None or symbol == "pi":
            return self.name(symbol)
        value = self.terms[symbol]
        assert isinstance(value, int | float)
        text = self.numeral(_put_in(abs(value)) + ("°" if symbol in ANGLES else ""))
        return self.brackets(self.prefix("−", text)) if value < 0 else text
