"""Rules for the index of products and suffixes."""

from collections.abc import Iterator

from calc_core.catalogue.parts import Json
from calc_core.publishing.files import CatalogueFiles
from calc_core.publishing.problem import Problem, repeated, shown, suggestion
from raceway.catalogue.files import INDEX, MISPRINTS, SOURCES


def index_problems(index: Json, catalogue: CatalogueFiles) -> Iterator[Problem]:
    if index["source"] not in catalogue.source_ids:
        yield Problem(INDEX, f"source {shown(index['source'])} is not in {SOURCES}", column="source")
    names = [name for product in index["products"] for name in product["names"]]
    for name in (*repeated(names), *repeated(suffix["text"] for suffix in index["suffixes"])):
        yield Problem(INDEX, "it is listed twice", name)
    families = [family.data["id"] for family in catalogue.families]
    for product in index["products"]:
        if (family := product.get("family")) and family not in families:
            fault = f"there is no family {shown(family)}{suggestion(family, families)}"
            yield Problem(INDEX, fault, product["names"][0], "family")
    misprints = [misprint["id"] for misprint in catalogue.misprints]
    for suffix in index["suffixes"]:
        if "misprint" in suffix and suffix["misprint"] not in misprints:
            yield Problem(INDEX, f"{shown(suffix['misprint'])} is not in {MISPRINTS}", suffix["text"], "misprint")
