"""What the two kriging algorithms share: the model's parameters, its log line and its report."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core import Diagnostics, Model, Variogram
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.run import InputGroup, Run
from ..reports.charts import Series, line_chart
from ..reports.report import Report
from ..support.text import rounded, tr

_POOR_COVERAGE = 0.85


def model_titles() -> list[str]:
    """In the order of `Model`."""
    return [
        tr("Fit automatically"),
        tr("de Wijs"),
        tr("Exponential"),
        tr("Spherical"),
        tr("Gaussian"),
    ]


def model_parameters(model_help: str, sill_help: str) -> list[Any]:
    """MODEL, RANGE, SILL and NUGGET, all advanced. Each kriging has its own default and units."""
    range_help = tr(
        "The distance, in metres, beyond which values are practically uncorrelated. The de Wijs "
        "model has no range. Default: estimated from the zones."
    )
    nugget_help = tr(
        "The variogram's jump at zero distance, in the same units as the sill. A large nugget "
        "leaves steps at zone borders. Default: 0, since zone data cannot reveal it."
    )
    return [
        declare.advanced(declare.choice("MODEL", tr("Model"), model_help, model_titles())),
        declare.advanced(declare.distance("RANGE", tr("Range"), range_help)),
        declare.advanced(declare.number("SILL", tr("Sill"), sill_help, decimals=12)),
        declare.advanced(declare.number("NUGGET", tr("Nugget"), nugget_help, decimals=12)),
    ]


def deviation_output(help_text: str) -> Any:
    """STD_DEV."""
    return declare.raster_output(
        "STD_DEV", tr("Standard deviation"), help_text, optional=True, by_default=True
    )


@dataclass(frozen=True)
class Units:
    """What takes the core's distances to metres, and its values to the output's units."""

    metres: float
    value: float


@dataclass(frozen=True)
class VariogramInputs(InputGroup):
    """The arguments of `model_parameters`."""

    model: Argument
    range: Argument
    sill: Argument
    nugget: Argument

    def options(self, units: Units) -> dict[str, Any]:
        """The core's keyword arguments, in its units."""
        options: dict[str, Any] = {"model": Model(self.model.choice())}
        if self.range.is_set:
            options["range"] = self.range.positive_number() / units.metres
        if self.sill.is_set:
            options["sill"] = self.sill.positive_number() / units.value**2
        if self.nugget.is_set:
            options["nugget"] = self.nugget.number() / units.value**2
        return options


def explain_model(
    run: Run,
    report: Report,
    variogram: Variogram,
    diagnostics: Diagnostics | None,
    units: Units,
    of_counts: bool,
) -> None:
    """Log the variogram in the output's units, and fill the report."""
    variogram = variogram.scaled(units.metres, units.value)
    de_wijs = variogram.model == Model.DE_WIJS
    settings = [
        (tr("Model"), model_titles()[variogram.model]),
        (tr("Kappa, m") if de_wijs else tr("Range, m"), rounded(variogram.range)),
        (tr("Alpha") if de_wijs else tr("Sill"), rounded(variogram.sill)),
        (tr("Nugget"), rounded(variogram.nugget)),
    ]
    run.notices.inform(
        "variogram-parameters", " ".join(f"{name}: {value}." for name, value in settings)
    )
    if diagnostics is not None:
        _plot_variograms(report, variogram, diagnostics, units)
        report.table([tr("Parameter"), tr("Value")], settings)
        _tabulate_errors(report, diagnostics, units, with_highest=of_counts)
        _tabulate_point_errors(report, diagnostics, units)


def _plot_variograms(
    report: Report, variogram: Variogram, found: Diagnostics, units: Units
) -> None:
    if not len(found.lags):
        return
    kilometres, squared = found.lags * units.metres / 1000, units.value**2
    along = np.linspace(0, 1, 200) ** 2 * kilometres.max()
    series = [
        Series(tr("Empirical, between zones"), kilometres, found.empirical * squared, joined=False),
        Series(tr("Model, averaged over zones"), kilometres, found.averaged * squared),
        Series(tr("Model, between points"), along, variogram(along * 1000)),
    ]
    report.chart(line_chart(tr("Variograms"), tr("Distance, km"), series))
    report.paragraph(
        tr(
            "Zones vary less than points, because they are averages. The model fits well if its "
            "zone-averaged curve follows the empirical values, especially at short distances."
        )
    )


def _tabulate_errors(report: Report, found: Diagnostics, units: Units, with_highest: bool) -> None:
    errors = found.cross_validation()
    if errors is None:
        return
    rows = _error_rows(errors, units, tr("Zones within their 95% interval"))
    share = errors.share_within_interval
    if with_highest:
        share = errors.share_of_highest_within_interval
        rows.append((tr("Densest 10% of zones within their 95% interval"), f"{share:.0%}"))
    report.table([tr("Leave-one-out cross-validation of the zones"), tr("Value")], rows)
    if min(share, errors.share_within_interval) < _POOR_COVERAGE:
        caution = tr(
            "Far fewer than 95% of these zones lie within their intervals, so the intervals are "
            "too narrow."
        )
        report.paragraph(caution, strong=True)
    report.paragraph(
        tr(
            "This cross-validation tests whole zones. The pattern within a zone comes from the "
            "model alone, and zone data cannot confirm it."
        )
    )


def _tabulate_point_errors(report: Report, found: Diagnostics, units: Units) -> None:
    if found.of_points is None:
        return
    rows = _error_rows(found.of_points, units, tr("Points within their 95% interval"))
    report.table([tr("Leave-one-out cross-validation of the points"), tr("Value")], rows)
    report.paragraph(
        tr("This tests the model within the zones, if the points are typical of the other cells.")
    )


def _error_rows(errors: Any, units: Units, within_title: str) -> list[tuple[str, str]]:
    standardised = errors.mean_squared_standardised_error
    return [
        (tr("Mean error"), rounded(errors.mean_error * units.value)),
        (tr("Mean absolute error"), rounded(errors.mean_absolute_error * units.value)),
        (tr("Root mean square error"), rounded(errors.root_mean_square_error * units.value)),
        (tr("Mean squared standardised error (ideal: 1)"), rounded(standardised)),
        (within_title, f"{errors.share_within_interval:.0%}"),
    ]
