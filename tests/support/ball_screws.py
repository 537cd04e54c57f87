"""Seeded inputs for ball screws, and seeded duties of an axis for their part in selection."""

SCREWS = [
    "SFNU01605-4",
    "SFA02510-3.8",
    "R20-10K3-FSCDIN",
    "R32-10K5-FSCDIN",
    "BTK1605-2.6",
    "BLK2020-3.6",
    "FSU2505-4",
]
OWN = {"diameter": 20, "lead": 10, "root_diameter": 16, "nut_length": 50, "dynamic_load": 9000, "static_load": 20_000}


def _motion(dice, fastest):
    stroke, speed, acceleration = dice.size(60, 1500), dice.size(0.02, fastest), dice.size(0.3, 15)
    rate = float(f"{dice.uniform(0.1, 0.9) * 30 / (stroke / 1000 / speed + speed / acceleration):.3g}")
    motion = {"stroke": stroke, "speed": speed, "acceleration": acceleration}
    return motion | dice.some(0.5, cycles_per_minute=rate) | dice.some(0.2, deceleration=3 * acceleration)


def _needs(dice):
    return {
        **dice.some(0.25, required_life=dice.size(100, 20_000), required_hours=dice.size(500, 40_000)),
        **dice.some(0.1, required_years=5, hours_per_year=2000, reliability="99", required_safety=dice.size(1, 30)),
        **dice.some(0.12, temperature=dice.randint(-30, 95), accuracy=dice.size(0.05, 1), corrosive=True, dirty=True),
        **dice.some(0.12, shock=dice.choice(["light", "heavy"]), temperature_rise=dice.randint(0, 20), protected=True),
    }


def screw(dice):
    mass, motion = dice.size(5, 400), _motion(dice, 0.5)
    named = {"screw": dice.choice(SCREWS)}
    span = round(motion["stroke"] * dice.uniform(1, 1.5)) + 60
    return {
        **dice.choice([named, named, named, {"ratings": OWN}]),
        "mass": mass,
        **motion,
        **_needs(dice),
        **dice.some(0.3, incline=dice.choice([20, 90]), friction=0.1, drag=mass, extra_force=10 * mass, span=span),
        **dice.some(0.1, mass_back=2 * mass, force_out=-20 * mass, load_factor=dice.size(1, 4), length=2 * span),
        **dice.some(0.15, ends=dice.choice(["fixed", "simple", "fixed-free"]), support=dice.choice(["BK12", "FK15"])),
        **dice.some(0.08, preload=dice.size(50, 900), grade="C7", steps=[{"force": 20 * mass, "distance": 100}]),
    }


def axis_inputs(dice):
    return {
        "masses": [{"mass": dice.size(0.5, 1000)}, *([{"mass": 30, "on": "out"}] * (dice.random() < 0.2))],
        **_motion(dice, 2),
        **dice.some(0.3, mounting="vertical", forces=[{"fx": -dice.size(10, 9000), "on": "out"}], overtravel=500),
        **_needs(dice),
    }
