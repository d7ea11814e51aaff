"""isopleth:comparemethods"""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException

from ..core import Scale, Zones
from ..core.gridding import warn_if_unconverged
from ..core.reaggregation import (
    METHOD_TITLES,
    Accuracy,
    Method,
    Overlay,
    Rehearsal,
    intervals,
    locator,
    split_counts,
)
from ..core.support import Floats, Integers, Progress, sum_by, total_of
from .shared.covariates.covariate_choice import CovariateChoice
from .shared.covariates.covariate_weights import Covariates, CovariateWeights
from .shared.covariates.covariates import read_covariates
from .shared.files.field_names import make_fields
from .shared.files.vector_output import VectorOutput, attribute_values
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.methods.covariate_parameters import COVARIATE_PARAMETERS, covariate_parameters
from .shared.methods.learned_weights import log_what_was_learned
from .shared.methods.surfaces import check_overlaps
from .shared.rasters.grid_choice import GridChoice
from .shared.rasters.weights import Weights
from .shared.reports.charts import bar_chart
from .shared.reports.report import Report
from .shared.spatial.frame import Frame
from .shared.spatial.geometry import as_zones, union_of
from .shared.support.numerals import is_null
from .shared.support.text import counted, fixed, quoted, tr, worded
from .shared.vectors.counts import Counts, read_counts
from .shared.vectors.fields import FieldReader

METHODS = tuple(Method)
_FIELDS = [("method", str), ("misplaced_pct", float), ("rmse", float), ("mae", float)]
_FIELDS += [("coverage_pct", float)]
# Smaller differences vanish in the report's one decimal.
_TIE_POINTS = 0.05


@dataclass(frozen=True)
class _Score:
    code: str
    title: str
    accuracy: Accuracy
    coverage_pct: float

    def numbers(self) -> tuple[float, ...]:
        return *astuple(self.accuracy), self.coverage_pct


