"""What is believed before any count is seen. These move the estimate, where a tolerance does not.

All were chosen by the share of people misplaced in the `accuracy` benchmark. A weight is exp(b).
"""

from __future__ import annotations

from typing import NamedTuple


class Draw(NamedTuple):
    """b for the people who live anywhere, at a thing itself, beside it, and around it."""

    anywhere: float
    at: float
    beside: float
    around: float


# Three in four live under a footprint, and the rest in buildings that the layer lacks nearby.
FOOTPRINTS = Draw(anywhere=-4.0, at=0.0, beside=-1.5, around=-2.5)
# People live beside a road or a bus stop more than on it, and one in nine far from any.
POINTS_AND_LINES = Draw(anywhere=-1.5, at=-1.0, beside=0.0, around=-1.0)
# Where there are buildings, roads and points are expected to account for fewer people.
BESIDE_BUILDINGS = -2.0
# The blurs that stand for "beside" and "around", as shares of the mean zone's width.
BESIDE, AROUND = 0.03, 0.1

# The standard deviations of b. Classes of land differ the most, and parks and the like the least.
CLASS_SPREAD = 2.0
CURVE_SPREAD = 1.5
AREA_SPREAD = 0.8
DRAW_SPREAD = 1.5
# The overall level is as good as free.
LEVEL_SPREAD = 10.0
# A curve's values correlate over this many of its corners, but for this share of their variance.
KNOT_CORRELATION = 2.0
KNOT_NUGGET = 0.05

# The errors' usual standard deviation, and the spread of its logarithm. Without that pull, a few
# zones and many classes would pass for a perfect fit.
USUAL_ERROR = 0.5
LOG_ERROR_SPREAD = 0.3
# This share of the errors' variance is common to neighbours, and fades over a zone's width. So
# what is learned comes from the contrasts between neighbours, which are most like those within.
SPATIAL_SHARE = 0.8
# A small count's logarithm is noisier: its variance goes with the count to minus this power.
NOISE_POWER = 0.2
# What learned weights leave unexplained is more a zone's own, and reaches less far over borders.
STRENGTH_ON_LEARNED = 0.5
