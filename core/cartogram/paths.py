"""Lines and rings carried onto a cartogram, with vertices added wherever it bends them."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..geometry import LINES, POINTS, POLYGONS, line_wkb, multipolygon_wkb, parts_from_wkb
from ..support import Floats, Progress, expand_runs
from .density import Cartogram

# Over the cartogram's longer side: the longest first piece of a segment, which must be short enough
# for its middle to show a bend, and how far a piece may end from where it should.
_LONGEST_PIECE = 1 / 400
_TOLERANCE = 1 / 20_000
_MOST_HALVINGS = 6
# A segment that runs far beyond the map is cut into no more first pieces than this.
_MOST_PIECES = 2000


def carry_geometries(
    cartogram: Cartogram, geometries: Sequence[bytes], progress: Progress
) -> list[list[bytes]]:
    """Each geometry's parts on the cartogram, as well-known binary. Its polygons stay together."""
    shapes = [parts_from_wkb(wkb) for _, wkb in progress.part(0.0, 0.1).through(geometries)]
    paths = [path for shape in shapes for kind in shape.values() for part in kind for path in part]
    moved = iter(carry_paths(cartogram, paths, progress.part(0.1, 0.9)))
    carried = []
    for _, shape in progress.part(0.9, 1.0).through(shapes):
        parts = {kind: [[next(moved) for _ in part] for part in shape[kind]] for kind in shape}
        binary = [struct.pack("<BI2d", 1, POINTS, *point[0]) for (point,) in parts.get(POINTS, [])]
        binary += [line_wkb(line) for (line,) in parts.get(LINES, [])]
        if POLYGONS in parts:
            binary.append(multipolygon_wkb(parts[POLYGONS]))
        carried.append(binary)
    return carried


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

    suspects = np.flatnonzero(np.diff(owners) == 0)
    for _, part in progress.part(0.3, 1.0).each(range(_MOST_HALVINGS)):
        middles = (points[suspects] + points[suspects + 1]) / 2
        moved_middles = cartogram.carry(middles, part)
        misses = moved_middles - (moved[suspects] + moved[suspects + 1]) / 2
        is_bent = np.hypot(*misses.T) > _TOLERANCE * size
        places = suspects[is_bent] + 1
        points = np.insert(points, places, middles[is_bent], axis=0)
        moved = np.insert(moved, places, moved_middles[is_bent], axis=0)
        owners = np.insert(owners, places, owners[places])
        inserted = places + np.arange(len(places))
        suspects = np.column_stack([inserted - 1, inserted]).ravel()
    return np.split(moved, np.flatnonzero(np.diff(owners)) + 1)
