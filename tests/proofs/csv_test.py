"""CSV's FilterOptions, held against a live office."""

import codecs

import live
from com.sun.star.io import IOException
from com.sun.star.lang import DisposedException

FILTER = "Text - txt - csv (StarCalc)"
RULE = "bad-filter-options"
TO_SHEET = "59,34,76,1,,0,false,true,true,false,false,"

SEMICOLONS = 'Пé;2;"a;b,"\n'.encode()
COMMAS = 'Пé,2,"a;b,"\n'.encode()
QUOTED = '"Пé";2;"a;b,"\n'.encode()
SECOND = b"second\n"

# The options, the severity, and the file that was meant.
STORE_MISTAKES = [
    ("76", "error", COMMAS),
    ("UTF-8", "error", COMMAS),
    ("UTF8,LF", "error", COMMAS),
    ("59", "error", SEMICOLONS),
    ("59,34", "error", SEMICOLONS),
    ("59,76", "error", SEMICOLONS),
    ("59;34;76", "error", SEMICOLONS),
    ("76,59,34", "warning", SEMICOLONS),
    (",,76", "warning", "Пé,2,a;b,\n".encode()),
    (';,",UTF-8', "error", SEMICOLONS),
    (',,",76', "error", COMMAS),
    ('",",34,76', "error", COMMAS),
    ("0x3b,34,76", "error", SEMICOLONS),
    ("\\t,34,76", "error", "Пé\t2\ta;b,\n".encode()),
    ("TAB,34,76", "error", "Пé\t2\ta;b,\n".encode()),
    ("DETECT,34,76", "error", COMMAS),
    ("59,',76", "error", "Пé;2;'a;b,'\n".encode()),
    ("59,34,65001", "error", SEMICOLONS),
    ("59,34,9", "warning", SEMICOLONS),
    ("59,34,1251", "error", b'\xcf?;2;"a;b,"\n'),
    ("59,34,cp1251", "error", b'\xcf?;2;"a;b,"\n'),
    ("59,34,KOI8-R", "error", b'\xf0?;2;"a;b,"\n'),
    ("59,34,UTF-16", "error", SEMICOLONS.decode().encode("utf-16")),
    ("59,34,76,1,,true", "error", QUOTED),
    ("59,34,76,1,,0,TRUE", "error", QUOTED),
    ("59,34,76,1,,0,1", "error", QUOTED),
    ("59,34,76,1,,0, true", "error", QUOTED),
    ("59,34,76,1,,0,true,True,false", "error", QUOTED.replace(b"2", b"2.33333333333333")),
    ("59,34,76,1,,0,false,true,yes", "error", SEMICOLONS),
    ("59,34,76,1,,0,false,true,true,TRUE", "error", 'Пé;=4/3+1;"a;b,"\n'.encode()),
    ("59,34,76,1,,0,false,true,true,false,2", "error", SECOND),
    ("59,34,76,1,,0,false,true,true,-1", "error", SEMICOLONS + SECOND),
    (TO_SHEET + "First", "error", SEMICOLONS),
    (TO_SHEET + " 2", "error", SECOND),
    (TO_SHEET + "all", "error", SEMICOLONS + SECOND),
    (TO_SHEET + "false,2", "error", SECOND),
]

STORE_ODDITIES = [
    ("59,34,UTF-8", SEMICOLONS),
    ("59,34,utf8", SEMICOLONS),
    ("59, 34,76", SEMICOLONS),
    ("59/MRG,34,76", SEMICOLONS),
    ("59/44,34,76", COMMAS),
    ("88,34,76", "ПéX2Xa;b,\n".encode()),
    ("59,,76", "Пé;2;a;b,\n".encode()),
    ("0,0,76", "Пé2a;b,\n".encode()),
    ("59,34,ANSI", b'?\xe9;2;"a;b,"\n'),
    ("59,34,76,1", QUOTED),
    ("59,34,76,1,1/2,1033,FALSE", SEMICOLONS),
    ("59,34,76,1,,0,0,true,true,no,false,0,true,false,true", SEMICOLONS),
    (TO_SHEET, SEMICOLONS),
    (TO_SHEET + "2", SECOND),
]

LINES = '007;1,5;"08"; Пé;=1+1;50%\nb;;c\n'.encode()
PLAIN = (7, "1,5", 8, " Пé", 2, "50%")
DETECTED = PLAIN[:5] + (0.5,)
TO_FLAGS = "59,34,76,1,,1033,"


def changed(row, column, value):
    return row[:column] + (value,) + row[column + 1:]


