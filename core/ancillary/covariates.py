"""Ancillary layers on a grid, which may tell where people live."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import lru_cache, partial
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Paths, Placed, Points, Zones, stacked
from ..gridding import Grid, cells_under, same_cells
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Progress,
    Wording,
    as_floats,
    checked_option,
    sparse,
)
from .building_fields import Coded, floors_of
from .buildings import Buildings, footprint_areas
from .legends import Legend
from .recognition import Clues, Recognition, recognise

MOST_CLASSES = 250
"""More than any legend has. A raster with more values is a measurement."""


class Kind(Enum):
    """How density may depend on a layer."""

    CLASSES = "classes"
    CONTINUOUS = "continuous"
    AREAS = "areas"
    FOOTPRINTS = "footprints"
    AMOUNTS = "amounts"
    BUILDINGS = "buildings"
    POPULATION = "population"


BUILT = {Kind.FOOTPRINTS, Kind.BUILDINGS}


@dataclass(frozen=True, eq=False)
class Covariate:
    """A layer for `dasymetric` to learn from. Make it by one of the class methods.

    Most take an array of the grid's shape, and a name for the results.

    >>> from isopleth.core import Covariate
    >>> Covariate.classes([[11, 21], [21, 42]], "land cover", given={11: 0}).labels
    (11, 21, 42)
    """

    name: str
    kind: Kind
    shape: tuple[int, ...]
    values: Floats | None = field(default=None, repr=False)
    fractions: sparse.csr_matrix | None = field(default=None, repr=False)
    labels: tuple[Hashable, ...] = ()
    given: Mapping[Hashable, float] = field(default_factory=dict)
    legend: Legend = Legend.NONE
    names: Mapping[Hashable, str] = field(default_factory=dict, repr=False)
    usual: Mapping[Hashable, float] = field(default_factory=dict, repr=False)
    homes: Buildings | None = field(default=None, repr=False)
    pixels: Integers | None = field(default=None, repr=False)
    # How to lay it on another grid, with amounts as they would be in a cell of its own; and the
    # size of the least that it tells apart.
    lay: Callable[[Grid], Covariate] | None = field(default=None, repr=False)
    detail: float = field(default=math.inf, repr=False)
    recognition: Recognition = field(default_factory=Recognition, repr=False)

    @property
    def _flat(self) -> Floats:
        return np.asarray(self.values).ravel()

    @property
    def _is_known(self) -> bool:
        """Whether it can be used with no zones to learn from."""
        return bool(self.usual) or self.kind not in (Kind.CLASSES, Kind.CONTINUOUS, Kind.AREAS)

    @classmethod
    def classes(
        cls,
        codes: ArrayLike,
        name: str = "classes",
        given: Mapping[Hashable, float] | None = None,
        legend: Legend | int | str = Legend.RECOGNISE,
    ) -> Covariate:
        """Codes of classes, such as land cover. NaN is a class of its own.

        `given` fixes the weights of some codes, against 1 for a usual class. 0 is uninhabited.
        A known `legend` names the classes, rules out open water, and gives the others priors.

        >>> from isopleth.core import Covariate
        >>> Covariate.classes([[1, 1, 2]], given={2: 0}).given
        {2: 0}
        """
        raster = as_floats(codes, "codes")
        if not all(isinstance(code, Real) for code in given or {}):
            raise InputError(f"The codes in `given` must be numbers, as those of {name} are.")
        cells = np.flatnonzero(~np.isnan(raster))
        found, columns = np.unique(raster.ravel()[cells], return_inverse=True)
        entries = np.ones(len(cells), dtype=np.float32), (cells, columns)
        fractions = sparse.csr_matrix(entries, shape=(raster.size, len(found)))
        labels = [int(code) if code.is_integer() else code for code in found.tolist()]
        return of_class_fractions(
            name,
            raster.shape,
            fractions,
            labels,
            given or {},
            checked_option(Legend, legend),
            Clues(name),
        )

    @classmethod
    def continuous(cls, values: ArrayLike, name: str = "values") -> Covariate:
        """A measurement of either sign, such as height or a vegetation index. NaN is no data.

        >>> from isopleth.core import Covariate
        >>> Covariate.continuous([[-0.2, 0.7]], "NDVI").name
        'NDVI'
        """
        raster = as_floats(values, name)
        finite = np.where(np.isfinite(raster), raster, np.nan)
        return cls(name, Kind.CONTINUOUS, raster.shape, finite)

    @classmethod
    def areas(cls, covered: ArrayLike, name: str = "areas") -> Covariate:
        """The fraction of each cell in polygons whose density may differ, such as parks.

        >>> from isopleth.core import Covariate
        >>> Covariate.areas([[0, 0.5, 1]], "parks").shape
        (1, 3)
        """
        return _of_amounts(name, Kind.AREAS, covered, 1.0)

    @classmethod
    def footprints(cls, covered: ArrayLike, name: str = "footprints") -> Covariate:
        """The fraction of each cell under buildings, which are presumed to be inhabited.

        >>> from isopleth.core import Covariate
        >>> Covariate.footprints([[0, 0.3]]).name
        'footprints'
        """
        return _of_amounts(name, Kind.FOOTPRINTS, covered, 1.0)

    @classmethod
    def amounts(cls, per_cell: ArrayLike, name: str = "amounts") -> Covariate:
        """How much of something each cell holds, such as addresses or metres of road.

        >>> from isopleth.core import Covariate
        >>> Covariate.amounts([[0, 14]], "addresses").name
        'addresses'
        """
        return _of_amounts(name, Kind.AMOUNTS, per_cell, math.inf)

    @classmethod
    def population(
        cls, per_cell: ArrayLike, name: str = "population", pixels: ArrayLike | None = None
    ) -> Covariate:
        """Another estimate of the people in each cell, such as GHS-POP. It is trusted at first.

        NaN is not known. If its pixels are larger than the cells, give the number of each cell's
        among `pixels`: further layers then place people within a pixel.

        >>> from isopleth.core import Covariate
        >>> Covariate.population([[0, 14]]).name
        'population'
        """
        checked = _of_amounts(name, Kind.POPULATION, per_cell, math.inf)
        checked = replace(checked, values=as_floats(per_cell, name).astype(np.float32))
        if pixels is None:
            return checked
        numbers = as_floats(pixels, "pixels")
        if numbers.shape != checked.shape:
            raise InputError(f"`pixels` has shape {numbers.shape}, but {name} {checked.shape}.")
        ranks = np.unique(np.nan_to_num(numbers, nan=-1.0), return_inverse=True)[1]
        return replace(checked, pixels=ranks.reshape(checked.shape))

    @classmethod
    def buildings(
        cls,
        shapes: Any,
        grid: Grid,
        floors: Sequence[Any] | None = None,
        uses: Sequence[Any] | None = None,
        name: str = "buildings",
    ) -> Covariate:
        """Footprints as a GeoDataFrame or `Zones`, or `Points`; in metres.

        People follow floor area, by what is learned of each size and use. `floors` may hold text
        such as "3;4" or "12 m", and either may have gaps. Where footprints overlap, the ground
        counts once.

        >>> from isopleth.core import Covariate, Grid, Points
        >>> towers = Points([(5, 5), (15, 5)], [0, 0])
        >>> Covariate.buildings(towers, Grid(0, 10, 10, 1, 2), [2, "18 m"]).values.tolist()
        [[240.0, 720.0]]
        """
        shapes = shapes if isinstance(shapes, (Zones, Points)) else Zones.from_frame(shapes)
        shapes = Paths.of_points(shapes.coordinates) if isinstance(shapes, Points) else shapes
        if any(each is not None and len(each) != len(shapes) for each in (floors, uses)):
            raise InputError(f"Floors and uses need a value for each of {len(shapes)} buildings.")
        levels = None
        if floors is not None:
            levels = floors_of(Coded.of(floors), str(getattr(floors, "name", "")))
        everywhere = [Placed(shapes, np.arange(len(shapes)))]
        traits = footprint_areas(shapes, 1.0), levels, None if uses is None else Coded.of(uses)
        stack_by = (
            None if isinstance(shapes, Paths) else partial(stacked, shapes, progress=Progress())
        )
        homes = Buildings.of(lambda _: everywhere, stack_by, *traits, grid.cell_size)
        return of_buildings(name, Kind.BUILDINGS, homes, grid)


def laid_on(covariate: Covariate, own: Grid, grid: Grid) -> Covariate:
    """A covariate of the grid `own` on another. An array gives a cell what it has at its centre."""
    if same_cells(own, grid):
        return covariate
    if covariate.lay is not None:
        return covariate.lay(grid)
    cells = cells_under(own, grid)
    values, pixels = (
        None if raster is None else raster.ravel()[cells]
        for raster in (covariate.values, covariate.pixels)
    )
    fractions = None if covariate.fractions is None else covariate.fractions[cells.ravel()]
    return replace(covariate, shape=grid.shape, values=values, fractions=fractions, pixels=pixels)


def classes_on_any_grid(
    covariate: Covariate, fractions: Callable[[Grid], sparse.csr_matrix], detail: float
) -> Covariate:
    """The covariate, with the way to lay its classes on other grids."""

    # The last is kept, since the given weights of a map look at its water too.
    @lru_cache(maxsize=1)
    def lay(grid: Grid) -> Covariate:
        return replace(covariate, shape=grid.shape, fractions=fractions(grid))

    return replace(covariate, lay=lay, detail=detail)


def checked_covariates(given: object, grid: Grid) -> list[Covariate]:
    """One covariate or several as a list, in which each has the grid's shape."""
    covariates = list(given) if isinstance(given, Iterable) else [] if given is None else [given]
    if not all(isinstance(each, Covariate) for each in covariates):
        raise InputError("Give a list of Covariate, such as [Covariate.continuous(values)].")
    for each in covariates:
        if each.shape != grid.shape:
            raise InputError(f"{each.name} has shape {each.shape}, but the grid {grid.shape}.")
    return covariates


