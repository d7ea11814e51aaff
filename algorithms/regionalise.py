"""isopleth:regionalise"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ..core.gridding import rasterise_levels
from ..core.shape import NO_CLASS, Variation, classify
from ..core.support import Integers
from .shared import parameters as declare
from .shared.base import Algorithm, regions_group
from .shared.methods import shape_classes as shapes
from .shared.methods.regularising import Regularised, regularisation_parameters, regularise_layer
from .shared.run import Run
from .shared.spatial.geometry import polygons_in, prepared, union_of
from .shared.text import tr
from .shared.writing.raster_output import RasterOutput, layout_of
from .shared.writing.vector_output import VectorOutput


class Regionalise(Algorithm):
    """Regularisation and shape neighbourhoods in one step."""

    def name(self) -> str:
        return "regionalise"

    def displayName(self) -> str:
        return tr("High and low regions from zones")

    def toolbox_group(self) -> tuple[str, str]:
        return regions_group()

    def tags(self) -> list[str]:
        return tr("regionalise,hot spots,cold spots,clusters,choropleth,Massey").split(",")

    def shortDescription(self) -> str:
        return tr("Turns a choropleth into high and low regions, with no class breaks to choose.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The levels are smoothed, and the surface is split by its shape: domes are very "
                "high, bowls very low, and saddles high or low. A longer smoothing distance gives "
                "fewer, larger regions."
            ),
            tr("High means above its surroundings, not above the map. It is no significance test."),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *regularisation_parameters(),
            *shapes.shape_parameters(),
            shapes.regions_output(optional=False),
            shapes.classes_output(optional=True),
            declare.raster_output(
                "SURFACE", tr("Surface"), tr("The smoothed level."), optional=True
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, "REGIONS")
        raster, surface = (
            RasterOutput.if_set(run, "OUTPUT", True),
            RasterOutput.if_set(run, "SURFACE"),
        )
        smoothed = regularise_layer(run, run.progress(0, 45))
        frame, subject = smoothed.frame, smoothed.levels.subject
        classes, results = _classes(run, smoothed), {}
        if surface is not None:
            results["SURFACE"] = smoothed.write(surface, run.progress(55, 58))
        if raster is not None:
            masked = np.where(smoothed.inside, classes, NO_CLASS)
            results["OUTPUT"] = shapes.write_classes(
                raster, masked, frame, subject, run.progress(58, 60)
            )
        regions = shapes.find_regions(run, classes)
        regions.measure(0, smoothed.bordered[1:-1, 1:-1], frame.cell_areas, smoothed.inside)
        clip, progress = _clipper(run, smoothed), run.progress(65, 100)
        return {
            **results,
            "REGIONS": shapes.write_regions(
                output, regions, layout_of(frame), subject, progress, clip
            ),
        }


def _classes(run: Run, smoothed: Regularised) -> Integers:
    """Of every cell that a zone overlaps. Classing comes before masking, so the edge loses none."""
    grid, variation = smoothed.frame.grid, Variation()
    variation.add(smoothed.masked)
    scales = variation.scales(
        grid.cell_size, grid.cell_size, grid.shape, shapes.chosen_z_factor(run)
    )
    classes = classify(smoothed.bordered, shapes.chosen_stencils(run), scales, False).classes
    touched = smoothed.inside | (
        rasterise_levels(smoothed.zones, np.ones(len(smoothed.zones)), grid) > 1e-9
    )
    classes = np.where(touched, classes[1:-1, 1:-1], NO_CLASS).astype(np.uint8)
    return shapes.sieved(
        run, classes, float(np.mean(smoothed.frame.cell_areas)), run.progress(50, 55)
    )


def _clipper(run: Run, smoothed: Regularised) -> shapes.Clip:
    progress = run.progress()
    study_area = union_of(smoothed.levels.shapes(smoothed.frame), progress)
    engine = prepared(study_area)

    def clip(region: QgsGeometry) -> tuple[QgsGeometry, float]:
        progress()
        if engine.contains(region.constGet()):
            return region, 1.0
        inside = polygons_in(region.intersection(study_area))
        return inside, inside.area() / region.area()

    return clip
