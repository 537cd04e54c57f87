"""Input declarations. One declaration drives the form, the command line, validation and the reference page."""

from collections.abc import Mapping
from dataclasses import KW_ONLY

from calc_core.quantities.records import entity
from calc_core.quantities.units import Dimension

MAX_ROWS = 200
LARGEST = 1e9


@entity
class Field:
    name: str
    label: str
    _: KW_ONLY
    help: str = ""
    symbol: str = ""
    required: bool = False
    # A phrase for what is assumed, or for what goes unchecked, while the field is left as it is.
    assumed: str = ""
    unchecked: str = ""
    of: str = ""  # The field that names the part to which this figure belongs. It never passes to another part.


@entity
class Quantity(Field):
    """A number in the standard unit, or text as a person types it."""

    dimension: Dimension
    _: KW_ONLY
    default: float | None = None
    minimum: float = 0
    maximum: float = LARGEST
    positive: bool = False
    whole: bool = False
    machine_size: bool = False  # A length that people also think of in metres, so a small bare number is doubted.


@entity
class Choice(Field):
    """One of a few values, each with the label that a form shows."""

    options: Mapping[str, str]
    _: KW_ONLY
    default: str | None = None
    blank: str = "Not given"


@entity
class Flag(Field):
    _: KW_ONLY
    default: bool = False


@entity
class Text(Field):
    _: KW_ONLY
    max_length: int = 100


@entity
class PartName(Field):
    """A catalogue part of one kind, by designation or by full order code."""

    kind: str | None
    _: KW_ONLY
    blank: str = "None"


@entity
class TextMap(Field):
    """Short texts by name, where the catalogue decides the names."""


@entity
class Record(Field):
    """Named inputs that belong together."""

    fields: tuple[Field, ...]


@entity
class Rows(Field):
    """A list of records."""

    fields: tuple[Field, ...]
    noun: str


@entity
class Group:
    """A heading in a form. A folded group starts closed."""

    title: str
    fields: tuple[Field, ...]
    folded: bool = False
    help: str = ""
