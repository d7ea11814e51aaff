"""How many are inside the targets, in one line however many fields there are."""

from __future__ import annotations

import math

from ...core import Reaggregated
from ...core.support import MOST_NAMED
from ..shared.support.text import counted, fixed, listed, quoted, tr


def answer(moved: Reaggregated, totals: dict[str, float]) -> str:
    """The denominator or the first count in full, and then the first few others."""
    leading = moved.percent_of or next(iter(totals))
    others = [name for name in totals if name != leading]
    sentences = [_account(moved, leading, totals[leading])]
    if others and moved.percentages_inside:
        sentences.append(_percentage(moved, others.pop(0)))
    if others:
        figures = [_in_brief(moved, name) for name in others[:MOST_NAMED]]
        sentences.append(tr("Also inside: {figures}.").format(figures=listed(figures, len(others))))
    return " ".join(filter(None, sentences))


def _account(moved: Reaggregated, field: str, total: float) -> str:
    inside, lower, upper, _ = moved.counts_inside[field]
    if upper > lower:
        message = tr(
            "Of {total} in {field}, {inside} are inside the targets, counting overlaps once (90% "
            "interval: {lower} to {upper}), and {outside} are outside."
        )
    else:
        message = tr(
            "Of {total} in {field}, {inside} are inside the targets, counting overlaps once, and "
            "{outside} are outside."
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
            "Inside them, {field} comes to {count}, or {percent}% of {whole} (90% interval: "
            "{lower}% to {upper}%)."
        )
    else:
        message = tr("Inside them, {field} comes to {count}, or {percent}% of {whole}.")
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
