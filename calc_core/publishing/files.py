"""Views of files that have passed their schema, for the rules of meaning to read."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calc_core.catalogue.parts import Json
from calc_core.publishing.problem import Problem


@dataclass(frozen=True)
class FamilyFile:
    file: str
    data: Json

    def problem(self, fault: str, part: str = "", column: str = "") -> Problem:
        return Problem(self.file, fault, part, column)

    @cached_property
    def designations(self) -> list[str]:
        return [part["designation"] for part in self.data["parts"]]

    @property
    def combinations(self) -> list[Json]:
        return list(self.data.get("combinations", ()))

    @property
    def references(self) -> list[Json]:
        """The tables that are not about parts."""
        return list(self.data.get("references", ()))

    @cached_property
    def facts(self) -> dict[str, Any]:
        return {fact["key"]: fact["value"] for fact in self.data["facts"]}

    @cached_property
    def headings(self) -> list[Json]:
        """Every fact and column: whatever gives a key its label and unit."""
        return [*self.data["facts"], *(column for table in self.data["tables"] for column in table["columns"])]

    @cached_property
    def figures(self) -> dict[str, dict[str, Any]]:
        """Each part's values by key, in the units of the file."""
        figures = {designation: dict(self.facts) for designation in self.designations}
        for table in self.data["tables"]:
            for row in table["rows"]:
                figures.get(row["part"], {}).update((key, value) for key, value in row.items() if key != "part")
        return figures

    def choices(self) -> Iterator[tuple[Json, Json]]:
        """Yield each choice of the order code after its segment."""
        for segment in self.data["code"]["segments"]:
            for choice in segment.get("choices", ()):
                yield segment, choice

    def values(self) -> Iterator[tuple[str, str, Any]]:
        """Yield owner, key and value for every fact (no owner), cell (its part) and figure set by an option."""
        for key, value in self.facts.items():
            yield "", key, value
        for table in self.data["tables"]:
            for row in table["rows"]:
                yield from ((row["part"], key, value) for key, value in row.items() if key != "part")
        for _, choice in self.choices():
            yield from ((f"option {choice['text']}", key, value) for key, value in choice.get("sets", {}).items())


@dataclass(frozen=True)
class CatalogueFiles:
    sources: list[Json]
    misprints: list[Json]
    families: list[FamilyFile]

    @cached_property
    def source_ids(self) -> list[str]:
        return [source["id"] for source in self.sources]

    @cached_property
    def family_of(self) -> dict[str, FamilyFile]:
        return {designation: family for family in self.families for designation in family.designations}

    def number(self, designation: str, key: str) -> float | None:
        """Return a figure of any part, or None unless the part exists and the figure is a number."""
        family = self.family_of.get(designation)
        value = family.figures[designation].get(key) if family else None
        return value if is_number(value) else None


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)
