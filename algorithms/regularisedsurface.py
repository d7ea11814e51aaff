"""isopleth:regularisedsurface"""

from __future__ import annotations

from typing import Any

from ..core import Outside
from ..core.shape import regularise_choropleth
from .shared.files.raster_output import RasterOutput
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.methods.regularisation import ChoroplethInputs, regularisation_parameters
from .shared.styles.canvas import Place
from .shared.support.text import tr


class RegularisedSurface(Algorithm):
    """Massey's smoothing of a choropleth."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "regularisedsurface"

    def displayName(self) -> str:
        return tr("Regularisation of a rate or average")

    def tags(self) -> list[str]:
        return tr(
            "Massey,regularisation,regularization,regularised,regularized,kernel smoothing,"
            "choropleth,percentage,average,level,intensive variable,Green's theorem"
        ).split(",")

    def shortDescription(self) -> str:
        return tr(
            "Smooths a choropleth map of rates or averages, using each polygon's whole shape."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Each cell is a kernel-weighted mean of the zones' values, in which a zone's "
                "weight depends on how much of it lies near the cell (Massey's regularisation). "
                "Holes and multipart zones are taken into account."
            ),
            tr(
                "It does not preserve totals. For counts, use Dasymetric surface or Pycnophylactic "
                "interpolation."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        output = declare.raster_output(
            "OUTPUT", tr("Surface"), tr("A raster of the smoothed rate or average.")
        )
        return [*regularisation_parameters(Outside.IGNORED), output]

    def compute(self, run: Run) -> dict[str, Any]:
        output = RasterOutput(run, run["OUTPUT"])
        choropleth = run.inputs(ChoroplethInputs).read(run.progress(0, 25))
        frame = choropleth.frame
        smoothed = regularise_choropleth(
            choropleth.regularisation, frame.grid, frame.cell_areas, run.progress(25, 90)
        )
        run.notices.extend(smoothed.notices, choropleth.levels.describe)
        path = choropleth.write_surface(
            output, smoothed.surface, smoothed.smoothing, run.progress(90, 100), Place.MAIN
        )
        return {"OUTPUT": path}
