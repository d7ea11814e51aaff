"""How well the other zones predict each one that is left out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import NORMAL_95
from .analysis import Diagnostics


@dataclass(frozen=True)
class CrossValidation:
    """The zones' errors: the others' prediction less the datum, in the surface's values.

    mean_squared_standardised_error: each error is over its standard deviation. 1 for a true model.
    share_within_interval: of the zones, in their 95% intervals. 0.95 for a true model.
    share_of_highest_within_interval: of the tenth whose data are highest. Skewed data can pass the
        test above with intervals that are far too wide for most zones, and too narrow for these.
    """

    mean_error: float
    mean_absolute_error: float
    root_mean_square_error: float
    mean_squared_standardised_error: float
    share_within_interval: float
    share_of_highest_within_interval: float


def cross_validation(diagnostics: Diagnostics) -> CrossValidation | None:
    """The leave-one-out errors summed up, or None if no zone can be predicted by others."""
    known = np.isfinite(diagnostics.left_out) & (diagnostics.left_out_deviations > 0)
    if not known.any():
        return None
    errors = diagnostics.left_out[known] - diagnostics.observed[known]
    standardised = errors / diagnostics.left_out_deviations[known]
    is_within = np.abs(standardised) <= NORMAL_95
    observed = diagnostics.observed[known]
    is_high = observed >= np.percentile(observed, 90)
    return CrossValidation(
        mean_error=float(errors.mean()),
        mean_absolute_error=float(np.abs(errors).mean()),
        root_mean_square_error=float(np.sqrt(np.mean(errors**2))),
        mean_squared_standardised_error=float(np.mean(standardised**2)),
        share_within_interval=float(is_within.mean()),
        share_of_highest_within_interval=float(is_within[is_high].mean()),
    )
