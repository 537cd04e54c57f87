"""A part's figures for one calculation: the catalogue's, with what the user enters laid over them."""

from collections.abc import Collection, Iterable, Mapping

from calc_core.calculation.fields import Field, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, Result, Table
from calc_core.catalogue.parts import Figure, Part
from calc_core.quantities.display import listed, quantity

ENTERED = "Entered by the user"


class Ratings:
    """``fields`` declare the figures that the user may enter; each has the name of its catalogue key.

    Without ``entered`` the form has no fields for this part.
    """

    def __init__(
        self,
        name: str,
        published: Mapping[str, Figure],
        fields: Iterable[Field],
        entered: Inputs | None,
        part: Part | None = None,
    ) -> None:
        self.name = name
        self.part = part
        self.published = published
        self.fields = {field.name: field for field in fields}
        self._prefix = None if entered is None else entered.path and entered.path + "."
        typed = {k: v for k, v in entered.entered().items() if k in self.fields} if entered else {}
        # To type what is published changes nothing.
        self.entered = {k: v for k, v in typed.items() if not (name and k in published and published[k].value == v)}
        self.figures = {**published, **{key: Figure(value, ENTERED) for key, value in self.entered.items()}}

    def number(self, key: str) -> float | None:
        figure = self.figures.get(key)
        return figure.value if figure and isinstance(figure.value, int | float) else None

    def word(self, key: str) -> str:
        figure = self.figures.get(key)
        return figure.value if figure and isinstance(figure.value, str) else ""

    def path(self, key: str) -> str | None:
        """The input that takes this figure, if the form has one."""
        return None if self._prefix is None else self._prefix + key

    def missing(self, *keys: str) -> tuple[str, ...]:
        return tuple(key for key in keys if key not in self.figures or self.figures[key].value is None)

    def ask_for(self, result: Result, name: str, title: str, keys: Iterable[str], where: str = "the maker") -> None:
        """Mark a check as incomplete, and say which figures would complete it."""
        keys = list(dict.fromkeys(keys))
        labels = listed(self.fields[key].label.lower() for key in keys)
        verb, them = ("are", "them") if len(keys) > 1 else ("is", "it")
        message = (
            f"The {labels} of {self.name} {verb} not published." if self.name else f"The {labels} {verb} not entered."
        )
        if self._prefix is None:
            result.incomplete(name, title, message)
        else:
            advice = f" Get {them} from {where} and enter {them}." if self.name else ""
            result.incomplete(name, title, message + advice, *(self._prefix + key for key in keys))

    def show(self, result: Result, unused: Collection[str] = ()) -> None:
        """List the figures in the working, each with its source, and say which of them are the user's."""
        rows = []
        supplied: dict[str, list[str]] = {}
        typed: dict[str, str] = {}
        for key, field in self.fields.items():
            value = self.number(key)
            if (
                not isinstance(field, Quantity)
                or key not in self.figures
                or (key in unused and key not in self.entered)
            ):
                continue
            shown = "not published" if value is None else quantity(value, field.dimension, digits=6)
            rows.append((field.label, field.symbol, shown, self.figures[key].source))
            if self.figures[key].supplied:
                supplied.setdefault(self.figures[key].source, []).append(field.label.lower())
            printed = self.published[key].value if key in self.published else None
            if key in self.entered and printed != value:
                typed[f"{self._prefix}{key}"] = f"{field.label.lower()} {shown}"
                if self.name and isinstance(printed, float):
                    was = quantity(printed, field.dimension)
                    result.warn(f"Your {field.label.lower()} of {shown} replaces the {was} published for {self.name}.")
        if typed:
            result.rest_on(f"Entered{self.name and ' for ' + self.name}: {listed(typed.values())}.", *typed)
        for supplier, labels in supplied.items():
            result.note(f"Supplied by {supplier}, for {self.name}: {listed(labels)}.")
        columns = (Column("Figure"), Column("Symbol", symbols=True), Column("Value"), Column("Source"))
        result.working.append(Table(f"Figures for {self.name}" if self.name else "Your figures", columns, rows))
