"""The manual's figures for its limits are those of the code."""

import re

import pytest

from calc_core.axis.ranking import MAX_COMPARED
from calc_core.calculation import json_text
from calc_core.calculation.fields import MAX_ROWS
from calc_core.calculation.reading import MAX_CODE
from calc_core.calculators import CALCULATORS
from calc_core.catalogue.codes import measures
from calc_core.catalogue.curves import MAX_POINTS
from calc_core.guides.profile_rails import rails
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.mechanics.application import FORCES, MASSES
from calc_core.quantities import typed_numbers
from calc_core.render.selection import FIRST_ROWS
from raceway.catalogue.schema import schema_named
from raceway.commands.calc import MAX_REQUESTS
from raceway.edition import settings
from raceway.paths import PROJECT

SETTINGS = schema_named("edition")


def figure(file, pattern):
    """The one number that stands where the pattern has @."""
    text = " ".join((PROJECT / "docs" / file).read_text(encoding="utf-8").split())
    (found,) = re.findall(re.escape(pattern).replace("@", r"(\d+(?:[ _]\d{3})*)"), text)
    return int(re.sub(r"\D", "", found))


def longest(fields, name):
    return next(field.max_length for field in fields if field.name == name)


FORMS = {
    "in one calculation | @ each": [MAX_ROWS],
    "motor's curve | @ |": [MAX_POINTS],
    "side by side | @ |": [MAX_COMPARED],
    "A typed number | @ characters": [typed_numbers.MAX_LENGTH],
    "a part's name | @ characters": [MAX_CODE, longest(CALCULATORS["order-code"].fields, "code")],
    "of a project | @ characters": [longest(CALCULATORS["axis"].fields, "project")],
    "or a force | @ characters": [longest(MASSES.fields, "name"), longest(FORCES.fields, "name")],
    "in an order code | @ m": [each.LONGEST / 1000 for each in (measures, rails, RailPattern)],
    "`#` | @ characters": [figure("assets/js/link.js", "MAX_LENGTH = @")],
}
STATED = {
    **{("forms", words): figures for words, figures in FORMS.items()},
    ("command-line", "It can have @ MB"): [json_text.MAX_BYTES / 1e6],
    ("command-line", "MB, @ requests"): [MAX_REQUESTS],
    ("command-line", "and @ levels"): [json_text.MAX_DEPTH],
    ("projects", "over @ MB"): [json_text.MAX_BYTES / 1e6, figure("assets/js/projects.js", "MAX_MEGABYTES = @")],
    ("projects", "over @ characters"): [figure("assets/js/link.js", "MAX_OWN_LENGTH = @")],
    ("search", "takes @ characters"): [figure("theme/partials/search.html", 'maxlength="@"')],
    ("runtime", "after @ s without a byte"): [figure("assets/js/engine.js", "download: { seconds: @")],
    ("runtime", "or after @ s"): [figure("assets/js/engine.js", "start: { seconds: @")],
    ("runtime", "after @ s without an answer"): [figure("assets/js/engine.js", "answer: { seconds: @")],
    ("catalogue-format", "2 to @ points"): [MAX_POINTS],
    ("editions", "at most @ MB"): [settings.MAX_LOGO_BYTES / 1e6],
    ("editions", "can have @ kB"): [settings.MAX_BYTES / 1000],
    ("editions", "A setting can have @ characters"): [SETTINGS["$defs"]["text"]["maxLength"]],
    ("editions", "`contact` @"): [SETTINGS["properties"]["contact"]["maxLength"]],
    ("editions", "`currency` @"): [SETTINGS["properties"]["currency"]["maxLength"]],
}


@pytest.mark.parametrize(("page", "words"), STATED)
def test_a_figure_is_the_codes(page, words):
    assert set(STATED[page, words]) == {figure(f"manual/{page}.md", words)}


def test_no_row_of_the_forms_limits_is_left_out_here():
    section = (PROJECT / "docs/manual/forms.md").read_text(encoding="utf-8").partition("## Limits")[2]
    assert len(re.findall(r"(?m)^\|.*\| \d", section)) == len(FORMS)


def test_a_report_has_the_first_eight():
    assert "the first eight that pass" in (PROJECT / "docs/manual/projects.md").read_text(encoding="utf-8")
    assert FIRST_ROWS == 8
