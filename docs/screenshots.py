"""Takes the tutorial's pictures of the real dialogs: screenshots.py FOLDER"""

from __future__ import annotations

import sys

from figures import save
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtWidgets import QDialog, QScrollArea, QSplitter

from isopleth.algorithms.samples import load_samples
from support.qgis_app import find_algorithm, load_outputs, run, start, to_canvas

WIDTH, HELP_WIDTH = 900, 300


def take_all(folder: str) -> None:
    """Each dialog, filled in as the tutorial says."""
    QgsApplication.setFont(QFont("DejaVu Sans", 9))
    project = QgsProject.instance()
    load_samples(project)
    counties, births, sites = (
        project.mapLayersByName(f"North Carolina {name}")[0]
        for name in ("counties", "births", "sites (invented)")
    )
    joining = {"INPUT": counties, "ID_FIELD": "FIPS", "TABLE": births, "SPREAD_BY": ["period"]}
    take("jointable", joining, 640, f"{folder}/tutorial-join.png")

    result = run("jointable", **joining, OUTPUT=to_canvas())
    (joined,) = load_outputs(result.context, result.log)
    project.addMapLayer(joined)
    moving = {"INPUT": joined, "FIELDS": ["births_1979"], "TARGET": sites, "BUFFER": 25_000}
    take("reaggregate", moving, 640, f"{folder}/tutorial-move.png")
    moving["INTERVALS"] = True
    take("reaggregate", moving, 640, f"{folder}/tutorial-intervals.png", scroll_to="INTERVALS")


def take(name: str, values: dict[str, object], height: int, path: str, scroll_to: str = "") -> None:
    """One dialog, with these values. `scroll_to` names an advanced parameter to show."""
    # The Processing plugin is on the path only once QGIS has started.
    from processing.core.ProcessingConfig import ProcessingConfig
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    ProcessingConfig.initialize()
    dialog: QDialog = AlgorithmDialog(find_algorithm(name))
    dialog.setParameters(values)
    dialog.resize(WIDTH, height)
    dialog.show()
    dialog.findChild(QSplitter).setSizes([WIDTH - HELP_WIDTH, HELP_WIDTH])
    QgsApplication.processEvents()
    if scroll_to:
        panel = dialog.mainWidget()
        widget = panel.wrappers[scroll_to].wrappedWidget()
        widget.parentWidget().setProperty("collapsed", False)
        QgsApplication.processEvents()
        panel.findChild(QScrollArea).ensureWidgetVisible(widget, 0, height // 3)
    save(dialog.grab().toImage(), path)
    dialog.close()


if __name__ == "__main__":
    start()
    take_all(sys.argv[1])
    QgsProject.instance().clear()
