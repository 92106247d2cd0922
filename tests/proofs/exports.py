"""Holds a filter's options against the office, by comparing what exports write."""

import functools
import gzip
import io
import json
import re
import zipfile
from collections import namedtuple
from pathlib import Path
from xml.etree import ElementTree

import live
from com.sun.star.io import IOException
from samples import sample

FAILED = "the export failed"
REGISTRY = Path("/usr/lib/libreoffice/share/registry/main.xcd")
OOR = "{http://openoffice.org/2001/registry}"
# Dates and identifiers, which differ between two exports of one document.
VARYING = re.compile(rb"\d{4}-\d\d-\d\dT[\d:.]+|/CreationDate\(.*?\)|/ID \[[^]]*\]"
                     rb"|/DocChecksum /\w+|\w{8}(?:-\w{4}){3}-\w{12}")

Effect = namedtuple("Effect", "name value beside", defaults=[{}])
Effect.__doc__ = "An option's value that changes the output, given the options `beside` it."


def as_json(options):
    """The FilterOptions string for these options."""
    types = {bool: "boolean", int: "long", str: "string"}
    return json.dumps({name: {"type": types[type(value)], "value": value}
                       for name, value in options.items()})


def described(file, name):
    """The options of a set by name, with those that it includes."""
    found = next(each for each in live.option_sets(file) if each["name"] == name)
    options = {}
    for included in found.get("includes", []):
        options |= described(file, included)
    return options | {each["name"]: each for each in found["options"]}


def configured(*path):
    """The type and the default of each property of a group under Office.Common/Filter."""
    node = _common()
    for name in ("Filter", *path):
        node = next(each for each in node if each.get(OOR + "name") == name)
    types = {"xs:boolean": "boolean", "xs:int": "long"}
    return {each.get(OOR + "name"): (types[each.get(OOR + "type")],
                                     json.loads(each.findtext("value")))
            for each in node.findall("prop")}


@functools.cache
def _common():
    schemas = ElementTree.parse(REGISTRY).getroot().findall(OOR + "component-schema")
    return next(each for each in schemas if each.get(OOR + "name") == "Common").find("component")


def severity(option, finding):
    return "warning" if finding in option.get("warn", []) else "error"


class Export:
    """A filter on a sample document. Its options go into FilterData, or else the descriptor."""

    def __init__(self, kind, filter_name, extension, in_descriptor=False):
        self.kind = kind
        self.filter_name = filter_name
        self.extension = extension
        self.in_descriptor = in_descriptor
        self._outputs = {}

    def call(self, options=None, path=None, **descriptor):
        if options is not None:
            descriptor |= options if self.in_descriptor else {"FilterData": options}
        url = path.as_uri() if path else f"file:///tmp/out.{self.extension}"
        on = self.kind if self.kind in ("writer", "calc", "impress", "draw") else None
        return live.store(url, {"FilterName": self.filter_name} | descriptor, on=on)

    def write(self, options=None, **descriptor):
        """Returns the path."""
        path = live.scratch(f"out.{self.extension}")
        self.call(options, path, **descriptor).run(sample(self.kind))
        return path

    def output(self, options=None, **descriptor):
        """What is written, in a form that is equal for equal exports; or FAILED."""
        key = repr((options, descriptor))
        if key not in self._outputs:
            try:
                if not self._outputs:
                    # A first export may add to the document what later ones then find.
                    self.write(options, **descriptor)
                self._outputs[key] = self.read(self.write(options, **descriptor))
            except IOException:
                self._outputs[key] = FAILED
        return self._outputs[key]

    def forget(self):
        """For a new sample, whose links and title may differ."""
        self._outputs.clear()

    def read(self, path):
        files = {each.name: each.read_bytes() for each in path.parent.iterdir()}
        for name, data in list(files.items()):
            if data.startswith(b"\x1f\x8b"):
                files[name] = gzip.decompress(data)
            elif data.startswith(b"PK"):
                with zipfile.ZipFile(io.BytesIO(files.pop(name))) as package:
                    files |= {f"{name}/{part}": package.read(part) for part in package.namelist()}
        return {name: hash(VARYING.sub(b"", data)) for name, data in files.items()}


