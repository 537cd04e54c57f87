"""Page generation. Only ``plugin`` and ``build`` know MkDocs; the rest are plain functions that return HTML."""
