"""Scripts that run inside Pyodide under Node, where this package is imported as ``guest``."""
