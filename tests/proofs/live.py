"""What the proofs share: a live office, and calls that go both to it and to `unomap check`.

An argument is a Python value. In an any, an int is a long, a float a double, a dict a
[]PropertyValue and a list a []any; `Typed` gives any other type.
"""

import atexit
import contextlib
import functools
import itertools
import json
import os
import subprocess
import sys
import tempfile
import unittest
from collections import namedtuple
from pathlib import Path
from xml.etree import ElementTree

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.beans.PropertyState import DIRECT_VALUE

sys.path.append(str(Path(__file__).parents[2] / "tools/bench"))
from office import live_office  # noqa: E402

UNOMAP = os.environ.get("UNOMAP", "tools/unomap/unomap")
OPTIONS = "[]com.sun.star.beans.PropertyValue"
FACTORIES = {
    "writer": "swriter",
    "web": "swriter/web",
    "master": "swriter/GlobalDocument",
    "calc": "scalc",
    "impress": "simpress",
    "draw": "sdraw",
    "math": "smath",
}

Typed = namedtuple("Typed", "type value")

_scratch = tempfile.TemporaryDirectory(dir=os.environ.get("TEST_TMPDIR"))
_names = itertools.count()
_running = contextlib.ExitStack()
atexit.register(_running.close)


def scratch(name):
    """A path with this last part, in a new folder."""
    folder = Path(_scratch.name) / str(next(_names))
    folder.mkdir()
    return folder / name


@functools.cache
def context():
    """The component context of the office, which the first call starts."""
    os.environ["SAL_DISABLE_CUPS"] = "1"
    port = _running.enter_context(live_office(Path(_scratch.name)))
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    return resolver.resolve(
        f"uno:socket,host=127.0.0.1,port={port},tcpNoDelay=1;urp;StarOffice.ComponentContext"
    )


def restart():
    """Stops the office. The next call starts another."""
    _running.close()
    context.cache_clear()
    (profile() / ".lock").unlink(missing_ok=True)


def profile():
    """The office's. Another soffice that is given it hands its work to this office."""
    return Path(_scratch.name) / "profile"


def create(service):
    return context().ServiceManager.createInstanceWithContext(service, context())


def desktop():
    return create("com.sun.star.frame.Desktop")


def new_document(kind, hidden=True):
    return load(f"private:factory/{FACTORIES[kind]}", {"Hidden": hidden}).run(desktop())


def _numbers(version):
    return tuple(map(int, version.split(".")[:2]))


@functools.cache
def _release():
    provider = create("com.sun.star.configuration.ConfigurationProvider")
    product = provider.createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationAccess",
        (_entry("nodepath", "/org.openoffice.Setup/Product"),))
    return _numbers(product.getByName("ooSetupVersion"))


def since(version):
    """Whether the office is that release or a later one."""
    return _release() >= _numbers(version)


def _holds(fact):
    return since(fact.get("since", "0.0")) and _release() <= _numbers(fact.get("until", "999.0"))


def _resolved(option, is_in_force):
    for change in filter(_holds, option.get("changes", [])):
        option = option | {key: change[key] for key in change.keys() - {"since", "until"}}
    values = [each if isinstance(each, dict) else {"value": each}
              for each in option.get("values", [])]
    return {key: value for key, value in option.items() if value is not None} | {
        "absent": not (is_in_force and _holds(option)),
        "values": [each["value"] for each in values if _holds(each)],
        "absent_values": [each["value"] for each in values if not _holds(each)]}


def option_sets(name):
    """The sets of schema/options/NAME.json, as they hold for the office's release.

    Each option says whether it is `absent` from the release. Its `values` are plain, and those
    of other releases are in `absent_values`.
    """
    path = Path(__file__).parents[2] / f"schema/options/{name}.json"
    sets = {}
    for part in json.loads(path.read_text())["sets"]:
        whole = sets.setdefault(part["name"], {"name": part["name"], "options": [], "mistakes": []})
        whole["options"] += [_resolved({"exact": part.get("exact", False)} | each, _holds(part))
                             for each in part.get("options", [])]
        if _holds(part):
            whole["mistakes"] += filter(_holds, part.get("mistakes", []))
            for key in part.keys() - {"options", "mistakes"}:
                is_list = isinstance(part[key], list)
                whole[key] = whole.get(key, []) + part[key] if is_list else part[key]
    return list(sets.values())


def _typed(value):
    if isinstance(value, Typed):
        return value
    natural = {type(None): "void", bool: "boolean", int: "long", float: "double", str: "string",
               dict: OPTIONS, list: "[]any", uno.Type: "type"}
    if type(value) in natural:
        return Typed(natural[type(value)], value)
    if isinstance(value, uno.Enum):
        return Typed(value.typeName, value)
    return Typed(getattr(value, "__pyunostruct__", "com.sun.star.uno.XInterface"), value)


def to_uno(kind, value):
    """`value` for pyuno, as the type named `kind`."""
    if kind == "any":
        held = _typed(value)
        if held.type == "[]any":
            # pyuno takes no uno.Any within another, so it picks these elements' types.
            return uno.Any(held.type, tuple(to_uno(*_typed(each)) for each in held.value))
        return None if held.type == "void" else uno.Any(held.type, to_uno(*held))
    if kind == OPTIONS and isinstance(value, dict):
        return tuple(_entry(name, each) for name, each in value.items())
    if kind.startswith("[]"):
        return tuple(to_uno(kind[2:], each) for each in value)
    return value


