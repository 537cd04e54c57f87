"""Markup, lines and flat drawings that know no part."""
