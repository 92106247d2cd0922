"""What the local context can say of an installed office, and what it cannot."""

from typing import Any

from .. import _core, _errors
from .service import Service

_PRODUCT = "/org.openoffice.Setup/Product"


def needs_office(name: str) -> Exception:
    return _errors.uno_error("uno.DeploymentException", _errors.with_hint(
        f"{name} is not in unomap's local context, since it needs an office's files",
        "connect to an office, and get it from that one's context"))


class Product(Service):
    interfaces = ("container.XNameAccess",)

    def __init__(self, version: str) -> None:
        self._facts = {"ooName": "LibreOffice", "ooSetupVersion": version,
                       "ooSetupVersionAboutBox": version}

    def getElementNames(self) -> tuple[str, ...]:
        return tuple(self._facts)

    def hasByName(self, name: str) -> bool:
        return name in self._facts

    def getByName(self, name: str) -> str:
        if name not in self._facts:
            raise needs_office(f"{_PRODUCT}/{name}")
        return self._facts[name]


class ConfigurationProvider(Service):
    """It has only the name and the version, which unoconv reads before it starts an office."""

    interfaces = ("lang.XMultiServiceFactory",)
    service = "configuration.ConfigurationProvider"

    def createInstanceWithArguments(self, name: str, arguments: tuple[Any, ...]) -> Product:
        if _PRODUCT not in [getattr(each, "Value", each) for each in arguments]:
            raise needs_office("the configuration")
        try:
            return Product(_core.find_office()[0])
        except FileNotFoundError:
            raise needs_office(_PRODUCT) from None

    def createInstance(self, name: str) -> Product:
        return self.createInstanceWithArguments(name, ())
