"""The classes of structs, exceptions and interfaces."""

from collections.abc import Callable
from typing import Any

from . import _core, _errors
from ._values import Held, type_class_of

_classes: dict[str, type[Any]] = {}


class Struct:
    """The data of a struct or an exception, which is that one's `value`.

    A member that is itself one is never changed, so a copy need not be deep.
    """

    __slots__ = ("_type_name", "_members")
    _type_name: str
    _members: dict[str, Any]

    def __init__(self, type_name: str, members: dict[str, Any]) -> None:
        object.__setattr__(self, "_type_name", type_name)
        object.__setattr__(self, "_members", members)

    def __getattr__(self, name: str) -> Any:
        if name not in self._members:
            raise AttributeError(name)
        return thaw(self._members[name])

    def __setattr__(self, name: str, value: object) -> None:
        if name not in self._members and name not in dict(_core.members(self._type_name)):
            hint = _core.nearest(name, tuple(self._members))
            raise AttributeError(_errors.with_hint(name, hint))
        self._members[name] = _core.convert_member(self._type_name, name, value)

    def __dir__(self) -> list[str]:
        return list(self._members)

    def __eq__(self, other: object) -> bool:
        return (isinstance(other, Struct) and self._type_name == other._type_name
                and all(_are_equal(each, other._members.get(name, each))
                        for name, each in self._members.items()))

    __hash__ = object.__hash__

    def __copy__(self) -> "Struct":
        return Struct(self._type_name, self._members.copy())

    def __reduce__(self) -> tuple[Any, ...]:
        return Struct, (self._type_name, self._members)

    def __str__(self) -> str:
        from ._spelling import spell
        return spell(self._type_name, self)

    def __repr__(self) -> str:
        if issubclass(get_class(self._type_name), Exception):
            return str(self._members.get("Message", ""))
        return str(self)


def _are_equal(one: Any, other: Any) -> bool:
    """Numbers are equal whatever their types, and a boolean is no number."""
    one, other = (each.value if type(each) is Held else each for each in (one, other))
    if type(one) is tuple and type(other) is tuple:
        return len(one) == len(other) and all(map(_are_equal, one, other))
    return bool(one == other) and (type(one) is bool) == (type(other) is bool)


def thaw(kept: Any) -> Any:
    """What a script gets for a value that a struct keeps."""
    kind = type(kept)
    if kind is Held:
        return thaw(kept.value)
    if kind is tuple:
        return tuple(map(thaw, kept))
    return instance(kept.__copy__()) if kind is Struct else kept


def instance(data: Struct, cls: type[Any] | None = None) -> Any:
    """It passes over __init__, which a script may have replaced."""
    cls = cls or get_class(data._type_name)
    root: Any = Exception if issubclass(cls, Exception) else object
    made = root.__new__(cls)
    if isinstance(made, Exception):
        Exception.__init__(made, data)
    vars(made)["value"] = data
    return made


def data_of(struct: Any) -> Struct:
    """A subclass may never have called __init__."""
    if "value" not in vars(struct):
        vars(struct)["value"] = _core.default(struct.__pyunostruct__)
    data: Struct = vars(struct)["value"]
    return data


def new_data(type_name: str, positional: tuple[object, ...], named: dict[str, object]) -> Struct:
    data: Struct = _core.default(type_name)
    names = list(data._members)
    given = dict(zip(names, positional))
    fault = ""
    if len(positional) > len(names):
        fault = f"it has {len(names)} members, but {len(positional)} are given"
    elif twice := given.keys() & named.keys():
        fault = f"{min(twice)} is given twice"
    elif unknown := named.keys() - data._members.keys():
        fault = _errors.with_hint(f"it has no member {min(unknown)!r}",
                                  _core.nearest(min(unknown), tuple(names)))
    elif positional and len(positional) + len(named) < len(names):
        fault = _errors.with_hint(f"too few are given of {', '.join(names)}",
                                  "give all of them, or else give some by their names alone")
    if fault:
        raise _errors.runtime_error(f"{type_name}: {fault}")
    for name, value in (given | named).items():
        data._members[name] = _core.convert_member(type_name, name, value)
    return data


