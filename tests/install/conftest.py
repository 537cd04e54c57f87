"""The project as a wheel and as a git repository. Nothing here asks a package index for anything."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def checkout():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def wheel(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, checkout], check=True)
    (built,) = folder.glob("*.whl")
    return built


@pytest.fixture(scope="session")
def git_url(checkout, tmp_path_factory):
    """A new repository of the tracked files as they are now, committed or not."""
    folder = tmp_path_factory.mktemp("repository")

    def git(*arguments, cwd=folder):
        return subprocess.run(["git", *arguments], cwd=cwd, check=True, stdout=subprocess.PIPE).stdout.decode()

    git("init", "--quiet")
    if (checkout / ".git").exists():
        names = git("ls-files", "-z", cwd=checkout)
    else:  # an unpacked archive
        names = git(f"--git-dir={folder / '.git'}", "ls-files", "-z", "--others", "--exclude-standard", cwd=checkout)
    for name in names.split("\0"):
        if (checkout / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(checkout / name, folder / name)
    git("add", "--all")
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    git(*author, "commit", "--quiet", "--message", "Snapshot")
    return f"git+{folder.as_uri()}"
