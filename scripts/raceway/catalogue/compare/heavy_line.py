"""Where the Heavy-Line data sheet prints each figure of the catalogue."""

import re
from collections.abc import Callable
from itertools import pairwise

from raceway.catalogue.compare.ledger import ABSENT, Ledger
from raceway.catalogue.compare.printed import (
    compare_cell,
    compare_chart,
    compare_fact,
    compare_fits,
    compare_option,
    compare_prose,
    compare_table,
    stated,
)
from raceway.catalogue.compare.text import Grid, cell_value, grid, numbers, passage

DATA_SHEET = "heavy-line-data-sheet.txt"
EARLIER_EDITION = "nadella-technical-features.txt"

# The headings of the data sheet in order. Each passage runs to the next.
HEADINGS = {
    "index": "Index",
    "gu": "GUIDE RAILS GU ... M, GU ... MT",
    "rku": "GUIDE ROLLERS RKU",
    "fku": "GU SYSTEM GUIDE WHEELS FKU",
    "rkul": "FLOATING GUIDE ROLLERS RKUL",
    "lubu": "GU SYSTEM LUBRICATOR LUBU",
    "sag": "GU SYSTEM GUIDE PINS SAG",
    "gu chart": "GU SYSTEM GUIDE ROLLER COMBINATIONS (RKU, FKU, RKUL)",
    "gp": "GUIDE RAIL GP ... M",
    "pk": "GP SYSTEM GUIDE ROLLERS PK",
    "fk": "GP SYSTEM GUIDE WHEELS FK",
    "gc": "GP SYSTEM CAM FOLLOWERS GC..SW",
    "fg": "CAM FOLLOWERS FG NEEDLE AND FGU ROLLER",
    "lubp": "GP SYSTEM LUBRICATOR LUBP",
    "gp charts": "GUIDE ROLLERS COMBINATIONS",
    "rails": "GUIDES",
    "aluminium rails": "ALUMINUM GUIDES",
    "assembly": "ASSEMBLY INSTRUCTIONS",
    "method": "CALCULATION PROCEDURE",
    "rky": "EXAMPLE N° 1:",
    "bl": "EXAMPLE N° 2:",
    "pfv": "EXAMPLE N° 3:",
    "frn": "EXAMPLE N° 4:**TRANSFER UNIT**",
    "end": "ORDERING KEY",
}
RAILS = ("gu", "gp")
EXAMPLES = ("rky", "bl", "pfv", "frn")
ROLLERS = ("rku", "fku", "rkul", "pk", "fk", "gc", "fg", "fgu", *EXAMPLES)

HOLES = "hole_diameter counterbore_diameter counterbore_depth"
PITCH = "hole_pitch end_distance mass_per_metre"
V_RATINGS = "dynamic_load radial_limit axial_limit x_factor y_factor"
CAM_RATINGS = "dynamic_load_revolutions dynamic_load radial_limit static_limit speed_limit"
RADIAL_STUD_RATINGS = "part - dynamic_load radial_limit tightening_torque mass"

# For each passage, its tables in order; for each table, the key of each column in order.
TABLES = {
    "gu": (f"part H h S {HOLES} b c sm {PITCH}", f"part H h S {HOLES} b c {PITCH}"),
    "rku": (
        "part - diameter d1 d T m S_min P L A/A_nx B I1 M SW1 SW2 k",
        f"part - {V_RATINGS} tightening_torque mass",
    ),
    "fku": ("part diameter d T m A/A_nx B F d2 M", f"part {V_RATINGS} mass"),
    "rkul": ("part - diameter d1 d T m_min m_max S_min P L A/A_nx B C I1 M SW1 SW2 k", RADIAL_STUD_RATINGS),
    "lubu": ("part X U1 U2 F m B S C A E V P mass -",),
    "sag": ("part - D d P L",),
    "gp": (f"part h S {HOLES} e {PITCH}",),
    "pk": ("part - diameter d1 d m S_min P L A/A_nx B C R I1 M SW1 SW2 k", RADIAL_STUD_RATINGS),
    "fk": ("part diameter d A/A_nx B C R F d2 M", "part dynamic_load radial_limit mass"),
    "gc": (
        "part=diameter - d1 L B1 B2 G G1 C C1 d_A B3 r R_p",
        f"W P d_e k M B_e P_e {CAM_RATINGS} mass tightening_torque part",
    ),
    "fg": ("part diameter D_i A B_max D1 M_min r_min r1_min R", f"part {CAM_RATINGS}"),
    "lubp": ("part X U1 U2 F m B S C E V P mass -",),
}

