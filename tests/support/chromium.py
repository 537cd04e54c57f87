"""Find Chromium. Run as a script, install it if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Playwright, sync_playwright

MISSING = "Chromium was not found. Run scripts/test, which installs it, or set RACEWAY_CHROMIUM to its path."


def find(playwright: Playwright) -> str | None:
    """Return the path of RACEWAY_CHROMIUM, else of a Chromium on PATH, else of Playwright's own."""
    if chosen := os.environ.get("RACEWAY_CHROMIUM"):
        return shutil.which(chosen)
    # The headless shell is the same engine without the browser's own pages, which cost seconds at each new window.
    names = (
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        playwright.chromium.executable_path,
    )
    return next(filter(None, map(shutil.which, names)), None)


def _installers() -> list[list[list[str]]]:
    """Return the ways to install it, best first, each as a list of commands."""
    by_playwright = [[sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]]
    # Ubuntu's package only points to a snap, which does not run in a container.
    release = Path("/etc/os-release")
    if not shutil.which("apt-get") or (release.exists() and "ubuntu" in release.read_text().lower()):
        return [by_playwright]
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]
    if os.geteuid() != 0:
        if not shutil.which("sudo"):
            return [by_playwright]
        apt.insert(0, "sudo")
    return [
        [
            [*apt, "update"],
            [*apt, "install", "-y", "--no-install-recommends", "chromium-headless-shell", "fonts-dejavu-core"],
        ],
        by_playwright,
    ]


def main() -> None:
    with sync_playwright() as playwright:
        if find(playwright):
            return
        if chosen := os.environ.get("RACEWAY_CHROMIUM"):
            sys.exit(f"RACEWAY_CHROMIUM is {chosen}, which is not a program.")
        for commands in _installers():
            for command in commands:
                print("Installing Chromium:", *command, flush=True)
                subprocess.run(command, check=False)
            if find(playwright):
                return
    sys.exit("Could not install Chromium. Install it yourself, then put it on PATH or set RACEWAY_CHROMIUM.")


if __name__ == "__main__":
    main()
