"""The FilterOptions of plain text and of HTML, held against a live office."""

import codecs

import live
import uno
from com.sun.star.io import IOException
from exports import as_json

RULE = "bad-filter-options"
ENCODED = "Text (encoded)"
WRITER_HTML = "HTML (StarWriter)"
CALC_HTML = "HTML (StarCalc)"
DOCUMENT_OF = {
    "Text": "writer",
    ENCODED: "writer",
    "Text (StarWriter/Web)": "web",
    "Text (encoded) (StarWriter/Web)": "web",
    "Text (encoded) (StarWriter/GlobalDocument)": "master",
}
WORD = "Привет"
MARKED = codecs.BOM_UTF8 + WORD.encode()


def offered(hint):
    return hint.split('"')[1]


def store(document, name, options, more=None):
    """The call, and the bytes that it wrote."""
    path = live.scratch("out.html" if "HTML" in name else "out.txt")
    call = live.store(path.as_uri(), {"FilterName": name, "FilterOptions": options} | (more or {}))
    call.run(document)
    return call, path.read_bytes()


def load(content, name, options, observe):
    """The call, and what `observe` saw in the document."""
    path = live.scratch("in.html" if "HTML" in name else "in.txt")
    path.write_bytes(content)
    call = live.load(path.as_uri(), {"Hidden": True, "FilterName": name, "FilterOptions": options})
    document = call.run(live.desktop())
    seen = observe(document)
    document.close(True)
    return call, seen


def paragraphs(document):
    return [paragraph.String for paragraph in document.Text]


class Options(live.Proof):
    def assert_corrected(self, attempt, options, severity, meant):
        """`attempt` takes options, and gives the call and its outcome."""
        with self.subTest(options):
            call, outcome = attempt(options)
            self.assertNotEqual(outcome, meant)
            self.assert_works(attempt, offered(self.assert_named(call, RULE, severity)), meant)

    def assert_works(self, attempt, options, meant):
        with self.subTest(options):
            call, outcome = attempt(options)
            self.assertEqual(outcome, meant)
            self.assert_clean(call)


class StoreText(Options):
    def setUp(self):
        self.writer = self.document("writer")
        self.writer.Text.String = WORD

    def attempt(self, options):
        return store(self.writer, ENCODED, options)

    def test_mistakes(self):
        for options, meant in [
            ("UTF-8,CRLF", MARKED + b"\r\n"),
            (" UTF8,LF", MARKED + b"\n"),
            ("76,LF", MARKED + b"\n"),
            ("65001,LF", MARKED + b"\n"),
            ("UCS4,LF", MARKED + b"\n"),
            ("44,34,76", MARKED + b"\n"),
            ("CRLF", MARKED + b"\r\n"),
            ("CRLF,UTF8", MARKED + b"\r\n"),
            ("UTF8;CRLF", MARKED + b"\r\n"),
            ("UTF8,UNIX", MARKED + b"\n"),
            ("UTF8, LF", MARKED + b"\n"),
            ("UTF8,\\r\\n", MARKED + b"\r\n"),
            ("UTF8,LF,false", f"{WORD}\n".encode()),
            ("UTF8,LF,,false", f"{WORD}\n".encode()),
            ("UTF8,LF,,,0", f"{WORD}\n".encode()),
        ]:
            self.assert_corrected(self.attempt, options, "error", meant)

    def test_oddities(self):
        for options, meant in [
            ("utf8,crlf", MARKED + b"\r\n"),
            ("UTF8,MAC", MARKED + b"\r"),
            ("UTF8,LF,,,", MARKED + b"\n"),
            ("UTF8,LF,Liberation Mono,en_US,1,true", MARKED + b"\n"),
            ("UTF8,LF,,,FALSE", f"{WORD}\n".encode()),
            ("MS_1251,LF,,,0", f"{WORD}\n".encode("cp1251")),
            ("unicode,LF", f"{WORD}\n".encode("utf-16")),
        ]:
            self.assert_works(self.attempt, options, meant)

    def test_token_6_leaves_out_hidden_paragraphs(self):
        self.writer.Text.String = "shown\rhidden\rlast"
        list(self.writer.Text)[1].CharHidden = True
        self.assert_works(self.attempt, "UTF8,LF,,,false,true", b"shown\nhidden\nlast\n")
        self.assert_corrected(self.attempt, "UTF8,LF,,,false,0", "error", b"shown\nlast\n")

    def test_common_names_of_charsets(self):
        for text, names in {
            WORD: ["cp1251", "windows-1251", "KOI8-R", "cp866", "ISO-8859-5", "mac-cyrillic",
                   "UTF-16"],
            "€œ": ["cp1252", "latin9"],
            "žő": ["latin2", "Windows-1250", "IBM852"],
            "éÆ": ["cp437", "850", "macroman"],
            "日本": ["sjis", "Shift-JIS", "EUC-JP", "cp932", "GB18030", "GB2312"],
        }.items():
            self.writer.Text.String = text
            for name in names:
                self.assert_corrected(self.attempt, f"{name},LF", "error", f"{text}\n".encode(name))

    def test_an_unknown_name_of_latin_1_works_by_luck(self):
        self.writer.Text.String = "é"
        call, written = self.attempt("ISO-8859-1,LF")
        self.assertEqual(written, b"\xe9\n")
        self.assert_works(self.attempt, offered(self.assert_named(call, RULE, "warning")), written)

    def test_each_name_is_the_charset_that_csv_has_under_its_number(self):
        text = "éőПαאشก日本語한"
        self.writer.Text.String = text
        calc = self.document("calc")
        calc.Sheets[0].getCellRangeByName("A1").String = text
        named = 0
        # Text repeats the shift sequence of 80, and CSV cannot be stored in the others.
        for number in sorted(set(range(1, 95)) - {80, 81, 82, 83, 89}):
            (found,) = live.diagnostics(self.attempt(f"{number},LF,,,false")[0].case())
            if "for example" in found["hint"]:
                continue
            path = live.scratch("out.csv")
            live.store(path.as_uri(), {"FilterName": "Text - txt - csv (StarCalc)",
                                       "FilterOptions": f"44,0,{number}"}).run(calc)
            self.assertNotEqual(path.read_bytes()[:2], b"\xe9\x51")
            self.assert_works(self.attempt, offered(found["hint"]), path.read_bytes())
            named += 1
        self.assertGreater(named, 70)


