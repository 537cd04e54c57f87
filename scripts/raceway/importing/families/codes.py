"""A family's order code, from its designations and the options that its rows list."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.calculators.rail import LONGEST
from calc_core.codes.sizes import read_size
from calc_core.display import quoted
from raceway.importing.amounts import rounded
from raceway.importing.columns import PART
from raceway.importing.families.rows import Record, RowError, capitals, parted

MAX_OPTIONS = 12

Segment = dict[str, Any]

_OPTION = re.compile(r"([A-Za-z0-9]{1,8})(?: ?[=:] ?(.+))?")
_NOT_LISTED = "The supplier's table does not list it for this size."
_SAME_FIGURES = "The figures are those of the part without {}. Ask the supplier whether it changes them."
_SIZE_MEANS = {
    "roller": "Outside diameter {diameter}",
    "lubricator": "For {fits}",
    "pin": "For {fits}",
    "drive-nut": "For a shaft of {shaft_diameter}",
    "bushing": "Bore {bore}",
}
_NOTES = {
    "rail": "The length in mm is written after the designation, and then any options.",
    "drive-nut": "The hand and the pitch in mm are written after the designation. State both in words on the order.",
}
_HOLES, _ENDS = ("SB", "SA", "NZ", "NF"), ("1R", "2R", "RR")  # The rail calculator knows what these mean.
_HANDS = {"R": "Right-hand pitch", "L": "Left-hand pitch"}


def derive_code(kind: str, records: Sequence[Record], source: str) -> tuple[dict[str, Any], list[dict[str, str]]]:
    """The family's ``code``, and each part's."""
    prefix, gap, codes = _designations(kind, records)
    noun = kind.replace("-", " ").capitalize()
    head: list[Segment] = [
        {"name": "type", "label": "Type", "choices": [{"text": prefix, "meaning": noun}]},
        {"name": "size", "label": "Steel" if kind == "shaft" else "Size"},
    ]
    if kind in _SIZE_MEANS:
        head[1]["meaning"] = _SIZE_MEANS[kind]
    designation = f"{{type}}{gap}{{size}}"
    if "finish" in codes[0]:
        head.append({"name": "finish", "label": "Finish"})
        designation += " {finish}"
    written, middle = _ordered_by(kind, records)
    suffixes = [*_eccentric(records, head[0]), *_suffixes(kind, records)]
    template = " ".join([designation + written, *(f"{{{segment['name']}}}" for segment in suffixes)])
    code: dict[str, Any] = {"description": True} if kind == "shaft" else {}
    code |= {"template": template, "designation": designation, "source": source}
    code |= {"note": _NOTES[kind]} if kind in _NOTES else {}
    return {**code, "segments": [*head, *middle, *suffixes]}, codes


def _designations(kind: str, records: Sequence[Record]) -> tuple[str, str, list[dict[str, str]]]:
    pieces = [each for record in records if (each := parted(record[PART]))]
    prefix, gap, _ = pieces[0]
    for record, (own, own_gap, size) in zip(records, pieces, strict=True):
        if (own, own_gap) != (prefix, gap):
            fault = f"Its family starts with {records[0][PART]}. Begin it in the same way, or name another family."
            raise RowError(record, PART, fault)
        if kind == "shaft" and size[0].isdigit():
            raise RowError(record, PART, "A row is one steel, such as XY CF53, with its sizes under “Diameters”.")
    finished = [re.fullmatch(r"(.+) ([A-Z]+)", size) for _, _, size in pieces]
    if kind == "rail" and all(finished):
        return prefix, gap, [{"size": match[1], "finish": match[2]} for match in finished if match]
    return prefix, gap, [{"size": size} for _, _, size in pieces]


def _ordered_by(kind: str, records: Sequence[Record]) -> tuple[str, list[Segment]]:
    """What an order must state besides the part: its place in the template, and its segments."""
    if kind == "rail":
        example = min(LONGEST, round(records[0]["hole_pitch"] + 2 * records[0]["end_distance"]) or 1)
        number = {"unit": "mm", "min": 1, "max": LONGEST, "example": example}
        return " {length}", [{"name": "length", "label": "Length", "number": number}]
    if kind == "shaft":
        diameter = {"words": ["diameter", "dia", "Ø"], "example": records[0]["diameters"][0]}
        diameter |= {"ranges": ["range"], "listed": ["listed_mm", "listed_in"]}
        drilling = _drilling(records)
        return " shaft, diameter {diameter}, length {length}" + (", {drilling}" if drilling else ""), [
            {"name": "diameter", "label": "Diameter", "measure": diameter},
            {"name": "length", "label": "Length", "measure": {"words": ["length", "long"], "example": "1000 mm"}},
            *drilling,
        ]
    return (" {hand}{pitch}", _hand_and_pitch(records)) if kind == "drive-nut" else ("", [])


def _drilling(records: Sequence[Record]) -> list[Segment]:
    owners = [record[PART] for record in records if record.get("drilled") == "yes"]
    choices = [
        {"text": "undrilled", "meaning": "No holes"},
        _choice("drilled", "Holes for a support rail", owners, records),
    ]
    return [{"name": "drilling", "label": "Drilling", "implied": True, "choices": choices}] if owners else []


def _hand_and_pitch(records: Sequence[Record]) -> list[Segment]:
    def factors(record: Record) -> list[float]:
        return [rounded(read_size(pitch).mm / record["shaft_diameter"]) for pitch in record["pitches"]]

    for record in records:
        if any(round(mm := read_size(pitch).mm, 2) != round(mm, 6) for pitch in record["pitches"]):
            raise RowError(record, "pitches", "A pitch can have at most two decimals in mm.")
        if factors(record) != factors(records[0]):
            fault = f"The pitches must be the same shares of the shaft's diameter as on {records[0][PART]}."
            raise RowError(record, "pitches", f"{fault} Otherwise name another family.")
    steps = [
        {"factor": f, "meaning": "Other pitch" if n else "Standard pitch"} for n, f in enumerate(factors(records[0]))
    ]
    hands = [{"text": hand, "meaning": _HANDS[hand]} for hand in records[0]["hand"]]
    multiples = {"of": "shaft_diameter", "symbol": "d", "unit": "mm", "steps": steps}
    return [
        {"name": "hand", "label": "Hand", "implied": True, "choices": hands},
        {"name": "pitch", "label": "Pitch", "implied": True, "multiples": multiples},
    ]


def _choice(text: str, meaning: str, owners: Sequence[str], records: Sequence[Record]) -> dict[str, Any]:
    limit = {"only_for": list(owners), "reason": _NOT_LISTED} if len(owners) < len(records) else {}
    return {"text": text, "meaning": meaning, **limit}


def _eccentric(records: Sequence[Record], prefix: Segment) -> Iterator[Segment]:
    """Another prefix joins the choices of that segment. A suffix is a segment of its own."""
    marks: dict[tuple[str, str], list[str]] = {}
    for record in records:
        if text := capitals(record.get("eccentric") or ""):
            own, other = parted(record[PART]), parted(text)
            if own and other and own[0] != other[0] and own[2] == other[2]:
                mark = "type", other[0]
            elif match := re.fullmatch(rf"{re.escape(record[PART])}[ -]?([A-Z][A-Z0-9]*)", text):
                mark = "suffix", match[1]
            else:
                fault = f"Write its whole designation, which is {record[PART]} with another prefix or with a suffix."
                raise RowError(record, "eccentric", fault)
            marks.setdefault(mark, []).append(record[PART])
            if len(marks) > 1:
                raise RowError(record, "eccentric", "The family's other eccentric forms are marked in another way.")
    for (where, text), owners in marks.items():
        choice = {**_choice(text, "Eccentric roller", owners, records), "eccentric": True}
        if where == "type":
            prefix["choices"] = [{**prefix["choices"][0], "meaning": "Concentric roller"}, choice]
        else:
            yield {"name": "stud", "label": "Form", "suffix": True, "omitted": "Concentric", "choices": [choice]}


def _listed_options(kind: str, records: Sequence[Record]) -> list[list[dict[str, Any]]]:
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
                if kind == "bushing" and (text == "OP" or re.search(r"(?i)\bopen\b", match[2] or "")):
                    fault = "An open bushing has ratings of its own. Give it a row, and another name under “Family”."
                    raise RowError(record, "options", fault)
                owners.setdefault(text, []).append(record)
                if len(owners) > MAX_OPTIONS:
                    raise RowError(record, "options", f"A family can have at most {MAX_OPTIONS} options.")
            groups = _joined(groups, texts)
    for text in owners.keys() - meanings.keys():
        raise RowError(owners[text][0], "options", f"Say once what {text} means, as in “{text} = its meaning”.")
    if kind == "rail":
        groups = _joined(_joined(groups, [each for each in _HOLES if each in owners]), [*filter(owners.get, _ENDS)])
    names = {text: list(dict.fromkeys(record[PART] for record in each)) for text, each in owners.items()}
    return [[_choice(text, meanings[text], names[text], records) for text in group] for group in groups]


def _joined(groups: list[list[str]], texts: Sequence[str]) -> list[list[str]]:
    """With these texts in one group, which stands where the first of them did."""
    touched = [group for group in groups if {*group} & {*texts}]
    whole = list(dict.fromkeys([*(text for group in touched for text in group), *texts]))
    if not touched:
        return [*groups, whole] if whole else groups
    return [whole if group is touched[0] else group for group in groups if group is touched[0] or group not in touched]


def _suffixes(kind: str, records: Sequence[Record]) -> Iterator[Segment]:
    for count, choices in enumerate(_listed_options(kind, records), 1):
        texts = [choice["text"] for choice in choices]
        name, label, omitted = f"option{count}", f"Option {' or '.join(texts)}", {"omitted": "Without"}
        if kind == "rail" and {*texts} & {*_HOLES}:
            choices.sort(key=lambda choice: choice["text"] not in _HOLES[:2])
            is_written = choices[0]["text"] in _HOLES[:2] and "only_for" not in choices[0]
            name, label, omitted = "holes", "Holes", {} if is_written else {"omitted": "Standard holes"}
        elif kind == "rail" and {*texts} == {*_ENDS} and not any("only_for" in choice for choice in choices):
            name, label = "ends", "Ends"
        elif kind in ("roller", "bushing", "drive-nut"):
            for choice in choices:
                choice["note"] = _SAME_FIGURES.format(choice["text"])
        yield {"name": name, "label": label, "suffix": True, **omitted, "choices": choices}
