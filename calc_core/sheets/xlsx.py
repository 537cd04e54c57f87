"""Finds the sheets of an xlsx workbook, and what they share."""

import posixpath
import re

from calc_core.sheets.collecting import FullError, Shelf, Tally
from calc_core.sheets.package import DAMAGED, MAX_ENTRIES, Attributes, Package
from calc_core.sheets.rows import LimitError, Limits, Sheet, SheetError
from calc_core.sheets.work import Work
from calc_core.sheets.xlsx_cells import Book, unescaped
from calc_core.sheets.xlsx_rows import read_rows, read_strings
from calc_core.sheets.xlsx_styles import is_on, read_styles


def sheets(package: Package, limits: Limits) -> Work[list[Sheet]]:
    path = _first((yield from _links(package, "")), "officeDocument") or "xl/workbook.xml"
    links = yield from _links(package, path)
    book, shelf = Book(), Shelf(limits)
    parts: list[str] = []

    def visit(parent: str, name: str, attributes: Attributes) -> None:
        if not parent and name != "workbook":
            raise SheetError(DAMAGED)
        if name == "workbookPr":
            book.from_1904 = is_on(attributes.get("date1904"))
        elif name == "calcPr":
            book.is_uncalculated = is_on(attributes.get("fullCalcOnLoad"))
        elif (parent, name) == ("sheets", "sheet") and attributes["id"]:  # An old macro module has none.
            kind, part = links.pop(attributes["id"])
            if kind == "worksheet":
                shelf.add(unescaped(attributes["name"]), hidden=attributes.get("state", "visible") != "visible")
                parts.append(part)

    yield from package.walk(path, visit)
    if len(set(map(package.key, parts))) < len(parts):
        raise SheetError(DAMAGED)
    if part := _first(links, "styles"):
        book.styles = yield from read_styles(package, part)
    if (part := _first(links, "sharedStrings")) in package:
        yield from read_strings(package, part, book, Tally(limits))
    for sheet, part in zip(shelf.sheets, parts, strict=True):
        try:
            yield from read_rows(package, part, book, sheet)
        except (FullError, LimitError) as why:
            sheet.stop(why)
    return [sheet.sheet() for sheet in shelf.sheets]


def _links(package: Package, source: str) -> Work[dict[str, tuple[str, str]]]:
    """The kind and the path of each part that this one refers to, by its id."""
    folder, file = posixpath.split(source)
    links: dict[str, tuple[str, str]] = {}

    def visit(_: str, name: str, attributes: Attributes) -> None:
        if name == "Relationship" and attributes.get("TargetMode") != "External":
            path = posixpath.normpath(posixpath.join("/", folder, attributes["Target"][:500].replace("\\", "/")))
            if path not in package:
                path = re.sub("(?:%[0-9A-Fa-f]{2})+", _decoded, path)
            links[attributes["Id"]] = (attributes["Type"][-40:].rpartition("/")[2], path)
            if len(links) > MAX_ENTRIES:
                raise SheetError(DAMAGED)

    if (path := posixpath.join(folder, "_rels", file + ".rels")) in package:
        yield from package.walk(path, visit)
    return links


def _decoded(found: re.Match[str]) -> str:
    return bytes.fromhex(found[0].replace("%", "")).decode()


def _first(links: dict[str, tuple[str, str]], wanted: str) -> str:
    return next((path for kind, path in links.values() if kind == wanted), "")
