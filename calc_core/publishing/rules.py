"""The terms in which a kind of family states its rules, and how they are applied."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from calc_core.catalogue.curves import CURVE_FORM, Curve
from calc_core.catalogue.parts import Json
from calc_core.publishing.files import CatalogueFiles, FamilyFile, is_number
from calc_core.publishing.problem import Problem, shown

Rule = Callable[[FamilyFile, CatalogueFiles], Iterator[Problem]]

MISSPELLING_LIKENESS = 0.88


def always(_facts: Json) -> bool:
    return True


def never(_facts: Json) -> bool:
    return False


@dataclass(frozen=True)
class Key:
    """A figure that a calculation reads: a number, unless ``words`` lists its values or it is a ``curve``.

    ``needed`` and ``allowed`` are asked with the family's facts. A needed figure may be null, for not published,
    unless it is ``essential``.
    """

    units: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    needed: Callable[[Json], bool] = never
    allowed: Callable[[Json], bool] = always
    essential: bool = False
    fact: bool = False
    signed: bool = False
    curve: bool = False

    def fault(self, value: object) -> str:
        if value is None:
            return "cannot be null: nothing can be worked out without it" if self.essential else ""
        if self.words:
            words = ", ".join(map(shown, self.words))
            return "" if value in self.words else f"must be one of {words}, not {shown(value)}"
        if self.curve:
            try:
                Curve.read(str(value))
            except ValueError:
                return f"must be {CURVE_FORM}, not {shown(value)}"
            return ""
        if not isinstance(value, int | float):
            return f"must be a number, not {shown(value)}"
        return "" if self.signed or value > 0 else f"must be positive, not {shown(value)}"


@dataclass(frozen=True)
class Relation:
    """A physical rule between figures of one part. It is reported against the first key.

    ``test`` takes the figures in the order of ``keys`` and returns the fault, or nothing. A printed letter has a
    meaning only on its drawing, so a rule about letters names the ``drawings`` that it holds for.
    """

    keys: tuple[str, ...]
    test: Callable[..., str]
    drawings: tuple[str, ...] = ()


def below(lesser: str, greater: str, *drawings: str) -> Relation:
    def test(low: float, high: float) -> str:
        return "" if low < high else f"{low:g} must be less than {greater}, which is {high:g}"

    return Relation((lesser, greater), test, drawings)


def at_most(lesser: str, greater: str, *drawings: str) -> Relation:
    def test(low: float, high: float) -> str:
        return "" if low <= high else f"{low:g} must not exceed {greater}, which is {high:g}"

    return Relation((lesser, greater), test, drawings)


@dataclass(frozen=True)
class Rules:
    """``fits`` is the kind of part that this kind's ``fits`` lists name; ``combines`` likewise for combinations."""

    keys: Mapping[str, Key] = field(default_factory=dict)
    relations: Sequence[Relation] = ()
    rules: Sequence[Rule] = ()
    fits: str | None = None
    combines: str | None = None

    def problems(self, family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
        yield from self._link_problems(family, catalogue)
        if not family.designations:  # An order-code key alone has no figures.
            return
        problems = [*self._heading_problems(family), *self._figure_problems(family)]
        yield from problems
        if not problems:
            yield from self._relation_problems(family)
            for rule in self.rules:
                yield from rule(family, catalogue)

    def can_test(self, relation: Relation, values: Sequence[object]) -> bool:
        """Whether each of its figures is there, as a number or a curve."""
        pairs = zip(relation.keys, values, strict=True)
        return all(is_number(value) or (value and self.keys.get(key, Key()).curve) for key, value in pairs)

    def _link_problems(self, family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
        links = [(part["designation"], "fits", part.get("fits", ()), self.fits) for part in family.data["parts"]]
        for table in family.combinations:
            links += [("", table["id"], column["parts"], self.combines) for column in table["columns"]]
        for part, column, others, wanted in links:
            for other in others:
                if wanted is None:
                    yield family.problem(f"a {family.data['kind']} has no such list of other parts", part, column)
                elif other in catalogue.family_of and catalogue.family_of[other].data["kind"] != wanted:
                    yield family.problem(f"{other} is not a {wanted}", part, column)

    def _heading_problems(self, family: FamilyFile) -> Iterator[Problem]:
        unused = sorted(self.keys.keys() - {heading["key"] for heading in family.headings})
        for heading in family.headings:
            name, unit = heading["key"], heading.get("unit")
            key = self.keys.get(name)
            if key is None:
                # A misspelt optional limit would be shown on the page and never checked against.
                for meant in get_close_matches(name.lower(), unused, n=1, cutoff=MISSPELLING_LIKENESS):
                    yield family.problem(f"no calculation reads this key; did you mean {shown(meant)}?", column=name)
            elif not key.allowed(family.facts):
                yield family.problem(f"this type of {family.data['kind']} has no such figure", column=name)
            elif key.fact and name not in family.facts:
                yield family.problem("must be a fact of the family, not a column", column=name)
            elif unit not in (key.units or (None,)):
                wanted = " or ".join(key.units) or "left out"
                yield family.problem(f"the unit must be {wanted}, not {unit or 'left out'}", column=name)

    def _figure_problems(self, family: FamilyFile) -> Iterator[Problem]:
        for name, key in self.keys.items():
            lacking = [part for part, figures in family.figures.items() if name not in figures]
            nowhere = len(lacking) == len(family.figures)
            fault = "the figure is missing" + ("" if key.essential else "; write null if it is not published")
            # Where some parts have a limit, one without it would be sized as if it had none.
            if not nowhere:
                yield from (family.problem(fault, part, name) for part in lacking)
            elif key.needed(family.facts):
                yield family.problem(fault, column=name)
        for owner, name, value in family.values():
            if name in self.keys and (fault := self.keys[name].fault(value)):
                yield family.problem(fault, owner, name)

    def _relation_problems(self, family: FamilyFile) -> Iterator[Problem]:
        for relation in self.relations:
            if relation.drawings and family.data.get("drawing") not in relation.drawings:
                continue
            of_family = all(key in family.facts for key in relation.keys)
            for part, figures in ({"": family.facts} if of_family else family.figures).items():
                values = [figures.get(key) for key in relation.keys]
                if self.can_test(relation, values) and (fault := relation.test(*values)):
                    yield family.problem(fault, part, relation.keys[0])
