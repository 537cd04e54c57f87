"""Raceway's calculations: pure Python, the same in CPython and in the browser.

The names in ``__all__`` are the public surface. Every other module is internal and may change.
"""

from calc_core.catalogue import load_catalogue
from calc_core.engine import calculate

__all__ = ["calculate", "load_catalogue"]
