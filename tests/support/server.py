"""A static web server on loopback that can misbehave as real hosts do.

```python
with serve(folder, "/sub/path/") as server:
    server.faults["*.wasm"] = Status(404)
    page.goto(server.url)
    server.faults.clear()
```
"""

import mimetypes
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import BinaryIO
from urllib.parse import quote, unquote, urlsplit

# Python's own table, without the machine's additions, which on Windows can be wrong.
_TYPES = {**mimetypes.MimeTypes().types_map[True], ".js": "text/javascript", ".wasm": "application/wasm"}


@dataclass
class Reply:
    status: int
    headers: dict[str, str]
    body: bytes


class Fault:
    """A way of getting a reply wrong. This base class gets it right."""

    def alter(self, reply: Reply) -> None:
        """Change the reply before its length is declared."""

    def send(self, body: bytes, stream: BinaryIO) -> None:
        stream.write(body)

    def release(self) -> None:
        """Stop holding anything back."""


@dataclass
class Header(Fault):
    """Set a header: a wrong `Content-Type`, say."""

    name: str
    value: str

    def alter(self, reply):
        reply.headers[self.name] = self.value


@dataclass
class Status(Fault):
    """Answer with an error."""

    code: int

    def alter(self, reply):
        reply.status, reply.body = self.code, b""


class Truncate(Fault):
    """Serve the first half as if it were the whole file, as after a broken upload."""

    def alter(self, reply):
        reply.body = reply.body[: len(reply.body) // 2]


class Disconnect(Fault):
    """Declare the whole file, and hang up half-way."""

    def send(self, body, stream):
        stream.write(body[: len(body) // 2])


class Corrupt(Fault):
    """Flip one bit in the middle."""

    def alter(self, reply):
        body = bytearray(reply.body)
        body[len(body) // 2] ^= 1
        reply.body = bytes(body)


class Hold(Fault):
    """Send the headers, then hold the body back until `release`; or let it out in `pieces`, one per `advance`."""

    def __init__(self, pieces: int = 1):
        self._pieces = pieces
        self._allowed = 0
        self._changed = threading.Condition()

    def advance(self, pieces: int = 1) -> None:
        with self._changed:
            self._allowed += pieces
            self._changed.notify_all()

    def release(self):
        self.advance(self._pieces)

    def send(self, body, stream):
        for piece in range(self._pieces):
            with self._changed:
                while self._allowed <= piece:
                    self._changed.wait()
            stream.write(body[len(body) * piece // self._pieces : len(body) * (piece + 1) // self._pieces])


@dataclass
class Server:
    url: str
    """The address of the folder, ending in a slash."""

    faults: dict[str, Fault] = field(default_factory=dict)
    """By `fnmatch` pattern, which is held against the request's whole path. The first match applies."""

    headers: dict[str, str] = field(default_factory=dict)
    """Added to every reply."""

    requests: list[str] = field(default_factory=list)
    """The path of every request so far."""


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as free:
        return int(free.getsockname()[1])


def _look_up(folder: Path, prefix: str, path: str) -> Reply:
    file = (folder / path.removeprefix(prefix)).resolve()
    if path.startswith(prefix) and file.is_relative_to(folder):
        if file.is_dir() and not path.endswith("/"):
            return Reply(301, {"Location": quote(path + "/")}, b"")
        file = file / "index.html" if file.is_dir() else file
        if file.is_file():
            return Reply(200, {"Content-Type": _TYPES.get(file.suffix, "application/octet-stream")}, file.read_bytes())
    return Reply(404, {}, b"")


@contextmanager
def serve(folder: Path, prefix: str = "/") -> Iterator[Server]:
    """Serve the folder at the sub-path `prefix`, on a free port, for the length of the block."""
    prefix = f"/{prefix.strip('/')}/".replace("//", "/")
    applied: list[Fault] = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            path = unquote(urlsplit(self.path).path)
            server.requests.append(path)
            fault = next(
                (each for pattern, each in server.faults.copy().items() if fnmatchcase(path, pattern)), Fault()
            )
            applied.append(fault)
            reply = _look_up(folder.resolve(), prefix, path)
            fault.alter(reply)
            with suppress(ConnectionError):  # browsers abandon downloads
                self.send_response(reply.status)
                for name, value in {**server.headers, **reply.headers, "Content-Length": len(reply.body)}.items():
                    self.send_header(name, str(value))
                self.end_headers()
                fault.send(reply.body, self.wfile)

        def log_message(self, *_):
            """Keep the tests' output clean."""

    class Listener(ThreadingHTTPServer):
        request_queue_size = 64  # the default of 5 drops some of a page's parallel connections

    with Listener(("127.0.0.1", 0), Handler) as listener:
        server = Server(f"http://127.0.0.1:{listener.server_port}{quote(prefix)}")
        threading.Thread(target=listener.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield server
        finally:
            listener.shutdown()
            for fault in applied:
                fault.release()
