"""What a calculator writes: outputs, working, checks and notes. The status follows from the checks."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal, ParamSpec, Protocol, cast

from calc_core.calculation.caveats import TITLES, Caveat, Kind, lines
from calc_core.calculation.inputs import Inputs
from calc_core.drawing.markup import Markup
from calc_core.quantities.display import quantity
from calc_core.quantities.equations import Formula, Notation, Terms
from calc_core.quantities.records import record
from calc_core.quantities.units import NUMBER, Dimension

if TYPE_CHECKING:  # Most pages draw nothing.
    from calc_core.calculation.charts import Chart
    from calc_core.drawing.flat import Drawing

P = ParamSpec("P")
Verdict = Literal["pass", "fail", "incomplete"]
Status = Literal["pass", "fail", "incomplete", "invalid"]
Relation = Literal[">", "≥", "<", "≤"]
Sketch = Callable[[], Markup]
Draft = Callable[[Sequence[str]], "tuple[str, Drawing]"]  # From warnings for its note to a name and a drawing.

_ROUNDING = 1e-9  # A value typed in another unit may land this far, relatively, from the limit that it equals.


class InputError(Exception):
    """Bad input, at the field that can mend it."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field
        self.message = message


@record
class Step:
    formula: Formula[...]
    terms: Terms
    value: float

    def to_json(self) -> dict[str, Any]:
        formula = self.formula
        return {
            "title": formula.title,
            "symbol": formula.symbol,
            "equation": f"{Notation().name(formula.symbol)} = {''.join(Notation().addends(formula.expression))}",
            "substituted": "".join(Notation(self.terms).addends(formula.expression)),
            "terms": dict(self.terms),
            "value": self.value,
            "unit": formula.dimension.standard.symbol,
            "source": formula.source,
            "origin": "extension" if formula.extension else "published",
        }


@record
class Check:
    name: str
    title: str
    status: Verdict
    message: str = ""
    value: float | None = None
    relation: Relation | None = None
    limit: float | None = None
    dimension: Dimension = NUMBER
    needs: tuple[str, ...] = ()  # The inputs that would complete it or, if it fails, the one to change.
    instead: str = ""  # Set if a larger size would help: what else would, such as "lower the load".
    of: str = ""  # In a result about several parts, the one that is checked, such as "Motor".

    def to_json(self) -> dict[str, Any]:
        numbers = {"value": _strict(self.value), "relation": self.relation, "limit": _strict(self.limit)}
        return {
            "name": self.name,
            "title": self.title,
            "status": self.status,
            "message": " ".join(filter(None, (self.comparison(), self.message))),
            **({**numbers, "unit": self.dimension.standard.symbol} if self.relation else {}),
            "needs": list(self.needs),
            **({"of": self.of.lower()} if self.of else {}),
        }

    def comparison(self, show: Callable[[float, Dimension], str] = quantity) -> str:
        if self.value is None or self.limit is None or self.relation is None:
            return ""
        bound = {">": "more than", "≥": "at least", "<": "less than", "≤": "at most"}[self.relation]
        return f"{show(self.value, self.dimension)}; must be {bound} {show(self.limit, self.dimension)}."


@record
class Column:
    title: str
    dimension: Dimension | None = None
    symbol: str = ""
    symbols: bool = False  # The cells are symbols.


@record
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[float | str]]


@record
class Heading:
    title: str
    major: bool = False  # It starts the working of one of several parts.


class Work(Protocol):
    """Evaluates a formula: ``Result.work`` also writes it into the working, ``quietly`` does not."""

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float: ...


