"""The smoothest signed field with given means, which also stays near those means."""

from __future__ import annotations

import numpy as np

from ..support import Floats, Integers, Progress, conjugate_gradients, norm, sparse
from .constraints import Constraints
from .laplacian_multigrid import Cycle, coarsen, direct_node_limit
from .programme import Programme


class ScreenedField:
    """Minimises ½uᵀ·roughness·u - pull·u + ½Σ screening·(u - its piece's mean)².

    It serves one set of means after another, in single precision. The cells lie at `places`, as
    rows and columns, and are sorted into pieces that begin at `starts`. A mean is over the cells
    that are `counted`; a piece with none is free.
    """

    def __init__(
        self,
        roughness: sparse.csr_matrix,
        pull: Floats | float,
        screening: Floats,
        places: tuple[Integers, Integers],
        starts: Integers,
        counted: Floats,
        progress: Progress,
    ) -> None:
        self._roughness = roughness
        self._pull = pull
        self._progress = progress
        self._matrix = (roughness + sparse.diags(screening.astype(np.float32))).tocsr()
        self._pieces = Constraints(starts, counted.astype(float), np.zeros(len(starts)))
        weights = counted.astype(np.float32)
        programme = Programme(self._matrix, roughness, self._pieces, *places, weights, signed=True)
        levels = coarsen(programme, progress)
        everywhere = np.ones(len(weights), dtype=bool)
        direct_nodes = direct_node_limit(len(weights))
        self._cycle = Cycle(levels, self._matrix, weights, everywhere, direct_nodes, progress)
        self._deviations = np.zeros(len(weights), dtype=np.float32)

    def deviations(self, means: Floats, accuracy: float) -> Floats:
        """Each cell's difference from its piece's mean. `accuracy` is of the move from the last."""
        levels = self._pieces.per_unknown(means.astype(np.float32))
        residual = self._pull - self._roughness @ levels - self._matrix @ self._deviations
        unbalanced = self._cycle.balancer.unbalanced
        scale = norm(unbalanced(residual))
        if scale > 0:
            step = conjugate_gradients(
                self._matrix.dot,
                self._cycle,
                unbalanced,
                residual / scale,
                accuracy,
                self._progress,
            )
            self._deviations += scale * step
        return self._deviations
