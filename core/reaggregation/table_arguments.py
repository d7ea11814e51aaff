"""The arguments of `reaggregate`, as a notebook gives them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import POLYGONS, Table, buffered, check_same_crs, is_name
from ..support import MOST_NAMED, Floats, InputError, Notices, Parameter, Wording, listing
from .bins import Bins
from .intersection import WeightLayer
from .margins import Pair, is_named_as_margin, named_estimate, paired_margins

Columns = Union[str, Iterable[str], Mapping[str, ArrayLike]]


@dataclass(frozen=True)
class Fields:
    """The columns that are moved. `split` has the counts, and the `weight` and `guide` too.

    If there are `bins`, it also has their total, as `binned`. `as_counts` and `as_margins` are the
    names that were given as such. The `counts` and `margins` are what they turned out to be, with
    the `whole` of the percentages and its margin.
    """

    counts: dict[str, Floats]
    averages: dict[str, Floats]
    margins: dict[str, Floats]
    categories: dict[str, list[Any]]
    split: dict[str, Floats]
    weight: str
    guide: str
    bins: dict[str, Floats] = field(default_factory=dict)
    binned: str = ""
    classes: Bins | None = None
    as_counts: tuple[str, ...] = ()
    as_margins: tuple[str, ...] = ()
    whole: str = ""

    @classmethod
    def of(
        cls,
        table: Table,
        counts: Columns,
        averages: Columns,
        margins: Columns,
        categories: Columns,
        weight: str | None,
        guide: str | None,
    ) -> Fields:
        """A weight or a guide is a count, or else a column. A weight is unused with no average."""
        moved, rates, errors = (_numbers(table, each) for each in (counts, averages, margins))
        labels = {name: table.labels(given, name) for name, given in _by_name(categories).items()}
        weight = weight if rates or labels else None
        further = [name for name in (weight, guide) if name and str(name) not in moved]
        split = {**moved, **_numbers(table, further)}
        fields = cls(moved, rates, errors, labels, split, str(weight or ""), str(guide or ""))
        return replace(fields, as_counts=tuple(moved), as_margins=tuple(errors))

    def with_margins_apart(self, table: Table, whole: str | None) -> Fields:
        """Counts that are named like margins, or given as such too, are margins instead."""
        names = [*self.counts, *self.averages, *map(str, table.columns)]
        found = {
            name: values
            for name, values in self.counts.items()
            if (name in self.margins or is_named_as_margin(name, names))
            and name not in (self.weight, self.guide, str(whole))
            # A party's margin of votes has either sign.
            and not (values < 0).any()
        }
        counts, split = (
            {name: values for name, values in each.items() if name not in found}
            for each in (self.counts, self.split)
        )
        return replace(self, counts=counts, split=split, margins={**self.margins, **found})

    def with_whole(self, table: Table, given: str | None, notices: Notices) -> Fields:
        """With the denominator of the percentages among the counts, whether or not it was."""
        if given is None or (is_name(given) and given == ""):
            return self
        if not is_name(given):
            raise InputError("`percent_of` must be the name of a count, or of a column.")
        whole, details = str(given), {"parameter": Parameter("percent_of"), "field": f'"{given}"'}
        if whole in self.as_margins or whole in self.averages:
            message = Wording(
                "{parameter} must be a count, but {field} is chosen as a margin of error or as a "
                "field to average.",
                **details,
            )
            raise InputError(message)
        values = self.counts[whole] if whole in self.counts else table.numbers(given, whole)
        if not set(self.counts) - {whole}:
            message = Wording(
                "{parameter} has no effect, because there is no other count to give as a "
                "percentage of {field}.",
                **details,
            )
            notices.warn("no-count-for-percentage", message)
            return self
        if not np.nansum(np.abs(values[table.placed])):
            message = Wording(
                "{field} is 0 or missing in every source, so every percentage is NULL.", **details
            )
            notices.warn("no-denominator", message)
        margins, columns = self.margins, [str(name) for name in table.columns]
        if margins and whole not in (pair.estimate for pair in self.pairs(columns).values()):
            own = [
                name
                for name in columns
                if named_estimate(name, [whole])
                and named_estimate(name, columns)
                and table.columns[name] is not None
            ]
            margins = {**margins, **_numbers(table, own[:1])}
        counts, split = ({**each, whole: values} for each in (self.counts, self.split))
        return replace(self, counts=counts, split=split, margins=margins, whole=whole)

    def pairs(self, columns: Iterable[str]) -> dict[str, Pair]:
        """Each margin's estimate, which may be one of the table's other columns."""
        return paired_margins(list(self.margins), [*self.counts, *self.averages], columns)

    def with_bins(self, table: Table, given: Columns, edges: ArrayLike | None) -> Fields:
        """A source that lacks one bin lacks them all, or its median would be biased."""
        bins = _numbers(table, given)
        for name, values in bins.items():
            refuse_negative(table, name, values)
        if not bins and edges is None:
            return self
        classes = Bins.of([] if edges is None else edges, len(bins))
        first, *_, last = *bins, *bins
        name, total = f"{first} + … + {last}", np.sum(list(bins.values()), axis=0)
        return replace(
            self, bins=bins, binned=name, classes=classes, split={**self.split, name: total}
        )

    def check(self, table: Table, allow_negative: bool, may_be_none: bool) -> None:
        """Raise if there is nothing to move, or a value that cannot be."""
        columns = self.counts, self.averages, self.margins, self.categories, self.bins
        if not (any(columns) or may_be_none):
            raise InputError("There is nothing to interpolate. Name some columns in `counts`.")
        for name, values in self.margins.items():
            refuse_negative(table, name, values)
        for name, values in self.split.items():
            if not allow_negative or name in (self.weight, self.guide, self.whole):
                refuse_negative(table, name, values)
            if np.isnan(values[table.placed]).all():
                raise InputError(f'There is no value in "{name}" for any source with a polygon.')


def tables_of(
    sources: Any, targets: Any, buffer: float | None, notices: Notices
) -> tuple[Table, Table]:
    """The two layers, which must share their CRS. The targets may get a buffer, in metres."""
    first, second = Table.of(sources, "`sources`", notices), Table.of(targets, "`targets`", notices)
    check_same_crs(first.crs, second.crs, "The sources and the targets")
    if buffer is not None:
        buffers = buffered(targets, buffer, first.crs, second.title)
        second = replace(second, by_kind=Table.of(buffers, second.title, notices).by_kind)
    _check_targets_are_polygons(second, notices)
    # A caller that passes a Table has already reported its rows without geometry.
    if len(first.zones) < first.length and first is not sources:
        rows = first.describe(np.setdiff1d(np.arange(first.length), first.placed))
        message = f"Some sources have no polygon, so their counts lie in no target: {rows}."
        notices.warn("counts-without-geometry", message)
    return first, second


def _check_targets_are_polygons(targets: Table, notices: Notices) -> None:
    rows = [each.rows for kind, each in targets.by_kind.items() if kind != POLYGONS]
    details = {"layer": targets.title, "parameter": Parameter("buffer")}
    if rows and POLYGONS not in targets.by_kind:
        message = Wording(
            "{layer} has no polygons. To count what lies within a distance of its points or lines, "
            "set {parameter}.",
            **details,
        )
        raise InputError(message)
    if rows and len(lacking := np.setdiff1d(np.concatenate(rows), targets.placed)):
        message = Wording(
            "Some features of {layer} are points or lines, which get no count unless {parameter} "
            "is set: {features}.",
            features=targets.describe(lacking),
            **details,
        )
        notices.warn("targets-without-area", message, features=lacking)


def estimates_of_margins(
    fields: Fields, given: Mapping[str, str] | None, columns: Iterable[object], notices: Notices
) -> dict[str, str]:
    """Each margin's count or average, which is empty if that is not among the chosen fields."""
    chosen, pairs = [*fields.counts, *fields.averages], fields.pairs(map(str, columns))
    if given is not None:
        has_all = set(fields.as_margins) <= set(given) <= set(fields.margins)
        if not has_all or not set(given.values()) <= {"", *chosen}:
            raise InputError("`margins_of` must give each margin one of the counts or averages.")
        # A margin that was found by its name gives way to one that is stated.
        pairs = {
            margin: pair._replace(estimate="") if pair.estimate in given.values() else pair
            for margin, pair in pairs.items()
            if margin not in given
        }
    by_name: dict[str, str] = {}
    by_order: dict[str, str] = {}
    among_counts: dict[str, str] = {}
    for margin, (estimate, is_by_name) in pairs.items():
        if estimate in chosen:
            named = among_counts if margin in fields.as_counts else by_name
            (named if is_by_name else by_order)[margin] = f'"{estimate}" ± "{margin}"'
        else:
            message = Wording(
                "{margin} is a margin of error whose estimate is not among the chosen fields, so "
                "it is combined as a plain root sum of squares. That overstates it for a mean, or "
                "where estimates are 0. Choose its estimate too.",
                margin=f'"{margin}"',
            )
            notices.warn("margin-without-estimate", message, [margin])
    if among_counts:
        message = Wording(
            "Some of the counts are named like margins of error, so each is paired with its "
            "estimate and combined as if it were in {parameter}: {pairs}. To add up such a field "
            "as a count, rename it.",
            parameter=Parameter("margins"),
            pairs=_some_pairs(among_counts),
        )
        notices.assume("margin-among-counts", message, list(among_counts))
    if by_name:
        message = Wording(
            "Estimates and margins of error are paired by their names: {pairs}.",
            pairs=_some_pairs(by_name),
        )
        notices.assume("margin-paired-by-name", message, list(by_name))
    if by_order:
        message = Wording(
            "Estimates and margins of error are paired by their order: {pairs}. To change that, "
            "reorder {parameter}.",
            pairs=", ".join(by_order.values()),
            parameter=Parameter("margins"),
        )
        report = notices.assume if len(pairs) == len(chosen) else notices.warn
        report("margin-paired-by-order", message, list(by_order))
    found = {margin: pair.estimate * (pair.estimate in chosen) for margin, pair in pairs.items()}
    return {**(given or {}), **found}


