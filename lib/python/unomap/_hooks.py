"""What the core calls in Python. lib/python/core/object.h lists the names."""

import os
import typing
from collections.abc import Iterator, Mapping

from . import _errors, _streams, _urls
from ._callbacks import Export, LocalProxy, exception_for_office, implements, own, serve
from ._errors import cannot_convert, failure, uno_error
from ._findings import explain, place, refusal, report, report_earlier
from ._proxy import Proxy
from ._structs import Struct, data_of, instance
from ._values import Any, ByteSequence, Char, Enum, Held, Type, make_char, make_enum, make_type

__all__ = ["Any", "Export", "Held", "Proxy", "Struct", "cannot_convert", "catalogue",
           "exception_for_office", "explain", "failure", "implements", "instance", "make_bytes",
           "make_char", "make_enum", "make_type", "own", "place", "refusal", "report",
           "report_earlier", "serve", "simplify", "uno_error"]

make_bytes = ByteSequence
# As many as the core takes in one value.
_MOST_ITEMS = 20_000_000


def catalogue() -> tuple[bytes, str]:
    """The folder of the wheel's types, and the version of the office that they are from."""
    folder = os.path.join(os.path.dirname(__file__), "_types")
    with open(os.path.join(folder, "version"), encoding="utf-8") as file:
        return os.fsencode(folder), file.read()


def simplify(value: typing.Any) -> object:
    """For a value that the core does not know: one that it does, which means the same."""
    kind = type(value)
    if hasattr(kind, "__pyunostruct__"):
        return data_of(value)
    if issubclass(kind, Enum):
        return Held(value.typeName, value.value)
    if issubclass(kind, ByteSequence):
        return Held("[]byte", value.value)
    if issubclass(kind, Type):
        return Held("type", value.typeName)
    if issubclass(kind, Char):
        return Held("char", ord(value.value))
    if kind is LocalProxy:
        return Export(value._target)
    if issubclass(kind, type):
        raise _errors.inconvertible(value, "pass an instance of the class")
    if hasattr(value, "getTypes"):
        return Export(value)
    if _streams.is_binary_file(value):
        return Export(_streams.Stream(value))
    if isinstance(value, Iterator):
        # An endless one ends at the core's limit.
        return tuple(item for _, item in zip(range(_MOST_ITEMS + 1), value))
    return _beyond_pyuno(value)


def _beyond_pyuno(value: typing.Any) -> object:
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return _urls.url_of(value)
    if isinstance(value, (bytearray, memoryview)):
        return Held("[]byte", bytes(value))
    # NumPy's numbers and arrays, and those of the module array.
    if hasattr(value, "tolist"):
        return value.tolist()
    raise _errors.inconvertible(
        value, "pass a number, a str or a tuple; or, for a listener, derive its class from "
               "unohelper.Base, since it has no attribute 'getTypes'")
