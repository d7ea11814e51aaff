"""Spans: the smallest that the data supports, the default ones, and the cells that they need."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Zones, check_zones
from ..gridding import CELLS_IN_SMALL_ZONE, round_up
from ..support import Floats, Notices, Parameter, Quantity, Wording, checked_option
from .neighbourhood import Decay, Neighbourhood

# At this many cells to a span, a Gaussian potential on the plane was measured within 0.01% of the
# direct sum's largest value, and an exponential or Pareto one with the default beta within 0.1%.
# A sharper weight does worse: a disc over zones was off by 0.3%, and by 4% beside a dense sliver.
_CELLS_IN_SPAN = 20
# Stands for no span at all: percentiles of infinity are NaN.
_HUGE_AREA = 1e100
# Keeps a width that is round but for the rounding of its area from going up a whole step.
_JUST_UNDER = 1 - 1e-9
# A span of fewer cells than this is badly sampled.
_FEWEST_CELLS_IN_SPAN = 3
# With twenty cells to a span, the grid has a million cells.
_SPANS_ACROSS_RASTER = 50


@dataclass(frozen=True)
class Spans:
    """Rising spans above zero, in minutes or else in metres."""

    values: Sequence[float]
    in_minutes: bool = False

    def title(self, span: float) -> Wording:
        """One span with its unit, for a message."""
        return Wording("{time} min", time=_rounded(span)) if self.in_minutes else length(span)

    def neighbourhoods(
        self, decay: Decay | int | str, beta: float | None, notices: Notices, unit: float = 1.0
    ) -> list[Neighbourhood]:
        """The distance decay function at each span, for distances in this unit."""
        decay = checked_option(Decay, decay)
        if beta is not None and decay in (Decay.GAUSSIAN, Decay.CIRCULAR):
            message = Wording(
                "{parameter} is ignored: only the exponential and Pareto functions have a decay "
                "exponent.",
                parameter=Parameter("beta"),
            )
            notices.warn("unused-decay-exponent", message)
        return [Neighbourhood(span / unit, decay, beta) for span in self.values]

    def warn_of_coarse_cells(self, cell_metres: float, notices: Notices) -> None:
        """Warn if cells of this size cannot follow the shortest span."""
        if self.values and self.values[0] < _FEWEST_CELLS_IN_SPAN * cell_metres:
            message = Wording(
                "A span of {span} is under three cells, so its potential is only approximate. Use "
                "a smaller cell size.",
                span=length(self.values[0]),
            )
            notices.warn("span-under-three-cells", message)


def length(metres: float) -> Wording:
    """A distance with its unit, for a message."""
    if metres < 1000:
        return Wording("{length} m", length=_rounded(metres))
    return Wording("{length} km", length=_rounded(metres / 1000))


def _rounded(value: float) -> Quantity:
    return Quantity(f"{value:.4g}")


def spans_or_default(
    given: Sequence[float] | None, minimum: float, multiples: Sequence[int], notices: Notices
) -> Spans:
    """The given spans in metres, or by default these multiples of the minimum span."""
    report_minimum_span(minimum, given or [], notices)
    return Spans([minimum * multiple for multiple in multiples] if given is None else given)


def span_for_raster(minimum: float, area: float, cell_size: float | None) -> float:
    """A default span over this many square metres, and for any given cell size. All in metres.

    A pixel's width would only give the raster back, and be far under a cell of a large one's grid.
    """
    least = max(math.sqrt(area) / _SPANS_ACROSS_RASTER, _FEWEST_CELLS_IN_SPAN * (cell_size or 0))
    return max(minimum, round_up(least))


def report_minimum_span(minimum: float, spans: Sequence[float], notices: Notices) -> None:
    """State the minimum span, and warn if the first of these is shorter. All are in metres."""
    message = Wording("The minimum span for this input is {span}.", span=length(minimum))
    notices.inform("minimum-span", message)
    if spans and spans[0] < minimum:
        message = Wording(
            "A span of {span} is below the minimum span of {minimum}. Its map shows the "
            "zoning as much as the data: other zones would give another map.",
            span=length(spans[0]),
            minimum=length(minimum),
        )
        notices.warn("span-below-minimum", message)


def minimum_span(zones: Zones, metres_per_unit: float = 1.0) -> float:
    """The smallest span that these zones support, round in metres.

    Take a typical zone, such that half of the land lies in zones no larger. The span is the side of
    a square of its area, rounded up. Many tiny zones in a town therefore do not shrink it. From
    about there on, other zonings of the same people give the same map, which is the test of
    stability in Grasland and others, Hypercarte Working Paper 1, section II.4.

    metres_per_unit: the length of one coordinate unit.

    Returns the span in the zones' coordinate units.

    >>> from isopleth.core import Zones, minimum_span
    >>> zones = Zones.from_rings([[[(0, 0), (1900, 0), (1900, 1900), (0, 1900)]]], [50])
    >>> minimum_span(zones)
    2000.0
    """
    check_zones(zones)
    return typical_width(zones.areas(), metres_per_unit)


def typical_width(areas: Floats, metres_per_unit: float = 1.0) -> float:
    """The `minimum_span` of zones or pixels that have these areas."""
    areas = np.sort(areas)
    typical_area = areas[np.searchsorted(np.cumsum(areas), areas.sum() / 2)]
    width_in_metres = math.sqrt(typical_area) * metres_per_unit
    return round_up(width_in_metres * _JUST_UNDER) / metres_per_unit


def detail_for(spans: Sequence[float]) -> Floats:
    """The `details` that make `default_cell_size` fine enough for these spans."""
    cell_size = min(spans, default=math.inf) / _CELLS_IN_SPAN
    area = CELLS_IN_SMALL_ZONE * cell_size**2
    return np.array([min(area, _HUGE_AREA)])
