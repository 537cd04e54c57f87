"""Sort rows into families, and lay them over the rows that were imported before."""

import json
import re
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calc_core.catalogue.codes.grammar import squeeze
from calc_core.catalogue.parts import Json
from calc_core.loading import shipped_catalogue
from calc_core.publishing.columns import PART
from calc_core.publishing.problem import suggestion
from calc_core.publishing.records import Record, RowError, parted
from calc_core.quantities.display import listed, quoted
from raceway.catalogue.files import FAMILIES
from raceway.edition.giving_way import ALWAYS_SHIPPED, clashes
from raceway.importing.columns import family_columns
from raceway.importing.draft import ROWS, Draft, compare, slug
from raceway.importing.families.document import family_document, row_faults
from raceway.importing.families.rows import EXTRA, read_record
from raceway.importing.table import Line, Table
from raceway.kinds import KINDS, TABLES

MAX_PARTS = 200
MAX_FAMILIES = 100

_ABOUT = ("title", "description", "section")
_DISPENSABLE = ("advised_speed", "peak_temperature", "mass")
_RESERVED = re.compile(r"index|readme|prices|ratings|con|prn|aux|nul|(com|lpt)[0-9]")  # The last are Windows's.


@dataclass
class _Family:
    id: str
    kind: str
    lines: dict[str, Line] = field(default_factory=dict)  # By designation, as are the records.
    stated: dict[str, Record] = field(default_factory=dict)
    earlier: dict[str, Record] = field(default_factory=dict)
    records: dict[str, Record] = field(default_factory=dict)

    @property
    def file(self) -> str:
        return f"{FAMILIES}/{self.id}.json"

    def fault(self, part: str, key: str, message: str) -> None:
        """That of a row which is not in this import is put at the family's first."""
        line = self.lines.get(part) or next(iter(self.lines.values()))
        if key not in line.table.columns:
            line.table.report.fault(line.place("")._replace(row=line.table.header.row.number), message)
        elif part not in self.lines:
            line.fault(key, f"{part} was imported before. {message}")
        elif line.table.place(line.table.columns[key]) not in line.table.report.faults:
            line.fault(key, message)


def imported(draft: Draft) -> dict[str, Json]:
    """The stored rows of each family that is still as they made it, by its id."""
    return {
        entry["id"]: entry
        for entry in draft.entries(ROWS)
        if entry.get("check") == _fingerprint(entry.get("rows"), draft.files.get(f"{FAMILIES}/{entry['id']}.json"))
    }


def _fingerprint(rows: object, document: object) -> str:
    return f"{zlib.crc32(json.dumps([rows, document]).encode()):08x}"


def import_families(tables: Sequence[Table], draft: Draft) -> None:
    stored, families = imported(draft), _sorted_rows(tables, draft)
    for family in families:
        if family.id in stored:
            family.earlier = {record[PART]: record for record in stored[family.id]["rows"]}
        _merge(family, draft)
    named = {name for family in families for name in family.records}
    kept = [each for file, each in draft.files.items() if "parts" in each and file not in {f.file for f in families}]
    known = [*shipped_catalogue().by_designation, *(p["designation"] for each in kept for p in each["parts"]), *named]
    for family in families:
        _name_fits(family, known)
        if not (_may_be_written(family, draft, stored) and _write(family, draft)):
            draft.lacks_families = True


