"""The last passes of a cartogram, on a mesh around the zones that the lattice left off target.

Those are zones that were smaller than a cell of the lattice, or that have to become so.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..geometry import Zones, densified, paired
from ..gridding import Grid
from ..support import Floats, Integers, Mask, Progress, ndimage
from .mesh import Mesh
from .targets import Targets
from .triangulation import MeshDisplacement

# A pass scales an area by at most this either way. More would turn triangles over.
_MOST_GROWTH = 2.2
# Enough for that factor to take a speck to the whole map.
_MOST_PASSES = 40
# A mesh's triangles wear thin. A new one is laid when this many passes in a row have gained under
# this share of what they aimed to.
_PATIENCE = 2
_POOR_GAIN = 0.5
# When as many meshes in a row leave this share of the error, the zones with this share of the
# largest error are given up. One more such mesh ends the work.
_STALLED = 0.9
_STUCK = 0.2
_MOST_MESHES = 16
# A zone pushes far if, after growing by this factor, it would still lack a square of these tiles.
_SWELLING = 1.2
_FAR_TILES = 2
# Zones are worked on until they are within this share of the tolerance, so that they stay in it.
_STRICTNESS = 0.8

# The mesh is laid out in tiles: a typical zone wide, with at least this many across the map, and no
# narrower than this many cells of the lattice.
_FEWEST_TILES_ACROSS = 64
_LEAST_TILE_CELLS = 2
_LONGEST_EDGE_TILES = 1.5
# In tiles. All within one of these of a zone may move: the first that has room for its change.
_REACHES = 2, 4, 8, 16, 32
# Those tiles have room if the change is under this share of the tolerance, spread over them all.
_SHARE_OF_TOLERANCE = 0.3
# In tiles: the sea around the zones, and the distance between nodes far out in it.
_SEA_TILES = 12
_SPARSE_TILES = 4
# In tiles: what a mesh holds beyond those that are free at first, and then a band that stays
# pinned, which is wider than any edge is long.
_SPARE_TILES = 1
_PINNED_TILES = 2
# A tile with no vertex gets a node this far off its middle at most, so that no four share a circle.
_JITTER = 0.05


class Correction:
    """Zones that are near their targets. `passes` moves them the rest of the way."""

    def __init__(self, zones: Zones, targets: Targets, spacing: float) -> None:
        self.zones = zones
        self._targets = targets
        self._is_waiting = np.zeros(len(zones), dtype=bool)
        self._is_given_up = np.zeros(len(zones), dtype=bool)
        typical_width = math.sqrt(np.median(np.abs(zones.areas()[targets.due > 0])))
        widest = np.ptp(zones.vertices, axis=0).max() / _FEWEST_TILES_ACROSS
        self._tile_size = max(min(typical_width, widest), _LEAST_TILE_CELLS * spacing)

    def passes(self, progress: Progress) -> Iterator[MeshDisplacement]:
        """The work of each mesh, until every area is within tolerance or no more is gained."""
        idle_meshes = 0
        for number in range(_MOST_MESHES):
            if self._is_done():
                return
            before = self.zones.areas()
            yield self._on_new_mesh(progress.part(1 - 0.5**number, 1 - 0.5 ** (number + 1)))
            errors = self._errors(self.zones.areas())
            is_idle = errors.sum() > _STALLED * self._errors(before).sum()
            idle_meshes = idle_meshes + 1 if is_idle else 0
            if idle_meshes > _PATIENCE:
                return
            if idle_meshes == _PATIENCE:
                # Pulling at a zone that cannot follow only upsets its neighbours.
                self._is_given_up |= errors > _STUCK * errors.max()

    def _off_target(self, areas: Floats, strictness: float = 1.0) -> Mask:
        return self._targets.off_target(areas, strictness) & ~self._is_given_up

    def _is_done(self) -> bool:
        return not self._off_target(self.zones.areas()).any()

    def _should_wait(self) -> Mask:
        """The zones that are to become threads, so long as others have to push far.

        A thread that is pushed about widens again, and can tangle.
        """
        areas = self.zones.areas()
        growth = self._targets.growth(areas)
        pushes_far = areas * (growth - _SWELLING) > (_FAR_TILES * self._tile_size) ** 2
        return (growth < 1 / _MOST_GROWTH) & pushes_far[~self._is_given_up].any()

    def _errors(self, areas: Floats) -> Floats:
        """How far each zone that is being worked on lies from the typical zone, as a log ratio.

        While one zone is far too small, all the others are too large through no fault of their own.
        """
        ratios = np.log(self._targets.growth(areas))
        typical = np.median(ratios[self._targets.due > 0])
        return np.abs(ratios - typical) * (self._off_target(areas) & ~self._is_waiting)

    def _growth(self, zones: Zones) -> Floats:
        areas = zones.areas()
        growth = self._targets.growth(areas).clip(1 / _MOST_GROWTH, _MOST_GROWTH)
        # Few of its vertices may be free, and those would have to go far.
        is_small_enough = (self._targets.due == 0) & ~self._off_target(areas, _STRICTNESS)
        return np.where(is_small_enough | self._is_waiting | self._is_given_up, 1.0, growth)

    def _on_new_mesh(self, progress: Progress) -> MeshDisplacement:
        zones = densified(self.zones, _LONGEST_EDGE_TILES * self._tile_size)
        is_off_target = self._off_target(zones.areas())
        zones = paired(zones, is_off_target[zones.vertex_zones()])
        progress()
        tiles, _ = Grid.covering(zones, self._tile_size).grown_over(zones.bounds(), _SEA_TILES)
        room = ndimage.maximum_filter(self._free_tiles(zones, tiles), 2 * _SPARE_TILES + 1)
        room[[0, -1]] = room[:, [0, -1]] = False
        is_meshed = ndimage.maximum_filter(room, 2 * _PINNED_TILES + 1)
        meshed_vertices = is_meshed.ravel()[_tiles_of(zones.vertices, tiles)]
        mesh = Mesh(zones, meshed_vertices, _further_nodes(zones, tiles, is_meshed), progress)
        has_room = room.ravel()[_tiles_of(mesh.nodes, tiles)]
        poor_passes = 0
        for number in range(_MOST_PASSES):
            progress(1 - 0.75 ** (number + 1))
            self._is_waiting = self._should_wait()
            areas, growth = self.zones.areas(), self._growth(mesh.zones)
            before, hoped_for = self._errors(areas).sum(), self._errors(areas * growth).sum()
            is_free = self._free_tiles(mesh.zones, tiles).ravel()[_tiles_of(mesh.nodes, tiles)]
            mesh.flow(growth, is_free & has_room, progress)
            self.zones = mesh.zones
            after = self._errors(self.zones.areas()).sum()
            is_poor = before - after < _POOR_GAIN * (before - hoped_for)
            poor_passes = poor_passes + 1 if is_poor else 0
            if self._is_done() or poor_passes == _PATIENCE:
                break
        return mesh.displacement

    def _free_tiles(self, zones: Zones, tiles: Grid) -> Mask:
        areas, growth = zones.areas(), self._growth(zones)
        is_off_target = self._off_target(areas, _STRICTNESS)
        room = np.abs(areas * (growth - 1)) / (_SHARE_OF_TOLERANCE * self._targets.tolerance)
        needed = np.sqrt(room) / 2 / tiles.cell_size
        reaches = np.searchsorted(_REACHES, needed).clip(max=len(_REACHES) - 1)
        owners, vertex_tiles = zones.vertex_zones(), _tiles_of(zones.vertices, tiles)
        is_free = np.zeros(tiles.shape, dtype=bool)
        for reach in np.unique(reaches[is_off_target]):
            marked = np.zeros(tiles.shape, dtype=bool)
            marked.ravel()[vertex_tiles[(is_off_target & (reaches == reach))[owners]]] = True
            is_free |= ndimage.maximum_filter(marked, 2 * _REACHES[reach] + 1)
        return is_free


def _tiles_of(points: Floats, tiles: Grid) -> Integers:
    column, row = tiles.to_cells(points)
    places = row.astype(np.int64), column.astype(np.int64)
    return np.asarray(np.ravel_multi_index(places, tiles.shape, mode="clip"))


def _further_nodes(zones: Zones, tiles: Grid, is_meshed: Mask) -> Floats:
    """One in each empty tile near a vertex or the mesh's rim, and fewer in the other tiles."""
    has_vertex = np.zeros(tiles.shape, dtype=bool)
    has_vertex.ravel()[_tiles_of(zones.vertices, tiles)] = True
    has_node = ndimage.maximum_filter(has_vertex, 3)
    has_node[::_SPARSE_TILES, ::_SPARSE_TILES] = True
    has_node |= ~ndimage.minimum_filter(is_meshed, 3, mode="constant")
    row, column = np.nonzero(has_node & is_meshed & ~has_vertex)
    across, down = np.random.default_rng(0).uniform(0.5 - _JITTER, 0.5 + _JITTER, (2, len(row)))
    return tiles.to_map(column + across, row + down)
