"""Methods scored on zones whose true counts are known, as in section 8 of Tobler (1979)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats


@dataclass(frozen=True)
class Accuracy:
    """How far estimates lie from the true counts of the same zones.

    misplaced_pct: the percentage of the total that is put in a wrong zone.
    rmse, mae: the root mean square and the mean absolute error, in counts per zone.
    """

    misplaced_pct: float
    rmse: float
    mae: float

    @classmethod
    def of(cls, estimates: Floats, truth: Floats) -> Accuracy:
        """The accuracy of one estimate for each zone."""
        errors = np.abs(estimates - truth)
        # Each misplaced person is missing in one zone and extra in another, so is counted twice.
        misplaced = errors.sum() / 2
        return cls(
            misplaced_pct=float(100 * misplaced / np.abs(truth).sum()),
            rmse=float(np.sqrt(np.mean(errors**2))),
            mae=float(errors.mean()),
        )
