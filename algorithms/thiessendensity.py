"""isopleth:thiessendensity"""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

from ..core import Points
from ..core.pycnophylaxis import thiessen_surface
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.methods.points import in_study_area, read_counted_points
from .shared.methods.surfaces import SurfaceOutput
from .shared.rasters.grid_choice import GridChoice
from .shared.spatial.frame import GridInCrs
from .shared.support.text import tr
from .shared.vectors.fields import FieldReader


class ThiessenDensity(Algorithm):
    """The density from points that Tobler proposes in his rejoinder."""

    toolbox_group = Group.SURFACES
    core_names = MappingProxyType({"study_area": "MASK"})

    def name(self) -> str:
        return "thiessendensity"

    def displayName(self) -> str:
        return tr("Thiessen density from points")

    def tags(self) -> list[str]:
        return tr("points,density,Voronoi,heatmap,adaptive,Tobler,pycnophylactic").split(",")

    def shortDescription(self) -> str:
        return tr("Makes a smooth density raster from points, with no bandwidth to choose.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Each point's count is spread over its Thiessen (Voronoi) polygon, and then "
                "smoothed by pycnophylactic interpolation. The surface is detailed where points "
                "are close together, and generalised where they are sparse. Points at the same "
                "location are added together."
            )
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            declare.layer("INPUT", tr("Points"), tr("The points, in any CRS."), [declare.POINTS]),
            declare.field(
                "FIELD",
                tr("Count"),
                tr(
                    "The count at each point, such as its residents. Default: each point counts as "
                    "1."
                ),
                optional=True,
            ),
            declare.layer(
                "MASK",
                tr("Study area"),
                tr(
                    "Polygons that bound the surface. Points outside them are left out, with a "
                    "warning. Default: the points' convex hull, with a margin."
                ),
                [declare.POLYGONS],
                optional=True,
            ),
            declare.cell_size(),
            declare.units(),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.surface_output(),
        ]

    def declare_outputs(self) -> list[Any]:
        return declare.surface_totals()

    def compute(self, run: Run) -> dict[str, Any]:
        output = SurfaceOutput(run, run["OUTPUT"], run["UNITS"])
        reader = run.inputs(FieldReader)
        grid = run.inputs(GridChoice)
        points = read_counted_points(reader, run["INPUT"], run["FIELD"], run.progress(0, 15))
        crs, points, study_area = in_study_area(grid, points, run["MASK"], run.progress(15, 25))
        places = points.coordinates if study_area is None else study_area.vertices
        surface, ground, notices = thiessen_surface(
            Points(points.coordinates, points.counts),
            study_area,
            grid.options_in(crs, places),
            run.progress(25, 92),
        )
        run.notices.extend(notices)
        return output.write(
            surface, GridInCrs(crs, ground), points.subject, points.total, run.progress(92, 100)
        )
