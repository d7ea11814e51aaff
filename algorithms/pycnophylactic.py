"""isopleth:pycnophylactic"""

from __future__ import annotations

from inspect import signature
from typing import Any

from qgis.core import QgsProcessingOutputBoolean

from ..core import Boundary, Smoothness, pycnophylactic
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.methods.surfaces import SurfaceOutput
from .shared.rasters.grid_choice import GridChoice
from .shared.support.text import tr
from .shared.vectors.coast import read_barriers, read_coast
from .shared.vectors.counts import read_counts
from .shared.vectors.fields import FieldReader


class Pycnophylactic(Algorithm):
    """Tobler's smooth, count-preserving surface."""

    toolbox_group = Group.SURFACES

    def name(self) -> str:
        return "pycnophylactic"

    def displayName(self) -> str:
        return tr("Pycnophylactic interpolation")

    def tags(self) -> list[str]:
        return tr(
            "Tobler,pycnophylactic,pycno,mass-preserving,volume-preserving,areal interpolation,"
            "disaggregation,disaggregate,downscaling,density surface,population,census,smoothing,"
            "Laplacian,biharmonic,barriers,zone means,rate,polygon to raster"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Makes a smooth density raster that preserves every zone's total.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Choose a polygon layer and a field of counts, such as people or births. The "
                "result is the smoothest surface that keeps each count inside its own zone "
                "(Tobler, 1979)."
            ),
            tr(
                "It can also make a surface of averages, such as income, whose mean over each zone "
                "is the zone's value. Barriers and a maximum are among the advanced parameters."
            ),
            tr(
                "Smoothing removes the steps at borders, but it cannot tell where people really "
                "live within a zone. For that, use Dasymetric surface with ancillary layers."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_or_averaged_zones(),
            declare.field(
                "DENOMINATOR",
                tr("Denominator, for a rate"),
                tr(
                    "A second count, such as the population at risk. The output is then a smooth "
                    "rate, which reproduces each zone's count when multiplied by the denominator's "
                    "own surface."
                ),
                optional=True,
            ),
            declare.weights(),
            declare.cell_size(),
            declare.units(),
            declare.advanced(
                declare.choice(
                    "SMOOTHNESS",
                    tr("Smoothness"),
                    tr(
                        "The measure of roughness to minimise. Laplacian minimises slopes. "
                        "Biharmonic minimises curvature, which gives rounder peaks and takes "
                        "longer."
                    ),
                    [tr("Laplacian"), tr("Biharmonic")],
                )
            ),
            declare.advanced(
                declare.choice(
                    "BOUNDARY",
                    tr("At the outer edge"),
                    tr(
                        "The boundary condition. Zero gradient suits a study area cut out of a "
                        "larger region. Zero density suits one surrounded by water or uninhabited "
                        "land."
                    ),
                    [tr("Zero gradient"), tr("Zero density")],
                )
            ),
            declare.coast(),
            declare.advanced(
                declare.layer(
                    "BARRIERS",
                    tr("Barriers"),
                    tr(
                        "Lines or polygon outlines, such as rivers or railways, across which "
                        "nothing is smoothed. A part of a zone that they cut off receives its "
                        "share of the count by area or by weight."
                    ),
                    [declare.LINES, declare.POLYGONS],
                    optional=True,
                )
            ),
            declare.maximum(),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.advanced(
                declare.number(
                    "TOLERANCE",
                    tr("Tolerance"),
                    tr(
                        "The convergence tolerance, as the relative root-mean-square difference "
                        "from the smoothest surface. Zone totals are exact at any tolerance."
                    ),
                    default=signature(pycnophylactic).parameters["tolerance"].default,
                    minimum=0.0,
                    maximum=0.5,
                    decimals=9,
                )
            ),
            declare.surface_output(),
        ]

    def declare_outputs(self) -> list[Any]:
        converged = QgsProcessingOutputBoolean("CONVERGED", tr("Reached the tolerance"))
        return [*declare.surface_totals(), converged]

    def compute(self, run: Run) -> dict[str, Any]:
        output = SurfaceOutput(run, run["OUTPUT"], run["UNITS"], run["MAXIMUM"])
        reader = run.inputs(FieldReader)
        grid = run.inputs(GridChoice)
        counts = read_counts(
            reader, run["INPUT"], run["FIELD"], run.progress(0, 8), run["DENOMINATOR"]
        )
        smoothness = Smoothness(run["SMOOTHNESS"].choice())
        budgets = smoothness.cell_budgets
        frame, weights = grid.frame_with_weights(
            counts, run["WEIGHTS"], budgets, run.progress(8, 16)
        )
        means = run["MEANS"].flag()
        with counts.named_in_errors(run):
            surface = pycnophylactic(
                counts.zones(frame),
                frame.grid,
                smoothness=smoothness,
                boundary=Boundary(run["BOUNDARY"].choice()),
                coast=read_coast(run, run["COAST"], frame, frame.zones),
                allow_negative=run["ALLOW_NEGATIVE"].flag(),
                weights=weights,
                denominator=counts.denominators,
                tolerance=run["TOLERANCE"].positive_number(),
                progress=run.progress(16, 92),
                no_data=counts.no_data(frame),
                means=means,
                barriers=read_barriers(run, run["BARRIERS"], frame),
                maximum=output.maximum(frame, means or run["DENOMINATOR"].is_set),
            )
        run.notices.extend(surface.notices, counts.describe)
        results = output.write(surface, frame, counts.subject, counts.total, run.progress(92, 100))
        return {**results, "CONVERGED": surface.converged}
