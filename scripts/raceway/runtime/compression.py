"""A bundle's zips and scripts. libdeflate makes them a twentieth smaller than zlib does, in the same formats.

It is imported where it is used, since only a bundle needs it.
"""

import base64
import io
import zipfile
import zlib
from collections.abc import Mapping

_BEST = 12
_UNIX, _PLAIN_FILE = 3, 0o100644


def as_script(content: bytes) -> bytes:
    """The form that ``engine-packed.js`` reads. It has no line ending for a transfer to change."""
    import deflate

    return b'document.currentScript.packed="' + base64.b64encode(deflate.gzip_compress(content, _BEST)) + b'"'


def as_zip(files: Mapping[str, bytes], date: tuple[int, int, int, int, int, int] = (1980, 1, 1, 0, 0, 0)) -> bytes:
    """The same files and date always give the same bytes."""
    import deflate

    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in sorted(files.items()):
            member = zipfile.ZipInfo(name, date)
            member.create_system, member.external_attr = _UNIX, _PLAIN_FILE << 16
            # zipfile takes no other compressor. So it stores the deflated bytes, and is then told what they are.
            archive.writestr(member, deflate.deflate_compress(content, _BEST))
            member.compress_type, member.file_size, member.CRC = zipfile.ZIP_DEFLATED, len(content), zlib.crc32(content)
            stream.seek(member.header_offset)
            stream.write(member.FileHeader())
            stream.seek(0, io.SEEK_END)
    return stream.getvalue()
