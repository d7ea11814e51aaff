"""What roads and tables of times share: an interface, default spans and a limit on work."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import ClassVar, NamedTuple, Protocol

from ..potential import Georeference, Neighbourhood, Spans
from ..support import InputError, Mask, Notices, Parameter, Progress, Wording
from .places import Places
from .travel import SearchTooLong, Travel, reach_of


class Routes(NamedTuple):
    """The journeys, and for each origin whether anything is known of its own."""

    travel: Travel
    is_known: Mask


class Router(Protocol):
    """A road network or a table of travel times, which gives the journeys between places."""

    is_by_id: ClassVar[bool]
    """Whether it knows places by their ids, so that where they lie does not matter."""

    def travel(
        self,
        origins: Places,
        destinations: Places,
        spans: Spans,
        widest: Neighbourhood,
        georeference: Georeference,
        notices: Notices,
        progress: Progress,
        cutoff: float = math.inf,
    ) -> Routes:
        """The journeys, with costs in the spans' unit. None beyond the cutoff has any weight."""


def default_minutes(minutes: Sequence[float], notices: Notices) -> Spans:
    """These spans, for a run by road or by table that was given none."""
    message = Wording(
        "{parameter} is not set, so it is taken as {minutes} min.",
        parameter=Parameter("minutes"),
        minutes=", ".join(f"{each:g}" for each in minutes),
    )
    notices.assume("default-span", message)
    return Spans(minutes, in_minutes=True)


@contextmanager
def advising_a_shorter_span(spans: Spans, widest: Neighbourhood) -> Iterator[None]:
    """Reword the refusal of a search that would take too long, with the spans that would fit."""
    try:
        yield
    except SearchTooLong as error:
        message = Wording(
            "{parameter} is so long that the run would take about {minutes} minutes. Use at most "
            "{fitting} with this distance decay function, or {circular} with the circular one.",
            parameter=Parameter("minutes" if spans.in_minutes else "span"),
            minutes=round(error.seconds / 60),
            fitting=spans.title(_rounded_down(error.fitting * widest.span / reach_of(widest))),
            circular=spans.title(_rounded_down(error.fitting)),
        )
        raise InputError(message) from None


def _rounded_down(value: float) -> float:
    """The value to two digits, with some room to spare."""
    step = 10.0 ** (math.floor(math.log10(value or 1)) - 1)
    return math.floor(0.95 * value / step) * step