class TextFilters(Options):
    def test_all_read_the_options_on_store(self):
        (described,) = [each for each in live.option_sets("text") if each["name"] == "text-store"]
        self.assertCountEqual(described["filters"], DOCUMENT_OF)
        for name, kind in DOCUMENT_OF.items():
            document = self.document(kind)
            document.Text.String = WORD
            self.assert_corrected(lambda options: store(document, name, options),
                                  "cp1251,LF", "error", f"{WORD}\n".encode("cp1251"))

    def test_only_some_read_them_on_load(self):
        (described,) = [each for each in live.option_sets("text") if each["name"] == "text-load"]
        # An office that guesses the charset gets the first right too, but not the second.
        content = WORD.encode("koi8-r")
        readers = [name for name in DOCUMENT_OF
                   if load(content, name, "KOI8_R", paragraphs)[1] == [WORD]
                   and load(content, name, "MS_1251", paragraphs)[1] == [content.decode("cp1251")]]
        self.assertCountEqual(described["filters"], readers)
        for name in DOCUMENT_OF:
            call = load(content, name, "KOI8_R", bool)[0]
            if name in readers:
                self.assert_clean(call)
            else:
                self.assert_named(call, "unknown-property", "warning")
                self.assertEqual(load(content, name, "MS_1251", paragraphs)[1] == [WORD],
                                 live.since("26.8"))


class Markdown(Options):
    def test_store(self):
        for kind in ("writer", "web", "master"):
            document, path = self.document(kind), live.scratch("out.md")
            document.Text.String = WORD
            call = live.store(path.as_uri(), {"FilterName": "Markdown"}, kind)
            if live.since("26.8"):
                call.run(document)
                self.assertEqual(path.read_bytes(), f"{WORD}\n".encode())
                self.assert_clean(call)
            else:
                self.assertRaises(IOException, call.run, document)
                self.assert_named(call, "unknown-filter")

    def test_load_with_a_template(self):
        template, path = self.document("writer"), live.scratch("in.md")
        template.StyleFamilies["ParagraphStyles"]["Heading 1"].CharHeight = 33
        live.store(path.with_name("styles.odt").as_uri(), {}).run(template)
        path.write_text("# Title\n")

        def attempt(**more):
            call = live.load(path.as_uri(), {"Hidden": True, "FilterName": "Markdown"} | more)
            document = call.run(live.desktop())
            self.addCleanup(document.close, True)
            return call, (document.Text.String.strip(),
                          document.Text.Start.CharHeight == 33)

        text = as_json({"TemplateURL": "./styles.odt"})
        call, seen = attempt(FilterOptions=text)
        if not live.since("26.8"):
            self.assertEqual(seen, ("# Title", False))
            self.assert_named(call, "unknown-filter", "warning")
            return
        self.assertEqual(seen, ("Title", True))
        self.assert_clean(call)
        for wrong in ('{"TemplateURL": "./styles.odt"}', "TemplateURL=./styles.odt"):
            call, seen = attempt(FilterOptions=wrong)
            self.assertEqual(seen, ("Title", False))
            self.assert_named(call, RULE)


