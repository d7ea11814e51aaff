"""The answer, the table and the method of standardisation."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

import numpy as np

from ...core import Standardised
from ...core.support import Floats, Mask, Notices
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.reports.report import (
    Figures,
    Report,
    decimals_for,
    with_interval,
    with_named_interval,
)
from ..shared.support.text import counted, fixed, quoted, some_of, tr

# The report is about the ratios if the direct rates cover a smaller share of their zones.
_ENOUGH_RATES = 0.8
# These notices join the answer's line; and these count rows, of which any that are lost are named.
_REMARKS = "unreliable-rates", "standardisation-summary"
_TALLIES = "join-summary", "population-join-summary"
_RATE, _RATIO = ("dsr", "dsr_lo", "dsr_hi"), ("smr", "smr_lo", "smr_hi")


@contextmanager
def brief_log(run: Run) -> Iterator[Notices]:
    """Takes the core's notices, and logs all but those that the answer and the warnings cover."""
    heard = Notices()
    try:
        yield heard
    finally:
        run.notices.extend(each for each in heard if each.id not in (*_REMARKS, *_TALLIES))


def has_rates(result: Standardised) -> bool:
    """Whether enough zones have a direct rate for a map and a ranking of those."""
    rates, ratios = (np.isfinite(result.columns[name]).sum() for name in ("dsr", "smr"))
    return bool(rates and rates >= _ENOUGH_RATES * ratios)


def untested(result: Standardised) -> Mask:
    """The zones that have a ratio, but whose interval is withheld."""
    return np.isfinite(result.columns["smr"]) & np.isnan(result.columns["smr_hi"])


def describe_rates(
    run: Run, report: Report, result: Standardised, zones: Layer, cases: str
) -> None:
    """Give the answer in the log, and fill the report but for its map."""
    is_unreliable = np.isin(np.arange(len(zones.features)), result.unreliable_zones)
    if has_rates(result):
        sentences = [*_overall(run, result, cases), _highest_rate(result, zones, is_unreliable)]
    else:
        sentences = [_highest_ratio(result, zones, cases)]
    if count := untested(result).sum():
        message = tr("Zones whose ratio has no interval were not tested, {count} in all.")
        sentences.append(message.format(count=counted(count)))
    remarks = [run.notices.text_of(each.message) for each in result.notices if each.id in _REMARKS]
    run.notices.inform("answer", " ".join([*sentences, *reversed(remarks)]))
    for sentence in sentences:
        report.answer(sentence)
    if np.isfinite(result.columns["smr_hi"]).any():
        report.answer(_tally(result))
    _list_zones(report, result, zones, is_unreliable)
    _method(run, report, result, cases)
    if run["STANDARD"].is_set:
        rows = [[name, fixed(100 * share, 2)] for name, share in result.standard_shares.items()]
        report.heading(tr("The standard population, as it was used"))
        report.table([" / ".join(result.adjusted_for), tr("% of the total")], rows)


def _decimals(result: Standardised) -> int:
    """Offices give one decimal, which is too few for a rare disease."""
    rates = result.columns["dsr"]
    return max(decimals_for(float(np.nanmean(rates))), 1) if np.isfinite(rates).any() else 1


def _overall(run: Run, result: Standardised, cases: str) -> list[str]:
    if np.isnan(result.overall_rate.rate):
        return []
    rate = with_named_interval(result.overall_rate, _decimals(result), " " + tr("per 100,000"))
    is_partial = any(notice.id == "direct-rates-incomplete" for notice in result.notices)
    place = tr("the zones with complete data") if is_partial else tr("all zones together")
    message = tr("The crude rate of {field} in {place} is {rate}.")
    if run["STANDARD"].is_set:
        message = tr(
            "Standardised by {strata} to {standard}, the rate of {field} in {place} is {rate}."
        )
    elif result.adjusted_for:
        message = tr(
            "The rate of {field} in {place} is {rate}, and each zone's is standardised by {strata} "
            "to the population of all zones."
        )
    standard = quoted(run["STANDARD"].source().name) if run["STANDARD"].is_set else ""
    words = {"strata": some_of(result.adjusted_for), "standard": standard, "place": place}
    return [message.format(field=quoted(cases), rate=rate, **words)]


def _highest_rate(result: Standardised, zones: Layer, is_unreliable: np.ndarray) -> str:
    """The highest rate of all is usually that of a small zone, and mostly chance."""
    rates, lower, upper = columns = [result.columns[name] for name in _RATE]
    is_reliable = np.isfinite(upper) & ~is_unreliable
    if not is_reliable.any():
        return tr(
            "No zone has a reliable rate, which needs at least 20 cases and a confidence interval."
        )
    row = int(np.argmax(np.where(is_reliable, rates, -1)))
    message = tr("The highest rate is in {zone}, at {rate}.")
    if rates[row] < np.nanmax(rates):
        message = tr("The highest reliable rate is in {zone}, at {rate}.")
    figures = (each[row] for each in columns)
    rate = with_named_interval(figures, _decimals(result), " " + tr("per 100,000"))
    if lower[row] <= result.overall_rate.rate:
        message += " " + tr("That interval includes the overall rate.")
    return message.format(zone=zones.title_of(row), rate=rate)


