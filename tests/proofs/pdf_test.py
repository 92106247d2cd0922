"""schema/options/pdf.json against the office."""

import json
import re
import subprocess
from pathlib import Path

import live
from com.sun.star.lang import DisposedException
from exports import FAILED, Effect, Export, OptionProof, as_json, configured, described
from samples import sample


class Pdf(Export):
    def __init__(self, kind, application=None):
        super().__init__(kind, f"{application or kind}_pdf_Export", "pdf")

    def call(self, options=None, path=None, **descriptor):
        # An empty FilterData would bring in the configuration, whose defaults differ.
        return super().call(options if options != {} else {"CenterWindow": False}, path,
                            **descriptor)

    def read(self, path):
        """An encrypted file is salted, so only its permissions and its lock are compared."""
        permissions = re.search(rb"/Filter/Standard.*?/P (-?\d+)>>", path.read_bytes(), re.DOTALL)
        if not permissions:
            return super().read(path)
        opens = subprocess.run(["pdfinfo", path], capture_output=True).returncode == 0
        return {"permissions": int(permissions[1]), "locked": not opens}


OPTIONS = described("pdf", "pdf")
MISTAKES = {each["name"]: each["mistakes"] for each in live.option_sets("pdf")}
WRITER, CALC, IMPRESS, MATH = map(Pdf, ["writer", "calc", "impress", "math"])
LOCKED = {"EncryptFile": True, "DocumentOpenPassword": "4711"}
RESTRICTED = {"RestrictPermissions": True, "PermissionPassword": "0815"}
# What holds beside other options.
QUALITY = 90 if live.since("25.2") else 80
MARKED = {"Watermark": "Draft"}
FORMS = {"ExportFormFields": True}
LINKS = {"ConvertOOoTargetToPDFTarget": True}

