"""Buildings on the grid, in classes by their size, their floors and their use."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..geometry import Bounds, Paths, Placed, Zones
from ..gridding import Grid, cover
from ..support import Floats, Integers, divide, is_named, sparse, sum_by

_METRES_IN_FLOOR, _METRES_IN_FOOT = 3.0, 0.3048
# More than any building has, so a code or a slip.
_MOST_FLOORS = 170
# A column whose usual value is above this holds heights in metres, whatever it is called.
_USUAL_FLOORS_AT_MOST = 15
_HEIGHT_WORDS = r"\w*(height|hgt|hauteur|h(ö|oe|o)he|altura|altezza|hoogte)\w*"
_FEET_WORDS = r"ft|feet|\w*heightf(ee)?t\w*"
_NUMBER = re.compile(r"(?<!\d)(?<!\d[.,])(-)?(\d+(?:[.,]\d+)?)")
_IN_METRES, _IN_FEET = (
    re.compile(r"\d\s*m(et\w*)?\b", re.I),
    re.compile(r"\d\s*(f(ee|oo)?t|')", re.I),
)
# Rarer uses are learned together, by what is known of them.
_MOST_USES, _LEAST_SHARE_OF_USE = 12, 0.005
# A point stands for a house of this many square metres, and is drawn this share of a cell wide.
_POINT_AREA, _POINT_SIDE = 120.0, 1e-3


class _UsePrior(NamedTuple):
    """The mean and the standard deviation of b for a kind of use."""

    title: str
    mean: float
    spread: float


# Priors, chosen by the `accuracy` benchmark, for a weight exp(b) on each square metre of floor.
# In square metres, the classes of footprint; and for each, the mean and
# the standard deviation of b. The smallest are sheds, and the largest halls.
_SIZE_BREAKS = 60, 250, 1200, 4000
_SIZES = (-0.7, 1.0), (0.0, 0.5), (0.0, 0.8), (0.0, 1.5), (-1.5, 2.5)
_FLOOR_BREAKS = 1.5, 3.5, 7.5
_FLOOR_SPREAD = 0.5
# Those of a building whose floors nobody has recorded.
_FLOORS = 2.0
_HOME = _UsePrior("homes", 0.0, 0.4)
_WORKPLACE = _UsePrior("shops, offices and services", -3.0, 1.3)
_EMPTY_USE = _UsePrior("garages, sheds and industry", -5.0, 1.5)
_OTHER_USE = _UsePrior("other", -0.3, 1.3)

_HOMES = (
    "apartments bungalow detached dormitory dwelling dwellings farm flats home homes house "
    "houseboat housing residential semi semidetached terrace"
)
_EMPTY = (
    "agricultural agriculture barn boathouse bridge bunker carport container cowshed digester "
    "factory garage garages glasshouse grandstand greenhouse hangar industrial kiosk manufacture "
    "outbuilding parking roof ruins service shed shelter silo stable stadium storage sty toilets "
    "transformer transportation warehouse auxiliary"
)
_WORKPLACES = (
    "cathedral chapel church civic college commercial education entertainment government hospital "
    "hotel kindergarten library medical mosque museum office public publicservices religious "
    "retail school sports station supermarket synagogue temple university nonresidential"
)
_USE_PRIORS = {
    **dict.fromkeys(_EMPTY.split(), _EMPTY_USE),
    **dict.fromkeys(_WORKPLACES.split(), _WORKPLACE),
    **dict.fromkeys(_HOMES.split(), _HOME),
}


class Coded(NamedTuple):
    """A column of text, as some texts and the number of each row's."""

    texts: Sequence[str]
    codes: Integers

    @classmethod
    def of(cls, values: Sequence[Any]) -> Coded:
        """None is empty, and so is a frame's gap."""
        texts = ["" if value is None else str(value) for value in values]
        texts = ["" if text in ("nan", "<NA>") else text for text in texts]
        distinct, codes = np.unique(texts, return_inverse=True)
        return cls(distinct.tolist(), codes)


