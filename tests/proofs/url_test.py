"""Documents' URLs and page ranges, held against a live office.

No URL here has a host that the office would look up: it only compares a file: URL's host with its
own name.
"""

import os
import subprocess
import tempfile
from pathlib import Path

import live
import uno
from com.sun.star.io import IOException
from com.sun.star.lang import IllegalArgumentException

RULE = "bad-url"
TEXT = "com.sun.star.text.TextDocument"

# The office takes it for its home folder.
HOME = live.scratch("home")
HOME.mkdir()
os.environ["HOME"] = str(HOME)

# A URL, in which {} is a folder's absolute path, and the name of the file in it that was meant.
MISTAKES = [
    ("{}/a.odt", "a.odt"),
    ("{}/a #1 50%?.odt", "a #1 50%?.odt"),
    ("{}/Привет.odt", "Привет.odt"),
    ("a.odt", "a.odt"),
    ("./a.odt", "a.odt"),
    ("file:a.odt", "a.odt"),
    ("file://a.odt", "a.odt"),
    ("file://./a.odt", "a.odt"),
    ("file//{}/a.odt", "a.odt"),
    ("files://{}/a.odt", "a.odt"),
    ("file%3A%2F%2F{}/a.odt", "a.odt"),
    ("file://file://{}/a.odt", "a.odt"),
    ("file://{}%2Fa.odt", "a.odt"),
    ("file://{}\\a.odt", "a.odt"),
    ("file://{}/", "NAME"),
    (" file://{}/a.odt", "a.odt"),
    ('"file://{}/a.odt"', "a.odt"),
    ("file://{}/a.odt\n", "a.odt"),
]

ODDITIES = [
    ("file:{}/a.odt", "a.odt"),
    ("file:///{}/a.odt", "a.odt"),
    ("FILE://{}//a.odt", "a.odt"),
    ("file://localhost{}/a.odt", "a.odt"),
    ("file://{}/При вет [1];.odt", "При вет [1];.odt"),
    ("file://{}/a%20%23%25.odt", "a #%.odt"),
]

# Paths that only an office on Windows could reach, and their URLs.
WINDOWS = [
    ("C:\\docs\\a b.odt", "file:///C:/docs/a%20b.odt"),
    ("C:/docs/a.odt", "file:///C:/docs/a.odt"),
    ("file://C:/docs/a.odt", "file:///C:/docs/a.odt"),
    ("file:C:/docs/a.odt", "file:///C:/docs/a.odt"),
    ("\\\\localhost\\share\\a.odt", "file://localhost/share/a.odt"),
]


def offered(hint):
    return hint.split('"')[1]


def new_folder():
    folder = live.scratch("folder")
    folder.mkdir()
    return folder


class FileUrls:
    """The tests of both directions. `reaches` gives the call, and whether it got to the file."""

    def setUp(self):
        self.writer = self.document("writer")

    def assert_corrected(self, url, path, severity="error"):
        with self.subTest(url):
            call, reached = self.reaches(url, path)
            self.assertFalse(reached)
            right = offered(self.assert_named(call, RULE, severity))
            self.assert_works(right.replace("file:///FOLDER", path.parent.as_uri()), path)

    def assert_works(self, url, path):
        with self.subTest(url):
            call, reached = self.reaches(url, path)
            self.assertTrue(reached)
            self.assert_clean(call)

    def test_mistakes(self):
        for form, name in MISTAKES:
            folder = new_folder()
            self.assert_corrected(form.format(folder), folder / name)

    def test_oddities(self):
        for form, name in ODDITIES:
            folder = new_folder()
            self.assert_works(form.format(folder), folder / name)

    def test_home(self):
        self.assert_corrected("~/a.odt", HOME / "a.odt")
        self.assert_corrected("file://~/b.odt", HOME / "b.odt")

    def test_a_folder_taken_for_a_host(self):
        with tempfile.TemporaryDirectory(dir="/tmp") as folder:
            self.assert_corrected(f"file:/{folder}/a.odt", Path(folder, "a.odt"))

    def test_a_blank_at_the_end(self):
        path = new_folder() / "a.odt"
        self.assert_corrected(path.as_uri() + " ", path, "warning")

    def test_windows_paths(self):
        for url, right in WINDOWS:
            with self.subTest(url):
                self.assertRaises(self.REFUSAL, self.call(url).run, self.target())
                self.assertEqual(offered(self.assert_named(self.call(url), RULE)), right)
                self.assert_clean(self.call(right))


class Store(FileUrls, live.Proof):
    REFUSAL = IOException

    def call(self, url):
        return live.store(url, {"FilterName": "writer8"}, "writer")

    def target(self):
        return self.writer

    def reaches(self, url, path):
        path.unlink(missing_ok=True)
        try:
            self.call(url).run(self.writer)
        except IOException:
            return self.call(url), False
        return self.call(url), path.exists()

    def test_a_hash_cuts_the_name(self):
        folder = new_folder()
        self.assert_corrected(f"file://{folder}/a#1.odt", folder / "a#1.odt")
        self.assertTrue((folder / "a").exists())

    def test_percent_and_question_marks_work(self):
        folder = new_folder()
        self.assert_works(f"file://{folder}/50%?.odt", folder / "50%?.odt")

    def test_what_cannot_be_stored_to(self):
        for url in "", "private:factory/swriter", "private:object":
            self.assert_corrected(url, new_folder() / "NAME")

    def test_streams(self):
        def stream(url):
            pipe = live.create("com.sun.star.io.Pipe")
            return pipe, live.store(url, {"FilterName": "writer8", "OutputStream": pipe})

        for url in "private:Stream", "private:steam", "private://stream":
            with self.subTest(url):
                _, call = stream(url)
                self.assertRaises(IOException, call.run, self.writer)
                (found,) = live.diagnostics(call.case())
                self.assertEqual(found["rule"], RULE)
                pipe, call = stream(offered(found["hint"]))
                call.run(self.writer)
                self.assertGreater(pipe.available(), 0)
                self.assert_clean(call)


