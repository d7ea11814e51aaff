"""No method depends on the order of the features, on zonings with slivers, holes and islands."""

import numpy as np
import pytest

from isopleth.core import (
    Grid,
    Neighbourhood,
    Potentials,
    Zones,
    area_to_point_kriging,
    cartogram_density,
    poisson_kriging,
    regularise,
)
from support.shapes import rough_zoning

METHODS = {
    "cartogram": lambda z, grid: cartogram_density(
        z.with_values(z.areas() * (1 + z.values % 3)), grid, max_area_error=0.5
    ).surface.counts,
    "kriging": lambda z, grid: area_to_point_kriging(z, grid).surface.counts,
    "Poisson": lambda z, grid: poisson_kriging(z, grid, z.values * 3 + 500).risk,
    "regularisation": regularise,
    "potential": lambda z, grid: Potentials([z], grid).rasters(Neighbourhood(15))[0],
}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name", METHODS)
def test_shuffling_changes_nothing(name, seed):
    zones = Zones.from_rings(*rough_zoning(seed))
    grid, order = Grid.covering(zones, 2), np.random.default_rng(seed).permutation(len(zones))
    first, second = (METHODS[name](each, grid) for each in (zones, zones.select(order)))
    assert np.nanmin(first) >= 0
    assert second == pytest.approx(first, abs=1e-4 * np.nanmax(first), nan_ok=True)
