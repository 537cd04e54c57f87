"""The catalogue as the calculators see it: families, parts and the source of each figure."""

import json
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from typing import Any, NamedTuple

from calc_core.catalogue.kinds import Kind
from calc_core.quantities.records import record
from calc_core.quantities.units import table_unit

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


class NotLoadedError(Exception):
    """A page holds only the tables that it expects to need, and this asks for another."""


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
    """One file of the catalogue. A family without parts is an order-code key alone.

    It is made from that file or, in a browser, from its ``head``, which the rest may follow.
    """

    def __init__(self, data: Json, catalogue: "Catalogue") -> None:
        self.catalogue = catalogue
        self.id: str = data["id"]
        self.kind: str = data["kind"]
        self.shown = self.id not in catalogue.edition.hidden
        self.is_imported = data["source"] in catalogue.edition.sources
        self.is_loaded = "parts" in data
        self.head = head_of(data) if self.is_loaded else data
        if self.is_loaded:
            self.data = data

    @cached_property
    def data(self) -> Json:
        raise NotLoadedError(self.id)

    @property
    def name(self) -> str:
        return str(self.data["name"])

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
            for column in table["columns"]:
                key, alike = column["key"], cache(partial(self._figure, column=column, source=table["source"]))
                for row in table["rows"]:
                    figures[row["part"]][key] = alike(row[key])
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


def spellings_of(choice: Json) -> tuple[str, ...]:
    """Every text that is read as this choice of a code's segment."""
    short = (choice["short"],) if "short" in choice else ()
    return (choice["text"], *short, *choice.get("also", ()), *choice.get("was", ()))


def head_of(data: Json) -> Json:
    """Enough of a family's file to tell whether a code can be one of its own."""
    choices = data["code"]["segments"][0].get("choices", ())
    return {
        **{key: data[key] for key in ("id", "kind", "order", "source")},
        "prefixes": [text for choice in choices for text in spellings_of(choice)],
        **({"description": True} if data["code"].get("description") else {}),
    }


class Catalogue:
    """Every family, with the source register, the misprints, and the index of products and suffixes."""

    def __init__(self, document: Json, kinds: Mapping[str, Kind]) -> None:
        self.document = document
        self._kinds = kinds
        self.sources: dict[str, Json] = {source["id"]: source for source in document["sources"]}
        self.misprints: list[Json] = document.get("misprints", [])
        self.products: list[Json] = document.get("products", [])
        self.suffixes: list[Json] = document.get("suffixes", [])
        self.index_source: str | None = document.get("index_source")
        self.edition = Edition(**document.get("edition", {}))
        self.has_offers = bool(document.get("offers") or document.get("has_offers"))
        self._offers: list[Json] = []
        self.offers_by_part: dict[str, list[Json]] = {}  # Those for a code without a row stand under that code.
        self.supplied: dict[str, list[Json]] = {}
        self._take(document)
        ordered = sorted(document["families"], key=lambda family: (family["order"], family["id"]))
        self.families = {family["id"]: Family(family, self) for family in ordered}

    def _take(self, holder: Json) -> None:
        for entry in holder.get("offers", ()):
            self._offers.append(entry)
            self.offers_by_part.setdefault(entry.get("part", entry["code"]), []).append(entry)
        for entry in holder.get("supplied", ()):
            self.supplied.setdefault(entry["part"], []).append(entry)

    def add_tables(self, tables: Iterable[Json]) -> None:
        """Complete families that have only their head. Each entry has a ``family``, its ``offers`` and ``supplied``."""
        for entry in tables:
            family = self.families[entry["family"]["id"]]
            if not family.is_loaded:
                family.data, family.is_loaded = entry["family"], True
                self._take(entry)

    @property
    def offers(self) -> list[Json]:
        """All of them."""
        if self.has_offers and not all(family.is_loaded for family in self.families.values()):
            raise NotLoadedError("offers")
        return self._offers

    def kind(self, name: str) -> Kind:
        return self._kinds.get(name) or Kind(name)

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

    @cached_property
    def version(self) -> str:
        """A fingerprint that changes whenever any figure or text does."""
        return self.document.get("version") or f"{zlib.crc32(compact(self.document).encode()):08x}"


def compact(document: object) -> str:
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))
