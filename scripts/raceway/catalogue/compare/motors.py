"""Where the tables of servos and steppers, their curves and their notes give each figure."""

import csv
from collections.abc import Mapping, Sequence

from raceway.catalogue.compare.csv_tables import Read, Row, compare_reference, printed_in
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_cell, compare_fact, compare_prose, compare_words, said, stated
from raceway.catalogue.compare.text import numbers

# For each key, the file's heading and the unit that this stands for.
Columns = Mapping[str, tuple[str, str | None]]

_SERVO: Columns = {
    "rated_power": ("rated_power_W", "W"),
    "rated_torque": ("rated_torque_Nm", "N·m"),
    "peak_torque": ("peak_torque_Nm", "N·m"),
    "rated_speed": ("rated_speed_rpm", "rpm"),
    "speed_limit": ("max_speed_rpm", "rpm"),
    "inertia": ("rotor_inertia_1e-4_kgm2", "kg·cm²"),
    "braked_inertia": ("rotor_inertia_with_brake_1e-4_kgm2", "kg·cm²"),
    "max_inertia_ratio": ("recommended_max_inertia_ratio", None),
}
_COILS: Columns = {
    "rated_current": ("rated_current_A", "A"),
    "resistance": ("resistance_ohm", "Ω"),
    "inductance": ("inductance_mH", "mH"),
}
_STEPPER: Columns = {
    **_COILS,
    "nema_size": ("nema_size", None),
    "step_angle": ("step_angle_deg", "deg"),
    "holding_torque": ("holding_torque_Nm", "N·m"),
    "inertia": ("rotor_inertia_gcm2", "g·cm²"),
    "length": ("body_length_mm", "mm"),
    "flange": ("flange_mm", "mm"),
    "shaft_diameter": ("shaft_dia_mm", "mm"),
    "mass": ("mass_kg", "kg"),
}
_PULL_OUT: Columns = {
    "curve_supply": ("supply_V", "V"),
    "curve_current": ("current_A", "A"),
    "curve_stepping": ("step_mode", None),
}
_FILES = ("servo-motors", "servo-torque-speed", "stepper-motors", "stepper-pull-out")


def compare_motors(ledger: Ledger, read: Read) -> None:
    texts = [read(f"drives/{name}.csv") for name in _FILES]
    servos, corners, steppers, points = (list(csv.DictReader(text.splitlines())) for text in texts)
    notes = " ".join(f"{read('drives/README.md')} {read('drives/STEPPERS-AND-GT-BELTS.md')}".split())
    for rows, columns in ((servos, _SERVO), (steppers, _STEPPER)):
        for heading in sorted(rows[0].keys() - {"maker", "model", "wiring", *(each for each, _ in columns.values())}):
            ledger.mismatch((heading,), "the source has this column and the catalogue does not")
    _compare_servos(ledger, servos, corners)
    _compare_steppers(ledger, steppers, points, notes)
    compare_fact(ledger, ["yaskawa-sgm7a"], "general_inertia_ratio", stated(notes, r"and (\d+) in the larger"))
    compare_fact(ledger, ["trinamic-qsh"], "current_basis", said(notes, r"Trinamic's currents are (\w+)"))
    page = stated(notes, r"I107E-EN-04, p\. (\d+)")
    for table in ("ratings", "curves"):
        ledger.compare("page numbers", ("omron-r88m-g", "tables", table, "page"), page)
    printed = numbers(" ".join([notes, *texts]).replace(",", " "))
    for family, data in ledger.families.items():
        if data.get("kind") == "motor":
            compare_words(ledger, family, printed.__contains__)
            compare_prose(ledger, family, printed.__contains__)


def _compare_servos(ledger: Ledger, servos: Sequence[Row], corners: Sequence[Row]) -> None:
    for row in servos:
        _compare_row(ledger, row, _SERVO)
    for model in dict.fromkeys(row["model"] for row in corners):
        own = [row for row in corners if row["model"] == model]
        _compare_row(ledger, own[0], {"curve_supply": ("supply_VAC", "V")})
        for zone in dict.fromkeys(row["zone"] for row in own):
            _compare_curve(ledger, model, f"{zone}_curve", [row for row in own if row["zone"] == zone], "torque_Nm")


def _compare_steppers(ledger: Ledger, steppers: Sequence[Row], points: Sequence[Row], notes: str) -> None:
    """A motor with two wirings has the row of the first. One with a curve alone has what is said beside that."""
    rows = {row["model"]: row for row in reversed(steppers)}
    for row in steppers:
        if row["wiring"]:
            cells = {key: printed_in(row, heading) for key, (heading, _) in _COILS.items()}
            compare_reference(ledger, ledger.family_of.get(row["model"], ""), "wirings", f"In {row['wiring']}", cells)
            _compare_row(ledger, row, {key: each for key, each in _STEPPER.items() if key not in _COILS})
    for point in points:
        if point["model"] not in rows:
            current, size = said(point["caution"], r"the ([\d.]+) A rating"), said(notes, r"all NEMA (\d+) at")
            known = {"model": point["model"], "rated_current_A": current, "nema_size": size}
            rows[point["model"]] = dict.fromkeys(steppers[0], "") | known
    for model, row in rows.items():
        own = [point for point in points if point["model"] == model]
        _compare_row(ledger, row, _STEPPER)
        _compare_row(ledger, own[0] if own else dict.fromkeys(points[0], "") | {"model": model}, _PULL_OUT)
        _compare_curve(ledger, model, "pull_out_curve", own, "pull_out_torque_Nm")
        if model in ledger.family_of:
            address = (ledger.family_of[model], "parts", model, "notes")
            is_marked = "curve-doubt" in ledger.values.get(address, ())
            ledger.compare("cautions on curves", address, any(point["caution"] for point in own), is_marked)


def _compare_row(ledger: Ledger, row: Row, columns: Columns) -> None:
    for key, (heading, unit) in columns.items():
        for address in compare_cell(ledger, row["model"], key, printed_in(row, heading)):
            if unit:
                ledger.compare("column units", (*address[:3], "columns", key, "unit"), unit)


def _compare_curve(ledger: Ledger, model: str, key: str, rows: Sequence[Row], heading: str) -> None:
    printed = [float(row[each]) for row in rows for each in ("speed_rpm", heading)]
    addresses = ledger.find(ledger.family_of.get(model, ""), "rows", model, key)
    if not addresses:
        ledger.mismatch((model, key), "the source has this curve and the catalogue does not")
    for address in addresses:
        held = [float(each) for each in (ledger.values[address] or "").replace(":", ";").split(";") if each]
        ledger.compare("curves", address, printed, held)
        ledger.counts["numbers in those curves"] += len(printed)
