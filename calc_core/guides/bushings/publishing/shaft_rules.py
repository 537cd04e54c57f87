"""What a family of shafts must hold."""

from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

ROCKWELL_C = (20, 70)


def _on_the_scale(hardness: float) -> str:
    low, high = ROCKWELL_C
    return "" if low <= hardness <= high else f"{hardness:g} is off the Rockwell C scale, {low} to {high}"


SHAFT_RULES = Rules(
    keys={"min_hardness": Key(("HRC",), needed=always), "max_hardness": Key(("HRC",), needed=always)},
    relations=(
        Relation(("min_hardness",), _on_the_scale),
        Relation(("max_hardness",), _on_the_scale),
        at_most("min_hardness", "max_hardness"),
        below("true_running_enhanced", "true_running"),
    ),
)
