"""Raceway's calculations: pure Python, the same in CPython and in the browser.

The names in ``__all__`` are the public surface. Every other module is internal and may change.
"""

from calc_core.engine import calculate
from calc_core.loading import load_catalogue

__all__ = ["calculate", "load_catalogue"]
