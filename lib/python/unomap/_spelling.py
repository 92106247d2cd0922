"""A struct as pyuno prints it."""

from typing import Any

from . import _core
from ._structs import Struct
from ._values import ByteSequence, Char, Enum, Held, Type

_NATURAL: dict[type, str] = {type(None): "void", bool: "boolean", float: "double", str: "string",
                             Char: "char", Type: "type", ByteSequence: "[]byte"}


def spell(type_name: str, kept: Any) -> str:
    return "void" if type_name == "void" else f"({type_name}){_contents(type_name, kept)}"


def _contents(type_name: str, kept: Any) -> str:
    if type_name == "any":
        return _braced([spell(kept.typeName, kept.value) if isinstance(kept, Held) else spell(
            _NATURAL.get(type(kept)) or getattr(kept, "_type_name", None) or kept.typeName, kept)])
    if type_name.startswith("[]"):
        elements = memoryview(kept.value).cast("b") if type_name == "[]byte" else kept
        return _braced([spell(type_name[2:], each) for each in elements])
    if isinstance(kept, Struct):
        bases = _core.describe_type(type_name)[2]
        inherited = len(_core.members(bases[0])) if bases else 0
        return _braced([spell(base, kept) for base in bases] + [
            f"{name} = {spell(of, kept._members.get(name, _core.default(of)))}"
            for name, of in _core.members(type_name)[inherited:]])
    if isinstance(kept, bool):
        return "true" if kept else "false"
    if isinstance(kept, int):
        return f"0x{kept:x}"
    if isinstance(kept, float):
        return _core.spell(kept, type_name == "float")
    if isinstance(kept, (Char, Enum)):
        return f"'{kept.value}'" if isinstance(kept, Char) else kept.value
    if isinstance(kept, (str, Type)):
        return f'"{kept}"' if isinstance(kept, str) else kept.typeName
    return "0x0{}" if kept is None else repr(kept).partition(")")[2]


def _braced(parts: list[str]) -> str:
    return "{ " + ", ".join(parts) + " }" if parts else "{}"
