"""An edition's name, logo and colours, as settings of the theme and files of the site."""

from dataclasses import dataclass
from html import escape

from raceway.edition import Opened
from raceway.edition.colours import style_sheet
from raceway.runtime.cache import digest


@dataclass(frozen=True)
class Branding:
    """The texts are HTML, since Material's templates escape nothing."""

    name: str
    footer: str
    logo: str | None  # Its address.
    style: str
    files: dict[str, bytes]


def branding(opened: Opened) -> Branding:
    edition, files, logo = opened.catalogue.edition, {}, None
    if opened.logo:
        content = opened.logo.read_bytes()
        logo = f"assets/images/logo-{digest(content)}{opened.logo.suffix.lower()}"
        files[logo] = content
    contact = edition.contact and f'<a href="mailto:{escape(edition.contact)}">{escape(edition.contact)}</a>'
    footer = " · ".join(filter(None, (escape(edition.name), escape(edition.address), contact)))
    return Branding(escape(edition.name), footer, logo, style_sheet(opened.settings), files)
