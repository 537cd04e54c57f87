"""Ball bushings on round shafts, with the shafting, its supports and ready-made slides."""

from calc_core.catalogue.kinds import Kind

KINDS = (
    Kind("shaft", code_rules="calc_core.guides.bushings.shaft_codes"),
    Kind("bushing", own_ratings=True, reaches=("shaft", "support")),
    Kind("slide"),
    Kind("support", reaches=("shaft", "bushing")),
)
CALCULATORS = ("slide", "bushing", "shaft")
