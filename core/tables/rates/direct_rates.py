"""Directly standardised rates, with the gamma interval of Fay and Feuer (1997).

The interval is conservative, above all where a zone's age structure is unlike the standard's. A
stratum in which a zone has no population adds nothing to its rate. If such strata make up over 2%
of the overall rate, the zone gets no interval; if over 10%, it gets no rate.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...support import (
    Count,
    Floats,
    Integers,
    Mask,
    Names,
    Notices,
    Parameter,
    Wording,
    divide,
    pair_keys,
    special,
    sum_by,
)
from .common_classes import is_a_sex
from .missing_strata import MOST_BIAS
from .standard import UNWEIGHTED, Standard
from .strata import StratifiedRows

TAIL = 0.025
"""The probability on each side of an interval."""
_PER = 100_000
# Offices mark a rate from fewer cases, whose relative standard error is above 22%.
_FEWEST_CASES = 20
# A zone gets no rate if the strata in which it has nobody make up more of the overall rate.
_MOST_UNPEOPLED = 0.1


class DirectRate(NamedTuple):
    """A rate per 100,000, and its 95% interval."""

    rate: float
    lower: float
    upper: float


NO_RATE = DirectRate(math.nan, math.nan, math.nan)


class DirectRates(NamedTuple):
    """The zones' rates by name, that of them all, and the zones whose rates are unreliable."""

    columns: dict[str, Floats]
    overall: DirectRate
    unreliable: Integers


def direct_rates(
    rows: StratifiedRows, standard: Standard, is_absent: Mask, is_biased: Mask, notices: Notices
) -> DirectRates:
    """Each zone's rate. Unlike a ratio, it cannot do without a stratum whose count is unknown.

    is_absent: as (zones, strata), where a row is absent that may hold people.
    is_biased: the zones that get no interval.
    """
    is_weighted = standard.groups != UNWEIGHTED
    used = np.flatnonzero(rows.is_used & is_weighted[rows.strata])
    shape = len(rows.zone_ids), len(standard.shares)
    cells = pair_keys(rows.zones[used], standard.groups[rows.strata[used]], shape[1])
    # Where there is nobody, a blank hides no case.
    known = np.where(rows.people == 0, np.nan_to_num(rows.cases), rows.cases)
    cases, people = (
        sum_by(cells, each[used], shape[0] * shape[1]).reshape(shape)
        for each in (known, rows.people / rows.repetition)
    )
    is_incomplete = np.isnan(cases + people).any(axis=1) | (is_absent & is_weighted).any(axis=1)
    cases[is_incomplete] = people[is_incomplete] = 0
    _report_incomplete(rows, np.flatnonzero(is_incomplete), notices)
    _check_sexes(rows, used, notices)

    all_cases, all_people = cases.sum(axis=0, keepdims=True), people.sum(axis=0, keepdims=True)
    parts = (standard.shares * divide(all_cases, all_people))[0]
    # The zones with complete data may have nobody in a stratum, and so may not tell its part.
    parts = np.where(all_people[0] > 0, parts, standard.shares * parts.sum())
    lacking = (people == 0) @ (parts / parts.sum() if parts.any() else standard.shares)
    is_peopled = people.any(axis=1)
    has_rate = (
        is_peopled & (lacking <= _MOST_UNPEOPLED) & ~((people == 0) & (cases > 0)).any(axis=1)
    )
    is_low = has_rate & (lacking > MOST_BIAS)
    _report_unpeopled(
        rows, (people == 0).any(axis=1) & has_rate, is_low, is_peopled & ~has_rate, notices
    )

    rates = np.where(has_rate, _gamma_intervals(cases, people, standard.shares), np.nan)
    rates[1:, is_low | is_biased] = np.nan
    overall = NO_RATE
    if all_people.all():
        overall = DirectRate(
            *_gamma_intervals(all_cases, all_people, standard.shares)[:, 0].tolist()
        )
    # One case in a tiny stratum can outweigh all the others, which then count for less.
    means, variances, _ = _moments(cases, people, standard.shares)
    few = np.flatnonzero(has_rate & (divide(means**2, variances).round(9) < _FEWEST_CASES))
    if len(few):
        message = Wording(
            "Some directly standardised rates are less precise than a rate based on {fewest} "
            "cases, and should be marked as unreliable: {ids}.",
            fewest=Count(_FEWEST_CASES),
            ids=_ids(rows, few),
        )
        notices.inform("unreliable-rates", message)
    return DirectRates(dict(zip(("dsr", "dsr_lo", "dsr_hi"), rates)), overall, few)


