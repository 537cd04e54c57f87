"""Nothing outside a technology's folder names it. .importlinter sees imports; this sees the names in strings."""

import ast
import re
from pathlib import Path

from calc_core.technologies import FOLDER_OF_CALCULATOR, FOLDERS, KINDS

ROOT = Path(__file__).parents[2]
NAMES = {*KINDS, *FOLDER_OF_CALCULATOR} - {"motor"}  # Whatever its technologies, an axis has a part in that role.
# Any turning part has a shaft, which is what a stress limit belongs to. The comparison is by publication.
EXEMPT = ("calc_core/mechanics/shaft_strength.py", "scripts/raceway/catalogue/compare/")


def outside():
    inside = tuple(f"calc_core/{folder.replace('.', '/')}/" for folder in FOLDERS)
    files = (file for top in ("calc_core", "scripts/raceway") for file in (ROOT / top).rglob("*.py"))
    return [file for file in files if not file.relative_to(ROOT).as_posix().startswith(inside + EXEMPT)]


def test_no_other_python_names_a_kind_or_a_calculator():
    assert len(outside()) > 100
    named = [
        (file.name, node.value)
        for file in outside()
        for node in ast.walk(ast.parse(file.read_bytes()))
        if isinstance(node, ast.Constant) and node.value in NAMES
    ]
    assert named == []


def test_no_script_or_template_does():
    files = [*ROOT.glob("docs/assets/js/*.js"), *ROOT.glob("docs/templates/*.html")]
    assert len(files) > 50
    quoted = re.compile(rf"""["'`#](?:size-)?({"|".join(NAMES)})["'`]""")
    codes = {file.name: re.sub(r"(?s)/\*.*?\*/", "", file.read_text("utf-8")) for file in files}
    assert [(file, name) for file, code in codes.items() for name in quoted.findall(code)] == []
