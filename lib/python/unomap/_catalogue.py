"""Enums and constants by their names."""

from typing import Any

from . import _core

_values: dict[str, dict[str, Any]] = {}
# The modules and names of the imports that have failed.
unknown: set[tuple[str, str]] = set()


def values_of(name: str, kind: str, wanted: str | None = None) -> dict[str, Any] | None:
    """The members of an enum or a group of constants. None unless `name` is of that kind.

    If `wanted` is not among them, an office that has connected since is asked.
    """
    key = f"{kind} {name}"
    known = _values.get(key)
    if known is None or (wanted is not None and wanted not in known):
        if _core.kind(name) != kind:
            return None
        known = _values[key] = _core.values(name)
    return known


def forget() -> None:
    """For when an office has connected, whose definitions win."""
    _values.clear()
    unknown.clear()
