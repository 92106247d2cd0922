"""pyuno makes each mistake of tests/office/mistakes.json, and each corrected call."""

import json
import subprocess
from pathlib import Path

import uno
from com.sun.star.uno import Exception as UnoException
from tapped import UNOMAP, Client, TapTest, main, options, scratch, typed_options

# Too long to turn up by chance in an object's id.
PASSWORD = "471108154"
FACTORIES = {
    "TextDocument": "swriter",
    "SpreadsheetDocument": "scalc",
    "PresentationDocument": "simpress",
    "DrawingDocument": "sdraw",
}


class Office(Client):
    def __init__(self, where):
        super().__init__(where)
        self.documents = {name: self.new_document(each) for name, each in FACTORIES.items()}
        self.text = self.documents["TextDocument"]
        self.sheet = self.documents["SpreadsheetDocument"].Sheets.getByIndex(0)

    def close(self):
        for each in self.documents.values():
            each.close(True)

    def cursor(self):
        return self.text.Text.createTextCursor()

    def value(self, given, kind=""):
        """From a fixture's `uno` form."""
        if isinstance(given, list):
            return tuple(self.value(each, kind[2:]) for each in given)
        if not isinstance(given, dict):
            if "com.sun.star" in kind:
                return uno.Enum(kind, given)
            return int(given) if kind == "hyper" else given
        if "oid" in given:
            is_frame = given["oid"] == "writer-frame"
            return self.text.CurrentController.Frame if is_frame else self.create("io.Pipe")
        if "type" not in given:
            entry = uno.createUnoStruct(kind or "com.sun.star.beans.PropertyValue")
            entry.Name, entry.Value = given["Name"], self.value(given["Value"])
            return entry
        if given["type"] == "[]any":
            # pyuno takes no uno.Any within another.
            return uno.Any("[]any", tuple(self.value(each["value"], each["type"])
                                          for each in given["value"]))
        held = self.value(given.get("value"), given["type"])
        return None if held is None else uno.Any(given["type"], held)

    def make_call(self, case):
        if "property" in case:
            service, name = case["property"].split("::")
            is_field = "textfield" in service
            target = self.text.createInstance(service) if is_field else self.cursor()
            return uno.invoke(target, "setPropertyValue", (name, self.value(case["uno"])))
        arguments = tuple(map(self.value, case["uno"]["arguments"].values()))
        kind = case["on"].rpartition(".")[2]
        if kind == "SheetCellRange":
            rows = arguments[0]
            target = self.sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1)
        else:
            target = self.documents.get(kind) or self.create(case["on"][len("com.sun.star."):])
        return uno.invoke(target, case["method"].split("::")[1], arguments)

    def make_live_call(self, name, is_bad):
        def replace(container, method, key, **entries):
            value = uno.Any("[]any", options(**entries)) if is_bad else typed_options(**entries)
            uno.invoke(container, method, (key, value))

        style = "heading 1" if is_bad else "Heading 1"
        {
            "too few rows for the range": lambda: self.sheet.getCellRangeByName(
                "A1:B2").setDataArray(((1, 2),) * (1 if is_bad else 2)),
            "numbering level as []any": lambda: replace(
                self.text.createInstance("com.sun.star.text.NumberingRules"), "replaceByIndex", 0,
                Prefix="("),
            "sheet event as []any": lambda: replace(
                self.sheet.Events, "replaceByName", "OnChange", EventType="Script", Script=""),
            "CharColour for CharColor": lambda: self.cursor().setPropertyValue(
                "CharColour" if is_bad else "CharColor", 255),
            "paragraph style in the wrong case": lambda: self.cursor().setPropertyValue(
                "ParaStyleName", style),
            "style looked up in the wrong case": lambda: self.text.StyleFamilies.getByName(
                "ParagraphStyles").getByName(style),
        }[name]()

    def make(self, mistake, which):
        """Gives the message of what is thrown."""
        try:
            if isinstance(mistake[which], str):
                self.make_live_call(mistake["name"], which == "bad")
            else:
                self.make_call(mistake[which])
        except UnoException as thrown:
            return thrown.Message
        return ""


def verdicts(lines):
    keys = ("severity", "rule", "path", "message", "hint")
    return [(line["ok"], sorted([each[key] for key in keys] for each in line["diagnostics"]))
            for line in lines if line["diagnostics"]]


