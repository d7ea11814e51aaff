"""A national table, beside PySAL tobler: 50,000 sources, 20,000 targets and a million footprints.

The country is synthetic: 1,000 by 600 km, with 600 towns, and 4.4 million vertices on its borders.
"""

import os
from functools import cache

import numpy as np
from osgeo import ogr, osr
from scipy.spatial import Voronoi
from shapely.geometry import Polygon

from benchmarks.layers import column_of
from benchmarks.measure import header, measure, row
from isopleth.core.geometry import multipolygon_wkb
from support.shapes import box

SIZE, ORIGIN = np.array([1e6, 6e5]), np.array([3.8e6, 2.8e6])
FIELDS = [f"count{number}" for number in range(10)]
PARTS_OF_EDGE = 10.4


def places(random, count):
    """Three in five lie round a town."""
    towns = np.random.default_rng(0)
    centres, sizes = towns.uniform(0.03, 0.97, (600, 2)) * SIZE, towns.lognormal(0, 1, 600)
    town = random.choice(600, count, p=sizes / sizes.sum())
    urban = centres[town] + random.normal(0, 2500, (count, 2)) * np.sqrt(sizes[town, None])
    is_urban = (random.random((count, 1)) < 0.6) & ((urban > 0) & (urban < SIZE)).all(1)[:, None]
    return np.where(is_urban, urban, random.random((count, 2)) * SIZE)


def wavy(ring, plain):
    """Both sides of a border get the same bends; none on the coast, or at a `plain` corner."""
    edges = []
    for tail, head in zip(ring.tolist(), np.roll(ring, -1, axis=0).tolist()):
        low, high = np.array(sorted([tail, head]))
        way, parts = high - low, int(PARTS_OF_EDGE + low[0] % 1)
        along = np.linspace(0, 1, parts + 1)[:, None]
        bend = 0.04 * np.sin(np.pi * along) ** 2 * np.sin(9 * along + low[1]) * way.all()
        bend *= plain.isdisjoint([tuple(tail), tuple(head)])
        edge = low + along * way + bend * way[::-1] * [1, -1]
        edge[[0, -1]] = low, high
        edges.append((edge if tail < head else edge[::-1])[:-1])
    return np.concatenate(edges)


def zoning(random, count):
    sites = places(random, count)
    mirrors = [sites * [-1, 1], sites * [1, -1]]
    mirrors += [mirrors[0] + [2 * SIZE[0], 0], mirrors[1] + [0, 2 * SIZE[1]]]
    diagram = Voronoi(np.concatenate([sites, *mirrors]))
    corners = diagram.vertices.round(3)
    cells = [corners[diagram.regions[index]] for index in diagram.point_region[:count]]
    too_thin = [cell for cell in cells if not Polygon(wavy(cell, set())).is_valid]
    plain = {tuple(corner) for cell in too_thin for corner in cell.tolist()}
    return [wavy(cell, plain) for cell in cells]


def write(path, rings, columns):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(3035)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer(path.stem, crs, ogr.wkbMultiPolygon)
    for name in columns:
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTInteger))
    layer.StartTransaction()
    for number, ring in enumerate(rings):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(multipolygon_wkb([[ring + ORIGIN]])))
        for name, values in columns.items():
            feature[name] = int(values[number])
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


@cache
def write_country(folder):
    random = np.random.default_rng(1)
    people = random.lognormal(7, 0.5, 50_000)
    counts = {name: people * random.uniform(0.2, 1, len(people)) for name in FIELDS}
    sides = random.uniform(8, 20, (1_000_000, 1, 2))
    footprints = places(random, len(sides))[:, None] + sides * box(0, 0, 1, 1)
    return (
        write(folder / "sources.gpkg", zoning(random, len(people)), counts),
        write(folder / "targets.gpkg", zoning(random, 20_000), {}),
        write(folder / "footprints.gpkg", footprints, {}),
    )


def country_squares(layers):
    """385 by 242 of them, all but square."""
    (west, south), (east, north) = ORIGIN, ORIGIN + SIZE
    sides = dict(zip(["HSPACING", "VSPACING"], np.ceil(SIZE / [385, 242]).tolist()))
    place = {"EXTENT": f"{west},{east},{south},{north}", "CRS": "EPSG:3035"}
    return layers.derived("country_squares", "native:creategrid", TYPE=2, **sides, **place)


def main(layers):
    sources, targets, footprints = write_country(layers.scratch)
    output, pysal = str(layers.scratch / "moved.gpkg"), os.environ["PYSAL_PYTHON"]
    header("Run", "Seconds", "MB", "Over tobler's")

    def show(title, found, theirs):
        row(title, f"{found.seconds:.1f}", found.megabytes, f"{found.seconds / theirs.seconds:.2f}")

    # Both in PySAL's environment, so on the same frames.
    theirs, ours = (
        measure("frames_moved", sources, targets, FIELDS, by_pysal, python=pysal)
        for by_pysal in (True, False)
    )
    show("tobler, frames to columns", theirs, theirs)
    show("By area, frames to columns", ours, theirs)
    files = sources, targets, str(layers.scratch / "theirs.gpkg")
    theirs = measure("pysal_area_weighting", *files, FIELDS, python=pysal)
    show("tobler, file to file", theirs, theirs)
    job = {"INPUT": sources, "TARGET": targets, "FIELDS": FIELDS, "OUTPUT": output}
    show("By area", measure("algorithm", "reaggregate", {**job, "METHOD": 1}), theirs)
    difference = np.abs(np.array(column_of(output, FIELDS[0])) - theirs.counts).max()
    for title, options in {
        "Dasymetric estimate, with intervals": {"METHOD": 4, "INTERVALS": True},
        "A million footprints as weights": {"METHOD": 1, "WEIGHT_LAYER": footprints},
    }.items():
        show(title, measure("algorithm", "reaggregate", {**job, **options}), theirs)
    print(f"\nBy area, the largest difference from tobler's is {difference:.0e}.")
    job = {**job, "TARGET": country_squares(layers), "METHOD": 1}
    bare, reported = (
        measure("algorithm", "reaggregate", {**job, **report}).seconds
        for report in ({}, {"REPORT": str(layers.scratch / "moved.html")})
    )
    print(f"Onto 93,170 squares it takes {bare:.1f} s, and {reported:.1f} s with the report.")
