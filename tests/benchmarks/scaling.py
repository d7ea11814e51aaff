"""How time and memory grow with ten times the zones and ten times the cells."""

from benchmarks.measure import header, measure, row
from support.qgis_app import run

TEMPORARY = "TEMPORARY_OUTPUT"


def jobs(layers, count):
    zones = layers.random(count)
    usual = {"INPUT": zones, "FIELD": "pop", "CELL_SIZE": 250}
    several = {"INPUT": zones, "FIELDS": ["pop", "of"], "CELL_SIZE": 250}
    surface = {"INPUT": run("pycnophylactic", **usual)["OUTPUT"]}
    points = layers.derived(f"points{count}", "native:centroids", INPUT=zones, ALL_PARTS=False)
    targets = layers.derived(f"moved{count}", "native:translategeometry", INPUT=zones, DELTA_X=900)
    wave = {"FIELD_NAME": "wave", "FORMULA": "sin(x(centroid($geometry)) / 30000)"}
    waved = layers.derived(f"waved{count}", "native:fieldcalculator", INPUT=zones, **wave)
    rates = {**usual, "DENOMINATOR": "of"}
    return {
        "pycnophylactic": usual,
        "cartogramdensity": {**usual, "CARTOGRAM": TEMPORARY},
        "areatopointkriging": usual,
        "poissonkriging": rates,
        "poissonkriging with a covariate": {**rates, "INPUT": waved, "COVARIATE_FIELDS": ["wave"]},
        "thiessendensity": {**usual, "INPUT": points},
        "reaggregate": {**several, "TARGET": targets},
        "dotmap": {"INPUT": zones, "FIELDS": ["pop"], "DOT_VALUE": 10},
        "isopleths": {**surface, "BREAKS": "5, 10, 20, 50, 100, 200"},
        "shapeneighbourhoods": {**surface, "REGIONS": TEMPORARY},
        "regionalise": {**usual, "REGIONS": TEMPORARY},
        "potential": usual,
        "multiscale": several,
        "discontinuities": {"INPUT": zones, "FIELD": "pop"},
    }


def main(layers):
    header("1,000 zones, then 10,000", "Seconds", "Times longer", "Peak MB")
    small, large = jobs(layers, 1000), jobs(layers, 10_000)
    for name in small:
        algorithm = name.split()[0]
        one, ten = (measure("algorithm", algorithm, job[name], repeats=1) for job in (small, large))
        seconds, memory = (
            f"{one.seconds:.2f}, {ten.seconds:.1f}",
            f"{one.megabytes}, {ten.megabytes}",
        )
        row(name, seconds, f"{ten.seconds / one.seconds:.0f}", memory)
