"""Which of a zone's rings are outlines, and which are holes in which outline."""

from __future__ import annotations

import numpy as np

from ..support import Floats

# A hole may touch its outline, so a few points along it vote on whether it lies inside.
_VOTERS = 5


def nested_into_polygons(rings: list[Floats]) -> list[list[Floats]]:
    """(n, 2) rings that do not cross, as polygons: each an outline, and then its holes."""
    if len(rings) < 2:
        return [rings]
    enclosers = _enclosers(rings)
    # A ring inside an even number of others is an outline, and any other is a hole.
    depths = [len(around) for around in enclosers]
    polygons = {index: [ring] for index, ring in enumerate(rings) if depths[index] % 2 == 0}
    for index, ring in enumerate(rings):
        outlines = [outer for outer in enclosers[index] if outer in polygons]
        if depths[index] % 2 == 1 and outlines:
            innermost = max(outlines, key=lambda outer: depths[outer])
            polygons[innermost].append(ring)
    return list(polygons.values())


def _enclosers(rings: list[Floats]) -> list[list[int]]:
    """For each ring, the indices of the rings around it."""
    lows = np.array([ring.min(axis=0) for ring in rings])
    highs = np.array([ring.max(axis=0) for ring in rings])
    enclosers = []
    for inner, ring in enumerate(rings):
        box_holds = (lows <= lows[inner]).all(axis=1) & (highs >= highs[inner]).all(axis=1)
        box_holds[inner] = False
        candidates = np.flatnonzero(box_holds)
        enclosers.append([outer for outer in candidates if _encloses(rings[outer], ring)])
    return enclosers


def _encloses(outer: Floats, inner: Floats) -> bool:
    """By the even-odd rule, for the middles of some of the inner ring's edges."""
    middles = (inner + np.roll(inner, -1, axis=0)) / 2
    voters = np.linspace(0, len(inner), _VOTERS, endpoint=False).astype(np.int64)
    x, y = middles[voters].T[:, :, None]
    tail_x, tail_y = outer.T
    head_x, head_y = np.roll(outer, -1, axis=0).T
    straddles = (tail_y > y) != (head_y > y)
    is_left = (head_x - tail_x) * (y - tail_y) > (head_y - tail_y) * (x - tail_x)
    crossings = straddles & (is_left == (head_y > tail_y))
    votes = crossings.sum(axis=1) % 2
    return bool(votes.sum() > _VOTERS / 2)
