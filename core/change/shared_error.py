"""How alike the errors are, when two dates' counts are moved onto the same targets.

Neither date's zones tell where people are within the pieces that they cut each other into. That
much of the error is the same at both dates, as far as people have stayed put.
"""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..gridding import OUTSIDE, Grid, cover, label_cells
from ..support import Floats, Integers, divide, pair_keys, sum_by

# A prior, chosen by the coverage in the `change` benchmark: the correlation between two dates'
# patterns within a zone.
_PERSISTENCE = 0.97


def shared_error(old: Zones, new: Zones, targets: Zones, grid: Grid) -> Floats:
    """For each target, from 0 to 1. The zones have their counts, and the grid covers the new."""
    labels = [label_cells(each, grid).zones.ravel() for each in (old, new)]
    in_both = (labels[0] != OUTSIDE) & (labels[1] != OUTSIDE)
    densities = [(each.values / each.areas())[own] for each, own in zip((old, new), labels)]
    people = np.where(in_both, densities[0] + densities[1], 0.0)
    pieces = np.unique(pair_keys(labels[0] + 1, labels[1] + 1, len(new) + 1), return_inverse=True)[
        1
    ]
    target, cell, fraction = cover(targets, grid).cells()

    def variance(zone: Integers) -> Floats:
        """By de Wijs's law, as for an interval."""
        totals = sum_by(zone, people, 0)
        keys, entry = np.unique(pair_keys(target, zone[cell], len(totals)), return_inverse=True)
        own_target, own_zone = np.divmod(keys, len(totals))
        share = divide(sum_by(entry, people[cell] * fraction, len(keys)), totals[own_zone])
        mixed = (share * (1 - share)).clip(min=np.finfo(float).tiny)
        return sum_by(own_target, (totals[own_zone] * mixed) ** 2 * -np.log(mixed), len(targets))

    apart = np.sqrt(variance(labels[0] + 1) * variance(labels[1] + 1))
    return _PERSISTENCE * divide(variance(pieces), apart).clip(max=1)
