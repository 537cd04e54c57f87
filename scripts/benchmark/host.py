"""A web host on loopback that compresses and caches as a usual one does, over a line that can be slow."""

import gzip
import mimetypes
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

_CHUNK = 16_384
_TYPES = {".mjs": "text/javascript", ".js": "text/javascript", ".wasm": "application/wasm"}


@dataclass
class Line:
    """All requests share its rate, in bytes a second, and each waits for one round trip."""

    rate: float
    round_trip: float
    _free_at: float = 0

    def carry(self, size: int) -> None:
        # A little credit, since a sleep ends late.
        self._free_at = max(self._free_at, time.monotonic() - 0.005) + size / self.rate
        time.sleep(max(0, self._free_at - time.monotonic()))


@cache
def compressed(file: Path) -> bytes:
    return gzip.compress(file.read_bytes(), 9)


@contextmanager
def hosting(folder: Path, line: Line | None = None) -> Iterator[str]:
    """Yield the address of the folder."""
    for file in folder.rglob("*"):
        if file.is_file():
            compressed(file)

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def handle(self) -> None:
            with suppress(ConnectionError):  # A visit may end in the middle of a download.
                super().handle()

        def do_GET(self) -> None:
            file = (folder / self.path.partition("?")[0].lstrip("/")).resolve()
            if not (file.is_relative_to(folder.resolve()) and file.is_file()):
                self.send_error(404)
                return
            body = compressed(file)
            time.sleep(line.round_trip if line else 0)
            self.send_response(200)
            for name, value in {
                "Content-Type": _TYPES.get(file.suffix) or mimetypes.guess_type(file)[0] or "application/octet-stream",
                "Content-Encoding": "gzip",
                "Content-Length": str(len(body)),
                "Cache-Control": "no-cache" if file.suffix == ".html" else "max-age=3600",
            }.items():
                self.send_header(name, value)
            self.end_headers()
            step = _CHUNK if line else len(body)
            for at in range(0, len(body), step):
                if line:
                    line.carry(min(step, len(body) - at))
                self.wfile.write(body[at : at + step])

        def log_message(self, *_: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
