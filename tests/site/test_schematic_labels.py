"""As a browser lays them out, labels stay on the sheet and clear of each other and of every dimension's lines."""

from itertools import combinations

import pytest

from calc_core.loading import shipped_catalogue
from raceway.paths import PROJECT
from raceway.site.schematics import draw

MEASURE = """drawings => drawings.map(svg => {
    const box = element => ({...element.getBoundingClientRect().toJSON(), words: element.textContent});
    return {
        name: svg.getAttribute("aria-label"),
        sheet: box(svg),
        labels: [...svg.querySelectorAll("text")].map(box),
        lines: [...svg.querySelectorAll("line.dim")].map(box),
    };
})"""
LEADING = 2  # px of a label's box, on each side, that hold no ink


def overlap(a, b, margin=0):
    return all(
        a[near] + margin < b[far] and b[near] < a[far] - margin for near, far in (("left", "right"), ("top", "bottom"))
    )


def inside(a, b):
    return b["left"] <= a["left"] and a["right"] <= b["right"] and b["top"] <= a["top"] and a["bottom"] <= b["bottom"]


def faults(drawing):
    labels = drawing["labels"]
    for label in labels:
        if not inside(label, drawing["sheet"]):
            yield f"{label['words']} leaves the sheet"
        if any(overlap(label, line, LEADING) for line in drawing["lines"]):
            yield f"a line crosses {label['words']}"
    yield from (f"{a['words']} overlaps {b['words']}" for a, b in combinations(labels, 2) if overlap(a, b))


@pytest.mark.parametrize("units", ["metric", "inch"])
def test_labels_are_whole_and_clear(browser, units):
    drawings = [drawing for part in shipped_catalogue().parts() if (drawing := draw(part))]
    with browser.new_page() as page:
        body = f'<body style="width: 480px; font-family: var(--md-text-font-family)">{"".join(drawings)}'
        page.set_content(f'<html data-units="{units}">{body}')
        for name in ("theme", "drawings"):
            page.add_style_tag(path=PROJECT / "docs" / "assets" / "css" / f"{name}.css")
        measured = page.eval_on_selector_all("svg", MEASURE)
    assert len(measured) == len(drawings) > 0
    assert [f"{drawing['name']}: {fault}" for drawing in measured for fault in faults(drawing)] == []
