"""Lines and rings carried onto a cartogram, with vertices added wherever it bends them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..support import Floats, Progress, expand_runs
from .density import Cartogram

# Over the cartogram's longer side: the longest first piece of a segment, which must be short enough
# for its middle to show a bend, and how far a piece may end from where it should.
_LONGEST_PIECE = 1 / 400
_TOLERANCE = 1 / 20_000
_MOST_HALVINGS = 6
# A segment that runs far beyond the map is cut into no more first pieces than this.
_MOST_PIECES = 2000


def carry_paths(cartogram: Cartogram, paths: Sequence[Floats], progress: Progress) -> list[Floats]:
    """Each (n, 2) path on the cartogram. A segment gets the same vertices in either direction."""
    if not paths:
        return []
    size = float(np.ptp(cartogram.zones.vertices, axis=0).max())
    points = np.concatenate(paths)
    owners = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    heads = np.where(np.diff(owners, append=-1)[:, None] == 0, np.roll(points, -1, axis=0), points)
    pieces = np.ceil(np.hypot(*(heads - points).T) / (_LONGEST_PIECE * size))
    pieces = pieces.clip(1, _MOST_PIECES).astype(np.int64)
    segment, step = expand_runs(np.zeros_like(pieces), pieces)
    before, after = (pieces[segment] - step) / pieces[segment], step / pieces[segment]
    points = points[segment] * before[:, None] + heads[segment] * after[:, None]
    owners = owners[segment]
    moved = cartogram.carry(points, progress.part(0.0, 0.3))

    doubtful = np.flatnonzero(np.diff(owners) == 0)
    for _, part in progress.part(0.3, 1.0).each(range(_MOST_HALVINGS)):
        middles = (points[doubtful] + points[doubtful + 1]) / 2
        moved_middles = cartogram.carry(middles, part)
        misses = moved_middles - (moved[doubtful] + moved[doubtful + 1]) / 2
        is_bent = np.hypot(*misses.T) > _TOLERANCE * size
        places = doubtful[is_bent] + 1
        points = np.insert(points, places, middles[is_bent], axis=0)
        moved = np.insert(moved, places, moved_middles[is_bent], axis=0)
        owners = np.insert(owners, places, owners[places])
        inserted = places + np.arange(len(places))
        doubtful = np.column_stack([inserted - 1, inserted]).ravel()
    return np.split(moved, np.flatnonzero(np.diff(owners)) + 1)
