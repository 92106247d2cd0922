"""schema/options/descriptor.json against the office."""

import functools
import re
import zipfile

import live
from com.sun.star.beans import NamedValue
from com.sun.star.io import IOException
from com.sun.star.lang import IllegalArgumentException
from exports import described, severity
from live import Typed

OPTIONS = described("descriptor", "descriptor")
# A filter's flags for export and for encryption.
ENCRYPTS = 0x2 | 0x1000000

# A loaded document keeps these in its arguments if their type is right, and drops them if not.
KEPT = {
    **dict.fromkeys(["Silent", "Minimized", "ViewOnly", "DontEdit",
                     "NoAutoSave", "DDEReconnect", "SelectionOnly", "CopyStreamIfPossible",
                     "FailOnWarning", "UseSystemDialog"], True),
    **dict.fromkeys(["FrameName", "ImageFilter", "FolderName", "StandardDir", "ExportDirectory"],
                    "sample"),
    "StartPresentation": Typed("short", 2) if live.since("25.2") else True,
    "DocumentService": "com.sun.star.text.TextDocument",
    "DenyList": Typed("[]string", ("sample",)),
    **dict.fromkeys(["UpdateDocMode", "ViewId", "PluginMode"], Typed("short", 1)),
}
OWN_TESTS = ["MacroExecutionMode", "NoThumbnail", "SalvagedFile", "FilterProvider", "Stream",
             "StatusIndicator", "UCBContent", "Title", "WinExtent", "PasswordToModify"]
UNOBSERVED = {
    **dict.fromkeys(["OnMainThread", "NoFileSync"], "changes only how the office does its work"),
    **dict.fromkeys(["PostData", "AuthenticationHandler", "VersionMajor"], "needs a server"),
    **dict.fromkeys(["Interactive", "PasswordInteraction", "DontTerminateEdit"], "needs a user"),
    **dict.fromkeys(["SaveTo", "SaveACopy", "VersionAuthor", "VersionComment", "TemplateRegion",
                     "IsRedactMode", "RedactionStyle", "PreusedFilterName", "ModifyPasswordInfo",
                     "RedactImages"],
                    "belongs to the commands of the File menu"),
    **dict.fromkeys(["StreamForOutput", "Model", "ComponentContext", "TypeName", "DocumentBorder",
                     "AutoSaveEvent", "NoEmbDataSet", "ConversionRequestOrigin", "EmbeddedFonts",
                     "RemoteContentFound"],
                    "the office passes it between its own parts"),
    "AbortOnLoadFailure": "only a debugging build reads it",
    "BlackList": "only older offices read it",
}


@functools.cache
def text_file():
    """An OpenDocument text with a macro, which does nothing."""
    document = live.new_document("writer")
    document.BasicLibraries.createLibrary("Sample").insertByName("Idle", "Sub Idle\nEnd Sub")
    path = live.scratch("sample.odt")
    live.store(path.as_uri(), {}).run(document)
    document.close(True)
    return path


def loading(options, url=None):
    return live.load(url or text_file().as_uri(), {"Hidden": True} | options)


def loaded(options, read, url=None):
    """What `read` gives of the document, or None if it does not load."""
    try:
        document = loading(options, url).run(live.desktop())
    except IllegalArgumentException:
        return None
    if not document:
        return None
    try:
        return read(document)
    finally:
        document.close(True)


def arguments(options):
    return loaded(options, lambda document: {each.Name: each.Value for each in document.Args}) or {}


def macros_may_run(mode):
    return loaded({"MacroExecutionMode": mode}, lambda document: document.AllowMacroExecution)


