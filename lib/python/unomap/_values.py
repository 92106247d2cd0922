"""The classes for what Python has no type of its own for."""

import typing
import warnings
from collections.abc import Iterator

from . import _catalogue, _core, _errors

TYPE_CLASS = "com.sun.star.uno.TypeClass"
_type_classes: dict[int, str] = {}


class Enum:
    """A member of a UNO enum, by its name."""

    __module__ = "uno"

    def __init__(self, typeName: str, value: str) -> None:
        self.typeName = typeName
        self.value = value
        check_enum(self)

    def __repr__(self) -> str:
        return f"<Enum instance {self.typeName} ({self.value!r})>"

    def __eq__(self, other: object) -> bool:
        return (isinstance(other, Enum) and self.value == other.value
                and self.typeName == other.typeName)

    def __hash__(self) -> int:
        return hash((self.typeName, self.value))


class Type:
    """A UNO type as a value. uno.getTypeByName makes one."""

    __module__ = "uno"

    def __init__(self, typeName: str, typeClass: Enum) -> None:
        self.typeName = typeName
        self.typeClass = typeClass
        check_type(self)

    def __repr__(self) -> str:
        return f"<Type instance {self.typeName} ({self.typeClass!r})>"

    def __eq__(self, other: object) -> bool:
        return (isinstance(other, Type) and self.typeName == other.typeName
                and self.typeClass == other.typeClass)

    def __hash__(self) -> int:
        return hash(self.typeName)


class Char:
    """One unit of UTF-16."""

    __module__ = "uno"

    def __init__(self, value: str) -> None:
        if not isinstance(value, str) or len(value) != 1 or ord(value) > 0xFFFF:
            raise AssertionError("a Char takes a str that is one unit of UTF-16")
        self.value = value

    def __repr__(self) -> str:
        return f"<Char instance {self.value}>"

    def __eq__(self, other: object) -> bool:
        return self.value == (other.value if isinstance(other, Char) else other)


class ByteSequence:
    """A []byte. Its `value` is a bytes."""

    __module__ = "uno"

    def __init__(self, value: "bytes | ByteSequence") -> None:
        if not isinstance(value, (bytes, ByteSequence)):
            raise TypeError(f"a ByteSequence takes bytes, and not {type(value).__name__}")
        self.value: bytes = value if isinstance(value, bytes) else value.value

    def __repr__(self) -> str:
        return f"<ByteSequence instance '{self.value!r}'>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (bytes, ByteSequence)) and self.value == bytes(other)

    def __hash__(self) -> int:
        return hash(self.value)

    def __bytes__(self) -> bytes:
        return self.value

    def __len__(self) -> int:
        return len(self.value)

    def __getitem__(self, index: int | slice) -> int | bytes:
        return self.value[index]

    def __iter__(self) -> Iterator[int]:
        return iter(self.value)

    def __add__(self, other: "bytes | ByteSequence") -> "ByteSequence":
        return ByteSequence(self.value + ByteSequence(other).value)


class Any:
    """A value with the type that it is to be sent as."""

    __module__ = "uno"

    def __init__(self, type: Type | str, value: typing.Any) -> None:
        self.type = type if isinstance(type, Type) else type_by_name(type)
        self.value = value


class Bool:
    """Deprecated. It gives True or False."""

    __module__ = "uno"

    def __new__(cls, value: object) -> typing.Any:
        warnings.warn("uno.Bool is deprecated: write True or False", DeprecationWarning, 2)
        return bool(value) and value != "false"


class Held:
    """Like Any, for a value that is known to be of that type."""

    __slots__ = ("typeName", "value")

    def __init__(self, type_name: str, value: typing.Any) -> None:
        self.typeName = type_name
        self.value = value


def check_enum(member: Enum) -> None:
    name, value = getattr(member, "typeName", None), getattr(member, "value", None)
    if not isinstance(name, str) or not isinstance(value, str):
        raise _errors.runtime_error("an Enum takes the names of its type and its member, as str")
    members = _catalogue.values_of(name, "enum", value)
    if members is None:
        raise _errors.runtime_error(f"{name!r} is no enum")
    if value not in members:
        hint = _core.nearest(value, tuple(members))
        raise _errors.runtime_error(_errors.with_hint(f"{name} has no member {value!r}", hint))


def check_type(given: Type) -> None:
    name, type_class = getattr(given, "typeName", None), getattr(given, "typeClass", None)
    if not isinstance(name, str) or not isinstance(type_class, Enum):
        raise _errors.runtime_error("a Type takes a name, and an Enum of " + TYPE_CLASS)
    real = type_class_of(_core.describe_type(name)[1])
    if type_class != real:
        raise _errors.runtime_error(f"the class of {name} is {real.value}")


def type_by_name(name: str) -> Type:
    if not isinstance(name, str):
        raise TypeError(f"a type's name is a str, and not {type(name).__name__}")
    try:
        return make_type(*_core.describe_type(name)[:2])
    except _errors.exception_class("uno.RuntimeException") as error:
        raise RuntimeError(f"Type {name} is unknown: {error}") from None


def type_class_of(number: int) -> Enum:
    if not _type_classes:
        _type_classes.update({value: name for name, value in _core.values(TYPE_CLASS).items()})
    return make_enum(TYPE_CLASS, _type_classes[number])


# These make what the office has sent, which needs no check.

def make_enum(type_name: str, value: str) -> Enum:
    member = Enum.__new__(Enum)
    member.typeName, member.value = type_name, value
    return member


def make_type(name: str, type_class: int) -> Type:
    made = Type.__new__(Type)
    made.typeName, made.typeClass = name, type_class_of(type_class)
    return made


def make_char(unit: int) -> Char:
    return Char(chr(unit))
