"""Real QGIS, started once in a throwaway profile, and short ways to feed and read it."""

import atexit
import gc
import inspect
import os
import shutil
import re
import sys
import tempfile
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop

import isopleth
from isopleth.core import Grid
from support.shapes import polygon_wkt

METRIC = "EPSG:3035"
# The centre of that equal-area CRS, where test shapes are placed.
X0, Y0 = 4_321_000, 3_210_000


@cache
def start():
    profile = tempfile.mkdtemp(prefix="isopleth-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    application = QgsApplication([], True, profile)
    application.initQgis()
    atexit.register(application.exitQgis)
    # Last in, first out: a layer that is freed after QGIS has shut down would crash.
    atexit.register(_free_layers)
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.algs.gdal.GdalAlgorithmProvider import GdalAlgorithmProvider
    from processing.algs.qgis.QgisAlgorithmProvider import QgisAlgorithmProvider

    providers = QgsNativeAlgorithms(), QgisAlgorithmProvider(), GdalAlgorithmProvider()
    for provider in providers:
        application.processingRegistry().addProvider(provider)
    plugin = isopleth.classFactory(None)
    plugin.initProcessing()
    return application, plugin, providers


def _free_layers():
    """QGIS keeps each failed run's traceback for good, and with it the calling test's layers."""
    gc.collect()
    for layer in [each for each in gc.get_objects() if isinstance(each, QgsMapLayer)]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.warnings, self.notes, self.percents = [], [], []
        self.errors, self.ids = [], []
        self.cancel_at = cancel_at
        self.progressChanged.connect(self._progressed)

    def pushWarning(self, message):
        self.warnings.append(self._without_id(message))

    def reportError(self, message, fatal=False):
        self.errors.append(message)

    def pushInfo(self, message):
        self.notes.append(self._without_id(message))

    def _without_id(self, message):
        """A warning or an assumption ends with its id, which goes to `ids`."""
        found = re.fullmatch(r"(.*) \[([a-z0-9-]+)\]", message, re.S)
        self.ids += [found[2]] if found else []
        return found[1] if found else message

    def _progressed(self, percent):
        self.percents.append(percent)
        if self.cancel_at is not None and percent >= self.cancel_at:
            self.cancel()


@dataclass
class Raster:
    """A raster file as GDAL reads it, with NaN for no data."""

    bands: np.ndarray
    grid: Grid
    dataset: gdal.Dataset

    @property
    def values(self):
        return self.bands[0]

    @property
    def crs(self):
        return QgsCoordinateReferenceSystem.fromWkt(self.dataset.GetProjection())

    @property
    def total(self):
        return np.nansum(self.values)


def read_raster(path):
    dataset = gdal.Open(str(path))
    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    bands = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(shape).copy()
    bands[bands == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    return Raster(bands, Grid(west, north, size, *shape[1:]), dataset)


@dataclass
class Result:
    outputs: dict
    log: Log
    context: QgsProcessingContext

    def __getitem__(self, name):
        return self.outputs[name]

    @property
    def warnings(self):
        return "\n".join(self.log.warnings)

    def raster(self, name="OUTPUT"):
        return read_raster(self.outputs[name])

    def layer(self, name="OUTPUT"):
        layer = QgsProcessingUtils.mapLayerFromString(self.outputs[name], self.context)
        # The context owns a temporary layer, so it must live as long.
        layer.owner = self.context
        return layer

    def features(self, name="OUTPUT"):
        return list(self.layer(name).getFeatures())

    def column(self, field, name="OUTPUT"):
        """A field's values, with None for NULL."""
        values = (feature[field] for feature in self.features(name))
        return [None if type(value).__name__ == "QVariant" else value for value in values]


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def find_algorithm(name):
    start()
    full_name = name if ":" in name else f"isopleth:{name}"
    return QgsApplication.processingRegistry().createAlgorithmById(full_name)


def kind_of(name, parameter):
    """The parameter's type, or None if the algorithm lacks it."""
    algorithm = find_algorithm(name)
    definition = algorithm.parameterDefinition(parameter)
    return definition and definition.type()


@contextmanager
def no_qt_object_in_a_cycle():
    """The collector runs on any thread, and a Qt object that dies on another's can crash QGIS."""
    # Paused, it keeps all new objects in its youngest generation, which is quick to search.
    gc.collect(0)
    gc.disable()
    try:
        yield
    finally:
        gc.set_debug(gc.DEBUG_SAVEALL)
        gc.collect(0)
        found = {type(each).__name__ for each in gc.garbage if isinstance(each, sip.simplewrapper)}
        holders = {each.__qualname__ for each in gc.garbage if inspect.isroutine(each)}
        gc.set_debug(0)
        gc.garbage.clear()
        gc.enable()
        assert not found, f"{found} are left for the collector, perhaps by {holders}"


def run(name, log=None, **parameters):
    """Run an algorithm as processing.run does. OUTPUT is temporary unless it is given."""
    algorithm, context, log = find_algorithm(name), new_context(), log or Log()
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    acceptable, complaint = algorithm.checkParameterValues(parameters, context)
    if not acceptable:
        raise QgsProcessingException(complaint)
    with no_qt_object_in_a_cycle() if "pytest" in sys.modules else nullcontext():
        outputs, _ = algorithm.run(parameters, context, log, catchExceptions=False)
    return Result(outputs, log, context)


def in_background(*jobs, once_prepared=lambda: None):
    """Run (name, parameters) jobs at once on worker threads, as the toolbox does."""
    waiting, results, tasks = QEventLoop(), [], []

    def finish(result, succeeded, outputs):
        result.outputs = outputs if succeeded else {}
        if all(each.outputs is not None for each in results):
            waiting.quit()

    for name, parameters in jobs:
        result, algorithm = Result(None, Log(), new_context()), find_algorithm(name)
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, result.context, result.log)
        task.executed.connect(partial(finish, result))
        results.append(result)
        tasks.append(task)
    once_prepared()
    for task in tasks:
        QgsApplication.taskManager().addTask(task)
    waiting.exec()
    return results


def to_canvas():
    return QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())


