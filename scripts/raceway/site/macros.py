"""What a written page can place, by the name that the page calls. Each takes the page first and returns HTML."""

from collections.abc import Callable

from calc_core.drawing.markup import Markup
from raceway.site import code_forms, examples, forms, lookup, method_tables, open_data, overview, reference
from raceway.site.datasheet import datasheet
from raceway.site.needs import of_parts_list
from raceway.site.page import Page


def _datasheet(page: Page, family_id: str) -> Markup:
    return datasheet(page, page.catalogue.families[family_id])


def _parts_list(page: Page) -> Markup:
    return page.render("parts-list.html", needs=of_parts_list())


def _include(page: Page, template: str) -> Markup:
    return page.render(template)


MACROS: dict[str, Callable[..., Markup]] = {
    "axis_examples": overview.axis_examples,
    "calculator_form": forms.calculator_form,
    "calculator_reference": reference.calculator_reference,
    "datasheet": _datasheet,
    "decoder": code_forms.decoder,
    "download_list": open_data.download_list,
    "equations": reference.equations,
    "family_cards": overview.family_cards,
    "json_list": open_data.json_list,
    "key_sheet": lookup.key_sheet,
    "key_table": lookup.key_table,
    "method_table": method_tables.method_table,
    "misprint_list": overview.misprint_list,
    "parts_list": _parts_list,
    "product_index": lookup.product_index,
    "published_example": examples.published_example,
    "source_register": overview.source_register,
    "suffix_index": lookup.suffix_index,
    "template": _include,
}
