"""Checking a catalogue folder, and laying its files out."""

from calc_core.publishing.problem import Problem
from raceway.catalogue.check import check_catalogue
from raceway.catalogue.layout import format_catalogue

__all__ = ["Problem", "check_catalogue", "format_catalogue"]
