"""Servo and stepper motors, with the gearbox, the coupling and the brake that go with them."""

from calc_core.catalogue.kinds import Kind

KINDS = (Kind("motor", own_ratings=True),)
CALCULATORS = ("motor",)
