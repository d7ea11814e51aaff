"""Zones to test on, as lists of rings."""

from functools import cache

import numpy as np
from osgeo import ogr, osr
from scipy.spatial import Voronoi

from isopleth.core import Grid, Zones
from support import SAMPLE


def box(west, south, east, north):
    return np.array([(west, south), (east, south), (east, north), (west, north)], dtype=float)


def lattice(picture, counts):
    """Zones of unit cells, from rows of digits that start at 1, and their grid."""
    rows = picture.split()
    wkb = []
    for zone in range(len(counts)):
        cells = ogr.Geometry(ogr.wkbMultiPolygon)
        for row, text in enumerate(rows):
            for column, digit in enumerate(text):
                if digit == str(zone + 1):
                    cells.AddGeometry(ogr_polygon([box(column, -row - 1, column + 1, -row)]))
        wkb.append(bytes(cells.UnionCascaded().ExportToWkb()))
    return Zones.from_wkb(wkb, counts), Grid(0, 0, 1, len(rows), len(rows[0]))


def polygon_wkt(rings):
    closed = [[*np.asarray(ring).tolist(), np.asarray(ring).tolist()[0]] for ring in rings]
    texts = [",".join(f"{x!r} {y!r}" for x, y in ring) for ring in closed]
    return f"POLYGON({','.join(f'({text})' for text in texts)})"


def multipolygon_wkt(outlines):
    parts = (polygon_wkt([outline]).removeprefix("POLYGON") for outline in outlines)
    return f"MULTIPOLYGON({','.join(parts)})"


def ogr_polygon(rings):
    return ogr.CreateGeometryFromWkt(polygon_wkt(rings))


def voronoi(points, side):
    """The cells of these points within a square, which their mirror images close off."""
    mirrors = [points * [-1, 1], points * [1, -1]]
    mirrors += [mirrors[0] + [2 * side, 0], mirrors[1] + [0, 2 * side]]
    diagram = Voronoi(np.concatenate([points, *mirrors]))
    regions = (diagram.regions[index] for index in diagram.point_region[: len(points)])
    return [[diagram.vertices[region].round(9).clip(0, side)] for region in regions]


def rough_zoning(seed, count=25, side=100):
    """Random zones with lakes, holes, enclaves, slivers and islands, and skewed counts."""
    random = np.random.default_rng(seed)
    polygons = []
    for (outline,) in voronoi(random.uniform(0, side, (count, 2)), side):
        centre = outline.mean(axis=0)
        inner = centre + (outline - centre) * random.uniform(0.02, 0.7)
        sliver = centre + (box(-1, -0.01, 1, 0.01) * np.sqrt(ogr_polygon([inner]).Area()) / 8)
        kinds = [[[outline]]] * 5 + [[], [[outline, inner]], [[inner]], [[sliver]]]
        kinds.append([[outline, inner], [inner]])
        polygons += kinds[random.integers(len(kinds))]
    counts = np.round(random.lognormal(5, 2.5, len(polygons))) * (
        random.random(len(polygons)) > 0.15
    )
    return polygons, counts


@cache
def carolina(field="BIR74"):
    """The sample in EPSG:5070, as (zones, each county's rings)."""
    dataset = ogr.Open(SAMPLE)
    albers = osr.SpatialReference()
    albers.ImportFromEPSG(5070)
    project = osr.CoordinateTransformation(dataset.GetLayer().GetSpatialRef(), albers)
    wkb, rings, counts = [], [], []
    for county in dataset.GetLayer():
        geometry = county.GetGeometryRef()
        geometry.Transform(project)
        wkb.append(bytes(geometry.ExportToWkb()))
        rings.append([np.array(ring.GetPoints())[:, :2] for part in geometry for ring in part])
        counts.append(county[field])
    return Zones.from_wkb(wkb, counts), rings


def land_cover(shape, seed=0):
    """Patchy weights over two orders of magnitude, with scattered zeros."""
    random = np.random.default_rng(seed)
    rows, columns = np.indices(shape)
    patches = np.exp(2 * np.sin(rows / 2.3) * np.cos(columns / 3.1) + random.normal(0, 0.5, shape))
    return patches * (random.random(shape) > 0.2)
