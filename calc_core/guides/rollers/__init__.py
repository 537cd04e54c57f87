"""Guide rollers and cam followers on V or flat rails, with their lubricators and the rails' guide pins."""

from calc_core.catalogue.kinds import Kind

KINDS = (
    Kind("roller", own_ratings=True, reaches=("rail", "pin")),
    Kind("rail", reaches=("roller", "lubricator"), code_rules=f"{__name__}.rail_codes"),
    Kind("lubricator", reaches=("roller", "rail")),
    Kind("pin", reaches=("rail", "roller")),
)
CALCULATORS = ("carriage", "roller", "rail", "lubrication")
