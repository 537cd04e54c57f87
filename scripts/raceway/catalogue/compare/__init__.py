"""Comparing the catalogue with the text of the makers' publications, which is not part of Raceway."""
