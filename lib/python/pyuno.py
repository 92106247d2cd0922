"""What LibreOffice's module of this name has. Scripts use it by way of `uno`."""

import os
import sys
from typing import Any

from unomap import _catalogue, _core, _errors, _local, _structs, _values
from unomap._proxy import Proxy
from unomap._urls import absolutize, fileUrlToSystemPath, systemPathToFileUrl

__all__ = ["absolutize", "checkEnum", "checkType", "fileUrlToSystemPath", "generateUuid",
           "getClass", "getComponentContext", "getConstantByName", "getCurrentContext",
           "getTypeByName", "invoke", "isInterface", "setCurrentContext", "systemPathToFileUrl"]

checkEnum = _values.check_enum
checkType = _values.check_type


def getComponentContext() -> Any:
    """The local context, whose UnoUrlResolver leads to an office."""
    return _local.context


def getClass(typeName: str) -> type[Any]:
    """The class of a struct, an exception or an interface."""
    return _structs.get_class(typeName)


def getTypeByName(typeName: str) -> _values.Type:
    """For a name such as "long" or "[]com.sun.star.awt.Point". Raises RuntimeError."""
    return _values.type_by_name(typeName)


def getConstantByName(constant: str) -> Any:
    """For a name such as "com.sun.star.awt.FontWeight.BOLD"."""
    if not isinstance(constant, str):
        raise TypeError(f"a constant's name is a str, and not {type(constant).__name__}")
    group, _, name = constant.rpartition(".")
    known = _catalogue.values_of(group, "constants", name) or {}
    if name not in known:
        raise _errors.runtime_error(_errors.with_hint(
            f"{constant!r} is no constant", _core.nearest(name, tuple(known))))
    return known[name]


def isInterface(obj: object) -> int:
    """1 for the class of an interface, and else 0."""
    return int(_structs.is_interface(obj))


def generateUuid() -> _values.ByteSequence:
    """16 random bytes."""
    return _values.ByteSequence(os.urandom(16))


def invoke(object: Any, methodname: str, argTuple: tuple[Any, ...]) -> Any:
    """Calls a method. LibreOffice's module takes a uno.Any only this way."""
    if not isinstance(argTuple, tuple) or not isinstance(methodname, str):
        raise RuntimeError("uno.invoke takes an object, a method's name, and a tuple")
    if type(object) is not Proxy:
        argTuple = tuple(each.value if isinstance(each, _values.Any) else each
                         for each in argTuple)
    elif not callable(getattr(object, methodname, None)):
        raise _errors.runtime_error(f"Attribute {methodname} unknown")
    return getattr(object, methodname)(*argTuple)


def getCurrentContext() -> Any:
    """This thread's com.sun.star.uno.XCurrentContext, or None."""
    return _core.current_context()


def setCurrentContext(newContext: Any) -> bool:
    """Each call that this thread makes takes it along."""
    try:
        kept = _core.convert("com.sun.star.uno.XCurrentContext", newContext)
    except _errors.exception_class("uno.Exception") as error:
        raise RuntimeError("the current context must be an XCurrentContext, or None") from error
    _core.set_current_context(kept)
    return True


def _createUnoStructHelper(typeName: str, positional: tuple[Any, ...], /,
                           **named: Any) -> tuple[_structs.Struct, dict[str, bool]]:
    """With the keywords that it has used."""
    used = {name: named[name] for name, _ in _core.members(typeName) if name in named}
    return _structs.new_data(typeName, positional, used), dict.fromkeys(used, True)


def sal_debug(text: str) -> None:
    print("debug:", text, file=sys.stderr)


def private_initTestEnvironment(*arguments: Any) -> None:
    """No office runs in this process, so there is nothing to set up."""


private_deinitTestEnvironment = private_initTestEnvironment
