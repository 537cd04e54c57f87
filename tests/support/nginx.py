"""A real nginx on loopback."""

import os
import shutil
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

from support.server import free_port

# One process, which is the user's own, so that it can read the test's folders. Nothing of the system's is used.
_MAIN = """
daemon off;
master_process off;
pid nginx.pid;
error_log stderr;
events {}
http {
    access_log off;
    client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp; uwsgi_temp_path temp; scgi_temp_path temp;
    types { text/html html; text/css css; application/javascript js; application/json json; image/svg+xml svg; }
    default_type application/octet-stream;
    server {
        listen 127.0.0.1:%d;
        %s
    }
}
"""


def find() -> str | None:
    return shutil.which("nginx", path=os.pathsep.join([*os.get_exec_path(), "/usr/sbin"]))


@contextmanager
def nginx(directives: str, scratch: Path) -> Iterator[str]:
    """Run a server block with these directives, and give its address."""
    if not (program := find()):
        pytest.fail("nginx was not found. Run scripts/test, which installs it, or put it on PATH.", pytrace=False)
    port = free_port()
    (scratch / "nginx.conf").write_text(_MAIN % (port, directives), encoding="utf-8")
    with subprocess.Popen([program, "-e", "stderr", "-p", scratch, "-c", "nginx.conf"]) as process:
        try:
            while not _is_listening(port):
                assert process.poll() is None, "nginx did not start"
                time.sleep(0.05)
            yield f"http://127.0.0.1:{port}/"
        finally:
            process.terminate()


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
