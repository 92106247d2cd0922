"""What pyuno refuses and the wheel takes, and pyuno's defects, which it must not have."""

import array
import collections.abc
import contextlib
import copy
import inspect
import io
import os
import pickle
import pydoc
import rlcompleter
import subprocess
import sys

import uno
import unohelper
import unomap
from com.sun.star.awt import Point
from com.sun.star.awt.FontSlant import ITALIC
from com.sun.star.beans import NamedValue, PropertyValue
from com.sun.star.lang import IllegalArgumentException
from com.sun.star.uno import DeploymentException, RuntimeException
from given import FOLDER, PORT, UNOMAP, create, document, expect, run


def _as_sent(value):
    """With each type as the office has got it."""
    return repr(
        create("script.Converter").convertTo(NamedValue("", value), uno.getTypeByName("any")))


def a_dict_and_a_path_make_an_encrypted_pdf():
    calc = document()
    calc.Sheets[0]["A1:B1"].DataArray = [["Total", 42]]
    os.chdir(FOLDER)
    calc.storeToURL(FOLDER.with_name("x") / ".." / FOLDER.name / "a #1.pdf", {
        "FilterName": "calc_pdf_Export",
        "FilterData": {"EncryptFile": True, "DocumentOpenPassword": "1234"}})
    expect.assertNotEqual(
        subprocess.run(["pdftotext", "a #1.pdf"], capture_output=True).returncode, 0)
    expect.assertIn(b"Total",
                    subprocess.check_output(["pdftotext", "-upw", "1234", "a #1.pdf", "-"]))


def a_dicts_values_get_the_types_that_are_wanted():
    rules = document("swriter").createInstance("com.sun.star.text.NumberingRules")
    rules[0] = {"StartWith": 3, "IndentAt": 5}
    level = {each.Name: each.Value for each in rules[0]}
    expect.assertEqual(level["StartWith"], 3)
    cells = document().Sheets[0]["A1:A3"]
    cells.DataArray = [[2], [3], [1]]
    cells.sort({"ContainsHeader": False, "SortFields": [{"Field": 0, "IsAscending": True}]})
    expect.assertEqual(cells.DataArray, ((1,), (2,), (3,)))
    cells.TopBorder2 = {"Color": 255, "LineWidth": 35}
    cells.setPropertyValue("CharLocale", {"Language": "de", "Country": "CH"})
    expect.assertEqual((cells.TopBorder2.Color, cells.CharLocale.Country), (255, "CH"))
    with expect.assertRaisesRegex(unomap.MappingError, "did you mean Color"):
        cells.TopBorder2 = {"Colr": 255}
    expect.assertRaises(RuntimeException, cells.getCellByPosition, {"a": 1}, 0)
    settings = create("configuration.ConfigurationProvider").createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationAccess",
        {"nodepath": "/org.openoffice.Setup/Product"})
    expect.assertEqual(settings.ooName, "LibreOffice")


def files_are_streams():
    writer = document("swriter")
    writer.Text.String = "through memory"
    buffer = io.BytesIO()
    writer.storeToURL("private:stream", {"FilterName": "writer8", "OutputStream": buffer})
    (FOLDER / "a.odt").write_bytes(buffer.getvalue())
    buffer.seek(0)
    # 25.2 would abort as it detects the format.
    is_fragile = b" 25.2." in subprocess.check_output(["soffice", "--version"])
    named = [PropertyValue("FilterName", 0, "writer8", 0)] * is_fragile
    with subprocess.Popen(["cat", FOLDER / "a.odt"], stdout=subprocess.PIPE) as pipe:
        for source in (buffer, pipe.stdout):
            loaded = create("frame.Desktop").loadComponentFromURL(
                "private:stream", "_blank", 0, (PropertyValue(
                    Name="InputStream", Value=source), PropertyValue("Hidden", 0, True, 0), *named))
            expect.assertEqual(loaded.Text.String, "through memory")
            loaded.close(True)
    expect.assertFalse(buffer.closed)


