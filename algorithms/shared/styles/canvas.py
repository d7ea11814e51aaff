"""Naming, styling and stacking the outputs that Processing loads."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from itertools import count, takewhile
from threading import Lock

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsSettings,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorSimplifyMethod,
)

from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.geometry import POLYGON
from .qml import Style

_HEADING_PROPERTY = "legend/label-0"


class Place(IntEnum):
    """Where an output goes among those of its run, from the top."""

    OVER = 0
    """Lines or points that hide nothing."""
    MAIN = 1
    ASIDE = 2
    """Switched off, unless there is no other map to see."""


@dataclass(frozen=True)
class Look:
    """How an output is shown. `heading` tells a raster's first band from its others."""

    style: Style | None
    place: Place
    heading: str = ""
    is_finely_cut: bool = False
    """Whether it has outlines along cells, which QGIS would simplify apart and leave cracks."""
    is_reshaped: bool = False
    """Whether its polygons have left their places, so that no other layer's outlines fit them."""


_serial_numbers = count()


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, look: Look) -> None:
        super().__init__()
        self.look = look
        self.is_map = look.style is not None and look.place != Place.OVER
        # In a model, a later step's map is usually made from an earlier one's, and lies over it.
        order = next(_serial_numbers)
        self.rank = look.place, -order if look.place == Place.MAIN else order
        self.layer_id: str | None = None
        """Set once the layer is finished."""

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self.look.style is not None:
            self.look.style.apply(layer)
        if isinstance(layer, QgsVectorLayer) and self.look.is_finely_cut:
            method = QgsVectorSimplifyMethod()
            method.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.NoSimplification)
            layer.setSimplifyMethod(method)
        loaded = context.layersToLoadOnCompletion().values()
        for details in loaded:
            if details.postProcessor() is self:
                self._arrange(layer, details.project, [each.postProcessor() for each in loaded])
        if self.look.heading:
            layer.rendererChanged.connect(partial(_drop_heading_if_stale, layer.id()))
        layer.triggerRepaint()
        self.layer_id = layer.id()

    def _arrange(self, layer: QgsMapLayer, project: QgsProject, of_this_run: list[object]) -> None:
        _name_apart(layer, project)
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is None:
            return
        above = [each for each in of_this_run if isinstance(each, _Finisher)]
        above = [each for each in above if each.rank < self.rank]
        is_hidden = self.look.place == Place.ASIDE and any(each.is_map for each in above)
        # A node moves by being copied.
        moved = node.clone()
        moved.setItemVisibilityChecked(not is_hidden)
        moved.setExpanded(not is_hidden)
        is_raster = self.look.style is not None and self.look.style.is_for_raster
        if is_raster:
            # A raster's legend opens with its band's name, which would repeat the title.
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(moved, 0, self.look.heading or " ")
        group = _group_for(node, project)
        ids_above = {each.layer_id for each in above}
        positions = [
            position
            for position, child in enumerate(group.children())
            if isinstance(child, QgsLayerTreeLayer) and child.layerId() in ids_above
        ]
        position = max(positions, default=-1) + 1
        others = [child for child in group.children()[position:] if child is not node]
        is_filled = is_raster or (self.is_map and _has_polygons(layer))
        if is_filled and not self.look.is_reshaped and others[:1] and _is_outlines(others[0]):
            # Outlines stay on top. Under a raster, they would show only as a fringe at its edge.
            position = group.children().index([*takewhile(_is_outlines, others)][-1]) + 1
        group.insertChildNode(position, moved)
        node.parent().removeChildNode(node)
        if not is_hidden:
            group.setItemVisibilityChecked(True)


def _is_outlines(node: QgsLayerTreeNode) -> bool:
    """Whether it is a layer of polygons with no fill."""
    layer = node.layer() if isinstance(node, QgsLayerTreeLayer) else None
    if layer is None or not _has_polygons(layer):
        return False
    renderer = layer.renderer()
    if not isinstance(renderer, QgsSingleSymbolRenderer):
        return False
    symbol = renderer.symbol()
    return all(map(_has_no_fill, map(symbol.symbolLayer, range(symbol.symbolLayerCount()))))


def _has_polygons(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and bool(layer.geometryType() == POLYGON)


def _has_no_fill(part: QgsSymbolLayer) -> bool:
    is_clear = part.properties().get("style") == "no" or part.color().alpha() == 0
    return bool(part.layerType() == "SimpleLine" or is_clear)


def _drop_heading_if_stale(layer_id: str) -> None:
    """The heading is the first band's, so it goes when a user shows another."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    renderer = node.layer().renderer() if node is not None and node.layer() else None
    if renderer is not None and renderer.usesBands() != [1]:
        node.removeCustomProperty(_HEADING_PROPERTY)
        node.layer().legend().itemsChanged.emit()


def _name_apart(layer: QgsMapLayer, project: QgsProject) -> None:
    taken = {each.name() for each in project.mapLayers().values() if each.id() != layer.id()}
    if layer.name() in taken:
        names = (f"{layer.name()} ({number})" for number in count(2))
        layer.setName(next(name for name in names if name not in taken))


def _group_for(node: QgsLayerTreeLayer, project: QgsProject) -> QgsLayerTreeGroup:
    """The top level, unless the user has a group for results."""
    settings = QgsSettings()
    settings.beginGroup("Processing/Configuration")
    is_chosen = node.parent().name() == settings.value("RESULTS_GROUP_NAME")
    return node.parent() if is_chosen else project.layerTreeRoot()


# QGIS keeps no Python reference to a post-processor, which must outlive its algorithm.
_waiting: list[_Finisher] = []
_waiting_lock = Lock()


def present(run: Run, output: Argument, destination: str, title: str, look: Look) -> None:
    """If this output is going to the canvas, give it a title and a look."""
    if not run.context.willLoadLayerOnCompletion(destination):
        return
    details = run.context.layerToLoadOnCompletionDetails(destination)
    # Any other name was chosen by the user, in a model.
    if details.name in ("", output.name, output.title):
        details.name = title
    _finish_on_loading(details, look)


def _finish_on_loading(details: QgsProcessingContext.LayerDetails, look: Look) -> None:
    finisher = _Finisher(look)
    with _waiting_lock:
        _waiting[:] = [*(other for other in _waiting if other.layer_id is None), finisher]
    details.setPostProcessor(finisher)


def withdraw(context: QgsProcessingContext, destination: str) -> tuple[str, Look | None]:
    """Keep a layer off the canvas after all. Returns the title and look that it would have had."""
    loading = context.layersToLoadOnCompletion()
    details = loading.pop(destination, QgsProcessingContext.LayerDetails())
    title, finisher = details.name, details.postProcessor()
    look = finisher.look if isinstance(finisher, _Finisher) else None
    # This deletes its finisher.
    context.setLayersToLoadOnCompletion(loading)
    with _waiting_lock:
        _waiting[:] = [other for other in _waiting if other is not finisher]
    return title, look
