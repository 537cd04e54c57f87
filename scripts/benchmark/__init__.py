"""The measurements behind ``scripts/bench``. They are not part of the installed package."""
