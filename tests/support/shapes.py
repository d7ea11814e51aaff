"""Zones to test on, as lists of rings. Windows's Python has no GDAL, so none is used here."""

import sqlite3
from contextlib import closing
from functools import cache

import numpy as np
import shapely.wkb
from scipy.spatial import Voronoi
from shapely.geometry import MultiPolygon, Polygon
from shapely.ops import unary_union

from isopleth.core import Grid, Zones
from support import SAMPLE


def box(west, south, east, north):
    return np.array([(west, south), (east, south), (east, north), (west, north)], dtype=float)


def lattice(picture, counts):
    """Zones of unit cells, from rows of digits that start at 1, and their grid."""
    rows = picture.split()
    wkb = []
    for zone in range(len(counts)):
        cells = [
            Polygon(box(column, -row - 1, column + 1, -row))
            for row, text in enumerate(rows)
            for column, digit in enumerate(text)
            if digit == str(zone + 1)
        ]
        wkb.append(unary_union(cells).wkb)
    return Zones.from_wkb(wkb, counts), Grid(0, 0, 1, len(rows), len(rows[0]))


def polygon_wkt(rings):
    closed = [[*np.asarray(ring).tolist(), np.asarray(ring).tolist()[0]] for ring in rings]
    texts = [",".join(f"{x!r} {y!r}" for x, y in ring) for ring in closed]
    return f"POLYGON({','.join(f'({text})' for text in texts)})"


def multipolygon_wkt(outlines):
    parts = (polygon_wkt([outline]).removeprefix("POLYGON") for outline in outlines)
    return f"MULTIPOLYGON({','.join(parts)})"


def geos_polygon(rings):
    return Polygon(rings[0], rings[1:])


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
        sliver = centre + (box(-1, -0.01, 1, 0.01) * np.sqrt(Polygon(inner).area) / 8)
        kinds = [[[outline]]] * 5 + [[], [[outline, inner]], [[inner]], [[sliver]]]
        kinds.append([[outline, inner], [inner]])
        polygons += kinds[random.integers(len(kinds))]
    counts = np.round(random.lognormal(5, 2.5, len(polygons))) * (
        random.random(len(polygons)) > 0.15
    )
    return polygons, counts


def albers(longitude, latitude):
    """EPSG:5070's equal-area cone, on a sphere."""
    radius, (south, north, origin) = 6_371_007, np.sin(np.radians([29.5, 45.5, 23]))
    cone = (south + north) / 2

    def from_apex(sine):
        return radius * np.sqrt(1 - south**2 + 2 * cone * (south - sine)) / cone

    reach, angle = from_apex(np.sin(np.radians(latitude))), cone * np.radians(np.add(longitude, 96))
    return reach * np.sin(angle), from_apex(origin) - reach * np.cos(angle)


@cache
def carolina(field="BIR74"):
    """The sample in metres, as (zones, each county's rings)."""
    with closing(sqlite3.connect(SAMPLE)) as database:
        table, column = database.execute(
            "SELECT table_name, column_name FROM gpkg_geometry_columns"
        ).fetchone()
        records = database.execute(f"SELECT {column}, {field} FROM {table}").fetchall()
    # A GeoPackage puts 8 bytes and a bounding box in front of the well-known binary.
    counties = [shapely.wkb.loads(blob[40:]) for blob, _ in records]
    rings = [
        [np.column_stack(albers(*np.array(part.exterior.coords).T)) for part in county.geoms]
        for county in counties
    ]
    wkb = [MultiPolygon(list(map(Polygon, outlines))).wkb for outlines in rings]
    return Zones.from_wkb(wkb, [count for _, count in records]), rings


def land_cover(shape, seed=0):
    """Patchy weights over two orders of magnitude, with scattered zeros."""
    random = np.random.default_rng(seed)
    rows, columns = np.indices(shape)
    patches = np.exp(2 * np.sin(rows / 2.3) * np.cos(columns / 3.1) + random.normal(0, 0.5, shape))
    return patches * (random.random(shape) > 0.2)
