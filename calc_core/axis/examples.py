"""Applications to start from. They are made up, and are not the makers' worked examples."""

from typing import Any


def _duty(*figures: float) -> dict[str, float | str]:
    names = ("stroke", "speed", "acceleration", "cycles_per_minute", "hours_per_year", "required_years")
    return {**dict(zip(names, figures, strict=True)), "drive": "any"}


EXAMPLES: dict[str, dict[str, Any]] = {
    "Printer axis": {
        "mounting": "wall",
        "wheelbase": 45,
        "track": 45,
        "masses": [{"mass": 0.6, "z": 25, "name": "Print head"}],
        **_duty(300, 0.2, 3, 10, 2000, 5),
    },
    "Router axis": {
        "mounting": "wall",
        "wheelbase": 160,
        "track": 150,
        "masses": [{"mass": 25, "y": -40, "z": 110, "name": "Z axis and spindle"}],
        "forces": [
            {"fx": fx, "y": -250, "z": 130, "on": way, "name": "Cut"} for fx, way in ((-200, "out"), (200, "back"))
        ],
        **_duty(700, 0.15, 1, 3, 1500, 10),
        "accuracy": 0.25,
        "shock": "light",
    },
    "Lift": {
        "mounting": "vertical",
        "wheelbase": 400,
        "track": 300,
        "masses": [{"mass": 120, "z": 350, "name": "Load"}],
        **_duty(800, 0.2, 1, 1, 2000, 10),
    },
    "Pick-and-place": {
        "mounting": "wall",
        "wheelbase": 150,
        "track": 120,
        "masses": [{"mass": 6, "z": 70, "name": "Head"}, {"mass": 1, "y": -150, "z": 90, "on": "out", "name": "Part"}],
        **_duty(800, 2, 20, 40, 6000, 5),
        "shock": "light",
    },
    "Sliding door": {
        "mounting": "wall",
        "wheelbase": 800,
        "track": 150,
        "masses": [{"mass": 60, "y": -900, "z": 20, "name": "Door"}],
        **_duty(1200, 0.5, 1, 1, 4000, 15),
    },
    "Gantry": {
        "mounting": "wall",
        "wheelbase": 500,
        "track": 400,
        "masses": [
            {"mass": 180, "y": -120, "z": 210, "name": "Z axis"},
            {"mass": 90, "y": -600, "z": 330, "on": "out", "name": "Workpiece"},
        ],
        **_duty(6000, 2, 3, 4, 6000, 10),
        "shock": "light",
    },
}
