"""schema/options/printing.json, held against a live office that prints to files."""

import subprocess

import live
import uno
import unohelper
from com.sun.star.uno import Exception as UnoException
from com.sun.star.view import XPrintJobListener
from live import Typed

SETS = {each["name"]: each for each in live.option_sets("printing")}
LANDSCAPE = uno.Enum("com.sun.star.view.PaperOrientation", "LANDSCAPE")
A3 = uno.Enum("com.sun.star.view.PaperFormat", "A3")
SIZE = uno.createUnoStruct("com.sun.star.awt.Size", 14800, 21000)
MARGINS = [side + "Margin" for side in ("Left", "Right", "Top", "Bottom", "Hori", "Vert")]

# A value for each option that the office reads.
GOOD = {
    "print": {"FileName": live.scratch("job").as_uri(), "Pages": "2", "CopyCount": 2,
              "Collate": True, "Sort": True, "SinglePrintJobs": True,
              "DuplexMode": Typed("short", 2), "Wait": True, "MonitorVisible": False},
    "printer": {"Name": "Generic Printer", "PaperOrientation": LANDSCAPE, "PaperFormat": A3,
                "PaperSize": SIZE, "PrinterPaperTray": "Manual"},
    "page-print": {"PageRows": 2, "PageColumns": 3, "IsLandscape": True,
                   **dict.fromkeys(MARGINS, 1270)},
}
if live.since("7.5"):
    GOOD["print"]["JobName"] = "Invoice"
# The IDL has these, but the office reads none.
UNREAD = {
    "print": ["PrinterName"],
    "printer": ["IsBusy", "CanSetPaperOrientation", "CanSetPaperFormat", "CanSetPaperSize"],
    "page-print": [],
}
# Only their types can be observed.
NO_EFFECT_SEEN = {"Name": "there is one printer", "PrinterPaperTray": "it has no trays"}


def by_name(entries):
    return {each.Name: each.Value for each in entries}


def call_of(name, options):
    """A print job always goes to a file."""
    if name == "print":
        options = {"FileName": live.scratch("job").as_uri(), "Wait": True} | options
    return live.Call(SETS[name]["methods"][0].removeprefix("com.sun.star."), options, on="writer")


class JobListener(unohelper.Base, XPrintJobListener):
    def printJobEvent(self, event):
        self.options = by_name(event.Source.getPrintOptions())

    def disposing(self, event):
        pass


