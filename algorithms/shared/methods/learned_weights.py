"""What was learned from other layers: in the log, and in a report."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass

import numpy as np

from ....core import Dasymetric, Effect, Legend
from ....core.dasymetry import FEWEST_ZONES, LEGEND_TITLES, Estimate, Kind
from ..covariates.covariate_weights import Covariates
from ..framework.run import Run
from ..reports.charts import Series, interval_chart, line_chart
from ..reports.report import Report
from ..support.text import quoted, rounded, tr

_WHOLLY = 0.9


@dataclass(frozen=True)
class Finding:
    """One layer's effect, with what is needed to put it in words."""

    effect: Effect
    kind: Kind
    names: Mapping[Hashable, str]
    legend: Legend
    has_given_weights: bool
    has_enough_zones: bool

    @property
    def has_densities(self) -> bool:
        return bool(self.effect.labels) and (
            self.effect.is_used or self.has_given_weights or self.is_declared
        )

    @property
    def is_as_expected(self) -> bool:
        if self.effect.is_used:
            return self.is_declared or not self.effect.is_assumed
        return self.has_given_weights

    @property
    def is_declared(self) -> bool:
        """Whether we know what the layer is, and need no counts to confirm it."""
        return self.kind in (Kind.BUILDINGS, Kind.POPULATION) or self.legend != Legend.NONE

    def verdict(self) -> str:
        if self.effect.is_used and self.effect.trust < _WHOLLY:
            message = tr(
                "{layer} is used for {trust:.0%} of the estimate: the counts are unsure of it."
            )
        elif self.effect.is_assumed and not self.is_declared:
            message = tr("{layer} is taken to draw people, though the zones cannot confirm it.")
        elif self.effect.is_used and math.isnan(self.effect.gain):
            message = tr("{layer} is used.")
        elif self.effect.is_used:
            message = tr("{layer} is used. It gains {gain:.1f} points on held-out zones.")
        elif self.has_enough_zones and not self.has_given_weights:
            message = tr("{layer} was of no use: it tells too little about the counts.")
        else:
            message = tr("Nothing is learned from {layer}.")
        readings = {
            Kind.CLASSES: tr("as classes"),
            Kind.CONTINUOUS: tr("as a measurement"),
            Kind.AREAS: tr("as areas"),
            Kind.FOOTPRINTS: tr("as buildings"),
            Kind.BUILDINGS: tr("as buildings"),
            Kind.POPULATION: tr("as people per pixel"),
            Kind.AMOUNTS: tr("as points or lines"),
        }
        sentences = [
            message.format(
                layer=quoted(self.effect.name),
                gain=self.effect.gain,
                trust=self.effect.trust,
            ),
            tr("It was read {how}.").format(how=readings[self.kind]),
        ]
        if self.legend != Legend.NONE:
            sentence = tr("Its legend is that of {legend}, so open water gets nobody.")
            sentences.append(sentence.format(legend=LEGEND_TITLES[self.legend]))
        if self.has_given_weights:
            sentences.append(tr("Its given weights apply."))
        return " ".join(sentences)

    def title_of(self, label: Hashable) -> str:
        if label is None:
            return tr("no data")
        if self.kind == Kind.CONTINUOUS:
            return rounded(float(str(label)))
        if self.kind == Kind.CLASSES:
            return f"{label} {self.names.get(label, '')}".strip()
        return {"inside": tr("in it"), "outside": tr("elsewhere")}.get(str(label), str(label))


def findings_of(result: Dasymetric | Estimate, covariates: Covariates) -> list[Finding]:
    """One for each layer."""
    return [
        Finding(
            effect,
            layer.kind,
            layer.names,
            layer.legend,
            bool(layer.given),
            result.has_enough_zones,
        )
        for effect, layer in zip(result.effects, covariates.layers)
    ]


def _too_few_zones() -> str:
    message = tr(
        "There are too few zones to learn from: it takes {count} or more, with some count. "
        "Buildings, grids, points and lines still draw people, and known legends and given "
        "weights apply."
    )
    return message.format(count=FEWEST_ZONES)


def log_what_was_learned(run: Run, result: Dasymetric | Estimate, covariates: Covariates) -> None:
    """A line for each layer. One that is left out gets a warning."""
    findings = findings_of(result, covariates)
    if findings and not result.has_enough_zones:
        (run.inform if all(each.is_declared for each in findings) else run.warn)(_too_few_zones())
    for finding in findings:
        (run.inform if finding.is_as_expected else run.warn)(finding.verdict())
        if finding.effect.is_legend_doubted:
            message = tr(
                "{layer} may not be {legend}: the counts are densest where that has water, which "
                "gets nobody. If it is another product, set its legend (LEGEND) to None."
            )
            layer, legend = quoted(finding.effect.name), LEGEND_TITLES[finding.legend]
            run.warn(message.format(layer=layer, legend=legend))
        if finding.effect.is_used and finding.effect.unmapped:
            message = tr(
                "Zones with {share:.0%} of the count have nothing in {layer}, which is taken "
                "not to cover them. In a zone that it covers only in part, that part gets too many."
            )
            layer = quoted(finding.effect.name)
            run.warn(message.format(share=min(finding.effect.unmapped, 0.99), layer=layer))


def report_what_was_learned(
    report: Report, result: Dasymetric | Estimate, covariates: Covariates
) -> None:
    """A summary, and a section for each layer."""
    findings = findings_of(result, covariates)
    _summarise(report, findings)
    for finding in findings:
        _describe(report, finding)


def _summarise(report: Report, findings: list[Finding]) -> None:
    if not findings:
        text = tr(
            "No other layer was given, so the surface rests on the zones' counts alone. Land cover "
            "or buildings usually place people far better."
        )
        report.paragraph(text, strong=True)
        return
    if not findings[0].has_enough_zones:
        report.paragraph(_too_few_zones(), strong=True)
    rows = [
        [
            effect.name,
            tr("yes") if effect.is_used else tr("no"),
            "" if math.isnan(effect.gain) else f"{effect.gain:.1f}",
        ]
        for effect in (finding.effect for finding in findings)
    ]
    report.table([tr("Layer"), tr("Used"), tr("Gain on held-out zones, points")], rows)
    report.paragraph(
        tr(
            "The gain is how many percentage points fewer of the count are misplaced with the "
            "layer than without, when each zone is predicted from the others. It is given only "
            "where it is clear. A relative density of 2 is twice the mean, other things being "
            "equal."
        )
    )


def _describe(report: Report, finding: Finding) -> None:
    effect = finding.effect
    report.heading(effect.name)
    report.paragraph(finding.verdict())
    if not finding.has_densities:
        return
    titles = [finding.title_of(label) for label in effect.labels]
    caption = tr("Relative density, with its 90% interval")
    if finding.kind == Kind.CONTINUOUS:
        on_curve = np.array([label is not None for label in effect.labels])
        knots = np.array([label for label in effect.labels if label is not None])
        lines = [(tr("Estimate"), effect.densities), ("5%", effect.lower), ("95%", effect.upper)]
        series = [Series(name, knots, values[on_curve]) for name, values in lines]
        report.chart(line_chart(caption, effect.name, series))
    else:
        report.chart(interval_chart(caption, titles, effect.densities, effect.lower, effect.upper))
    numbers = zip(effect.densities, effect.lower, effect.upper, effect.shares)
    report.table(
        ["", tr("Relative density"), "5%", "95%", tr("Share of the area, %")],
        [
            [title, *(rounded(float(f"{each:.3g}")) for each in found), f"{100 * share:.1f}"]
            for title, (*found, share) in zip(titles, numbers)
        ],
    )
