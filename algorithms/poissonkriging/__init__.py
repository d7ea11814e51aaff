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
            declare.advanced(
                declare.number(
                    "THRESHOLD",
                    tr("Threshold of relative risk"),
                    tr(
                        "The probability of a raised risk is that of exceeding this many times the "
                        "overall rate. For example, 1.5 asks about a risk that is 50% higher. If "
                        "not set, 1."
                    ),
                )
            ),
            *map(declare.advanced, kriging.model_parameters(tr("Model"))),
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
                tr("The probability that the relative risk in each cell is above the threshold."),
                optional=True,
            ),
            declare.sink(
                "ZONES",
                tr("Zones with filtered rates"),
                tr(
                    "The zones with their raw rate, their risk, its standard deviation, the "
                    "probability that it is raised, and its 95% interval."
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
            declare.report(
                tr("A page with the answer, the map, the highest zones and the method.")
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
