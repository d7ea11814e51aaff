"""isopleth:areatopointkriging"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import Boundary, Kriged, area_to_point_kriging
from .shared import parameters as declare
from .shared.base import Algorithm, surfaces_group
from .shared.methods import kriging
from .shared.reading.counts import read_counts
from .shared.reading.frame import Frame, choose_frame
from .shared.run import Run
from .shared.spatial.crs import metres_per_unit
from .shared.text import tr
from .shared.units import UNITS
from .shared.writing.raster_output import Band, RasterOutput
from .shared.writing.report import Report
from .shared.writing.styles import surface_style
from .shared.writing.surfaces import SurfaceOutput, report_surface


class AreaToPointKriging(Algorithm):
    """Yoo, Kyriakidis and Tobler's geostatistical surface."""

    def name(self) -> str:
        return "areatopointkriging"

    def displayName(self) -> str:
        return tr("Area-to-point kriging")

    def toolbox_group(self) -> tuple[str, str]:
        return surfaces_group()

    def tags(self) -> list[str]:
        return tr("kriging,geostatistics,variogram,uncertainty,simulation,downscale").split(",")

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
                "The standard deviation reflects the zones' geometry and the model, not the "
                "values. With skewed densities it is too small in cities and too large elsewhere."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_zones(),
            declare.cell_size(),
            declare.units(),
            *kriging.model_parameters(),
            declare.choice(
                "BOUNDARY",
                tr("At the outer edge"),
                tr("Zero density suits a study area surrounded by water or empty land."),
                [tr("No condition"), tr("Zero density")],
            ),
            declare.allow_negative(),
            declare.null_as_zero(),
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
            kriging.deviation_output(),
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
        output, report = SurfaceOutput(run), Report(run)
        deviations, simulations = RasterOutput.if_set(run, "STD_DEV"), _simulations_output(run)
        counts = read_counts(run, run.progress(0, 4))
        frame = choose_frame(run, counts.layer, run.progress(4, 6))
        units, areas = _units(run, frame), frame.uneven_areas
        kriged = area_to_point_kriging(
            counts.zones(frame),
            frame.grid,
            **units.model_options(run),
            boundary=Boundary(run.choice("BOUNDARY")),
            allow_negative=run.flag("ALLOW_NEGATIVE"),
            with_uncertainty=deviations is not None or run.is_set("REPORT"),
            realisations=int(run.number("REALISATIONS")),
            seed=int(run.number("SEED")),
            cell_areas=None if areas is None else areas / units.metres**2,
            progress=run.progress(6, 90),
        )
        report_surface(run, kriged.surface, counts)
        kriging.explain_model(run, report, kriged.variogram, kriged.diagnostics, units)
        return {
            **output.write(
                kriged.surface, frame, counts.subject, counts.total, run.progress(90, 93)
            ),
            **_write_extras(run, kriged, frame, counts.subject, deviations, simulations),
            **report.write(tr("Kriging of {field}").format(field=counts.subject)),
        }


def _simulations_output(run: Run) -> RasterOutput | None:
    if run.number("REALISATIONS") == 0:
        if run.is_set("SIMULATIONS"):
            message = tr("{output} is not written, because {parameter} is 0.")
            run.warn(
                message.format(output=run.label("SIMULATIONS"), parameter=run.label("REALISATIONS"))
            )
        return None
    if not run.is_set("SIMULATIONS"):
        # They were asked for, so they go where the surface would by default.
        run.add_temporary_output("SIMULATIONS", like="OUTPUT")
    return RasterOutput(run, "SIMULATIONS")


def _units(run: Run, frame: Frame) -> kriging.Units:
    metres = metres_per_unit(frame.crs)
    square_metres = UNITS[run.choice("UNITS")].square_metres or float(np.mean(frame.cell_areas))
    return kriging.Units(metres, square_metres / metres**2)


def _write_extras(
    run: Run,
    kriged: Kriged,
    frame: Frame,
    subject: str,
    deviations: RasterOutput | None,
    simulations: RasterOutput | None,
) -> dict[str, str]:
    unit, results = UNITS[run.choice("UNITS")], {}
    if deviations is not None and kriged.deviations is not None:
        title = tr("Standard deviation of {field} ({unit})").format(
            field=subject, unit=unit.title()
        )
        values = unit.from_counts(kriged.deviations, frame.cell_areas)
        deviations.write(
            [Band(values, title)], frame, f"deviation_{unit.code}", run.progress(93, 95)
        )
        results["STD_DEV"] = deviations.present(title, surface_style(values))
    if simulations is not None and kriged.simulations is not None:
        kriged.simulations[:] *= unit.from_counts(np.ones(1), frame.cell_areas)
        bands = [
            Band(values, tr("Simulation {number}").format(number=number))
            for number, values in enumerate(kriged.simulations, start=1)
        ]
        simulations.write(bands, frame, unit.code, run.progress(95, 100))
        title = tr("Simulations of {field} ({unit})").format(field=subject, unit=unit.title())
        results["SIMULATIONS"] = simulations.present(title, surface_style(kriged.simulations[0]))
    return results
