"""A small package that the runtime's tests pack in place of calc_core."""
