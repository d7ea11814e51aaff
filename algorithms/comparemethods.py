"""isopleth:comparemethods"""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException

from ..core import Method, Zones
from ..core.reaggregation import Score, compare_methods
from ..core.support import Integers, Progress, total_of
from .shared.covariates.ancillary_inputs import AncillaryInputs
from .shared.files.field_names import make_fields
from .shared.files.vector_output import VectorOutput, attribute_values
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.rasters.grid_choice import GridChoice
from .shared.rasters.layer_raster import LayerRaster
from .shared.reports.charts import bar_chart
from .shared.reports.report import Report
from .shared.spatial.frame import Projected
from .shared.spatial.geometry import as_zones, union_of
from .shared.support.numerals import is_null
from .shared.support.text import counted, fixed, quoted, tr, worded
from .shared.vectors.counts import Counts, read_counts
from .shared.vectors.fields import FieldReader

_FIELDS = [("method", str), ("misplaced_pct", float), ("rmse", float), ("mae", float)]
_FIELDS += [("coverage_pct", float)]
# Smaller differences vanish in the report's one decimal.
_TIE_POINTS = 0.05


class CompareMethods(Algorithm):
    """The check that Tobler describes in his section 8."""

    toolbox_group = Group.COUNTS

    def name(self) -> str:
        return "comparemethods"

    def displayName(self) -> str:
        return tr("Compare methods on known counts")

    def tags(self) -> list[str]:
        return tr("validate,accuracy,error,area weighting,test").split(",")

    def shortDescription(self) -> str:
        return tr(
            "Measures the accuracy of each areal interpolation method on zones with known counts."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Small zones are merged by a group field, such as counties into states. Each "
                "method then disaggregates the groups' totals, and its estimates are compared with "
                "the true counts."
            ),
            tr(
                "Smoothing can be less accurate than area weighting. If you give a weight raster, "
                "each method is scored with and without it."
            ),
            _dasymetric_rows(),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_zones(),
            declare.field(
                "GROUP_FIELD",
                tr("Group by"),
                tr("A field that names the larger zone that each zone belongs to."),
            ),
            *AncillaryInputs.parameters(up_front=4),
            declare.advanced(declare.weights()),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.advanced(declare.cell_size()),
            *map(declare.for_scripts, declare.grid_placement()),
            declare.sink(
                "OUTPUT",
                tr("Scores"),
                tr(
                    "A table with a row for each method: the percentage of the count that it "
                    "misplaces, its errors per zone, and the coverage of its intervals."
                ),
                declare.TABLE,
            ),
            declare.report(
                tr(
                    "An HTML page that names the most accurate method, with a chart and a table of "
                    "the scores."
                )
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        report = Report(run, run["REPORT"])
        grid, ancillary = run.inputs(GridChoice), run.inputs(AncillaryInputs)
        counts = read_counts(
            run.inputs(FieldReader), run["INPUT"], run["FIELD"], run.progress(0, 5)
        )
        counts, groups = _grouped(run, counts, run["GROUP_FIELD"].text())
        projected = grid.project(counts.layer, run.progress(5, 8))
        coarse = _dissolve(projected, counts, groups, run.progress(8, 15))
        scores = compare_methods(
            fine=counts.zones(projected),
            describe=counts.describe,
            groups=groups,
            coarse=coarse,
            land=projected.zones,
            grid=grid.options(projected),
            ancillary=ancillary.layers(projected),
            weights=LayerRaster.if_set(run, run["WEIGHTS"], projected),
            notices=run.notices,
            progress=run.progress(15, 98),
        )
        rows = [[score.code, *attribute_values(np.array(_numbers(score)))] for score in scores]
        output.write_rows(make_fields(_FIELDS), rows, run.progress(98, 100))
        if _has_dasymetric_rows(scores):
            run.notices.inform("dasymetric-rows", _dasymetric_rows())
        run.notices.inform("best-method", _verdict(scores))
        _describe(report, scores, counts, run["GROUP_FIELD"].text(), len(coarse))
        title = tr("Methods compared on {field}").format(field=counts.subject)
        return {"OUTPUT": output.present(title), **report.write(title)}


def _grouped(run: Run, counts: Counts, field: str) -> tuple[Counts, Integers]:
    """The zones that belong to a group, and each one's group."""
    column = counts.layer.column(field)
    keys = np.array(
        ["" if is_null(column[row]) else str(column[row]).strip() for row in counts.rows]
    )
    loose = np.flatnonzero(keys == "")
    if len(loose):
        message = tr("Zones with no {field} are left out, with their count of {count}: {features}.")
        count = counted(total_of(counts.values[loose]))
        run.notices.warn(
            "zones-without-group",
            message.format(field=quoted(field), count=count, features=counts.describe(loose)),
        )
    kept = keys != ""
    names, groups = np.unique(keys[kept], return_inverse=True)
    if len(names) == len(groups):
        message = tr(
            "No two zones share a value of {field}, so none can be merged. Choose a field that "
            "names the larger zone that each belongs to."
        )
        raise QgsProcessingException(message.format(field=quoted(field)))
    if not counts.values[kept].any():
        message = tr("Every count in {field} is 0, so the methods cannot be compared.")
        raise QgsProcessingException(message.format(field=quoted(counts.subject)))
    grouped = Counts(
        counts.layer, counts.subject, counts.rows[kept], counts.values[kept], counts.total
    )
    return grouped, groups


def _dissolve(projected: Projected, counts: Counts, groups: Integers, progress: Progress) -> Zones:
    members: list[list[QgsGeometry]] = [[] for _ in range(groups.max() + 1)]
    for shape, group in zip(counts.shapes(projected), groups):
        members[group].append(shape)
    merged = [union_of(shapes, progress) for shapes in members]
    return as_zones(merged).with_values(np.bincount(groups, counts.values))


def _numbers(score: Score) -> tuple[float, ...]:
    return *astuple(score.accuracy), score.coverage_pct


def _has_dasymetric_rows(scores: list[Score]) -> bool:
    """Signed counts have none."""
    return any(score.code == Method.BEST_ESTIMATE.code for score in scores)


def _dasymetric_rows() -> str:
    """The stored codes are permanent, and do not say that they are one method."""
    return tr(
        'In the output table, the row "best estimate" is the dasymetric estimate without ancillary '
        'layers. If you give such layers, the row "dasymetric" is the same method with them. No '
        "other row uses them."
    )


def _verdict(scores: list[Score]) -> str:
    ranked = sorted(scores, key=lambda score: score.accuracy.misplaced_pct)
    baseline = next(score for score in scores if score.code == Method.AREA_WEIGHTING.code)
    best, rival = ranked[0], ranked[1] if ranked[0] is baseline else baseline
    if rival.accuracy.misplaced_pct - best.accuracy.misplaced_pct < _TIE_POINTS:
        message = tr(
            "{best} and {rival} did equally well: each misplaced {share:.1f}% of the count."
        )
    else:
        message = tr(
            "{best} did best: it misplaced {share:.1f}% of the count, against {other:.1f}% for "
            "{rival}."
        )
    return message.format(
        best=worded(best.title),
        rival=worded(rival.title),
        share=best.accuracy.misplaced_pct,
        other=rival.accuracy.misplaced_pct,
    )


def _describe(
    report: Report, scores: list[Score], counts: Counts, group_field: str, group_count: int
) -> None:
    report.paragraph(_verdict(scores), strong=True)
    misplaced = [score.accuracy.misplaced_pct for score in scores]
    titles = [worded(score.title) for score in scores]
    report.chart(bar_chart(tr("Count misplaced (lower is better)"), titles, misplaced, "%"))
    report.table(
        [
            tr("Method"),
            tr("Misplaced, %"),
            tr("Root mean square error"),
            tr("Mean absolute error"),
            tr("Within the 90% interval, %"),
        ],
        [
            [worded(score.title), *(fixed(value, 1) for value in _numbers(score))]
            for score in scores
        ],
    )
    text = tr(
        "{zones} zones were merged by {field} (number of groups: {groups}), and each method then "
        "disaggregated the groups' totals. The misplaced count is half the summed absolute error, "
        "as a percentage of the total. The other two errors are in counts per zone."
    )
    report.paragraph(
        text.format(zones=len(counts.rows), field=quoted(group_field), groups=group_count)
    )
    if _has_dasymetric_rows(scores):
        report.paragraph(_dasymetric_rows())
