"""The ways to spread a zone's count over its pieces."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingException

from ....core import Zones
from ....core.support import Floats, Progress
from ....core.uses import Overlay, Split, Splitting, split_counts
from ..run import Run
from ..text import tr
from ..writing.surfaces import warn_if_unconverged


@dataclass(frozen=True)
class Method:
    """`code` is written to tables, so it never changes."""

    splitting: Splitting
    code: str
    title: Callable[[], str]

    def split(
        self,
        run: Run,
        overlay: Overlay,
        sources: Zones,
        values: Floats,
        weights: Floats | None,
        progress: Progress,
    ) -> Split:
        """Each piece's amount of its source's value, NaN where that is missing; and the surface."""
        if np.nanmin(values) < 0 and not self.splitting.takes_negative_counts:
            message = tr("{method} cannot take negative counts. Choose another method.")
            raise QgsProcessingException(message.format(method=self.title()))
        split = split_counts(overlay, sources, values, self.splitting, weights, progress)
        if split.surface is not None:
            warn_if_unconverged(run, split.surface)
        return split


PYCNOPHYLACTIC = Method(
    Splitting.PYCNOPHYLACTIC, "pycnophylactic", lambda: tr("Pycnophylactic surface")
)
AREA_WEIGHTING = Method(Splitting.AREA_WEIGHTING, "area weighting", lambda: tr("Area weighting"))
CARTOGRAM = Method(Splitting.CARTOGRAM, "cartogram", lambda: tr("Cartogram density"))
KRIGING = Method(Splitting.KRIGING, "kriging", lambda: tr("Area-to-point kriging"))
BEST_ESTIMATE = Method(Splitting.BEST_ESTIMATE, "best estimate", lambda: tr("Best estimate"))
# In the order of the METHOD parameter.
METHODS = (PYCNOPHYLACTIC, AREA_WEIGHTING, CARTOGRAM, KRIGING, BEST_ESTIMATE)