def load_outputs(context, log):
    """What the toolbox does when a run ends; returns the layers that reached the project."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    before = set(QgsProject.instance().mapLayers())
    assert handleAlgorithmResults(find_algorithm("pycnophylactic"), context, log)
    return [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]


def square(west, south=0, width=1, height=1):
    """A box as WKT, in kilometres from the centre of METRIC."""
    corners = [(0, 0), (width, 0), (width, height), (0, height)]
    return placed([(west + x, south + y) for x, y in corners])


def placed(*rings):
    """A polygon as WKT, from rings in kilometres from the centre of METRIC."""
    return polygon_wkt([np.array(ring, dtype=float) * 1000 + [X0, Y0] for ring in rings])


def memory_layer(shapes, crs=METRIC, kind="Polygon", **columns):
    """A layer of WKT shapes. A column is text if it holds any text."""
    start()
    types = ["string" if any(isinstance(v, str) for v in c) else "double" for c in columns.values()]
    layer = QgsVectorLayer(
        kind + "?" + "&".join(f"field={n}:{t}" for n, t in zip(columns, types)), "zones", "memory"
    )
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    features = []
    for shape, *values in zip(shapes, *columns.values()):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape) if shape else QgsGeometry())
        feature.setAttributes([float(v) if isinstance(v, (int, np.number)) else v for v in values])
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def write_raster(path, values, west, north, size, crs=METRIC, nodata=None, height=None, kind=None):
    values = np.asarray(values, dtype=float)
    rows, columns = values.shape
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), columns, rows, 1, kind or gdal.GDT_Float64)
    dataset.SetGeoTransform((west, size, 0, north, 0, -(height or size)))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    if nodata is not None:
        dataset.GetRasterBand(1).SetNoDataValue(nodata)
    dataset.WriteRaster(0, 0, columns, rows, values.tobytes(), buf_type=gdal.GDT_Float64)
    dataset.FlushCache()
    return str(path)