def _sorted_rows(tables: Sequence[Table], draft: Draft) -> list[_Family]:
    families: dict[str, _Family] = {}
    homes = {record[PART]: record["family"] for each in imported(draft).values() for record in each["rows"]}
    for table in tables:
        above: dict[str, str] = {}  # The family last named for each prefix.
        for line in table.lines:
            if not (line.has(PART) or any(line.filled())):
                continue
            if not (record := read_record(line)) or not (pieces := parted(part := record[PART])):
                draft.lacks_families = True
                continue
            name = record.get("family") or above.get(pieces[0]) or homes.get(part) or pieces[0]
            above |= {pieces[0]: name} if record.get("family") else {}
            own = _id(name, pieces[0], table.kind, draft)
            family = families.setdefault(own, _Family(own, table.kind))
            if family.kind != table.kind:
                line.fault(PART, f"{quoted(name)} is a family of another kind too. Name this one under “Family”.")
            elif twin := next((each.lines[part] for each in families.values() if part in each.lines), None):
                line.fault(PART, f"{part} is given twice: also in {twin.place('')}.")
            elif len(family.lines) == MAX_PARTS or len(families) > MAX_FAMILIES:
                line.fault(PART, f"One import takes at most {MAX_FAMILIES} families, of {MAX_PARTS} parts each.")
            else:
                family.lines[part], family.stated[part] = line, record | {"family": name}
    return [family for family in families.values() if family.lines]


def _id(name: str, prefix: str, kind: str, draft: Draft) -> str:
    """Only a family of the same kind, and with a table, can be the one that is meant by the same name."""
    own = slug(name) if name.isascii() and slug(name) else f"{prefix.lower()}-{zlib.crc32(name.encode()):08x}"
    shipped = shipped_catalogue().families.get(own)
    other = draft.files.get(f"{FAMILIES}/{own}.json") or (shipped.data if shipped else None)
    taken = _RESERVED.fullmatch(own) or (other and (other["kind"] != kind or not other["parts"]))
    return f"{own}-{kind}" if taken else own


def _merge(family: _Family, draft: Draft) -> None:
    """A row states all that its table has columns for. The other columns, and the other rows, stay as they were."""
    own = (column.key for column in family_columns(family.kind) if column.of_family)
    of_family = ("family", "supplier", *own, *_ABOUT)  # Stated in any one row.
    earlier = {} if draft.replacing else family.earlier
    before = next(iter(earlier.values()), {})
    keeps = any(
        part not in family.stated or record.keys() - family.stated[part].keys() - {*of_family}
        for part, record in earlier.items()
    )
    shared = {key: before[key] for key in of_family if key in before}
    for key in of_family:
        values = {part: record[key] for part, record in family.stated.items() if record.get(key)}
        if key == "supplier" and draft.supplier and not values:
            values = {next(iter(family.stated)): draft.supplier}
        for part, value in values.items():
            first = next(iter(values))
            if value.casefold() != values[first].casefold():
                fault = f"A family has only one, and {first} has {quoted(values[first])}."
                family.fault(part, key, f"{fault} To part them, name another family under “Family”.")
            elif keeps and key not in _ABOUT and before.get(key, value).casefold() != value.casefold():
                fault = f"The family was imported with the {key.replace('_', ' ')} {quoted(before[key])}."
                family.fault(first, key, f"{fault} To change that, import the whole family with --replace.")
            shared[key] = values[first]
    order = {column.key: at for at, column in enumerate(family_columns(family.kind))}
    spelt = {key.casefold(): key for record in earlier.values() for key in record if key.startswith(EXTRA)}
    for part in earlier | family.stated:
        stated = {spelt.get(key.casefold(), key): value for key, value in family.stated.get(part, {}).items()}
        cells = sorted(
            (earlier.get(part, {}) | stated | shared).items(), key=lambda cell: order.get(cell[0], len(order))
        )
        family.records[part] = {key: value for key, value in cells if value is not None}


def _name_fits(family: _Family, known: Sequence[str]) -> None:
    """Spell what each part fits as the catalogue does."""
    spelt = {squeeze(name).text: name for name in known}
    for part, record in family.records.items():
        names = []
        for text in filter(None, map(str.strip, re.split(r"[;,|]", record.get("fits", "")))):
            if name := text if text in known else spelt.get(squeeze(text).text):
                names.append(name)
            else:
                fault = (
                    f"{quoted(text)} is neither in the catalogue nor in this import{suggestion(text.upper(), known)}"
                )
                family.fault(part, "fits", fault)
        if names:
            record["fits"] = "; ".join(dict.fromkeys(names))
        else:
            record.pop("fits", None)


