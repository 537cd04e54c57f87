"""The columns that each kind of table can have. A figure's key and unit are the catalogue's."""

from collections.abc import Sequence
from dataclasses import replace

from calc_core.publishing.columns import PART, Column
from raceway.kinds import KINDS, RATED, TABLES

PRICES, RATINGS = "prices", "ratings"


PART_NAMES = "part, code, order code, designation, part number, part no, product, product code, model, type"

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


ABOUT = (
    Column("family", "Family", help="Only if not the designation's first letters"),
    Column("title", "Title", help="Of its page"),
    Column("description", "Description"),
    Column("section", "Section", help="In the navigation"),
)


def family_columns(kind: str) -> tuple[Column, ...]:
    """The first heading names the kind."""
    noun, table = kind.replace("-", " "), TABLES[kind]
    name = Column(PART, noun.capitalize(), also=f"{noun} designation, new {noun}", help=table.name_help)
    return (name, SUPPLIER, *table.figures, *table.ordering, *table.outline, *ABOUT)


def figure_columns(kind: str) -> Sequence[Column]:
    return TABLES[kind].figures if kind in TABLES else ()


def rating_columns() -> tuple[Column, ...]:
    """One table may hold parts of several kinds, which may give one label different keys, or one key two labels."""
    figures: dict[str, Column] = {}
    for kind in RATED:
        for column in figure_columns(kind):
            if column.key in KINDS[kind].rules.keys and (column.is_figure or column.key == "form"):
                is_taken = any(each.key == column.key for each in figures.values())
                figures.setdefault(column.label, replace(column, key=f"{column.key}@{kind}") if is_taken else column)
    return (Column(PART, "Part", also=PART_NAMES), SUPPLIER, *figures.values(), REMARK)


PRICE_COLUMNS: tuple[Column, ...] = (Column(PART, "Code", also=PART_NAMES), REMARK, *OFFER)
