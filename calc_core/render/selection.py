"""The tables of a selection: the comparison, those that pass, and those that do not."""

from collections import Counter
from collections.abc import Callable, Sequence

from calc_core.axis.ranking import MAX_COMPARED, ORDERS, SEPARATOR, Entry, Leader, Selection
from calc_core.axis.systems import SYSTEMS
from calc_core.catalogue.offers import money, price_credit
from calc_core.drawing.markup import Content, Markup, join, tag
from calc_core.quantities.display import number
from calc_core.quantities.units import FORCE, HOURS, LENGTH, MASS, NUMBER, TRAVEL, YEARS, Dimension
from calc_core.render.addresses import Links, part_address
from calc_core.render.html import measure
from calc_core.render.listings import drive_tables
from calc_core.render.ranked_cells import (
    figure_cell,
    fold,
    grid,
    phrases,
    reasons,
    setter,
    supplier_credit,
    verdict_cell,
)
from calc_core.render.trains import TrainTables

FIRST_ROWS = 8
MAX_ROWS = 100  # Of each table. The reply to a request lists them all.
_LEGEND = (
    "The table starts with the best of each family. "
    "Margin is the least of safety factor and life, each over what you require. Mass is that of the guides and "
    "bearings; “over” marks a system with parts of unknown mass, such as housings or axles. It ranks after the others."
)
_PRICES = "Price is that of all the parts; “over” marks a system of which some have none."


def _first_rows(passing: Sequence[Entry]) -> list[Entry]:
    """The best of each family, so that one cannot fill the table. Where there are few, their next best follow."""
    seen: Counter[object] = Counter()
    turns = {}
    for entry in passing:
        family = entry.outcome.candidate.main.part.family
        turns[entry] = seen[family]
        seen[family] += 1
    shown = sorted(passing, key=turns.__getitem__)[:FIRST_ROWS]
    return [entry for entry in passing if entry in shown]


def _sizes(entry: Entry) -> Markup:
    sizes = entry.outcome.candidate.sizes.items()
    return join(tag("span", tag("small", label), " ", measure(size, LENGTH), class_="rw-size") for label, size in sizes)


def _mass(entry: Entry) -> Markup:
    return join("" if entry.mass_is_whole else "over ", measure(entry.mass, MASS, 3))


