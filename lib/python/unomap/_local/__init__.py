"""The local component context: the few services that a script needs before it has an office."""

from typing import Any

from .. import _core, _errors
from .._callbacks import LocalProxy
from . import bridges, office
from .service import Service


class ServiceManager(Service):
    interfaces = ("lang.XMultiServiceFactory", "lang.XMultiComponentFactory", "beans.XPropertySet")
    service = "lang.ServiceManager"

    def getPropertyValue(self, name: str) -> Any:
        if name != "DefaultContext":
            raise _errors.uno_error("beans.UnknownPropertyException", name)
        return context

    def createInstanceWithArguments(self, name: str, arguments: tuple[object, ...]) -> Any:
        made = _services().get(name.removeprefix("com.sun.star.").removeprefix("comp."))
        if made is None and _core.kind(name) == "service":
            raise office.needs_office(name)
        instance = made and made()
        if arguments and hasattr(instance, "initialize"):
            getattr(instance, "initialize")(arguments)
        return instance

    def createInstance(self, name: str) -> Any:
        return self.createInstanceWithArguments(name, ())

    def createInstanceWithContext(self, name: str, context: object) -> Any:
        return self.createInstance(name)

    def createInstanceWithArgumentsAndContext(
            self, name: str, arguments: tuple[object, ...], context: object) -> Any:
        return self.createInstanceWithArguments(name, arguments)

    def getAvailableServiceNames(self) -> tuple[str, ...]:
        return tuple("com.sun.star." + name for name in _services())


def _services() -> dict[str, type[Service]]:
    from . import descriptions, reflection, streams
    return {each.service: each for each in (
        bridges.UnoUrlResolver, bridges.Connector, bridges.BridgeFactory,
        descriptions.TypeDescriptionManager, office.ConfigurationProvider,
        reflection.Converter, reflection.CoreReflection, reflection.Introspection,
        streams.SequenceInputStream)}


class Context(Service):
    interfaces = ("uno.XComponentContext", "container.XNameAccess")
    _is_local_context = True
    _manager = ServiceManager()
    _singletons = {"reflection.theTypeDescriptionManager": "reflection.TypeDescriptionManager",
                   "reflection.theCoreReflection": "reflection.CoreReflection",
                   "beans.theIntrospection": "beans.Introspection"}

    def getServiceManager(self) -> ServiceManager:
        return self._manager

    def getElementNames(self) -> tuple[str, ...]:
        return tuple("/singletons/com.sun.star." + each
                     for each in (*self._singletons, "lang.theServiceManager"))

    def hasByName(self, name: str) -> bool:
        return name in self.getElementNames()

    def getByName(self, name: str) -> Any:
        return self.getValueByName(name)

    def getValueByName(self, name: str) -> Any:
        singleton = name.removeprefix("/singletons/")
        service = self._singletons.get(singleton.removeprefix("com.sun.star."))
        if singleton == name:
            return None
        if singleton == "com.sun.star.lang.theServiceManager":
            return self._manager
        if service is None and _core.kind(singleton) == "singleton":
            raise office.needs_office(singleton)
        return service and _services()[service]()


context = LocalProxy(Context())
