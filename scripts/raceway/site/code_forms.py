"""The two faces of ``order-code``: a datasheet's builder, and the decoder."""

from calc_core.calculators.order_code import ORDER_CODE
from calc_core.catalogue import Part
from calc_core.codes.grammar import Segment, grammar_of
from calc_core.fields import Field, Group
from calc_core.render.markup import Markup
from calc_core.units import dimension_of
from raceway.site.controls import Control, Maker, Option
from raceway.site.forms import Section, render_form
from raceway.site.page import Page


def decoder(page: Page) -> Markup:
    reading = ORDER_CODE.groups[0]
    controls = Maker(page.catalogue).make(reading.fields, ORDER_CODE.example)
    return render_form(page, ORDER_CODE, [Section(Group("", reading.fields), controls)], "rw-compact rw-decoder")


def builder(page: Page, part: Part) -> Markup:
    """Every choice of the key stays on offer, so that the result can say why one does not go with a size."""
    sizes = [Option(each.designation, each.designation) for each in part.family.parts]
    controls = [Control("select", "part", Field("part", "Size"), part.designation, options=sizes)]
    controls += [
        _control(segment, segment.usual(part)) for segment in grammar_of(part).segments.values() if is_open(segment)
    ]
    return render_form(page, ORDER_CODE, [Section(Group("", ()), controls)], "rw-compact")


def is_open(segment: Segment) -> bool:
    """Whether the buyer has anything to decide, once the part is chosen."""
    return not segment.names_part and bool(segment.number or segment.omitted is not None or len(segment.offered) > 1)


def _control(segment: Segment, value: str) -> Control:
    path, field = f"options.{segment.name}", Field(segment.name, segment.label)
    if segment.number:
        return Control("text", path, field, value, dimension=dimension_of(segment.number.get("unit", "")))
    options = [] if segment.omitted is None else [Option("", segment.omitted)]
    for text in segment.offered:
        choice = segment.choices[text]
        options.append(Option(text, f"{text}: {choice['meaning']}", only_for=choice.get("only_for")))
    return Control("select", path, field, value, value if segment.omitted is None else "", options)
