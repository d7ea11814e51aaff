"""isopleth:areatopointkriging"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..core import Boundary, Kriged, Scale, area_to_point_kriging
from ..core.support import Floats
from .shared.files.raster_output import Band, RasterOutput
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run, made_if
from .shared.methods import kriging
from .shared.methods.surfaces import SurfaceOutput
from .shared.rasters.grid_choice import GridChoice
from .shared.reports.report import Report
from .shared.spatial.frame import Frame
from .shared.styles.canvas import Place
from .shared.styles.raster_styles import surface_style
from .shared.support.text import tr
from .shared.support.units import Unit
from .shared.vectors.counts import read_counts
from .shared.vectors.fields import FieldReader


class AreaToPointKriging(Algorithm):
    """Yoo, Kyriakidis and Tobler's geostatistical surface."""

    toolbox_group = Group.SURFACES

    def name(self) -> str:
        return "areatopointkriging"

    def displayName(self) -> str:
        return tr("Area-to-point kriging")

    def tags(self) -> list[str]:
        return tr(
            "Yoo,Kyriakidis,Tobler,area to point kriging,ATP,ATPK,geostatistics,geostatistical,"
            "areal interpolation,change of support,disaggregation,downscaling,downscale,variogram,"
            "de Wijs,uncertainty,conditional simulation,zone means"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Makes a surface that keeps every count, with a measure of its uncertainty.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Choose a layer and a count; the variogram is fitted from the zones (Yoo, "
                "Kyriakidis and Tobler, 2010). Simulations are other surfaces that would fit the "
                "same counts equally well."
            ),
            tr(
                "The logarithmic scale suits populations: the surface is positive, and its "
                "uncertainty grows with the density. On the linear scale, the uncertainty is as "
                "large in a desert as in a city."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_zones(),
            _scale_parameter(),
            declare.cell_size(),
            declare.units(),
            *kriging.model_parameters(),
            declare.advanced(
                declare.choice(
                    "BOUNDARY",
                    tr("At the outer edge"),
                    tr("Zero density suits a study area surrounded by water or empty land."),
                    [tr("No condition"), tr("Zero density")],
                )
            ),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.number(
                "REALISATIONS",
                tr("Number of simulations"),
                tr("Each is a band of the simulations raster, and keeps every zone's count."),
                default=0,
                maximum=10_000,
                decimals=0,
            ),
            declare.advanced(declare.seed()),
            *declare.grid_placement(),
            declare.surface_output(),
            kriging.deviation_output(
                tr(
                    "How far each cell's value may be from the truth, in the output's units. For "
                    "the uncertainty of a sum of cells, use simulations."
                )
            ),
            declare.raster_output(
                "SIMULATIONS",
                tr("Simulations"),
                tr("A band for each simulation. Made only if their number is above 0."),
                optional=True,
            ),
            kriging.report_output(),
        ]

    def declare_outputs(self) -> list[Any]:
        return declare.surface_totals()

    def compute(self, run: Run) -> dict[str, Any]:
        output = SurfaceOutput(run, run["OUTPUT"], run["UNITS"])
        report = Report(run, run["REPORT"])
        deviations = RasterOutput.if_set(run, run["STD_DEV"])
        simulations = _simulations_output(run)
        counts = read_counts(
            run.inputs(FieldReader), run["INPUT"], run["FIELD"], run.progress(0, 4)
        )
        frame = run.inputs(GridChoice).frame_over(counts.layer, run.progress(4, 6))
        scale = _chosen_scale(run)
        units, areas = _units(output.unit, frame, scale), frame.uneven_areas
        kriged = area_to_point_kriging(
            counts.zones(frame),
            frame.grid,
            **run.inputs(kriging.VariogramInputs).options(units),
            boundary=Boundary(run["BOUNDARY"].choice()),
            allow_negative=run["ALLOW_NEGATIVE"].flag(),
            with_uncertainty=deviations is not None or report.wanted,
            realisations=int(run["REALISATIONS"].number()),
            seed=int(run["SEED"].number()),
            cell_areas=None if areas is None else areas / units.metres**2,
            progress=run.progress(6, 90),
            no_data=counts.no_data(frame),
            scale=scale,
        )
        run.notices.extend(kriged.notices, counts.describe)
        if scale == Scale.LOGARITHMIC:
            report.paragraph(tr("Every figure here is of the natural logarithm of the density."))
        kriging.explain_model(
            run, report, kriged.variogram, kriged.diagnostics, units, of_counts=True
        )
        subject, unit = counts.subject, output.unit
        return {
            **output.write(kriged.surface, frame, subject, counts.total, run.progress(90, 93)),
            **_write_extras(run, kriged, frame, unit, subject, deviations, simulations),
            **report.write(tr("Kriging of {field}").format(field=subject)),
        }


def _scale_parameter() -> Any:
    help_text = tr(
        "Logarithmic suits densities that differ many times over, as populations do. The sill and "
        "the nugget are then of the natural logarithm. Linear is the paper's method."
    )
    scales = [tr("Linear"), tr("Logarithmic")]
    parameter = declare.choice("SCALE", tr("Scale"), help_text, scales)
    return declare.starting_on(int(Scale.LOGARITHMIC), parameter)


def _chosen_scale(run: Run) -> Scale:
    scale = Scale(run["SCALE"].choice())
    if scale == Scale.LOGARITHMIC and run["ALLOW_NEGATIVE"].flag():
        message = tr("A negative value has no logarithm, so {parameter} makes the scale linear.")
        run.notices.warn(
            "linear-scale-for-negatives", message.format(parameter=run["ALLOW_NEGATIVE"].label)
        )
        return Scale.LINEAR
    return scale


def _simulations_output(run: Run) -> RasterOutput | None:
    how_many = run["REALISATIONS"]
    output = made_if(run, run["SIMULATIONS"], how_many, how_many.number() > 0, run["OUTPUT"])
    return None if output is None else RasterOutput(run, output)


def _units(unit: Unit, frame: Frame, scale: Scale) -> kriging.Units:
    metres = frame.metres_per_unit
    if scale == Scale.LOGARITHMIC:
        # A change of units shifts a logarithm, and leaves its variogram as it is.
        return kriging.Units(metres, 1.0)
    square_metres = unit.square_metres or float(np.mean(frame.cell_areas))
    return kriging.Units(metres, square_metres / metres**2)


def _write_extras(
    run: Run,
    kriged: Kriged,
    frame: Frame,
    unit: Unit,
    subject: str,
    deviations: RasterOutput | None,
    simulations: RasterOutput | None,
) -> dict[str, str]:
    results = {}
    if deviations is not None and kriged.deviations is not None:
        title = tr("Standard deviation of {field} ({unit})").format(
            field=subject, unit=unit.title()
        )
        values = unit.from_counts(kriged.deviations, frame.cell_areas)
        deviations.write(
            [Band(values, title)], frame, f"deviation_{unit.code}", run.progress(93, 95)
        )
        results["STD_DEV"] = deviations.present(title, surface_style(values), Place.ASIDE)
    if simulations is not None and kriged.simulations is not None:
        factors = unit.from_counts(np.ones(1), frame.cell_areas)
        per_count = np.broadcast_to(factors, frame.grid.shape)
        bands = [
            Band(
                partial(_scaled_rows, values, per_count),
                tr("Simulation {number}").format(number=number),
            )
            for number, values in enumerate(kriged.simulations, start=1)
        ]
        simulations.write(bands, frame, unit.code, run.progress(95, 100))
        title = tr("Simulations of {field} ({unit})").format(field=subject, unit=unit.title())
        style, heading = surface_style(kriged.simulations[0] * per_count), bands[0].description
        results["SIMULATIONS"] = simulations.present(title, style, Place.ASIDE, heading)
    return results


def _scaled_rows(values: Floats, factors: Floats, start: int, stop: int) -> Floats:
    """Simulations are too large to copy, so they are converted as they are written."""
    return values[start:stop] * factors[start:stop]
