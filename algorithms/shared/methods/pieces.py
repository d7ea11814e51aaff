"""Sources cut by targets, with the weights that each piece holds."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsGeometry

from ....core.support import Floats, Progress
from ....core.uses import Overlay
from ..arguments import Argument
from ..reading.fields import FieldReader
from ..reading.layers import Layer, extent_of, no_overlap
from ..reading.weight_layer import read_weight_layer
from ..reading.weights import Weights
from ..spatial.antimeridian import western_limit
from ..spatial.frame import Frame
from ..spatial.mesh_overlay import cut_by_cells
from ..spatial.overlay import Cutting, cut
from ..spatial.reprojection import Reprojection
from ..spatial.vector_weights import piece_weights
from ..text import tr
from ..writing.surfaces import warn_of_overlaps


@dataclass(frozen=True)
class Pieces:
    """`covered` is by target. `on_grid` is a raster of weights, and `own_weights` are by piece."""

    overlay: Overlay
    covered: Floats
    on_grid: Floats | None
    own_weights: Floats | None
    weights_are_a_surface: bool


@dataclass(frozen=True)
class Weighing:
    """The weights of a run: a raster, and a vector layer with its field."""

    reader: FieldReader
    raster: Argument
    layer: Argument
    field: Argument

    def __post_init__(self) -> None:
        if self.field.is_set and not self.layer.is_set:
            message = tr("{parameter} is a field of {layer}, which is not set.")
            raise self.field.failure(message, layer=self.layer.label)

    def pieces(self, sources: Layer, targets: Layer, frame: Frame, progress: Progress) -> Pieces:
        """Cut the sources, and weigh the pieces."""
        shapes = self._in_one_turn(sources, frame)
        cutting = self._cut(sources, shapes, targets, frame, progress.part(0.0, 0.55))
        overlay, on_grid, own = cutting.overlay, frame.uneven_areas, None
        is_surface = False
        if self.raster.is_set:
            run = self.reader.run
            raster = Weights(run, self.raster, frame, frame.zones, progress.part(0.55, 0.65))
            on_grid, is_surface = raster.on_grid, raster.is_our_surface
            overlay = raster.within(overlay, progress.part(0.65, 0.75))
        if self.layer.is_set:
            own = self._in_pieces(cutting, shapes, frame, progress.part(0.75, 1.0))
            self._warn_of_bare(sources, overlay.source_sums(own))
        return Pieces(overlay, cutting.covered, on_grid, own, is_surface)

    def warn_if_fitted(self, pieces: Pieces) -> None:
        """Intervals are calibrated on the sources, whose counts such weights already know."""
        if pieces.weights_are_a_surface:
            message = tr(
                "{layer} is a surface of counts. If it was made from these same zones, the "
                "intervals are far too narrow. Give the dasymetric surface's learned weights "
                "instead."
            )
            self.reader.run.warn(message.format(layer=self.raster.label))

    def _in_one_turn(self, sources: Layer, frame: Frame) -> list[QgsGeometry]:
        """The sources' shapes. A layer that mixes two ranges of longitude is brought into one."""
        shapes = [sources.geometries[row] for row in sources.placed()]
        extent, crs = extent_of(shapes), frame.input_crs
        if not crs.isGeographic() or extent.width() <= 360:
            return shapes
        in_range = Reprojection(crs, crs, self.reader.run.context, western_limit(extent))
        return [in_range(shape) for shape in shapes]

    def _cut(
        self,
        sources: Layer,
        shapes: list[QgsGeometry],
        targets: Layer,
        frame: Frame,
        progress: Progress,
    ) -> Cutting:
        run, cutting = self.reader.run, None
        nearby = targets.near(extent_of(shapes), frame.input_crs, frame.input_crs, run)
        onto_grid = Reprojection(sources.crs, frame.crs, run.context)
        # A vector layer is weighed on true polygons.
        if not self.layer.is_set and not frame.crs.isGeographic():
            cutting = cut_by_cells(shapes, frame.zones, nearby, onto_grid, frame.grid, progress)
        cutting = cutting or cut(shapes, nearby, onto_grid, frame.grid, progress)
        if not cutting.covered.any():
            raise no_overlap(targets.title)
        warn_of_overlaps(run, sources, sources.placed()[cutting.overlapping_sources])
        return cutting

    def _in_pieces(
        self, cutting: Cutting, sources: list[QgsGeometry], frame: Frame, progress: Progress
    ) -> Floats:
        around = extent_of(sources)
        shapes, amounts = read_weight_layer(
            self.reader, self.layer, self.field, frame, around, progress.part(0.0, 0.3)
        )
        if not any(shape and shape.boundingBox().intersects(around) for shape in shapes):
            raise no_overlap(self.layer.label)
        return piece_weights(cutting, sources, shapes, amounts, progress.part(0.3, 1.0))

    def _warn_of_bare(self, sources: Layer, weights: Floats) -> None:
        bare = sources.placed()[weights == 0]
        if len(bare):
            message = tr(
                "{layer} has no weight in some sources, which are split by the chosen method "
                "instead: {features}."
            )
            features = sources.describe(bare)
            self.reader.run.warn(message.format(layer=self.layer.label, features=features))
