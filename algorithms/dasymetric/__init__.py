"""isopleth:dasymetric"""

from __future__ import annotations

from typing import Any

from ...core.dasymetry import Estimate, TiledSurface, first_grid
from ...core.gridding import default_cell_size
from ..shared.covariates.covariate_choice import CovariateChoice
from ..shared.covariates.covariate_weights import CovariateWeights
from ..shared.covariates.covariates import read_covariates
from ..shared.covariates.stored_layers import StoredLayers
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods.covariate_parameters import COVARIATE_PARAMETERS, covariate_parameters
from ..shared.methods.learned_weights import log_what_was_learned
from ..shared.methods.surfaces import SurfaceOutput
from ..shared.rasters.grid_choice import GridChoice, pixels_of
from ..shared.rasters.weights import Weights
from ..shared.support.text import tr
from ..shared.vectors.counts import Counts, read_counts
from ..shared.vectors.fields import FieldReader
from .learned_outputs import LearnedOutputs
from .stages import Stages, share_for_reading


class BestEstimate(Algorithm):
    """The surface that we recommend."""

    toolbox_group = Group.PEOPLE

    def name(self) -> str:
        return "dasymetric"

    def displayName(self) -> str:
        return tr("Dasymetric surface")

    def tags(self) -> list[str]:
        return tr(
            "density,population,census,dasymetric,land cover,buildings,disaggregate,raster,"
            "best estimate,downscale,population grid"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Estimates where people live, and adds back up to every zone's count.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Choose a polygon layer and a field of counts. Within each zone, more people are "
                "put on the side that faces dense neighbours."
            ),
            tr(
                "Land cover or buildings usually give a far better result, and other layers may "
                "help. How density depends on them is learned from the zones' own counts, and a "
                "layer that tells nothing is left out."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_zones(),
            *covariate_parameters(up_front=4),
            declare.advanced(declare.weights()),
            declare.distance(
                "CELL_SIZE",
                tr("Cell size"),
                tr(
                    "In metres, whatever the layer's units. If not set, a round size that follows "
                    "the other layers and the small zones, as far as a minute or so allows."
                ),
            ),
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
        reader = run.inputs(FieldReader)
        grid = run.inputs(GridChoice)
        counts = read_counts(reader, run["INPUT"], run["FIELD"], run.progress(0, 3))
        projected = grid.project(counts.layer, run.progress(3, 4))
        zones, vectors = counts.zones(projected), StoredLayers(run, choice, projected)
        pixels = pixels_of(run, [run["WEIGHTS"], *choice.rasters()], projected)

        # A size that is given is checked before any long work. A default one follows the layers.
        features, rest = sum(vectors.feature_counts), run.progress(4, 100)
        if grid.is_free:
            share = share_for_reading(features)
            vectors.read(rest.part(0.0, share))
            rest = rest.part(share, 1.0)
        written = [output.raster, *filter(None, [others.raster])]
        limit = min(each.most_cells for each in written)
        fine = grid.grid_for_tiles(projected, zones, pixels, vectors.details(), limit)
        area = min(zones.areas().sum(), fine.size * fine.cell_size**2)
        cells = area / fine.cell_size**2
        for raster in written:
            raster.check_size(fine, cells * len(written))
        samples = sum(area / min(each.side, fine.cell_size) ** 2 for each in pixels)
        stages = Stages.of(
            rest, features, grid.is_free, samples, cells, fine.size, len(written) > 1
        )

        vectors.read(stages.reading)
        # A default cell may be finer for the layers' sake than the zones have any use for.
        enough = default_cell_size(projected.zones, projected.metres_per_unit) * grid.is_free
        frame, weights = grid.frame_on(projected, first_grid(zones, fine, enough)), None
        if run["WEIGHTS"].is_set:
            weights = Weights(run, run["WEIGHTS"], frame, frame.zones, stages.laying.part(0.0, 0.5))
        covariates = read_covariates(run, choice, frame, frame.zones, stages.laying, vectors)
        layers = covariates.layers, CovariateWeights(covariates, weights, frame).for_a_map
        land = zones, counts.no_data(frame), frame.grid
        estimate = Estimate(*land, *layers, fine.cell_size, stages.learning)
        surface = TiledSurface(estimate, fine, stages.summing)
        run.notices.extend(surface.notices, counts.describe)
        _warn_of_zones_with_no_room(run, surface, counts)
        log_what_was_learned(run, estimate, covariates)
        watch, subject = others.summary.add if others.summary else None, counts.subject
        return {
            **output.write_tiles(surface, frame, subject, counts.total, watch, stages.writing),
            **others.write(estimate, surface, covariates, frame, subject, stages.others),
        }


def _warn_of_zones_with_no_room(run: Run, surface: TiledSurface, counts: Counts) -> None:
    bare = surface.unweighted_zones
    bare = bare[counts.values[bare] != 0]
    if len(bare):
        message = tr(
            "Some zones have a count, but are excluded or have a weight of 0 throughout. So that "
            "nobody is lost, they get even weights: {features}."
        )
        run.warn(message.format(features=counts.describe(bare)))
