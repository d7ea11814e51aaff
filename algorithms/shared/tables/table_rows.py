"""A table's rows, of which only the columns that are asked for need be in memory."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import IO, Any

import numpy as np

from ....core.support import Integers, Mask, Progress
from ..support.csv_records import BETWEEN_VALUES, Block, values_of

Row = list[object]

_COLUMNS_HELD = 4


class ListedRecords:
    """Records that are all in memory. `numbers` are their lines, or their features' ids."""

    def __init__(self, numbers: Sequence[int], rows: list[Row]) -> None:
        self._rows = rows
        self.numbers = np.array(numbers, np.int64)
        self.lengths = np.array(list(map(len, rows)), np.int64)

    def row(self, position: int) -> Row:
        """One record's values."""
        return self._rows[position]

    def prepare(self, indices: Iterable[int]) -> None:
        """Nothing need be read."""

    def column(self, index: int) -> Any:
        """An array of objects, with "" where a record is too short."""
        cells = np.empty(len(self._rows), dtype=object)
        cells[:] = [row[index] if index < len(row) else "" for row in self._rows]
        return cells


class SpooledRecords:
    """A text file's records, kept in a scratch file. A value is split off only when it is read."""

    def __init__(self, blocks: Iterable[Block], scratch: IO[bytes], progress: Progress) -> None:
        self._scratch, self._progress = scratch, progress
        nothing = np.zeros(0, np.int64)
        parts, self._firsts = [(nothing, nothing, nothing)], [0]
        for numbers, records in (block for block in blocks if block[1]):
            text = BETWEEN_VALUES.join([*records, ""])
            data = text.encode(errors="replace")
            scratch.write(data)
            encoded = (record.encode(errors="replace") for record in records)
            sizes = np.fromiter(map(len, records if text.isascii() else encoded), np.int64) + 1
            counts = np.searchsorted(_ends_of_values(data), np.cumsum(sizes))
            parts.append((np.array(numbers, np.int64), sizes, np.diff(counts, prepend=0)))
            self._firsts.append(self._firsts[-1] + len(records))
        self.numbers, sizes, self.lengths = map(np.concatenate, zip(*parts))
        self._offsets = np.append(0, np.cumsum(sizes))
        self._spans: dict[int, list[tuple[int, int]]] = {}
        self._held: dict[int, Any] = {}
        self._last_row: tuple[int, Row] = -1, []

    def row(self, position: int) -> Row:
        """One record's values."""
        if position != self._last_row[0]:
            data = self._read(*self._offsets[position : position + 2].tolist())
            self._last_row = position, values_of(data[:-1].decode())
        return self._last_row[1]

    def prepare(self, indices: Iterable[int]) -> None:
        """Copy these columns to the end of the scratch file, all in one pass over the records."""
        spans: dict[int, list[tuple[int, int]]] = {n: [] for n in indices if n not in self._spans}
        for first, last in zip(self._firsts, self._firsts[1:]) if spans else ():
            block = self._read(self._offsets[first], self._offsets[last])
            data, ends, lengths = (
                np.frombuffer(block, np.uint8),
                _ends_of_values(block),
                self.lengths[first:last],
            )
            openings, offset = np.cumsum(lengths) - lengths, self._scratch.seek(0, 2)
            for index, own in spans.items():
                cells = openings + np.minimum(index, lengths - 1)
                # A record that is too short gives nothing but the end of its last value.
                starts = np.where(cells > 0, ends[cells - 1] + 1, 0)
                starts = np.where(index < lengths, starts, ends[cells])
                sizes = ends[cells] + 1 - starts
                shifts = np.repeat(starts - (np.cumsum(sizes) - sizes), sizes)
                column = data[np.arange(len(shifts)) + shifts]
                self._scratch.write(column.tobytes())
                own.append((offset, offset + len(column)))
                offset += len(column)
        self._spans |= spans

    def column(self, index: int) -> Any:
        """An array of text, with "" where a record is too short. The last few stay in memory."""
        cells = self._held.pop(index, None)
        if cells is None:
            self.prepare([index])
            cells = np.empty(len(self.numbers), dtype=object)
            # Ids and classes repeat, and one string serves for all of their rows.
            shared: dict[str, str] = {}
            for first, span in zip(self._firsts, self._spans[index]):
                text = self._read(*span)[:-1].decode()
                is_bare = text.split(maxsplit=1) == [text]
                texts = text.split(BETWEEN_VALUES) if is_bare else values_of(text)
                cells[first : first + len(texts)] = list(map(shared.setdefault, texts, texts))
        self._held = dict([*self._held.items(), (index, cells)][-_COLUMNS_HELD:])
        return cells

    def _read(self, start: int, end: int) -> bytes:
        self._progress()
        self._scratch.seek(start)
        return self._scratch.read(end - start)


def _ends_of_values(data: bytes) -> Integers:
    return np.flatnonzero(np.frombuffer(data, np.uint8) == ord(BETWEEN_VALUES))


@dataclass(frozen=True, eq=False)
class Rows:
    """The records at these `positions`, each filled up with "" to the same `width`.

    `added` is a further column, with a value for each of the rows.
    """

    records: ListedRecords | SpooledRecords
    positions: Integers
    width: int
    added: Any = None

    @classmethod
    def of(cls, records: ListedRecords | SpooledRecords) -> Rows:
        """All of the records."""
        return cls(records, np.arange(len(records.numbers)), int(records.lengths.max(initial=0)))

    def __len__(self) -> int:
        return len(self.positions)

    def __getitem__(self, row: int) -> Row:
        values = self.records.row(self.positions[row])
        added = [] if self.added is None else [self.added[row]]
        return values + [""] * (self.width - len(values)) + added

    def __iter__(self) -> Iterator[Row]:
        return map(self.__getitem__, range(len(self)))

    @property
    def numbers(self) -> Integers:
        """Each row's line, or its feature's id."""
        return self.records.numbers[self.positions]

    @property
    def lengths(self) -> Integers:
        """How many values each row had, before it was filled up."""
        return self.records.lengths[self.positions]

    def select(self, rows: Mask | Integers | slice) -> Rows:
        """Some of the rows."""
        added = None if self.added is None else self.added[rows]
        return replace(self, positions=self.positions[rows], added=added)

    def cell(self, row: int, index: int) -> object:
        """One value. It is quickest to ask for those of one row in turn."""
        if index == self.width:
            return self.added[row]
        values = self.records.row(self.positions[row])
        return values[index] if index < len(values) else ""

    def prepare(self, indices: Iterable[int]) -> None:
        """Announce the columns that will be read, so that one pass over a file finds them all."""
        self.records.prepare(index for index in indices if index < self.width)

    def column(self, index: int) -> Any:
        """A column's cells, as an array of objects."""
        return self.added if index == self.width else self.records.column(index)[self.positions]
