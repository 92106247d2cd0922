"""Stands in for LibreOffice's module of this name. It comes with the package unomap."""

import functools
import os
import shutil
import subprocess
import time
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

import unomap
from unomap import _core, _errors

if TYPE_CHECKING:
    UnoException = Exception
else:
    from com.sun.star.uno import Exception as UnoException

Report = Callable[[str], object]


class BootstrapException(UnoException):
    """The office has not started."""


def retry(delays: Iterable[float] = (0, 1, 5, 30, 180, 600, 3600),
          exception: type[BaseException] | tuple[type[BaseException], ...] = Exception,
          report: Report = lambda text: None) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """A decorator. After that exception, it calls the function again after each delay in turn."""
    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(function)
        def persist(*arguments: Any, **named: Any) -> Any:
            for delay in delays:
                try:
                    return function(*arguments, **named)
                except exception as error:
                    report(f"{error}; trying again in {delay} s")
                    time.sleep(delay)
            return function(*arguments, **named)
        return persist
    return decorate


def _find_program() -> str:
    if "UNO_PATH" in os.environ:
        return os.path.join(os.environ["UNO_PATH"], "soffice")
    return shutil.which("soffice") or os.path.join(
        os.path.dirname(_core.find_office()[1][0]), "soffice")


def bootstrap(soffice: str | None = None, delays: Iterable[float] = (0.25,) * 120,
              report: Report = lambda text: None) -> Any:
    """Starts the office, with its windows and the user's profile, and gives its context.

    That office outlives the script. unomap.start gives one that does not.
    """
    pipe = "pipe,name=uno" + os.urandom(8).hex()
    absent = _errors.exception_class("connection.NoConnectException")
    try:
        program = os.fspath(soffice or _find_program())
        subprocess.Popen([program, "--nologo", "--nodefault", f"--accept={pipe};urp;"])
        return retry(delays, absent, report)(unomap.connect)(pipe)
    except (OSError, absent) as error:
        raise BootstrapException(f"the office cannot be started: {error}", None) from error
