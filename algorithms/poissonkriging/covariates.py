"""The zones' covariates, and their effects in the log, the report and a table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Risk
from ...core.support import Floats, Progress, total_of
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.reports.report import Report, with_interval
from ..shared.support.text import counted, quoted, rounded, tr
from ..shared.vectors.counts import Counts
from ..shared.vectors.fields import FieldReader


def read_covariates(
    reader: FieldReader, counts: Counts, fields: Argument, cases: Argument
) -> tuple[Counts, dict[str, Floats]]:
    """The zones that have every covariate, and their values."""
    names = fields.fields()
    if cases.text() in names:
        raise fields.failure(
            tr("The field of cases cannot also be a covariate. Remove it from {parameter}.")
        )
    columns = {
        name: reader.as_they_are(counts.layer, name, is_level=True)[counts.rows] for name in names
    }
    is_kept = np.ones(len(counts.rows), dtype=bool)
    for name, values in columns.items():
        lacking = np.flatnonzero(np.isnan(values) & is_kept)
        is_kept[lacking] = False
        if not is_kept.any():
            raise fields.failure(tr("No zone has a value in every field of {parameter}."))
        if len(lacking):
            message = tr(
                "Zones with no value for the covariate {field} were left out: {features}. Cases "
                "left out: {count}. Fill in the values, or remove that covariate."
            )
            count = counted(total_of(counts.values[lacking]))
            features = counts.describe(lacking)
            message = message.format(field=quoted(name), count=count, features=features)
            reader.run.notices.warn("missing-covariate", message, features=counts.rows[lacking])
    people = np.asarray(counts.denominators)[is_kept]
    kept = replace(
        counts, rows=counts.rows[is_kept], values=counts.values[is_kept], denominators=people
    )
    return kept, {name: values[is_kept] for name, values in columns.items()}


def explain_coefficients(
    run: Run, report: Report, risk: Risk, covariates: dict[str, Floats]
) -> None:
    """A slope is hard to picture, so the report also gives a ratio of risks."""
    message = tr("Change in log risk per unit of {field} (95% interval): {slope}.")
    rows, sentences = [], []
    for name, slope in risk.coefficients.items():
        sentences.append(message.format(field=quoted(name), slope=with_interval(*slope)))
        step = float(covariates[name].std())
        ratios = np.exp(step * np.array(slope))
        rows.append([name, with_interval(*slope), rounded(step), with_interval(*ratios)])
    if not rows:
        return
    run.notices.inform("coefficient", " ".join(sentences))
    report.heading(tr("Covariates"))
    titles = [tr("Field"), tr("Change in log risk per unit (95% interval)")]
    titles += [
        tr("Standard deviation (SD) among zones"),
        tr("Risk ratio per SD (95% interval)"),
    ]
    report.table(titles, rows)
    report.paragraph(
        tr(
            "The coefficients were fitted together with the spatial effect. They describe "
            "differences between zones, and may not hold for individuals."
        )
    )
    report.heading(tr("Residual risk, after allowing for the covariates"))


def write_coefficients(output: VectorOutput, risk: Risk, subject: str, progress: Progress) -> str:
    """A row for each covariate."""
    slopes = np.array(list(risk.coefficients.values()))
    columns: list[Column] = [("field", str, np.array(list(risk.coefficients), object))]
    columns += [(name, float, each) for name, each in zip(("estimate", "lower", "upper"), slopes.T)]
    output.write_table(columns, progress)
    return output.present(tr("Coefficients, {rate}").format(rate=subject))
