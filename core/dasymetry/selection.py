"""Which layers to use: those that make the zones' counts clearly more probable."""

from __future__ import annotations

import math

from .covariates import Kind
from .fitting import Fit, Fitter

FEWEST_ZONES = 8
"""With fewer, nothing is learned: buildings, points and lines draw people, and the rest do not."""

# In log evidence. The counts must be about seven times as probable with a layer as without.
_CLEAR_GAIN = 2.0
_HARMLESS_LOSS = -1.0
# With fewer zones than this, buildings are believed unless the counts speak against them.
_ZONES_TO_JUDGE_BUILDINGS = 20


def best_fit(fitter: Fitter) -> Fit:
    """The fit that is left when the layers that fall short have gone, the worst first."""
    used = list(range(len(fitter.terms)))
    if len(fitter.evidence.counts) < FEWEST_ZONES:
        return fitter.fit([index for index in used if fitter.terms[index].adds])
    while used:
        margins = {index: _margin(fitter, used, index) for index in used}
        worst = min(margins, key=margins.__getitem__)
        if margins[worst] > 0:
            break
        used.remove(worst)
    return fitter.fit(used)


def held_out_gain(fitter: Fitter, chosen: Fit, index: int) -> float:
    """How many points fewer are misplaced in held-out zones with this layer than without."""
    if len(fitter.evidence.counts) < FEWEST_ZONES:
        return math.nan
    others = [each for each in chosen.used if each != index]
    return fitter.fit(others).misplaced_pct - fitter.fit([*others, index]).misplaced_pct


def _margin(fitter: Fitter, used: list[int], index: int) -> float:
    """How far a layer is from being left out."""
    term = fitter.terms[index]
    others = [each for each in used if each != index]
    gain = fitter.fit(used).log_evidence - fitter.fit(others).log_evidence
    zone_count = len(fitter.evidence.counts)
    if term.covariate.kind == Kind.FOOTPRINTS and zone_count < _ZONES_TO_JUDGE_BUILDINGS:
        return gain - _HARMLESS_LOSS
    if gain > _CLEAR_GAIN or not term.adds:
        return gain - _CLEAR_GAIN
    # Roads and addresses tell the same between zones, yet within them their sum beats either.
    factors = [each for each in others if not fitter.terms[each].adds]
    alone = fitter.fit([*factors, index]).log_evidence - fitter.fit(factors).log_evidence
    return min(alone - _CLEAR_GAIN, gain - _HARMLESS_LOSS)
