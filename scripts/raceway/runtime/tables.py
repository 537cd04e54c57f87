"""The catalogue in pieces for the browser: an index that every page loads, and the tables that only some need."""

from collections.abc import Iterable
from functools import lru_cache

from calc_core.catalogue.parts import Catalogue, Family, Json, compact
from calc_core.technologies import FOLDER_OF_KIND, FOLDERS


def index_json(catalogue: Catalogue) -> str:
    """What ``calc_core.browser.start`` takes."""
    kept = ("sources", "products", "suffixes", "index_source", "edition")
    circle = circles(catalogue)
    return compact(
        {
            **{key: value for key, value in catalogue.document.items() if key in kept},
            "version": catalogue.version,
            "has_offers": catalogue.has_offers,
            "offers": [offer for offer in catalogue.offers if "part" not in offer],
            "families": [{**family.head, "circle": circle[family]} for family in catalogue.families.values()],
        }
    )


def tables_of(families: Iterable[Family]) -> list[Json]:
    """What ``Catalogue.add_tables`` takes."""
    return [
        {
            "family": family.data,
            "offers": [
                each for part in family.parts for each in family.catalogue.offers_by_part.get(part.designation, ())
            ],
            "supplied": [each for part in family.parts for each in part.supplied],
        }
        for family in families
    ]


def tables_by_technology(catalogue: Catalogue) -> dict[str, str]:
    every = catalogue.families.values()
    return {
        folder: compact(tables_of(each for each in every if FOLDER_OF_KIND[each.kind] == folder)) for folder in FOLDERS
    }


@lru_cache(maxsize=4)
def circles(catalogue: Catalogue) -> dict[Family, str]:
    """A name for each family, shared with those whose parts it names or is named by, however indirectly."""
    circle = {family: family.id for family in catalogue.families.values()}
    for family in catalogue.families.values():
        named = [name for part in family.parts for name in part.data.get("fits", ())]
        columns = (column for table in family.data.get("combinations", ()) for column in table["columns"])
        named += [name for column in columns for name in column["parts"]]
        joined = {circle[catalogue.by_designation[name].family] for name in named}
        circle = {each: circle[family] if name in joined else name for each, name in circle.items()}
    return circle
