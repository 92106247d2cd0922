"""`from com.sun.star.awt import Point`, once Python's own import has failed."""

import builtins
import functools
from collections.abc import Mapping, Sequence
from types import ModuleType
from typing import Any

from . import _catalogue, _core, _errors
from ._proxy import Proxy
from ._structs import get_class
from ._values import make_enum

_python_import = builtins.__import__
# Those of an office's own types. An extension may have any other.
_ROOTS = ("com", "ooo", "org")


class ConstantGroup:
    def __init__(self, constants: dict[str, Any]) -> None:
        vars(self).update(constants)

    def __dir__(self) -> list[str]:
        return list(vars(self))


def _constructor(service: str, name: str, count: int, has_rest: bool) -> Any:
    def construct(*arguments: Any) -> Any:
        given = len(arguments) - 1
        if given < 0 or not (given >= count - 1 if has_rest else given == count):
            raise AttributeError(f"{service}.{name} takes a component context, and then "
                                 f"{'at least ' * has_rest}{count - has_rest} more")
        context, *rest = arguments
        if not hasattr(context, "getServiceManager"):
            raise AttributeError(f"the first argument of {service}.{name} is a component context")
        if type(context) is Proxy:
            return _core.construct(context, service, name, tuple(rest))
        if _core.kind(service) == "singleton":
            return context.getValueByName("/singletons/" + service)
        return context.ServiceManager.createInstanceWithArgumentsAndContext(service, rest, context)

    construct.__name__ = name
    return staticmethod(construct)


@functools.cache
def _service(name: str) -> type | None:
    """None for one that has no constructors."""
    members = {each[0]: _constructor(name, *each) for each in _core.constructors(name)}
    return type(name, (), members | {"__module__": "uno"}) if members else None


def _member(owner: str, name: str) -> object:
    if name in (_catalogue.values_of(owner, "enum", name) or ()):
        return make_enum(owner, name)
    return (_catalogue.values_of(owner, "constants", name) or {}).get(name)


def _definition(module: str, name: str) -> object:
    whole = f"{module}.{name}"
    kind = _core.kind(whole)
    if kind == "constants":
        return ConstantGroup(_core.values(whole))
    if kind in ("service", "singleton"):
        return _service(whole)
    try:
        return get_class(whole) if kind in ("struct", "exception", "interface") else None
    except _errors.exception_class("uno.RuntimeException"):
        # A template is no type without its arguments.
        return None


def _find(module: str, name: str) -> object:
    """The likelier way goes first, since a miss is a question to each connected office."""
    is_module = module.rpartition(".")[2].islower()
    ways = [_definition, _member] if is_module else [_member, _definition]
    # Most imports that fail are of an optional package, whose names look otherwise.
    if module.partition(".")[0] not in _ROOTS and is_module:
        ways = [_definition] if name[0].isupper() or name.startswith("the") else []
    if (module, name) not in _catalogue.unknown:
        for way in ways:
            if (found := way(module, name)) is not None:
                return found
        _catalogue.unknown.add((module, name))
    return None


@functools.cache
def _modules() -> dict[str, list[str]]:
    modules: dict[str, list[str]] = {}
    for whole, _ in _core.definitions():
        module, _, name = whole.rpartition(".")
        modules.setdefault(module, []).append(name)
    return modules


def _failure(error: ImportError, module: str, name: str) -> ImportError:
    if module.partition(".")[0] not in _ROOTS:
        return error
    kind = _core.kind(module)
    if not (kind or module in _modules() or f"{module}.".startswith("com.sun.star.")):
        return error
    if _core.kind(f"{module}.{name}") == "enum":
        hint = f"import its members: from {module}.{name} import ..."
    elif kind:
        hint = _core.nearest(name, tuple(_core.values(module)))
    else:
        hint = "" if _core.kind(f"{module}.{name}") else _core.nearest(
            f"{module}.{name}", tuple(dict(_core.definitions())))
    return ImportError(_errors.with_hint(f"{error} (or '{module}.{name}' is unknown)", hint))


def _import(name: str, globals: Mapping[str, object] | None = None,
            locals: Mapping[str, object] | None = None, fromlist: Sequence[str] | None = (),
            level: int = 0) -> ModuleType:
    try:
        return _python_import(name, globals, locals, fromlist or (), level)
    except ImportError as error:
        if not fromlist or level or not all(part.isidentifier() for part in name.split(".")):
            raise
        module = ModuleType(name)
        for each in fromlist:
            found = _find(name, each) if each.isidentifier() else None
            if found is None:
                failure = _failure(error, name, each)
                if failure is error:
                    raise
                raise failure from None
            setattr(module, each, found)
        return module


def install() -> None:
    builtins.__import__ = _import
