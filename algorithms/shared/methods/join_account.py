"""What became of every row and every zone: in the log, and as the table of the unmatched."""

from __future__ import annotations

import re
from functools import cached_property

import numpy as np

from ....core.reaggregation import named_estimate
from ....core.support import Floats, Integers, Mask, Progress, total_of
from ....core.tables import UNMATCHED
from ..checks.field_kinds import may_be_count
from ..files.vector_output import Column, VectorOutput
from ..framework.run import Run
from ..support.text import counted, figure, quoted, some_of, tr
from .joining import Join, tell_of_slack

TOTAL = re.compile(
    r"(grand |sub)?(tot(al|ale|ales|alt|aal)|sum(me|ma)?|(ins)?gesamt|zusammen|ensemble"
    r"|yhteensä|i alt|razem|ogółem|celkem)\b|all( areas| zones)?$",
    re.IGNORECASE,
)
_COUNTS_NAMED, _TEXTS_QUOTED = 3, 3
# A row that is the sum of fewer may be so by chance.
_FEWEST_SUMMED = 3


class Account:
    """`groups` has each row's year or group, and `columns` a value for each row."""

    def __init__(self, run: Run, join: Join, groups: Integers, columns: list[Column]) -> None:
        self.run, self.groups, self.columns = run, groups, columns
        self.layer, self.zone_ids = join.layer, join.ids
        self.table, self.matches = join.table, join.matches

    def tell(self) -> None:
        """In the log."""
        tell_of_slack(self.run, self.matches)
        run, table, rows = self.run, self.table, self._lost_rows
        if table.set_aside:
            message = tr("Lines that are titles, labels or notes, {count} in all: {texts}.")
            texts = ", ".join(map(quoted, table.set_aside[:_TEXTS_QUOTED]))
            run.inform(message.format(count=len(table.set_aside), texts=texts))
        self._tell_of_totals()
        self._warn_of_short_rows()
        message = tr(
            "Of {rows} rows, {matched} are joined, {totals} are totals, and {lost} match no zone. "
            "Of {zones} zones, {bare} have no row."
        )
        totals, lost, zones = int(self._is_total.sum()), len(rows), self._bare_zones
        sizes = len(table.rows), len(table.rows) - totals - lost, totals, lost
        figures = map(figure, (*sizes, len(self.zone_ids), len(zones)))
        names = "rows", "matched", "totals", "lost", "zones", "bare"
        run.inform(message.format(**dict(zip(names, figures))))
        if len(rows):
            message = tr("Some rows match no zone, and are left out: {rows}.")
            entry = tr("{count} of the {total} in {field}")
            held = [
                entry.format(
                    count=counted(total_of(values[rows])),
                    total=counted(total_of(values[~self._is_total])),
                    field=quoted(name),
                )
                for name, values in self._counts[:_COUNTS_NAMED]
            ]
            holding = tr("They hold {counts}.").format(counts="; ".join(held)) if held else ""
            run.warn(f"{message.format(rows=table.describe(rows))} {holding}".strip())
        if len(zones):
            message = tr("Some zones have no row, so their new fields are NULL: {ids}.")
            run.warn(message.format(ids=some_of([self.zone_ids[zone] for zone in zones])))

    def write(self, output: VectorOutput, progress: Progress) -> None:
        """The zones with no row, and then the rows with no zone."""
        zones, rows, ids = self._bare_zones, self._lost_rows, self.table.texts(self.table.id_name)
        named = [*(self.zone_ids[zone] for zone in zones), *(ids[row] for row in rows)]
        numbers = [self.layer.features[zone].id() for zone in zones]
        columns: list[Column] = [
            # Scripts read these, so they are not translated.
            ("side", str, np.array(["zone"] * len(zones) + ["row"] * len(rows), object)),
            ("id", str, np.array(named, object)),
            ("row", int, np.array([*numbers, *(self.table.numbers[row] for row in rows)], float)),
        ]
        for name, kind, values in self.columns:
            nothing = np.full(len(zones), None if kind is str else np.nan)
            columns.append((name, kind, np.append(nothing, values[rows])))
        output.write_table(columns, progress)

    @property
    def largest_count(self) -> str:
        """Its name; empty if no column can be added up."""
        return self._counts[0][0] if self._counts else ""

    @cached_property
    def _counts(self) -> list[tuple[str, Floats]]:
        """The columns that can be added up, the largest first."""
        counts = [
            (name, values)
            for name, kind, values in self.columns
            if kind is not str and may_be_count(name) and not named_estimate(name, self.table.names)
        ]
        return sorted(counts, key=lambda each: -np.nansum(each[1]))

    @cached_property
    def _is_total(self) -> Mask:
        """An unmatched row that is called a total, or that is the sum of its group's others."""
        ids, is_left = self.table.texts(self.table.id_name), self.matches.zones == UNMATCHED
        is_total = np.zeros(len(ids), dtype=bool)
        for row in np.flatnonzero(is_left):
            words = [ids[row]] if ids[row] else self.table.rows[row]
            is_total[row] = any(TOTAL.match(str(each)) for each in words)
        for _, values in self._counts[:1]:
            amounts, groups = np.nan_to_num(values) * ~is_total, self.groups + 1
            sums, sizes = np.bincount(groups, amounts), np.bincount(groups, amounts > 0)
            is_sum = np.isclose(2 * amounts, sums[groups], rtol=1e-9, atol=0)
            is_total |= is_left & is_sum & (sizes[groups] > _FEWEST_SUMMED)
        return is_total

    @cached_property
    def _lost_rows(self) -> Integers:
        return np.flatnonzero((self.matches.zones == UNMATCHED) & ~self._is_total)

    @cached_property
    def _bare_zones(self) -> Integers:
        return np.setdiff1d(np.arange(len(self.zone_ids)), self.matches.zones)

    def _warn_of_short_rows(self) -> None:
        lengths, is_joined = np.array(self.table.lengths), self.matches.zones != UNMATCHED
        short = np.flatnonzero(is_joined & (lengths < lengths[is_joined].max()))
        if len(short):
            message = tr(
                "Some rows have fewer values than others. Unless it is their last that are "
                "missing, the rest are in the wrong columns: {rows}."
            )
            self.run.warn(message.format(rows=self.table.describe(short)))

    def _tell_of_totals(self) -> None:
        """A lone total is a check on the rows."""
        totals = np.flatnonzero(self._is_total)
        if not len(totals):
            return
        message = tr("Totals are not joined: {rows}.")
        self.run.inform(message.format(rows=self.table.describe(totals)))
        for name, values in self._counts[:1] if len(totals) == 1 else []:
            stated, found = values[totals[0]], total_of(values[~self._is_total])
            if abs(stated - found) > 1e-9 * abs(found):
                message = tr("The table's total of {field} is {stated}, but its rows hold {found}.")
                sizes = {"stated": counted(stated), "found": counted(found)}
                self.run.warn(message.format(field=quoted(name), **sizes))
