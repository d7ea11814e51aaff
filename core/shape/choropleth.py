"""The regularisation of a real choropleth, whose zones may overlap or lack a value."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..geometry import Zones, describe_zones, joined
from ..gridding import USUAL_CELLS, Grid, allocate, cover, default_cell_size, warn_of_overlaps
from ..support import (
    Floats,
    Integers,
    Mask,
    Notice,
    Notices,
    Parameter,
    Progress,
    Quantity,
    Wording,
    divide,
)
from .regularisation import (
    ACCURATE_CELLS,
    Outside,
    check_exact_size,
    default_smoothing,
    regularise,
    weights_outside,
)

# The exact formula costs cells times edges, and a default run should take seconds.
_USUAL_EXACT_TERMS = 400_000_000
_FEWEST_EXACT_CELLS = 100
# The corner of any map has a little over half of its weight outside. Islands and capes have more.
_MUCH_OUTSIDE = 2 / 3
# As a share of a cell: a smaller face is rounding along a shared border.
_SLIVER = 1e-9

Faces = Callable[[Integers, Progress], Iterable[tuple[bytes, float, Sequence[int]]]]
"""Cuts these zones along each other's outlines. Gives each face, its area and the zones over it."""


@dataclass(frozen=True, eq=False)
class Regularisation:
    """A choropleth, and how it is to be smoothed.

    zones: polygons whose values are levels; or counts, if there are `denominators`.
    faces: is called only if some of the zones overlap.
    no_data: further land, whose values are not known.
    smoothing: the kernel's h in metres on the ground, if not the default.
    pooled: smooth the counts and the denominators separately, and then divide them.
    """

    zones: Zones
    faces: Faces
    denominators: Floats | None = None
    no_data: Zones | None = None
    metres_per_unit: float = 1.0
    smoothing: float | None = None
    outside: Outside = Outside.MEAN
    exact: bool = False
    pooled: bool = False

    @cached_property
    def levels(self) -> Zones:
        """The zones with their levels or rates. A denominator of 0 gives the rate 0."""
        if self.denominators is None:
            return self.zones
        return self.zones.with_values(divide(self.zones.values, self.denominators))

    @cached_property
    def h(self) -> float:
        """The smoothing distance, in coordinate units."""
        if self.smoothing is None:
            return default_smoothing(self._land, self.metres_per_unit)
        return self.smoothing / self.metres_per_unit

    def default_cell_size(self) -> float:
        """At most about an eighth of h, if the run can afford it, in coordinate units."""
        most_cells = USUAL_CELLS
        if self.exact:
            affordable = _USUAL_EXACT_TERMS // len(self._land.vertices)
            most_cells = int(np.clip(affordable, _FEWEST_EXACT_CELLS, USUAL_CELLS))
        details = np.array([self.h**2 / 8])
        return default_cell_size(self._land, self.metres_per_unit, most_cells, details)

    @cached_property
    def _land(self) -> Zones:
        return self.zones if self.no_data is None else joined(self.zones, self.no_data)


@dataclass(frozen=True, eq=False)
class Regularised:
    """A smoothed choropleth.

    bordered: the surface over the whole grid, and one cell beyond it on every side.
    inside: the cells that belong to a zone.
    smoothing, h: the smoothing distance in metres on the ground, and in coordinate units.
    """

    bordered: Floats
    inside: Mask
    smoothing: float
    h: float
    notices: list[Notice]

    @cached_property
    def surface(self) -> Floats:
        """The levels on the grid, with NaN outside the zones."""
        return np.where(self.inside, self.bordered[1:-1, 1:-1], np.nan)


