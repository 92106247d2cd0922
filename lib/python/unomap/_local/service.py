"""The base of the local context's objects. A script gets each within a LocalProxy."""

from collections.abc import Iterable
from typing import Any

from .. import _errors
from .._values import Type, type_by_name


class Service:
    # These names follow com.sun.star.
    interfaces: tuple[str, ...] = ()
    service = ""

    def getTypes(self) -> tuple[Type, ...]:
        names = self.interfaces + ("lang.XServiceInfo",) * bool(self.service)
        return tuple(type_by_name("com.sun.star." + name) for name in names)

    def getImplementationName(self) -> str:
        return "unomap." + self.service

    def getSupportedServiceNames(self) -> tuple[str, ...]:
        return ("com.sun.star." + self.service,)

    def supportsService(self, name: str) -> bool:
        return name in self.getSupportedServiceNames()


class Enumeration(Service):
    interfaces = ("reflection.XTypeDescriptionEnumeration",)

    def __init__(self, elements: Iterable[Service]) -> None:
        self._rest = list(elements)[::-1]

    def hasMoreElements(self) -> bool:
        return bool(self._rest)

    def nextElement(self) -> Any:
        if not self._rest:
            raise _errors.uno_error("container.NoSuchElementException", "it is at its end")
        return self._rest.pop()

    nextTypeDescription = nextElement
