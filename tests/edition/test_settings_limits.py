"""Each limit on ``edition.toml`` and the logo, from both sides. The figures are the manual's."""

import pytest

from raceway.edition import EditionError, open_edition
from support.editions import write_edition


def refusal(folder):
    with pytest.raises(EditionError) as raised:
        open_edition(folder)
    assert len(str(raised.value)) < 5000
    return str(raised.value)


def with_more(folder, text):
    with (write_edition(folder) / "edition.toml").open("a", encoding="utf-8") as file:
        file.write(text)
    return folder


@pytest.mark.parametrize(("name", "most"), [("name", 300), ("address", 300), ("contact", 200), ("currency", 10)])
def test_a_settings_length(tmp_path, name, most):
    text = "a@b.de".rjust(most, "a")
    assert open_edition(write_edition(tmp_path, **{name: text})).settings[name] == text
    assert f"{name}: can have at most {most} characters" in refusal(write_edition(tmp_path, **{name: "a" + text}))


def test_the_logos_size(tmp_path):
    logo = write_edition(tmp_path, logo="logo.png") / "logo.png"
    logo.write_bytes(bytes(1_000_000))
    assert open_edition(tmp_path).logo == logo
    logo.write_bytes(bytes(1_000_001))
    assert "at most 1 MB" in refusal(tmp_path)


def test_a_logos_name_that_no_disk_takes_is_a_fault_of_the_setting(tmp_path):
    assert "logo: there is no" in refusal(write_edition(tmp_path, logo="a" * 290 + ".png"))


def test_the_files_size(tmp_path):
    file = write_edition(tmp_path) / "edition.toml"
    file.write_bytes((file.read_bytes() + b"#").ljust(200_000, b"."))
    assert open_edition(tmp_path).settings["name"] == "Acme"
    file.write_bytes(file.read_bytes() + b".")
    assert "larger than 200 kB" in refusal(tmp_path)


@pytest.mark.parametrize(
    "form", ["{}a = 1", "[{}a]", " [[ {}a]]", "b = {{{}a = 1}}"], ids=["key", "table", "tables", "inline"]
)
@pytest.mark.parametrize("step", ["a.", '"a" . '])
def test_a_name_with_thousands_of_dots_is_refused(tmp_path, form, step):
    assert "too deeply nested" in refusal(with_more(tmp_path, form.format(step * 3000)))


def test_thousands_of_unknown_families_get_a_short_message(tmp_path):
    assert 'did you mean "rku"' in refusal(write_edition(tmp_path, families=[f"rku{each}" for each in range(10_000)]))
