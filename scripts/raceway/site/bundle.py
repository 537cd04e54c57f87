"""The site as one zip, whose pages work when opened from files."""

import tempfile
from datetime import UTC, datetime, timedelta
from pathlib import Path

from raceway.errors import CommandError
from raceway.runtime.cache import digest_files, read_files
from raceway.runtime.compression import as_zip
from raceway.site.build import build_site

_EARLIEST = datetime(2020, 1, 1, tzinfo=UTC)
_STAMPS = 365 * 24 * 1800  # A year, in the two-second steps that a zip can record.


def bundle_site(out: Path, edition: Path | None = None) -> None:
    """An existing zip is replaced only by a whole new one."""
    if out.suffix.lower() != ".zip" or out.is_dir():
        raise CommandError(f"{out} cannot be the bundle. Name a file that ends in .zip.")
    with tempfile.TemporaryDirectory() as scratch:
        build_site(Path(scratch), edition=edition, bundle=True)
        files = read_files(Path(scratch), "**/*")
    out = out.resolve()
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=out.parent) as scratch:
            write_zip(Path(scratch, out.name), files)
            Path(scratch, out.name).replace(out)
    except OSError as error:
        raise CommandError(f"Cannot write {out}: {error.strerror}.") from error


def write_zip(path: Path, files: dict[str, bytes]) -> None:
    """The same files always give the same bytes.

    Their date comes from their content. With one fixed date, an updated page of the same length would look unchanged
    to a server's ETag and to programs that synchronise folders.
    """
    stamp = _EARLIEST + timedelta(seconds=2 * (int(digest_files(files), 16) % _STAMPS))
    path.write_bytes(as_zip(files, stamp.timetuple()[:6]))
