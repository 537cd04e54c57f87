"""The files that the site offers for download, and the list of them. Their addresses are a public promise."""

from calc_core.catalogue.parts import Catalogue
from calc_core.drawing.markup import Markup
from raceway.site import open_json
from raceway.site.cad import outlines
from raceway.site.open_tables import sheets
from raceway.site.page import Page
from raceway.site.sizing import dxf_anchor


def site_files(catalogue: Catalogue) -> dict[str, bytes]:
    files = {open_json.ADDRESS: open_json.catalogue_file(catalogue), **open_json.schema_files()}
    for family in catalogue.families.values():
        for sheet in sheets(family).values() if family.shown else ():
            for comma in (False, True):
                files[sheet.address(decimal_comma=comma)] = sheet.content(decimal_comma=comma)
    for part in catalogue.parts():
        files |= {outline.address: outline.content for outline in outlines(part) if outline.address}
    return files


def json_list(page: Page) -> Markup:
    return page.render("json-list.html", address=open_json.ADDRESS, schemas=open_json.schema_files())


def download_list(page: Page) -> Markup:
    rows = [
        (family, sheets(family).values(), [outline for part in family.parts for outline in outlines(part)])
        for family in page.catalogue.families.values()
        if family.shown
    ]
    return page.render("download-list.html", rows=[row for row in rows if row[1]], dxf_anchor=dxf_anchor)
