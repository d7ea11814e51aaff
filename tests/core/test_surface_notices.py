"""The notices that surfaces, kriged surfaces, risks and cartograms carry."""

import numpy as np
import pytest

from isopleth import core
from isopleth.core import Grid, Zones
from isopleth.core.cartogram import carry_geometries
from isopleth.core.geometry import LINES, line_wkb, parts_from_wkb
from isopleth.core.support import Progress
from support.shapes import box

# None of these functions has ever raised a Python warning.
pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def row_of(values):
    zones = Zones.from_rings([[box(x, 0, x + 1, 1)] for x in range(len(values))], values)
    return zones, Grid.covering(zones, 0.125)


def features(result):
    return {notice.id: notice.features for notice in result.notices}


def test_a_zone_that_is_left_mostly_empty_is_named():
    surface = core.pycnophylactic(*row_of([10_000, 1]))
    assert (surface.counts[:, 8:] == 0).mean() > 0.5
    assert features(surface) == {"emptied-zones": (1,)}


def test_a_variogram_is_an_assumption_unless_it_is_given():
    zones, grid = row_of([5, 6, 7])
    (fitted,) = core.area_to_point_kriging(zones, grid).notices
    assert (fitted.id, fitted.severity) == ("fitted-variogram", core.Severity.ASSUMPTION)
    assert not core.area_to_point_kriging(zones, grid, model=2, range=2, sill=1).notices
    ranged = core.area_to_point_kriging(zones, grid, model=1, range=2, sill=1)
    assert features(ranged) == {"range-ignored": ()}


def test_a_risk_says_that_it_is_flat_and_names_imputed_margins():
    zones, grid = row_of([200, 200, 200, 200])
    assert "flat-risk" in features(core.poisson_kriging(zones, grid, [1000] * 4))
    surveyed = core.poisson_kriging(zones, grid, [1000] * 4, margins=[0.02, 0.02, np.nan, 0.02])
    assert features(surveyed)["imputed-margins"] == (2,)
    assert "margins-too-small" in features(surveyed)


def test_a_cartogram_is_judged_again_by_other_areas():
    cartogram = core.cartogram_density(*row_of([1, 1, 2]))
    assert not cartogram.notices
    repaired = cartogram.with_areas(np.array([1.0, 1.4, 1.6]))
    assert repaired.area_errors == pytest.approx([0, 0.4, -0.2])
    assert features(repaired) == {"area-not-reached": (1, 2)}


def test_a_carried_line_ends_where_its_end_points_go():
    cartogram = core.cartogram_density(*row_of([3, 1]))
    ends = np.array([[0.2, 0.3], [1.7, 0.6]])
    ((carried,),) = carry_geometries(cartogram, [line_wkb(ends)], Progress())
    ((line,),) = parts_from_wkb(carried)[LINES]
    assert line[[0, -1]] == pytest.approx(cartogram.carry(ends))
