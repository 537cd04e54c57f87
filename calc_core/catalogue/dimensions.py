"""A part's published lengths, with a record of those that a drawing has used."""

from collections.abc import Iterable

from calc_core.catalogue.codes.variants import Variant

_LENGTH_UNITS = ("mm", "in")


class NotDrawableError(Exception):
    """The published figures do not give the shape. The message says why."""


class Sizes:
    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.family = variant.part.family
        self.figures = variant.figures()
        # From the part's own tables: another of the family's may give the same key in another unit.
        name, data = variant.part.designation, self.family.data
        tables = (table for table in data["tables"] if any(row["part"] == name for row in table["rows"]))
        self._columns = [column for table in tables for column in table["columns"]]
        self.headings = {heading["key"]: heading for heading in (*data["facts"], *self._columns)}
        self.used: dict[str, None] = {}  # The keys, in order.

    def length(self, key: str) -> float | None:
        """In millimetres, or None where the key has no length above zero. It does not count as used."""
        figure = self.figures.get(key)
        is_length = self.headings.get(key, {}).get("unit") in _LENGTH_UNITS
        return figure.value if figure and is_length and isinstance(figure.value, float) and figure.value > 0 else None

    def has(self, *keys: str) -> bool:
        return all(self.length(key) for key in keys)

    def __getitem__(self, key: str) -> float:
        """A length to draw with."""
        value = self.length(key)
        if value is None:
            raise NotDrawableError(f"{key} is not published")
        self.use([key])
        return value

    def get(self, key: str) -> float | None:
        return self[key] if self.has(key) else None

    def labelled(self, label: str) -> str:
        """The key of the length whose label states this meaning, or nothing."""
        return next((key for key, each in self.headings.items() if each["label"] == label and self.has(key)), "")

    def use(self, keys: Iterable[str]) -> None:
        self.used |= dict.fromkeys(key for key in keys if key in self.headings)

    def unused(self) -> list[str]:
        """The lengths in the tables that were left out, and the texts under a symbol, such as a chamfer."""
        return [
            key
            for column in self._columns
            if (key := column["key"]) not in self.used
            and (self.has(key) or ("symbol" in column and isinstance(self.figures[key].value, str)))
        ]


def require(fits: bool) -> None:
    """Figures that contradict a shape show that its letters mean something else in this table."""
    if not fits:
        raise NotDrawableError("the published sizes do not fit together")
