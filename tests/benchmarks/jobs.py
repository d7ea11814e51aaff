"""What is timed. Imports are local, since PySAL's environment has no QGIS, and ours no PySAL."""

import pickle

from support import import_checkout


def core_surface(pickled_zones, cell_size, options):
    import_checkout()
    from isopleth.core import Grid, pycnophylactic

    zones = pickle.loads(pickled_zones)
    return (
        lambda: pycnophylactic(zones, Grid.covering(zones, cell_size), **options),
        lambda surface: {"counts": surface.counts, "total": surface.total},
    )


def csv_pass(path):
    import csv
    import time
    from pathlib import Path

    def job():
        start = time.process_time()
        with Path(path).open(encoding="utf-8", newline="") as file:
            for _ in csv.reader(file):
                pass
        return {
            "cpu": time.process_time() - start,
            "file_megabytes": round(Path(path).stat().st_size / 1e6),
        }

    return job, dict


def watched_algorithm(name, parameters):
    """With its CPU time, its longest time between two looks at Cancel, and any refusal."""
    import time

    import_checkout()
    from qgis.core import QgsProcessingException

    from benchmarks.cancel import Stopwatch
    from support.qgis_app import run, start

    class CpuStopwatch(Stopwatch):
        def isCanceled(self):
            looks.append(time.process_time())
            return super().isCanceled()

    def job():
        stopwatch, refusal = CpuStopwatch(), ""
        stopwatch.isCanceled()
        try:
            run(name, stopwatch, **parameters)
        except QgsProcessingException as error:
            refusal = str(error)
        stopwatch.isCanceled()
        longest = max(after - before for before, after in zip(looks, looks[1:]))
        waits = {"longest": stopwatch.longest, "longest_cpu": longest}
        return {"cpu": looks[-1] - looks[0], "refusal": refusal, **waits}

    start()
    looks = []
    return job, dict


def core_cartogram(pickled_zones, cell_size, options):
    import_checkout()
    from isopleth.core import Grid, cartogram_density

    zones = pickle.loads(pickled_zones)
    return (
        lambda: cartogram_density(zones, Grid.covering(zones, cell_size), **options),
        lambda result: {"counts": result.surface.counts, "worst": abs(result.area_errors).max()},
    )


def core_regularised(pickled_zones, cell_size):
    import_checkout()
    from isopleth.core import Grid, regularise

    zones = pickle.loads(pickled_zones)
    return lambda: regularise(zones, Grid.covering(zones, cell_size)), lambda _: {}


def core_potential(coordinates, values, grid, span, decay):
    import_checkout()
    from isopleth.core import Grid, Neighbourhood, Points, Potentials

    def job():
        return Potentials([Points(coordinates, values)], Grid(*grid)).rasters(
            Neighbourhood(span, decay)
        )

    return job, lambda rasters: {"raster": rasters[0]}


def pysal_surface(path, cell_size):
    import astropy
    import geopandas
    import numpy as np
    from tobler.pycno.pycno import pycno

    astropy.log.setLevel("ERROR")
    np.seterr(divide="ignore")
    frame = geopandas.read_file(path)

    def summarise(result):
        counts, placement, _ = result
        # Bytes, as arrays do not unpickle across numpy's major versions.
        return {
            "counts": np.asarray(counts, dtype=float).tobytes(),
            "grid": (placement.c, placement.f, cell_size, *counts.shape),
        }

    return lambda: pycno(frame, "pop", cell_size, verbose=False), summarise


def algorithm(name, parameters):
    import_checkout()
    from support.qgis_app import run, start

    start()
    return lambda: run(name, **parameters), lambda r: {"outputs": r.outputs, "notes": r.log.notes}


def sink_alone(path, copy):
    """QGIS's own share of writing this layer: its features are ready, and go in one call."""
    import_checkout()
    from qgis.core import QgsProcessingUtils, QgsVectorLayer

    from support.qgis_app import new_context, start

    start()
    layer, context = QgsVectorLayer(path), new_context()
    features, described = list(layer.getFeatures()), (layer.fields(), layer.wkbType(), layer.crs())

    def job():
        sink, _ = QgsProcessingUtils.createFeatureSink(copy, context, *described)
        assert sink.addFeatures(features, sink.Flag.FastInsert)

    return job, lambda _: {}


def gdal_bands(path, levels):
    """GDAL's filled contours alone, which are neither repaired nor measured."""
    import_checkout()
    from osgeo import gdal, ogr

    from isopleth.algorithms.shared.support.gdal_calls import memory_layer

    def job():
        dataset, (_store, layer) = gdal.Open(path), memory_layer("top", ogr.OFTReal)
        band = dataset.GetRasterBand(1)
        fixed = "FIXED_LEVELS=" + ",".join(map(str, levels))
        options = ["POLYGONIZE=YES", f"NODATA={band.GetNoDataValue()}", fixed]
        gdal.ContourGenerateEx(band, layer, options)
        return {}

    return job, dict


def pysal_area_weighting(source, target, output, fields):
    import geopandas
    from tobler.area_weighted import area_interpolate

    def job():
        sources, targets = geopandas.read_file(source), geopandas.read_file(target)
        result = area_interpolate(sources, targets, extensive_variables=fields)
        targets.assign(**{f"{name}_2": result[name] for name in fields}).to_file(output)
        return {"counts": result[fields[0]].tolist()}

    return job, dict


def frames_moved(source, target, fields, by_pysal):
    import geopandas

    sources, targets = geopandas.read_file(source), geopandas.read_file(target)
    if by_pysal:
        from tobler.area_weighted import area_interpolate

        return lambda: area_interpolate(sources, targets, extensive_variables=fields), lambda _: {}
    import_checkout()
    from isopleth.core import reaggregate

    return lambda: reaggregate(sources, targets, fields, "area weighting"), lambda _: {}


def forest(zone_features, log_densities, cell_features, feature_count):
    """The arrays come and go as bytes, as they do not unpickle across numpy's major versions."""
    import numpy as np
    from sklearn.ensemble import RandomForestRegressor

    zones, cells = (
        np.frombuffer(each).reshape(-1, feature_count) for each in (zone_features, cell_features)
    )
    model = RandomForestRegressor(200, random_state=0, n_jobs=-1)
    return (
        lambda: model.fit(zones, np.frombuffer(log_densities)).predict(cells),
        lambda predicted: {"weights": np.exp(predicted).tobytes()},
    )
