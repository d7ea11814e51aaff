"""What the other folders stand on: arrays, checks, errors, progress, threads, solvers."""

from .arrays import (
    Floats,
    Integers,
    Mask,
    divide,
    expand_runs,
    pair_keys,
    run_starts,
    sum_by,
    total_of,
)
from .checks import as_floats, checked_option
from .errors import Cancelled, Count, InputError, IsoplethError, Wording
from .linear import (
    Operator,
    conjugate_gradients,
    dot,
    factorise,
    factorise_constrained,
    norm,
    rows_of,
    symmetric_inverse,
)
from .normal import NORMAL_90, NORMAL_95
from .optional import (
    MissingScipy,
    csgraph,
    fft,
    ndimage,
    require_scipy,
    sparse,
    spatial,
    special,
)
from .progress import Progress, ProgressCallback
from .threads import WORKERS, batches, in_parallel, in_turn
