"""The warnings of Poisson kriging."""

from __future__ import annotations

import numpy as np

from ...geometry import describe_zones
from ...support import NORMAL_90, Floats, Integers, Notices, Parameter, Wording

# Over the margin of a count that was taken in full. A survey's is wider than that, not narrower.
_SUSPECT_MARGIN = 0.3
# With no evidence of variation, a risk within this share of the overall rate is called flat.
_FLAT = 0.02


def check_margins(
    notices: Notices, cases: Floats, at_risk: Floats, margins: Floats, unknown: Integers
) -> None:
    """Warn of margins that seem to be those of a share, and name the zones that have none."""
    usual = (margins > 0) & (cases > 0) & (cases < at_risk)
    binomial = NORMAL_90 * np.sqrt(cases[usual] * (1 - cases[usual] / at_risk[usual]))
    if usual.any() and np.median(margins[usual] / binomial) < _SUSPECT_MARGIN:
        message = Wording(
            "The margins in {field} are far smaller than is usual for a survey. Check that they "
            "are the margins of the count, and not of a share or a percentage.",
            field=Parameter("margins"),
        )
        notices.warn("margins-too-small", message)
    if len(unknown):
        message = Wording(
            "Some zones have no margin of error, or a margin of 0 on an estimate of 0% or 100%. "
            "They were given the typical margin of similar zones: {features}.",
            features=describe_zones(unknown),
        )
        notices.warn("imputed-margins", message, features=unknown)


def warn_of_no_variation(notices: Notices, relative_risks: Floats) -> None:
    """For rates that vary no more than chance would make them."""
    if np.nanmax(np.abs(relative_risks - 1)) < _FLAT:
        message = Wording(
            "The rates vary no more than would be expected by chance, so the risk is flat across "
            "the map."
        )
        notices.warn("flat-risk", message)
    else:
        message = Wording(
            "The rates vary no more than would be expected by chance, so the true risk may be the "
            "same everywhere. Check the probability of a raised risk before interpreting any "
            "pattern."
        )
        notices.warn("no-significant-variation", message)


def warn_of_nobody_at_risk(notices: Notices, zones: Integers) -> None:
    """Say why these zones have no interval, if there are any."""
    if len(zones):
        message = Wording(
            "Some zones have no population at risk: {features}. Their standard deviation, interval "
            "and probability are NULL, and their risk is only the mean of the raster's cells "
            "there.",
            features=describe_zones(zones),
        )
        notices.warn("nobody-at-risk", message, features=zones)


def warn_of_outliers(notices: Notices, zones: Integers) -> None:
    """Name the zones whose cases the smoothed risk does not explain, if there are any."""
    if len(zones):
        message = Wording(
            "Some zones are outliers, with far more or fewer cases than their smoothed risk "
            "predicts: {features}. The map smooths that difference away. Check their data, and "
            "report their raw rates too.",
            features=describe_zones(zones),
        )
        notices.warn("outlying-zones", message, features=zones)
