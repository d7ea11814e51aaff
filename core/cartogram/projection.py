"""The density-equalising projection: passes of the flow, with ever less blur."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..geometry import Zones, densified, noded, thinned
from ..gridding import Grid, rasterise_levels
from ..support import Floats, Progress, divide, fft
from .flow import Displacement, equalise

_MOST_PASSES = 36
_STALLED = 0.95
_FIRST_BLUR = 1 / 16
_BLUR_CELLS = 2.0
_LAST_BLUR_CELLS = 0.5
_PADDING = 0.25
_PADDING_BLURS = 24
# With its padding, this is the authors' lattice of 512.
_FEWEST_CELLS_ACROSS = 340
_MOST_CELLS = 2_500_000
# One pass goes no further than this, so that the flow stays gentle.
_MOST_SHRINKING, _MOST_GROWTH = 0.1, 30.0
# Blur weakens the push on small zones, so the last passes push harder. Under 2 is stable.
_LAST_PUSH = 1.6
# The share of its area that a zone with no count aims for: the flow cannot reach zero.
_EMPTY_AREA = 1e-3
_MANY_VERTICES = 100_000


class Projection:
    """Zones on their way to areas in proportion to their values. `passes` moves them."""

    def __init__(self, zones: Zones, detail: float) -> None:
        """`detail` is the finest spacing that the flow needs, if the lattice can afford it."""
        west, south, east, north = zones.bounds()
        self._side, areas = max(east - west, north - south), zones.areas()
        affordable = math.sqrt((east - west) * (north - south) / _MOST_CELLS)
        self.spacing = max(min(detail, self._side / _FEWEST_CELLS_ACROSS), affordable)
        self._shares = zones.values / zones.values.sum()
        self._wanted = np.where(self._shares > 0, self._shares, _EMPTY_AREA * areas / areas.sum())
        if len(zones.vertices) > _MANY_VERTICES:
            growth = np.maximum(self._wanted * areas.sum() / areas, 1)
            zones = thinned(zones, np.minimum(self.spacing / np.sqrt(growth), np.sqrt(areas) / 16))
        self.zones = noded(densified(zones, self.spacing), 1e-3 * self.spacing)

    def passes(self, tolerance: float, progress: Progress) -> Iterator[Displacement]:
        """Each pass, until every area is within tolerance or no more is gained."""
        blur, last_blur = _FIRST_BLUR * self._side, _LAST_BLUR_CELLS * self.spacing
        excess = math.inf
        for number in range(_MOST_PASSES):
            areas = self.zones.areas()
            errors = np.nan_to_num(np.abs(area_errors(areas, self.zones.values)))
            # The excess is weighted by count, so a few hopeless specks do not keep the run going.
            previous, excess = excess, self._shares @ (errors - tolerance / 2).clip(min=0)
            if errors.max() <= tolerance or (blur == last_blur and excess > _STALLED * previous):
                return
            progress(number / _MOST_PASSES)
            flow = self._flow(areas, blur, _LAST_PUSH if blur == last_blur else 1.0, progress)
            moved = replace(self.zones, vertices=flow.move(self.zones.vertices, progress))
            self.zones = densified(moved, 1.5 * self.spacing)
            yield flow
            blur = max(blur / 2, last_blur)

    def _flow(self, areas: Floats, blur: float, push: float, progress: Progress) -> Displacement:
        spacing = max(blur / _BLUR_CELLS, self.spacing)
        padding = min(_PADDING * self._side, _PADDING_BLURS * max(blur, spacing))
        lattice = _lattice(self.zones, spacing, padding)
        # Relative to the mean, which is the density of the padding.
        levels = divide(self._wanted * areas.sum(), areas, 1.0) ** push
        levels = levels.clip(_MOST_SHRINKING, _MOST_GROWTH)
        plateau = (1 + rasterise_levels(self.zones, levels - 1, lattice)).clip(min=_MOST_SHRINKING)
        return equalise(plateau, lattice, blur / spacing, progress)


def area_errors(areas: Floats, counts: Floats) -> Floats:
    """Each zone's share of the area over its share of the count, less 1; NaN for a zero count."""
    return divide(areas / areas.sum(), counts / counts.sum(), np.nan) - 1


def _lattice(zones: Zones, spacing: float, padding: float) -> Grid:
    """A lattice around the zones as they now lie, of a size that transforms quickly."""
    west, south, east, north = zones.bounds()
    columns, rows = (
        fft.next_fast_len(math.ceil((length + 2 * padding) / spacing), real=True)
        for length in (east - west, north - south)
    )
    left, top = (west + east - columns * spacing) / 2, (south + north + rows * spacing) / 2
    return Grid(left, top, spacing, rows, columns)
