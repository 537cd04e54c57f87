"""``raceway import``."""

from raceway.commands import Commands


def add_to(commands: Commands) -> None:
    del commands
