"""A family's order code, from its designations and the options that its rows list."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.publishing.columns import PART
from calc_core.publishing.family_table import FamilyTable
from calc_core.publishing.records import Record, RowError, SegmentData, choice_for, parted
from calc_core.quantities.display import quoted
from raceway.kinds import TABLES

MAX_OPTIONS = 12


_OPTION = re.compile(r"([A-Za-z0-9]{1,8})(?: ?[=:] ?(.+))?")


def derive_code(kind: str, records: Sequence[Record], source: str) -> tuple[dict[str, Any], list[dict[str, str]]]:
    """The family's ``code``, and each part's."""
    table = TABLES[kind]
    prefix, gap, sizes = _designations(records)
    codes = table.part_codes(records, sizes)
    noun = kind.replace("-", " ").capitalize()
    head: list[SegmentData] = [
        {"name": "type", "label": "Type", "choices": [{"text": prefix, "meaning": noun}]},
        {"name": "size", "label": table.size_label, **({"meaning": table.size_meaning} if table.size_meaning else {})},
        *({"name": name, "label": name.capitalize()} for name in codes[0] if name != "size"),
    ]
    designation = f"{{type}}{gap}" + " ".join(f"{{{name}}}" for name in codes[0])
    written, middle = table.ordered_by(records)
    suffixes = [*table.forms(records, head[0]), *_suffixes(table, records)]
    template = " ".join([designation + written, *(f"{{{segment['name']}}}" for segment in suffixes)])
    code: dict[str, Any] = {"description": True} if table.is_description else {}
    code |= {"template": template, "designation": designation, "source": source}
    code |= {"note": table.code_note} if table.code_note else {}
    return {**code, "segments": [*head, *middle, *suffixes]}, codes


def _designations(records: Sequence[Record]) -> tuple[str, str, list[str]]:
    """The prefix and the separator that they share, and the rest of each."""
    pieces = [each for record in records if (each := parted(record[PART]))]
    prefix, gap, _ = pieces[0]
    for record, (own, own_gap, _) in zip(records, pieces, strict=True):
        if (own, own_gap) != (prefix, gap):
            fault = f"Its family starts with {records[0][PART]}. Begin it in the same way, or name another family."
            raise RowError(record, PART, fault)
    return prefix, gap, [size for _, _, size in pieces]


def _listed_options(table: FamilyTable, records: Sequence[Record]) -> list[list[dict[str, Any]]]:
    """The choices, in groups that exclude each other."""
    meanings: dict[str, str] = {}
    owners: dict[str, list[Record]] = {}
    groups: list[list[str]] = []
    for record in records:
        for item in filter(str.strip, (record.get("options") or "").split(";")):
            texts = []
            for option in item.split("|"):
                if not (match := _OPTION.fullmatch(option.strip())) or re.search(r", ?\w+ ?=", match[2] or ""):
                    fault = f"{quoted(option.strip())} is not like “NX = Stainless steel”. Put ; between options."
                    raise RowError(record, "options", fault)
                texts.append(text := match[1].upper())
                if match[2] and meanings.setdefault(text, match[2]) != match[2]:
                    raise RowError(record, "options", f"In another row {text} means {quoted(meanings[text])}.")
                if fault := table.option_fault(text, match[2] or ""):
                    raise RowError(record, "options", fault)
                owners.setdefault(text, []).append(record)
                if len(owners) > MAX_OPTIONS:
                    raise RowError(record, "options", f"A family can have at most {MAX_OPTIONS} options.")
            groups = _joined(groups, texts)
    for text in owners.keys() - meanings.keys():
        raise RowError(owners[text][0], "options", f"Say once what {text} means, as in “{text} = its meaning”.")
    for group in table.exclusive_options():
        groups = _joined(groups, [text for text in group if text in owners])
    names = {text: list(dict.fromkeys(record[PART] for record in each)) for text, each in owners.items()}
    return [[choice_for(text, meanings[text], names[text], records) for text in group] for group in groups]


def _joined(groups: list[list[str]], texts: Sequence[str]) -> list[list[str]]:
    """With these texts in one group, which stands where the first of them did."""
    touched = [group for group in groups if {*group} & {*texts}]
    whole = list(dict.fromkeys([*(text for group in touched for text in group), *texts]))
    if not touched:
        return [*groups, whole] if whole else groups
    return [whole if group is touched[0] else group for group in groups if group is touched[0] or group not in touched]


def _suffixes(table: FamilyTable, records: Sequence[Record]) -> Iterator[SegmentData]:
    for count, choices in enumerate(_listed_options(table, records), 1):
        label = f"Option {' or '.join(choice['text'] for choice in choices)}"
        segment = {"name": f"option{count}", "label": label, "suffix": True, "omitted": "Without", "choices": choices}
        yield table.option_segment(segment)
