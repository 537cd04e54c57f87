"""Rules that every table is complete and that each figure is given once, whatever the kind of family."""

from collections.abc import Iterator

from calc_core.catalogue.parts import Json
from calc_core.publishing.files import FamilyFile, is_number
from calc_core.publishing.problem import Problem, repeated, shown, suggestion

SIGNED_UNITS = frozenset({"°C"})
# An offset on a drawing can be nought. The lengths that a calculation reads are held above it by their kind.
UNITS_WITH_ZERO = frozenset({"mm", "deg", None})


def table_problems(family: FamilyFile) -> Iterator[Problem]:
    yield from _key_problems(family)
    for table in family.data["tables"]:
        yield from _row_problems(family, table)
        yield from _cell_problems(family, table)
    listed = {row["part"] for table in family.data["tables"] for row in table["rows"]}
    for designation in family.designations:
        if designation not in listed:
            yield family.problem("the part has no row in any table", designation)
    yield from _value_problems(family)


def _key_problems(family: FamilyFile) -> Iterator[Problem]:
    for key in repeated(fact["key"] for fact in family.data["facts"]):
        yield family.problem("two facts have this key", column=key)
    given: dict[tuple[str, str], str] = {}
    for table in family.data["tables"]:
        keys = [column["key"] for column in table["columns"]]
        for key in repeated(["part", *keys]):
            yield family.problem(f"table {shown(table['id'])} already has this key", column=key)
        for key in keys:
            if key in family.facts:
                yield family.problem("a key is a fact or a column, never both", column=key)
            for row in table["rows"]:
                first = given.setdefault((row["part"], key), table["id"])
                if first != table["id"]:
                    yield family.problem(f"given in both {shown(first)} and {shown(table['id'])}", row["part"], key)


def _row_problems(family: FamilyFile, table: Json) -> Iterator[Problem]:
    parts = [row["part"] for row in table["rows"]]
    for part in repeated(parts):
        yield family.problem(f"the part has two rows in table {shown(table['id'])}", part)
    for part in parts:
        if part not in family.designations:
            fault = f"table {shown(table['id'])} has a row for it, but it is not among the family's parts"
            yield family.problem(fault + suggestion(part, family.designations), part)


def _cell_problems(family: FamilyFile, table: Json, naming: str = "part") -> Iterator[Problem]:
    keys = [column["key"] for column in table["columns"]]
    for row in table["rows"]:
        for key in keys:
            if key not in row:
                yield family.problem("the cell is missing; write null if it is not published", row[naming], key)
        for key in sorted(row.keys() - {naming, *keys}):
            fault = f"table {shown(table['id'])} has no such column{suggestion(key, keys)}"
            yield family.problem(fault, row[naming], key)


def _value_problems(family: FamilyFile) -> Iterator[Problem]:
    units: dict[str, str | None] = {}
    for heading in family.headings:
        if units.setdefault(heading["key"], heading.get("unit")) != heading.get("unit"):
            yield family.problem("the key has different units in different tables", column=heading["key"])
    filtered = {heading["key"] for heading in family.headings if "filter" in heading}
    for owner, key, value in family.values():
        unit = units.get(key)
        if isinstance(value, str) and (unit or key in filtered):
            yield family.problem(f"must be a number or null, not the text {shown(value)}", owner, key)
        elif is_number(value) and not _has_possible_sign(value, unit):
            yield family.problem(f"must be positive, not {shown(value)}", owner, key)


def _has_possible_sign(value: float, unit: str | None) -> bool:
    return value > 0 or unit in SIGNED_UNITS or (value == 0 and unit in UNITS_WITH_ZERO)


def reference_table_problems(family: FamilyFile) -> Iterator[Problem]:
    for table in family.references:
        keys = [column["key"] for column in table["columns"]]
        for name in (*repeated(["name", *keys]), *repeated(row["name"] for row in table["rows"])):
            yield family.problem(f"{shown(name)} is in the table twice", column=table["id"])
        yield from _cell_problems(family, table, "name")


def combination_problems(family: FamilyFile) -> Iterator[Problem]:
    for table in family.combinations:
        yield from _row_problems(family, table)
        keys = [column["key"] for column in table["columns"]]
        for key in repeated(keys):
            yield family.problem("two columns have this key", column=f"{table['id']}/{key}")
        for other in repeated(other for column in table["columns"] for other in column["parts"]):
            yield family.problem(f"{other} is in two columns", column=table["id"])
        for row in table["rows"]:
            for key, cell in row["cells"].items():
                fault = _combination_fault(table, cell) if key in keys else "there is no such column"
                if fault:
                    yield family.problem(fault, row["part"], f"{table['id']}/{key}")


def _combination_fault(table: Json, cell: float | bool | None) -> str:
    if cell is None or (is_number(cell) and cell > 0 if "value" in table else cell is True):
        return ""
    wanted = "a positive number" if "value" in table else "true"
    return f"must be {wanted} or null, not {shown(cell)}; leave out a pairing that is not suggested"