def bytes_keywords_and_anys_are_taken():
    pipe = create("io.Pipe")
    for data in (b"\0\xff", bytearray(b"a"), memoryview(b"b"), array.array("b", [1])):
        pipe.writeBytes(aData=data)
    expect.assertEqual(pipe.readBytes(nBytesToRead=5), (5, b"\0\xffab\1"))
    expect.assertRaises(TypeError, pipe.readBytes, None, 1, nothing=1)
    converter = create("script.Converter")
    expect.assertEqual(converter.convertTo(uno.Any("string", 5), uno.getTypeByName("any")), "5")
    expect.assertEqual(NamedValue("", b"a\0b").Value, "a\0b")
    expect.assertIn("([]any){}", _as_sent(iter(())))
    expect.assertIn("(unsigned hyper)0xffffffffffffffff",
                    _as_sent(uno.Any("unsigned hyper", 2**64 - 1)))
    expect.assertRaises(UnicodeEncodeError, NamedValue, "\ud800", 1)


def a_file_past_the_default_limits_goes_both_ways():
    data = bytes(range(256)) * 2_200_000
    stream = create("io.SequenceInputStream")
    stream.initialize((uno.ByteSequence(data),))
    count, back = stream.readBytes(None, len(data))
    expect.assertTrue(count == len(data) and back.value == data)


def a_value_without_end_gets_a_clear_error():
    cyclic, nested, options, held = [], (), {}, uno.Any("any", None)
    cyclic.append(cyclic)
    options["self"], held.value = options, held
    data = uno.ByteSequence(b"")
    data.value = data
    for _ in range(100_000):
        nested = (nested,)
    converter = create("script.Converter")
    for value in (cyclic, nested, options, held, data):
        for work in (lambda: converter.convertTo(value, uno.getTypeByName("any")),
                     lambda: NamedValue("", value)):
            with expect.assertRaisesRegex(unomap.MappingError, "deep|cycl") as raised:
                work()
            expect.assertEqual(raised.exception.diagnostics[0].rule, "limit-exceeded")
    expect.assertEqual(converter.convertTo(1, uno.getTypeByName("any")), 1)


def values_can_be_copied_hashed_and_pickled():
    point = Point(1, 2)
    for other in (Point(point), copy.copy(point), copy.deepcopy(point),
                  pickle.loads(pickle.dumps(point))):
        expect.assertEqual(_as_sent(other), _as_sent(point))
        other.X = 9
        expect.assertEqual(point.X, 1)
    kept = NamedValue("a", uno.Any("[]short", [1]))
    expect.assertEqual(repr(pickle.loads(pickle.dumps(kept))), repr(kept))
    expect.assertEqual(len({ITALIC, copy.copy(ITALIC), uno.ByteSequence(b"a"), b"a"}), 2)
    sheets = document().Sheets
    expect.assertEqual(len({sheets, sheets.queryInterface(sheets.Types[0])}), 1)
    expect.assertRaises(TypeError, pickle.dumps, sheets)
    expect.assertNotIsInstance(sheets, collections.abc.Mapping)
    error = pickle.loads(pickle.dumps(IllegalArgumentException("why", sheets, 2)))
    expect.assertEqual((error.Message, error.Context, error.ArgumentPosition), ("why", None, 2))


def an_exception_is_an_ordinary_one():
    @contextlib.contextmanager
    def passing():
        yield

    with expect.assertRaises(IllegalArgumentException) as raised, passing():
        raise IllegalArgumentException(Message="mine")
    raised.exception.note = 1
    expect.assertEqual((raised.exception.note, raised.exception.Message), (1, "mine"))


