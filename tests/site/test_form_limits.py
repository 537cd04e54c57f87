"""The limits that a page holds itself, from both sides. The figures are the manual's."""

import json

import pytest
from playwright.sync_api import expect

CARRIAGE = {"roller": "RKU 75", "wheelbase": 500, "track": 420}


def project(**inputs):
    return json.dumps({"calculator": "carriage", "inputs": CARRIAGE | inputs}).encode()


def open_file(form, data):
    with form.element.page.expect_file_chooser() as chooser:
        form.press("Open")
    chooser.value.set_files({"name": "door.json", "mimeType": "application/json", "buffer": data})


def test_a_links_length(visitor):
    def link(track, length):
        return f"#carriage.roller=RKU+75&carriage.track={track}".ljust(length - 4, "&") + "&v=1"

    form = visitor.open("calculators/carriage.html").form("carriage")
    visitor.jump(link(411, 200_000))
    assert form.text("track") == "411"
    visitor.jump(link(412, 200_001))
    expect(visitor.alert).to_contain_text("more than 200000 characters")
    assert form.text("track") == "411"


@pytest.mark.usefixtures("running_python")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16-be"])
def test_a_projects_size(visitor, encoding):
    def padded(track):
        width = 2 if encoding == "utf-16-be" else 1
        return project(track=track).decode().ljust((10_000_000 - len("".encode(encoding))) // width).encode(encoding)

    form = visitor.open("calculators/carriage.html").form("carriage")
    open_file(form, padded(411))
    expect(form.field("track")).to_have_value("411")
    open_file(form, padded(412) + b" ")
    expect(visitor.alert).to_contain_text("larger than 10 MB")
    assert form.text("track") == "411"


@pytest.mark.sweep
def test_a_full_form_that_is_too_long_for_a_link_opens_from_its_project_and_lasts(visitor):
    place = {"x": "12,25 mm", "y": "12,25 mm", "z": "12,25 mm", "on": "out", "name": "台" * 40}
    full = project(masses=[{"mass": 1, **place}] * 200, forces=[{"fx": 1, "fy": 1, "fz": 1, **place}] * 200)
    open_file(visitor.open("calculators/roller.html").form("roller"), full)
    form = visitor.form("carriage")
    expect(form.rows("forces")).to_have_count(200)
    assert len(visitor.page.url) > 201_000
    assert form.outputs["drive_force"] == pytest.approx(200)

    visitor.page.reload()
    expect(form.rows("masses")).to_have_count(200)
    form.add_row("masses")
    expect(form.element.locator('[data-rows="masses"]')).to_contain_text("There can be at most 200.")
    form.element.locator("[data-copy-link]").click()
    expect(visitor.alert).to_contain_text("too long for a link. Save it as a project.")
    visitor.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(form.element.locator("[data-print-link]:not([href])")).to_contain_text("too long for a link")


def test_a_project_whose_inputs_no_address_can_hold_changes_nothing(visitor):
    form = visitor.open("calculators/carriage.html").form("carriage").fill(track=345)
    open_file(form, project(project="a" * 1_000_000))
    expect(visitor.alert).to_contain_text("more than 1000000 characters")
    assert form.text("track") == "345"
    open_file(form, project(project="a" * 999_000))
    expect(form.field("track")).to_have_value("420")
    assert form.errors == {"project": "This can have at most 200 characters."}
