"""Run inside the QGIS desktop: one long sitting, as a person would have it.

Writes tour.json and screenshots into the folder named by ISOPLETH_TOUR. ISOPLETH_TOUR_FULL asks for
default settings and real pauses, and may name a further layer in degrees that has a field `pop`.
"""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThreadPool, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QProgressBar

FOLDER = Path(os.environ["ISOPLETH_TOUR"])
FULL = os.environ.get("ISOPLETH_TOUR_FULL", "")
# Qt ends an idle thread after 30 s. The quick sitting shortens that, and its pauses with it.
EXPIRY_MS = 30_000 if FULL else 200
COARSE = {} if FULL else {"CELL_SIZE": 6000, "DOT_VALUE": 500}
PROJECT, CANVAS = QgsProject.instance(), qgis.utils.iface.mapCanvas()


def pause():
    QTest.qWait(EXPIRY_MS * 7 // 6 + 100)


def pan():
    """Drag the map a little way, to and fro, which starts its drawing anew."""
    centre, step = CANVAS.center(), CANVAS.extent().width() / 50
    centre.setX(centre.x() + (step if int(4 * time.monotonic()) % 2 else -step))
    CANVAS.setCenter(centre)
    CANVAS.refresh()


def misplaced_layers():
    """The layers whose CRS does not work, or does not put them in North America."""
    degrees, lost = QgsCoordinateReferenceSystem("EPSG:4326"), []
    for layer in PROJECT.mapLayers().values():
        if layer.isSpatial() and not layer.extent().isEmpty():
            transform = QgsCoordinateTransform(layer.crs(), degrees, PROJECT)
            centre = transform.transform(layer.extent().center())
            if not (transform.isValid() and -125 < centre.x() < -66 and 24 < centre.y() < 50):
                lost.append(layer.name())
    return lost


def wait_for(condition, seconds=120):
    """Keep the interface running until it holds; returns the longest that it stood still."""
    deadline, longest = time.monotonic() + seconds, 0.0
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        before = time.monotonic()
        QTest.qWait(20)
        longest = max(longest, time.monotonic() - before)
    return longest


def open_dialog(name, values):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"isopleth:{name}")
    dialog = processing.createAlgorithmDialog(
        algorithm.id(), {k: v for k, v in values.items() if algorithm.parameterDefinition(k)}
    )
    dialog.resize(980, 800)
    dialog.show()
    QTest.qWait(50)
    return dialog


def click_and_watch(dialog, look_at):
    """A model has the main thread: the click returns when it ends, and a window shows meanwhile."""

    def watch():
        if QApplication.activeModalWidget() is not None:
            look_at(QApplication.activeModalWidget())

    watching = QTimer(timeout=watch)
    watching.start(20)
    dialog.runButton().click()
    watching.stop()


def run_dialog(name, values, meanwhile=lambda: None):
    """Press Run, do something, and pan until it ends. Returns the new layers, and a record."""
    dialog, before = open_dialog(name, values), set(PROJECT.mapLayers())
    dialog.grab().save(str(FOLDER / f"{name}-dialog.png"))
    if "Counts to" in name:
        waiting = [meanwhile]
        click_and_watch(dialog, lambda window: (pan(), waiting and waiting.pop()()))
    else:
        dialog.runButton().click()
        meanwhile()

    def has_ended():
        pan()
        return dialog.runButton().isEnabled() and not QgsApplication.taskManager().count()

    stall = wait_for(has_ended, 600)
    added = [layer for key, layer in PROJECT.mapLayers().items() if key not in before]
    dialog.close()
    CANVAS.zoomToFullExtent()
    QTest.qWait(100)
    wait_for(lambda: not CANVAS.isDrawing())
    qgis.utils.iface.mainWindow().grab().save(str(FOLDER / f"{name}-canvas.png"))
    pause()
    CANVAS.refreshAllLayers()
    wait_for(lambda: not CANVAS.isDrawing())
    for layer in added:
        PROJECT.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(False)
        PROJECT.layerTreeRoot().findLayer(layer).setExpanded(False)
    styles = {layer.name(): layer.renderer() and layer.renderer().type() for layer in added}
    return added, {"layers": styles, "stall": stall, "misplaced": misplaced_layers()}


