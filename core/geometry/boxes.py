"""The boxes of one set that touch those of another, by descending two trees together."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..support import Integers, Progress

# Small enough for the processor's cache.
_PAIRS_AT_A_TIME = 30_000
_BOXES_MEASURED = 200
_NOWHERE = np.full((1, 4), np.iinfo(np.int32).max, dtype=np.int32)
# Four comparisons that all hold, read as one number.
_ALL_TRUE = np.ones(4, dtype=bool).view(np.uint32)[0]


class BoxTree:
    """Each level joins the boxes of the last in twos, so neighbours should come together.

    A box is kept as its west and south, and minus its east and north. One minimum then joins two.
    """

    def __init__(self, boxes: Integers, labels: Integers) -> None:
        """Takes over (n, 4) west, south, east and north, as 32-bit integers."""
        boxes[:, 2:] *= -1
        self.labels = labels
        self.levels = [boxes]
        self.sizes = [_usual_size(boxes)]
        while len(boxes) > 1:
            if len(boxes) % 2:
                self.levels[-1] = boxes = np.concatenate([boxes, _NOWHERE])
            boxes = np.minimum(boxes[0::2], boxes[1::2])
            self.levels.append(boxes)
            self.sizes.append(_usual_size(boxes))


def touching(
    first: BoxTree, second: BoxTree, progress: Progress
) -> Iterator[tuple[Integers, Integers]]:
    """The labels of all pairs of boxes that touch or overlap, in batches."""
    root, trees = np.zeros(1, dtype=np.int64), (first, second)
    waiting = [([len(tree.levels) - 1 for tree in trees], [root, root])]
    while waiting:
        levels, nodes = waiting.pop()
        progress()
        if not any(levels):
            yield first.labels.take(nodes[0]), second.labels.take(nodes[1])
            continue
        sizes = [tree.sizes[level] if level else -1 for tree, level in zip(trees, levels)]
        opened, kept = (0, 1) if sizes[0] >= sizes[1] else (1, 0)
        levels = [level - (side == opened) for side, level in enumerate(levels)]
        children = trees[opened].levels[levels[opened]].reshape(-1, 8).take(nodes[opened], axis=0)
        others = trees[kept].levels[levels[kept]].take(nodes[kept], axis=0)
        # Swapping the halves and the signs gives east, north, minus west and minus south.
        halves = others.view(np.int64)
        limits = -np.column_stack([halves[:, 1], halves[:, 0]] * 2).view(np.int32)
        hits = np.flatnonzero((children <= limits).view(np.uint32) == _ALL_TRUE)
        for batch in np.array_split(hits, len(hits) // _PAIRS_AT_A_TIME + 1) if len(hits) else []:
            pairs = [each.take(batch >> 1) for each in nodes]
            pairs[opened] = 2 * pairs[opened] + (batch & 1)
            waiting.append((levels, pairs))


def _usual_size(boxes: Integers) -> float:
    sample = boxes[:: len(boxes) // _BOXES_MEASURED + 1]
    return float(np.median(-sample.sum(axis=1, dtype=np.int64)))
