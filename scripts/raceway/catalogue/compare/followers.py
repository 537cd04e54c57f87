"""Where the tables of THK's CF and NART and NTN's NUTR, and the notes that come with them, give each figure."""

from collections.abc import Mapping, Sequence

from raceway.catalogue.compare.csv_tables import (
    Read,
    Row,
    compare_reference,
    compare_row,
    notes_of,
    printed_in,
    rows_of,
)
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_fact, compare_prose, compare_words, said, stated
from raceway.catalogue.compare.text import numbers

CF, NART, NUTR = "thk-cf", "thk-nart", "ntn-nutr"
_RING = {"diameter": "outside_mm", "ring_width": "ring_width_mm"}
_YOKE = {**_RING, "D_i": "bore_mm", "width": "overall_width_mm"}
_THK = {
    "dynamic_load_revolutions": "C_caged_kN",
    "static_load": "C0_caged_kN",
    "speed_limit": "speed_caged_rpm",
    "mass": "mass_caged_g",
    "full_dynamic_load": "C_full_kN",
    "full_static_load": "C0_full_kN",
    "full_speed_limit": "speed_full_rpm",
    "full_mass": "mass_full_g",
}
TABLES: Mapping[str, tuple[str, Mapping[str, str]]] = {
    CF: (
        "thk-cam-followers",
        {
            **_RING,
            **_THK,
            "d1": "stud_mm",
            "thread": "thread",
            "thread_length": "thread_length_mm",
            "width": "head_B_mm",
            "length": "overall_length_mm",
            "stud_length": "stud_length_mm",
            "stud_limit": "stud_limit_F0_kN",
            "track_load": "track_cylindrical_kN",
            "crowned_track_load": "track_crowned_kN",
            "crown_radius": "crown_radius_mm",
            "catalogue_page": "page",
        },
    ),
    NART: ("thk-roller-followers", {**_YOKE, **_THK, "track_load": "track_crowned_kN"}),
    NUTR: (
        "ntn-nutr",
        {
            **_YOKE,
            "dynamic_load_revolutions": "C_N",
            "static_load": "C0_N",
            "track_load": "track_crowned_N",
            "cylindrical_track_load": "track_cylindrical_N",
            "speed_limit": "speed_grease_rpm",
            "mass": "mass_kg",
        },
    ),
}
_SHAPES = {CF: ("cylindrical", "crowned"), NART: ("crowned",), NUTR: ("cylindrical", "crowned")}


def compare_followers(ledger: Ledger, read: Read) -> None:
    notes = said(notes_of(read), r"## 4\. Cam followers(.*?)## 5\.")
    factors = rows_of(read, "track-hardness-factors")
    _compare_facts(ledger, notes)
    for family, (name, columns) in TABLES.items():
        rows = rows_of(read, name)
        for row in rows:
            compare_row(ledger, row["designation"], row, columns)
        for column in sorted(rows[0].keys() - {"designation", "size", *columns.values()}):
            ledger.mismatch((family, column), "the source has this column and the catalogue does not")
        _compare_factors(ledger, family, factors)
        if family == CF:
            _compare_code(ledger, rows)
        printed = numbers(" ".join([notes, *(cell for row in rows for cell in row.values())]))
        compare_words(ledger, family, printed.__contains__)
        compare_prose(ledger, family, printed.__contains__)


def _compare_facts(ledger: Ledger, notes: str) -> None:
    for family, name in ((CF, "CF"), (NART, "NART")):
        compare_fact(ledger, [family], "sealed_speed_factor", stated(notes, rf"(\d+) % \({name}\)") / 100)
    compare_fact(ledger, [CF, NART], "oil_speed_gain", stated(notes, r"Oil allows (\d+) %") / 100)
    compare_fact(ledger, [CF, NART], "max_temperature", stated(notes, r"THK: to (\d+) °C"))
    compare_fact(ledger, [CF, NART], "min_friction", stated(notes, r"friction ([\d.]+)-"))
    compare_fact(ledger, [CF, NART], "friction", stated(notes, r"friction [\d.]+-(\d\.\d+)"))


def _compare_factors(ledger: Ledger, family: str, factors: Sequence[Row]) -> None:
    columns = {"tensile_strength": "tensile_N_per_mm2", **{shape: f"factor_{shape}" for shape in _SHAPES[family]}}
    for row in factors:
        cells = {key: printed_in(row, column) for key, column in columns.items()}
        compare_reference(ledger, family, "hardness", f"{row['hardness_HRC']} HRC", cells)


def _compare_code(ledger: Ledger, rows: Sequence[Row]) -> None:
    segments, what = (CF, "code", "segments"), "parts barred from an option"
    caged_only = [row["designation"] for row in rows if not row["C_full_kN"]]
    ledger.compare(what, (*segments, "cage", "choices", "V", "not_for"), caged_only)
    for mark in ("A", "AB"):
        marked = [row["designation"] for row in rows if row["designation"].endswith(f"-{mark}")]
        ledger.compare(what, (*segments, "series", "choices", mark, "only_for"), marked)
    for row in rows:
        ledger.compare("table cells", (CF, "parts", row["designation"], "code", "size"), row["size"])