def _may_be_written(family: _Family, draft: Draft, stored: Mapping[str, Json]) -> bool:
    first, shipped = next(iter(family.lines)), shipped_catalogue().families.get(family.id)
    is_older = family.file in draft.files and family.id not in ALWAYS_SHIPPED  # Than a family that is shipped now.
    shipped, added = None if is_older else shipped, [] if is_older else list(family.lines)
    if not shipped and (clash := next(clashes(shipped_catalogue(), added), None)):
        advice = (
            "A look-alike has its own ratings, so it needs a designation of its own, such as with its maker's initials."
        )
        family.fault(clash[0], PART, f"{clash[0]} is in Raceway's table of {clash[1].data['title']}. {advice}")
    elif shipped and not shipped.data.get("partial"):
        advice = (
            "To add figures that it lacks, head this column “Part”. For other parts, name a new family under “Family”."
        )
        family.fault(first, PART, f"Raceway has the maker's full table of {shipped.name}, which stays. {advice}")
    elif family.file in draft.files and family.id not in stored and not draft.replacing:
        family.fault(first, PART, f"{family.file} was written or changed by hand. To overwrite it, add --replace.")
    elif shipped and (lost := [part.designation for part in shipped.parts if part.designation not in family.records]):
        fault = f"This family would take the place of Raceway's {shipped.name}, so it needs a row for {listed(lost)}."
        family.fault(first, PART, f"{fault} Or give it another name under “Family”.")
    else:
        return True
    return False


def _write(family: _Family, draft: Draft) -> bool:
    records, first = list(family.records.values()), next(iter(family.lines.values()))
    source = draft.source_for(first, records[0].get("supplier", ""))
    faults = list(row_faults(family.kind, records))
    try:
        document = family_document(family.id, family.kind, records, source) if source and not faults else None
    except RowError as error:
        document, faults = None, [error]
    for fault in faults:
        family.fault(fault.part, fault.key, str(fault))
    if document is None:
        return False
    draft.files[family.file] = document
    entry = {"id": family.id, "kind": family.kind, "check": _fingerprint(records, document), "rows": records}
    others = [each for each in draft.entries(ROWS) if each["id"] != family.id]
    draft.put(ROWS, sorted([*others, entry], key=lambda each: each["id"]))
    draft.origins |= {(family.file, part, ""): line for part, line in family.lines.items()}
    title = f"Family {document['name']}"
    draft.report.changes.append(compare(title, family.earlier, family.records, family.lines, lambda each: each[PART]))
    for note in _notes(family, document):
        draft.report.note(first.place("")._replace(row=0), note)
    return True


def _notes(family: _Family, document: Json) -> Iterator[str]:
    yield from (f"{document['name']}: {note}" for note in document["footnotes"].values())
    if TABLES[family.kind].is_checked and (lacking := _lacking(family.kind, document)):
        outcome = "a check that needs it stays incomplete, unless a general operating limit stands in"
        yield f"{document['name']}: where {listed(lacking, 'or')} is empty, {outcome}."
    if (shipped := shipped_catalogue().families.get(family.id)) and shipped.data.get("partial"):
        yield f"{document['name']} takes the place of Raceway's partial family of that name."
        for part in shipped.parts:
            for key, value in family.records[part.designation].items():
                if isinstance(value, int | float) and part.number(key) not in (None, value):
                    theirs = f"{part.figures[key].source} gives {part.number(key):g}"
                    yield f"{part.designation}: your {key.replace('_', ' ')} is {value:g}, where {theirs}."


def _lacking(kind: str, document: Json) -> list[str]:
    """The labels of the ratings and limits that some part is without."""
    facts = {fact["key"]: fact["value"] for fact in document["facts"]}
    rows = [facts, *(row for table in document["tables"] for row in table["rows"])]
    unknown = {key for row in rows for key, value in row.items() if value is None} - {*_DISPENSABLE}
    checked = {name for name, key in KINDS[kind].rules.keys.items() if key.needed(facts) or name == "speed_limit"}
    return [column.label.lower() for column in TABLES[kind].figures if column.key in unknown & checked]
