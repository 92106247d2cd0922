"""An object's elements and cells: len, [], del, for and in."""

import operator
from collections.abc import Iterator
from typing import Any, NoReturn

from . import _core, _errors, _values
from ._errors import exception_class

_BY_INDEX = "container.XIndexAccess"
_BY_NAME = "container.XNameAccess"
_ENUMERATION = "container.XEnumeration"
_ENUMERABLE = "container.XEnumerationAccess"
_INDEX_CONTAINER = "container.XIndexContainer"
_INDEX_REPLACE = "container.XIndexReplace"
_NAME_CONTAINER = "container.XNameContainer"
_NAME_REPLACE = "container.XNameReplace"
_CELLS = "table.XCellRange"
_LONGS = range(-2**31, 2**31)


class Elements:
    """The base of proxies. Each interface's name follows com.sun.star."""

    __slots__ = ()

    def _lists(self, interface: str) -> bool:
        raise NotImplementedError

    def _implements(self, interface: str) -> bool:
        """It may cost a call."""
        raise NotImplementedError

    def _call(self, interface: str, method: str, *arguments: object) -> Any:
        raise NotImplementedError

    def _first_of(self, *interfaces: str) -> str | None:
        """Some objects have more than they list."""
        for has in (self._lists, self._implements):
            for each in interfaces:
                if has(each):
                    return each
        return None

    def _count(self) -> int:
        count: int = self._call(_BY_INDEX, "getCount")
        return count

    def _names(self) -> tuple[str, ...]:
        names: tuple[str, ...] = self._call(_BY_NAME, "getElementNames")
        return names

    def __len__(self) -> int:
        way = self._first_of(_BY_INDEX, _BY_NAME)
        if way is None:
            raise TypeError("object has no len()")
        return self._count() if way == _BY_INDEX else len(self._names())

    def __bool__(self) -> bool:
        has = self._lists if self._lists("lang.XTypeProvider") else self._implements
        return not (has(_BY_INDEX) or has(_BY_NAME)) or len(self) > 0

    def __iter__(self) -> Iterator[Any]:
        way = self._first_of(_ENUMERABLE, _ENUMERATION, _BY_INDEX, _BY_NAME)
        if way == _ENUMERATION:
            return self._enumerate()
        if way == _ENUMERABLE:
            enumeration: Elements | None = self._call(_ENUMERABLE, "createEnumeration")
            if enumeration is not None:
                return enumeration._enumerate()
            way = self._first_of(_BY_INDEX, _BY_NAME)
        if way is None:
            raise TypeError("object is not iterable")
        return self._walk() if way == _BY_INDEX else iter(self._names())

    def _enumerate(self) -> Iterator[Any]:
        while self._call(_ENUMERATION, "hasMoreElements"):
            yield self._call(_ENUMERATION, "nextElement")

    def _walk(self) -> Iterator[Any]:
        """The loop may add elements, or remove them."""
        index = count = 0
        while index < count or index < (count := self._count()):
            try:
                element = self._call(_BY_INDEX, "getByIndex", index)
            except exception_class("lang.IndexOutOfBoundsException"):
                return
            yield element
            index += 1

    def __contains__(self, wanted: object) -> bool:
        if isinstance(wanted, str) and self._first_of(_BY_NAME):
            return bool(self._call(_BY_NAME, "hasByName", wanted))
        if isinstance(wanted, dict):
            raise TypeError("invalid type passed as left argument to 'in'")
        try:
            _core.convert("any", wanted)
        except Exception as error:
            _translate(error)
        return any(wanted == each for each in self)

    def __getitem__(self, key: Any) -> Any:
        try:
            if isinstance(key, slice) and self._first_of(_BY_INDEX):
                return tuple(self._call(_BY_INDEX, "getByIndex", each)
                             for each in range(*key.indices(self._count())))
            own = [_BY_NAME] if isinstance(key, str) else [_BY_INDEX] if _is_index(key) else []
            way = self._first_of(*own, _CELLS)
            if way == _BY_NAME:
                return self._call(_BY_NAME, "getByName", key)
            if way == _BY_INDEX:
                return self._call(_BY_INDEX, "getByIndex", self._index(key))
        except Exception as error:
            _translate(error, is_assignment=False)
        try:
            if way == _CELLS:
                return self._cells(key)
        except exception_class("uno.Exception") as error:
            raise _wrapped(error) from None
        is_container = self._first_of(_BY_INDEX, _BY_NAME)
        raise TypeError("subscription with invalid type" if is_container
                        else "object is not subscriptable")

    def _index(self, key: Any) -> int:
        index = _as_long(key)
        return index + self._count() if index < 0 else index

    def _cells(self, key: Any) -> Any:
        if isinstance(key, str):
            return self._call(_CELLS, "getCellRangeByName", key)
        pair = (key, slice(None)) if _is_index(key) else key
        if not (isinstance(pair, tuple) and len(pair) == 2
                and all(_is_index(each) or isinstance(each, slice) for each in pair)):
            raise KeyError("invalid subscript")
        if all(map(_is_index, pair)):
            return self._call(_CELLS, "getCellByPosition", _as_long(pair[1]), _as_long(pair[0]))
        sizes = [_LONGS[-1]] * 2
        if grid := self._first_of("table.XColumnRowRange", "text.XTextTable"):
            sizes = [self._call(grid, each)._count() for each in ("getRows", "getColumns")]
        rows, columns = (
            range(size)[each if isinstance(each, slice) else slice(each, operator.index(each) + 1)]
            for size, each in zip(sizes, pair))
        if not rows or not columns:
            raise KeyError("invalid number of rows or columns")
        if rows.step != 1 or columns.step != 1:
            raise KeyError("step != 1 not supported")
        return self._call(_CELLS, "getCellRangeByPosition",
                          columns[0], rows[0], columns[-1], rows[-1])

    def __setitem__(self, key: Any, value: Any) -> None:
        try:
            if isinstance(key, slice):
                self._assign_slice(key, value)
            elif isinstance(key, str):
                self._assign_name(key, value)
            else:
                self._require(_INDEX_REPLACE, key)
                self._call(_INDEX_REPLACE, "replaceByIndex", self._index(key), self._typed(value))
        except Exception as error:
            _translate(error)

    def __delitem__(self, key: Any) -> None:
        if isinstance(key, (slice, str)):
            self[key] = () if isinstance(key, slice) else None
            return
        try:
            self._require(_INDEX_CONTAINER, key)
            self._call(_INDEX_CONTAINER, "removeByIndex", self._index(key))
        except Exception as error:
            _translate(error)

    def _require(self, interface: str, key: object = 0) -> None:
        if not _is_index(key):
            raise TypeError("list index has invalid type")
        if not self._first_of(interface):
            raise TypeError("cannot assign to object")

    def _typed(self, value: object) -> object:
        """A tuple gets the type of the elements, and a list does not."""
        if not isinstance(value, tuple):
            return value
        element = self._call("container.XElementAccess", "getElementType")
        return value if element.typeName == "void" else _values.Any(element, value)

    def _assign_name(self, name: str, value: object) -> None:
        self._require(_NAME_REPLACE if value is not None else _NAME_CONTAINER)
        if value is None:
            self._call(_NAME_CONTAINER, "removeByName", name)
        elif self._first_of(_NAME_CONTAINER) and name not in self:
            self._call(_NAME_CONTAINER, "insertByName", name, self._typed(value))
        else:
            self._call(_NAME_REPLACE, "replaceByName", name, self._typed(value))

    def _assign_slice(self, key: slice, values: object) -> None:
        self._require(_INDEX_REPLACE)
        places = range(*key.indices(self._count()))
        if not isinstance(values, tuple):
            raise TypeError("value is not a tuple")
        if len(values) != len(places) and places.step != 1:
            raise ValueError("number of items assigned must be equal")
        if len(values) != len(places) and not self._first_of(_INDEX_CONTAINER):
            raise ValueError("cannot change length")
        for index, value in zip(places, values):
            self._call(_INDEX_REPLACE, "replaceByIndex", index, self._typed(value))
        for offset in range(len(places), len(values)):
            self._call(_INDEX_CONTAINER, "insertByIndex", places.start + offset,
                       self._typed(values[offset]))
        for _ in range(len(values), len(places)):
            self._call(_INDEX_CONTAINER, "removeByIndex", places.start + len(values))


