"""Formulas: small functions shaped like the printed equations, in modules by method.

Arguments are the printed symbols, in standard units unless a docstring says otherwise; angles are in degrees.
"""
