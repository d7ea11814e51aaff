"""The cartogram's speed, its hard maps, and its density beside Tobler's."""

import pickle

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer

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
    header("Whole run", "Seconds", "Peak MB", "Count within 5%", "Invalid", "Overlap")
    for name in "us_counties", "denver_blocks", "world_countries":
        path = str(layers.scratch / f"{name}-cartogram.gpkg")
        job = {"INPUT": layers.given(name), "FIELD": "pop", "CARTOGRAM": path}
        run = measure("algorithm", "cartogramdensity", job)
        counts = np.array(column_of(path, "pop"), dtype=float)
        close = np.abs(np.array(column_of(path, "area_error"), dtype=float)) <= 0.05
        shapes = [zone.geometry() for zone in QgsVectorLayer(path).getFeatures()]
        invalid = sum(not shape.isGeosValid() for shape in shapes)
        overlap = sum(shape.area() for shape in shapes) / QgsGeometry.unaryUnion(shapes).area() - 1
        share = f"{counts[close].sum() / counts.sum():.2%}"
        row(name, f"{run.seconds:.0f}", run.megabytes, share, invalid, f"{abs(overlap):.0e}")


def roughness(counts):
    return sum(np.nansum(np.diff(counts, axis=axis) ** 2) for axis in (0, 1))
