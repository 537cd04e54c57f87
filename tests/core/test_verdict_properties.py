"""What holds of every calculator's verdict, over seeded duties."""

import pytest

from calc_core import calculate
from calc_core.calculation.fields import Quantity
from calc_core.calculation.paths import flatten, nest
from calc_core.calculators import CALCULATORS
from calc_core.engine import evaluate
from calc_core.loading import shipped_catalogue
from support.duties import MAKERS, duties
from support.replies import ask, order_code, stated
from support.whole_axes import whole_axes

LADDER = (0.1, 0.3, 0.6, 1, 1.5, 2.5, 6, 20)
LOADS = {
    "mass",
    "moment",
    "fx",
    "fy",
    "fz",
    "radial_load",
    "axial_load",
    "load",
    "peak_load",
    "extra_force",
    "carried_mass",
}
MORE = {"load": LOADS, "speed": {"speed", "rpm"}, "rate": {"cycles_per_minute"}, "overhang": {"x", "y", "z"}}
CARRIAGES = ("axis", "carriage", "slide", "profile-rail")
MOVING = (*CARRIAGES, "roller", "bushing", "belt", "drive-nut", "screw", "lead-screw", "rack")
LADDERS = [
    *((name, more) for name in (*MOVING, "shaft") for more in ("load", "speed")),
    *((name, "rate") for name in MOVING),
    *((name, "overhang") for name in CARRIAGES),
    *(("motor", more) for more in ("load", "rate")),  # Its own tests raise the speed, which may reach a curve.
]


def result(name, inputs):
    return evaluate({"calculator": name, "inputs": inputs}, shipped_catalogue())[1]


def scaled(inputs, names, factor):
    return nest((path, value * factor if path.split(".")[-1] in names else value) for path, value in flatten(inputs))


def eases(inputs, more):
    """Whether more of it really can help the machine."""
    if more == "speed":  # See the test below.
        return "cycles_per_minute" in inputs and "acceleration" not in inputs and "acceleration_time" not in inputs
    # A mass that moves out may come to balance a force, or to lie over the drive or over the stronger side.
    uneven = "floating" in (inputs.get("arrangement"), inputs.get("system")) or "-OP" in inputs.get("bearing", "")
    mixed = inputs.keys() & {"forces", "drive_y", "drive_z", "side_roller", "counter_roller"}
    return more == "overhang" and bool(uneven or mixed)


def test_every_calculator_has_duties():
    assert MAKERS.keys() == CALCULATORS.keys()


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "more"), LADDERS)
def test_more_never_turns_a_fail_into_a_pass(name, more):
    turned = 0
    for inputs in duties(name, 320 if more == "overhang" else 96):
        if more == "speed" and name == "axis":  # With a rate, a low speed is refused and a high one is not reached.
            inputs.pop("cycles_per_minute", None)
            inputs["stroke"] *= 10
        if eases(inputs, more) or scaled(inputs, MORE[more], 2) == inputs:
            continue
        statuses = [result(name, scaled(inputs, MORE[more], factor)).status for factor in LADDER]
        first = next((index for index, status in enumerate(statuses) if status in ("fail", "incomplete")), len(LADDER))
        assert "pass" not in statuses[first:], (inputs, statuses)
        turned += "pass" in statuses and statuses[-1] != "pass"
    assert turned, "No duty crosses a limit, so the test shows nothing."


@pytest.mark.sweep
@pytest.mark.parametrize("more", ["load", "rate"])
def test_more_never_turns_a_whole_axis_that_fails_into_one_that_passes(more):
    """With its parts pinned, it is one machine under a rising duty."""
    turned = 0
    for inputs in whole_axes(16):
        first = result("axis", inputs)
        if first.status != "pass" or "forces" in inputs:  # A mass may come to balance a force.
            continue
        pins = {name: first.outputs[name] for name in ("choice", "motor", "ratio")}
        pins["drive_choice"] = first.outputs["design"][1]["name"]
        statuses = [result("axis", scaled(inputs | pins, MORE[more], factor)).status for factor in LADDER[3:]]
        passes = [status == "pass" for status in statuses]
        assert passes == sorted(passes, reverse=True), (inputs, pins, statuses)
        assert passes[0]
        turned += not passes[-1]
    assert turned