def _some_pairs(pairs: dict[str, str]) -> str:
    first = list(pairs.values())[:MOST_NAMED]
    return listing(first, len(pairs)) if len(pairs) > len(first) else ", ".join(first)


def _by_name(given: Any) -> dict[str, Any]:
    """Each column's name or values, under the name that the result is to have."""
    if isinstance(given, Mapping):
        return {str(name): values for name, values in given.items()}
    names = [given] if is_name(given) else [] if given is None else list(given)
    if not all(map(is_name, names)):
        raise InputError('Give names of columns, or values under a name, as in {"people": values}.')
    return {str(name): name for name in names}


def _numbers(table: Table, given: Columns) -> dict[str, Floats]:
    """These columns' values, by name."""
    return {name: table.numbers(values, name) for name, values in _by_name(given).items()}


def refuse_negative(table: Table, name: str, values: Floats) -> None:
    """Raise if any is below zero."""
    rows = np.flatnonzero(values < 0)
    if len(rows):
        raise InputError(
            f'"{name}" is negative, for example {values[rows[0]]:.12g}, in {table.describe(rows)}. '
            "Replace a code for no data by NaN. Only `reaggregate` takes signed counts, with "
            "`allow_negative`, and not as a guide, a weight, a denominator or a margin.",
            rows,
        )


def weight_layer_of(
    sources: Table, layer: Any, given: str | ArrayLike | None, notices: Notices
) -> WeightLayer | None:
    """The layer of weights with its amounts, if there is one."""
    if layer is None:
        if given is not None:
            raise InputError("`weight_field` is a column of `weight_layer`, which is not set.")
        return None
    table = Table.of(layer, "`weight_layer`", notices)
    check_same_crs(sources.crs, table.crs, "The sources and the layer of weights")
    if given is None:
        if len(table.by_kind) > 1:
            message = Wording(
                "{layer} mixes points, lines or polygons, so numbers, lengths and areas are added "
                "up. Choose a field of weights.",
                layer=table.title,
            )
            notices.warn("mixed-weight-geometries", message)
        return WeightLayer(table, None)
    name = str(given) if is_name(given) else "weight_field"
    amounts = table.numbers(given, name)
    refuse_negative(table, name, amounts)
    if np.isnan(amounts).any():
        rows = table.describe(np.flatnonzero(np.isnan(amounts)))
        notices.warn(
            "missing-values", f'Rows with no value in "{name}" have no weight: {rows}.', [name]
        )
    return WeightLayer(table, amounts)
