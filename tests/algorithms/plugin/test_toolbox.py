"""As the desktop and the modeler run things."""

import gc

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex

from isopleth.algorithms.provider import ALGORITHMS
from support import SAMPLE
from support.qgis_app import (
    Log,
    find_algorithm,
    in_background,
    load_outputs,
    memory_layer,
    new_context,
    read_raster,
    run,
    square,
    start,
    to_canvas,
)


def test_a_background_run_reaches_the_canvas_named_and_styled():
    parameters = {"INPUT": SAMPLE, "FIELD": "BIR74", "OUTPUT": to_canvas()}
    (result,) = in_background(("pycnophylactic", parameters))
    gc.collect()

    (layer,) = load_outputs(result.context, result.log)
    assert layer.name() == "Pycnophylactic interpolation: BIR74 (per km²)"
    stops = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    values = read_raster(layer.source()).values
    classes = np.digitize(values[np.isfinite(values)], [stop.value for stop in stops])
    assert np.bincount(classes).max() < 0.3 * len(classes)


def test_signed_surfaces_are_white_at_zero():
    layer = memory_layer([square(0), square(1)], n=[-30, 100])
    result = run("pycnophylactic", INPUT=layer, FIELD="n", ALLOW_NEGATIVE=True, OUTPUT=to_canvas())
    (raster,) = load_outputs(result.context, result.log)
    below, zero, above = (raster.renderer().shader().shade(z)[1:4] for z in (-50, 0, 100))
    assert min(zero) > 230
    assert below[2] > below[0]
    assert above[0] > above[2]


def test_a_temporary_surface_feeds_the_next_step_of_a_model():
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("chain")
    steps = {
        "isopleth:pycnophylactic": {"INPUT": SAMPLE, "FIELD": "SID79", "UNITS": 1},
        "native:rasterlayerstatistics": {"BAND": 1},
    }
    for number, (algorithm, values) in enumerate(steps.items()):
        child = QgsProcessingModelChildAlgorithm(algorithm)
        child.setChildId(str(number))
        for name, value in values.items():
            child.addParameterSources(name, [source.fromStaticValue(value)])
        if number:
            child.addParameterSources("INPUT", [source.fromChildOutput("0", "OUTPUT")])
        model.addChildAlgorithm(child)
    results, succeeded = model.run({}, new_context(), Log())
    assert succeeded
    assert results["CHILD_RESULTS"]["1"]["SUM"] == pytest.approx(836, rel=1e-9)


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_everything_has_help_and_an_icon(kind):
    algorithm = find_algorithm(kind().name())
    assert len(algorithm.shortHelpString()) > 200
    assert not algorithm.icon().pixmap(16, 16).isNull()
    assert [p.name() for p in algorithm.parameterDefinitions() if not p.help()] == []


def found_by(search):
    """The ids of our algorithms that the toolbox's own filter lists."""
    start()
    toolbox = QgsProcessingToolboxProxyModel()
    toolbox.setFilterString(search)
    found, parents = set(), [QModelIndex()]
    while parents:
        parent = parents.pop()
        for row in range(toolbox.rowCount(parent)):
            parents.append(toolbox.index(row, 0, parent))
            algorithm = toolbox.toolboxModel().algorithmForIndex(toolbox.mapToSource(parents[-1]))
            if algorithm and algorithm.provider().id() == "isopleth":
                found.add(algorithm.name())
    return found


SEARCHES = {
    "pycnophylactic": "pycnophylactic interpolation; Tobler; pycno; volume-preserving; "
    "mass preserving; biharmonic; areal interpolation; disaggregation",
    "cartogramdensity": "Gastner; cartogram; density-equalising; density equalizing; "
    "flow-based cartogram; anamorphosis",
    "areatopointkriging": "Yoo; Kyriakidis; area-to-point kriging; area to point; ATPK; "
    "change of support; downscaling; de Wijs",
    "regularisedsurface": "Massey; regularisation; regularization; kernel smoothing",
    "shapeneighbourhoods": "Massey; shape neighbourhoods; shape neighborhoods; curvature; "
    "Gaussian curvature; convex elliptic",
    "regionalise": "Massey; shape neighborhoods; regionalisation; regionalization; hot spots; "
    "hotspots",
    "potential": "Grasland; Hypercarte; multiscalar potential; Stewart; population potential; "
    "Gaussian neighbourhood; Gaussian neighborhood; distance decay",
    "multiscale": "Grasland; MAUP; multiscalar",
}


@pytest.mark.parametrize("name", SEARCHES)
def test_a_method_is_found_by_its_name_its_authors_and_both_spellings(name):
    for search in SEARCHES[name].split("; "):
        found = found_by(search)
        assert name in found, search
        assert len(found) <= 5, f"{search} finds too much to choose from: {found}"


def test_the_plugin_unloads_and_loads_again():
    plugin = start()[1]
    plugin.unload()
    assert find_algorithm("pycnophylactic") is None
    plugin.initGui()
    assert find_algorithm("pycnophylactic").displayName() == "Pycnophylactic interpolation"