@pytest.mark.sweep
def test_a_harmless_entry_never_spoils_a_whole_axis():
    for inputs in whole_axes(8):
        if result("axis", inputs).status == "pass":
            for entry in harmless("axis", inputs):
                assert result("axis", inputs | entry).status == "pass", (entry, inputs)


@pytest.mark.sweep
def test_leaving_an_input_out_of_a_whole_axis_never_gives_a_pass_without_a_statement_about_it():
    hard = {"accuracy": 0.02}, {"temperature": 75}, {"corrosive": True}, {"drag": 1e5}, {"required_safety": 900}
    for inputs, entry in zip(whole_axes(5), hard, strict=True):
        plain = {name: value for name, value in inputs.items() if name not in entry}
        assert result("axis", plain | entry).status != "pass"
        if (answer := result("axis", plain)).status == "pass":
            assert entry.keys() <= {each for caveat in answer.caveats for each in caveat.inputs}, entry


def test_a_higher_speed_helps_only_by_allowing_a_gentler_start():
    # 1 m in 1 s: v²/(v·t − s) is 22 m/s² at 1.05 m/s, and 4 m/s² at 2 m/s.
    duty = {"roller": "RKU 55", "wheelbase": 300, "track": 300, "masses": [{"mass": 300, "z": 600}], "stroke": 1000}
    slow, fast = (ask("carriage", **duty, cycles_per_minute=30, speed=speed) for speed in (1.05, 2))
    assert (slow["status"], fast["status"]) == ("fail", "pass")
    assert "acceleration of 22.05 m/s²" in stated(slow, "Assumed")
    assert "acceleration of 4 m/s²" in stated(fast, "Assumed")


def omissions(inputs):
    """Each input left out in turn, and each list as a whole."""
    pairs = list(flatten(inputs))
    for left_out in dict.fromkeys([*inputs, *(path for path, _ in pairs)]):
        yield left_out, nest(pair for pair in pairs if left_out not in (pair[0], pair[0].partition("[")[0]))


# These choose what is built or ordered. The verdict names the part, and says nothing of another.
DESIGN = {"system", "roller", "bearing", "drilling"}


@pytest.mark.sweep
@pytest.mark.parametrize("name", CALCULATORS)
def test_leaving_an_input_out_never_gives_a_pass_without_a_statement_about_it(name):
    refused = [inputs for inputs in duties(name, 240) if result(name, inputs).status != "pass"]
    assert refused
    for inputs in refused[: 6 if name == "axis" else None]:
        for path, fewer in omissions(inputs):
            if path not in DESIGN and (answer := result(name, fewer)).status == "pass":
                named = {each for caveat in answer.caveats for each in caveat.inputs}
                assert {path, path.partition("[")[0]} & named, (path, inputs)


def harmless(name, inputs):
    fields = {field.name: field for field in CALCULATORS[name].fields}
    entries = {key: f.default for key, f in fields.items() if isinstance(f, Quantity) and f.default is not None}
    entries |= {"temperature": 20, "project": "Line 3", "hours_per_year": 2000}
    if inputs.keys() & {"stroke", "span"}:
        entries["max_deflection"] = 1000
    if "peak_temperature" not in inputs or "temperature" in inputs:
        entries["peak_temperature"] = max(25, inputs.get("temperature", 0))
    yield from ({key: value} for key, value in entries.items() if key in fields and key not in inputs)
    if "masses" in fields:
        yield {"masses": [*inputs["masses"], {"mass": 0, "z": 500}]}
        yield {"forces": [*inputs.get("forces", ()), {"fz": 0, "z": 500}]}
    if "deceleration" in fields and "acceleration" in inputs and "deceleration" not in inputs:
        yield {"deceleration": inputs["acceleration"]}


