"""The layers of regions and of evidence, the two rasters, and the report."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.PyQt.QtGui import QColor

from ...core.shape import Regionalised
from ...core.support import Floats, Progress
from ..shared.files.raster_output import RasterOutput
from ..shared.files.vector_output import VectorOutput
from ..shared.framework.run import Run, made_if
from ..shared.methods import shape_classes as shapes
from ..shared.methods.regularisation import Choropleth
from ..shared.reports.report import Report
from ..shared.styles.canvas import Place
from ..shared.styles.qml import Style
from ..shared.styles.vector_styles import hatched_style
from ..shared.support.text import figure, fixed, length, rounded, tr, worded

_MOST_ROWS = 100


class Outputs:
    """Make these first, so that a bad path fails before the work."""

    def __init__(self, run: Run, is_tested: bool) -> None:
        self._regions = VectorOutput(run, run["REGIONS"])
        asked = made_if(run, run["EVIDENCE"], run["SIMULATIONS"], is_tested, run["REGIONS"])
        self._evidence = None if asked is None else VectorOutput(run, asked)
        self._report = Report(run, run["REPORT"])
        self._classes = RasterOutput.if_set(run, run["OUTPUT"], of_classes=True)
        self._surface = RasterOutput.if_set(run, run["SURFACE"])

    def write(
        self, found: Regionalised, choropleth: Choropleth, progress: Progress
    ) -> dict[str, str]:
        """Write and present those that were asked for."""
        frame, subject, results = choropleth.frame, choropleth.levels.subject, {}
        if self._surface is not None:
            smoothed = found.smoothed
            results["SURFACE"] = choropleth.write_surface(
                self._surface,
                smoothed.surface,
                smoothed.smoothing,
                progress.part(0.0, 0.25),
                Place.ASIDE,
            )
        if self._classes is not None:
            results["OUTPUT"] = shapes.write_classes(
                self._classes, found.classes, frame, subject, progress.part(0.25, 0.4), Place.ASIDE
            )
        shapes.write_polygons(self._regions, found.regions, frame.crs, progress.part(0.4, 0.9))
        is_faint = found.evidence is not None
        results["REGIONS"] = shapes.present_regions(self._regions, subject, Place.MAIN, is_faint)
        if self._evidence is not None and found.evidence is not None:
            shapes.write_polygons(self._evidence, found.evidence, frame.crs, progress.part(0.9, 1))
            title = tr("Significant clusters, {subject}").format(subject=subject)
            results["EVIDENCE"] = self._evidence.present(title, _evidence_style())
        _fill_report(self._report, found)
        return results | self._report.write(tr("Regions of {subject}").format(subject=subject))


def _evidence_style() -> Style:
    """Strong colours, to lie over the faint classes or a map of the risk."""
    high = 1, tr("significantly high (p < 0.05)"), QColor("#b2182b")
    low = -1, tr("significantly low (p < 0.05)"), QColor("#2166ac")
    return hatched_style("side", [high, low])


def _fill_report(report: Report, found: Regionalised) -> None:
    distance = tr("The smoothing distance is {h}.").format(h=length(found.smoothed.smoothing))
    method = [worded(each.message) for each in found.notices if each.id == "null-hypothesis"]
    report.paragraph(" ".join([distance, *method]))
    if found.evidence is None:
        report.heading(tr("Domes and bowls, not tested for significance"))
    else:
        report.heading(tr("Significant clusters"))
        sides = [tr("High") if side > 0 else tr("Low") for side in found.evidence["side"]]
        _tabulate(report, found.evidence, sides)
        report.paragraph(
            tr(
                "Each p-value is corrected for multiple testing over the whole map. The clusters "
                "were selected for being extreme, so their true values are likely to be less "
                "extreme."
            )
        )
        report.heading(tr("Domes and bowls with a p-value under 0.05"))
        report.paragraph(
            tr(
                "A region's p-value applies to its most significant point, and not to the whole "
                "region."
            )
        )
    listed = found.domes_and_bowls
    _tabulate(report, listed, [shapes.class_titles()[kind] for kind in listed["class"]])
    if "observed" in listed:
        report.paragraph(
            tr(
                "The expected count is the denominator multiplied by the overall rate. A zone that "
                "lies partly inside a dome or bowl contributes that share of its count, so "
                "observed counts may be fractional."
            )
        )


def _tabulate(report: Report, polygons: Mapping[str, Floats], kinds: list[str]) -> None:
    if not kinds:
        report.paragraph(tr("There are none."), strong=True)
        return
    formats: dict[str, tuple[str, Callable[[Any], str]]] = {
        "zones": (tr("Main zones"), str),
        "area_km2": (tr("Area, km²"), rounded),
        "observed": (tr("Observed"), lambda value: fixed(value, 1)),
        "expected": (tr("Expected"), lambda value: fixed(value, 1)),
        "ratio": (tr("Ratio"), lambda value: fixed(value, 2)),
        "p_value": (tr("p-value"), lambda value: figure(float(f"{value:.2g}"))),
    }
    if "ratio" not in polygons:
        formats = {**formats, "mean": (tr("Mean value"), rounded)}
    shown = {name: each for name, each in formats.items() if name in polygons}
    columns = [map(write, polygons[name][:_MOST_ROWS]) for name, (_, write) in shown.items()]
    titles = [tr("High or low"), *(title for title, _ in shown.values())]
    report.table(titles, list(zip(kinds, *columns)), has_names="zones" in shown)
    if len(kinds) > _MOST_ROWS:
        report.paragraph(
            tr("Further rows, listed only in the output layer: {count}.").format(
                count=len(kinds) - _MOST_ROWS
            )
        )