class LoadText(Options):
    def test_charset_and_line_end(self):
        for options, codec in ("UTF-8,LF", "utf8"), ("cp1251,LF", "cp1251"), ("UTF8,UNIX", "utf8"):
            content = f"{WORD}\nb".encode(codec)
            self.assert_corrected(lambda each: load(content, ENCODED, each, paragraphs),
                                  options, "error", [WORD, "b"])

    def test_an_unknown_name_of_windows_1252_works_by_luck(self):
        call, seen = load("€é".encode("cp1252"), ENCODED, "cp1252", paragraphs)
        self.assertEqual(seen, ["€é"])
        self.assert_named(call, RULE, "warning")

    def test_font_and_language(self):
        def observe(document):
            start = document.Text.Start
            return start.CharFontName, start.CharLocale.Language

        def attempt(options):
            return load(b"a", ENCODED, options, observe)

        for language in "de_DE", "1031", "German":
            self.assert_corrected(attempt, f"UTF8,LF,Any,{language}", "error", ("Any", "de"))
        for language in "de", "de-CH":
            self.assert_works(attempt, f"UTF8,LF,Any,{language}", ("Any", "de"))


class StoreHtml(Options):
    MARKS = {"image": b"<img ", "data": b"base64", "body": b"body>", "xhtml": b"XHTML",
             "long": b"word " * 30, "prefix": b"<x:p"}

    def setUp(self):
        self.writer = self.document("writer")
        self.writer.Text.String = "word " * 40
        png = live.scratch("picture.png").as_uri()
        live.store(png, {"FilterName": "writer_png_Export"}).run(self.writer)
        graphic = live.create("com.sun.star.graphic.GraphicProvider").queryGraphic(
            live.to_uno(live.OPTIONS, {"URL": png}))
        picture = self.writer.createInstance("com.sun.star.text.TextGraphicObject")
        picture.Graphic = graphic
        self.writer.Text.insertTextContent(self.writer.Text.End, picture, False)
        self.calc = self.document("calc")
        self.calc.Sheets[0].getCellRangeByName("A1").String = "a"
        shape = self.calc.createInstance("com.sun.star.drawing.GraphicObjectShape")
        self.calc.Sheets[0].DrawPage.add(shape)
        shape.Graphic = graphic
        shape.Size = uno.createUnoStruct("com.sun.star.awt.Size", 1000, 1000)

    def marks(self, stored):
        call, written = stored
        return call, {name for name, mark in self.MARKS.items() if mark in written}

    def from_writer(self, options, more=None):
        return self.marks(store(self.writer, WRITER_HTML, options, more))

    def from_calc(self, options):
        return self.marks(store(self.calc, CALC_HTML, options))

    def test_writer_mistakes(self):
        for options, meant in [
            ("skipImages", {"body"}),
            ("SkipImage", {"body"}),
            ("embed_images", {"body", "image", "data"}),
            ("EmbeddedImages", {"body", "image", "data"}),
            ("EmbedImages=false", {"body", "image"}),
            ("skipheaderfooter", {"image"}),
            ("NoLinelimit", {"body", "image", "long"}),
            ("xhtml", {"body", "image", "xhtml"}),
            ("SkipImages;XHTML", {"body", "xhtml"}),
            ("XHTMLNS=x,SkipImages", {"body", "xhtml", "prefix"}),
        ]:
            self.assert_corrected(self.from_writer, options, "error", meant)

    def test_writer_oddities(self):
        for options, meant in [
            ("UTF8", {"body", "image"}),
            ("EmbedImages=true", {"body", "image", "data"}),
            ("SkipImages, XHTML", {"body", "xhtml"}),
            ("SkipImages;NoLineLimit", {"body", "long"}),
        ]:
            self.assert_works(self.from_writer, options, meant)

    def test_no_pretty_print(self):
        call, marks = self.from_writer("NoPrettyPrint")
        self.assertEqual("long" in marks, live.since("25.2"))
        if live.since("25.2"):
            self.assert_clean(call)
        else:
            self.assert_of_another_release(call, RULE)

    def test_writer_takes_the_second_of_two_rivals_in_the_descriptor(self):
        for options, second, meant in [
            ("SkipImages,SkipHeaderFooter", "SkipHeaderFooter", set()),
            ("EmbedImages,SkipHeaderFooter", "EmbedImages", {"image", "data"}),
        ]:
            call, marks = self.from_writer(options)
            self.assertNotEqual(marks, meant)
            hint = self.assert_named(call, RULE)
            self.assertIn(f"{second} = true in the media descriptor", hint)
            self.assert_works(
                lambda each: self.from_writer(each, {second: True}), offered(hint), meant)

    def test_calc_mistakes(self):
        for options, meant in [
            ("skipimages", {"body"}),
            ("SkipImages ", {"body"}),
            ("SkipImages=true", {"body"}),
            ("SkipHeaderFooter,SkipImages", {"image"}),
        ]:
            self.assert_corrected(self.from_calc, options, "error", meant)

    def test_what_is_ignored(self):
        for document, name, options, severity in [
            (self.writer, WRITER_HTML, "cp1251", "error"),
            (self.writer, WRITER_HTML, "Minify", "warning"),
            (self.calc, CALC_HTML, "EmbedImages", "error"),
            (self.calc, CALC_HTML, "XHTML", "error"),
        ]:
            with self.subTest(options):
                call, written = store(document, name, options)
                self.assertIn(b"charset=utf-8", written)
                self.assertEqual(self.marks((call, written))[1], {"body", "image"})
                self.assertEqual(offered(self.assert_named(call, RULE, severity)), "")


