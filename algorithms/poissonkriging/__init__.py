"""isopleth:poissonkriging"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Risk, poisson_kriging
from ...core.gridding import (
    USUAL_CELLS,
    warn_if_unconverged,
    warn_of_even_weights,
    warn_of_overlaps,
)
from ...core.support import Floats, divide
from ..shared.files.raster_output import Band, RasterOutput
from ..shared.files.vector_output import VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run, made_if
from ..shared.methods import kriging
from ..shared.rasters.grid_choice import GridChoice
from ..shared.rasters.weights import read_weights
from ..shared.reports.report import Report
from ..shared.styles.canvas import Place
from ..shared.styles.raster_styles import probability_style, surface_style
from ..shared.support.text import quoted, tr
from ..shared.support.units import RATE
from ..shared.vectors.counts import Counts, read_counts
from ..shared.vectors.fields import FieldReader
from .coefficients import explain_coefficients, write_coefficients
from .inputs import read_covariates, read_margins
from .styles import is_flat, labels_of, risk_style, zones_style


class PoissonKriging(Algorithm):
    """The risk behind noisy rates."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "poissonkriging"

    def displayName(self) -> str:
        return tr("Poisson kriging of rates")

    def tags(self) -> list[str]:
        return tr(
            "disease,risk,mortality,incidence,epidemiology,small numbers,kriging,disease mapping,"
            "relative risk,regression,survey,small area estimation"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Estimates risk from cases and population, filtering the noise of small numbers.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "A rate from few people is mostly chance. Each zone is trusted in proportion to "
                "its population, and borrows from its neighbours for the rest. So the surface "
                "does not reproduce each zone's cases, on purpose."
            ),
            tr(
                "Risk is per person. With expected cases in place of the population, it is a "
                "relative risk. Try the sample layer, with SID74 over BIR74."
            ),
            tr(
                "Covariates enter the log risk, and get slopes that allow for the spatial pattern. "
                "With a margin of error, it smooths a survey's estimates."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            declare.zones(),
            declare.field("FIELD", tr("Cases"), tr("The number of cases in each zone.")),
            declare.field(
                "DENOMINATOR",
                tr("Population"),
                tr("The people at risk in each zone, or the cases to be expected at their ages."),
            ),
            declare.field(
                "COVARIATE_FIELDS",
                tr("Covariates"),
                tr("Numbers that may explain the risk, such as the share who smoke."),
                optional=True,
                multiple=True,
            ),
            declare.field(
                "MARGIN_FIELD",
                tr("Margin of error"),
                tr("If the cases are a survey's estimates: their 90% margin, as a count."),
                optional=True,
            ),
            declare.raster(
                "WEIGHTS",
                tr("Population raster"),
                tr("Where people live within each zone. If not set, the pycnophylactic surface."),
            ),
            declare.cell_size(),
            *map(declare.advanced, kriging.model_parameters()),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.raster_output("OUTPUT", tr("Risk"), tr("Cases per person, never negative.")),
            kriging.deviation_output(
                tr("How far the risk in each cell may be from the truth, in cases per person.")
            ),
            declare.raster_output(
                "EXCEEDANCE",
                tr("Probability of a raised risk"),
                tr("The probability that the risk in each cell is above the overall rate."),
                optional=True,
            ),
            declare.sink(
                "ZONES",
                tr("Zones with filtered rates"),
                tr(
                    "The zones with their raw rate, their risk, its standard deviation, and the "
                    "probability that it is above the overall rate."
                ),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
            declare.sink(
                "COEFFICIENTS",
                tr("Coefficients"),
                tr("What one unit of each covariate adds to the log risk, with its 95% interval."),
                declare.TABLE,
                optional=True,
            ),
            kriging.report_output(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = RasterOutput(run, run["OUTPUT"])
        deviations = RasterOutput.if_set(run, run["STD_DEV"])
        exceedance = RasterOutput.if_set(run, run["EXCEEDANCE"])
        table = VectorOutput(run, run["ZONES"])
        fields = run["COVARIATE_FIELDS"]
        asked = made_if(run, run["COEFFICIENTS"], fields, fields.is_set, run["OUTPUT"])
        slopes = None if asked is None else VectorOutput(run, asked)
        report = Report(run, run["REPORT"])
        reader = run.inputs(FieldReader)
        grid = run.inputs(GridChoice)
        counts = read_counts(
            reader, run["INPUT"], run["FIELD"], run.progress(0, 4), run["DENOMINATOR"]
        )
        counts, covariates = read_covariates(reader, counts, fields, run["FIELD"])
        margins = read_margins(reader, counts, run["MARGIN_FIELD"])
        frame = grid.frame_for_weights(
            counts.layer, [run["WEIGHTS"]], run.progress(4, 6), USUAL_CELLS, USUAL_CELLS
        )
        zones, units = counts.zones(frame), kriging.Units(frame.metres_per_unit, 1.0)
        population = np.asarray(counts.denominators)
        risk = poisson_kriging(
            zones,
            frame.grid,
            population,
            **kriging.model_options(
                run, units, run["MODEL"], run["RANGE"], run["SILL"], run["NUGGET"]
            ),
            weights=read_weights(run, run["WEIGHTS"], frame, zones, run.progress(6, 10)),
            smooth_population=not run["WEIGHTS"].is_set,
            progress=run.progress(10, 90),
            covariates=covariates,
            margins=margins,
        )
        _warn_of_unknown_margins(run, counts, risk)
        warn_of_overlaps(
            run.notices, counts.rows[risk.population.overlapping_zones], counts.layer.describe
        )
        warn_of_even_weights(
            run.notices, counts.rows[risk.population.unweighted_zones], counts.layer.describe
        )
        warn_if_unconverged(run.notices, risk.population)
        _explain_variation(run, report, risk)
        _warn_of_unexplained(run, report, counts, risk)
        if margins is not None:
            message = tr("Each zone's error is its 90% margin in {field}, in place of Poisson's.")
            report.paragraph(message.format(field=quoted(run["MARGIN_FIELD"].text())))
        explain_coefficients(run, report, risk, covariates)
        kriging.explain_model(run, report, risk.variogram, risk.diagnostics, units, of_counts=False)

        title = tr("Risk, {rate}").format(rate=counts.subject)
        output.write([Band(risk.risk, title)], frame, RATE, run.progress(90, 93))
        results = {"OUTPUT": output.present(title, risk_style(risk))}
        results.update(report.write(title))
        if deviations is not None:
            spread = tr("Standard deviation of risk, {rate}").format(rate=counts.subject)
            deviations.write(
                [Band(risk.deviations, spread)], frame, f"deviation_{RATE}", run.progress(93, 96)
            )
            style = surface_style(risk.deviations, labels_of(risk))
            results["STD_DEV"] = deviations.present(spread, style, Place.ASIDE)
        if exceedance is not None:
            title = tr("Probability of a raised risk, {rate}").format(rate=counts.subject)
            exceedance.write([Band(risk.exceedance, title)], frame, "probability", run.progress())
            results["EXCEEDANCE"] = exceedance.present(title, probability_style(), Place.ASIDE)
        if table.wanted:
            results["ZONES"] = _write_zones(run, table, counts, population, risk)
        if slopes is not None:
            results["COEFFICIENTS"] = write_coefficients(
                slopes, risk, counts.subject, run.progress()
            )
        return results


def _warn_of_unknown_margins(run: Run, counts: Counts, risk: Risk) -> None:
    if len(risk.unknown_margins):
        message = tr(
            "Some zones have no margin, or one of 0 on an estimate of none or all. They are given "
            "the usual margin of zones like them: {features}."
        )
        run.warn(message.format(features=counts.describe(risk.unknown_margins)))


def _warn_of_unexplained(run: Run, report: Report, counts: Counts, risk: Risk) -> None:
    if len(risk.unexplained_zones):
        message = tr(
            "Some zones have far more or fewer cases than their risk on this map allows: "
            "{features}. Each seems to differ on its own, which is smoothed away here. Check its "
            "data, and read its raw rate."
        ).format(features=counts.describe(risk.unexplained_zones))
        run.warn(message)
        report.paragraph(message, strong=True)


def _explain_variation(run: Run, report: Report, risk: Risk) -> None:
    rate = labels_of(risk).at(float(f"{risk.overall_rate:.4g}"))
    overall = tr("The overall rate is {rate}.").format(rate=rate)
    run.inform(overall)
    report.paragraph(overall)
    if risk.varies:
        return
    if is_flat(risk):
        message = tr("The rates vary no more than chance would make them, so the risk is flat.")
    else:
        message = tr(
            "The rates vary no more than chance would make them, so the true risk may well be "
            "flat. Read the map with the probability of a raised risk."
        )
    run.warn(message)
    report.paragraph(message, strong=True)


def _write_zones(
    run: Run, output: VectorOutput, counts: Counts, population: Floats, risk: Risk
) -> str:
    measures = {
        "raw_rate": divide(counts.values, population, np.nan),
        "risk": risk.zone_risks,
        "risk_sd": risk.zone_deviations,
        "p_above": risk.zone_exceedances,
    }
    columns = [(name, float, counts.per_row(values)) for name, values in measures.items()]
    names = output.write_extended(counts.layer, columns, run.progress(96, 100))
    title = tr("Filtered rates, {rate}").format(rate=counts.subject)
    style = zones_style(risk, names[1], columns[1][2])
    return output.present(title, style, Place.ASIDE)
