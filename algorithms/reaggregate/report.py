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
from ..shared.reports.maps import Shapes
from ..shared.reports.report import (
    Figures,
    Report,
    count_with_interval,
    decimals_for,
    with_interval,
)
from ..shared.styles.vector_styles import distinct_colour, fill_style, outline_style
from ..shared.support.text import counted, fixed, length, quantity, quoted, some_of, tr
from .answer import answer, lacks_values
from .headline import Headline, percent_of_share
from .inputs import SourceFields, TargetInputs

# More columns of figures than this do not fit across a printed page.
_COLUMNS_ACROSS, _MOST_TABLES = 4, 4


def describe_interpolation(
    run: Run,
    report: Report,
    moved: Reaggregated,
    fields: SourceFields,
    targets: Shapes,
    headline: Headline,
) -> None:
    """Add the answer, the map, the tables and the method."""
    known, name_field = run.inputs(TargetInputs), run["TARGET_ID"].text()
    if known.metres:
        text = tr("The targets are the areas within {distance} of the features of {layer}.")
        report.answer(text.format(distance=length(known.metres), layer=quoted(targets.layer.name)))
    if moved.counts_inside:
        report.answer(" ".join(answer(moved, fields)))
        _all_targets(report, moved, fields)
    if moved.crosswalk is not None:
        text = tr("Rows in the crosswalk, one for each overlap of a source and a target: {count}.")
        report.answer(text.format(count=counted(len(moved.crosswalk["share"]))))
    if len(headline.values) > 1 or not moved.counts_inside:
        report.answer(headline.extremes(targets.layer, name_field))
    if fields.categories and not (moved.counts_inside or fields.averages):
        targets = _by_category(targets.layer, moved, next(iter(fields.categories)))
    borders = Shapes(fields.layer, outline_style("150,145,155,255", 0.1), {}, tr("Sources"))
    report.map(targets, under=[borders], name_field=name_field)
    _each_target(run, report, _figures(moved, fields), targets.layer, headline)
    if moved.inside and not run["INTERVALS"].flag():
        text = tr(
            "Where a target cuts through source zones, its figures are estimates, which can be "
            "very inaccurate for a small target. For their 90% intervals, turn on {parameter}."
        )
        report.table_note(text.format(parameter=run["INTERVALS"].label))
    _method(run, report, moved, fields)
    if moved.learned is not None and moved.learned.findings:
        report_findings(report, moved.learned.findings)


def _by_category(targets: Layer, moved: Reaggregated, field: str) -> Shapes:
    labels = moved._parts_of(field, is_last=True)[""]
    codes = {label: code for code, label in enumerate(sorted(set(labels) - {None}))}
    style = fill_style("code", [(n, label, distinct_colour(n)) for label, n in codes.items()])
    return Shapes(targets, style, {"code": np.array([codes.get(n, -1) for n in labels])}, field)


def _each_target(
    run: Run, report: Report, columns: list[Figures], targets: Layer, headline: Headline
) -> None:
    heading = tr("Targets, from the highest to the lowest: {field}").format(field=headline.subject)
    columns = columns or [Figures(headline.subject, headline.write, headline.values)]
    # After a denominator, the first table is shorter, so that counts stay with their percentages.
    first = 0 if len(columns) <= _COLUMNS_ACROSS else -(len(columns) % 2)
    starts = range(first, len(columns), _COLUMNS_ACROSS)
    for start in starts[:_MOST_TABLES]:
        across = columns[max(start, 0) : start + _COLUMNS_ACROSS]
        report.zone_table(heading, targets, headline.values, across, run["TARGET_ID"].text())
        heading = tr("Further fields of the same targets")
    if len(starts) > _MOST_TABLES:
        report.table_note(tr("The output layer has the remaining fields."))


