"""A script's own objects, which the office calls."""

import contextlib
import os
from typing import Any

from . import _core, _errors, _values
from ._elements import Elements
from ._proxy import Proxy, class_for_caller
from ._values import Type

_TUNNEL = "com.sun.star.lang.XUnoTunnel"


class Export:
    """An object on its way to an office."""

    def __init__(self, target: Any) -> None:
        types = target.getTypes()
        if not (isinstance(types, tuple) and types and all(isinstance(x, Type) for x in types)):
            raise _errors.inconvertible(
                target, "its getTypes() must give some interfaces: derive its class from "
                        "unohelper.Base and from each of them")
        self.target = target
        self.interfaces: tuple[str, ...] = tuple(each.typeName for each in types)
        if "com.sun.star.lang.XTypeProvider" not in self.interfaces:
            self.interfaces += ("com.sun.star.lang.XTypeProvider",)
        self.is_local_context = getattr(type(target), "_is_local_context", False)


def _has(interface: str, wanted: str) -> bool:
    return interface == wanted or any(
        _has(base, wanted) for base in _core.describe_type(interface)[2])


def implements(target: Any, interface: str) -> bool:
    if type(target) is Proxy:
        return _core.implements(target, interface)
    return any(_has(each, interface) for each in Export(target).interfaces)


class LocalProxy(Elements):
    """An object of this process as it comes back from UNO: with its interfaces, and no more."""

    __slots__ = ("_target",)
    _target: Any

    def __init__(self, target: object) -> None:
        object.__setattr__(self, "_target", target)

    def _lists(self, interface: str) -> bool:
        return implements(self._target, "com.sun.star." + interface)

    _implements = _lists

    def _call(self, interface: str, method: str, *arguments: object) -> Any:
        return _as_returned(getattr(self._target, method)(*_without_anys(arguments)))

    def _methods(self) -> dict[str, bool]:
        """Whether each is an attribute's."""
        return {info[0]: info[1] for interface in Export(self._target).interfaces
                for info in _core.methods(interface) if info[0] not in ("acquire", "release")}

    def queryInterface(self, wanted: Type) -> "LocalProxy | None":
        return self if implements(self._target, wanted.typeName) else None

    def __getattr__(self, name: str) -> Any:
        methods = {} if name.startswith("_") else self._methods()
        if methods.get(name) is False:
            return lambda *arguments: self._call("", name, *arguments)
        if methods.get("get" + name):
            return _as_returned(getattr(self._target, name))
        if "get" + name in methods:
            return self._call("", "get" + name)
        if "getPropertyValue" in methods:
            with contextlib.suppress(_errors.exception_class("beans.UnknownPropertyException")):
                return self._call("", "getPropertyValue", name)
        if "hasByName" in methods and name in self:
            return self[name]
        raise AttributeError(name)

    def __setattr__(self, name: str, value: object) -> None:
        is_attribute = self._methods().get("set" + name)
        if is_attribute is None:
            raise AttributeError(name)
        if is_attribute:
            setattr(self._target, name, value)
        else:
            self._call("", "set" + name, value)

    def __dir__(self) -> list[str]:
        methods = self._methods()
        return [*(name for name, is_attribute in methods.items() if not is_attribute),
                *(name[3:] for name in methods if name.startswith("get"))]

    @property  # type: ignore[misc]
    def __class__(self) -> Any:
        return class_for_caller(self)

    def __eq__(self, other: object) -> bool:
        return type(other) is LocalProxy and self._target is other._target

    def __hash__(self) -> int:
        return id(self._target)

    def __repr__(self) -> str:
        interfaces = Export(self._target).interfaces
        return (f"pyuno object ({interfaces[0]})0x{id(self._target):x}"
                f"{{, supportedInterfaces={{{','.join(interfaces)}}}}}")


LocalProxy.__name__ = LocalProxy.__qualname__ = "pyuno"
LocalProxy.__module__ = "builtins"


def own(target: Any) -> Any:
    """What the script gets for an object that it has given to UNO."""
    if type(target) is Proxy or _TUNNEL in Export(target).interfaces:
        return target
    return LocalProxy(target)


def _without_anys(value: Any) -> Any:
    if isinstance(value, _values.Any):
        return _without_anys(value.value)
    return tuple(map(_without_anys, value)) if type(value) is tuple else value


def _as_returned(value: Any) -> Any:
    if isinstance(value, (tuple, list)):
        return tuple(map(_as_returned, value))
    return own(value) if hasattr(type(value), "getTypes") else value


def serve(target: Any, name: str, is_attribute: bool, arguments: tuple[object, ...], outs: int,
          context: object) -> tuple[object, ...]:
    """Gives the result, and then each out parameter."""
    outer, process = _core.current_context(), os.getpid()
    _core.set_current_context(context)
    status: object = 0
    try:
        result = _dispatch(target, name, is_attribute, arguments)
    except BaseException as error:
        status = error.code or 0 if isinstance(error, SystemExit) else 1
        raise
    finally:
        _core.set_current_context(outer)
        # The child of a fork must not answer in its parent's place.
        if os.getpid() != process:
            os._exit(status if isinstance(status, int) else 1)
    if not outs:
        return (result,)
    if not isinstance(result, (tuple, list)) or len(result) != outs + 1:
        raise _errors.runtime_error(
            f"{name} must return a tuple of its result and its {outs} out parameters")
    return tuple(result)


def _dispatch(target: Any, name: str, is_attribute: bool, arguments: tuple[object, ...]) -> object:
    if is_attribute and arguments:
        setattr(target, name[3:], arguments[0])
        return None
    if is_attribute:
        return getattr(target, name[3:])
    # The office would take the answer for an address in its own memory.
    if name == "getSomething":
        return 0
    if name == "getImplementationId" and not hasattr(target, name):
        return ()
    return getattr(target, name)(*arguments)


def exception_for_office(error: BaseException) -> BaseException:
    import traceback
    if hasattr(type(error), "__pyunostruct__"):
        return error
    # Without their source, which may have a password in it.
    frames = "".join(
        f'  File "{frame.f_code.co_filename}", line {line}, in {frame.f_code.co_name}\n'
        for frame, line in traceback.walk_tb(error.__traceback__)
        if frame.f_globals is not globals())
    text = f"{type(error)}: {error}, traceback follows\n{frames}"
    return _errors.runtime_error(text.encode(errors="replace").decode())
