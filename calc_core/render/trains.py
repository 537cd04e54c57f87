"""The drives and motors of a selection: the best axis of each technology, and the others that pass."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calc_core.axis.drive_choice import Contender, DriveChoice
from calc_core.axis.systems import MOTORS
from calc_core.axis.trains import Train
from calc_core.catalogue.offers import money
from calc_core.drawing.markup import Markup, join, tag
from calc_core.quantities.units import LENGTH, NUMBER, ROTATION, TORQUE
from calc_core.render.addresses import calculation_address
from calc_core.render.ranked_cells import figure_cell, fold, grid, phrases, setter, supplier_credit, verdict_cell
from calc_core.trials.outcome import Outcome

_MOTOR_FIGURES = (
    ("Motor speed", "motor_speed", ROTATION),
    ("Peak torque", "peak_torque", TORQUE),
    ("Inertia ratio", "inertia_ratio", NUMBER),
)
_OBSTACLES = 4
_LEGEND = "First stands the axis with the least motor, gearbox and drive. A drawback counts against it."


class TrainTables:
    def __init__(self, drives: DriveChoice, root: str) -> None:
        self.drives, self.root, self.catalogue = drives, root, drives.duty.catalogue

    def best(self) -> Markup:
        cards = tag("ul", map(self._card, self.drives.contenders), class_="rw-leaders rw-trains")
        return join(
            tag("p", "The best axis of each drive", class_="rw-stage rw-leading"),
            cards,
            tag("p", _LEGEND, class_="rw-footnotes"),
        )

    def others(self) -> Markup:
        drives, motors = self.drives.other_drives, self.drives.other_motors
        return join(
            self._table("other-drives", "The best of each family of drives", drives, "drive_choice", 0),
            self._table("other-motors", "The best of each family of motors", motors, MOTORS.fields[0].name, 1),
        )

    def _link(self, outcome: Outcome[Any], words: str) -> Markup:
        address = self.root + calculation_address(outcome.calculator.name, outcome.request["inputs"])
        main = outcome.candidate.main
        return join(
            tag("a", outcome.name, href=address, title="Open it in its own calculator"),
            tag("small", words),
            supplier_credit(main.suppliers() if main else ()),
        )

    def _names(self, train: Train) -> list[Markup]:
        drive, motor = train.driven.outcome, train.motor
        names = [self._link(drive, train.driven.technology.describe(drive))]
        return [*names, self._link(motor, MOTORS.describe(motor))] if motor else names

    def _figures(self, train: Train) -> dict[str, Markup]:
        assert train.motor
        figures = {label: figure_cell(train.motor.result, name, kind) for label, name, kind in _MOTOR_FIGURES}
        if self.drives.duty.inputs.maybe("accuracy"):
            figures["Error"] = figure_cell(train.driven.outcome.result, "position_error", LENGTH)
        if self.catalogue.has_offers:
            price, is_whole = train.price
            figures["Price"] = join(("" if is_whole else "over ") + money(price, self.catalogue) if price else "–")
        return figures

    def _pin(self, field: str, name: str, key: str) -> Markup:
        """Pressed again, it lets Raceway choose."""
        held = self.drives.duty.inputs.plain().get(field) == name
        return setter("Pin", field, "" if held else name, f"{key} {name}", pressed=held, label=f"Pin {name}")

    def _card(self, contender: Contender) -> Markup:
        train, chosen = contender.train, self.drives.chosen
        driven, fails = train.driven, train.status == "fail"
        good, bad = ((), ()) if fails else driven.technology.appraise(driven.outcome)
        obstacles = [
            replace(check, of=role)
            for role, outcome in zip(("", "Motor"), train.outcomes, strict=False)
            for check in outcome.obstacles
            if outcome.status == train.status
        ]
        figures = {} if fails else self._figures(train)
        lines = (tag("div", tag("dt", label), tag("dd", each)) for label, each in figures.items())
        return tag(
            "li",
            tag("strong", driven.technology.title),
            (tag("p", name) for name in self._names(train)),
            verdict_cell(train.status, obstacles[: 2 if fails else 1]),
            tag("dl", lines) if figures else None,
            phrases("Good here", good, "rw-good"),
            phrases("Bad here", [] if fails else [*train.drawbacks, *bad], "rw-bad"),
            _tally(contender),
            None if fails else self._pin("drive_choice", driven.candidate.name, "lead"),
            data_drive=driven.technology.name,
            aria_current="true" if chosen and chosen.driven is driven and not fails else None,
        )

    def _table(self, key: str, title: str, trains: Sequence[Train], field: str, pinned: int) -> Markup | None:
        """``pinned`` is the place, in a train, of the part that a row's button pins."""
        if len(trains) < 2:
            return None

        def row(train: Train) -> Markup:
            (drive, motor), name = self._names(train), train.outcomes[pinned].name
            figures = self._figures(train).items()
            return tag(
                "tr",
                tag("th", drive, (tag("small", words) for words in train.drawbacks), scope="row"),
                tag("td", motor, data_label="Motor", class_="rw-wide"),
                (tag("td", each, class_="rw-number", data_label=label) for label, each in figures),
                tag("td", self._pin(field, name, key), class_="rw-row-actions"),
                data_name=name,
            )

        head = ("Drive", "Motor", *self._figures(trains[0]), "Actions")
        return fold(key, f"{title} ({len(trains)})", grid(title, head, map(row, trains), range(2, len(head) - 1)))


def _tally(contender: Contender) -> Markup | None:
    """What stops the technology's other drives."""
    if contender.tried < 2 or not contender.obstacles or contender.train.status == "incomplete":
        return None
    counts = [
        f"{title[:1].lower() + title[1:] if title[1:2].islower() else title} {count}"
        for title, count in contender.obstacles[:_OBSTACLES]
    ]
    if rest := sum(count for _, count in contender.obstacles[_OBSTACLES:]):
        counts.append(f"other checks {rest}")
    stopped = sum(count for _, count in contender.obstacles)
    share = f"All {stopped}" if stopped == contender.tried else f"{stopped} of {contender.tried}"
    return tag("small", f"{share} are stopped, by: {', '.join(counts)}.")
