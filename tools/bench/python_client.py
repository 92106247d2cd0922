"""The wheel beside pyuno: uno_script.py on Debian's Python, with and without the wheel."""

import statistics
import zipfile
from pathlib import Path

from connection import connected, seconds_to_first_call
from measure import Command, duration, output_of, print_table
from office import live_office, over_loopback

PYTHON = "/usr/bin/python3"
SCRIPT = "tools/bench/uno_script.py"
ROUNDS = 3
STARTS = 9
# Each with whether it is the wall time that counts, or else the client's CPU time.
WORK = {
    "objects": ("Reading 2,000 new cells one by one", True),
    "fill": ("Setting 2,000 new cells one by one", True),
    "paragraphs": ("Walking 1,000 paragraphs for their text", True),
    "styles": ("The same for their service and their style", True),
    "cells": ("Filling and reading a block of 100,000 cells, the client's CPU time", False),
}


def with_wheel(scratch: Path) -> Command:
    """A virtual environment, as pip leaves it."""
    wheel = output_of([PYTHON, "-B", "tools/package/python_wheel.py",
                       "bazel-bin/lib/python/_core.abi3.so", str(scratch)])
    output_of([PYTHON, "-m", "venv", "--without-pip", str(scratch / "venv")])
    [site] = scratch.glob("venv/lib/*/site-packages")
    with zipfile.ZipFile(wheel.strip()) as archive:
        archive.extractall(site)
    output_of([PYTHON, "-m", "compileall", "-q", str(site)])
    return [str(scratch / "venv/bin/python"), SCRIPT]


def python(scratch: Path) -> None:
    """Medians on a live office, with the checks on. The clients take turns."""
    commands = [with_wheel(scratch), [PYTHON, SCRIPT]]
    rounds = {}
    with live_office(scratch) as port:
        where = over_loopback(port)
        starts = [[seconds_to_first_call(each, where) for each in commands] for _ in range(STARTS)]
        with connected(commands[0], where) as ours, connected(commands[1], where) as peer:
            for work, (name, is_wall) in WORK.items():
                # The first round warms up.
                rounds[name] = [[each.seconds_for(work)[not is_wall] for each in (ours, peer)]
                                for _ in range(ROUNDS + 1)][1:]
    rows = []
    for name, times in (rounds | {"From the script's start to its first result": starts}).items():
        own, other = (statistics.median(each[side] for each in times) for side in (0, 1))
        rows.append([name, duration(own), duration(other), f"{other / own:.2f}"])
    print_table(["Work", "unomap", "pyuno", "Times as fast"], rows)
