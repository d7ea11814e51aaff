"""How much of the land a surface's count takes up, as a section of a report."""

from __future__ import annotations

import numpy as np

from ....core import Surface
from ..spatial.frame import Frame
from ..support.text import counted, rounded, tr
from ..support.units import SQUARE_METRES_IN_KM2
from ..writing.report import Report

_SHARES_OF_COUNT = 0.25, 0.5, 0.75, 0.9


def describe_surface(report: Report, surface: Surface, frame: Frame) -> None:
    """Add the totals, and the least land that holds each of a few shares of the count."""
    is_land = ~np.isnan(surface.counts)
    counts = surface.counts[is_land]
    areas = np.broadcast_to(frame.cell_areas, is_land.shape)[is_land] / SQUARE_METRES_IN_KM2
    report.heading(tr("The surface"))
    text = tr("It holds a count of {count} on {area} km², in {zones} zones.")
    total, zones = counted(surface.total), counted(len(surface.zone_totals))
    report.paragraph(text.format(count=total, area=rounded(areas.sum()), zones=zones))
    if not counts.any():
        return
    densest_first = np.argsort(-counts / areas)
    held, land = np.cumsum(counts[densest_first]), np.cumsum(areas[densest_first])
    rows = []
    for share in _SHARES_OF_COUNT:
        last = np.searchsorted(held, share * held[-1])
        cell = densest_first[last]
        density = rounded(counts[cell] / areas[cell])
        rows.append([f"{share:.0%}", f"{land[last] / land[-1]:.1%}", density])
    titles = [tr("This much of the count"), tr("lies on this much of the land")]
    report.table([*titles, tr("at no less than this per km²")], rows)
