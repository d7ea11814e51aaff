"""What every surface algorithm does with its result: explain it, write it and style it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from ....core import Surface, TiledDasymetric
from ....core.gridding import Window
from ....core.support import Floats, Progress
from ..files.raster_output import Band, RasterOutput, Tiles
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import GridInCrs
from ..styles.canvas import Place
from ..styles.labels import Labels
from ..styles.qml import Style
from ..styles.raster_styles import Sample, surface_style
from ..support.text import counted, tr
from ..support.units import RATE, UNITS


class SurfaceOutput:
    """A raster in the chosen units. Make it first, so that a bad path fails before the work."""

    def __init__(self, run: Run, output: Argument, units: Argument) -> None:
        self._run = run
        self._name = output.name
        self.raster = RasterOutput(run, output)
        self.unit = UNITS[units.choice()]

    def write(
        self,
        surface: Surface,
        frame: GridInCrs,
        subject: str,
        total_in: float,
        progress: Progress,
        place: Place = Place.MAIN,
    ) -> dict[str, Any]:
        """Write the raster, titled by its subject, and return it with the totals."""
        if surface.rates is None:
            values = self.unit.from_counts(surface.counts, frame.cell_areas)
            title, code = f"{subject} ({self.unit.title()})", self.unit.code
            style = surface_style(values)
        else:
            values, title, code = surface.rates, subject, RATE
            style = surface_style(values, Labels.of_rates(values))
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

    def _results(
        self,
        surface: Surface | TiledDasymetric,
        title: str,
        style: Style,
        total_in: float,
        place: Place,
    ) -> dict[str, Any]:
        run, total = self._run, surface.total
        message = tr("Total in: {total_in}. Total out: {total_out}.")
        run.notices.inform(
            "totals", message.format(total_in=counted(total_in), total_out=counted(total))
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
