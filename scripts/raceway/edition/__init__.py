"""A distributor's edition: a folder of theirs, laid over the shipped catalogue."""

from raceway.edition.folder import EditionError, Opened, open_edition

__all__ = ["EditionError", "Opened", "open_edition"]
