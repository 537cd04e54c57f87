"""Where the tables of lead screws and their nuts, and the notes to those, give each figure."""

import csv
import json
from collections.abc import Sequence

from raceway.catalogue.compare.csv_tables import Read, Row, compare_row
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import (
    compare_cell,
    compare_fact,
    compare_fits,
    compare_prose,
    compare_words,
    stated,
)
from raceway.catalogue.compare.text import cell_value, numbers

ZINC, BRONZE = ("thk-dcm", "thk-dc"), ("fli-bfm", "fli-lrm")
FAMILIES = (*ZINC, *BRONZE, "thk-cs", "fli-tr")

BODY = {"nut_diameter": "nut_dia_mm", "nut_length": "nut_length_mm"}
FLANGE = {"flange_diameter": "flange_dia_mm", "bolt_circle": "bolt_circle_mm", "bolt_hole": "bolt_hole_dia_mm"}
THK_THREAD = {"diameter": "shaft_dia_mm", "lead": "lead_mm"}
THK_NUT = (
    THK_THREAD
    | BODY
    | {"permissible_thrust": "dynamic_permissible_thrust_N", "mass": "nut_mass_g", "max_length": "max_length_mm"}
)
THK_FLANGE = FLANGE | {
    "flange_load": "flange_static_load_N",
    "flange_thickness": "flange_thickness_mm",
    "bolt_holes": "bolt_holes",
}
THK_SHAFT = THK_THREAD | {
    "pitch_diameter": "pitch_dia_mm",
    "root_diameter": "root_dia_mm",
    "standard_length": "standard_length_mm",
    "max_length": "max_length_mm",
    "mass_per_metre": "shaft_mass_kg_per_m",
}
FLI_NUT = BODY | {"diameter": "thread_dia_mm", "lead": "pitch_mm", "bearing_area": "bearing_area_mm2", "mass": "mass_g"}
FLI_SCREW = {
    "diameter": "dia_mm",
    "lead": "lead_mm",
    "pitch": "pitch_mm",
    "starts": "starts",
    "pitch_diameter": "pitch_dia_max_mm",
    "least_pitch_diameter": "pitch_dia_min_mm",
    "greatest_root": "root_dia_max_mm",
    "root_diameter": "root_dia_min_mm",
    "lead_error": "lead_error_um_per_300mm",
    "straightness": "straightness_mm_per_300mm",
}


def compare_lead_screws(ledger: Ledger, read: Read) -> None:
    names = ("lead-screws-thk", "lead-screws-fli", "lead-nuts-bronze")
    thk, screws, bronze = tables = [list(csv.DictReader(read(f"drives/{name}.csv").splitlines())) for name in names]
    notes = " ".join(f"{read('drives/README.md')} {read('drives/STEPPERS-AND-GT-BELTS.md')}".split())
    _compare_thk(ledger, thk, notes, read)
    _compare_fli(ledger, screws, bronze)
    printed = numbers(notes).union(*(numbers(" ".join(row.values())) for rows in tables for row in rows))
    for family in FAMILIES:
        compare_words(ledger, family, printed.__contains__)
        compare_prose(ledger, family, printed.__contains__)


def _compare_page(ledger: Ledger, part: str, row: Row) -> None:
    family = ledger.family_of.get(part, "")
    for address in (*ledger.find(family, "page"), *ledger.find(family, "pages")):
        ledger.compare("page numbers", address, cell_value(row["page"]))


def _compare_thk(ledger: Ledger, rows: Sequence[Row], notes: str, read: Read) -> None:
    for row in rows:
        flanged = row["nut_style"] == "flanged"
        compare_row(ledger, row["nut"], row, THK_NUT | (THK_FLANGE if flanged else {}))
        compare_fits(ledger, row["nut"], [row["shaft"]])
        compare_row(ledger, row["shaft"], row, THK_SHAFT)
        compare_cell(ledger, row["shaft"], "lead_angle", f"{row['lead_angle_deg']}°{row['lead_angle_min']}′")
        for part in (row["nut"], row["shaft"])[: 1 + flanged]:
            _compare_page(ledger, part, row)
    compare_fact(ledger, ZINC, "rating_pressure", stated(notes, r"gives ([\d.]+) N/mm2 on the flanks"))
    compare_fact(ledger, ZINC, "limit_pressure", stated(notes, r"one pV point: \d+ m/min at ([\d.]+) N/mm2"))
    compare_fact(ledger, ZINC, "limit_speed", stated(notes, r"one pV point: (\d+) m/min"))
    example = next(each for each in json.loads(read("drives/examples.json")) if each["id"] == "thk-lead-screw-pv")
    compare_fact(ledger, ZINC, "limit_speed", example["inputs"]["limit_speed_read_from_chart_m_min"])
    compare_fact(ledger, ["thk-cs"], "lead_error", stated(notes, r"Rolled shafts err by up to ([\d.]+) mm per 300"))


def _compare_fli(ledger: Ledger, screws: Sequence[Row], nuts: Sequence[Row]) -> None:
    for row in screws:
        compare_row(ledger, row["model"], row, FLI_SCREW)
        compare_cell(ledger, row["model"], "mass_per_metre", float(row["mass_g_per_m"]) / 1000)
        _compare_page(ledger, row["model"], row)
    left = [row["model"] for row in screws if row["left_hand_listed"]]
    address = ("fli-tr", "code", "segments", "hand", "choices", "left-hand", "only_for")
    ledger.compare("parts barred from an option", address, left)
    single = {(row["dia_mm"], row["pitch_mm"]): row["model"] for row in screws if row["starts"] == "1"}
    for row in nuts:
        compare_row(ledger, row["model"], row, FLI_NUT | (FLANGE if row["style"] == "flanged" else {}))
        compare_fits(ledger, row["model"], [single[row["thread_dia_mm"], row["pitch_mm"]]])
        _compare_page(ledger, row["model"], row)
