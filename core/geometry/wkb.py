"""Well-known binary: shapes read from it, and polygons and lines written as it."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence

import numpy as np

from ..support import Floats, InputError, Integers

# The format's codes for types of geometry, and for a byte order.
POINTS, LINES, POLYGONS = 1, 2, 3
_MULTILINE = 5
_MULTIPOLYGON = 6
_COLLECTION = 7
_LITTLE_ENDIAN = 1
# ISO's form adds 1000 to the type for Z, 2000 for M, and 3000 for both.
_ISO_STEP = 1000
_ISO_EXTRA_AXES = (0, 1, 1, 2)
# The extended form keeps the type in the low bits, and sets flags in the high ones.
_TYPE_BITS = 0xFFFF
_EXTENDED_Z = 0x80000000
_EXTENDED_M = 0x40000000
_EXTENDED_SRID = 0x20000000
_INTEGER_BYTES = 4
_VERTEX_BYTES = 16
_ONE_RING = struct.pack("<BII", _LITTLE_ENDIAN, POLYGONS, 1)
_STARTS_OF_ONE_RING = _ONE_RING, struct.pack("<BII", _LITTLE_ENDIAN, _MULTIPOLYGON, 1) + _ONE_RING


Parts = dict[int, list[list[Floats]]]
"""By kind: each polygon's (n, 2) rings, outer ring first; or each line or point, on its own."""


def polygons_from_wkb(wkb: bytes) -> list[list[Floats]]:
    """The parts of a geometry that has polygons alone."""
    parts = parts_from_wkb(wkb)
    if parts and min(parts) != POLYGONS:
        raise InputError(
            f"Zones must be polygons, but one has well-known binary type {min(parts)}."
        )
    return parts.get(POLYGONS, [])


def parts_from_wkb(wkb: bytes, keeps_z: bool = False) -> Parts:
    """Those that are not empty. M is dropped, and Z too unless it is kept as a third column."""
    parts: Parts = {}
    try:
        # Most are one plain ring, which this reads several times faster.
        for start in _STARTS_OF_ONE_RING:
            if wkb[: len(start)] == start:
                length, offset = _read_integer(wkb, len(start), "<")
                return {POLYGONS: [[np.ndarray((length, 2), "<f8", wkb, offset)]]} if length else {}
        _read(wkb, 0, parts, keeps_z)
    except InputError:
        raise
    except (struct.error, ValueError, IndexError, TypeError) as error:
        raise InputError(f"A geometry is not well-known binary: {wkb!r:.40}") from error
    return parts


def single_rings(geometries: Sequence[bytes | None]) -> tuple[Integers, Floats]:
    """Of the polygons that are one plain ring, each one's length and all their (n, 2) vertices.

    Any other geometry has the length 0. Most polygons are plain, and this reads them all at once.
    """
    binary = [wkb if isinstance(wkb, bytes) else b"" for wkb in geometries]
    sizes = np.fromiter(map(len, binary), np.int64, len(binary))
    # The padding lets a header be read from a geometry that is too short to have one.
    data = np.frombuffer(b"".join([*binary, bytes(2 * _VERTEX_BYTES)]), np.uint8)
    offsets, lengths = np.cumsum(sizes) - sizes, np.zeros(len(sizes), dtype=np.int64)
    for start in _STARTS_OF_ONE_RING:
        headers = data[offsets[:, None] + np.arange(len(start) + _INTEGER_BYTES)]
        stated = headers[:, len(start) :].copy().view("<u4")[:, 0].astype(np.int64)
        is_plain = (headers[:, : len(start)] == np.frombuffer(start, np.uint8)).all(axis=1)
        is_plain &= sizes == headers.shape[1] + stated * _VERTEX_BYTES
        lengths[is_plain] = stated[is_plain]
    runs = np.column_stack([sizes - lengths * _VERTEX_BYTES, lengths * _VERTEX_BYTES]).ravel()
    is_vertex = np.tile([False, True], len(sizes)).repeat(runs)
    return lengths, data[: len(is_vertex)][is_vertex].view("<f8").reshape(-1, 2)


def _read(wkb: bytes, offset: int, parts: Parts, keeps_z: bool) -> int:
    """Add the geometry at `offset` to `parts`, and return the offset just past it."""
    byte_order = "<" if wkb[offset] else ">"
    code, offset = _read_integer(wkb, offset + 1, byte_order)
    if code & _EXTENDED_SRID:
        offset += _INTEGER_BYTES
    iso_variant, kind = divmod(code & _TYPE_BITS, _ISO_STEP)
    axes = 2 + _ISO_EXTRA_AXES[iso_variant] + bool(code & _EXTENDED_Z) + bool(code & _EXTENDED_M)
    if not POINTS <= kind <= _COLLECTION:
        raise InputError(f"Edges must be straight, but a shape has well-known binary type {kind}.")
    members, offset = _read_integer(wkb, offset, byte_order) if kind >= POLYGONS else (1, offset)
    if kind > POLYGONS:
        for _ in range(members):
            offset = _read(wkb, offset, parts, keeps_z)
        return offset
    has_z = iso_variant % 2 == 1 or bool(code & _EXTENDED_Z)
    rings = []
    for _ in range(members):
        length, offset = (1, offset) if kind == POINTS else _read_integer(wkb, offset, byte_order)
        coordinates = np.frombuffer(wkb, byte_order + "f8", length * axes, offset)
        offset += coordinates.nbytes
        # An empty point is written as NaN.
        if length and not (kind == POINTS and math.isnan(coordinates[0])):
            rings.append(coordinates.reshape(length, axes)[:, : 2 + (keeps_z and has_z)])
    if rings:
        parts.setdefault(kind, []).append(rings)
    return offset


def _read_integer(wkb: bytes, offset: int, byte_order: str) -> tuple[int, int]:
    """The integer at `offset`, and the offset just past it."""
    (integer,) = struct.unpack_from(byte_order + "I", wkb, offset)
    return integer, offset + _INTEGER_BYTES


def multipolygon_wkb(polygons: list[list[Floats]]) -> bytes:
    """Polygons that are each a list of (n, 2) rings, outer ring first. Rings are closed here."""
    parts = [_header(_MULTIPOLYGON, len(polygons))]
    for rings in polygons:
        parts.append(_header(POLYGONS, len(rings)))
        for ring in rings:
            is_closed = (ring[0] == ring[-1]).all()
            points = ring if is_closed else np.concatenate([ring, ring[:1]])
            parts.append(struct.pack("<I", len(points)) + points.astype("<f8").tobytes())
    return b"".join(parts)


def line_wkb(points: Floats) -> bytes:
    """(n, 2) points as a line."""
    return _header(LINES, len(points)) + points.astype("<f8").tobytes()


def line_from_wkb(wkb: bytes) -> Floats:
    """The (n, 2) points of a line that has no Z or M."""
    order = "<" if wkb[0] == _LITTLE_ENDIAN else ">"
    return np.frombuffer(wkb, order + "f8", offset=len(_header(LINES, 0))).reshape(-1, 2)


def segments_wkb(segments: Floats) -> bytes:
    """(n, 2, 2) segments as a multiline."""
    header = _header(LINES, 2)
    records = np.zeros(len(segments), [("header", f"S{len(header)}"), ("ends", "<f8", (2, 2))])
    records["header"] = header
    records["ends"] = segments
    return _header(_MULTILINE, len(segments)) + records.tobytes()


def _header(kind: int, members: int) -> bytes:
    return struct.pack("<BII", _LITTLE_ENDIAN, kind, members)
