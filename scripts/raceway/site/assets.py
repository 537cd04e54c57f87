"""What is published under ``assets``, and under which names."""

import json
import re
from pathlib import PurePosixPath

from raceway.runtime.cache import digest
from raceway.runtime.layout import as_script

_UNUSED = re.compile(
    r"assets/(js|css)/.*"  # sources, which are published joined
    r"|assets/javascripts/.*"  # Material's scripts
    r"|assets/images/(favicon\.png|logo\.svg)"
    r"|.*\.map"
    r"|sitemap\.xml"
)
_MAP_COMMENT = re.compile(rb"\n?/\*# sourceMappingURL=.*")


def is_unused(address: str) -> bool:
    return bool(_UNUSED.fullmatch(address))


def hashed(address: str, content: bytes) -> str:
    """The address with a hash of the content before its ending."""
    path = PurePosixPath(address)
    return str(path.with_suffix(f".{digest(content)}{path.suffix}"))


def downloads_script(files: dict[str, bytes]) -> bytes:
    """What ``downloads.js`` reads in a bundle."""
    texts = {address: content.decode("latin-1") for address, content in files.items()}
    return as_script(json.dumps(texts, sort_keys=True).encode())


def storage_page(script: bytes) -> bytes:
    """What ``storage.js`` frames in a bundle."""
    return b"<!doctype html><title>Storage</title><script>%s</script>" % script


def without_map(content: bytes) -> bytes:
    """A style sheet that no longer asks for its source map."""
    return _MAP_COMMENT.sub(b"", content)
