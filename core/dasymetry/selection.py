"""How far to trust each layer: an average over the choices of layers, by how probable each is.

A threshold would be a cliff, and would keep one of two like layers where their sum beats either.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..ancillary import Kind
from . import priors
from .fitting import Choice, Fit, Fitter

FEWEST_ZONES = 8
"""With fewer, only the layers that are known to indicate population, or have a legend, are used."""

# Taken from every choice's odds against the best, so that a layer with no evidence is left out.
_NEGLIGIBLE = 0.2
# A gain is reported if it is this many standard errors above zero.
_CLEAR_GAIN = 2.0


@dataclass(frozen=True)
class Mixture:
    """Fits with their probabilities, the most probable first; and each layer's probability."""

    fits: list[Fit]
    probabilities: list[float]
    trusts: list[float]

    def best_with(self, index: int) -> Fit:
        """The most probable that uses this layer; or failing that, of all."""
        return next((fit for fit in self.fits if fit.choice[index]), self.fits[0])


def mixture_of(fitter: Fitter) -> Mixture:
    """From every layer in, climb to the most probable choice, and weigh all that were seen.

    What is best between zones need not be within them, so a choice gives up to half of its weight
    to rivals that the zones cannot judge.
    """
    terms = fitter.terms
    if len(fitter.evidence.counts) < FEWEST_ZONES:
        known = tuple(int(term.covariate._is_known) for term in terms)
        return Mixture([fitter.fit(known)], [1.0], list(map(float, known)))
    scores: dict[Choice, float] = {}
    best, last = (1,) * len(terms), None
    while best != last:
        for index, term in enumerate(terms):
            for option in range(len(term.priors) + 1):
                choice = _changed(best, index, option)
                scores[choice] = _score(fitter, choice)
        best, last = max(scores, key=scores.__getitem__), best
    choices = sorted(scores, key=scores.__getitem__, reverse=True)
    odds = np.exp([scores[choice] - scores[best] for choice in choices])
    shares = (odds - _NEGLIGIBLE).clip(min=0)
    shares /= shares.sum()
    fits: list[Fit] = []
    probabilities = []
    for choice, share in zip(choices, shares[shares > 0].tolist()):
        rivals = {**_amounts_apart(fitter, choice), **_legends_afresh(fitter, choice)}
        given_up = [share / 2 * support / len(rivals) for support in rivals.values()]
        fits += map(fitter.fit, [choice, *rivals])
        probabilities += [share - sum(given_up), *given_up]
    return Mixture(fits, probabilities, (shares @ (np.array(choices) > 0)).clip(max=1).tolist())


def _amounts_apart(fitter: Fitter, choice: Choice) -> dict[Choice, float]:
    """If it has several layers of points or lines, a rival with each alone, in full support.

    Fitted together, the one that is best between zones takes all. Within them it may be the worst.
    """
    kinds = [term.covariate.kind for term in fitter.terms]
    amounts = [index for index, kind in enumerate(kinds) if kind == Kind.AMOUNTS and choice[index]]
    return {
        tuple(0 if index in amounts and index != own else n for index, n in enumerate(choice)): 1.0
        for own in amounts
        if len(amounts) > 1
    }


def _legends_afresh(fitter: Fitter, choice: Choice) -> dict[Choice, float]:
    """A rival without each hedged legend, and the probability that its classes would be used.

    Sealed land marks the populous zones, even where it is their shops and roads that are sealed.
    """
    rivals = {}
    for index, term in enumerate(fitter.terms):
        if term.is_hedged and choice[index] == 1:
            afresh = _changed(choice, index, 2)
            log_odds = _support(fitter, afresh, index) + priors.ODDS_OF_UNKNOWN
            rivals[afresh] = (1 + math.tanh(log_odds / 2)) / 2
    return {rival: support for rival, support in rivals.items() if support > _NEGLIGIBLE}


def held_out_gain(fitter: Fitter, mixture: Mixture, index: int) -> float:
    """How many points fewer are misplaced in held-out zones with this layer than without.

    NaN unless that is clear: zones tell too little of their insides to trust a small one.
    """
    fit = mixture.best_with(index)
    if len(fitter.evidence.counts) < FEWEST_ZONES or mixture.trusts[index] < 0.5:
        return math.nan
    gains = fitter.fit(_changed(fit.choice, index, 0)).misses - fit.misses
    is_clear = gains.mean() > _CLEAR_GAIN * gains.std(ddof=1) / math.sqrt(len(gains))
    return float(gains.mean()) if is_clear else math.nan


def is_supported(fitter: Fitter, mixture: Mixture, index: int) -> bool:
    """Whether the counts themselves speak for a layer that is used, alone or among the others."""
    if len(fitter.evidence.counts) < FEWEST_ZONES:
        return False
    choice = mixture.best_with(index).choice
    return any(
        _support(fitter, each, index) > 0 for each in (choice, _sole_draw(fitter, choice, index))
    )


def _score(fitter: Fitter, choice: Choice) -> float:
    """The logarithm of its probability, up to a constant."""
    odds = [_log_odds(fitter, choice, index) if n else 0.0 for index, n in enumerate(choice)]
    drawing = [index for index, term in enumerate(fitter.terms) if term.adds and choice[index]]
    if len(drawing) > 1:
        # Roads and addresses tell the same between zones, yet within them their sum beats either.
        for index in drawing:
            alone = _support(fitter, _sole_draw(fitter, choice, index), index) + odds[index]
            odds[index] = max(odds[index], min(alone, priors.ODDS_OF_A_FURTHER_DRAW))
    return fitter.fit(choice).log_evidence + sum(odds)


def _log_odds(fitter: Fitter, choice: Choice, index: int) -> float:
    prior = fitter.terms[index].priors[choice[index] - 1]
    if not prior.least_gain:
        return prior.log_odds
    first = _support(fitter, _changed(choice, index, 1), index)
    return prior.log_odds - prior.least_gain * max(first, 0.0)


def _support(fitter: Fitter, choice: Choice, index: int) -> float:
    return fitter.fit(choice).log_evidence - fitter.fit(_changed(choice, index, 0)).log_evidence


def _sole_draw(fitter: Fitter, choice: Choice, index: int) -> Choice:
    options = enumerate(zip(fitter.terms, choice))
    return tuple(0 if term.adds and each != index else n for each, (term, n) in options)


def _changed(choice: Choice, index: int, option: int) -> Choice:
    return (*choice[:index], option, *choice[index + 1 :])
