"""Each front end, with the installed office's types, against the office in $UNOMAP_OTHER_ROOT.

That office runs under another product's name.
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "tap"))
sys.path.append(str(Path(__file__).parents[1] / "python"))
from installed import python  # noqa: E402
from tapped import UNOMAP, TapTest, main, scratch  # noqa: E402

from office import free_port, office_process, over_loopback  # noqa: E402

ROOT = os.environ["UNOMAP_OTHER_ROOT"]
INSTALLED = "/usr/lib/libreoffice/program"
PRODUCT = "Collabora Office"
RENAMING = f"""<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/Product">
<prop oor:name="ooName" oor:op="fuse"><value>{PRODUCT}</value></prop></item></oor:items>"""
OLDER_FILES = ["--types", f"{INSTALLED}/types.rdb", "--types", f"{INSTALLED}/types/offapi.rdb"]


class Mixed(TapTest):
    @classmethod
    def setUpClass(cls):
        cls.port, folder = free_port(), scratch("x").parent
        cls.shared = folder
        (folder / "profile/user").mkdir(parents=True)
        (folder / "profile/user/registrymodifications.xcu").write_text(RENAMING)
        enter = ["env", f"UNOMAP_SHARED={folder}", ".ci/enter-root", ROOT]
        cls.enterClassContext(
            office_process(folder, over_loopback(cls.port), ("127.0.0.1", cls.port), enter))

    def php(self, function, *settings, **variables):
        php = ["php", "-n", "-d", f"extension={Path('lib/php/extension/unomap.so').resolve()}"]
        printed = self.run_program(
            *php, *settings, "tests/php/extension/harness.php", self.port, scratch("x").parent,
            "tests/versions/mixed.php", function, env=os.environ | variables)
        self.assertEqual(printed, f"passed {function}\n")

    def test_the_client(self):
        variables = {"NEWER": str(self.port), "TEST_TMPDIR": str(scratch("x").parent)}
        self.assertIn("[  PASSED  ] 4", self.run_program("tests/versions/client", env=variables))

    def test_python_beside_the_older_office(self):
        self.run_program(*python(), "tests/versions/mixed.py", self.office_port, self.port)

    def test_pythons_correct_scripts(self):
        self.run_program(*python(), "tests/python/corpus.py", self.port, "correct",
                         env=os.environ | {"TEST_TMPDIR": str(self.shared)})

    def test_php(self):
        source = Path("tests/versions/mixed.php").read_text()
        for function in re.findall(r"^function (test_\w+)", source, re.MULTILINE):
            with self.subTest(function):
                self.php(function, OLDER=str(self.office_port))

    def test_php_without_installed_types(self):
        self.php("test_two_offices_in_turn", "-d", "unomap.installed_types=0",
                 OLDER=str(self.office_port))

    def test_the_guard(self):
        jars = ("tests/versions/guard.jar:lib/jvm/unomap.jar:tools/bench/guard.jar:"
                "/usr/share/java/junit4.jar")
        for own, root in [("false", ""), ("true", ROOT)]:
            with self.subTest(own=own):
                printed = self.run_program(
                    "java", "-Xcheck:jni", f"-Dport={self.port}", f"-Down={own}", "-cp",
                    f"{jars}:{root}/usr/share/java/libreoffice.jar", "org.junit.runner.JUnitCore",
                    "MixedTest")
                self.assertIn("OK (3 tests)", printed)

    def test_the_command_line(self):
        for types in (OLDER_FILES, ["--office"]):
            self.assertIn("IndexHint", self.run_program(
                UNOMAP, "types", "show", "--connect", self.port, *types,
                "com.sun.star.accessibility.AccessibleEventObject"))

    def through(self, tap, script):
        """Runs a script with the office's own pyuno, since another version's loses connections."""
        return self.run_program(".ci/enter-root", ROOT, "/usr/bin/python3", "-uc", f"""
import os, uno
from com.sun.star.beans import PropertyValue
local = uno.getComponentContext()
context = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver").resolve(
    "uno:{over_loopback(tap.where)};urp;StarOffice.ComponentContext")
create = lambda name: context.ServiceManager.createInstance("com.sun.star." + name)
options = lambda **given: tuple(PropertyValue(Name=name, Value=given[name]) for name in given)
{script}
os._exit(0)""")

    def test_the_tap_reads_what_has_changed(self):
        tap = self.tap("--trace", *OLDER_FILES, office=self.port)
        self.through(tap, """
create("security.DocumentDigitalSignatures").isLocationTrusted("file:///a")
event = uno.createUnoStruct("com.sun.star.accessibility.AccessibleEventObject")
event.IndexHint = 4711
create("script.Converter").convertTo(event, uno.getTypeByName("any"))""")
        self.assert_quiet(tap)
        self.assertIn('isLocationTrusted("file:///a")', tap.out)
        self.assertIn("4711", tap.out)

    def test_the_tap_judges_by_the_offices_version_and_records_it(self):
        record = scratch("record.jsonl")
        tap = self.tap("--refuse", "--record", record, office=self.port)
        name, version, *refusals = self.through(tap, """
product = create("configuration.ConfigurationProvider").createInstanceWithArguments(
    "com.sun.star.configuration.ConfigurationAccess", ("/org.openoffice.Setup/Product",))
print(product.ooName, product.ooSetupVersion, sep="\\n")
document = create("frame.Desktop").loadComponentFromURL(
    "private:factory/swriter", "_blank", 0, options(Hidden=True))
for data in (options(Quality=900),
             options(SelectPdfVersion=4, EncryptFile=True, DocumentOpenPassword="1")):
    data = uno.Any("[]com.sun.star.beans.PropertyValue", data)
    try:
        document.storeToURL(
            "file:///tmp/a.pdf", options(FilterName="writer_pdf_Export", FilterData=data))
    except Exception as error:
        print(error.Message[:18])
document.close(True)""").splitlines()
        self.assertEqual((name, refusals), (PRODUCT, ["unomap has refused"] * 2))
        self.assertEqual(tap.stop(), 1)
        cases = list(map(json.loads, record.read_text().splitlines()))
        self.assertEqual({each["office_version"] for each in cases}, {version})
        replayed = subprocess.run([UNOMAP, "check", record], capture_output=True, text=True)
        self.assertIn(" 2 failed", replayed.stdout)


main()
