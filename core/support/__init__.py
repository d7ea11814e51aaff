"""What the other folders stand on: arrays, checks, errors, notices, progress, threads, solvers."""

from .arrays import (
    NORMAL_90,
    NORMAL_95,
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
from .checks import as_floats, checked_option, class_label
from .errors import (
    MOST_NAMED,
    Cancelled,
    Count,
    InputError,
    IsoplethError,
    Names,
    Parameter,
    Quantity,
    Wording,
    listing,
)
from .factors import factorised, factorised_rows
from .field_names import is_named, words_of
from .linear import (
    Operator,
    conjugate_gradients,
    dot,
    factorise,
    factorise_constrained,
    factorise_with_determinant,
    gmres,
    norm,
    rows_of,
    symmetric_inverse,
)
from .notices import Notice, Notices, Severity, WarningCallback, collected_notices
from .optional import csgraph, fft, ndimage, require_scipy, sparse, spatial, special
from .progress import Progress, ProgressCallback
from .threads import WORKERS, batches, in_parallel, in_turn
