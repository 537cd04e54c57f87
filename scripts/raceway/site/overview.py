"""Pieces that cover the whole catalogue: its families, its sources and its misprints."""

from calc_core.axis.examples import EXAMPLES
from calc_core.catalogue.parts import Catalogue, Family
from calc_core.drawing.markup import Markup, tag
from calc_core.render.addresses import calculation_address
from raceway.site.page import Page
from raceway.site.schematics import draw


def sections(catalogue: Catalogue) -> dict[str, list[Family]]:
    """The families that are shown, under their sections' names."""
    grouped: dict[str, list[Family]] = {}
    for family in catalogue.families.values():
        if family.shown:
            grouped.setdefault(family.data["section"], []).append(family)
    return grouped


def family_cards(page: Page) -> Markup:
    """Those with a datasheet. A family that is only an order key is left to the navigation."""
    tabled = {name: [each for each in families if each.parts] for name, families in sections(page.catalogue).items()}
    return page.render("families.html", sections={name: each for name, each in tabled.items() if each}, draw=draw)


def source_register(page: Page) -> Markup:
    return page.render("sources.html")


def misprint_list(page: Page) -> Markup:
    return page.render("misprints.html")


def axis_examples(page: Page) -> Markup:
    links = (
        tag("a", name, href=page.link(calculation_address("axis", inputs)), class_="rw-button")
        for name, inputs in EXAMPLES.items()
    )
    return tag("p", "Start from", links, class_="rw-actions rw-needs-script", data_search_exclude=True)
