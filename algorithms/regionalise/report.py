"""The evidence and the regions, as a paper's tables."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...core.shape import SIGNIFICANT
from ..shared.methods.regularisation import Regularised
from ..shared.methods.shape_classes import Polygons, class_titles
from ..shared.reports.report import Report
from ..shared.support.text import figure, fixed, length, rounded, tr
from .evidence import HIGH

_MOST_ROWS = 100
_BOWL, _DOME = 1, 4
# Over the square of the smoothing distance: a smaller region is a scrap at the edge.
_SLIVER = 0.02


def fill_report(
    report: Report, smoothed: Regularised, method: str, evidence: Polygons | None, regions: Polygons
) -> None:
    """`method` says what the maps of chance were, if there were any."""
    distance = tr("The smoothing distance is {h}.").format(h=length(smoothed.smoothing))
    report.paragraph(f"{distance} {method}".strip())
    if evidence is not None:
        report.heading(tr("Places that pass the test"))
        sides = [tr("High") if side == HIGH else tr("Low") for side in evidence["side"]]
        _tabulate(report, evidence, sides)
        report.paragraph(
            tr(
                "Each p-value is corrected for looking everywhere on the map. The places were "
                "chosen for standing out, so their true levels are likely to be less extreme."
            )
        )
    is_listed = np.isin(regions["class"], (_BOWL, _DOME))
    is_listed &= regions["area_km2"] >= _SLIVER * (smoothed.smoothing / 1000) ** 2
    if "p_value" in regions:
        report.heading(tr("Domes and bowls with a p-value under 0.05"))
        report.paragraph(tr("A region's p-value speaks for its best point, not for all of it."))
        is_listed &= regions["p_value"] < SIGNIFICANT
    else:
        report.heading(tr("Domes and bowls, not tested against chance"))
    order = np.lexsort((-regions["area_km2"], -regions["class"]))
    listed = regions.select(order[is_listed[order]])
    _tabulate(report, listed, [class_titles()[int(kind)] for kind in listed["class"]])
    if "observed" in regions:
        report.paragraph(
            tr(
                "Expected is the denominator times the whole map's rate. A zone that lies partly "
                "inside counts by that share of its area, so counts need not be whole."
            )
        )


def _tabulate(report: Report, polygons: Polygons, kinds: list[str]) -> None:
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
        formats = {**formats, "mean": (tr("Mean level"), rounded)}
    shown = {name: each for name, each in formats.items() if name in polygons}
    columns = [map(write, polygons[name][:_MOST_ROWS]) for name, (_, write) in shown.items()]
    titles = [tr("Level"), *(title for title, _ in shown.values())]
    report.table(titles, list(zip(kinds, *columns)), has_names="zones" in shown)
    if len(kinds) > _MOST_ROWS:
        report.paragraph(tr("The layer has {count} more.").format(count=len(kinds) - _MOST_ROWS))
