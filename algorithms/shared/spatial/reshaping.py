"""Reshaped zones as valid polygons that still fit together."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsSpatialIndex

from ....core import Zones
from ....core.support import Floats, Integers, Progress
from .geometry import from_wkb, polygons_in, prepared, valid_polygon


def reshaped_polygons(
    reshaped: Zones, overlapping: Integers, progress: Progress
) -> list[QgsGeometry]:
    """Multipolygons for zones whose vertices have moved. `overlapping` zones did so before too.

    Where a zone is squeezed to a thread its two sides can cross, and its neighbours with them.
    """
    shapes, tangled = [], []
    areas = reshaped.areas()
    for zone, (wkb, rings) in enumerate(zip(reshaped.to_wkb(), reshaped.rings())):
        progress(0.5 * zone / len(reshaped))
        shape = from_wkb(wkb)
        if not shape.isGeosValid() or _signed_area(rings[0]) <= 0:
            tangled.append(zone)
            shape = _untangled(shape, areas[zone])
        shapes.append(shape)
    if tangled:
        _separate(shapes, tangled, set(overlapping.tolist()), progress.part(0.5, 1.0))
    for shape in shapes:
        shape.convertToMultiType()
    return shapes


def _untangled(shape: QgsGeometry, area: float) -> QgsGeometry:
    """Of two repairs, the one that comes nearer to this area.

    The first keeps a loop that is inside out, though the neighbours cover it. A buffer drops it,
    but can take the loop for the zone.
    """
    repairs = [valid_polygon(each)[0] for each in (shape, shape.buffer(0, 1))]
    found = [repair for repair in repairs if repair is not None]
    return min(found, key=lambda repair: abs(repair.area() - area), default=QgsGeometry())


def _separate(
    shapes: list[QgsGeometry], tangled: list[int], exempt: set[int], progress: Progress
) -> None:
    """Give each overlap around the tangled zones to the smaller zone."""
    index, areas = QgsSpatialIndex(), [shape.area() for shape in shapes]
    for number, shape in enumerate(shapes):
        index.addFeature(number, shape.boundingBox())
    suspects = {other for zone in tangled for other in index.intersects(shapes[zone].boundingBox())}
    done: set[int] = set()
    for zone in sorted(suspects, key=areas.__getitem__):
        progress(len(done) / len(suspects))
        shape = shapes[zone]
        engine = prepared(shape)
        rivals = [
            shapes[other]
            for other in done.intersection(index.intersects(shape.boundingBox()))
            if not {zone, other} <= exempt and engine.intersects(shapes[other].constGet())
        ]
        for rival in rivals:
            rest = polygons_in(shapes[zone].difference(rival))
            if 0 < rest.area() < shapes[zone].area() * (1 - 1e-12):
                shapes[zone] = rest
        done.add(zone)


def _signed_area(ring: Floats) -> float:
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
