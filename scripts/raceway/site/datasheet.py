"""A family's datasheet, made from its catalogue file alone."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from calc_core.calculators import CALCULATORS
from calc_core.catalogue import Family
from calc_core.codes.grammar import TYPE, grammar_of
from calc_core.paths import flatten
from calc_core.render.addresses import part_anchor
from calc_core.render.markup import Markup
from raceway.drawings import draw
from raceway.site import cells, supply
from raceway.site.cad import outlines
from raceway.site.code_forms import builder, is_open
from raceway.site.fits import what_it_fits
from raceway.site.open_tables import sheets
from raceway.site.page import Page
from raceway.site.sizing import Sizing, sizing_forms
from raceway.site.tables import family_tables


def datasheet(page: Page, family: Family) -> Markup:
    chosen = family.parts[0]
    sizings = sizing_forms(page, chosen)
    sources = dict.fromkeys([family.data["source"], *(each["source"] for each in family.data["tables"])])
    return page.render(
        "datasheet.html",
        family=family,
        chosen=chosen,
        tables=family_tables(page, family, chosen),
        drawings={part: draw(part) for part in family.parts},
        outlines=outlines,
        sheets=sheets(family),
        builder=builder(page, chosen),
        sizings=sizings,
        fits=what_it_fits(page, family, chosen),
        offers=supply.offers(page, family),
        supplied=supply.supplied_figures(page, family),
        sources=[page.catalogue.sources[source] for source in sources],
        plan=_plan(family, sizings),
        cells=cells,
        example_of=lambda name: list(flatten(CALCULATORS[name].example)),
    )


def _plan(family: Family, sizings: Sequence[Sizing]) -> dict[str, Any]:
    """For the page's script: what choosing each designation sets in each form."""
    choices = []
    for part in family.parts:
        grammar = grammar_of(part)
        for prefix, name in grammar.forms(part).items():
            sets = {sizing.calculator: {sizing.follows: name} for sizing in sizings if sizing.follows}
            sets["order-code"] = {"part": part.designation}
            if is_open(grammar.segments[TYPE]):
                sets["order-code"][f"options.{TYPE}"] = prefix
            choices.append({"name": name, "part": part.designation, "anchor": part_anchor(name), "sets": sets})
    mirrors = [{"form": sizing.calculator, **asdict(mirror)} for sizing in sizings for mirror in sizing.mirrors]
    return {"choices": choices, "mirrors": mirrors}
