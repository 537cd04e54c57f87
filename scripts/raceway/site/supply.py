"""What an edition adds to a datasheet: its figures, and its stock numbers, prices and lead times."""

from calc_core.catalogue.offers import money, price_credit
from calc_core.catalogue.parts import Family, Json
from calc_core.drawing.markup import Markup
from raceway.edition.figures import entry_name
from raceway.site import cells
from raceway.site.page import Page

MOST_LISTED = 1000  # Offers on one datasheet.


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

    shown = _first_of_each(family) if len(entries) > MOST_LISTED else entries
    more, credit = len(entries) - len(shown), price_credit(catalogue)
    return page.render("offers.html", entries=shown, more=more, price=price, credit=credit) if entries else None


def _first_of_each(family: Family) -> list[Json]:
    """Every part gets its share of the table. An offer for any length comes before those for one."""
    offers, share = family.catalogue.offers_by_part, max(1, MOST_LISTED // len(family.parts))
    ordered = (sorted(offers.get(part.designation, ()), key=lambda e: "length" in e["values"]) for part in family.parts)
    return [entry for entries in ordered for entry in entries[:share]]
