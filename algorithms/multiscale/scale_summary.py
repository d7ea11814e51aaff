"""What changes with scale, as a table and as a report."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.multiscale import ScaleProfile, Variables
from ..shared.files.vector_output import Column
from ..shared.reports.charts import Series, line_chart
from ..shared.reports.report import Report
from ..shared.support.text import figure, quantity, tr

_QUANTILE_FIELDS = "index_min", "index_med", "index_max"


@dataclass(frozen=True)
class ScaleSummary:
    """The statistics of a profile, which was made from these variables and this threshold."""

    profile: ScaleProfile
    variables: Variables
    threshold: float | None

    def columns(self) -> list[Column]:
        """The table, with a row for each span."""
        profile = self.profile
        correlations = [(f"r_{a}_{b}", float, r) for (a, b), r in profile.correlations.items()]
        of_index = [(name, float, row) for name, row in zip(_QUANTILE_FIELDS, profile.quantiles)]
        return [("span", float, np.array(profile.spans)), *self._under(), *correlations, *of_index]

    def describe(self, report: Report) -> None:
        """Add the charts and the table."""
        profile = self.profile
        unit, size = ("min", 1) if profile.in_minutes else ("km", 1000)
        along = np.array(profile.spans) / size
        axis = tr("Span, {unit} (0 is the zone alone)").format(unit=unit)
        if profile.correlations:
            curves = [Series(f"{a}, {b}", along, r) for (a, b), r in profile.correlations.items()]
            title, meaning = self._meaning_of_correlations()
            report.chart(line_chart(title, axis, curves))
            report.paragraph(meaning)
        if self.threshold is not None:
            title = tr("Index under {threshold}").format(threshold=figure(self.threshold))
            for label, (_, _, values) in zip((tr("Zones"), *self.variables.counts), self._under()):
                curve = Series(label, along, values)
                report.chart(line_chart(f"{title}: {label}", axis, [curve]))
        words = tr("Lowest"), tr("Median"), tr("Highest")
        curves = [Series(word, along, row) for word, row in zip(words, profile.quantiles)]
        report.chart(line_chart(tr("The index, over all zones"), axis, curves))
        _, *columns = self.columns()
        rows = zip(along, *(values for _, _, values in columns))
        titles = [tr("Span, {unit}").format(unit=unit), *(name for name, _, _ in columns)]
        report.table(titles, [list(map(_cell, row)) for row in rows])

    def _under(self) -> list[Column]:
        zones, count = self.profile.zones_under, self.profile.count_under
        columns: list[Column] = [] if zones is None else [("zones_under", int, zones.astype(float))]
        return columns if count is None else [*columns, ("count_under", float, count)]

    def _meaning_of_correlations(self) -> tuple[str, str]:
        denominator = self.variables.denominator
        if denominator is None:
            return tr("Correlation between densities"), tr(
                "These are correlations of counts per km². Any two counts of people are high in "
                "the same towns, so they mostly measure population. Choose a denominator to "
                "correlate shares."
            )
        meaning = tr(
            "These are correlations of shares: each count is divided by {field}. If that field is "
            "itself among the counts, its density per km² is used. Zones where it is 0 are left "
            "out."
        )
        title = tr("Correlation between shares of {field}")
        return title.format(field=denominator), meaning.format(field=denominator)


def _cell(value: float) -> str:
    return "" if np.isnan(value) else quantity(value)
