"""What every surface algorithm does with its result: explain it, write it and style it."""

from __future__ import annotations

from typing import Any

from ...core import Surface
from ...core.progress import Progress
from .canvas import present
from .counts import Counts, total_of
from .frame import Frame
from .raster_output import Band, RasterOutput
from .run import Run
from .styles import surface_style
from .text import amount, tr
from .units import RATE, UNITS


class SurfaceOutput:
    """OUTPUT in the chosen UNITS. Make it first, so that a bad path fails before the work."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._raster = RasterOutput(run, "OUTPUT")

    def write(
        self, surface: Surface, frame: Frame, counts: Counts, progress: Progress
    ) -> dict[str, Any]:
        """Write the raster, and return it with the totals."""
        run = self._run
        if surface.rates is None:
            unit = UNITS[run.choice("UNITS")]
            values = unit.from_counts(surface.counts, frame.cell_areas)
            title, code = f"{counts.field} ({unit.title()})", unit.code
        else:
            values, title, code = (
                surface.rates,
                f"{counts.field} / {counts.denominator_field}",
                RATE,
            )
        self._raster.write([Band(values, title)], frame.grid, frame.crs, code, progress)
        present(run, "OUTPUT", self._raster.path, title, surface_style(values))
        total = surface.total
        message = tr(
            "Total in: {total_in}. Total out: {total_out}. Largest zone error: {error:.0e}."
        )
        run.inform(
            message.format(
                total_in=amount(counts.total), total_out=amount(total), error=surface.max_zone_error
            )
        )
        return {
            "OUTPUT": self._raster.path,
            "TOTAL_IN": counts.total,
            "TOTAL_OUT": total,
            "MAX_ZONE_ERROR": surface.max_zone_error,
        }


def report_surface(run: Run, surface: Surface, counts: Counts) -> None:
    """Warn of the zones that needed special care, and of a run that did not converge."""
    if len(surface.small_zones):
        message = tr(
            "Some zones are smaller or thinner than a cell and hold no cell centre. Their count of "
            "{count} goes, unsmoothed, to the cells that they overlap: {features}. A smaller cell "
            "size would resolve them."
        )
        count = amount(total_of(counts.values[surface.small_zones]))
        run.warn(message.format(count=count, features=counts.describe(surface.small_zones)))
    if len(surface.overlapping_zones):
        message = tr(
            "Some zones overlap, are duplicates or lie hidden under others. All their counts are "
            "kept: {features}."
        )
        run.warn(message.format(features=counts.describe(surface.overlapping_zones)))
    unweighted = surface.unweighted_zones[counts.values[surface.unweighted_zones] != 0]
    if len(unweighted):
        message = tr("The weights are all zero in some zones, which get even weights: {features}.")
        run.warn(message.format(features=counts.describe(unweighted)))
    if not surface.converged:
        message = tr(
            "The smoothing did not converge: it stopped an estimated {distance:.0e} from the "
            "smoothest surface, short of the tolerance. Zone totals are still exact."
        )
        run.warn(message.format(distance=surface.distance))