class Facet(NamedTuple):
    """One way to class buildings: each class's name, and its prior for b."""

    labels: list[str]
    means: Floats
    spreads: Floats


@dataclass(frozen=True, eq=False)
class Buildings:
    """Two numbers are held for each building, and its shape is fetched when it is needed.

    near: takes bounds to batches of the polygons or points that may meet them, with their rows.
    floor_area, kind: each row's square metres, and its row among the `kinds`.
    kinds: the combinations of classes that occur, as (kinds, facets).
    cell_size: amounts are as they would be in a cell of this size.
    """

    near: Callable[[Bounds], Iterable[Placed]]
    floor_area: Floats
    kind: Integers
    kinds: Integers
    facets: list[Facet]
    cell_size: float

    @classmethod
    def of(
        cls,
        near: Callable[[Bounds], Iterable[Placed]],
        areas: Floats,
        floors: Floats | None,
        uses: Coded | None,
        cell_size: float,
    ) -> Buildings:
        """A NaN among the floors, or an empty use, is not known."""
        classed, amounts = [_by_size(areas)], areas
        if floors is not None and not np.isnan(floors).all():
            classed.append(_by_floors(floors))
            amounts = areas * _filled_in(floors, classed[0][0])
        if uses is not None:
            classed.append(_by_use(uses, amounts))
        classes, facets = zip(*classed)
        sizes = [len(facet.labels) for facet in facets]
        keys = np.ravel_multi_index(classes, sizes)
        occurs = np.bincount(keys) > 0
        kinds = np.column_stack(np.unravel_index(np.flatnonzero(occurs), sizes))
        kind = (np.cumsum(occurs) - 1).astype(np.int16)[keys]
        return cls(near, amounts.astype(np.float32), kind, kinds, list(facets), cell_size)

    def on(self, grid: Grid) -> Iterator[tuple[Zones, Integers, sparse.coo_matrix]]:
        """In batches: shapes, their kinds, and as (shapes, flat cells) their floor areas."""
        for shapes, rows in self.near(grid.bounds()):
            if isinstance(shapes, Paths):
                shapes = _specks(shapes.vertices, _POINT_SIDE * grid.cell_size)
            building, cell, fraction = cover(shapes, grid).cells()
            per_cell = divide(self.floor_area[rows] * self.cell_size**2, shapes.areas())
            entries = (fraction * per_cell[building]).astype(np.float32), (building, cell)
            yield shapes, self.kind[rows], sparse.coo_matrix(entries, (len(shapes), grid.size))

    def floor_areas(self, grid: Grid) -> sparse.csr_matrix:
        """As (flat cells, kinds)."""
        shape = grid.size, len(self.kinds)
        total = None
        for _, kind, found in self.on(grid):
            batch = sparse.csr_matrix((found.data, (found.col, kind[found.row])), shape)
            total = batch if total is None else total + batch
        return sparse.csr_matrix(shape, dtype=np.float32) if total is None else total


def footprint_areas(shapes: Zones, metres_per_unit: float) -> Floats:
    """In square metres. A point stands for a house."""
    if isinstance(shapes, Paths):
        return np.full(len(shapes), _POINT_AREA)
    return shapes.areas() * metres_per_unit**2


def floors_of(values: Coded, name: str = "") -> Floats:
    """Floors from numbers or text such as "3;4" or "12 m"; NaN where they are not known.

    Bare numbers are heights if the column's name or their size says so.
    """
    texts, inverse = values
    numbers, metres = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
    for index, text in enumerate(texts):
        found = [float(sign + digits.replace(",", ".")) for sign, digits in _NUMBER.findall(text)]
        if _IN_FEET.search(text):
            numbers[index], metres[index] = found[0], _METRES_IN_FOOT
        elif found:
            numbers[index], metres[index] = (
                np.mean(found),
                1.0 if _IN_METRES.search(text) else np.nan,
            )
    # A code such as 999 is neither floors nor a height, and so tells nothing of the others.
    sizes = np.nan_to_num(numbers)
    is_bare = np.isnan(metres) & (sizes > 0) & (sizes <= _MOST_FLOORS * _METRES_IN_FLOOR)
    bare = numbers[inverse[is_bare[inverse]]]
    if is_named(name, _FEET_WORDS):
        metres = np.nan_to_num(metres, nan=_METRES_IN_FOOT)
    elif is_named(name, _HEIGHT_WORDS) or (len(bare) and np.median(bare) > _USUAL_FLOORS_AT_MOST):
        metres = np.nan_to_num(metres, nan=1.0)
    floors = np.nan_to_num(np.where(np.isnan(metres), numbers, numbers * metres / _METRES_IN_FLOOR))
    return np.where((floors > 0) & (floors <= _MOST_FLOORS), floors.clip(min=1), np.nan)[inverse]


