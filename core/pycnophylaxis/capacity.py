"""A maximum that no cell exceeds: whether every zone fits under it, and where its count goes."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import describe_zones
from ..gridding import Allocation, Cells, Grid
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Parameter,
    Progress,
    Quantity,
    Wording,
    as_floats,
    divide,
    sum_by,
)

# A zone that overflows by this share of its count fits exactly, but for rounding.
_ROUNDING = 1e-11
# A cell is full at this share of its capacity, which leaves less than that rounding.
_FULL = 1 - 1e-13
# A larger capacity is none, and sums of this one stay finite.
_UNLIMITED = 1e150
# Zones that share cells have no way to fit once this many rounds leave this share of the overflow.
_PATIENCE = 100
_STALLED = 0.99
_DIGITS_OF_FACTOR = 4


@dataclass(frozen=True)
class Shares:
    """Each piece's total and each deposit's amount, as from `Allocation.share`.

    `ceilings` is the most that the smooth field may be in each labelled cell, if it has a limit.
    """

    totals: Floats
    deposited: Floats
    ceilings: Floats | float | None = None


def checked_maximum(maximum: ArrayLike, grid: Grid) -> Floats:
    """The most that each cell may hold, from one count or a raster of them. NaN is no limit."""
    given = as_floats(maximum, "values of `maximum`")
    if given.ndim:
        given = grid.checked_raster(given, "values of `maximum`")
    if not (given > 0).any() or (given < 0).any():
        raise InputError(Wording("{parameter} must be above zero.", parameter=Parameter("maximum")))
    return np.broadcast_to(np.fmin(given, _UNLIMITED), grid.shape)


def checked_ceiling(maximum: ArrayLike, levels: Floats) -> float:
    """The maximum of a rate or a level, which none of the zones' own `levels` may exceed."""
    given = as_floats(maximum, "values of `maximum`")
    if given.ndim or np.isnan(given):
        raise InputError("The maximum of a rate or of means must be a single number.")
    ceiling = min(float(given), _UNLIMITED)
    over = np.flatnonzero(levels - ceiling > _ROUNDING * np.abs(levels))
    if len(over):
        message = Wording(
            "{parameter} is below the value of some zones, so no surface can reproduce them "
            "without exceeding it: {features}. The highest value is {highest}.",
            parameter=Parameter("maximum"),
            features=describe_zones(over),
            highest=Quantity(np.nanmax(levels)),
        )
        raise InputError(message, over)
    return ceiling


def shares_under(
    allocation: Allocation, values: Floats, capacities: Floats, progress: Progress
) -> Shares:
    """Each zone's count shared by weight, as far as the cells' capacities allow.

    What an island or a deposit cannot hold goes to the rest of its zone. `capacities` is from
    `checked_maximum`. A cell with no weight holds nothing.
    """
    labelled, deposits, starts = allocation.labelled, allocation.deposits, allocation.piece_starts
    capacities = capacities.ravel()
    claims = labelled.followed_by(deposits)
    held = sum_by(claims.zones, capacities[claims.indices] * (claims.weights > 0), len(values))
    _refuse_overflow(values, held)
    deposited = _deposits_under(allocation, values, capacities, progress)
    taken = sum_by(deposits.indices, deposited, len(capacities))
    room = (capacities[labelled.indices] - taken[labelled.indices]).clip(min=0)
    totals = _capped_shares(
        values - sum_by(deposits.zones, deposited, len(values)),
        labelled.zones[starts],
        np.add.reduceat(labelled.weights, starts),
        np.add.reduceat(room * (labelled.weights > 0), starts),
    )
    # What is left of a count that went wholly to deposits is rounding, of either sign.
    totals[totals * values[labelled.zones[starts]] < 0] = 0
    with np.errstate(over="ignore"):
        return Shares(totals, deposited, divide(room, labelled.weights, np.inf))


def _refuse_overflow(values: Floats, held: Floats) -> None:
    """Raise if a zone's count is more than its cells would hold with no other zone in them."""
    over = np.flatnonzero(values - held > _ROUNDING * values)
    if not len(over):
        return
    message = _overflow_message(over)
    if held[over].all():
        factor = float((values[over] / held[over]).max())
        step = 10.0 ** (math.floor(math.log10(factor)) + 1 - _DIGITS_OF_FACTOR)
        message = Wording(
            "{message} On this grid, the densest zone needs a maximum that is at least {factor} "
            "times as high. A zone's count must fit in the cells whose centres it contains, so if "
            "it nearly fits, try a smaller cell size.",
            message=message,
            factor=Quantity(math.ceil(factor / step - _ROUNDING) * step),
        )
    raise InputError(message, over)


def _overflow_message(zones: Integers) -> Wording:
    return Wording(
        "The counts of some zones do not fit in their cells without exceeding {parameter}: "
        "{features}.",
        parameter=Parameter("maximum"),
        features=describe_zones(zones),
    )


