"""The terms in which a technology says how its families are checked, drawn, shown and imported.

Only the build and the commands need them, so nothing of this name goes to the browser.
"""
