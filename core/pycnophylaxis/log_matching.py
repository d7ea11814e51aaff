"""A field u whose exp(u) has a given mean over each zone.

A solver can give u any means. The mean of a logarithm is below the logarithm of the mean, so those
are lowered until the counts hold. Holding the counts directly would pile a zone into one peak.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from ..support import Floats, Progress

Field = TypeVar("Field")

# A prior: a mean sinks no further than this, or a zone beside a city would become a moat.
_DEEPEST = 2.0

# The solver. A misfit of the logarithms is the step that rescaling then leaves at a border.
_TOLERANCE = 0.01
# The last hundredth of the zones may miss by this many times as much, or they double the rounds.
_LEEWAY_OF_FEW = 5
# Moving a mean also steepens the field around it, so a whole step would overshoot.
_DAMPING = 0.6
_MOST_ROUNDS = 40


def match_log_densities(
    field: Field,
    measure: Callable[[Field], tuple[Floats, Floats]],
    move: Callable[[Field, Floats], Field],
    levels: Floats,
    first_means: Floats,
    progress: Progress,
    tolerance: float = _TOLERANCE,
    damping: float = _DAMPING,
) -> Field:
    """The field once the logarithm of each zone's mean density is at its level.

    `measure` gives each zone's mean of u, and by how much that logarithm is above it. `move`
    changes the means by some steps.
    """
    for done in range(_MOST_ROUNDS):
        progress(1 - 0.8 ** (done + 1))
        means, excesses = measure(field)
        steps = np.maximum(damping * (levels - means - excesses), first_means - _DEEPEST - means)
        misfits = np.abs(steps) / damping
        if max(np.percentile(misfits, 99), misfits.max() / _LEEWAY_OF_FEW) < tolerance:
            break
        field = move(field, steps)
    return field
