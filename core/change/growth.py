"""One date's potential over another's: Grasland and others, Hypercarte, section II.5.2."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry import Points, Zones
from ..gridding import (
    Grid,
    GridOptions,
    GroundGrid,
    covered_fractions,
    default_cell_size,
    rasterise_levels,
)
from ..potential import (
    Georeference,
    Globe,
    Neighbourhood,
    Potentials,
    counts_per_cell,
    detail_for,
    minimum_span,
    ratio,
    report_minimum_span,
)
from ..support import Floats, Notices, Progress, Wording, divide

# At the minimum span, two zonings of the same people still differ much.
_MINIMUMS_IN_SPAN = 2


class GrowthSurface(NamedTuple):
    """Growth in per cent, a year if the years are known; and the span in metres."""

    percentages: Floats
    ground: GroundGrid
    span: float

    @property
    def grid(self) -> Grid:
        """The cells."""
        return self.ground.grid


def growth_surface(
    old: Zones,
    new: Zones,
    land: Zones,
    are_zones_alike: bool,
    years: float | None,
    span: float | None,
    options: GridOptions,
    georeference: Georeference,
    notices: Notices,
    progress: Progress,
) -> GrowthSurface:
    """The zones have their counts, and the grid covers all the new date's `land`."""
    metres = options.metres_per_unit
    minimum = max(minimum_span(each, metres) for each in (old, new)) * metres
    span = span or (minimum if are_zones_alike else _MINIMUMS_IN_SPAN * minimum)
    report_minimum_span(minimum, [span], notices)
    size = default_cell_size(land, metres, details=detail_for([span / metres]))
    ground = options.on_ground(options.covering(land, notices, size))
    globe = georeference.globe(land.bounds(), ground.uneven_areas is None, notices)
    ratios = _potential_ratio(old, new, ground.grid, Neighbourhood(span / metres), globe, progress)
    if np.isnan(ratios).all():
        message = Wording(
            "The earlier count is 0 on all the land that is compared, so no growth rate can be "
            "calculated."
        )
        notices.warn("no-earlier-count", message)
    return GrowthSurface(annual_growth(ratios, years or 1), ground, span)


def _potential_ratio(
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


def annual_growth(ratios: Floats, years: float) -> Floats:
    """The percentage a year that compounds to these ratios."""
    return 100 * (ratios.clip(min=0) ** (1 / years) - 1)
