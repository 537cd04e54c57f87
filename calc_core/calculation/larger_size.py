"""When a part is too small: the next size of its family that will do."""

from collections.abc import Callable, Iterator

from calc_core.calculation.result import InputError, Result, Trial
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import review
from calc_core.catalogue.codes.variants import Variant


def name_larger_size(variant: Variant | None, size: Callable[[Variant, Result], None], result: Result) -> None:
    """``size`` writes the result for another part, without the figures that were entered for this one."""
    if variant is None or variant.part.family.data.get("partial"):
        result.advise_size("Choose a part with higher ratings")
        return
    open_question = None
    for other in _larger(variant):
        trial = Trial()
        try:
            size(other, trial)
        except (InputError, OverflowError):
            continue  # There is no room for it.
        if trial.status == "pass":
            result.outputs["larger_size"] = other.name
            result.advise_size(f"Choose {other.name}, which passes")
            return
        if trial.status == "incomplete" and not trial.wants_larger_size:
            open_question = open_question or other
    if open_question:
        result.advise_size(f"Try {open_question.name}, which fails no check but leaves one incomplete")
    else:
        result.advise_size(f"No larger {variant.part.family.name} passes with these inputs", found=False)


def _larger(variant: Variant) -> Iterator[Variant]:
    """The later sizes that are made with the same options."""
    parts, grammar = variant.part.family.parts, grammar_of(variant.part)
    typed = {name: text for name, text in variant.values.items() if name not in variant.added}
    for part in parts[parts.index(variant.part) + 1 :]:
        code = review(grammar, {**typed, **part.code})
        if all(fault.missing for fault in code.faults):
            yield Variant(part, code.values, code.added)
