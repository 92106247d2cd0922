"""The catalogue of filters, the choice of one, and soffice's arguments, against an office."""

import functools
import json
import subprocess
import zipfile

import live
from com.sun.star.io import IOException
from live import scratch, store

WORD = "Quokka"
CSV = "Text - txt - csv (StarCalc)"
PDF_PAGES = '{"PageRange": {"type": "string", "value": "2"}}'


@functools.cache
def listed():
    printed = subprocess.run([live.UNOMAP, "filters", "--office", "--format", "json"],
                             check=True, capture_output=True, text=True).stdout
    return {each["name"]: each for each in map(json.loads, printed.splitlines())}


def hinted(hint):
    return hint.split('"')[1]


def contents(path):
    """The file's bytes, unpacked."""
    if not zipfile.is_zipfile(path):
        return path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        return b"".join(archive.read(name) for name in archive.namelist())


def pdf_info(path):
    printed = subprocess.run(["pdfinfo", "-upw", "1", path], capture_output=True, text=True).stdout
    return " ".join(printed.split())


class Filled(live.Proof):
    def filled(self, kind):
        """A document with WORD in it. A text has two pages."""
        document = self.document(kind)
        if kind == "calc":
            document.Sheets[0].getCellRangeByName("A1:B1").setDataArray([[WORD, "b"]])
        elif kind in ("impress", "draw"):
            shape = document.createInstance("com.sun.star.drawing.TextShape")
            document.DrawPages[0].add(shape)
            shape.String = WORD
        elif kind != "math":
            document.Text.String = WORD + "\r" + WORD
            document.Text.End.BreakType = live.uno.Enum(
                "com.sun.star.style.BreakType", "PAGE_BEFORE")
        return document

    def stored(self, document, name, descriptor):
        """The file, or None if the office refuses."""
        path = scratch(name)
        try:
            store(path.as_uri(), descriptor).run(document)
        except IOException:
            return None
        return path


class Catalogue(Filled):
    def test_is_what_the_office_itself_lists(self):
        factory = live.create("com.sun.star.document.FilterFactory")
        types = live.create("com.sun.star.document.TypeDetection")
        ours = listed()
        self.assertEqual(set(ours), set(factory.getElementNames()))
        for name, each in ours.items():
            own = {entry.Name: entry.Value for entry in factory.getByName(name)}
            kind = {entry.Name: entry.Value for entry in types.getByName(own["Type"])}
            self.assertEqual(
                (each["document"], "imports" in each, "exports" in each, each["extensions"]),
                (own["DocumentService"], own["Flags"] & 1 != 0, own["Flags"] & 2 != 0,
                 [text.lower() for text in kind["Extensions"] if text not in ("*", "")]), name)

    def test_a_filter_is_refused_for_a_document_only_if_its_text_is_lost(self):
        filters = [each for each in listed().values() if "exports" in each]
        for kind in ("writer", "calc", "impress", "draw"):
            document = self.filled(kind)
            for each in filters:
                name = each["name"]
                own = document.supportsService(each["document"])
                # These abort the office, which the last test shows.
                if own or name.startswith("Calc "):
                    continue
                call = store("file:///a", {"FilterName": name}, kind)
                if name.startswith("Impress ") and kind != "draw" and live.since("26.8"):
                    self.assert_named(call, "wrong-filter")
                    continue
                found = live.diagnostics(call.case())
                path = self.stored(document, "a", {"FilterName": name})
                with self.subTest(kind=kind, filter=name):
                    if any(one["severity"] == "error" for one in found):
                        self.assertTrue(path is None or WORD.encode() not in contents(path))
                    elif not found:
                        self.assertGreater(path.stat().st_size, 0)

    def test_a_password_is_refused_only_if_the_file_is_as_without_it(self):
        for kind, name in [("calc", CSV), ("writer", "Rich Text Format"), ("writer", "Text"),
                           ("writer", "OpenDocument Text Flat XML"), ("calc", "HTML (StarCalc)")]:
            document = self.filled(kind)
            bad = {"FilterName": name, "Password": "secret"}
            self.assertIn(WORD.encode(), contents(self.stored(document, "a", bad)))
            hint = self.assert_named(store("file:///a", bad, kind), "misplaced-option")
            good = bad | {"FilterName": hinted(hint)}
            self.assert_clean(store("file:///a", good, kind))
            self.assertNotIn(WORD.encode(), contents(self.stored(document, "a", good)))