# The options, the severity, and the first row that was meant.
LOAD_MISTAKES = [
    (';,",76', "error", DETECTED),
    ('59,",76', "error", DETECTED),
    ("59,UTF-8", "error", DETECTED),
    ("59,76,1", "warning", DETECTED),
    ("124;59,34,76", "error", DETECTED),
    ("59,34,65001", "error", DETECTED),
    ("59,34,latin1", "error", changed(DETECTED, 3, " Пé".encode().decode("latin1"))),
    ("59/mrg,34,76,2", "error", ("b", "c", "", "", "", "")),
    ("fix,34,76,2,0/1/2/1", "error", ("b;", ";c", "", "", "", "")),
    ("FIX,34,76,2", "error", ("b;;c", "", "", "", "", "")),
    ("59,34,76,1,1:2", "error", changed(DETECTED, 0, "007")),
    ("59,34,76,1,0/2", "error", changed(DETECTED, 0, "007")),
    ("59,34,76,1,A/2", "error", changed(DETECTED, 0, "007")),
    ("59,34,76,1,1/Text", "error", changed(DETECTED, 0, "007")),
    ("59,34,76,1,1/7", "error", changed(DETECTED, 0, "007")),
    ("59,34,76,1,1/1/3", "error", changed(DETECTED, 2, "08")),
    ("59,34,76,1,1031", "error", changed(DETECTED, 1, 1.5)),
    ("59,34,76,1,,de-DE", "error", changed(DETECTED, 1, 1.5)),
    ("59,34,76,1,true", "error", changed(DETECTED, 2, "08")),
    (TO_FLAGS + "TRUE", "error", changed(DETECTED, 2, "08")),
    (TO_FLAGS + "false,1", "error", DETECTED),
    (TO_FLAGS + "false,false,,,True", "error", changed(PLAIN, 3, "Пé")),
    (TO_FLAGS + "false,false,,,false,,yes", "error", PLAIN),
]

LOAD_ODDITIES = [
    ("59/9/MRG,34,76", DETECTED),
    ("59,34,UTF-8,0", DETECTED),
    ("59,34,76,1,1", DETECTED),
    ("59,34,76,,1/2/", changed(DETECTED, 0, "007")),
    (TO_FLAGS + "FALSE,0", PLAIN),
    (TO_FLAGS + "false,false,true,false,false,0,true,false,true", PLAIN),
]


def offered(hint):
    return hint.split('"')[1]


class Store(live.Proof):
    def setUp(self):
        self.calc = self.document("calc")
        sheets = self.calc.Sheets
        sheets[0].Name = "First"
        sheets[0].getCellRangeByName("A1:C1").setFormulaArray((("Пé", "=4/3+1", "a;b,"),))
        no_decimals = 1
        sheets[0].getCellRangeByName("B1").NumberFormat = no_decimals
        sheets.insertNewByName("Second", 1)
        sheets[1].getCellRangeByName("A1").String = "second"

    def store(self, options):
        """The call, and the bytes of all the files that it wrote; None if it failed."""
        path = live.scratch("out.csv")
        call = live.store(path.as_uri(), {"FilterName": FILTER, "FilterOptions": options}, "calc")
        try:
            call.run(self.calc)
        except IOException:
            return call, None
        return call, b"".join(each.read_bytes() for each in sorted(path.parent.iterdir()))

    def test_mistakes(self):
        for options, severity, meant in STORE_MISTAKES:
            with self.subTest(options):
                call, written = self.store(options)
                self.assertNotEqual(written, meant)
                call, written = self.store(offered(self.assert_named(call, RULE, severity)))
                self.assertEqual(written, meant)
                self.assert_clean(call)

    def test_oddities(self):
        for options, meant in STORE_ODDITIES:
            with self.subTest(options):
                call, written = self.store(options)
                self.assertEqual(written, meant)
                self.assert_clean(call)

    def test_a_charset_number_is_reported_exactly_if_the_office_cannot_convert(self):
        for number in sorted({*range(102), 65534, 65535} - set(Abort.CHARSETS)):
            with self.subTest(number):
                call, written = self.store(f"59,34,{number}")
                low_bytes = written.startswith(b"\x1f\xe9")
                self.assertEqual(bool(live.diagnostics(call.case())), low_bytes)

    def test_the_names_that_the_office_knows(self):
        pages = {f"IBMPC_{page}": f"cp{page}" for page in (437, 850, 860, 861, 863, 865)}
        self.calc.Sheets[0].getCellRangeByName("A1").String = text = "éãÐÂø¥"
        for name, codec in (pages | {"ibmpc": "cp850", "Mac": "mac_roman"}).items():
            with self.subTest(name):
                call, written = self.store(f"59,34,{name}")
                # The office writes a look-alike, or nothing, for what a charset lacks.
                for known in text.encode(codec, "ignore"):
                    self.assertIn(known, written)
                self.assert_clean(call)

    def test_token_14_asks_for_a_byte_order_mark(self):
        def flagged(flag):
            return self.store(TO_SHEET + "0,true," + flag)

        call, written = flagged("true")
        misspelt, unmarked = flagged("TRUE")
        self.assertEqual(unmarked, SEMICOLONS)
        if live.since("25.2"):
            self.assertEqual(written, codecs.BOM_UTF8 + SEMICOLONS)
            self.assert_clean(call)
            self.assertEqual(self.store(offered(self.assert_named(misspelt, RULE)))[1], written)
        else:
            self.assertEqual(written, SEMICOLONS)
            self.assert_of_another_release(call, RULE)
            self.assert_of_another_release(misspelt, RULE)

    def test_token_15_leaves_the_byte_order_as_it_is(self):
        for order in "01":
            call, written = self.store(TO_SHEET.replace("76", "65535") + "0,true,false," + order)
            self.assertEqual(written, SEMICOLONS.decode().encode("utf-16"))
            self.assert_clean(call)

    def test_a_password_is_not_echoed(self):
        call, written = self.store("Password=4711,34,76")
        self.assertTrue(written.startswith("Пé".encode()))
        self.assert_named(call, RULE)
        self.assertNotIn("4711", str(live.diagnostics(call.case())))


