"""Which layers to use: those that make the zones' counts clearly more probable."""

from __future__ import annotations

import math

from .covariates import Kind
from .fitting import Fit, Fitter

FEWEST_ZONES = 8
"""With fewer, nothing is learned: buildings, points and lines draw people, and the rest do not."""

# In log evidence. The counts must be about seven times as probable with a layer as without.
_CLEAR_GAIN = 2.0
# Twenty times for what draws people to a few cells, since a mistake there costs far more.
_CLEAR_GAIN_TO_DRAW = 3.0
_HARMLESS_LOSS = -1.0
# With fewer zones than this, buildings are believed unless the counts speak against them.
_ZONES_TO_JUDGE_BUILDINGS = 12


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


def is_supported(fitter: Fitter, chosen: Fit, index: int) -> bool:
    """Whether the counts themselves speak for a layer that is used."""
    has_enough_zones = len(fitter.evidence.counts) >= FEWEST_ZONES
    return has_enough_zones and _support(fitter, list(chosen.used), index) > 0


def _margin(fitter: Fitter, used: list[int], index: int) -> float:
    """How far a layer is from being left out."""
    is_buildings = fitter.terms[index].covariate.kind == Kind.FOOTPRINTS
    if is_buildings and len(fitter.evidence.counts) < _ZONES_TO_JUDGE_BUILDINGS:
        return _gain(fitter, used, index) - _HARMLESS_LOSS
    return _support(fitter, used, index)


def _gain(fitter: Fitter, used: list[int], index: int) -> float:
    others = [each for each in used if each != index]
    return fitter.fit([*others, index]).log_evidence - fitter.fit(others).log_evidence


def _support(fitter: Fitter, used: list[int], index: int) -> float:
    gain = _gain(fitter, used, index)
    if not fitter.terms[index].adds:
        return gain - _CLEAR_GAIN
    if gain > _CLEAR_GAIN_TO_DRAW:
        return gain - _CLEAR_GAIN_TO_DRAW
    # Roads and addresses tell the same between zones, yet within them their sum beats either.
    alone = _gain(fitter, [each for each in used if not fitter.terms[each].adds], index)
    return min(alone - _CLEAR_GAIN_TO_DRAW, gain - _HARMLESS_LOSS)
