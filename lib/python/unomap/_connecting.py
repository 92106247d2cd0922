"""Reaching an office, and starting one."""

import contextlib
import functools
import math
import os
import sys
import threading
from collections.abc import Callable, Iterator
from typing import Any, Literal, TypeVar

from . import _catalogue, _core, _errors

Check = Literal["warn", "raise", "off"]
_T = TypeVar("_T")
_CENTURY = 100 * 365 * 86400


def _milliseconds(timeout: float | None) -> int | None:
    name, given = "timeout", repr(timeout)
    if timeout is None:
        name, given = "UNOMAP_TIMEOUT", os.environ.get("UNOMAP_TIMEOUT", "")
        if not given:
            return None
    try:
        seconds = float(given if timeout is None else timeout)
    except (TypeError, ValueError):
        seconds = math.nan
    if not seconds > 0:
        raise ValueError(f"{name} must be a number of seconds above 0, and not {given}")
    return math.ceil(seconds * 1000) if seconds < _CENTURY else None


def _check(check: str | None) -> str:
    name = "UNOMAP_CHECK" if check is None else "check"
    chosen = (os.environ.get(name) or "warn") if check is None else check
    if chosen not in ("warn", "raise", "off"):
        raise ValueError(f"{name} must be warn, raise or off, and not {chosen!r}")
    return chosen


def _interruptibly(work: Callable[[], _T]) -> _T:
    """For work that heeds no signal. After Ctrl-C it ends by itself, and is thrown away."""
    if sys.is_finalizing() or threading.current_thread() is not threading.main_thread():
        return work()
    results: list[_T] = []
    errors: list[Exception] = []

    def run() -> None:
        try:
            results.append(work())
        except Exception as error:
            errors.append(error)

    thread = threading.Thread(target=run, name="unomap", daemon=True)
    try:
        thread.start()
    except RuntimeError:
        # The interpreter is ending.
        return work()
    thread.join()
    if errors:
        raise errors.pop()
    return results.pop()


def connect(where: str | int, *, timeout: float | None = None, check: Check | None = None) -> Any:
    """The component context of the office that listens there.

    `where` is a port on this machine, "host:port", "pipe,name=office", or a whole uno: URL.
    `timeout` is the seconds that each call may take, and `check` says what becomes of a finding.
    By default they are $UNOMAP_TIMEOUT and $UNOMAP_CHECK, or else none and "warn".
    """
    milliseconds, chosen = _milliseconds(timeout), _check(check)
    try:
        context = _interruptibly(functools.partial(_core.connect, str(where), milliseconds, chosen))
    except _errors.UnoTimeoutError as error:
        if milliseconds is not None:
            raise
        raise _errors.uno_error("connection.NoConnectException", str(error)) from None
    except _errors.exception_class("uno.RuntimeException") as error:
        is_absent = _errors.status_of(error) == "UNAVAILABLE"
        name = "NoConnectException" if is_absent else "ConnectionSetupException"
        raise _errors.uno_error("connection." + name, str(error)) from None
    _catalogue.forget()
    return context


def disconnect(any_object: Any) -> None:
    """Closes the connection that an office's object has come on. Its documents stay open."""
    _core.disconnect(any_object)


@contextlib.contextmanager
def start(*, timeout: float | None = None, check: Check | None = None) -> Iterator[Any]:
    """Starts the installed office, with no window and a profile of its own. Gives its context.

    It ends with the block, or with this process, and stores nothing then.
    """
    _milliseconds(timeout)
    _check(check)
    try:
        office, where = _interruptibly(_core.start_office)
    except _errors.exception_class("uno.RuntimeException") as error:
        raise _errors.uno_error("connection.NoConnectException", str(error)) from None
    try:
        context = connect(where, timeout=timeout, check=check)
        try:
            yield context
        finally:
            _core.disconnect(context)
    finally:
        _core.stop_office(office)
