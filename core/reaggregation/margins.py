"""A survey's margins of error: whose each one is, and how it moves with its estimate.

The formulas are the US Census Bureau's, for errors that are independent between zones.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..support import Floats, divide
from .pieces import Overlay

# NHGIS numbers its columns after the letter.
_AT_THE_END, _AT_THE_START = re.compile(r"(.*?)(moe|margin|m)(\d*)"), re.compile(r"()(moe)(.+)")
_ESTIMATE_WORDS = "e", "est", "estimate", ""


class Pair(NamedTuple):
    """A margin's estimate, which is empty if it has none; and whether their names tell so."""

    estimate: str
    is_by_name: bool


def named_estimate(margin: str, names: Iterable[str], is_a_margin: bool = False) -> str:
    """The one of these that the margin is named after, as TOTAL_M is after TOTAL_E; or empty.

    Unless it is known to be a margin, pop_m beside pop is taken for the men; and so it is beside
    pop_f, whatever pop_e may be.
    """
    words = _words(margin)
    candidates = list(_estimates_of(words, is_a_margin))
    by_words = {_words(name): name for name in names if name != margin} if candidates else {}
    women = tuple("f" if word == "m" else word for word in words)
    if not is_a_margin and women != words and women in by_words:
        return ""
    return next((by_words[each] for each in candidates if each in by_words), "")


def is_named_as_margin(name: str, names: Iterable[str]) -> bool:
    """After one of these, or outright."""
    return "moe" in _words(name) or bool(named_estimate(name, names))


def paired_margins(
    margins: Sequence[str], estimates: Sequence[str], others: Iterable[str] = ()
) -> dict[str, Pair]:
    """By name, and the rest in their order. A margin of one of the `others` keeps to that."""
    others = list(others)
    named = {
        margin: named_estimate(margin, estimates, True) or named_estimate(margin, others, True)
        for margin in margins
    }
    free = (name for name in estimates if name not in named.values() and name not in margins)
    return {margin: Pair(name or next(free, ""), bool(name)) for margin, name in named.items()}


def margins_of_sums(
    overlay: Overlay, margins: Floats, shares: Floats, estimates: Floats | None
) -> Floats:
    """The root of the summed squares. Of the estimates that are 0, only the largest counts."""
    squares = (margins[overlay.sources] * shares) ** 2
    if estimates is None:
        return np.sqrt(overlay.gather(squares))
    is_zero = (estimates[overlay.sources] == 0) & (overlay.targets >= 0) & ~np.isnan(squares)
    largest = np.zeros(overlay.target_count)
    np.maximum.at(largest, overlay.targets[is_zero], squares[is_zero])
    return np.sqrt(overlay.gather(np.where(is_zero, 0.0, squares)) + largest)


def margins_of_means(overlay: Overlay, margins: Floats, rates: Floats, weights: Floats) -> Floats:
    """√Σ(w·m)² / Σw, by area where a target has no weight. `weights` are by piece."""
    is_known = ~np.isnan(margins + rates)[overlay.sources]

    def by(sizes: Floats) -> Floats:
        sizes = np.where(is_known, sizes, np.nan)
        roots = np.sqrt(overlay.gather((sizes * margins[overlay.sources]) ** 2))
        return divide(roots, overlay.gather(sizes), np.nan)

    weighted = by(weights)
    return np.where(np.isnan(weighted), by(overlay.areas), weighted)


def margins_of_ratios(
    ratios: Floats, wholes: Floats, of_parts: Floats, of_wholes: Floats, is_part: bool
) -> Floats:
    """√(mₓ² - p²·mₙ²) / n for a proportion; with a plus if that has no root, or it is no part."""
    own, shared = of_parts**2, (ratios * of_wholes) ** 2
    squares = np.where(is_part & (own >= shared), own - shared, own + shared)
    return divide(np.sqrt(squares), wholes, np.nan)


@lru_cache(maxsize=4096)
def _words(name: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", re.sub("margin.of.error", "moe", name.casefold())))


def _estimates_of(words: tuple[str, ...], is_a_margin: bool) -> Iterator[tuple[str, ...]]:
    """What the estimate may be called, the likeliest first."""
    for index, word in reversed(list(enumerate(words))):
        found = _AT_THE_END.fullmatch(word) or _AT_THE_START.fullmatch(word)
        for ending in _ESTIMATE_WORDS if found else ():
            if found and (ending or is_a_margin or found[2] != "m"):
                changed = *words[:index], found[1] + ending + found[3], *words[index + 1 :]
                yield tuple(filter(None, changed))
