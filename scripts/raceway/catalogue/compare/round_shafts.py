"""Where the tables of bushings, housed units, open blocks, shafts and supports, and their notes, give each figure."""

import csv
import re
from collections.abc import Iterable, Mapping

from raceway.catalogue.compare.csv_tables import Read, Row, compare_row, notes_of, rows_of
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import (
    compare_cell,
    compare_fact,
    compare_fits,
    compare_prose,
    compare_words,
    said,
    stated,
)
from raceway.catalogue.compare.text import cell_value, numbers

SERIES = {name: f"thk-{name.lower()}" for name in ("LME", "LM-L", "LMF", "LMF-L", "LMK", "LMK-L")}
THK_BUSHINGS = (*SERIES.values(), "thk-sc", "thk-sl")
OPEN_BLOCKS = ("nbs-sbr", "nbs-tbr")
FAMILIES = (*THK_BUSHINGS, *OPEN_BLOCKS, "thk-sf", "thk-sk", "fli-shf", "fli-ftsn")


def _columns(text: str) -> dict[str, str]:
    """From pairs of key=heading. A key alone has the heading of its name in millimetres."""
    return {key: heading or f"{key}_mm" for key, _, heading in (pair.partition("=") for pair in text.split())}


RATED = _columns("bore dynamic_load=C_N static_load=C0_N")
SLEEVE = RATED | _columns("outside_diameter=outside_mm length ball_rows=ball_rows mass=mass_g")
MOMENTS = _columns("moment_factor=K_single_per_mm pair_moment_factor=K_pair_per_mm")
# A series has a column for each of these in which any of its rows has a figure.
SPARSE = MOMENTS | _columns(
    "groove_span groove_width groove_diameter flange_diameter flange_square flange_thickness bolt_circle "
    "hole_diameter=hole_d_mm counterbore_diameter=counterbore_D_mm counterbore_depth"
)
HOUSED = RATED | _columns(
    "inserts=bushings height width length centre_height holes_across=hole_B_mm holes_along=hole_C_mm thread=thread "
    "thread_depth through_bolt=through_bolt mass=mass_g"
)
OPEN = RATED | _columns(
    "width=width_W_mm length=length_B1_mm height=height_H_mm centre_height=centre_h_mm holes_across=hole_across_J_mm "
    "holes_along=hole_along_B2_mm thread=thread mass=mass_kg"
)
SHAFT = _columns(
    "shaft_diameter=diameter_mm shortest=min_length_mm longest=max_length_mm solid_mass=solid_mass_kg_per_m"
)
SK = _columns(
    "shaft_diameter=shaft_mm centre_height height width length hole_spacing hole_diameter=hole_d_mm "
    "mounting_bolt=mounting_bolt clamp_bolt=clamp_bolt mass=mass_g"
)
SHF = _columns("shaft_diameter=shaft_mm W L T F G B S clamp_bolt=clamp_bolt mass=mass_g")
FTSN = _columns("shaft_diameter=shaft_mm A H A1 H1 d1 shaft_bolt=shaft_bolt G=pitch_G_mm")


def compare_round_shafts(ledger: Ledger, read: Read) -> None:
    notes = part_three(read)
    files = (
        "thk-bushings",
        "thk-housed-bushings",
        "nbs-open-blocks",
        "thk-shafts",
        "thk-sk-supports",
        "fli-shf-supports",
        "fli-supported-shafts",
    )
    bushings, housed, blocks, shafts, sk, shf, ftsn = tables = [rows_of(read, name) for name in files]
    _compare_bushings(ledger, bushings, notes)
    for row in housed:
        compare_row(ledger, row["designation"], row, HOUSED | _filled(MOMENTS, [row]))
    for row in blocks:
        compare_row(ledger, row["designation"], row, OPEN)
    for row in (*bushings, *housed, *blocks):
        _compare_basis_and_page(ledger, row)
    _compare_shafts(ledger, shafts, [*bushings, *housed, *_plain_lm(read)], notes)
    for rows, columns in ((sk, SK), (shf, SHF)):
        for row in rows:
            compare_row(ledger, row["designation"], row, columns)
            compare_fits(ledger, row["designation"], [f"SF{row['shaft_mm']}"])
    for row in ftsn:
        compare_row(ledger, row["designation"], row, FTSN)
        compare_cell(ledger, row["designation"], "mass_with_rail", float(row["mass_g_per_m"]) / 1000)
    for family, file in (("fli-shf", "fli-shf-supports"), ("fli-ftsn", "fli-supported-shafts")):
        page = stated(notes, rf"{file}\.csv \| \d+ \| FLI p\. (\d+)")
        for address in ledger.find(family, "page"):
            ledger.compare("page numbers", address, page)
    _compare_limits(ledger, notes)

    printed = numbers(notes_of(read)).union(*(numbers(" ".join(row.values())) for rows in tables for row in rows))
    for family in FAMILIES:
        compare_words(ledger, family, printed.__contains__)
        compare_prose(ledger, family, printed.__contains__)


