"""How many are inside the targets, in one line however many fields there are."""

from __future__ import annotations

import math

import numpy as np

from ...core import Reaggregated
from ...core.support import MOST_NAMED
from ..shared.support.text import counted, fixed, listed, quoted, tr
from .inputs import SourceFields


def answer(moved: Reaggregated, fields: SourceFields) -> list[str]:
    """Sentences on the first percentage, if there is one, and on its denominator or first count."""
    leading = moved.percent_of or next(iter(moved.counts_inside))
    sentences = [_account(moved, leading, fields.totals[leading])]
    if field := next(iter(moved.percentages_inside), ""):
        sentences.insert(0, _percentage(moved, field))
        if lacks_values(fields, field):
            sentences.insert(1, tr("That percentage uses only the sources that have both values."))
    return list(filter(None, sentences))


def other_counts(moved: Reaggregated) -> str:
    """A sentence on the first few counts that the answer leaves out."""
    leading = moved.percent_of or next(iter(moved.counts_inside))
    others = [name for name in moved.counts_inside if name != leading]
    others = others[1:] if moved.percentages_inside else others
    figures = [_in_brief(moved, name) for name in others[:MOST_NAMED]]
    sentence = tr("The targets also contain {figures}.")
    return sentence.format(figures=listed(figures, len(others))) if others else ""


def lacks_values(fields: SourceFields, field: str) -> bool:
    """Whether some source has only one of this count and its denominator."""
    part, whole = (
        np.isnan(np.asarray(fields.columns[name])) for name in (field, fields.percent_of)
    )
    return bool((part != whole).any())


def _account(moved: Reaggregated, field: str, total: float) -> str:
    inside, lower, upper, margin = moved.counts_inside[field]
    if inside == total and upper > lower and margin > 0:
        message = tr(
            "The targets contain the full total of {total} in {field}. The survey's 90% interval "
            "for that total is {lower} to {upper}."
        )
    elif inside == total and not upper > lower:
        message = tr("The targets contain the full total of {total} in {field}.")
    elif upper > lower:
        message = tr(
            "Of {total} in {field}, the targets contain {inside}, counting overlaps once (90% "
            "interval: {lower} to {upper}), which leaves {outside} outside."
        )
    else:
        message = tr(
            "Of {total} in {field}, the targets contain {inside}, counting overlaps once, which "
            "leaves {outside} outside."
        )
    figures = {"total": total, "inside": inside, "outside": total - inside}
    figures |= {"lower": lower, "upper": upper} if upper > lower else {}
    return message.format(field=quoted(field), **{k: counted(v) for k, v in figures.items()})


def _percentage(moved: Reaggregated, field: str) -> str:
    percent, lower, upper, _ = moved.percentages_inside[field]
    if math.isnan(percent):
        return ""
    if upper > lower:
        message = tr(
            "Inside the targets, {field} comes to {count}, or {percent}% of {whole} (90% "
            "interval: {lower}% to {upper}%)."
        )
    else:
        message = tr("Inside the targets, {field} comes to {count}, or {percent}% of {whole}.")
    figures = {"percent": percent, "lower": lower, "upper": upper}
    return message.format(
        field=quoted(field),
        whole=quoted(moved.percent_of),
        count=counted(moved.counts_inside[field].value),
        **{name: fixed(value, 1) for name, value in figures.items()},
    )


def _in_brief(moved: Reaggregated, field: str) -> str:
    details = {"field": quoted(field), "count": counted(moved.counts_inside[field].value)}
    percentage = moved.percentages_inside.get(field)
    if percentage is None or math.isnan(percentage.value):
        return tr("{count} in {field}").format(**details)
    return tr("{count} in {field} ({percent}%)").format(
        percent=fixed(percentage.value, 1), **details
    )
