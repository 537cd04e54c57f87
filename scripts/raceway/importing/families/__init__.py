"""Whole families from a table with a row for each part."""
