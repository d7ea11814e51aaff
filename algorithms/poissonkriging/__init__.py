"""isopleth:poissonkriging"""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

import numpy as np

from ...core import poisson_kriging
from ...core.kriging import POISSON_CELL_BUDGETS
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods import kriging
from ..shared.rasters.grid_choice import GridChoice
from ..shared.support.text import tr
from ..shared.vectors.counts import read_counts
from ..shared.vectors.fields import FieldReader
from .covariates import read_covariates
from .outputs import Outputs


class PoissonKriging(Algorithm):
    """The risk behind noisy rates."""

    toolbox_group = Group.RISK
    core_names = MappingProxyType({"margins": "MARGIN_FIELD"})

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
                "A rate from a small population is unstable. Each zone's rate is weighted by its "
                "population and smoothed toward its neighbours' rates, so the surface deliberately "
                "does not reproduce each zone's cases."
            ),
            tr(
                "Risk is given in cases per person. With expected cases in place of the "
                "population, it is a relative risk. To try it on the North Carolina sample, use "
                "SID74 as the cases and BIR74 as the population."
            ),
            tr(
                "Covariates add a regression on the log risk, whose coefficients allow for spatial "
                "autocorrelation. With a margin of error, the algorithm smooths survey estimates."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            declare.zones(),
            declare.field("FIELD", tr("Cases"), tr("The number of cases in each zone.")),
            declare.field(
                "DENOMINATOR",
                tr("Population"),
                tr(
                    "The population at risk in each zone, or its expected cases from indirect "
                    "standardisation."
                ),
            ),
            declare.field(
                "COVARIATE_FIELDS",
                tr("Covariates"),
                tr(
                    "Numeric fields that may explain the risk, such as the share of people who "
                    "smoke."
                ),
                optional=True,
                multiple=True,
            ),
            declare.field(
                "MARGIN_FIELD",
                tr("Margin of error"),
                tr(
                    "The 90% margin of error of the cases, as a count, if they are survey "
                    "estimates."
                ),
                optional=True,
            ),
            declare.raster(
                "WEIGHTS",
                tr("Population raster"),
                tr(
                    "A raster of where people live within each zone. Default: a smooth surface "
                    "interpolated from the zones' populations."
                ),
            ),
            declare.cell_size(),
            declare.advanced(
                declare.number(
                    "THRESHOLD",
                    tr("Threshold of relative risk"),
                    tr(
                        "The multiple of the overall rate above which a risk counts as raised. For "
                        "example, 1.5 gives the probability that the risk is over 50% higher. "
                        "Default: 1."
                    ),
                )
            ),
            *_variogram_parameters(),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.raster_output(
                "OUTPUT",
                tr("Risk"),
                tr(
                    "The smoothed risk in cases per person, or the relative risk if expected cases "
                    "were given."
                ),
            ),
            kriging.deviation_output(
                tr(
                    "The standard deviation of the estimated risk in each cell, in the same units "
                    "as the risk."
                )
            ),
            declare.raster_output(
                "EXCEEDANCE",
                tr("Probability of a raised risk"),
                tr("The probability that the relative risk in each cell is above the threshold."),
                optional=True,
            ),
            declare.sink(
                "ZONES",
                tr("Zones with filtered rates"),
                tr(
                    "The zones with their raw rate, and their smoothed risk with its standard "
                    "deviation, its 95% interval and the probability that it is raised."
                ),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
            declare.sink(
                "COEFFICIENTS",
                tr("Coefficients"),
                tr(
                    "A table of the change in log risk per unit of each covariate, with its 95% "
                    "interval."
                ),
                declare.TABLE,
                optional=True,
            ),
            declare.report(
                tr(
                    "A page with the main findings, a map, the zones with the highest risk and the "
                    "method."
                )
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        outputs, reader = Outputs(run), run.inputs(FieldReader)
        threshold = run["THRESHOLD"].positive_number_if_set() or 1.0
        counts = read_counts(
            reader, run["INPUT"], run["FIELD"], run.progress(0, 4), run["DENOMINATOR"]
        )
        counts, covariates = read_covariates(reader, counts, run["COVARIATE_FIELDS"], run["FIELD"])
        margins = None
        if run["MARGIN_FIELD"].is_set:
            margins = reader.margins(counts.layer, run["MARGIN_FIELD"].text())[counts.rows]
        frame, weights = run.inputs(GridChoice).frame_with_weights(
            counts, run["WEIGHTS"], POISSON_CELL_BUDGETS, run.progress(4, 10)
        )
        zones, units = counts.zones(frame), kriging.Units(frame.metres_per_unit, 1.0)
        risk = poisson_kriging(
            zones,
            frame.grid,
            np.asarray(counts.denominators),
            **run.inputs(kriging.VariogramInputs).options(units),
            weights=weights,
            smooth_population=not run["WEIGHTS"].is_set,
            progress=run.progress(10, 90),
            covariates=covariates,
            margins=margins,
            threshold=threshold,
        )
        run.notices.extend(risk.notices, counts.describe)
        outputs.explain(risk, counts, covariates, units)
        return outputs.write(risk, counts, frame, run.progress(90, 100))


def _variogram_parameters() -> list[Any]:
    model_help = tr(
        "The shape of the risk's variogram. The automatic choice is exponential. Estimates are "
        "averaged over the likely values of any range or sill that you leave unset."
    )
    sill_help = tr(
        "The variance of the true risk, in the risk's units squared, or alpha for de Wijs. A "
        "smaller sill smooths more. Default: estimated from the zones."
    )
    return kriging.model_parameters(model_help, sill_help)
