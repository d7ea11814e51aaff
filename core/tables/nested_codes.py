"""Rows of other levels than the zones', in a table whose codes nest: AT, AT1, AT11."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..support import Floats, Integers, Mask, Progress

# A region's code begins those of its parts, perhaps once its last zeros are gone: 01 or 01000.
_CODE, _NUTS = re.compile(r"[A-Z\d.]+"), re.compile(r"[A-Z]{2}[A-Z\d]{0,3}")
_UNION = re.compile(r"E[UA](1[1-9]|2\d)(_\d{4})?")
# The office may have rounded each level separately.
_ROUNDING = 0.002
# A smaller count may equal that of a single other row by chance.
_DISTINCTIVE = 1000


def other_levels(
    ids: Sequence[str],
    is_unmatched: Mask,
    counts: Floats | None,
    groups: Integers,
    progress: Progress,
) -> Mask:
    """The unmatched rows that are subtotals of other rows, or the subdivisions of a matched one.

    counts, groups: each row's count, if the table has one, and its year or stratum from 0.
    """
    is_other = np.zeros(len(ids), dtype=bool)
    if not is_unmatched.any():
        return is_other
    sizes = np.full(len(ids), np.nan) if counts is None else counts
    # The US Census Bureau's prefix differs by level, as in 0400000US01.
    codes = [text.rpartition("0US")[2] for text in ids]
    stems, below = _nesting(
        codes, groups, _NUTS if counts is None else _CODE, progress.part(0.0, 0.5)
    )
    nuts = set(filter(_NUTS.fullmatch, stems))
    countries = {code for code in nuts if len(code) == 2}
    regions = [
        row for row, code in enumerate(codes) if code in (stems if is_unmatched[row] else nuts)
    ]
    # The smallest regions go first, so that a larger one's parts are counted once.
    regions.sort(key=lambda n: (-len(codes[n].rstrip("0")), -len(codes[n])))
    for _, row in progress.part(0.5, 1.0).through(regions):
        code = codes[row]
        for stem in stems[code]:
            within = below.get((groups[row], stem), [])
            parts = [each for each in within if codes[each] != code and not is_other[each]]
            is_nuts = stem == code and code in nuts
            is_sum = bool(parts) and _is_sum(sizes[row], sizes[parts], is_nuts)
            if not is_unmatched[row]:
                if is_sum and is_nuts and is_unmatched[parts].all():
                    is_other[parts] = True
            elif is_sum:
                is_other[row] = True
            elif is_nuts and len(parts) > (code[:2] not in countries):
                # An extract need not have all of a region's parts.
                is_other[row] = not sizes[row] < np.nansum(sizes[parts])
            if is_other[row]:
                break
    largest = np.nan_to_num(sizes[~is_unmatched]).max(initial=0)
    for row in np.flatnonzero(is_unmatched & (sizes > largest)).tolist():
        is_other[row] |= bool(_UNION.fullmatch(ids[row]))
    return is_other


def _nesting(
    codes: list[str], groups: Integers, form: re.Pattern[str], progress: Progress
) -> tuple[dict[str, list[str]], dict[tuple[int, str], list[int]]]:
    """The stems by which a code begins others; and the rows under each stem, by group."""
    distinct = {code for code in set(codes) if form.fullmatch(code)}
    beginnings = {code: [code[:length] for length in range(1, len(code))] for code in distinct}
    begun = {stem for each in beginnings.values() for stem in each}
    stems = {}
    for code in distinct:
        lengths = range(len(code), len(code.rstrip("0")) - 1, -1)
        if own := [code[:length] for length in lengths if code[:length] in begun]:
            stems[code] = own
    wanted = {stem for own in stems.values() for stem in own}
    above = {code: wanted.intersection(each) for code, each in beginnings.items()}
    below: dict[tuple[int, str], list[int]] = defaultdict(list)
    numbers = groups.tolist()
    for row, code in progress.through(codes if wanted else []):
        for stem in above.get(code, ()):
            below[numbers[row], stem].append(row)
    return stems, below


def _is_sum(stated: float, parts: Floats, is_nuts: bool) -> bool:
    """Whether the parts add up to it, and would hardly do so by chance."""
    has_several = np.count_nonzero(parts) > 1
    tolerance = _ROUNDING if is_nuts or len(parts) > 2 else 1e-9
    is_telling = is_nuts or has_several or stated >= _DISTINCTIVE
    return bool(is_telling and abs(stated - np.nansum(parts)) <= tolerance * abs(stated))
