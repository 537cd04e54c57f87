"""Hold a description's sizes against the published ranges and lists."""

from calc_core.catalogue.codes.grammar import Segment
from calc_core.catalogue.codes.sizes import ranges_of, read_size, sizes_of
from calc_core.catalogue.parts import Json, Part
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.records import record
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import INCH

LONGEST = 100_000  # mm. Raceway's own bound, for a measure whose range is not published.


@record
class Finding:
    """A size as it is written, and why it is refused, is not confirmed, or may have been misread."""

    text: str
    fault: str = ""
    doubt: str = ""
    caution: str = ""


def judge_measure(segment: Segment, text: str, part: Part | None) -> Finding:
    assert segment.measure is not None
    label = segment.label.lower()
    try:
        size = read_size(text)
    except UnreadableError as error:
        return Finding(text, f"{segment.label}: {error}")
    if not 0 < size.mm <= LONGEST:
        return Finding(text, f"The {label} must be more than zero and at most 100 m, not {quoted(text)}.")
    caution = size.caution and f"{segment.label}: {size.caution}"
    if part is None:
        return Finding(size.text, caution=caution)
    sizes = sizes_of(part, segment.name)
    if same := next((other for other in sizes if other.equals(size)), None):
        return Finding(same.text if same.unit is size.unit else size.text)
    ranges = ranges_of(part, segment.measure.get("ranges", []))
    if ranges and not any(each.holds(size) for each in ranges):
        span = listed(each.text for each in ranges)
        return Finding(size.text, f"{part.designation} has no {label} of {size.text}. Its range is {span}.")
    if "listed" not in segment.measure:
        return Finding(size.text, caution=caution)
    known = f"They list {listed(other.text for other in sizes)}." if sizes else "They list none."
    doubt = f"The sources do not list a {label} of {size.text} for {part.designation}. {known} Ask the maker."
    return Finding(size.text, doubt=doubt, caution=caution)


def is_outside(limit: Json, text: str, part: Part) -> bool:
    """Whether a size lies outside the range to which a choice is limited. An unpublished range limits nothing."""
    size = read_size(text)
    if limit.get("inch_only") and not round(16 * size.mm / INCH, 4).is_integer():
        return True
    return any(not each.holds(size) for each in ranges_of(part, [limit["range"]]))
