"""The columns that each kind of table can have. A figure's key and unit are the catalogue's."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from raceway.catalogue.kinds import KINDS

PRICES, RATINGS = "prices", "ratings"
PART = "part"


@dataclass(frozen=True)
class Column:
    key: str
    label: str
    unit: str | None = None  # None for text, and empty for a pure number.
    symbol: str = ""
    also: str = ""  # Other headings, with commas between.
    help: str = ""
    words: Mapping[str, str] = field(default_factory=dict)  # Each value, with its spellings; the first is shown.

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label


PART_NAMES = "part, code, order code, designation, part number, part no, product, product code, model, type"
_YES_NO = {"yes": "yes, y, true, x, 1", "no": "no, n, false, 0"}

PER = Column(
    "per",
    "Per",
    also="price per, price unit, unit, uom, unit of measure",
    help="piece or metre",
    words={"piece": "piece, pieces, pc, pcs, each, ea, 1", "metre": "metre, metres, meter, meters, m"},
)
OFFER = (
    Column("stock", "Stock number", also="stock no, stock code, sku, article number, article no, item number, item no"),
    Column("price", "Price", also="unit price, net price, list price, sales price, selling price"),
    PER,
    Column("lead_time", "Lead time", also="delivery, delivery time", help="In words, such as: 2 weeks"),
    Column("currency", "Currency"),
)
SUPPLIER = Column("supplier", "Supplier", also="source, supplied by", help="Who states the figures")
REMARK = Column("remark", "Remark", also="remarks, note, notes, comment, comments, description")

_MASS = Column("mass", "Mass", "kg", also="weight")
_COLDEST = Column("min_temperature", "Lowest temperature", "°C", also="minimum temperature")
_HOTTEST = Column("max_temperature", "Highest temperature", "°C", also="maximum temperature")
_TRAVEL = Column("rating_travel", "Rating travel", "km", help="Needed: the travel that the dynamic load is for")
_RPM = Column("speed_limit", "Speed limit", "rpm", "n_max", "limiting speed, max rpm", "With grease")


def _size(key: str, label: str, hint: str = "", symbol: str = "") -> Column:
    return Column(key, label, "mm", symbol or key, help=hint)


FIGURES: dict[str, tuple[Column, ...]] = {
    "roller": (
        Column(
            "profile",
            "Profile",
            also="running surface",
            help="Needed: V groove, floating or flat",
            words={"v": "V groove, v", "floating": "Floating, floating v, v floating", "flat": "Flat, crowned"},
        ),
        Column(
            "rolling_element",
            "Rolling element",
            also="bearing",
            help="Needed: ball, roller, or combined needle (separate radial and axial bearings)",
            words={
                "ball": "Ball, balls",
                "roller": "Roller, rollers, tapered roller, tapered rollers, needle roller, needle rollers",
                "needle": "Combined needle",
            },
        ),
        Column("contact_angle", "Contact angle", "deg", "α", "pressure angle", "Needed unless flat: half the groove's"),
        Column("diameter", "Outside diameter", "mm", "D_e", "outer diameter"),
        Column("dynamic_load", "Dynamic load", "N", "C_w", "dynamic load rating"),
        _TRAVEL,
        Column("dynamic_load_revolutions", "Dynamic load for a million turns", "N", "C_w1", help="If so rated"),
        Column("axial_dynamic_load", "Axial dynamic load", "N", "C_wa", help="Combined needle only"),
        Column("radial_limit", "Radial limit load", "N", "F_r", help="In motion"),
        Column("axial_limit", "Axial limit load", "N", "F_a", help="V groove only"),
        Column("static_limit", "Static limit load", "N", "F_o"),
        Column("x_factor", "Radial load factor", "", "X", help="X. V groove only"),
        Column("y_factor", "Axial load factor", "", "Y", help="Y. V groove only"),
        Column("contact_offset", "Contact offset", "mm", "l_h", help="Rolbloc only"),
        Column("max_speed", "Highest speed", "m/s", also="maximum speed"),
        Column("advised_speed", "Highest speed on advice", "m/s", help="If the maker is asked"),
        _RPM,
        Column("oil_speed_gain", "Speed factor with oil", "", help="1.3 for 30 % faster"),
        Column("oil_speed_gain_intermittent", "Intermittent speed factor with oil", ""),
        _COLDEST,
        _HOTTEST,
        Column("peak_temperature", "Peak temperature", "°C", help="For a short time"),
        Column("tightening_torque", "Tightening torque", "N·m"),
        _MASS,
    ),
    "rail": (
        Column("profile", "Profile", help="Needed: V or flat", words={"v": "V, v rail", "flat": "Flat"}),
        _size("hole_pitch", "Hole pitch", "Needed", "l"),
        _size("end_distance", "End to first hole", "Needed", "l_1"),
        Column("max_length", "Longest piece", "mm", also="maximum length", help="Needed"),
        _size("hole_diameter", "Hole diameter", symbol="D"),
        _size("counterbore_diameter", "Counterbore diameter", symbol="G"),
        _size("counterbore_depth", "Counterbore depth", symbol="g"),
        Column("mass_per_metre", "Mass per metre", "kg/m", also="mass per meter, mass, weight"),
        Column("hardness", "Hardness", "HRC"),
        Column("straightness", "Straightness", "mm/m"),
        Column("hole_position_tolerance", "Hole position tolerance", "mm"),
        _COLDEST,
        _HOTTEST,
    ),
    "lubricator": (_MASS,),
    "pin": (_MASS,),
    "drive-nut": (
        _size("shaft_diameter", "Shaft diameter", "Needed", "d"),
        Column("rated_thrust", "Rated thrust", "N", "F_RS", "thrust, side thrust"),
        Column("idling_torque", "Idling torque", "N·m", "M_o", "idle torque"),
        replace(_RPM, help=""),
        Column("ring_rating", "Ring rating", "N", "C", help="For a million turns"),
        Column("ring_load_factor", "Ring load factor", "", help="Ring load per unit of thrust"),
        _MASS,
        _COLDEST,
        _HOTTEST,
    ),
    "shaft": (
        Column("min_hardness", "Least hardness", "HRC", also="minimum hardness"),
        Column("max_hardness", "Greatest hardness", "HRC", also="maximum hardness"),
    ),
    "bushing": (
        _size("bore", "Bore", symbol="d"),
        Column("form", "Form", help="closed or open", words={"closed": "Closed", "open": "Open"}),
        Column("dynamic_load", "Dynamic load", "N", "C", "normal rating, dynamic load rating", "Over one ball row"),
        _TRAVEL,
        Column("maximum_load", "Maximum load", "N", "C_max", "maximum rating", "Between two ball rows"),
        Column("shared_load_factor", "Two-row factor", "", help="On the dynamic load, between two rows"),
        Column("static_load", "Static load", "N", "C_0", "static load rating"),
        Column("outside_diameter", "Outside diameter", "mm", "D", "outer diameter"),
        _size("length", "Length", symbol="L"),
        Column("ball_rows", "Ball rows", ""),
        Column("misalignment_limit", "Misalignment allowed", "deg"),
        _HOTTEST,
    ),
}

# Makers use the same letters for different sizes, so a drawing takes only columns that are headed in words.
OUTLINES: dict[str, tuple[Column, ...]] = {
    "roller": (
        _size("A", "Ring width"),
        _size("B", "Body width", "Overall, but without a stud"),
        _size("M", "Shoulder diameter"),
        _size("m", "Face to track centre", "From the mounting face. If floating, the most"),
        _size("m_min", "Least face to track centre", "Floating only"),
        _size("T", "Axis to groove point", "To where the flanks would meet"),
        _size("C", "Track width", "Flat only"),
        _size("D_i", "Bore", "Without a stud"),
        _size("d1", "Stud diameter", symbol="d_1"),
        _size("I1", "Stud seat length", "The part without thread", "I_1"),
        Column("d", "Thread", symbol="d", help="Such as M20 × 1.5"),
        _size("L", "Overall length", "With the stud"),
    ),
    "rail": (
        _size("width", "Width", "Across the face that is screwed down", "S"),
        _size("height", "Height", "Along the screws", "h"),
        _size("H", "Base to the point of a 90° V", "Where the flanks would meet"),
        _size("b", "Slot width"),
        _size("c", "Slot depth"),
    ),
    "pin": (
        _size("D", "Head diameter", "In the rail's slot"),
        _size("d", "Shank diameter"),
        _size("P", "Shank length"),
        _size("L", "Overall length"),
    ),
}

ABOUT = (
    Column("family", "Family", help="Only if not the designation's first letters"),
    Column("title", "Title", help="Of its page"),
    Column("description", "Description"),
    Column("section", "Section", help="In the navigation"),
)
_OPTIONS = Column("options", "Options", also="suffixes", help="NX = Stainless; RS = Seals | ZZ = Shields")


def _fits(what: str, hint: str = "") -> Column:
    return Column("fits", f"Fits {what}", also=f"fits, {what}", help=f"{hint}Designations, with ; between")


_ORDERING: dict[str, tuple[Column, ...]] = {
    "roller": (_fits("rails"), Column("eccentric", "Eccentric form", help="Its designation"), _OPTIONS),
    "rail": (_fits("rollers"), replace(_OPTIONS, help="SB = Standard holes; NF = No holes; NW = Nickel plated")),
    "lubricator": (_fits("rollers", "Needed. "), _OPTIONS),
    "pin": (_fits("rails", "Needed. "), _OPTIONS),
    "drive-nut": (
        Column("pitches", "Pitches", "mm", also="pitch", help="Needed: the standard one first, with ; between"),
        Column(
            "hand", "Hand", help="Needed: right, left or both", words={"R": "right, r", "L": "left, l", "RL": "both"}
        ),
        _OPTIONS,
    ),
    "shaft": (
        Column("diameters", "Diameters", "mm", also="diameter", help="Needed: 12; 16; 3/4 in"),
        Column("rust_resistant", "Rust resistant", help="yes or no", words=_YES_NO),
        Column("drilled", "Drilled", help="yes if it can be had with holes for a support rail", words=_YES_NO),
    ),
    "bushing": (replace(_OPTIONS, help="UU = Seals"),),
}
LISTS = ("pitches", "diameters")


def family_columns(kind: str) -> tuple[Column, ...]:
    """The first heading names the kind."""
    noun = kind.replace("-", " ")
    advice = "Its prefix and steel, such as XY CF53" if kind == "shaft" else "Its designation, such as XY 52"
    name = Column(PART, noun.capitalize(), also=f"{noun} designation, new {noun}", help=advice)
    return (name, SUPPLIER, *FIGURES[kind], *_ORDERING[kind], *OUTLINES.get(kind, ()), *ABOUT)


def rating_columns() -> tuple[Column, ...]:
    """One table may hold parts of several kinds. An outside diameter has another key on a roller."""
    figures: dict[str, Column] = {}
    for kind in ("drive-nut", "bushing", "roller"):
        for column in FIGURES[kind]:
            if column.key in KINDS[kind].keys and (column.unit is not None or column.key == "form"):
                figures.setdefault(column.label, column)
    return (Column(PART, "Part", also=PART_NAMES), SUPPLIER, *figures.values(), REMARK)


PRICE_COLUMNS: tuple[Column, ...] = (Column(PART, "Code", also=PART_NAMES), REMARK, *OFFER)
