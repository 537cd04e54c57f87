"""What is published under ``assets``, and under which names."""

import json
import re
from pathlib import PurePosixPath

from raceway.runtime.cache import digest
from raceway.runtime.compression import as_script

_UNUSED = re.compile(
    r"assets/(js|css)/.*"  # sources, which are published joined
    r"|assets/javascripts/.*"  # Material's scripts
    r"|assets/images/(favicon\.png|logo\.svg)"
    r"|.*\.map"
    r"|sitemap\.xml"
)
_VERBATIM = re.compile(rb"(?s)(<pre\b.*?</pre>|<textarea\b.*?</textarea>|<script\b.*?</script>)")
_INDENT = re.compile(rb"\n[ \n]+")
_MAP_COMMENT = re.compile(rb"\n?/\*# sourceMappingURL=.*")


def is_unused(address: str) -> bool:
    return bool(_UNUSED.fullmatch(address))


def hashed(address: str, content: bytes) -> str:
    """The address with a hash of the content before its ending."""
    path = PurePosixPath(address)
    return str(path.with_suffix(f".{digest(content)}{path.suffix}"))


def downloads_script(files: dict[str, bytes]) -> bytes:
    """What ``downloads.js`` reads in a bundle."""
    alike = sorted(files, key=lambda address: (address.rpartition(".")[2], address.rpartition("/")[2], address))
    texts = {address: files[address].decode("latin-1") for address in alike}  # Like files side by side pack smaller.
    return as_script(json.dumps(texts).encode())


def with_manifest(script: bytes, manifest: object) -> bytes:
    """A bundle's site script, which tells ``main.js`` of the runtime. A zip would hold that anew for each page."""
    return script + b";document.currentScript.runtime=%s" % json.dumps(manifest).encode()


def storage_page(script: bytes) -> bytes:
    """What ``storage.js`` frames in a bundle."""
    return b"<!doctype html><title>Storage</title><script>%s</script>" % script


def without_map(content: bytes) -> bytes:
    """A style sheet that no longer asks for its source map."""
    return _MAP_COMMENT.sub(b"", content)


def without_indents(html: bytes) -> bytes:
    """The theme's templates leave more white space in a page than text. It stays where it has a meaning."""
    pieces = _VERBATIM.split(html)
    pieces[::2] = (_INDENT.sub(b"\n", piece) for piece in pieces[::2])
    return b"".join(pieces)