def _capped_shares(totals: Floats, groups: Integers, weights: Floats, limits: Floats) -> Floats:
    """Each group's total shared by weight among its members, none of which passes its limit."""
    is_full = np.zeros(len(groups), dtype=bool)
    while True:
        left = totals - sum_by(groups, limits * is_full, len(totals))
        per_weight = divide(left, sum_by(groups, weights * ~is_full, len(totals)))
        shares = np.where(is_full, limits, weights * per_weight[groups])
        if not (shares > limits).any():
            return shares
        is_full |= shares > limits


def _deposits_under(
    allocation: Allocation, values: Floats, capacities: Floats, progress: Progress
) -> Floats:
    """The deposits' amounts, such that they fit and leave room for the zones that they lie on."""
    labelled, deposits = allocation.labelled, allocation.deposits
    if not len(deposits.indices):
        return np.zeros(0)
    # A mostly hidden zone has labelled cells too, and may move its count between the two kinds.
    deposits_some = np.isin(np.arange(len(values)), deposits.zones)
    is_guest = deposits_some[labelled.zones]
    guests = deposits.followed_by(labelled.where(is_guest))
    hosts = labelled.where(~is_guest & (labelled.weights > 0))
    zone_weights = sum_by(guests.zones, guests.weights, len(values))
    amounts = divide(values, zone_weights)[guests.zones] * guests.weights
    # A negative amount stays where it is, and makes room.
    is_positive = amounts > 0
    capacities = capacities - sum_by(guests.indices, amounts.clip(max=0), len(capacities))
    amounts[is_positive] = _SharedCells(guests.where(is_positive), hosts, values, capacities).fit(
        amounts[is_positive], progress
    )
    return amounts[: len(deposits.indices)]


class _SharedCells:
    """The cells in which guests, the zones with deposits, put their counts.

    Guests may fill no cell beyond its capacity, nor take more of a host, the zone that holds the
    cell, than its own count leaves spare.
    """

    def __init__(self, guests: Cells, hosts: Cells, values: Floats, capacities: Floats) -> None:
        self._guests, self._values = guests, values
        cells, self._cells = np.unique(guests.indices, return_inverse=True)
        self._capacities = capacities[cells]
        # Cells that no zone holds have one more host, with no count of its own.
        host_of = np.full(len(capacities), len(values))
        host_of[hosts.indices] = hosts.zones
        self._hosts = host_of[guests.indices]
        held = sum_by(hosts.zones, capacities[hosts.indices], len(values))
        self._spare = np.append((held - values).clip(min=0), np.inf)

    def fit(self, amounts: Floats, progress: Progress) -> Floats:
        """These amounts, with what overflows moved to the same zones' other cells.

        A zone whose cells are all full presses on them again. That pushes out the zones that have
        room elsewhere, and the rest give way in proportion, as in iterative proportional fitting.
        """
        zones, count = self._guests.zones, len(self._values)
        wanted = sum_by(zones, amounts, count)
        limited = (self._cells, self._capacities), (self._hosts, self._spare)
        has_room = np.ones(len(amounts), dtype=bool)
        overflows: list[float] = []
        while True:
            progress()
            for groups, limits in limited:
                amounts = _cut_down(amounts, groups, limits, has_room)
            missing = (wanted - sum_by(zones, amounts, count)).clip(min=0)
            is_short = missing > _ROUNDING * wanted
            if not is_short.any():
                return amounts
            overflows.append(missing[is_short].sum())
            if len(overflows) > _PATIENCE and overflows[-1] > _STALLED * overflows[-1 - _PATIENCE]:
                raise self._crowded(np.flatnonzero(is_short))
            is_open = np.ones(len(amounts), dtype=bool)
            for groups, limits in limited:
                is_open &= (sum_by(groups, amounts, len(limits)) < limits * _FULL)[groups]
            has_room = (sum_by(zones, is_open * 1.0, count) > 0)[zones]
            weights = self._guests.weights * (is_open | ~has_room)
            amounts = amounts + divide(missing, sum_by(zones, weights, count))[zones] * weights

    def _crowded(self, zones: Integers) -> InputError:
        message = Wording(
            "{message} They overlap other zones or are smaller than a cell, so they share their "
            "cells with other counts. Raise the maximum.",
            message=_overflow_message(zones),
        )
        return InputError(message, zones)


def _cut_down(amounts: Floats, groups: Integers, limits: Floats, yields: Mask) -> Floats:
    """The amounts within each group's limit. Those that `yields` marks are cut first."""
    firm = sum_by(groups, amounts * ~yields, len(limits))
    soft = sum_by(groups, amounts * yields, len(limits))
    of_firm = divide(np.minimum(limits, firm), firm)
    of_soft = divide((limits - firm).clip(0, soft), soft)
    return amounts * np.where(yields, of_soft[groups], of_firm[groups])
