"""schema/options/publishing.json against the office."""

import live
import samples
from exports import Effect, Export, OptionProof, as_json, described

EPUB = Export("writer", "EPUB", "epub")
HTML = Export("writer", "HTML (StarWriter)", "html", in_descriptor=True)
SLIDES = Export("impress", "impress_html_Export", "html")
SETS = {each["name"]: each for each in live.option_sets("publishing")}
OPTIONS = {export: described("publishing", name) for export, name in
           [(EPUB, "epub"), (HTML, "writer-html-store"), (SLIDES, "drawing-html")]}

COVER = live.scratch("cover.png")
COVER.write_bytes(samples.png(8))
REQIF = {"XhtmlNs": "reqif-xhtml"}
PAGES = {"PublishMode": 0, "Width": 64}
TITLED = PAGES | {"IsExportContentsPage": True}
WEBCAST = {"PublishMode": 2, "Width": 64}
PERL = WEBCAST | {"WebCastScriptLanguage": "perl"}
KIOSK = {"PublishMode": 3, "Width": 64}

EFFECTS = {
    EPUB: [
        Effect("EPUBVersion", 20),
        Effect("EPUBSplitMethod", 0),
        Effect("EPUBLayoutMethod", 1),
        Effect("RVNGTitle", "Tales"),
        Effect("RVNGInitialCreator", "Ada"),
        Effect("RVNGLanguage", "de"),
        Effect("RVNGIdentifier", "book-1"),
        Effect("RVNGDate", "2001"),
        Effect("RVNGCoverImage", COVER.as_uri()),
        Effect("RVNGMediaDir", COVER.parent.as_uri()),
    ],
    HTML: [
        Effect("EmbedImages", True),
        Effect("SkipImages", True),
        Effect("SkipHeaderFooter", True),
        Effect("NoLineLimit", True),
        Effect("XHTML", True),
        Effect("XhtmlNs", "reqif-xhtml"),
        Effect("ExportImagesAsOLE", True, REQIF),
        Effect("ShapeDPI", 300),
        Effect("LeadingTabWidth", 2),
    ],
    SLIDES: [
        Effect("PublishMode", 1),
        Effect("Format", 2, PAGES),
        Effect("Compression", "10%", PAGES),
        Effect("Width", 64, {"PublishMode": 0}),
        Effect("HiddenSlides", False),
        Effect("IsExportNotes", True, PAGES | {"PublishMode": 1}),
        Effect("UseButtonSet", 1, PAGES),
        Effect("IsExportContentsPage", True, PAGES),
        Effect("Author", "Ada", TITLED),
        Effect("EMail", "ada", TITLED),
        Effect("HomepageURL", "home.html", TITLED),
        Effect("UserText", "Welcome", TITLED),
        Effect("EnableDownload", True, PAGES),
        Effect("IsUseDocumentColors", True),
        *[Effect(f"{name}Color", 0x123456) for name in ("Back", "Text", "Link", "VLink", "ALink")],
        Effect("KioskSlideDuration", 5.0, KIOSK),
        Effect("KioskEndless", True, KIOSK | {"KioskSlideDuration": 5.0}),
        Effect("IndexURL", "audience.html", PERL),
        Effect("WebCastScriptLanguage", "asp", PERL),
        Effect("WebCastCGIURL", "scripts", PERL),
        Effect("WebCastTargetURL", "slides", PERL),
    ],
}
OWN_TESTS = ["NoPrettyPrint", "PreserveSpaces", "ExportFormulasAsPDF", "RelativeOwnObjectURL"]
UNOBSERVED = {
    "SlideSound": "needs a transition with a sound, and so a media player",
    "RTFOLEMimeType": "needs an embedded object of another office suite",
    "AllowedRTFOLEMimeTypes": "needs a page with an embedded object in RTF",
}


