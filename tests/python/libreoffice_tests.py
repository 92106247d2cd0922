"""LibreOffice's own tests of pyuno, under pyuno and under the wheel. `.ci/consumer pyuno` runs it.

They come from Debian's source package, a download of 265 MB, and are kept in .cache/pyuno_tests.
The office's context stands in for the local one, in which they expect a whole office.
"""

import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

from installed import python
from tapped import PYTHON, TapTest, main

CACHE = Path(".cache/pyuno_tests").absolute()
PARTS = ["pyuno/qa/pytests", "unotest/source/python"]
RUN = """
import json, sys, unittest
import uno, pyuno
resolver = uno.getComponentContext().ServiceManager.createInstance(
    "com.sun.star.bridge.UnoUrlResolver")
context = resolver.resolve(f"uno:socket,port={sys.argv[1]};urp;StarOffice.ComponentContext")
pyuno.getComponentContext = uno.getComponentContext = lambda: context
pyuno.private_initTestEnvironment = lambda: None
sys.path[:0] = sys.argv[2:]
loaded = unittest.defaultTestLoader.discover(sys.argv[2], "[it]*.py")
tests = [test for module in loaded for case in module for test in case]
print(json.dumps([test.id() for test in tests
                  if unittest.TestSuite([test]).run(unittest.TestResult()).wasSuccessful()]))
"""


def download(folder):
    """apt reads a list of sources of its own here, so the system's stay as they are."""
    (folder / "lists/partial").mkdir(parents=True)
    given = subprocess.check_output(
        ["apt-get", "indextargets", "--format", "$(REPO_URI) $(RELEASE)", "Origin: Debian"],
        text=True)
    keys = "[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"
    (folder / "sources.list").write_text(
        "".join(f"deb-src {keys} {each} main\n" for each in sorted(set(given.splitlines()))))
    apt = ["apt-get", "-qq", "-o", f"Dir::Etc::SourceList={folder}/sources.list",
           "-o", "Dir::Etc::SourceParts=-", "-o", f"Dir::State::Lists={folder}/lists",
           "-o", f"Dir::Cache={folder}", "-o", "APT::Sandbox::User=root"]
    subprocess.run([*apt, "update"], check=True)
    listed = subprocess.check_output([*apt, "source", "--print-uris", "libreoffice"], text=True)
    [(url, digest)] = re.findall(r"'(\S+\.orig\.tar\.xz)' \S+ \d+ (\S+)", listed)
    subprocess.run(["/usr/lib/apt/apt-helper", "-qq", *apt[2:], "download-file", url,
                    folder / "source.tar.xz", digest], check=True)
    return folder / "source.tar.xz"


def sources():
    if not CACHE.exists():
        CACHE.parent.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE.parent) as name:
            made = Path(name, "made")
            made.mkdir()
            subprocess.run(["tar", "-xf", download(Path(name)), "-C", made, "--strip-components=1",
                            "--wildcards", *(f"*/{each}/*" for each in PARTS)], check=True)
            made.rename(CACHE)
    return [CACHE / each for each in PARTS]


class LibreOfficesTests(TapTest):
    def passed(self, command):
        folders = sources()
        with tempfile.TemporaryDirectory() as work:
            script = Path(work, "run.py")
            script.write_text(RUN)
            places = {"TDOC": str(folders[0] / "testdocuments"), "TEST_FODT": "",
                      "TestUserDir": Path(work).as_uri(), "WORKDIR": work}
            printed = self.run_program(*command, script, self.office_port, *folders,
                                       env=os.environ | places, timeout=3600)
        return set(json.loads(printed.splitlines()[-1]))

    def test_what_passes_on_pyuno_passes_on_the_wheel(self):
        ours, theirs = self.passed(python()), self.passed(PYTHON)
        print(f"{len(theirs)} pass on pyuno, and {len(ours)} on the wheel")
        self.assertGreaterEqual(len(theirs), 59)
        self.assertEqual(theirs - ours, set())


main()
