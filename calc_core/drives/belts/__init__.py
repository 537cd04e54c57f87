"""Timing belts round two pulleys, with the carriage clamped to one strand."""

from calc_core.catalogue.kinds import Kind

KINDS = (Kind("belt", own_ratings=True, code_rules=f"{__name__}.codes"),)
CALCULATORS = ("belt",)
