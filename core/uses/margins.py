"""A survey's margins of error: whose each one is, and how it moves with its estimate.

The formulas are the US Census Bureau's, for errors that are independent between zones.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..support import Floats, divide
from .pieces import Overlay

_MARGIN_WORDS, _ESTIMATE_WORDS = ("moe", "margin", "m"), ("e", "est", "estimate", "")


class Pair(NamedTuple):
    """A margin's estimate, which is empty if it has none; and whether their names tell so."""

    estimate: str
    is_by_name: bool


def named_estimate(margin: str, names: Iterable[str]) -> str:
    """The one of these that the margin is named after, as TOTAL_M is after TOTAL_E; or empty."""
    by_words = {_words(name): name for name in names if name != margin}
    return next((by_words[each] for each in _estimates_of(_words(margin)) if each in by_words), "")


def paired_margins(
    margins: Sequence[str], estimates: Sequence[str], others: Iterable[str] = ()
) -> dict[str, Pair]:
    """By name, and the rest in their order. A margin of one of the `others` keeps to that."""
    others = list(others)
    named = {
        margin: named_estimate(margin, estimates) or named_estimate(margin, others)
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


def margins_of_means(overlay: Overlay, margins: Floats, levels: Floats, weights: Floats) -> Floats:
    """√Σ(w·m)² / Σw, by area where a target has no weight. `weights` are by piece."""
    is_known = ~np.isnan(margins + levels)[overlay.sources]

    def by(sizes: Floats) -> Floats:
        sizes = np.where(is_known, sizes, np.nan)
        roots = np.sqrt(overlay.gather((sizes * margins[overlay.sources]) ** 2))
        return divide(roots, overlay.gather(sizes), np.nan)

    weighted = by(weights)
    return np.where(np.isnan(weighted), by(overlay.areas), weighted)


def _words(name: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", re.sub("margin.of.error", "moe", name.casefold())))


def _estimates_of(words: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """What the estimate may be called, the likeliest first."""
    for index, word in reversed(list(enumerate(words))):
        stems = [(word.removesuffix(end), "") for end in _MARGIN_WORDS if word.endswith(end)]
        stems += [("", word.removeprefix("moe"))] if word.startswith("moe") else []
        for before, after in stems:
            for ending in _ESTIMATE_WORDS:
                changed = *words[:index], before + ending + after, *words[index + 1 :]
                yield tuple(filter(None, changed))
