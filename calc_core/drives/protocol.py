"""What the axis asks of a drive, beyond what it asks of any technology. A drive's ``selection`` has a ``DRIVE``."""

from collections.abc import Sequence
from dataclasses import KW_ONLY

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import Choice
from calc_core.quantities.records import entity
from calc_core.trials.protocol import C, O, Technology


@entity
class Drive(Technology[C, O]):
    _: KW_ONLY
    output: Output  # The axis's output that lists its trials. The label heads their table.
    noun: str  # Heads the column of names.
    columns: Sequence[Choice | Output]  # Inputs and outputs of its calculator, to show for each.
    demand: Output  # What the axis needs of any of them. Its label completes "The axis needs a".
