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


class DasymetricSurface(Algorithm):
    """The dasymetric estimate as a raster, which is the surface that we recommend."""

    toolbox_group = Group.PEOPLE

    def name(self) -> str:
        return "dasymetric"

    def displayName(self) -> str:
        return tr("Dasymetric surface")

    def tags(self) -> list[str]:
        return tr(
            "density,population,census,dasymetric,land cover,buildings,disaggregate,raster,"
            "ancillary data,downscale,population grid"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Estimates where people live within each zone, preserving every zone's total.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Disaggregates a count from polygons to a raster by dasymetric mapping. With no "
                "ancillary layer, the density within each zone rises towards its denser "
                "neighbours."
            ),
            tr(
                "Ancillary layers, especially land cover or buildings, usually make the estimate "
                "much more accurate. Their weights are learned from the zones' own counts, and a "
                "layer that does not help to predict those counts is left out."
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
                    "The width of a cell in metres, whatever the layer's units. Default: a round "
                    "size that resolves the ancillary layers and the small zones, within a run of "
                    "about a minute."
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
                tr(
                    "A raster of the weights learned from the ancillary layers, with a mean of 1. "
                    "Other algorithms can take it as fixed weights."
                ),
                optional=True,
            ),
            declare.sink(
                "TABLE",
                tr("Relative densities by class"),
                tr(
                    "A table of each class's relative density with its 90% interval, and of how "
                    "much each ancillary layer reduced the error in cross-validation."
                ),
                declare.TABLE,
                optional=True,
            ),
            declare.report(
                tr(
                    "An HTML page with a map, the densest zones, a description of the method and "
                    "the effect of each ancillary layer."
                )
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
