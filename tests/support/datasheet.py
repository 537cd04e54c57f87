"""A datasheet's tables, drawing and forms, as a visitor works them."""

from playwright.sync_api import Locator

from support.visitor import Visitor


class Datasheet:
    """Whichever datasheet the visitor has open."""

    def __init__(self, visitor: Visitor):
        self.page = visitor.page
        self.tables = self.page.locator("[data-tables]")
        self.builder = visitor.form("order-code")
        self.sizing = visitor.form("roller")

    def row(self, part: str) -> Locator:
        return self.tables.locator(f'tr[data-part="{part}"]:visible')

    def cell(self, part: str, key: str) -> Locator:
        return self.row(part).locator(f'[data-key="{key}"]')

    def choose(self, name: str) -> None:
        """Click a designation in the table."""
        self.tables.locator(f'[data-choose="{name}"]:visible').click()

    def listed(self) -> list[str]:
        """The parts in view, from the top."""
        return self._parts("tr[data-part]:visible")

    def marked(self) -> list[str]:
        """The parts whose rows are marked as chosen, in any table."""
        return list(dict.fromkeys(self._parts("tr[aria-current]")))

    def drawn(self) -> list[str]:
        figures = self.page.locator("figure[data-only-part]:visible")
        return figures.evaluate_all("(all) => all.map((figure) => figure.dataset.onlyPart)")

    @property
    def code(self) -> str | None:
        return self.builder.outputs.get("code")

    def _parts(self, selector: str) -> list[str]:
        return self.tables.locator(selector).evaluate_all("(all) => all.map((row) => row.dataset.part)")
