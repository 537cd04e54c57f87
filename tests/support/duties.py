"""Seeded, plausible inputs for every calculator, with optional ones left out as a hurried designer would."""

import math
import os
import random

from support import ball_screws, sliding_duties
from support.belts import belt_inputs
from support.motors import motor_inputs

SEED = os.environ.get("RACEWAY_SEED", "0")

V_ROLLERS = ["RKU 55", "RKU 75", "FKU 115", "RKY 52", "BL 252"]
FLAT_ROLLERS = ["PK 52 C", "GC 30", "GC 62", "FG 25 52 SW", "CF16", "CF12VUUR", "NART20R", "NUTR204X"]
BLOCKS = ["HGH20CA", "HGW25HC", "EGH15SA", "MGN12H", "MGW9C", "SHS20V", "HSR25CA", "SSR20XW", "SSR25XV"]
BUSHINGS = ["LM 8", "LM 12", "LM 20", "LM 35", "LM 16-OP", "LM 25-OP", "LM20L", "LMK16L", "SC25UU", "SL20UU"]


class Dice(random.Random):
    def size(self, low, high):
        """Spread evenly over the orders of magnitude."""
        return float(f"{math.exp(self.uniform(math.log(low), math.log(high))):.3g}")

    def some(self, share=0.3, **values):
        return {name: value for name, value in values.items() if self.random() < share}


def _motion(dice, *, whole=False):
    stroke, speed, acceleration = dice.size(60, 2500), dice.size(0.1, 3), dice.size(0.5, 30)
    rate = float(f"{dice.uniform(0.1, 0.9) * 30 / (stroke / 1000 / speed + speed / acceleration):.3g}")
    values = {"stroke": stroke, "speed": speed, "acceleration": acceleration, "cycles_per_minute": rate}
    kinds = ("", "v", "s", "sv", "sn", "svn", "san", "sva", "svan")
    kind = dice.choice(kinds[-2:] if whole else kinds)
    return {name: value for letter, (name, value) in zip("svan", values.items(), strict=True) if letter in kind}


def _needs(dice, travel="required_life"):
    lives = {travel: dice.size(100, 50_000), "required_hours": dice.size(500, 40_000)}
    years = {"required_years": dice.size(1, 20), "hours_per_year": dice.size(1000, 8000)}
    return {
        **dice.some(0.4, **lives),
        **(years if dice.random() < 0.2 else {}),
        **dice.some(0.15, required_safety=dice.size(1, 4), reliability="99", temperature=dice.randint(-25, 95)),
    }


def _loads(dice, low, high):
    place = dice.some(0.6, x=dice.size(10, 200), y=dice.size(10, 200), z=dice.size(20, 400))
    push = dice.some(0.6, **{name: dice.choice([-1, 1]) * dice.size(5 * low, 5 * high) for name in ("fx", "fy", "fz")})
    return {
        "wheelbase": dice.size(130, 600),
        "track": dice.size(180, 600),
        "masses": [{"mass": dice.size(low, high), **place}],
        **dice.some(0.6, mounting=dice.choice(["ceiling", "wall", "vertical"])),
        **dice.some(0.2, forces=[push | dice.some(0.5, x=80, z=150)], drive_y=dice.size(10, 200), drive_z=-60),
    }


def _braking(dice, motion):
    return motion | (dice.some(deceleration=3 * motion["acceleration"]) if "acceleration" in motion else {})


def _roller(dice):
    grooved = dice.random() < 0.6
    return {
        "roller": dice.choice(V_ROLLERS if grooved else FLAT_ROLLERS),
        "radial_load": dice.size(300, 10_000),
        **dice.some(0.6 * grooved, axial_load=dice.size(100, 4000)),
        **dice.some(0.2, overload_factor=dice.size(1, 4), peak_temperature=dice.randint(95, 110)),
        **dice.some(0.5 * (not grooved), track_hardness=dice.randint(15, 60)),
        **_motion(dice),
        **_needs(dice),
    }


def _carriage(dice):
    arrangement = dice.choice(["between", "outside", "flat", "floating"])
    rollers = {"flat": FLAT_ROLLERS, "floating": V_ROLLERS[:3]}.get(arrangement, V_ROLLERS)
    return {
        "roller": dice.choice(rollers),
        "arrangement": arrangement,
        **dice.some(0.2, overload_factor=dice.size(1, 4), fixed_side="right"),
        **dice.some(0.3 * (arrangement == "flat"), side_roller="GC 19", counter_roller="CF8"),
        **dice.some(0.5 * (arrangement == "flat"), track_hardness=dice.randint(15, 60)),
        **_loads(dice, 30, 1500),
        **_braking(dice, _motion(dice)),
        **_needs(dice),
    }


def _bushing_conditions(dice):
    return {
        "bearing": dice.choice(BUSHINGS),
        **dice.some(0.2, span=dice.size(300, 3000), ends="fixed", shock="heavy", load_factor=dice.size(1, 4)),
        **dice.some(0.1, max_deflection=dice.size(0.05, 2), max_stress=dice.size(20, 300), corrosive=True),
        **dice.choice([{}, {}, {"hardness": 50}, {"shaft": "HG stainless"}, {"lubrication": "grease"}]),
    }


def _slide(dice):
    alone = dice.some(0.25, blocks_per_rail=1)
    loads = _loads(dice, 0.2, 8) if alone else _loads(dice, 1, 60)
    return _bushing_conditions(dice) | alone | loads | _braking(dice, _motion(dice)) | _needs(dice)


