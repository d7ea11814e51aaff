"""The density-equalising projection: passes of the flow on a lattice, with ever less blur."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..geometry import Zones, densified, noded, paired, thinned
from ..gridding import Grid, rasterise_levels
from ..support import Progress, fft
from .flow import Displacement, equalise
from .targets import Targets

# Over the map's longer side. The blur halves with each pass, so large features move first.
_FIRST_BLUR = 1 / 16
# A blur of this many cells is smooth on its lattice, so early passes can use a coarse one.
_BLUR_CELLS = 2.0
# In cells of the finest lattice. Sharper passes, or more at this blur, would draw streaks in the
# density, and the mesh does their work sooner.
_LAST_BLUR_CELLS = 1.0
_PASSES_AT_LAST_BLUR = 3
# The sea around the map, which gives the coast room to move: this share of the longer side, or
# this many blurs if that is less, since late passes move things only a little way.
_PADDING = 0.25
_PADDING_BLURS = 24
# With its padding, this is the authors' lattice of 512.
_FEWEST_CELLS_ACROSS = 340
# The finest lattice has this many cells across the median zone, if it can afford them.
_CELLS_ACROSS_ZONE = 4
_MOST_CELLS = 300_000

# One pass aims to scale an area by no more than these, so that the flow stays gentle.
_LEAST_GROWTH = 0.1
_MOST_GROWTH = 30.0

# Every pass moves every vertex, so outlines with more than this many are thinned first.
_MANY_VERTICES = 100_000
# In cells: a vertex this near a neighbour's edge lies on it, and the two must bend together.
_TOUCHING_CELLS = 1e-3
# In cells: an edge stretched beyond this is cut.
_LONGEST_EDGE_CELLS = 3
# In cells: a blur this narrow bends an edge by enough for the sides of a thin strip to cross.
_PAIRED_BLUR_CELLS = 4


class Projection:
    """Zones on their way to their targets. `passes` moves them, at `spacing` or coarser."""

    def __init__(self, zones: Zones, targets: Targets) -> None:
        west, south, east, north = zones.bounds()
        self._longer_side = max(east - west, north - south)
        self._targets = targets
        areas = zones.areas()
        for_zones = math.sqrt(np.median(areas)) / _CELLS_ACROSS_ZONE
        needed = min(for_zones, self._longer_side / _FEWEST_CELLS_ACROSS)
        affordable = math.sqrt((east - west) * (north - south) / _MOST_CELLS)
        self.spacing = max(needed, affordable)
        if len(zones.vertices) > _MANY_VERTICES:
            # Without the detail that the lattice cannot see, even once a zone has grown. Area over
            # perimeter is half a strip's width, so small and thin zones keep their shapes.
            visible = self.spacing / np.sqrt(targets.growth(areas).clip(min=1))
            zones = thinned(zones, np.minimum(visible, areas / zones.perimeters()))
        self.zones = noded(self._in_short_edges(zones), _TOUCHING_CELLS * self.spacing)

    def passes(self, progress: Progress) -> Iterator[Displacement]:
        """Each pass, until every area is within tolerance or the lattice has done its part."""
        first_blur = _FIRST_BLUR * self._longer_side
        last_blur = _LAST_BLUR_CELLS * self.spacing
        halvings = max(math.ceil(math.log2(first_blur / last_blur)), 0)
        blurs = [first_blur / 2**number for number in range(halvings)]
        for blur, part in progress.each(blurs + [last_blur] * _PASSES_AT_LAST_BLUR):
            if not self._targets.off_target(self.zones.areas()).any():
                return
            displacement = self._displacement(blur, part)
            zones = self.zones
            if blur <= _PAIRED_BLUR_CELLS * self.spacing:
                zones = paired(zones, np.ones(len(zones.vertices), dtype=bool))
            moved = replace(zones, vertices=displacement.move(zones.vertices, part))
            self.zones = self._in_short_edges(moved)
            yield displacement

    def _in_short_edges(self, zones: Zones) -> Zones:
        return densified(zones, _LONGEST_EDGE_CELLS * self.spacing)

    def _displacement(self, blur: float, progress: Progress) -> Displacement:
        """One pass, for the zones' plateaus of density as they now lie."""
        spacing = max(blur / _BLUR_CELLS, self.spacing)
        padding = min(_PADDING * self._longer_side, _PADDING_BLURS * max(blur, spacing))
        lattice = _lattice(self.zones, spacing, padding)
        # Relative to the mean, which is the density of the padding (the paper's equation 4).
        areas = self.zones.areas()
        levels = self._targets.growth(areas).clip(_LEAST_GROWTH, _MOST_GROWTH)
        # The rest shrink no faster than crowded zones may grow, or the map would collapse.
        levels /= min(np.average(levels, weights=areas), 1.0)
        levels = levels.clip(max=_MOST_GROWTH)
        plateaus = (1 + rasterise_levels(self.zones, levels - 1, lattice)).clip(min=_LEAST_GROWTH)
        return equalise(plateaus, lattice, blur / spacing, progress)


def _lattice(zones: Zones, spacing: float, padding: float) -> Grid:
    """A lattice around the zones as they now lie, of a size that transforms quickly."""
    west, south, east, north = zones.bounds()
    columns = fft.next_fast_len(math.ceil((east - west + 2 * padding) / spacing), real=True)
    rows = fft.next_fast_len(math.ceil((north - south + 2 * padding) / spacing), real=True)
    left = (west + east - columns * spacing) / 2
    top = (south + north + rows * spacing) / 2
    return Grid(left, top, spacing, rows, columns)
