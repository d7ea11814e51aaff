"""isopleth:cartogramdensity"""

from __future__ import annotations

from inspect import signature
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsProcessingOutputNumber, QgsWkbTypes

from ...core import Cartogram, cartogram_density
from ...core.support import Progress
from ..shared.files.field_names import make_fields
from ..shared.files.vector_output import VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run, made_if
from ..shared.methods.surfaces import SurfaceOutput
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.frame import Frame
from ..shared.spatial.reshaping import reshaped_polygons
from ..shared.styles.canvas import Place
from ..shared.styles.labels import Labels
from ..shared.styles.vector_styles import graduated_style, line_style
from ..shared.support.text import tr
from ..shared.vectors.counts import Counts, read_counts
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_shapes
from .carried_layer import CarriedLayer


class CartogramDensity(Algorithm):
    """Gastner's density from a flow-based cartogram."""

    toolbox_group = Group.SURFACES

    def name(self) -> str:
        return "cartogramdensity"

    def displayName(self) -> str:
        return tr("Cartogram and its density")

    def tags(self) -> list[str]:
        return tr(
            "Gastner,Miaji,Singhania,Seguy,contiguous cartogram,anamorphosis,density-equalising,"
            "density-equalizing,map projection,flow-based,pycnophylactic,Jacobian,population"
        ).split(",")

    def shortDescription(self) -> str:
        return tr(
            "Resizes zones in proportion to their counts, and derives a smooth density raster."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "The map is deformed until every zone's area is proportional to its count. The "
                "factor by which each place was enlarged gives its density (Gastner, Miaji and "
                "Singhania, 2022). The surface preserves every zone's total, and is positive "
                "wherever the count is."
            ),
            tr(
                "Another layer, such as cities or rivers, can be deformed in the same way, so that "
                "the cartogram can be labelled."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_zones(),
            declare.layer(
                "CARRY",
                tr("Additional layer to deform"),
                tr("Points, lines or polygons in any CRS, which move with the zones."),
                [declare.POINTS, declare.LINES, declare.POLYGONS],
                optional=True,
            ),
            declare.cell_size(),
            declare.units(),
            declare.number(
                "MAX_AREA_ERROR",
                tr("Largest area error (0.01 is 1%)"),
                tr(
                    "The relative error allowed in each zone's area. The deformation stops when "
                    "every zone is this close to its target area."
                ),
                default=signature(cartogram_density).parameters["max_area_error"].default,
                maximum=1.0,
                decimals=4,
            ),
            declare.advanced(
                declare.flag(
                    "REFINE",
                    tr("Refine with Tobler's smoothing"),
                    tr(
                        "Smooths the cartogram's density further, until it equals the "
                        "pycnophylactic surface. The cartogram itself is unchanged."
                    ),
                )
            ),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.surface_output(),
            declare.sink(
                "CARTOGRAM",
                tr("Cartogram"),
                tr("The zones reshaped, with their attributes and each one's area error."),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
            declare.sink(
                "GRATICULE",
                tr("Deformed grid"),
                tr("A square grid, deformed with the zones to show where the map was stretched."),
                declare.LINES,
                optional=True,
            ),
            declare.sink(
                "CARRIED",
                tr("Deformed layer"),
                tr("The additional layer, deformed to match the cartogram."),
                declare.ANY_GEOMETRY,
                optional=True,
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        worst = QgsProcessingOutputNumber("AREA_ERROR", tr("Largest relative area error"))
        return [*declare.surface_totals(), worst]

    def compute(self, run: Run) -> dict[str, Any]:
        output = SurfaceOutput(run, run["OUTPUT"], run["UNITS"])
        polygons = VectorOutput(run, run["CARTOGRAM"])
        graticule = VectorOutput(run, run["GRATICULE"])
        carried = made_if(run, run["CARRIED"], run["CARRY"], run["CARRY"].is_set, run["OUTPUT"])
        carried_output = None if carried is None else VectorOutput(run, carried)
        counts = read_counts(
            run.inputs(FieldReader), run["INPUT"], run["FIELD"], run.progress(0, 4)
        )
        frame = run.inputs(GridChoice).frame_over(counts.layer, run.progress(4, 5))
        to_carry = None
        if carried is not None:
            layer = read_shapes(run, run["CARRY"], [], run.progress(5, 6))
            to_carry = CarriedLayer(run, layer, frame, run.progress(6, 6))
        cartogram = cartogram_density(
            counts.zones(frame),
            frame.grid,
            max_area_error=run["MAX_AREA_ERROR"].positive_number(),
            refine=run["REFINE"].flag(),
            cell_areas=frame.uneven_areas,
            progress=run.progress(6, 80),
            with_graticule=graticule.wanted,
        )
        # The surface and the cartogram are two maps. What is carried lies on the second.
        shows_cartogram = polygons.wanted and (graticule.wanted or to_carry is not None)
        place = Place.ASIDE if shows_cartogram else Place.MAIN
        results = output.write(
            cartogram.surface, frame, counts.subject, counts.total, run.progress(80, 83), place
        )
        if polygons.wanted:
            cartogram, results["CARTOGRAM"] = _write_polygons(
                polygons, cartogram, counts, frame, shows_cartogram, run.progress(83, 92)
            )
        run.notices.extend(cartogram.notices, counts.describe)
        if carried_output is not None and to_carry is not None:
            results["CARRIED"] = to_carry.write(carried_output, cartogram, run.progress(92, 99))
        if graticule.wanted:
            results["GRATICULE"] = _write_lines(graticule, cartogram, frame, run.progress(99, 100))
        return {**results, "AREA_ERROR": float(np.nanmax(np.abs(cartogram.area_errors)))}


def _write_polygons(
    output: VectorOutput,
    cartogram: Cartogram,
    counts: Counts,
    frame: Frame,
    is_main: bool,
    progress: Progress,
) -> tuple[Cartogram, str]:
    """The cartogram with the errors of the polygons as they were written, and their layer."""
    overlapping = cartogram.surface.overlapping_zones
    shapes = reshaped_polygons(cartogram.zones, overlapping, progress.part(0.0, 0.7))
    written = cartogram.with_areas(np.array([max(shape.area(), 0) for shape in shapes]))
    by_row = dict(zip(counts.rows.tolist(), shapes))
    geometries = [by_row.get(row) for row in range(len(counts.layer.features))]
    square_metres = frame.ground.areas_of(counts.zones(frame))
    densities = counts.per_row(counts.values * 1e6 / square_metres)
    errors = counts.per_row(written.area_errors)
    columns = [("area_error", float, errors), ("per_km2", float, densities)]
    names = output.write_extended(
        counts.layer, columns, progress.part(0.7, 1.0), (geometries, frame.crs)
    )
    title = tr("Cartogram of {field}").format(field=counts.subject)
    style = graduated_style(names[1], densities, Labels.in_unit(tr("per km²")))
    place = Place.MAIN if is_main else Place.ASIDE
    return written, output.present(title, style, place, is_reshaped=True)


def _write_lines(
    output: VectorOutput, cartogram: Cartogram, frame: Frame, progress: Progress
) -> str:
    lines = (QgsGeometry(QgsLineString(*line.T.tolist())) for line in cartogram.graticule)
    rows = [(line, [number]) for number, line in enumerate(lines)]
    fields, kind = make_fields([("line", int)]), QgsWkbTypes.Type.LineString
    output.write(fields, kind, frame.crs, rows, len(rows), progress)
    return output.present(tr("Deformed grid"), line_style("110,110,110,150", 0.12), Place.OVER)
