"""The report of an areal interpolation."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import partial

import numpy as np

from ...core import Method, Reaggregated
from ...core.support import Floats
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.reports.findings import ancillary_weighting, dasymetric_method, report_findings
from ..shared.reports.report import Figures, Report, count_with_interval, with_interval
from ..shared.support.text import counted, fixed, length, quantity, quoted, some_of, tr
from .answer import answer
from .inputs import SourceFields, TargetInputs

# More columns of figures than this do not fit across a printed page.
_MOST_COLUMNS = 5


def describe_interpolation(
    run: Run,
    report: Report,
    moved: Reaggregated,
    fields: SourceFields,
    targets: Layer,
    ranking: tuple[str, Floats],
) -> None:
    """Add the answer, the tables and the method. `ranking` is the mapped column, with its name."""
    totals = {name: fields.totals[name] for name in moved.counts_inside}
    if totals:
        report.answer(answer(moved, totals))
        _all_targets(report, moved, totals)
    else:
        text = tr("Values were estimated for {reached} of {count} targets.")
        reached = np.count_nonzero(~np.isnan(ranking[1]))
        report.answer(text.format(reached=counted(reached), count=counted(len(ranking[1]))))
    columns = _figures(moved, fields)
    heading = tr("Targets, in descending order of {field}").format(field=ranking[0])
    report.zone_table(
        heading, targets, ranking[1], columns[:_MOST_COLUMNS], run["TARGET_ID"].text()
    )
    if len(columns) > _MOST_COLUMNS:
        report.table_note(tr("The output layer has the remaining fields."))
    _method(run, report, moved, fields)
    if moved.learned is not None and moved.learned.findings:
        report_findings(report, moved.learned.findings)


def _all_targets(report: Report, moved: Reaggregated, totals: Mapping[str, float]) -> None:
    """A row for each count. A column that would be empty is left out."""
    titles = [
        tr("Count"),
        tr("In the sources"),
        tr("Inside the targets"),
        tr("90% interval"),
        tr("% of {field}").format(field=moved.percent_of),
        tr("90% interval"),
        tr("Outside"),
    ]
    rows = []
    for name, total in totals.items():
        count, share = moved.counts_inside[name], moved.percentages_inside.get(name)
        row = [name, counted(total), *_cells(*count, decimals=0)]
        row += _cells(*share, decimals=1) if share else ["", ""]
        rows.append([*row, counted(total - count.value)])
    kept = [place for place, cells in enumerate(zip(*rows)) if any(cells)]
    titles, *rows = ([row[place] for place in kept] for row in (titles, *rows))
    report.summary_table(tr("All targets together"), titles, rows)


def _figures(moved: Reaggregated, fields: SourceFields) -> list[Figures]:
    """The table's columns: the denominator, each count with its percentage, and the averages."""
    columns = []
    for name in sorted(moved.inside, key=lambda name: name != moved.percent_of):
        parts = moved._parts_of(name)
        columns.append(_estimates(name, parts, "", decimals=0))
        if "_pct" in parts:
            columns.append(_estimates(f"{name}, %", parts, "_pct", decimals=1))
    for name in [*fields.averages, *(["median"] if fields.bins else [])]:
        parts = moved._parts_of(name, is_last=True)
        margins = [parts["_moe"]] if "_moe" in parts else []
        columns.append(Figures(name, _average, parts[""], *margins))
    for name in fields.categories:
        labels = moved._parts_of(name, is_last=True)[""]
        columns.append(Figures(name, lambda label: str(label or ""), labels))
    return columns


def _estimates(title: str, parts: Mapping[str, Floats], stem: str, decimals: int) -> Figures:
    """With their intervals, which include any margin; or else with their margins."""
    if f"{stem}_lo" in parts:
        write = _percentage if decimals else count_with_interval
        arrays = (parts[stem + suffix] for suffix in ("", "_lo", "_hi"))
        return Figures(tr("{field} (90% interval)").format(field=title), write, *arrays)
    margins = [parts[f"{stem}_moe"]] if f"{stem}_moe" in parts else []
    return Figures(title, partial(_with_margin, decimals=decimals), parts[stem], *margins)


