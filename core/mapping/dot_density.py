"""A dot density map: how many dots each zone gets, and what they follow within it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..ancillary import AncillaryLayers, Raster, WeightRaster
from ..geometry import Table
from ..gridding import (
    Grid,
    GridOptions,
    GroundGrid,
    check_overlaps,
    default_cell_size,
    extend_outward,
    round_up,
    warn_if_unconverged,
    warn_of_even_weights,
)
from ..reaggregation import Method, gridded_layers, guide_for
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Names,
    Notices,
    Progress,
    Quantity,
    Wording,
    total_of,
)
from .dots import DotScatterer, dot_counts, scatter_on_pixels

MAX_DOTS = 5_000_000
_USUAL_DOTS = 40_000
_DRAWING_CELLS = 2_000_000
# A zone's straight edge bends in another CRS, so a few dots land beside it and are drawn again.
_DRAWS = 4

_Drawn = tuple[Integers, Floats]
"""Each dot's zone, and its (n, 2) position."""


class Dots(NamedTuple):
    """What one dot stands for; and each dot's field by number, its zone and its (n, 2) position."""

    value: float
    fields: Integers
    zones: Integers
    positions: Floats


@dataclass(frozen=True)
class DotSurfaces:
    """How each field's own surface is made, in the CRS of the table's `projected_zones`.

    `resample` takes values from a grid there to one in the table's own CRS.
    """

    method: Method
    grid: GridOptions
    ancillary: AncillaryLayers | None
    resample: Callable[[Floats, Grid, Grid, Progress], Floats]


def dot_density(
    table: Table,
    counts: Mapping[str, Floats],
    dot_value: float | None,
    guide: Raster | DotSurfaces,
    cell_areas: Callable[[Grid], Floats | float],
    seed: int,
    notices: Notices,
    progress: Progress,
) -> Dots:
    """Dots for these counts of the table's rows, along a raster or along their own surfaces.

    They are drawn in the table's own CRS, the only one in which "inside its zone" is exact.
    `cell_areas` gives the square metres of a grid's cells there.
    """
    zones, generator = table.zones, np.random.default_rng(seed)
    values = {field: column[table.placed] for field, column in counts.items()}
    dot_value = _dot_value(dot_value, np.concatenate(list(values.values())))
    # Out of step, or fields with like counts would get their dots in the same few zones.
    phases = (np.arange(len(values)) + 0.5) / len(values)
    wanted = [
        dot_counts(zones.with_values(np.nan_to_num(column)), dot_value, phase)
        for column, phase in zip(values.values(), phases)
    ]
    if not np.any(wanted):
        message = Wording(
            "A dot value of {value} gives no dots. Choose a smaller one.", value=f"{dot_value:.12g}"
        )
        raise InputError(message)
    progress()
    check_overlaps(notices, zones, table.placed, table.describe)
    progress()
    grid = Grid.covering(zones, default_cell_size(zones, 1.0, _DRAWING_CELLS, np.zeros(1)))
    drawing = _Drawing(
        table, GroundGrid(grid, 1.0, cell_areas(grid)), generator, notices, progress.part(0, 0)
    )
    if isinstance(guide, Raster):
        drawn = drawing.on_raster(guide, wanted, progress)
    else:
        drawn = drawing.along_surfaces(guide, values, wanted, progress)
    message = Wording(
        "Dots drawn for {fields}: {dots}, each standing for {value}. The total count is {total}.",
        fields=Names(values),
        dots=Count(np.sum(wanted)),
        value=Quantity(dot_value),
        total=Count(sum(map(total_of, values.values()))),
    )
    notices.inform("dots-drawn", message)
    fields = np.repeat(np.arange(len(wanted)), np.sum(wanted, axis=1))
    zone, positions = map(np.concatenate, zip(*drawn))
    # Shuffled, so that no field paints over another; but zone by zone, because a spatial index
    # fills far faster that way.
    order = np.argsort(zone + generator.random(len(zone)))
    return Dots(dot_value, fields[order], zone[order], positions[order])


def _dot_value(asked: float | None, counts: Floats) -> float:
    total = total_of(counts)
    if total == 0:
        raise InputError(Wording("Every count is 0, so there are no dots to draw."))
    if asked is None:
        value, are_whole = round_up(total / _USUAL_DOTS), not (np.nan_to_num(counts) % 1).any()
        return float(np.ceil(value)) if are_whole else value
    if total / asked > MAX_DOTS:
        message = Wording(
            "A dot value of {value} would make {dots:.3g} million dots, and the limit is {limit} "
            "million. A dot value of {fitting} would fit.",
            value=f"{asked:.12g}",
            dots=total / asked / 1e6,
            limit=MAX_DOTS // 10**6,
            fitting=f"{round_up(total / MAX_DOTS):.12g}",
        )
        raise InputError(message)
    return asked