class Choice(Filled):
    def test_a_wrong_name_fails_and_the_hinted_one_works(self):
        live.restart()
        for kind, file, name, rule, start in [
            ("writer", "a.txt", "TEXT (Encoded)", "unknown-filter", b"\xef\xbb\xbfQ"),
            ("writer", "a.docx", "writer_MS_Word_2007", "unknown-filter", b"PK"),
            ("writer", "a.docx", "Word 2007-365", "unknown-filter", b"PK"),
            ("writer", "a.doc", "MS Word 97 ", "unknown-filter", b"\xd0\xcf"),
            ("writer", "a.html", "HTML:EmbedImages", "unknown-filter", b"<!DOC"),
            ("writer", "a.pdf", "pdf:writer_pdf_Export", "unknown-filter", b"%PDF"),
            ("impress", "a.pdf", "application/pdf", "unknown-filter", b"%PDF"),
            ("impress", "a", ".pptx", "unknown-filter", b"PK"),
            ("draw", "a.png", "draw_png_Exprot", "unknown-filter", b"\x89PNG"),
            ("calc", "a.csv", "Text CSV", "unknown-filter", b"Quokka"),
            ("calc", "a.xlsx", "Excel", "unknown-filter", b"PK"),
            ("calc", "a.html", "HTML (StarWriter)", "wrong-filter", b"<!DOC"),
            ("writer", "a.doc", "MS Word 95", "wrong-filter", b"\xd0\xcf"),
            ("writer", "a.odt", "StarOffice XML (Writer)", "wrong-filter", b"PK"),
            ("writer", "a.pdf", "writer_pdf_import", "wrong-filter", b"%PDF"),
        ]:
            with self.subTest(name):
                document = self.filled(kind)
                self.assertIsNone(self.stored(document, file, {"FilterName": name}))
                url = "file:///" + file
                good = {"FilterName": hinted(
                    self.assert_named(store(url, {"FilterName": name}, kind), rule))}
                self.assert_clean(store(url, good, kind))
                self.assertEqual(self.stored(document, file, good).read_bytes()[:len(start)], start)

    def test_the_hint_for_each_common_extension_writes_that_format(self):
        detection = live.create("com.sun.star.document.TypeDetection")
        for kind, extensions in [("writer", "pdf docx doc rtf html txt png epub"),
                                 ("calc", "pdf xlsx xls csv"), ("impress", "pptx ppt svg jpg")]:
            document = self.filled(kind)
            for extension in extensions.split():
                with self.subTest(kind=kind, extension=extension):
                    file = "a." + extension
                    self.assertIn(b"vnd.oasis.opendocument",
                                  self.stored(document, file, {}).read_bytes()[:100])
                    hint = self.assert_named(store("file:///" + file, {}, kind), "missing-option")
                    path = self.stored(document, file, {"FilterName": hinted(hint)})
                    self.assertNotIn(b"vnd.oasis.opendocument", path.read_bytes()[:100])
                    kind_of_file = detection.getByName(
                        listed()[hinted(hint)]["type_name"])
                    self.assertIn(extension, {e.Name: e.Value for e in kind_of_file}["Extensions"])

    def test_the_filter_wins_over_the_extension(self):
        bad = {"FilterName": "writer_pdf_Export"}
        document = self.filled("writer")
        self.assertTrue(self.stored(document, "a.docx", bad).read_bytes().startswith(b"%PDF"))
        hint = self.assert_named(store("file:///a.docx", bad), "wrong-filter", "warning")
        good = self.stored(document, "a.docx", {"FilterName": hinted(hint)})
        self.assertIn("word/document.xml", zipfile.ZipFile(good).namelist())

    def test_an_unknown_name_on_load_may_lose_its_options(self):
        def call(file, name):
            path = scratch(file)
            path.write_text("a|b\n")
            return live.load(path.as_uri(),
                             {"Hidden": True, "FilterName": name, "FilterOptions": "124,34,76"})

        def splits(file, name):
            document = call(file, name).run(live.desktop())
            self.addCleanup(document.close, True)
            return hasattr(document, "Sheets") and document.Sheets[0][0, 0].String == "a"

        self.assertTrue(splits("a.csv", "CSV"))
        self.assert_named(call("a.csv", "CSV"), "unknown-filter", "warning")
        self.assertFalse(splits("a.txt", "CSV"))
        hint = self.assert_named(call("a.txt", "CSV"), "unknown-filter")
        self.assertTrue(splits("a.txt", hinted(hint)))

    def test_a_name_in_the_wrong_case_on_load(self):
        path = scratch("a.txt")
        path.write_text("a|b\n")

        def call(name):
            return live.load(path.as_uri(),
                             {"Hidden": True, "FilterName": name, "FilterOptions": "124,34,76"})

        def splits(name):
            document = call(name).run(live.desktop())
            if document:
                self.addCleanup(document.close, True)
            return hasattr(document, "Sheets") and document.Sheets[0][0, 0].String == "a"

        live.restart()
        self.assertFalse(splits(CSV.lower()))
        self.assertTrue(splits(hinted(self.assert_named(call(CSV.lower()), "unknown-filter"))))

    def test_store_as_needs_a_filter_that_loads(self):
        document = self.filled("writer")
        for name in ("writer_pdf_Export", "writer_png_Export", "EPUB", "MS Word 97"):
            call = live.Call("frame.XStorable::storeAsURL", scratch("a").as_uri(),
                             {"FilterName": name})
            try:
                call.run(document)
            except IOException:
                self.assertIn("storeToURL", self.assert_named(call, "wrong-filter"))
                self.assertIsNotNone(self.stored(document, "a", {"FilterName": name}))
            else:
                self.assert_clean(call)

    def test_a_media_type_finds_only_some_filters(self):
        for kind, file, media_type in [("writer", "a.pdf", "application/pdf"),
                                       ("writer", "a.doc", "application/msword"),
                                       ("calc", "a.csv", "text/csv")]:
            descriptor = {"MediaType": media_type}
            start = self.stored(self.filled(kind), file, descriptor).read_bytes()[:100]
            self.assertEqual(b"vnd.oasis.opendocument" in start,
                             bool(live.diagnostics(store("file:///" + file, descriptor).case())))

    def test_the_hint_for_a_web_pages_image_works(self):
        hint = self.assert_named(store("file:///a.png", {}, "web"), "missing-option")
        self.assertIsNotNone(self.stored(self.filled("web"), "a.png", {"FilterName": hinted(hint)}))

    def test_a_store_is_refused_only_if_it_fails(self):
        document = self.filled("writer")
        for added in [{"FilterData": []}, {"FilterData": None}, {"FilterData": ""},
                      {"FilterData": {"PageRange": None}}, {"OutputStream": None},
                      {"FilterOptions": None}, {"MacroExecutionMode": 4}, {"UpdateDocMode": 1},
                      {"ReadOnly": False}, {"ReadOnly": True}]:
            descriptor = {"FilterName": "writer_pdf_Export"} | added
            found = live.diagnostics(store("file:///a.pdf", descriptor).case())
            self.assertEqual(any(each["severity"] == "error" for each in found),
                             self.stored(document, "a.pdf", descriptor) is None, added)


