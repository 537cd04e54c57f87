"""A spreadsheet of shafting, with a row for each steel."""

from collections.abc import Sequence

from calc_core.catalogue.codes.sizes import read_size
from calc_core.publishing.columns import PART, YES_NO, Column
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, RowError, SegmentData, choice_for

_SHAFT_SIZES = (Column("range", "Diameters"), Column("listed_mm", "Metric sizes"), Column("listed_in", "Inch sizes"))


class _ShaftTable(FamilyTable):
    def part_codes(self, records: Sequence[Record], sizes: Sequence[str]) -> list[dict[str, str]]:
        for record, size in zip(records, sizes, strict=True):
            if size[0].isdigit():
                raise RowError(record, PART, "A row is one steel, such as XY CF53, with its sizes under “Diameters”.")
        return super().part_codes(records, sizes)

    def ordered_by(self, records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        diameter = {"words": ["diameter", "dia", "Ø"], "example": records[0]["diameters"][0]}
        diameter |= {"ranges": ["range"], "listed": ["listed_mm", "listed_in"]}
        drilling = _drilling(records)
        return " shaft, diameter {diameter}, length {length}" + (", {drilling}" if drilling else ""), [
            {"name": "diameter", "label": "Diameter", "measure": diameter},
            {"name": "length", "label": "Length", "measure": {"words": ["length", "long"], "example": "1000 mm"}},
            *drilling,
        ]

    def converted(self, record: Record) -> tuple[Record, str]:
        sizes = sorted(map(read_size, record["diameters"]), key=lambda size: size.mm)
        by_unit = {unit: [size.text.split()[0] for size in sizes if size.unit.symbol == unit] for unit in ("mm", "in")}
        texts = {f"listed_{unit}": f"{', '.join(each)} {unit}" for unit, each in by_unit.items() if each}
        if not sizes[0].equals(sizes[-1]):
            ends = (
                (sizes[0].text.split()[0], sizes[-1].text)
                if len(texts) == 1
                else (f"{sizes[0].mm:g}", f"{sizes[-1].mm:g} mm")
            )
            texts["range"] = " to ".join(ends)
        return record | texts, ""

    def size_columns(self, _records: Sequence[Record]) -> Sequence[Column]:
        return _SHAFT_SIZES


def _drilling(records: Sequence[Record]) -> list[SegmentData]:
    owners = [record[PART] for record in records if record.get("drilled") == "yes"]
    choices = [
        {"text": "undrilled", "meaning": "No holes"},
        choice_for("drilled", "Holes for a support rail", owners, records),
    ]
    return [{"name": "drilling", "label": "Drilling", "implied": True, "choices": choices}] if owners else []


SHAFT_TABLE = _ShaftTable(
    order=5,
    figures=(
        Column("min_hardness", "Least hardness", "HRC", also="minimum hardness"),
        Column("max_hardness", "Greatest hardness", "HRC", also="maximum hardness"),
    ),
    ordering=(
        Column("diameters", "Diameters", "mm", also="diameter", help="Needed: 12; 16; 3/4 in", is_list=True),
        Column("rust_resistant", "Rust resistant", help="yes or no", words=YES_NO),
        Column("drilled", "Drilled", help="yes if it can be had with holes for a support rail", words=YES_NO),
    ),
    drawings=(("shaft", Drawn("min_hardness max_hardness")),),
    needed=("diameters",),
    name_help="Its prefix and steel, such as XY CF53",
    is_description=True,
    size_label="Steel",
)
