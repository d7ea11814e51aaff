"""The spans, cell sizes and study areas that the core chooses when it is given none."""

import numpy as np
import pytest
from shapely.geometry import MultiPoint

from isopleth.core import Points, Zones
from isopleth.core.geometry import Table
from isopleth.core.gridding import GridOptions
from isopleth.core.multiscale import Variables, multiscale
from isopleth.core.potential import Georeference, potential_maps
from isopleth.core.pycnophylaxis import thiessen_surface
from isopleth.core.support import Notices, Progress
from support.shapes import box

FOOT = 0.3048


@pytest.mark.parametrize("metres", [1.0, FOOT])
def test_a_potential_starts_at_the_minimum_span_and_is_per_square_kilometre(metres):
    zones = Zones.from_rings([[box(0, 0, 1900 / metres, 1900 / metres)]], [361])
    options = GridOptions(metres_per_unit=metres)
    maps = potential_maps(zones, options, Georeference(metres), progress=Progress())
    assert maps.spans == pytest.approx([2000])
    assert maps.ground.grid.cell_size * metres == pytest.approx(5)
    assert np.nanmean(maps.bands[0]) == pytest.approx(100)


def test_points_lie_in_their_extent_and_two_spans_around_it():
    points, options = Points([(0, 0), (300, 400)], [1, 1]), GridOptions(cell_size=20)
    maps = potential_maps(points, options, Georeference(), spans=[50, 500], progress=Progress())
    assert np.isfinite(maps.bands[0]).sum() * 20**2 == 2300 * 2400
    assert {"default-study-area", "span-below-minimum"} <= {each.id for each in maps.notices}


def test_multiscale_doubles_the_minimum_span_and_leaves_out_incomplete_zones():
    zones = Zones.from_rings([[box(x, 0, x + 95, 95)] for x in (0, 95, 190)], [0, 0, 0])
    table = Table.of(zones, "The zones", Notices())
    table.columns.update(people=[10, 30, 99], income=[8, 4, np.nan])
    variables = Variables(counts=["people"], averages=["income"], denominator="people")
    profile = multiscale(table, variables, None, GridOptions(), threshold=6, progress=Progress())
    assert profile.spans == [0, 100, 200, 400, 800]
    assert profile.indices[0] == pytest.approx([8, 4, np.nan], nan_ok=True)
    assert profile.indices[-1, :2] == pytest.approx([5, 5], abs=0.02)
    assert (profile.zones_under[0], profile.count_under[0]) == (1, 30)
    assert profile.notices[0].id == "incomplete-zones"


@pytest.mark.parametrize(
    "coordinates", [np.random.default_rng(0).uniform(0, 100, (9, 2)), [(0, 0), (30, 40), (6, 8)]]
)
def test_the_thiessen_study_area_is_the_hull_as_geos_buffers_it(coordinates):
    points = Points(coordinates, np.ones(len(coordinates)))
    surface, ground, _ = thiessen_surface(points, None, GridOptions(cell_size=0.25), Progress())
    hull, diagonal = (
        MultiPoint(points.coordinates).convex_hull,
        np.hypot(*np.ptp(coordinates, axis=0)),
    )
    spacing = max(np.sqrt(hull.area / len(coordinates)), diagonal / len(coordinates))
    mapped = np.isfinite(surface.counts).sum() * ground.grid.cell_size**2
    assert mapped == pytest.approx(hull.buffer(spacing / 2, 8).area, rel=0.005)
    assert surface.total == pytest.approx(len(coordinates))
