"""The browser runtime: Pyodide, a cut-down standard library and the compiled core, as files for the site."""

from raceway.runtime.errors import RuntimeBuildError
from raceway.runtime.layout import RuntimeFiles, site_files

__all__ = ["RuntimeBuildError", "RuntimeFiles", "site_files"]
