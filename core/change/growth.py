"""One date's potential over another's: Grasland and others, Hypercarte, section II.5.2."""

from __future__ import annotations

import numpy as np

from ..geometry import Points, Zones
from ..gridding import Grid, covered_fractions, rasterise_levels
from ..potential import Globe, Neighbourhood, Potentials, counts_per_cell, ratio
from ..support import Floats, Progress, divide


def potential_ratio(
    old: Zones,
    new: Zones,
    grid: Grid,
    neighbourhood: Neighbourhood,
    globe: Globe | None,
    progress: Progress,
) -> Floats:
    """New over old, counting only the land that both cover. It is NaN off that land."""
    covers = [covered_fractions([each], grid) for each in (old, new)]
    common = np.minimum(*covers)
    row, column = np.nonzero(common)
    if not len(row):
        return np.full(grid.shape, np.nan)
    centres, sources = grid.to_map(column + 0.5, row + 0.5), []
    for zones, covered in zip((old, new), covers):
        progress()
        counts = rasterise_levels(zones, counts_per_cell(zones, grid), grid).clip(min=0)
        sources.append(Points(centres, (counts * divide(common, covered))[row, column]))
    potentials = Potentials(sources, grid, globe, progress.part(0.1, 0.5))
    before, after = potentials.rasters(neighbourhood, progress.part(0.5, 1.0))
    return np.where(common > 0, ratio(after, before), np.nan)
