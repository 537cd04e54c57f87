"""The options of a block or a rail, which a form may give beside its name."""

from collections.abc import Iterable

from calc_core.calculation.fields import Text
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError
from calc_core.catalogue.codes.grammar import Segment, grammar_of, squeeze
from calc_core.catalogue.codes.variants import Variant
from calc_core.quantities.display import listed, quoted


def _option(name: str, label: str, examples: str) -> Text:
    return Text(name, label, max_length=12, help=f"As in the order code, such as {examples}.")


PRELOAD = _option("preload", "Preload", "ZA or C1")
SEALS = _option("seals", "Seals", "ZZ")
LUBRICATOR = _option("lubricator", "Lubricator", "E2 or QZ")
END_CAPS = _option("end_caps", "End caps", "SE")
MATERIAL = _option("material", "Material", "M")
ACCURACY = _option("accuracy", "Accuracy", "H or P")
RAIL_FIXING = _option("rail_fixing", "Rail fixing", "R or T")


def with_options(variant: Variant, fields: Iterable[Text], inputs: Inputs) -> Variant:
    segments, values = grammar_of(variant.part).segments, dict(variant.values)
    given = [field for field in fields if inputs.word(field.name)]
    for field in given:
        name, segment = field.name, segments.get(field.name)
        if segment is None or segment.names_part:
            raise InputError(name, f"{variant.designation} has no such option. Leave it empty.")
        text = _choice(segment, inputs.word(name), variant)
        if values.get(name, text) != text and name not in variant.added:
            raise InputError(name, f"The code has {values[name]}. Leave this empty, or change the code.")
        values[name] = text
    for field in given:
        segment, text = segments[field.name], values[field.name]
        if not segment.allows(text, variant.part, {"length": "", **values}):  # It may come with a rail.
            choice = segment.choices[text]
            why = choice.get("refused") or choice["reason"]
            raise InputError(field.name, f"{variant.designation} cannot have {text}. {why}")
    return Variant(variant.part, values, variant.added - {field.name for field in given}) if given else variant


def _choice(segment: Segment, typed: str, variant: Variant) -> str:
    wanted = squeeze(typed).text
    for spelling, _, text in segment.spellings:
        if spelling.text == wanted:
            return text
    possible = segment.possible(variant.part)
    has = f" It has {listed(possible)}." if possible else ""
    raise InputError(segment.name, f"{variant.designation} has no {segment.label.lower()} {quoted(typed)}.{has}")
