"""A run outlives its input layers, and its outputs outlive its thread."""

import gc
import itertools
import time

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsField,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsTask,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QThreadPool

from isopleth.core import Zones
from support.jobs import (
    EVERY_NAME,
    MODELS,
    OF_RASTERS,
    OF_TABLES,
    TEMPORARY,
    ZONE_JOBS,
    any_job,
    zones,
)
from support.qgis_app import (
    Log,
    find_algorithm,
    in_background,
    load_outputs,
    no_qt_object_in_a_cycle,
    run,
    to_canvas,
    write_raster,
)
from support.shapes import box, polygon_wkt

# Each test lies at a longitude of its own, so that its equal-area CRS is new to QGIS.
LONGITUDES = itertools.count(-170, 3)


@pytest.fixture
def pause():
    """Lets every idle worker thread expire, as they do after 30 s."""
    manager = QgsApplication.taskManager()
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()

    def wait():
        # This ends the idle threads too.
        assert pool.waitForDone(10_000)
        time.sleep(0.05)

    return wait


def layers_in_degrees(folder):
    """Zones, points and a raster in the project, and the zones again as a file."""
    west = next(LONGITUDES)
    corners = [(west + x / 20, 50 + y / 20) for x in range(3) for y in range(2)]
    shapes = [polygon_wkt([box(x, y, x + 0.05, y + 0.05)]) for x, y in corners]
    points = [f"POINT({x + 0.02} {y + 0.03})" for x, y in corners]
    values = 2 + np.sin(np.arange(150.0)).reshape(10, 15)
    layers = {
        "zones": zones(shapes, crs="EPSG:4326"),
        "points": zones(points, kind="Point", crs="EPSG:4326"),
        "raster": QgsRasterLayer(
            write_raster(folder / "in.tif", values, west, 50.1, 0.01, "EPSG:4326"), "raster"
        ),
    }
    path = run("native:savefeatures", INPUT=layers["zones"], OUTPUT=folder / "in.gpkg")["OUTPUT"]
    layers["file"] = QgsVectorLayer(path, "file")
    QgsProject.instance().addMapLayers(list(layers.values()))
    return {name: layer.id() for name, layer in layers.items()}


def toolbox_job(name, layers, destination):
    """The algorithm with every input layer and every output that it has."""
    algorithm = find_algorithm(name)
    main = "raster" if name in OF_RASTERS else "points" if name == "thiessendensity" else "file"
    values = {"INPUT": layers[main], "FIELD": "n", "FIELDS": ["n"], "CELL_SIZE": 500}
    values |= dict.fromkeys(["TARGET", "MASK", "COAST", "SUPPLY"], layers["zones"])
    values |= {"OLD": layers["zones"], "OLD_FIELD": "n", "NEW": layers["file"], "NEW_FIELD": "of"}
    values |= {"CASES_FIELD": "n", "POPULATION_FIELD": "of"}
    if name in OF_TABLES:
        values |= {"ID_FIELD": "parent", "TABLE": layers["points"], "TABLE_ID_FIELD": "parent"}
        values["SPREAD_BY"] = ["of"]
    values |= {"WEIGHTS": layers["raster"], "SURFACE": layers["raster"], **ZONE_JOBS.get(name, {})}
    for output in algorithm.destinationParameterDefinitions():
        values[output.name()] = TEMPORARY if output.name() == "REPORT" else destination()
    return name, {key: value for key, value in values.items() if algorithm.parameterDefinition(key)}


def assert_in_place(layer, around):
    """The layer has a CRS that works, and by it lies where the zones do."""
    crs = layer.crs()
    assert crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019_SIMPLIFIED), layer.name()
    if isinstance(layer, QgsVectorLayer) and not layer.featureCount():
        # Only the evidence may be empty, where nothing passes the test.
        assert layer.name().startswith("Significant clusters"), layer.name()
        return
    to_degrees = QgsCoordinateTransform(crs, around.crs(), QgsProject.instance())
    assert around.extent().contains(to_degrees.transform(layer.extent().center())), layer.name()


@pytest.mark.parametrize("name", EVERY_NAME)
def test_outputs_keep_their_crs_and_runs_go_on_after_a_pause(name, tmp_path, pause):
    layers = layers_in_degrees(tmp_path)
    zones_layer = QgsProject.instance().mapLayer(layers["zones"])
    for _ in range(2):
        (result,) = in_background(toolbox_job(name, layers, to_canvas))
        assert result.outputs, result.log.errors
        outputs = load_outputs(result.context, result.log)
        maps = [layer for layer in outputs if layer.isSpatial()]
        for layer in maps:
            assert_in_place(layer, zones_layer)
        pause()
        for layer in maps:
            assert_in_place(layer, zones_layer)


def test_the_crs_survives_export_and_reopening_the_project(tmp_path, pause):
    project, layers = QgsProject.instance(), layers_in_degrees(tmp_path)
    (result,) = in_background(toolbox_job("regionalise", layers, to_canvas))
    outputs = load_outputs(result.context, result.log)
    (regions,) = [layer for layer in outputs if layer.name().startswith("Regions")]
    assert_in_place(regions, project.mapLayer(layers["file"]))
    pause()
    exported = run("native:savefeatures", INPUT=regions, OUTPUT=tmp_path / "regions.gpkg").layer()
    assert_in_place(exported, project.mapLayer(layers["file"]))

    definitions = {layer.id(): layer.crs().toProj() for layer in outputs}
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "project.qgz"))
    assert {key: project.mapLayer(key).crs().toProj() for key in definitions} == definitions
    assert all("+proj=laea" in definition for definition in definitions.values())


