"""How often the 90% intervals hold the truth, by a target's share of its sources."""

import numpy as np

from benchmarks.accuracy import NAMES
from benchmarks.layers import column_of
from benchmarks.measure import header, row
from support.qgis_app import run

BREAKS = 0.01, 0.05, 0.25, 0.75
FEWEST_IN_CLASS, ZONES_IN_TARGET = 30, 12


def coverage(sources, targets, options):
    """The cells of a row: overall, by class, and the summed width over the count."""
    job = {"INPUT": sources, "FIELDS": ["pop"], "TARGET": targets, "METHOD": 4, "INTERVALS": True}
    result = run("reaggregate", **job, **options, CROSSWALK="TEMPORARY_OUTPUT")
    truth, estimate, lower, upper = (
        np.array(result.column(name), dtype=float)
        for name in ("pop", "pop_2", "pop_2_lo", "pop_2_hi")
    )
    source, target = (np.array(result.column(n, "CROSSWALK")) - 1 for n in ("source", "target"))
    touched = np.bincount(target, np.array(column_of(sources, "pop"))[source], len(truth))
    classes = np.digitize(estimate / touched.clip(min=1e-9), BREAKS)
    held = 100.0 * ((lower <= truth) & (truth <= upper))
    by_class = (held[classes == number] for number in range(len(BREAKS) + 1))
    cells = [f"{each.mean():.0f}" if len(each) >= FEWEST_IN_CLASS else "" for each in by_class]
    return f"{held.mean():.1f}", *cells, f"{np.nansum(upper - lower) / truth.sum():.2f}"


def main(layers):
    header("Layer", "All", "Under 1%", "5%", "25%", "75%", "Over", "Width", "Not nested")
    for name in filter(layers.has, NAMES.split()):
        zones = layers.given(name)
        sources, count = layers.parents(f"{name}_parents", zones), len(column_of(zones, "pop"))
        crossing = layers.clustered(name, max(count // ZONES_IN_TARGET, 20))
        crossing = layers.parents(f"{name}_crossing", crossing, "CLUSTER_ID")
        cases = {name: {}}
        if layers.others(name):
            cases[f"{name}, with its layers"] = layers.others(name)
        if name == "helsinki":
            cases[f"{name}, on pop_old"] = {"WEIGHT_LAYER": zones, "WEIGHT_FIELD": "pop_old"}
        for title, options in cases.items():
            row(title, *coverage(sources, zones, options), coverage(sources, crossing, options)[0])
