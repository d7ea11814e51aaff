"""The one family of errors that the core raises, and the wording of its messages."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

MOST_NAMED = 5
"""A message names this many features or values, and counts the rest."""


class Wording(str):
    """A message that users can meet. It keeps its template, for an interface to translate."""

    template: str
    details: dict[str, object]

    def __new__(cls, template: str, **details: object) -> Wording:
        wording = super().__new__(cls, template.format(**details))
        wording.template = template
        wording.details = details
        return wording

    def rendered(
        self,
        translate: Callable[[str], str],
        format_number: Callable[[float], str],
        labels: Mapping[str, str],
        features: str = "",
    ) -> str:
        """For an interface: with its `labels` for parameters, and its list of the `features`."""
        details: dict[str, object] = {}
        for name, detail in self.details.items():
            if isinstance(detail, Names):
                detail = detail.wording()
            if name == "features" and features:
                detail = features
            elif isinstance(detail, Quantity):
                detail = format_number(detail)
            elif isinstance(detail, Parameter):
                detail = labels.get(detail, detail)
            elif isinstance(detail, Wording):
                detail = detail.rendered(translate, format_number, labels, features)
            details[name] = detail
        return translate(self.template).format(**details)

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, object]]:
        return (self.template,), self.details


class Quantity(float):
    """A number in a `Wording`, for an interface to write in its own language."""

    def __format__(self, specification: str) -> str:
        return float(self).__format__(specification or ",.7g")


class Count(Quantity):
    """A number of people or things, which is written as a whole number.

    One that would round to 0 keeps two digits, so that it does not pass for none.
    """

    def __new__(cls, value: float) -> Count:
        return super().__new__(cls, f"{value:.0f}" if abs(value) > 0.5 else f"{value:.2g}")

    def __format__(self, specification: str) -> str:
        return super().__format__(specification or ",.15g")


class Parameter(str):
    """A parameter's name in a `Wording`, for an interface to replace by its own label."""

    def __format__(self, specification: str) -> str:
        return "`" + self + "`"


class Names(tuple[str, ...]):
    """Names or ids in a `Wording`. The first few are quoted, and the rest are counted."""

    def wording(self) -> Wording:
        """The list as a phrase."""
        return listing([f'"{name}"' for name in self[:MOST_NAMED]], len(self))

    def __format__(self, specification: str) -> str:
        return str(self.wording())


def listing(first: Sequence[str], count: int) -> Wording:
    """A phrase such as "A, B and C", from the first few of this many items."""
    if count > len(first):
        more = Count(count - len(first))
        return Wording("{items} and {count} more", items=", ".join(first), count=more)
    if count > 1:
        return Wording("{items} and {last}", items=", ".join(first[:-1]), last=first[-1])
    return Wording("{items}", items="".join(first))


class IsoplethError(Exception):
    """Base of every error that the core raises on purpose. All of them can be pickled."""


class InputError(IsoplethError, ValueError):
    """The input cannot be used. `zones` and `points` hold the indices of any that are at fault.

    >>> from isopleth.core import InputError, Zones
    >>> triangle = [(0, 0), (1, 0), (0, 1)]
    >>> try:
    ...     Zones.from_rings([[triangle], [triangle]], [5, float("nan")])
    ... except InputError as error:
    ...     print(error, error.zones)
    Zone 1 has the value nan. (1,)
    """

    def __init__(self, message: str, zones: Iterable[int] = (), points: Iterable[int] = ()) -> None:
        super().__init__(message)
        self.zones = tuple(int(zone) for zone in zones)
        self.points = tuple(int(point) for point in points)


class Cancelled(IsoplethError):
    """The progress callback asked to stop, by returning True."""
