"""Install the programs that the tests need, if they are missing. With the argument ``chromium``, only that."""

import subprocess
import sys
from collections.abc import Callable

from playwright.sync_api import sync_playwright

from support import browsers, chromium, nginx
from support.system import apt_commands, is_ubuntu

Commands = list[list[str]]


def _ensure(name: str, find: Callable[[], object], ways: list[Commands]) -> bool:
    """Try each way, best first, until the program is there."""
    for commands in ways:
        if find():
            break
        for command in commands:
            print(f"Installing {name}:", *command, flush=True)
            subprocess.run(command, check=False)
    return bool(find())


def _browser(name: str, *packages: str) -> list[Commands]:
    by_playwright = [[sys.executable, "-m", "playwright", "install", "--no-shell", name]]
    return [by_playwright] if is_ubuntu() else [apt_commands(*packages, "fonts-dejavu-core"), by_playwright]


def main() -> None:
    with sync_playwright() as playwright:
        if not _ensure("Chromium", lambda: chromium.find(playwright), _browser("chromium", "chromium-headless-shell")):
            sys.exit("Could not install Chromium. Put it on PATH, or set RACEWAY_CHROMIUM to its path.")
        if sys.argv[1:] == ["chromium"]:
            return
        others = {
            "Firefox": (lambda: browsers.find("firefox", playwright), _browser("firefox", "firefox-esr")),
            "WebKit": (lambda: browsers.find("webkit", playwright), _browser("webkit", "webkit2gtk-driver", "xvfb")),
            "nginx": (nginx.find, [apt_commands("nginx-light")]),
        }
        for name, (find, ways) in others.items():
            if not _ensure(name, find, ways):
                print(f"Could not install {name}, so its tests will fail. Install it yourself.", file=sys.stderr)


if __name__ == "__main__":
    main()
