"""Made-up applications that ask for a guide alone."""


def _duty(*figures):
    names = ("stroke", "speed", "acceleration", "cycles_per_minute", "hours_per_year", "required_years")
    return dict(zip(names, figures, strict=True))


EXAMPLES = {
    "Lift": {
        "mounting": "vertical",
        "wheelbase": 400,
        "track": 300,
        "masses": [{"mass": 300, "z": 350, "name": "Load"}],
        **_duty(2000, 0.5, 1, 3, 4000, 10),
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
    "Sliding door": {
        "mounting": "wall",
        "wheelbase": 800,
        "track": 150,
        "masses": [{"mass": 60, "y": -900, "z": 20, "name": "Door"}],
        **_duty(1200, 0.5, 1, 1, 4000, 15),
    },
    "Transfer unit": {
        "mounting": "horizontal",
        "wheelbase": 250,
        "track": 200,
        "masses": [
            {"mass": 8, "z": 30, "name": "Carriage"},
            {"mass": 15, "y": 40, "z": 120, "on": "out", "name": "Box"},
        ],
        **_duty(600, 0.4, 2, 4, 2000, 5),
    },
}
