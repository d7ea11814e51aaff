"""How the weight of a place falls with distance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

import numpy as np

from ..support import Floats, InputError, Wording, as_floats, checked_option

_NEGLIGIBLE = 1e-13


class Decay(IntEnum):
    """exp(-a·d²), exp(-a·dᵇ), (1 + a·d)⁻ᵇ, or a disc."""

    GAUSSIAN = 0
    EXPONENTIAL = 1
    PARETO = 2
    CIRCULAR = 3


@dataclass(frozen=True)
class Neighbourhood:
    """A weight of 1 at distance 0 and ½ at the `span`, which for a disc is the radius.

    beta: the b of the exponential family (1 if None) or of the Pareto one (2 if None).
    """

    span: float
    decay: Decay = Decay.GAUSSIAN
    beta: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "decay", checked_option(Decay, self.decay))
        if not 0 < self.span < math.inf:
            raise InputError(f"A span must be above zero, not {self.span}.")
        if self.beta is not None and not 0.1 <= self.beta <= 20:
            raise InputError(
                Wording("Beta must lie between 0.1 and 20, not {value}.", value=self.beta)
            )

    def __call__(self, distance: Floats) -> Floats:
        """The weight at these distances."""
        ratio = as_floats(distance, "distances") / self.span
        if self.decay == Decay.CIRCULAR:
            return (ratio <= 1).astype(float)
        if self.decay == Decay.PARETO:
            return (1 + (2 ** (1 / self.exponent) - 1) * ratio) ** -self.exponent
        return np.exp(-math.log(2) * np.minimum(ratio**self.exponent, 200))

    @property
    def exponent(self) -> float:
        """The b in force."""
        usual = 1.0 if self.decay == Decay.EXPONENTIAL else 2.0
        return usual if self.beta is None or self.decay == Decay.GAUSSIAN else self.beta

    @property
    def reach(self) -> float:
        """The distance beyond which the weight is lost in rounding."""
        if self.decay == Decay.PARETO:
            return math.inf
        spans = (-math.log2(_NEGLIGIBLE)) ** (1 / self.exponent)
        return self.span * (1 if self.decay == Decay.CIRCULAR else spans)

    def near_radius(self, cell_size: float) -> float:
        """How far from a point a grid of this size cannot follow the weight."""
        if self.decay == Decay.CIRCULAR:
            return self.span
        return 0.0 if self.decay == Decay.GAUSSIAN and self.span >= 4 * cell_size else 5 * cell_size

    def blunted(self, distance: Floats, radius: float) -> Floats:
        """The weight with its tip rounded off within this radius. The rest is summed directly."""
        if self.decay == Decay.CIRCULAR:
            return np.zeros(distance.shape)
        if radius == 0:
            return self(distance)
        squared = np.minimum(distance / radius, 1) ** 2
        return self(np.where(squared < 1, radius * (3 + 6 * squared - squared**2) / 8, distance))

    def over_cells(self, distance: Floats, cell_size: float) -> Floats:
        """The weight for mass that is spread over cells: a disc's rim is part in, part out."""
        weights = self._at_centres(distance, cell_size)
        # A neighbourhood of a few cells is badly sampled, so its centre takes up the difference.
        return (
            weights
            if self.span >= 4 * cell_size
            else weights - (distance == 0) * _excess(self, cell_size)
        )

    def _at_centres(self, distance: Floats, cell_size: float) -> Floats:
        if self.decay == Decay.CIRCULAR:
            return (0.5 + (self.span - distance) / cell_size).clip(0, 1)
        return self(distance)

    def sharpens(self, cell_size: float) -> bool:
        """Whether the grid's spline blur can be undone without ringing."""
        return self.decay != Decay.CIRCULAR and self.span >= 2 * cell_size


@lru_cache(maxsize=8)
def _excess(neighbourhood: Neighbourhood, cell_size: float) -> float:
    """The weights at the near cells' centres, less their integral. Both fade out alike."""
    cells, radii = np.hypot(*np.mgrid[-60:61, -60:61]), np.geomspace(1e-9, 60, 40_001)
    sampled = neighbourhood._at_centres(cells * cell_size, cell_size) * np.exp(-((cells / 15) ** 2))
    rings = neighbourhood(radii * cell_size) * np.exp(-((radii / 15) ** 2)) * 2 * np.pi * radii**2
    return float(sampled.sum() - rings.sum() * math.log(radii[1] / radii[0]))