def _moments(cases: Floats, people: Floats, shares: Floats) -> tuple[Floats, Floats, Floats]:
    """Each zone's rate, its variance, and the most that one case adds to it."""
    weights = divide(_PER * shares, people)
    return (cases * weights).sum(axis=1), (cases * weights**2).sum(axis=1), weights.max(axis=1)


def _gamma_intervals(cases: Floats, people: Floats, shares: Floats) -> Floats:
    """From counts as (zones, strata): the rates and their two limits, as (3, zones)."""
    rates, variances, heaviest = _moments(cases, people, shares)
    lower = _gamma_quantiles(rates, variances, TAIL)
    # The upper limit allows for one more case, in the stratum where a case weighs the most.
    upper = _gamma_quantiles(rates + heaviest, variances + heaviest**2, 1 - TAIL)
    return np.array([rates, lower, upper])


def _gamma_quantiles(means: Floats, variances: Floats, probability: float) -> Floats:
    """Of the gamma distributions with these moments; 0 where the mean is."""
    shapes = divide(means**2, variances, 1.0)
    return special.gammaincinv(shapes, probability) * divide(variances, means)


def _ids(rows: StratifiedRows, zones: Integers) -> Names:
    return Names(rows.zone_ids[zone] for zone in zones)


def _report_incomplete(rows: StratifiedRows, zones: Integers, notices: Notices) -> None:
    if len(zones):
        message = Wording(
            "A directly standardised rate needs the counts of every stratum, so it is NULL in the "
            "zones with suppressed or absent rows: {ids}. Ask the publisher for broader strata or "
            "more years.",
            ids=_ids(rows, zones),
        )
        notices.warn("direct-rates-incomplete", message, features=zones)


def _report_unpeopled(
    rows: StratifiedRows, has_gap: Mask, is_low: Mask, is_null: Mask, notices: Notices
) -> None:
    """Of the zones with nobody in a stratum, say which have a rate, and which no interval."""
    if len(zones := np.flatnonzero(has_gap & ~is_low)):
        message = Wording(
            "Some zones have no population in a stratum, which therefore adds nothing to their "
            "directly standardised rate: {ids}. At the overall rates, it would add under "
            "{percent}%. To avoid this, choose fewer fields in {parameter}.",
            ids=_ids(rows, zones),
            percent=Count(100 * MOST_BIAS),
            parameter=Parameter("strata"),
        )
        notices.assume("unpeopled-strata", message, features=zones)
    if len(zones := np.flatnonzero(is_low)):
        message = Wording(
            "Some zones have no population in a stratum, so their directly standardised rates are "
            "too low, by up to {percent}%, and get no interval: {ids}. Use broader classes, or "
            "fewer fields in {parameter}.",
            percent=Count(100 * _MOST_UNPEOPLED),
            ids=_ids(rows, zones),
            parameter=Parameter("strata"),
        )
        notices.warn("direct-intervals-withheld", message, features=zones)
    if len(zones := np.flatnonzero(is_null)):
        message = Wording(
            "Some zones have no population in a stratum that their directly standardised rate "
            "needs, so the rate is NULL: {ids}. Use broader classes, or fewer fields in "
            "{parameter}.",
            ids=_ids(rows, zones),
            parameter=Parameter("strata"),
        )
        notices.warn("direct-rates-undefined", message, features=zones)


def _check_sexes(rows: StratifiedRows, used: Integers, notices: Notices) -> None:
    """A disease of one sex is published per 100,000 of that sex, which is twice the rate of all."""
    cases = sum_by(rows.strata[used], rows.cases[used], len(rows.titles))
    for labels in map(np.array, rows.classes.values()):
        sexes = filter(is_a_sex, np.unique(labels[np.unique(rows.strata[used])]).tolist())
        spared = [sex for sex in sexes if not cases[labels == sex].any()]
        if spared and np.nansum(cases) >= _FEWEST_CASES:
            message = Wording(
                "The directly standardised rates are per 100,000 of both sexes, although {sex} "
                "has no cases. For rates of the other sex alone, filter the population.",
                sex=Names(spared),
            )
            notices.assume("rates-of-both-sexes", message)
