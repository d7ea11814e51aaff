"""The one family of errors that the core raises."""

from __future__ import annotations

from collections.abc import Iterable


class Wording(str):
    """A message that users can meet. It keeps its template, for an interface to translate."""

    template: str
    details: dict[str, object]

    def __new__(cls, template: str, **details: object) -> Wording:
        wording = super().__new__(cls, template.format(**details))
        wording.template, wording.details = template, details
        return wording

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, object]]:
        return (self.template,), self.details


class IsoplethError(Exception):
    """Base of every error that the core raises on purpose."""


class InputError(IsoplethError, ValueError):
    """The input cannot be used. `zones` holds the indices of the zones at fault, if any."""

    def __init__(self, message: str, zones: Iterable[int] = ()) -> None:
        super().__init__(message)
        self.zones = tuple(int(zone) for zone in zones)


class Cancelled(IsoplethError):
    """The progress callback asked to stop."""
