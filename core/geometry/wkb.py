"""Well-known binary: polygons read from it, and polygons and lines written as it."""

from __future__ import annotations

import struct

import numpy as np

from ..support import Floats, InputError

_LINE, _POLYGON, _MULTILINE, _MULTIPOLYGON, _COLLECTION = 2, 3, 5, 6, 7
_LITTLE_ENDIAN = 1
_EXTENDED_Z, _EXTENDED_M, _EXTENDED_SRID = 0x80000000, 0x40000000, 0x20000000


def polygons_from_wkb(wkb: bytes) -> list[list[Floats]]:
    """Each polygon as a list of (n, 2) rings, outer ring first. Z and M are dropped."""
    polygons: list[list[Floats]] = []
    try:
        _read(wkb, 0, polygons)
    except InputError:
        raise
    except (struct.error, ValueError, IndexError, TypeError) as error:
        raise InputError(f"A geometry is not well-known binary: {wkb!r:.40}") from error
    return polygons


def _read(wkb: bytes, offset: int, polygons: list[list[Floats]]) -> int:
    order = "<" if wkb[offset] else ">"
    (code,) = struct.unpack_from(order + "I", wkb, offset + 1)
    offset += 9 if code & _EXTENDED_SRID else 5
    extra_axes, kind = divmod(code & 0xFFFF, 1000)
    axes = 2 + (0, 1, 1, 2)[extra_axes] + bool(code & _EXTENDED_Z) + bool(code & _EXTENDED_M)
    if kind not in (_POLYGON, _MULTIPOLYGON, _COLLECTION):
        raise InputError(f"Zones must be polygons, but one has well-known binary type {kind}.")
    (members,) = struct.unpack_from(order + "I", wkb, offset)
    offset += 4
    if kind != _POLYGON:
        for _ in range(members):
            offset = _read(wkb, offset, polygons)
        return offset
    rings = []
    for _ in range(members):
        (length,) = struct.unpack_from(order + "I", wkb, offset)
        coordinates = np.frombuffer(wkb, order + "f8", length * axes, offset + 4)
        rings.append(coordinates.reshape(length, axes)[:, :2])
        offset += 4 + coordinates.nbytes
    polygons.append(rings)
    return offset


def multipolygon_wkb(polygons: list[list[Floats]]) -> bytes:
    """Polygons that are each a list of (n, 2) rings, outer ring first. Rings are closed here."""
    parts = [_header(_MULTIPOLYGON, len(polygons))]
    for rings in polygons:
        parts.append(_header(_POLYGON, len(rings)))
        for ring in rings:
            is_closed = (ring[0] == ring[-1]).all()
            points = ring if is_closed else np.concatenate([ring, ring[:1]])
            parts.append(struct.pack("<I", len(points)) + points.astype("<f8").tobytes())
    return b"".join(parts)


def line_wkb(points: Floats) -> bytes:
    """(n, 2) points as a line."""
    return _header(_LINE, len(points)) + points.astype("<f8").tobytes()


def segments_wkb(segments: Floats) -> bytes:
    """(n, 2, 2) segments as a multiline."""
    header = _header(_LINE, 2)
    records = np.zeros(len(segments), [("header", f"S{len(header)}"), ("ends", "<f8", (2, 2))])
    records["header"] = header
    records["ends"] = segments
    return _header(_MULTILINE, len(segments)) + records.tobytes()


def _header(kind: int, members: int) -> bytes:
    return struct.pack("<BII", _LITTLE_ENDIAN, kind, members)
