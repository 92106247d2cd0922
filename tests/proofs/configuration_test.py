"""schema/options/configuration.json, held against a live office."""

import live
import uno
from com.sun.star.uno import Exception as UnoException
from live import Typed

PROVIDER = "com.sun.star.configuration.ConfigurationProvider"
(ACCESS,) = live.option_sets("configuration")
PATH = "/org.openoffice.Setup/L10N"
READ = ["nodepath", "locale"]
# Programs still pass what older offices read.
IGNORED = {"depth": -1, "enableasync": False, "lazywrite": True, "nocache": True, "user": "ann",
           "entity": "ann"}


def entries(struct="PropertyValue", **values):
    return [uno.createUnoStruct("com.sun.star.beans." + struct, Name=name, Value=value,
                                **({"Handle": 0, "State": live.DIRECT_VALUE}
                                   if struct == "PropertyValue" else {}))
            for name, value in values.items()]


def access(arguments, service=ACCESS["creates"][0]):
    return live.Call("lang.XMultiServiceFactory::createInstanceWithArguments", service, arguments,
                     on=PROVIDER)


class ConfigurationTest(live.Proof):
    def assert_opens(self, call):
        self.assertTrue(call.run(live.create(PROVIDER)).hasByName("ooLocale"))
        self.assert_clean(call)

    def test_each_option_is_read_or_ignored(self):
        self.assertCountEqual([option["name"] for option in ACCESS["options"]], [*READ, *IGNORED])

    def test_every_form_of_the_path_works(self):
        for service in ACCESS["creates"]:
            for arguments in [
                entries(nodepath=PATH),
                entries("NamedValue", nodepath=PATH),
                entries(NodePath=PATH, LOCALE="en-US"),
                entries(nodepath=PATH[1:]),
                entries(nodepath=PATH) + entries("NamedValue", locale="*"),
                entries(nodepath=PATH, **IGNORED),
                [PATH],
            ]:
                with self.subTest(service, arguments=arguments):
                    self.assert_opens(access(arguments, service))

    def test_the_locale_picks_localized_values(self):
        path = "/org.openoffice.Office.UI.GenericCommands/UserInterface/Commands/.uno:Bold"
        one, every = (access(entries(nodepath=path, locale=locale)).run(live.create(PROVIDER))
                      .getByName("Label") for locale in ("en-US", "*"))
        self.assertEqual(one, "Bold")
        self.assertEqual(every.getByName("en-US"), "Bold")

    def test_mistakes_are_refused(self):
        locale = uno.createUnoStruct("com.sun.star.lang.Locale", "en", "US", "")
        for service in ACCESS["creates"]:
            for arguments, rule in [
                ([], "missing-option"),
                (entries(locale="en-US"), "missing-option"),
                (entries(path=PATH), "missing-option"),
                (entries(nodepath=1), "any-wrong-type"),
                (entries(nodepath=PATH, locale=locale), "any-wrong-type"),
                ([Typed(live.OPTIONS, {"nodepath": PATH})], "any-wrong-type"),
                ([PATH, *entries(locale="en-US")], "any-wrong-type"),
            ]:
                with self.subTest(service, arguments=arguments):
                    call = access(arguments, service)
                    self.assertRaises(UnoException, call.run, live.create(PROVIDER))
                    self.assert_named(call, rule)

    def test_a_misspelled_name_is_ignored(self):
        call = access(entries(nodepath=PATH, local=1))
        self.assertTrue(call.run(live.create(PROVIDER)).hasByName("ooLocale"))
        self.assertIn("locale", self.assert_named(call, "unknown-property", "warning"))


if __name__ == "__main__":
    live.main()
