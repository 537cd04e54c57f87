"""``raceway calc``."""

import gc
import json
import os
import subprocess
import sys
import weakref

import pytest

from calc_core import calculate
from raceway.commands import calc
from support.cases import CASES, assert_holds, request_of
from support.whole_axes import whole_axes

PASSES = {"calculator": "roller", "inputs": {"roller": "RKU 65", "radial_load": 3400}}  # Fr = 17000
FAILS = {"calculator": "roller", "inputs": {"roller": "RKU 65", "radial_load": 34000}}
TYPED = ("calc", "roller", "roller=RKU 65")


def encoded(value):
    return json.dumps(value).encode()


def test_text_gives_the_verdict_and_the_working(raceway):
    code, out, err = raceway(*TYPED, "radial_load=3,4 kN")
    assert (code, err) == (0, "")
    assert out.startswith("PASS")
    for line in ("Safety factor: 5\n", "S = F_r / P_r\n", "= 17 000 / 3400\n", "Heavy-Line"):
        assert line in out


@pytest.mark.parametrize(
    ("inputs", "code", "word"),
    [
        (["radial_load=34 kN"], 1, "FAIL"),
        (["radial_load=3 kN", "speed=5"], 1, "INCOMPLETE"),
        (["radial_load=1,800"], 2, "radial_load:"),
        (["radial_load=3 kN", "sped=12"], 2, "sped:"),
    ],
)
def test_as_text_only_a_pass_exits_with_0(raceway, inputs, code, word):
    ran = raceway(*TYPED, *inputs)
    assert ran.code == code
    assert word in ran.out


@pytest.mark.parametrize("place", [1, 2, 3, 4])
def test_json_may_stand_anywhere(raceway, place):
    words = [*TYPED, "radial_load=3400"]
    words.insert(place, "--json")
    assert json.loads(raceway(*words).out)["outputs"]["safety_factor"] == 5


@pytest.mark.parametrize("forces", [["forces[0].fz=300", "forces[1].fz=100"], ['forces=[{"fz": 300}, {"fz": 100}]']])
def test_rows_by_path_or_as_json(raceway, forces):
    ran = raceway("calc", "carriage", "roller=RKU 65", "wheelbase=400", "track=300", *forces, "--json")
    assert json.loads(ran.out)["outputs"]["axial_load"] == 100


def test_a_list_of_every_case_comes_back_as_a_list(raceway, tmp_path):
    (tmp_path / "cases.json").write_bytes(encoded([request_of(case) for case in CASES]))
    code, out, _ = raceway("calc", "--input", "cases.json", "--json")
    assert code == 0  # With --json each reply carries its own status.
    for case, reply in zip(CASES, json.loads(out, parse_constant=pytest.fail), strict=True):
        assert_holds(case, reply)


def test_every_case_prints_as_text(raceway):
    code, out, _ = raceway("calc", "--input", "-", stdin=encoded([request_of(case) for case in CASES]))
    assert (code, out.count("=" * 72)) == (2, len(CASES) - 1)


def test_standard_input_keeps_its_shape(raceway):
    def answer(given):
        return json.loads(raceway("calc", "--input", "-", "--json", stdin=encoded(given)).out)

    assert answer(PASSES)["status"] == "pass"
    assert [reply["status"] for reply in answer([PASSES])] == ["pass"]
    assert [reply["status"] for reply in answer([FAILS, 7, PASSES])] == ["fail", "invalid", "pass"]
    assert answer([]) == []


def test_a_list_as_text_exits_with_its_worst(raceway):
    assert raceway("calc", "--input", "-", stdin=encoded([PASSES, PASSES])).code == 0
    assert raceway("calc", "--input", "-", stdin=encoded([PASSES, FAILS, PASSES])).code == 1


