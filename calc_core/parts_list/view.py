"""What the list's page asks of the core."""

from binascii import a2b_base64
from collections.abc import Sequence
from typing import Any

from calc_core.catalogue.offers import money, price_credit
from calc_core.catalogue.parts import Catalogue, Json
from calc_core.drawing.markup import Markup, join, tag
from calc_core.parts_list import exports
from calc_core.parts_list.lines import VERDICTS, Checked, Line, check, combined
from calc_core.parts_list.reading import read_file, read_text
from calc_core.quantities.units import MASS
from calc_core.render.addresses import part_address
from calc_core.render.html import mark, measure
from calc_core.sheets.rows import SheetError

_FIELD_HOLDS = 22  # Characters of a code that its field shows without scrolling.


def answer(message: Json, catalogue: Catalogue) -> dict[str, Any]:
    """``read`` takes a ``text``, or a ``file`` in base64. ``check`` and ``total`` take ``lines``."""
    if message["do"] == "read":
        return _read(message, catalogue)
    lines = [check(Line(each["code"], each["quantity"], each["note"]), catalogue) for each in message["lines"]]
    if message["do"] == "check":
        return {"lines": [_line(each, catalogue, message["root"]) for each in lines]}
    return {
        "summary": _summary(lines, catalogue),
        "csv": exports.as_csv(lines, catalogue, decimal_comma=message["decimalComma"]),
        "quotation": exports.as_quotation(lines),
        "repeats": [
            {"places": places, "quantity": str(sum(lines[place].quantity or 0 for place in places))}
            for places in combined(lines)
        ],
    }


def _read(message: Json, catalogue: Catalogue) -> dict[str, Any]:
    try:
        if "file" in message:
            reading = read_file(a2b_base64(message["file"]), catalogue)
        else:
            reading = read_text(message["text"], catalogue)
    except SheetError as error:
        return {"error": str(error)}
    return {"lines": [line._asdict() for line in reading.lines], "remarks": reading.remarks}


def _line(each: Checked, catalogue: Catalogue, root: str) -> dict[str, Any]:
    item = each.item
    name = tag("strong", item.description) if item.description else None
    if item.part:
        name = tag("a", item.description, href=root + part_address(item.part.family.id, item.part.designation))
    offers = [tag("button", code, type="button", class_="rw-chip", data_use_code=code) for code in item.nearest]
    is_long = item.status != "invalid" and len(item.code) > _FIELD_HOLDS
    about = join(
        tag("span", VERDICTS[each.status], ". ", class_="rw-unseen" if each.status == "pass" else "rw-finding"),
        name,
        join(", written ", tag("code", item.code)) if item.code != each.line.code or is_long else None,
        tag("small", item.meaning) if item.meaning else None,
        (tag("div", text) for text in filter(None, (exports.offer_words(each, catalogue), *each.remarks))),
        tag("div", "Use ", offers, class_="rw-needs-script") if offers else None,
    )
    unknown = "" if each.status == "invalid" else "not published"
    return {
        "status": each.status,
        "faults": [name for name, bad in (("code", item.status == "invalid"), ("quantity", not each.quantity)) if bad],
        "foreign": item.status == "invalid" and not item.nearest,
        "about": join(mark(each.status), tag("div", about)),
        "figures": join(
            measure(each.mass, MASS) if each.mass else tag("small", unknown),
            tag("small", f"by {item.mass_supplier}") if item.mass_supplier else None,
            _price(each, catalogue),
        ),
    }


def _price(each: Checked, catalogue: Catalogue) -> Markup | None:
    if each.price is not None:
        return tag("div", tag("strong", money(each.price, catalogue)))
    return tag("small", "no price") if catalogue.has_offers and each.status != "invalid" else None


def _summary(lines: Sequence[Checked], catalogue: Catalogue) -> Markup:
    statuses = {each.status for each in lines}
    status = next((worst for worst in ("invalid", "incomplete") if worst in statuses), "pass")
    mass = Markup(exports.total_mass(lines, lambda kg: measure(kg, MASS)))  # It holds no user's text.
    words = (mark(status), tag("strong", exports.tally(lines)), tag("span", mass))
    total = exports.total_price(lines, catalogue)
    prices = tag("p", tag("strong", total, ". "), price_credit(catalogue), class_="rw-total") if total else None
    return join(tag("p", words, class_="rw-verdict", data_status=status), prices)
