"""What the script sdk_examples runs.

The examples and their classes are kept in .cache/sdk_examples, so only the first run needs apt and
javac. A later one may be in a root with another office that has neither.
"""

import argparse
import contextlib
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.append("tools/bench")
from office import free_port, live_office  # noqa: E402

HERE = Path(__file__).resolve().parent
CACHE = Path(".cache/sdk_examples").resolve()
UNOMAP = os.environ.get("UNOMAP") or "bazel-bin/tools/unomap/unomap"
GUARD_JAR = Path(os.environ.get("UNOMAP_JAR") or "bazel-bin/lib/jvm/unomap.jar").resolve()
OFFICE_JAR = Path("/usr/share/java/libreoffice.jar")
# Those that need no person, no database and no other host.
EXAMPLES = {
    "java/Drawing": "SDraw",
    "java/Text": "BookmarkInsertion GraphicsInserter HardFormatting SWriter StyleCreation "
                 "StyleInitialization TextDocumentStructure TextReplace",
    "java/Spreadsheet": "ChartTypeChange EuroAdaption SCalc",
    "java/DocumentHandling": "DocumentConverter DocumentLoader DocumentSaver",
    "DevelopersGuide/FirstSteps": "FirstLoadComponent FirstUnoContact HelloTextTableShape",
    "DevelopersGuide/Charts": "ChartInCalc ChartInDraw ChartInWriter",
    "DevelopersGuide/Config": "ConfigExamples",
    "DevelopersGuide/Drawing": "ChangeOrderDemo ControlAndSelectDemo CustomShowDemo DrawViewDemo "
                               "DrawingDemo FillAndLineStyleDemo GluePointDemo LayerDemo "
                               "ObjectTransformationDemo Organigram PresentationDemo "
                               "StyleDemo TextDemo",
    "DevelopersGuide/Spreadsheet": "GeneralTableSample SpreadsheetSample ViewSample",
    "DevelopersGuide/Text": "TextDocuments",
}
ARGUMENTS = {
    "GraphicsInserter": ["oo_smiley.gif"],
    "DocumentConverter": ["test", "MS Word 97", "doc", "converted"],
    "DocumentLoader": ["test/test1.odt"],
    "DrawViewDemo": ["SimplePresentation.odp"],
    "TextDocuments": ["."],
    "DocumentSaver": ["test/test1.odt", "saved.odt"],
}
# The examples' real mistakes: the example, a pattern for the finding, and why it is right.
MISTAKES = [
    ("ChartInCalc", r"NumberFormat has no effect",
     "the axis keeps the format of its data, as tests/proofs/effects_test.py shows"),
    ("DocumentSaver", r'"StarOffice XML \(Writer\)" cannot store',
     "the office only reads that format now, and throws"),
    ("FirstLoadComponent", r"VertJustify takes a long",
     "the office drops the old enum, as tests/proofs/properties_test.py shows"),
    ("TextDocuments", r'have no "Quotation"',
     "25.2 has no character style of that name, and throws"),
    ("TextDocuments", r"the object is in no text",
     "NumberingExample sets a property of a paragraph that is in no text, and the office throws"),
]
# No example waits for a person, reaches another host, or prints on paper.
EDITS = {
    r"Thread\.sleep\( *\d+ *\)": "Thread.sleep(0)",
    r"aListener\.wait\(\);": "",
    r'"https?://': '"file:///',
    r"xPrintable\.print\(\w+\);": "",
}
# SpreadsheetSample is from when a new spreadsheet had three sheets.
SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Defaults/Sheet">
<prop oor:name="SheetCount"><value>3</value></prop></item></oor:items>"""


@contextlib.contextmanager
def making(folder):
    """Gives a folder to fill, which gets this name only once it is whole."""
    CACHE.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
        yield Path(scratch) / "made"
        (Path(scratch) / "made").rename(folder)


def sources():
    """Debian's package would install a gigabyte, of which the examples are the first 6 MB."""
    folder, inside = CACHE / "sources", "./usr/lib/libreoffice/sdk/examples"
    if not folder.exists():
        with making(folder) as made:
            subprocess.run(["apt-get", "-qq", "download", "libreoffice-dev-doc"],
                           cwd=made.parent, check=True)
            [package] = made.parent.glob("*.deb")
            with subprocess.Popen(["dpkg-deb", "--fsys-tarfile", package], stdout=subprocess.PIPE,
                                  stderr=subprocess.DEVNULL) as archive:
                subprocess.run(["tar", "-x", "--occurrence", inside], stdin=archive.stdout,
                               cwd=made.parent, check=True)
            (made.parent / inside).rename(made)
    return folder


