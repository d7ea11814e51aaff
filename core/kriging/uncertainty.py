"""Kriging variances and leave-one-out errors, from exact covariances among near supports.

Where there are few supports, all are near and the result is exact. Otherwise a variance can only
be too large, since more data never add to it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, Integers, Progress
from .covariances import SupportCovariances, neighbourhood_covariances
from .neighbourhoods import Neighbourhoods, global_neighbourhood, local_neighbourhoods
from .system import KrigingSystem

# An exact result holds every support's covariance with every cell; this many take 160 MB.
_EXACT_ENTRIES = 20_000_000
# Each cell then also costs the square of the number of supports.
_EXACT_SUPPORTS = 600


@dataclass(frozen=True)
class Uncertainty:
    """Variances of the asked cells and of the zones; and each zone as the others predict it.

    Any points follow the zones.
    """

    cell_variances: Floats
    zone_variances: Floats
    left_out: Floats
    left_out_variances: Floats


def can_be_exact(support_count: int, cell_count: int) -> bool:
    """Whether every support can be used for every cell."""
    return support_count <= _EXACT_SUPPORTS and support_count * cell_count <= _EXACT_ENTRIES


def kriging_uncertainty(
    system: KrigingSystem, data: Floats, cells: Integers, owners: Integers, progress: Progress
) -> Uncertainty:
    """For these flat cells and all zones. `owners` gives each cell's support, or NO_SUPPORT."""
    supports = system.supports
    exact = can_be_exact(len(supports), len(cells))
    if exact:
        near = global_neighbourhood(supports, cells)
    else:
        near = local_neighbourhoods(supports, cells, owners)
    among, to_cells = neighbourhood_covariances(system, near, progress.part(0.0, 0.8))
    cell_variances = _cell_variances(system, near, among, to_cells, progress.part(0.8, 0.95))

    zone_variances, left_out, left_out_variances = np.empty((3, supports.observed_count))
    # The global neighbourhood serves every zone, and a local one only its first.
    served = slice(supports.observed_count if exact else 1)
    zone_progress = progress.part(0.95, 1.0)
    for number, members in enumerate(near.of_zones):
        zone_progress(number / len(near.of_zones))
        covariances = among.matrix(members)
        kriging = _OrdinaryKriging(covariances, system.noise[members])
        zones = members[served]
        priors = covariances.diagonal()[served]
        zone_variances[zones] = priors - kriging.explained(covariances[served])
        left_out[zones], left_out_variances[zones] = kriging.left_out(data[members], served)
    # Rounding can take a variance of zero just below it.
    return Uncertainty(
        cell_variances.clip(min=0), zone_variances.clip(min=0), left_out, left_out_variances
    )


def _cell_variances(
    system: KrigingSystem,
    near: Neighbourhoods,
    among: SupportCovariances,
    to_cells: Floats,
    progress: Progress,
) -> Floats:
    """The kriging variance of each target cell, in the order in which they were asked for."""
    prior = float(system.covariance(np.zeros(1), np.zeros(1))[0])
    variances = np.empty(len(near.order))
    for patch, members in enumerate(near.of_patches):
        progress(patch / len(near.of_patches))
        run = slice(near.starts[patch], near.starts[patch] + near.sizes[patch])
        kriging = _OrdinaryKriging(among.matrix(members), system.noise[members])
        variances[near.order[run]] = prior - kriging.explained(to_cells[run])
    return variances


class _OrdinaryKriging:
    """A small ordinary kriging system."""

    def __init__(self, covariances: Floats, noise: Floats) -> None:
        # Scaled to be like the border of ones, which makes the weights sum to 1.
        self._scale = np.abs(covariances).max()
        bordered = np.ones((len(noise) + 1, len(noise) + 1))
        bordered[:-1, :-1] = (covariances + np.diag(noise)) / self._scale
        bordered[-1, -1] = 0.0
        try:
            self._inverse = np.linalg.inv(bordered)
        except np.linalg.LinAlgError:
            self._inverse = np.linalg.pinv(bordered, hermitian=True)

    def explained(self, to_targets: Floats) -> Floats:
        """What the data take off each target's variance."""
        right_sides = np.column_stack([to_targets / self._scale, np.ones(len(to_targets))])
        return self._scale * np.einsum("ij,ij->i", right_sides @ self._inverse, right_sides)

    def left_out(self, data: Floats, chosen: slice) -> tuple[Floats, Floats]:
        """The chosen data as the others predict them, and the errors' variances.

        No system is solved again: a datum's error is its dual weight over the inverse's diagonal.
        """
        if len(data) == 1:
            return np.full(1, np.nan), np.full(1, np.nan)
        inverse = self._inverse[:-1, :-1]
        precisions = inverse.diagonal()[chosen]
        dual_weights = (inverse @ data)[chosen]
        return data[chosen] - dual_weights / precisions, self._scale / precisions