def _is_index(key: object) -> bool:
    return hasattr(type(key), "__index__")


def _as_long(key: Any) -> int:
    if operator.index(key) not in _LONGS:
        raise IndexError("Python int too large to convert to UNO long")
    return operator.index(key)


def _wrapped(error: Exception) -> Exception:
    """That is how pyuno gives the office's exception about some cells."""
    if _errors.status_of(error):
        return error
    wrapped = _errors.uno_error("lang.WrappedTargetException", repr(error), TargetException=error)
    vars(wrapped)["diagnostics"] = getattr(error, "diagnostics", [])
    return wrapped


def _translate(error: Exception, is_assignment: bool = True) -> NoReturn:
    """Raises the exception that Python's own containers would."""
    kind: type[Exception]
    if isinstance(error, exception_class("lang.IndexOutOfBoundsException")):
        kind, text = IndexError, "index out of range"
    elif isinstance(error, exception_class("container.NoSuchElementException")):
        kind, text = KeyError, "key not found"
    elif is_assignment and (_errors.status_of(error) == "INCONVERTIBLE" or isinstance(
            error, exception_class("lang.IllegalArgumentException"))):
        kind, text = TypeError, "value has invalid type"
    else:
        raise error
    diagnostics = getattr(error, "diagnostics", [])
    translated = kind("; ".join([text, *(f"{each.message}; {each.hint}" for each in diagnostics)]))
    vars(translated)["diagnostics"] = diagnostics
    raise translated from error