class Mistakes(TapTest):
    def setUp(self):
        self.record = scratch("record.jsonl")
        text = Path("tests/office/mistakes.json").read_text().replace("4711", PASSWORD)
        self.mistakes = json.loads(text.replace("///tmp/", f"//{self.record.parent}/").replace(
            "file:/tmp/", f"file:{self.record.parent}/"))
        for name in ("in.csv", "in.txt"):
            self.record.with_name(name).write_text("a;b\n")
        self.watch = self.tap("--format", "json", "--refuse", "--record", self.record)
        self.office = Office(self.watch.where)
        self.assertEqual(self.watch.new_lines(), [])

    def test_each_is_named_and_its_record_is_judged_alike(self):
        said = []
        for mistake in [each for each in self.mistakes if "bad" in each]:
            with self.subTest(mistake["name"]):
                thrown = self.office.make(mistake, "bad")
                [line] = self.watch.new_lines()
                said.append(line)
                self.assertTrue({each["rule"] for each in line["diagnostics"]}
                                & set(mistake["rules"]), line)
                self.assertEqual(thrown.startswith("unomap has refused " + line["call"]),
                                 not line["ok"])
                self.assertNotRegex(json.dumps(line), r"java\.|Integer|" + PASSWORD)
        self.office.close()
        self.assertEqual((len(said), self.watch.stop()), (75, 1))
        self.assertNotIn(PASSWORD, self.record.read_text())
        checked = subprocess.run([UNOMAP, "check", "--format", "json", self.record],
                                 capture_output=True, text=True, check=False)
        self.assertEqual(checked.returncode, 1, checked.stderr)
        self.assertEqual(verdicts(map(json.loads, checked.stdout.splitlines())), verdicts(said))

    def test_no_correct_call_raises_an_alarm(self):
        for mistake in self.mistakes:
            with self.subTest(mistake["name"]):
                self.record.with_name("out.pdf").unlink(missing_ok=True)
                self.assertNotIn("has refused", self.office.make(mistake, "good"))
                lines = self.watch.new_lines()
                if not mistake["name"].startswith("harmless, may warn"):
                    self.assertEqual(lines, [])
        self.office.close()
        self.assertEqual((len(self.mistakes), self.watch.stop()), (75 + 37, 0))

    def test_styles_are_those_of_an_objects_own_document(self):
        text = self.office.text
        embedded = text.createInstance("com.sun.star.text.TextEmbeddedObject")
        embedded.CLSID = "47BBB4CB-CE4C-4E80-a591-42d9ae74950f"
        text.Text.insertTextContent(self.office.cursor(), embedded, False)
        sheet = embedded.getPropertyValue("Model").Sheets.getByIndex(0)
        sheet.getCellByPosition(0, 0).setPropertyValue("CellStyle", "Good")

        desktop = text.CurrentController.Frame.getCreator()
        other = self.office.new_document("swriter")
        style = other.createInstance("com.sun.star.style.ParagraphStyle")
        other.StyleFamilies.ParagraphStyles.insertByName("HEADING 1", style)
        own_id = other.RuntimeUID
        del other
        [other] = [each for each in desktop.Components if each.RuntimeUID == own_id]
        other.Text.createTextCursor().setPropertyValue("ParaStyleName", "HEADING 1")
        self.assertEqual(self.watch.new_lines(), [])

    def test_a_property_may_come_back_with_another_type(self):
        removable = uno.getConstantByName("com.sun.star.beans.PropertyAttribute.REMOVABLE")
        properties = self.office.text.DocumentProperties.UserDefinedProperties
        for value in (uno.Any("float", 1.5), 1.1):
            uno.invoke(properties, "addProperty", ("A", removable, value))
            uno.invoke(properties, "setPropertyValue", ("A", value))
            properties.removeProperty("A")
        self.assertEqual(self.watch.new_lines(), [])

    def test_a_program_that_probes_as_it_fills_has_a_short_record(self):
        names = self.office.create("document.NamedPropertyValues")
        for number in range(300):
            self.assertRaises(UnoException, names.getByName, str(number * 7919))
            uno.invoke(names, "insertByName", (str(number * 7919), typed_options(A=1)))
        lines = [each for each in self.record.read_text().splitlines() if "::getByName" in each]
        self.assertLessEqual(sum("elements" in each for each in lines), len(self.watch.new_lines()))


main()
