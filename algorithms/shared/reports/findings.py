"""What was learned from ancillary layers, as sections of a report."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence

import numpy as np

from ....core.dasymetry import Finding
from ..framework.arguments import Argument
from ..support.text import quoted, rounded, some_of, tr, worded
from .charts import Series, interval_chart, line_chart
from .report import Report


def report_findings(report: Report, findings: Sequence[Finding]) -> None:
    """A summary, and a section for each layer."""
    report.heading(tr("Ancillary layers"))
    _summarise(report, findings)
    for finding in findings:
        _describe(report, finding)


def dasymetric_method(findings: Sequence[Finding], weights: Argument, exclude: Argument) -> str:
    """Sentences for a report's method, on how a count was spread within its zone."""
    method = tr(
        "Within each zone, the count was distributed by dasymetric mapping, in proportion to a "
        "density that is smooth in its logarithm and that preserves every zone's total."
    )
    return " ".join([method, *ancillary_weighting(findings, weights, exclude)])


def ancillary_weighting(
    findings: Sequence[Finding], weights: Argument, exclude: Argument
) -> list[str]:
    """A sentence for each kind of layer that shaped a density."""
    sentences = []
    if used := [finding.effect.name for finding in findings if finding.effect.is_used]:
        ancillary = tr(
            "That density was multiplied by weights from the ancillary layers {layers}, which were "
            "fitted to the zones' counts as far as cross-validation supported them."
        )
        sentences.append(ancillary.format(layers=some_of(used)))
    if weights.is_set:
        fixed = tr("The raster {layer} was applied as fixed weights.")
        sentences.append(fixed.format(layer=quoted(weights.raster().name)))
    if exclude.is_set:
        empty = tr("The polygons of {layer} were treated as uninhabited.")
        sentences.append(empty.format(layer=quoted(exclude.source().name)))
    return sentences


def _title(finding: Finding, label: Hashable) -> str:
    if label is None:
        return tr("no data")
    if finding.is_curve:
        return rounded(float(str(label)))
    if label in finding.names:
        return f"{label} {finding.names[label]}"
    return {"inside": tr("inside the features"), "outside": tr("elsewhere")}.get(
        str(label), str(label)
    )


def _summarise(report: Report, findings: Sequence[Finding]) -> None:
    if not findings:
        text = tr(
            "No ancillary layer was given, so the surface is based on the zones' counts alone. "
            "Land cover or buildings usually make it much more accurate."
        )
        report.paragraph(text, strong=True)
        return
    rows = [
        [
            effect.name,
            tr("yes") if effect.is_used else tr("no"),
            "" if math.isnan(effect.gain) else f"{effect.gain:.1f}",
        ]
        for effect in (finding.effect for finding in findings)
    ]
    report.table([tr("Layer"), tr("Used"), tr("Gain in cross-validation, percentage points")], rows)
    report.paragraph(
        tr(
            "The gain is the reduction in the misplaced count that the layer brings when each zone "
            "is predicted from the others. It is shown only if it is at least two standard errors "
            "above zero. A relative density of 2 is twice the mean density, other things being "
            "equal."
        )
    )


def _describe(report: Report, finding: Finding) -> None:
    effect = finding.effect
    report.heading(effect.name)
    report.paragraph(worded(finding.verdict()))
    if not finding.has_densities:
        return
    titles = [_title(finding, label) for label in effect.labels]
    caption = tr("Relative density, with its 90% interval")
    if finding.is_curve:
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
