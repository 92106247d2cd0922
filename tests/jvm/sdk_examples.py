"""What the script sdk_examples runs. Arguments choose among the examples."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.append("tools/bench")
from office import live_office  # noqa: E402

SDK = Path("/usr/share/doc/libreoffice/sdk/examples")
JARS = [Path(jar).resolve() for jar in (
    "bazel-bin/lib/jvm/unomap.jar", "bazel-bin/tests/jvm/tests.jar",
    "/usr/share/java/libreoffice.jar")]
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


def build(folder, names, scratch):
    copy = Path(shutil.copytree(SDK / folder, scratch / folder))
    for source in copy.glob("*.java"):
        text = source.read_text(encoding="latin-1")
        text = re.sub(r"(com\.sun\.star\.comp\.helper\.)?Bootstrap\.bootstrap\(",
                      "Watched.bootstrap(", text)
        text = text.replace('"http://', '"file:///')
        source.write_text(text, encoding="latin-1")
    subprocess.run(["javac", "-nowarn", "-XDsuppressNotes",
                    "-encoding", "latin1", "-cp", ":".join(map(str, JARS)),
                    "-sourcepath", copy, *(copy / f"{name}.java" for name in names)], check=True)
    return copy


def run(name, folder, port):
    """What it prints. Some never end by themselves."""
    command = ["timeout", "40", "java", f"-Dport={port}", "-cp", ":".join(map(str, [".", *JARS])),
               name, *ARGUMENTS.get(name, [])]
    return subprocess.run(command, cwd=folder, input="\n" * 20, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, errors="replace").stdout


def main():
    os.environ["SAL_DISABLE_CUPS"] = "1"
    ran = found = 0
    with tempfile.TemporaryDirectory() as scratch, live_office(Path(scratch)) as port:
        for folder, names in EXAMPLES.items():
            chosen = [name for name in names.split() if name in sys.argv[1:] or not sys.argv[1:]]
            copy = chosen and build(folder, chosen, Path(scratch))
            for name in chosen:
                printed = run(name, copy, port)
                if "unomap: connected" not in printed:
                    sys.exit(f"{name} did not reach the office:\n{printed}")
                ran += 1
                for finding in dict.fromkeys(re.findall(r"^unomap: (.*::.*)$", printed, re.M)):
                    found += 1
                    print(f"{name}: {finding}", flush=True)
                for thrown in set(re.findall(r"at org\.unomap\.(?!Interceptor).*", printed)):
                    print(f"{name}: the guard threw {thrown}")
    print(f"{ran} examples, {found} findings")


main()
