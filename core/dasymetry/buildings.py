"""Buildings on the grid, in classes by their size, their floors and their use."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geometry import Points, Zones
from ..gridding import Grid, cover
from ..support import Floats, InputError, Integers, sparse, sum_by
from . import priors

_METRES_IN_FLOOR, _METRES_IN_FOOT = 3.0, 0.3048
# More than any building has, so a code or a slip.
_MOST_FLOORS = 170
# A column whose usual value is above this holds heights in metres, whatever it is called.
_USUAL_FLOORS_AT_MOST = 15
_HEIGHT_WORDS = re.compile("height|hgt|hauteur|h(ö|oe|o)he|altura|altezza|hoogte", re.IGNORECASE)
_FEET_WORDS = re.compile("(?<![a-z])(ft|feet)(?![a-z])|heightf(ee)?t", re.IGNORECASE)
_NUMBER = re.compile(r"(?<![\d.,])(?:(?<=\d)-|(-))?(\d+(?:[.,]\d+)?)")
_IN_METRES, _IN_FEET = (
    re.compile(r"\d\s*m(et\w*)?\b", re.I),
    re.compile(r"\d\s*(f(ee|oo)?t|')", re.I),
)
# Rarer uses are learned together, by what is known of them.
_MOST_USES, _LEAST_SHARE_OF_USE = 12, 0.005
# A point stands for a house of this many square metres, and is drawn this share of a cell wide.
_POINT_AREA, _POINT_SIDE = 120.0, 1e-3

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
    **dict.fromkeys(_EMPTY.split(), priors.EMPTY_USE),
    **dict.fromkeys(_WORKPLACES.split(), priors.WORKPLACE),
    **dict.fromkeys(_HOMES.split(), priors.HOME),
}


@dataclass(frozen=True, eq=False)
class Facet:
    """One way to class buildings: each one's class, and each class's name and prior for b."""

    classes: Integers
    labels: list[str]
    means: Floats
    spreads: Floats


@dataclass(frozen=True, eq=False)
class Buildings:
    """`in_cells` is (buildings, flat cells): each one's floor area there, in square metres."""

    shapes: Zones
    in_cells: sparse.csr_matrix
    facets: list[Facet]

    @classmethod
    def of(
        cls,
        shapes: Zones | Points,
        grid: Grid,
        floors: Floats | None,
        uses: Sequence[Any] | None,
        metres_per_unit: float,
    ) -> Buildings:
        """A NaN among the floors, or a None among the uses, is not known."""
        if isinstance(shapes, Points):
            shapes = _specks(shapes.coordinates, _POINT_SIDE * grid.cell_size)
            areas = np.full(len(shapes), _POINT_AREA)
        else:
            areas = shapes.areas() * metres_per_unit**2
        if any(each is not None and len(each) != len(shapes) for each in (floors, uses)):
            raise InputError(f"Floors and uses need a value for each of {len(shapes)} buildings.")
        facets, amounts = [_by_size(areas)], areas
        if floors is not None and not np.isnan(floors).all():
            facets.append(_by_floors(floors))
            amounts = areas * _filled_in(floors, facets[0].classes)
        if uses is not None:
            facets.append(_by_use(uses, amounts))
        building, cell, fraction = cover(shapes, grid).cells()
        per_cell = amounts * grid.cell_size**2 / shapes.areas()
        entries = (fraction * per_cell[building]).astype(np.float32), (building, cell)
        return cls(shapes, sparse.csr_matrix(entries, shape=(len(shapes), grid.size)), facets)

    def kinds(self) -> tuple[Integers, Integers]:
        """The combinations of classes that occur, as (kinds, facets); and each building's kind."""
        sizes = [len(facet.labels) for facet in self.facets]
        keys = np.ravel_multi_index([facet.classes for facet in self.facets], sizes)
        found, kind = np.unique(keys, return_inverse=True)
        return np.column_stack(np.unravel_index(found, sizes)), kind


