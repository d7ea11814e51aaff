"""Run inside the QGIS desktop: install the zip, then open and run every dialog as a user would.

Writes tour.json and screenshots into the folder named by ISOPLETH_TOUR.
"""

import json
import os
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
import qgis.utils
from qgis.core import QgsApplication, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest

FOLDER = Path(os.environ["ISOPLETH_TOUR"])
FULL_SIZE = bool(os.environ.get("ISOPLETH_TOUR_DEFAULTS"))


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


def run_dialog(name, values):
    project, canvas = QgsProject.instance(), qgis.utils.iface.mapCanvas()
    dialog, before = open_dialog(name, values), set(project.mapLayers())
    dialog.grab().save(str(FOLDER / f"{name}-dialog.png"))
    dialog.runButton().click()
    stall = wait_for(
        lambda: dialog.runButton().isEnabled()
        and not QgsApplication.taskManager().countActiveTasks()
    )
    added = [layer for key, layer in project.mapLayers().items() if key not in before]
    dialog.close()
    canvas.zoomToFullExtent()
    QTest.qWait(100)
    wait_for(lambda: not canvas.isDrawing())
    qgis.utils.iface.mainWindow().grab().save(str(FOLDER / f"{name}-canvas.png"))
    for layer in added:
        project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(False)
        project.layerTreeRoot().findLayer(layer).setExpanded(False)
    styles = {layer.name(): layer.renderer() and layer.renderer().type() for layer in added}
    return added, {"layers": styles, "stall": stall}


def cancelled_run(values):
    before = set(QgsProject.instance().mapLayers())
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
        "added": len(set(QgsProject.instance().mapLayers()) - before),
        "seconds": seconds,
    }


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


def tour():
    QgsSettings().setValue("Processing/Configuration/KEEP_DIALOG_OPEN", True)
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "isopleth.zip"))
    registry = QgsApplication.processingRegistry()
    home = Path(qgis.utils.sys.modules["isopleth"].__file__).parent
    counties = QgsVectorLayer(str(home / "resources" / "north_carolina.gpkg"), "counties")
    QgsProject.instance().addMapLayer(counties)
    qgis.utils.iface.mainWindow().resize(1280, 640)
    values = {
        "INPUT": counties,
        "FIELD": "BIR74",
        "FIELDS": ["BIR74"],
        "TARGET": counties,
        "GROUP_FIELD": "SID74",
    }
    values |= {} if FULL_SIZE else {"CELL_SIZE": 6000, "DOT_VALUE": 500}
    (surface,), first = run_dialog("pycnophylactic", values)
    (dots,), second = run_dialog("dotmap", values)
    rate = {"FIELD": "SID74", "DENOMINATOR": "BIR74"}
    special = {"isopleths": {"INPUT": surface}, "shapeneighbourhoods": {"INPUT": surface}}
    special |= {"thiessendensity": {"INPUT": dots, "FIELD": None}}
    special |= dict.fromkeys(
        ("poissonkriging", "regularisedsurface", "regionalise", "discontinuities"), rate
    )
    runs = {"pycnophylactic": first, "dotmap": second}
    for name in [each.name() for each in registry.providerById("isopleth").algorithms()]:
        if name not in runs and " " not in name:
            runs[name] = run_dialog(name, {**values, **special.get(name, {})})[1]
    found = {"runs": runs, "cancel": cancelled_run(values), "batch": batch_run(counties)}
    found["unloaded"] = (
        qgis.utils.unloadPlugin("isopleth") and registry.providerById("isopleth") is None
    )
    qgis.utils.loadPlugin("isopleth")
    qgis.utils.startPlugin("isopleth")
    return {**found, "reloaded": len(registry.providerById("isopleth").algorithms())}


def main():
    try:
        found = tour()
    except Exception:
        found = {"error": traceback.format_exc()}
    (FOLDER / "tour.json").write_text(json.dumps(found, indent=1))
    # The desktop would otherwise ask whether to save the project.
    os._exit(0)


QTimer.singleShot(500, main)