EFFECTS = {
    WRITER: [
        Effect("PageRange", "2"),
        Effect("IsSkipEmptyPages", False),
        Effect("ExportPlaceholders", True),
        Effect("ExportNotes", False),
        Effect("ExportNotesInMargin", True),
        Effect("ExportFormFields", live.since("25.2")),
        Effect("FormsType", 2, FORMS),
        Effect("AllowDuplicateFieldNames", True, FORMS),
        Effect("OpenBookmarkLevels", 1),
        Effect("ExportLinksRelativeFsys", True),
        Effect("ConvertOOoTargetToPDFTarget", True),
        Effect("PDFViewSelection", 1, LINKS),
    ],
    IMPRESS: [
        Effect("ExportNotesPages", True),
        Effect("ExportOnlyNotesPages", True, {"ExportNotesPages": True}),
        Effect("ExportHiddenSlides", True),
        Effect("UseTransitionEffects", False),
    ],
    MATH: [
        Effect("TiledWatermark", "Draft"),
        Effect("TitleRow", False),
        Effect("FormulaText", False),
        Effect("Border", False),
        Effect("PrintFormat", 1),
        Effect("PrintScale", 50, {"PrintFormat": 2}),
    ],
    CALC: [
        Effect("SheetRange", "2"),
        Effect("SinglePageSheets", True),
        Effect("SelectPdfVersion", 2),
        Effect("PDFUACompliance", True),
        Effect("UseTaggedPDF", True),
        Effect("IsAddStream", True),
        Effect("UseLosslessCompression", True),
        Effect("Quality", 10),
        Effect("ReduceImageResolution", False),
        Effect("MaxImageResolution", 51),
        Effect("ExportBookmarks", False),
        Effect("ExportBookmarksToPDFDestination", True),
        Effect("InitialView", 1),
        Effect("InitialPage", 2),
        Effect("Magnification", 2),
        Effect("Zoom", 50, {"Magnification": 4}),
        Effect("PageLayout", 3),
        Effect("ResizeWindowToInitialPage", True),
        Effect("CenterWindow", True),
        Effect("OpenInFullScreenMode", True),
        Effect("DisplayPDFDocumentTitle", False),
        Effect("HideViewerMenubar", True),
        Effect("HideViewerToolbar", True),
        Effect("HideViewerWindowControls", True),
        Effect("Watermark", "Draft"),
        Effect("WatermarkColor", 0xFF0000, MARKED),
        Effect("WatermarkFontName", "OpenSymbol", MARKED),
        Effect("WatermarkFontHeight", 10, MARKED),
        Effect("WatermarkRotateAngle", 450, MARKED),
        Effect("IsRedactMode", True),
        Effect("EncryptFile", True, {"DocumentOpenPassword": "4711"}),
        Effect("DocumentOpenPassword", "4711", {"EncryptFile": True}),
        Effect("DocumentOpenPassword", "4711", RESTRICTED),
        Effect("RestrictPermissions", True, {"PermissionPassword": "0815"}),
        Effect("PermissionPassword", "0815", {"RestrictPermissions": True}),
        Effect("PermissionPassword", "0815", {"EncryptFile": True}),
        Effect("Printing", 0, RESTRICTED),
        Effect("Changes", 0, RESTRICTED),
        Effect("EnableCopyingOfContent", False, RESTRICTED),
        Effect("EnableTextAccessForAccessibilityTools", False, RESTRICTED),
    ],
}
OWN_TESTS = ["ExportTrackedChanges", "Selection", "SignPDF", "UseReferenceXObject"]
NO_EFFECT = {
    "FirstPageOnLeft": True, "CompressMode": 0, "EmbedStandardFonts": True, "_OkButtonString": "Go",
}
UNOBSERVED = {
    "ViewPDFAfterExport": "only the menu's command opens a viewer",
    "PreparedPasswords": "only the export dialog makes the object",
    "PreparedPermissionPassword": "only the export dialog makes the key",
    "SignatureCertificate": "needs a certificate store",
    "SignCertificateSubjectName": "needs a certificate store",
    "SignCertificateCertPem": "needs a certificate store",
    "SignCertificateKeyPem": "needs a certificate store",
    "SignCertificateCaPem": "needs a certificate store",
    "SignaturePassword": "needs a certificate store",
    "SignatureLocation": "needs a certificate store",
    "SignatureReason": "needs a certificate store",
    "SignatureContactInfo": "needs a certificate store",
    "SignatureTSA": "needs a certificate store and a server",
}


def declared_types():
    path = Path(__file__).parents[2] / "schema/pdf_export.json"
    properties = json.loads(path.read_text())["definitions"][0]["properties"]
    return {name: kind for kind, name in map(str.split, properties)}