def other_imports_are_left_alone():
    with expect.assertRaises(ModuleNotFoundError):
        from missing.module import anything  # noqa: F401
    # As the package types-unopy has it.
    (FOLDER / "com/sun/star").mkdir(parents=True)
    (FOLDER / "com/sun/star/__init__.py").write_text("raise ImportError")
    (FOLDER / "com/own.py").write_text("x = 1")
    sys.path.append(str(FOLDER))
    from com.own import x
    from com.sun.star.awt import Size
    expect.assertEqual((x, Size().Width), (1, 0))
    with expect.assertRaisesRegex(ImportError,
                                  "is unknown.*\n.*did you mean com.sun.star.awt.Size"):
        from com.sun.star.awt import Sise  # noqa: F401


def a_void_element_is_none():
    settings = create("configuration.ConfigurationProvider").createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationAccess",
        {"nodepath": "/org.openoffice.Inet/Settings"})
    expect.assertIsNone(settings["ooInetHTTPProxyPort"])


def services_and_singletons_are_constructed():
    from com.sun.star.frame import Desktop, theDesktop
    from com.sun.star.io import SequenceInputStream
    from com.sun.star.bridge import UnoUrlResolver
    context = unomap.connect(PORT)
    expect.assertEqual(Desktop.create(context), theDesktop.get(context))
    stream = SequenceInputStream.createStreamFromSequence(context, b"ab")
    expect.assertEqual(stream.readBytes(None, 9), (2, b"ab"))
    expect.assertRaises(AttributeError, Desktop.create)
    expect.assertRaises(AttributeError, Desktop.create, 5)
    expect.assertRaises(AttributeError, Desktop.create, context, 1)
    resolver = UnoUrlResolver.create(uno.getComponentContext())
    expect.assertEqual(resolver.resolve(f"uno:socket,port={PORT};urp;StarOffice.ComponentContext"),
                       context)


def what_needs_an_offices_files_says_so():
    local = uno.getComponentContext()
    with expect.assertRaisesRegex(DeploymentException, "needs an office's files.*\n.*connect"):
        local.ServiceManager.createInstance("com.sun.star.util.PathSubstitution")
    with expect.assertRaisesRegex(uno.getClass("com.sun.star.connection.NoConnectException"),
                                  "none"):
        unomap.start().__enter__()
    # Many a script passes the local context where it means the office's.
    manager = unomap.connect(PORT).ServiceManager
    made = manager.createInstanceWithContext("com.sun.star.ucb.SimpleFileAccess", local)
    expect.assertTrue(made.isFolder(FOLDER))


def an_object_can_be_explored():
    cell = document().Sheets[0][0, 0]
    expect.assertLessEqual({"CharHeight", "getFormula", "Value"}, set(dir(cell)))
    expect.assertIn("cell.CharHeight",
                    rlcompleter.Completer({
                        "cell": cell
                    }).attr_matches("cell.CharHei"))
    for part in ("void setValue(double nValue)", "float CharHeight"):
        expect.assertIn(part, pydoc.plain(pydoc.render_doc(cell)))
    expect.assertIn("double nValue", pydoc.plain(pydoc.render_doc(cell.setValue)))
    expect.assertIn("long X", pydoc.plain(pydoc.render_doc(Point)))
    expect.assertEqual(str(inspect.signature(cell.setValue)), "(nValue)")
    expect.assertIn("implementationName=ScCellObj", repr(cell))
    with expect.assertRaisesRegex(AttributeError, "did you mean CharHeight") as raised:
        cell.CharHieght
    expect.assertEqual(raised.exception.args, ("CharHieght",))
    expect.assertEqual(cell.com_sun_star_table_XCell_getValue(), 0)
    expect.assertEqual(unomap.describe(cell).splitlines(), subprocess.check_output(
        [UNOMAP, "inspect", "--connect", PORT, "--new", "calc", "Sheets[0][0, 0]"],
        text=True).splitlines())
    out = io.StringIO()
    unohelper.inspect(cell, out)
    for part in ("com.sun.star.sheet.SheetCell\n", "void setValue( [in] double nValue )",
                 "CharHeight"):
        expect.assertIn(part, out.getvalue())


run()