def water_classes(cover: Covariate) -> Mask:
    """Which of its classes its legend calls open water, and have no given weight."""
    is_water = [cover.usual.get(label) == 0 and label not in cover.given for label in cover.labels]
    return np.array(is_water, dtype=bool)


def of_buildings(name: str, kind: Kind, homes: Buildings, grid: Grid) -> Covariate:
    """With each cell's floor area as its value, and that of each kind as its fractions."""
    by_kind = homes.floor_areas(grid)
    values = (by_kind @ np.ones(by_kind.shape[1], np.float32)).reshape(grid.shape)
    lay = partial(of_buildings, name, kind, homes)
    return Covariate(name, kind, grid.shape, values, by_kind, homes=homes, lay=lay)


def of_class_fractions(
    name: str,
    shape: tuple[int, ...],
    fractions: sparse.csr_matrix,
    labels: Sequence[Hashable],
    given: Mapping[Hashable, float],
    legend: Legend,
    clues: Clues,
) -> Covariate:
    """Classes from their (flat cells, classes) fractions. What a cell has left has no class."""
    if len(labels) > MOST_CLASSES:
        raise InputError(f"{name} has {len(labels)} classes, and the limit is {MOST_CLASSES}.")
    for label, weight in given.items():
        if not 0 <= weight < math.inf:
            raise InputError(f"Class {label} has the weight {weight}, which must be 0 or more.")
    found = recognise(labels, legend, clues)
    known = found.classes
    if legend > Legend.NONE and not known:
        message = Wording(
            "{layer} has none of the codes of {legend}.", layer=name, legend=legend.product
        )
        raise InputError(message)
    names = {**{label: title for label, (title, _) in known.items()}, **clues.names}
    usual = {label: weight for label, (_, weight) in known.items()}
    classes = fractions, tuple(labels), dict(given)
    return Covariate(
        name, Kind.CLASSES, shape, None, *classes, found.legend, names, usual, recognition=found
    )


def _of_amounts(name: str, kind: Kind, amounts: ArrayLike, most: float) -> Covariate:
    raster = as_floats(amounts, name)
    wrong = (raster < 0) | (raster > most) | np.isinf(raster)
    if wrong.any():
        raise InputError(f"{name} holds {raster[wrong][0]:g}, but must be from 0 to {most:g}.")
    return Covariate(name, kind, raster.shape, np.nan_to_num(raster).astype(np.float32))
