"""Maps of a count's potential at several spans, on a grid that suits them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..ancillary import Raster
from ..geometry import Points, Zones, meet, no_overlap, point_spacing
from ..gridding import (
    OUTSIDE,
    Grid,
    GridOptions,
    GroundGrid,
    Resolution,
    allocate,
    default_cell_size,
    label_cells,
    round_up,
    warn_of_overlaps,
)
from ..support import (
    Count,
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
from .pixel_counts import PixelCounts
from .potentials import Potentials
from .sources import Source
from .spans import (
    Spans,
    detail_for,
    length,
    minimum_span,
    span_for_raster,
    spans_or_default,
    typical_width,
)
from .sphere import Globe

_MOST_CELLS = 1_000_000
_MOST_VALUES = 200_000_000
_MARGIN_SPANS = 2
_ARROWS_ACROSS = 36
_SQUARE_METRES_IN_KM2 = 1e6
# As a share of a total, this is rounding.
_NOTHING = 1e-12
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


class _OnGrid(NamedTuple):
    """Counts and their base, which is the area or the denominator, with all that they decide."""

    counts: Source
    base: Source
    base_total: float
    spans: Spans
    minimum_span: float
    ground: GroundGrid
    inside: Mask
    globe: Globe | None


def potential_maps(
    counts: Points | Zones | Raster,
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
    study_area: for points, the land that densities are over. Otherwise it only clips the maps.
    spans: rising, in metres. By default, the minimum span; or for a raster, `span_for_raster`.
    """
    notices, metres = Notices(), georeference.metres_per_unit
    measure = checked_option(Measure, measure)
    if isinstance(counts, Raster):
        if denominators is not None:
            raise InputError("A raster takes no denominators.")
        reading, progress = progress.part(0.0, 0.5), progress.part(0.5, 1.0)
        laid = _raster_on_grid(counts, options, georeference, study_area, spans, notices, reading)
        measure.check(laid.counts.values)
    else:
        _check_measure(measure, counts.values, denominators, notices)
        laid = _shapes_on_grid(
            counts, options, georeference, denominators, extent, study_area, spans, notices
        )
    source, base, base_total, chosen, minimum, ground, inside, globe = laid
    grid, neighbourhoods = ground.grid, chosen.neighbourhoods(decay, beta, notices, metres)
    sources = [source, base] if with_vectors or measure.needs_base else [source]
    potentials = Potentials(sources, grid, globe, progress.part(0.0, 0.15))
    is_per_area = measure == Measure.DENSITY and denominators is None
    bands, rasters_done = [], 0.8 if with_vectors else 1.0
    for neighbourhood, part in progress.part(0.15, rasters_done).each(neighbourhoods):
        values = measure.of(
            potentials.rasters(neighbourhood, part), source.values.sum(), base_total
        )
        bands.append(
            np.where(inside, values * (_SQUARE_METRES_IN_KM2 if is_per_area else 1), np.nan)
        )
    places = spaced_places(grid, inside, _ARROWS_ACROSS) if with_vectors else np.zeros((0, 2))
    scales = list(zip(chosen.values, neighbourhoods))
    places, arrows = _arrows(potentials, scales, places, progress.part(rasters_done, 1.0))
    return PotentialMaps(chosen.values, minimum, bands, places, arrows, ground, list(notices))


def _shapes_on_grid(
    counts: Points | Zones,
    options: GridOptions,
    georeference: Georeference,
    denominators: Floats | None,
    extent: Zones | None,
    study_area: Zones | None,
    spans: Sequence[float] | None,
    notices: Notices,
) -> _OnGrid:
    metres = georeference.metres_per_unit
    if isinstance(counts, Zones):
        land, extent = counts, extent or counts
        minimum = minimum_span(extent, metres) * metres
        chosen = spans_or_default(spans, minimum, [1], notices)
    else:
        minimum = _minimum_span_of_points(counts, study_area, metres, is_needed=spans is None)
        chosen = spans_or_default(spans, minimum, [1], notices)
        land = extent = study_area or _box_around(counts, chosen.values[-1] / metres, notices)
    ground = grid_for_spans(extent, chosen, options, notices, _MOST_CELLS)
    _check_size(chosen, ground.grid)
    allocation = allocate(land, ground.grid)
    warn_of_overlaps(notices, allocation.overlapping_zones)
    inside = _clipped(
        allocation.occupied(), None if land is study_area else study_area, ground.grid
    )

    base: Source = land.with_values(ground.areas_of(land))
    base_total = base.values.sum()
    if denominators is not None:
        base, base_total = _with_values(counts, denominators), denominators.sum()
    elif isinstance(counts, Points) and study_area is None and minimum:
        # The points' own land, so that one span's index does not depend on the other spans.
        base_total = np.prod(np.ptp(counts.coordinates, axis=0) * metres + minimum)
    globe = georeference.globe(counts.bounds(), ground.uneven_areas is None, notices)
    return _OnGrid(counts, base, base_total, chosen, minimum, ground, inside, globe)