def _all_targets(report: Report, moved: Reaggregated, fields: SourceFields) -> None:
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
    for name, count in moved.counts_inside.items():
        total, share = fields.totals[name], moved.percentages_inside.get(name)
        row = [name, counted(total), *_cells(*count, decimals=0)]
        row += _cells(*share, decimals=1) if share else ["", ""]
        rows.append([*row, counted(total - count.value)])
    kept = [place for place, cells in enumerate(zip(*rows)) if any(cells)]
    titles, *rows = ([row[place] for place in kept] for row in (titles, *rows))
    report.summary_table(tr("All targets together"), titles, rows)
    if incomplete := [name for name in moved.percentages_inside if lacks_values(fields, name)]:
        text = tr("The percentages of {fields} use only the sources that have both values.")
        report.table_note(text.format(fields=some_of(incomplete)))


def _figures(moved: Reaggregated, fields: SourceFields) -> list[Figures]:
    """The denominator, each count with its percentage, and the averages and categories."""
    columns = []
    for name in sorted(moved.counts_inside, key=lambda name: name != moved.percent_of):
        parts = moved._parts_of(name)
        columns.append(_estimates(name, parts, "", decimals=0))
        if "_pct" in parts:
            columns.append(_estimates(f"{name}, %", parts, "_pct", decimals=1))
    for name in [*fields.averages, *(["median"] if fields.bins else [])]:
        parts = moved._parts_of(name, is_last=True)
        margins = [parts["_moe"]] if "_moe" in parts else []
        columns.append(Figures(name, _average, parts[""], *margins))
    for name in fields.categories:
        parts = moved._parts_of(name, is_last=True)
        columns.append(Figures(name, lambda label: str(label or ""), parts[""]))
        columns.append(Figures(tr("Its share"), percent_of_share, parts["_share"]))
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
    if math.isnan(margin):
        return shown
    # A small margin must not read as none.
    return f"{shown} ± {fixed(margin, decimals) if round(margin, decimals) else counted(margin)}"


def _average(value: float, margin: float = math.nan) -> str:
    if not margin > 0:
        return quantity(value)
    decimals = max(decimals_for(margin), 0)
    return f"{fixed(value, decimals)} ± {fixed(margin, decimals)}"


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
    if fields.counts or fields.bins or fields.average_weight or moved.crosswalk is not None:
        report.method(" ".join(_apportionment(run, moved, known)))
    if fields.averages:
        text = tr("Averages of {fields} were weighted by area.")
        if fields.average_weight:
            text = tr("Averages of {fields} were weighted by {weight}.")
        averaged = some_of(list(fields.averages))
        report.method(text.format(fields=averaged, weight=quoted(fields.average_weight)))
    if fields.bins:
        report.method(
            tr(
                "The median was interpolated within the classes of the transferred counts. In an "
                "open top class, it is given as that class's lower edge."
            )
        )
    if fields.categories:
        report.method(
            tr(
                "Each target was given the category that accounts for most of its population or, "
                "where that is not known, most of its area."
            )
        )
    if moved.margins_of:
        report.method(
            tr(
                "Margins of error (±) were combined as a root sum of squares. They describe the "
                "survey's sampling error alone, and not the error of the interpolation."
            )
        )
    has_intervals = any(each.upper > each.lower for each in moved.counts_inside.values())
    if has_intervals or (moved.inside and run["INTERVALS"].flag()):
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
            "That method was applied only to zones without features of {layer}. Elsewhere, the "
            "count was divided in proportion to those features."
        )
        sentences.append(text.format(layer=quoted(run["WEIGHT_LAYER"].source().name)))
    if known.target_field.is_set:
        text = tr("The shares were then adjusted to the targets' known values of {field}.")
        sentences.append(text.format(field=quoted(known.target_field.text())))
    elif known.similar_targets.flag():
        sentences.append(tr("The targets were assumed to have similar populations."))
    if run["KEEP_TOTALS"].flag():
        sentences.append(tr("Each source's whole count was given to the targets that touch it."))
        kept = (each.message for each in moved.notices if each.id == "totals-kept")
        sentences += map(run.notices.text_of, kept)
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
