"""Potentials and their vectors.

C. Grasland and others, Hypercarte Working Paper 1. A potential is Σ f(d)·X (its equation 2), and
a density or a ratio is one potential over another (equations 8 and 12).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..ancillary import Raster
from ..geometry import check_zones
from ..gridding import Grid
from ..support import Floats, Progress, ProgressCallback, as_floats
from .neighbourhood import Neighbourhood
from .pixel_counts import PixelCounts
from .plane import Plane
from .sources import CellCounts, Source, noise_floor
from .sphere import Globe, Sphere
from .vectors import polarisation


class Potentials:
    """The potentials of several sources on one grid, for any number of neighbourhoods.

    A potential is the sum of the values around a place, each times the weight of its distance:
    Grasland and others, Hypercarte Working Paper 1, equation 2.

    sources: points, zones or rasters in the grid's coordinates. A zone's value lies evenly over its
        area, and so does a pixel's. A `Raster` holds counts per pixel, and is read by window.
    globe: if given, distances follow great circles; otherwise they are the map's.
    progress: here and in each method, called with the fraction done; True raises Cancelled.

    >>> from isopleth.core import Grid, Neighbourhood, Points, Potentials
    >>> town = Points([(0.5, 0.5)], [100])
    >>> potentials = Potentials([town], Grid(west=0, north=1, cell_size=1, rows=1, columns=11))
    >>> [round(float(potentials.rasters(Neighbourhood(span))[0][0, 10])) for span in (5, 10)]
    [6, 50]
    """

    def __init__(
        self,
        sources: Sequence[Source | Raster],
        grid: Grid,
        globe: Globe | None = None,
        progress: ProgressCallback | None = None,
    ) -> None:
        given = sources if isinstance(sources, Sequence) else [sources]
        check_sources(*given)
        report = Progress(progress)
        self._sources = [
            _gathered(each, grid, part) if isinstance(each, Raster) else each
            for each, part in report.each(given)
        ]
        self._grid = grid
        self._space: Plane | Sphere
        if globe is None:
            self._space = Plane(self._sources, grid, report)
        else:
            self._space = Sphere(self._sources, grid, globe, report)

    def rasters(
        self, neighbourhood: Neighbourhood, progress: ProgressCallback | None = None
    ) -> list[Floats]:
        """For each source, its potential at the centre of every cell (equation 2).

        Each has the grid's shape and the units of the source's values. It is 0 where it is too
        faint to tell from rounding, and NaN where a cell is off the globe.

        >>> from isopleth.core import Decay, Grid, Neighbourhood, Points, Potentials
        >>> towns = Points([(0.5, 0.5), (2.5, 0.5)], [100, 20])
        >>> potentials = Potentials([towns], Grid(0, 1, 1, rows=1, columns=5))
        >>> potentials.rasters(Neighbourhood(1.5, Decay.CIRCULAR))[0].tolist()
        [[100.0, 120.0, 20.0, 20.0, 0.0]]
        """
        rasters = self._space.potentials(neighbourhood, Progress(progress))
        for source, raster in zip(self._sources, rasters):
            # With no negative value, any negative potential is an error, however large.
            sizes = np.abs(raster) if source.values.min() < 0 else raster
            raster[sizes < noise_floor(source.values)] = 0.0
        return rasters

    def vectors(
        self, neighbourhood: Neighbourhood, places: Floats, progress: ProgressCallback | None = None
    ) -> list[Floats]:
        """For each source, the weighted mean of the unit vectors from these places toward it.

        This is the paper's polarisation (section II.3.1). A negative value pushes away.

        places: (n, 2) in the grid's coordinates.

        Each result is (n, 2) along the map's x and y, and has no unit. A vector is 1 long where all
        lies in one direction, 0 where the pulls cancel, and NaN where nothing is in reach.

        >>> from isopleth.core import Grid, Neighbourhood, Points, Potentials
        >>> potentials = Potentials([Points([(3, 4)], [100])], Grid(0, 5, 1, rows=5, columns=5))
        >>> potentials.vectors(Neighbourhood(5), [(0, 0)])[0].round(3).tolist()
        [[0.6, 0.8]]
        """
        report = Progress(progress)
        coordinates = as_floats(places, "places").reshape(-1, 2)
        return [
            polarisation(source, neighbourhood, coordinates, self._grid, self._space, report)
            for source in self._sources
        ]


def check_sources(*sources: object) -> None:
    """Raise unless each is something that has a potential, or None."""
    check_zones(*(each for each in sources if not isinstance(each, (Raster, CellCounts))))


def _gathered(raster: Raster, grid: Grid, progress: Progress) -> CellCounts:
    pixels = PixelCounts(raster, progress.part(0.0, 0.2))
    return pixels.gathered(grid, None, progress.part(0.2, 1.0)).counts
