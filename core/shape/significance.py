"""A Monte Carlo test of whether a region stands out by more than chance, anywhere on the map.

Each place gets a score: its smoothed departure from the whole map's level, over the standard
deviation that chance gives it there. A region's best score is ranked among the best scores of
whole maps simulated under the null hypothesis, which corrects for multiple testing.

The kernel's tail is long, and carries a strong cluster's score far over ordinary land. So a place
counts as evidence only if what lies within h of it says the same.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ..geometry import Zones, box_centres
from ..gridding import Convolution, Grid, cover, even_spectrum, filled_from_nearest, interpolated
from ..support import Floats, Progress, divide, sparse, spatial, sum_by
from .regions import Regions
from .regularisation import kernel

# The scores are smooth, so a grid with this many cells to the kernel's h loses nothing.
_CELLS_IN_H = 3
SIGNIFICANT = 0.05
# The score that the land near a place must reach on its own, and how near that is, over h. The
# cells of the scores' grid blur the rest of the way.
_NEAR_SCORE = 2.0
_NEAR = 0.85
# The simulations that measure each place's standard deviation, to within about 5%.
_CALIBRATING_MAPS = 200
# Above this, counts no longer hold whole numbers exactly.
_MOST_CASES = 2**53
# Cases are fewer than the people, and near to the number expected.
_HIGHEST_RATE_OF_CASES = 2
# Zones that tell of the dispersion, and the median of a squared normal deviate.
_FEWEST_EXPECTED, _FEWEST_ZONES = 3, 20
_MEDIAN_SQUARE = 0.455
# Over the largest value: smaller departures are rounding.
_ROUNDING = 1e-12

Draw = Callable[[], Floats]
"""Gives each zone's departure on a newly simulated map."""


def are_cases(counts: Floats, denominators: Floats) -> bool:
    """Whether these are counted cases. Fractions may be apportioned cases, or sums of money."""
    if counts.min() < 0 or not 1 <= counts.sum() < _MOST_CASES:
        return False
    is_whole = (counts == np.round(counts)).all()
    return bool(is_whole or counts.sum() <= _HIGHEST_RATE_OF_CASES * denominators.sum())


def dispersion(zones: Zones, population: Floats) -> float:
    """How much neighbours' rates vary, over what counted cases would by chance; 1 if it is unclear.

    It is a median, so that a cluster's edge has little say.
    """
    expected = zones.values.sum() * population / population.sum()
    usable = np.flatnonzero(expected >= _FEWEST_EXPECTED)
    if len(usable) < _FEWEST_ZONES:
        return 1.0
    centres, expected = box_centres(zones)[usable], expected[usable]
    _, near = spatial.cKDTree(centres).query(centres, k=[2, 3, 4])
    # A count's root has the same variance at any level.
    roots, variances = np.sqrt(zones.values[usable] / expected), 1 / (4 * expected)
    squares = (roots[:, None] - roots[near]) ** 2 / (variances[:, None] + variances[near])
    return float(np.median(squares)) / _MEDIAN_SQUARE


