"""The pieces' amounts gathered into the targets, with an account of what did not arrive."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.support import Floats
from ....core.uses import Overlay
from ..arguments import Argument
from ..reading.fields import total_of
from ..reading.layers import Layer
from ..run import Run
from ..text import amount, quoted, tr
from ..writing.surfaces import warn_of_even_weights
from ..writing.vector_output import Column


@dataclass(frozen=True)
class Sums:
    """A count in each target, and where its total went."""

    column: Column
    total_in: float
    total_out: float
    unallocated: float


@dataclass(frozen=True)
class Transfer:
    """Two layers, and the pieces that they share. Values come with one for each source row."""

    run: Run
    sources: Layer
    targets: Layer
    overlay: Overlay

    def warn_of_gaps(
        self, columns: dict[str, Floats], raster: Argument, weights: Floats | None
    ) -> None:
        """Name the targets that a missing value leaves short, and the sources with no weight."""
        placed = self.sources.placed()
        for field, values in columns.items():
            partial = self.overlay.partial_targets(values[placed])
            if len(partial):
                message = tr(
                    "There is no value in {field} for source {sources}. The result is partial, or "
                    "NULL, for target {targets}."
                )
                sources = self.sources.describe(placed[np.isnan(values[placed])])
                targets = self.targets.describe(partial)
                self.run.warn(message.format(field=quoted(field), sources=sources, targets=targets))
        if raster.is_set:
            bare = self.overlay.source_sums(self.overlay.integrals(weights)) == 0
            warn_of_even_weights(self.run, raster, self.sources, placed[bare])

    def summed(self, field: str, values: Floats, amounts: Floats, whole: bool) -> Sums:
        """The pieces' `amounts` of these values, added up by target and perhaps rounded."""
        sums, total_in = self.overlay.gather(amounts), total_of(values)
        without_geometry = total_of(np.delete(values, self.sources.placed()))
        unallocated = self.overlay.unallocated(amounts) + without_geometry
        if whole:
            # It does not balance where targets overlap, as each is then counted in full.
            balances = math.isclose(total_in, total_of(sums) + unallocated, abs_tol=1e-6)
            sums = self.overlay.whole_numbers(sums)
            unallocated = total_in - total_of(sums) if balances else float(round(unallocated))
        if abs(unallocated) > 1e-9 * total_of(np.abs(values)):
            message = tr("Of {total} in {field}, {count} lies in no target.")
            total, count = amount(total_in), amount(unallocated)
            self.run.warn(message.format(total=total, field=quoted(field), count=count))
        return Sums((field, int if whole else float, sums), total_in, total_of(sums), unallocated)

    def averaged(self, levels: dict[str, Floats], piece_weights: Floats) -> list[Column]:
        """Each level's weighted mean in every target."""
        placed = self.sources.placed()
        return [
            (field, float, self.overlay.average(values[placed], piece_weights))
            for field, values in levels.items()
        ]
