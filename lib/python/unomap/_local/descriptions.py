"""The type description manager. It describes enums, constants and structs in full."""

from typing import Any

from .. import _core, _errors
from .._values import TYPE_CLASS, Enum, make_enum, type_by_name
from .service import Enumeration, Service


class Description(Service):
    interfaces: tuple[str, ...] = ("reflection.XTypeDescription",)

    def __init__(self, name: str, kind: str) -> None:
        self._name = name
        self._kind = kind

    def getName(self) -> str:
        return self._name

    def getTypeClass(self) -> Enum:
        return make_enum(TYPE_CLASS, self._kind.upper())


class EnumDescription(Description):
    interfaces = ("reflection.XEnumTypeDescription",)

    def getEnumNames(self) -> tuple[str, ...]:
        return tuple(_core.values(self._name))

    def getEnumValues(self) -> tuple[int, ...]:
        return tuple(_core.values(self._name).values())

    def getDefaultEnumValue(self) -> int:
        return self.getEnumValues()[0]


class ConstantDescription(Description):
    interfaces = ("reflection.XConstantTypeDescription",)

    def getConstantValue(self) -> Any:
        group, _, name = self._name.rpartition(".")
        return _core.values(group)[name]


class GroupDescription(Description):
    interfaces = ("reflection.XConstantsTypeDescription",)

    def getConstants(self) -> tuple[Description, ...]:
        return tuple(ConstantDescription(f"{self._name}.{each}", "constant")
                     for each in _core.values(self._name))


class CompoundDescription(Description):
    interfaces = ("reflection.XCompoundTypeDescription",)

    def getBaseType(self) -> Description | None:
        bases = _core.describe_type(self._name)[2]
        return describe(bases[0]) if bases else None

    def _own_members(self) -> dict[str, str]:
        base = self.getBaseType()
        return dict(_core.members(self._name)[len(_core.members(base._name)) if base else 0:])

    def getMemberNames(self) -> tuple[str, ...]:
        return tuple(self._own_members())

    def getMemberTypes(self) -> tuple[Description | None, ...]:
        return tuple(map(describe, self._own_members().values()))


_BY_KIND = {"enum": EnumDescription, "constants": GroupDescription,
            "struct": CompoundDescription, "exception": CompoundDescription}


def describe(name: str) -> Description | None:
    kind = _core.kind(name)
    if kind is None:
        try:
            kind = type_by_name(name).typeClass.value.lower()
        except RuntimeError:
            is_module = any(each.startswith(name + ".") for each, _ in _core.definitions())
            return Description(name, "module") if is_module else None
    return _BY_KIND.get(kind, Description)(name, kind)


class TypeDescriptionManager(Service):
    interfaces = ("container.XHierarchicalNameAccess",
                  "reflection.XTypeDescriptionEnumerationAccess")
    service = "reflection.TypeDescriptionManager"

    def _find(self, name: str) -> Any:
        owner, _, member = name.rpartition(".")
        if (found := describe(name)) is not None:
            return found
        kind = _core.kind(owner)
        value = _core.values(owner).get(member) if kind else None
        return value if value is None or kind == "enum" else ConstantDescription(name, "constant")

    def hasByHierarchicalName(self, name: str) -> bool:
        return self._find(name) is not None

    def getByHierarchicalName(self, name: str) -> Any:
        found = self._find(name)
        if found is None:
            raise _errors.uno_error("container.NoSuchElementException", name)
        return found

    def createTypeDescriptionEnumeration(
            self, module: str, classes: tuple[Enum, ...], depth: Enum) -> Enumeration:
        if module and describe(module) is None:
            raise _errors.uno_error("reflection.NoSuchTypeNameException", module)
        prefix = module + "." if module else ""
        kinds = {each.value.lower() for each in classes}
        return Enumeration(
            _BY_KIND.get(kind, Description)(name, kind) for name, kind in _core.definitions()
            if name.startswith(prefix) and (kind in kinds or not kinds)
            and (depth.value == "INFINITE" or "." not in name[len(prefix):]))
