"""Writes the sample River town, which is invented: river_town.py FOLDER"""

from __future__ import annotations

import json
import math
import sys
from collections.abc import Iterator
from itertools import product
from pathlib import Path

# Blocks, in columns and rows. The river takes the place of one column in each row.
COLUMNS, ROWS = 21, 13
BLOCK_DEGREES = 0.0027
BRIDGES = 1, 11
MAIN_STREETS = 4, 16
CLINICS = {"Riverside": (9, 6, 6), "Old town": (5, 5, 5), "West": (2, 9, 2), "East": (18, 2, 2)}

Feature = tuple[str, object, dict[str, object]]


def river(row: int) -> int:
    """Its column."""
    return 10 + (row > 3) - (row > 9)


def at(column: float, row: float) -> list[float]:
    """In the open sea, so that nobody takes it for a real place."""
    return [round(column * BLOCK_DEGREES, 6), round(row * BLOCK_DEGREES, 6)]


def junction(column: int, row: int) -> list[float]:
    """Near the middle of its block."""
    return at(column + 0.5 + 0.15 * math.sin(row), row + 0.5 + 0.15 * math.cos(column))


def is_land(column: int, row: int) -> bool:
    """Whether there is such a block."""
    return 0 <= column < COLUMNS and 0 <= row < ROWS and column != river(row)


def blocks() -> Iterator[Feature]:
    """Crowded around a centre on each bank."""
    for x, y in product(range(COLUMNS), range(ROWS)):
        if is_land(x, y):
            crowding = sum(math.exp(-((x - c) ** 2 + (y - 6) ** 2) / 18) for c in (6, 14))
            ring = [at(x + dx, y + dy) for dx, dy in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
            name = f"{chr(ord('A') + x)}{y + 1}"
            yield "Polygon", [ring], {"name": name, "residents": round(20 + 260 * crowding)}


def roads() -> Iterator[Feature]:
    """With OpenStreetMap's tags, and as many gaps in them."""
    for x, y, (dx, dy) in product(range(COLUMNS), range(ROWS), ((1, 0), (0, 1))):
        is_bridge = dx and y in BRIDGES and river(y) in (x, x + 1)
        is_on_bank = (x < river(y)) == (x + dx < river(y + dy))
        if is_bridge or (is_land(x, y) and is_land(x + dx, y + dy) and is_on_bank):
            is_main = y in BRIDGES if dx else x in MAIN_STREETS
            oneway = {5: "yes", 7: "-1"}.get(y) if dx and 2 < x < 8 else None
            tags = {"maxspeed": "50" if is_main else None, "oneway": oneway}
            yield "LineString", [junction(x, y), junction(x + dx, y + dy)], tags


def clinics() -> Iterator[Feature]:
    """Most of the doctors are on the west bank."""
    for name, (x, y, doctors) in CLINICS.items():
        yield "Point", at(x + 0.6, y + 0.6), {"name": name, "doctors": doctors}


if __name__ == "__main__":
    for layer in blocks, roads, clinics:
        rows = (
            {"type": "Feature", "properties": tags, "geometry": {"type": kind, "coordinates": xy}}
            for kind, xy, tags in layer()
        )
        features = ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows)
        text = f'{{"type":"FeatureCollection","features":[\n{features}\n]}}\n'
        Path(sys.argv[1], f"{layer.__name__}.geojson").write_text(text, "utf-8")
