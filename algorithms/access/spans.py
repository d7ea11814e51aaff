"""The one span, and journeys by straight line within it."""

from __future__ import annotations

from ...core import Travel, Zones, minimum_span
from ...core.support import Floats
from ...core.travel import Spread, usual_span
from ..shared.framework.run import Run
from ..shared.methods.neighbourhoods import SpanChoice
from ..shared.methods.timetable import Places
from ..shared.methods.travel import Spans
from ..shared.spatial.frame import Projected
from ..shared.spatial.ground import Ground
from ..shared.support.text import length, tr

# With fewer, a neighbourhood is badly sampled.
_POINTS_IN_SPAN = 2


def only_one(run: Run, spans: Spans) -> Spans:
    """The spans, unless there are several."""
    if len(spans.values) != 1:
        raise run["SPANS"].failure(tr("{parameter} takes one span, above zero."))
    return spans


def straight_span(
    choice: SpanChoice, land: Zones, homes: Floats, sites: Floats, metres: float
) -> Spans:
    """The one that is given, or else one that suits the sites and the zones."""
    if choice.spans.text().strip():
        return only_one(choice.run, Spans(choice.checked(choice.spans.distance_list())))
    to_sites = usual_span(homes * metres, land.values, sites * metres)
    span = max(to_sites, minimum_span(land, metres) * metres)
    choice.run.inform(tr("The span is {span}.").format(span=length(span)))
    return Spans([span])


def by_line(
    run: Run, projected: Projected, land: Zones, homes: Floats, sites: Places, span: float
) -> tuple[Spread, Travel]:
    """From points all over the zones."""
    metres, ground = projected.metres_per_unit, Ground(projected.crs, homes)
    spread = Spread.over(land, homes, span / metres)
    if _POINTS_IN_SPAN * spread.spacing * metres > span:
        message = tr(
            "The span is short for so large a map. People are taken to live at points {spacing} "
            "apart, so a site's demand is rough, and can be 0. Select the zones of a smaller area."
        )
        run.warn(message.format(spacing=length(spread.spacing * metres)))
    return spread, Travel.by_line(ground(spread.points), ground(sites.points), ground.radius)
