"""Where the tables of timing belts, and the notes that come with them, give each figure."""

import csv
import json
from collections.abc import Mapping, Sequence

from raceway.catalogue.compare.csv_tables import Read, Row, compare_reference, compare_row, printed_in
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_fact, compare_prose, compare_words, said, stated
from raceway.catalogue.compare.text import numbers

_RATINGS = {"width": "width_mm", "allowable_tension": "allowable_tension_N", "mass_per_metre": "mass_kg_per_m"}
_OPEN = {
    "welded_tension": "allowable_tension_welded_N",
    "breaking_load": "breaking_load_N",
    "spring_rate": "specific_spring_rate_N",
}
_LIMITS = {
    "min_teeth": "min_teeth",
    "min_teeth_back_bending": "min_teeth_back_bending",
    "min_inside_idler": "min_inside_idler_dia_mm",
    "min_back_idler": "min_back_idler_dia_mm",
    "max_speed": "max_speed_m_per_s",
}
_GT = {
    "width": "width_mm",
    "working_tension": "working_tension_N",
    "working_tension_lbf": "working_tension_lbf",
    "installation_tension": "installation_tension_lbf_per_span",
    "least_tension": "min_installation_tension_lbf_per_span",
    "mass_factor": "mass_factor_m_lbf_per_kfpm2",
    "deflection_constant": "deflection_constant_Y_lbf",
    "width_factor": "torque_width_multiplier",
    "gates_gt2_tension": "gates_GT2_installation_lbf_per_span",
    "gates_gt3_tension": "gates_GT3_installation_lbf_per_span",
}


def compare_belts(ledger: Ledger, read: Read) -> None:
    def rows(name: str) -> list[Row]:
        return list(csv.DictReader(read(f"drives/{name}.csv").splitlines()))

    notes = " ".join(f"{read('drives/README.md')} {read('drives/STEPPERS-AND-GT-BELTS.md')}".split())
    belts, rubber = rows("belts"), rows("belts-gt")
    families = _compare_polyurethane(ledger, belts, notes) | _compare_rubber(ledger, rubber)
    for row in rows("belt-tooth-force"):
        family, force = families[f"{row['range']} {row['profile']}"], printed_in(row, "tooth_force_N_per_cm_width")
        compare_reference(ledger, family, "tooth-force", row["pulley_speed_rpm"], {"tooth_force": force})
    _compare_torques(ledger, rows("belts-gt-rated-torque"), families)
    for row in rows("belt-min-pulley"):
        cells = {"min_teeth": printed_in(row, "min_teeth"), "pitch_diameter": printed_in(row, "pitch_dia_mm")}
        profile, speed = row["profile"], row["max_speed_rpm"]
        if profile in families:
            compare_reference(ledger, families[profile], "least-pulley", speed, cells)
        else:
            compare_reference(ledger, families["ELATECH M HTD5M"], "rubber-pulleys", f"{profile}, {speed} rpm", cells)
    _compare_lengths(ledger, families, notes, read("drives/examples.json"))
    printed = numbers(" ".join([notes, *(cell for row in (*belts, *rubber) for cell in row.values())]))
    for family in families.values():
        compare_words(ledger, family, printed.__contains__)
        compare_prose(ledger, family, printed.__contains__)


def _compare_part(ledger: Ledger, series: str, row: Row, columns: Mapping[str, str]) -> str:
    """Returns its family. A column that the family lacks must be empty."""
    part = f"{series} {row['width_mm']}"
    family: str = ledger.family_of.get(part, "")
    held = {key: column for key, column in columns.items() if row[column] or ledger.find(family, "rows", part, key)}
    compare_row(ledger, part, row, held)
    compare_fact(ledger, [family], "pitch", printed_in(row, "pitch_mm"))
    compare_fact(ledger, [family], "profile", row["profile"])
    return family


def _compare_polyurethane(ledger: Ledger, rows: Sequence[Row], notes: str) -> dict[str, str]:
    families = {}
    for row in rows:
        series, is_open = f"{row['range']} {row['profile']}", row["form"] == "open-ended"
        families[series] = family = _compare_part(ledger, series, row, _RATINGS | _OPEN)
        compare_fact(ledger, [family], "supplied_as", "open" if is_open else row["form"])
        for key, column in _LIMITS.items():
            if row[column] or ledger.find(family, "facts", key, "value"):
                compare_fact(ledger, [family], key, printed_in(row, column))
        ledger.compare("page numbers", (family, "tables", "ratings", "page"), printed_in(row, "page"))
        if is_open:
            is_hpl = row["profile"] == said(notes, r"HPL cords as in (\w+)")
            teeth = stated(notes, r"(\d+) with HPL cords" if is_hpl else r"Clamp at least (\d+) teeth")
            compare_fact(ledger, [family], "clamp_teeth", teeth)
    return families


def _compare_rubber(ledger: Ledger, rows: Sequence[Row]) -> dict[str, str]:
    return {row["profile"]: _compare_part(ledger, row["profile"], row, _GT) for row in rows}


def _compare_torques(ledger: Ledger, rows: Sequence[Row], families: Mapping[str, str]) -> None:
    for profile in dict.fromkeys(row["profile"] for row in rows):
        own = {(row["speed_rpm"], row["pulley_teeth"]): row for row in rows if row["profile"] == profile}
        speeds, pulleys = (dict.fromkeys(place[axis] for place in own) for axis in (0, 1))
        for n in speeds:
            cells = {f"z{z}": printed_in(own[n, z], "rated_torque_lbf_in") if (n, z) in own else None for z in pulleys}
            compare_reference(ledger, families[profile], "rated-torque", n, cells)
        for z in pulleys:
            if shaded := [int(n) for n in speeds if own.get((n, z), {}).get("reduced_life")]:
                compare_reference(ledger, families[profile], "reduced-life", z, {"speed": max(shaded)})


def _compare_lengths(ledger: Ledger, families: Mapping[str, str], notes: str, examples: str) -> None:
    """The only lengths that are known are those of the order code's example and of the worked one."""
    document = json.loads(examples)
    listed = document if isinstance(document, list) else document["examples"]
    worked = next(each for each in listed if each["id"] == "synchroflex-at10")
    length = next(each["printed"] for each in worked["results"] if each["quantity"] == "belt length")
    known = {"AT5": stated(notes, r"`10 AT5 / (\d+)`"), worked["inputs"]["profile"]: length}
    for profile, millimetres in known.items():
        compare_fact(ledger, [families[f"SYNCHROFLEX {profile}"]], "known_lengths", f"{millimetres} mm")