class MonteCarloTest:
    """The scores of the zones' values, and the best scores of `simulations` simulated maps.

    With a `population`, the values are cases, which are redistributed in proportion to it.
    Otherwise they are levels, which are permuted among the zones.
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
        self.redistributes_cases = population is not None
        size = max(h / _CELLS_IN_H, grid.cell_size)
        # Over the whole of the other grid, whose every cell is looked up in it.
        self._coarse, _ = Grid.covering(zones, size).grown_over(grid.bounds(), 0)
        generator = np.random.default_rng(seed)
        smoother = _Smoother(zones, self._coarse, h, self.redistributes_cases)
        if population is None:
            departures, draw = _permuted(zones.values, generator)
        else:
            departures, draw = _multinomial(zones.values, population, generator)

        maps = _CALIBRATING_MAPS + simulations
        variances = np.zeros((2, len(smoother.cells)))
        for number in range(_CALIBRATING_MAPS):
            progress(number / maps)
            of_zones = draw()
            sums = np.array([smoother(of_zones), smoother(of_zones, only_near=True)])
            variances += sums**2 / _CALIBRATING_MAPS
        # Empty land has nothing but the transform's rounding.
        variances[1] += _ROUNDING * variances[1].max()

        def scores(of_zones: Floats, only_near: bool = False) -> Floats:
            sums = smoother(of_zones, only_near)
            # Bernstein's bound: where few cases are expected, one more proves little.
            skew = smoother.of_one_case * sums.clip(min=0) / 3
            return divide(sums, np.sqrt(variances[int(only_near)] + skew))

        best_by_chance = np.empty(simulations)
        for number in range(simulations):
            progress((_CALIBRATING_MAPS + number) / maps)
            best_by_chance[number] = np.abs(scores(draw())).max()
        self._best_by_chance = np.sort(best_by_chance)
        self._is_off_land = smoother.raster(np.ones(len(smoother.cells))) == 0
        self._scores = smoother.raster(scores(departures))
        self._near_scores = smoother.raster(scores(departures, only_near=True))

    def p_values(self, regions: Regions) -> Floats:
        """By label, the share of simulations that stand out as much somewhere; 1 if flat."""
        cells = np.flatnonzero(regions.labels)
        labels = regions.labels.ravel()[cells]
        rows, columns = np.divmod(cells, self._grid.columns)
        column, row = self._coarse.to_cells(self._grid.to_map(columns + 0.5, rows + 0.5))
        scores = self._scores[row.astype(np.int64), column.astype(np.int64)]
        best = np.zeros(len(regions.classes))
        np.maximum.at(best, labels, scores * regions.signs[labels])
        best[regions.classes == 0] = 0.0
        return self._p_values(best)

    def evidence(self, side: int) -> Floats:
        """A raster that is above 0 where the values are shown to be high (1), or low (-1)."""
        chances = len(self._best_by_chance)
        # How many simulations may stand out as much as a place that passes.
        allowed = math.ceil(SIGNIFICANT * (chances + 1) - 1e-9) - 2
        if allowed < 0:
            return np.full(self._grid.shape, -1.0)
        critical = self._best_by_chance[chances - 1 - allowed]
        broad, near = side * self._on_grid(self._scores), side * self._on_grid(self._near_scores)
        return np.minimum(broad - critical, near - _NEAR_SCORE)

    def evidence_p_values(self, patches: Zones, side: int) -> Floats:
        """Of each patch's best cell among those that pass; 1 if it touches none."""
        patch, cells, _ = cover(patches, self._grid).cells()
        scores = np.where(self.evidence(side) > 0, side * self._on_grid(self._scores), 0.0)
        best = np.zeros(len(patches))
        np.maximum.at(best, patch, scores.ravel()[cells])
        return self._p_values(best)

    def _p_values(self, scores: Floats) -> Floats:
        chances = len(self._best_by_chance)
        as_large = chances - np.searchsorted(self._best_by_chance, scores)
        return (1 + as_large) / (1 + chances)

    def _on_grid(self, scores: Floats) -> Floats:
        """Cells off the land take the nearest's score, so that it does not fade at a coast."""
        return interpolated(
            filled_from_nearest(scores, self._is_off_land), self._coarse, self._grid
        )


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
        whole = partial(kernel, h_in_cells)

        def near(rows: Floats, columns: Floats) -> Floats:
            return whole(rows, columns) * (np.hypot(rows, columns) <= _NEAR * h_in_cells)

        self._spectra = [even_spectrum(each, self._convolution.padded) for each in (whole, near)]
        # About the most that one case can add, when it is spread over its zone.
        of_one_case = np.zeros(grid.size)
        np.maximum.at(of_one_case, cell, 1 / (math.pi * h_in_cells**2 + areas[zone]))
        self.cells = np.flatnonzero(of_one_case)
        self.of_one_case = of_one_case[self.cells] if spreads_counts else 0.0

    def __call__(self, departures: Floats, only_near: bool = False) -> Floats:
        raster = (self._onto_grid @ departures).reshape(self._shape)
        return self._convolution.apply(raster, self._spectra[only_near]).ravel()[self.cells]

    def raster(self, of_cells: Floats) -> Floats:
        """With 0 in the other cells."""
        raster = np.zeros(self._shape)
        raster.ravel()[self.cells] = of_cells
        return raster


def _multinomial(
    cases: Floats, population: Floats, generator: np.random.Generator
) -> tuple[Floats, Draw]:
    total, shares = round(cases.sum()), population / population.sum()
    departures = cases - cases.sum() * shares
    return departures, lambda: generator.multinomial(total, shares) - total * shares


def _permuted(levels: Floats, generator: np.random.Generator) -> tuple[Floats, Draw]:
    departures = levels - levels.mean()
    departures[np.abs(departures) <= _ROUNDING * np.abs(levels).max()] = 0.0
    return departures, lambda: generator.permutation(departures)
