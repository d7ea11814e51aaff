"""The area that each zone is due on a cartogram, and whether it has reached it."""

from __future__ import annotations

import numpy as np

from ..geometry import describe_zones
from ..support import Floats, Mask, Notices, Wording, divide

# The accuracy that Gastner, Miaji and Singhania (2022) report after 5 to 20 passes.
DEFAULT_AREA_ERROR = 0.01
# A zone that is due less than this share of the map is too small to see, if it ends under twice it.
_UNSEEN = 1e-6
# Far below that, and still far above the rounding of an area.
_LEAST_SHARE = 1e-8
# Zones with no count leave the others too small by what they keep: at most this part of the error.
_ERROR_LEFT_TO_EMPTY = 0.15
# The warning gives the share of the count in zones that are this close, and quotes this figure.
_CLOSE_ENOUGH = 0.05


def area_errors(areas: Floats, counts: Floats) -> Floats:
    """Each zone's share of the area over its share of the count, less 1; NaN for a zero count."""
    return divide(areas / areas.sum(), counts / counts.sum(), np.nan) - 1


class Targets:
    """`due` is each zone's share of the counts, and `tolerance` the error allowed in an area."""

    def __init__(self, counts: Floats, tolerance: float) -> None:
        self.due = counts / counts.sum()
        self.tolerance = tolerance
        # A looser tolerance lets an unseen zone be wider in proportion, each way.
        self._unseen = _UNSEEN * max(tolerance / DEFAULT_AREA_ERROR, 1) ** 2
        empty_count = max(np.count_nonzero(counts == 0), 1)
        self._of_empty = min(self._unseen, _ERROR_LEFT_TO_EMPTY * tolerance / empty_count)

    def growth(self, areas: Floats) -> Floats:
        """The factor by which each area should change. A zone with no count never grows."""
        shares = np.abs(areas) / areas.sum()
        of_empty = np.minimum(shares, self._of_empty)
        wanted = np.where(self.due > 0, self.due.clip(min=_LEAST_SHARE), of_empty)
        return divide(wanted, shares, 1.0)

    def off_target(self, areas: Floats, strictness: float = 1.0) -> Mask:
        """The zones that are further from their aim than `strictness` times what is allowed."""
        excess = 1 / self.growth(areas) - 1
        return np.abs(excess) > strictness * np.where(self.due > 0, self.tolerance, 1.0)

    def missed(self, areas: Floats) -> Mask:
        """The zones that are out of tolerance by enough to see."""
        shares = areas / areas.sum()
        is_unseen = (self.due < self._unseen) & (shares < 2 * self._unseen)
        return (np.abs(shares - self.due) > self.tolerance * self.due) & ~is_unseen

    def warn_of_missed(self, notices: Notices, areas: Floats) -> None:
        """Name the zones with a count that are visibly out of tolerance, the worst first."""
        sizes = np.nan_to_num(np.abs(area_errors(areas, self.due)))
        missed = np.flatnonzero(self.missed(areas) & (self.due > 0))
        if len(missed):
            missed = missed[np.argsort(-sizes[missed])]
            message = Wording(
                "Some zones did not reach their target area on the cartogram, with errors of up to "
                "{worst:.1%}. Largest error first, they are: {features}. Zones within 5% of their "
                "target area hold {share:.2%} of the count. The surface's zone totals are exact.",
                worst=float(sizes[missed[0]]),
                features=describe_zones(missed),
                share=float(self.due[sizes <= _CLOSE_ENOUGH].sum()),
            )
            notices.warn("area-not-reached", message, features=missed)
