"""The racks' factors in the handbook."""

from calc_core.catalogue.parts import Catalogue
from calc_core.drives.racks import factors
from calc_core.drives.racks.calculators.rack import CLIMATE
from calc_core.publishing.handbook import Grid, Handbook
from calc_core.publishing.kinds import Publication
from calc_core.quantities.display import number
from calc_core.quantities.units import TEMPERATURE


def _load_factors(_catalogue: Catalogue) -> Grid:
    rows = [(factors.MOTOR_SHOCK.options[name], *map(number, row)) for name, row in factors.LOAD_FACTORS.items()]
    return Grid("Load factors of a rack", ("The motor's running", "Smooth load", "Small shocks", "Shocks"), rows)


def _life_factors(_catalogue: Catalogue) -> Grid:
    rows = [tuple(map(number, row)) for row in zip(factors.SPEEDS, *factors.LIFE_FACTORS.values(), strict=True)]
    return Grid("Life factors of a rack", ("Speed up to (m/s)", "Daily greasing", "Continuous greasing"), rows)


PUBLICATIONS: dict[str, Publication] = {}
HANDBOOK = Handbook(
    tables={"rack-load-factors": _load_factors, "rack-life-factors": _life_factors},
    general_limits=(("Rack: cold", CLIMATE.cold, TEMPERATURE), ("Rack: heat", CLIMATE.heat, TEMPERATURE)),
)
