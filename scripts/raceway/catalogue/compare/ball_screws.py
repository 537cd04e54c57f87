"""Where the tables of ball screws and their end supports, and the notes to those, give each figure."""

import csv
import re
from collections.abc import Mapping, Sequence

from raceway.catalogue.compare.csv_tables import Read, Row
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

MAKERS = {
    "TBI": ("tbi-sfu", "tbi-sfa", "tbi-sc-shafts", "tbi-ss-shafts"),
    "HIWIN": ("hiwin-fscdin",),
    "THK": ("thk-rolled-screws", "thk-screw-shafts"),
    "FLI": ("fli-fsu",),
}
SUPPORTS = ("thk-bk", "thk-bf", "hiwin-bk", "hiwin-bf")
# A heading ends in its unit, which must be the catalogue's.
UNITS = {
    "kgcm2_per_mm": "kg·cm²/mm",
    "kgf_per_um": "kgf/µm",
    "N_per_um": "N/µm",
    "kg_per_m": "kg/m",
    "mm_rpm": None,
    **{unit: unit for unit in ("mm", "kgf", "kN", "N", "kg", "rpm")},
}


def _columns(text: str) -> dict[str, str]:
    """From pairs of key=heading. A key alone has the heading of its name in millimetres."""
    return {key: heading or f"{key}_mm" for key, _, heading in (pair.partition("=") for pair in text.split())}


DIN = _columns(
    "diameter=nominal_dia_mm lead ball_diameter=ball_dia_mm dynamic_load=Ca_kgf static_load=C0a_kgf "
    "nut_diameter=nut_dia_D_mm flange_diameter=flange_dia_A_mm flange_thickness=flange_thickness_B_mm "
    "nut_length=nut_length_L_mm bolt_circle=bolt_circle_W_mm flange_flats=flange_flats_H_mm "
    "hole_diameter=bolt_hole_dia_X_mm oil_hole=oil_hole"
)
FLI = DIN | _columns("circuits=circuits flange_type=flange_type")
TBI_SHAFT = _columns(
    "diameter=nominal_dia_mm lead shaft_diameter=shaft_dia_d_mm ball_diameter=ball_dia_mm "
    "max_length=max_shaft_length_mm"
)
TBI_NUT = _columns(
    "root_diameter=root_dia_mm circuits=turns_x_rows stiffness=stiffness_kgf_per_um holes=bolt_holes "
    "axial_play=max_axial_play_mm"
)
HIWIN = _columns(
    "diameter=nominal_dia_mm shaft_diameter=shaft_dia_ds_mm lead root_diameter=root_dia_dk_mm circuits=circuits "
    "dynamic_load=Cdyn_N static_load=C0_N nut_diameter=nut_dia_D_mm flange_diameter=flange_dia_D1_mm "
    "flange_thickness=flange_thickness_L1_mm nut_length=nut_length_L_mm L2 L3 bolt_circle=bolt_circle_D2_mm "
    "flange_flats=flange_flats_B_mm hole_pattern=hole_pattern hole_diameter=bolt_hole_dia_D3_mm oil_hole=oil_hole "
    "axial_play=max_axial_play_mm nut_mass=nut_mass_kg max_length_c5=max_length_T5_mm max_length=max_length_T7_T10_mm"
)
THK_SHAFT = _columns(
    "diameter=shaft_dia_mm lead root_diameter=root_dia_mm mass_per_metre=shaft_mass_kg_per_m "
    "max_length_c7=max_length_C7_mm max_length_c8=max_length_C8_mm max_length_c10=max_length_C10_mm"
)
THK_NUT = _columns(
    "ball_centre_diameter=ball_centre_dia_mm circuits=rows_x_turns dynamic_load=Ca_kN static_load=C0a_kN "
    "stiffness=stiffness_N_per_um nut_diameter=nut_dia_D_mm flange_diameter=flange_dia_D1_mm "
    "flange_thickness=flange_thickness_H_mm nut_length=nut_length_L1_mm bolt_circle flange_flats=flange_flats_Tw_mm "
    "holes=bolt_holes hole_diameter=bolt_hole_dia_mm oil_hole=oil_hole axial_play=max_axial_play_mm "
    "J=shaft_inertia_kgcm2_per_mm nut_mass=nut_mass_kg dn_limit=dp_n_limit_mm_rpm"
)
# A support has the columns that any of its maker's of the same side and style fills.
SUPPORT = _columns(
    "bore length=length_L_mm width height centre_height holes_across=bolt_pitch_across_mm "
    "holes_along=bolt_pitch_along_mm pilot_diameter=pilot_dia_mm flange_diameter=flange_dia_mm bolt_circle "
    "flange_flats H=flange_H_mm hole_diameter=bolt_hole_dia_mm counterbore_diameter=counterbore_dia_mm "
    "counterbore_depth"
)
SUPPORT_RATINGS = {
    "thk": _columns(
        "dynamic_load=axial_Ca_kN permissible_load=axial_static_permissible_kN stiffness=axial_stiffness_N_per_um "
        "radial_dynamic_load=radial_C_kN radial_static_load=radial_C0_kN holes=bolt_holes mass=mass_kg"
    ),
    "hiwin": _columns(
        "dynamic_load=axial_Cdyn_N C0=axial_C0_N permissible_load=axial_permissible_N speed_limit=max_speed_rpm"
    ),
}


