"""Findings, as warnings and as exceptions."""

import os
import pickle
import subprocess
import sys
import warnings

import uno
import unomap
from com.sun.star.beans import PropertyValue
from com.sun.star.lang import IndexOutOfBoundsException
from given import FOLDER, PORT, caught, document, expect, run


def _store(calc, name="a.pdf"):
    calc.storeToURL(FOLDER / name, (
        PropertyValue(Name="FilterName", Value="calc_pdf_Export"),
        PropertyValue(Name="FilterData", Value=(PropertyValue(Name="EncryptFile", Value=True),))))


def _line():
    return sys._getframe(1).f_lineno


def a_mistake_is_sent_with_a_warning():
    with caught() as found:
        _store(document())
    [warning] = found
    [diagnostic] = warning.message.diagnostics
    expect.assertEqual((warning.category, warning.filename, warning.lineno),
                       (unomap.UnoWarning, __file__, _store.__code__.co_firstlineno + 1))
    expect.assertEqual((diagnostic.severity, diagnostic.rule, diagnostic.path),
                       ("error", "any-wrong-type", "/lArguments/1/Value"))
    expect.assertIn('uno.Any("[]com.sun.star.beans.PropertyValue"', diagnostic.hint)
    expect.assertIn(diagnostic.message, str(warning.message))
    expect.assertTrue((FOLDER / "a.pdf").exists())
    expect.assertNotIn("calc.store", warnings.formatwarning(
        warning.message, warning.category, warning.filename, warning.lineno, warning.line))


def with_raise_nothing_is_sent():
    with expect.assertRaises(unomap.MappingError) as raised:
        _store(document(check="raise"))
    expect.assertEqual(
        pickle.loads(pickle.dumps(raised.exception)).diagnostics[0].rule, "any-wrong-type")
    expect.assertFalse((FOLDER / "a.pdf").exists())
    _store(document(check="off"))


def the_variables_reach_the_resolver():
    resolver = uno.getComponentContext().ServiceManager.createInstance(
        "com.sun.star.bridge.UnoUrlResolver")
    url = f"uno:socket,host=localhost,port={PORT};urp;StarOffice.ComponentContext"
    os.environ["UNOMAP_CHECK"] = "raise"
    expect.assertRaises(unomap.MappingError, _store, document(context=resolver.resolve(url)))
    for name, value in (("UNOMAP_CHECK", "yes"), ("UNOMAP_TIMEOUT", "5s")):
        os.environ[name] = value
        expect.assertRaisesRegex(ValueError, name, resolver.resolve, url)
        del os.environ[name]


def a_line_is_warned_of_once():
    sheet = document().Sheets[0]
    with caught() as found:
        for row in range(20):
            sheet[row, 0].Formula, first = f"=SUM(B{row + 1},{row})", _line()
            sheet[row, 2].setFormula(f"=SUM(B{row + 1},{row})")
    expect.assertEqual([each.lineno for each in found], [first, first + 1])


def a_later_finding_has_the_line_of_its_cause():
    calc = document()
    with caught() as found:
        validation = calc.Sheets[0]["A1"].Validation
        validation.ShowErrorMessage, line = True, _line()
        calc.close(True)
    expect.assertEqual([(each.lineno, each.message.diagnostics[0].rule) for each in found],
                       [(line, "no-effect")])


def an_exception_carries_its_explanation():
    sheets = document().Sheets
    # That is how a program ends a loop, so there is no warning.
    with expect.assertRaisesRegex(IndexOutOfBoundsException, "has 1 element") as raised:
        sheets.getByIndex(1)
    expect.assertEqual(raised.exception.diagnostics[0].rule, "call-failed")
    expect.assertNotIn("has 1 element", raised.exception.Message)
    expect.assertRaisesRegex(IndexError, "has 1 element", sheets.__getitem__, 1)
    warnings.simplefilter("ignore")
    expect.assertRaisesRegex(KeyError, "Sheet1", sheets.__getitem__, "sheet 1")
    expect.assertRaisesRegex(AttributeError, "CurrentController", getattr, document(),
                             "ActiveSheet")


def no_password_is_shown():
    script = FOLDER / "script.py"
    script.write_text(f"""
import unomap
desktop = unomap.connect({PORT}).ServiceManager.createInstance("com.sun.star.frame.Desktop")
calc = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, dict(Hidden=True))
url, name = "{FOLDER.as_uri()}/a.pdf", "calc_pdf_Export"
calc.storeToURL(url, dict(FilterName=name, FilterData=dict(DocumentOpenPassword=471100)))
calc.storeToURL(url, dict(FilterName=name, Pasword="471100"))
held = calc.Sheets[0]["A1"].Validation
held.ErrorMessage = "471100"
""")
    ended = subprocess.run(
        [sys.executable, "-S", script] if sys.flags.no_site else [sys.executable, script],
        capture_output=True, text=True, check=True)
    for line in (6, 7, 9):
        expect.assertIn(f"script.py:{line}: UnoWarning", ended.stderr)
    expect.assertNotIn("471100", ended.stderr)


run()
