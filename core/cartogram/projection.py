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

# Gastner, Miaji and Singhania (2022) find 5 to 20 passes usually enough. This bounds a hard map.
_MOST_PASSES = 36
# At the last blur, a pass that leaves more than this share of the excess error ends the run.
_STALLED = 0.95

# Over the map's longer side. The blur halves with each pass, so large features move first.
_FIRST_BLUR = 1 / 16
# A blur of this many cells is smooth on its lattice, so early passes can use a coarse one.
_BLUR_CELLS = 2.0
# In cells of the finest lattice, on which a narrower blur would hardly blur at all.
_LAST_BLUR_CELLS = 0.5
# The sea around the map, which gives the coast room to move: this share of the longer side, or
# this many blurs if that is less, since late passes move things only a little way.
_PADDING = 0.25
_PADDING_BLURS = 24
# With its padding, this is the authors' lattice of 512.
_FEWEST_CELLS_ACROSS = 340
# Of the lattice over the map. More resolve smaller zones, and every pass costs in proportion.
_MOST_CELLS = 2_500_000

# One pass aims to scale an area by no more than these, so that the flow stays gentle.
_LEAST_GROWTH = 0.1
_MOST_GROWTH = 30.0
# Blur weakens the push on small zones, so the last passes push harder. Under 2 is stable.
_LAST_PUSH = 1.6
# The share of its area that a zone with no count aims for: the flow cannot reach zero.
_EMPTY_AREA = 1e-3

# Every pass moves every vertex, so outlines with more than this many are thinned first.
_MANY_VERTICES = 100_000
# Thinning keeps at least about this many vertices to a zone's width, so small ones keep a shape.
_VERTICES_ACROSS_ZONE = 16
# In cells: a vertex this near a neighbour's edge lies on it, and the two must bend together.
_TOUCHING_CELLS = 1e-3
# In cells: an edge stretched beyond this is cut. Above 1, so that not every pass cuts them all.
_LONGEST_EDGE_CELLS = 1.5


class Projection:
    """Zones on their way to areas in proportion to their values. `passes` moves them."""

    def __init__(self, zones: Zones, detail: float) -> None:
        """`detail` is the finest spacing that the flow needs, if the lattice can afford it."""
        west, south, east, north = zones.bounds()
        self._longer_side = max(east - west, north - south)
        needed = min(detail, self._longer_side / _FEWEST_CELLS_ACROSS)
        affordable = math.sqrt((east - west) * (north - south) / _MOST_CELLS)
        self.spacing = max(needed, affordable)

        areas = zones.areas()
        self._count_shares = zones.values / zones.values.sum()
        empty_shares = _EMPTY_AREA * areas / areas.sum()
        self._target_shares = np.where(self._count_shares > 0, self._count_shares, empty_shares)
        outlines = self._thinned(zones, areas) if len(zones.vertices) > _MANY_VERTICES else zones
        self.zones = noded(densified(outlines, self.spacing), _TOUCHING_CELLS * self.spacing)

    def passes(self, tolerance: float, progress: Progress) -> Iterator[Displacement]:
        """Each pass, until every area is within tolerance or no more is gained."""
        blur = _FIRST_BLUR * self._longer_side
        last_blur = _LAST_BLUR_CELLS * self.spacing
        previous_excess = math.inf
        for number in range(_MOST_PASSES):
            areas = self.zones.areas()
            errors = np.nan_to_num(np.abs(area_errors(areas, self.zones.values)))
            # The excess is weighted by count, so a few hopeless specks do not keep the run going.
            excess = self._count_shares @ (errors - tolerance / 2).clip(min=0)
            at_last_blur = blur == last_blur
            stalled = at_last_blur and excess > _STALLED * previous_excess
            if errors.max() <= tolerance or stalled:
                return
            progress(number / _MOST_PASSES)
            push = _LAST_PUSH if at_last_blur else 1.0
            displacement = self._displacement(areas, blur, push, progress)
            moved = replace(self.zones, vertices=displacement.move(self.zones.vertices, progress))
            self.zones = densified(moved, _LONGEST_EDGE_CELLS * self.spacing)
            yield displacement
            previous_excess = excess
            blur = max(blur / 2, last_blur)

    def _thinned(self, zones: Zones, areas: Floats) -> Zones:
        """The zones without the detail that the lattice cannot see, even once they have grown."""
        growth = np.maximum(self._target_shares * areas.sum() / areas, 1)
        visible = self.spacing / np.sqrt(growth)
        return thinned(zones, np.minimum(visible, np.sqrt(areas) / _VERTICES_ACROSS_ZONE))

    def _displacement(
        self, areas: Floats, blur: float, push: float, progress: Progress
    ) -> Displacement:
        """One pass, for the zones' plateaus of density as they now lie."""
        spacing = max(blur / _BLUR_CELLS, self.spacing)
        padding = min(_PADDING * self._longer_side, _PADDING_BLURS * max(blur, spacing))
        lattice = _lattice(self.zones, spacing, padding)
        # Relative to the mean, which is the density of the padding (the paper's equation 4).
        densities = divide(self._target_shares * areas.sum(), areas, 1.0)
        levels = (densities**push).clip(_LEAST_GROWTH, _MOST_GROWTH)
        plateaus = (1 + rasterise_levels(self.zones, levels - 1, lattice)).clip(min=_LEAST_GROWTH)
        return equalise(plateaus, lattice, blur / spacing, progress)


def area_errors(areas: Floats, counts: Floats) -> Floats:
    """Each zone's share of the area over its share of the count, less 1; NaN for a zero count."""
    return divide(areas / areas.sum(), counts / counts.sum(), np.nan) - 1


def _lattice(zones: Zones, spacing: float, padding: float) -> Grid:
    """A lattice around the zones as they now lie, of a size that transforms quickly."""
    west, south, east, north = zones.bounds()
    columns = fft.next_fast_len(math.ceil((east - west + 2 * padding) / spacing), real=True)
    rows = fft.next_fast_len(math.ceil((north - south + 2 * padding) / spacing), real=True)
    left = (west + east - columns * spacing) / 2
    top = (south + north + rows * spacing) / 2
    return Grid(left, top, spacing, rows, columns)
