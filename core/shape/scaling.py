"""The scales of x, y and z at which a surface's curvatures are taken."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, InputError

SIDE = 100.0
"""By default the map's longer side is scaled to this, and z to unit variance."""

# A little under the largest number in single precision, so that the cast cannot overflow.
_LARGEST_SINGLE = 1e38
_SINGLE_ROUNDING = float(np.finfo(np.float32).eps)
# Values in double precision were computed, so this allows for the rounding of many operations.
_DOUBLE_ROUNDING = 64 * float(np.finfo(float).eps)


@dataclass(frozen=True)
class Scales:
    """What z is multiplied by, a cell's width (one, or one a row) and height, and z's rounding."""

    z: float
    width: Floats | float
    height: float
    rounding: float


class RunningVariance:
    """The variance and the rounding of values that arrive in blocks."""

    def __init__(self) -> None:
        self.count = 0
        # The sums are about the first value, so that a large offset costs no digits.
        self._origin = 0.0
        self._sum = 0.0
        self._sum_of_squares = 0.0
        self._largest = 0.0
        self._fits_single = True

    def add(self, block: Floats) -> None:
        """Take in more values. NaN is skipped."""
        values = block[~np.isnan(block)]
        if not len(values):
            return
        if not self.count:
            self._origin = float(values[0])
        self._largest = max(self._largest, float(values.max()), -float(values.min()))
        if self._largest >= _LARGEST_SINGLE:
            self._fits_single = False
        if self._fits_single:
            self._fits_single = bool((values.astype(np.float32) == values).all())
        offsets = values - self._origin
        self.count += len(offsets)
        self._sum += float(offsets.sum())
        self._sum_of_squares += float(np.einsum("i,i", offsets, offsets))

    def scales(
        self, width: Floats | float, height: float, shape: tuple[int, ...], z_factor: float | None
    ) -> Scales:
        """For cells of this size. With no `z_factor`, the units of z and of the map drop out."""
        if z_factor is not None and not 0 < z_factor < np.inf:
            raise InputError(f"The z factor must be above zero, not {z_factor}.")
        # Values that all fit single precision were most likely stored in it at some time.
        relative_rounding = _SINGLE_ROUNDING if self._fits_single else _DOUBLE_ROUNDING
        rounding = relative_rounding * self._largest
        if z_factor is not None:
            return Scales(z_factor, width, height, rounding)
        count = max(self.count, 1)
        variance = (self._sum_of_squares - self._sum**2 / count) / count
        to_unit_variance = variance**-0.5 if variance > 0 else 1.0
        longer_side = max(float(np.max(width)) * shape[1], height * shape[0])
        unit = longer_side / SIDE
        return Scales(to_unit_variance, width / unit, height / unit, rounding)