def quietly(formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
    return formula.function(*args, **kwargs)


@dataclass
class Result:
    outputs: dict[str, Any] = field(default_factory=dict)
    working: list[Step | Table | Heading] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    caveats: list[Caveat] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    # For pages only: what the verdict is about, the inputs, each typed number as read, and the pictures.
    subject: str = ""
    inputs: Inputs | None = None
    understood: dict[str, tuple[float, Dimension, str]] = field(default_factory=dict)
    sketches: list[Sketch] = field(default_factory=list)  # These three are worked out only if a page asks for them.
    charts: "list[Callable[[], Chart | None]]" = field(default_factory=list)
    draft: Draft | None = None  # For CAD. It may raise ``NotDrawableError``.
    selection: Any = None  # What the axis has tried, for its tables.
    explained = True

    @property
    def status(self) -> Status:
        if self.errors:
            return "invalid"
        verdicts = {check.status for check in self.checks}
        if "fail" in verdicts:
            return "fail"
        return "pass" if verdicts == {"pass"} else "incomplete"

    def work(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        assert not args, "Name each term, so that the working can show it."
        value = formula.function(*args, **kwargs) + 0.0  # Adding zero turns −0 into 0.
        self.working.append(Step(formula, cast(Terms, kwargs), value))
        return value

    def heading(self, title: str) -> None:
        """Start a stage of the working. A heading with nothing under it gives way to the next."""
        if self.working and isinstance(last := self.working[-1], Heading) and not last.major:
            self.working.pop()
        self.working.append(Heading(title))

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def state(self, caveat: Caveat) -> None:
        if caveat not in self.caveats:
            self.caveats.append(caveat)

    def danger(self, text: str) -> None:
        """The first sentence also stands alone, wherever the verdict is given in one line."""
        self.state(Caveat("safety", text))

    def rest_on(self, text: str, *inputs: str) -> None:
        """The verdict rests on a rating or a limit that the user entered."""
        self.state(Caveat("entered", text, inputs))

    def assume(self, text: str, *inputs: str) -> None:
        self.state(Caveat("assumed", text, inputs))

    def leave_unchecked(self, text: str, *inputs: str) -> None:
        self.state(Caveat("unchecked", text, inputs))

    def compare(
        self,
        name: str,
        title: str,
        value: float,
        relation: Relation,
        limit: float,
        dimension: Dimension = NUMBER,
        *,
        advice: str = "",
        instead: str = "",
    ) -> bool:
        """Check a value against a limit. The advice shows only if it fails."""
        holds = meets(value, relation, limit)
        figures = (value, relation, limit, dimension)
        self.checks.append(
            Check(name, title, "pass", "", *figures)
            if holds
            else Check(name, title, "fail", advice, *figures, (), instead)
        )
        return holds

    def passed(self, name: str, title: str, message: str) -> None:
        self.checks.append(Check(name, title, "pass", message))

    def failed(self, name: str, title: str, message: str, *needs: str, instead: str = "") -> None:
        self.checks.append(Check(name, title, "fail", message, needs=needs, instead=instead))

    def incomplete(self, name: str, title: str, message: str, *needs: str) -> None:
        self.checks.append(Check(name, title, "incomplete", message, needs=needs))

    @property
    def wants_larger_size(self) -> bool:
        return any(check.instead for check in self.checks)

    def advise_size(self, words: str, *, found: bool = True) -> None:
        """Add a clause that names a size, or says that there is none, to the first check that it would mend."""
        first = min((check for check in self.checks if check.instead), key=lambda check: check.status != "fail")
        advice = f"{first.message} {words}{', or' if found else ':'} {first.instead}.".strip()
        self.checks[self.checks.index(first)] = replace(first, message=advice)

    def statements(self, *kinds: Kind) -> list[str]:
        stated = (line for kind in kinds for line in lines(self.caveats, kind))
        return [f"{TITLES[line.kind]}: {line.of and line.of + '. '}{line.text}" for line in stated]

    def to_json(self) -> dict[str, Any]:
        """The public reply."""
        warnings = (*(line.text for line in lines(self.caveats, "safety")), *self.warnings)
        stated = self.statements("entered", "assumed", "unchecked")
        return {
            "status": self.status,
            "outputs": _strict(self.outputs),
            "steps": [step.to_json() for step in self.working if isinstance(step, Step)],
            "checks": [check.to_json() for check in self.checks],
            "notes": [*(f"Warning: {text}" for text in warnings), *stated, *self.notes],
            "errors": [{"field": error.field, "message": error.message} for error in self.errors],
        }


class Trial(Result):
    """A result with no working and no statements but those of danger, for trying many parts."""

    explained = False

    def work(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return formula.function(*args, **kwargs) + 0.0

    def heading(self, title: str) -> None:
        pass

    def state(self, caveat: Caveat) -> None:
        if caveat.kind == "safety":
            super().state(caveat)


def meets(value: float, relation: Relation, limit: float) -> bool:
    if math.isclose(value, limit, rel_tol=_ROUNDING):
        return relation in ("≥", "≤")
    return value > limit if relation in (">", "≥") else value < limit


def _strict(value: Any) -> Any:
    """Strict JSON has no infinity: unlimited is null."""
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_strict(item) for item in value]
    return None if isinstance(value, float) and math.isinf(value) else value
