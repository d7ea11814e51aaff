"""What every surface algorithm does with its result: explain it, write it and style it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ....core import Surface, TiledDasymetric
from ....core.gridding import Window
from ....core.support import Floats, Progress
from ..files.raster_output import Band, RasterOutput, Tiles
from ..framework.arguments import ABSENT, Argument
from ..framework.run import Run
from ..reports.maps import Cells
from ..spatial.frame import GridInCrs
from ..styles.canvas import Place
from ..styles.labels import PLAIN, Labels
from ..styles.qml import Style
from ..styles.raster_styles import Sample, hair, surface_style
from ..support.text import counted, quantity, tr
from ..support.units import LEVEL, RATE, UNITS


class SurfaceOutput:
    """A raster in the chosen units. Make it first, so that a bad path fails before the work."""

    def __init__(
        self, run: Run, output: Argument, units: Argument, maximum: Argument = ABSENT
    ) -> None:
        self._run = run
        self._name = output.name
        self.raster = RasterOutput(run, output)
        self.unit = UNITS[units.choice()]
        self._maximum = maximum.number() if maximum.is_set else None

    def maximum(self, frame: GridInCrs, is_intensive: bool) -> Floats | float | None:
        """The maximum as the core takes it: a rate or a level as it is, or else counts per cell."""
        if self._maximum is None or is_intensive:
            return self._maximum
        return self.unit.to_counts(np.array(self._maximum), frame.cell_areas)

    def write(
        self,
        surface: Surface,
        frame: GridInCrs,
        subject: str,
        total_in: float,
        progress: Progress,
        place: Place = Place.MAIN,
    ) -> dict[str, Any]:
        """Write the raster, titled by its subject, and return it with the totals.

        Levels have no total, so TOTAL_IN and TOTAL_OUT are then their overall weighted means.
        """
        labels = PLAIN
        if surface.levels is not None:
            values, title, code = surface.levels, subject, LEVEL
        elif surface.rates is not None:
            values, title, code = surface.rates, subject, RATE
            labels = Labels.of_rates(values)
        else:
            values = self.unit.from_counts(surface.counts, frame.cell_areas)
            title, code = f"{subject} ({self.unit.title()})", self.unit.code
        if self._maximum is not None:
            # Rounding can put a full cell a last digit to either side, and so in another class.
            is_full = values > self._maximum - hair(self._maximum)
            values = np.where(is_full, self._maximum, values)
        style = surface_style(values, labels)
        self.raster.write([Band(values, title)], frame, code, progress)
        return self._results(surface, title, style, total_in, place)

    def write_tiles(
        self,
        surface: TiledDasymetric,
        frame: GridInCrs,
        subject: str,
        total_in: float,
        watch: Callable[[Floats, Floats | float], None] | None,
        progress: Progress,
    ) -> dict[str, Any]:
        """As `write`. `watch` sees each tile's counts, and its cells' square metres."""
        sample, title = Sample(surface.land_cells), f"{subject} ({self.unit.title()})"

        def in_unit(progress: Progress) -> Iterator[tuple[Window, Floats]]:
            for window, counts in surface.counts(progress):
                areas = frame.ground.cell_areas_on(window)
                if watch:
                    watch(counts, areas)
                yield window, sample.seen(window, self.unit.from_counts(counts, areas))

        self.raster.write(
            [Band(Tiles(surface.grid, surface.land_cells, in_unit), title)],
            frame,
            self.unit.code,
            progress,
        )
        return self._results(surface, title, surface_style(sample.values), total_in, Place.MAIN)

    def cells(self) -> Cells:
        """What was written, for a report's map."""
        return Cells(self.raster, *self._legend)

    def _results(
        self,
        surface: Surface | TiledDasymetric,
        title: str,
        style: Style,
        total_in: float,
        place: Place,
    ) -> dict[str, Any]:
        run, total = self._run, surface.total
        self._legend = style, title
        message, written = tr("Total in: {total_in}. Total out: {total_out}."), counted
        if isinstance(surface, Surface) and surface.overall_means is not None:
            (total_in, total), written = surface.overall_means, quantity
            message = tr("Mean of the zones: {total_in}. Mean of the surface: {total_out}.")
        run.notices.inform(
            "totals", message.format(total_in=written(total_in), total_out=written(total))
        )
        return {
            self._name: self.raster.present(by_method(run, title), style, place),
            "TOTAL_IN": total_in,
            "TOTAL_OUT": total,
            "MAX_ZONE_ERROR": surface.max_zone_error,
        }


def by_method(run: Run, subject: str) -> str:
    """A layer's title that tells it from another algorithm's map of the same subject."""
    return tr("{method}: {subject}").format(method=run.algorithm.displayName(), subject=subject)
