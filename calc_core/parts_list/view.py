"""A checked list as the page shows it."""

from collections.abc import Sequence

from calc_core.catalogue.offers import money, price_credit
from calc_core.catalogue.parts import Catalogue, Json
from calc_core.drawing.markup import Markup, join, tag
from calc_core.parts_list import exports
from calc_core.parts_list.items import OTHER, Item
from calc_core.parts_list.lines import VERDICTS, Checked
from calc_core.quantities.units import MASS
from calc_core.render.addresses import part_address
from calc_core.render.html import mark, measure

_FIELD_HOLDS = 22  # Characters of a code that its field shows without scrolling.


def finding(each: Checked, catalogue: Catalogue, root: str) -> Json:
    item, status = each.item, each.status
    if status == OTHER:
        about, faults = tag("small", VERDICTS[OTHER]), []
    else:
        about = join(mark(_shown_as(status)), tag("div", _about(each, catalogue, root)))
        faults = ["code"] * (item.status in ("invalid", OTHER)) + ["quantity"] * (not each.quantity)
    unknown = "not published" if status in ("pass", "incomplete") else ""
    return {
        "status": status,
        "faults": faults,
        "isUnknownCode": item.is_unknown_code,
        "about": about,
        "figures": join(
            measure(each.mass, MASS) if each.mass else tag("small", unknown),
            tag("small", f"by {item.mass_supplier}") if item.mass_supplier else None,
            _price(each, catalogue),
        ),
    }


def _shown_as(status: str) -> str:
    return "incomplete" if status == "choose" else status


def _about(each: Checked, catalogue: Catalogue, root: str) -> Markup:
    item, title = each.item, each.item.understood or each.item.description
    name = tag("strong", title) if title else None
    if item.part and not item.understood:
        name = tag("a", title, href=root + part_address(item.part.family.id, item.part.designation))
    is_code = item.status in ("pass", "incomplete")
    is_long = len(item.code) > _FIELD_HOLDS
    said = (exports.still_to_choose(each), exports.offer_words(each, catalogue))
    return join(
        tag("span", VERDICTS[each.status], ". ", class_="rw-unseen" if each.status == "pass" else "rw-finding"),
        name,
        join(", written ", tag("code", item.code)) if is_code and (item.code != each.line.code or is_long) else None,
        tag("small", item.meaning) if item.meaning else None,
        (tag("div", text) for text in filter(None, said)),
        _offers(item, root),
        (tag("small" if text in item.remarks and item.status == "choose" else "div", text) for text in each.remarks),
    )


def _offers(item: Item, root: str) -> Markup:
    """A whole code replaces the line's words at a press. Any other suggestion opens its builder."""
    codes = dict.fromkeys([*item.nearest, *(each.code for each in item.suggestions if each.code)])
    buttons = [tag("button", code, type="button", class_="rw-chip", data_use_code=code) for code in codes]
    links = [
        tag("a", each.label, href=root + each.address, class_="rw-chip", data_builder=True)
        for each in item.suggestions
        if not each.code
    ]
    return join(
        tag("div", "Use ", buttons, class_="rw-offers") if buttons else None,
        tag("div", "Complete ", links, class_="rw-offers") if links else None,
    )


def _price(each: Checked, catalogue: Catalogue) -> Markup | None:
    if each.price is not None:
        return tag("div", tag("strong", money(each.price, catalogue)))
    return tag("small", "no price") if catalogue.has_offers and each.status in ("pass", "incomplete") else None


def summary(lines: Sequence[Checked], catalogue: Catalogue) -> Markup:
    statuses = {_shown_as(each.status) for each in lines}
    status = next((worst for worst in ("invalid", "incomplete", "pass") if worst in statuses), "incomplete")
    mass = Markup(exports.total_mass(lines, lambda kg: measure(kg, MASS)))  # It holds no user's text.
    words = (mark(status), tag("strong", exports.tally(lines)), tag("span", mass))
    total = exports.total_price(lines, catalogue)
    prices = tag("p", tag("strong", total, ". "), price_credit(catalogue), class_="rw-total") if total else None
    return join(tag("p", words, class_="rw-verdict", data_status=status), prices)
