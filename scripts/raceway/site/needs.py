"""Which code and tables a page loads. If Python finds that it lacks one, the page loads them all."""

from collections.abc import Iterable, Iterator, Sequence

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.fields import PartName
from calc_core.calculation.order_code import ORDER_CODE
from calc_core.calculators import CALCULATORS
from calc_core.catalogue.codes.grammar import families_named, grammar_of
from calc_core.catalogue.parts import Catalogue, Family, Part, compact
from calc_core.drawing.markup import Markup
from calc_core.publishing.forms import Form
from calc_core.technologies import FOLDER_OF_CALCULATOR, FOLDER_OF_KIND, FOLDERS, KINDS
from raceway.kinds import KINDS as PUBLICATIONS
from raceway.runtime.layout import code_role, tables_role
from raceway.runtime.tables import circles, tables_of
from raceway.site.page import Page

_MOST_HELD_OFFERS = 2000  # More would delay the page itself, and be repeated in many.


def of_parts_list() -> list[str]:
    """The roles of the runtime's pieces, as for the next three."""
    return [code_role("list"), *_to_read_any_code()]


def _to_read_any_code() -> list[str]:
    return [*_rules(KINDS), *map(tables_role, FOLDERS)]


def of_form(page: Page, calculator: Calculator) -> list[str]:
    if folder := FOLDER_OF_CALCULATOR.get(calculator.name):
        kinds = (field.kind for field in calculator.fields if isinstance(field, PartName) and field.kind)
        owners = () if page.holds_tables else dict.fromkeys([folder, *map(FOLDER_OF_KIND.__getitem__, kinds)])
        return [code_role(folder), *map(tables_role, owners)]
    if calculator.name == ORDER_CODE.name:
        return [] if page.holds_tables else _to_read_any_code()
    return [*map(code_role, FOLDERS), *map(tables_role, FOLDERS)]


def _rules(kinds: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(code_role(FOLDER_OF_KIND[kind]) for kind in kinds if KINDS[kind].code_rules))


def held_tables(page: Page, family: Family, forms: Sequence[Form] = ()) -> Markup:
    """A family's page holds its few tables itself, which saves a request and does not grow with the catalogue."""
    catalogue = family.catalogue
    used = {family, *(part.family for form in forms for part in _listed(form, catalogue))}
    if (len(used) > 1 or KINDS[family.kind].code_rules) and PUBLICATIONS[family.kind].asks_what_fits:
        circle = circles(catalogue)
        names = {circle[each] for each in used}
        used = {each for each, name in circle.items() if name in names}
    # The builder reads this family's codes as any kind. The other forms know the kind of each field.
    own = (*_designations(family), *family.head["prefixes"])
    rivals = (
        other
        for each in used
        for text in _designations(each)
        for other in families_named(catalogue, text)
        # To price a set, the codes of its pieces are read as any kind.
        if other.kind == each.kind or (catalogue.has_offers and "description" in other.head)
    )
    used = used.union(rivals, *(families_named(catalogue, text) for text in own))
    held = [each for each in catalogue.families.values() if each in used]
    needs = _rules(each.kind for each in held if each.parts)
    offers = sum(len(catalogue.offers_by_part.get(part.designation, ())) for each in held for part in each.parts)
    # In a bundle a request costs nothing, and the copies would make the zip a twentieth larger.
    if page.in_bundle or offers > _MOST_HELD_OFFERS:
        folders = dict.fromkeys(FOLDER_OF_KIND[each.kind] for each in held)
        return page.render("held-tables.html", text="", needs=[*needs, *map(tables_role, folders)])
    return page.render("held-tables.html", text=Markup(compact(tables_of(held)).replace("<", "\\u003c")), needs=needs)


def _listed(form: Form, catalogue: Catalogue) -> Iterator[Part]:
    for field in CALCULATORS[form.calculator].fields:
        if isinstance(field, PartName) and field.name not in form.omit:
            yield from form.offers[field.name].parts if field.name in form.offers else catalogue.parts(field.kind)


def _designations(family: Family) -> Iterator[str]:
    return (text for part in family.parts for text in _texts(part))


def _texts(part: Part) -> list[str]:
    """What a form reads for it. Any family that could claim one of these has to be asked."""
    grammar = grammar_of(part)
    return [*grammar.forms(part).values(), grammar.write(grammar.usual_values(part))]
