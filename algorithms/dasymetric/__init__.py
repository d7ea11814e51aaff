"""isopleth:dasymetric"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ...core import Grid, dasymetric
from ..shared.covariates.ancillary_inputs import AncillaryInputs
from ..shared.files.raster_output import RasterOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods.surfaces import SurfaceOutput
from ..shared.rasters.grid_choice import GridChoice
from ..shared.rasters.layer_raster import LayerRaster
from ..shared.spatial.frame import GridInCrs
from ..shared.support.text import tr
from ..shared.vectors.counts import read_counts
from ..shared.vectors.fields import FieldReader
from .learned_outputs import LearnedOutputs
from .report import SurfaceReport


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
            *AncillaryInputs.parameters(up_front=4),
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
            declare.report(
                tr("A page with the map, the densest zones, the method and what each layer added.")
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        return declare.surface_totals()

    def compute(self, run: Run) -> dict[str, Any]:
        output = SurfaceOutput(run, run["OUTPUT"], run["UNITS"])
        others = LearnedOutputs(run, run["LEARNED"], run["TABLE"])
        report = SurfaceReport(run, run["REPORT"])
        grid, ancillary = run.inputs(GridChoice), run.inputs(AncillaryInputs)
        counts = read_counts(
            run.inputs(FieldReader), run["INPUT"], run["FIELD"], run.progress(0, 3)
        )
        projected = grid.project(counts.layer, run.progress(3, 4))
        rasters = [output.raster, *filter(None, [others.raster])]
        surface = dasymetric(
            counts.zones(projected),
            replace(
                grid.options(projected),
                most_cells=min(each.most_cells for each in rasters),
                check_room=partial(_check_room, rasters),
            ),
            ancillary=ancillary.layers(projected),
            weights=LayerRaster.if_set(run, run["WEIGHTS"], projected),
            no_data=counts.no_data(projected),
            by_tiles=True,
            warn=run.notices,
            progress=run.progress(4, 100),
        )
        run.notices.extend(surface.notices, counts.describe)
        frame, share = GridInCrs(projected.crs, surface.ground), 0.99 / len(rasters)
        writing, rest = surface.remaining.part(0.0, share), surface.remaining.part(share, 1.0)
        watch = report.watch
        return {
            **output.write_tiles(surface, frame, counts.subject, counts.total, watch, writing),
            **others.write(surface, frame, counts.subject, rest),
            **report.write(surface, output, counts, projected),
        }


def _check_room(rasters: list[RasterOutput], grid: Grid, filled_cells: float) -> None:
    for raster in rasters:
        raster.check_size(grid, filled_cells * len(rasters))
