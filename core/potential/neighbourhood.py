"""How the weight of a place falls with distance.

C. Grasland and others, Hypercarte Working Paper 1, section II.2.3.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

import numpy as np

from ..support import Floats, InputError, Wording, as_floats, checked_option

# A weight under this is lost in the FFT's rounding.
_NEGLIGIBLE_WEIGHT = 1e-13
# A weight halved this often is as good as zero, and halving it further could underflow.
_MOST_HALVINGS = 200
# Beyond these the weight is all but a spike or a disc, and its powers near overflow.
_SMALLEST_BETA = 0.1
_LARGEST_BETA = 20

# From a span of this many cells, the weights at the cells' centres need no correction. Tuned.
_WELL_SAMPLED_CELLS = 4
# Under a span of this many cells, undoing the spline's blur would ring. Tuned.
_SHARPEN_FROM_CELLS = 2
# The radius summed directly around a point. Larger is more accurate, and costs its square.
_TIP_CELLS = 5

# The sampling error arises near the centre, so it is measured under a Gaussian fade this wide.
_FADE_CELLS = 15
# Here the fade has fallen to exp(-16), or 1e-7.
_FADED_CELLS = 4 * _FADE_CELLS
# The integral's rings, in cells: each is 0.06% wider than the last, from a disc of no account.
_INNERMOST_RING = 1e-9
_RINGS = 40_001


class Decay(IntEnum):
    """The shape of a neighbourhood: how its weight falls with the distance d.

    GAUSSIAN is exp(-a·d²), EXPONENTIAL exp(-a·dᵇ), PARETO (1 + a·d)⁻ᵇ, and CIRCULAR is 1 within a
    disc and 0 beyond. The span sets a. See Hypercarte Working Paper 1, section II.2.3.
    """

    GAUSSIAN = 0
    EXPONENTIAL = 1
    PARETO = 2
    CIRCULAR = 3


@dataclass(frozen=True)
class Neighbourhood:
    """A weight of 1 at distance 0 and ½ at the `span`, which for a disc is the radius.

    Grasland and others, Hypercarte Working Paper 1, section II.2.3.

    span: a distance in the map's coordinate units, or in those of a globe's radius.
    beta: the b of the exponential family (1 if None) or of the Pareto one (2 if None).

    >>> from isopleth.core import Decay, Neighbourhood
    >>> Neighbourhood(10, Decay.PARETO, beta=1)([0, 10, 30]).round(3).tolist()
    [1.0, 0.5, 0.25]
    """

    span: float
    decay: Decay = Decay.GAUSSIAN
    beta: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "decay", checked_option(Decay, self.decay))
        if not 0 < self.span < math.inf:
            raise InputError(f"A span must be above zero, not {self.span}.")
        if self.beta is not None and not _SMALLEST_BETA <= self.beta <= _LARGEST_BETA:
            raise InputError(
                Wording(
                    "The decay exponent must lie between 0.1 and 20, not {value}.", value=self.beta
                )
            )

    def __call__(self, distance: Floats) -> Floats:
        """The weight, from 0 to 1, at distances of any shape in the span's units.

        >>> from isopleth.core import Neighbourhood
        >>> Neighbourhood(20)([0, 20, 40]).round(4).tolist()
        [1.0, 0.5, 0.0625]
        """
        in_spans = as_floats(distance, "distances") / self.span
        if self.decay == Decay.CIRCULAR:
            return (in_spans <= 1).astype(float)
        if self.decay == Decay.PARETO:
            steepness = 2 ** (1 / self.exponent) - 1  # Makes the weight ½ at one span.
            return (1 + steepness * in_spans) ** -self.exponent
        return np.exp(-math.log(2) * np.minimum(in_spans**self.exponent, _MOST_HALVINGS))

    @property
    def exponent(self) -> float:
        """The b in force: 2 for a Gaussian, and otherwise `beta` or its default."""
        if self.decay == Decay.GAUSSIAN:
            return 2.0
        if self.beta is not None:
            return self.beta
        return 1.0 if self.decay == Decay.EXPONENTIAL else 2.0

    @property
    def reach(self) -> float:
        """The distance, in the span's units, beyond which the weight is lost in rounding.

        It is infinite for the Pareto family.
        """
        if self.decay == Decay.PARETO:
            return math.inf
        if self.decay == Decay.CIRCULAR:
            return self.span
        halvings = -math.log2(_NEGLIGIBLE_WEIGHT)
        return self.span * halvings ** (1 / self.exponent)

    def near_radius(self, cell_size: float) -> float:
        """How far from a point cells of this size cannot follow the weight, in the span's units.

        >>> from isopleth.core import Decay, Neighbourhood
        >>> Neighbourhood(20).near_radius(1.0), Neighbourhood(20, Decay.PARETO).near_radius(1.0)
        (0.0, 5.0)
        """
        if self.decay == Decay.CIRCULAR:
            return self.span
        if self.decay == Decay.GAUSSIAN and self._is_well_sampled(cell_size):
            return 0.0
        return _TIP_CELLS * cell_size

    def blunted(self, distance: Floats, radius: float) -> Floats:
        """The weight at these distances, with its tip rounded off within this radius.

        A grid can follow what is left, and the tip is summed directly. A disc is all tip.

        >>> import numpy as np
        >>> from isopleth.core import Decay, Neighbourhood
        >>> weight = Neighbourhood(3, Decay.EXPONENTIAL)
        >>> weight.blunted(np.array([0.0, 9.0]), radius=8).round(3).tolist()
        [0.5, 0.125]
        """
        if self.decay == Decay.CIRCULAR:
            return np.zeros(distance.shape)
        if radius == 0:
            return self(distance)
        squared = np.minimum(distance / radius, 1) ** 2
        # The even quartic that meets the distance at the radius in value, slope and curvature.
        return self(np.where(squared < 1, radius * (3 + 6 * squared - squared**2) / 8, distance))

    def over_cells(self, distance: Floats, cell_size: float) -> Floats:
        """The weight of whole cells whose centres lie at these distances, in the span's units.

        >>> import numpy as np
        >>> from isopleth.core import Decay, Neighbourhood
        >>> disc = Neighbourhood(10, Decay.CIRCULAR)
        >>> disc.over_cells(np.array([9.0, 10.0, 11.0]), cell_size=1).tolist()
        [1.0, 0.5, 0.0]
        """
        weights = self._at_centres(distance, cell_size)
        if self._is_well_sampled(cell_size):
            return weights
        # A neighbourhood of a few cells is badly sampled, so its centre takes up the difference.
        return weights - (distance == 0) * _sampling_excess(self, cell_size)

    def sharpens(self, cell_size: float) -> bool:
        """Whether the spline blur of cells of this size can be undone without ringing."""
        return self.decay != Decay.CIRCULAR and self.span >= _SHARPEN_FROM_CELLS * cell_size

    def _is_well_sampled(self, cell_size: float) -> bool:
        return self.span >= _WELL_SAMPLED_CELLS * cell_size

    def _at_centres(self, distance: Floats, cell_size: float) -> Floats:
        if self.decay == Decay.CIRCULAR:
            # A cell on the rim is part in, part out.
            return (0.5 + (self.span - distance) / cell_size).clip(0, 1)
        return self(distance)


@lru_cache(maxsize=8)
def _sampling_excess(neighbourhood: Neighbourhood, cell_size: float) -> float:
    """The weights at the near cells' centres, less their integral. Both fade out alike."""

    def fade(cells: Floats) -> Floats:
        return np.exp(-((cells / _FADE_CELLS) ** 2))

    offsets = np.arange(-_FADED_CELLS, _FADED_CELLS + 1)
    to_centres = np.hypot(offsets[:, None], offsets)
    sampled = neighbourhood._at_centres(to_centres * cell_size, cell_size) * fade(to_centres)

    # The rings are even in log r, so each has the area 2πr² times that step.
    radii = np.geomspace(_INNERMOST_RING, _FADED_CELLS, _RINGS)
    log_step = math.log(radii[1] / radii[0])
    rings = neighbourhood(radii * cell_size) * fade(radii) * 2 * np.pi * radii**2
    return float(sampled.sum() - rings.sum() * log_step)
