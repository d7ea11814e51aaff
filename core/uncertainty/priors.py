"""The parameters of the model, as the `intervals` benchmark chose them by the interval score.

It chooses the first five again with every layer left out in turn, and reports those scores. The
next two come from the `targets` benchmark, and the last from `percentages`.
"""

DISPERSION = 0.55
"""With no ancillary layer, the part s of a zone has a relative variance of this² · ln(1 / s)."""
LOCAL_WEIGHT = 0.35
"""How far a zone's dispersion follows the errors among its own neighbours."""
CLUSTER_SIZE = 80.0
"""People live in clusters of about this many, so that a small piece may well be empty."""
EMPTY_ZONE_WEIGHT = 0.4
"""Where whole zones are empty, so are large parts of others. If all were, a cluster would be
larger by this share of the mean zone."""
EQUALISATION = 0.2
"""Census units are drawn small where people are dense. On a logarithmic scale, a target's share
moves this far toward an equal split, give or take as much again."""
SIMILAR_TARGETS_RATIO = 0.7
"""The part of the uncertainty that is left if the targets are known to be of similar population."""
SUBGROUP_DISPERSION = 1.0
"""A subgroup's dispersion within its total, over the error of splitting merged zones by it."""
HOUSEHOLD_SIZE = 2.5
"""A subgroup's members live together in about this many, so a small piece's proportion varies."""
