"""Draws the manual's pictures, from the samples and in the plugin's styles: pictures.py FOLDER"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import numpy as np
from figures import Panel, choropleth, draw, outlined
from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from isopleth.algorithms.samples import load_samples
from isopleth.algorithms.shared.styles.vector_styles import (
    graduated_style,
    line_style,
    overlay_style,
)
from support import OLINDA, ROOT
from support.qgis_app import load_outputs, run, start, to_canvas

COUNTIES = str(ROOT / "resources" / "north_carolina_wgs84.gpkg")
TABLE = str(ROOT / "resources" / "north_carolina_births.csv")
SITES = str(ROOT / "resources" / "north_carolina_sites.geojson")
NEIGHBOURHOODS, SECTORS = str(OLINDA / "neighbourhoods.gpkg"), str(OLINDA / "sectors.gpkg")
BLOCKS, ROADS, CLINICS = (
    str(ROOT / "resources" / "river_town" / f"{name}.geojson")
    for name in ("blocks", "roads", "clinics")
)
BIRTHS = {"INPUT": COUNTIES, "FIELD": "BIR74"}
DEATHS = {"INPUT": COUNTIES, "FIELD": "SID74", "DENOMINATOR": "BIR74"}
PER_KM2, PEOPLE, RATE = "Births per km²", "People per km²", "Deaths among births"

Pictures = Iterator[tuple[str, list[Panel]]]
"""Each algorithm's id, with the maps of the example on its page."""


def draw_all(folder: str) -> None:
    """A picture for each algorithm, with the settings that its dialog starts on."""
    births = on_canvas("dasymetric", "OUTPUT", **BIRTHS)
    groups = (
        papers(),
        tables(),
        change(),
        surfaces(),
        uses(births),
        regions(births),
        risk(),
        scales(),
    )
    for name, panels in chain(*groups):
        draw(panels, births, f"{folder}/{name}.png")
    for name, panels in olinda():
        draw(panels, QgsVectorLayer(NEIGHBOURHOODS), f"{folder}/{name}.png")
    for name, panels in river_town():
        draw(panels, QgsVectorLayer(BLOCKS), f"{folder}/{name}.png")


def papers() -> Pictures:
    """North Carolina's births as each paper treats them, with the densities on one scale."""
    tobler = on_canvas("pycnophylactic", "OUTPUT", **BIRTHS)
    gastner = on_canvas("cartogramdensity", "OUTPUT", **BIRTHS)
    yoo = on_canvas("areatopointkriging", "OUTPUT", **BIRTHS)
    grasland = on_canvas("potential", "OUTPUT", **BIRTHS, SPANS="40 km")
    for surface in gastner, yoo, grasland:
        surface.setRenderer(tobler.renderer().clone())
    # Massey's method takes an intensive variable, so it is given the births per unit of area.
    density = "BIR74 / area(transform($geometry, 'EPSG:4326', 'EPSG:5070'))"
    field = {"INPUT": COUNTIES, "FIELD_NAME": "density", "FORMULA": f"1e6 * {density}"}
    densities = on_canvas("native:fieldcalculator", "OUTPUT", **field)
    massey = on_canvas("regionalise", "REGIONS", INPUT=densities, FIELD="density", SMOOTHING=40_000)
    yield (
        "papers",
        [
            Panel("Given: births by county", [choropleth(COUNTIES, "BIR74", tobler)]),
            keyed("Tobler: pycnophylactic interpolation", tobler, PER_KM2),
            Panel("Gastner: density from a cartogram", [gastner]),
            Panel("Yoo: area-to-point kriging", [yoo]),
            Panel("Grasland: potential with a span of 40 km", [grasland]),
            keyed("Massey: shape neighbourhoods", massey),
        ],
    )


def tables() -> Pictures:
    """North Carolina's births in two periods, joined and counted around the tutorial's sites."""
    table = {"TABLE": TABLE, "SPREAD_BY": "period"}
    earlier = on_canvas("jointable", "OUTPUT", INPUT=COUNTIES, ID_FIELD="FIPS", **table)
    later = earlier.clone()
    graduated_style(
        "deaths_1979", np.array([row["deaths_1979"] for row in later.getFeatures()])
    ).apply(later)
    yield "jointable", [keyed("births_1974", earlier), keyed("deaths_1979", later)]

    sites = {"TARGET": SITES, "BUFFER": 25_000, "METHOD": 4}
    near = on_canvas("reaggregate", "OUTPUT", INPUT=earlier, FIELDS=["births_1979"], **sites)
    title = "Births within 25 km of each site"
    yield "tutorial", [Panel(title, [near, outlined(COUNTIES)], near, "births_1979")]


