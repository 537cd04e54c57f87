"""What an edition adds to a datasheet: its figures, and its stock numbers, prices and lead times."""

from calc_core.catalogue.offers import money, price_credit
from calc_core.catalogue.parts import Family, Json
from calc_core.drawing.markup import Markup
from raceway.edition.figures import entry_name
from raceway.site import cells
from raceway.site.page import Page


def supplied_figures(page: Page, family: Family) -> Markup | None:
    rows = [
        (part, entry_name(entry), _label(family, entry), cells.cell(entry["value"], entry, unit=True), entry["source"])
        for part in family.parts
        for entry in part.supplied
    ]
    return page.render("supplied.html", rows=rows) if rows else None


def _label(family: Family, entry: Json) -> str:
    return str(family.headings.get(entry["key"], {}).get("label") or entry["key"].replace("_", " ").capitalize())


def offers(page: Page, family: Family) -> Markup | None:
    catalogue = page.catalogue
    entries = [entry for part in family.parts for entry in catalogue.offers_by_part.get(part.designation, ())]

    def price(entry: Json) -> str:
        per = " a metre" if entry.get("per") == "metre" else ""
        return money(entry["price"], catalogue) + per if "price" in entry else "on request"

    return page.render("offers.html", entries=entries, price=price, credit=price_credit(catalogue)) if entries else None
