"""A kind of family, as its technology declares it."""

from calc_core.quantities.records import entity


@entity
class Kind:
    """Every page loads every kind, so this is data alone. What only a build needs is in ``publishing``."""

    name: str
    own_ratings: bool = False  # Its forms take the user's own ratings in place of a part.
    # Through a part of the first kind that it fits, it also fits that part's partners of the second.
    reaches: tuple[str, str] | None = None
    code_rules: str = ""  # The module with its ``CodeRules``, if its codes have rules that no file can state.
