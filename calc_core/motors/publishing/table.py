"""A spreadsheet of motors."""

from calc_core.publishing.columns import COLDEST, HOTTEST, MASS_COLUMN, OPTIONS_COLUMN, SPEED_LIMIT, Column, size_column
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record

_SERVO, _STEPPER = "Of a servo", "Of a stepper"


def _curve(key: str, label: str, whose: str, also: str) -> Column:
    return Column(key, label, also=also, help=f"{whose}. Points such as 100: 0.42; 600: 0.35", curve=("rpm", "N·m"))


class _MotorTable(FamilyTable):
    def adjective(self, record: Record) -> str:
        return f"{record['motor_type']} "


MOTOR_TABLE = _MotorTable(
    order=40,
    figures=(
        Column(
            "motor_type",
            "Type of motor",
            help="Needed: servo or stepper",
            words={"servo": "servo, servo motor", "stepper": "stepper, stepper motor, stepping motor"},
            of_family=True,
        ),
        Column("rated_power", "Rated power", "W", "P_N", "rated output", _SERVO, filter="min"),
        Column("rated_torque", "Rated torque", "N·m", "T_N", help=_SERVO, filter="min"),
        Column("peak_torque", "Peak torque", "N·m", "T_max", "maximum torque", _SERVO, filter="min"),
        Column("rated_speed", "Rated speed", "rpm", "n_N", help=_SERVO),
        SPEED_LIMIT,
        Column("holding_torque", "Holding torque", "N·m", "T_H", help=_STEPPER, filter="min"),
        Column("step_angle", "Step angle", "deg", help=_STEPPER),
        Column("rated_current", "Rated current", "A", also="current a phase, phase current", help=_STEPPER),
        Column("inertia", "Rotor inertia", "kg·m²", "J_M"),
        Column("braked_inertia", "Inertia with a brake", "kg·m²"),
        Column("max_inertia_ratio", "Highest inertia ratio", ""),
        _curve("pull_out_curve", "Pull-out curve", _STEPPER, "pull-out torque"),
        _curve("peak_curve", "Peak curve", _SERVO, "peak torque curve"),
        _curve("continuous_curve", "Continuous curve", _SERVO, "continuous torque curve"),
        Column("curve_supply", "Supply of the curve", "V", also="supply voltage", help="Needed with a pull-out curve"),
        Column("curve_current", "Current of the curve", "A", help="Needed with a pull-out curve"),
        Column("shaft_diameter", "Shaft diameter", "mm", "d"),
        MASS_COLUMN,
        COLDEST,
        HOTTEST,
    ),
    ordering=(OPTIONS_COLUMN,),
    outline=(size_column("flange", "Flange width", symbol="W"), size_column("length", "Body length", symbol="L")),
    drawings=(("stepper-motor", Drawn("flange length")),),
    name_help="Its designation, such as XM 57-76",
    is_rated=True,
)
