"""The sheets of an xlsx or ods workbook, as its sender saw them."""

from calc_core.sheets.rows import LIMITS, Limits, Sheet, SheetError
from calc_core.sheets.text import refuse_large
from calc_core.sheets.work import Work

_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument."
_OTHERS = {
    "xl/workbook.bin": "a binary Excel workbook (xlsb)",
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a presentation",
    "index/document.iwa": "a file of Apple's Numbers or Pages",
    "index.zip": "a file of Apple's Numbers or Pages",
}


def is_workbook(data: bytes) -> bool:
    """Any zip archive is taken for one, so that its refusal can say what it is."""
    start = data[:10_000].removeprefix(b"\xef\xbb\xbf")
    return start.startswith(b"PK\x03\x04") or (start.startswith(b"<") and _OPEN_DOCUMENT + b"spreadsheet" in start)


def sheets(data: bytes, limits: Limits = LIMITS) -> Work[list[Sheet]]:
    """Those that hold anything, hidden ones too, in the workbook's order. Raises ``SheetError``."""
    # Imported here, since few visitors open a workbook and each would wait for them.
    import pyexpat
    import struct
    import zipfile
    import zlib

    from calc_core.sheets.package import DAMAGED

    refuse_large(len(data), limits)
    faults = (zipfile.BadZipFile, zlib.error, struct.error, pyexpat.ExpatError, EOFError, OSError, RuntimeError)
    try:
        return [sheet for sheet in (yield from _sheets(data, limits)) if sheet.rows or sheet.is_cut]
    except SheetError:
        raise
    except MemoryError:
        pass  # What was read is let go when this clause ends.
    except (*faults, LookupError, ValueError, OverflowError):
        raise SheetError(DAMAGED) from None
    raise SheetError("There is too little memory for this workbook. Copy the table alone into a new one, or split it.")


def _sheets(data: bytes, limits: Limits) -> Work[list[Sheet]]:
    from calc_core.sheets.package import LOCKED, Package

    package = Package(data, limits)
    other = next((kind for path, kind in _OTHERS.items() if path in package), "")
    if "mimetype" in package:
        with package.open("mimetype") as file:
            kind = file.read(100)
        if kind.startswith(_OPEN_DOCUMENT) and b"spreadsheet" not in kind:
            other = "an OpenDocument text or drawing, not a spreadsheet"
    if other:
        raise SheetError(f"This is {other}. Save the table as xlsx, ods or CSV.")
    if "META-INF/manifest.xml" in package:
        with package.open("META-INF/manifest.xml") as file:
            if b"encryption-data" in file.read(100_000):
                raise SheetError(LOCKED)
    if "content.xml" in package:
        from calc_core.sheets import ods

        return (yield from ods.sheets(package, limits))
    from calc_core.sheets import xlsx

    return (yield from xlsx.sheets(package, limits))