def _highest_ratio(result: Standardised, zones: Layer, cases: str) -> str:
    ratios, lower, upper = columns = [result.columns[name] for name in _RATIO]
    if np.isnan(upper).all():
        message = tr(
            "No zone could be tested for an excess of {field}, because no ratio has an interval. "
            "The warnings say why."
        )
        return message.format(field=quoted(cases))
    if not (lower > 1).any():
        return tr(
            "In no zone tested is the count of {field} significantly higher than expected."
        ).format(field=quoted(cases))
    row = int(np.argmax(np.where(lower > 1, ratios, -1)))
    message = tr(
        "The highest significant ratio of {field} to the expected number is in {zone}, at {ratio}."
    )
    ratio = with_named_interval((each[row] for each in columns), 2)
    return message.format(field=quoted(cases), zone=zones.title_of(row), ratio=ratio)


def _tally(result: Standardised) -> str:
    lower, upper = (result.columns[name] for name in _RATIO[1:])
    message = tr(
        "The cases are significantly above the expected number in {high} of the {zones} zones "
        "tested, and below it in {low}. Chance alone can put one zone in 40 on each side."
    )
    counts = {"zones": np.isfinite(upper), "high": lower > 1, "low": upper < 1}
    return message.format(**{name: counted(each.sum()) for name, each in counts.items()})


def _list_zones(
    report: Report, result: Standardised, zones: Layer, is_unreliable: np.ndarray
) -> None:
    columns = result.columns
    sides = (columns["smr_lo"] > 1) * 1.0 - (columns["smr_hi"] < 1)
    cells = [
        Figures(tr("Cases"), counted, columns["observed"]),
        Figures(
            tr("Rate per 100,000 (95% interval)"),
            partial(with_interval, decimals=_decimals(result)),
            *map(columns.__getitem__, _RATE),
        ),
        Figures(
            tr("Ratio to expected (95% interval)"),
            partial(with_interval, decimals=2),
            *map(columns.__getitem__, _RATIO),
        ),
        Figures(tr("Note"), _note, sides, is_unreliable),
    ]
    ranking: Floats = columns["smr"]
    heading = tr("Zones, with the highest ratio first")
    if has_rates(result):
        ranking, heading = columns["dsr"], tr("Zones, with the highest rate first")
    report.zone_table(heading, zones, ranking, cells)


def _note(side: float, is_unreliable: bool) -> str:
    notes = [tr("significantly high")] * int(side > 0) + [tr("significantly low")] * int(side < 0)
    return ", ".join(notes + [tr("unreliable rate")] * int(is_unreliable))


def _method(run: Run, report: Report, result: Standardised, cases: str) -> None:
    source = tr("The counts in {field} of {table} were matched to the zones of {layer}.")
    names = {key: quoted(run[key.upper()].source().name) for key in ("table", "input")}
    report.method(source.format(field=quoted(cases), table=names["table"], layer=names["input"]))
    if run["POPULATION_TABLE"].is_set:
        message = tr("The population was taken from {table}.")
        report.method(message.format(table=quoted(run["POPULATION_TABLE"].source().name)))
    rates = tr("The rates are crude, since there are no strata.")
    expected = tr("Expected cases were calculated from the rate of all zones together.")
    if result.adjusted_for:
        standard = tr("the population of all zones")
        if run["STANDARD"].is_set:
            standard = quoted(run["STANDARD"].source().name)
        rates = tr("Rates were directly standardised by {strata} to {standard}.")
        rates = rates.format(strata=some_of(result.adjusted_for), standard=standard)
        expected = tr(
            "Expected cases were calculated by indirect standardisation, from the rates of all "
            "zones together by {strata}."
        ).format(strata=some_of(run["STRATA_FIELDS"].fields()))
    report.method(rates)
    report.method(
        tr(
            "Rates are per 100,000 of the population at risk, summed over any periods, and have "
            "the 95% gamma interval of Fay and Feuer (1997). A rate is marked as unreliable if "
            "its relative standard error is above 22%, which corresponds to fewer than 20 cases."
        )
    )
    report.method(expected)
    report.method(
        tr(
            "The ratio of observed to expected cases has the exact 95% Poisson interval of Garwood "
            "(1936). A zone is called significantly high or low if that interval excludes 1, with "
            "no correction for multiple testing."
        )
    )
