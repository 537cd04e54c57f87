"""What the list's page asks of the core."""

import time
from binascii import a2b_base64, b2a_base64

from calc_core.catalogue.parts import Catalogue, Json
from calc_core.parts_list import exports, jobs, view
from calc_core.parts_list.columns import Column
from calc_core.parts_list.lines import Line, check, checking, combined
from calc_core.parts_list.reading import Reading, reading_of
from calc_core.parts_list.sheet_lines import Choices
from calc_core.sheets.rows import SheetError
from calc_core.sheets.work import Work


def answer(message: Json, catalogue: Catalogue) -> Json:
    """``read`` takes a ``text``, or a ``file`` in base64. ``check``, ``total`` and ``save`` take ``lines``.

    ``check`` answers for as many lines as it has time for. The others may answer with their ``progress``, and go on
    when they are asked for ``more``.
    """
    name = message["do"]
    if name == "check":
        return _check(message, catalogue)
    if message.get("more"):
        return jobs.go_on(name)
    return jobs.begin(name, lambda: {"read": _read, "total": _total, "save": _save}[name](message, catalogue))


def _lines(message: Json) -> list[Line]:
    return [Line(each["code"], each["quantity"], each["note"]) for each in message["lines"]]


def _check(message: Json, catalogue: Catalogue) -> Json:
    end, found = time.monotonic() + jobs.SLICE, []
    for line in _lines(message):
        checked = check(line, catalogue, among_goods=message.get("amongGoods", False))
        found.append(view.finding(checked, catalogue, message["root"]))
        if time.monotonic() > end:
            break
    return {"lines": found}


def _total(message: Json, catalogue: Catalogue) -> Work[Json]:
    lines = yield from checking(_lines(message), catalogue)
    return {
        "summary": view.summary(lines, catalogue),
        "quotation": exports.as_quotation(lines),
        "amongGoods": any(each.among_goods for each in lines),
        "repeats": [
            {"places": places, "quantity": str(sum(lines[place].quantity or 0 for place in places))}
            for places in combined(lines)
        ],
    }


def _save(message: Json, catalogue: Catalogue) -> Work[Json]:
    lines = yield from checking(_lines(message), catalogue)
    if message["ending"] == "xlsx":
        data = exports.as_xlsx(lines, catalogue)
    else:
        data = exports.as_csv(lines, catalogue, decimal_comma=message["decimalComma"]).encode(errors="replace")
    return {"file": b2a_base64(data, newline=False).decode()}


def _read(message: Json, catalogue: Catalogue) -> Work[Json]:
    source = a2b_base64(message["file"]) if "file" in message else message["text"]
    try:
        reading = yield from reading_of(source, catalogue, Choices(**message.get("choices", {})))
    except SheetError as error:
        return {"error": str(error)}
    lines = [line._asdict() for line in reading.lines]
    return {"lines": lines, "remarks": reading.remarks, "options": _options(reading)}


def _options(reading: Reading) -> Json:
    """What the user could choose, and what was taken."""

    def taken(columns: list[Column | None]) -> str:
        labels = {column.label if column else "none" for column in columns}
        return labels.pop() if len(labels) == 1 else ""

    return {
        "sheets": [
            {"name": each.name, "hidden": each.hidden, "read": each.name in reading.read} for each in reading.sheets
        ],
        "columns": list(dict.fromkeys(column.label for table in reading.tables for column in table.every))[:200],
        "part": taken([table.part for table in reading.tables]),
        "quantity": taken([table.quantity for table in reading.tables]),
        "hasAssemblies": reading.has_assemblies,
        "isDoubtful": reading.is_doubtful,
    }
