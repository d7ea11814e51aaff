"""Signs that a field is not what it was chosen as. They are guesses, so they only ever warn."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.support import Floats, is_named
from ..support.text import quoted, tr

# Fewer values than this say nothing of their kind.
_FEWEST_VALUES = 10
_SHORTEST_CODE = 5
# The largest of a layer's counts is usually this many times their median, and a level seldom is.
_SKEW_OF_COUNTS = 5
_IDENTIFIERS = (
    r"((f|g|o|u|geo|object)?id|(post|zip)?code|(state|county)?fp|tractce|zip|zcta|ags|nuts|key)"
    r"( \d+)?$|^(code|cd|insee)|\w*fips(no)?$"
)
_RATES = (
    r"%|pct|pc|perc|percent(age)?|ratio|share|proportion|mean|avg|average|med|median|medinc"
    r"|smr|sir|incidence|prevalence|taux|anteil|quote|dichte|sqmi|sqkm|km 2|100 k"
    r"|altitude|elevation|per \S+|(unemp|birth|death|crime)?rate|(pop)?dens(ity|ité|ite)?"
)
# With the US Census Bureau's tables of median income, age, rent and value.
_MEDIANS = r"m[eé]d|m[eé]dian\w*|med(hh)?(inc|age|rent|val)\w*|mhh?i|b (19013|01002|25064|25077)"
_DATES = r"year|date|jahr|ann[eé]e|a[ñn]o"
_COUNTS = (
    r"(tot)?pop(ulation)?|count|total|cases|expected|births|deaths|people|persons|residents"
    r"|households|votes"
)


def doubt_as_count(field: str, cells: Sequence[object], values: Floats) -> str:
    """A warning if this column does not look like totals; otherwise empty."""
    known = values[~np.isnan(values)]
    is_fractional = len(known) >= _FEWEST_VALUES and (known % 1 != 0).mean() > 0.5
    is_percentage = is_fractional and known.min() >= 0 and known.max() <= 100
    if is_percentage and not is_named(field, _COUNTS):
        return _not_a_count(field)
    return doubt_as_amount(field, cells, values)


def doubt_as_amount(field: str, cells: Sequence[object], values: Floats) -> str:
    """The same, for totals that may well be small fractions, as expected cases are."""
    has_percent_signs = any(isinstance(cell, str) and cell.endswith("%") for cell in cells)
    if has_percent_signs or is_named(field, _RATES):
        return _not_a_count(field)
    return _doubt_as_data(field, cells, values)


def doubt_as_level(field: str, cells: Sequence[object], values: Floats) -> str:
    """A warning if this column does not look like rates or other levels; otherwise empty."""
    as_data, known = _doubt_as_data(field, cells, values), values[~np.isnan(values)]
    if as_data or is_named(field, _RATES) or (known % 1).any() or (known < 0).any():
        return as_data
    is_skewed = (
        len(known) >= _FEWEST_VALUES
        and known.any()
        and known.max() > _SKEW_OF_COUNTS * np.median(known[known > 0])
    )
    if not (is_skewed or is_named(field, _COUNTS)):
        return ""
    return tr(
        "Field {field} looks like a count, but this algorithm takes a rate or another level. A "
        "count is high wherever a zone is large or populous. Choose a denominator, such as the "
        "population or the area."
    ).format(field=quoted(field))


def doubt_as_mean(field: str) -> str:
    """A warning if this column is named like a median; otherwise empty."""
    if not is_named(field, _MEDIANS):
        return ""
    return tr(
        "Field {field} looks like a median, and a mean of medians is no median. For a true one, "
        "give the counts by class as bins (BIN_FIELDS)."
    ).format(field=quoted(field))


def may_be_count(field: str) -> bool:
    """Whether nothing in its name says otherwise."""
    return not any(is_named(field, kind) for kind in (_RATES, _MEDIANS, _IDENTIFIERS, _DATES))


def _not_a_count(field: str) -> str:
    return tr(
        "Field {field} looks like a percentage, a rate or an average, but it is added up here as a "
        "count. If it is one of those, choose the count that it was worked out from."
    ).format(field=quoted(field))


def _doubt_as_data(field: str, cells: Sequence[object], values: Floats) -> str:
    known = values[~np.isnan(values)]
    has_name = is_named(field, _IDENTIFIERS)
    if (known % 1).any() or not (has_name or _is_numbering(known) or _are_codes(cells)):
        return ""
    return tr(
        "Field {field} looks like an identifier, and not like data. Check that it is the field "
        "that you meant."
    ).format(field=quoted(field))


def _is_numbering(values: Floats) -> bool:
    return len(values) >= _FEWEST_VALUES and bool((np.diff(np.sort(values)) == 1).all())


def _are_codes(cells: Sequence[object]) -> bool:
    """Text of one length in which no value repeats."""
    texts = [cell for cell in cells if isinstance(cell, str) and cell.isdigit()]
    lengths = {len(text) for text in texts}
    is_distinct = len(set(texts)) == len(texts) >= _FEWEST_VALUES
    return is_distinct and len(lengths) == 1 and min(lengths) >= _SHORTEST_CODE
