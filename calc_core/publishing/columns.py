"""A column of a table that is imported, and those that several kinds have. Keys and units are the catalogue's."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field

PART = "part"


@dataclass(frozen=True)
class Column:
    key: str
    label: str
    unit: str | None = None  # None for text, and empty for a pure number.
    symbol: str = ""
    also: str = ""  # Other headings, with commas between.
    help: str = ""
    words: Mapping[str, str] = field(default_factory=dict)  # Each value, with its spellings; the first is shown.
    _: KW_ONLY
    of_family: bool = False  # It is stated in any one row, for all of them.
    general: bool = False  # Where every row has the same, it is a fact of the family.
    is_list: bool = False  # Of sizes.
    curve: tuple[str, ...] = ()  # For the points of a curve, which are text: the units of its two axes.
    filter: str = ""  # As in a family's file.

    @property
    def heading(self) -> str:
        unit = self.unit or ": ".join(self.curve)
        return f"{self.label} ({unit})" if unit else self.label

    @property
    def is_figure(self) -> bool:
        return self.unit is not None or bool(self.curve)


YES_NO = {"yes": "yes, y, true, x, 1", "no": "no, n, false, 0"}
MASS_COLUMN = Column("mass", "Mass", "kg", also="weight")
COLDEST = Column("min_temperature", "Lowest temperature", "°C", also="minimum temperature", general=True)
HOTTEST = Column("max_temperature", "Highest temperature", "°C", also="maximum temperature", general=True)
RATING_TRAVEL = Column(
    "rating_travel", "Rating travel", "km", help="Needed: the travel that the dynamic load is for", general=True
)
SPEED_LIMIT = Column("speed_limit", "Speed limit", "rpm", "n_max", "limiting speed, max rpm")
OPTIONS_COLUMN = Column("options", "Options", also="suffixes", help="NX = Stainless; RS = Seals | ZZ = Shields")


def size_column(key: str, label: str, hint: str = "", symbol: str = "") -> Column:
    return Column(key, label, "mm", symbol or key, help=hint)


def fits_column(what: str, hint: str = "") -> Column:
    return Column("fits", f"Fits {what}", also=f"fits, {what}", help=f"{hint}Designations, with ; between")
