"""Medians from counts in bins, such as households by income or people by age."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Describe
from ..support import Floats, InputError, Mask, Notices, Wording, as_floats, divide

# Half of a total may fall on a bin's end but for this share of rounding.
_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Bins:
    """Rising edges, one more than the bins. The last is infinite if the top bin is open."""

    edges: Floats

    @classmethod
    def of(cls, edges: ArrayLike, count: int) -> Bins:
        """From each bin's lower edge, and perhaps the top one's upper edge."""
        given = as_floats(edges, "edges").ravel()
        if not count or len(given) not in (count, count + 1):
            message = Wording(
                "The number of edges ({edges}) does not fit the number of bins ({bins}). Give each "
                "bin's lower edge, such as 0, 10, 25, 50, and the top bin's upper edge if it has "
                "one.",
                bins=count,
                edges=len(given),
            )
            raise InputError(message)
        if not np.isfinite(given[:count]).all() or not (np.diff(given) > 0).all():
            raise InputError(
                Wording(
                    "The edges of the bins must increase, and be in the same order as the bins."
                )
            )
        return cls(np.append(given, np.inf)[: count + 1])

    def medians(self, counts: Floats) -> tuple[Floats, Mask]:
        """From (bins, places), linear within a bin; and which lie in an open one, at its edge."""
        running = np.nan_to_num(counts).cumsum(axis=0)
        half, places = running[-1] / 2, np.arange(counts.shape[1])
        chosen = (running >= half * (1 - _ROUNDING)).argmax(axis=0)
        is_open = np.isinf(self.edges[chosen + 1]) & (half > 0)
        widths = np.nan_to_num(np.diff(self.edges), posinf=0.0)[chosen]
        within = 1 - divide(running[chosen, places] - half, np.nan_to_num(counts[chosen, places]))
        return np.where(half > 0, self.edges[chosen] + widths * within, np.nan), is_open

    def warn_of_open_top(self, is_open: Mask, describe: Describe, notices: Notices) -> None:
        """Name the places whose median is only a bound."""
        if is_open.any():
            message = Wording(
                "Some medians lie in the open top bin. They are given as its lower edge, "
                "{edge:.12g}, and may be far higher: {features}.",
                edge=float(self.edges[-2]),
                features=describe(np.flatnonzero(is_open)),
            )
            notices.warn("median-in-open-bin", message, features=np.flatnonzero(is_open))
