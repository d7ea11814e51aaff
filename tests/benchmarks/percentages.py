"""The 90% intervals of percentages against true ones: each tail, and the interval score."""

import csv

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer
from scipy.cluster.vq import kmeans2

from benchmarks.layers import column_of
from benchmarks.measure import header, row
from support.known_counts import IntervalScore
from support.qgis_app import memory_layer, run

DISCS = 300


def denver(layers):
    """The blocks, their counts, their tracts, and the zones in a crossing target."""
    path = layers.given("denver_blocks")
    counts = {n: np.array(column_of(path, n), float) for n in ("pop", "hispanic", "adults")}
    return path, counts, np.array(column_of(path, "parent"), str), 12


def st_louis(layers):
    """The same for tracts, whose parents are sixteen k-means groups."""
    path = str(layers.data / "st_louis" / "tracts.gpkg")
    with (layers.data / "st_louis" / "race.csv").open() as file:
        table = {each["GEOID"]: each for each in csv.DictReader(file)}
    rows = [table[str(geoid)] for geoid in column_of(path, "GEOID")]
    names = {"pop": "TOTAL_E", "black": "BLACK_E", "white": "WHITE_E", "asian": "ASIAN_E"}
    return path, {k: np.array([r[n] for r in rows], float) for k, n in names.items()}, None, 4


def cases(path, counts, parents, zones_in_target):
    """For each kind of target: its name, the run, and the true counts."""
    layer, random = QgsVectorLayer(path), np.random.default_rng(0)
    shapes = [each.geometry() for each in layer.getFeatures()]
    places = np.array([[*shape.centroid().asPoint()] for shape in shapes])

    def clusters(count):
        return kmeans2(places, count, minit="++", seed=0)[1]

    def groups(labels):
        return [np.flatnonzero(labels == each) for each in np.unique(labels)]

    def sums(members):
        return {name: np.array([own[m].sum() for m in members]) for name, own in counts.items()}

    def merged(members, **columns):
        unions = [QgsGeometry.unaryUnion([shapes[n] for n in each]).asWkt() for each in members]
        return memory_layer(unions, f"WKT:{layer.crs().toWkt()}", "MultiPolygon", **columns)

    parents = np.unique(clusters(16) if parents is None else parents, return_inverse=True)[1]
    widths = np.sqrt(np.bincount(parents, [shape.area() for shape in shapes]))[parents]
    discs = [
        np.flatnonzero(np.hypot(*(places - places[n]).T) <= random.uniform(0.25, 0.7) * widths[n])
        for n in random.choice(len(shapes), DISCS)
    ]
    crossing = groups(clusters(max(len(shapes) // zones_in_target, 20)))
    kinds = {"nested": groups(np.arange(len(shapes))), "discs": discs, "crossing": crossing}
    job = {"INPUT": merged(groups(parents), **sums(groups(parents))), "FIELDS": list(counts)}
    for kind, members in kinds.items():
        options = {"TARGET": merged(members), "PERCENT_OF": "pop", "INTERVALS": True, "METHOD": 4}
        yield kind, run("reaggregate", **job, **options), sums(members)


def scores(result, truth, name):
    """Ours with its tails; a binomial interval; the counts' bounds; and the best fixed width."""
    known = (truth["pop"] > 0) & ~np.isnan(np.array(result.column(f"{name}_pct"), float))
    true = 100 * truth[name][known] / truth["pop"][known]

    def column(field):
        return np.array(result.column(field), float)[known]

    def score(lower, upper):
        found = IntervalScore.of(true, lower.clip(0, 100), upper.clip(0, 100))
        return found._replace(score=found.score * true.mean())

    estimate = column(f"{name}_pct")
    binomial = 1.645 * np.sqrt(estimate * (100 - estimate) / column("pop"))
    divided = (
        100 * column(f"{name}_{own}") / column(f"pop_{other}").clip(min=1e-9)
        for own, other in (("lo", "hi"), ("hi", "lo"))
    )
    return (
        *score(column(f"{name}_pct_lo"), column(f"{name}_pct_hi"))[:3],
        score(estimate - binomial, estimate + binomial).score,
        score(*divided).score,
        min(score(estimate - points, estimate + points).score for points in range(1, 60)),
    )


def main(layers):
    header("Layer", "Targets", "Part", "Score", "Below", "Above", "Binomial", "Bounds", "Hindsight")
    has_st_louis = (layers.data / "st_louis").is_dir()
    for read in [denver] * layers.has("denver_blocks") + [st_louis] * has_st_louis:
        for kind, result, truth in cases(*read(layers)):
            for name in list(truth)[1:]:
                row(read.__name__, kind, name, *(f"{x:.1f}" for x in scores(result, truth, name)))
