"""isopleth:poissonkriging"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import Risk, poisson_kriging
from ..core.gridding import USUAL_CELLS
from ..core.support import Floats, divide
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, surfaces_group
from .shared.framework.run import Run
from .shared.methods import kriging
from .shared.reading.counts import Counts, read_counts
from .shared.reading.fields import FieldReader
from .shared.reading.grid_choice import GridChoice
from .shared.reading.weights import read_weights
from .shared.support.text import tr
from .shared.support.units import RATE
from .shared.writing.canvas import Place
from .shared.writing.labels import Labels
from .shared.writing.raster_output import Band, RasterOutput
from .shared.writing.report import Report
from .shared.writing.styles import probability_style, surface_style
from .shared.writing.surfaces import warn_if_unconverged, warn_of_even_weights, warn_of_overlaps
from .shared.writing.vector_output import VectorOutput
from .shared.writing.vector_styles import graduated_style

# With no evidence of variation, a risk within this share of the overall rate is called flat.
_FLAT = 0.02
# Otherwise its colours span at least these multiples of that rate.
_LEAST_RANGE_DRAWN = 0.5, 1.5


class PoissonKriging(Algorithm):
    """The risk behind noisy rates."""

    def name(self) -> str:
        return "poissonkriging"

    def displayName(self) -> str:
        return tr("Poisson kriging of rates")

    def toolbox_group(self) -> tuple[str, str]:
        return surfaces_group()

    def tags(self) -> list[str]:
        return tr("disease,risk,mortality,incidence,epidemiology,small numbers,kriging").split(",")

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
            declare.raster(
                "WEIGHTS",
                tr("Population raster"),
                tr("Where people live within each zone. If not set, the pycnophylactic surface."),
            ),
            declare.cell_size(),
            *kriging.model_parameters(),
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
            kriging.report_output(),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = RasterOutput(run, run["OUTPUT"])
        deviations = RasterOutput.if_set(run, run["STD_DEV"])
        exceedance = RasterOutput.if_set(run, run["EXCEEDANCE"])
        table = VectorOutput(run, run["ZONES"])
        report = Report(run, run["REPORT"])
        reader = FieldReader(run, run["NULL_AS_ZERO"], run["MISSING_VALUES"])
        grid = GridChoice(run, run["CELL_SIZE"], run["CRS"], run["ALIGN_TO"])
        counts = read_counts(
            reader, run["INPUT"], run["FIELD"], run.progress(0, 4), run["DENOMINATOR"]
        )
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
        )
        warn_of_overlaps(run, counts.layer, counts.rows[risk.population.overlapping_zones])
        warn_of_even_weights(
            run, run["WEIGHTS"], counts.layer, counts.rows[risk.population.unweighted_zones]
        )
        warn_if_unconverged(run, risk.population)
        _explain_variation(run, report, risk)
        kriging.explain_model(run, report, risk.variogram, risk.diagnostics, units, of_counts=False)

        title = tr("Risk, {rate}").format(rate=counts.subject)
        output.write([Band(risk.risk, title)], frame, RATE, run.progress(90, 93))
        labels = _labels(risk)
        style = surface_style(_drawn_range(risk, risk.risk), labels)
        results = {"OUTPUT": output.present(title, style, heading=counts.subject)}
        results.update(report.write(title))
        if deviations is not None:
            spread = tr("Standard deviation of risk, {rate}").format(rate=counts.subject)
            deviations.write(
                [Band(risk.deviations, spread)], frame, f"deviation_{RATE}", run.progress(93, 96)
            )
            style = surface_style(risk.deviations, labels)
            results["STD_DEV"] = deviations.present(spread, style, Place.ASIDE)
        if exceedance is not None:
            title = tr("Probability of a raised risk, {rate}").format(rate=counts.subject)
            exceedance.write([Band(risk.exceedance, title)], frame, "probability", run.progress())
            results["EXCEEDANCE"] = exceedance.present(title, probability_style(), Place.ASIDE)
        if table.wanted:
            results["ZONES"] = _write_zones(run, table, counts, population, risk)
        return results


def _labels(risk: Risk) -> Labels:
    return Labels.of_rates(np.array([risk.overall_rate]))


def _explain_variation(run: Run, report: Report, risk: Risk) -> None:
    rate = _labels(risk).at(float(f"{risk.overall_rate:.4g}"))
    overall = tr("The overall rate is {rate}.").format(rate=rate)
    run.inform(overall)
    report.paragraph(overall)
    if risk.varies:
        return
    if _is_flat(risk):
        message = tr("The rates vary no more than chance would make them, so the risk is flat.")
    else:
        message = tr(
            "The rates vary no more than chance would make them, so the true risk may well be "
            "flat. Read the map with the probability of a raised risk."
        )
    run.warn(message)
    report.paragraph(message, strong=True)


def _is_flat(risk: Risk) -> bool:
    return not risk.varies and np.nanmax(np.abs(risk.risk / risk.overall_rate - 1)) < _FLAT


def _drawn_range(risk: Risk, values: Floats) -> Floats:
    """Values for the colours to span, so that what may be chance is not drawn as a pattern."""
    if risk.varies:
        return values
    if _is_flat(risk):
        return np.array([risk.overall_rate])
    return np.append(values, risk.overall_rate * np.array(_LEAST_RANGE_DRAWN))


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
    spanning = _drawn_range(risk, risk.zone_risks)
    style = graduated_style(names[1], columns[1][2], _labels(risk), spanning)
    return output.present(title, style, Place.ASIDE)
