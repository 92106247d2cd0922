"""Follows docs/guide.md with the installation under argv[1], and compares what each command prints.

The wheel lies beside that installation.
A block of code after "as `NAME`:" is saved under that name. In a console block, each line that
starts with "$ " is run. The lines up to the next are its output, where "..." stands for any lines.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.append("tools/bench")
from office import free_port, live_office  # noqa: E402

ANY_LINES = r"(?:.*\n)*?"
BLOCK = re.compile(r"(?:as\s`([\w./]+)`:\n\n)?^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def environment(installed, scratch):
    (scratch / "php").mkdir()
    (scratch / "php/unomap.ini").write_text(f"extension={installed}/lib/php/unomap.so\n")
    return {
        **os.environ,
        "PATH": f"{installed}/bin:/usr/bin:{os.environ['PATH']}",
        "PKG_CONFIG_PATH": f"{installed}/lib/pkgconfig",
        "PHP_INI_SCAN_DIR": str(scratch / "php"),
        "LC_ALL": "C.UTF-8",
    }


def matches(shown, printed):
    lines = (ANY_LINES if line == "..." else re.escape(line + "\n") for line in shown.splitlines())
    return re.fullmatch("".join(lines), printed) is not None


def follow(page, folder, variables):
    """Gives how many commands it has run, and how many of them printed something else."""
    commands = failures = 0
    for name, language, text in BLOCK.findall(page):
        if name:
            (folder / name).write_text(text)
        if language != "console":
            continue
        for step in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
            command, shown = step.split("\n", 1)
            printed = subprocess.run(
                ["bash", "-c", command], cwd=folder, env=variables, stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=300).stdout
            printed = printed.replace(f"{folder}/", "")
            commands += 1
            if not matches(shown, printed):
                failures += 1
                print(f"$ {command}\nThe guide shows:\n{shown}It printed:\n{printed}")
    return commands, failures


def main():
    installed = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as name, live_office(Path(name)) as port:
        scratch = Path(name)
        (scratch / "work/tapped").mkdir(parents=True)
        (scratch / "work/out").symlink_to(installed.parent)
        here = {
            "2002": str(port),
            "2003": str(free_port()),
            "/usr/share/java/unomap.jar": f"{installed}/share/java/unomap.jar",
            "/tmp/": f"{scratch}/",
        }
        guide = Path("docs/guide.md").read_text()
        page = re.sub("|".join(here), lambda found: here[found[0]], guide)
        commands, failures = follow(page, scratch / "work", environment(installed, scratch))
    print(f"The guide has {commands} commands, of which {failures} printed something else.")
    return 1 if failures or commands != page.count("\n$ ") else 0


if __name__ == "__main__":
    sys.exit(main())
