"""People misplaced with and without ancillary layers, under several groupings of the same zones."""

from unittest.mock import patch

from benchmarks.measure import header, row
from isopleth.core import Legend, Method
from isopleth.core.reaggregation import comparison
from support.qgis_app import run

GROUPS = 4, 12, 30
WITH_LEGENDS = "muenster", "lot", "sumter"


def cases(layers):
    """Each case's title, layer and parameters, for the folders that the data has."""
    for name in [
        "muenster",
        "lot",
        "castellon",
        "helsinki",
        "cambridge",
        "singapore",
        "olinda",
        "porto_alegre",
        "sumter",
        "sao_paulo",
    ]:
        if (layers.data / name).is_dir():
            others = layers.others(name)
            if name == "castellon":
                yield "castellon: footprints", name, {"BUILDINGS": others["BUILDINGS"]}
                yield "castellon: and floors", name, {**others, "USE_FIELD": None}
            if name == "helsinki":
                yield "helsinki: junctions", name, {"COVARIATES": others["COVARIATES"][:1]}
            yield name, name, others


def misplaced(layers, name, **options):
    """For the parents and then for each number of groups, the score of each method."""
    groupings = [(layers.given(name), "parent")]
    groupings += [(layers.clustered(name, count), "CLUSTER_ID") for count in GROUPS]
    for zones, group in groupings:
        with patch.object(comparison, "METHODS", [Method.AREA_WEIGHTING, Method.BEST_ESTIMATE]):
            result = run("comparemethods", INPUT=zones, FIELD="pop", GROUP_FIELD=group, **options)
        yield dict(zip(result.column("method"), result.column("misplaced_pct")))


def main(layers):
    header("Layer", "Parents", *(f"{count} groups" for count in GROUPS))
    for title, name, others in cases(layers):
        scores = misplaced(layers, name, **others)
        row(title, *(f"{each['dasymetric']:.1f} ({each['best estimate']:.1f})" for each in scores))
        if name in WITH_LEGENDS:
            scores = misplaced(layers, name, **others, LEGEND=int(Legend.NONE))
            row(f"{name}: no legend", *(f"{each['dasymetric']:.1f}" for each in scores))
        if "POPULATION_GRID" in others:
            scores = misplaced(layers, name, WEIGHTS=others["POPULATION_GRID"])
            plain = (f"{each['area weighting with weights']:.1f}" for each in scores)
            row(f"{name}: as plain weights", *plain)
