"""What the tests of standardisation, Poisson kriging and regions share."""

import re
from html import unescape

from qgis.core import QgsRenderContext

from support.qgis_app import memory_layer, square


def colours(layer):
    context, renderer = QgsRenderContext(), layer.renderer()
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (symbol,) = renderer.symbolsForFeature(feature, context)
        found.append(symbol.color().getRgb())
    renderer.stopRender(context)
    return found


def is_faint(layer):
    return [min(colour) > 190 for colour in colours(layer)]


def squares(**columns):
    return memory_layer([square(x, y) for x in range(8) for y in range(8)], **columns)


def report_text(path):
    """What a reader sees, with a bar after each cell of a table."""
    body = path.read_text("utf-8").partition("<body>")[2]
    return unescape(re.sub("<[^>]*>", "", re.sub("</t[dh]>", "|", body)))
