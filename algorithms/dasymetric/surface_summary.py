"""How much of the land a surface's count takes up, as a section of a report."""

from __future__ import annotations

import numpy as np

from ...core.support import Floats
from ..shared.reports.report import Report
from ..shared.support.text import counted, fixed, rounded, tr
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

    def answer(self, report: Report, field: str, zone_count: int) -> None:
        """Give the totals, and how little land holds half of the count."""
        text = tr(
            "The surface distributes a total of {count} in {field} over {area} km² (number of "
            "zones: {zones})."
        )
        figures = {"count": counted(self._counts.sum()), "area": rounded(self._areas.sum())}
        report.answer(text.format(field=field, zones=counted(zone_count), **figures))
        if self._counts.any():
            half = tr("Half of that total is on the densest {percent}% of the land.")
            report.answer(half.format(percent=fixed(100 * self._densest_land(0.5)[0], 1)))

    def describe(self, report: Report) -> None:
        """Add the least land that holds each of a few shares of the count."""
        if not self._counts.any():
            return
        rows = []
        for share in _SHARES_OF_COUNT:
            land, density = self._densest_land(share)
            rows.append([f"{share:.0%}", f"{fixed(100 * land, 1)}%", rounded(density)])
        titles = [tr("Share of the count"), tr("Smallest share of the land that holds it")]
        report.heading(tr("Concentration"))
        report.table([*titles, tr("Lowest density there, per km²")], rows)

    def _densest_land(self, share: float) -> tuple[float, float]:
        """The least share of the land that has this share of the count, and its lowest density."""
        densest_first = np.flatnonzero(self._areas)[::-1]
        counts, areas = self._counts[densest_first], self._areas[densest_first]
        held, land = np.cumsum(counts), np.cumsum(areas)
        last = np.searchsorted(held, share * held[-1])
        density = counts[last] / areas[last]
        return (land[last] - (held[last] - share * held[-1]) / density) / land[-1], density
