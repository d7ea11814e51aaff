"""Draws the demo's map, with nothing but QGIS and scipy: demo.py RASTER PNG"""

from __future__ import annotations

import sys
from pathlib import Path

from figures import Panel, choropleth, draw, outlined
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer

OLINDA = Path(__file__).resolve().parents[1] / "resources" / "olinda"
NEIGHBOURHOODS, SECTORS = str(OLINDA / "neighbourhoods.gpkg"), str(OLINDA / "sectors.gpkg")


def demo(raster: str, picture: str) -> None:
    """The surface between the zones that it was made from and the finer ones that it never saw."""
    # It opens in the style that the run stored with it.
    surface = QgsRasterLayer(raster)
    given, truth = (choropleth(zones, "residents", surface) for zones in (NEIGHBOURHOODS, SECTORS))
    panels = [
        Panel("Given: Olinda's 32 neighbourhoods", [given]),
        Panel("Estimated, with a vegetation index", [outlined(NEIGHBOURHOODS), surface]),
        Panel("The truth: 470 census sectors", [truth], surface, "People per km²"),
    ]
    draw(panels, surface, picture)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    demo(*sys.argv[1:])
    QgsProject.instance().clear()
    application.exitQgis()