class Load(FileUrls, live.Proof):
    REFUSAL = IllegalArgumentException

    def call(self, url):
        return live.load(url, {"Hidden": True})

    def target(self):
        return live.desktop()

    def kind(self, call):
        """The service of the document that is loaded, or None."""
        try:
            document = call.run(live.desktop())
        except IllegalArgumentException:
            return None
        if document is None:
            return None
        kind = live.create("com.sun.star.frame.ModuleManager").identify(document)
        document.close(True)
        return kind

    def reaches(self, url, path):
        self.writer.storeToURL(path.as_uri(), ())
        return self.call(url), self.kind(self.call(url)) == TEXT

    def test_a_hash_starts_a_jump_mark(self):
        folder = new_folder()
        self.assert_corrected(f"file://{folder}/a#1.odt", folder / "a#1.odt", "warning")
        self.assert_works(f"file://{folder}/a.odt#v1.x?%", folder / "a.odt")

    def test_percent_and_question_marks_need_a_filter(self):
        for name in "50%.odt", "a?.odt":
            folder = new_folder()
            url = f"file://{folder}/{name}"
            self.assert_corrected(url, folder / name, "warning")
            self.assertEqual(
                self.kind(live.load(url, {"Hidden": True, "FilterName": "writer8"})), TEXT)

    def test_factories(self):
        for url, service in [
            ("", "text.TextDocument"),
            ("private:factory/", "text.TextDocument"),
            ("private:factory/writer", "text.TextDocument"),
            ("private:factory/swriter/", "text.TextDocument"),
            ("private:Factory/swriter", "text.TextDocument"),
            ("private://factory/swriter", "text.TextDocument"),
            ("private:swriter", "text.TextDocument"),
            ("private:factory/sweb", "text.WebDocument"),
            ("private:factory/swriter/globaldocument", "text.GlobalDocument"),
            ("private:factory/sCalc", "sheet.SpreadsheetDocument"),
            ("private:factory/scalc ", "sheet.SpreadsheetDocument"),
            ("private:factory/impress", "presentation.PresentationDocument"),
            ("private:factory/sdarw", "drawing.DrawingDocument"),
            ("private:factory/math", "formula.FormulaProperties"),
        ]:
            with self.subTest(url):
                self.assertIsNone(self.kind(self.call(url)))
                right = self.call(offered(self.assert_named(self.call(url), RULE)))
                self.assertEqual(self.kind(right), "com.sun.star." + service)
                self.assert_clean(right)

    def test_odd_factories(self):
        for name in "simpress?slot=6686", "swriter?any", "scalc4", "schart":
            with self.subTest(name):
                call = self.call("private:factory/" + name)
                self.assertIsNotNone(self.kind(call))
                self.assert_clean(call)


class PageRanges(live.Proof):
    def setUp(self):
        self.writer = self.document("writer")
        text = self.writer.Text
        text.String = "1"
        for page in "234":
            text.insertControlCharacter(text.End, 0, False)
            text.insertString(text.End, page, False)
            text.End.BreakType = uno.Enum("com.sun.star.style.BreakType", "PAGE_BEFORE")

    def export(self, pages):
        """The call, and the pages that it wrote; None if it failed."""
        path = live.scratch("out.pdf")
        call = live.store(
            path.as_uri(), {"FilterName": "writer_pdf_Export", "FilterData": {"PageRange": pages}})
        try:
            call.run(self.writer)
        except IOException:
            return call, None
        text = subprocess.check_output(["pdftotext", path, "-"], text=True)
        return call, "".join(text.split())

    def assert_works(self, pages, meant):
        call, written = self.export(pages)
        self.assertEqual(written, meant)
        self.assert_clean(call)

    def test_mistakes(self):
        for pages, severity, meant in [
            ("1:2", "error", "12"),
            ("2..4", "error", "234"),
            ("1\N{EN DASH}3", "error", "123"),
            ("1 to 2", "error", "12"),
            ("1,3:4", "error", "134"),
            ("[1, 3]", "error", "13"),
            ("2\n", "error", "2"),
            ("3-end", "error", "34"),
            ("all", "error", "1234"),
            (" ", "error", "1234"),
            ("0", "error", "1"),
            ("2-99999999999", "error", "234"),
            ("1 3", "warning", "13"),
        ]:
            with self.subTest(pages):
                call, written = self.export(pages)
                self.assertNotEqual(written, meant)
                self.assert_works(offered(self.assert_named(call, "bad-value", severity)), meant)

    def test_page_zero_is_passed_over(self):
        call, written = self.export("0-2")
        self.assertEqual(written, "12")
        self.assert_works(offered(self.assert_named(call, "bad-value", "warning")), "12")

    def test_oddities(self):
        for pages, meant in [("", "1234"), ("-", "1234"), ("-2", "12"), ("3-", "34"), ("3-9", "34"),
                             ("3-1", "321"), ("1; 3,", "13"), ("1 - 3", "123"), ("1 2", "12")]:
            with self.subTest(pages):
                self.assert_works(pages, meant)


if __name__ == "__main__":
    live.main()