def _init(self: Any, /, *positional: object, **named: object) -> None:
    if len(positional) == 1 and not named and type(positional[0]) is type(self):
        vars(self)["value"] = data_of(positional[0]).__copy__()
    else:
        vars(self)["value"] = new_data(type(self).__pyunostruct__, positional, named)


def _get(self: Any, name: str) -> Any:
    if name.startswith("_"):
        raise AttributeError(name)
    return data_of(self) if name == "value" else getattr(data_of(self), name)


def _set(self: Any, name: str, value: object) -> None:
    data = data_of(self)
    if isinstance(self, Exception) and name not in data._members:
        Exception.__setattr__(self, name, value)
    else:
        setattr(data, name, value)


def _equals(self: Any, other: Any) -> bool:
    return hasattr(type(other), "__pyunostruct__") and data_of(self) == data_of(other)


def _copy(self: Any, memo: object = None) -> Any:
    copy = instance(data_of(self).__copy__(), type(self))
    vars(copy).update(vars(self) | vars(copy))
    return copy


def _reduce(self: Any) -> tuple[Any, ...]:
    data = data_of(self)
    cls = None if type(self) is get_class(data._type_name) else type(self)
    # An exception must get from a worker process to its parent, though its Context cannot.
    if isinstance(self, Exception):
        data = _without_objects(data)
    return instance, (data, cls), {name: each for name, each in vars(self).items()
                                   if name != "value"}


def _without_objects(kept: Any) -> Any:
    kind = type(kept)
    if kind is Struct:
        return Struct(kept._type_name,
                      {name: _without_objects(each) for name, each in kept._members.items()})
    if kind is Held:
        return Held(kept.typeName, _without_objects(kept.value))
    if kind is tuple:
        return tuple(map(_without_objects, kept))
    return None if kind.__name__ == "pyuno" else kept


def _str(self: Any) -> str:
    """An exception's message is followed by what we know of its cause."""
    lines = [repr(data_of(self)), *map(str, vars(self).get("diagnostics", ()))]
    return "\n".join(filter(None, lines))


# Each class has its own, so that patching one leaves its subclasses alone.
_METHODS: dict[str, Callable[..., Any]] = {
    "__init__": _init, "__getattr__": _get, "__setattr__": _set, "__eq__": _equals,
    "__hash__": object.__hash__, "__copy__": _copy, "__deepcopy__": _copy, "__reduce__": _reduce,
    "__repr__": lambda self: repr(data_of(self)), "__str__": _str}


def get_class(name: str) -> type[Any]:
    """The class of a struct, an exception or an interface."""
    if name in _classes:
        return _classes[name]
    name, number, bases = _core.describe_type(name)
    kind = type_class_of(number).value
    if kind not in ("STRUCT", "EXCEPTION", "INTERFACE"):
        raise _errors.runtime_error(f"{name} is no struct, exception or interface")
    namespace: dict[str, Any] = {"__module__": "uno", "__pyunointerface__": name}
    if kind != "INTERFACE":
        members = "".join(f"\n    {of} {member}" for member, of in _core.members(name))
        namespace |= _METHODS | {"typeName": name, "__pyunostruct__": name,
                                 "__doc__": "Its members, in order:" + members}
    root = Exception if kind == "EXCEPTION" else object
    made = type(name, (get_class(bases[0]) if bases else root,), namespace)
    return _classes.setdefault(name, made)


def is_interface(cls: object) -> bool:
    """False for a script's subclass."""
    return (isinstance(cls, type) and _classes.get(cls.__name__) is cls
            and not hasattr(cls, "__pyunostruct__"))


Struct.__name__ = "struct"
