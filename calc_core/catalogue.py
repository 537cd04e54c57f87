"""The catalogue as the calculators see it: families, parts and the source of each figure."""

import json
import os
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from calc_core.records import record
from calc_core.units import table_unit

Json = Mapping[str, Any]


@record
class Figure:
    """One property of a part, in the standard unit. A value of None is not published."""

    value: float | str | None
    source: str
    supplied: bool = False  # By an edition, not by one of the publications that Raceway comes with.


class Edition(NamedTuple):
    """Whose catalogue it is."""

    name: str = "Raceway"
    contact: str = ""
    address: str = ""
    units: str = "metric"
    currency: str = ""
    price_note: str = ""
    hidden: Sequence[str] = ()  # The ids of the families that it does not show.
    sources: Sequence[str] = ()  # The ids of the sources that it adds.


class Part:
    """One size of a family."""

    def __init__(self, family: "Family", data: Json) -> None:
        self.family = family
        self.data = data
        self.designation: str = data["designation"]
        self.code: Mapping[str, str] = data["code"]

    @property
    def figures(self) -> Mapping[str, Figure]:
        return self.family.figures[self.designation]

    @property
    def supplied(self) -> list[Json]:
        """The figures that an edition adds to those published. One with a ``bore`` holds for that size alone."""
        return self.family.catalogue.supplied.get(self.designation, [])

    def number(self, key: str) -> float | None:
        """None where the figure is not published, or the part has no such figure."""
        figure = self.figures.get(key)
        return figure.value if figure and isinstance(figure.value, float) else None


class Family:
    """One file of the catalogue. A family without parts is an order-code key alone."""

    def __init__(self, data: Json, catalogue: "Catalogue") -> None:
        self.data = data
        self.catalogue = catalogue
        self.id: str = data["id"]
        self.kind: str = data["kind"]
        self.name: str = data["name"]
        self.shown = self.id not in catalogue.edition.hidden

    @cached_property
    def parts(self) -> list[Part]:
        return [Part(self, part) for part in self.data["parts"]]

    @cached_property
    def headings(self) -> dict[str, Json]:
        """The fact or column that gives each key its label and unit."""
        columns = (column for table in self.data["tables"] for column in table["columns"])
        return {heading["key"]: heading for heading in (*self.data["facts"], *columns)}

    @cached_property
    def figures(self) -> dict[str, dict[str, Figure]]:
        """Each part's figures by key: the family's facts and the part's row of every table."""
        facts = {fact["key"]: self._figure(fact["value"], fact, fact["source"]) for fact in self.data["facts"]}
        figures = {part.designation: dict(facts) for part in self.parts}
        for table in self.data["tables"]:
            for row in table["rows"]:
                for column in table["columns"]:
                    figures[row["part"]][column["key"]] = self._figure(row[column["key"]], column, table["source"])
        for part in self.parts:
            figures[part.designation] |= self.supplied_figures(each for each in part.supplied if "bore" not in each)
        return figures

    def supplied_figures(self, entries: Iterable[Json]) -> dict[str, Figure]:
        return {each["key"]: self._figure(each["value"], each, each["source"]) for each in entries}

    def _figure(self, value: float | str | None, column: Json, source: str) -> Figure:
        if isinstance(value, int | float):
            value = table_unit(column.get("unit", "")).to_standard(value)
        return Figure(
            value, self.catalogue.cite(source), value is not None and source in self.catalogue.edition.sources
        )


class Catalogue:
    """Every family, with the source register, the misprints, and the index of products and suffixes."""

    def __init__(self, document: Json) -> None:
        self.document = document
        self.sources: dict[str, Json] = {source["id"]: source for source in document["sources"]}
        self.misprints: list[Json] = document["misprints"]
        self.products: list[Json] = document.get("products", [])
        self.suffixes: list[Json] = document.get("suffixes", [])
        self.index_source: str | None = document.get("index_source")
        self.edition = Edition(**document.get("edition", {}))
        self.offers: list[Json] = document.get("offers", [])
        self.supplied: dict[str, list[Json]] = {}
        for entry in document.get("supplied", ()):
            self.supplied.setdefault(entry["part"], []).append(entry)
        ordered = sorted(document["families"], key=lambda family: (family["order"], family["id"]))
        self.families = {family["id"]: Family(family, self) for family in ordered}

    def parts(self, kind: str | None = None) -> Iterator[Part]:
        """Those that the edition shows."""
        for family in self.families.values():
            if family.shown and kind in (None, family.kind):
                yield from family.parts

    @cached_property
    def by_designation(self) -> dict[str, Part]:
        return {part.designation: part for family in self.families.values() for part in family.parts}

    def cite(self, source: str) -> str:
        """The short title of a publication in the source register."""
        return str(self.sources[source]["short"])

    @staticmethod
    def from_json(text: str) -> "Catalogue":
        """The reverse of ``to_json``."""
        catalogue = Catalogue(json.loads(text))
        catalogue.version = _fingerprint(text)  # Saves writing it all out again.
        return catalogue

    def to_json(self) -> str:
        return json.dumps(self.document, ensure_ascii=False, separators=(",", ":"))

    @cached_property
    def version(self) -> str:
        """A fingerprint that changes whenever any figure or text does."""
        return _fingerprint(self.to_json())


def _fingerprint(text: str) -> str:
    return f"{zlib.crc32(text.encode()):08x}"


def shipped_folder() -> str:
    """The catalogue that comes with Raceway: inside the package when installed, beside it in a checkout."""
    package = os.path.dirname(os.path.abspath(__file__))
    installed = os.path.join(package, "catalog_json")
    return installed if os.path.isdir(installed) else os.path.join(os.path.dirname(package), "catalog_json")


def load_catalogue(folder: str | os.PathLike[str] | None = None) -> Catalogue:
    """Read a catalogue folder, by default the shipped one. ``raceway check`` validates it; this does not."""
    root = shipped_folder() if folder is None else folder

    def read(*names: str) -> Any:
        with open(os.path.join(root, *names), "rb") as file:
            return json.load(file)

    families = sorted(name for name in os.listdir(os.path.join(root, "families")) if name.endswith(".json"))
    index = read("index.json") if os.path.exists(os.path.join(root, "index.json")) else {}
    return Catalogue(
        {
            "format": 1,
            "sources": read("sources.json")["sources"],
            "misprints": read("misprints.json")["misprints"],
            "index_source": index.get("source"),
            "products": index.get("products", []),
            "suffixes": index.get("suffixes", []),
            "families": [read("families", name) for name in families],
        }
    )


@cache
def shipped_catalogue() -> Catalogue:
    return load_catalogue()
