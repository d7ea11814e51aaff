"""How often the 90% intervals hold the truth, and how sharp they are beside a lognormal rule."""

from unittest.mock import patch

import numpy as np

from benchmarks.accuracy import METHODS, NAMES
from benchmarks.measure import header, row
from isopleth.algorithms import comparemethods
from isopleth.core.uses import Rehearsal, intervals
from support.qgis_app import run

Z = 1.645


def interval_score(lower, upper, truth):
    """Gneiting and Raftery's: the width, and twenty times any miss. Lower is better."""
    misses = (lower - truth).clip(min=0) + (truth - upper).clip(min=0)
    return (upper - lower + 20 * misses).sum()


def lognormal_rule(rehearsal, overlay, counts, amounts):
    """A piece with the share s has a log error of variance alpha times ln(1 / s)."""
    squares = scale = 0.0
    for groups, shares in zip(rehearsal.groups, rehearsal.shares):
        guesses = np.bincount(groups, counts)[groups] * shares
        known = (counts > 0) & (shares > 0) & (shares < 1)
        squares += (np.log(counts[known] / guesses[known]) ** 2).sum()
        scale -= np.log(shares[known]).sum()
    shares = (amounts / counts[overlay.sources].clip(min=1e-9)).clip(1e-12, 1)
    deviations = np.sqrt(squares / scale * -np.log(shares))
    return amounts * np.exp(-Z * deviations), amounts * np.exp(Z * deviations)


def main(layers):
    header("Layer", *METHODS, "Score over the rule's")
    for name in NAMES.split():
        with (
            patch.object(comparemethods, "intervals", wraps=intervals) as made,
            patch.object(Rehearsal, "alpha", autospec=True, side_effect=Rehearsal.alpha) as fitted,
        ):
            usual = {"INPUT": layers.given(name), "FIELD": "pop", "GROUP_FIELD": "parent"}
            result = run("comparemethods", **usual, **layers.others(name))
        coverages = dict(zip(result.column("method"), result.column("coverage_pct")))
        # The best estimate is the last to be scored.
        overlay, counts, amounts, _ = arguments = made.call_args.args
        ours = intervals(*arguments)
        simple = lognormal_rule(fitted.call_args.args[0], overlay, counts, amounts)
        ratio = np.divide(
            *(interval_score(*each, overlay.pieces.values) for each in (ours, simple))
        )
        shares = (f"{coverages[each]:.1f}" if each in coverages else "" for each in METHODS)
        row(name, *shares, f"{ratio:.2f}")