class Load(live.Proof):
    def load(self, options, content=LINES):
        """The call, and the first row that it loaded."""
        path = live.scratch("in.csv")
        path.write_bytes(content)
        call = live.load(
            path.as_uri(), {"Hidden": True, "FilterName": FILTER, "FilterOptions": options})
        document = call.run(live.desktop())
        row = document.Sheets[0].getCellRangeByName("A1:F1").DataArray[0]
        document.close(True)
        return call, row

    def test_mistakes(self):
        for options, severity, meant in LOAD_MISTAKES:
            with self.subTest(options):
                call, row = self.load(options)
                self.assertNotEqual(row, meant)
                call, row = self.load(offered(self.assert_named(call, RULE, severity)))
                self.assertEqual(row, meant)
                self.assert_clean(call)

    def test_oddities(self):
        for options, meant in LOAD_ODDITIES:
            with self.subTest(options):
                call, row = self.load(options)
                self.assertEqual(row, meant)
                self.assert_clean(call)

    def test_no_usable_separator_leaves_a_line_in_one_cell(self):
        for options, severity in ("76", "warning"), (",,76", "warning"), ("UTF-8", "error"):
            with self.subTest(options):
                call, row = self.load(options)
                self.assertEqual(row[1], "")
                call, row = self.load(offered(self.assert_named(call, RULE, severity)))
                self.assertEqual(row[0], "007;1")
                self.assert_clean(call)

    def test_detect(self):
        content = "Привет;мир\nЗдравствуй;земля\n".encode() * 9
        for options, encoded in [("DETECT,34,76", content),
                                 ("59,34,DETECT", content.decode().encode("cp1251"))]:
            with self.subTest(options):
                call, row = self.load(options, encoded)
                self.assertEqual(row[:2] == ("Привет", "мир"), live.since("25.2"), row)
                if live.since("25.2"):
                    self.assert_clean(call)
                else:
                    self.assert_of_another_release(call, RULE)

    def test_token_15_detects_scientific_notation(self):
        def flagged(flag):
            call, row = self.load(TO_FLAGS + "false,false,,,false,,true,false," + flag, b"1E3\n")
            return call, row[0]

        (on, number), (off, text), (misspelt, read) = map(flagged, ["true", "false", "TRUE"])
        self.assertEqual(number, 1000)
        self.assert_clean(on)
        if live.since("25.2"):
            self.assertEqual((text, read), ("1E3", "1E3"))
            self.assert_clean(off)
            self.assert_named(misspelt, RULE)
        else:
            self.assertEqual((text, read), (1000, 1000))
            self.assert_of_another_release(off, RULE)
            self.assert_clean(misspelt)

    def test_the_options_that_the_office_notes_are_clean(self):
        path = live.scratch("in.csv")
        path.write_bytes(codecs.BOM_UTF8 + LINES)
        descriptor = {"Hidden": True, "FilterName": FILTER, "FilterOptions": "59,34,76"}
        document = live.load(path.as_uri(), descriptor).run(live.desktop())
        self.addCleanup(document.close, True)
        noted = {each.Name: each.Value for each in document.Args}["FilterOptions"]
        self.assertEqual(noted.count(",") + 1,
                         16 if live.since("26.8") else 15 if live.since("25.2") else 3, noted)
        descriptor["FilterOptions"] = noted
        self.assert_clean(live.load(path.as_uri(), descriptor))
        self.assert_clean(live.store(path.as_uri(), descriptor))

    def test_a_first_line_that_is_no_number_is_ignored(self):
        call, row = self.load("59,34,76,second")
        self.assertEqual(row, DETECTED)
        self.assert_clean(self.load(offered(self.assert_named(call, RULE)))[0])


class Abort(live.Proof):
    CHARSETS = (81, 82, 83, 89)

    def test_some_charsets_abort_the_office_on_store(self):
        for number in self.CHARSETS:
            with self.subTest(number):
                call = live.store(live.scratch("out.csv").as_uri(),
                                  {"FilterName": FILTER, "FilterOptions": f"59,34,{number}"})
                self.assert_named(call, RULE)
                document = live.new_document("calc")
                document.Sheets[0].getCellRangeByName("A1:B1").setDataArray((("a", 1),))
                try:
                    self.assertRaises(DisposedException, call.run, document)
                finally:
                    live.restart()


if __name__ == "__main__":
    live.main()
