"""Between a run's coordinates and a raster's pixels, by the same transformation as any vector."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsRectangle

from ....core import Grid, Zones
from ....core.geometry import Bounds, with_vertices
from ....core.gridding import Place, interpolated
from ....core.support import Floats, Integers, Progress
from .antimeridian import western_limit
from .frame import Projected
from .reprojection import Reprojection

# An outline this near a pixel's edge lies on it, but for the rounding of its coordinates.
_ON_EDGE_PIXELS = 1e-7
_PLACES_MEASURED = 200
_AREA_NODES, _PIXELS_BETWEEN_AREAS, _SEAM_AREAS = 33, 32, 100


class PixelSpace:
    """Pixel coordinates: x counts the raster's columns, and y is minus its rows."""

    def __init__(
        self,
        placement: tuple[float, ...],
        shape: tuple[int, int],
        crs: QgsCoordinateReferenceSystem,
        projected: Projected,
        context: QgsProcessingContext,
    ) -> None:
        west, width, row_skew, north, column_skew, height = placement
        self._origin = np.array([west, north])
        self._axes = np.array([[width, column_skew], [-row_skew, -height]])
        self._is_upright = not row_skew and not column_skew
        # Zones are brought onto the same turn of the globe as the raster, and back onto their own.
        corners = self._to_raster_crs(np.array([[0, 0], [shape[1], -shape[0]]]))
        self._raster_west = western_limit(QgsRectangle(*corners.ravel()))
        self._own_west = western_limit(QgsRectangle(*projected.zones.bounds()))
        self._own_in_degrees = projected.crs.isGeographic()
        self._in_degrees = crs.isGeographic()
        via = projected.input_crs
        self._there = Reprojection(projected.crs, crs, context, self._raster_west, via)
        self._back = Reprojection(crs, projected.crs, context, via=via)
        self._projected, self._shape = projected, shape

    @property
    def is_aligned(self) -> bool:
        """Whether the raster's rows and columns run along the axes of the run's coordinates."""
        is_same_turn = not self._in_degrees or self._raster_west == self._own_west
        return self._is_upright and is_same_turn and not self._there.moves

    def zones(self, zones: Zones, progress: Progress) -> tuple[Zones | None, Integers]:
        """Those of the zones that have a place in the raster's CRS, and their indices."""
        kept = np.arange(len(zones))
        if self._there.moves or self._in_degrees:
            zones = self._there.zones(zones, progress)
            kept = np.flatnonzero(np.nan_to_num(zones.areas()) > 0)
            if not len(kept):
                return None, kept
            zones = zones.select(kept)
        vertices = self._from_raster_crs(zones.vertices)
        on_edges = np.round(vertices)
        vertices = np.where(np.abs(vertices - on_edges) < _ON_EDGE_PIXELS, on_edges, vertices)
        return with_vertices(zones, vertices, is_mirrored=np.linalg.det(self._axes) < 0), kept

    def under(self, bounds: Bounds) -> Place:
        """Rows and columns that hold all the pixels under these bounds of the run's."""
        west, south, east, north = bounds
        across, down = np.linspace((west, south), (east, north), _AREA_NODES).T
        points = self._there.points(np.stack(np.meshgrid(across, down), axis=-1).reshape(-1, 2))
        if self._in_degrees:
            points[:, 0] = self._raster_west + (points[:, 0] - self._raster_west) % 360
        mesh = (self._from_raster_crs(points)[:, ::-1] * [-1, 1]).reshape(len(down), -1, 2)
        low, high = np.zeros(2), np.array(self._shape)
        if np.isfinite(mesh).all():
            # A step of the mesh to spare. Across a seam, or round a pole, that is everything.
            steps = np.max([np.abs(np.diff(mesh, axis=n)).max(axis=(0, 1)) for n in (0, 1)], axis=0)
            spare = 1 + steps * (not self.is_aligned)
            low = np.floor(mesh.min(axis=(0, 1)) - spare).clip(0, self._shape)
            high = np.ceil(mesh.max(axis=(0, 1)) + spare).clip(0, self._shape)
        return slice(int(low[0]), int(high[0])), slice(int(low[1]), int(high[1]))

    def locate(self, points: Floats) -> Floats:
        """(n, 2) pixel coordinates as the run's, with NaN for those that have no place there."""
        located = self._back.points(self._to_raster_crs(points))
        if self._own_in_degrees and not self.is_aligned:
            located[:, 0] = self._own_west + (located[:, 0] - self._own_west) % 360
        return located

    def pixel_sides(self) -> Floats:
        """The lengths of a pixel's two sides in the run's units, as (places, 2), over the zones."""
        vertices = self._projected.zones.vertices
        places = vertices[:: max(len(vertices) // _PLACES_MEASURED, 1)]
        start = self._from_raster_crs(self._there.points(places))
        start = start[np.isfinite(start).all(axis=1)]
        # A short step each way, of which the shorter cannot have crossed a projection's seam.
        step, here = 1e-3, self.locate(start)
        lengths = [
            np.fmin(
                *(np.hypot(*(self.locate(start + way * axis) - here).T) for way in (step, -step))
            )
            for axis in np.eye(2)
        ]
        sides = np.column_stack(lengths) / step
        return sides[(np.nan_to_num(sides) > 0).all(axis=1)]

    def pixel_side(self) -> float:
        """The side of a square as large as the usual pixel there; 0 if none has a place."""
        sides = self.pixel_sides()
        return float(np.sqrt(np.median(sides.prod(axis=1)))) if len(sides) else 0.0

    def pixel_areas(self, rows: slice, columns: slice) -> Floats:
        """The area of each pixel in a window, in the run's units. NaN where it has no place."""
        # At fixed nodes, so that a pixel has the same area in any window.
        stride = min(_PIXELS_BETWEEN_AREAS, max(min(self._shape) // _AREA_NODES, 1))
        nodes = [
            np.arange(each.start - each.start % stride, each.stop + stride - 1, stride)
            for each in (rows, columns)
        ]
        row, column = np.meshgrid(*nodes, indexing="ij")
        centres, step = np.column_stack([column.ravel() + 0.5, -row.ravel() - 0.5]), 1e-3
        here = self.locate(centres)
        across, down = ((self.locate(centres + step * axis) - here) / step for axis in np.eye(2))
        areas = np.abs(across[:, 0] * down[:, 1] - across[:, 1] * down[:, 0]).reshape(row.shape)
        if not (areas > 0).any():
            return np.full((1, 1), np.nan)
        # Beyond the globe, and on a projection's seam, the usual one must do.
        usual = np.median(areas[areas > 0])
        areas = np.where((areas > 0) & (areas < _SEAM_AREAS * usual), areas, usual)
        mesh = Grid(
            column[0, 0] + 0.5 - stride / 2, stride / 2 - row[0, 0] - 0.5, stride, *row.shape
        )
        window = Grid(
            columns.start, -rows.start, 1, rows.stop - rows.start, columns.stop - columns.start
        )
        return interpolated(areas, mesh, window)

    def _to_raster_crs(self, points: Floats) -> Floats:
        return self._origin + points @ self._axes

    def _from_raster_crs(self, points: Floats) -> Floats:
        return (points - self._origin) @ np.linalg.inv(self._axes)
