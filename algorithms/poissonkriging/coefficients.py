"""The covariates' effects: in the log, the report and a table."""

from __future__ import annotations

import numpy as np

from ...core import Risk
from ...core.support import Floats, Progress
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework.run import Run
from ..shared.reports.report import Report, with_interval
from ..shared.support.text import quoted, rounded, tr


def explain_coefficients(
    run: Run, report: Report, risk: Risk, covariates: dict[str, Floats]
) -> None:
    """A slope is hard to picture, so the report also gives a ratio of risks."""
    message = tr("One unit of {field} adds this to the log risk (95% interval): {slope}.")
    rows = []
    for name, slope in risk.coefficients.items():
        run.inform(message.format(field=quoted(name), slope=with_interval(*slope)))
        step = float(covariates[name].std())
        ratios = np.exp(step * np.array(slope))
        rows.append([name, with_interval(*slope), rounded(step), with_interval(*ratios)])
    if not rows:
        return
    report.heading(tr("Covariates"))
    titles = [tr("Field"), tr("Log risk for one unit (95% interval)")]
    titles += [
        tr("The field's spread among zones (SD)"),
        tr("Risk ratio for that much (95% interval)"),
    ]
    report.table(titles, rows)
    report.paragraph(
        tr(
            "The slopes are fitted together with the spatial effect. They compare zones, and need "
            "not hold for individuals."
        )
    )
    report.heading(tr("The risk that the covariates leave"))


def write_coefficients(output: VectorOutput, risk: Risk, subject: str, progress: Progress) -> str:
    """A row for each covariate."""
    slopes = np.array(list(risk.coefficients.values()))
    columns: list[Column] = [("field", str, np.array(list(risk.coefficients), object))]
    columns += [(name, float, each) for name, each in zip(("estimate", "lower", "upper"), slopes.T)]
    output.write_table(columns, progress)
    return output.present(tr("Coefficients, {rate}").format(rate=subject))