def _cells(value: float, lower: float, upper: float, margin: float, decimals: int) -> list[str]:
    bounds = {"lower": fixed(lower, decimals), "upper": fixed(upper, decimals)}
    interval = tr("{lower} to {upper}").format(**bounds) if upper > lower else ""
    return [_with_margin(value, margin, decimals=decimals), interval]


def _with_margin(value: float, margin: float = math.nan, *, decimals: int) -> str:
    shown = fixed(value, decimals) if decimals else counted(value)
    return shown if math.isnan(margin) else f"{shown} ± {fixed(margin, decimals)}"


def _average(value: float, margin: float = math.nan) -> str:
    return quantity(value) + ("" if math.isnan(margin) else f" ± {quantity(margin)}")


def _percentage(value: float, lower: float, upper: float) -> str:
    return with_interval(value, lower, upper, 1) if upper > lower else fixed(value, 1)


def _method(run: Run, report: Report, moved: Reaggregated, fields: SourceFields) -> None:
    known = run.inputs(TargetInputs)
    names = {"sources": run["INPUT"].source().name, "targets": known.target.source().name}
    text = tr("Values were transferred from {sources} to {targets} by areal interpolation.")
    if known.metres:
        text = tr(
            "Values were transferred from {sources} to buffers of {distance} around {targets} by "
            "areal interpolation."
        )
    layers = {role: quoted(name) for role, name in names.items()}
    report.method(text.format(distance=length(known.metres), **layers))
    if fields.counts or fields.bins or fields.average_weight:
        report.method(" ".join(_apportionment(run, moved, known)))
    if fields.averages:
        text = tr("The fields {fields} were averaged, weighted by area.")
        if fields.average_weight:
            text = tr("The fields {fields} were averaged, weighted by {weight}.")
        averaged = some_of(list(fields.averages))
        report.method(text.format(fields=averaged, weight=quoted(fields.average_weight)))
    if moved.margins_of:
        report.method(
            tr(
                "Margins of error (±) were combined as a root sum of squares. They describe the "
                "survey's sampling error alone, and not the error of the interpolation."
            )
        )
    if moved.counts_inside:
        report.method(
            tr(
                "The 90% intervals come from a simulation of where the counts lie within the "
                "source zones, and include any margins of error. Where targets overlap, each is "
                "counted in full, but the total counts the overlap once."
            )
        )


def _apportionment(run: Run, moved: Reaggregated, known: TargetInputs) -> list[str]:
    """Sentences on how a source's count was divided among its targets."""
    sentences = [_within_zones(run, moved)]
    if run["WEIGHT_LAYER"].is_set:
        text = tr(
            "That served only for zones without features of {layer}. Elsewhere, the count was "
            "divided in proportion to those features."
        )
        sentences.append(text.format(layer=quoted(run["WEIGHT_LAYER"].source().name)))
    if known.target_field.is_set:
        text = tr("The shares were then adjusted to the targets' known values of {field}.")
        sentences.append(text.format(field=quoted(known.target_field.text())))
    elif known.similar_targets.flag():
        sentences.append(tr("The targets were assumed to have similar populations."))
    if run["KEEP_TOTALS"].flag():
        sentences.append(tr("Each source's whole count was given to the targets that touch it."))
    return sentences


def _within_zones(run: Run, moved: Reaggregated) -> str:
    findings = () if moved.learned is None else moved.learned.findings
    method = Method(run["METHOD"].choice())
    if method == Method.BEST_ESTIMATE:
        return dasymetric_method(findings, run["WEIGHTS"], run["EXCLUDE"])
    names = {
        Method.AREA_WEIGHTING: tr("area weighting"),
        Method.PYCNOPHYLACTIC: tr("pycnophylactic interpolation (Tobler 1979)"),
        Method.CARTOGRAM: tr("the density of a diffusion cartogram (Gastner et al. 2022)"),
        Method.KRIGING: tr("area-to-point kriging (Yoo et al. 2010)"),
    }
    text = tr("Within each zone, the count was distributed by {method}.")
    weighting = ancillary_weighting(findings, run["WEIGHTS"], run["EXCLUDE"])
    return " ".join([text.format(method=names[method]), *weighting])