@dataclass(frozen=True)
class _Trial:
    method: Method
    overlay: Overlay
    weights: Floats | None
    has_raster: bool = False
    scale: Scale = Scale.LINEAR

    def score(
        self, run: Run, coarse: Zones, progress: Progress, covariates: Covariates | None = None
    ) -> _Score:
        """With covariates it is the dasymetric surface, learned from the merged zones alone."""
        overlay, counts, truth = self.overlay, coarse.values, self.overlay.pieces.values
        method, weights, layers = self.method, self.weights, []
        code, title = _code(method), worded(METHOD_TITLES[method])
        if covariates is not None:
            method, layers = Method.BEST_ESTIMATE, covariates.layers
            code, title = "dasymetric", tr("Dasymetric surface")
        elif self.scale == Scale.LOGARITHMIC:
            code, title = "kriging, logarithmic", tr("Kriging of the logarithm")
        if self.has_raster and covariates is None:
            code, title = f"{code} with weights", tr("{method}, with weights").format(method=title)
        split = split_counts(overlay, coarse, counts, method, weights, progress, layers, self.scale)
        if split.surface is not None:
            warn_if_unconverged(run.notices, split.surface)
        if covariates is not None and split.learned is not None:
            log_what_was_learned(run, split.learned, covariates)
        held = np.nan
        if truth.min() >= 0:
            rehearsal = Rehearsal.of(coarse, counts, split.masses, split.finer_masses)
            spread = rehearsal.spread(counts, overlay.unresolved)
            lower, upper = intervals(overlay, counts, split.amounts, spread)
            held = float(100 * np.mean((lower <= truth) & (truth <= upper)))
        return _Score(code, title, Accuracy.of(split.amounts, truth), held)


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
        return tr("Measures which method splits counts best, on zones where you know the answer.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Fine zones are merged by a group field, such as counties into states. Every "
                "method splits the groups' totals back, and is scored against the true counts."
            ),
            tr(
                "Smoothing can lose to plain area weighting. With a weights raster, each method "
                "is scored with and without it. With land cover or other layers, the dasymetric "
                "surface is scored too."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *declare.counted_zones(),
            declare.field(
                "GROUP_FIELD",
                tr("Group by"),
                tr("A field that names the larger zone that each zone belongs to."),
            ),
            *covariate_parameters(up_front=4),
            declare.advanced(declare.weights()),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.advanced(declare.cell_size()),
            *declare.grid_placement(),
            declare.sink(
                "OUTPUT",
                tr("Scores"),
                tr("A row for each method: the percentage misplaced, and errors per zone."),
                declare.TABLE,
            ),
            declare.report(tr("A page with a chart, and a sentence on which method did best.")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        report = Report(run, run["REPORT"])
        choice = CovariateChoice(*(run[name] for name in COVARIATE_PARAMETERS))
        reader = run.inputs(FieldReader)
        grid = run.inputs(GridChoice)
        counts = read_counts(reader, run["INPUT"], run["FIELD"], run.progress(0, 5))
        counts, groups = _grouped(run, counts, run["GROUP_FIELD"].text())
        frame = grid.frame_for_weights(counts.layer, [choice.population], run.progress(5, 8))
        fine = counts.zones(frame)
        check_overlaps(run, counts.layer, counts.rows, fine)
        coarse = _dissolve(frame, counts, groups, run.progress(8, 15))
        everyone = np.arange(len(fine))
        sizes = fine.areas(), len(coarse), len(fine)
        overlay = Overlay(fine, groups, everyone, everyone >= 0, *sizes, frame.grid)
        trials = [_Trial(method, overlay, frame.uneven_areas) for method in _methods_for(coarse)]
        raster = None
        if run["WEIGHTS"].is_set:
            raster = Weights(run, run["WEIGHTS"], frame, fine, run.progress(15, 18))
            weighed = raster.within(overlay, run.progress(18, 20))
            trials += [_Trial(each.method, weighed, raster.on(frame.grid), True) for each in trials]
        # Scripts may rely on the order of the earlier methods' rows.
        trials.sort(key=lambda trial: trial.method == Method.BEST_ESTIMATE)
        learned = []
        if choice.is_set:
            covariates = read_covariates(run, choice, frame, fine, run.progress(20, 30))
            given = CovariateWeights(covariates, raster, frame)
            pieces = given.within(overlay, run.progress(30, 32))
            pieces = replace(pieces, locate=locator(fine, run.progress()))
            trial = _Trial(Method.BEST_ESTIMATE, pieces, given.on(frame.grid))
            learned = [trial.score(run, coarse, run.progress(32, 45), covariates)]
        kriged = [each for each in trials if each.method == Method.KRIGING]
        later = [
            replace(each, scale=Scale.LOGARITHMIC) for each in kriged if coarse.values.min() >= 0
        ]
        scores = [
            trial.score(run, coarse, part)
            for trial, part in run.progress(45, 98).each([*trials, *later])
        ]
        scores[len(trials) : len(trials)] = learned

        rows = [[score.code, *attribute_values(np.array(score.numbers()))] for score in scores]
        output.write_rows(make_fields(_FIELDS), rows, run.progress(98, 100))
        run.inform(_verdict(scores))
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
        run.warn(message.format(field=quoted(field), count=count, features=counts.describe(loose)))
    kept = keys != ""
    names, groups = np.unique(keys[kept], return_inverse=True)
    if len(names) == len(groups):
        message = tr("No two zones share a value of {field}, so there is nothing to split back.")
        raise QgsProcessingException(message.format(field=quoted(field)))
    if not counts.values[kept].any():
        message = tr("Every count in {field} is 0, so there is nothing to misplace.")
        raise QgsProcessingException(message.format(field=quoted(counts.subject)))
    grouped = Counts(
        counts.layer, counts.subject, counts.rows[kept], counts.values[kept], counts.total
    )
    return grouped, groups


def _dissolve(frame: Frame, counts: Counts, groups: Integers, progress: Progress) -> Zones:
    members: list[list[QgsGeometry]] = [[] for _ in range(groups.max() + 1)]
    for shape, group in zip(counts.shapes(frame), groups):
        members[group].append(shape)
    merged = [union_of(shapes, progress) for shapes in members]
    return as_zones(merged).with_values(sum_by(groups, counts.values, len(merged)))


def _code(method: Method) -> str:
    """As it is written to tables."""
    return method.name.lower().replace("_", " ")


def _methods_for(zones: Zones) -> list[Method]:
    is_signed = zones.values.min() < 0
    return [method for method in METHODS if method.takes_negative_counts or not is_signed]


def _verdict(scores: list[_Score]) -> str:
    ranked = sorted(scores, key=lambda score: score.accuracy.misplaced_pct)
    baseline = next(score for score in scores if score.code == _code(Method.AREA_WEIGHTING))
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
        best=best.title,
        rival=rival.title,
        share=best.accuracy.misplaced_pct,
        other=rival.accuracy.misplaced_pct,
    )


def _describe(
    report: Report, scores: list[_Score], counts: Counts, group_field: str, group_count: int
) -> None:
    report.paragraph(_verdict(scores), strong=True)
    misplaced = [score.accuracy.misplaced_pct for score in scores]
    titles = [score.title for score in scores]
    report.chart(bar_chart(tr("Count misplaced (lower is better)"), titles, misplaced, "%"))
    report.table(
        [
            tr("Method"),
            tr("Misplaced, %"),
            tr("Root mean square error"),
            tr("Mean absolute error"),
            tr("Within the 90% interval, %"),
        ],
        [[score.title, *(fixed(value, 1) for value in score.numbers())] for score in scores],
    )
    text = tr(
        "{zones} zones were merged by {field} into {groups} groups, whose totals each method then "
        "split back. Misplaced is half the summed absolute error, as a share of the total. The "
        "other two errors are counts per zone."
    )
    report.paragraph(
        text.format(zones=len(counts.rows), field=quoted(group_field), groups=group_count)
    )
