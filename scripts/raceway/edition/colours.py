"""An edition's colours as a style sheet, kept readable whatever they are."""

from calc_core.catalogue.parts import Json

LEAST_CONTRAST = 4.5  # What WCAG asks of ordinary text.
# In each mode, the ground that a link is hardest to read on: --rw-tint in theme.css.
_GROUNDS = {"default": "#d6e6f8", "slate": "#23405f"}


def style_sheet(settings: Json) -> str:
    rules = []
    if colour := settings.get("colour"):
        ink = max(("#ffffff", "#000000"), key=lambda each: contrast(each, colour))
        header = f"--md-primary-fg-color: {colour}; --md-primary-bg-color: {ink}; --md-primary-bg-color--light: {ink};"
        rules.append(f"body[data-md-color-scheme][data-md-color-primary] {{ {header} }}")
    if link := settings.get("link_colour", colour):
        light, dark = (f"--rw-link: {readable(link, ground)};" for ground in _GROUNDS.values())
        rules.append(f"body[data-md-color-scheme] {{ {light} }}")
        rules.append(f'@media screen {{ body[data-md-color-scheme="slate"] {{ {dark} }} }}')
    return "".join(f"{rule}\n" for rule in rules)


def _channels(colour: str) -> list[int]:
    return list(bytes.fromhex(colour[1:]))


def contrast(one: str, other: str) -> float:
    """WCAG's ratio, from 1 to 21."""

    def luminance(colour: str) -> float:
        linear = (c / 3294.6 if c <= 10 else ((c / 255 + 0.055) / 1.055) ** 2.4 for c in _channels(colour))
        return float(sum(weight * part for weight, part in zip((0.2126, 0.7152, 0.0722), linear, strict=True)))

    dark, light = sorted(map(luminance, (one, other)))
    return (light + 0.05) / (dark + 0.05)


def readable(colour: str, ground: str) -> str:
    """The colour, darkened on a light ground or lightened on a dark one until it can be read there."""
    towards = 0 if contrast(ground, "#000000") > contrast(ground, "#ffffff") else 255
    shades = ("#" + bytes(round(c + (towards - c) * step / 50) for c in _channels(colour)).hex() for step in range(51))
    return next(shade for shade in shades if contrast(shade, ground) >= LEAST_CONTRAST)