class OptionsTest(OptionProof):
    def test_every_option_is_in_a_table(self):
        observed = [effect.name for effects in EFFECTS.values() for effect in effects]
        self.assert_covers(OPTIONS, [*observed, *OWN_TESTS, *NO_EFFECT], UNOBSERVED)
        self.assertLessEqual(set(declared_types()), set(OPTIONS))

    def test_types_and_defaults_are_the_configuration_s(self):
        # These have a second default, which holds beside other options, or have no effect.
        without_default = ["ExportNotes", "ExportLinksRelativeFsys", "CompressMode"]
        if live.since("25.2"):
            without_default += ["UseTaggedPDF", "InitialView"]
        for name, (kind, default) in configured("PDF", "Export").items():
            with self.subTest(name):
                self.assertEqual(OPTIONS[name].get("type") or declared_types()[name], kind)
                self.assertEqual(OPTIONS[name].get("default"),
                                 None if name in without_default else default)

    def test_options_change_the_file(self):
        options = OPTIONS | {"Quality": OPTIONS["Quality"] | {"default": QUALITY}}
        for export, effects in EFFECTS.items():
            self.hold(export, options, effects)

    def test_the_configuration_holds_only_without_options(self):
        configuration = {"Quality": 90, "ExportNotes": False, "ExportLinksRelativeFsys": True}
        if live.since("25.2"):
            configuration |= {"UseTaggedPDF": True, "InitialView": 1}
        self.assertEqual(WRITER.output(), WRITER.output(configuration))
        self.assert_ignored(WRITER, {"Quality": QUALITY, "ExportNotes": True, "InitialView": 0,
                                     "ExportLinksRelativeFsys": False, "UseTaggedPDF": False}, {})

    def test_some_have_no_effect(self):
        self.assert_ignored(MATH, NO_EFFECT, {})
        self.assert_ignored(CALC, NO_EFFECT, {"PageLayout": 3})
        self.assert_clean(CALC.call(NO_EFFECT))

    def test_certificates_as_text_are_ignored_by_an_older_office(self):
        for name in [name for name in UNOBSERVED if OPTIONS[name]["absent"]]:
            self.assert_ignored(WRITER, {name: "2"}, {})
            self.assert_of_another_release(WRITER.call({name: "2"}))

    def test_tracked_changes(self):
        document = self.document("writer")
        document.Text.String = "Struck"
        document.RecordChanges = True
        document.Text.String = ""
        is_read = live.since("26.8")
        for value, shown in [(True, True), (False, not is_read), ("false", True)]:
            path = live.scratch("out.pdf")
            call = WRITER.call({"ExportTrackedChanges": value}, path)
            call.run(document)
            self.assertEqual(b"Struck" in subprocess.check_output(["pdftotext", path, "-"]), shown)
            if value == "false":
                self.assert_named(call, "any-wrong-type")
            elif is_read:
                self.assert_clean(call)
            else:
                self.assert_of_another_release(call)

    def test_links_can_be_removed(self):
        if live.since("26.8"):
            self.assertIn(b"other.pdf", WRITER.write(LINKS).read_bytes())
            self.assertNotIn(b"other.pdf",
                             WRITER.write(LINKS | {"PDFViewSelection": 3}).read_bytes())
            self.assert_clean(WRITER.call({"PDFViewSelection": 3}))
        else:
            self.hold_bad_values(WRITER, OPTIONS, [(Effect("PDFViewSelection", 3, LINKS), None)])

    def test_selection(self):
        selection = {"Selection": sample("calc").Sheets.getByIndex(0).getCellRangeByName("A1")}
        self.assert_works(CALC, selection, {})
        self.hold_unmet(CALC, [(Effect(*selection.popitem(), {"PageRange": "1-"}), "warning")])

    def test_signing_fails_without_a_certificate(self):
        self.assertEqual(CALC.output({"SignPDF": True}), FAILED)
        self.assert_named(CALC.call({"SignPDF": True}), "missing-option")

    def test_reference_objects(self):
        document = self.document("writer")
        image = document.createInstance("com.sun.star.text.TextGraphicObject")
        image.GraphicURL = CALC.write().as_uri()
        document.Text.insertTextContent(document.Text.End, image, False)
        for value, refers in [(True, True), (False, False), ("true", False)]:
            path = live.scratch("out.pdf")
            WRITER.call({"UseReferenceXObject": value}, path).run(document)
            self.assertEqual(b"/Ref<<" in path.read_bytes(), refers, value)

    def test_every_filter_reads_filter_data_and_json(self):
        exports = [WRITER, CALC, IMPRESS, Pdf("draw"), MATH, Pdf("web", "writer_web"),
                   Pdf("master", "writer_globaldocument")]
        self.assertCountEqual([export.filter_name for export in exports],
                              live.option_sets("pdf")[0]["filters"])
        for export in exports:
            with self.subTest(export.filter_name):
                self.assertTrue(export.output(LOCKED)["locked"])
                self.assertTrue(export.output(FilterOptions=as_json(LOCKED))["locked"])
                self.assert_clean(export.call(LOCKED))
                self.assert_clean(export.call(FilterOptions=as_json(LOCKED)))

    def test_a_recorded_macro_is_clean(self):
        recorded = {name: default for name, (_, default) in configured("PDF", "Export").items()} | {
            "_OkButtonString": "", "Watermark": "", "EncryptFile": False, "PreparedPasswords": None,
            "RestrictPermissions": False, "PreparedPermissionPassword": [], "Selection": None,
            "SignPDF": False, "SignatureLocation": "", "SignaturePassword": "",
            "SignatureCertificate": None}
        self.assert_works(WRITER, {"PageRange": "1"}, recorded)

    def test_options_of_other_applications_are_harmless(self):
        foreign = {"SinglePageSheets": True, "ExportHiddenSlides": True, "ExportNotesPages": True}
        self.assert_ignored(WRITER, foreign, {})
        self.assert_clean(WRITER.call(foreign))


