"""The report of a dasymetric surface."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core import TiledDasymetric
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.methods.surfaces import SurfaceOutput
from ..shared.reports.findings import dasymetric_method, report_findings
from ..shared.reports.report import Figures, Report
from ..shared.spatial.crs import metres_per_unit
from ..shared.spatial.frame import Projected
from ..shared.support.text import counted, fixed, length, quoted, tr
from ..shared.support.units import SQUARE_METRES_IN_KM2
from ..shared.vectors.counts import Counts
from .surface_summary import SurfaceSummary


class SurfaceReport:
    """Make it first, so that a bad path fails before the work."""

    def __init__(self, run: Run, output: Argument) -> None:
        self._run, self._report = run, Report(run, output)
        self._summary = SurfaceSummary() if self._report.wanted else None
        self.watch = self._summary.add if self._summary else None
        """What is to see each tile of the surface as it is written."""

    def write(
        self, surface: TiledDasymetric, output: SurfaceOutput, counts: Counts, projected: Projected
    ) -> dict[str, str]:
        """Write the page once the surface is written, and return it as a result."""
        report, field = self._report, quoted(counts.subject)
        if self._summary is None:
            return {}
        self._summary.answer(report, field, len(surface.zone_totals))
        report.answer(
            tr(
                "Each zone's total is exact. Where people are within a zone is an estimate, and a "
                "single cell can be wrong by a large factor."
            )
        )
        report.map(output.cells())
        self._list_zones(counts, projected)
        self._summary.describe(report)
        cell_size = length(surface.grid.cell_size * metres_per_unit(projected.crs))
        method = tr("The field {field} of {layer} was disaggregated to cells of {size}.")
        report.method(method.format(field=field, layer=quoted(counts.layer.name), size=cell_size))
        given = self._run["WEIGHTS"], self._run["EXCLUDE"]
        report.method(dasymetric_method(surface.findings, *given))
        report_findings(report, surface.findings)
        return report.write(tr("Dasymetric surface of {field}").format(field=counts.subject))

    def _list_zones(self, counts: Counts, projected: Projected) -> None:
        layer, values = counts.layer, counts.per_row(counts.values)
        in_km2 = metres_per_unit(projected.crs) ** 2 / SQUARE_METRES_IN_KM2
        areas = np.array([shape.area() for shape in projected.geometries]) * in_km2
        areas = layer.per_row(layer.placed(), areas)
        densities, percents = values / areas, 100 * values / (counts.total or np.nan)
        columns = [
            Figures(counts.subject, counted, values),
            Figures(tr("% of the total"), partial(fixed, decimals=1), percents),
            Figures(tr("Area, km²"), partial(fixed, decimals=2), areas),
            Figures(tr("per km²"), counted, densities),
        ]
        self._report.zone_table(tr("Zones, with the densest first"), layer, densities, columns)