def compare_ball_screws(ledger: Ledger, read: Read) -> None:
    def rows_of(name: str) -> list[Row]:
        return list(csv.DictReader(read(f"drives/{name}.csv").splitlines()))

    notes = " ".join(read("drives/README.md").split())
    tbi, hiwin, thk, fli = tables = [rows_of(f"ball-screws-{maker.lower()}") for maker in MAKERS]
    _compare_tbi(ledger, tbi)
    for row in hiwin:
        _compare_row(ledger, row["model"], row, HIWIN)
        compare_fact(ledger, MAKERS["HIWIN"], "dn_limit", cell_value(row["ds_n_limit_mm_rpm"]))
    for row in thk:
        shaft = f"TS{row['shaft_dia_mm']:0>2}{row['lead_mm']:0>2}"
        _compare_row(ledger, row["model"], row, THK_SHAFT | THK_NUT)
        _compare_row(ledger, shaft, row, THK_SHAFT)
        compare_fits(ledger, row["model"], [shaft])
    for row in fli:
        _compare_row(ledger, row["model"], row, FLI)
    for maker in SUPPORT_RATINGS:
        tables.append(rows_of(f"end-supports-{maker}"))
        _compare_supports(ledger, maker, tables[-1], notes)
    _compare_notes(ledger, notes)
    printed = numbers(notes).union(*(numbers(" ".join(row.values())) for rows in tables for row in rows))
    for family in (*(each for families in MAKERS.values() for each in families), *SUPPORTS):
        compare_words(ledger, family, printed.__contains__)
        compare_prose(ledger, family, printed.__contains__)


def _compare_row(ledger: Ledger, part: str, row: Row, columns: Mapping[str, str]) -> None:
    for key, heading in columns.items():
        cell = row[heading]
        value = float(cell) if re.fullmatch(r"[\d.]+e-\d", cell) else cell_value(cell)
        for address in compare_cell(ledger, part, key, value):
            unit = next((unit for ending, unit in UNITS.items() if heading.endswith(f"_{ending}")), None)
            column = (*address[:3], "columns", key, "unit")
            ledger.compare("column units", column, unit, ledger.values.get(column))
            if (page := (*address[:3], "page")) in ledger.values:
                ledger.compare("page numbers", page, cell_value(row["page"]))


def _compare_tbi(ledger: Ledger, rows: Sequence[Row]) -> None:
    for row in rows:
        part, shaft = row["model"], row["shaft_code"].removesuffix("(N)")
        _compare_row(ledger, part, row, DIN | TBI_SHAFT | TBI_NUT)
        compare_cell(ledger, part, "supply", "onrequest" if row["on_request"] else "standard")
        compare_fact(ledger, [ledger.family_of.get(part, "")], "dn_limit", cell_value(row["dm_n_limit_mm_rpm"]))
        compare_fits(ledger, part, filter(None, [shaft]))
        if shaft:
            _compare_row(ledger, shaft, row, TBI_SHAFT)
    left = [row["model"] for row in rows if row["left_hand_listed"]]
    address = ("tbi-sfu", "code", "segments", "hand", "choices", "L", "only_for")
    ledger.compare("parts barred from an option", address, left)


def _compare_supports(ledger: Ledger, maker: str, rows: Sequence[Row], notes: str) -> None:
    suffix, every = " HIWIN" * (maker == "hiwin"), SUPPORT | SUPPORT_RATINGS[maker]
    for row in rows:
        part = row["model"] + suffix
        alike = [each for each in rows if (each["side"], each["style"]) == (row["side"], row["style"])]
        _compare_row(ledger, part, row, {key: name for key, name in every.items() if any(each[name] for each in alike)})
        compare_cell(ledger, part, "screws", row["screw_dias_mm"].replace(" ", ","))
        compare_cell(ledger, part, "bearing", row["bearing"])
        if row["side"] == "supported":
            continue
        # The supported end of its series and size, or else the one that is listed for its screw.
        ends = [each for each in rows if each["model"].startswith(row["model"][0] + "F")]
        same = [each for each in ends if each["model"][2:] == row["model"][2:]]
        listed = [each for each in ends if row["screw_dias_mm"] in each["screw_dias_mm"].split()]
        compare_fits(ledger, part, [each["model"] + suffix for each in same or listed])
        if suffix:
            least = stated(notes, r"size 12 needs an actual shaft of ([\d.]+) mm")
            compare_cell(ledger, part, "least_shaft", least if row["bore_mm"] == "12" else None)


def _compare_notes(ledger: Ledger, notes: str) -> None:
    errors = said(notes, r"\*\*Lead error\*\*, um per 300 mm\.(.*?)##")
    for maker, families in MAKERS.items():
        for grade, error in re.findall(r"[CT](\d+) (\d+)", said(errors, rf"{maker} ([^.]*)\.")):
            compare_fact(ledger, families, f"lead_error_c{grade}", int(error))
    for family in ("tbi-sfu", "tbi-sfa"):
        said(notes, r"preload \(P0 with play, standard when rolled; (P1 none; P2-P4) light")
        for address in ledger.find(family, "sets", "axial_play"):
            ledger.compare("figures set by options", address, 0)
