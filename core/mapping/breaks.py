"""Round class breaks that suit skewed values."""

from __future__ import annotations

import math

import numpy as np

from ..support import Floats, Progress, batches

# Percentiles come from about this many values, to be quick on a large raster.
_SAMPLE_SIZE = 200_000
_CELLS_AT_A_TIME = 2_000_000
# Values that differ by this share of their size are one value, shown to this many digits.
_FLAT = 1e-6
_FLAT_DIGITS = 5
# A double holds 15 to 16 digits, so rounding to this many removes the error of a product.
_CLEAN_DIGITS = 14
_DOUBLE_DIGITS = 16
# Geometric breaks span these percentiles of the sizes, so that outliers take no classes.
_LOW_PERCENTILE = 10
_TOP_PERCENTILE = 99.95
# The top must be this many times the median before geometric breaks beat even ones.
_SKEWED = 5.0
# Near-empty land would otherwise spend classes on differences that nobody cares about.
_LEAST_SHARE_OF_TOP = 1e-4
# The classes of the scale along which `class_breaks` takes equal steps.
_TEMPLATE_CLASSES = 9
# With fewer zones to a class, their own counts are no guide to the breaks.
_FEWEST_IN_CLASS = 3
# A break may move by this share of the narrower class beside it. Under a half, none can cross.
_LEEWAY = 0.25
# Round numbers, as multiples of a power of ten.
_EVEN_STEPS = (1, 2, 2.5, 5, 10)
_COARSE_MULTIPLES = (1, 2, 5, 10)
_FINE_MULTIPLES = (1, 1.5, 2, 3, 4, 5, 7, 10)
_MULTIPLE_DIGITS = 2
# The widest step between the coarse multiples. Levels closer than this could round to one.
_COARSE_RATIO = 2.5


