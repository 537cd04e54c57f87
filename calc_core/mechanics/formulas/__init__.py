"""Formulas: small functions shaped like the printed equations, here those that no technology owns.

Arguments are the printed symbols, in standard units unless a docstring says otherwise; angles are in degrees.
"""