def regularise_choropleth(
    given: Regularisation, grid: Grid, cell_areas: Floats | float, progress: Progress
) -> Regularised:
    """The smoothed levels. `cell_areas` is in square metres: one number, or one for each cell."""
    notices, metres = Notices(), given.h * given.metres_per_unit
    _check_smoothing(given, grid, notices)
    allocation = allocate(given.zones, grid)
    h, size = given.h * _scale_factor(given, grid, cell_areas), grid.cell_size
    smooth = partial(
        regularise,
        grid=Grid(grid.west - size, grid.north + size, size, grid.rows + 2, grid.columns + 2),
        smoothing=h,
        exact=given.exact,
        progress=progress.part(0.2, 1.0),
    )
    if given.pooled and given.denominators is not None:
        warn_of_overlaps(notices, allocation.overlapping_zones)
        if given.outside == Outside.ZERO:
            message = Wording(
                "{parameter} is ignored for a pooled rate, because there is no population outside "
                "the zones.",
                parameter=Parameter("outside"),
            )
            notices.warn("outside-ignored", message)
        surface = smooth(given.zones, denominator=given.denominators)
    else:
        tiles, mean = given.levels, float(given.levels.values.mean())
        if len(allocation.overlapping_zones):
            tiles = _averaged(given, allocation.overlapping_zones, grid, notices, progress)
        if given.no_data is not None and given.outside == Outside.ZERO:
            # A zone with no value is not outside, and the mean is the least that can be said of it.
            tiles = joined(tiles, given.no_data.with_values(np.full(len(given.no_data), mean)))
        if given.outside != Outside.IGNORED:
            _warn_of_edge_effects(given.zones, h, notices, progress.part(0.1, 0.2))
        surface = smooth(tiles, outside=given.outside, mean=mean)
    return Regularised(surface, allocation.occupied(), metres, h, list(notices))


def _check_smoothing(given: Regularisation, grid: Grid, notices: Notices) -> None:
    if given.smoothing is None:
        message = Wording(
            "The smoothing distance is {distance} m, about one and a half times the width of the "
            "median zone. Set {parameter} to choose another.",
            distance=Quantity(given.h * given.metres_per_unit),
            parameter=Parameter("smoothing"),
        )
        notices.assume("default-smoothing-distance", message)
    if given.exact:
        check_exact_size(given.zones, grid)
    elif given.h < ACCURATE_CELLS * grid.cell_size:
        message = Wording(
            "The smoothing distance is under three cells, so the result is smoother and less "
            "accurate than requested. Use a smaller cell size, or turn on {parameter}.",
            parameter=Parameter("exact"),
        )
        notices.warn("smoothing-under-three-cells", message)


def _scale_factor(given: Regularisation, grid: Grid, cell_areas: Floats | float) -> float:
    """How much longer a distance is on the map than on the ground, on average over the zones."""
    if not isinstance(cell_areas, np.ndarray):
        return 1.0
    on_ground = cover(given.zones, grid).integrate(cell_areas, len(given.zones)).sum()
    return math.sqrt(given.zones.areas().sum() * given.metres_per_unit**2 / on_ground)


def _averaged(
    given: Regularisation, overlapping: Integers, grid: Grid, notices: Notices, progress: Progress
) -> Zones:
    """The zones, with the overlapping ones cut into faces that each have their mean level."""
    message = Wording(
        "Some zones overlap or are duplicates, so their values were averaged where they overlap: "
        "{features}.",
        features=describe_zones(overlapping),
    )
    notices.warn("overlapping-levels-averaged", message, features=overlapping)
    levels, shapes, means = given.levels, [], []
    for shape, area, holders in given.faces(overlapping, progress.part(0.0, 0.1)):
        if len(holders) and area > _SLIVER * grid.cell_size**2:
            shapes.append(shape)
            means.append(levels.values[holders].mean())
    others = np.setdiff1d(np.arange(len(levels)), overlapping)
    tiles = [levels.select(others)] if len(others) else []
    return joined(*tiles, Zones.from_wkb(shapes, means)) if shapes else joined(*tiles)


def _warn_of_edge_effects(zones: Zones, h: float, notices: Notices, progress: Progress) -> None:
    shares = weights_outside(zones, h, progress)
    most_first = np.argsort(-shares, kind="stable")[: np.count_nonzero(shares > _MUCH_OUTSIDE)]
    if len(most_first):
        message = Wording(
            "Some zones take up to {percent}% of their smoothed value from the value assumed "
            "outside the zones: {features}. To avoid this edge effect, set {parameter} to ignored.",
            percent=round(100 * shares.max()),
            features=describe_zones(most_first),
            parameter=Parameter("outside"),
        )
        notices.warn("edge-effect", message, features=most_first)