class PrintingTest(live.Proof):
    def three_pages(self):
        """Each job gets a new one: after a job with no pages, a document prints no more."""
        document = self.document("writer")
        text = document.Text
        for page in "123":
            text.End.String = page
            text.End.BreakType = uno.Enum("com.sun.star.style.BreakType", "PAGE_BEFORE")
            text.insertControlCharacter(text.End, 0, False)
        text.End.BreakType = uno.Enum("com.sun.star.style.BreakType", "NONE")
        return document

    def printed(self, options, locate=lambda path: path.as_uri()):
        """The call, and the numbers of the pages in its file."""
        path = live.scratch("job")
        call = call_of("print", options | {"FileName": locate(path)})
        call.run(self.three_pages())
        if not path.exists():
            return call, ""
        return call, "".join(subprocess.check_output(["pdftotext", path, "-"], text=True).split())

    def job_options(self, call):
        document, listener = self.document("writer"), JobListener()
        document.addPrintJobListener(listener)
        call.run(document)
        document.removePrintJobListener(listener)
        return listener.options

    def test_each_option_is_in_a_table(self):
        for name, each in SETS.items():
            self.assertCountEqual([option["name"] for option in each["options"]
                                   if not option["absent"]],
                                  [*GOOD[name], *UNREAD[name]])

    def test_a_wrong_type_is_refused(self):
        document = self.document("writer")
        for name, options in GOOD.items():
            for option, value in options.items():
                number = value.value if isinstance(value, Typed) else value
                wrong = [(2 if isinstance(value, str) else "2", "any-wrong-type")]
                if type(number) is int:
                    wrong.append((number if isinstance(value, Typed) else float(number),
                                  "narrowing"))
                for bad, rule in wrong:
                    with self.subTest(name, option=option, value=bad):
                        call = call_of(name, {option: bad})
                        self.assertRaises(UnoException, call.run, document)
                        self.assert_named(call, rule)

    def test_an_unread_option_takes_any_type(self):
        for name, options in UNREAD.items():
            for option in options:
                call = call_of(name, {option: 2})
                call.run(self.document("writer"))
                self.assert_named(call, "any-wrong-type", "warning")

    def test_options_reach_the_job(self):
        for option, value in (GOOD["print"] | {"Pages": "1"}).items():
            with self.subTest(option):
                call = call_of("print", {option: value})
                seen = self.job_options(call)[option.replace("Sort", "Collate")]
                self.assertEqual(seen, value.value if isinstance(value, Typed) else value)
                self.assert_clean(call)

    def test_an_older_office_names_the_job_itself(self):
        call = call_of("print", {"JobName": "Invoice"})
        self.assertEqual(self.job_options(call).get("JobName") == "Invoice", live.since("7.5"))
        if not live.since("7.5"):
            self.assert_of_another_release(call)

    def test_a_newer_office_keeps_to_the_printer_s_papers(self):
        document = self.document("writer")
        odd = uno.createUnoStruct("com.sun.star.awt.Size", 12700, 25400)
        call = call_of("printer", {"PaperSize": odd})
        call.run(document)
        self.assertEqual(by_name(document.getPrinter())["PaperFormat"].value != "USER",
                         live.since("25.2"))
        # Another printer may have that paper.
        self.assert_clean(call)

    def test_page_ranges(self):
        for pages, expected in {"2": "2", "1;3": "13", "1, 3": "13", "2-": "23", "3-1": "321",
                                "": "123"}.items():
            with self.subTest(pages):
                call, result = self.printed({"Pages": pages})
                self.assertEqual(result, expected)
                self.assert_clean(call)
        for pages in ("all", "1:2", "0"):
            with self.subTest(pages):
                call, result = self.printed({"Pages": pages})
                self.assertEqual(result, "")
                self.assert_named(call, "bad-value")

    def test_a_path_will_do_for_the_file(self):
        call, result = self.printed({}, locate=str)
        self.assertEqual(result, "123")
        self.assert_clean(call)

    def test_odd_numbers_are_only_warnings(self):
        for options in ({"CopyCount": 0}, {"DuplexMode": Typed("short", 9)}):
            call, result = self.printed(options)
            self.assertEqual(result, "123")
            self.assert_named(call, "bad-value", "warning")

    def test_the_printer_changes(self):
        fresh = by_name(self.document("writer").getPrinter())
        as_numbers = [("PaperOrientation", 1), ("PaperFormat", 0)]
        for option, value in [*GOOD["printer"].items(), *as_numbers]:
            with self.subTest(option, value=value):
                document, call = self.document("writer"), call_of("printer", {option: value})
                call.run(document)
                self.assertEqual(by_name(document.getPrinter()) == fresh, option in NO_EFFECT_SEEN)
                self.assert_clean(call)

    def test_what_the_printer_reports_can_be_passed_back(self):
        document = self.document("writer")
        call = call_of("printer", by_name(document.getPrinter()) | {"PaperOrientation": LANDSCAPE})
        call.run(document)
        self.assertEqual(by_name(document.getPrinter())["PaperOrientation"], LANDSCAPE)
        self.assert_clean(call)

    def test_mistaken_names_are_ignored(self):
        values = GOOD["print"] | GOOD["printer"]
        plain = self.job_options(call_of("print", {}))
        for name in ("print", "printer"):
            for mistake in SETS[name]["mistakes"]:
                wrong, renamed = mistake["name"], mistake["hint"].startswith("Name it ")
                meant = mistake["hint"].split()[-1][:-1] if renamed else wrong
                other = {"print": "printer", "printer": "print"}[name]
                with self.subTest(name, option=wrong):
                    self.assertIn(meant, GOOD[name if renamed else other])
                    call = call_of(name, {wrong: values[meant]})
                    document = self.document("writer")
                    before = document.getPrinter()
                    # What it reads, the office refuses in a wrong type.
                    call_of(name, {wrong: Typed("[]string", [])}).run(document)
                    if name == "print":
                        self.assertEqual(self.job_options(call).get(wrong), plain.get(wrong))
                    else:
                        call.run(document)
                        self.assertEqual(document.getPrinter(), before)
                    severity = "error" if mistake["rule"] == "misplaced-option" else "warning"
                    self.assert_named(call, mistake["rule"], severity)

    def test_pages_on_one_sheet(self):
        document = self.document("writer")
        call = call_of("page-print", GOOD["page-print"])
        call.run(document)
        self.assertEqual(by_name(document.getPagePrintSettings()), GOOD["page-print"])
        self.assert_clean(call)
        for option in ("PageRows", "PageColumns"):
            for count in (0, 256):
                call = call_of("page-print", {option: count})
                self.assertRaises(UnoException, call.run, document)
                self.assert_named(call, "bad-value")
        for option in MARGINS:
            call = call_of("page-print", {option: -5})
            call.run(document)
            self.assertGreater(by_name(document.getPagePrintSettings())[option], 10**6)
            self.assert_named(call, "bad-value")


if __name__ == "__main__":
    live.main()
