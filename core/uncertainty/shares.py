"""Draws of the share of a zone's count that lies in a piece of it.

The piece and the rest of its zone each get their estimated share times two random factors with a
mean of 1, and the two are normalised. One factor is nearly a gamma variate, whose variance grows
with the logarithm of the share by de Wijs's law. The other stands for the number of clusters of
people that fall there, and can be 0.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..support import Floats, Integers, divide, sparse, special
from . import priors
from .variates import ALL_DRAWS, normal_variates

# Keeps single precision away from 0 / 0.
_LEAST_SHARE, _LEAST_FACTOR, _TINY = 1e-12, np.float32(1e-12), np.float32(1e-24)
# Two halves are not told apart by rounding error.
_HALF = 0.5 + 1e-6
# No normal variate lies this far out.
_FARTHEST = 30.0
# The fourth root of a gamma variate is nearly normal (Hawkins and Wixley, 1986).
_GAMMA_POWER = 4
_EQUALISATION_STREAM, _FOLLOWER_STREAM, _OTHERS_STREAM = 4, 5, 6


@dataclass(frozen=True, eq=False)
class ShareDraws:
    """(pieces, draws) of the share of each piece's `minor` side: itself, or the rest of its zone.

    A piece and its complement so have the same draws. `signs` is -1 where the rest is the minor
    side, and `estimates` are that side's estimated shares.
    """

    minor: Floats
    estimates: Floats
    signs: Floats
    keys: Integers

    @classmethod
    def of(
        cls,
        shares: Floats,
        keys: Integers,
        dispersions: Floats,
        cluster_shares: Floats,
        toward_equal: Floats | None = None,
        draws: slice = ALL_DRAWS,
    ) -> ShareDraws:
        """Each argument has a value for each piece. A key is its zone's.

        `cluster_shares` is a cluster's share of the zone's count. `toward_equal` is the change in
        the piece's log odds if the targets that share its zone held equally many people.
        """
        signs = np.where(shares > _HALF, -1.0, 1.0)
        estimates = np.where(shares > _HALF, 1 - shares, shares).clip(min=0)

        def weights(share: Floats, stream: int) -> Floats:
            share = share.clip(min=_LEAST_SHARE)
            drawn = _factors(
                dispersions**2 * -np.log(share), normal_variates(keys, stream, draws), _GAMMA_POWER
            )
            drawn *= _factors(cluster_shares / share, normal_variates(keys, stream + 1, draws), 1)
            drawn *= _column(share)
            return drawn

        minor = _normalised(weights(estimates, 0), weights(1 - estimates, 2) + _TINY)
        if draws == ALL_DRAWS:
            minor = _centred(minor, estimates)
        if toward_equal is not None and toward_equal.any():
            moves = normal_variates(keys, _EQUALISATION_STREAM, draws) + np.float32(1)
            moves = np.clip(moves * np.float32(priors.EQUALISATION), 0, 1, out=moves)
            moves *= _column(signs * toward_equal)
            minor = _normalised(minor * np.exp(moves, out=moves), _major_side(minor))
        return cls(minor, estimates, signs, keys)

    def deviations(self) -> Floats:
        """How far each draw of each piece's own share lies from its estimate."""
        return (self.minor - _column(self.estimates)) * _column(self.signs)

    def summed_deviations(self, counts: Floats, starts: Integers) -> Floats:
        """Those of runs of pieces, each times its zone's count. The last start is the end."""
        signed = (counts * self.signs).astype(np.float32)
        gather = sparse.csr_matrix((signed, np.arange(len(counts)), starts))
        return gather @ self.minor - _column(gather @ self.estimates)

    def of_follower(
        self, dispersions: Floats, cluster_shares: Floats, proportions: Floats
    ) -> ShareDraws:
        """Of another count, which lies where this one does but for an error of its own.

        A subgroup has its `proportions` of the zones' totals, and stays within its total on both
        sides. Any other count has 0 there.
        """
        mixed = (self.estimates * (1 - self.estimates)).clip(min=_LEAST_SHARE)
        variances = dispersions**2 * -np.log(mixed) + cluster_shares * (1 - proportions) / mixed
        minor = _factors(variances, normal_variates(self.keys, _FOLLOWER_STREAM), _GAMMA_POWER)
        minor *= self.minor
        minor = _centred(_normalised(minor, self._major), self._means)
        if proportions.any():
            room = _column(divide(1.0, proportions, 1 / _LEAST_SHARE))
            minor = np.minimum(np.maximum(minor, 1 - self._major * room), self.minor * room)
        return replace(self, minor=minor)

    def of_part(
        self, dispersions: Floats, cluster_shares: Floats, proportions: Floats
    ) -> ShareDraws:
        """Of a subgroup whose proportion of this count is wanted, and not its own amount.

        The proportion on the minor side is nearly a beta variate around the zone's. So a subgroup
        and its complement are treated alike, and neither exceeds the total on either side.
        `cluster_shares` is a household's share of the zone's total.
        """
        share = self.estimates.clip(min=_LEAST_SHARE)
        # The inverse of the beta's concentration. A piece that has anyone has a household.
        spreads = dispersions**2 * -np.log(share * (1 - share)) * (1 - share) ** 2
        spreads += cluster_shares * (1 - share) / np.maximum(share, cluster_shares)

        def weights(proportion: Floats, stream: int) -> Floats:
            variances = spreads / proportion.clip(min=_LEAST_SHARE)
            drawn = _factors(variances, normal_variates(self.keys, stream), _GAMMA_POWER)
            return (drawn + _LEAST_FACTOR) * _column(proportion)

        own = weights(proportions, _FOLLOWER_STREAM)
        drawn = _centred(_normalised(own, weights(1 - proportions, _OTHERS_STREAM)), proportions)
        room = _column(divide(1.0, proportions, 1 / _LEAST_SHARE))
        minor = np.minimum(np.maximum(self.minor * drawn * room, 1 - self._major * room), 1)
        return replace(self, minor=minor)

    @cached_property
    def _means(self) -> Floats:
        return _row_means(self.minor)

    @cached_property
    def _major(self) -> Floats:
        return _major_side(self.minor)


