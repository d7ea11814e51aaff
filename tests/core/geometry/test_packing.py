"""Shapes packed from well-known binary, against GEOS."""

import numpy as np
import pytest
from shapely import wkb, wkt

from isopleth.core import InputError
from isopleth.core.geometry import LINES, POINTS, POLYGONS, shapes_from_wkb, zones

SHAPES = [
    "POLYGON ((0 0, 4 0, 0 3, 0 0))",
    "MULTIPOLYGON (((0 0, 0 5, 5 5, 5 0, 0 0)))",
    "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 2 2, 1 1))",
    "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((5 5, 7 5, 5 7, 5 5)))",
    "POLYGON Z ((0 0 1, 2 0 1, 0 3 1, 0 0 1))",
    "POLYGON EMPTY",
    "LINESTRING (0 0, 3 4)",
    "POINT (1 2)",
]


def test_plain_and_other_shapes_keep_their_rows(monkeypatch):
    monkeypatch.setattr(zones, "_GEOMETRIES_AT_A_TIME", 7)
    random = np.random.default_rng(0)
    shapes = [wkt.loads(SHAPES[n]) for n in random.choice([0, 1, 0, 1, *range(8)], 200)]
    binary = [wkb.dumps(shape, big_endian=random.random() < 0.1) for shape in shapes]
    found = shapes_from_wkb([*binary, None])
    polygons, rows = found[POLYGONS]
    assert rows.tolist() == [row for row, shape in enumerate(shapes) if shape.area]
    assert all(wkb.loads(each).equals(shapes[row]) for each, row in zip(polygons.to_wkb(), rows))
    for kind, name in (LINES, "LineString"), (POINTS, "Point"):
        expected = [row for row, shape in enumerate(shapes) if shape.geom_type == name]
        assert found[kind].rows.tolist() == expected


def test_a_truncated_polygon_is_refused():
    plain = wkt.loads(SHAPES[0]).wkb
    with pytest.raises(InputError, match="not well-known binary"):
        shapes_from_wkb([plain[:-16], plain])
