"""Trapezoidal lead screws and their sliding nuts."""

from calc_core.catalogue.kinds import Kind

_CODES = f"{__name__}.codes"

KINDS = (Kind("lead-nut", own_ratings=True, code_rules=_CODES), Kind("lead-screw", own_ratings=True, code_rules=_CODES))
CALCULATORS = ("lead-screw",)