class JsonOptions(Filled):
    def test_the_office_reads_just_what_passes(self):
        document = self.filled("writer")

        def encrypt(flag):
            return json.dumps({"EncryptFile": flag,
                               "DocumentOpenPassword": {"type": "string", "value": "1"}})

        for text, wanted in [
            (PDF_PAGES, "Pages: 1"),
            (PDF_PAGES.replace('"2"', "2"), "Pages: 1"),
            (PDF_PAGES.replace("string", "String"), "Pages: 1"),
            (PDF_PAGES.replace("string", "long"), "Pages: 1"),
            (PDF_PAGES.replace('"', "'"), "Pages: 1"),
            (PDF_PAGES[:-1], "Pages: 1"),
            *((json.dumps({"PageRange": {"type": "any", "value": value}}), "Pages: 1")
              for value in ("2", {"type": "string", "value": "2"}, {"type": "long", "value": 2})),
            *((json.dumps({"SelectPdfVersion": {
                "type": "any", "value": {"type": kind, "value": 15}}}), "version: 1.5")
              for kind in ("long", "byte", "unsigned short", "int32", "double")),
            (" " + PDF_PAGES, "Pages: 1"),
            (f"'{PDF_PAGES}'", "Pages: 1"),
            ('{"PageRange": "2"}', "Pages: 1"),
            ("PageRange=2", "Pages: 1"),
            *((encrypt({"type": kind, "value": value}), "Encrypted: yes") for kind, value in [
                ("boolean", True), ("boolean", "TRUE"), ("boolean", 1), ("boolean", "yes"),
                ("bool", True), ("string", "true")]),
            *((json.dumps({"SelectPdfVersion": {"type": kind, "value": value}}), "version: 1.5")
              for kind, value in [("long", "15"), ("short", 15), ("int32", 15), ("int", 15),
                                  ("int64", 15), ("float", 15), ("long", "v15"), ("long", " 15"),
                                  ("long", 15.0), ("uint16", 15)]),
        ]:
            with self.subTest(text):
                descriptor = {"FilterName": "writer_pdf_Export", "FilterOptions": text}
                path = self.stored(document, "a.pdf", descriptor)
                found = live.diagnostics(store("file:///a.pdf", descriptor).case())
                self.assertEqual([each["severity"] for each in found],
                                 [] if path and wanted in pdf_info(path) else ["error"], found)


