"""Shipped families, passed off as a supplier's."""

import copy

from calc_core.loading import catalogue_of, shipped_catalogue

SUPPLIER = {"id": "acme", "maker": "Acme", "title": "Our own table", "short": "Acme table"}


def supplied(family_id, *, drawing=False, without=(), maker="Acme", labels=None, **lengths):
    """A catalogue in which a family is a supplier's: less some columns, with lengths in mm added or changed."""
    document = copy.deepcopy(dict(shipped_catalogue().document))
    family = next(each for each in document["families"] if each["id"] == family_id)
    if not drawing:
        del family["drawing"]
    for each in (*family["tables"], *family["facts"]):
        each["source"] = "acme"
    for table in family["tables"]:
        table["columns"] = [each for each in table["columns"] if each["key"] not in (*without, *lengths)]
    for key, value in lengths.items():
        family["facts"].append({"key": key, "label": key, "unit": "mm", "value": value, "source": "acme"})
    for each in (*family["facts"], *(column for table in family["tables"] for column in table["columns"])):
        each["label"] = (labels or {}).get(each["key"], each["label"])
    if "combinations" in without:
        del family["combinations"]
    document["sources"].append({**SUPPLIER, "maker": maker})
    return catalogue_of({**document, "edition": {"sources": ["acme"]}})
