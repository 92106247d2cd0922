"""The two ways in which a script connects through the local context."""

import os
import re
import threading
import time
import weakref
from typing import Any

from .. import _connecting, _core, _errors
from .._structs import get_class
from .service import Service

_bridges: "weakref.WeakValueDictionary[int, Bridge]" = weakref.WeakValueDictionary()
os.register_at_fork(after_in_child=_bridges.clear)


class UnoUrlResolver(Service):
    interfaces = ("bridge.XUnoUrlResolver",)
    service = "bridge.UnoUrlResolver"

    def resolve(self, url: str) -> Any:
        if re.search(r";[^;]*\s[^;]*\Z", url):
            raise _errors.uno_error("connection.ConnectionSetupException",
                                    f"the object's name in {url!r} has white space")
        try:
            return _connecting.connect(url)
        except _errors.exception_class("connection.ConnectionSetupException") as error:
            # The office is there, and has no object of that name.
            if _errors.status_of(error.__context__ or error) == "NOT_FOUND":
                return None
            raise


class Connection(Service):
    """It speaks URP from the start, so it has no bytes to offer."""

    interfaces = ("connection.XConnection",)

    def __init__(self, description: str) -> None:
        self.description = description
        self.context = _connecting.connect(description)

    def getDescription(self) -> str:
        return self.description

    def close(self) -> None:
        _core.disconnect(self.context)

    def read(self, *arguments: object) -> None:
        raise _errors.uno_error("io.IOException", "this connection serves only createBridge")

    write = flush = read


class Connector(Service):
    interfaces = ("connection.XConnector",)
    service = "connection.Connector"

    def connect(self, description: str) -> Connection:
        return Connection(description)


class Bridge(Service):
    interfaces = ("bridge.XBridge", "lang.XComponent")

    def __init__(self, name: str, connection: Connection) -> None:
        self._name = name
        self._connection = connection
        self._listeners: list[Any] = []
        self._lock = threading.Lock()

    def getName(self) -> str:
        return self._name

    def getDescription(self) -> str:
        return f"{self._name}:{self._connection.description}"

    def getInstance(self, name: str) -> Any:
        return _core.resolve(self._connection.context, name)

    def dispose(self) -> None:
        _bridges.pop(id(self), None)
        self._connection.close()
        with self._lock:
            listeners, self._listeners = self._listeners, []
        for each in listeners:
            each.disposing(get_class("com.sun.star.lang.EventObject")(self))

    def addEventListener(self, listener: object) -> None:
        with self._lock:
            self._listeners.append(listener)
            if len(self._listeners) == 1:
                threading.Thread(target=self._watch, name="unomap", daemon=True).start()

    def removeEventListener(self, listener: object) -> None:
        with self._lock:
            if listener in self._listeners:
                self._listeners.remove(listener)

    def _watch(self) -> None:
        while self._listeners and _core.is_connected(self._connection.context):
            time.sleep(0.1)
        if self._listeners:
            self.dispose()


class BridgeFactory(Service):
    interfaces = ("bridge.XBridgeFactory2",)
    service = "bridge.BridgeFactory"

    def createBridge(self, name: str, protocol: str, connection: Any, provider: object) -> Bridge:
        if self.getBridge(name) is not None:
            raise _errors.uno_error("bridge.BridgeExistsException", name)
        own = getattr(connection, "_target", None)
        if protocol != "urp" or not isinstance(own, Connection) or provider is not None:
            raise _errors.uno_error(
                "lang.IllegalArgumentException",
                'createBridge takes "urp", a connection of the local Connector, and None')
        bridge = Bridge(name, own)
        _bridges[id(bridge)] = bridge
        return bridge

    def getExistingBridges(self) -> tuple[Bridge, ...]:
        return tuple(each for each in list(_bridges.values())
                     if _core.is_connected(each._connection.context))

    def getBridge(self, name: str) -> Bridge | None:
        named = [each for each in self.getExistingBridges() if name and each.getName() == name]
        return named[0] if named else None