def _bushing(dice):
    load = dice.size(10, 400)
    more = dice.some(0.2, peak_load=5 * load, through_opening=True, moment=load / 200, touching=True)
    return {"load": load, **more, **_bushing_conditions(dice), **_motion(dice), **_needs(dice, "travel")}


def _profile_rail(dice):
    block = dice.choice(BLOCKS)
    scale = 1 if block.startswith("MG") else 12
    return {
        "block": block,
        **dice.some(0.4, rails=1, blocks_per_rail=1),
        **dice.some(0.15, shock="heavy", load_factor=dice.size(1, 4), corrosive=True, seals="ZZ" if scale > 1 else "U"),
        **dice.some(0.1, preload={"HG": "ZB", "EG": "ZA", "MG": "Z1"}.get(block[:2], "C1")),
        **_loads(dice, scale, 80 * scale),
        **_braking(dice, _motion(dice)),
        **_needs(dice),
    }


def _profile_rail_length(dice):
    size = dice.choice([{"length": dice.size(150, 6000)}, {"stroke": dice.size(50, 5000), "wheelbase": 200}])
    return {"block": dice.choice(BLOCKS), **size, **dice.some(standard_length=True, overtravel=300, accuracy="P")}


def _shaft(dice):
    diameter = dice.choice([10, 20, 25, 50, 60])
    return {
        "diameter": diameter,
        "span": dice.size(150, 2500),
        **dice.some(0.7, load=dice.size(30, 10_000)),
        **dice.some(0.4, rpm=dice.size(50, 5000), ends="fixed", shaft=dice.choice(["HG stainless", "Rino Cf53"])),
        **dice.choice([{}, {}, {}, {"shaft": f"SF{diameter}", **dice.some(0.5, hollow=True, support="SK20")}]),
        **dice.some(0.2, bore=8, max_slope=0.1, max_deflection=dice.size(0.05, 2), max_stress=dice.size(20, 300)),
        **dice.some(0.2, carried_mass=dice.size(2, 200), self_weight=False),
    }


def _drive_nut(dice):
    span, mass = dice.size(400, 3000), dice.size(2, 100)
    stroke = dice.some(0.4, stroke=round(0.6 * span))
    return {
        **dice.choice([{"nut": "RS4-35-4"}, {"nut": "RS4-20-4", "rated_thrust": 300}]),
        "mass": mass,
        "speed": dice.size(0.03, 0.6),
        "acceleration_time": dice.size(0.03, 0.5),
        "span": span,
        "idling_torque": 0.1,
        **stroke,
        **dice.some(0.5 * len(stroke), cycles_per_minute=dice.size(0.3, 5)),
        **dice.some(incline=dice.choice([20, 90]), friction=0.3, extra_force=dice.size(20, 600), ends="fixed"),
        **dice.some(0.2, nuts=2, set_thrust=150, carried_mass=mass, required_hours=dice.size(500, 40_000)),
        **dice.some(0.2, temperature=dice.randint(-25, 95), max_slope=0.02, max_stress=5),
    }


def _axis(dice):
    return {
        **_loads(dice, 5, 3000),
        **_braking(dice, _motion(dice, whole=True)),
        **_needs(dice),
        "system": dice.choice(["v", "floating", "ends", "supported", "flat", "followers", "profile"]),
        **dice.some(0.3, track_hardness=dice.randint(15, 60)),
        **dice.some(0.2, shock="heavy", corrosive=True, dirty=True, overtravel=400, ends="fixed"),
    }


def _rail(dice):
    size = dice.choice([{"length": dice.size(20, 9000)}, {"stroke": dice.size(10, 500), "carriage_length": 60}])
    more = dice.some(nickel_plated=True, standard_length=True, drilling="NF", overtravel=20)
    return {"rail": dice.choice(["GU 35 MT", "GU 28 M", "GP 3232 M"]), **size, **more}


def _lubrication(dice):
    more = dice.some(0.5, rail=dice.choice(["GU 35 MT", "GU 28 M"]), cycles_per_minute=6, corrosive=True, raceways=4)
    return {"roller": dice.choice([*V_ROLLERS, *FLAT_ROLLERS]), **more}


def _order_code(dice):
    length = round(dice.size(10, 9000))
    return {"code": dice.choice([f"GU 35 MT {length} SB", "RKU 55 V", "RKU 115 V", "LM 8-OP", "RS4-35-4R17.5"])}


MAKERS = {
    "axis": _axis,
    "carriage": _carriage,
    "roller": _roller,
    "profile-rail": _profile_rail,
    "profile-rail-length": _profile_rail_length,
    "rail": _rail,
    "lubrication": _lubrication,
    "slide": _slide,
    "bushing": _bushing,
    "shaft": _shaft,
    "belt": belt_inputs,
    "drive-nut": _drive_nut,
    "screw": ball_screws.screw,
    "lead-screw": sliding_duties.lead_screw,
    "rack": sliding_duties.rack,
    "motor": lambda dice: motor_inputs(dice, _braking(dice, _motion(dice, whole=True))),
    "order-code": _order_code,
}


def duties(calculator, count):
    """The same in every run, unless RACEWAY_SEED is set. A whole axis is slow, so it gets fewer."""
    dice = Dice(f"{calculator} {SEED}")
    return [MAKERS[calculator](dice) for _ in range(count // 8 if calculator == "axis" else count)]
