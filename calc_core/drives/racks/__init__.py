"""Racks and pinions. No tables are published for them, so there is no kind of family."""

from calc_core.catalogue.kinds import Kind

KINDS: tuple[Kind, ...] = ()
CALCULATORS = ("rack",)