class SelectionTables:
    def __init__(self, selection: Selection, root: str) -> None:
        self.selection, self.root = selection, root
        self.links: dict[tuple[str, ...], Links] = {}
        self.catalogue = selection.duty.catalogue
        self.compared = [entry.name for entry in selection.compared]
        in_years = any("life_years" in entry.outcome.result.outputs for entry in selection.entries)
        self.first_rows = _first_rows(selection.having("pass"))
        self.trains = TrainTables(selection.drives, root) if selection.drives else None
        self.life = ("life_years", YEARS) if in_years else ("life", TRAVEL)

    def best(self) -> Markup:
        return join(self.trains.best() if self.trains else None, self._leaders(), self._passing(), self._comparison())

    def others(self) -> Markup:
        """Those that start folded."""
        rest = [entry for entry in self.selection.having("pass") if entry not in self.first_rows]
        others = self.trains.others() if self.trains else None
        title = _counted("More that pass", len(rest), MAX_ROWS)
        return join(
            fold("more", title, self._ranked("More that pass", rest[:MAX_ROWS])) if rest else None,
            self._apart("incomplete", "Missing data", "These may pass. Open one to enter what it needs."),
            self._apart("fail", "Ruled out", ""),
            tag("p", "Other drives and motors", class_="rw-stage rw-leading") if others else None,
            others,
            drive_tables(self.selection.listings, self.root),
        )

    def _name(self, entry: Entry) -> Markup:
        outcome = entry.outcome
        if (alike := (outcome.calculator.name, *outcome.own)) not in self.links:
            self.links[alike] = Links(outcome.calculator.name, outcome.shared_inputs)
        address = self.links[alike].with_inputs(outcome.own_inputs)
        return tag("a", entry.name, href=self.root + address, title="Open it in its own calculator")

    def _row_head(self, entry: Entry) -> Markup:
        return tag(
            "th",
            self._name(entry),
            tag("small", SYSTEMS[entry.outcome.candidate.system]),
            (tag("small", words) for words in entry.drawbacks),
            supplier_credit(entry.outcome.candidate.suppliers),
            scope="row",
        )

    def _guide(self, entry: Entry) -> Markup:
        guide = entry.runs_on
        if not guide:
            return join("none listed")
        return tag("a", guide.designation, href=self.root + part_address(guide.family.id, guide.designation))

    def _price(self, entry: Entry) -> dict[str, Markup]:
        """Nothing where the catalogue has no prices."""
        amount = ("" if entry.price_is_whole else "over ") + money(entry.price, self.catalogue)
        return {"Price": join(amount if entry.price else "–")} if self.catalogue.has_offers else {}

    def _compare_button(self, entry: Entry) -> Markup:
        name, held = entry.name, entry.name in self.compared
        names = [each for each in self.compared if each != name] if held else [*self.compared, name]
        full = len(names) > MAX_COMPARED
        return setter(
            "Compare",
            "compare",
            SEPARATOR.join(names),
            f"compare {name}",
            pressed=held,
            label=f"Compare {name}",
            off=full,
        )

    def _figures(self, entry: Entry) -> dict[str, Markup]:
        result = entry.outcome.result
        return {
            "Size": _sizes(entry),
            "Mass": _mass(entry),
            "Life": figure_cell(result, *self.life),
            "Safety": figure_cell(result, "safety_factor", NUMBER),
            "Margin": measure(entry.outcome.margin, NUMBER, 2),
            **self._price(entry),
        }

    def _leaders(self) -> Markup | None:
        leaders = self.selection.leaders
        if len(leaders) < 2:
            return None
        cards = tag("ul", map(self._card, leaders), class_="rw-leaders")
        return join(tag("p", "The best guide of each technology", class_="rw-stage rw-leading"), cards)

    def _card(self, leader: Leader) -> Markup:
        entry, outcome = leader.entry, leader.entry.outcome
        name, chosen = entry.name, entry is self.selection.chosen
        figures = {} if outcome.status == "fail" else self._figures(entry)
        lines = (tag("div", tag("dt", label), tag("dd", each)) for label, each in figures.items() if label != "Margin")
        label = f"Choose {name}, the best of the {leader.technology.lower()}"
        return tag(
            "li",
            tag("strong", leader.technology),
            tag("p", self._name(entry), tag("small", "Ratings from ", outcome.candidate.edition)),
            verdict_cell(outcome.status, outcome.obstacles[:2]),
            tag("dl", lines) if figures else None,
            phrases("Good here", leader.good, "rw-good"),
            phrases("Bad here", leader.bad, "rw-bad"),
            setter("Choose", "choice", name, f"lead {name}", pressed=chosen, label=label) if figures else None,
            data_technology=leader.technology,
            aria_current="true" if chosen else None,
        )

    def _passing_row(self, entry: Entry) -> Markup:
        name, chosen, figures = entry.name, entry is self.selection.chosen, self._figures(entry)
        add = tag(
            "button",
            "Add to list",
            type="button",
            class_="rw-toggle rw-needs-script",
            data_add_choice=name,
            aria_label=f"Add to list: {name}",
        )
        buttons = (
            setter("Choose", "choice", name, f"choose {name}", pressed=chosen, label=f"Choose {name}"),
            self._compare_button(entry),
            None if self.trains else add,  # It would add the drive and the motor too.
        )
        cells = (
            self._row_head(entry),
            tag("td", self._guide(entry), data_label="Guide"),
            [tag("td", each, class_="rw-number", data_label=label) for label, each in figures.items()],
        )
        return tag(
            "tr",
            cells,
            tag("td", buttons, class_="rw-row-actions"),
            data_name=name,
            aria_current="true" if chosen else None,
        )

    def _ranked(self, label: str, entries: Sequence[Entry]) -> Markup:
        head = (
            "Bearings",
            "Guide",
            "Size",
            "Mass",
            "Life",
            "Safety",
            "Margin",
            *self._price(entries[0]),
            "Actions",
        )
        return grid(label, head, map(self._passing_row, entries), range(2, len(head) - 1))

    def _passing(self) -> Markup | None:
        passing, order = self.selection.having("pass"), self.selection.duty.inputs.word("rank_by")
        if not passing:
            return None
        orders = [
            setter(words, "rank_by", name, f"rank {name}", pressed=name == order)
            for name, (words, _) in ORDERS.items()
            if name != "price" or self.catalogue.has_offers
        ]
        return join(
            tag(
                "div",
                tag("p", f"{len(passing)} of {len(self.selection.entries)} guides pass", class_="rw-stage"),
                orders,
                class_="rw-actions",
            ),
            self._ranked("Systems that pass", self.first_rows),
            tag(
                "p",
                _LEGEND,
                f" {_PRICES} {price_credit(self.catalogue)}" if self.catalogue.has_offers else None,
                class_="rw-footnotes",
            ),
        )

    def _apart(self, status: str, title: str, intro: str) -> Markup | None:
        entries = self.selection.having(status)
        if not entries:
            return None
        rows = (
            tag("tr", self._row_head(entry), tag("td", reasons(entry.outcome.obstacles)), data_name=entry.name)
            for entry in entries[:MAX_ROWS]
        )
        words = tag("p", intro, class_="rw-small") if intro else None
        return fold(status, _counted(title, len(entries), MAX_ROWS), words, grid(title, ("Bearings", "Why"), rows))

    def _comparison(self) -> Markup | None:
        entries = self.selection.compared
        if not entries:
            return None

        def output(name: str, dimension: Dimension) -> Callable[[Entry], Content]:
            return lambda entry: figure_cell(entry.outcome.result, name, dimension)

        lines: dict[str, Callable[[Entry], Content]] = {
            "Bearings": lambda entry: join(self._name(entry), supplier_credit(entry.outcome.candidate.suppliers)),
            "System": lambda entry: SYSTEMS[entry.outcome.candidate.system],
            "Verdict": lambda entry: verdict_cell(entry.outcome.status, entry.outcome.obstacles),
            "Guide": self._guide,
            "Size": _sizes,
            "Mass": _mass,
            **({"Price": lambda entry: self._price(entry)["Price"]} if self.catalogue.has_offers else {}),
            "Ratings from": lambda entry: entry.outcome.candidate.edition,
            "Safety factor": output("safety_factor", NUMBER),
            "Mean load": output("equivalent_load", FORCE),
            "Life": output("life", TRAVEL),
            "In hours": output("life_hours", HOURS),
            "In years": output("life_years", YEARS),
            "Actions": lambda entry: tag(
                "button",
                "Remove",
                type="button",
                class_="rw-toggle rw-needs-script",
                data_set_field="compare",
                data_to=SEPARATOR.join(n for n in self.compared if n != entry.name),
                aria_label=f"Remove {entry.name} from the comparison",
            ),
        }
        rows = (
            tag("tr", tag("th", label, scope="row"), (tag("td", show(e)) for e in entries))
            for label, show in lines.items()
        )
        table = tag("table", tag("caption", "Side by side"), tag("tbody", rows), class_="rw-grid rw-compared")
        return tag("div", table, class_="rw-scroll", tabindex=0, role="group", aria_label="Side by side", id="compared")


def _counted(title: str, count: int, shown: int) -> str:
    return f"{title} ({count})" if count <= shown else f"{title} (the first {shown} of {number(count)})"
