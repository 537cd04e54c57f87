"""Write an edition's folder. Every price and figure that the tests put into one is made up."""

import json

SUPPLIER = {"id": "acme", "maker": "Acme", "title": "Made-up figures", "short": "Acme tables"}


def figure(part, key, value, unit="N", **more):
    return {"part": part, "key": key, "value": value, "unit": unit, "source": "acme", **more}


def write_edition(folder, *, figures=(), offers=(), supplier=SUPPLIER, **settings):
    folder.mkdir(exist_ok=True)
    settings = {"format": 1, "name": "Acme", "currency": "EUR", **settings}
    lines = (f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in settings.items())
    (folder / "edition.toml").write_text("".join(lines), encoding="utf-8")
    for name, entries in {"sources": [supplier], "figures": figures, "offers": offers}.items():
        (folder / f"{name}.json").write_text(json.dumps({"format": 1, name: list(entries)}), encoding="utf-8")
    return folder
