"""Small modules in place of those that Pyodide imports as it starts, for features that the core does not use.

Its event loop and its package installer would bring in asyncio, ssl, logging, subprocess and more.
Each stand-in has only what Pyodide's start-up touches.
"""

SOURCES = {
    # For tracebacks without colour. The real one is the slowest import of all.
    "_colorize.py": """
class _Plain:
    traceback = property(lambda self: self)
    def __getattr__(self, name): return ""
def can_colorize(**options): return False
def get_theme(**options): return _Plain()
""",
    "asyncio/__init__.py": "class InvalidStateError(Exception): pass",
    # It works out the help text of Pyodide's functions, one signature at a time.
    "_pyodide/docstring.py": "def get_cmeth_docstring(function): return ''",
    "pyodide/__init__.py": "",
    "pyodide/code.py": "from _pyodide._base import eval_code",
    "pyodide/_package_loader.py": """
class _Folder:
    def __str__(self): return "/usr/lib"
SITE_PACKAGES = DSO_DIR = _Folder()
def init_loaded_packages(): pass
""",
}
