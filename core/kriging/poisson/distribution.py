"""The distribution of a true risk about its estimate, for its interval and its exceedance.

Kriging gives only a mean and a variance. They are matched to the conjugate distribution: the gamma
for a rate, and the beta for a share. Both are skewed away from their bounds, and are nearly normal
where the deviation is small.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...support import Floats, Progress, batches, special

_TAIL = 0.025
# No share is less certain than one that is uniform from 0 to 1.
_DEVIATION_OF_UNIFORM = math.sqrt(1 / 12)
# Over the estimate. scipy's incomplete beta function loses its accuracy in narrower distributions.
_LEAST_DEVIATION = 1e-3
# Even an exact estimate of none or all has this deviation.
_ROUNDING = 1e-15
# About a fifth of a second between two looks at Cancel, for the beta's quantiles.
_RISKS_AT_A_TIME = 5000


class RiskDistribution:
    """Of each of these risks. Everything is NaN where the deviation is."""

    def __init__(self, risks: Floats, deviations: Floats, is_share: bool) -> None:
        self._is_share = is_share
        scales = np.minimum(risks, 1 - risks) if is_share else risks
        deviations = np.maximum(deviations, _LEAST_DEVIATION * scales + _ROUNDING)
        if is_share:
            deviations = np.minimum(deviations, _DEVIATION_OF_UNIFORM)
        # Linear kriging knows of no bound. A mean within one deviation of it would give the
        # density a pole there, and so claim that the risk is almost surely nil.
        means = np.clip(risks, deviations, 1 - deviations if is_share else np.inf)
        # The second parameter is the beta's other shape, or the gamma's rate.
        if is_share:
            trials = means * (1 - means) / deviations**2 - 1
            self._shape, self._second = means * trials, (1 - means) * trials
        else:
            self._shape, self._second = (means / deviations) ** 2, means / deviations**2

    def interval(self, progress: Progress) -> tuple[Floats, Floats]:
        """The bounds of the equal-tailed 95% interval."""
        return self._quantile(_TAIL, progress.part(0.0, 0.5)), self._quantile(
            1 - _TAIL, progress.part(0.5, 1.0)
        )

    def chance_above(self, level: float, progress: Progress) -> Floats:
        """The probability that each risk exceeds this level."""
        if self._is_share:
            return self._of_each(lambda a, b: special.betainc(b, a, max(1 - level, 0)), progress)
        return self._of_each(lambda shape, rate: special.gammaincc(shape, rate * level), progress)

    def _quantile(self, probability: float, progress: Progress) -> Floats:
        if self._is_share:
            return self._of_each(lambda a, b: special.betaincinv(a, b, probability), progress)
        return self._of_each(
            lambda shape, rate: special.gammaincinv(shape, probability) / rate, progress
        )

    def _of_each(self, function: Callable[[Floats, Floats], Floats], progress: Progress) -> Floats:
        """A function of each distribution's two parameters."""
        shapes, seconds = self._shape.ravel(), self._second.ravel()
        values = np.empty(len(shapes))
        for batch in batches(len(shapes), _RISKS_AT_A_TIME):
            progress(batch.start / len(shapes))
            values[batch] = function(shapes[batch], seconds[batch])
        return values.reshape(self._shape.shape)