def _entry(name, value):
    return PropertyValue(name, 0, to_uno("any", value), DIRECT_VALUE)


@functools.cache
def _members(struct):
    fields = create("com.sun.star.reflection.CoreReflection").forName(struct).getFields()
    return [(field.getName(), field.getType().getName()) for field in fields]


def to_json(kind, value):
    """`value` in a fixture's `uno` form, as the type named `kind`."""
    if kind == "any":
        held = _typed(value)
        return {"type": held.type, "value": to_json(*held)}
    if kind == OPTIONS and isinstance(value, dict):
        return [{"Name": name, "Value": to_json("any", each)} for name, each in value.items()]
    if kind.startswith("[]"):
        return [to_json(kind[2:], each) for each in value]
    if value is None or isinstance(value, (bool, int, float, str)):
        return value
    if isinstance(value, (uno.Enum, uno.Char)):
        return value.value
    if isinstance(value, uno.Type):
        return value.typeName
    if hasattr(value, "__pyunostruct__"):
        return {name: to_json(member, getattr(value, name)) for name, member in _members(kind)}
    return {"oid": "object"}


@functools.cache
def _parameters(method):
    interface, name = method.split("::")
    found = create("com.sun.star.reflection.CoreReflection").forName(interface).getMethod(name)
    return [(each.aName, each.aType.getName()) for each in found.getParameterInfos()]


class Call:
    """A request of `Interface::method`. `on` is as in a fixture."""

    def __init__(self, method, *arguments, on=None):
        self.method = "com.sun.star." + method
        self.arguments = list(zip(_parameters(self.method), arguments, strict=True))
        self.on = on

    def run(self, target):
        arguments = tuple(to_uno(kind, value) for (_, kind), value in self.arguments)
        return uno.invoke(target, self.method.split("::")[1], arguments)

    def case(self):
        arguments = {name: to_json(kind, value) for (name, kind), value in self.arguments}
        case = {"method": self.method, "uno": {"arguments": arguments}}
        return case | ({"on": self.on} if self.on else {})


def store(url, descriptor, on=None):
    return Call("frame.XStorable::storeToURL", url, descriptor, on=on)


def load(url, descriptor):
    return Call("frame.XComponentLoader::loadComponentFromURL", url, "_blank", 0, descriptor)


def set_property(name, value, on):
    return Call("beans.XPropertySet::setPropertyValue", name, value, on=on)


@functools.cache
def _checker():
    checker = subprocess.Popen(
        [UNOMAP, "check", "--office", "--format", "json", "-"],
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    atexit.register(checker.communicate)
    return checker


def diagnostics(case):
    """What `unomap check` reports of a fixture's case."""
    print(json.dumps(case), file=_checker().stdin, flush=True)
    answer = _checker().stdout.readline()
    assert answer.startswith("{"), answer
    return json.loads(answer)["diagnostics"]


class Proof(unittest.TestCase):
    def document(self, kind):
        """A new one, which is closed after the test."""
        document = new_document(kind)
        self.addCleanup(document.close, True)
        return document

    def assert_named(self, call, rule, severity="error"):
        """Returns the hint."""
        found = diagnostics(call.case())
        hints = [each["hint"] for each in found
                 if (each["rule"], each["severity"]) == (rule, severity)]
        self.assertTrue(hints, f"no {severity} {rule} for {call.case()}: {found}")
        if severity == "warning":
            self.assertEqual([each for each in found if each["severity"] == "error"], [])
        return hints[0]

    def assert_clean(self, call):
        self.assertEqual(diagnostics(call.case()), [], call.case())

    def assert_of_another_release(self, call, rule="unknown-property"):
        self.assertRegex(self.assert_named(call, rule, "warning"), "a newer office|an older office")


def main():
    """Runs the tests of the main module, and writes the report that Bazel asks for."""
    loaded = unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"])
    # As for GoogleTest, --test_filter names after a minus sign the tests to leave out.
    left_out = os.environ.get("TESTBRIDGE_TEST_ONLY", "").partition("-")[2].split(":")
    tests = [test for suite in loaded for test in suite
             if all(word in test.id() for word in sys.argv[1:])
             and test.id().removeprefix("__main__.") not in left_out]
    result = unittest.TextTestRunner().run(unittest.TestSuite(tests))
    failed = {getattr(test, "test_case", test).id(): text
              for test, text in result.failures + result.errors}
    report = ElementTree.Element("testsuite")
    for name in sorted({test.id() for test in tests} | set(failed)):
        case = ElementTree.SubElement(report, "testcase", name=name)
        if name in failed:
            ElementTree.SubElement(case, "failure", message="failed").text = failed[name]
    if "XML_OUTPUT_FILE" in os.environ:
        ElementTree.ElementTree(report).write(os.environ["XML_OUTPUT_FILE"])
    # pyuno's threads race with an ordinary exit, and now and then crash it.
    atexit._run_exitfuncs()
    sys.stdout.flush()
    os._exit(0 if tests and result.wasSuccessful() else 1)
