"""People misplaced when a town's counts are moved: alone, and among 400 zones of 25 km."""

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer

from benchmarks.layers import column_of
from benchmarks.learning import cases
from benchmarks.measure import header, row
from support.qgis_app import memory_layer, run

SIDE, ACROSS = 25_000, 20
METHODS = {"Dasymetric estimate": 4, "Pycnophylactic": 0, "By area": 1}


def in_a_country(town, mean_count):
    """The town's zones, and squares around it from which its box is cut out."""
    layer = QgsVectorLayer(town)
    shapes, counts = zip(*((each.geometry(), each["pop"]) for each in layer.getFeatures()))
    hole, centre = QgsGeometry.fromRect(layer.extent()), layer.extent().center()
    corners = SIDE * (np.indices((ACROSS, ACROSS)).reshape(2, -1).T - ACROSS / 2) + [*centre]
    squares = (QgsGeometry.fromRect(QgsRectangle(x, y, x + SIDE, y + SIDE)) for x, y in corners)
    around = [rest for rest in (each.difference(hole) for each in squares) if rest.area() > 0]
    more = mean_count * np.random.default_rng(0).lognormal(0, 0.5, len(around))
    everywhere = [each.asWkt() for each in (*shapes, *around)]
    crs = f"WKT:{layer.crs().toWkt()}"
    return memory_layer(everywhere, crs, "MultiPolygon", pop=[*counts, *more.round()])


def misplaced(sources, targets, **options):
    moved = run("reaggregate", INPUT=sources, TARGET=targets, FIELDS=["pop"], **options)
    estimates = np.array(moved.column(moved.layer().fields().names()[-2]), dtype=float)
    truth = np.array(column_of(targets, "pop"), dtype=float)
    return 50 * np.abs(np.nan_to_num(estimates) - truth).sum() / truth.sum()


def main(layers):
    header("Layer", "Method", "Alone", "Among zones of 50 people", "Of 20,000")
    plain = [(f"{name}: no layers", name, {}) for name in ("castellon", "olinda")]
    for title, name, others in [*cases(layers), *plain]:
        if not layers.has(name):
            continue
        targets = layers.projected(name)
        town = layers.parents(f"{name}_parents", targets)
        for method, number in list(METHODS.items())[: 3 if "footprints" in title else 1]:
            sources = town, in_a_country(town, 50), in_a_country(town, 20_000)
            found = (misplaced(each, targets, METHOD=number, **others) for each in sources)
            row(title, method, *(f"{each:.1f}" for each in found))
