"""The checks' findings, as warnings and exceptions at the script's own line."""

import linecache
import os
import re
import sys
import threading
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from ._core import Finding

_OWN_MODULES = ("unomap", "uno", "pyuno")


class Diagnostic(NamedTuple):
    """One finding. `path` is a JSON Pointer that starts with a parameter's name."""

    severity: str
    rule: str
    path: str
    message: str
    hint: str
    text: str

    def __str__(self) -> str:
        return self.text


class _Findings(Exception):
    def __init__(self, message: str = "", diagnostics: Sequence[Diagnostic] = ()) -> None:
        super().__init__(message)
        self.diagnostics = list(diagnostics)


class UnoWarning(_Findings, UserWarning):
    """A finding about a call. Its `diagnostics` has the parts of the message."""

    __module__ = "unomap"


class MappingError(_Findings, ValueError):
    """A call has an error, and has not been sent. Its `diagnostics` says where."""

    __module__ = "unomap"


class _Told:
    """What each line has been warned of. Python's own memory lasts as long: till a filter changes.

    That one goes by the text, which in a loop may differ at each turn.
    """

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.filters: tuple[object, list[object]] = None, []
        self.keys: set[object] = set()

    def refresh(self) -> None:
        filters = warnings.filters
        if self.filters[0] is not filters or self.filters[1] != filters:
            self.filters, self.keys = (filters, list(filters)), set()


_told = _Told()
os.register_at_fork(after_in_child=_told.__init__)  # type: ignore[misc]


def place() -> bytes:
    """The line, the module and the file of the script's call."""
    frame = sys._getframe()
    while frame.f_back and str(frame.f_globals.get("__name__")).split(".")[0] in _OWN_MODULES:
        frame = frame.f_back
    module = str(frame.f_globals.get("__name__")).replace(":", "")
    return os.fsencode(f"{frame.f_lineno}:{module}:{frame.f_code.co_filename}")


def refusal(subject: str, findings: "Sequence[Finding]") -> MappingError:
    found = [Diagnostic(*each) for each in findings]
    errors = [each.text for each in found if each.severity == "error"]
    more = [f"and {len(errors) - 10} more"] if len(errors) > 10 else []
    return MappingError("\n".join([f"{subject} is refused:", *errors[:10], *more]), found)


def report(method: str, findings: "Sequence[Finding]", refuses: bool) -> None:
    if refuses and any(each[0] == "error" for each in findings):
        raise refusal(method, findings)
    report_earlier(place(), method, findings)


def report_earlier(where: bytes, method: str, findings: "Sequence[Finding]") -> None:
    with _told.lock:
        _told.refresh()
        # The parts of one call differ in their paths, and the turns of a loop in their values.
        keyed = [((where, each[1], re.sub(r'"(\\.|[^"])*"|\d+', "", each[3])), each)
                 for each in findings]
        new = [(key, Diagnostic(*each)) for key, each in keyed if key not in _told.keys]
        alike: dict[object, list[Diagnostic]] = {}
        for key, diagnostic in new:
            alike.setdefault(key, []).append(diagnostic)
        for same, diagnostics in alike.items():
            more = [f"and {len(diagnostics) - 3} more like it"] if len(diagnostics) > 3 else []
            text = "\n".join([*map(str, diagnostics[:3]), *more])
            _warn(UnoWarning(f"{method}: {text}", diagnostics), os.fsdecode(where))
            _told.keys.add(same)


def _warn(warning: UnoWarning, where: str) -> None:
    """Python would print the line's source too, which may have a password in it."""
    line, module, file = where.split(":", 2)
    source = linecache.cache.get(file)
    linecache.cache[file] = 0, None, [], file
    try:
        warnings.warn_explicit(warning, UnoWarning, file, int(line), module)
        # Whoever records it, as pytest does, formats it later.
        records = getattr(getattr(warnings, "_showwarnmsg_impl", None), "__self__", None)
        if isinstance(records, list) and records and records[-1].message is warning:
            records[-1].line = ""
    finally:
        linecache.cache.pop(file, None)
        if source is not None:
            linecache.cache[file] = source


def explain(exception: Any, findings: "Sequence[Finding]") -> Any:
    vars(exception)["diagnostics"] = [Diagnostic(*each) for each in findings]
    return exception
