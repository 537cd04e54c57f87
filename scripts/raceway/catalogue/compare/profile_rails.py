"""Where the tables of HIWIN's and THK's profile rail guides, and the notes that come with them, give each figure."""

import re
from collections.abc import Iterable, Mapping, Sequence

from raceway.catalogue.compare.csv_tables import Read, Row, compare_reference, notes_of, printed_in, rows_of
from raceway.catalogue.compare.ledger import ABSENT, Ledger
from raceway.catalogue.compare.printed import (
    compare_cell,
    compare_fact,
    compare_fits,
    compare_option,
    compare_prose,
    compare_words,
    said,
    stated,
)
from raceway.catalogue.compare.text import numbers, squash


def _columns(text: str) -> dict[str, str]:
    """The catalogue's key and the file's heading, as key=heading."""
    return dict(pair.split("=") for pair in text.split())


RATINGS = _columns("dynamic_load=C_kN static_load=C0_kN roll_moment=MR_Nm pitch_moment=MP_Nm yaw_moment=MY_Nm")
BLOCK = RATINGS | _columns(
    "size=size shape=shape fixing=fixing height=H_mm gap=H1_mm step=N_mm width=W_mm length=L_mm body_length=L1_mm "
    "holes_across=hole_B_mm holes_along=hole_C_mm thread=thread thread_depth=thread_depth_mm "
    "through_hole=through_hole_mm nipple=nipple_G_mm mass=mass_kg"
)
HIWIN_SEALS = _columns(
    "length=L_standard_mm length_max=L_standard_max_mm seal_drag=drag_per_end_seal_N "
    "stiffness=stiffness_Z0_earlier_N_per_um stiffness_ZA=stiffness_ZA_earlier_N_per_um "
    "stiffness_ZB=stiffness_ZB_earlier_N_per_um "
    + " ".join(f"length_{each}{end}=L_{each}{end}_mm" for each in ("ZZ", "DD", "KK") for end in ("", "_max"))
)
THK_MOMENTS = _columns(
    "pair_pitch_moment=MP_two_blocks_Nm pair_yaw_moment=MY_two_blocks_Nm pitch_factor=KAR1_per_mm "
    "pitch_lifting_factor=KAL1_per_mm pair_pitch_factor=KAR2_per_mm pair_pitch_lifting_factor=KAL2_per_mm "
    "yaw_factor=KB1_per_mm pair_yaw_factor=KB2_per_mm roll_factor=KCR_per_mm roll_lifting_factor=KCL_per_mm"
)
RAIL = _columns(
    "width=width_mm height=height_mm hole_pitch=pitch_mm end_distance=end_standard_mm hole_diameter=hole_d_mm "
    "counterbore_diameter=counterbore_D_mm counterbore_depth=counterbore_depth_mm max_length=max_length_mm "
    "max_length_stainless=max_length_stainless_mm mass_per_metre=mass_kg_per_m"
)
HIWIN_RAIL = RAIL | _columns(
    "min_end_distance=end_min_mm max_end_distance=end_max_mm hole_row_spacing=hole_row_spacing_mm bolt=bolt "
    "thread=tapped_thread thread_depth=tapped_depth_mm max_standard_length=max_standard_length_mm"
)
ACCURACY = ("H_upper", "H_lower", "N_upper", "N_lower", "H_variation", "N_variation")
UNPUBLISHED = ("min_temperature", "max_speed", "max_acceleration")


def compare_profile_rails(ledger: Ledger, read: Read) -> None:
    notes = notes_of(read)
    hiwin, thk = said(notes, r"## 1\.(.*)## 2\."), said(notes, r"## 2\.(.*)## 3\.")
    for series in ("HG", "EG", "MGN", "MGW"):
        _hiwin(ledger, read, series, hiwin)
    for series in ("SHS", "HSR", "SSR"):
        _thk(ledger, read, series, thk)


def _row(ledger: Ledger, part: str, row: Row, columns: Mapping[str, str]) -> None:
    """A column that is empty for a whole family is left out of it."""
    for key, column in columns.items():
        if row[column] or ledger.find(ledger.family_of.get(part, ""), "rows", part, key):
            compare_cell(ledger, part, key, printed_in(row, column))


def _of(rows: Iterable[Row], series: str) -> list[Row]:
    return [row for row in rows if series in row["series"].split()]


