"""How much of the land a surface's count takes up, as a section of a report."""

from __future__ import annotations

import numpy as np

from ...core.support import Floats
from ..shared.reports.report import Report
from ..shared.support.text import counted, rounded, tr
from ..shared.support.units import SQUARE_METRES_IN_KM2

_SHARES_OF_COUNT = 0.25, 0.5, 0.75, 0.9
# A density's class is its 32 bits without so many of the last, which leaves it 3 or 4 digits.
_BITS_DROPPED = 12


class SurfaceSummary:
    """The count and the square kilometres at each density, gathered tile by tile."""

    def __init__(self) -> None:
        self._counts, self._areas = np.zeros((2, 1 << 31 - _BITS_DROPPED))

    def add(self, counts: Floats, cell_areas: Floats | float) -> None:
        """Counts with NaN for no data, in cells of these square metres."""
        is_land = ~np.isnan(counts)
        areas = np.broadcast_to(cell_areas, counts.shape)[is_land] / SQUARE_METRES_IN_KM2
        counts = counts[is_land]
        classes = np.abs(counts / areas).astype(np.float32).view(np.int32) >> _BITS_DROPPED
        self._counts += np.bincount(classes, counts, len(self._counts))
        self._areas += np.bincount(classes, areas, len(self._areas))

    def describe(self, report: Report, zone_count: int) -> None:
        """Add the totals, and the least land that holds each of a few shares of the count."""
        densest_first = np.flatnonzero(self._areas)[::-1]
        counts, areas = self._counts[densest_first], self._areas[densest_first]
        report.heading(tr("The surface"))
        text = tr("It holds a count of {count} on {area} km², in {zones} zones.")
        total, zones = counted(counts.sum()), counted(zone_count)
        report.paragraph(text.format(count=total, area=rounded(areas.sum()), zones=zones))
        if not counts.any():
            return
        held, land = np.cumsum(counts), np.cumsum(areas)
        rows = []
        for share in _SHARES_OF_COUNT:
            last = np.searchsorted(held, share * held[-1])
            density = counts[last] / areas[last]
            needed = land[last] - (held[last] - share * held[-1]) / density
            rows.append([f"{share:.0%}", f"{needed / land[-1]:.1%}", rounded(density)])
        titles = [tr("This much of the count"), tr("lies on this much of the land")]
        report.table([*titles, tr("at no less than this per km²")], rows)