@pytest.mark.parametrize("name", CALCULATORS)
def test_a_harmless_entry_never_spoils_a_pass(name):
    passing = [inputs for inputs in duties(name, 96) if result(name, inputs).status == "pass"]
    assert passing
    for inputs in passing:
        for entry in harmless(name, inputs):
            assert result(name, inputs | entry).status == "pass", (entry, inputs)


@pytest.mark.parametrize(
    ("name", "part"), [("roller", "roller"), ("carriage", "roller"), ("slide", "bearing"), ("profile-rail", "block")]
)
def test_typing_the_published_ratings_changes_no_verdict(name, part):
    (ratings,) = (field for field in CALCULATORS[name].fields if field.name == "ratings")
    for inputs in duties(name, 96):
        plain = result(name, inputs)
        if plain.inputs:
            variant = plain.inputs.part(part)
            typed = {field.name: variant.number(field.name) for field in ratings.fields}
            assert result(name, inputs | {"ratings": typed}).status == plain.status, inputs


@pytest.mark.parametrize("inputs", duties("axis", 160), ids=lambda inputs: inputs["system"])
def test_an_axis_gets_the_verdict_of_the_parts_own_calculator(inputs):
    outputs = ask("axis", **inputs)["outputs"]
    entries = [entry for group in ("passing", "missing_data", "ruled_out") for entry in outputs[group]]
    assert entries
    for entry in entries:
        own = entry["request"]["inputs"]
        assert all(own[key] == value for key, value in inputs.items() if key in own and key != "shock")
        assert {"masses", "stroke", "speed", "acceleration"} <= own.keys()
        alone = calculate(entry["request"])["status"].replace("invalid", "fail")
        no_shaft = "The catalogue has no suitable shaft" in entry["reason"]  # Alone, the shaft is the user's affair.
        assert alone == entry["status"] or (no_shaft and alone == "pass"), entry
    for entry in entries[:: len(entries) // 2 + 1]:
        chosen = ask("axis", **inputs, choice=entry["name"])
        assert (chosen["status"] == "pass") == (entry["status"] == "pass")
        if chosen["status"] == "pass":
            assert chosen["outputs"]["parts"]
            for line in chosen["outputs"]["parts"]:
                assert (order_code(line["code"])["status"], line["quantity"] >= 1) == ("pass", True), line


USES = {
    "roller": [("roller", "roller", {"radial_load": 10}), ("lubrication", "roller", {})],
    "rail": [("rail", "rail", {}), ("lubrication", "rail", {"roller": "RKU 65"})],
    "bushing": [("bushing", "bearing", {"load": 1, "ratings": {"dynamic_load": 100}})],
    "drive-nut": [
        (
            "drive-nut",
            "nut",
            {"mass": 1, "speed": 0.01, "acceleration_time": 1, "span": 300, "rated_thrust": 30, "idling_torque": 0.1},
        )
    ],
}
ENDINGS = {
    "roller": ["", " V", " NX", " NX V", " EEM", " SW", " UU"],
    "rail": [f" {length} {holes}" for length in (20, 32, 64, 100, 1000) for holes in ("SA", "SB", "SB NW", "NF RR")],
    "bushing": ["", "-OP", "-AJ", " UU", " 20 mm", " 20 mm open", " 3/4 in open", " 80 mm", " 3/4 in sealed"],
    "drive-nut": ["R5", "L10", "R17.5", "R3.3", "R1"],
}


@pytest.mark.parametrize("kind", USES)
def test_a_code_that_one_calculator_refuses_no_other_accepts(kind):
    codes = [part.designation + ending for part in shipped_catalogue().parts(kind) for ending in ENDINGS[kind]]
    replies = {code: order_code(code) for code in codes}
    refused = [code for code, reply in replies.items() if reply["errors"] and "missing" not in str(reply["errors"])]
    assert 0 < len(refused) < len(codes)
    for code in refused:
        for name, field, more in USES[kind]:
            assert ask(name, **more, **{field: code})["status"] == "invalid", (name, code)