def _hiwin(ledger: Ledger, read: Read, series: str, notes: str) -> None:
    family, group = f"hiwin-{series.lower()}", "MG" if series.startswith("MG") else series
    blocks, rails = (_of(rows_of(read, f"hiwin-{name}"), series) for name in ("blocks", "rails"))
    seals = {row["block_class"]: row for row in rows_of(read, "hiwin-seals-stiffness")}
    for row in blocks:
        name = row["designation"]
        _row(ledger, name, row, BLOCK)
        if group != "MG":
            _row(ledger, name, seals[series + row["size"] + name[-2]], HIWIN_SEALS)
        compare_fits(ledger, name, [rail["designation"] for rail in rails if rail["designation"][:-1] == row["rail"]])
        compare_fact(ledger, [family], "rating_travel", printed_in(row, "rating_travel_km"))
    for row in rails:
        _row(ledger, row["designation"], row, HIWIN_RAIL)
    _hiwin_classes(ledger, read, family, group)
    _earlier(
        ledger, family, (row for row in rows_of(read, "hiwin-earlier-ratings") if row["designation"].startswith(series))
    )
    _hiwin_method(ledger, family, notes, {row["size"] for row in blocks}, is_miniature=group == "MG")
    least = r"MG standard lengths start at (\d+) mm" if group == "MG" else r"Rails start at (\d+) mm"
    compare_fact(ledger, [f"{family}r"], "min_length", stated(notes, least))
    printed = numbers(f"{notes} {_text(read, 'hiwin-preload')} 2018 2024") | {float(row["size"]) for row in blocks}
    _words(ledger, (family, f"{family}r"), printed)


def _hiwin_classes(ledger: Ledger, read: Read, family: str, group: str) -> None:
    for row in _of(rows_of(read, "hiwin-preload"), group):
        columns = _columns("least=preload_min_xC most=preload_max_xC separate=sold_as_separate_block")
        columns |= _columns("clearance=clearance_um classes=accuracy_classes") if group == "MG" else {}
        compare_reference(ledger, family, "preload", row["code"], {k: printed_in(row, c) for k, c in columns.items()})
        choice = (family, "code", "segments", "preload", "choices", row["code"])
        alone = row["sold_as_separate_block"] == "yes"
        ledger.compare("options that come only in a set", (*choice, "needs"), ABSENT if alone else "length")
    for row in _of(rows_of(read, "hiwin-accuracy"), group):
        _accuracy(ledger, family, "accuracy-sets" if row["supply"] == "matched set" else "accuracy-separate", row)
    _parallelism(ledger, family, _of(rows_of(read, "hiwin-running-parallelism"), group))
    for row in _of(rows_of(read, "hiwin-mounting-tolerances"), group):
        columns = {"parallelism": "rail_parallelism_um", "height": "height_difference_um"}
        cells = {f"{key}_{row['preload']}": printed_in(row, column) for key, column in columns.items()}
        compare_reference(ledger, family, "mounting", row["size"], cells)


def _hiwin_method(ledger: Ledger, family: str, notes: str, sizes: Iterable[str], *, is_miniature: bool) -> None:
    facts = {
        "ample_safety": stated(notes, r"at least 1-(\d) normally"),
        "shock_safety": stated(notes, r"(\d)-\d with shock or vibration"),
        "ample_shock_safety": stated(notes, r"\d-(\d) with shock or vibration"),
        "friction_coefficient": stated(notes, r"Friction: about ([\d.]+)"),
        "grease_travel": stated(notes, r"Regrease every (\d+) km"),
        "max_temperature": stated(notes, r"Temperature: to (\d+) °C"),
        "full_rating_temperature": stated(notes, r"ft is 1 to (\d+) °C"),
        "oil_speed": stated(notes, r"Above (\d+) m/min oil") / 60,
        "load_rule": "larger" if is_miniature else "sum",
        **dict.fromkeys((*UNPUBLISHED, "contact_factor", *(("seal_drag", "stiffness") if is_miniature else ()))),
    }
    for key, value in facts.items():
        compare_fact(ledger, [family], key, value)
    ranges = re.findall(r"(\d+)(?:-(\d+))?: (\d+)", said(notes, r"near 0\.1 C: ([^.]*)\."))
    for size in sizes:
        travel = next(int(km) for low, high, km in ranges if int(low) <= int(size) <= int(high or low))
        compare_reference(ledger, family, "regreasing", size, {"travel": travel})
    if not is_miniature:
        compare_fact(ledger, [family], "end_seals", 2)  # One at each end, and twice that where they are doubled.
        for option in ("DD", "KK"):
            compare_option(ledger, family, option, "end_seals", 4)
        compare_option(ledger, family, "SE", "max_temperature", stated(notes, r"(\d+) °C with SE"))
        compare_option(ledger, family, "E2", "min_temperature", stated(notes, r"(-\d+) to \d+ °C with the E2"))
        compare_option(ledger, family, "E2", "max_temperature", stated(notes, r"to (\d+) °C with the E2"))


