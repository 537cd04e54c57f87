"""Pieces for looking something up: the maker's index of products and of suffixes, and order-code keys."""

from dataclasses import replace

from calc_core.catalogue.codes.grammar import grammars
from calc_core.catalogue.parts import Json
from calc_core.drawing.markup import Markup
from calc_core.render.addresses import part_anchor
from raceway.site.code_forms import key_builder
from raceway.site.needs import held_tables
from raceway.site.page import Page


def product_address(product: Json) -> str:
    return f"handbook/products.html#{_product_anchor(product)}"


def _product_anchor(product: Json) -> str:
    return part_anchor(product["names"][0]).strip("-")


def suffix_address(suffix: Json) -> str:
    return f"handbook/suffixes.html#{part_anchor(suffix['text'])}"


def product_index(page: Page) -> Markup:
    return page.render("products.html", anchor_of=_product_anchor)


def suffix_index(page: Page) -> Markup:
    """Each suffix links to the families of the index whose keys offer it."""
    indexed = {product.get("family") for product in page.catalogue.products}
    keys = [grammar for name, grammar in grammars(page.catalogue).items() if name in indexed]
    users = {
        suffix["text"]: [
            key.family for key in keys if any(suffix["text"] in segment.offered for segment in key.segments.values())
        ]
        for suffix in page.catalogue.suffixes
    }
    return page.render("suffixes.html", users=users)


def key_table(page: Page, family_id: str) -> Markup:
    return page.render("key.html", grammar=grammars(page.catalogue)[family_id])


def key_sheet(page: Page, family_id: str) -> Markup:
    """In place of a datasheet, for a family that has a key but no table."""
    page, family = replace(page, holds_tables=True), page.catalogue.families[family_id]
    return page.render(
        "key-sheet.html",
        family=family,
        builder=key_builder(page, family_id),
        key=key_table(page, family_id),
        held_tables=held_tables(page, family),
    )
