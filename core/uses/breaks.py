"""Round class breaks that suit skewed values."""

from __future__ import annotations

import math

import numpy as np

from ..support import Floats

_SAMPLE = 200_000
# The top must be this many times the median before geometric breaks beat even ones.
_SKEWED = 5.0
_TEMPLATE_CLASSES = 9


def round_breaks(values: Floats, classes: int) -> list[float]:
    """Rising round levels, making about this many classes over nearly all the finite values."""
    sample = values[np.isfinite(values)]
    if not len(sample):
        return [0.0]
    lowest, highest = float(sample.min()), float(sample.max())
    if highest - lowest <= 1e-9 * max(abs(lowest), abs(highest)):
        return [_rounded(lowest, 6)]
    sample = sample[:: max(len(sample) // _SAMPLE, 1)]
    sizes = np.abs(sample[sample != 0])
    if not len(sizes):
        return even_breaks(lowest, highest, classes)
    low, median, top = np.percentile(sizes, [10, 50, 99.95])
    if top < _SKEWED * median:
        return even_breaks(lowest, highest, classes)
    # Near-empty land would otherwise spend classes on differences that nobody cares about.
    low = max(low, top * 1e-4)
    if lowest >= 0:
        return [0.0, *_geometric(low, top, classes)]
    side = _geometric(max(low, median / 2), top, max(classes // (2 if highest > 0 else 1), 1))
    negative = [-level for level in side if level <= -lowest] or [-side[0]]
    return [*reversed(negative), 0.0, *(level for level in side if level <= highest)]


def class_breaks(values: Floats, classes: int) -> list[float]:
    """Round breaks that make exactly this many classes, unless the values are all equal."""
    levels = np.array(round_breaks(values, _TEMPLATE_CLASSES))
    if len(levels) == 1:
        return []
    lowest, highest = float(np.nanmin(values)), float(np.nanmax(values))
    # Equal steps along the colour scale, which is even or geometric as the values need.
    ranks = np.arange(len(levels))
    first, last = np.interp([lowest, highest], levels, ranks)
    ideal = np.interp(np.linspace(first, last, classes + 1), ranks, levels)
    ideal[0], ideal[-1] = lowest, highest
    if not (np.diff(ideal) > 0).all():
        ideal = np.linspace(lowest, highest, classes + 1)
    if lowest < 0 < highest and classes > 1:
        ideal[1 + np.abs(ideal[1:-1]).argmin()] = 0.0
    room = np.minimum(np.diff(ideal)[:-1], np.diff(ideal)[1:]) * 0.25
    return [_roundest_near(level, reach) for level, reach in zip(ideal[1:-1], room)]


def _roundest_near(value: float, reach: float) -> float:
    exponent = math.floor(math.log10(max(abs(value), reach))) + 1
    for step in (f * 10.0**e for e in range(exponent, exponent - 16, -1) for f in (1, 0.5)):
        if abs(round(value / step) * step - value) <= reach:
            return _rounded(round(value / step) * step, 14)
    return float(value)


def even_breaks(lowest: float, highest: float, classes: int) -> list[float]:
    """Round, evenly spaced levels that span the range in about this many steps."""
    ideal = (highest - lowest) / classes
    unit = 10.0 ** math.floor(math.log10(ideal))
    step = min((unit * m for m in (1, 2, 2.5, 5, 10)), key=lambda s: abs(math.log(s / ideal)))
    multiples = range(math.floor(lowest / step), math.ceil(highest / step) + 1)
    return [_rounded(multiple * step, 14) for multiple in multiples]


def _geometric(low: float, top: float, count: int) -> list[float]:
    ratio = (top / low) ** (1 / max(count - 1, 1))
    digits = (1, 2, 5, 10) if ratio >= 2.5 else (1, 1.5, 2, 3, 4, 5, 7, 10)
    levels = set()
    for ideal in np.geomspace(low, top, count):
        unit = 10.0 ** math.floor(math.log10(ideal))
        nearest = digits[int(np.argmin(np.abs(np.log(np.array(digits) * unit / ideal))))]
        levels.add(_rounded(nearest * unit, 2))
    return sorted(levels)


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")
