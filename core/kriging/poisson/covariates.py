"""The zones' covariates, checked and brought to one scale."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...support import Floats, InputError, Integers, Wording, as_floats

# Over a covariate's size: a smaller spread is rounding.
_CONSTANT = 1e-7
# The others may leave no less than this share of a covariate's variance unexplained. Percentages
# that add up to 100 leave about as much when they are rounded.
_LEAST_OWN_SHARE = 0.003
# A covariate with a smaller slope on a collinear one has no part in that.
_LEAST_PART = 0.03
# The zones beyond one for each slope, to tell of the mean and the variance.
_SPARE_ZONES = 4


@dataclass(frozen=True, eq=False)
class Covariates:
    """`scores` is (zones, covariates): each less its mean, over its range, in `scales`."""

    names: list[str]
    scores: Floats
    scales: Floats

    @classmethod
    def checked(
        cls, given: Mapping[str, ArrayLike], zone_count: int, populated: Integers
    ) -> Covariates:
        """Only the `populated` zones have data, so the others are kept within their range."""
        if not hasattr(given, "keys"):
            raise InputError("The covariates must be a dict of names and values, or a frame.")
        names = [str(name) for name in given]
        columns = [_column(name, given[name], zone_count) for name in given]
        values = np.reshape(columns, (len(names), zone_count)).T
        known = values[populated]
        if names and len(populated) < len(names) + _SPARE_ZONES:
            raise InputError(
                Wording(
                    "These covariates need at least {needed} populated zones, but the layer has "
                    "only {count}.",
                    needed=len(names) + _SPARE_ZONES,
                    count=len(populated),
                )
            )
        scales = np.ptp(known, axis=0)
        for number in np.flatnonzero(scales <= _CONSTANT * np.abs(known).max(axis=0)):
            raise InputError(
                Wording(
                    'The covariate "{name}" is constant: it is the same in every zone, so it can '
                    "explain nothing. Leave it out.",
                    name=names[number],
                )
            )
        scores = (values.clip(known.min(axis=0), known.max(axis=0)) - known.mean(axis=0)) / scales
        _refuse_collinear(names, scores[populated] / scores[populated].std(axis=0))
        return cls(names, scores, scales)


def _column(name: str, given: ArrayLike, zone_count: int) -> Floats:
    values = as_floats(given, f"values of {name}")
    if values.shape != (zone_count,):
        raise InputError(f"The covariate {name} has the shape {values.shape}, not ({zone_count},).")
    unknown = np.flatnonzero(~np.isfinite(values))
    if len(unknown):
        raise InputError(f"Zone {unknown[0]} has no value of the covariate {name}.", unknown)
    return values


def _refuse_collinear(names: list[str], scores: Floats) -> None:
    for number in range(1, len(names)):
        earlier, own = scores[:, :number], scores[:, number]
        slopes = np.linalg.lstsq(earlier, own, rcond=None)[0]
        if np.var(own - earlier @ slopes) < _LEAST_OWN_SHARE:
            others = (names[each] for each in np.flatnonzero(np.abs(slopes) > _LEAST_PART))
            raise InputError(
                Wording(
                    'The covariate "{name}" is collinear with {others}: it follows from them, so '
                    "their effects cannot be told apart. Leave one out.",
                    name=names[number],
                    others=", ".join(f'"{each}"' for each in others),
                )
            )
