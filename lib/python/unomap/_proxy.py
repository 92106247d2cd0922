"""An office's objects, and their methods."""

import sys
from typing import TYPE_CHECKING, Any, NoReturn

from . import _core, _errors
from ._elements import Elements

if TYPE_CHECKING:
    import inspect

_INVOCATION = "script.XInvocation"
_OUT = 1


class Method:
    __slots__ = ("_proxy", "_handle")

    def __init__(self, proxy: "Proxy", handle: "_core.MethodHandle") -> None:
        self._proxy = proxy
        self._handle = handle

    def __call__(self, /, *arguments: object, **named: object) -> Any:
        if named:
            try:
                bound = self.__signature__.bind(*arguments, **named)
            except TypeError as error:
                raise TypeError(f"{error}, for {_core.describe_method(self._handle)[5]}") from None
            bound.apply_defaults()
            arguments = tuple(bound.arguments.values())
        return _core.call(self._proxy, self._handle, arguments)

    @property
    def __name__(self) -> str:
        return _core.describe_method(self._handle)[0]

    @property
    def __doc__(self) -> str:  # type: ignore[override]
        _, _, interface, _, _, signature = _core.describe_method(self._handle)
        return f"{signature}\n\nA method of {interface}."

    @property
    def __signature__(self) -> "inspect.Signature":
        """With keywords, an out parameter needs no placeholder."""
        import keyword
        from inspect import Parameter, Signature
        return Signature([
            Parameter(name + "_" * keyword.iskeyword(name), Parameter.POSITIONAL_OR_KEYWORD,
                      default=None if direction == _OUT else Parameter.empty)
            for name, _, direction in _core.describe_method(self._handle)[4]
        ], __validate_parameters__=False)

    def __repr__(self) -> str:
        return f"<UNO method {_core.describe_method(self._handle)[5]}>"


class _MissingName(str):
    """The argument of an AttributeError. Its hint takes calls, which hasattr must not pay for."""

    proxy: "Proxy"

    def __str__(self) -> str:
        try:
            return _errors.with_hint(self[:], _core.advise(self.proxy, self[:]))
        except Exception:
            return self[:]

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)


class Proxy(Elements, _core.Reference):
    __slots__ = ()

    def _lists(self, interface: str) -> bool:
        return _core.lists(self, interface)

    def _implements(self, interface: str) -> bool:
        return _core.implements(self, "com.sun.star." + interface)

    def _call(self, interface: str, method: str, *arguments: object) -> Any:
        handle = _core.find_method(self, f"com.sun.star.{interface}::{method}")
        assert handle is not None, method
        return _core.call(self, handle, arguments)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if _core.lists(self, "script.XInvocation2"):
            return self._get_by_invocation(name)
        method = None if ":" in name else _core.find_method(self, name)
        if method is not None:
            return Method(self, method)
        value = _core.get(self, name)
        return self._lacks(name) if value is NotImplemented else value

    def __setattr__(self, name: str, value: object) -> None:
        if not _core.lists(self, "script.XInvocation2"):
            if not _core.set(self, name, value):
                self._lacks(name)
        elif self._call(_INVOCATION, "hasProperty", name):
            self._invoke("setValue", name, value)
        else:
            raise AttributeError(name)

    def _lacks(self, name: str) -> NoReturn:
        missing = _MissingName(name)
        missing.proxy = self
        raise AttributeError(missing, name=name)

    def _get_by_invocation(self, name: str) -> Any:
        """For an object that says for itself what it has."""
        def method(*arguments: object) -> Any:
            result, _, outs = self._invoke("invoke", name, arguments, None, None)
            return (result, *outs) if outs else result

        if self._call(_INVOCATION, "hasMethod", name):
            return method
        if self._call(_INVOCATION, "hasProperty", name):
            return self._invoke("getValue", name)
        raise AttributeError(name)

    def _invoke(self, method: str, *arguments: object) -> Any:
        try:
            return self._call(_INVOCATION, method, *arguments)
        except _errors.exception_class("reflection.InvocationTargetException") as error:
            raise getattr(error, "TargetException") from None

    def __dir__(self) -> list[str]:
        if self._lists("script.XInvocation2"):
            return list(self._call("script.XInvocation2", "getMemberNames"))
        elements = self._names() if self._lists("container.XNameAccess") else ()
        methods = self._signatures()
        written = [name[3:] for name, signature in methods.items()
                   if name[3:] and signature.startswith("void set") and "," not in signature
                   and not signature.endswith("()")]
        return list({*elements, *dict(_core.properties(self)), *methods, *written})

    def _signatures(self) -> dict[str, str]:
        return {name: signature
                for interface in reversed(_core.interfaces(self))
                for name, is_attribute, _, _, _, signature in _methods_of(interface)
                if not is_attribute and name not in ("acquire", "release", "setDelegator")}

    @property
    def __doc__(self) -> str:  # type: ignore[override]
        """For help()."""
        methods = [each for _, each in sorted(self._signatures().items())]
        properties = [f"{of} {name}" for name, of in _core.properties(self)]
        return "\n".join(f"{title}:" + "".join(f"\n  {each}" for each in lines)
                         for title, lines in (("Methods", methods), ("Properties", properties)))

    @property  # type: ignore[misc]
    def __class__(self) -> Any:
        return class_for_caller(self)

    def __eq__(self, other: object) -> bool:
        return (type(other) is Proxy and _core.identify(self)[1] == _core.identify(other)[1])

    def __hash__(self) -> int:
        return hash(_core.identify(self)[1])

    def __repr__(self) -> str:
        interface, oid = _core.identify(self)
        facts = []
        try:
            if self._first_of("lang.XServiceInfo"):
                services = self._call("lang.XServiceInfo", "getSupportedServiceNames")
                name = self._call("lang.XServiceInfo", "getImplementationName")
                facts += [f"implementationName={name}",
                          f"supportedServices={{{','.join(services)}}}"]
            if listed := _core.interfaces(self)[1:]:
                facts += [""] * (not facts) + [f"supportedInterfaces={{{','.join(listed)}}}"]
        except (_errors.exception_class("uno.Exception"), TimeoutError) as error:
            facts.append(type(error).__name__.rpartition(".")[2])
        return f"pyuno object ({interface})0x{oid.partition(';')[0]}{{{', '.join(facts)}}}"

    def __copy__(self) -> "Proxy":
        return self

    def __deepcopy__(self, memo: object) -> "Proxy":
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("an office's object cannot be pickled: connect in the other process")


def describe(subject: object) -> str:
    """What an office's object is and has: its services, its methods, and its properties' values.

    It is the text that `unomap inspect` prints. Any other value gives its repr.
    """
    return _core.describe(subject) if type(subject) is Proxy else repr(subject) + "\n"


def _methods_of(interface: str) -> "tuple[_core.MethodInfo, ...]":
    """An office may list an interface that it has no definition of."""
    return _core.methods(interface) if _core.kind(interface) else ()


def class_for_caller(proxy: object) -> type | None:
    """None, as in pyuno. That would make logging and isinstance with an ABC raise, though."""
    caller = str(sys._getframe(2).f_globals.get("__name__")).partition(".")[0]
    return type(proxy) if caller in sys.stdlib_module_names else None


# Scripts know a proxy by this name.
Proxy.__name__ = Proxy.__qualname__ = "pyuno"
Proxy.__module__ = "builtins"
