"""Polygons that share an id, dissolved into one zone."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from qgis.core import QgsFeature, QgsGeometry

from ....core.support import Progress
from ..framework.features import Layer
from ..framework.run import Run
from ..spatial.geometry import polygons_in
from ..support.field_words import ROW_KEYS
from ..support.text import quoted, tr
from .table_cells import as_text


def dissolved_by_id(run: Run, layer: Layer, field: str, progress: Progress) -> Layer:
    """Each zone keeps the attributes that its polygons agree on. Those with no id stay apart."""
    rows_of: dict[object, list[int]] = defaultdict(list)
    for row, text in enumerate(map(as_text, layer.column(field))):
        rows_of[text or row].append(row)
    if len(rows_of) == len(layer.features):
        return layer
    features, geometries = [], []
    emptied: dict[str, None] = {}
    for _, rows in progress.through(list(rows_of.values())):
        feature, shape = QgsFeature(layer.features[rows[0]]), layer.geometries[rows[0]]
        if len(rows) > 1:
            shapes = [part for row in rows if (part := layer.geometries[row]) is not None]
            shape = polygons_in(QgsGeometry.unaryUnion(shapes)) if shapes else None
            feature.setGeometry(shape or QgsGeometry())
            columns = zip(*(layer.features[row].attributes() for row in rows))
            for index, (name, values) in enumerate(zip(layer.fields.names(), columns)):
                if len(set(map(as_text, values))) > 1 and name.lower() not in ROW_KEYS:
                    feature.setAttribute(index, None)
                    emptied[name] = None
        features.append(feature)
        geometries.append(shape)
    shared = [rows for rows in rows_of.values() if len(rows) > 1]
    message = tr(
        "Polygons that share an id were dissolved into one zone: {features}. Zones affected: "
        "{count}."
    )
    named = layer.describe([row for rows in shared for row in rows])
    run.notices.inform("dissolved-zones", message.format(count=len(shared), features=named))
    if emptied:
        message = tr(
            "Some polygons that share an id have different values in {fields}, so the dissolved "
            "zone gets NULL there."
        )
        message = message.format(fields=", ".join(map(quoted, emptied)))
        run.notices.warn("dissolved-attributes-differ", message, emptied)
    return replace(layer, features=features, geometries=geometries)
