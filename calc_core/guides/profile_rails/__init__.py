"""Recirculating ball blocks on profile rails."""

from calc_core.catalogue.kinds import Kind

_CODES = f"{__name__}.codes"

KINDS = (Kind("block", own_ratings=True, code_rules=_CODES), Kind("profile-rail", code_rules=_CODES))
CALCULATORS = ("profile-rail", "profile-rail-length")
