"""The factor on a track load for the track's hardness: IKO's general catalogue, section F, table 8."""

from bisect import bisect_right

from calc_core.calculation.result import Work, meets
from calc_core.guides.rollers.followers import formulas

SOURCE = "IKO, section F"
HARDNESSES = (20, 25, 30, 35, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58)  # HRC
FACTORS = {
    "cylindrical": (0.37, 0.46, 0.58, 0.75, 0.89, 1, 1.15, 1.32, 1.51, 1.73, 1.99, 2.29, 2.61, 2.97, 3.39),
    "crowned": (0.22, 0.31, 0.45, 0.65, 0.85, 1, 1.23, 1.52, 1.85, 2.27, 2.8, 3.46, 4.21, 5.13, 6.26),
}
SOFTEST, HARDEST = HARDNESSES[0], HARDNESSES[-1]
TABLED = 40  # The makers' track loads are for this hardness.


def factor_for(hardness: float, ring: str, work: Work) -> float:
    """Beyond the table it is that of the nearest row. Of a ring of unknown shape it is the lower of the two."""
    hardness = min(max(hardness, SOFTEST), HARDEST)
    factors = FACTORS[ring or ("crowned" if hardness < TABLED else "cylindrical")]
    row = bisect_right(HARDNESSES, hardness) - 1
    if hardness == HARDNESSES[row]:
        return factors[row]
    (softer, harder), (lower, higher) = HARDNESSES[row : row + 2], factors[row : row + 2]
    return work(formulas.factor_between, H=hardness, H_1=softer, H_2=harder, f_1=lower, f_2=higher)


def softest_with(factor: float, ring: str) -> int | None:
    """The first of IKO's hardnesses that gives this factor."""
    columns = [FACTORS[ring]] if ring else FACTORS.values()
    rows = zip(HARDNESSES, *columns, strict=True)
    return next((int(hardness) for hardness, *factors in rows if meets(min(factors), "≥", factor)), None)
