"""What the potential algorithms share: the parameters for spans and distance decay."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ....core import Decay
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.run import InputGroup
from ..support.text import tr

MAX_SPANS = 100


def neighbourhood_parameters(spans_help: str) -> list[Any]:
    """SPANS, FUNCTION and BETA."""
    meaning = tr(
        "The distances at which a place's weight halves (or ends, if circular), such as 5 km, 20 "
        "km. Distances without a unit are metres."
    )
    return [declare.text("SPANS", tr("Spans"), f"{meaning} {spans_help}"), *function_parameters()]


def function_parameters() -> list[Any]:
    """FUNCTION and BETA."""
    functions = [tr("Gaussian"), tr("Exponential"), tr("Pareto"), tr("Circular")]
    function_help = tr(
        "How a place's weight falls with distance. Pareto has the longest tail. Circular gives "
        "full weight within the span, and none beyond it."
    )
    beta_help = tr(
        "The exponent b of the exponential function, exp(-a·d^b), or of the Pareto function, (1 + "
        "a·d)^-b. Default: 1 for exponential and 2 for Pareto."
    )
    return [
        declare.choice("FUNCTION", tr("Distance decay function"), function_help, functions),
        declare.advanced(
            declare.number("BETA", tr("Decay exponent"), beta_help, maximum=20, decimals=3)
        ),
    ]


@dataclass(frozen=True)
class SpanChoice(InputGroup):
    """The spans and the distance decay function that the user asks for."""

    spans: Argument
    function: Argument
    beta: Argument

    @property
    def decay(self) -> Decay:
        """The distance decay function."""
        return Decay(self.function.choice())

    @property
    def exponent(self) -> float | None:
        """The decay exponent, if it is set."""
        return self.beta.positive_number_if_set()

    def in_metres(self, may_be_zero: bool = False) -> list[float] | None:
        """The distances above zero, rising; or None if none is given."""
        given = self.spans.distance_list()
        return self.checked(given, may_be_zero) if given else None

    def checked(self, given: list[float], may_be_zero: bool = False) -> list[float]:
        """The distinct spans above zero, rising."""
        spans = sorted(set(given) - {0})
        if len(spans) > MAX_SPANS or (spans and spans[0] < 0):
            message = tr("{parameter} takes up to {limit} spans, none of them negative.")
            raise self.spans.failure(message, limit=MAX_SPANS)
        if not spans and not may_be_zero:
            raise self.spans.failure(tr("{parameter} must be above zero."))
        self.spans.refuse_absurd_distance(max(spans, default=0))
        return spans
