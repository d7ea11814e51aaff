"""What is believed before any count is seen. These move the estimate, where a tolerance does not.

All were chosen by the share of people misplaced in the `accuracy` benchmark; those of a
population grid with flawed grids made from its layers. A weight is exp(b).
"""

from __future__ import annotations

from typing import NamedTuple


class Placement(NamedTuple):
    """b for the people who live anywhere, at a thing itself, beside it, and around it."""

    anywhere: float
    at: float
    beside: float
    around: float


# Polygons that only look like buildings: three in four live in one, and the rest nearby.
FOOTPRINTS = Placement(anywhere=-4.0, at=0.0, beside=-1.5, around=-2.5)
# Buildings that are given as such are trusted to within one in a hundred; so is a grid that
# has other layers to fall back on.
TRUSTED = Placement(anywhere=-6.0, at=0.0, beside=-5.5, around=-5.5)
# A grid as it is given. The rest only places the count of a zone in which it has nobody.
GIVEN_GRID = Placement(anywhere=-12.0, at=0.0, beside=-12.0, around=-12.0)
# A lone grid that the counts contradict misplaces one in eight people, and maybe many more.
BLURRED_GRID = Placement(anywhere=-3.0, at=0.0, beside=-3.0, around=-3.0)
# Any error in a grid's zone totals makes a blur of it fit them better, even if it is exact within
# the zones. So the blur must add this share to the evidence for the grid itself.
LEAST_GAIN_OF_BLUR = 0.2
# People live beside a road or a bus stop more than on it, and one in nine far from any.
POINTS_AND_LINES = Placement(anywhere=-1.5, at=-1.0, beside=0.0, around=-1.0)
# Where there are buildings, roads and points are expected to account for fewer people.
BESIDE_BUILDINGS = -2.0
# Zones tell a point's own cell from the land beside it only by chance, at their borders. So those
# two b differ little from their priors' difference, or Helsinki's result swings with the cell size.
AT_AGAINST_BESIDE = 0.25
# The blurs that stand for "beside" and "around", as shares of the mean zone's width.
BESIDE, AROUND = 0.03, 0.1
# Sparse points, such as bus stops, stand for the land up to the next ones; but within this reach.
BESIDE_OF_GAP, WIDEST = 0.7, 0.25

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

# A known legend's classes stray this far from their usual weights.
LEGEND_SPREAD = 0.8
# Its classes of mixed use also stray together, by how much of such land the region lives on.
MIXED_USE_SPREAD = 1.5
# Buildings already tell most of what a legend's weights do.
LEGEND_POWER_ON_BUILDINGS = 0.35
# b for the people who follow the other layers alone, against 0 for those who follow a grid too.
BUILDINGS_BESIDE_GRID, OTHERS_BESIDE_GRID = 0.0, -2.0

# The log odds that a layer helps. One that concentrates people in a few cells costs most if wrong.
ODDS_OF_UNKNOWN = -2.0
ODDS_OF_DRAW = -3.0
ODDS_OF_A_FURTHER_DRAW = 2.0
ODDS_OF_TRUSTED, ODDS_OF_BLURRED_GRID = 8.0, 6.0
ODDS_OF_LEGEND, ODDS_OF_LEGEND_AFRESH = 4.0, 1.0
# With fewer zones than this, what looks like buildings is believed unless the counts say not.
ZONES_TO_JUDGE_FOOTPRINTS, ODDS_OF_UNJUDGED_FOOTPRINTS = 12, 2.0
