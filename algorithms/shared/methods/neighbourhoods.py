"""What the potential algorithms share: spans, decay functions, and true distances."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ....core import Decay, Globe, Neighbourhood
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.crs import is_on_globe, mean_radius
from ..spatial.frame import Frame
from ..spatial.locator import Locator
from ..support.text import length, tr

MAX_SPANS = 100
# Across more than this, no flat map keeps distances to half a percent.
_CONTINENTAL_METRES = 2_500_000


def neighbourhood_parameters(spans_help: str) -> list[Any]:
    """SPANS, FUNCTION and BETA."""
    meaning = tr(
        "A span is the distance at which a place counts half; for a disc, its radius. It is in "
        "metres, unless km, mi or ft follows it."
    )
    return [declare.text("SPANS", tr("Spans"), f"{meaning} {spans_help}"), *function_parameters()]


def function_parameters() -> list[Any]:
    """FUNCTION and BETA."""
    functions = [tr("Gaussian"), tr("Exponential"), tr("Pareto"), tr("Circular")]
    function_help = tr("How weight falls with distance. Pareto has the longest tail.")
    beta_help = tr("The shape: b in exp(-a·d^b), 1 if not set, or in (1 + a·d)^-b, 2 if not set.")
    return [
        declare.choice("FUNCTION", tr("Neighbourhood"), function_help, functions),
        declare.advanced(declare.number("BETA", tr("Beta"), beta_help, maximum=20, decimals=3)),
    ]


@dataclass(frozen=True)
class SpanChoice:
    """The neighbourhoods that the user asks for."""

    run: Run
    spans: Argument
    function: Argument
    beta: Argument

    def in_metres(self, minimum: float, usual_multiples: tuple[int, ...] = (1,)) -> list[float]:
        """The spans above zero, or else multiples of the minimum. A smaller one gets a warning."""
        given = self.spans.distance_list()
        spans = self.checked(given, may_be_zero=not given or len(usual_multiples) > 1)
        tell_of_minimum_span(self.run, minimum, spans)
        return spans if given else [minimum * multiple for multiple in usual_multiples]

    def checked(self, given: list[float], may_be_zero: bool = False) -> list[float]:
        """The distinct ones above zero, rising."""
        spans = sorted(set(given) - {0})
        if len(spans) > MAX_SPANS or (spans and spans[0] < 0):
            message = tr("{parameter} takes up to {limit} spans, none of them negative.")
            raise self.spans.failure(message, limit=MAX_SPANS)
        if not spans and not may_be_zero:
            raise self.spans.failure(tr("{parameter} must be above zero."))
        self.spans.refuse_absurd_distance(max(spans, default=0))
        return spans

    def of_spans(self, spans: list[float]) -> list[Neighbourhood]:
        """With the chosen function."""
        decay = Decay(self.function.choice())
        beta = self.beta.positive_number_if_set()
        if beta is not None and decay in (Decay.GAUSSIAN, Decay.CIRCULAR):
            message = tr(
                "{parameter} is ignored: only the exponential and Pareto functions have a shape."
            )
            self.run.warn(message.format(parameter=self.beta.label))
        return [Neighbourhood(span, decay, beta) for span in spans]

    def neighbourhoods(self, frame: Frame, spans: list[float]) -> list[Neighbourhood]:
        """The same for spans in metres, in the frame's units."""
        metres = frame.metres_per_unit
        if spans and spans[0] < 3 * frame.grid.cell_size * metres:
            message = tr(
                "A span of {span} is under three cells, so it is rough. Use a smaller cell size."
            )
            self.run.warn(message.format(span=length(spans[0])))
        return self.of_spans([span / metres for span in spans])


def tell_of_minimum_span(run: Run, minimum: float, spans: list[float]) -> None:
    """In the log, with a warning if the first of these is smaller."""
    message = tr("The smallest span that the input supports is {span}.")
    run.inform(message.format(span=length(minimum)))
    if spans and spans[0] < minimum:
        message = tr(
            "A span of {span} is below the minimum span of {minimum}. Its map shows the "
            "zoning as much as the data: other zones would give another map."
        )
        run.warn(message.format(span=length(spans[0]), minimum=length(minimum)))


def globe_for(
    run: Run, frame: Frame, data_bounds: tuple[float, float, float, float]
) -> Globe | None:
    """The sphere to measure on, if the map's own distances will not do."""
    west, south, east, north = data_bounds
    metres = frame.metres_per_unit
    is_wide = math.hypot(east - west, north - south) * metres > _CONTINENTAL_METRES
    if not is_on_globe(frame.crs) or not (is_wide or frame.uneven_areas is not None):
        return None
    run.inform(tr("Distances follow great circles."))
    return Globe(mean_radius(frame.crs) / metres, Locator(frame.crs))
