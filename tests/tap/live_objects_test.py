"""What the tap knows of a live object. The client, the guard and PHP have the same cases."""

import io
import subprocess

import uno
import unohelper
from com.sun.star.io import XInputStream, XSeekable, XStream
from com.sun.star.uno import Exception as UnoException
from tapped import UNOMAP, Client, TapTest, main, options, scratch

REMOVABLE = 128


class Bytes(unohelper.Base, XInputStream, XSeekable):
    def __init__(self, data):
        self.file = io.BytesIO(data)

    def readBytes(self, _, count):
        data = self.file.read(count)
        return len(data), uno.ByteSequence(data)

    readSomeBytes = readBytes

    def skipBytes(self, count):
        self.file.read(count)

    def available(self):
        return self.getLength() - self.getPosition()

    def closeInput(self):
        pass

    def seek(self, position):
        self.file.seek(position)

    def getPosition(self):
        return self.file.tell()

    def getLength(self):
        return len(self.file.getvalue())


class Stream(Bytes, XStream):
    pass


class LiveObjects(TapTest):
    def setUp(self):
        self.record = scratch("record.jsonl")
        self.watch = self.tap("--format", "json", "--refuse", "--record", self.record)
        self.office = Client(self.watch.where)
        self.document = self.office.new_document("swriter")

    def tearDown(self):
        self.assertEqual(self.watch.new_lines(), [])

    def assert_found(self, rule, call, *arguments):
        self.assertEqual(self.watch.new_lines(), [])
        self.assertRaises(UnoException, call, *arguments)
        [line] = self.watch.new_lines()
        self.assertEqual([each["rule"] for each in line["diagnostics"]], [rule])

    def inserted(self, content):
        self.document.Text.insertTextContent(self.document.Text.End, content, False)
        return content

    def test_a_stream_of_the_programs_gets_a_warning_where_it_aborts_the_office(self):
        file = scratch("a.odt")
        self.document.storeToURL(file.as_uri(), ())
        offices = self.office.create("io.SequenceInputStream")
        offices.initialize((uno.ByteSequence(file.read_bytes()),))
        for stream in offices, Bytes(file.read_bytes()):
            try:
                self.office.create("frame.Desktop").loadComponentFromURL(
                    "private:stream", "_blank", 0, options(Hidden=True, InputStream=stream))
                expected = []
            except UnoException:
                expected = ["missing-option"]
            self.assertEqual([each["rule"] for line in self.watch.new_lines()
                              for each in line.get("diagnostics", [])], expected)
        self.watch.stop()
        self.watch.new_lines()

    def test_a_property_comes_and_goes_and_comes_back_as_another_type(self):
        bag = self.office.create("beans.PropertyBag")
        self.assert_found("unknown-property", bag.setPropertyValue, "X", 1.5)
        bag.addProperty("X", REMOVABLE, 0.5)
        bag.setPropertyValue("X", 1.5)
        self.assert_found("any-wrong-type", bag.setPropertyValue, "X", "a")
        bag.removeProperty("X")
        bag.addProperty("X", REMOVABLE, "a")
        bag.setPropertyValue("X", "b")

    def test_the_last_of_many_properties_is_judged_too(self):
        style = self.document.StyleFamilies.ParagraphStyles.Standard
        values = {each.Name: 1 for each in style.PropertySetInfo.Properties
                  if each.Type.typeName in ("short", "long") and each.Name != "TopBorderDistance"}
        values["TopBorderDistance"] = "wrong"
        self.assertGreater(len(values), 64)
        self.assertRaises(UnoException, style.setPropertyValues, (*values,), (*values.values(),))
        [line] = self.watch.new_lines()
        self.assertIn(("any-wrong-type", f"/aValues/{len(values) - 1}"),
                      [(each["rule"], each["path"]) for each in line["diagnostics"]])

    def test_a_text_tables_range_has_a_size(self):
        table = self.document.createInstance("com.sun.star.text.TextTable")
        table.initialize(2, 2)
        row = self.inserted(table).getCellRangeByName("A1:B1")
        self.assert_found("bad-shape", row.setDataArray, (("a",),))
        row.setDataArray((("a", "b"),))

    def test_a_disposed_one_says_nothing_of_its_kin(self):
        closed = self.office.new_document("swriter")
        set_in_closed = closed.CurrentController.Frame.setPropertyValue
        closed.close(True)
        self.assertRaises(UnoException, set_in_closed, "Title", "a")
        frame = self.document.CurrentController.Frame
        self.assert_found("any-wrong-type", frame.setPropertyValue, "Title", 5)

    def test_an_argument_is_asked_for_the_interface_that_is_wanted(self):
        file = self.office.create("io.TempFile")
        file.writeBytes(uno.ByteSequence(b"P1 1 1 1\n"))
        file.seek(0)
        provider = self.office.create("graphic.GraphicProvider")
        graphic = provider.queryGraphic(options(InputStream=file))
        frame = self.inserted(self.document.createInstance("com.sun.star.text.TextFrame"))
        frame.setPropertyValue("FillBitmap", graphic)
        # The second is the program's own, so the tap asks the program.
        for stream in (file, Stream(b"P1")):
            loaded = self.office.create("frame.Desktop").loadComponentFromURL(
                "private:stream", "_blank", 0,
                options(Hidden=True, FilterName="Text",
                        InputStream=uno.Any("com.sun.star.io.XStream", stream)))
            self.assertIn("P1", loaded.Text.String)
        self.run_program(UNOMAP, "check", "--office", self.record)
        self.assert_found("any-wrong-type", frame.setPropertyValue, "FillBitmap", file)
        replay = subprocess.run([UNOMAP, "check", "--office", self.record], capture_output=True)
        self.assertIn(b"any-wrong-type", replay.stdout)


class Hints(TapTest):
    def test_the_hint_for_an_enums_name_can_be_followed(self):
        tap = self.tap()
        cursor = Client(tap.where).new_document("swriter").Text.createTextCursor()
        self.assertRaises(UnoException, cursor.setPropertyValue, "CharPosture", "italic")
        way = tap.out.split("(in Python, ")[1].split("))")[0] + ")"
        cursor.setPropertyValue("CharPosture", eval(way))
        self.assertEqual((cursor.CharPosture.value, tap.out.count("error:")), ("ITALIC", 1))


main()
