"""The answer, the table and the method of Poisson kriging."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core import Risk
from ...core.support import divide
from ..shared.framework.run import Run
from ..shared.reports.report import (
    Figures,
    Report,
    decimals_for,
    with_interval,
    with_named_interval,
)
from ..shared.support.text import counted, figure, fixed, quoted, some_of, tr
from ..shared.vectors.counts import Counts
from .styles import is_relative, labels_of

_LEAST_SHOWN = 0.01


def describe_risk(run: Run, report: Report, risk: Risk, counts: Counts) -> None:
    """Give the answer in the log, and fill the report but for its map and its details."""
    sentences = [*_overall(risk), _highest(risk, counts), _tally(risk)]
    run.notices.inform("answer", " ".join(sentences))
    for sentence in sentences:
        report.answer(sentence)
    _list_zones(report, risk, counts)
    _method(run, report, risk, counts)


def _decimals(risk: Risk) -> int:
    """Enough for the overall rate, and for a typical interval."""
    widths = risk.zone_upper - risk.zone_lower
    size = max(min(np.nanmedian(widths), risk.overall_rate), risk.overall_rate / 100)
    return max(decimals_for(size * labels_of(risk).factor), 2 if is_relative(risk) else 1)


def _rate(risk: Risk, multiple: float) -> str:
    labels = labels_of(risk)
    return fixed(multiple * risk.overall_rate * labels.factor, _decimals(risk)) + labels.suffix


def _overall(risk: Risk) -> list[str]:
    overall = tr("The overall rate is {rate}.")
    if is_relative(risk):
        overall = tr("The overall ratio of cases to expected cases is {rate}.")
    sentences = [overall.format(rate=_rate(risk, 1))]
    if risk.threshold != 1:
        raised = tr("A risk counts as raised above {threshold} times that, which is {rate}.")
        rate = _rate(risk, risk.threshold)
        sentences.append(raised.format(threshold=figure(risk.threshold), rate=rate))
    return sentences


def _highest(risk: Risk, counts: Counts) -> str:
    if not risk.varies:
        return tr("The zones' rates differ no more than would be expected by chance.")
    labels = labels_of(risk)
    zone = int(np.argmax(np.where(np.isnan(risk.zone_upper), -1, risk.zone_risks)))
    figures = (
        each[zone] * labels.factor for each in (risk.zone_risks, risk.zone_lower, risk.zone_upper)
    )
    message = tr("The estimated risk is highest in {zone}, at {risk}.")
    if is_relative(risk):
        message = tr("The estimated relative risk is highest in {zone}, at {risk}.")
    shown = with_named_interval(figures, _decimals(risk), labels.suffix)
    return message.format(zone=counts.layer.title_of(counts.rows[zone]), risk=shown)


def _tally(risk: Risk) -> str:
    message = tr("The whole 95% interval lies above {rate} in {raised} of the {zones} zones.")
    raised = (risk.zone_lower > risk.threshold * risk.overall_rate).sum()
    zones = np.isfinite(risk.zone_upper).sum()
    return message.format(
        zones=counted(zones), raised=counted(raised), rate=_rate(risk, risk.threshold)
    )


def _list_zones(report: Report, risk: Risk, counts: Counts) -> None:
    labels, decimals = labels_of(risk), _decimals(risk)
    people = np.asarray(counts.denominators)
    risks = np.where(people > 0, risk.zone_risks, np.nan)
    raw, *estimates = (
        counts.per_row(each * labels.factor)
        for each in (divide(counts.values, people, np.nan), risks, risk.zone_lower, risk.zone_upper)
    )
    titles = tr("Raw rate{unit}"), tr("Risk{unit} (95% interval)")
    if is_relative(risk):
        titles = tr("Raw ratio"), tr("Relative risk (95% interval)")
    raw_title, risk_title = (title.format(unit=labels.suffix) for title in titles)
    cells = [
        Figures(tr("Cases"), counted, counts.per_row(counts.values)),
        Figures(raw_title, partial(fixed, decimals=decimals), raw),
        Figures(risk_title, partial(with_interval, decimals=decimals), *estimates),
        Figures(
            tr("Probability of a raised risk"), _probability, counts.per_row(risk.zone_exceedances)
        ),
    ]
    report.zone_table(tr("Zones, with the highest risk first"), counts.layer, estimates[0], cells)


def _probability(value: float) -> str:
    """No estimate is certain, so none is rounded to 0 or 1."""
    if value > 1 - _LEAST_SHOWN:
        return f"> {fixed(1 - _LEAST_SHOWN, 2)}"
    return f"< {fixed(_LEAST_SHOWN, 2)}" if value < _LEAST_SHOWN else fixed(value, 2)


def _method(run: Run, report: Report, risk: Risk, counts: Counts) -> None:
    message = tr(
        "The risk was estimated from {field} over {denominator} in {layer} by area-to-point "
        "Poisson kriging (after Goovaerts 2006), which draws the rate of a small population toward "
        "those of its neighbours."
    )
    names = {key: quoted(run[key.upper()].text()) for key in ("field", "denominator")}
    report.method(message.format(layer=quoted(counts.layer.name), **names))
    people = tr("Within zones, the population followed the pycnophylactic surface (Tobler 1979).")
    if run["WEIGHTS"].is_set:
        people = tr("Within zones, the population followed the raster {raster}.")
        people = people.format(raster=quoted(run["WEIGHTS"].raster().name))
    report.method(people)
    if any(notice.id == "fitted-variogram" for notice in risk.notices):
        report.method(
            tr("Estimates were averaged over variograms, weighted by their restricted likelihood.")
        )
    if risk.coefficients:
        message = tr(
            "The log risk included {fields}, with coefficients fitted together with the spatial "
            "effect by penalised quasi-likelihood."
        )
        report.method(message.format(fields=some_of(list(risk.coefficients))))
    if run["MARGIN_FIELD"].is_set:
        message = tr(
            "Each zone's sampling error was taken from its 90% margin of error in {field}, instead "
            "of from the Poisson distribution."
        )
        report.method(message.format(field=quoted(run["MARGIN_FIELD"].text())))
    report.method(
        tr(
            "The 95% intervals and the probabilities come from a beta or gamma distribution with "
            "the kriged mean and variance, with no correction for multiple testing."
        )
    )
