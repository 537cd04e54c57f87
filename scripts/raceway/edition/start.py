"""Write the folder that an edition starts from."""

import json
import textwrap
from pathlib import Path

from calc_core.loading import shipped_catalogue
from calc_core.quantities.display import printable
from raceway.edition.settings import FORMAT, SETTINGS
from raceway.errors import CommandError

_TEXT = """\
# Your edition of Raceway. Keep this folder apart from Raceway's own files, and an upgrade leaves it as it is.
# Change the text between the quotation marks. What you leave empty is not used.
format = {format}

name = {name}

# A picture in this folder: SVG, PNG, JPEG, WebP or GIF, such as "logo.png".
# It stands on the header's colour, so a dark logo needs a light colour, such as "#ffffff".
logo = ""

# The header's colour. Links take it too, unless you give them their own; they are shaded until they can be read.
colour = "#16324f"
link_colour = ""

# Requests for quotation go to this e-mail address. It stands at the foot of every page, with your postal address.
contact = ""
address = ""

# "metric" or "inch", until a visitor chooses.
units = "metric"

# For the prices that you import. The note stands wherever they do, such as "Net prices, without carriage."
currency = "EUR"
price_note = ""

# To show only some families, take the # from the lines below and delete the others. Your own are always shown.
# families = [
{families}
# ]
"""


def start_edition(folder: Path, name: str) -> Path:
    """Return the settings file. A folder that has one is left alone."""
    file = folder / SETTINGS
    if file.exists():
        raise CommandError(f"{file} exists already, and is left as it is.")
    families = shipped_catalogue().families.values()
    lines = "\n".join(f"{json.dumps(family.id) + ',':<22} # {family.data['title']}" for family in families)
    written = json.dumps(printable(name).strip()[:100] or "Our catalogue", ensure_ascii=False)
    folder.mkdir(parents=True, exist_ok=True)
    text = _TEXT.format(format=FORMAT, name=written, families=textwrap.indent(lines, "#   "))
    file.write_text(text, encoding="utf-8")
    return file
