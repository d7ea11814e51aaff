"""isopleth:thiessendensity"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLineString,
    QgsProcessingException,
)

from ..core import Points
from ..core.gridding import default_cell_size, warn_if_unconverged
from ..core.potential import point_spacing
from ..core.pycnophylaxis import thiessen_areas, thiessen_surface
from ..core.support import Floats, Progress
from .shared.framework import parameters as declare
from .shared.framework.arguments import Argument
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.methods.points import CountedPoints, points_in_mask, read_counted_points
from .shared.methods.surfaces import SurfaceOutput
from .shared.rasters.grid_choice import GridChoice
from .shared.spatial.crs import metres_per_unit
from .shared.spatial.frame import Projected
from .shared.spatial.geometry import as_zones
from .shared.support.text import tr
from .shared.vectors.fields import FieldReader

_MOST_CELLS = 1_500_000


class ThiessenDensity(Algorithm):
    """The density from points that Tobler proposes in his rejoinder."""

    toolbox_group = Group.SURFACES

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
                "Each point's count is spread over the land that is nearer to it than to any "
                "other, and then smoothed without leaving that land. Detail is fine where points "
                "crowd and broad where they are sparse. Points at the same place add up."
            )
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            declare.layer("INPUT", tr("Points"), tr("The points, in any CRS."), [declare.POINTS]),
            declare.field(
                "FIELD", tr("Count"), tr("If not set, each point counts as 1."), optional=True
            ),
            declare.layer(
                "MASK",
                tr("Study area"),
                tr(
                    "Polygons that bound the surface; points outside are left out, with a warning. "
                    "If not set, the points' convex hull with a margin."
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
        crs, points, mask = _study_area(grid, points, run["MASK"], run.progress(15, 25))
        zones, details = as_zones([mask]), thiessen_areas(points.coordinates)
        size = default_cell_size(zones, metres_per_unit(crs), _MOST_CELLS, details)
        frame = grid.frame_around(Projected(crs, [mask], zones, points.layer.crs), size)
        surface = thiessen_surface(
            Points(points.coordinates, points.counts),
            zones,
            frame.grid,
            frame.uneven_areas,
            run.progress(25, 92),
        )
        warn_if_unconverged(run.notices, surface)
        return output.write(surface, frame, points.subject, points.total, run.progress(92, 100))


def _study_area(
    grid: GridChoice, points: CountedPoints, mask: Argument, progress: Progress
) -> tuple[QgsCoordinateReferenceSystem, CountedPoints, QgsGeometry]:
    """The CRS to work in, with the points that count and the mask, both in that CRS."""
    if mask.is_set:
        return points_in_mask(grid, points, mask, progress)
    crs = grid.crs_for(points.layer.crs, points.coordinates)
    points = points.in_crs(crs, grid.run, progress)
    return crs, points, _padded_hull(points.coordinates)


def _padded_hull(coordinates: Floats) -> QgsGeometry:
    """The convex hull, widened by half the usual distance between points."""
    sites = np.unique(coordinates, axis=0)
    if len(sites) < 2:
        message = tr("All the points lie at one place, so they need a study area (MASK).")
        raise QgsProcessingException(message)
    hull = QgsGeometry(QgsLineString(*sites.T.tolist())).convexHull()
    spacing = point_spacing(sites, max(hull.area(), 0))
    return hull.buffer(spacing / 2, 8)
