"""The steps in a choropleth: each shared border, with the difference between its two sides."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry import Zones, default_tolerance, joined, shared_borders
from ..gridding import check_overlaps
from ..potential import length
from ..support import (
    Floats,
    Integers,
    Notice,
    Notices,
    Parameter,
    Wording,
    divide,
    pair_keys,
    run_starts,
)


@dataclass(frozen=True, eq=False)
class Discontinuities:
    """One entry for each two neighbours.

    higher, lower: the two zones, by their value.
    segments: their border, as (n, 2, 2) ends in no order.
    absolute: the difference between the two values.
    relative: that over the values' mean size, so from 0 to 2.
    """

    higher: Integers
    lower: Integers
    segments: list[Floats]
    absolute: Floats
    relative: Floats
    notices: list[Notice]


def discontinuities(
    zones: Zones,
    tolerance: float | None = None,
    period: float | None = None,
    metres_per_unit: float = 1.0,
) -> Discontinuities:
    """The shared borders of zones whose values are rates or averages.

    tolerance: outlines within these metres are one border. The default suits the median zone.
    period: on a map that goes all round the globe, the coordinate units after which x repeats.
    """
    notices = Notices()
    tolerance = default_tolerance(zones) if tolerance is None else tolerance / metres_per_unit
    message = Wording(
        "Outlines within {gap} of each other are treated as a shared border.",
        gap=length(tolerance * metres_per_unit),
    )
    notices.inform("border-tolerance", message)
    check_overlaps(notices, zones, np.arange(len(zones)))
    pairs, segments = shared_borders(zones, tolerance)
    if period is not None:
        seam_pairs, seam_segments = _along_seam(zones, tolerance, period)
        pairs = np.concatenate([pairs, seam_pairs])
        segments = np.concatenate([segments, seam_segments])
    pairs = np.sort(pairs, axis=1)
    keys = pair_keys(pairs[:, 0], pairs[:, 1], len(zones))
    order = np.argsort(keys, kind="stable")
    starts = run_starts(keys[order])
    first, second = pairs[order[starts]].T
    first_is_lower = zones.values[first] < zones.values[second]
    higher = np.where(first_is_lower, second, first)
    lower = np.where(first_is_lower, first, second)
    high_level, low_level = zones.values[higher], zones.values[lower]
    absolute = high_level - low_level
    mean_size = (np.abs(high_level) + np.abs(low_level)) / 2
    segments_by_pair = np.split(segments[order], starts)[1:]
    if not segments_by_pair:
        message = Wording(
            "No two zones share a border. If they should, raise {parameter}.",
            parameter=Parameter("tolerance"),
        )
        notices.warn("no-shared-borders", message)
    relative = divide(absolute, mean_size)
    return Discontinuities(higher, lower, segments_by_pair, absolute, relative, list(notices))


def _along_seam(zones: Zones, tolerance: float, period: float) -> tuple[Integers, Floats]:
    """As `shared_borders`, between the zones on the map's east edge and those on its west edge."""
    boxes, (west, _, east, _) = zones.boxes(), zones.bounds()
    eastern = np.flatnonzero(boxes[:, 2] >= east - tolerance)
    western = np.flatnonzero(boxes[:, 0] <= west + tolerance)
    beyond = zones.select(western)
    beyond = replace(beyond, vertices=beyond.vertices + np.array([period, 0]))
    pairs, segments = shared_borders(joined(zones.select(eastern), beyond), tolerance)
    across = (pairs < len(eastern)).sum(axis=1) == 1
    pairs = np.append(eastern, western)[pairs]
    kept = across & (pairs[:, 0] != pairs[:, 1])
    return pairs[kept], segments[kept]
