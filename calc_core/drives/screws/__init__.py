"""Ball screws and their end supports."""

from calc_core.catalogue.kinds import Kind

_CODES = f"{__name__}.codes"

KINDS = (
    Kind("ball-screw", own_ratings=True, code_rules=_CODES),
    Kind("ball-screw-shaft", code_rules=_CODES),
    Kind("screw-support"),
)
CALCULATORS = ("screw",)
