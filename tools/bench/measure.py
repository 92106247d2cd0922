"""Timing of whole commands, and tables of results."""

import statistics
import subprocess
import time
from collections.abc import Sequence
from pathlib import Path

Command = Sequence[str]

UNOMAP = "bazel-bin/tools/unomap/unomap"
OFFICE = "/usr/lib/libreoffice"


def output_of(command: Command) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def sdk_client(source: str, scratch: Path) -> Command:
    """Compiles a client of LibreOffice's C++ SDK, and gives the command that runs it."""
    output_of(["tools/bench/sdk", str(scratch), source])
    bootstrap = f"URE_BOOTSTRAP=vnd.sun.star.pathname:{OFFICE}/program/fundamentalrc"
    return ["env", bootstrap, str(scratch / "client")]


def median_seconds(commands: Sequence[Command], runs: int) -> list[float]:
    """Runs the commands in turn, so that a busy moment slows them alike."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(runs + 1):
        for command, own in zip(commands, times):
            start = time.perf_counter()
            subprocess.run(
                command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
            )
            own.append(time.perf_counter() - start)
    return [statistics.median(own[1:]) for own in times]


def peak_megabytes(command: Command) -> float:
    report = subprocess.run(
        ["/usr/bin/time", "-f", "%M", *command],
        check=True,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    )
    return int(report.stderr.split()[-1]) * 1024 / 1e6


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def print_table(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    for row in (heads, ["---"] * len(heads), *rows):
        print("| " + " | ".join(row) + " |")
    print(flush=True)
