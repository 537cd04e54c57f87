"""Stock numbers, prices and lead times, from a table as an ERP system exports it to ``offers.json``."""
