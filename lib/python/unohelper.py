"""Stands in for LibreOffice's module of this name. It comes with the package unomap.

Only Base and CurrentContext are of use to a script. The rest lets a file be imported that is an
extension too.
"""

import os
import sys
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TextIO

import pyuno
import uno
from uno import absolutize, fileUrlToSystemPath, systemPathToFileUrl
from unomap import _errors, _local

# What it imports is here since a star import of LibreOffice's gives that too.
__all__ = ["Base", "CurrentContext", "ImplementationEntry", "ImplementationHelper",
           "RuntimeException", "XCurrentContext", "XServiceInfo", "XSingleComponentFactory",
           "XTypeProvider", "absolutize", "addComponentsToContext", "createSingleServiceFactory",
           "fileUrlToSystemPath", "getComponentFactoryHelper", "inspect", "os", "pyuno", "sys",
           "systemPathToFileUrl", "uno", "writeRegistryInfoHelper"]

if TYPE_CHECKING:
    class RuntimeException(Exception): ...  # noqa: E701
    class XTypeProvider: ...  # noqa: E701
    class XCurrentContext: ...  # noqa: E701
    class XServiceInfo: ...  # noqa: E701
    class XSingleComponentFactory: ...  # noqa: E701
else:
    from com.sun.star.lang import XServiceInfo, XSingleComponentFactory, XTypeProvider
    from com.sun.star.uno import RuntimeException, XCurrentContext


def _interfaces_among(bases: tuple[type, ...]) -> list[str]:
    return [name for each in reversed(bases) for name in (
        [each.__name__] if uno.isInterface(each) else _interfaces_among(each.__bases__))]


class Base(XTypeProvider):
    """Derive a listener's class from this, and from each interface that it has."""

    def getTypes(self) -> tuple[uno.Type, ...]:
        cls = type(self)
        if "_uno_types" not in vars(cls):
            names = dict.fromkeys(_interfaces_among(cls.__bases__))
            setattr(cls, "_uno_types", tuple(map(uno.getTypeByName, names)))
        types: tuple[uno.Type, ...] = vars(cls)["_uno_types"]
        return types

    def getImplementationId(self) -> tuple[()]:
        return ()


class CurrentContext(Base, XCurrentContext):
    """For uno.setCurrentContext. A name that `hashMap` lacks is asked of `oldContext`."""

    def __init__(self, oldContext: Any, hashMap: dict[str, Any]) -> None:
        self.oldContext, self.hashMap = oldContext, hashMap

    def getValueByName(self, name: str) -> Any:
        if name in self.hashMap or self.oldContext is None:
            return self.hashMap.get(name)
        return self.oldContext.getValueByName(name)


def inspect(obj: Any, out: TextIO) -> None:
    """Writes an object's services, interfaces, methods and properties."""
    if isinstance(obj, (uno.Type, uno.Char, uno.ByteSequence, uno.Enum, uno.Any)):
        print(obj, file=out)
        return
    access = _local.context.getValueByName(
        "/singletons/com.sun.star.beans.theIntrospection").inspect(obj)
    sections = {
        "Supported services": getattr(obj, "SupportedServiceNames", ["unknown"]),
        "Interfaces": [each.typeName for each in getattr(obj, "getTypes", tuple)()] or ["unknown"],
        "Methods": [
            f"{method.ReturnType.Name} {method.Name}( " + ", ".join(
                f"[{each.aMode.value.lower()}] {each.aType.Name} {each.aName}"
                for each in method.ParameterInfos) + " )" for method in access.getMethods(-1)],
        "Properties": [f"() {each.Type.typeName} {each.Name}" for each in access.getProperties(-1)]}
    for title, lines in sections.items():
        print(title + ":", *lines, sep="\n  ", file=out)


class ImplementationEntry(Base, XSingleComponentFactory, XServiceInfo):
    """A component's class with its names. It is that component's factory too."""

    def __init__(self, implName: str, supportedServices: Sequence[str],
                 clazz: Callable[..., Any]) -> None:
        self.implName, self.supportedServices, self.clazz = implName, supportedServices, clazz

    def getImplementationName(self) -> str:
        return self.implName

    def getSupportedServiceNames(self) -> Sequence[str]:
        return self.supportedServices

    def supportsService(self, ServiceName: str) -> bool:
        return ServiceName in self.supportedServices

    def createInstanceWithArgumentsAndContext(self, args: Sequence[Any], context: Any) -> Any:
        return self.clazz(context, *args)

    def createInstanceWithContext(self, context: Any) -> Any:
        return self.clazz(context)


def createSingleServiceFactory(clazz: Callable[..., Any], implementationName: str,
                               serviceNames: Sequence[str]) -> ImplementationEntry:
    return ImplementationEntry(implementationName, serviceNames, clazz)


def getComponentFactoryHelper(implementationName: str, smgr: Any, regKey: Any,
                              seqEntries: Sequence[ImplementationEntry]) -> Any:
    return next((each for each in seqEntries if each.implName == implementationName), None)


def writeRegistryInfoHelper(smgr: Any, regKey: Any,
                            seqEntries: Sequence[ImplementationEntry]) -> None:
    for each in seqEntries:
        services = regKey.createKey(f"/{each.implName}/UNO/SERVICES")
        for name in each.supportedServices:
            services.createKey(name)


class ImplementationHelper:
    """The components of one file."""

    def __init__(self) -> None:
        self.impls: dict[str, ImplementationEntry] = {}

    def addImplementation(self, ctor: Callable[..., Any], implementationName: str,
                          serviceNames: Sequence[str]) -> None:
        self.impls[implementationName] = ImplementationEntry(implementationName, serviceNames, ctor)

    def getComponentFactory(self, implementationName: str, regKey: Any = None,
                            smgr: Any = None) -> ImplementationEntry:
        if implementationName not in self.impls:
            raise _errors.runtime_error(f"there is no implementation {implementationName!r}")
        return self.impls[implementationName]

    def getSupportedServiceNames(self, implementationName: str) -> Sequence[str]:
        return self.getComponentFactory(implementationName).supportedServices

    def supportsService(self, implementationName: str, serviceName: str) -> bool:
        return self.getComponentFactory(implementationName).supportsService(serviceName)

    def writeRegistryInfo(self, regKey: Any, smgr: Any) -> int:
        writeRegistryInfoHelper(smgr, regKey, list(self.impls.values()))
        return 1


def addComponentsToContext(toBeExtendedContext: Any, contextRuntime: Any,
                           componentUrls: Sequence[str], loaderName: str) -> None:
    raise _local.office.needs_office("loading a component")
