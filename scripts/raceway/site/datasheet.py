"""A family's datasheet, made from its catalogue file alone."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calc_core.calculation.paths import flatten
from calc_core.calculators import CALCULATORS
from calc_core.catalogue.codes.grammar import TYPE, grammar_of
from calc_core.catalogue.parts import Family
from calc_core.drawing.markup import Markup
from calc_core.publishing.forms import Form
from calc_core.render.addresses import part_anchor
from raceway.kinds import KINDS
from raceway.site import cells, supply
from raceway.site.cad import outlines
from raceway.site.code_forms import builder
from raceway.site.fits import what_it_fits
from raceway.site.needs import held_tables
from raceway.site.open_tables import sheets
from raceway.site.page import Page
from raceway.site.schematics import draw
from raceway.site.sizing import dxf_anchor, mirrors, sizing_forms, sizing_markup
from raceway.site.tables import family_tables, reference_tables

_FEW_REFERENCES = 2  # More would stand between the table and the order code, so they get a section further down.


def datasheet(page: Page, family: Family) -> Markup:
    page, chosen = replace(page, holds_tables=True), family.parts[0]
    sizings = sizing_forms(chosen)
    sources = dict.fromkeys([family.data["source"], *(each["source"] for each in family.data["tables"])])
    return page.render(
        "datasheet.html",
        family=family,
        chosen=chosen,
        tables=family_tables(page, family, chosen),
        references=reference_tables(page, family),
        references_apart=len(family.data.get("references", ())) > _FEW_REFERENCES,
        drawings={part: draw(part) for part in family.parts},
        outlines=outlines,
        sheets=sheets(family),
        builder=builder(page, chosen),
        sizings=sizings,
        form_of=lambda sizing: sizing_markup(page, sizing, chosen),
        dxf_anchor=dxf_anchor(family),
        fits=what_it_fits(page, family, chosen),
        panels=KINDS[family.kind].panels,
        offers=supply.offers(page, family),
        supplied=supply.supplied_figures(page, family),
        sources=[page.catalogue.sources[source] for source in sources],
        plan=_plan(family, sizings),
        held_tables=held_tables(page, family, sizings),
        cells=cells,
        example_of=lambda name, sizing: list(flatten({**CALCULATORS[name].example, **sizing.brings})),
    )


def _plan(family: Family, sizings: Sequence[Form]) -> dict[str, Any]:
    """For the page's script: what choosing each designation sets in each form."""
    choices = []
    for part in family.parts:
        grammar = grammar_of(part)
        for prefix, name in grammar.forms(part).items():
            sets = {sizing.calculator: {sizing.follows: name} for sizing in sizings if sizing.follows}
            sets["order-code"] = {"part": part.designation}
            if grammar.segments[TYPE].is_open:
                sets["order-code"][f"options.{TYPE}"] = prefix
            choices.append({"name": name, "part": part.designation, "anchor": part_anchor(name), "sets": sets})
    return {
        "choices": choices,
        "mirrors": [each for sizing in sizings for each in mirrors(sizing, family.parts[0])],
        "twins": [{"form": sizing.calculator, "field": name} for sizing in sizings for name in sizing.mirrored],
    }
