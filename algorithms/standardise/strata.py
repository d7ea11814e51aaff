"""Each row's stratum, and the rows that only sum up others."""

from __future__ import annotations

import numpy as np

from ...core.support import Floats, Integers, Mask, pair_keys, sum_by, total_of
from ...core.tables import UNMATCHED
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.methods.joining import Join
from ..shared.support.text import counted, quoted, some_of, tr
from .labels import levels_of, overlapping_classes
from .totals import find_totals

# A column with more values than this holds no stratum.
_MOST_LEVELS = 200
# Up to this share of the rows may keep their population from one year to the next.
_ALIKE_BY_CHANCE = 0.1
# With fewer rows than this to a stratum, its rate is the rows' own.
_FEWEST_ROWS = 1.5


class Strata:
    """`numbers` has each row's stratum among the `titles`. `is_used` leaves out totals too."""

    def __init__(self, run: Run, join: Join, fields: Argument, counts: dict[str, Floats]) -> None:
        """`counts` has the columns of the cases and then the people, by name."""
        self._run, self._join, self._fields = run, join, fields
        self._cases, self._people = counts.values()
        self._zones, table = join.matches.zones, join.table
        names = [table.name_of(name) for name in fields.fields()]
        for name in set(names) & {table.id_name, *counts}:
            message = tr("{field} is no stratum. Take it out of {parameter}.")
            raise fields.failure(message, field=quoted(name))
        if not names:
            message = tr("With no field in {parameter}, the ratios are crude, and ignore age.")
            run.warn(message.format(parameter=fields.label))
        texts = list(map(table.texts, names))
        labels = [" / ".join(row) for row in zip(*texts)] or [""] * len(table.rows)
        self.numbers, self.titles = levels_of(labels)
        self.is_used = self._zones != UNMATCHED
        for name in names:
            self._drop_totals(name)
        others = [name for name in table.usual_names() if name not in {*names, *counts}]
        for name in others:
            if len(self._repeats()):
                self._drop_totals(name)
        repeats = self._repeats()
        if len(repeats):
            self._tell_of_repeats(repeats)
        for name in names + others if len(repeats) else names:
            self._warn_of_overlap(name)
        for name in names:
            self._check_levels(name)

    def _drop_totals(self, field: str) -> None:
        """Such as all ages, beside each age. One that is in doubt stays, with a warning."""
        levels, titles = levels_of(self._join.table.texts(field))
        present = np.unique(levels[self.is_used])
        if not 1 < len(present) <= _MOST_LEVELS:
            return
        people, cases = (
            self._by_zone(np.searchsorted(present, levels), len(present), values)
            for values in (self._people, self._cases)
        )
        all_people = sum_by(levels[self.is_used], np.nan_to_num(self._people[self.is_used]), 0)
        is_total, is_doubtful = find_totals(
            [titles[n] for n in present], people, cases, all_people[present]
        )
        if is_total.any():
            self._leave_out(field, np.isin(levels, present[is_total]), titles, present[is_total])
        if is_doubtful.any() and not (is_doubtful | is_total).all():
            message = tr(
                "In {field}, {levels} seems to include other rows. They are added up all the same, "
                "so cases may count twice. Filter the table, to keep either it or its parts."
            )
            listed = some_of([titles[n] for n in present[is_doubtful]])
            self._run.warn(message.format(field=quoted(field), levels=listed))

    def _by_zone(self, levels: Integers, level_count: int, values: Floats) -> Floats:
        """The sums of the used rows, as (zones, levels). NaN if any row is unknown."""
        keys = pair_keys(self._zones, levels, level_count)[self.is_used]
        sums = sum_by(keys, values[self.is_used], len(self._join.ids) * level_count)
        return sums.reshape(-1, level_count)

    def _leave_out(self, field: str, rows: Mask, titles: list[str], totals: Integers) -> None:
        count = counted(total_of(self._cases[rows & self.is_used]))
        self.is_used &= ~rows
        message = tr(
            "In {field}, {levels} is a total of the other rows. Its {count} cases are left "
            "out, so that nobody counts twice."
        )
        listed = some_of([titles[n] for n in totals])
        self._run.warn(message.format(field=quoted(field), levels=listed, count=count))

    def _repeats(self) -> Integers:
        """The rows whose zone and stratum an earlier row has."""
        rows = np.flatnonzero(self.is_used)
        keys = pair_keys(self._zones, self.numbers, len(self.titles))[rows]
        return np.delete(rows, np.unique(keys, return_index=True)[1])

    def _tell_of_repeats(self, repeats: Integers) -> None:
        table = self._join.table
        if copies := self._copies():
            message = tr(
                "Some rows are exact copies of others. They are added up all the same, so their "
                "cases may count twice: {rows}."
            )
            self._run.warn(message.format(rows=table.describe(copies)))
            return
        if self._repeat_people_unevenly():
            message = tr(
                "Rows of one zone and stratum repeat its population, and some zones have more of "
                "them: {rows}. That is right for years. For causes, people count once for each, "
                "so sum the cases over the causes first."
            )
            self._run.warn(message.format(rows=table.describe(repeats)))
            return
        message = tr(
            "Rows of one zone and stratum are added up: {rows}. To adjust for what tells them "
            "apart, add its field to {parameter}."
        )
        self._run.inform(message.format(rows=table.describe(repeats), parameter=self._fields.label))

    def _repeat_people_unevenly(self) -> bool:
        rows = np.flatnonzero(self.is_used & (self._people > 0))
        keys = pair_keys(self._zones, self.numbers, len(self.titles))[rows]
        populations = np.column_stack([keys, self._people[rows]])
        _, first, row_counts = np.unique(populations, axis=0, return_index=True, return_counts=True)
        shapes = np.unique(np.column_stack([self.numbers[rows[first]], row_counts]), axis=0)
        is_uneven = len(shapes) > len(np.unique(shapes[:, 0]))
        return is_uneven and bool(np.mean(row_counts > 1) > _ALIKE_BY_CHANCE)

    def _copies(self) -> list[int]:
        first: dict[tuple[str, ...], int] = {}
        rows, table = np.flatnonzero(self.is_used).tolist(), self._join.table
        texts = list(zip(*map(table.texts, [table.id_name, *table.usual_names()])))
        return [row for row in rows if first.setdefault(texts[row], row) != row]

    def _warn_of_overlap(self, field: str) -> None:
        levels, titles = levels_of(self._join.table.texts(field))
        present = [titles[n] for n in np.unique(levels[self.is_used])[:_MOST_LEVELS]]
        if overlap := overlapping_classes(present):
            message = tr(
                "In {field}, {levels} overlap. If one zone has rows for both, those people count "
                "twice. Keep one set of classes."
            )
            self._run.warn(message.format(field=quoted(field), levels=some_of(overlap)))

    def _check_levels(self, field: str) -> None:
        table = self._join.table
        levels, titles = levels_of(table.texts(field))
        present = [titles[n] for n in np.unique(levels[self.is_used])]
        if "" in present:
            blank = np.flatnonzero(self.is_used & (levels == titles.index("")))
            message = tr("Rows with nothing in {field} form a stratum of their own: {rows}.")
            self._run.warn(message.format(field=quoted(field), rows=table.describe(blank)))
        places = len(np.unique(self._zones[self.is_used]))
        cells = len(np.unique(pair_keys(self._zones, levels, len(titles))[self.is_used]))
        if places > 1 and cells < _FEWEST_ROWS * len(present):
            message = tr(
                "Most values of {field} occur in one zone alone, which can then be compared with "
                "no other. Take it out of {parameter}."
            )
            raise self._fields.failure(message, field=quoted(field))
