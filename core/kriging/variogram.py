"""Point variogram models."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..support import Floats, as_floats, checked_option


class Model(IntEnum):
    """The variogram's shape. AUTOMATIC takes the one that fits best."""

    AUTOMATIC = 0
    DE_WIJS = 1
    EXPONENTIAL = 2
    SPHERICAL = 3
    GAUSSIAN = 4


@dataclass(frozen=True)
class Variogram:
    """Half the expected squared difference between two points, by their distance.

    sill: the rise above the nugget; for de Wijs, its alpha.
    range: where 95% of the sill is reached (all of it, if spherical); for de Wijs, its kappa.
    nugget: the variance that each cell has on its own.
    rough_share: the part of a Gaussian model's sill that is exponential, to keep it stable.
    """

    model: Model
    sill: float
    range: float
    nugget: float = 0.0
    rough_share: float = 0.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "model", checked_option(Model, self.model))

    def __call__(self, distance: Floats) -> Floats:
        """The variogram, nugget included."""
        distance = as_floats(distance, "distances")
        return self.structure(distance) + self.nugget * (distance > 0)

    def structure(self, distance: Floats) -> Floats:
        """The variogram without its nugget."""
        ratio = distance / self.range
        if self.model == Model.DE_WIJS:
            return 1.5 * self.sill * np.log1p(ratio**2)
        if self.model == Model.SPHERICAL:
            ratio = np.minimum(ratio, 1.0)
            return self.sill * ratio * (1.5 - 0.5 * ratio**2)
        if self.model == Model.EXPONENTIAL:
            return -self.sill * np.expm1(-3 * ratio)
        smooth, rough = np.expm1(-3 * ratio**2), np.expm1(-3 * ratio)
        return -self.sill * (smooth + self.rough_share * (rough - smooth))

    def scaled(self, length: float, value: float) -> Variogram:
        """The same variogram, once distances and values are multiplied by these factors."""
        sill, nugget = self.sill * value**2, self.nugget * value**2
        return replace(self, sill=sill, range=self.range * length, nugget=nugget)
