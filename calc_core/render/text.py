"""A result as plain text, for the command line."""

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.result import Heading, Result, Step, Table
from calc_core.quantities.display import number, quantity, with_unit
from calc_core.quantities.equations import WORKING_DIGITS, Notation
from calc_core.render.describe import described
from calc_core.render.wording import credit, verdict


def as_text(calculator: Calculator | None, result: Result) -> str:
    about = ", ".join(filter(None, (calculator.title if calculator else "", result.subject)))
    lines = [f"{verdict(calculator, result).upper()}{about and ': ' + about}"]
    lines += [f"  {text}" for text in result.statements("safety", "entered")]
    lines += [f"  {error.field}: {error.message}" for error in result.errors]
    for output in calculator.outputs if calculator else ():
        value = result.outputs.get(output.name)
        if value is not None and not output.detail:
            lines.append(f"  {output.label}: {quantity(value, output.dimension) if output.dimension else value}")
    lines += [f"    {s['text']:<8} {s['label']}: {s['meaning']}" for s in result.outputs.get("segments", ())]
    for line in result.outputs.get("parts", ()):
        about = f"  ({line['maker']}, {line['description']})" if "maker" in line else ""
        lines.append(f"    {line['quantity']} × {line['code']}{about}")
    lines += [f"    {line['quantity']} × {line['text']} (to source)" for line in result.outputs.get("to_source", ())]
    lines += [f"  {text}" for text in result.statements("assumed", "unchecked")]
    for output in calculator.outputs if calculator else ():
        if output.tried and (entries := result.outputs.get(output.name)):
            lines += ["", output.label]
            lines += [f"  {entry['name']}  {entry['reason'] or entry.get('system', '')}".rstrip() for entry in entries]
    checks = [f"{c.status:<10}  {c.of and c.of + ': '}{c.title}: {c.to_json()['message']}" for c in result.checks]
    notes = [*(f"! {text}" for text in result.warnings), *(f"- {text}" for text in result.notes)]
    for title, texts in (("Checks", checks), ("Notes", notes)):
        if texts:
            lines += ["", title, *(f"  {text}" for text in texts)]
    for item in result.working:
        if isinstance(item, Heading):
            lines += ["", item.title]
        else:
            lines += _step(item) if isinstance(item, Step) else _table(item)
    return "\n".join(lines).replace("\u202f", " ").replace("\u00a0", " ")


def inputs_help(calculator: Calculator) -> str:
    rows = list(described(calculator.fields))
    width = max(len(path) for path, _, _ in rows)
    lines = (f"  {path:<{width}}  {field.label} ({accepts}). {field.help}".rstrip() for path, field, accepts in rows)
    return "\n".join([calculator.summary, "", *lines])


def _step(step: Step) -> list[str]:
    data = step.to_json()
    indent = " " * (5 + len(Notation().name(step.formula.symbol)))
    return [
        f"  {data['title']}  [{credit(step.formula)}]",
        f"    {data['equation']}",
        f"{indent}= {data['substituted']}",
        f"{indent}= {with_unit(number(step.value, WORKING_DIGITS), data['unit'])}",
    ]


def _table(table: Table) -> list[str]:
    head = [
        " ".join(filter(None, (c.title, c.symbol, f"({c.dimension.standard.symbol})" if c.dimension else "")))
        for c in table.columns
    ]
    body = [[cell if isinstance(cell, str) else number(cell, WORKING_DIGITS) for cell in row] for row in table.rows]
    widths = [max(map(len, column)) for column in zip(head, *body, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in (head, *body))
    return ["", f"  {table.title}", *(f"    {line}" for line in lines)]
