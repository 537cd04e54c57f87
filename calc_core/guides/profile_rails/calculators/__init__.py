"""The calculators for profile rails."""