def floors_of(values: Sequence[Any], name: str = "") -> Floats:
    """Floors from numbers or text such as "3;4" or "12 m"; NaN where they are not known.

    Bare numbers are heights if the column's name or their size says so.
    """
    texts, inverse = np.unique([str(value) for value in values], return_inverse=True)
    numbers, metres = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
    for index, text in enumerate(texts.tolist()):
        found = [float(sign + digits.replace(",", ".")) for sign, digits in _NUMBER.findall(text)]
        if _IN_FEET.search(text):
            numbers[index], metres[index] = found[0], _METRES_IN_FOOT
        elif found:
            numbers[index], metres[index] = (
                np.mean(found),
                1.0 if _IN_METRES.search(text) else np.nan,
            )
    numbers, metres = numbers[inverse], metres[inverse]
    bare = numbers[np.isnan(metres) & (np.nan_to_num(numbers) > 0)]
    if _FEET_WORDS.search(name):
        metres = np.nan_to_num(metres, nan=_METRES_IN_FOOT)
    elif _HEIGHT_WORDS.search(name) or (len(bare) and np.median(bare) > _USUAL_FLOORS_AT_MOST):
        metres = np.nan_to_num(metres, nan=1.0)
    floors = np.nan_to_num(np.where(np.isnan(metres), numbers, numbers * metres / _METRES_IN_FLOOR))
    return np.where((floors > 0) & (floors <= _MOST_FLOORS), floors.clip(min=1), np.nan)


def _specks(points: Floats, side: float) -> Zones:
    corners = side / 2 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    count = len(points)
    vertices = (points[:, None] + corners).reshape(-1, 2)
    return Zones(vertices, np.full(count, 4), np.arange(count), np.zeros(count))


def _ranges(breaks: Sequence[float], unit: str) -> list[str]:
    middle = [f"{low:g} to {high:g} {unit}" for low, high in zip(breaks, breaks[1:])]
    return [f"under {breaks[0]:g} {unit}", *middle, f"over {breaks[-1]:g} {unit}"]


def _by_size(areas: Floats) -> Facet:
    means, spreads = np.transpose(priors.SIZES)
    labels = _ranges(priors.SIZE_BREAKS, "m²")
    return Facet(np.digitize(areas, priors.SIZE_BREAKS), labels, means, spreads)


def _by_floors(floors: Floats) -> Facet:
    labels = [*_ranges(priors.FLOOR_BREAKS, "floors"), "floors not known"]
    classes = np.digitize(np.nan_to_num(floors), priors.FLOOR_BREAKS)
    classes[np.isnan(floors)] = len(labels) - 1
    return Facet(classes, labels, np.zeros(len(labels)), np.full(len(labels), priors.FLOOR_SPREAD))


def _filled_in(floors: Floats, sizes: Integers) -> Floats:
    """The usual floors of its size where a building's are not known. Mappers favour tall ones."""
    known, filled = ~np.isnan(floors), floors.copy()
    for size in np.unique(sizes[~known]):
        alike = floors[known & (sizes == size)]
        usual = np.median(alike if len(alike) else floors[known])
        trust = len(alike) / np.count_nonzero(sizes == size)
        filled[~known & (sizes == size)] = usual**trust * min(usual, priors.FLOORS) ** (1 - trust)
    return filled


def _by_use(uses: Sequence[Any], amounts: Floats) -> Facet:
    texts = ["" if use is None else str(use).strip().lower() for use in uses]
    names, use = np.unique(texts, return_inverse=True)
    shares = sum_by(use, amounts, len(names)) / amounts.sum()
    least = max(np.sort(shares)[-_MOST_USES:][0], _LEAST_SHARE_OF_USE)
    classes: dict[str, tuple[int, priors.Use]] = {}
    numbers = []
    for name, share in zip(names.tolist(), shares):
        prior = _prior_of(name)
        label = f"use: {name or 'not known'}" if share >= least else f"rare uses: {prior.title}"
        numbers.append(classes.setdefault(label, (len(classes), prior))[0])
    means, spreads = np.transpose([prior[1:] for _, prior in classes.values()])
    return Facet(np.array(numbers)[use], list(classes), means, spreads)


def _prior_of(use: str) -> priors.Use:
    """By the most lived-in of its words, as in "retail;apartments"."""
    words = re.findall("[a-z]+", re.sub(r"\bnon[-_ ]", "non", use))
    known = [_USE_PRIORS[word] for word in words if word in _USE_PRIORS]
    return max(known, key=lambda prior: prior.mean, default=priors.OTHER_USE)
