"""isopleth:regionalise"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ..core import Outside
from ..core.gridding import rasterise_levels
from ..core.shape import NO_CLASS, ChanceMaps, Variation, are_cases, classify
from ..core.support import Floats, Integers, Progress
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, regions_group
from .shared.framework.run import Run
from .shared.methods import shape_classes as shapes
from .shared.methods.regularisation import Regularised, regularisation_parameters, regularise_layer
from .shared.reading.counts import read_levels
from .shared.reading.fields import FieldReader
from .shared.reading.grid_choice import GridChoice
from .shared.spatial.geometry import polygons_in, prepared, union_of
from .shared.support.text import tr
from .shared.writing.canvas import Place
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
            tr(
                "High means above its surroundings, so even pure noise has high regions. With "
                "simulations, each region gets a p-value, and those that could be chance are faded."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *regularisation_parameters(Outside.MEAN),
            _simulations_parameter(),
            declare.advanced(declare.seed()),
            *shapes.shape_parameters(),
            shapes.regions_output(optional=False),
            shapes.classes_output(optional=True),
            declare.raster_output(
                "SURFACE", tr("Surface"), tr("The smoothed level."), optional=True
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["REGIONS"])
        raster = RasterOutput.if_set(run, run["OUTPUT"], of_classes=True)
        surface = RasterOutput.if_set(run, run["SURFACE"])
        reader = FieldReader(run, run["NULL_AS_ZERO"], run["MISSING_VALUES"])
        pooled = run["POOLED"].flag()
        levels = read_levels(
            reader, run["INPUT"], run["FIELD"], run["DENOMINATOR"], run.progress(0, 9), pooled
        )
        grid = GridChoice(run, run["CELL_SIZE"], run["CRS"], run["ALIGN_TO"])
        smoothed = regularise_layer(
            levels,
            grid,
            run["SMOOTHING"],
            run["OUTSIDE"],
            run["EXACT"],
            pooled,
            run.progress(9, 25),
        )
        frame, subject = smoothed.frame, levels.subject
        chance = _chance_maps(run, smoothed, run.progress(25, 50))
        stencils = shapes.chosen_stencils(run["POLYNOMIAL"], run["CONFIGURATION"])
        classes = _classes(smoothed, stencils, run["Z_FACTOR"].positive_number_if_set())
        cell_area = float(np.mean(frame.cell_areas))
        classes = shapes.sieved(classes, run["MIN_AREA"], cell_area, run.progress(50, 55))
        results = {}
        if surface is not None:
            results["SURFACE"] = smoothed.write(surface, run.progress(55, 58), Place.ASIDE)
        if raster is not None:
            masked = np.where(smoothed.inside, classes, NO_CLASS)
            results["OUTPUT"] = shapes.write_classes(
                raster, masked, frame, subject, run.progress(58, 60), Place.ASIDE
            )
        regions = shapes.find_regions(classes, run["MIN_AREA"])
        regions.measure(0, smoothed.bordered[1:-1, 1:-1], frame.cell_areas, smoothed.inside)
        clip = _clipper(run, smoothed)
        p_values = None if chance is None else chance.p_values(regions)
        if p_values is not None and p_values.min() >= shapes.SIGNIFICANT:
            run.warn(tr("No region has a p-value under 0.05: all of them could be chance."))
        results["REGIONS"] = shapes.write_regions(
            output,
            regions,
            layout_of(frame),
            subject,
            run.progress(65, 100),
            Place.MAIN,
            clip,
            p_values,
        )
        return results


def _simulations_parameter() -> Any:
    help_text = tr(
        "Maps of pure chance, which give each region a p-value. Cases with a denominator "
        "are drawn again in proportion to it, and any other values are shuffled among the zones. "
        "It takes 20 or more to reach a p-value under 0.05; 0 gives none."
    )
    parameter = declare.number(
        "SIMULATIONS", tr("Simulations of chance"), help_text, default=0, maximum=99_999, decimals=0
    )
    return declare.starting_on(199, parameter)


def _chance_maps(run: Run, smoothed: Regularised, progress: Progress) -> ChanceMaps | None:
    simulations, seed = int(run["SIMULATIONS"].number()), int(run["SEED"].number())
    if not simulations:
        return None
    levels, zones, population = smoothed.levels, smoothed.zones, None
    cases, people = levels.numerators, levels.denominators
    if cases is not None and people is not None and are_cases(cases, people):
        zones, population = zones.with_values(cases), people
        message = tr("In {count} simulations, the cases are drawn again by population.")
    else:
        if people is not None:
            zones = zones.select(np.flatnonzero(people))
        message = tr("In {count} simulations, the levels are shuffled among the zones.")
    run.inform(message.format(count=simulations))
    if 1 / (simulations + 1) >= shapes.SIGNIFICANT:
        message = tr("{parameter} must be 20 or more for any p-value to be under 0.05.")
        run.warn(message.format(parameter=run["SIMULATIONS"].label))
    return ChanceMaps(
        zones, population, smoothed.frame.grid, smoothed.h, simulations, seed, progress
    )


def _classes(smoothed: Regularised, stencils: Floats, z_factor: float | None) -> Integers:
    """Of every cell that a zone overlaps. Classing comes before masking, so the edge loses none."""
    grid, zones = smoothed.frame.grid, smoothed.zones
    variation = Variation()
    variation.add(smoothed.masked)
    scales = variation.scales(grid.cell_size, grid.cell_size, grid.shape, z_factor)
    classes = classify(smoothed.bordered, stencils, scales, False).classes
    touched = smoothed.inside | (rasterise_levels(zones, np.ones(len(zones)), grid) > 1e-9)
    return np.where(touched, classes[1:-1, 1:-1], NO_CLASS).astype(np.uint8)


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
