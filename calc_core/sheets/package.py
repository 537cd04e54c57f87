"""The XML parts of a zipped workbook, read piece by piece."""

import io
import pyexpat
import zipfile
from collections.abc import Callable, Sized
from typing import IO, TypeAlias

from calc_core.sheets.rows import LimitError, Limits, SheetError, megabytes
from calc_core.sheets.work import Work

MAX_ENTRIES = 10_000
MAX_STYLES = 100_000  # Excel allows 65,490.
MAX_DEPTH = 100
LAST_ROW, LAST_COLUMN = 2**24, 2**14  # Of LibreOffice's largest sheets.

DAMAGED = "This is not an Excel workbook (xlsx) or an OpenDocument one (ods), or it is damaged. Save the table again."
LOCKED = "The workbook is password-protected. Save it again without the password."

_STEP = 1 << 16
_LONGEST_TAG = 1 << 21
_MOST_NAMES = 5000

Attributes: TypeAlias = dict[str, str]


class Local(dict[str, str]):
    """Names without their prefixes, which each program is free to choose."""

    def __missing__(self, name: str) -> str:
        self[name] = name.rpartition(":")[2]
        return self[name]


class Package:
    """A file that is not zipped is its own ``content.xml``."""

    def __init__(self, data: bytes, limits: Limits) -> None:
        self._data, self._done = data, 0
        self._archive: zipfile.ZipFile | None = None
        self._entries: dict[str, zipfile.ZipInfo] = {}
        self._size = len(data)
        if data.startswith(b"PK"):
            if data.count(b"PK\x01\x02") > MAX_ENTRIES:  # Before their list takes up memory.
                raise LimitError(f"The workbook has more than {MAX_ENTRIES} files in it.")
            # The default encoding, named so that the browser's runtime gets its codec.
            self._archive = zipfile.ZipFile(io.BytesIO(data), metadata_encoding="cp437")
            self._entries = {self.key(entry.filename): entry for entry in self._archive.infolist()}
            # zipfile gives no more of an entry than its stated size, whatever it holds.
            self._size = sum(entry.file_size for entry in self._archive.infolist())
        if self._size > limits.unpacked:
            raise LimitError(f"Unpacked, the workbook is larger than {megabytes(limits.unpacked)}.")

    @staticmethod
    def key(path: str) -> str:
        return path.replace("\\", "/").lstrip("/").lower()

    def __contains__(self, path: str) -> bool:
        return self.key(path) in self._entries if self._archive else path == "content.xml"

    def open(self, path: str) -> IO[bytes]:
        if not self._archive:
            return io.BytesIO(self._data)
        entry = self._entries[self.key(path)]
        if entry.flag_bits & 1:
            raise SheetError(LOCKED)
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # Others unpack without a bound.
            raise SheetError(DAMAGED)
        return self._archive.open(entry)

    def parse(
        self,
        path: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        text: Callable[[str], None] | None,
    ) -> Work[None]:
        """The handlers must refuse more than ``MAX_DEPTH`` open elements. It yields the share of the whole package."""
        names: dict[str, str] = {}
        parser = pyexpat.ParserCreate(intern=names)
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        parser.StartDoctypeDeclHandler = _refuse  # No workbook has one, and its entities could grow without bound.
        fed = 0
        with self.open(path) as file:
            while piece := file.read(_STEP):
                parser.Parse(piece, False)
                fed += len(piece)
                if fed - parser.CurrentByteIndex > _LONGEST_TAG or len(names) > _MOST_NAMES:
                    _refuse()
                self._done += len(piece)
                yield min(self._done / self._size, 1)
        parser.Parse(b"", True)

    def walk(self, path: str, visit: Callable[[str, str, Attributes], None]) -> Work[None]:
        """Visits each element with its parent's name. Of alternatives, it takes the one meant for any program."""
        local, parents = Local(), [""]

        def start(name: str, attributes: Attributes) -> None:
            name, parent = local[name], parents[-1]
            if len(parents) > MAX_DEPTH:
                _refuse()
            if name in ("AlternateContent", "Fallback") or parent in ("Choice", "dxfs", "extLst"):
                parents.append(parent)
            else:
                parents.append(name)
                visit(parent, name, {local[key]: value for key, value in attributes.items()})

        def end(_: str) -> None:
            parents.pop()

        return self.parse(path, start, end, None)


def refuse_many_styles(*kinds: Sized) -> None:
    if max(map(len, kinds)) > MAX_STYLES:
        raise LimitError(f"The workbook has more than {MAX_STYLES} styles. Copy the table alone into a new one.")


def _refuse(*_: object) -> None:
    raise SheetError(DAMAGED)
