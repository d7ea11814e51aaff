"""A road network as a graph, and the places that are joined to it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Progress,
    ProgressCallback,
    Wording,
    as_floats,
    csgraph,
    pair_keys,
    sparse,
    spatial,
    sum_by,
)
from .graph import Graph
from .segments import Segments

WALKING = 5.0
"""In km/h."""

# In metres. Vertices this close are one, and lines that pass within the second seem to meet.
_SAME_VERTEX = 0.01
_MEETING = 1.0
_MARKS_SAMPLED = 5000
CLEARANCE = 2.5
"""In metres. A road that is more than this above another passes over it."""
# A part of the network is large if it has this share of the largest one's length, or these metres.
_LARGE_SHARE, _LARGE_LENGTH = 0.1, 10_000
# Streets that can be entered and not left, or the reverse, are avoided unless they pass this share.
_MOST_TRAPS = 0.2
# In metres. A small part of this length, or a motorway, serves a place that is so much nearer.
_ISLAND_LENGTH, _LAST_RESORT_GAP = 1000, 500
# A network of more parts than a few, the largest with under this share, has lines that fall short.
_FEW, _SHATTERED = 10, 0.2
_MINUTES_A_METRE = 60 / 1000


@dataclass(frozen=True, eq=False)
class SnappedPlaces:
    """A graph with a node for each place, the metres from the place to it, and what they cost."""

    graph: Graph
    nodes: Integers
    gaps: Floats
    walks: Floats


class Roads:
    """Lines that join wherever they share a vertex, so that a bridge does not join what it crosses.

    lines: an (n, 2) array of vertices for each, in metres. (n, 3) serves for points on the globe.
    speeds: in km/h, one for all or one for each line. Costs are then minutes, and otherwise metres.
    directions: for each line, 1 if it can only be travelled as drawn, -1 if only against, else 0.
    progress: called with the fraction done; returning True raises Cancelled.
    motorways: for each line, whether it is entered at junctions alone. A place is joined to one
        only if every other road is 500 m farther.
    heights: in metres, one for each vertex of each line in turn, or NaN. Roads that run through a
        shared vertex more than 2.5 m above one another do not join there.

    `fragment_share` is the share of their length in small parts, which places avoid. `overpasses`
    counts the shared vertices at which the heights keep roads apart.

    >>> from isopleth.core import Roads
    >>> Roads([[(0, 0), (9900, 0)], [(0, 50), (100, 50)]], speeds=[50, 30]).fragment_share
    0.01
    """

    def __init__(
        self,
        lines: Iterable[ArrayLike],
        speeds: ArrayLike | None = None,
        directions: ArrayLike | None = None,
        progress: ProgressCallback | None = None,
        motorways: ArrayLike = False,
        heights: ArrayLike | None = None,
    ) -> None:
        report, lines = Progress(progress), list(lines)
        vertices, owners = _vertices(lines, report.part(0.0, 0.2))
        paces = np.ones(len(lines))
        self._walking_pace = 1.0
        if speeds is not None:
            paces = _MINUTES_A_METRE / _per_line(
                speeds, len(lines), "speeds", must_be_positive=True
            )
            self._walking_pace = max(_MINUTES_A_METRE / WALKING, float(paces.min()))
        ways = _per_line(0 if directions is None else directions, len(lines), "directions")
        if not np.isin(ways, (-1, 0, 1)).all():
            raise InputError("The directions must be 1, -1 or 0.")
        is_motorway = _per_line(motorways, len(lines), "motorways") != 0

        self._places, nodes = _nodes(vertices, report.part(0.2, 0.6))
        self.overpasses = 0
        if heights is not None:
            self._places, nodes, self.overpasses = _grade_separated(
                self._places, nodes, owners, as_floats(heights, "heights")
            )
        tails = np.flatnonzero((owners[1:] == owners[:-1]) & (nodes[1:] != nodes[:-1]))
        if not len(tails):
            raise InputError(Wording("The roads have no length."))
        starts, ends, line = nodes[tails], nodes[tails + 1], owners[tails]
        way = np.where(starts < ends, ways[line], -ways[line])
        keys = pair_keys(np.minimum(starts, ends), np.maximum(starts, ends), len(self._places))
        # Of a segment that is drawn twice, the quicker counts each way.
        keys, segment = np.unique(keys, return_inverse=True)
        self._ends = np.array(np.divmod(keys, len(self._places)))
        self._lengths = np.linalg.norm(np.subtract(*self._places[self._ends]), axis=1)
        self._costs = np.full((2, len(keys)), np.inf)
        for costs, is_open in zip(self._costs, (way >= 0, way <= 0)):
            np.minimum.at(costs, segment[is_open], paces[line[is_open]])
        self._costs *= self._lengths
        report(0.8)
        is_sound, is_on_island, self.fragment_share = self._sound_segments()
        is_street = is_sound & (sum_by(segment, ~is_motorway[line], len(keys)) > 0)
        self._is_usual = is_street if is_street.any() else is_sound
        self._last_resorts = is_on_island, is_sound & ~self._is_usual
        report(1.0)

    def are_unjoined(self) -> bool:
        """Whether the lines mostly meet without sharing a vertex.

        >>> from isopleth.core import Roads
        >>> Roads([[(0, 5), (9, 5)], [(5, 0), (5, 9)]]).are_unjoined()
        True
        """
        first, second, factor = Segments(*self._places[self._ends]).meetings(
            _MEETING, _MARKS_SAMPLED
        )
        # Short segments come close to those a step or two along the same road.
        near = self._graph().matrix()
        near = (near + near.T + sparse.identity(near.shape[0])).tocsr()
        linked = near[self._ends[0, first]].multiply(near[self._ends[0, second]]).getnnz(axis=1)
        linked += near[self._ends[1, first]].multiply(near[self._ends[1, second]]).getnnz(axis=1)
        junctions = np.count_nonzero(np.bincount(self._ends.ravel()) > 2)
        # Segments that end at one place and are not linked are those of an overpass.
        one, other = (self._places[self._ends[:, each]] for each in (first, second))
        is_overpass = (one[:, None] == other).all(axis=-1).any(axis=(0, 1))
        meetings = factor * np.count_nonzero((linked == 0) & ~is_overpass)
        lengths = self._part_lengths
        is_shattered = len(lengths) > _FEW and lengths.max() < _SHATTERED * lengths.sum()
        # In a network that holds together, a few meetings are bridges.
        return bool(is_shattered or meetings > max(junctions, _FEW * (len(lengths) == 1)))

    def _snapped(self, places: Floats, progress: Progress) -> SnappedPlaces:
        """Each place walks to the nearest point of a road that suits it, which is cut there."""
        if places.shape[1] != self._places.shape[1]:
            raise InputError("The places and the roads must have the same number of axes.")
        segments, shares, gaps = self._nearest(self._is_usual, places, progress)
        for is_resort in self._last_resorts:
            far = np.flatnonzero(gaps > _LAST_RESORT_GAP)
            if len(far) and is_resort.any():
                nearest = self._nearest(is_resort, places[far], progress)
                is_nearer = nearest[2] < gaps[far] - _LAST_RESORT_GAP
                for found, instead in zip((segments, shares, gaps), nearest):
                    found[far[is_nearer]] = instead[is_nearer]
        nodes = self._ends[(shares > 0.5).astype(np.int64), segments]
        is_within = np.minimum(shares, 1 - shares) * self._lengths[segments] > _SAME_VERTEX / 100
        cuts = np.column_stack([segments, shares])[is_within]
        cuts, numbers = np.unique(cuts, axis=0, return_inverse=True)
        nodes[is_within] = len(self._places) + numbers.ravel()
        graph = self._graph(cuts[:, 0].astype(np.int64), cuts[:, 1])
        return SnappedPlaces(graph, nodes, gaps, gaps * self._walking_pace)

    def _nearest(
        self, among: Mask, places: Floats, progress: Progress
    ) -> tuple[Integers, Floats, Floats]:
        chosen = np.flatnonzero(among)
        nearest, shares, gaps = Segments(*self._places[self._ends[:, chosen]]).nearest(
            places, progress
        )
        return chosen[nearest], shares, gaps

    def _graph(
        self, cut: Sequence[int] | Integers = (), at: Sequence[float] | Floats = ()
    ) -> Graph:
        """With a further node at each of these shares of these segments."""
        count, node_count = len(self._lengths), len(self._places) + len(cut)
        segments = np.concatenate([np.tile(np.arange(count), 2), cut]).astype(np.int64)
        shares = np.concatenate([np.zeros(count), np.ones(count), at])
        nodes = np.concatenate([*self._ends, np.arange(len(self._places), node_count)])
        order = np.lexsort((shares, segments))
        segments, shares, nodes = segments[order], shares[order], nodes[order]
        step = np.flatnonzero(segments[1:] == segments[:-1])
        costs = (self._costs[:, segments[step]] * np.diff(shares)[step]).ravel()
        tails = np.append(nodes[step], nodes[step + 1])
        heads = np.append(nodes[step + 1], nodes[step])
        is_open = np.isfinite(costs)
        return Graph.of(tails[is_open], heads[is_open], costs[is_open], node_count)

    def _sound_segments(self) -> tuple[Mask, Mask, float]:
        """Those of the large parts, those of islands, and the share of the length in fragments."""
        matrix = self._graph().matrix()
        count, parts = csgraph.connected_components(matrix, connection="weak")
        self._part_lengths = sum_by(parts[self._ends[0]], self._lengths, count)
        in_large = self._is_large(parts)[self._ends[0]]
        is_through = self._is_large(csgraph.connected_components(matrix, connection="strong")[1])
        is_trap, part = ~is_through[self._ends].all(axis=0), parts[self._ends[0]]
        trap_lengths = sum_by(part, self._lengths * is_trap, count)
        are_few = trap_lengths <= _MOST_TRAPS * self._part_lengths
        fragment_share = float(self._lengths[~in_large].sum() / self._lengths.sum())
        is_on_island = ~in_large & (self._part_lengths[part] >= _ISLAND_LENGTH)
        return in_large & ~(is_trap & are_few[part]), is_on_island, fragment_share

    def _is_large(self, parts: Integers) -> Mask:
        """For each node, by the length of road within its part."""
        start, end = parts[self._ends]
        lengths = sum_by(start, self._lengths * (start == end), len(parts))
        return (lengths >= min(_LARGE_SHARE * lengths.max(), _LARGE_LENGTH))[parts]


def _vertices(lines: Sequence[ArrayLike], progress: Progress) -> tuple[Floats, Integers]:
    """All of them, and the line of each."""
    arrays = [as_floats(line, "coordinates") for _, line in progress.through(lines)]
    if {each.shape[1:] for each in arrays} not in ({(2,)}, {(3,)}):
        raise InputError("The roads must be lines that all have the shape (n, 2), or all (n, 3).")
    vertices = np.concatenate(arrays)
    if not np.isfinite(vertices).all():
        raise InputError("A road has a coordinate that is not finite.")
    return vertices, np.repeat(np.arange(len(arrays)), list(map(len, arrays)))


def _per_line(given: ArrayLike, count: int, name: str, must_be_positive: bool = False) -> Floats:
    values = as_floats(given, name)
    if values.shape not in ((), (count,)):
        raise InputError(f"There are {count} lines, but {name} of the shape {values.shape}.")
    if not np.isfinite(values).all() or (must_be_positive and (values <= 0).any()):
        raise InputError(f"The {name} must be finite{' and above zero' * must_be_positive}.")
    return np.broadcast_to(values, count)


def _nodes(vertices: Floats, progress: Progress) -> tuple[Floats, Integers]:
    """The distinct places, and each vertex's among them."""
    order = np.lexsort(vertices.T)
    is_new = np.append(True, (np.diff(vertices[order], axis=0) != 0).any(axis=1))
    places = vertices[order[is_new]]
    numbers = np.empty(len(vertices), dtype=np.int64)
    numbers[order] = np.cumsum(is_new) - 1
    progress(0.5)
    tree = spatial.cKDTree(places, balanced_tree=False)
    close = tree.query_pairs(_SAME_VERTEX, output_type="ndarray").T
    links = sparse.coo_matrix((np.ones(close.shape[1]), tuple(close)), (len(places),) * 2)
    _, groups = csgraph.connected_components(links, directed=False)
    return places[np.unique(groups, return_index=True)[1]], groups[numbers].astype(np.int64)


