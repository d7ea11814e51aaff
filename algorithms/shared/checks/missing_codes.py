"""Values that are used as data, although they may be codes for a missing value."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.support import Floats, Mask, Notices
from ..framework.arguments import Argument
from ..support.missing import OwnCodes
from ..support.text import quoted, tr

# A 0 or a -1 stands apart if every other value is at least this.
_FAR_ABOVE = 10


def check_possible_codes(
    notices: Notices, field: str, values: Floats, suspects: Sequence[float], listed: Argument
) -> None:
    """Warn of the suspects, and of a -1 far below the rest, unless they are `listed` as data."""
    lone = [-1.0] if len(_others_far_above(values, -1)) else []
    codes = np.setdiff1d([*suspects, *lone], OwnCodes.listed_in(listed.text(), field).real)
    if len(codes):
        message = tr(
            "Field {field} holds {value}, which is used as data but may be a code for a "
            "missing value. If it is, list it in {parameter}."
        )
        value = ", ".join(f"{code:.7g}" for code in codes.tolist())
        message = message.format(field=quoted(field), value=value, parameter=listed.label)
        notices.warn("possible-missing-code", message, [field])


def check_lone_zero(notices: Notices, field: str, values: Floats, listed: Argument) -> None:
    """Warn of a 0 when the other values lie much nearer to each other than to it, as years do."""
    others = _others_far_above(values, 0)
    is_lone = len(others) and others.min() > 2 * np.ptp(others)
    if is_lone and 0 not in OwnCodes.listed_in(listed.text(), field).real:
        message = tr(
            "Field {field} holds 0, which is far below its other values. It is used as data, but "
            "may be a code for a missing value. If it is, write {entry} in {parameter}."
        ).format(field=quoted(field), entry=f"{field}=0", parameter=listed.label)
        notices.warn("possible-missing-zero", message, [field])


def check_blank_zeros(
    notices: Notices, field: str, values: Floats, is_blank: Mask, as_zero: Argument
) -> None:
    """Warn of blanks in a field with no 0, since some offices write a blank or a dash for 0."""
    if is_blank.any() and not (values == 0).any():
        message = tr(
            "{field} has blanks or dashes, which are read as missing, and never holds 0. If they "
            "mean zero, turn on {parameter}."
        ).format(field=quoted(field), parameter=as_zero.label)
        notices.warn("blanks-may-be-zero", message, [field])


def _others_far_above(values: Floats, code: float) -> Floats:
    """The other values, if the code occurs and they all lie far above it; or else none."""
    others = values[~np.isnan(values) & (values != code)]
    return others if (values == code).any() and (others >= _FAR_ABOVE).all() else others[:0]