class OptionProof(live.Proof):
    def assert_works(self, export, options, beside):
        """The options change the output, and we find no fault."""
        self.assertNotIn(export.output(beside | options), (FAILED, export.output(beside)), options)
        self.assert_clean(export.call(beside | options))

    def assert_ignored(self, export, options, beside):
        self.assertNotEqual(export.output(beside), FAILED)
        self.assertEqual(export.output(beside | options), export.output(beside), options)

    def hold(self, export, options, effects):
        """Holds what `options` says of each effect's option: its type, default and values.

        One that the office's release lacks must be ignored.
        """
        for name, value, beside in effects:
            with self.subTest(filter=export.filter_name, option=name):
                option = options[name]
                if option["absent"]:
                    self.assert_ignored(export, {name: value}, beside)
                    self.assert_of_another_release(export.call(beside | {name: value}))
                    continue
                wanted = export.output(beside | {name: value})
                self.assertNotIn(wanted, (FAILED, export.output(beside)))
                self.assert_clean(export.call(beside | {name: value}))
                for wrong, rule, level in self._wrong_types(option, value):
                    self.assertNotEqual(export.output(beside | {name: wrong}), wanted, wrong)
                    self.assert_named(export.call(beside | {name: wrong}), rule, level)
                if "default" in option:
                    self.assert_ignored(export, {name: option["default"]}, beside)
                self._hold_values(export, option, beside)

    @staticmethod
    def _wrong_types(option, value):
        level = severity(option, "type")
        yield 7 if isinstance(value, str) else str(value), "any-wrong-type", level
        if type(value) is int and option["exact"]:
            yield float(value), "narrowing", level

    def _hold_values(self, export, option, beside):
        name = option["name"]
        taken = option["values"]
        low, high = option.get("range", [None, None])
        for value in taken + [bound for bound in (low, high) if bound is not None]:
            self.assertEqual([each for each in live.diagnostics(
                export.call(beside | {name: value}).case()) if each["rule"] == "bad-value"], [])
        for value in taken:
            self.assertNotEqual(export.output(beside | {name: value}), FAILED, value)
        for value in option["absent_values"]:
            self.assert_ignored(export, {name: value}, beside)
            self.assert_of_another_release(export.call(beside | {name: value}), "bad-value")

    def hold_bad_values(self, export, options, rows):
        """Each row is an Effect with a bad value, and the value that it counts as, or FAILED."""
        for (name, value, beside), counts_as in rows:
            with self.subTest(filter=export.filter_name, option=name, value=value):
                expected = FAILED if counts_as == FAILED else export.output(
                    beside | ({} if counts_as is None else {name: counts_as}))
                self.assertEqual(export.output(beside | {name: value}), expected)
                self.assert_named(export.call(beside | {name: value}), "bad-value",
                                  severity(options[name], "value"))

    def hold_unmet(self, export, rows):
        """Each row is an Effect that has none beside those options, and our finding's severity."""
        for (name, value, beside), level in rows:
            with self.subTest(filter=export.filter_name, option=name, beside=beside):
                self.assert_ignored(export, {name: value}, beside)
                self.assert_named(export.call(beside | {name: value}), "missing-option", level)

    def hold_mistakes(self, export, mistakes, beside, values):
        """Each is ignored and gets its hint. `values` has a value for the names that need one."""
        for mistake in mistakes:
            with self.subTest(filter=export.filter_name, mistake=mistake["name"]):
                options = {mistake["name"]: values.get(mistake["name"], 2)}
                self.assert_ignored(export, options, beside)
                level = "error" if mistake["rule"] == "misplaced-option" else "warning"
                self.assertIn(mistake["hint"], self.assert_named(
                    export.call(beside | options), mistake["rule"], level))

    def assert_covers(self, options, observed, unobserved):
        """Each option is in just one of the tables."""
        self.assertCountEqual(options, [*set(observed), *unobserved])