@pytest.mark.parametrize("requests", [[], [PASSES], [FAILS, {"calculator": "two\nlines"}, 7, PASSES]], ids=len)
def test_a_list_is_written_as_if_it_were_all_at_hand(raceway, requests):
    whole = json.dumps([calculate(request) for request in requests], indent=1)
    assert raceway("calc", "--input", "-", "--json", stdin=encoded(requests)).out == whole + "\n"
    texts = [raceway("calc", "--input", "-", stdin=encoded(each)).out.removesuffix("\n") for each in requests]
    assert raceway("calc", "--input", "-", stdin=encoded(requests)).out == f"\n\n{'=' * 72}\n\n".join(texts) + "\n"


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_each_answer_is_printed_and_let_go(raceway, monkeypatch, capsys, flags):
    evaluate, results, held, printed = calc.evaluate, [], [], []

    def watched(request, catalogue):
        if len(results) in (10, 15):
            gc.collect()
            held.append(sum(each() is not None for each in results))
        printed.append(bool(capsys.readouterr().out))
        answer = evaluate(request, catalogue)
        results.append(weakref.ref(answer[1]))
        return answer

    monkeypatch.setattr(calc, "evaluate", watched)
    requests = [{"calculator": "axis", "inputs": inputs} for inputs in whole_axes(16)]
    raceway("calc", "--input", "-", *flags, stdin=encoded(requests))
    assert max(held) < 10  # The core's caches keep the last few.
    assert printed == [False] + [True] * 15


def nested(depth):
    """The brackets in a text do not count."""
    return encoded(PASSES | {"note": '\\"' + "[{" * 30})[:-1] + b', "x": %s%s}' % (
        b"[" * (depth - 1),
        b"]" * (depth - 1),
    )


@pytest.mark.parametrize(
    ("make", "most", "words"),
    [
        (encoded(PASSES).ljust, 10_000_000, "larger than 10 MB"),
        (lambda count: encoded([PASSES] + [0] * (count - 1)), 10_000, "at most 10000 requests"),
        (nested, 20, "more than 20 deep"),
    ],
    ids=["bytes", "requests", "nesting"],
)
def test_a_files_limit_from_both_sides(raceway, make, most, words):
    assert raceway("calc", "--input", "-", stdin=make(most)).out.startswith("PASS")
    code, out, err = raceway("calc", "--input", "-", stdin=make(most + 1))
    assert (code, out) == (2, "")
    assert words in err


BAD_FILES = {
    "empty": b"",
    "cut short": encoded(PASSES)[:-5],
    "not text": b"\x89PNG\xff\xfe\xfd",
    "deep": b"[" * 100_000,
    "a name twice": b'{"calculator": "roller", "calculator": "carriage"}',
    "too many requests": encoded([0] * 10_001),
}


@pytest.mark.parametrize("name", [*BAD_FILES, "missing", "."])
def test_a_bad_file_gets_one_line_and_with_json_a_reply(raceway, tmp_path, name):
    if name in BAD_FILES:
        (tmp_path / name).write_bytes(BAD_FILES[name])
    code, out, err = raceway("calc", "--input", name)
    assert (code, out, err.count("\n")) == (2, "", 1)
    code, out, _ = raceway("calc", "--input", name, "--json")
    assert (code, json.loads(out)["status"]) == (2, "invalid")


@pytest.mark.parametrize(
    "words",
    [
        [],
        ["calc"],
        ["calc", "roller", "roller=RKU", "65"],
        [*TYPED, "radial_load=1", "radial_load=2"],
        [*TYPED, "radial_load=1", "--jsno"],
        [*TYPED, "radial_load=1", "ratings={\udcff"],  # A byte that is not UTF-8.
        ["calc", "roller", "--input", "-"],
        ["calc", "--input", "-", "speed=12"],
        ["calc", "--input", "-", "--json", "speed=12"],
        ["check", "--format", "one", "speed=12"],
    ],
    ids=ascii,
)
def test_a_wrong_command_line_is_refused(raceway, words):
    code, out, err = raceway(*words, stdin=encoded(PASSES))
    assert (code, out) == (2, "")
    assert err


def test_a_calculator_alone_lists_its_inputs(raceway):
    code, out, _ = raceway("calc", "carriage")
    assert code == 0
    assert all(name in out for name in ("wheelbase", "forces[i].fx", "ratings.dynamic_load"))


def test_the_real_process_writes_utf8_on_a_console_that_cannot(tmp_path):
    ran = subprocess.run(
        [sys.executable, "-m", "raceway", *TYPED, "radial_load=34 kN", "axial_load=1 kN"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        check=False,
    )
    assert (ran.returncode, ran.stderr) == (1, b"")
    assert "tan(α)" in ran.stdout.decode()