def part_three(read: Read) -> str:
    return notes_of(read).partition("## 3.")[2].partition("## 4.")[0]


def _plain_lm(read: Read) -> list[Row]:
    rows = csv.DictReader(read("thk-lm-bushings.csv").splitlines())
    return [{**row, "designation": row["model"]} for row in rows]


def _filled(columns: Mapping[str, str], rows: Iterable[Row]) -> dict[str, str]:
    used = {heading for row in rows for heading, cell in row.items() if cell}
    return {key: heading for key, heading in columns.items() if heading in used}


def _compare_bushings(ledger: Ledger, rows: list[Row], notes: str) -> None:
    pairs = re.findall(r"([\d.]+) \((\d)(?: rows)?\)", said(notes, r"two rows sharing it give (.*?\)\.)"))
    shared = {count: float(factor) for factor, count in pairs}
    for series in SERIES:
        own = [row for row in rows if row["series"] == series]
        columns = SLEEVE | _filled(SPARSE, own)
        for row in own:
            compare_row(ledger, row["designation"], row, columns)
            compare_cell(ledger, row["designation"], "shared_load_factor", shared[row["ball_rows"]])
            for key, heading in _filled({"adjustable_form": "adjustable_AJ", "open_form": "open_OP"}, own).items():
                compare_cell(ledger, row["designation"], key, row[heading] or "no")
    closed = [row["designation"] for row in rows if row["series"] == "LME" and not row["open_OP"]]
    address = ("thk-lme", "code", "segments", "form", "choices", "OP", "not_for")
    ledger.compare("parts barred from an option", address, closed)


def _compare_basis_and_page(ledger: Ledger, row: Row) -> None:
    family = ledger.family_of.get(row["designation"], "")
    compare_fact(ledger, [family], "rating_travel", cell_value(row["rating_travel_km"]))
    for address in ledger.find(family, "page"):
        ledger.compare("page numbers", address, cell_value(row["page"]))
    for address in ledger.find(family, "pages"):
        ledger.compare("page numbers", address, True, row["page"] in ledger.values[address].split(", "))


def _compare_shafts(ledger: Ledger, rows: list[Row], bushings: list[Row], notes: str) -> None:
    for row in rows:
        part = row["designation"]
        compare_row(ledger, part, row, SHAFT)
        for key, heading in (("least_undersize", "g6_upper_um"), ("most_undersize", "g6_lower_um")):
            compare_cell(ledger, part, key, -float(row[heading]))
        for keys, heading in (
            (("hollow_bore", "thin_wall_bore"), "hollow_bore_mm"),
            (("hollow_mass", "thin_wall_mass"), "hollow_mass_kg_per_m"),
        ):
            for key, cell in zip(keys, (*row[heading].split(" or "), ""), strict=False):
                compare_cell(ledger, part, key, cell_value(cell))
        compare_fits(ledger, part, [each["designation"] for each in bushings if each["bore_mm"] == row["diameter_mm"]])
    solid = [row["designation"] for row in rows if not row["hollow_bore_mm"]]
    ledger.compare(
        "parts barred from an option", ("thk-sf", "code", "segments", "section", "choices", "K", "not_for"), solid
    )
    compare_fact(ledger, ["thk-sf"], "min_hardness", stated(notes, r"shaft (\d+)-\d+ HRC"))
    compare_fact(ledger, ["thk-sf"], "max_hardness", stated(notes, r"shaft \d+-(\d+) HRC"))


def _compare_limits(ledger: Ledger, notes: str) -> None:
    compare_fact(ledger, THK_BUSHINGS, "max_temperature", stated(notes, r"below (\d+) °C"))
    compare_fact(ledger, OPEN_BLOCKS, "life_speed", stated(notes, r"below (\d+) m/min") / 60)
    compare_fact(ledger, OPEN_BLOCKS, "life_temperature", stated(notes, r"m/min and to (\d+) °C"))
    compare_fact(ledger, OPEN_BLOCKS, "friction_coefficient", stated(notes, r"friction [\d.]+-([\d.]+), plus"))
    compare_fact(ledger, OPEN_BLOCKS, "block_drag", stated(notes, r"plus \d+-(\d+) N a bushing"))