def cancelled_run(values):
    before = set(PROJECT.mapLayers())
    dialog = open_dialog("pycnophylactic", {**values, "CELL_SIZE": 200, "SMOOTHNESS": 1})
    dialog.runButton().click()
    QTest.qWait(1500)
    was_running, start = bool(QgsApplication.taskManager().countActiveTasks()), time.monotonic()
    dialog.cancelButton().click()
    wait_for(lambda: not QgsApplication.taskManager().countActiveTasks())
    seconds = time.monotonic() - start
    QTest.qWait(200)
    dialog.close()
    return {
        "was_running": was_running,
        "added": len(set(PROJECT.mapLayers()) - before),
        "seconds": seconds,
    }


def cancelled_model():
    """Press Cancel once the bar has moved twice, in the window that QGIS shows meanwhile."""
    percents, pressed = set(), []
    dialog = open_dialog("Counts to isopleth map", {"zones": add_sample(), "count": "BIR74"})
    before = set(PROJECT.mapLayers())

    def press_cancel(window):
        if not pressed:
            percents.add(window.findChild(QProgressBar).value())
            if len(percents) > 2:
                pressed.append(time.monotonic())
                window.findChild(QDialogButtonBox).buttons()[0].click()

    click_and_watch(dialog, press_cancel)
    seconds = time.monotonic() - pressed[0] if pressed else None
    dialog.close()
    added = len(set(PROJECT.mapLayers()) - before)
    return {"was_running": bool(pressed), "added": added, "seconds": seconds}


def batch_run(counties):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("isopleth:pycnophylactic")
    dialog = BatchAlgorithmDialog(algorithm, parent=qgis.utils.iface.mainWindow())
    panel, fields = dialog.mainWidget(), ("BIR74", "BIR79")
    panel.addRow()
    for row, field in enumerate(fields):
        values = {"INPUT": counties.id(), "FIELD": field, "CELL_SIZE": 9000}
        for wrapper in filter(None, panel.wrappers[row]):
            if wrapper.parameterDefinition().name() in values:
                wrapper.setParameterValue(
                    values[wrapper.parameterDefinition().name()],
                    processing.tools.dataobjects.createContext(),
                )
        cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        cell.setValue(str(FOLDER / f"batch-{field}.tif"))
    dialog.show()
    dialog.runAlgorithm()
    wait_for(lambda: not QgsApplication.taskManager().countActiveTasks())
    dialog.close()
    return sorted(path.name for path in FOLDER.glob("batch-*.tif"))


def add_layer(path):
    return PROJECT.addMapLayer(QgsVectorLayer(str(path), Path(path).stem))


def add_sample():
    home = Path(sys.modules["isopleth"].__file__).parent
    return add_layer(home / "resources" / "north_carolina.gpkg")


def press_the_samples_button():
    """In a new project, which is then cleared again."""
    iface = qgis.utils.iface
    iface.messageBar().clearWidgets()
    (action,) = [a for a in iface.pluginToolBar().actions() if a.objectName() == "isoplethSamples"]
    action.trigger()
    QTest.qWait(500)
    wait_for(lambda: not CANVAS.isDrawing())
    counties = iface.activeLayer()
    extent = CANVAS.mapSettings().layerExtentToOutputExtent(counties, counties.extent())
    found = {
        "layers": len(PROJECT.mapLayers()),
        "messages": [item.text() for item in iface.messageBar().items()],
        "shows_counties": 0.3 < extent.width() / CANVAS.extent().width() < 1,
    }
    PROJECT.clear()
    return found


def add_country():
    """A layer as wide as the United States, and so with an equal-area CRS of its own."""
    if Path(FULL).is_file():
        return add_layer(FULL)
    grid = {"TYPE": 4, "EXTENT": "-120,-70,27,48 [EPSG:4326]", "HSPACING": 2, "VSPACING": 2}
    cells = processing.run("native:creategrid", {**grid, "CRS": "EPSG:4326", "OUTPUT": "memory:"})
    counted = {"INPUT": cells["OUTPUT"], "FIELD_NAME": "pop", "FORMULA": "1 + id % 7"}
    path = str(FOLDER / "country.gpkg")
    return add_layer(
        processing.run("native:fieldcalculator", {**counted, "OUTPUT": path})["OUTPUT"]
    )


def reload_plugin():
    registry = QgsApplication.processingRegistry()
    assert qgis.utils.unloadPlugin("isopleth")
    assert registry.providerById("isopleth") is None
    qgis.utils.loadPlugin("isopleth")
    qgis.utils.startPlugin("isopleth")