def _grade_separated(
    places: Floats, nodes: Integers, owners: Integers, heights: Floats
) -> tuple[Floats, Integers, int]:
    """The places and nodes with one for each level of an overpass; and the number of overpasses.

    A road that would come to a dead end in the air more likely has a wrong height, and is joined.
    """
    if heights.shape != nodes.shape:
        raise InputError(f"There are {len(nodes)} vertices, but heights of shape {heights.shape}.")
    heights = np.where(np.isfinite(heights), heights, np.nan)
    order = np.lexsort((heights, nodes))
    is_same_node = np.diff(nodes[order]) == 0
    is_new = np.append(True, ~is_same_node | (np.diff(heights[order]) > CLEARANCE))
    levels = np.empty_like(nodes)
    levels[order] = np.cumsum(is_new) - 1
    node_of_level = nodes[order[is_new]]
    steps = np.flatnonzero(owners[1:] == owners[:-1])
    is_upright = nodes[steps] == nodes[steps + 1]
    along, upright = steps[~is_upright], steps[is_upright]
    # A segment that is drawn twice leads to one neighbour.
    starts, ends = np.append(along, along + 1), np.append(along + 1, along)
    links = np.unique(pair_keys(levels[starts], nodes[ends], len(places)))
    neighbours = np.bincount(links // len(places), minlength=len(node_of_level))
    is_joined = np.bincount(node_of_level) == 1
    is_joined[node_of_level[neighbours < 2]] = True
    is_joined[nodes[np.isnan(heights)]] = True
    is_joined[nodes[upright[levels[upright] != levels[upright + 1]]]] = True
    is_kept = np.append(True, np.diff(node_of_level) != 0) | ~is_joined[node_of_level]
    numbers = np.cumsum(is_kept) - 1
    return places[node_of_level[is_kept]], numbers[levels], int(np.count_nonzero(~is_joined))
