"""Where a raster has data, found in one pass and kept as a bounded number of blocks."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..gridding import Place
from ..support import Floats, run_starts

# Along each side of a raster. A block's edge is then straight in any projection, or nearly.
_BLOCKS = 128


@dataclass(frozen=True, eq=False)
class DataExtent:
    """`blocks` are rectangles in pixel coordinates that hold all `pixel_count` pixels with data."""

    blocks: Zones
    pixel_count: int

    @classmethod
    def of(
        cls,
        read: Callable[[slice, slice], Floats],
        shape: tuple[int, int],
        windows: Iterable[Place],
    ) -> DataExtent | None:
        """From windows that cover the raster once. None if it holds only NoData."""
        steps = [-(-count // _BLOCKS) for count in shape]
        has_data = np.zeros([-(-count // step) for count, step in zip(shape, steps)], dtype=bool)
        rows_used, columns_used = (np.zeros(count, dtype=bool) for count in shape)
        pixel_count = 0
        for rows, columns in windows:
            known = ~np.isnan(read(rows, columns))
            pixel_count += int(np.count_nonzero(known))
            rows_used[rows] |= known.any(axis=1)
            columns_used[columns] |= known.any(axis=0)
            down = np.arange(rows.start, rows.stop) // steps[0]
            across = np.arange(columns.start, columns.stop) // steps[1]
            known = np.logical_or.reduceat(known, run_starts(across), axis=1)
            known = np.logical_or.reduceat(known, run_starts(down), axis=0)
            has_data[down[0] : down[-1] + 1, across[0] : across[-1] + 1] |= known
        if not pixel_count:
            return None
        edges = []
        for axis, used in enumerate(map(np.flatnonzero, (rows_used, columns_used))):
            first, stop = used[0] // steps[axis], used[-1] // steps[axis] + 1
            lines = (np.arange(first, stop + 1) * steps[axis]).clip(used[0], used[-1] + 1)
            # Where the data takes few blocks, they are cut smaller.
            parts = _BLOCKS // (stop - first)
            has_data = has_data.take(np.arange(first, stop).repeat(parts), axis=axis)
            cuts = np.arange(has_data.shape[axis] + 1) / parts
            edges.append(np.interp(cuts, np.arange(len(lines)), lines))
        row, column = np.nonzero(has_data)
        x = edges[1][column[:, None] + [0, 1, 1, 0]]
        y = -edges[0][row[:, None] + [1, 1, 0, 0]]
        vertices, count = np.column_stack([x.ravel(), y.ravel()]), len(row)
        blocks = Zones(vertices, np.full(count, 4), np.arange(count), np.zeros(count))
        return cls(blocks, pixel_count)

    def centres(self) -> Floats:
        """The (n, 2) pixel coordinates of the blocks' centres."""
        return self.blocks.vertices.reshape(-1, 4, 2).mean(axis=1)
