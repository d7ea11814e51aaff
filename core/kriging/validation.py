"""How well the other zones predict each one that is left out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .analysis import Diagnostics

# The normal distribution holds 95% of its mass within this many standard deviations.
_NORMAL_95 = 1.96


@dataclass(frozen=True)
class CrossValidation:
    """Errors in the surface's values. For a true model, the last two are 1 and 0.95."""

    mean_error: float
    mean_absolute_error: float
    root_mean_square_error: float
    mean_squared_standardised_error: float
    share_within_interval: float


def cross_validation(diagnostics: Diagnostics) -> CrossValidation | None:
    """The leave-one-out errors summed up, or None if no zone can be predicted by others."""
    errors = diagnostics.left_out - diagnostics.observed
    known = np.isfinite(errors) & (diagnostics.left_out_deviations > 0)
    if not known.any():
        return None
    errors = errors[known]
    standardised = errors / diagnostics.left_out_deviations[known]
    return CrossValidation(
        float(errors.mean()),
        float(np.abs(errors).mean()),
        float(np.sqrt(np.mean(errors**2))),
        float(np.mean(standardised**2)),
        float(np.mean(np.abs(standardised) <= _NORMAL_95)),
    )