def _raster_on_grid(
    raster: Raster,
    options: GridOptions,
    georeference: Georeference,
    study_area: Zones | None,
    spans: Sequence[float] | None,
    notices: Notices,
    progress: Progress,
) -> _OnGrid:
    metres = georeference.metres_per_unit
    pixels = PixelCounts(raster, progress.part(0.0, 0.05), metres)
    box, minimum = _box(pixels.bounds()), typical_width(pixels.some_areas())
    if spans is None:
        cell_size = options.cell_size and options.cell_size * metres
        spans = [span_for_raster(minimum, box.areas().sum() * metres**2, cell_size)]
        message = Wording(
            "{parameter} is not set, so a span of {span} is chosen to suit the raster.",
            parameter=Parameter("spans"),
            span=length(spans[0]),
        )
        notices.assume("default-span", message)
    chosen = spans_or_default(spans, minimum, [1], notices)
    ground = grid_for_spans(box, chosen, options, notices, _MOST_CELLS, pixels.resolution())
    _check_size(chosen, ground.grid)
    is_even = ground.uneven_areas is None and not georeference.distorts_distances(pixels.places)
    globe = georeference.globe(pixels.bounds(), is_even, notices)
    gathered = pixels.gathered(ground.grid, globe, progress.part(0.05, 1.0))
    counts, areas = gathered.counts, gathered.areas
    _report_total(raster, counts.values, gathered.left_out, notices)
    inside = _clipped(gathered.has_data, study_area, ground.grid)
    return _OnGrid(counts, areas, areas.values.sum(), chosen, minimum, ground, inside, globe)


def _report_total(raster: Raster, counts: Floats, left_out: float, notices: Notices) -> None:
    total = Count(counts.sum() + left_out)
    message = Wording("The total of {layer} is {total}.", layer=raster.label, total=total)
    notices.inform("raster-total", message)
    if abs(left_out) > _NOTHING * np.abs(counts).sum():
        message = Wording(
            "A count of {count} in {layer} is left out, as it lies off the globe or cannot be "
            "transformed to the grid's CRS.",
            count=Count(left_out),
            layer=raster.label,
        )
        notices.warn("pixels-without-place", message)


def grid_for_spans(
    extent: Zones,
    spans: Spans,
    options: GridOptions,
    notices: Notices,
    most_cells: int,
    pixels: Resolution | None = None,
) -> GroundGrid:
    """A grid whose default cell size follows the shortest span, and nests with any pixels."""
    metres = options.metres_per_unit
    details = detail_for([span / metres for span in spans.values])
    size, origin = default_cell_size(extent, metres, most_cells, details), (0.0, 0.0)
    if pixels is not None and pixels.origin is not None:
        side, origin = pixels.side, pixels.origin
        size = side * round(size / side) if side < size else side / round(side / size)
    grid = options.covering(extent, notices, size, origin)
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
            "{parameter} is ignored, because only the ratio and the concentration index use it.",
            parameter=Parameter("denominator"),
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
    message = Wording(
        "{parameter} is not set, so it is taken as the points' extent and two spans around it.",
        parameter=Parameter("study_area"),
    )
    notices.assume("default-study-area", message)
    return _box(points.bounds() + _MARGIN_SPANS * span * np.array([-1, -1, 1, 1]))


def _box(bounds: Iterable[float]) -> Zones:
    west, south, east, north = bounds
    return Zones.from_rings([[[(west, south), (east, south), (east, north), (west, north)]]], [0])


def _check_size(spans: Spans, grid: Grid) -> None:
    if len(spans.values) * grid.size > _MOST_VALUES:
        message = Wording(
            "The number of spans on this grid is limited to {most}. Give fewer, or a larger cell "
            "size.",
            most=_MOST_VALUES // grid.size,
        )
        raise InputError(message)


def _clipped(inside: Mask, clip: Zones | None, grid: Grid) -> Mask:
    if clip is None:
        return inside
    in_clip = label_cells(clip, grid).zones != OUTSIDE
    if (
        not in_clip.any()
        and meet(clip.boxes(), grid.bounds()).any()
        and clip.areas().sum() < grid.cell_size**2
    ):
        message = Wording(
            "{parameter} is smaller than a cell of the grid, which covers the whole input. Clip "
            "the input to the surroundings of that area first, or use a smaller cell size.",
            parameter=Parameter("study_area"),
        )
        raise InputError(message)
    if not (inside & in_clip).any():
        raise no_overlap(Parameter("study_area"))
    return inside & in_clip


def _with_values(source: Points | Zones, values: Floats) -> Source:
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