@pytest.mark.parametrize("place", ["a.gpkg", "a.shp", "a.gpkg|layername=t", "a.gdb|layername=t"])
def test_a_layer_in_a_file_keeps_its_crs(place, tmp_path, pause):
    layers = layers_in_degrees(tmp_path)
    name, values = toolbox_job("regionalise", layers, lambda: TEMPORARY)
    (result,) = in_background((name, {**values, "REGIONS": str(tmp_path / place)}))
    regions, zones_layer = result.layer("REGIONS"), QgsProject.instance().mapLayer(layers["zones"])
    assert_in_place(regions, zones_layer)
    pause()
    assert_in_place(regions, zones_layer)


def test_an_input_whose_crs_another_algorithm_lost_is_still_used(pause):
    made, waiting = [], QEventLoop()
    task = QgsTask.fromFunction(
        "make", lambda _: made.append(QgsCoordinateReferenceSystem("EPSG:5243"))
    )
    task.taskCompleted.connect(waiting.quit)
    QgsApplication.taskManager().addTask(task)
    waiting.exec()
    layer = zones([polygon_wkt([box(0, 0, 5000, 5000)])], [7], crs="EPSG:5243")
    pause()
    raster = run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=1000, UNITS=1).raster()
    assert (raster.total, raster.crs.authid()) == (pytest.approx(7), "EPSG:5243")


def test_a_virtual_field_is_read_while_the_layer_that_it_looks_into_is_there():
    layer, table = (QgsProject.instance().addMapLayer(zones()) for _ in range(2))
    layer.addExpressionField(
        f"aggregate('{table.id()}', 'max', n)", QgsField("top", layer.fields().at(0).type())
    )
    values = {"INPUT": layer.id(), "FIELD": "top", "CELL_SIZE": 1000, "OUTPUT": TEMPORARY}
    remove_all = QgsProject.instance().removeAllMapLayers
    (result,) = in_background(("pycnophylactic", values), once_prepared=remove_all)
    assert result["TOTAL_IN"] == 6 * 1234.5


def test_a_raster_that_a_worker_is_the_first_to_load_keeps_its_crs(tmp_path, pause):
    """As in a model, where a native step reads our surface."""
    layers, path = layers_in_degrees(tmp_path), str(tmp_path / "surface.tif")
    in_background(toolbox_job("pycnophylactic", layers, lambda: path))
    waiting = QEventLoop()
    task = QgsTask.fromFunction("load", lambda _: QgsRasterLayer(path).isValid())
    task.taskCompleted.connect(waiting.quit)
    QgsApplication.taskManager().addTask(task)
    waiting.exec()
    surface, zones_layer = QgsRasterLayer(path), QgsProject.instance().mapLayer(layers["zones"])
    assert_in_place(surface, zones_layer)
    pause()
    assert_in_place(surface, zones_layer)


@pytest.mark.parametrize("name", EVERY_NAME)
def test_a_run_needs_none_of_its_layers_once_it_has_begun(name, tmp_path):
    job = toolbox_job(name, layers_in_degrees(tmp_path), lambda: TEMPORARY)
    (undisturbed,) = in_background(job)
    (result,) = in_background(job, once_prepared=QgsProject.instance().removeAllMapLayers)
    assert result.outputs.keys() == undisturbed.outputs.keys() != set(), result.log.errors
    if isinstance(result.layer(), QgsRasterLayer):
        assert np.array_equal(result.raster().bands, undisturbed.raster().bands, equal_nan=True)
    else:
        rows, expected = ([f.attributes() for f in r.features()] for r in (result, undisturbed))
        assert rows == expected


def test_the_selection_and_the_limit_are_those_at_the_start():
    layer = zones()
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("n < 100")
    values = {"FIELD": "n", "CELL_SIZE": 1000, "OUTPUT": TEMPORARY}
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    first_two = QgsProcessingFeatureSourceDefinition(layer.id(), False, 2)
    jobs = [("pycnophylactic", {**values, "INPUT": source}) for source in (selected, first_two)]
    results = in_background(*jobs, once_prepared=layer.selectAll)
    assert [result["TOTAL_IN"] for result in results] == [40 + 12.5 + 95, 1234.5 + 40]


def test_a_failed_run_gives_its_memory_back(tmp_path):
    def zones_alive():
        gc.collect()
        return sum(isinstance(each, Zones) for each in gc.get_objects())

    elsewhere = write_raster(tmp_path / "far.tif", [[1]], 0, 0, 10)
    before = zones_alive()
    with pytest.raises(QgsProcessingException, match="does not overlap"):
        run("pycnophylactic", INPUT=zones(), FIELD="n", WEIGHTS=elsewhere)
    assert zones_alive() == before


@pytest.mark.parametrize("name", [*EVERY_NAME, *MODELS])
def test_no_qt_object_is_left_for_the_collector_however_a_run_ends(name, tmp_path):
    """`run` makes this check in every test. Here each algorithm is also cancelled, and fails."""
    algorithm = find_algorithm(name)
    suffixes = {"rasterDestination": "tif", "fileDestination": "html"}
    files = {
        output.name(): tmp_path / f"{number}.{suffixes.get(output.type(), 'gpkg')}"
        for number, output in enumerate(algorithm.destinationParameterDefinitions())
    }
    for cancel_at in 1, 50, 95:
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            any_job(name, tmp_path, log=Log(cancel_at), **files)
    any_job(name, tmp_path, **files)
    blocked, log = next(iter(files.values())), Log()
    blocked.unlink()
    log.progressChanged.connect(lambda: blocked.mkdir(exist_ok=True))
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        any_job(name, tmp_path, log=log, **files)


def test_the_check_for_cycles_finds_one():
    with pytest.raises(AssertionError, match="QgsField"), no_qt_object_in_a_cycle():
        cycle = [QgsField("n")]
        cycle.append(cycle)
        del cycle
