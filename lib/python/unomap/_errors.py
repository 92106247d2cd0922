"""The exceptions that the package raises by itself."""

from typing import Any

from . import _catalogue


class UnoTimeoutError(TimeoutError):
    """The office has not answered in time. It may still do the work, and the connection lives."""

    __module__ = "unomap"


def exception_class(name: str) -> type[Exception]:
    """`name` follows com.sun.star."""
    from ._structs import get_class
    return get_class("com.sun.star." + name)


def uno_error(name: str, message: str, **members: object) -> Exception:
    make: Any = exception_class(name)
    error: Exception = make(Message=message, **members)
    error.args = (vars(error)["value"],)
    return error


def runtime_error(message: str) -> Exception:
    return uno_error("uno.RuntimeException", message)


def with_hint(message: str, hint: str) -> str:
    return f"{message}\n  hint: {hint}" if hint else message


def failure(status: str, message: str) -> Exception:
    """For a status of the core's."""
    if status == "DEADLINE_EXCEEDED":
        return UnoTimeoutError(message)
    if "(--types)" in message:
        message = with_hint(message.partition("\n")[0], "connect to an office that has it first")
    name = "lang.DisposedException" if status == "UNAVAILABLE" else "uno.RuntimeException"
    return _marked(uno_error(name, message), status)


def status_of(error: BaseException) -> str | None:
    """None for an exception of the office's."""
    return vars(error).get("_status")


def inconvertible(value: object, hint: str) -> Exception:
    message = with_hint(f"Couldn't convert a {type(value).__name__} to a UNO type", hint)
    return _marked(runtime_error(message), "INCONVERTIBLE")


def cannot_convert(message: str, type_class: int, reason: str, argument: int,
                   is_in_any: bool) -> Exception:
    reasons = _catalogue.values_of("com.sun.star.script.FailReason", "constants") or {}
    error = runtime_error(message) if is_in_any else uno_error(
        "script.CannotConvertException", message, Reason=reasons[reason],
        DestinationTypeClass=type_class, ArgumentIndex=argument)
    return _marked(error, "INCONVERTIBLE")


def _marked(error: Exception, status: str) -> Exception:
    vars(error)["_status"] = status
    return error
