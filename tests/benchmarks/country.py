"""The dasymetric estimate of the national table's country, beside merely writing such a GeoTIFF.

Then the bands and the dots of that surface.
"""

import time

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize

from benchmarks.cancel import Stopwatch
from benchmarks.measure import header, measure, row
from benchmarks.national import FIELDS, write_country
from support.qgis_app import run, start

OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "BIGTIFF=YES"]
SIDE = 1024


def seconds_to_write(path, copy):
    """The same cells with the same compression, on both cores, and with no overviews."""
    source, seconds = gdal.Open(str(path)), 0.0
    size = source.RasterXSize, source.RasterYSize
    options = [*OPTIONS, "NUM_THREADS=ALL_CPUS"]
    target = gdal.GetDriverByName("GTiff").Create(str(copy), *size, 1, gdal.GDT_Float64, options)
    for top, left in SIDE * np.indices([-(-side // SIDE) for side in size[::-1]]).reshape(2, -1).T:
        window = int(left), int(top), int(min(SIDE, size[0] - left)), int(min(SIDE, size[1] - top))
        cells = source.ReadRaster(*window)
        source.FlushCache()
        began = time.perf_counter()
        target.WriteRaster(*window, cells)
        target.FlushCache()
        seconds += time.perf_counter() - began
    target = None
    copy.unlink()
    return seconds


def seconds_to_draw(path):
    """Opened with its stored style, and drawn whole on a screen."""
    start()
    began = time.perf_counter()
    layer, settings = QgsRasterLayer(str(path)), QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(1920, 1080))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return time.perf_counter() - began


def mapped(name, parameters):
    """The seconds, the longest wait for Cancel, and any refusal or warning."""
    stopwatch, began, refusal = Stopwatch(), time.perf_counter(), ""
    try:
        run(name, stopwatch, **parameters)
    except QgsProcessingException as error:
        refusal = str(error)
    stopwatch.isCanceled()
    return (
        f"{time.perf_counter() - began:.1f}",
        f"{stopwatch.longest:.2f}",
        refusal or " ".join(stopwatch.warnings),
    )


def main(layers):
    sources, _, footprints = write_country(layers.scratch)
    output = layers.scratch / "country.tif"
    job = {"INPUT": sources, "FIELD": FIELDS[0], "BUILDINGS": footprints, "OUTPUT": str(output)}
    header("Cell, m", "Seconds", "Peak MB", "File, GB", "Merely writing it, s", "Drawing it, s")
    maps = {
        "isopleths": {"INPUT": output},
        "dotmap": {"INPUT": sources, "FIELDS": FIELDS[:1], "SURFACE": output},
    }
    rows = []
    for size in 100, 30:
        found = measure("algorithm", "dasymetric", {**job, "CELL_SIZE": size})
        writing = seconds_to_write(output, layers.scratch / "copy.tif")
        figures = output.stat().st_size / 1e9, writing, seconds_to_draw(output)
        row(size, f"{found.seconds:.0f}", found.megabytes, *(f"{each:.1f}" for each in figures))
        for name, parameters in maps.items():
            destination = layers.scratch / f"{name}.gpkg"
            rows.append((size, name, *mapped(name, {**parameters, "OUTPUT": destination})))
    output.unlink()
    print()
    header("Cell, m", "Algorithm", "Seconds", "Longest wait for Cancel, s", "Message")
    for each in rows:
        row(*each)