class MistakesTest(OptionProof):
    def test_bad_values(self):
        self.hold_bad_values(CALC, OPTIONS, [
            (Effect("SelectPdfVersion", 14), None),
            (Effect("Quality", 0), 1),
            (Effect("Quality", 101), 100),
            (Effect("MaxImageResolution", 50), 0),
            (Effect("InitialView", 3), None),
            (Effect("Magnification", 5), None),
            (Effect("Zoom", 49, {"Magnification": 4}), 0),
            (Effect("Zoom", 1601, {"Magnification": 4}), 0),
            (Effect("PageLayout", 4), None),
            (Effect("InitialPage", 0), 99),
            (Effect("Printing", 3, RESTRICTED), None),
            (Effect("Changes", 5, RESTRICTED), None),
        ])
        self.hold_bad_values(WRITER, OPTIONS, [
            (Effect("PageRange", "1:2"), FAILED),
            (Effect("FormsType", 4, FORMS), None),
            (Effect("OpenBookmarkLevels", -2), None),
            (Effect("PDFViewSelection", 4, LINKS), None),
        ])

    def test_options_that_need_another(self):
        self.hold_unmet(CALC, [
            (Effect("EncryptFile", True), "error"),
            (Effect("DocumentOpenPassword", "4711"), "error"),
            (Effect("RestrictPermissions", True), "error"),
            (Effect("PermissionPassword", "0815"), "error"),
            (Effect("Printing", 0), "error"),
            (Effect("Printing", 0, LOCKED), "error"),
            (Effect("Changes", 0), "error"),
            (Effect("EnableCopyingOfContent", False), "error"),
            (Effect("EnableTextAccessForAccessibilityTools", False), "error"),
            (Effect("Zoom", 50), "error"),
            (Effect("WatermarkColor", 0xFF0000), "error"),
            (Effect("WatermarkFontName", "OpenSymbol"), "error"),
            (Effect("WatermarkFontHeight", 10), "error"),
            (Effect("WatermarkRotateAngle", 450), "error"),
            (Effect("SignatureReason", "Approved"), "warning"),
            (Effect("Quality", 10, {"UseLosslessCompression": True}), "warning"),
            (Effect("MaxImageResolution", 75, {"ReduceImageResolution": False}), "warning"),
        ])
        self.hold_unmet(IMPRESS, [(Effect("ExportOnlyNotesPages", True), "warning")])
        self.hold_unmet(MATH, [(Effect("WatermarkColor", 0, {"TiledWatermark": "Draft"}), "error")])
        self.hold_unmet(WRITER, [
            (Effect("FormsType", 2, {"ExportFormFields": False}), "warning"),
            (Effect("AllowDuplicateFieldNames", True, {"ExportFormFields": False}), "warning"),
            (Effect("OpenBookmarkLevels", 1, {"ExportBookmarks": False}), "warning"),
        ])

    def test_needs_of_newer_offices(self):
        if live.since("25.2"):
            self.hold_unmet(WRITER, [(Effect("FormsType", 2), "error"),
                                     (Effect("AllowDuplicateFieldNames", True), "error")])
            self.hold_unmet(MATH, [(Effect("PrintScale", 50), "warning")])
        else:
            self.assert_works(WRITER, {"FormsType": 2, "AllowDuplicateFieldNames": True}, {})

    def test_sheet_range_aborts_the_office_on_another_document(self):
        self.assert_ignored(Pdf("calc", "writer"), {"SheetRange": "1-2"}, {})
        for export, descriptor in [(WRITER, {"FilterData": {"SheetRange": "1"}}),
                                   (IMPRESS, {"FilterOptions": as_json({"SheetRange": "1"})})]:
            if live.since("25.2"):
                self.assert_named(export.call(**descriptor), "misplaced-option")
                self.assertRaises(DisposedException, export.write, **descriptor)
                live.restart()
                sample.cache_clear()
                for each in EFFECTS:
                    each.forget()
            else:
                self.assertNotEqual(export.output(**descriptor), FAILED)
                self.assert_of_another_release(export.call(**descriptor))

    def test_the_newest_versions_with_a_password(self):
        archive, newest = ({"SelectPdfVersion": version} | LOCKED for version in (4, 20))
        self.assertIn(b"/Encrypt", CALC.write(newest).read_bytes())
        self.assertEqual(b"/Encrypt" in CALC.write(archive).read_bytes(), not live.since("25.2"))
        if live.since("25.2"):
            self.assert_clean(CALC.call(newest))
            self.assert_named(CALC.call(archive), "missing-option")
        else:
            self.assert_of_another_release(CALC.call(archive), "bad-value")

    def test_pdf_a_drops_encryption(self):
        for version, options in [(1, LOCKED), (2, LOCKED), (3, LOCKED), (1, RESTRICTED)]:
            with self.subTest(version=version, options=list(options)):
                archive = {"SelectPdfVersion": version}
                self.assertIn("locked", CALC.output(options))
                self.assertNotIn(b"/Encrypt", CALC.write(archive | options).read_bytes())
                self.assert_named(CALC.call(archive | options), "missing-option")

    def test_restrictions_encrypt_later_versions_of_pdf_a(self):
        for version in (2, 3, 4) if live.since("25.2") else (2, 3):
            options = {"SelectPdfVersion": version} | LOCKED | RESTRICTED
            self.assertNotEqual(
                subprocess.run(["pdfinfo", CALC.write(options)], capture_output=True).returncode, 0)
            self.assert_clean(CALC.call(options))

    def test_wrong_names(self):
        self.hold_mistakes(CALC, MISTAKES["pdf"], {}, {
            "FitToPage": True, "Landscape": True, "IsLandscape": True, "SelectionOnly": True,
            "Pages": "2", "Password": "4711", "Title": "Report", "Author": "Ada"})

    def test_wrong_names_in_the_descriptor(self):
        beside_the_name = Export("calc", "calc_pdf_Export", "pdf", in_descriptor=True)
        self.hold_mistakes(beside_the_name, MISTAKES["pdf-descriptor"], {},
                           {"Password": "4711", "Pages": "2"})

    def test_the_document_has_what_the_hints_send_there(self):
        document = self.document("calc")
        document.Sheets.getByIndex(0).getCellRangeByName("A1:Z1").setDataArray([("wide",) * 26])
        document.DocumentProperties.Title = "Report"
        style = document.StyleFamilies.getByName("PageStyles").getByName("Default")
        style.IsLandscape, style.Width, style.Height, style.ScaleToPagesX = True, 25400, 12700, 1
        path = live.scratch("out.pdf")
        CALC.call(path=path).run(document)
        info = subprocess.run(["pdfinfo", path], capture_output=True, text=True, check=True).stdout
        self.assertRegex(info, r"(?s)Title: +Report\n.*Pages: +1\n.*Page size: +720 x 360")

    def test_an_option_beside_filter_data(self):
        for name, value in [("PageRange", "2"), ("SelectPdfVersion", 1)]:
            self.assertEqual(CALC.output(**{name: value}), CALC.output())
            self.assertIn("FilterData",
                          self.assert_named(CALC.call(**{name: value}), "misplaced-option"))


if __name__ == "__main__":
    live.main()
