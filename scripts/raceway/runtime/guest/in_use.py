"""Find the standard library's files that Pyodide and the core need. Runs inside Pyodide.

The method is to import everything that could be imported later, and then see what is loaded. So this file and
``tasks.py`` must import only what Pyodide's own start-up has loaded already.
"""

import ast
import codecs
import dis
import importlib
import sys
from collections.abc import Iterator, Mapping
from contextlib import suppress
from types import CodeType

# What the interpreter imports from C, where no statement shows it: to report errors and warnings, to copy objects,
# to convert very long integers, and for the two codecs that it names itself.
_INTERPRETER = ("traceback", "warnings", "copyreg", "_pylong", "encodings.ascii", "encodings.latin_1")

# What an attribute of this name imports from C, or gives as the name of a codec.
_UNICODE = ("8_sig", "16", "16_be", "16_le", "32", "32_be", "32_le")
_BY_ATTRIBUTE = {"strptime": ["_strptime"], "detect_encoding": [f"encodings.utf_{form}" for form in _UNICODE]}

# What library functions import only for a command line, a self-test or interactive help.
_TOOLS = frozenset({"argparse", "doctest", "getopt", "pdb", "pydoc", "unittest"})


def stdlib_files(sources: Mapping[str, bytes], source_root: str, stdlib: str) -> set[str]:
    """Return the names, within the ``stdlib`` zip, of the files needed to run these sources."""
    used = set(_INTERPRETER)
    for name, source in sources.items():
        used |= _modules_named(ast.parse(source, name), name)
    for module in sorted(used):
        for lazy in _lazy_imports(module):
            with suppress(ImportError):  # another platform's module
                importlib.import_module(lazy)
    _import_core(sources, source_root)

    specs = [getattr(module, "__spec__", None) for module in list(sys.modules.values())]
    files = [spec.origin for spec in specs if spec and spec.origin]
    return {file.removeprefix(f"{stdlib}/") for file in files if file.startswith(f"{stdlib}/")}


def _modules_named(tree: ast.AST, file: str) -> set[str]:
    """Import every module outside the core that this source can import when it runs, and return their names."""
    modules = set()
    for node in _running_nodes(tree):
        match node:
            case ast.Import(names=aliases):
                modules |= {_require(alias.name, (), file) for alias in aliases}
            case ast.ImportFrom(module=str(module), names=aliases, level=0):
                modules.add(_require(module, tuple(alias.name for alias in aliases), file))
            case ast.Attribute(attr=attribute) if attribute in _BY_ATTRIBUTE:
                modules |= {_require(module, (), file) for module in _BY_ATTRIBUTE[attribute]}
            case ast.Call(args=arguments, keywords=keywords):
                for argument in [*arguments, *(keyword.value for keyword in keywords)]:
                    _load_codec(argument)
    return {module for module in modules if not _in_core(module)}


def _running_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Walk the tree, leaving out what only a type checker reads."""
    yield node
    match node:
        case ast.If(test=ast.Name(id="TYPE_CHECKING") | ast.Attribute(attr="TYPE_CHECKING")):
            children: list[ast.AST] = [*node.orelse]
        case _:
            children = [*ast.iter_child_nodes(node)]
    for child in children:
        yield from _running_nodes(child)


def _in_core(module: str) -> bool:
    return module.partition(".")[0] == "calc_core"


def _require(module: str, names: tuple[str, ...], file: str) -> str:
    if not _in_core(module):
        try:
            __import__(module, fromlist=names)
        except ImportError as error:
            raise ImportError(f"{file} imports {module}, which is not in the browser's standard library") from error
    return module


def _load_codec(node: ast.AST) -> None:
    """Import the codec, if this is text that names one."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value.isascii():
        with suppress(LookupError, ValueError):
            codecs.lookup(node.value)


def _lazy_imports(module: str) -> set[str]:
    """Return what a library module imports, counting the imports inside its functions."""
    spec = importlib.import_module(module).__spec__
    get_code = getattr(spec and spec.loader, "get_code", None)
    code = get_code(spec.name) if spec and get_code else None
    return set(_absolute_imports(code)) - _TOOLS if code else set()


def _absolute_imports(code: CodeType) -> Iterator[str]:
    if dis.opmap["IMPORT_NAME"] in code.co_code[::2]:
        instructions = [each for each in dis.get_instructions(code) if each.opname != "EXTENDED_ARG"]
        for level, statement in zip(instructions, instructions[2:], strict=False):
            if statement.opname == "IMPORT_NAME" and level.argval == 0:
                yield statement.argval
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _absolute_imports(constant)


def _import_core(sources: Mapping[str, bytes], source_root: str) -> None:
    """Import each module of the core, which also shows that each one loads in the browser's Python."""
    sys.path.insert(0, source_root)
    sys.dont_write_bytecode = True
    for file in sorted(sources):
        module = file.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
        if not module.endswith(".__main__"):
            importlib.import_module(module)
    sys.dont_write_bytecode = False
