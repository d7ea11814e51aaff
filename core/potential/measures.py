"""What is mapped from potentials: densities, ratios, shares, and their gradients.

C. Grasland and others, Hypercarte Working Paper 1, equations 8 to 13.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..ancillary import Raster
from ..geometry import Zones, check_zones
from ..gridding import Grid, covered_fractions
from ..support import Floats, InputError, Mask, Progress, ProgressCallback, Wording, divide
from .neighbourhood import Neighbourhood
from .pixel_counts import PixelCounts
from .potentials import Potentials, check_sources
from .sources import Source
from .sphere import Globe

# As a share of a potential's largest value: safely above the FFT's rounding, which is 1e-13.
_FAINTEST_DENOMINATOR = 1e-9
# A total this small beside its terms is the rounding left when they cancel.
_CANCELLED = 1e-12
# The part of the progress bar for putting the sources on the grid.
_PLACING_DONE = 0.5


class Measure(IntEnum):
    """A count's potential over a base's, alone, over its total, or over the whole map's ratio."""

    DENSITY = 0
    POTENTIAL = 1
    SHARE = 2
    CONCENTRATION = 3

    @property
    def needs_base(self) -> bool:
        """Whether it takes the potential of an area or of a denominator."""
        return self in (Measure.DENSITY, Measure.CONCENTRATION)

    def check(self, counts: Floats) -> None:
        """Raise if this measure divides by the total of these counts, and that is zero."""
        cancels = abs(counts.sum()) <= _CANCELLED * np.abs(counts).sum()
        if cancels and self in (Measure.SHARE, Measure.CONCENTRATION):
            raise InputError(Wording("The total is 0, so nothing can be a share of it."))

    def of(self, potentials: list[Floats], total: float, base_total: float) -> Floats:
        """From the count's potential and then, if it is needed, the base's."""
        if self == Measure.POTENTIAL:
            return potentials[0]  # Equation 2.
        if self == Measure.SHARE:
            return potentials[0] / total  # Equation 3.
        density = ratio(potentials[0], potentials[1])  # Equation 8.
        if self == Measure.DENSITY:
            return density
        return density * (base_total / total)  # Equation 9.


def potential_density(
    source: Source | Raster,
    grid: Grid,
    neighbourhood: Neighbourhood,
    *,
    study_area: Zones | None = None,
    globe: Globe | None = None,
    progress: ProgressCallback | None = None,
) -> Floats:
    """The density around each cell: the potential of the count over that of the land.

    Grasland and others, Hypercarte Working Paper 1, equation 8. Dividing by the land's potential
    keeps the density from fading at the edge.

    source: points or zones with counts, or a raster of counts per pixel, in the grid's coordinates.
    neighbourhood: its span is in those coordinates, or in the units of the globe's radius.
    study_area: the land, whose values play no part. Points need it. Zones are their own,
        and so are a raster's pixels that have data.
    globe: if given, distances follow great circles.
    progress: called with the fraction done; returning True raises Cancelled.

    Returns the count per squared coordinate unit, in the grid's shape. It is NaN off the land.

    >>> from isopleth.core import Grid, Neighbourhood, Zones, potential_density
    >>> zones = Zones.from_rings([[[(0, 0), (10, 0), (10, 10), (0, 10)]]], [300])
    >>> density = potential_density(zones, Grid.covering(zones, 1), Neighbourhood(4))
    >>> density[0, :3].round(6).tolist()  # Even in a corner.
    [3.0, 3.0, 3.0]
    """
    check_sources(source)
    check_zones(study_area)
    land, report = source if study_area is None else study_area, Progress(progress)
    if isinstance(land, Raster):
        pixels = PixelCounts(land, report.part(0.0, 0.1)).gathered(
            grid, None, report.part(0.1, _PLACING_DONE)
        )
        sources: list[Source | Raster] = [pixels.counts, pixels.areas]
        on_land = pixels.has_data
    elif isinstance(land, Zones):
        sources = [source, land.with_values(land.areas())]
        on_land = covered_fractions([land], grid) > 0
    else:
        raise InputError("Points have no area, so their density needs a study_area.")
    potentials = Potentials(sources, grid, globe, report.part(0.0, _PLACING_DONE))
    count_potential, area_potential = potentials.rasters(
        neighbourhood, report.part(_PLACING_DONE, 1.0)
    )
    density = ratio(count_potential, area_potential)
    report(1.0)
    return np.where(on_land, density, np.nan)


def ratio(numerator: Floats, denominator: Floats) -> Floats:
    """One potential over another, with NaN where the second is too faint to tell from rounding."""
    supported = denominator > _FAINTEST_DENOMINATOR * np.nanmax(denominator)
    return divide(numerator, np.where(supported, denominator, 0.0), np.nan)


def gradient_vectors(polarisation: Floats, base_polarisation: Floats) -> Floats:
    """The (n, 2) way up a density or a ratio, from its two `Potentials.vectors` (10 and 13)."""
    return (polarisation - base_polarisation) / 2


def spaced_places(grid: Grid, inside: Mask, most_across: int) -> Floats:
    """The (n, 2) centres of evenly spaced cells inside the mask, about this many to a side."""
    step = max(max(grid.shape) // most_across, 1)
    first = step // 2
    row, column = np.nonzero(inside[first::step, first::step])
    return grid.to_map(first + step * column + 0.5, first + step * row + 0.5)
