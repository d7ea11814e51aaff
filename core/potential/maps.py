"""Maps of a count's potential at several spans, on a grid that suits them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Points, Zones, no_overlap, point_spacing
from ..gridding import (
    OUTSIDE,
    Grid,
    GridOptions,
    GroundGrid,
    allocate,
    default_cell_size,
    label_cells,
    round_up,
    warn_of_overlaps,
)
from ..support import (
    Floats,
    InputError,
    Mask,
    Notice,
    Notices,
    Parameter,
    Progress,
    Wording,
    checked_option,
)
from .georeference import Georeference
from .measures import Measure, gradient_vectors, spaced_places
from .neighbourhood import Decay, Neighbourhood
from .potentials import Potentials
from .sources import Source
from .spans import Spans, detail_for, minimum_span, spans_or_default

_MOST_CELLS = 1_000_000
_MOST_VALUES = 200_000_000
_MARGIN_SPANS = 2
_ARROWS_ACROSS = 36
_SQUARE_METRES_IN_KM2 = 1e6
_VECTOR_COLUMNS = "span", "polar_x", "polar_y", "polar_norm", "grad_x", "grad_y", "grad_norm"


@dataclass(frozen=True, eq=False)
class PotentialMaps:
    """What `potential_maps` returns.

    spans, minimum_span: in metres.
    bands: a raster of the measure for each span, with NaN outside the study area. A density is
        per km².
    arrow_places: the (n, 2) places of the vectors, span by span, if those were asked for.
    arrows: by column, each vector's span, its polarisation and its gradient.
    """

    spans: Sequence[float]
    minimum_span: float
    bands: list[Floats]
    arrow_places: Floats
    arrows: dict[str, Floats]
    ground: GroundGrid
    notices: list[Notice]


def potential_maps(
    counts: Source,
    options: GridOptions,
    georeference: Georeference,
    *,
    denominators: Floats | None = None,
    extent: Zones | None = None,
    study_area: Zones | None = None,
    spans: Sequence[float] | None = None,
    decay: Decay | int = Decay.GAUSSIAN,
    beta: float | None = None,
    measure: Measure | int = Measure.DENSITY,
    with_vectors: bool = False,
    progress: Progress,
) -> PotentialMaps:
    """A measure of the potential of some counts, at each span.

    denominators: a second count for each point or zone, which takes the place of the area.
    extent: for zones, all the polygons that the grid is to cover, even those that have no count.
    study_area: for points, the land that densities are over. For zones, it only clips the maps.
    spans: rising, in metres. By default, the minimum span.
    """
    notices, metres = Notices(), georeference.metres_per_unit
    measure = checked_option(Measure, measure)
    _check_measure(measure, counts.values, denominators, notices)
    if isinstance(counts, Zones):
        land, extent = counts, extent or counts
        minimum = minimum_span(extent, metres) * metres
        chosen = spans_or_default(spans, minimum, [1], notices)
    else:
        minimum = _minimum_span_of_points(counts, study_area, metres, is_needed=spans is None)
        chosen = spans_or_default(spans, minimum, [1], notices)
        land = extent = study_area or _box_around(counts, chosen.values[-1] / metres, notices)
    ground = grid_for_spans(extent, chosen, options, notices, _MOST_CELLS)
    grid = ground.grid
    _check_size(chosen, grid)
    inside = _mapped_cells(land, None if land is study_area else study_area, grid, notices)

    base: Source = land.with_values(ground.areas_of(land))
    base_total = base.values.sum()
    if denominators is not None:
        base, base_total = _with_values(counts, denominators), denominators.sum()
    elif isinstance(counts, Points) and study_area is None and minimum:
        # The points' own land, so that one span's index does not depend on the other spans.
        base_total = np.prod(np.ptp(counts.coordinates, axis=0) * metres + minimum)
    neighbourhoods = chosen.neighbourhoods(decay, beta, notices, metres)
    sources = [counts, base] if with_vectors or measure.needs_base else [counts]
    globe = georeference.globe(counts.bounds(), ground.uneven_areas is None, notices)
    potentials = Potentials(sources, grid, globe, progress.part(0.0, 0.15))
    is_per_area = measure == Measure.DENSITY and denominators is None
    bands, rasters_done = [], 0.8 if with_vectors else 1.0
    for neighbourhood, part in progress.part(0.15, rasters_done).each(neighbourhoods):
        values = measure.of(
            potentials.rasters(neighbourhood, part), counts.values.sum(), base_total
        )
        bands.append(
            np.where(inside, values * (_SQUARE_METRES_IN_KM2 if is_per_area else 1), np.nan)
        )
    places = spaced_places(grid, inside, _ARROWS_ACROSS) if with_vectors else np.zeros((0, 2))
    scales = list(zip(chosen.values, neighbourhoods))
    places, arrows = _arrows(potentials, scales, places, progress.part(rasters_done, 1.0))
    return PotentialMaps(chosen.values, minimum, bands, places, arrows, ground, list(notices))


def grid_for_spans(
    extent: Zones, spans: Spans, options: GridOptions, notices: Notices, most_cells: int
) -> GroundGrid:
    """A grid whose default cell size follows the shortest span."""
    metres = options.metres_per_unit
    details = detail_for([span / metres for span in spans.values])
    grid = options.covering(extent, notices, default_cell_size(extent, metres, most_cells, details))
    spans.warn_of_coarse_cells(grid.cell_size * metres, notices)
    return options.on_ground(grid)


def _check_measure(
    measure: Measure, counts: Floats, denominators: Floats | None, notices: Notices
) -> None:
    measure.check(counts)
    if denominators is not None and not denominators.any():
        raise InputError(Wording("Every denominator is 0, so there is no rate."))
    if denominators is not None and not measure.needs_base:
        message = Wording(
            "{parameter} plays no part in this measure.", parameter=Parameter("denominator")
        )
        notices.warn("unused-denominator", message)


def _minimum_span_of_points(
    points: Points, study_area: Zones | None, metres: float, is_needed: bool
) -> float:
    """Their spacing in metres, rounded up; or 0 if they all lie at one place."""
    land_area = None if study_area is None else study_area.areas().sum()
    spacing = point_spacing(points.coordinates, land_area) * metres
    if not spacing and is_needed:
        message = Wording(
            "All the points lie at one place, so {parameter} is needed.",
            parameter=Parameter("spans"),
        )
        raise InputError(message)
    return round_up(spacing) if spacing else 0.0


def _box_around(points: Points, span: float, notices: Notices) -> Zones:
    """The default study area of points."""
    west, south, east, north = points.bounds() + _MARGIN_SPANS * span * np.array([-1, -1, 1, 1])
    message = Wording(
        "{parameter} is not set, so it is taken as the points' extent and two spans around it.",
        parameter=Parameter("study_area"),
    )
    notices.assume("default-study-area", message)
    return Zones.from_rings([[[(west, south), (east, south), (east, north), (west, north)]]], [0])


def _check_size(spans: Spans, grid: Grid) -> None:
    if len(spans.values) * grid.size > _MOST_VALUES:
        message = Wording(
            "This grid takes at most {most} spans. Give fewer, or a larger cell size.",
            most=_MOST_VALUES // grid.size,
        )
        raise InputError(message)


def _mapped_cells(land: Zones, clip: Zones | None, grid: Grid, notices: Notices) -> Mask:
    allocation = allocate(land, grid)
    warn_of_overlaps(notices, allocation.overlapping_zones)
    inside = allocation.occupied()
    if clip is not None:
        inside &= label_cells(clip, grid).zones != OUTSIDE
        if not inside.any():
            raise no_overlap(Parameter("study_area"))
    return inside


def _with_values(source: Source, values: Floats) -> Source:
    if isinstance(source, Zones):
        return source.with_values(values)
    return Points(source.coordinates, values)


def _arrows(
    potentials: Potentials,
    scales: list[tuple[float, Neighbourhood]],
    places: Floats,
    progress: Progress,
) -> tuple[Floats, dict[str, Floats]]:
    """At each span, the places that have something in reach, and their vectors."""
    rows = [np.zeros((0, 2 + len(_VECTOR_COLUMNS)))]
    for (span, neighbourhood), part in progress.each(scales if len(places) else []):
        polarisation, of_base = potentials.vectors(neighbourhood, places, part)
        gradient = gradient_vectors(polarisation, of_base)
        columns = [places, np.full(len(places), span)]
        for vectors in polarisation, gradient:
            columns += [vectors, np.hypot(*vectors.T)]
        rows.append(np.column_stack(columns)[np.isfinite(polarisation[:, 0])])
    table = np.concatenate(rows)
    return table[:, :2], dict(zip(_VECTOR_COLUMNS, table[:, 2:].T))