class DescriptorTest(live.Proof):
    def test_every_option_is_in_a_table(self):
        self.assertCountEqual(OPTIONS, [*KEPT, *OWN_TESTS, *UNOBSERVED])

    def test_a_type_that_was_not_observed_gives_no_error(self):
        for name in UNOBSERVED:
            if "type" in OPTIONS[name]:
                self.assertEqual(severity(OPTIONS[name], "type"), "warning", name)

    def test_the_office_keeps_the_right_type_only(self):
        for name, value in KEPT.items():
            with self.subTest(name):
                if OPTIONS[name]["absent"]:
                    self.assertNotIn(name, arguments({name: value}))
                    self.assert_of_another_release(loading({name: value}))
                    continue
                plain = value.value if isinstance(value, Typed) else value
                self.assertEqual(arguments({name: value}).get(name), plain)
                self.assert_clean(loading({name: value}))
                wrong = {name: 7 if isinstance(value, str) else "true"}
                self.assertNotIn(name, arguments(wrong))
                self.assert_named(loading(wrong), "any-wrong-type", severity(OPTIONS[name], "type"))

    def test_a_long_does_not_do_for_a_short(self):
        for name in ("UpdateDocMode", "ViewId", "PluginMode"):
            self.assertNotIn(name, arguments({name: 1}))
            self.assert_named(loading({name: 1}), "narrowing")

    def test_start_presentation_has_changed_its_type(self):
        if live.since("25.2"):
            rows = [(True, "bad-value", "error"), (2, "narrowing", "error")]
        else:
            rows = [(Typed("short", 2), "any-wrong-type", "warning")]
        for value, rule, level in rows:
            self.assertNotIn("StartPresentation", arguments({"StartPresentation": value}))
            self.assert_named(loading({"StartPresentation": value}), rule, level)
        self.assert_clean(loading({"StartPresentation": False}))

    def test_the_options_dialog_s_argument_is_no_entry(self):
        options = {"OptionsPageID": Typed("short", 1)}
        self.assertNotIn("OptionsPageID", arguments(options))
        self.assert_named(loading(options), "unknown-property", "warning")

    def test_password_to_modify(self):
        for value in ("secret", 7):
            path = live.scratch("out.odt")
            call = live.store(path.as_uri(), {"FilterName": "writer8", "PasswordToModify": value})
            call.run(self.document("writer"))
            with zipfile.ZipFile(path) as package:
                self.assertEqual(b"ModifyPasswordInfo" in package.read("settings.xml"),
                                 value == "secret" and live.since("25.2"))
            if value == 7:
                self.assert_named(call, "any-wrong-type")
            elif live.since("25.2"):
                self.assert_clean(call)
            else:
                self.assert_of_another_release(call)

    def test_macro_execution_mode(self):
        self.assertIs(macros_may_run(Typed("short", 4)), True)
        self.assert_clean(loading({"MacroExecutionMode": Typed("short", 4)}))
        for mode, rule in [(4, "narrowing"), (True, "any-wrong-type"),
                           (Typed("short", 10), "bad-value")]:
            self.assertIs(macros_may_run(mode), False)
            self.assert_named(loading({"MacroExecutionMode": mode}), rule)

    def test_a_long_that_is_the_default_does_no_harm(self):
        self.assertIs(macros_may_run(0), False)
        for name in ("MacroExecutionMode", "UpdateDocMode"):
            self.assertEqual(arguments({})[name], OPTIONS[name]["default"])
            self.assert_named(loading({name: 0}), "narrowing", "warning")

    def test_an_unknown_update_mode_is_kept(self):
        mode = {"UpdateDocMode": Typed("short", 4)}
        self.assertEqual(arguments(mode)["UpdateDocMode"], 4)
        self.assert_named(loading(mode), "bad-value", "warning")

    def test_no_thumbnail(self):
        document = self.document("writer")
        for value, has_thumbnail in [(True, False), ("true", True)]:
            path = live.scratch("out.odt")
            call = live.store(path.as_uri(), {"NoThumbnail": value}, on="writer")
            call.run(document)
            with zipfile.ZipFile(path) as package:
                self.assertEqual("Thumbnails/thumbnail.png" in package.namelist(), has_thumbnail)
        self.assert_named(call, "any-wrong-type")

    def test_salvaged_file(self):
        original = live.scratch("original.odt").as_uri()
        self.assertEqual(loaded({"SalvagedFile": original}, lambda each: each.URL), original)
        self.assert_clean(loading({"SalvagedFile": original}))
        self.assertEqual(loaded({"SalvagedFile": 7}, lambda each: each.URL), text_file().as_uri())
        self.assert_named(loading({"SalvagedFile": 7}), "any-wrong-type")

    def test_filter_provider(self):
        self.assertTrue(arguments({"FilterProvider": ""}))
        self.assert_clean(loading({"FilterProvider": ""}))
        self.assertFalse(arguments({"FilterProvider": 7}))
        self.assert_named(loading({"FilterProvider": 7}), "any-wrong-type")

    def test_a_stream_is_read_in_place_of_the_file(self):
        other, document = live.scratch("other.odt"), self.document("writer")
        document.Text.String = "Other"
        live.store(other.as_uri(), {}).run(document)
        stream = live.create("com.sun.star.ucb.SimpleFileAccess").openFileReadWrite(other.as_uri())
        options = {"Stream": stream, "InputStream": stream.getInputStream()}
        self.assertEqual(loaded(options, lambda each: each.Text.String, "private:stream"), "Other")
        self.assert_clean(loading(options, "private:stream"))

    def test_void_does_for_an_indicator_only(self):
        self.assertTrue(arguments({"StatusIndicator": None}))
        self.assert_clean(loading({"StatusIndicator": None}))
        self.assertFalse(arguments({"InteractionHandler": None}))
        self.assert_named(loading({"InteractionHandler": None}), "any-wrong-type")

    def test_a_document_s_own_arguments_are_known(self):
        own = arguments({})
        self.assertLessEqual({"UCBContent", "Title", "WinExtent"}, set(own))
        own |= {name: Typed("short", own[name]) for name in ("MacroExecutionMode", "UpdateDocMode")}
        self.assert_clean(loading(own | {"WinExtent": Typed("[]long", own["WinExtent"])}))

    def test_wrong_names(self):
        plain = set(arguments({}))
        for mistake in live.option_sets("descriptor")[0]["mistakes"]:
            options = {mistake["name"]: "Text"}
            self.assertEqual(set(arguments(options)), plain)
            self.assertIn(mistake["hint"],
                          self.assert_named(loading(options), mistake["rule"], "warning"))

    def test_what_encrypts_office_open_xml(self):
        data = Typed("[]com.sun.star.beans.NamedValue",
                     [NamedValue("OOXPassword", "secret"), NamedValue("CryptoType", "Standard")])
        factory = live.create("com.sun.star.document.FilterFactory")
        for name in factory.ElementNames:
            flags = {each.Name: each.Value for each in factory[name]}["Flags"]
            if not re.search("2007.* XML|Office Open XML", name) or flags & ENCRYPTS != ENCRYPTS:
                continue
            kind = {"Calc": "calc", "Impress": "impress"}.get(name.split()[0], "writer")
            document, path = self.document(kind), live.scratch("out")
            by_password, good = (live.store(path.as_uri(), {"FilterName": name} | options, kind)
                                 for options in ({"Password": "secret"}, {"EncryptionData": data}))
            with self.subTest(name):
                if not live.since("25.2"):
                    by_password.run(document)
                    self.assertTrue(loaded({}, bool, path.as_uri()))
                    self.assertIn("OOXPassword",
                                  self.assert_named(by_password, "unknown-property", "warning"))
                elif "VBA" in name:
                    self.assertRaises(IOException, by_password.run, document)
                    self.assertIn("OOXPassword", self.assert_named(by_password, "misplaced-option"))
                else:
                    by_password.run(document)
                    self.assertFalse(loaded({}, bool, path.as_uri()))
                    self.assertTrue(loaded({"Password": "secret"}, bool, path.as_uri()))
                    self.assert_clean(by_password)
                good.run(document)
                self.assert_clean(good)
                opening = {"FilterName": name, "Password": "secret"}
                self.assertFalse(loaded({}, bool, path.as_uri()))
                self.assertTrue(loaded({"Password": "secret"}, bool, path.as_uri()))
                self.assert_clean(loading(opening, path.as_uri()))

    def test_overwrite_as_text(self):
        document, path = self.document("writer"), live.scratch("out.odt")
        path.write_text("precious")
        good, bad = (live.store(path.as_uri(), {"Overwrite": value}) for value in (False, "false"))
        with self.assertRaises(IOException):
            good.run(document)
        self.assertEqual(path.read_bytes(), b"precious")
        self.assert_clean(good)
        bad.run(document)
        self.assertNotEqual(path.read_bytes(), b"precious")
        self.assert_named(bad, "any-wrong-type")


if __name__ == "__main__":
    live.main()
