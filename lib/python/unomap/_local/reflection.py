"""Core reflection and introspection, as far as scripts use them: to make values and to look."""

from typing import Any

from .. import _core, _errors
from .._proxy import Proxy
from .._structs import data_of, get_class, thaw
from .._values import Enum, Type, type_by_name
from .service import Service


class IdlClass(Service):
    interfaces = ("reflection.XIdlClass",)

    def __init__(self, name: str) -> None:
        self._type = type_by_name(name)

    def getName(self) -> str:
        return self._type.typeName

    def getTypeClass(self) -> Enum:
        return self._type.typeClass

    def createObject(self, _: object) -> tuple[None, Any]:
        return None, thaw(_core.default(self.getName()))

    def getSuperclasses(self) -> tuple["IdlClass", ...]:
        return tuple(map(IdlClass, _core.describe_type(self.getName())[2]))

    def getFields(self) -> tuple["IdlField", ...]:
        return tuple(IdlField(*each) for each in _core.members(self.getName()))

    def getMethods(self) -> tuple["IdlMethod", ...]:
        return tuple(IdlMethod(each) for each in _core.methods(self.getName()) if not each[1])

    def getField(self, name: str) -> "IdlField | None":
        return next((each for each in self.getFields() if each.getName() == name), None)

    def getMethod(self, name: str) -> "IdlMethod | None":
        return next((each for each in self.getMethods() if each.getName() == name), None)


class IdlField(Service):
    interfaces = ("reflection.XIdlField",)

    def __init__(self, name: str, type_name: str) -> None:
        self._name, self._type_name = name, type_name

    def getName(self) -> str:
        return self._name

    def getType(self) -> IdlClass:
        return IdlClass(self._type_name)


class IdlMethod(Service):
    interfaces = ("reflection.XIdlMethod",)

    def __init__(self, info: "_core.MethodInfo") -> None:
        self._name, _, self._interface, self._returns, self._parameters, _ = info

    def getName(self) -> str:
        return self._name

    def getDeclaringClass(self) -> IdlClass:
        return IdlClass(self._interface)

    def getReturnType(self) -> IdlClass:
        return IdlClass(self._returns)

    def getParameterTypes(self) -> tuple[IdlClass, ...]:
        return tuple(IdlClass(of) for _, of, _ in self._parameters)

    def getParameterInfos(self) -> tuple[Any, ...]:
        info = get_class("com.sun.star.reflection.ParamInfo")
        return tuple(info(name, mode, IdlClass(of)) for name, of, mode in self._parameters)


class CoreReflection(Service):
    interfaces = ("reflection.XIdlReflection",)
    service = "reflection.CoreReflection"

    def forName(self, name: str) -> IdlClass | None:
        try:
            return IdlClass(name)
        except RuntimeError:
            return None


class Converter(Service):
    interfaces = ("script.XTypeConverter",)
    service = "script.Converter"

    def convertTo(self, value: object, wanted: Type) -> Any:
        return thaw(_core.convert(wanted.typeName, value))

    def convertToSimpleType(self, value: object, wanted: Enum) -> Any:
        return thaw(_core.convert(wanted.value.lower().replace("_", " "), value))


class IntrospectionAccess(Service):
    """It gives all of them, whatever concepts are asked for."""

    interfaces = ("beans.XIntrospectionAccess",)

    def __init__(self, subject: Any) -> None:
        types = subject.getTypes() if hasattr(subject, "getTypes") else ()
        self._methods = {each.getName(): each for interface in reversed(types)
                         for each in IdlClass(interface.typeName).getMethods()}
        self._properties = dict(
            _core.properties(subject) if type(subject) is Proxy
            else _core.members(data_of(subject)._type_name) if hasattr(subject, "__pyunostruct__")
            else ())

    def hasMethod(self, name: str, concepts: int) -> bool:
        return name in self._methods

    def getMethod(self, name: str, concepts: int) -> IdlMethod:
        if name not in self._methods:
            raise _errors.uno_error("lang.NoSuchMethodException", name)
        return self._methods[name]

    def getMethods(self, concepts: int) -> tuple[IdlMethod, ...]:
        return tuple(self._methods.values())

    def hasProperty(self, name: str, concepts: int) -> bool:
        return name in self._properties

    def getProperty(self, name: str, concepts: int) -> Any:
        if name not in self._properties:
            raise _errors.uno_error("container.NoSuchElementException", name)
        return get_class("com.sun.star.beans.Property")(
            Name=name, Handle=-1, Type=type_by_name(self._properties[name]))

    def getProperties(self, concepts: int) -> tuple[Any, ...]:
        return tuple(self.getProperty(name, concepts) for name in self._properties)


class Introspection(Service):
    interfaces = ("beans.XIntrospection",)
    service = "beans.Introspection"

    def inspect(self, subject: object) -> IntrospectionAccess:
        return IntrospectionAccess(subject)
