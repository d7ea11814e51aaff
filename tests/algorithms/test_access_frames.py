"""`access` on GeoDataFrames gives the numbers that its dialog does."""

import json

import geopandas
import numpy as np
import pandas
import pytest
from scipy.spatial.distance import cdist

from isopleth.core import InputError, access
from support import ROOT
from support.jobs import TEMPORARY
from support.qgis_app import memory_layer, run

# In metres; in US feet; and true to area but not to scale, so that distances are geocentric.
CRSS = "EPSG:32631", "+proj=laea +lat_0=0 +lon_0=0 +datum=WGS84 +units=us-ft", "EPSG:6933"


def town(name, crs):
    text = (ROOT / "resources" / "river_town" / f"{name}.geojson").read_text("utf-8")
    return geopandas.GeoDataFrame.from_features(json.loads(text), crs=4326).to_crs(crs)


def as_layer(frame, crs):
    columns = {name: frame[name].astype(object).where(frame[name].notna(), None) for name in frame}
    shapes = [shape.wkt for shape in columns.pop("geometry")]
    crs = crs if crs.startswith("EPSG") else f"PROJ:{crs}"
    return memory_layer(shapes, crs, frame.geom_type[0], **{n: list(c) for n, c in columns.items()})


@pytest.mark.parametrize("crs", CRSS)
@pytest.mark.parametrize("way", ["line", "walk", "drive", "table"])
def test_the_dialog_and_the_function_agree(tmp_path, way, crs):
    blocks, clinics, roads = (town(name, crs) for name in ("blocks", "clinics", "roads"))
    blocks.loc[3, "residents"] = np.nan
    apart = cdist(*([(p.x, p.y) for p in each.centroid] for each in (blocks, clinics)))
    start, end = np.indices(apart.shape).reshape(2, -1)
    ids = {"from": blocks["name"].to_numpy()[start], "to": clinics["name"].to_numpy()[end]}
    times = pandas.DataFrame({**ids, "minutes": (40 * apart / apart.max()).round(2).ravel()})
    times.to_csv(tmp_path / "times.csv", index=False)
    by_car = {"speed": 30, "speed_field": "maxspeed", "direction_field": "oneway"}
    network = {"NETWORK": as_layer(roads, crs)}
    arguments, parameters = {
        "line": ({}, {}),
        "walk": ({"roads": roads}, network),
        "drive": ({"roads": roads, **by_car}, network | {k.upper(): v for k, v in by_car.items()}),
        "table": (
            {"times": times, "id_field": "name"},
            {"COSTS": tmp_path / "times.csv", "ID_FIELD": "name"},
        ),
    }[way]

    found = access(blocks, clinics, "residents", "doctors", **arguments, warn=print)
    layers = {"INPUT": as_layer(blocks, crs), "SUPPLY": as_layer(clinics, crs), "LOADS": TEMPORARY}
    result = run("access", **layers, FIELD="residents", SUPPLY_FIELD="doctors", **parameters)
    for values, field, output in [
        (found.per_person, "per_person", "OUTPUT"),
        (found.supply, "supply", "OUTPUT"),
        (found.loads, "demand", "LOADS"),
    ]:
        written = np.array(result.column(field, output), dtype=float)
        assert values == pytest.approx(written, rel=1e-6, nan_ok=True)
    assert np.nansum(found.per_person * blocks["residents"]) == pytest.approx(15)
    assert found.unserved_demand == pytest.approx(result["UNSERVED_DEMAND"])


def test_roads_in_another_crs_are_refused():
    blocks, clinics = (town(name, CRSS[0]) for name in ("blocks", "clinics"))
    with pytest.raises(InputError, match="roads have different CRSs"):
        access(blocks, clinics, "residents", roads=town("roads", CRSS[2]))
