"""A checked list as the page shows it."""

from collections.abc import Sequence

from calc_core.calculation.reading import MAX_CODE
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
        about, faults = tag("div", tag("small", VERDICTS[OTHER]), _in_full(item.code)), []
    else:
        about = join(mark(_shown_as(status)), tag("div", _about(each, catalogue, root)))
        faults = ["code"] * (item.status in ("invalid", OTHER)) + ["quantity"] * (not each.quantity)
    unknown = tag("small", "not published") if status in ("pass", "incomplete") else None
    return {
        "status": status,
        "faults": faults,
        "isUnknownCode": each.is_unknown_code,
        "about": about,
        "figures": join(
            measure(each.mass, MASS) if each.mass else unknown,
            tag("small", f"by {item.mass_supplier}") if item.mass_supplier else None,
            _price(each, catalogue),
        ),
    }


def _shown_as(status: str) -> str:
    return "incomplete" if status == "choose" else status


def _about(each: Checked, catalogue: Catalogue, root: str) -> Markup:
    item = each.item
    title = item.understood or " ".join(filter(None, (item.maker, exports.family_title(item))))
    name = tag("strong", title) if title else None
    if item.part and not item.understood:
        name = tag("a", title, href=root + part_address(item.part.family.id, item.part.designation))
    is_long = len(item.code) > _FIELD_HOLDS
    asides = item.remarks if item.status == "choose" else ()
    said = (exports.still_to_choose(each), exports.offer_words(each, catalogue), *each.remarks)
    return join(
        tag("span", VERDICTS[each.status], ". ", class_="rw-unseen" if each.status == "pass" else "rw-finding"),
        name,
        join(", written ", tag("code", item.code))
        if item.is_code and (item.code != each.line.code or is_long)
        else None,
        tag("small", item.meaning) if item.meaning else _in_full(item.code),
        (tag("div", text) for text in said if text and text not in asides),
        _offers(item, root),
        (tag("small", text) for text in asides),
    )


def _in_full(words: str) -> Markup | None:
    """What is too long for its field."""
    return tag("small", tag("q", words[:MAX_CODE])) if len(words) > _FIELD_HOLDS + 4 else None


def _offers(item: Item, root: str) -> Markup:
    """Each suggestion opens its builder. One that is a whole code can also replace the line's words at a press."""

    def use(code: str, words: str, style: str) -> Markup:
        return tag("button", words, type="button", class_=style, data_use_code=code, aria_label=f"Use {code}")

    near = [use(code, code, style="rw-chip") for code in item.nearest]
    suggested = [
        tag(
            "li",
            tag("a", each.label, href=root + each.address, data_builder=True),
            use(each.code, "Use", style="rw-button rw-screen") if each.code else None,
        )
        for each in item.suggestions
        if each.code not in item.nearest
    ]
    return join(
        tag("div", "Use ", near) if near else None, tag("ul", suggested, class_="rw-offers") if suggested else None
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
