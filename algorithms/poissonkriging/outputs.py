"""The rasters, the tables and the report of Poisson kriging."""

from __future__ import annotations

import numpy as np

from ...core import Risk
from ...core.support import Floats, Progress, divide
from ..shared.files.raster_output import Band, RasterOutput
from ..shared.files.vector_output import VectorOutput
from ..shared.framework.run import Run, made_if
from ..shared.methods import kriging
from ..shared.reports.maps import Cells, Shapes
from ..shared.reports.report import Report
from ..shared.spatial.frame import Frame
from ..shared.styles.canvas import Place
from ..shared.styles.raster_styles import probability_style, surface_style
from ..shared.styles.vector_styles import outline_style
from ..shared.support.text import figure, tr
from ..shared.support.units import RATE
from ..shared.vectors.counts import Counts
from .covariates import explain_coefficients, write_coefficients
from .report import describe_risk
from .styles import labels_of, risk_style, zones_style

# More borders than these would hide the surface.
_MOST_OUTLINED = 500


class Outputs:
    """Make these first, so that a bad path fails before the work."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._risk = RasterOutput(run, run["OUTPUT"])
        self._deviations = RasterOutput.if_set(run, run["STD_DEV"])
        self._exceedance = RasterOutput.if_set(run, run["EXCEEDANCE"])
        self._zones = VectorOutput(run, run["ZONES"])
        fields = run["COVARIATE_FIELDS"]
        asked = made_if(run, run["COEFFICIENTS"], fields, fields.is_set, run["OUTPUT"])
        self._coefficients = None if asked is None else VectorOutput(run, asked)
        self._report = Report(run, run["REPORT"])

    def explain(
        self, risk: Risk, counts: Counts, covariates: dict[str, Floats], units: kriging.Units
    ) -> None:
        """Give the variogram, the coefficients and the answer, in the log and the report."""
        run, report = self._run, self._report
        explain_coefficients(run, report, risk, covariates)
        if not covariates:
            report.heading(tr("The variogram and its fit"))
        kriging.explain_model(run, report, risk.variogram, risk.diagnostics, units, of_counts=False)
        describe_risk(run, report, risk, counts)

    def write(self, risk: Risk, counts: Counts, frame: Frame, progress: Progress) -> dict[str, str]:
        """Write and present those that were asked for."""
        title, style = tr("Risk, {rate}").format(rate=counts.subject), risk_style(risk)
        self._risk.write([Band(risk.risk, title)], frame, RATE, progress.part(0.0, 0.2))
        results = {"OUTPUT": self._risk.present(title, style)}
        surface = Cells(self._risk, style, title)
        if output := self._deviations:
            title = tr("Standard deviation of risk, {rate}").format(rate=counts.subject)
            bands = [Band(risk.deviations, title)]
            output.write(bands, frame, f"deviation_{RATE}", progress.part(0.2, 0.4))
            style = surface_style(risk.deviations, labels_of(risk))
            results["STD_DEV"] = output.present(title, style, Place.ASIDE)
        if output := self._exceedance:
            title = tr("Probability of a raised risk, {rate}")
            if risk.threshold != 1:
                title = tr("Probability of a relative risk above {threshold}, {rate}")
            title = title.format(threshold=figure(risk.threshold), rate=counts.subject)
            bands = [Band(risk.exceedance, title)]
            output.write(bands, frame, "probability", progress.part(0.4, 0.6))
            results["EXCEEDANCE"] = output.present(title, probability_style(), Place.ASIDE)
        if self._zones.wanted:
            results["ZONES"] = _write_zones(self._zones, counts, risk, progress.part(0.6, 1.0))
        if self._coefficients is not None:
            results["COEFFICIENTS"] = write_coefficients(
                self._coefficients, risk, counts.subject, progress.part(1.0, 1.0)
            )
        borders = [Shapes(counts.layer, outline_style("70,60,75,255", 0.1))]
        self._report.map(surface, over=borders if len(counts.rows) <= _MOST_OUTLINED else [])
        return results | self._report.write(surface.legend_title)


def _write_zones(output: VectorOutput, counts: Counts, risk: Risk, progress: Progress) -> str:
    measures = {
        "raw_rate": divide(counts.values, np.asarray(counts.denominators), np.nan),
        "risk": risk.zone_risks,
        "risk_sd": risk.zone_deviations,
        "p_above": risk.zone_exceedances,
        "risk_lo": risk.zone_lower,
        "risk_hi": risk.zone_upper,
    }
    columns = [(name, float, counts.per_row(values)) for name, values in measures.items()]
    names = output.write_extended(counts.layer, columns, progress)
    title = tr("Filtered rates, {rate}").format(rate=counts.subject)
    return output.present(title, zones_style(risk, names[1], columns[1][2]), Place.ASIDE)
