"""Methods scored on zones whose true counts are known, as in section 8 of Tobler (1979)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats


@dataclass(frozen=True)
class Accuracy:
    """How far estimates lie from the true counts of the same zones."""

    misplaced_pct: float
    rmse: float
    mae: float

    @classmethod
    def of(cls, estimates: Floats, truth: Floats) -> Accuracy:
        """Each misplaced person is missing in one zone and extra in another, so counts half."""
        errors = np.abs(estimates - truth)
        return cls(
            float(50 * errors.sum() / np.abs(truth).sum()),
            float(np.sqrt(np.mean(errors**2))),
            float(errors.mean()),
        )
