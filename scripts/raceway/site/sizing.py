"""A datasheet's sizing forms, from what its kind says of them."""

from dataclasses import replace

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.parts import Family, Part
from calc_core.drawing.markup import Markup
from calc_core.publishing.forms import Form, Offered
from raceway.kinds import KINDS
from raceway.site.code_forms import segment_control
from raceway.site.controls import Option, part_options
from raceway.site.forms import calculator_form
from raceway.site.page import Page


def sizing_forms(chosen: Part) -> list[Form]:
    """Each with the family's own list in the field that follows the chosen part."""
    forms = (form for describe in KINDS[chosen.family.kind].forms if (form := describe(chosen)))
    return [_following(form, chosen) if form.follows else form for form in forms]


def _following(form: Form, chosen: Part) -> Form:
    values = {**form.values, form.follows: chosen.designation}
    return replace(form, values=values, offers={**form.offers, form.follows: Offered(chosen.family.parts)})


def sizing_markup(page: Page, form: Form, chosen: Part) -> Markup:
    options = {
        name: [*part_options(parts, only_for), *([Option("", blank)] if blank else [])]
        for name, (parts, only_for, blank) in form.offers.items()
    }
    ready = {name: segment_control(grammar_of(chosen).segments[name], chosen, name) for name in form.mirrored}
    return calculator_form(page, form.calculator, form.values, options=options, omit=form.omit, ready=ready)


def mirrors(form: Form, chosen: Part) -> list[dict[str, str]]:
    """The form's tick boxes that stand for a suffix in this family's order-code builder."""
    return [
        {"form": form.calculator, "flag": flag, "option": f"options.{segment.name}", "text": text}
        for flag, text in form.suffixes.items()
        for segment in grammar_of(chosen).suffixes
        if text in segment.offered
    ]


def dxf_anchor(family: Family) -> str:
    """That of the form which gives the family's DXF files, if one does."""
    forms = sizing_forms(family.parts[0]) if family.parts else ()
    return next((f"size-{form.calculator}" for form in forms if form.gives_dxf), "")
