"""The zones' covariates, and a survey's margins."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.support import NORMAL_90, Floats, total_of
from ..shared.framework.arguments import Argument
from ..shared.support.text import counted, quoted, tr
from ..shared.vectors.counts import Counts
from ..shared.vectors.fields import FieldReader

# Over the margin of a count that was taken in full. A survey's is wider than that, not narrower.
_SUSPECT_MARGIN = 0.3


def read_covariates(
    reader: FieldReader, counts: Counts, fields: Argument, cases: Argument
) -> tuple[Counts, dict[str, Floats]]:
    """The zones that have every covariate, and their values."""
    names = fields.fields()
    if cases.text() in names:
        raise fields.failure(
            tr("The cases cannot explain themselves. Take them out of {parameter}.")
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
                "Zones with no value in the covariate {field} are left out as no data, with their "
                "count of {count}: {features}."
            )
            count = counted(total_of(counts.values[lacking]))
            features = counts.describe(lacking)
            reader.run.warn(message.format(field=quoted(name), count=count, features=features))
    people = np.asarray(counts.denominators)[is_kept]
    kept = replace(
        counts, rows=counts.rows[is_kept], values=counts.values[is_kept], denominators=people
    )
    return kept, {name: values[is_kept] for name, values in columns.items()}


def read_margins(reader: FieldReader, counts: Counts, field: Argument) -> Floats | None:
    """Of the counts, with NaN for the unknown; None if they are not from a survey."""
    if not field.is_set:
        return None
    margins = reader.margins(counts.layer, field.text())[counts.rows]
    people = np.asarray(counts.denominators)
    usual = (margins > 0) & (counts.values > 0) & (counts.values < people)
    cases = counts.values[usual]
    in_full = NORMAL_90 * np.sqrt(cases * (1 - cases / people[usual]))
    if usual.any() and np.median(margins[usual] / in_full) < _SUSPECT_MARGIN:
        message = tr(
            "The margins in {field} are far smaller than a survey's would be. They must be those "
            "of the count, and not of a share or a percentage."
        )
        reader.run.warn(message.format(field=quoted(field.text())))
    return margins
