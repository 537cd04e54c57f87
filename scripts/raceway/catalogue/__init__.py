"""Checking a catalogue folder, and laying its files out."""

from raceway.catalogue.check import check_catalogue
from raceway.catalogue.layout import format_catalogue
from raceway.catalogue.problem import Problem

__all__ = ["Problem", "check_catalogue", "format_catalogue"]
