"""People misplaced with and without other layers, under several groupings of the same zones."""

from unittest.mock import patch

from benchmarks.measure import header, row
from isopleth.core import Method
from isopleth.core.reaggregation import comparison
from support.qgis_app import run

GROUPS = 4, 12, 30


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
    ]:
        if (layers.data / name).is_dir():
            others = layers.others(name)
            if name == "castellon":
                yield "castellon: footprints", name, {"BUILDINGS": others["BUILDINGS"]}
                yield "castellon: and floors", name, {**others, "USE_FIELD": None}
            if name == "helsinki":
                yield "helsinki: junctions", name, {"COVARIATES": others["COVARIATES"][:1]}
            yield name, name, others


def main(layers):
    header("Layer", "Parents", *(f"{count} groups" for count in GROUPS))
    quick = [Method.AREA_WEIGHTING, Method.BEST_ESTIMATE]
    for title, name, others in cases(layers):
        groupings = [(layers.given(name), "parent")]
        groupings += [(layers.clustered(name, count), "CLUSTER_ID") for count in GROUPS]
        cells = []
        for zones, group in groupings:
            with patch.object(comparison, "METHODS", quick):
                job = {"INPUT": zones, "FIELD": "pop", "GROUP_FIELD": group}
                _, plain, learned = run("comparemethods", **job, **others).column("misplaced_pct")
            cells.append(f"{learned:.1f} ({plain:.1f})")
        row(title, *cells)
