"""The cartogram's speed, its hard maps, and its density beside Tobler's."""

import pickle

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtGui import QTransform

from benchmarks.layers import column_of, zones_of
from benchmarks.measure import header, measure, row
from isopleth.core.geometry.outlines import densified

# The authors pad the map to one and a half times its width.
PADDED = 1.5


def main(layers):
    zones = zones_of(layers.states())
    west, _, east, _ = zones.bounds()
    cell_size = (east - west) * PADDED / 512
    header("States", "Seconds", "Peak MB", "Worst area error", "Roughness")
    tobler = measure("core_surface", pickle.dumps(zones), cell_size, {})
    row("pycnophylactic, 512 lattice", f"{tobler.seconds:.2f}", tobler.megabytes, "", "1.00")
    detailed = densified(zones, 140)
    cases = {
        "cartogram, 512 lattice": (zones, cell_size, {}),
        "the same with REFINE": (zones, cell_size, {"refine": True}),
        f"the same with {len(detailed.vertices):,} vertices": (detailed, cell_size, {}),
        "cartogram, 2048 lattice": (zones, cell_size / 4, {}),
    }
    for case, (shapes, size, options) in cases.items():
        run = measure("core_cartogram", pickle.dumps(shapes), size, options)
        rough = (
            f"{roughness(run.counts) / roughness(tobler.counts):.2f}" if size == cell_size else ""
        )
        row(case, f"{run.seconds:.2f}", run.megabytes, f"{run.worst:.2%}", rough)

    print()
    titles = "Within 1%", "Worst", "Invalid", "Overlap", "Distortion", "By count"
    header("Whole run", "Seconds", "Peak MB", *titles)
    for name in "us_counties", "world_countries", "paris_communes", "singapore", "denver_blocks":
        path = str(layers.scratch / f"{name}-cartogram.gpkg")
        job = {"INPUT": layers.given(name), "FIELD": "pop", "CARTOGRAM": path}
        run = measure("algorithm", "cartogramdensity", job, repeats=1)
        row(name, f"{run.seconds:.1f}", run.megabytes, *quality(path, layers.projected(name)))


def quality(path, original):
    """A zone that is due under a millionth of the map is right if it ends under two."""
    shapes, before = (
        [zone.geometry() for zone in QgsVectorLayer(each).getFeatures()]
        for each in (path, original)
    )
    counts, areas = np.array(column_of(path, "pop"), float), np.array([s.area() for s in shapes])
    due, shares = counts / counts.sum(), areas / areas.sum()
    errors = np.where((due < 1e-6) & (shares < 2e-6), 0, np.abs(shares / due.clip(min=1e-6) - 1))
    invalid = sum(not shape.isGeosValid() for shape in shapes)
    overlap = abs(areas.sum() / QgsGeometry.unaryUnion(shapes).area() - 1)
    changes = [distortion(*pair) for pair, count in zip(zip(before, shapes), counts) if count]
    means = np.mean(changes), np.average(changes, weights=counts[counts > 0])
    accuracy = f"{np.mean(errors <= 0.01):.2%}", f"{errors.max():.1%}"
    return *accuracy, invalid, f"{overlap:.0e}", *(f"{mean:.3f}" for mean in means)


def distortion(*shapes):
    """The share of one that lies outside the other, once they have one area and one centroid."""
    fitted = []
    for shape in map(QgsGeometry, shapes):
        centre, scale = shape.centroid().asPoint(), shape.area() ** -0.5
        shape.translate(-centre.x(), -centre.y())
        shape.transform(QTransform.fromScale(scale, scale))
        fitted.append(shape.makeValid())
    return 1 - fitted[0].intersection(fitted[1]).area()


def roughness(counts):
    return sum(np.nansum(np.diff(counts, axis=axis) ** 2) for axis in (0, 1))
