"""What every piece of a page is made with: the catalogue, the templates, and links relative to the page."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markdown_it import MarkdownIt

from calc_core.catalogue.parts import Catalogue, Family, Part
from calc_core.drawing.markup import Markup, symbol
from calc_core.render import addresses
from calc_core.render.html import both_systems
from raceway.paths import PROJECT

# Catalogue text may come from anyone: no raw HTML, and no image, which could call another host.
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).disable("image")


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(PROJECT / "docs" / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "markdown": lambda text: Markup(_MARKDOWN.render(text)),
        "inline_markdown": lambda text: Markup(_MARKDOWN.renderInline(text)),
        "symbol": symbol,
        "anchor": addresses.part_anchor,
    }
    environment.globals["both_systems"] = both_systems
    return environment


@dataclass(frozen=True)
class Page:
    catalogue: Catalogue
    address: str  # From the top of the site, such as parts/rku.html.
    holds_tables: bool = False  # It has all the tables that its forms need in its own text.
    in_bundle: bool = False

    @property
    def root(self) -> str:
        return "../" * self.address.count("/") or "./"

    def link(self, address: str) -> str:
        return self.root + address

    def family_link(self, family: Family) -> str:
        return self.link(addresses.family_address(family.id))

    def part_link(self, part: Part) -> str:
        return self.link(addresses.part_address(part.family.id, part.designation))

    def render(self, template: str, **context: Any) -> Markup:
        return Markup(_templates().get_template(template).render(page=self, **context))
