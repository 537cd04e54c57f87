"""What a belt's length means for its code: the ``CodeRules`` of the kind."""

from collections.abc import Iterator

from calc_core.catalogue.codes.grammar import Values, grammar_of
from calc_core.catalogue.codes.measures import LONGEST, Finding
from calc_core.catalogue.codes.sizes import listed_sizes, read_size
from calc_core.catalogue.parts import Part
from calc_core.quantities.typed_numbers import UnreadableError

SHORTEST = 20  # Teeth: two of the smallest pulleys that any table has would touch.


def length_of(values: Values) -> float | None:
    try:
        length = read_size(values.get("length") or "0").mm
    except UnreadableError:
        return None
    return length if 0 < length <= LONGEST else None


def findings(part: Part, values: Values) -> dict[str, Finding]:
    length, pitch, grammar = length_of(values), part.number("pitch"), grammar_of(part)
    if not (length and pitch):
        return {}
    text, teeth = f"{length:.10g}" if grammar.is_code else read_size(values["length"]).text, length / pitch
    if teeth < SHORTEST:
        return {"length": Finding(text, f"{length:g} mm is too short to go round two pulleys. For metres, add m.")}
    if part.figures["supplied_as"].value != "endless":
        return {}
    if abs(teeth - round(teeth)) * pitch > (1e-6 if pitch.is_integer() else 0.5):  # A code has whole millimetres.
        nearest = f"{teeth // 1 * pitch:g} or {(teeth // 1 + 1) * pitch:g} mm"
        return {"length": Finding(text, f"An endless belt has whole teeth of {pitch:g} mm, as with {nearest}.")}
    if any(known == length for _, known in listed_sizes(part, "length")):
        return {"length": Finding(text)}
    doubt = f"The catalogue has no list of the lengths that are made. Ask whether there is one of {length:g} mm."
    return {"length": Finding(text, doubt=doubt)}


def warnings(part: Part, values: Values) -> Iterator[str]:
    length, pitch = length_of(values), part.number("pitch")
    if length and pitch and part.figures["supplied_as"].value == "open" and round(length / pitch, 6) % 1:
        yield f"This is not a whole number of teeth. The next such length is {(length // pitch + 1) * pitch:g} mm."


def mass(part: Part, values: Values) -> float | None:
    length, per_metre = length_of(values), part.number("mass_per_metre")
    return length and per_metre and per_metre * length / 1000
