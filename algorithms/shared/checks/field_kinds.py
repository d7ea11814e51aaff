"""Signs that a field does not hold the kind of variable that it was chosen as."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.reaggregation import named_estimate
from ....core.support import Floats, Notices, is_named
from ..framework.arguments import ABSENT, Argument
from ..framework.features import Layer
from ..support.field_words import COUNTS, IDENTIFIERS, MEDIANS, RATES
from ..support.text import quoted, tr

# Fewer values than this say nothing of their kind.
_FEWEST_VALUES = 10
_SHORTEST_CODE = 5
# The largest of a layer's counts is usually this many times their median, and a rate seldom is.
_SKEW_OF_COUNTS = 5


def check_count(
    notices: Notices, layer: Layer, field: str, values: Floats, means: Argument = ABSENT
) -> None:
    """Warn if the field does not look like a count (an extensive variable).

    `means` is the option that takes averages, if the algorithm has one.
    """
    known = values[~np.isnan(values)]
    is_fractional = len(known) >= _FEWEST_VALUES and (known % 1 != 0).mean() > 0.5
    is_percentage = is_fractional and known.min() >= 0 and known.max() <= 100
    if is_percentage and not is_named(field, COUNTS):
        _warn_of_rate(notices, field, means)
    else:
        check_extensive(notices, layer, field, values, means)
    if estimate := named_estimate(field, layer.fields.names()):
        message = tr(
            "Field {field} looks like the margin of error of {estimate}, but it is added up here "
            "as a count. Margins of error are combined as a root sum of squares, so choose it as "
            "a margin of error wherever that is offered."
        ).format(field=quoted(field), estimate=quoted(estimate))
        notices.warn("margin-used-as-count", message, [field])


def check_extensive(
    notices: Notices, layer: Layer, field: str, values: Floats, means: Argument = ABSENT
) -> None:
    """Warn if the field cannot be added up. It may have small fractions, as expected cases do."""
    texts = _texts_in(layer, field)
    if any(text.endswith("%") for text in texts) or is_named(field, RATES):
        _warn_of_rate(notices, field, means)
    elif _is_identifier(field, texts, values):
        _warn_of_identifier(notices, field)


def check_intensive(
    notices: Notices, layer: Layer, field: str, values: Floats, means: Argument = ABSENT
) -> None:
    """Warn if the field does not look like a rate or an average (an intensive variable)."""
    if _is_identifier(field, _texts_in(layer, field), values):
        _warn_of_identifier(notices, field)
        return
    known = values[~np.isnan(values)]
    if is_named(field, RATES) or (known % 1).any() or (known < 0).any():
        return
    is_skewed = (
        len(known) >= _FEWEST_VALUES
        and known.any()
        and known.max() > _SKEW_OF_COUNTS * np.median(known[known > 0])
    )
    if is_skewed or is_named(field, COUNTS):
        message = tr(
            "Field {field} looks like a count, but this algorithm takes a rate or an average. A "
            "count is high wherever a zone is large or populous. Choose a denominator, such as the "
            "population or the area."
        )
        if means is not ABSENT:
            message = tr(
                "Field {field} looks like a count, but it is read here as an average. If it is a "
                "count, turn off {parameter}."
            )
        message = message.format(field=quoted(field), parameter=means.label)
        notices.warn("count-used-as-rate", message, [field])


def check_averaged(notices: Notices, field: str) -> None:
    """Warn if a field that is to be averaged is named like a median."""
    if is_named(field, MEDIANS):
        message = tr(
            "Field {field} looks like a median, but it is averaged here, and an average of medians "
            "is not the median of the combined area. To estimate that median, give the counts in "
            "each class, such as income brackets, as bins."
        )
        notices.warn("median-averaged", message.format(field=quoted(field)), [field])


def _warn_of_rate(notices: Notices, field: str, means: Argument) -> None:
    message = tr(
        "Field {field} looks like a percentage, a rate or an average, but it is added up here as a "
        "count. If it is one of those, choose the count that it was worked out from."
    )
    if means is not ABSENT:
        message = tr(
            "Field {field} looks like a percentage, a rate or an average, but it is added up here "
            "as a count. If it is one of those, turn on {parameter}, or choose the count that it "
            "was worked out from."
        )
    message = message.format(field=quoted(field), parameter=means.label)
    notices.warn("rate-used-as-count", message, [field])


def _warn_of_identifier(notices: Notices, field: str) -> None:
    message = tr(
        "Field {field} looks like an identifier, and not like data. Check that it is the field "
        "that you meant."
    )
    notices.warn("identifier-used-as-data", message.format(field=quoted(field)), [field])


def _texts_in(layer: Layer, field: str) -> list[str]:
    cells = layer.column(field)
    # Most columns have none, and their types show that several times sooner.
    has_texts = str in set(map(type, cells))
    return [cell for cell in cells if isinstance(cell, str)] if has_texts else []


def _is_identifier(field: str, texts: Sequence[str], values: Floats) -> bool:
    known = values[~np.isnan(values)]
    if (known % 1).any():
        return False
    return is_named(field, IDENTIFIERS) or _is_numbering(known) or _are_codes(texts)


def _is_numbering(values: Floats) -> bool:
    return len(values) >= _FEWEST_VALUES and bool((np.diff(np.sort(values)) == 1).all())


def _are_codes(cells: Sequence[str]) -> bool:
    """Whether the values are strings of digits, of one length, of which none repeats."""
    texts = [cell for cell in cells if cell.isdigit()]
    lengths = {len(text) for text in texts}
    is_distinct = len(set(texts)) == len(texts) >= _FEWEST_VALUES
    return is_distinct and len(lengths) == 1 and min(lengths) >= _SHORTEST_CODE
