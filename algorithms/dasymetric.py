"""isopleth:dasymetric"""

from __future__ import annotations

from typing import Any

from ..core import Dasymetric, dasymetric
from ..core.gridding import USUAL_CELLS
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm
from .shared.framework.run import Run
from .shared.methods.covariate_parameters import COVARIATE_PARAMETERS, covariate_parameters
from .shared.methods.learned_weights import LearnedOutputs, log_what_was_learned
from .shared.reading.counts import Counts, read_counts
from .shared.reading.covariate_choice import CovariateChoice
from .shared.reading.covariates import read_covariates
from .shared.reading.fields import FieldReader
from .shared.reading.grid_choice import CELLS_FOR_WEIGHTS, GridChoice
from .shared.reading.weights import read_weights
from .shared.support.text import tr
from .shared.writing.surfaces import SurfaceOutput, report_surface


class BestEstimate(Algorithm):
    """The surface that we recommend."""

    def name(self) -> str:
        return "dasymetric"

    def displayName(self) -> str:
        return tr("Dasymetric surface")

    def toolbox_group(self) -> tuple[str, str]:
        # The toolbox sorts its groups by title, so this one comes first.
        return "best", tr("Best estimate")

    def tags(self) -> list[str]:
        return tr(
            "density,population,census,dasymetric,land cover,buildings,disaggregate,raster"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Estimates where people live, and adds back up to every zone's count.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Choose a polygon layer and a field of counts. The surface is smooth in its "
                "logarithm, so it leans toward dense neighbours and leaves no zone empty."
            ),
            tr(
                "Add land cover, buildings, roads or any other layers for a far better result. How "
                "density depends on them is learned from the zones' own counts, and a layer that "
                "tells nothing is left out."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_zones(),
            *covariate_parameters(up_front=4),
            declare.advanced(declare.weights()),
            declare.cell_size(),
            declare.advanced(declare.units()),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.surface_output(),
            declare.raster_output(
                "LEARNED",
                tr("Learned weights"),
                tr("A raster with a mean of 1, to give as weights to other algorithms."),
                optional=True,
            ),
            declare.sink(
                "TABLE",
                tr("What was learned"),
                tr("Each class's relative density with its 90% interval, and each layer's gain."),
                declare.TABLE,
                optional=True,
            ),
            declare.report(tr("A page with what was learned from each layer.")),
        ]

    def declare_outputs(self) -> list[Any]:
        return declare.surface_totals()

    def compute(self, run: Run) -> dict[str, Any]:
        output = SurfaceOutput(run, run["OUTPUT"], run["UNITS"])
        others = LearnedOutputs(run, run["LEARNED"], run["TABLE"], run["REPORT"])
        choice = CovariateChoice(*(run[name] for name in COVARIATE_PARAMETERS))
        reader = FieldReader(run, run["NULL_AS_ZERO"], run["MISSING_VALUES"])
        grid = GridChoice(run, run["CELL_SIZE"], run["CRS"], run["ALIGN_TO"])
        counts = read_counts(reader, run["INPUT"], run["FIELD"], run.progress(0, 6))
        guide = choice.finest(run["WEIGHTS"])
        frame = grid.frame_for_weights(
            counts.layer, guide, run.progress(6, 9), USUAL_CELLS, CELLS_FOR_WEIGHTS
        )
        weights = read_weights(run, run["WEIGHTS"], frame, frame.zones, run.progress(9, 12))
        covariates = read_covariates(run, choice, frame, frame.zones, run.progress(12, 35))
        result = dasymetric(
            counts.zones(frame),
            frame.grid,
            covariates.layers,
            weights=covariates.for_a_map(weights, frame),
            no_data=counts.no_data(frame),
            progress=run.progress(35, 88),
        )
        report_surface(run, result.surface, counts)
        _warn_of_zones_with_no_room(run, result, counts)
        log_what_was_learned(run, result, covariates)
        surface = result.surface
        return {
            **output.write(surface, frame, counts.subject, counts.total, run.progress(88, 94)),
            **others.write(result, covariates, frame, counts.subject, run.progress(94, 100)),
        }


def _warn_of_zones_with_no_room(run: Run, result: Dasymetric, counts: Counts) -> None:
    bare = result.surface.unweighted_zones
    bare = bare[counts.values[bare] != 0]
    if len(bare):
        message = tr(
            "Some zones have a count, but are excluded or have a weight of 0 throughout. So that "
            "nobody is lost, they get even weights: {features}."
        )
        run.warn(message.format(features=counts.describe(bare)))
