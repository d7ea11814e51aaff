"""A raster of weights on a run's grid."""

from __future__ import annotations

from ....core import Zones
from ....core.ancillary import WeightRaster
from ....core.support import Floats, Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import Frame
from .layer_raster import LayerRaster


def read_weights(
    run: Run, raster: Argument, frame: Frame, zones: Zones, progress: Progress
) -> Floats | None:
    """Each cell's weight, times its area where cells differ; None if all cells are alike."""
    if not raster.is_set:
        return frame.uneven_areas
    weights = LayerRaster(run, raster, frame)
    return WeightRaster(weights, zones, frame.ground, run.notices, progress).on(frame.grid)
