"""match_ids and standardise on data frames, which give the numbers that their dialogs do."""

import geopandas
import numpy as np
import pandas
import pytest
from qgis.core import QgsVectorLayer

from isopleth.core import match_ids, standardise
from support import SAMPLE
from support.jobs import TEMPORARY
from support.qgis_app import run, start


@pytest.fixture
def counties():
    start()
    fields = "FIPS", "BIR74", "BIR79", "SID74", "SID79"
    features = list(QgsVectorLayer(SAMPLE).getFeatures())
    shapes = geopandas.GeoSeries.from_wkt([each.geometry().asWkt() for each in features])
    columns = {name: [each[name] for each in features] for name in fields}
    frame = geopandas.GeoDataFrame(columns, geometry=shapes)
    return frame.set_index(np.arange(len(frame))[::-1])


@pytest.fixture
def births(counties):
    """A long table with totals, a county from elsewhere, a suppressed row and an absent county."""
    rows = [
        (f"0500000US{county.FIPS}", 1900 + year, county[f"SID{year}"], county[f"BIR{year}"])
        for year in (74, 79)
        for _, county in counties[1:].iterrows()
    ]
    rows += [("0500000US45001", 1974, 3, 900), ("Total", 1974, 667, 329_962)]
    table = pandas.DataFrame(rows, columns=["code", "year", "deaths", "births"])
    table.loc[5, "deaths"] = np.nan
    return table.astype({"deaths": "Int64"}).sample(frac=1, random_state=0)


def run_on(name, table, folder, **options):
    table.to_csv(folder / "table.csv", index=False)
    return run(name, INPUT=SAMPLE, ID_FIELD="FIPS", TABLE=folder / "table.csv", **options)


def test_standardise_agrees_with_its_dialog(counties, births, tmp_path):
    fields = {"STRATA_FIELDS": ["year"], "CASES_FIELD": "deaths", "POPULATION_FIELD": "births"}
    dialog, heard = run_on("standardise", births, tmp_path, **fields), []
    ids = {"zone_id": "FIPS", "table_id": "code"}
    result = standardise(counties, births, "deaths", "births", "year", **ids, warn=heard.append)
    joined = counties.assign(**result.columns)
    for name in "observed", "expected", "smr", "smr_lo", "smr_hi":
        theirs = np.array(dialog.column(name), dtype=float)
        assert joined[name].to_numpy() == pytest.approx(theirs, rel=1e-6, nan_ok=True)
    assert result.columns["left_out"].tolist() == dialog.column("left_out")
    assert len(heard) == len(dialog.log.warnings) > 2


def test_match_ids_agrees_with_its_dialog(counties, births, tmp_path):
    births = births[births.year == 1974]
    dialog = run_on("jointable", births, tmp_path, UNMATCHED=TEMPORARY)
    matches = match_ids(counties, births, "FIPS", "code", counts="births", warn=len)
    joined = np.full(len(counties), np.nan)
    joined[matches.zones[matches.is_matched]] = births.births[matches.is_matched]
    assert joined == pytest.approx(np.array(dialog.column("births"), dtype=float), nan_ok=True)
    unmatched = (
        counties.FIPS.iloc[matches.unmatched_zones],
        births.code.iloc[matches.unmatched_rows],
    )
    assert [*unmatched[0], *unmatched[1]] == dialog.column("id", "UNMATCHED")
    assert births.code[matches.is_total].tolist() == ["Total"]
