"""What the other folders stand on: arrays, checks, errors, progress, threads and scipy."""

from .arrays import Floats, Integers, Mask, divide, expand_runs, pair_keys, run_starts, sum_by
from .checks import as_floats, checked_option
from .errors import Cancelled, InputError, IsoplethError, Wording
from .optional import (
    MissingScipy,
    csgraph,
    fft,
    ndimage,
    require_scipy,
    sparse,
    sparse_linalg,
    spatial,
    special,
)
from .progress import Progress, ProgressCallback
from .threads import WORKERS, batches, in_parallel

__all__ = [
    "WORKERS",
    "Cancelled",
    "Floats",
    "InputError",
    "Integers",
    "IsoplethError",
    "Mask",
    "MissingScipy",
    "Progress",
    "ProgressCallback",
    "Wording",
    "as_floats",
    "batches",
    "checked_option",
    "csgraph",
    "divide",
    "expand_runs",
    "fft",
    "in_parallel",
    "ndimage",
    "pair_keys",
    "require_scipy",
    "run_starts",
    "sparse",
    "sparse_linalg",
    "spatial",
    "special",
    "sum_by",
]