def change() -> Pictures:
    """The earlier births on hexagons, as if the zones had been redrawn since."""
    extent = "50000,1000000,-30000,380000 [EPSG:32119]"
    layout = {"TYPE": 4, "EXTENT": extent, "HSPACING": 45_000, "VSPACING": 45_000}
    grid = run("native:creategrid", **layout, CRS="EPSG:32119").layer()
    cut = run("native:clip", INPUT=grid, OVERLAY=COUNTIES).layer()
    earlier = on_canvas(
        "reaggregate", "OUTPUT", INPUT=COUNTIES, FIELDS=["BIR74"], TARGET=cut, METHOD=4
    )
    dates = {"OLD": earlier, "OLD_FIELD": "BIR74", "NEW": COUNTIES, "NEW_FIELD": "BIR79"}
    zones = on_canvas("change", "OUTPUT", **dates)
    given = keyed("Earlier births, on invented zones", earlier, "Births, 1974 to 1978")
    yield "change", [given, keyed("Change on the later zones", zones, "Change in births")]


def surfaces() -> Pictures:
    """North Carolina's births and deaths, by each method that makes a surface."""
    smooth = on_canvas("pycnophylactic", "OUTPUT", **BIRTHS)
    given = Panel("Given: births by county", [choropleth(COUNTIES, "BIR74", smooth)])
    yield "pycnophylactic", [given, keyed("The smoothest surface", smooth, PER_KM2)]

    shapes, density = (on_canvas("cartogramdensity", n, **BIRTHS) for n in ("CARTOGRAM", "OUTPUT"))
    cartogram = keyed("Each county sized by its births", shapes, "Density of births")
    yield "cartogramdensity", [cartogram, keyed("Density, from the stretching", density, PER_KM2)]

    kriged, errors = (
        on_canvas("areatopointkriging", name, **BIRTHS, SCALE=1) for name in ("OUTPUT", "STD_DEV")
    )
    deviation = keyed("Its standard deviation", errors, PER_KM2)
    yield "areatopointkriging", [keyed("The kriged surface", kriged, PER_KM2), deviation]

    rates, risk = (on_canvas(n, "OUTPUT", **DEATHS) for n in ("pycnophylactic", "poissonkriging"))
    kept = keyed("Every county's rate, kept by the pycnophylactic surface", rates, RATE)
    risk.setRenderer(rates.renderer().clone())
    yield "poissonkriging", [kept, Panel("Risk by Poisson kriging, in the same colours", [risk])]


def uses(births: QgsRasterLayer) -> Pictures:
    """The dasymetric estimate of the births, as bands and as dots."""
    bands = on_canvas("isopleths", "OUTPUT", INPUT=births)
    yield "isopleths", [keyed("Isopleth bands", bands, PER_KM2)]
    dots = on_canvas("dotmap", "OUTPUT", INPUT=COUNTIES, FIELDS=["BIR74"], DOT_VALUE=50, METHOD=1)
    yield "dotmap", [Panel("One dot for 50 births", [dots, outlined(COUNTIES)], dots)]


def regions(births: QgsRasterLayer) -> Pictures:
    """The smoothed rate, its regions, and the regions of a raster."""
    level = on_canvas("regularisedsurface", "OUTPUT", **DEATHS, POOLED=True, OUTSIDE=2)
    yield "regularisedsurface", [keyed("The rate, smoothed over 60 km", level, RATE)]
    tested = evidence("Significant clusters of counties, over the regions", DEATHS)
    regions = on_canvas("regionalise", "REGIONS", **DEATHS, POOLED=True)
    yield "regionalise", [keyed("Regions of sudden infant deaths", regions, "Shape class"), tested]
    classes = on_canvas("shapeneighbourhoods", "OUTPUT", INPUT=births, SMOOTHING=25_000)
    yield (
        "shapeneighbourhoods",
        [keyed("The shapes of the density of births", classes, "Shape class")],
    )


def risk() -> Pictures:
    """From the table of deaths to the risk and the evidence."""
    table = {"TABLE": TABLE, "CASES_FIELD": "deaths", "POPULATION_FIELD": "births"}
    table |= {"INPUT": COUNTIES, "ID_FIELD": "FIPS", "STRATA_FIELDS": "period"}
    ratios = on_canvas("standardise", "OUTPUT", **table)
    yield "standardise", [keyed("Observed over expected deaths", ratios, "Standardised ratio")]
    cases = {"INPUT": ratios, "FIELD": "observed", "DENOMINATOR": "expected"}
    relative = on_canvas("poissonkriging", "OUTPUT", **cases)
    kriged = Panel("Poisson kriging", [outlined(COUNTIES), relative], relative, "Relative risk")
    tested = evidence("With the significant clusters", cases)
    yield "risk", [kriged, replace(tested, layers=[tested.layers[0], *kriged.layers])]


def evidence(title: str, cases: dict[str, object]) -> Panel:
    """Over the faint regions."""
    result = run("regionalise", **cases, POOLED=True, SIMULATIONS=199, REGIONS=to_canvas())
    layers = sorted(load_outputs(result.context, result.log), key=QgsMapLayer.name, reverse=True)
    return Panel(title, layers, layers[0], "Significant clusters")


