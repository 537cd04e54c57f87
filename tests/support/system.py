"""Install Debian's packages."""

import os
import shutil
from pathlib import Path


def apt_commands(*packages: str) -> list[list[str]]:
    """Return the commands that install these packages, or none where that cannot be done."""
    if not shutil.which("apt-get"):
        return []
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]
    if os.geteuid() != 0:
        if not shutil.which("sudo"):
            return []
        apt.insert(0, "sudo")
    return [[*apt, "update"], [*apt, "install", "-y", "--no-install-recommends", *packages]]


def is_ubuntu() -> bool:
    """Its browser packages only point to snaps, which do not run in a container."""
    release = Path("/etc/os-release")
    return release.exists() and "ubuntu" in release.read_text().lower()
