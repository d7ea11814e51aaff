"""isopleth:shapeneighbourhoods"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..core import Shapes
from ..core.shape import classify_raster
from ..core.support import Floats, Progress
from .shared.files.raster_output import Band, Layout, RasterOutput
from .shared.files.vector_output import VectorOutput
from .shared.framework import parameters as declare
from .shared.framework.arguments import Argument
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.methods import shape_classes as shapes
from .shared.rasters.raster_reader import RasterReader
from .shared.rasters.raster_values import open_surface, refuse_over
from .shared.rasters.vectoriser import GdalVectoriser
from .shared.spatial.crs import cell_areas, is_true_to_area, metres_per_unit
from .shared.styles.canvas import Place
from .shared.styles.raster_styles import surface_style
from .shared.support.gdal_calls import cell_centres, shifted
from .shared.support.text import tr

MAX_RASTER_CELLS = 400_000_000
_CELLS_SAMPLED = 200_000


class ShapeNeighbourhoods(Algorithm):
    """Massey's classes of any surface."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "shapeneighbourhoods"

    def displayName(self) -> str:
        return tr("Shape neighbourhoods of a raster")

    def tags(self) -> list[str]:
        return tr(
            "Massey,shape neighbourhoods,shape neighborhoods,Gaussian curvature,mean curvature,"
            "convex,concave,elliptic,hyperbolic,high and low regions,landform,hot spots,hotspots,"
            "DEM"
        ).split(",")

    def shortDescription(self) -> str:
        return tr(
            "Classifies each cell of a surface by its curvature, as a dome, a bowl or a saddle."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Massey's four classes follow from the signs of the Gaussian and mean curvatures: "
                "convex elliptic (a dome), convex hyperbolic, concave hyperbolic and concave "
                "elliptic (a bowl). Cells on the border or beside NoData get no class."
            ),
            tr("Curvature magnifies noise. If the result is speckled, set a smoothing distance."),
        ]

    def declare_parameters(self) -> list[Any]:
        gaussian_help = tr(
            "The Gaussian curvature K, which is positive on domes and bowls, and negative on "
            "saddles."
        )
        mean_help = tr(
            "The mean curvature H, which is negative where the surface is convex, and positive "
            "where it is concave."
        )
        smoothing_help = tr(
            "The kernel's bandwidth, in metres. Half of the weight lies within this distance, and "
            "regions are a few times as wide. Default: no smoothing."
        )
        return [
            declare.raster(
                "INPUT",
                tr("Surface"),
                tr("A raster of continuous values, such as density or elevation."),
                optional=False,
            ),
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
        options = run.inputs(shapes.ShapeInputs).options()
        source = _Strips(open_surface(run, run["INPUT"], run["BAND"]), run.progress(0, 3))
        title, layout = source.title, source.layout
        found = classify_raster(
            source,
            GdalVectoriser(layout.placement),
            smoothing=run["SMOOTHING"].number() if run["SMOOTHING"].is_set else 0.0,
            **options,
            with_regions=polygons.wanted,
            progress=run.progress(3, 67),
        )
        run.notices.extend(found.notices)
        results = {
            "OUTPUT": shapes.write_classes(
                output, found.classes, layout, title, run.progress(67, 72), Place.MAIN
            )
        }
        for (name, raster), progress in run.progress(72, 92).each(list(curvatures.items())):
            if raster is not None:
                results[name] = _write_curvature(raster, run[name], source, found.shapes, progress)
        if found.regions is not None:
            shapes.write_polygons(polygons, found.regions, layout.crs, run.progress(92, 100))
            results["REGIONS"] = shapes.present_regions(polygons, title, Place.ASIDE)
        return results


class _Strips:
    """The input raster, as the core's `StripSource`."""

    def __init__(self, band: RasterReader, progress: Progress) -> None:
        refuse_over(band, math.prod(band.shape), MAX_RASTER_CELLS)
        band.survey(band.strips(progress))
        self._band = band
        self.label, self.title, self.shape = band.label, band.title, band.shape
        self.layout = Layout(band.placement, band.shape, band.crs)
        _, east, row_skew, _, column_skew, down = band.placement
        self.directions = -1 if down > 0 else 1, -1 if east < 0 else 1
        rows, columns = band.shape
        middle = cell_centres(band.placement, np.arange(rows), np.full(rows, columns / 2))
        self.widths = np.full(rows, math.hypot(east, column_skew))
        self.height = math.hypot(row_skew, down)
        if band.crs.isGeographic():
            metres = metres_per_unit(band.crs)
            self.widths *= np.cos(np.radians(middle[:, 1])).clip(min=1e-9) * metres
            self.height *= metres
        self._is_true_to_area = is_true_to_area(band.crs, middle)

    def strips(self, progress: Progress) -> Iterator[slice]:
        """Runs of rows that fit in memory."""
        return (rows for rows, _ in self._band.strips(progress))

    def read(self, rows: slice) -> Floats:
        """These rows, with NaN for no data."""
        return self._band.read(rows, slice(0, self.shape[1]))

    def areas(self, rows: slice) -> Floats | float:
        """The square metres of these rows' cells."""
        placement = shifted(self._band.placement, rows.start, 0)
        shape = rows.stop - rows.start, self.shape[1]
        return cell_areas(placement, shape, self._band.crs, self._is_true_to_area)


def _write_curvature(
    output: RasterOutput,
    kind: Argument,
    source: _Strips,
    shapes_of: Callable[[slice], Shapes],
    progress: Progress,
) -> str:
    samples, step = [], max(math.prod(source.shape) // _CELLS_SAMPLED, 1)

    def rows(start: int, stop: int) -> Floats:
        values: Floats = getattr(shapes_of(slice(start, stop)), kind.name.lower())
        samples.append(values.ravel()[::step].copy())
        return values

    title = f"{kind.title}, {source.title}"
    output.write([Band(rows, title)], source.layout, f"{kind.name.lower()}_curvature", progress)
    return output.present(title, surface_style(np.concatenate(samples)), Place.ASIDE)
