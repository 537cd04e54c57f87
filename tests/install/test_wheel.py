"""What the wheel holds, and whether it declares all that it imports."""

import ast
import sys
import zipfile
from email import message_from_bytes
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name


@pytest.fixture(scope="module")
def files(wheel):
    with zipfile.ZipFile(wheel) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def imported(files, package):
    """The top-level modules, outside the standard library, that a package imports anywhere."""
    found = set()
    for name, source in files.items():
        if name.startswith(f"{package}/") and name.endswith(".py"):
            for node in ast.walk(ast.parse(source)):
                if isinstance(node, ast.Import):
                    found |= {alias.name for alias in node.names}
                elif isinstance(node, ast.ImportFrom) and not node.level:
                    found.add(node.module)
    return {module.partition(".")[0] for module in found} - sys.stdlib_module_names


def test_the_core_imports_only_the_standard_library(files):
    assert imported(files, "calc_core") == {"calc_core"}


def test_every_import_is_a_declared_dependency(files):
    (metadata,) = (content for name, content in files.items() if name.endswith(".dist-info/METADATA"))
    requirements = map(Requirement, message_from_bytes(metadata).get_all("Requires-Dist"))
    declared = {
        canonicalize_name(requirement.name)
        for requirement in requirements
        if not requirement.marker or requirement.marker.evaluate({"extra": ""})
    }
    providers = packages_distributions()
    modules = imported(files, "raceway") - {"raceway", "calc_core"}
    assert "mkdocs" in modules
    assert {name for name in modules if not declared & set(map(canonicalize_name, providers.get(name, [])))} == set()


def test_the_wheel_holds_two_packages_and_no_leavings(files):
    assert {name.partition("/")[0] for name in files if ".dist-info/" not in name} == {"calc_core", "raceway"}
    assert not [name for name in files if "__pycache__" in name or "node_modules" in name]
