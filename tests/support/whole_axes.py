"""Seeded duties of whole axes, from a print head to a heavy lift."""

from support.duties import SEED, Dice


def whole_axes(count):
    dice = Dice(f"{SEED} whole axes")
    return [_whole_axis(dice) for _ in range(count)]


def _whole_axis(dice):
    mass, stroke, speed, acceleration = (
        dice.size(0.5, 400),
        dice.size(150, 3000),
        dice.size(0.03, 2.5),
        dice.size(0.5, 20),
    )
    rate = float(f"{dice.uniform(0.1, 0.8) * 30 / (stroke / 1000 / speed + speed / acceleration):.3g}")
    size = round(60 * mass**0.33 + 40)
    payload = [{"mass": dice.size(0.2, 1) * mass, "z": size / 4, "on": dice.choice(["out", "back"])}]
    push = {"fx": dice.choice([-1, 1]) * dice.size(1, 10) * mass, "on": dice.choice(["both", "out"])}
    slope = {"mounting": "inclined", "incline": dice.choice([-40, 15, 60])}
    return {
        "drive": "any",
        "wheelbase": size,
        "track": size,
        "masses": [{"mass": mass, "z": size / 3}, *(payload if dice.random() < 0.3 else ())],
        "stroke": stroke,
        "speed": speed,
        "acceleration": acceleration,
        **dice.choice([{}, {"mounting": "wall"}, {"mounting": "vertical"}, slope]),
        **dice.some(0.8, cycles_per_minute=rate),
        **dice.some(0.5, required_hours=dice.size(2000, 30_000)),
        **dice.some(0.15, forces=[push], drag=mass / 2, accuracy=dice.size(0.1, 2), shock="heavy", dirty=True),
        **dice.some(
            0.1, deceleration=2 * acceleration, required_safety=dice.size(1.2, 4), temperature=dice.randint(0, 70)
        ),
    }
