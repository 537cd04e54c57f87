"""What families of shafts and of their supports must hold."""

from raceway.catalogue.kinds.kind import Key, Kind, Relation, always, at_most, below

ROCKWELL_C = (20, 70)


def _on_the_scale(hardness: float) -> str:
    low, high = ROCKWELL_C
    return "" if low <= hardness <= high else f"{hardness:g} is off the Rockwell C scale, {low} to {high}"


SHAFT = Kind(
    drawings=("shaft", "chamfered-shaft"),
    keys={"min_hardness": Key(("HRC",), needed=always), "max_hardness": Key(("HRC",), needed=always)},
    relations=(
        Relation(("min_hardness",), _on_the_scale),
        Relation(("max_hardness",), _on_the_scale),
        at_most("min_hardness", "max_hardness"),
        below("true_running_enhanced", "true_running"),
    ),
)

SUPPORT = Kind(drawings=())