def every_dialog(counties):
    values = {"INPUT": counties, "FIELD": "BIR74", "FIELDS": ["BIR74"], "TARGET": counties}
    values |= {"GROUP_FIELD": "SID74", **COARSE}
    rate = {"FIELD": "SID74", "DENOMINATOR": "BIR74"}
    runs = {"regionalise": run_dialog("regionalise", {**values, **rate})[1]}
    (surface,), runs["pycnophylactic"] = run_dialog("pycnophylactic", values)
    (dots,), runs["dotmap"] = run_dialog("dotmap", values)
    special = {"isopleths": {"INPUT": surface}, "shapeneighbourhoods": {"INPUT": surface}}
    values |= {"OLD": counties, "OLD_FIELD": "BIR74", "NEW": counties, "NEW_FIELD": "BIR79"}
    special |= {"jointable": {"ID_FIELD": "FIPS", "TABLE": counties}}
    special["standardise"] = {
        **special["jointable"],
        "CASES_FIELD": "SID74",
        "POPULATION_FIELD": "BIR74",
    }
    special["access"] = {"SUPPLY": counties}
    special |= {"thiessendensity": {"INPUT": dots, "FIELD": None}}
    special |= dict.fromkeys(("poissonkriging", "regularisedsurface", "discontinuities"), rate)
    provider = QgsApplication.processingRegistry().providerById("isopleth")
    for name in [algorithm.name() for algorithm in provider.algorithms()]:
        if name not in runs and " " not in name:
            runs[name] = run_dialog(name, {**values, **special.get(name, {})})[1]
    return runs


def upheavals(country):
    """Runs during or before which the ground is pulled away."""

    def births(**options):
        return {"INPUT": add_sample(), "FIELD": "BIR74", **COARSE, **options}

    def reopen():
        assert PROJECT.write(str(FOLDER / "sitting.qgz"))
        PROJECT.clear()
        pause()
        assert PROJECT.read(str(FOLDER / "sitting.qgz"))
        return {"layers": {"all": len(PROJECT.mapLayers())}, "misplaced": misplaced_layers()}

    people = {"INPUT": country, "FIELD": "pop", **({} if FULL else {"CELL_SIZE": 50_000})}
    found = {"country": run_dialog("pycnophylactic", people)[1]}
    model = {"zones": add_sample(), "count": "BIR74"}
    found["model"] = run_dialog("Counts to isopleth map", model)[1]
    found["reopened"] = reopen()
    values = births()
    found["layer removed"] = run_dialog(
        "cartogramdensity", values, lambda: PROJECT.removeMapLayer(values["INPUT"].id())
    )[1]
    found["new project"] = run_dialog(
        "regionalise", births(), lambda: qgis.utils.iface.newProject(False)
    )[1]
    found["reload in a run"] = run_dialog("cartogramdensity", births(), reload_plugin)[1]
    model = {"zones": add_sample(), "count": "BIR74"}
    found["reload in a model"] = run_dialog("Counts to isopleth map", model, reload_plugin)[1]
    found["after the reload"] = run_dialog("regionalise", births())[1]
    return found


def tour():
    QgsSettings().setValue("Processing/Configuration/KEEP_DIALOG_OPEN", True)
    manager = QgsApplication.taskManager()
    # Newer QGIS runs its tasks in a pool of their own.
    for pool in QThreadPool.globalInstance(), getattr(manager, "threadPool", QThreadPool)():
        pool.setExpiryTimeout(EXPIRY_MS)
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "isopleth.zip"))
    qgis.utils.iface.mainWindow().resize(1280, 640)
    found = {"samples": press_the_samples_button()}
    country, counties = add_country(), add_sample()
    found["runs"] = every_dialog(counties)
    found["cancel"] = cancelled_run({"INPUT": counties, "FIELD": "BIR74"})
    found["cancel a model"] = cancelled_model()
    found["batch"] = batch_run(counties)
    found["upheavals"] = upheavals(country)
    provider = QgsApplication.processingRegistry().providerById("isopleth")
    return {**found, "reloaded": len(provider.algorithms())}


def main():
    faulthandler.enable(sys.__stderr__)
    # An error in a slot would otherwise open a window and wait.
    slips = []
    sys.excepthook = lambda *error: slips.append("".join(traceback.format_exception(*error)))
    try:
        found = tour()
    except Exception:
        found = {"error": traceback.format_exc()}
    found["slips"] = slips
    (FOLDER / "tour.json").write_text(json.dumps(found, indent=1))
    # The desktop would otherwise ask whether to save the project.
    os._exit(0)


QTimer.singleShot(500, main)
