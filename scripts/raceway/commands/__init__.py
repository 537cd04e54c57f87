"""The subcommands. Each module's ``add_to`` declares its own, and imports what is slow only when it runs."""

import argparse
from typing import TypeAlias

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
