"""The report of change between two dates."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core.support import Floats, total_of
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.reports.report import Figures, Report, count_with_interval
from ..shared.support.text import counted, fixed, quoted, tr
from .dates import DateInputs

_WITH_INTERVAL = "change", "change_lo", "change_hi"


def describe_change(
    run: Run, report: Report, targets: Layer, columns: dict[str, Floats], is_exact: bool
) -> None:
    """Add the answer, the table and the method. `columns` are those of the core's result."""
    _answer(report, targets, columns, is_exact)
    verdicts = {1: tr("clear rise"), -1: tr("clear fall"), 0: tr("not clear")}
    title = tr("Change") if is_exact else tr("Change (90% interval)")
    cells = [
        Figures(tr("Earlier"), counted, columns["old"]),
        Figures(tr("Later"), counted, columns["new"]),
        Figures(title, count_with_interval, *map(columns.__getitem__, _WITH_INTERVAL)),
        Figures(tr("Change, %"), partial(fixed, decimals=1), columns["change_pct"]),
    ]
    if run["YEARS"].is_set:
        cells.append(Figures(tr("% a year"), partial(fixed, decimals=2), columns["annual_pct"]))
    sizes, heading = np.abs(columns["change"]), tr("Zones, with the largest change first")
    if not is_exact:
        cells.append(Figures(tr("Evidence"), lambda side: verdicts.get(side, ""), columns["clear"]))
        sizes = sizes + np.nanmax(sizes) * (np.abs(columns["clear"]) > 0)
        heading = tr("Zones, with the largest clear change first")
    report.zone_table(heading, targets, sizes, cells)
    _method(run.inputs(DateInputs), report, is_exact)


def _answer(report: Report, targets: Layer, columns: dict[str, Floats], is_exact: bool) -> None:
    is_compared = ~np.isnan(columns["change"])
    if not is_compared.any():
        report.answer(tr("No zone could be compared, because none is covered at both dates."))
        return
    old, new = (total_of(columns[date][is_compared]) for date in ("old", "new"))
    total = tr("Summed over the zones compared ({zones}), the count went from {old} to {new}.")
    if old:
        total = tr(
            "Summed over the zones compared ({zones}), the count went from {old} to {new}, a "
            "change of {percent}%."
        )
    figures = {"zones": counted(is_compared.sum()), "old": counted(old), "new": counted(new)}
    report.answer(total.format(percent=fixed(100 * (new / (old or 1) - 1), 1), **figures))
    tally = tr("It rose in {rises} of them and fell in {falls}. These changes are exact.")
    if not is_exact:
        tally = tr(
            "It clearly rose in {rises} of them and clearly fell in {falls}, meaning that the "
            "change is significant at a false discovery rate of 10%. Any other change is within "
            "the uncertainty."
        )
    rises, falls = (columns["clear"] == side for side in (1, -1))
    report.answer(tally.format(rises=counted(rises.sum()), falls=counted(falls.sum())))
    if (rises | falls).any():
        row = int(np.argmax(np.where(rises | falls, np.abs(columns["change"]), 0)))
        largest = tr("The largest change is in {zone}: {change}.")
        if not is_exact:
            largest = tr("The largest clear change, with its 90% interval, is in {zone}: {change}.")
        change = count_with_interval(*(columns[name][row] for name in _WITH_INTERVAL))
        report.answer(largest.format(zone=targets.title_of(row), change=change))


def _method(dates: DateInputs, report: Report, is_exact: bool) -> None:
    compared = tr("The field {old_field} of {old} was compared with {new_field} of {new}.")
    layers = {"old": quoted(dates.old.source().name), "new": quoted(dates.new.source().name)}
    fields = {
        "old_field": quoted(dates.old_field.text()),
        "new_field": quoted(dates.new_field.text()),
    }
    report.method(compared.format(**layers, **fields))
    if is_exact:
        report.method(tr("No count had to be split between zones, so the differences are exact."))
        return
    report.method(
        tr(
            "Where the zones differ, the counts were apportioned by areal interpolation. Both "
            "dates were fitted together on the intersections of the two zonings, starting from a "
            "dasymetric estimate and keeping every zone's total. This shrinks a strong local "
            "change toward that of its surroundings."
        )
    )
    if dates.old_margin.is_set or dates.new_margin.is_set:
        report.method(tr("The survey's 90% margins of error were included as independent errors."))
    report.method(
        tr(
            "The 90% intervals of interpolated changes come from a simulation of the model's "
            "errors. A change is called clear if it passes the procedure of Benjamini and Hochberg "
            "(1995) at a false discovery rate of 10%."
        )
    )
