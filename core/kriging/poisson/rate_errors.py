"""How far each zone's rate may be from its risk: by Poisson's law, or by a survey's margins."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support import NORMAL_90, Floats, InputError, Integers, Wording, special

# On a map with nothing amiss, the chance that any zone is taken to have too many cases.
_UNLIKELY = 0.01
# Over a usual variance: an exact estimate keeps this much, so that it can be divided by.
_EXACT = 1e-6
# Over the overall rate: a smaller risk is taken to be as noisy as this one.
_LEAST_RISK = 0.02
# In a simple random sample, a variance goes with these powers of the population, of the risk's
# spread, and of the estimate's spread over that. They count for as much as one zone.
_USUAL_POWERS = np.array([-1.0, 1.0, 1.0])


class PoissonErrors:
    """Of cases that were counted in full."""

    def __init__(self, at_risk: Floats) -> None:
        self._at_risk = at_risk

    def at(self, risks: Floats) -> Floats:
        """The rates' variances, if these are the true risks."""
        return risks / self._at_risk

    def unexplained(self, cases: Floats, risks: Floats | float) -> Integers:
        """The zones with far too many or too few cases for these risks."""
        means = self._at_risk * risks
        so_many = special.gammainc(np.where(cases > 0, cases, 1), means)
        chances = np.where(cases > means, so_many, special.gammaincc(cases + 1, means))
        return np.flatnonzero(chances < _UNLIKELY / len(cases))


class _VarianceModel(NamedTuple):
    """The variance of a zone like each, and the factor by which its luck changed its own."""

    typical: Floats
    luck: Floats
    power_of_spread: float


class SurveyErrors:
    """Of estimated counts, from their 90% margins. An unknown margin is that of like zones."""

    def __init__(self, counts: Floats, at_risk: Floats, margins: Floats) -> None:
        self._rates, self._at_risk = counts / at_risk, at_risk
        self._overall = counts.sum() / at_risk.sum()
        self._is_share = self._rates.max() <= 1 and self._overall < 1
        self._published = (margins / NORMAL_90 / at_risk) ** 2
        self._is_extreme = (self._rates == 0) | (self._is_share & (self._rates == 1))
        self._is_usual = (self._published > 0) & ~self._is_extreme
        if not self._is_usual.any():
            raise InputError(
                Wording(
                    "Every estimate above zero has a margin of error that is zero or missing. "
                    "Check the field of margins."
                )
            )

    @property
    def unknown(self) -> Integers:
        """The zones with no margin; or with one of 0 only because the sample was all alike."""
        is_empty = self._is_extreme & (self._published == 0)
        return np.flatnonzero(np.isnan(self._published) | is_empty)

    def as_published(self) -> Floats:
        """The rates' variances, with no regard to the risks."""
        typical = self._variance_model(np.full(len(self._rates), self._overall)).typical
        variances = np.maximum(self._published, _EXACT * typical)
        variances[self.unknown] = typical[self.unknown]
        return variances

    def at(self, risks: Floats) -> Floats:
        """The rates' variances, if these are the true risks.

        An office works a margin out from the estimate, so one that is low by chance also seems
        surer. As far as the margins show that habit, it is undone.
        """
        typical, luck, _ = self._variance_model(risks)
        variances = np.maximum(self._published / luck, _EXACT * typical)
        is_unreliable = self._is_extreme | np.isnan(variances)
        return np.where(is_unreliable, np.fmax(variances, typical), variances)

    def as_if(self, levels: Floats, risks: Floats) -> Floats:
        """What the variances at these true risks would be at those levels."""
        shifts = self._log_spread(levels) - self._log_spread(risks)
        return self.at(risks) * np.exp(self._variance_model(risks).power_of_spread * shifts)

    def _variance_model(self, risks: Floats) -> _VarianceModel:
        of_risks = self._log_spread(risks)
        of_luck = np.where(self._is_extreme, 0.0, self._log_spread(self._rates) - of_risks)
        terms = np.column_stack([np.log(self._at_risk), of_risks, of_luck])
        logs = np.log(self._published[self._is_usual])
        terms -= terms[self._is_usual].mean(axis=0)
        usual = terms[self._is_usual]
        powers = np.linalg.solve(usual.T @ usual + np.eye(3), usual.T @ logs + _USUAL_POWERS)
        typical = np.exp(logs.mean() + terms[:, :2] @ powers[:2])
        of_spread, power_of_luck = powers[1:].clip(0, 1)
        return _VarianceModel(typical, np.exp(of_luck * power_of_luck), of_spread)

    def _log_spread(self, rates: Floats) -> Floats:
        """Of the variance of one person's answer."""
        spreads = np.maximum(rates, _LEAST_RISK * self._overall)
        if self._is_share:
            spreads *= np.maximum(1 - rates, _LEAST_RISK * (1 - self._overall))
        return np.log(spreads)
