"""The two faces of ``order-code``: a datasheet's builder, and the decoder."""

from calc_core.calculation.code_options import step_name
from calc_core.calculation.fields import Field, Group
from calc_core.calculation.order_code import ORDER_CODE
from calc_core.catalogue.codes.grammar import Segment, grammar_of, grammars
from calc_core.catalogue.parts import Part
from calc_core.drawing.markup import Markup
from calc_core.quantities.units import LENGTH, dimension_of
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
    grammar = grammar_of(part)
    field = Field("part", "Type" if grammar.is_description else "Size")
    controls = [Control("select", "part", field, part.designation, options=sizes)]
    controls += [
        segment_control(segment, part, f"options.{segment.name}")
        for segment in grammar.segments.values()
        if segment.is_open
    ]
    return render_form(page, ORDER_CODE, [Section(Group("", ()), controls)], "rw-compact")


def key_builder(page: Page, family_id: str) -> Markup:
    """The builder of a family that has a key but no table. A page can hold only one order-code form."""
    grammar = grammars(page.catalogue)[family_id]
    only = [Option(family_id, grammar.family.data["title"])]
    controls = [Control("select", "family", Field("family", "Key"), family_id, family_id, only)]
    controls += [
        _control(segment, segment.usual(None), f"options.{segment.name}") for segment in grammar.segments.values()
    ]
    return render_form(page, ORDER_CODE, [Section(Group("", ()), controls)], "rw-compact")


def segment_control(segment: Segment, part: Part, path: str) -> Control:
    """As a builder opens: with the fullest code, so even a number that may be left out has its example."""
    value = str(segment.number["example"]) if segment.number else segment.usual(part)
    return _control(segment, value, path, in_words=grammar_of(part).is_description)


def _control(segment: Segment, value: str, path: str, *, in_words: bool = False) -> Control:
    field = Field(segment.name, segment.label)
    if segment.number and segment.omitted:
        field = Field(segment.name, segment.label, help=f"If empty: {segment.omitted[0].lower()}{segment.omitted[1:]}.")
    if segment.measure:
        return Control("text", path, field, value, dimension=LENGTH)
    if segment.untabled:
        return Control("text", path, field, value)
    if segment.number:
        unit = segment.number.get("unit", "")
        dimension = dimension_of(unit)
        if dimension and dimension.standard.symbol != unit:  # A bare number is in the code's unit, whichever is shown.
            return Control("text", path, Field(segment.name, f"{segment.label} ({unit})"), value)
        return Control("text", path, field, value, dimension=dimension)
    if multiples := segment.multiples:  # By factor, so that the choice stays the same when the size changes.
        steps = [
            Option(step_name(multiples, step), f"{step['factor']:g} × {multiples['symbol']}: {step['meaning']}")
            for step in multiples["steps"]
        ]
        return Control("select", path, field, steps[0].value, steps[0].value, steps)
    options = [] if segment.omitted is None else [Option("", segment.omitted)]
    for text in segment.offered:
        choice = segment.choices[text]
        label = text.capitalize() if in_words else f"{text}: {choice['meaning']}"
        options.append(Option(text, label, only_for=choice.get("only_for")))
    return Control("select", path, field, value, value if segment.omitted is None else "", options)
