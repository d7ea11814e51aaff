"""isopleth:regionalise"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...core import Outside
from ...core.gridding import rasterise_levels
from ...core.shape import (
    NO_CLASS,
    SIGNIFICANT,
    ChanceMaps,
    Variation,
    are_cases,
    classify,
    dispersion,
)
from ...core.support import Floats, Integers, Progress
from ..shared.files.raster_output import RasterOutput, layout_of
from ..shared.files.vector_output import VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run, made_if
from ..shared.methods import shape_classes as shapes
from ..shared.methods.regularisation import Regularised, regularisation_parameters, regularise_layer
from ..shared.rasters.grid_choice import GridChoice
from ..shared.reports.report import Report
from ..shared.spatial.geometry import polygons_in, prepared, union_of
from ..shared.styles.canvas import Place
from ..shared.support.text import figure, tr
from ..shared.vectors.counts import read_levels
from ..shared.vectors.fields import FieldReader
from .contents import Contents
from .evidence import evidence_style, find_evidence
from .report import fill_report

_USUAL_SIMULATIONS = 199
# Beyond this variance over Poisson's, zones that differ on their own often pass for clusters.
_OVERDISPERSED = 2


class Regionalise(Algorithm):
    """Regularisation and shape neighbourhoods in one step."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "regionalise"

    def displayName(self) -> str:
        return tr("High and low regions from zones")

    def tags(self) -> list[str]:
        return tr(
            "regionalise,hot spots,cold spots,clusters,choropleth,Massey,hotspot,disease cluster,"
            "scan statistic,significance"
        ).split(",")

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
                "simulations, the places that pass a test against chance are drawn strong."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *(
                declare.advanced(each) if each.name() == "CELL_SIZE" else each
                for each in regularisation_parameters(Outside.MEAN)
            ),
            declare.field(
                "NAME_FIELD",
                tr("Names of the zones"),
                tr("To name each region by. If not set, a field such as name."),
                optional=True,
            ),
            _simulations_parameter(),
            declare.advanced(declare.seed()),
            *shapes.shape_parameters(),
            shapes.regions_output(optional=False),
            declare.sink(
                "EVIDENCE",
                tr("Evidence"),
                tr(
                    "Just the places that pass the test. It is made whenever there are simulations."
                ),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
            shapes.classes_output(optional=True),
            declare.raster_output(
                "SURFACE", tr("Surface"), tr("The smoothed level."), optional=True
            ),
            declare.report(tr("A page that lists the evidence and the regions.")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["REGIONS"])
        simulations = _simulations(run)
        asked = made_if(run, run["EVIDENCE"], run["SIMULATIONS"], simulations > 0, run["REGIONS"])
        tested = None if asked is None else VectorOutput(run, asked)
        report = Report(run, run["REPORT"])
        raster = RasterOutput.if_set(run, run["OUTPUT"], of_classes=True)
        surface = RasterOutput.if_set(run, run["SURFACE"])
        reader = run.inputs(FieldReader)
        pooled = run["POOLED"].flag()
        levels = read_levels(
            reader, run["INPUT"], run["FIELD"], run["DENOMINATOR"], run.progress(0, 9), pooled
        )
        grid = run.inputs(GridChoice)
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
        contents = Contents(smoothed, run["NAME_FIELD"])
        chance = _chance_maps(run, smoothed, simulations, run.progress(25, 50))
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
        layout = layout_of(frame)
        traced = shapes.trace_regions(regions, layout, run.progress(60, 75), clip, p_values)
        if levels.denominators is not None or run["NAME_FIELD"].is_set:
            traced.columns.extend(contents.of(traced.shapes, run.progress(75, 85)))
        traced.write(output, layout, run.progress(85, 90))
        results["REGIONS"] = shapes.present_regions(output, subject, Place.MAIN, simulations > 0)
        evidence = None
        if chance is not None and tested is not None:
            evidence = find_evidence(chance, frame, clip, contents, run.progress(90, 99))
            if not evidence.shapes:
                run.warn(tr("No place passes the test: all of the regions could be chance."))
            evidence.write(tested, layout, run.progress(99, 100))
            title = tr("Evidence, {subject}").format(subject=subject)
            results["EVIDENCE"] = tested.present(title, evidence_style())
        method = "" if chance is None else _method(simulations, chance.draws_cases)
        fill_report(report, smoothed, method, evidence, traced)
        return results | report.write(tr("Regions of {subject}").format(subject=subject))


def _simulations_parameter() -> Any:
    help_text = tr(
        "Maps of pure chance, which give each region a p-value. Cases with a denominator "
        "are drawn again in proportion to it, and any other values are shuffled among the zones. "
        "It takes 20 or more to reach a p-value under 0.05; 0 gives none."
    )
    parameter = declare.number(
        "SIMULATIONS", tr("Simulations of chance"), help_text, default=0, maximum=99_999, decimals=0
    )
    return declare.starting_on(_USUAL_SIMULATIONS, parameter)


def _simulations(run: Run) -> int:
    """A script that asks for the evidence, and names no number, gets the dialog's."""
    if run["EVIDENCE"].is_set and not run["SIMULATIONS"].is_set:
        return _USUAL_SIMULATIONS
    return int(run["SIMULATIONS"].number())


def _method(simulations: int, draws_cases: bool) -> str:
    if draws_cases:
        message = tr("In {count} simulations, the cases are drawn again by population.")
    else:
        message = tr("In {count} simulations, the levels are shuffled among the zones.")
    return message.format(count=simulations)


def _chance_maps(
    run: Run, smoothed: Regularised, simulations: int, progress: Progress
) -> ChanceMaps | None:
    seed = int(run["SEED"].number())
    if not simulations:
        return None
    levels, zones, population = smoothed.levels, smoothed.zones, None
    cases, people = levels.numerators, levels.denominators
    if cases is not None and people is not None and are_cases(cases, people):
        zones, population = zones.with_values(cases), people
        _warn_if_overdispersed(run, dispersion(zones, people))
    elif people is not None:
        zones = zones.select(np.flatnonzero(people))
    run.inform(_method(simulations, population is not None))
    if 1 / (simulations + 1) >= SIGNIFICANT:
        message = tr("{parameter} must be 20 or more for any p-value to be under 0.05.")
        run.warn(message.format(parameter=run["SIMULATIONS"].label))
    return ChanceMaps(
        zones, population, smoothed.frame.grid, smoothed.h, simulations, seed, progress
    )


def _warn_if_overdispersed(run: Run, ratio: float) -> None:
    if ratio > _OVERDISPERSED:
        message = tr(
            "Neighbouring zones vary {ratio} times as much as counted cases would by chance, so "
            "the evidence may rest on single zones. For a survey's estimates it is overstated: "
            "give their rate as the value, and leave {parameter} empty."
        )
        run.warn(message.format(ratio=figure(round(ratio, 1)), parameter=run["DENOMINATOR"].label))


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
