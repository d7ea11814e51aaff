"""The shape neighbourhoods of a raster that is read in strips, and may have oblong cells."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..gridding import round_up
from ..support import (
    Floats,
    InputError,
    Integers,
    Notice,
    Notices,
    Parameter,
    Progress,
    Wording,
)
from .curvature import Shapes, classify, warn_of_speckle
from .polynomials import Configuration, Polynomial, stencils
from .region_table import Columns, Vectoriser, checked_regions, region_table, sieved
from .regions import is_speckled
from .regularisation import smooth_raster
from .scaling import RunningVariance

# The kernel has no end, so smoothing holds the whole raster: about 100 bytes a cell.
MAX_SMOOTHED_CELLS = 25_000_000
# The smoothing that is advised, as a share of the raster's longer side and at least in cells.
_ADVISED_SHARE = 1 / 40
_LEAST_ADVISED_CELLS = 3


class StripSource(Protocol):
    """A raster that need not fit in memory.

    label: names it in messages.
    widths, height: the sides of a cell in each row, in map units; or in metres, if it has degrees.
    directions: for the rows and the columns, 1 if they start in the north or the west; else -1.
    """

    label: str
    shape: tuple[int, int]
    widths: Floats
    height: float
    directions: tuple[int, int]

    def strips(self, progress: Progress) -> Iterator[slice]:
        """Runs of rows that fit in memory."""

    def read(self, rows: slice) -> Floats:
        """These rows, with NaN for no data."""

    def areas(self, rows: slice) -> Floats | float:
        """The square metres of these rows' cells."""


@dataclass(frozen=True, eq=False)
class ClassifiedRaster:
    """`shapes` works out the curvatures of some rows. `regions` is None unless it was asked for."""

    classes: Integers
    shapes: Callable[[slice], Shapes]
    regions: Columns | None
    notices: list[Notice]


def classify_raster(
    source: StripSource,
    vectoriser: Vectoriser,
    *,
    smoothing: float,
    polynomial: Polynomial,
    configuration: Configuration,
    z_factor: float | None,
    min_area: float,
    with_regions: bool,
    progress: Progress,
) -> ClassifiedRaster:
    """As `shape_neighbourhoods`. `smoothing` is in metres or 0, and `min_area` in square metres."""
    _check_size(source, smoothing)
    notices, weights = Notices(), stencils(polynomial, configuration)
    surface = _Surface(source, smoothing, weights, z_factor, progress.part(0.0, 0.15))
    classes = np.empty(source.shape, dtype=np.uint8)
    for rows in source.strips(progress.part(0.15, 0.55)):
        classes[rows] = surface.shapes(rows, with_curvatures=False).classes
    classes = sieved(classes, min_area, surface.cell_area, vectoriser, progress.part(0.55, 0.65))
    if is_speckled(classes):
        warn_of_speckle(notices, _advised_smoothing(source.shape, surface.cell_metres, smoothing))
    table = None
    if with_regions:
        regions = checked_regions(classes)
        for rows in source.strips(progress.part(0.65, 0.8)):
            regions.measure(rows.start, surface.read(rows), source.areas(rows))
        table = region_table(regions, vectoriser, progress.part(0.8, 1.0))
    return ClassifiedRaster(classes, surface.shapes, table, list(notices))


def _check_size(source: StripSource, smoothing: float) -> None:
    if min(source.shape) < 3:
        raise InputError(
            Wording("{layer} must have at least 3 rows and 3 columns.", layer=source.label)
        )
    if smoothing and math.prod(source.shape) > MAX_SMOOTHED_CELLS:
        message = Wording(
            "{parameter} can be applied to at most {limit} cells, and this raster has {count}. "
            "Resample it first; cells of up to a third of the smoothing distance lose no detail.",
            parameter=Parameter("smoothing"),
            limit=MAX_SMOOTHED_CELLS,
            count=math.prod(source.shape),
        )
        raise InputError(message)


def _advised_smoothing(
    shape: tuple[int, int], cell_metres: tuple[float, float], smoothing: float
) -> Wording:
    (rows, columns), (width, height) = shape, cell_metres
    least = max(_LEAST_ADVISED_CELLS * max(width, height), 2 * smoothing)
    h = round_up(max(_ADVISED_SHARE * max(rows * height, columns * width), least))
    typed = np.format_float_positional(h, trim="-")
    return Wording("Set {parameter}: try {h} m.", parameter=Parameter("smoothing"), h=typed)


class _Surface:
    """The raster, smoothed if need be and measured once, to be classified strip by strip.

    `cell_area` and `cell_metres` are those of the middle row, on the ground.
    """

    def __init__(
        self,
        source: StripSource,
        smoothing: float,
        weights: Floats,
        z_factor: float | None,
        progress: Progress,
    ) -> None:
        self._source, middle = source, source.shape[0] // 2
        # The stencils expect the north-west first, and the exact fits are not symmetric.
        self._stencils = weights[:, :: source.directions[0], :: source.directions[1]]
        self.cell_area = float(np.mean(source.areas(slice(middle, middle + 1))))
        width, height = float(source.widths[middle]), source.height
        to_metres = math.sqrt(self.cell_area / (width * height))
        self.cell_metres = width * to_metres, height * to_metres

        self._smoothed: Floats | None = None
        variance = self._variance(progress.part(0.0, 0.3))
        if smoothing:
            whole = np.concatenate([self.read(rows) for rows in source.strips(progress.part(0, 0))])
            part = progress.part(0.3, 0.9)
            self._smoothed = smooth_raster(whole, smoothing, *self.cell_metres, part)
            variance = self._variance(progress.part(0.9, 1.0))
        self._scales = variance.scales(source.widths, height, source.shape, z_factor)

    def _variance(self, progress: Progress) -> RunningVariance:
        variance = RunningVariance()
        for rows in self._source.strips(progress):
            variance.add(self.read(rows))
        if not variance.count:
            raise InputError(
                Wording("{layer} contains only NoData cells.", layer=self._source.label)
            )
        return variance

    def read(self, rows: slice) -> Floats:
        """These rows, with NaN for no data."""
        return self._source.read(rows) if self._smoothed is None else self._smoothed[rows]

    def shapes(self, rows: slice, with_curvatures: bool = True) -> Shapes:
        """The shapes of these rows, for which one more is read on either side."""
        wider = slice(max(rows.start - 1, 0), min(rows.stop + 1, self._source.shape[0]))
        scales = replace(self._scales, width=np.asarray(self._scales.width)[wider])
        found = classify(self.read(wider), self._stencils, scales, with_curvatures)
        own = slice(rows.start - wider.start, rows.stop - wider.start)
        gaussian, mean = (
            None if each is None else each[own] for each in (found.gaussian, found.mean)
        )
        return Shapes(found.classes[own], gaussian, mean)