def _specks(points: Floats, side: float) -> Zones:
    corners = side / 2 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    count = len(points)
    vertices = (points[:, None] + corners).reshape(-1, 2)
    return Zones(vertices, np.full(count, 4), np.arange(count), np.zeros(count))


def _ranges(breaks: Sequence[float], unit: str) -> list[str]:
    middle = [f"{low:g} to {high:g} {unit}" for low, high in zip(breaks, breaks[1:])]
    return [f"under {breaks[0]:g} {unit}", *middle, f"over {breaks[-1]:g} {unit}"]


def _by_size(areas: Floats) -> tuple[Integers, Facet]:
    means, spreads = np.transpose(_SIZES)
    labels = _ranges(_SIZE_BREAKS, "m²")
    return np.digitize(areas, _SIZE_BREAKS).astype(np.int8), Facet(labels, means, spreads)


def _by_floors(floors: Floats) -> tuple[Integers, Facet]:
    labels = [*_ranges(_FLOOR_BREAKS, "floors"), "floors not known"]
    classes = np.digitize(np.nan_to_num(floors), _FLOOR_BREAKS).astype(np.int8)
    classes[np.isnan(floors)] = len(labels) - 1
    return classes, Facet(labels, np.zeros(len(labels)), np.full(len(labels), _FLOOR_SPREAD))


def _filled_in(floors: Floats, sizes: Integers) -> Floats:
    """Missing floors are imputed from the median of the building's size class.

    That is shrunk toward a low building, because tall ones have their floors recorded more often.
    """
    known, filled = ~np.isnan(floors), floors.copy()
    for size in np.unique(sizes[~known]):
        alike = floors[known & (sizes == size)]
        usual = np.median(alike if len(alike) else floors[known])
        recorded = len(alike) / np.count_nonzero(sizes == size)
        filled[~known & (sizes == size)] = usual**recorded * min(usual, _FLOORS) ** (1 - recorded)
    return filled


def _by_use(uses: Coded, amounts: Floats) -> tuple[Integers, Facet]:
    names, use = np.unique([text.strip().lower() for text in uses.texts], return_inverse=True)
    shares = sum_by(use, sum_by(uses.codes, amounts, len(use)), len(names)) / amounts.sum()
    ranks = np.argsort(np.argsort(-shares, kind="stable"))
    are_common = (ranks < _MOST_USES) & (shares >= _LEAST_SHARE_OF_USE)
    classes: dict[str, tuple[int, _UsePrior]] = {}
    numbers = []
    for name, is_common in zip(names.tolist(), are_common):
        prior = _prior_of(name)
        label = f"use: {name or 'not known'}" if is_common else f"rare uses: {prior.title}"
        numbers.append(classes.setdefault(label, (len(classes), prior))[0])
    means, spreads = np.transpose([prior[1:] for _, prior in classes.values()])
    return np.array(numbers, np.int8)[use][uses.codes], Facet(list(classes), means, spreads)


def _prior_of(use: str) -> _UsePrior:
    """By the most lived-in of its words, as in "retail;apartments"."""
    words = re.findall("[a-z]+", re.sub(r"\bnon[-_ ]", "non", use))
    known = [_USE_PRIORS[word] for word in words if word in _USE_PRIORS]
    return max(known, key=lambda prior: prior.mean, default=_OTHER_USE)
