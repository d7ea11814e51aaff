"""Every source file, the adapter's too, against the Python, numpy and scipy that are running.

No QGIS is to be had on the oldest versions that we support, so there the adapter cannot run. Its
calls can still be looked up.
"""

import ast
import importlib
import inspect
import re

import pytest

from support import ROOT

SOURCES = [*ROOT.glob("*.py"), *(ROOT / "core").rglob("*.py"), *(ROOT / "algorithms").rglob("*.py")]
LIBRARIES = {
    "np": "numpy",
    "math": "math",
    "csgraph": "scipy.sparse.csgraph",
    "sparse_linalg": "scipy.sparse.linalg",
    **{name: f"scipy.{name}" for name in ("fft", "ndimage", "sparse", "spatial", "special")},
}


def look_up(node):
    """The library object that a dotted name stands for, or None if it is not a library's."""
    if isinstance(node, ast.Name) and node.id in LIBRARIES:
        return importlib.import_module(LIBRARIES[node.id])
    owner = look_up(node.value) if isinstance(node, ast.Attribute) else None
    return None if owner is None else getattr(owner, node.attr)


def takes(function, keyword):
    try:
        parameters = inspect.signature(function).parameters
    except (TypeError, ValueError):
        # A compiled function has only its documentation to go by.
        return bool(re.search(rf"\b{keyword}\b|\*\*kwargs", function.__doc__ or keyword))
    return keyword in parameters or any(p.kind == p.VAR_KEYWORD for p in parameters.values())


def faults(source):
    found = []
    for node in ast.walk(ast.parse(source, feature_version=(3, 9))):
        try:
            function = look_up(node.func if isinstance(node, ast.Call) else node)
        except AttributeError as error:
            found.append(f"line {node.lineno}: {error}")
            continue
        if isinstance(node, ast.Call) and function is not None:
            unknown = [k.arg for k in node.keywords if k.arg and not takes(function, k.arg)]
            found += [f"line {node.lineno}: no keyword {keyword}" for keyword in unknown]
    return found


def test_every_library_name_and_keyword_exists():
    found = {str(path): faults(path.read_text("utf-8")) for path in SOURCES}
    assert {path: lines for path, lines in found.items() if lines} == {}


@pytest.mark.parametrize(
    "source", ["np.unwrap(x, turn=360)", "np.linalg.absent", "fft.dct(x, z=1)"]
)
def test_the_check_finds_what_is_missing(source):
    assert faults(source)
