"""What changes with scale, as a table and as a report."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...core.multiscale import Ingredients, ZonePotentials
from ...core.support import Floats
from ..shared.files.vector_output import Column
from ..shared.methods.travel import Spans
from ..shared.reports.charts import Series, line_chart
from ..shared.reports.report import Report
from ..shared.support.text import counted, figure, tr

_QUANTILE_FIELDS = "index_min", "index_med", "index_max"


@dataclass(frozen=True)
class ScaleSummary:
    """Each array has a value for each span, from 0. `under` is empty with no threshold."""

    spans: Spans
    threshold: float | None
    people: str
    under: list[Column]
    correlations: dict[tuple[str, str], Floats]
    denominator: str | None
    quantiles: Floats
    """The index's lowest, median and highest value, as (3, spans)."""

    @classmethod
    def of(
        cls,
        spans: Spans,
        potentials: ZonePotentials,
        indices: Floats,
        ingredients: Ingredients,
        threshold: float | None,
        denominator: str | None,
    ) -> ScaleSummary:
        """The correlation of each two fields, and what lies under the threshold."""
        under: list[Column] = []
        if threshold is not None:
            zones, count = potentials.under(indices, threshold)
            under = [("zones_under", int, zones.astype(float))]
            under += [("count_under", float, count)] if ingredients.counts else []
        fields = [*ingredients.counts, *ingredients.levels]
        bases = [ingredients.base_of(name, denominator) for name in fields]
        correlations = {
            (fields[a], fields[b]): potentials.correlations(a, b, (bases[a], bases[b]))
            for a, b in combinations(range(len(fields)), 2)
        }
        quantiles = np.transpose([_quantiles(row) for row in indices])
        return cls(
            spans, threshold, next(iter(fields), ""), under, correlations, denominator, quantiles
        )

    def columns(self) -> list[Column]:
        """The table, with a row for each span."""
        correlations = [(f"r_{a}_{b}", float, r) for (a, b), r in self.correlations.items()]
        of_index = [(name, float, row) for name, row in zip(_QUANTILE_FIELDS, self.quantiles)]
        return [
            ("span", float, np.append(0.0, self.spans.values)),
            *self.under,
            *correlations,
            *of_index,
        ]

    def describe(self, report: Report) -> None:
        """Add the charts and the table."""
        unit, size = ("min", 1) if self.spans.in_minutes else ("km", 1000)
        along = np.append(0.0, self.spans.values) / size
        axis = tr("Span, {unit} (0 is the zone alone)").format(unit=unit)
        if self.correlations:
            curves = [Series(f"{a}, {b}", along, r) for (a, b), r in self.correlations.items()]
            title, meaning = self._meaning_of_correlations()
            report.chart(line_chart(title, axis, curves))
            report.paragraph(meaning)
        if self.threshold is not None:
            title = tr("Index under {threshold}").format(threshold=figure(self.threshold))
            for label, (_, _, values) in zip((tr("Zones"), self.people), self.under):
                curve = Series(label, along, values)
                report.chart(line_chart(f"{title}: {label}", axis, [curve]))
        words = tr("Lowest"), tr("Median"), tr("Highest")
        curves = [Series(word, along, row) for word, row in zip(words, self.quantiles)]
        report.chart(line_chart(tr("The index, over all zones"), axis, curves))
        _, *columns = self.columns()
        rows = zip(along, *(values for _, _, values in columns))
        titles = [tr("Span, {unit}").format(unit=unit), *(name for name, _, _ in columns)]
        report.table(titles, [list(map(_cell, row)) for row in rows])

    def _meaning_of_correlations(self) -> tuple[str, str]:
        if self.denominator is None:
            return tr("Correlation between densities"), tr(
                "These are correlations of counts per km². Any two counts of people are high in "
                "the same towns, so they mostly measure population. Choose a denominator to "
                "correlate shares."
            )
        meaning = tr(
            "These are correlations of shares: each count over {field}. That field itself, if it "
            "is among the counts, is taken per km². Zones where it is 0 are left out."
        )
        title = tr("Correlation between shares of {field}")
        return title.format(field=self.denominator), meaning.format(field=self.denominator)


def _quantiles(values: Floats) -> Floats:
    known = values[np.isfinite(values)]
    return np.percentile(known, [0, 50, 100]) if len(known) else np.full(3, np.nan)


def _cell(value: float) -> str:
    return "" if np.isnan(value) else counted(value)
