"""Short ways to ask the core a question and to read its reply."""

from calc_core import calculate

FRAME = {"wheelbase": 400, "track": 300}


def roller(designation=None, catalogue=None, **inputs):
    return calculate({"calculator": "roller", "inputs": {"roller": designation, **inputs}}, catalogue)


def carriage(designation=None, catalogue=None, **inputs):
    return calculate({"calculator": "carriage", "inputs": {"roller": designation, **FRAME, **inputs}}, catalogue)


def order_code(code=None, catalogue=None, **inputs):
    return calculate({"calculator": "order-code", "inputs": {"code": code, **inputs}}, catalogue)


def ask(calculator, catalogue=None, /, **inputs):
    return calculate({"calculator": calculator, "inputs": inputs}, catalogue)


def checks(reply):
    """Each check's status by its name."""
    return {check["name"]: check["status"] for check in reply["checks"]}


def needs(reply):
    return {path for check in reply["checks"] for path in check["needs"]}


def refusal(reply, field):
    """The message of a reply that must be refused at this field and no other."""
    assert reply["status"] == "invalid"
    assert {error["field"] for error in reply["errors"]} == {field}
    return " ".join(error["message"] for error in reply["errors"])


def warnings(reply):
    return " ".join(note for note in reply["notes"] if note.startswith("Warning"))


def stated(reply, title):
    """The statements of one kind, with plain spaces."""
    return " ".join(" ".join(note for note in reply["notes"] if note.startswith(f"{title}: ")).split())


def advice(reply):
    """What the checks that do not pass say, with plain spaces."""
    return " ".join(" ".join(check["message"] for check in reply["checks"] if check["status"] != "pass").split())