def scales() -> Pictures:
    """Potentials, an index at two spans, and the steps at the borders."""
    near, far = (on_canvas("potential", "OUTPUT", **BIRTHS, SPANS=f"{km} km") for km in (40, 80))
    far.setRenderer(near.renderer().clone())
    yield "potential", [keyed("Span 40 km", near, PER_KM2), Panel("Span 80 km", [far])]

    index = {"INPUT": COUNTIES, "FIELDS": ["BIR74", "SID74"], "SPANS": "40, 80, 160 km"}
    zones = on_canvas("multiscale", "OUTPUT", **index, EXPRESSION='1000 * "SID74" / "BIR74"')
    wider = zones.clone()
    wider.renderer().setClassAttribute("span_80000")
    yield (
        "multiscale",
        [keyed("Span 40 km", zones, "Per 1,000 births"), Panel("Span 80 km", [wider])],
    )

    borders = on_canvas("discontinuities", "OUTPUT", **DEATHS)
    title = "Steps in the rate of sudden infant deaths"
    yield "discontinuities", [Panel(title, [borders, outlined(COUNTIES)], borders, RATE)]


def olinda() -> Pictures:
    """The methods that need land cover, points or finer zones."""
    load_samples(QgsProject.instance())
    (cover,), (zones,) = map(
        QgsProject.instance().mapLayersByName, ("Olinda land cover", "Olinda neighbourhoods")
    )
    census, borders = {"INPUT": NEIGHBOURHOODS, "FIELD": "residents"}, outlined(NEIGHBOURHOODS)
    surface = on_canvas("dasymetric", "OUTPUT", **census, LAND_COVER=cover)
    estimate = Panel("The dasymetric estimate", [borders, surface], surface, PEOPLE)
    yield "dasymetric", [Panel("Neighbourhoods and land cover", [zones, cover], cover), estimate]

    points = on_canvas("native:pointonsurface", "OUTPUT", INPUT=SECTORS)
    overlay_style(points.geometryType()).apply(points)
    points.renderer().symbol().setSize(1)
    counts = {"INPUT": points, "FIELD": "residents", "MASK": NEIGHBOURHOODS}
    density = keyed("Their density", on_canvas("thiessendensity", "OUTPUT", **counts), PEOPLE)
    yield "thiessendensity", [Panel("A point for each sector", [points, borders]), density]

    move = {"INPUT": NEIGHBOURHOODS, "FIELDS": ["residents"], "TARGET": SECTORS}
    moved = on_canvas("reaggregate", "OUTPUT", **move, METHOD=4, LAND_COVER=cover)
    sources = Panel("From 32 neighbourhoods", [outlined(NEIGHBOURHOODS, "235,232,236")])
    yield "reaggregate", [sources, keyed("To 470 sectors", moved, "Residents")]

    by_area = on_canvas("reaggregate", "OUTPUT", **move, METHOD=1)
    by_cover = on_canvas("reaggregate", "OUTPUT", **move, METHOD=4, LAND_COVER=cover)
    errors = np.array([row["residents_2"] - row["residents"] for row in by_area.getFeatures()])
    for layer in by_area, by_cover:
        graduated_style("residents_2", errors).apply(layer)
        layer.renderer().setClassAttribute("residents_2 - residents")
    with_cover = keyed("With land cover", by_cover, "Estimate minus true count")
    yield "comparemethods", [Panel("Errors of area weighting", [by_area]), with_cover]


def river_town() -> Pictures:
    """What can be reached, in a straight line and on foot."""
    roads, clinics = QgsVectorLayer(ROADS), QgsVectorLayer(CLINICS)
    line_style("#555555", 0.3).apply(roads)
    overlay_style(clinics.geometryType()).apply(clinics)
    clinics.renderer().symbol().setSize(3)
    doctors = {"INPUT": BLOCKS, "FIELD": "residents", "SUPPLY": CLINICS, "SUPPLY_FIELD": "doctors"}
    flown = on_canvas("access", "OUTPUT", **doctors, SPANS="1.25 km")
    walked = on_canvas("access", "OUTPUT", **doctors, SPANS="15 min", NETWORK=ROADS)
    by_line = Panel("1.25 km in a straight line", [clinics, flown], flown, "Doctors")
    yield (
        "access",
        [by_line, Panel("15 minutes on foot", [clinics, roads, walked], walked, "Doctors")],
    )
    people = {"INPUT": BLOCKS, "FIELDS": ["residents"], "NETWORK": ROADS, "FUNCTION": 3}
    near = on_canvas("multiscale", "OUTPUT", **people, SPANS="20 min")
    yield "travel", [Panel("Within 20 minutes on foot", [roads, near], near, "People")]


def on_canvas(algorithm: str, output: str, **parameters: object) -> QgsMapLayer:
    """One output of a run, loaded and styled as the toolbox does it."""
    result = run(algorithm, **parameters, **{output: to_canvas()})
    (layer,) = load_outputs(result.context, result.log)
    return layer


def keyed(title: str, layer: QgsMapLayer, unit: str = "") -> Panel:
    """One layer, with its legend."""
    return Panel(title, [layer], layer, unit)


if __name__ == "__main__":
    start()
    draw_all(sys.argv[1])
    QgsProject.instance().clear()