class LoadHtml(Options):
    def test_writer_namespace(self):
        content = b"<reqif-xhtml:div>%s</reqif-xhtml:div>" % b"".join(
            b"<reqif-xhtml:p>%s</reqif-xhtml:p>" % text for text in (b"a", b"b"))
        for options in "XHTMLNS=reqif-xhtml", "reqif-xhtml", "XHTML,xhtmlns=reqif-xhtml":
            self.assert_corrected(lambda each: load(content, WRITER_HTML, each, paragraphs),
                                  options, "error", ["a", "b"])

    def test_writer_takes_no_charset(self):
        content = f"<html><body><p>{WORD}</p></body></html>".encode("koi8-r")
        call, seen = load(content, WRITER_HTML, "KOI8_R", paragraphs)
        self.assertNotEqual(seen, [WORD])
        self.assert_named(call, RULE, "warning")

    def test_calc_language_and_dates(self):
        content = b"<html><body><table><tr><td>1,5</td><td>50%</td></tr></table></body></html>"
        for name in CALC_HTML, "calc_HTML_WebQuery":
            def attempt(options):
                return load(content, name, options,
                            lambda calc: calc.Sheets[0].getCellRangeByName("A1:B1").DataArray[0])

            self.assert_corrected(attempt, "de-DE", "error", (1.5, "50%"))
            self.assert_corrected(attempt, "1031,1", "error", (1.5, 0.5))
            self.assert_corrected(attempt, "1031 true", "error", (1.5, 0.5))
            self.assert_works(attempt, "1031 false", (1.5, "50%"))

    def test_calc_scientific_notation(self):
        def attempt(options):
            return load(b"<html><body><table><tr><td>1E3</td></tr></table></body></html>",
                        CALC_HTML, options, lambda calc: calc.Sheets[0]["A1"].DataArray[0][0])

        self.assert_works(attempt, "1033 0 1", 1000)
        if live.since("25.2"):
            self.assert_works(attempt, "1033 0 0", "1E3")
            self.assert_corrected(attempt, "1033 0 true", "error", 1000)
        else:
            self.assert_works(attempt, "1033 0 true", 1000)
            call, cell = attempt("1033 0 0")
            self.assertEqual(cell, 1000)
            self.assert_of_another_release(call, RULE)


if __name__ == "__main__":
    live.main()
