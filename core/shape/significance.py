"""Whether a region stands out by more than chance would make it, anywhere on the map.

Each place gets a score: its smoothed departure from the whole map's level, over the standard
deviation that chance gives it there. A region's best score is ranked among the best scores of
whole maps of pure chance, so looking everywhere is paid for.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..geometry import Zones
from ..gridding import Convolution, Grid, cover, even_spectrum
from ..support import Floats, Progress, divide, sparse, sum_by
from .regions import Regions
from .regularisation import kernel

# The scores are smooth, so a grid with this many cells to the kernel's h loses nothing.
_CELLS_IN_H = 3
# Maps of chance that measure each place's standard deviation, to within about 5%.
_CALIBRATING_MAPS = 200
# Above this, counts no longer hold whole numbers exactly.
_MOST_CASES = 2**53
# Cases are fewer than the people, and near to the number expected.
_HIGHEST_RATE_OF_CASES = 2
# Over the largest value: smaller departures are rounding.
_ROUNDING = 1e-12

Draw = Callable[[], Floats]
"""Gives each zone's departure on a new map of chance."""


def are_cases(counts: Floats, denominators: Floats) -> bool:
    """Whether these could be drawn again. Fractions may be apportioned cases, but not of money."""
    if counts.min() < 0 or not 1 <= counts.sum() < _MOST_CASES:
        return False
    is_whole = (counts == np.round(counts)).all()
    return bool(is_whole or counts.sum() <= _HIGHEST_RATE_OF_CASES * denominators.sum())


class ChanceMaps:
    """The scores of the zones' values, and the best scores of `simulations` maps of chance.

    With a `population`, the values are cases, and chance draws them again in proportion to it.
    Otherwise they are levels, and chance shuffles them among the zones.
    """

    def __init__(
        self,
        zones: Zones,
        population: Floats | None,
        grid: Grid,
        h: float,
        simulations: int,
        seed: int,
        progress: Progress,
    ) -> None:
        self._grid = grid
        size = max(h / _CELLS_IN_H, grid.cell_size)
        # Over the whole of the other grid, whose every cell is looked up in it.
        self._coarse, _ = Grid.covering(zones, size).grown_over(grid.bounds(), 0)
        generator = np.random.default_rng(seed)
        smoother = _Smoother(zones, self._coarse, h, spreads_counts=population is not None)
        if population is None:
            departures, draw = _shuffled(zones.values, generator)
        else:
            departures, draw = _redrawn(zones.values, population, generator)

        maps = _CALIBRATING_MAPS + simulations
        variances = np.zeros(len(smoother.cells))
        for number in range(_CALIBRATING_MAPS):
            progress(number / maps)
            variances += smoother(draw()) ** 2 / _CALIBRATING_MAPS

        def scores(of_zones: Floats) -> Floats:
            sums = smoother(of_zones)
            # Bernstein's bound: where few cases are expected, one more proves little.
            return divide(sums, np.sqrt(variances + smoother.of_one_case * sums.clip(min=0) / 3))

        self._best_by_chance = np.empty(simulations)
        for number in range(simulations):
            progress((_CALIBRATING_MAPS + number) / maps)
            self._best_by_chance[number] = np.abs(scores(draw())).max()
        self._scores = np.zeros(self._coarse.shape)
        self._scores.ravel()[smoother.cells] = scores(departures)

    def p_values(self, regions: Regions) -> Floats:
        """By label, the share of maps of chance that stand out as much somewhere. Flat gets 1."""
        cells = np.flatnonzero(regions.labels)
        labels = regions.labels.ravel()[cells]
        rows, columns = np.divmod(cells, self._grid.columns)
        column, row = self._coarse.to_cells(self._grid.to_map(columns + 0.5, rows + 0.5))
        scores = self._scores[row.astype(np.int64), column.astype(np.int64)]
        best = np.zeros(len(regions.classes))
        np.maximum.at(best, labels, scores * regions.signs[labels])
        best[regions.classes == 0] = 0.0
        by_chance = np.sort(self._best_by_chance)
        as_large = len(by_chance) - np.searchsorted(by_chance, best)
        return (1 + as_large) / (1 + len(by_chance))


class _Smoother:
    """Takes a departure for each zone to its smoothed sum in the `cells` that hold land."""

    def __init__(self, zones: Zones, grid: Grid, h: float, spreads_counts: bool) -> None:
        zone, cell, fraction = cover(zones, grid).cells()
        areas = sum_by(zone, fraction, len(zones))
        weights = fraction / areas[zone] if spreads_counts else fraction
        self._onto_grid = sparse.csr_matrix((weights, (cell, zone)), (grid.size, len(zones)))
        self._shape = grid.shape
        self._convolution = Convolution(grid.shape)
        h_in_cells = h / grid.cell_size
        self._spectrum = even_spectrum(
            lambda rows, columns: kernel(h_in_cells, rows, columns), self._convolution.padded
        )
        # About the most that one case can add, when it is spread over its zone.
        of_one_case = np.zeros(grid.size)
        np.maximum.at(of_one_case, cell, 1 / (math.pi * h_in_cells**2 + areas[zone]))
        self.cells = np.flatnonzero(of_one_case)
        self.of_one_case = of_one_case[self.cells] if spreads_counts else 0.0

    def __call__(self, departures: Floats) -> Floats:
        raster = (self._onto_grid @ departures).reshape(self._shape)
        return self._convolution.apply(raster, self._spectrum).ravel()[self.cells]


def _redrawn(
    cases: Floats, population: Floats, generator: np.random.Generator
) -> tuple[Floats, Draw]:
    total, shares = round(cases.sum()), population / population.sum()
    departures = cases - cases.sum() * shares
    return departures, lambda: generator.multinomial(total, shares) - total * shares


def _shuffled(levels: Floats, generator: np.random.Generator) -> tuple[Floats, Draw]:
    departures = levels - levels.mean()
    departures[np.abs(departures) <= _ROUNDING * np.abs(levels).max()] = 0.0
    return departures, lambda: generator.permutation(departures)