def raster_sample(values: Floats, progress: Progress) -> tuple[Floats, Floats]:
    """The finite values that breaks are chosen from, and the two extremes of all finite values.

    The raster is never copied whole.
    """
    flat, count, ends = values.ravel(), 0, []
    parts = [flat[batch] for batch in batches(len(flat), _CELLS_AT_A_TIME)]
    for _, part in progress.part(0.0, 0.5).through(parts):
        finite = part[np.isfinite(part)]
        count += len(finite)
        ends += [finite.min(), finite.max()] if len(finite) else []
    step, passed, sample = max(count // _SAMPLE_SIZE, 1), 0, []
    for _, part in progress.part(0.5, 1.0).through(parts):
        finite = part[np.isfinite(part)]
        sample.append(finite[-passed % step :: step].copy())
        passed += len(finite)
    return np.concatenate(sample), np.array([min(ends), max(ends)])


def round_breaks(
    values: Floats, classes: int, least_share: float = 0.0, extremes: Floats | None = None
) -> list[float]:
    """Rising round levels, making about this many classes over nearly all the finite values.

    Of skewed ones, the smallest share one class until they hold `least_share` of the total.
    If the values are a sample, `extremes` are those of the whole.
    """
    finite = values[np.isfinite(values)]
    if not len(finite):
        return [0.0]
    ends = finite if extremes is None else extremes
    lowest, highest = float(ends.min()), float(ends.max())
    if highest - lowest <= _FLAT * max(abs(lowest), abs(highest)):
        return [_rounded(lowest, _FLAT_DIGITS)]
    sample = finite[:: max(len(finite) // _SAMPLE_SIZE, 1)]
    sizes = np.abs(sample[sample != 0])
    if not len(sizes):
        return _even_breaks(lowest, highest, classes)
    low, median, top = np.percentile(sizes, [_LOW_PERCENTILE, 50, _TOP_PERCENTILE])
    if top < _SKEWED * median:
        return _even_breaks(lowest, highest, classes)
    low = max(low, top * _LEAST_SHARE_OF_TOP)
    if lowest >= 0:
        low = max(low, min(_holding(sizes, least_share), top / _SKEWED**2))
        return [0.0, *_geometric(low, top, classes)]

    # Signed values get the same levels on both sides of zero. With fewer classes to a side, those
    # start no lower than half the median.
    sides = 2 if highest > 0 else 1
    levels = _geometric(max(low, median / 2), top, max(classes // sides, 1))
    negative = [-level for level in levels if level <= -lowest] or [-levels[0]]
    positive = [level for level in levels if level <= highest]
    return [*reversed(negative), 0.0, *positive]


def class_breaks(
    values: Floats, classes: int, are_counts: bool = False, extremes: Floats | None = None
) -> list[float]:
    """Round breaks that make exactly this many classes, unless the values are all equal.

    Breaks for counts show where most of the count is, since few zones often hold nearly all of it.
    """
    if are_counts and (by_count := _count_limits(values, classes)) is not None:
        return _rounded_within(by_count)
    levels = np.array(round_breaks(values, _TEMPLATE_CLASSES, extremes=extremes))
    if len(levels) == 1:
        return []
    ends = values if extremes is None else extremes
    lowest, highest = float(np.nanmin(ends)), float(np.nanmax(ends))
    # Equal steps along the colour scale, which is even or geometric as the values need.
    ranks = np.arange(len(levels))
    first, last = np.interp([lowest, highest], levels, ranks)
    limits = np.interp(np.linspace(first, last, classes + 1), ranks, levels)
    limits[0], limits[-1] = lowest, highest
    if not (np.diff(limits) > 0).all():
        limits = np.linspace(lowest, highest, classes + 1)
    if lowest < 0 < highest and classes > 1:
        nearest_zero = 1 + np.abs(limits[1:-1]).argmin()
        limits[nearest_zero] = 0.0
    return _rounded_within(limits)


def _rounded_within(limits: Floats) -> list[float]:
    """All but the first and the last."""
    widths = np.diff(limits)
    leeways = np.minimum(widths[:-1], widths[1:]) * _LEEWAY
    return [_roundest_near(limit, leeway) for limit, leeway in zip(limits[1:-1], leeways)]


def _count_limits(counts: Floats, classes: int) -> Floats | None:
    """The classes' limits, or None if these counts are no guide to them."""
    rising = np.sort(counts[counts > 0])
    if len(rising) < _FEWEST_IN_CLASS * classes or np.nanmin(counts) < 0:
        return None
    # Midway between as many zones in each class, and as many people.
    running = np.cumsum(np.sqrt(rising))
    limits = rising[np.searchsorted(running, np.linspace(0, running[-1], classes + 1)[:-1])]
    limits = np.append(limits, rising[-1])
    return limits if (np.diff(limits) > 0).all() else None


def _even_breaks(lowest: float, highest: float, classes: int) -> list[float]:
    """Round, evenly spaced levels that span the range in about this many steps."""
    step = _nearest_round((highest - lowest) / classes, _EVEN_STEPS)
    multiples = range(math.floor(lowest / step), math.ceil(highest / step) + 1)
    return [_rounded(multiple * step, _CLEAN_DIGITS) for multiple in multiples]


def _holding(sizes: Floats, share: float) -> float:
    """The size up to which they add up to this share of their total."""
    rising = np.sort(sizes)
    return float(rising[np.searchsorted(np.cumsum(rising), share * rising.sum())])


def _geometric(low: float, top: float, count: int) -> list[float]:
    """At most `count` round levels from `low` to `top`, each about the same times the last."""
    ratio = (top / low) ** (1 / max(count - 1, 1))
    multiples = _COARSE_MULTIPLES if ratio >= _COARSE_RATIO else _FINE_MULTIPLES
    levels = (_nearest_round(ideal, multiples) for ideal in np.geomspace(low, top, count))
    return sorted({_rounded(level, _MULTIPLE_DIGITS) for level in levels})


def _nearest_round(value: float, multiples: tuple[float, ...]) -> float:
    """The one of these multiples of a power of ten that is nearest by ratio to a positive value."""
    power = 10.0 ** math.floor(math.log10(value))
    candidates = (power * multiple for multiple in multiples)
    return min(candidates, key=lambda candidate: abs(math.log(candidate / value)))


def _roundest_near(value: float, leeway: float) -> float:
    """The multiple of the largest power of ten, or half of one, that lies within the leeway."""
    largest = math.floor(math.log10(max(abs(value), leeway))) + 1
    for exponent in range(largest, largest - _DOUBLE_DIGITS, -1):
        for step in 10.0**exponent, 10.0**exponent / 2:
            candidate = round(value / step) * step
            if abs(candidate - value) <= leeway:
                return _rounded(candidate, _CLEAN_DIGITS)
    return float(value)


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")
