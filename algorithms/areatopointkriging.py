"""isopleth:areatopointkriging"""

from __future__ import annotations

from contextlib import nullcontext
from functools import partial
from typing import Any

import numpy as np

from ..core import Boundary, Kriged, Points, Scale, Smoothness, area_to_point_kriging
from ..core.support import Floats
from .shared.files.raster_output import Band, RasterOutput
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run, made_if
from .shared.methods import kriging
from .shared.methods.points import KnownPoints, read_known_points
from .shared.methods.surfaces import SurfaceOutput
from .shared.rasters.grid_choice import GridChoice
from .shared.reports.report import Report
from .shared.spatial.frame import Frame
from .shared.styles.canvas import Place
from .shared.styles.raster_styles import surface_style
from .shared.support.text import tr
from .shared.support.units import LEVEL, Unit
from .shared.vectors.coast import read_coast
from .shared.vectors.counts import Counts, read_counts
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
        return tr(
            "Makes a surface that preserves every zone's total, and estimates its uncertainty."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Choose a polygon layer and a field of counts. The variogram is fitted to the "
                "zones (Yoo, Kyriakidis and Tobler, 2010). Conditional simulations are alternative "
                "surfaces that fit the same counts equally well."
            ),
            tr(
                "The logarithmic scale suits populations: the surface is positive, and its "
                "uncertainty grows with the density. On the linear scale, the uncertainty is as "
                "large in a desert as in a city."
            ),
            tr(
                "The zones may hold averages, such as incomes, in place of counts. Among the "
                "advanced parameters are points whose values are known exactly, weights, a coast "
                "and a maximum."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_or_averaged_zones(),
            _scale_parameter(),
            declare.cell_size(),
            declare.units(),
            *_point_parameters(),
            declare.advanced(declare.weights()),
            *_variogram_parameters(),
            declare.advanced(
                declare.choice(
                    "BOUNDARY",
                    tr("At the outer edge"),
                    tr(
                        "The boundary condition. Zero density suits a study area surrounded by "
                        "water or uninhabited land."
                    ),
                    [tr("No condition"), tr("Zero density")],
                )
            ),
            declare.coast(),
            declare.maximum(),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.number(
                "REALISATIONS",
                tr("Number of simulations"),
                tr(
                    "The number of conditional simulations. Each is one band of the simulations "
                    "raster, and preserves every zone's total or mean."
                ),
                default=0,
                maximum=10_000,
                decimals=0,
            ),
            declare.advanced(declare.seed()),
            *declare.grid_placement(),
            declare.surface_output(),
            kriging.deviation_output(
                tr(
                    "The kriging standard deviation of each cell, in the output's units. For the "
                    "uncertainty of a sum of cells, use simulations."
                )
            ),
            declare.raster_output(
                "SIMULATIONS",
                tr("Simulations"),
                tr(
                    "A raster with one band for each simulation. It is written only if the number "
                    "of simulations is above 0."
                ),
                optional=True,
            ),
            declare.report(
                tr("A page with the variograms, the parameters and leave-one-out errors.")
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        return declare.surface_totals()

    def compute(self, run: Run) -> dict[str, Any]:
        output = SurfaceOutput(run, run["OUTPUT"], run["UNITS"], run["MAXIMUM"])
        report = Report(run, run["REPORT"])
        deviations = RasterOutput.if_set(run, run["STD_DEV"])
        simulations = _simulations_output(run)
        reader, means = run.inputs(FieldReader), run["MEANS"].flag()
        counts = read_counts(reader, run["INPUT"], run["FIELD"], run.progress(0, 3))
        frame, weights = _frame_with_weights(run, counts)
        known = read_known_points(reader, run["POINTS"], run["POINTS_FIELD"], frame, run.progress())
        scale, unit = _chosen_scale(run, counts, known), None if means else output.unit
        units, areas = _units(unit, frame, scale), frame.uneven_areas
        with counts.named_in_errors(run), known.named_in_errors(run) if known else nullcontext():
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
                points=_in_core_units(known.points, unit, frame) if known else None,
                weights=weights,
                coast=read_coast(run, run["COAST"], frame, frame.zones),
                means=means,
                maximum=output.maximum(frame, is_intensive=means),
            )
        _explain(run, report, kriged, counts, known, units, scale)
        subject = counts.subject
        return {
            **output.write(kriged.surface, frame, subject, counts.total, run.progress(90, 93)),
            **_write_extras(run, kriged, frame, unit, subject, deviations, simulations),
            **report.write(tr("Kriging of {field}").format(field=subject)),
        }


def _point_parameters() -> list[Any]:
    points_help = tr(
        "Places where the value is known exactly, in any CRS. Each fixes its cell in the surface "
        "and in every simulation, and the standard deviation there is 0."
    )
    field_help = tr(
        "The field that holds the density at each point, in the output's units; not a count of "
        "people. If the zones hold averages, it is in their units."
    )
    points = declare.layer("POINTS", tr("Known points"), points_help, [declare.POINTS], True)
    field = declare.field("POINTS_FIELD", tr("Value at the points"), field_help, True, of="POINTS")
    return [declare.advanced(points), declare.advanced(field)]


def _variogram_parameters() -> list[Any]:
    model_help = tr(
        "The shape of the variogram. De Wijs has no range, and gives nearly the pycnophylactic "
        "surface. Parameters that you leave unset are fitted to the zones."
    )
    sill_help = tr(
        "The variance at which the variogram levels off, or alpha for de Wijs. It is in squared "
        "units of the output, or of the natural logarithm on the logarithmic scale. Default: "
        "fitted."
    )
    return kriging.model_parameters(model_help, sill_help)


def _scale_parameter() -> Any:
    help_text = tr(
        "Whether to krige the values or their logarithms. Logarithmic suits highly skewed values, "
        "such as population densities. Linear is the published method."
    )
    scales = [tr("Linear"), tr("Logarithmic")]
    parameter = declare.choice("SCALE", tr("Scale"), help_text, scales)
    return declare.starting_on(int(Scale.LOGARITHMIC), parameter)


def _frame_with_weights(run: Run, counts: Counts) -> tuple[Frame, Floats | None]:
    """The core takes the cells' areas apart from the weights."""
    budgets, given = Smoothness.LAPLACIAN.cell_budgets, run["WEIGHTS"]
    frame, weights = run.inputs(GridChoice).frame_with_weights(
        counts, given, budgets, run.progress(3, 6)
    )
    if weights is None or not given.is_set:
        return frame, None
    return frame, weights if frame.uneven_areas is None else weights / frame.uneven_areas


def _chosen_scale(run: Run, counts: Counts, known: KnownPoints | None) -> Scale:
    scale = Scale(run["SCALE"].choice())
    if scale == Scale.LINEAR:
        return scale
    lowest = min(counts.values.min(), known.points.values.min() if known else 0)
    if run["ALLOW_NEGATIVE"].flag():
        message = tr(
            "The linear scale was used, because {parameter} is on and a negative value has no "
            "logarithm."
        )
        message = message.format(parameter=run["ALLOW_NEGATIVE"].label)
    elif run["MEANS"].flag() and lowest < 0:
        message = tr(
            "The linear scale was used, because some values are negative and have no logarithm."
        )
    else:
        return scale
    run.notices.warn("linear-scale-for-negatives", message)
    return Scale.LINEAR


def _simulations_output(run: Run) -> RasterOutput | None:
    how_many = run["REALISATIONS"]
    output = made_if(run, run["SIMULATIONS"], how_many, how_many.number() > 0, run["OUTPUT"])
    return None if output is None else RasterOutput(run, output)


def _units(unit: Unit | None, frame: Frame, scale: Scale) -> kriging.Units:
    """Here and below, a level has no unit."""
    metres = frame.metres_per_unit
    # A change of units shifts a logarithm, and leaves its variogram as it is.
    if unit is None or scale == Scale.LOGARITHMIC:
        return kriging.Units(metres, 1.0)
    square_metres = unit.square_metres or float(np.mean(frame.cell_areas))
    return kriging.Units(metres, square_metres / metres**2)


def _in_core_units(points: Points, unit: Unit | None, frame: Frame) -> Points:
    """Densities per squared coordinate unit, or levels as they are."""
    if unit is None:
        return points
    grid = frame.grid
    column, row = grid.to_cells(points.coordinates)
    place = row.clip(0, grid.rows - 1).astype(int), column.clip(0, grid.columns - 1).astype(int)
    square_metres = unit.square_metres or np.broadcast_to(frame.cell_areas, grid.shape)[place]
    return Points(points.coordinates, points.values * frame.metres_per_unit**2 / square_metres)


def _explain(
    run: Run,
    report: Report,
    kriged: Kriged,
    counts: Counts,
    known: KnownPoints | None,
    units: kriging.Units,
    scale: Scale,
) -> None:
    for notice in kriged.notices:
        subject = known if known and notice.id.startswith("points-") else counts
        run.notices.extend([notice], subject.describe)
    means = run["MEANS"].flag()
    if scale == Scale.LOGARITHMIC and means:
        report.paragraph(
            tr("All figures in this report refer to the natural logarithm of the value.")
        )
    elif scale == Scale.LOGARITHMIC:
        report.paragraph(
            tr("All figures in this report refer to the natural logarithm of the density.")
        )
    if run["WEIGHTS"].is_set and not means:
        report.paragraph(tr("Density is measured per unit of weight in the weight raster."))
    kriging.explain_model(
        run, report, kriged.variogram, kriged.diagnostics, units, of_counts=not means
    )


def _write_extras(
    run: Run,
    kriged: Kriged,
    frame: Frame,
    unit: Unit | None,
    subject: str,
    deviations: RasterOutput | None,
    simulations: RasterOutput | None,
) -> dict[str, str]:
    results = {}
    code, factors = LEVEL, np.ones(1)
    if unit is not None:
        subject, code = f"{subject} ({unit.title()})", unit.code
        factors = unit.from_counts(factors, frame.cell_areas)
    if deviations is not None and kriged.deviations is not None:
        title = tr("Standard deviation of {field}").format(field=subject)
        values = kriged.deviations * factors
        deviations.write([Band(values, title)], frame, f"deviation_{code}", run.progress(93, 95))
        results["STD_DEV"] = deviations.present(title, surface_style(values), Place.ASIDE)
    if simulations is not None and kriged.simulations is not None:
        factors = np.broadcast_to(factors, frame.grid.shape)
        maximum = run["MAXIMUM"].number() if run["MAXIMUM"].is_set else np.inf
        bands = [
            Band(
                partial(_scaled_rows, values, factors, maximum),
                tr("Simulation {number}").format(number=number),
            )
            for number, values in enumerate(kriged.simulations, start=1)
        ]
        simulations.write(bands, frame, code, run.progress(95, 100))
        title = tr("Simulations of {field}").format(field=subject)
        style, heading = surface_style(kriged.simulations[0] * factors), bands[0].description
        results["SIMULATIONS"] = simulations.present(title, style, Place.ASIDE, heading)
    return results


def _scaled_rows(values: Floats, factors: Floats, maximum: float, start: int, stop: int) -> Floats:
    """Simulations are too large to copy, so they are converted as they are written."""
    # A change of units can put a full cell a last digit above the maximum.
    return np.minimum(values[start:stop] * factors[start:stop], maximum)
