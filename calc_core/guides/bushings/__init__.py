"""Ball bushings on round shafts, with the shafting, its supports and ready-made slides."""

from calc_core.catalogue.kinds import Kind

KINDS = (Kind("shaft"), Kind("bushing", own_ratings=True), Kind("slide"), Kind("support"))
CALCULATORS = ("slide", "bushing", "shaft")
