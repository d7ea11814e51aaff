"""How often the 90% interval of a change holds the truth, with Helsinki's dates on other zones."""

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer
from scipy.cluster.vq import kmeans2
from scipy.spatial import cKDTree

from benchmarks.measure import header, row
from support.qgis_app import memory_layer, run, start

# The earlier zones, the later ones and any other targets.
CASES = [
    ("postcodes", "means 300", ""),
    ("postcodes", "means 60", ""),
    ("means 40", "postcodes", ""),
    ("means 150", "means 100", ""),
    ("squares 2", "postcodes", ""),
    ("postcodes", "squares 1", ""),
    ("random 30", "random 100", ""),
    ("random 100", "random 100", ""),
    ("random 400", "random 60", ""),
    ("postcodes", "cells", ""),
    ("postcodes", "means 60", "squares 2"),
    ("random 100", "random 100", "random 100"),
    ("means 60", "means 150", "cells"),
    ("means 300", "squares 1", "postcodes"),
    ("postcodes", "the same", "means 100"),
    ("means 60", "the same", "squares 1"),
]


class Fine:
    """The finest zones, with both dates' true counts."""

    def __init__(self, path):
        start()
        layer = QgsVectorLayer(path)
        features, self.crs = list(layer.getFeatures()), f"WKT:{layer.crs().toWkt()}"
        self.shapes = [each.geometry() for each in features]
        self.places = np.array([[*shape.centroid().asPoint()] for shape in self.shapes])
        self.old, self.new = (
            np.array([each[name] for each in features]) for name in ("pop_old", "pop")
        )
        self.postcodes = np.array([each["parent"] for each in features])

    def groups(self, way, size, seed):
        """Means are k-means; random ones lie around some zones; and squares are so many km wide."""
        if way in ("postcodes", "cells"):
            return self.postcodes if way == "postcodes" else np.arange(len(self.shapes))
        if way == "squares":
            return self.places // (1000 * size) @ [1, 1e6]
        centres = np.random.default_rng(seed).choice(self.places, size, replace=False)
        if way == "means":
            centres = kmeans2(self.places, centres, minit="matrix")[0]
        return cKDTree(centres).query(self.places)[1]

    def grouped(self, case, seed):
        way, size, *_ = *case.split(), 0
        group = np.unique(self.groups(way, int(size), seed), return_inverse=True)[1]
        parts = (
            [self.shapes[row] for row in np.flatnonzero(group == n)] for n in range(max(group) + 1)
        )
        shapes = [QgsGeometry.unaryUnion(each).asWkt() for each in parts]
        sums = {"a": np.bincount(group, self.old), "b": np.bincount(group, self.new)}
        return memory_layer(shapes, self.crs, "MultiPolygon", **sums)


def scores(old, new, targets):
    """The percentage held, and that which is clear if both dates have the later count."""
    found = []
    for field in "ab":
        result = run("change", OLD=old, OLD_FIELD=field, NEW=new, NEW_FIELD="b", TARGET=targets)
        first, last, lower, upper = (
            np.array(result.column(name), dtype=float)
            for name in (field, "b", "change_lo", "change_hi")
        )
        found.append(100 * np.mean((lower - 1e-6 <= last - first) & (last - first <= upper + 1e-6)))
    return found[0], 100 - found[1]


def main(layers):
    if not layers.has("helsinki"):
        return
    fine = Fine(layers.given("helsinki"))
    header("Earlier zones", "Later", "Targets", "Held, %", "Clear with no change, %")
    for case in CASES:
        old, new, targets = (
            None if each in ("", "the same") else fine.grouped(each, seed)
            for seed, each in enumerate(case)
        )
        row(*case, *(f"{each:.1f}" for each in scores(old, new or old, targets)))