def _factors(variances: Floats, variates: Floats, power: int) -> Floats:
    """Normal variates that stop at 0, raised to a power and scaled to a mean of 1.

    The power is 1, 2 or 4. The variates are overwritten.
    """
    spreads = np.sqrt(variances) / power
    limits = 1 / spreads.clip(min=1 / _FARTHEST)
    # The moments of a censored normal follow from the two before.
    before = special.ndtr(limits)
    mean = before + spreads * np.exp(-(limits**2) / 2) / np.sqrt(2 * np.pi)
    for order in range(1, power):
        before, mean = mean, mean + order * spreads**2 * before
    scales = mean ** (-1 / power)
    variates *= _column(spreads * scales)
    variates += _column(scales)
    factors = np.maximum(variates, 0, out=variates)
    for _ in range(1, power.bit_length()):
        factors *= factors
    return factors


def _normalised(minor: Floats, major: Floats) -> Floats:
    """The first side's share. It overwrites that side."""
    minor /= minor + major
    return minor


def _major_side(minor: Floats) -> Floats:
    return np.maximum(1 - minor, _TINY)


def _row_means(draws: Floats) -> Floats:
    return np.einsum("ij->i", draws).astype(float) / draws.shape[1]


def _centred(shares: Floats, means: Floats) -> Floats:
    """Normalising biases a share a little, which would add up over a target's many pieces."""
    shares *= _column(divide(means, _row_means(shares), 1.0))
    return np.minimum(shares, 1, out=shares)


def _column(values: Floats) -> Floats:
    return values.astype(np.float32)[:, None]
