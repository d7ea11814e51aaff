"""Point variogram models."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..support import Floats, InputError, as_floats, checked_option

# 1 - exp(-3) is 0.95, so a model that only nears its sill reaches 95% of it at its range.
_DECAY_AT_RANGE = 3
# If no exponent is larger, 1 - exp(-x) loses digits that matter.
_SMALL_EXPONENT = 0.1


class Model(IntEnum):
    """The variogram's shape.

    AUTOMATIC: the one of the others that fits the zones best.
    DE_WIJS: logarithmic, with no sill. Its surface is close to Tobler's (Yoo, Kyriakidis and
        Tobler 2010, equation 7).
    EXPONENTIAL: rises steeply at first, and nears its sill.
    SPHERICAL: rises steadily, and reaches its sill at the range.
    GAUSSIAN: rises slowly at first, so its surface is the smoothest, and may overshoot.
    """

    AUTOMATIC = 0
    DE_WIJS = 1
    EXPONENTIAL = 2
    SPHERICAL = 3
    GAUSSIAN = 4


@dataclass(frozen=True)
class Variogram:
    """Half the expected squared difference between two points, by their distance.

    model: its shape. De Wijs's is 3 alpha log(sqrt(distance² + kappa²) / kappa), as given after
        equation 7 of Yoo, Kyriakidis and Tobler (2010).
    sill: the rise above the nugget, in squared values; for de Wijs, its alpha.
    range: the distance at which 95% of the sill is reached (all of it, if spherical); for de Wijs,
        its kappa.
    nugget: the variance that each cell has on its own, in squared values.
    rough_share: the part of a Gaussian model's sill that is exponential, to keep it stable.

    >>> from isopleth.core import Model, Variogram
    >>> variogram = Variogram(Model.EXPONENTIAL, sill=2.0, range=100.0)
    >>> round(float(variogram(100.0)), 2)
    1.9
    """

    model: Model
    sill: float
    range: float
    nugget: float = 0.0
    rough_share: float = 0.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "model", checked_option(Model, self.model))
        if self.model == Model.AUTOMATIC:
            raise InputError("A variogram needs a shape. AUTOMATIC is only for fitting one.")
        if min(self.sill, self.nugget) < 0 or self.range <= 0:
            raise InputError(f"The range must be above zero, and no variance below it: {self}.")

    def __call__(self, distance: Floats) -> Floats:
        """The variogram with its nugget, in squared values and in the shape of `distance`.

        distance: an array of any shape, in the range's units.

        >>> from isopleth.core import Model, Variogram
        >>> Variogram(Model.SPHERICAL, sill=16.0, range=10.0, nugget=1.0)([0, 5, 20]).tolist()
        [0.0, 12.0, 17.0]
        """
        distance = as_floats(distance, "distances")
        return self.structure(distance) + self.nugget * (distance > 0)

    def structure(self, distance: Floats) -> Floats:
        """The variogram without its nugget, in squared values and in the shape of `distance`.

        distance: an array of any shape, in the range's units.

        >>> import numpy as np
        >>> from isopleth.core import Model, Variogram
        >>> variogram = Variogram(Model.SPHERICAL, sill=16.0, range=10.0, nugget=1.0)
        >>> variogram.structure(np.array([0, 5, 20])).tolist()
        [0.0, 11.0, 16.0]
        """
        distance = as_floats(distance, "distances")
        if self.model == Model.EXPONENTIAL:
            return self._exponential(distance)
        ratio = distance / self.range
        if self.model == Model.DE_WIJS:
            # The square root comes out of the logarithm as a half.
            return 3 / 2 * self.sill * np.log1p(ratio**2)
        if self.model == Model.SPHERICAL:
            capped = np.minimum(ratio, 1.0)
            return self.sill * capped * (1.5 - 0.5 * capped**2)
        gaussian = -self.sill * np.expm1(-_DECAY_AT_RANGE * ratio**2)
        return gaussian + self.rough_share * (self._exponential(distance) - gaussian)

    def _exponential(self, distance: Floats) -> Floats:
        """Poisson kriging spends much of its time here, so it works in place and avoids expm1."""
        exponents = distance * (-_DECAY_AT_RANGE / self.range)
        if not np.ndim(exponents) or exponents.min(initial=0) > -_SMALL_EXPONENT:
            return -self.sill * np.expm1(exponents)
        rises: Floats = np.exp(exponents, out=exponents)
        rises *= -self.sill
        rises += self.sill
        return rises

    def scaled(self, length: float, value: float) -> Variogram:
        """The same variogram, once distances are multiplied by `length` and values by `value`.

        From metres and people per square metre, to kilometres and people per hectare:

        >>> from isopleth.core import Model, Variogram
        >>> scaled = Variogram(Model.SPHERICAL, sill=2e-6, range=5000.0).scaled(0.001, 10_000)
        >>> round(scaled.sill), round(scaled.range)
        (200, 5)
        """
        return replace(
            self,
            sill=self.sill * value**2,
            range=self.range * length,
            nugget=self.nugget * value**2,
        )
