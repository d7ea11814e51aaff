"""isopleth:shapeneighbourhoods"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException

from ..core import Shapes
from ..core.gridding import round_up
from ..core.shape import Variation, classify, is_specks, smooth_raster
from ..core.support import Floats, Progress
from .shared.files.raster_output import Band, Layout, RasterOutput
from .shared.files.vector_output import VectorOutput
from .shared.framework import parameters as declare
from .shared.framework.arguments import Argument
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.methods import shape_classes as shapes
from .shared.rasters.raster_reader import RasterReader
from .shared.rasters.raster_values import only_nodata, open_surface, refuse_over
from .shared.spatial.crs import cell_areas, is_true_to_area, metres_per_unit
from .shared.styles.canvas import Place
from .shared.styles.raster_styles import surface_style
from .shared.support.gdal_calls import cell_centres, shifted
from .shared.support.text import amount, tr

MAX_RASTER_CELLS = 400_000_000
# The kernel has no end, so smoothing holds the whole raster: about 100 bytes a cell.
MAX_SMOOTHED_CELLS = 25_000_000
# The smoothing that is advised, as a share of the raster's longer side and at least in cells.
_ADVISED_SHARE = 1 / 40
_LEAST_ADVISED_CELLS = 3


class ShapeNeighbourhoods(Algorithm):
    """Massey's classes of any surface."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "shapeneighbourhoods"

    def displayName(self) -> str:
        return tr("Raster to high and low regions")

    def tags(self) -> list[str]:
        return tr("shape neighbourhoods,curvature,convex,concave,landform,hot spots,DEM").split(",")

    def shortDescription(self) -> str:
        return tr("Classes each cell of any surface as a dome, a bowl or one of two saddles.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The classes are the signs of Gaussian and mean curvature (Massey's shape "
                "neighbourhoods). Cells on the border or beside no data get no class."
            ),
            tr("Curvature magnifies noise. If the result is specks, set a smoothing distance."),
        ]

    def declare_parameters(self) -> list[Any]:
        gaussian_help = tr("K: above zero on domes and bowls, and below on saddles.")
        mean_help = tr("H: below zero where the surface is convex, and above where it is concave.")
        smoothing_help = tr(
            "In metres. Half of a place's value comes from within this distance, and regions are "
            "a few times as wide. If not set, the raster is classed as it is."
        )
        return [
            declare.raster("INPUT", tr("Surface"), tr("Any raster of numbers."), optional=False),
            declare.band(),
            declare.distance("SMOOTHING", tr("Smoothing distance (h)"), smoothing_help),
            *shapes.shape_parameters(),
            shapes.classes_output(),
            shapes.regions_output(optional=True),
            declare.raster_output(
                "GAUSSIAN", tr("Gaussian curvature"), gaussian_help, optional=True
            ),
            declare.raster_output("MEAN", tr("Mean curvature"), mean_help, optional=True),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = RasterOutput(run, run["OUTPUT"], True)
        polygons = VectorOutput(run, run["REGIONS"])
        curvatures = {name: RasterOutput.if_set(run, run[name]) for name in ("GAUSSIAN", "MEAN")}
        surface = _Surface(
            open_surface(run, run["INPUT"], run["BAND"]),
            shapes.chosen_stencils(run["POLYNOMIAL"], run["CONFIGURATION"]),
            run["Z_FACTOR"].positive_number_if_set(),
            run["SMOOTHING"],
            run.progress(0, 10),
        )
        title, layout = surface.band.title, surface.layout
        classes = np.empty(layout.shape, dtype=np.uint8)
        for start, stop in surface.strips(run.progress(10, 40)):
            classes[start:stop] = surface.shapes(start, stop, False).classes
        middle = layout.shape[0] // 2
        typical_area = float(np.mean(surface.areas(middle, middle + 1)))
        classes = shapes.sieved(classes, run["MIN_AREA"], typical_area, run.progress(40, 45))
        if is_specks(classes):
            _advise_smoothing(run, surface)
        results = {
            "OUTPUT": shapes.write_classes(
                output, classes, layout, title, run.progress(45, 50), Place.MAIN
            )
        }
        for number, (name, raster) in enumerate(curvatures.items()):
            if raster is not None:
                progress = run.progress(50 + 10 * number, 60 + 10 * number)
                results[name] = _write_curvature(raster, run[name], surface, progress)
        if polygons.wanted:
            regions = shapes.find_regions(classes, run["MIN_AREA"])
            for start, stop in surface.strips(run.progress(70, 80)):
                regions.measure(start, surface.read(start, stop), surface.areas(start, stop))
            traced = shapes.trace_regions(regions, layout, run.progress(80, 92))
            traced.write(polygons, layout, run.progress(92, 100))
            results["REGIONS"] = shapes.present_regions(polygons, title, Place.ASIDE)
        return results


def _advise_smoothing(run: Run, surface: _Surface) -> None:
    (rows, columns), (width, height) = surface.layout.shape, surface.cell_metres
    longer_side = max(rows * height, columns * width)
    least = max(_LEAST_ADVISED_CELLS * max(width, height), 2 * surface.smoothing)
    message = tr(
        "Most of the regions are specks of a few cells, which show the surface's roughness and "
        "not its shape. Set {parameter}: try {h} m."
    )
    h = round_up(max(_ADVISED_SHARE * longer_side, least))
    run.warn(message.format(parameter=run["SMOOTHING"].label, h=amount(h)))


class _Surface:
    """The input raster, measured once and then classed strip by strip."""

    def __init__(
        self,
        band: RasterReader,
        stencils: Floats,
        z_factor: float | None,
        smoothing: Argument,
        progress: Progress,
    ) -> None:
        self.band = band
        refuse_over(band, math.prod(band.shape), MAX_RASTER_CELLS)
        if min(band.shape) < 3:
            message = tr("{layer} must have at least 3 rows and 3 columns.")
            raise QgsProcessingException(message.format(layer=band.label))
        self.smoothing = smoothing.number() if smoothing.is_set else 0.0
        if self.smoothing and math.prod(band.shape) > MAX_SMOOTHED_CELLS:
            message = tr(
                "{parameter} takes a raster of at most {limit} cells, not {count}. Resample it to "
                "larger cells first; a third of the smoothing distance loses nothing."
            )
            raise smoothing.failure(message, limit=MAX_SMOOTHED_CELLS, count=math.prod(band.shape))
        self.layout = Layout(band.placement, band.shape, band.crs)
        band.survey(band.strips(progress.part(0.0, 0.3)))
        _, east, row_skew, _, column_skew, down = band.placement
        rows, columns = band.shape
        middle = cell_centres(band.placement, np.arange(rows), np.full(rows, columns / 2))
        widths, height = np.full(rows, math.hypot(east, column_skew)), math.hypot(row_skew, down)
        if band.crs.isGeographic():
            widths *= np.cos(np.radians(middle[:, 1])).clip(min=1e-9) * metres_per_unit(band.crs)
            height *= metres_per_unit(band.crs)
        # The stencils expect the north-west first, and the exact fits are not symmetric.
        self._stencils = stencils[:, :: -1 if down > 0 else 1, :: -1 if east < 0 else 1]
        self._true_to_area = is_true_to_area(band.crs, middle)
        # On the ground, in the middle row.
        width = float(widths[rows // 2])
        to_metres = math.sqrt(np.mean(self.areas(rows // 2, rows // 2 + 1)) / (width * height))
        self.cell_metres = width * to_metres, height * to_metres

        self._smoothed: Floats | None = None
        variation = self._variation(progress.part(0.3, 0.5))
        if self.smoothing:
            whole = np.concatenate([self.read(*each) for each in self.strips(progress.part(0, 0))])
            smoothing_part = progress.part(0.5, 0.9)
            self._smoothed = smooth_raster(whole, self.smoothing, *self.cell_metres, smoothing_part)
            variation = self._variation(progress.part(0.9, 1.0))
        self._scales = variation.scales(widths, height, band.shape, z_factor)

    def _variation(self, progress: Progress) -> Variation:
        variation = Variation()
        for start, stop in self.strips(progress):
            variation.add(self.read(start, stop))
        if not variation.count:
            raise only_nodata(self.band)
        return variation

    def strips(self, progress: Progress) -> Iterator[tuple[int, int]]:
        """Ranges of rows that fit in memory."""
        return ((rows.start, rows.stop) for rows, _ in self.band.strips(progress))

    def read(self, start: int, stop: int) -> Floats:
        """These rows, with NaN for no data."""
        if self._smoothed is not None:
            return self._smoothed[start:stop]
        return self.band.read(slice(start, stop), slice(0, self.band.shape[1]))

    def shapes(self, start: int, stop: int, with_curvatures: bool) -> Shapes:
        """Of these rows, for which one more is read on either side."""
        first, last = max(start - 1, 0), min(stop + 1, self.band.shape[0])
        scales = replace(self._scales, width=np.asarray(self._scales.width)[first:last])
        found = classify(self.read(first, last), self._stencils, scales, with_curvatures)
        rows = slice(start - first, stop - first)
        gaussian, mean = (
            None if each is None else each[rows] for each in (found.gaussian, found.mean)
        )
        return Shapes(found.classes[rows], gaussian, mean)

    def areas(self, start: int, stop: int) -> Floats | float:
        """The square metres of these rows' cells."""
        placement = shifted(self.band.placement, start, 0)
        return cell_areas(
            placement, (stop - start, self.band.shape[1]), self.band.crs, self._true_to_area
        )


def _write_curvature(
    output: RasterOutput, kind: Argument, surface: _Surface, progress: Progress
) -> str:
    samples = []

    def rows(start: int, stop: int) -> Floats:
        values: Floats = getattr(surface.shapes(start, stop, True), kind.name.lower())
        samples.append(values.ravel()[:: max(math.prod(surface.layout.shape) // 200_000, 1)].copy())
        return values

    title = f"{kind.title}, {surface.band.title}"
    output.write([Band(rows, title)], surface.layout, f"{kind.name.lower()}_curvature", progress)
    return output.present(title, surface_style(np.concatenate(samples)), Place.ASIDE)