class _Drawing:
    """Dots on a fine grid over the table's zones."""

    def __init__(
        self,
        table: Table,
        ground: GroundGrid,
        generator: np.random.Generator,
        notices: Notices,
        progress: Progress,
    ) -> None:
        self._table, self._ground, self._generator, self._notices = (
            table,
            ground,
            generator,
            notices,
        )
        self._scatterer = DotScatterer(table.zones, ground.grid, progress)

    def along_surfaces(
        self,
        surfaces: DotSurfaces,
        values: dict[str, Floats],
        wanted: list[Integers],
        progress: Progress,
    ) -> list[_Drawn]:
        """For each field, its dots in each zone, along its own surface."""
        table, notices, drawn = self._table, self._notices, []
        layers = gridded_layers(
            table, surfaces.grid, surfaces.ancillary, None, (), notices, progress.part(0.0, 0.2)
        )
        grid = layers.ground.grid
        # Resampling would carry dots over the edge of a lake.
        is_direct = bool(layers.covariates or layers.habitable) and table.projection is None
        scatterer = (
            DotScatterer(table.zones, grid, progress.part(0, 0)) if is_direct else self._scatterer
        )
        for (field, dots), part in progress.part(0.2, 1.0).each(list(zip(values, wanted))):
            if layers.covariates and len(values) > 1:
                notices.inform(
                    "learning-field",
                    Wording(
                        "The weights of the ancillary layers are learned from {field}.",
                        field=f'"{field}"',
                    ),
                )
            made = guide_for(
                surfaces.method,
                table.projected_zones,
                values[field],
                layers,
                layers.map_weights_on,
                part.part(0.0, 0.7),
            )
            notices.extend(made.learned.notices if made.learned else [])
            surface = np.ones(grid.shape)
            if made.surface is not None:
                warn_if_unconverged(notices, made.surface)
                # Carried on into the cells that the zones only graze.
                surface = extend_outward(made.surface.counts, made.weights)
            if not is_direct:
                density = surfaces.resample(surface, grid, self._ground.grid, part.part(0.7, 0.7))
                surface = np.nan_to_num(density) * self._ground.cell_areas
            drawn.append(scatterer.scatter(dots, surface, self._generator, part.part(0.7, 1.0)))
        return drawn

    def on_raster(self, raster: Raster, wanted: list[Integers], progress: Progress) -> list[_Drawn]:
        """For each field, its dots in each zone, in proportion to the raster's pixels."""
        zone, points = self._on_pixels(raster, np.sum(wanted, axis=0), progress)
        # Within a zone the dots are alike, so they are dealt to the fields at random.
        order = np.argsort(zone + self._generator.random(len(zone)))
        numbers = np.tile(np.arange(len(wanted)), len(self._table.zones))
        fields = numbers.repeat(np.transpose(wanted).ravel())
        dealt = [order[fields == number] for number in range(len(wanted))]
        return [(zone[chosen], points[chosen]) for chosen in dealt]

    def _on_pixels(self, raster: Raster, wanted: Integers, progress: Progress) -> _Drawn:
        table, ground, generator = self._table, self._ground, self._generator
        under = WeightRaster(
            raster, table.zones, ground, self._notices, progress.part(0.0, 0.3)
        ).under
        pixels, zones = under.on(under.read_unsigned, ground.grid)
        owed, drawn = wanted.copy(), []
        for attempt in range(_DRAWS):
            zone, points = scatter_on_pixels(
                pixels,
                zones,
                owed[under.placed],
                ground.grid,
                ground.uneven_areas,
                generator,
                progress.part(0.3, 1.0),
            )
            zone = under.placed[zone]
            if attempt == 0:
                is_bare = (wanted > 0) & (np.bincount(zone, minlength=len(wanted)) == 0)
                warn_of_even_weights(self._notices, table.placed[is_bare], table.describe)
            inside = self._scatterer.contains(zone, points, progress)
            drawn.append((zone[inside], points[inside]))
            owed -= np.bincount(zone[inside], minlength=len(owed))
            if inside.all():
                break
        evenly = np.broadcast_to(ground.cell_areas, ground.grid.shape)
        drawn.append(self._scatterer.scatter(owed, evenly, generator, progress.part(1.0, 1.0)))
        zone, points = map(np.concatenate, zip(*drawn))
        return zone, points
