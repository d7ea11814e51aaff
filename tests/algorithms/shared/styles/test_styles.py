"""Graduated styles, as QGIS draws them."""

import numpy as np
import pytest
from qgis.core import (
    QgsClassificationEqualInterval,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import qGray

from isopleth.algorithms.shared.styles.vector_styles import graduated_style
from support.qgis_app import memory_layer, square

GREY = "#c8c8c8"


def drawn_colours(layer):
    """The colour in the middle of each square in the row."""
    settings, count = QgsMapSettings(), layer.featureCount()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(20 * count, 20))
    settings.setExtent(layer.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return [job.renderedImage().pixelColor(20 * n + 10, 10).name() for n in range(count)]


def styled(values):
    layer = memory_layer([square(n) for n in range(len(values))], n=values)
    graduated_style("n", np.array(values, dtype=float)).apply(layer)
    return layer


@pytest.mark.parametrize("missing", [[], [None]])
def test_each_value_is_drawn_as_its_label_says_after_saving_too(missing, tmp_path):
    layer = styled([*range(-20, 51, 5), *missing])
    legend = {each.label(): each.symbol().color().name() for each in layer.renderer().ranges()}
    labels = ["under -10"] * 2 + [
        f"{low} to {low + 10}" for low in range(-10, 40, 10) for _ in "ab"
    ]
    labels += ["40 and over"] * 3 + ["no data"] * len(missing)
    assert drawn_colours(layer) == [legend[label] for label in labels]
    layer.saveNamedStyle(str(tmp_path / "style.qml"))
    layer.loadNamedStyle(str(tmp_path / "style.qml"))
    assert drawn_colours(layer) == [legend[label] for label in labels]


def test_a_user_can_reclassify_and_missing_stays_grey():
    layer = QgsProject.instance().addMapLayer(styled([1, 2, 3, 4, None]))
    renderer = layer.renderer()
    renderer.setClassificationMethod(QgsClassificationEqualInterval())
    renderer.updateClasses(layer, 2)
    low, same, high, also, missing = drawn_colours(layer)
    assert low == same != high == also
    assert missing == GREY


def test_borders_show_on_the_lightest_and_the_darkest_fill():
    layer = styled(list(range(30)))
    for each in layer.renderer().ranges():
        fill = each.symbol().symbolLayer(0)
        assert abs(qGray(fill.strokeColor().rgb()) - qGray(fill.color().rgb())) > 70
