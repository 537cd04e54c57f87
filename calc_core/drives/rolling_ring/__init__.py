"""Rolling-ring drive nuts on plain shafts."""

from calc_core.catalogue.kinds import Kind

KINDS = (Kind("drive-nut"),)
CALCULATORS = ("drive-nut",)