def compiled(stand_in, jars):
    """The examples' folders with their classes, in which `stand_in` has replaced Bootstrap."""
    edits = EDITS | {
        r"(com\.sun\.star\.comp\.helper\.)?Bootstrap\.bootstrap\(": f"{stand_in}.bootstrap("}
    own = sorted({HERE / "Example.java", HERE / f"{stand_in}.java"})
    recipe = repr((EXAMPLES, edits, [each.read_text() for each in own]))
    folder = CACHE / hashlib.sha256(recipe.encode()).hexdigest()[:16]
    if not folder.exists():
        with making(folder) as made:
            for part, names in EXAMPLES.items():
                copy = shutil.copytree(sources() / part, made / part)
                for source in copy.glob("*.java"):
                    text = source.read_text(encoding="latin-1")
                    for pattern, replacement in edits.items():
                        text = re.sub(pattern, replacement, text)
                    source.write_text(text, encoding="latin-1")
                subprocess.run(
                    ["javac", "-J-XX:TieredStopAtLevel=1", "--release", "17", "-nowarn",
                     "-XDsuppressNotes", "-encoding", "latin1", "-cp", ":".join(map(str, jars)),
                     "-sourcepath", copy, "-d", copy, *own,
                     *(copy / f"{name}.java" for name in names.split())], check=True)
    return folder


@contextlib.contextmanager
def new_office():
    """Gives a scratch folder, and the office's port."""
    os.environ["SAL_DISABLE_CUPS"] = "1"
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "profile/user").mkdir(parents=True)
        (scratch / "profile/user/registrymodifications.xcu").write_text(SETTINGS)
        with live_office(scratch) as port:
            yield scratch, port


def run(name, folder, jars, port):
    """What it prints."""
    command = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", f"-Dport={port}",
               "-cp", ":".join(map(str, [".", *jars])), "Example", name, *ARGUMENTS.get(name, [])]
    done = subprocess.run(command, cwd=folder, input="\n" * 20, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, errors="replace", timeout=120)
    if "unomap: connected" not in done.stdout:
        sys.exit(f"{name} did not reach the office:\n{done.stdout}")
    return done.stdout


def under_guard(run_each, office):
    """Gives each finding with its example's name."""
    for name, printed in run_each(office):
        for finding in re.findall(r"^unomap: (.*::.*)$", printed, re.M):
            yield name, finding
        for thrown in re.findall(r"at org\.unomap\.(?!Interceptor).*", printed):
            yield name, f"the guard threw {thrown}"


def through_tap(run_each, office):
    """Likewise. Some findings come only as a program disconnects, so all are read at the end."""
    port = free_port()
    with tempfile.TemporaryFile("w+") as out, tempfile.NamedTemporaryFile("w") as err:
        tap = subprocess.Popen([UNOMAP, "tap", "--format", "json", "--listen", str(port),
                                "--connect", str(office)], stdout=out, stderr=err)
        try:
            while "listening on" not in Path(err.name).read_text() and tap.poll() is None:
                time.sleep(0.02)
            names = [name for name, _ in run_each(port)] if tap.poll() is None else []
        finally:
            tap.terminate()
            tap.wait()
        notices = Path(err.name).read_text()
        if not re.search(r"\d calls: .*\n$", notices):
            sys.exit(f"the tap ended with status {tap.returncode}:\n{notices}")
        print(notices.splitlines()[-1])
        out.seek(0)
        for line in map(json.loads, out):
            name = names[line["connection"] - 1]
            if "lost" in line:
                yield name, f"the office hung up during {line['lost']}"
            for each in line["diagnostics"]:
                yield name, "{}: {severity}: {path}: {message} [{rule}]".format(
                    line["call"], **each)


def main():
    parser = argparse.ArgumentParser(prog="sdk_examples")
    parser.add_argument("--tap", action="store_true", help="use the tap, and not the guard")
    parser.add_argument("--verbose", action="store_true", help="show what the examples print")
    parser.add_argument("names", nargs="*", metavar="EXAMPLE", help="run only these")
    given = parser.parse_args()
    parts = {name: part for part, names in EXAMPLES.items() for name in names.split()}
    if unknown := set(given.names) - set(parts):
        parser.error(f"no such example: {', '.join(sorted(unknown))}")
    chosen = given.names or list(parts)
    jars = [OFFICE_JAR] if given.tap else [GUARD_JAR, OFFICE_JAR]
    classes = compiled("Example" if given.tap else "Watched", jars)
    with new_office() as (scratch, office):
        copy = shutil.copytree(classes, scratch / "examples")

        def run_each(port):
            for name in chosen:
                start = time.monotonic()
                printed = run(name, copy / parts[name], jars, port)
                if given.verbose:
                    print(f"== {name} ({time.monotonic() - start:.1f} s){printed}", flush=True)
                yield name, printed

        found = dict.fromkeys((through_tap if given.tap else under_guard)(run_each, office))
    alarms = [f"{name}: {finding}" for name, finding in found
              if not any(name == example and re.search(pattern, finding)
                         for example, pattern, _ in MISTAKES)]
    print(*alarms, f"{len(chosen)} examples: {len(alarms)} false alarms, "
          f"{len(found) - len(alarms)} findings of real mistakes", sep="\n")
    return 1 if alarms else 0


sys.exit(main())
