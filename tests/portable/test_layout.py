"""The order of imports, and the border between the adapter and the core."""

import ast
from graphlib import TopologicalSorter

import isopleth.core
from support import ROOT

# A folder may import only from earlier lines, and from itself.
CORE = [
    "support",
    "geometry",
    "gridding",
    "ancillary",
    "pycnophylaxis",
    "cartogram kriging shape potential dasymetry",
    "tables",
    "travel",
    "multiscale uncertainty",
    "reaggregation",
    "change mapping",
]
SHARED = [
    "support",
    "spatial",
    "framework",
    "checks",
    "vectors",
    "rasters tables",
    "covariates travel",
    "styles",
    "files",
    "reports",
    "methods",
]


MOST_PRIVATE_NAMES = 60
MOST_MODULES_IN_FOLDER = 16
MOST_LINES_IN_COMPUTE = 42


def nodes(folder):
    """Each (file, node of its syntax tree)."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        yield from ((path, node) for node in ast.walk(ast.parse(path.read_text("utf-8"))))


def imports(folder):
    """Each (importing module, imported module), as names from the package down."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        importer = path.relative_to(ROOT).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((importer, tuple(each.name.split("."))) for each in node.names)
            elif isinstance(node, ast.ImportFrom):
                package = importer[: -node.level] if node.level else ()
                names = [each.name for each in node.names]
                modules = [node.module] if node.module else names
                if modules[0].endswith("shared.methods"):
                    modules = [f"{node.module}.{name}" for name in names]
                yield from ((importer, (*package, *name.split("."))) for name in modules)


def line_of(name, order):
    (line,) = [number for number, names in enumerate(order) if name in names.split()]
    return line


def test_a_core_folder_imports_only_from_those_above_it():
    crossings = {
        (importer[1], imported[1])
        for importer, imported in imports("core")
        if imported[0] == "core" and importer[1] not in (imported[1], "__init__")
    }
    assert crossings
    assert [(a, b) for a, b in crossings if line_of(b, CORE) >= line_of(a, CORE)] == []


def test_shared_code_imports_only_from_the_folders_above_it():
    pairs = [(a, b) for a, b in imports("algorithms/shared") if b[0] == "algorithms"]
    assert pairs
    assert [(a, b) for a, b in pairs if b[1] != "shared"] == []
    crossings = [(a, b) for a, b in pairs if a[2] != b[2]]
    assert [(a, b) for a, b in crossings if line_of(b[2], SHARED) >= line_of(a[2], SHARED)] == []


def test_a_core_folder_is_entered_only_by_its_front_door():
    pairs = [*imports("core"), *imports("algorithms")]
    assert [(a, b) for a, b in pairs if b[0] == "core" and len(b) > 2 and a[:2] != b[:2]] == []


def test_the_core_needs_neither_qgis_nor_gdal():
    used = {imported[0] for _, imported in imports("core")}
    assert "numpy" in used
    assert not used & {"qgis", "osgeo", "PyQt5", "PyQt6", "algorithms"}


def test_no_shared_code_picks_up_a_parameter_by_name():
    found = [
        f"{path.name}:{node.lineno}"
        for path, node in nodes("algorithms/shared")
        if isinstance(node, ast.Subscript) and ast.unparse(node.value).endswith("run")
    ]
    assert found == []


def test_shared_holds_folders_only_and_each_method_serves_several_algorithms():
    assert [path.name for path in (ROOT / "algorithms" / "shared").glob("*.py")] == ["__init__.py"]
    users = {}
    for importer, imported in imports("algorithms"):
        if imported[1:3] == ("shared", "methods") and len(imported) == 4:
            users.setdefault(imported[3], set()).add(importer[1])
    assert users
    assert [name for name, found in users.items() if len(found) < 2] == []


def test_no_modules_import_each_other():
    graph = {}
    for importer, imported in [*imports("core"), *imports("algorithms")]:
        graph.setdefault(importer, set()).add(imported)
    order = list(TopologicalSorter(graph).static_order())
    assert order.index(("core", "geometry", "zones")) < order.index(("core", "geometry", "tables"))


def test_the_adapter_imports_few_private_names_of_the_core():
    names = {
        each.name
        for _, node in nodes("algorithms")
        if isinstance(node, ast.ImportFrom) and (node.module or "").split(".")[0] == "core"
        for each in node.names
    }
    private = names - set(isopleth.core.__all__)
    assert 0 < len(private) <= MOST_PRIVATE_NAMES, sorted(private)


def test_a_compute_fits_on_a_screen():
    lengths = {
        path: node.end_lineno - node.lineno + 1
        for path, node in nodes("algorithms")
        if isinstance(node, ast.FunctionDef) and node.name == "compute"
    }
    assert len(lengths) > 20
    assert {path: n for path, n in lengths.items() if n > MOST_LINES_IN_COMPUTE} == {}


def test_a_folder_holds_one_subject():
    packages = [
        *(ROOT / "core").rglob("__init__.py"),
        *(ROOT / "algorithms/shared").rglob("__init__.py"),
    ]
    sizes = {each.parent: len(list(each.parent.glob("*.py"))) - 1 for each in packages}
    assert {folder: n for folder, n in sizes.items() if n > MOST_MODULES_IN_FOLDER} == {}


def test_an_estimate_is_built_in_one_place():
    calls = [
        node
        for folder in ("core", "algorithms")
        for _, node in nodes(folder)
        if isinstance(node, ast.Call)
    ]
    assert sum(ast.unparse(call.func) == "Estimate" for call in calls) == 1
