"""A calculator's form, as a visitor works it. Whatever reads a result first waits until it is current."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, Self

from playwright.sync_api import Error, Locator, expect

from calc_core.calculation.paths import flatten
from calc_core.render.addresses import field_text

_LIVE = '[data-state="live"]:not([data-stale], [data-partial])'
_FAILED = '[data-state="failed"]'

# Playwright's own waits look only twice a second after the first few tries. This one ends as soon as the form is
# live, and leaves every other outcome to them.
_SOON_LIVE = """([form, ...others], [live, failed]) => form && !others.length && new Promise((resolve) => {
    const end = () => {
        observer.disconnect();
        clearTimeout(timer);
        resolve(form.isConnected && form.matches(live));
    };
    const look = () => (!form.isConnected || form.matches(`${live}, ${failed}`)) && end();
    const [observer, timer] = [new MutationObserver(look), setTimeout(end, 5000)];
    observer.observe(document, { attributes: true, childList: true, subtree: true });
    look();
})"""


def plain(text: str) -> str:
    """The text with every run of spaces, of whatever width, as one space."""
    return " ".join(text.split())


class Form:
    def __init__(self, element: Locator):
        self.element = element

    def field(self, name: str) -> Locator:
        return self.element.locator(f'[name="{name}"]')

    def fill(self, values: Mapping[str, Any] | None = None, /, **named: Any) -> Self:
        """Type, pick or tick each field by name, unfolding its section if need be. The other fields stay."""
        for name, value in {**(values or {}), **named}.items():
            field, text = self.field(name), field_text(value)
            kind, folded = field.evaluate("(field) => [field.type, Boolean(field.closest('details:not([open])'))]")
            if folded:
                field.locator("xpath=ancestor::details/summary").click()
            if kind == "checkbox":
                field.set_checked(text == "true")
            elif kind == "select-one":
                field.select_option(value=text)
            else:
                field.fill(text)
        return self

    def enter(self, inputs: Mapping[str, Any]) -> Self:
        """Replace all that the form holds with a request's inputs."""
        for name in self.element.locator("[data-rows]").evaluate_all("(all) => all.map((each) => each.dataset.rows)"):
            while self.rows(name).count():
                self.remove_row(name, 0)
            for _ in inputs.get(name, ()):
                self.add_row(name)
        defaults = self.element.locator("[name]").evaluate_all(
            "(all) => Object.fromEntries(all.map((field) => [field.name, field.dataset.default ?? '']))"
        )
        wanted = defaults | dict(flatten(inputs))
        choosers = self.element.locator("[data-of]").evaluate_all("(all) => all.map((field) => field.dataset.of)")
        for names in (wanted.keys() & choosers, wanted):  # Choosing a part changes its figures over.
            held = self.texts()
            self.fill({name: wanted[name] for name in names if field_text(wanted[name]) != held.get(name)})
        return self

    def texts(self) -> dict[str, str]:
        """What each field shows."""
        return self.element.locator("[name]").evaluate_all(
            """(all) => Object.fromEntries(
                all.map((field) => [field.name, field.type === "checkbox" ? String(field.checked) : field.value]))"""
        )

    def text(self, name: str) -> str:
        return self.texts()[name]

    def offered(self, name: str) -> list[str]:
        """The values that can be picked from a list."""
        return self.field(name).locator("option:enabled").evaluate_all("(all) => all.map((option) => option.value)")

    def press(self, label: str) -> None:
        self.element.get_by_role("button", name=label, exact=True).click()

    def rows(self, name: str) -> Locator:
        return self.element.locator(f'[data-rows="{name}"] [data-row]')

    def add_row(self, name: str) -> None:
        self.element.locator(f'[data-rows="{name}"] [data-add-row]').click()

    def remove_row(self, name: str, index: int) -> None:
        self.rows(name).nth(index).locator("[data-remove-row]").click()

    def slot(self, name: str) -> Locator:
        return self.element.locator(f'[data-slot="{name}"]')

    def wait_for_state(self, state: str) -> None:
        expect(self.element).to_have_attribute("data-state", state)

    def wait(self) -> Self:
        """Until Python is up and the result belongs to the fields."""
        with suppress(Error):  # The page may be replaced meanwhile.
            if self.element.evaluate_all(_SOON_LIVE, [_LIVE, _FAILED]):
                return self
        settled = self.element.page.locator(f"{_LIVE}, {_FAILED}")
        self.element.and_(settled).wait_for(state="attached")
        assert self.element.get_attribute("data-state") == "live", self.element.locator(".rw-engine").inner_text()
        return self

    def outputs_now(self) -> dict[str, Any]:
        """The unrounded outputs on the page at this moment, with no waiting."""
        pairs = self.element.locator("[data-output]").evaluate_all(
            "(all) => all.map(({ dataset }) => [dataset.output, dataset.value])"
        )
        return {name: _value(text) for name, text in pairs}

    @property
    def outputs(self) -> dict[str, Any]:
        return self.wait().outputs_now()

    @property
    def status(self) -> str | None:
        return self.wait().slot("outcome").locator(".rw-verdict").get_attribute("data-status")

    def shown(self, output: str) -> str:
        """An output as the visitor reads it: rounded, with its unit."""
        return plain(self.wait().element.locator(f'[data-output="{output}"]').inner_text())

    @property
    def errors(self) -> dict[str, str]:
        """The messages that stand at fields, by the field's name."""
        messages = self.wait().element.locator(".rw-error:not(:empty):visible")
        return dict(
            messages.evaluate_all(
                "(all) => all.map((each) => [each.closest('[data-field]').dataset.field, each.textContent])"
            )
        )

    def echo(self, name: str) -> str:
        """The field's value as it was understood."""
        return plain(self.wait().element.locator(f'[data-field="{name}"] .rw-echo').inner_text())


def _value(text: str) -> Any:
    try:
        return json.loads(text)
    except ValueError:
        return text