def _thk(ledger: Ledger, read: Read, series: str, notes: str) -> None:
    family = f"thk-{series.lower()}"
    blocks, rails = (_of(rows_of(read, f"thk-{name}"), series) for name in ("blocks", "rails"))
    seals = {row["designation"]: row for row in rows_of(read, "thk-seals")}
    for row in blocks:
        name, own = row["designation"], seals[row["designation"]]
        _row(ledger, name, row, BLOCK | THK_MOMENTS)
        lengths = {f"length_{column[2:-3]}": column for column in own if column.startswith("L_")}
        _row(ledger, name, own, lengths | {"seal_drag": "drag_per_block_N"})
        compare_fits(ledger, name, [series + row["size"]])
        compare_fact(ledger, [family], "rating_travel", printed_in(row, "rating_travel_km"))
        compare_fact(ledger, [family], "drag_seals", own["drag_is_for"])
    for row in rails:
        _row(ledger, row["rail"], row, RAIL)
        classes = ("normal", "C1", *(("C0",) if any(each["clearance_C0_um"] for each in rails) else ()))
        cells = {each: squash(row[f"clearance_{each}_um"]) or None for each in classes}
        compare_reference(ledger, family, "preload", row["size"], cells)
    by_size = {row["size"]: row for row in rails}
    for segment, text, offered in (
        ("material", "M", [row["stainless_option"] == "yes" for row in blocks]),
        ("rail_material", "M", [bool(by_size[row["size"]]["max_length_stainless_mm"]) for row in blocks]),
        ("preload", "C0", [bool(by_size[row["size"]]["clearance_C0_um"]) for row in blocks]),
    ):
        owners = [row["designation"] for row, has in zip(blocks, offered, strict=True) if has]
        address = (family, "code", "segments", segment, "choices", text, "only_for")
        ledger.compare("parts barred from an option", address, owners or ABSENT)
    for row in rows_of(read, "thk-accuracy"):
        if by_size.keys() & row["sizes"].split():
            _accuracy(ledger, family, "accuracy-sets", row)
    _parallelism(ledger, family, rows_of(read, "thk-running-parallelism"))
    _earlier(ledger, family, rows_of(read, "thk-hsr-earlier-ratings") if series == "HSR" else ())
    _thk_method(ledger, family, notes, is_directional=series == "SSR")
    compare_fact(ledger, [f"{family}-rails"], "min_end_distance", None)
    _words(ledger, (family, f"{family}-rails"), numbers(notes) | {float(size) for size in by_size})


def _thk_method(ledger: Ledger, family: str, notes: str, *, is_directional: bool) -> None:
    patterns = {
        "ample_safety": r"general machines 1-([\d.]+),",
        "shock_safety": r"general machines [^;]* with shock (\d)-\d;",
        "ample_shock_safety": r"general machines [^;]* with shock \d-(\d);",
        "contact_factor": r"touching blocks: ([\d.]+),",
        "friction_coefficient": r"Friction [\d.]+-(0\.\d+)",
        "grease_travel": r"about every (\d+) km",
        "max_temperature": r"below (\d+) °C",
    }
    if is_directional:
        patterns |= {
            "lifting_share": r"Lifting: ([\d.]+) C,",
            "lifting_static_share": r"Lifting: [\d.]+ C, ([\d.]+) C0",
            "lateral_share": r"Sideways: ([\d.]+) C,",
            "lateral_static_share": r"Sideways: [\d.]+ C, ([\d.]+) C0",
            "lateral_weight": r"lift \+ ([\d.]+) ×",
        }
    for key, pattern in patterns.items():
        compare_fact(ledger, [family], key, stated(notes, pattern))
    compare_fact(ledger, [family], "load_rule", "directional" if is_directional else "sum")
    for key in (*UNPUBLISHED, "stiffness"):
        compare_fact(ledger, [family], key, None)


def _accuracy(ledger: Ledger, family: str, table: str, row: Row) -> None:
    name = f"{row['sizes'].replace(' ', ', ')}: {row['class']}"
    compare_reference(ledger, family, table, name, {key: printed_in(row, f"{key}_mm") for key in ACCURACY})


def _parallelism(ledger: Ledger, family: str, rows: Iterable[Row]) -> None:
    for row in rows:
        low, high = row["rail_over_mm"], row["rail_up_to_mm"]
        cells = {column[:-3]: printed_in(row, column) for column in row if column.endswith("_um") and row[column]}
        compare_reference(ledger, family, "running-parallelism", f"{low} to {high}" if high else f"Over {low}", cells)


def _earlier(ledger: Ledger, family: str, rows: Iterable[Row]) -> None:
    for row in rows:
        cells = {key: printed_in(row, column) for key, column in RATINGS.items()}
        compare_reference(ledger, family, "earlier-ratings", row["designation"], cells)


def _text(read: Read, name: str) -> str:
    return " ".join(" ".join(row.values()) for row in rows_of(read, name))


def _words(ledger: Ledger, families: Sequence[str], printed: set[float]) -> None:
    for family in families:
        compare_words(ledger, family, printed.__contains__)
        compare_prose(ledger, family, printed.__contains__)