class CommandLine(Filled):
    @classmethod
    def setUpClass(cls):
        # Without an open document, the office would end after a conversion.
        live.new_document("writer")
        cls.addClassCleanup(live.restart)

    def convert(self, source, *arguments):
        """What soffice writes, if anything."""
        folder = scratch("out")
        subprocess.run(
            ["/usr/lib/libreoffice/program/soffice.bin", "--headless",
             f"-env:UserInstallation={live.profile().as_uri()}", *arguments,
             "--outdir", folder, source], capture_output=True, timeout=120)
        return b"".join(path.read_bytes() for path in folder.glob("*"))

    def check(self, *arguments):
        printed = subprocess.run([live.UNOMAP, "check", "--office", "--format", "json", *arguments],
                                 capture_output=True, text=True).stdout
        return json.loads(printed)["diagnostics"]

    def test_convert_to(self):
        source = self.stored(self.filled("calc"), "a.ods", {})
        for bad, rule, follow, wanted in [
            ("docx", "wrong-filter", lambda hint: "pdf", b"%PDF"),
            ("calc_pdf_Export", "unknown-filter", hinted, b"%PDF"),
            ("csv:Text CSV", "unknown-filter", lambda hint: "csv:" + hinted(hint), b"Quokka,b"),
            (f"csv:{CSV}:;,34,76", "bad-filter-options",
             lambda hint: f"csv:{CSV}:{hinted(hint)}", b"Quokka;b"),
        ]:
            with self.subTest(bad):
                self.assertNotIn(wanted, self.convert(source, "--convert-to", bad))
                found, = self.check("--convert-to", bad, "--on", "calc")
                self.assertEqual((found["severity"], found["rule"]), ("error", rule))
                good = follow(found["hint"])
                self.assertEqual(self.check("--convert-to", good, "--on", "calc"), [])
                self.assertIn(wanted, self.convert(source, "--convert-to", good))

    def test_infilter(self):
        source = scratch("a.txt")
        # A charset that no office guesses.
        source.write_bytes("Привет".encode("cp866"))

        def convert(infilter):
            return self.convert(source, f"--infilter={infilter}",
                                "--convert-to", "txt:Text (encoded):UTF8").decode()

        self.assertNotIn("Привет", convert("Text encoded:IBM_866"))
        found, = self.check("--infilter", "Text encoded:IBM_866")
        self.assertEqual((found["severity"], found["rule"]), ("error", "unknown-filter"))
        self.assertNotIn("Привет", convert("Text:IBM_866"))
        self.assertIn(hinted(found["hint"]), self.check("--infilter", "Text:IBM_866")[0]["hint"])
        good = hinted(found["hint"]) + ":IBM_866"
        self.assertEqual(self.check("--infilter", good), [])
        self.assertIn("Привет", convert(good))


class Crash(live.Proof):
    def test_some_filters_abort_the_office(self):
        path = scratch("a.txt")
        path.write_text(WORD)

        def storing(name, kind):
            return (lambda: store(path.as_uri(), {"FilterName": name}, kind),
                    lambda: live.new_document(kind))

        later = [storing("Impress MS PowerPoint 2007 XML", "writer"),
                 storing("Impress Office Open XML", "calc")]
        for call, target in [
            storing("Calc MS Excel 2007 XML", "writer"),
            *(later if live.since("26.8") else []),
            (lambda: live.load(path.as_uri(), {"FilterName": "writer_pdf_Export"}), live.desktop),
        ]:
            self.assert_named(call(), "wrong-filter")
            with self.assertRaises(live.uno.getClass("com.sun.star.uno.RuntimeException")):
                call().run(target())
            live.restart()


if __name__ == "__main__":
    live.main()