class OptionsTest(OptionProof):
    def test_every_option_is_in_a_table(self):
        options = {option["name"]: option for each in SETS.values()
                   for option in each.get("options", [])}
        observed = [effect.name for effects in EFFECTS.values() for effect in effects]
        self.assert_covers(options, observed + OWN_TESTS, UNOBSERVED)

    def test_options_change_the_files(self):
        for export, effects in EFFECTS.items():
            self.hold(export, OPTIONS[export], effects)

    def test_no_pretty_print_is_on_with_any_value(self):
        on, off = ({"NoPrettyPrint": value} for value in (True, False))
        self.assertEqual(HTML.output(off), HTML.output(on))
        if live.since("25.2"):
            self.assert_works(HTML, on, {})
            self.assert_named(HTML.call(off), "bad-value")
        else:
            self.hold(HTML, OPTIONS[HTML], [Effect("NoPrettyPrint", True)])
            self.assert_of_another_release(HTML.call(off))

    def test_options_for_spaces_and_objects(self):
        document = self.document("writer")
        document.Text.String = "a   b"
        formula = document.createInstance("com.sun.star.text.TextEmbeddedObject")
        formula.CLSID = "078B7ABA-54FC-457F-8551-6147E776A997"
        document.Text.insertTextContent(document.Text.End, formula, False)
        for name, mark in [("PreserveSpaces", b'xml:space="preserve"'),
                           ("ExportFormulasAsPDF", b"application/pdf")]:
            for value in (True, False, "true"):
                with self.subTest(name, value=value):
                    path = live.scratch("out.html")
                    call = HTML.call(REQIF | {name: value}, path)
                    call.run(document)
                    self.assertEqual(mark in path.read_bytes(),
                                     value is True and live.since("25.2"))
                    if value == "true":
                        self.assert_named(call, "any-wrong-type")
                    elif live.since("25.2"):
                        self.assert_clean(call)
                    else:
                        self.assert_of_another_release(call)

    def test_relative_links_to_a_page_s_own_files(self):
        # Otherwise the office's setting decides, which is for relative links too.
        settings = live.create("com.sun.star.configuration.ConfigurationProvider")
        urls = settings.createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationUpdateAccess",
            live.to_uno(live.OPTIONS, {"nodepath": "/org.openoffice.Office.Common/Save/URL"}))
        self.addCleanup(urls.commitChanges)
        self.addCleanup(urls.setPropertyValue, "FileSystem", True)
        urls.FileSystem = False
        urls.commitChanges()
        for value in (True, False, "true"):
            options = {"RelativeOwnObjectURL": value}
            self.assertEqual(b'src="out_html' in HTML.write(options).read_bytes(),
                             value is True and live.since("25.2"), value)
        self.assert_named(HTML.call(options), "any-wrong-type")
        verdict = self.assert_clean if live.since("25.2") else self.assert_of_another_release
        verdict(HTML.call({"RelativeOwnObjectURL": True}))

    def test_the_other_filters_read_the_same(self):
        self.hold(Export("draw", "draw_html_Export", "html"), OPTIONS[SLIDES],
                  [Effect("Width", 64, {"PublishMode": 0})])
        for kind, name in [("web", "HTML"), ("master", "writerglobal8_HTML")]:
            self.assert_works(Export(kind, name, "html", True), {"SkipHeaderFooter": True}, {})

    def test_only_writer_s_html_reads_json(self):
        text = as_json({"LeadingTabWidth": 2})
        self.assertEqual(HTML.output(FilterOptions=text), HTML.output({"LeadingTabWidth": 2}))
        self.assert_clean(HTML.call(FilterOptions=text))
        # This filter reads no FilterData, which therefore does not displace the JSON.
        both = {"FilterOptions": text, "FilterData": {"Other": 1}}
        self.assertEqual(HTML.output(**both), HTML.output(FilterOptions=text))
        self.assert_named(HTML.call(**both), "misplaced-option", "warning")
        for export, options in [(EPUB, {"EPUBVersion": 20}), (SLIDES, PAGES)]:
            self.assertEqual(export.output(FilterOptions=as_json(options)), export.output({}))
            self.assert_named(export.call(FilterOptions=as_json(options)), "bad-filter-options")

    def test_epub_takes_a_fixed_layout_in_filter_options(self):
        self.assertEqual(EPUB.output(FilterOptions="layout=fixed"),
                         EPUB.output({"EPUBLayoutMethod": 1}))
        self.assert_clean(EPUB.call(FilterOptions="layout=fixed"))


class MistakesTest(OptionProof):
    def test_bad_values(self):
        self.hold_bad_values(EPUB, OPTIONS[EPUB], [
            (Effect("EPUBVersion", 3), 20), (Effect("EPUBSplitMethod", 4), 3)])
        self.assertEqual(EPUB.output({"EPUBVersion": 2}), EPUB.output({"EPUBVersion": 20}))
        self.assertNotIn(EPUB.output({"EPUBLayoutMethod": 2}),
                         [EPUB.output({"EPUBLayoutMethod": method}) for method in (0, 1)])
        self.assert_named(EPUB.call({"EPUBLayoutMethod": 2}), "bad-value")

    def test_an_unknown_kind_of_site_is_not_written(self):
        if live.since("25.2"):
            self.assert_ignored(SLIDES, {"PublishMode": 5}, {})
        else:
            self.assertFalse(any(path.stat().st_size
                                 for path in SLIDES.write({"PublishMode": 5}).parent.iterdir()))
        self.assert_named(SLIDES.call({"PublishMode": 5}), "bad-value")

    def test_options_that_need_another(self):
        self.hold_unmet(HTML, [(Effect("EmbedImages", True, {"SkipImages": True}), "error")])
        if live.since("25.2"):
            return  # The slides' options are all ignored, as their own test shows.
        self.hold_unmet(SLIDES, [
            (Effect("Format", 2), "error"),
            (Effect("Width", 64), "error"),
            (Effect("Compression", "10%", PAGES | {"Format": 2}), "warning"),
            (Effect("UseButtonSet", 1), "warning"),
            (Effect("IsExportContentsPage", True), "warning"),
            (Effect("EnableDownload", True), "warning"),
            (Effect("KioskSlideDuration", 5.0, PAGES), "warning"),
            *[(Effect(name, "Ada", PAGES), "warning")
              for name in ("Author", "EMail", "HomepageURL", "UserText")],
        ])

    def test_wrong_names(self):
        mistakes = SETS["epub"]["mistakes"]
        self.hold_mistakes(EPUB, mistakes, {}, {each["name"]: "20" for each in mistakes})

    def test_options_in_the_wrong_place(self):
        in_filter_data = {"FilterData": {"EmbedImages": True}}
        self.assert_ignored(HTML, in_filter_data, {})
        self.assert_named(HTML.call(in_filter_data), "misplaced-option")
        for export, options in [(EPUB, {"EPUBVersion": 20}), (SLIDES, {"PublishMode": 0})]:
            self.assertEqual(export.output(**options), export.output({}))
            self.assert_named(export.call(**options), "misplaced-option")


if __name__ == "__main__":
    live.main()
