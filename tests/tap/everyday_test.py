"""Each mistake of everyday/ fails on the office and is named. Its twin works, in silence."""

import os
import re
from pathlib import Path

import uno
from everyday import exceptions, formulas, lists, nothing, objects  # noqa: F401
from everyday.scene import CASES, Scene, struct
from tapped import TapTest, main

UnoException = uno.getClass("com.sun.star.uno.Exception")


class Everyday(TapTest):
    def setUp(self):
        self.watch = self.tap("--format", "json")
        self.scene = Scene(self.watch.where)

    def play(self, case, good):
        """Gives whether it has worked, and the findings."""
        try:
            has_worked = case(self.scene, good)
        except UnoException:
            has_worked = False
        self.scene.tidy()
        return has_worked, [each for line in self.watch.new_lines() for each in line["diagnostics"]]

    def test_each_is_named(self):
        for name, rule, says, case in CASES:
            if os.environ.get("CASE", "") not in name:
                continue
            with self.subTest(name):
                has_worked, found = self.play(case, False)
                good_has_worked, good_found = self.play(case, True)
                self.assertEqual((has_worked, good_has_worked), (False, True))
                self.assertEqual(good_found, [])
                self.assertEqual({each["rule"] for each in found}, {rule}, found)
                self.assertRegex(f"{found[0]['message']} {found[0]['hint']}", says)
                self.assertFalse("void_cell" in name and found[0]["severity"] == "error")

    def test_the_examples_of_the_rules(self):
        sections = re.findall(r"### `([-\w]+)`\n(?:(?!##).)*?```python\n(.*?)```.*?```\n(.*?)```"
                              r".*?```python\n(.*?)```", Path("docs/rules.md").read_text(), re.S)
        self.assertEqual([rule for rule, *_ in sections],
                         ["no-result", "no-effect", "wrong-object", "call-failed"])
        for rule, wrong, report, right in sections:
            for code, expected in (wrong, report), (right, ""):
                with self.subTest(code):
                    has_worked, found = self.play(lambda scene, _: exec(code, {
                        "calc": scene.new("scalc"), "writer": scene.new("swriter")}) is None, None)
                    self.assertTrue(has_worked or expected)
                    self.assertEqual("".join(
                        f"{each['severity']}: {each['path'][1:]}{each['path'] and ': '}"
                        f"{each['message']} [{rule}]\n  hint: {each['hint']}\n"
                        for each in found if each["rule"] == rule or not expected), expected)

    def test_what_only_seems_wrong(self):
        sheet = self.scene.sheet()
        sheet["A1"].setFormula('=REPT("abcd";1E9)')
        sheet["A2"].setFormula("=#NAME?")
        sheet["A3"].setFormula('=INDIRECT("A2")')
        self.assertRaises(UnoException, self.scene.create("sdb.DatabaseContext").getByName, "x")
        self.assertIsNone(self.scene.desktop.queryDispatch(
            self.scene.create("util.URLTransformer").parseStrict(
                struct("util.URL", Complete=".uno:Bolt"))[1], "", 0))
        self.assertEqual(self.watch.new_lines(), [])

    def test_a_loop_that_ends_at_the_count_gets_no_note(self):
        self.assertEqual(len(list(self.scene.new("sdraw").DrawPages)), 1)
        self.watch.stop()
        self.assertNotIn("note:", self.watch.err)

    def test_no_explanation_shows_a_password(self):
        secret = "ftp://ann:hunter22@127.0.0.1/"
        self.scene.cell().setFormula(f'=LEN("{secret}")&no.such')
        self.assertRaises(UnoException, self.scene.calc.Sheets.insertNewByName, secret, 0)
        self.assertIn("bad-formula", self.watch.out)
        self.assertNotIn("hunter22", self.watch.out + self.watch.err)

    def test_a_copy_that_is_held_to_the_end_is_told_of_then(self):
        rule = self.scene.cell().Validation
        rule.setFormula1("1")
        self.assertEqual(self.watch.new_lines(), [])
        self.assertEqual(self.watch.stop(), 0)
        [line] = self.watch.new_lines()
        self.assertEqual((line["call"], line["ok"], line["diagnostics"][0]["rule"]),
                         ("com.sun.star.sheet.XSheetCondition::setFormula1", True, "no-effect"))

    def test_a_void_cell_is_an_error_where_it_aborts_the_office(self):
        cells = self.scene.sheet().getCellRangeByName("A1:Z1")
        try:
            cells.setDataArray((("x",) + (None,) * 25,))
            severity = "warning"
        except UnoException:
            severity = "error"
        found = self.watch.new_lines()[0]["diagnostics"]
        self.assertEqual([(each["severity"], each["path"]) for each in found],
                         [(severity, "/aArray/0/1")])


main()
