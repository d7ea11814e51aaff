"""The ways to spread a zone's count over its pieces."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsProcessingException

from ....core import Grid, Surface, Zones, area_to_point_kriging, cartogram_density, pycnophylactic
from ....core.gridding import extend_outward
from ....core.support import Floats, Progress
from ....core.uses import Overlay
from ..run import Run
from ..text import tr
from ..writing.surfaces import warn_if_unconverged

SurfaceMaker = Callable[[Zones, Grid, "Floats | None", Progress], Surface]


@dataclass(frozen=True)
class Method:
    """`code` is written to tables, so it never changes. Area weighting makes no surface."""

    code: str
    title: Callable[[], str]
    make_surface: SurfaceMaker | None
    signed: bool = True
    """Whether it can take negative counts."""

    def split(
        self,
        run: Run,
        overlay: Overlay,
        sources: Zones,
        values: Floats,
        weights: Floats | None,
        progress: Progress,
    ) -> Floats:
        """Each piece's amount of its source's value; NaN where that is missing."""
        if not self.signed and np.nanmin(values) < 0:
            message = tr("{method} cannot take negative counts. Choose another method.")
            raise QgsProcessingException(message.format(method=self.title()))
        if self.make_surface is None or not np.nan_to_num(values).any():
            return overlay.split(values, weights)
        known = np.flatnonzero(~np.isnan(values))
        zones = sources.select(known).with_values(values[known])
        surface = extended_surface(
            run, self.make_surface(zones, overlay.grid, weights, progress), weights
        )
        if surface.min() < 0:
            return overlay.split_signed(values, surface, weights)
        return overlay.split(values, surface)


def extended_surface(run: Run, surface: Surface, weights: Floats | None) -> Floats:
    """The surface's counts, finite over the whole grid, with a warning if it did not converge."""
    warn_if_unconverged(run, surface)
    return extend_outward(surface.counts, weights)


def _pycnophylactic(
    zones: Zones, grid: Grid, weights: Floats | None, progress: Progress
) -> Surface:
    signed = bool(zones.values.min() < 0)
    return pycnophylactic(zones, grid, weights=weights, allow_negative=signed, progress=progress)


def _cartogram(zones: Zones, grid: Grid, progress: Progress) -> Surface:
    return cartogram_density(zones, grid, progress=progress).surface


def _kriging(zones: Zones, grid: Grid, progress: Progress) -> Surface:
    signed = bool(zones.values.min() < 0)
    return area_to_point_kriging(zones, grid, allow_negative=signed, progress=progress).surface


def _reweighted(make: Callable[[Zones, Grid, Progress], Surface]) -> SurfaceMaker:
    """A method that knows no weights, with its surface multiplied by them."""

    def make_surface(
        zones: Zones, grid: Grid, weights: Floats | None, progress: Progress
    ) -> Surface:
        surface = make(zones, grid, progress)
        return surface if weights is None else replace(surface, counts=surface.counts * weights)

    return make_surface


PYCNOPHYLACTIC = Method("pycnophylactic", lambda: tr("Pycnophylactic surface"), _pycnophylactic)
AREA_WEIGHTING = Method("area weighting", lambda: tr("Area weighting"), None)
CARTOGRAM = Method(
    "cartogram", lambda: tr("Cartogram density"), _reweighted(_cartogram), signed=False
)
KRIGING = Method("kriging", lambda: tr("Area-to-point kriging"), _reweighted(_kriging))
# In the order of the METHOD parameter.
METHODS = (PYCNOPHYLACTIC, AREA_WEIGHTING, CARTOGRAM, KRIGING)
