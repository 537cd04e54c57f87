"""Small modules in place of those that Pyodide imports as it starts, for features that the core does not use.

Its event loop and its package installer would bring in asyncio, ssl, logging, subprocess and more: a third of the
standard library's bytes, and a sixth of the start. Each stand-in has only what Pyodide's start-up touches.
"""

SOURCES = {
    "asyncio/__init__.py": "class InvalidStateError(Exception): pass",
    "pyodide/__init__.py": "",
    "pyodide/code.py": "from _pyodide._base import eval_code",
    "pyodide/_package_loader.py": """
class _Folder:
    def __str__(self): return "/usr/lib"
SITE_PACKAGES = DSO_DIR = _Folder()
def init_loaded_packages(): pass
""",
}
