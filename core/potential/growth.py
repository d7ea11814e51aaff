"""One date's potential over another's: Grasland and others, Hypercarte, section II.5.2."""

from __future__ import annotations

import numpy as np

from ..geometry import Points, Zones
from ..gridding import Grid, rasterise_levels
from ..support import Floats, Progress, divide
from .measures import ratio
from .neighbourhood import Neighbourhood
from .potentials import Potentials
from .sources import counts_per_cell
from .sphere import Globe

# Coverage under this is the rounding of a running sum.
_NO_COVERAGE = 1e-9


def potential_ratio(
    old: Zones,
    new: Zones,
    grid: Grid,
    neighbourhood: Neighbourhood,
    globe: Globe | None,
    progress: Progress,
) -> Floats:
    """New over old, counting only the land that both cover. It is NaN off that land."""
    covers = [rasterise_levels(each, np.ones(len(each)), grid).clip(0, 1) for each in (old, new)]
    common = np.minimum(*covers)
    row, column = np.nonzero(common > _NO_COVERAGE)
    if not len(row):
        return np.full(grid.shape, np.nan)
    centres, sources = grid.to_map(column + 0.5, row + 0.5), []
    for zones, covered in zip((old, new), covers):
        progress()
        counts = rasterise_levels(zones, counts_per_cell(zones, grid), grid).clip(min=0)
        sources.append(Points(centres, (counts * divide(common, covered))[row, column]))
    potentials = Potentials(sources, grid, globe, progress.part(0.1, 0.5))
    before, after = potentials.rasters(neighbourhood, progress.part(0.5, 1.0))
    return np.where(common > _NO_COVERAGE, ratio(after, before), np.nan)