# Families, key, the passage that states it (None for the family's own) and the words around the number.
FACTS = (
    (("rku", "fku", "rkul"), "contact_angle", None, r"load calculation: (\d+)°"),
    (EXAMPLES, "contact_angle", None, r"\\tan (\d+)"),
    (("rku", "fku"), "R", None, r"radius \$R = (\d+)"),
    (("lubu", "lubp"), "adjustment", None, r"\+/- (\d+) mm"),
    (RAILS, "max_length", None, r"L = (\d+) mm"),
    (RAILS, "hardness", "rails", r"(\d+) HRC"),
    (RAILS, "straightness", "rails", r"([\d.]+) mm/m"),
    (RAILS, "hole_position_tolerance", "rails", r"hole position is ± ([\d,]+)"),
    (RAILS, "parallelism", "assembly", r"lower than ([\d.]+) mm"),
    (RAILS, "max_temperature", "rails", r"up to (\d+)°C"),
    ((*RAILS, *ROLLERS), "min_temperature", "rails", r"range is (-?\d+)°C"),
    (ROLLERS, "max_temperature", "general", r"temperature above (\d+)°C"),
    (ROLLERS, "peak_temperature", "general", r"durations (\d+)°C"),
    (ROLLERS, "max_speed", "general", r"speed is (\d+) m/s"),
    (ROLLERS, "advised_speed", "general", r"reach (\d+) m/s"),
)

RATING = r"L_\{10%s\} = 100 \\cdot \\left\(\\frac\{(\d+)"
EQUIVALENT_LOAD = {
    "dynamic_load": RATING % "",
    "radial_limit": r"F_k = \\frac\{(\d+)",
    # Below the line, since example 1 misprints the figure above it.
    "axial_limit": r"F_k = .*\) \\cdot (\d+)\}",
    "x_factor": r"P_\{eq\} = (\d+)",
    "y_factor": r"P_\{eq\} = .* \+ ([\d.]+)",
}

# The words around each figure of the parts known from the examples. None: the example does not give it.
EXAMPLE_FIGURES: dict[tuple[str, str], dict[str, str | None]] = {
    ("rky", "RKY 52"): {**EQUIVALENT_LOAD, "diameter": r"RKY (\d+)"},
    ("bl", "BL 252"): {**EQUIVALENT_LOAD, "diameter": None, "contact_offset": r"400 - (\d+)"},
    ("pfv", "PFV 3518"): {
        "dynamic_load": RATING % "",
        "radial_limit": r"F_r / P_r = (\d+)",
        "axial_limit": None,
        "x_factor": None,
        "y_factor": None,
        "diameter": r"113 - (\d+) = 78",
    },
    ("frn", "FRN 32 EI"): {
        "dynamic_load": RATING % "r",
        "axial_dynamic_load": RATING % "a",
        "radial_limit": None,
        "axial_limit": r"F_a / P_a = (\d+)",
        "diameter": r"450 \+ (\d+)",
    },
}


def compare_heavy_line(ledger: Ledger, read: Callable[[str], str]) -> None:
    text = read(DATA_SHEET)
    pages = {name: passage(text, HEADINGS[name], HEADINGS[after]) for name, after in pairwise(HEADINGS)}
    pages["fgu"] = pages["fg"]
    pages["general"] = passage(text, HEADINGS["rails"], HEADINGS["rky"])
    # Example 3 misprints its contact distance, which alone gives the diameter. The earlier edition has it right.
    pages["pfv"] += "\n".join(re.findall(r"The effective centeraxis.*", read(EARLIER_EDITION)))
    _tables(ledger, pages)
    _charts(ledger, pages)
    _facts(ledger, pages)
    _options(ledger, pages)
    for (family, part), patterns in EXAMPLE_FIGURES.items():
        for key, pattern in patterns.items():
            compare_cell(ledger, part, key, None if pattern is None else stated(pages[family], pattern))
    for family in sorted(ledger.families.keys() & pages.keys()):
        _page_numbers(ledger, family, pages["index"])
        elsewhere = {"gp": pages["gp charts"], "gu": pages["bl"]}.get(family, "")
        printed = numbers(pages[family] + pages["general"] + elsewhere)
        compare_prose(ledger, family, printed.__contains__)


