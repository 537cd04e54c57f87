"""Tables to fill in, with the rows that are worth filling and what was imported before."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, product
from typing import Any, NamedTuple

from calc_core.catalogue.codes.grammar import TYPE, grammar_of
from calc_core.catalogue.codes.rules import review
from calc_core.catalogue.codes.sizes import sizes_of
from calc_core.catalogue.parts import Catalogue, Json, Part
from calc_core.publishing.columns import PART, Column
from calc_core.publishing.records import rounded
from calc_core.quantities.units import table_unit
from raceway.edition.figures import FIGURES, is_ordered_by_bore, is_published, open_keys
from raceway.edition.offers import OFFERS
from raceway.importing import columns
from raceway.importing.columns import PRICES, RATINGS
from raceway.importing.draft import Draft
from raceway.importing.families.merging import imported
from raceway.importing.families.rows import EXTRA
from raceway.importing.price_lists.codes import Codes
from raceway.importing.ratings import key_for
from raceway.importing.table import NOT_APPLICABLE, PUBLISHED
from raceway.kinds import KINDS, RATED

_SKIPPED = "Rows that start with # and rows left empty are passed over."
_UNITS = "For another unit, type it in the cell (4.2 kN) or change an empty column's heading. Never guess a figure."


class Sheet(NamedTuple):
    title: str
    guidance: Sequence[str]
    columns: Sequence[Column]
    rows: Sequence[Mapping[str, Any]]


def template(kind: str, draft: Draft, *, one_sheet: bool) -> list[Sheet]:
    if kind not in (PRICES, RATINGS):
        return [_family(kind, draft)]
    catalogue = draft.opened(without=(OFFERS, FIGURES))
    if kind == PRICES:
        return [_prices(draft, catalogue)]
    groups = [list(kinds) for _, kinds in groupby(RATED, key=lambda kind: one_sheet or RATED[kind].title)]
    return [sheet for group in groups if (sheet := _ratings(group, draft, catalogue)).rows]


def _prices(draft: Draft, catalogue: Catalogue) -> Sheet:
    rows: dict[object, Json] = {}
    codes = Codes(catalogue)
    for part in catalogue.parts():
        per = "metre" if KINDS[part.family.kind].by_the_metre else "piece"
        for code in _orderable(part, draft.entries(FIGURES)):
            rows[codes.key(code)] = {PART: code, "remark": part.family.data["title"], "per": per}
    for offer in draft.entries(OFFERS):
        key = codes.key(offer["code"])
        rows[key] = {
            **rows.get(key, {}),
            PART: offer["code"],
            **({"per": "piece"} if "price" in offer else {}),
            **offer,
        }
    guidance = [
        f"Fill in what you sell. {_SKIPPED} Everyone who has the site can read these prices.",
        "A price by the metre covers every length. For a length by the piece, or for another option, add a row.",
    ]
    currency = catalogue.edition.currency
    headed = [replace(each, unit=currency) if each.key == "price" else each for each in columns.PRICE_COLUMNS]
    return Sheet("Prices", guidance, [each for each in headed if each.key != "currency"], list(rows.values()))


def _orderable(part: Part, figures: Sequence[Json]) -> Iterator[str]:
    """Every code that needs a price of its own. Of many options, one at a time."""
    grammar = grammar_of(part)
    if usual := KINDS[part.family.kind].usual_codes:
        yield from usual(part)
        return
    if grammar.is_description:
        if "length" in grammar.segments and "diameter" not in grammar.segments:
            yield part.designation
        yield from (f"{part.designation}, diameter {size.text}" for size in sizes_of(part, "diameter"))
        for each in figures:
            if each["part"] == part.designation and "bore" in each:
                yield f"{part.designation}, bore {each['bore']}, {each.get('form', 'closed')}"
        return
    free = {
        name: [""] * (segment.omitted is not None) + segment.possible(part)
        for name, segment in grammar.segments.items()
        if name not in part.code and (name == TYPE or segment.implied or segment.omitted is not None)
        if not segment.needs
    }
    combinations: Iterable[dict[str, str]] = (dict(zip(free, texts, strict=True)) for texts in product(*free.values()))
    if KINDS[part.family.kind].many_options or len(free) > 6:
        plain = {name: texts[0] for name, texts in free.items()}
        combinations = [plain, *(plain | {name: text} for name in reversed(free) for text in free[name][1:])]
    for chosen in combinations:
        values = {**part.code, **{name: text for name, text in chosen.items() if text}}
        if all(fault.missing for fault in review(grammar, values).faults):
            yield grammar.write(values)


def _ratings(kinds: Sequence[str], draft: Draft, catalogue: Catalogue) -> Sheet:
    given = draft.entries(FIGURES)
    named = {each["part"] for each in given}
    parts = [
        part
        for kind in kinds
        for part in catalogue.by_designation.values()
        if part.family.kind == kind and open_keys(part)
        if part.designation in named or (part.family.shown and not part.family.is_imported)
    ]
    by_bore = ("bore", "form") if any(map(is_ordered_by_bore, parts)) else ()
    wanted = [
        replace(each, unit="", help="With its unit: 3/4 in") if each.key == "bore" else each
        for each in columns.rating_columns()
        if each.key in (PART, "supplier", *by_bore) or any(key_for(part, each) in open_keys(part) for part in parts)
    ]
    guidance = [f"Fill in the empty cells that your supplier has figures for. {_SKIPPED}", _UNITS]
    if by_bore:
        guidance += (line for kind in kinds for line in RATED[kind].guidance)
    rows = [row for part in parts for row in _rating_rows(part, wanted, given)]
    return Sheet(RATED[kinds[0]].title, guidance, wanted, rows)


def _rating_rows(part: Part, wanted: Sequence[Column], given: Sequence[Json]) -> Iterator[Json]:
    """One for each size and supplier that has figures, and an empty one where more can be given."""
    keys = {key_for(part, each): each.key for each in wanted if each.key not in (PART, "supplier")}
    free = (*open_keys(part), *(("bore", "form") if is_ordered_by_bore(part) else ()))
    blank = {
        cell: PUBLISHED if is_published(part, key) else NOT_APPLICABLE for key, cell in keys.items() if key not in free
    }
    rows: dict[object, dict[str, Any]] = {}
    for each in given:
        if each["part"] == part.designation and each["key"] in free:
            size = {key: each[key] for key in ("bore", "form") if key in each}
            start = {**blank, PART: part.designation, **size, "supplier": part.family.catalogue.cite(each["source"])}
            row = rows.setdefault((*size.values(), each["source"]), start)
            value, unit = each["value"], table_unit(each.get("unit", ""))
            row[keys[each["key"]]] = value if isinstance(value, str) else rounded(unit.to_standard(value))
    yield from rows.values()
    if not rows or is_ordered_by_bore(part):
        yield {**blank, PART: part.designation}


def _family(kind: str, draft: Draft) -> Sheet:
    known = columns.family_columns(kind)
    records = [record for each in imported(draft).values() if each["kind"] == kind for record in each["rows"]]
    extras = dict.fromkeys(key for record in records for key in record if key.startswith(EXTRA))
    words = {column.key: column.words for column in known if column.words}

    def written(key: str, value: Any) -> Any:
        return (
            "; ".join(value) if isinstance(value, list) else words[key][value].split(",")[0] if key in words else value
        )

    rows = [{key: written(key, value) for key, value in record.items()} for record in records]
    guidance = [
        f"One row for each part. Designations that start with the same letters make a family. {_SKIPPED}",
        f"{_UNITS} Every number is for its own row alone.",
        "Delete the columns that you do not need. Any that you add are shown in the table.",
    ]
    title = f"{kind.replace('-', ' ').capitalize()}s"
    return Sheet(title, guidance, [*known, *(Column(key, key[1:]) for key in extras)], rows)
