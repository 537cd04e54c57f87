"""The site's own scripts, style sheet and logo, named by their content, and the files that are not worth publishing."""

import re
from pathlib import PurePosixPath

from raceway.runtime.cache import digest

_UNUSED = re.compile(
    r"assets/(js|css)/.*"  # sources, which are published joined
    r"|assets/javascripts/(lunr|workers)/.*"  # Material's search
    r"|assets/images/(favicon\.png|logo\.svg)"
    r"|.*\.map"
    r"|sitemap\.xml"
)
_MAP_COMMENT = re.compile(rb"\n?/[/*]# sourceMappingURL=.*")


def is_unused(address: str) -> bool:
    return bool(_UNUSED.fullmatch(address))


def hashed(address: str, content: bytes) -> str:
    """The address with a hash of the content before its ending."""
    path = PurePosixPath(address)
    return str(path.with_suffix(f".{digest(content)}{path.suffix}"))


def without_map(content: bytes) -> bytes:
    """A script or style sheet that no longer asks for its source map."""
    return _MAP_COMMENT.sub(b"", content)