def _tables(ledger: Ledger, pages: dict[str, str]) -> None:
    for family, tables in TABLES.items():
        for index, columns in enumerate(tables):
            compare_table(ledger, grid(pages[family], index), columns, "GC {}" if family == "gc" else "{}")
    for family, column in (("lubu", -1), ("lubp", -1), ("sag", 1)):
        for row in grid(pages[family], 0).body:
            # The catalogue lists a roller once, under its concentric form.
            compare_fits(ledger, row[0], [name for name in row[column].split(", ") if not re.match(r"\w+R ", name)])


def _charts(ledger: Ledger, pages: dict[str, str]) -> None:
    heights = grid(pages["gu chart"], 0, head_rows=3)
    columns = [heading.rpartition(" ") for heading in heights.head[-1][2:]]
    rollers = [tuple(f"{name} {size}" for name in names.split(", ")) for names, _, size in columns]
    chart = {
        row[1]: {parts: cell_value(cell.strip("—")) or ABSENT for parts, cell in zip(rollers, row[2:], strict=True)}
        for row in heights.body
    }
    compare_chart(ledger, "gu", "rollers", chart)
    for layout, halves in (("layout-1", (0, 1)), ("layout-2", (2, 3))):
        marks: dict[str, dict[tuple[str, ...], bool | str]] = {}
        for half in (grid(pages["gp charts"], index) for index in halves):
            for row in half.body:
                cells = {_flat_rollers(half, i): row[i] == "•" or row[i] or ABSENT for i in range(1, len(row))}
                marks.setdefault(row[0], {}).update(cells)
        compare_chart(ledger, "gp", layout, marks)


def _flat_rollers(chart: Grid, column: int) -> tuple[str, ...]:
    size = chart.heading(column)
    match chart.group(column):
        case "PK / FK":
            return f"PK {size} C", f"FK {size} C"
        case "FG / FGU":
            return (f"FGU {size}" if int(size.split()[1]) >= 100 else f"FG {size} SW",)
        case group:
            return (f"{group} {size}",)


def _facts(ledger: Ledger, pages: dict[str, str]) -> None:
    for families, key, page, pattern in FACTS:
        for family in families:
            compare_fact(ledger, [family], key, stated(pages[page or family], pattern))
    for key, pattern in (("oil_speed_gain", r"(\d+)% for cont"), ("oil_speed_gain_intermittent", r"(\d+)% for inter")):
        compare_fact(ledger, ["fg"], key, (100 + stated(pages["fg"], pattern)) / 100)
        # The gain is printed for followers without seals, so with shields there is none.
        compare_option(ledger, "fg", "EEM", key, 1)
    lengths = grid(pages["rails"], 0, head_rows=1)
    for span, tolerance in zip(lengths.head[0][1:], lengths.body[0][1:], strict=True):
        shortest = stated(span, r"≥ (\d+)")
        compare_fact(ledger, RAILS, f"length_tolerance_{shortest}", stated(tolerance, r"± (.+)"))


def _options(ledger: Ledger, pages: dict[str, str]) -> None:
    for family in ("rku", "fku", "rkul", "pk", "fk"):
        for key in ("max_temperature", "peak_temperature"):
            compare_option(ledger, family, "V", key, stated(pages[family], r"up to (\d+)°C \(suffix V"))
        barred = re.findall(r"not available for (?:dimension )?(\w+ \d+(?: C)?)", pages[family])
        ledger.compare("parts barred from an option", _choice(family, "seals", "V", "not_for"), barred)
    square = [row[0] for row in grid(pages["gp"], 0).body if "²⁾" in row]
    ledger.compare("parts barred from an option", _choice("gp", "holes", "SB", "not_for"), square)


def _choice(family: str, segment: str, text: str, key: str) -> tuple[str, ...]:
    return family, "code", "segments", segment, "choices", text, key


def _page_numbers(ledger: Ledger, family: str, index: str) -> None:
    for address in ledger.find(family, "page"):
        page = stated(index, rf"(?m)^\w.* {ledger.families[family]['name']}\b\D*(\d+)$")
        ledger.compare("page numbers", address, page)
