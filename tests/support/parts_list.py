"""The parts list's page, as a visitor works it."""

from pathlib import Path

from playwright.sync_api import Page, expect


class PartsList:
    def __init__(self, page: Page):
        self.page = page
        self.rows = page.locator("[data-lines] tr")
        self.done = page.locator("[data-done]")
        self.summary = page.locator("[data-summary]")

    def press(self, label: str) -> None:
        self.page.locator('[data-parts-list]:not([data-state="static"])').wait_for()
        self.page.get_by_role("button", name=label, exact=True).click()

    def paste(self, text: str) -> None:
        self.page.locator("#pasted").fill(text)
        self.press("Check and add")
        expect(self.page.locator("#pasted")).to_have_value("")

    def open(self, name: str, data: bytes) -> None:
        with self.page.expect_file_chooser() as chooser:
            self.press("Open a file")
        chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})

    def lines(self) -> list[tuple[str, str]]:
        """The code and the quantity of each line on show."""
        pairs = self.rows.evaluate_all(
            "(rows) => rows.map((row) => [...row.querySelectorAll('input')].map((f) => f.value))"
        )
        return [(code, quantity) for code, quantity, _ in pairs]

    def statuses(self) -> list[str]:
        expect(self.summary.locator(".rw-verdict")).to_be_visible()
        return self.rows.evaluate_all("(rows) => rows.map((row) => row.dataset.status)")

    def csv(self) -> bytes:
        with self.page.expect_download() as download:
            self.press("Save CSV")
        return Path(download.value.path()).read_bytes()
