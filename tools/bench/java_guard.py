"""The guard, beside a plain remote call."""

from pathlib import Path

from measure import duration, output_of, print_table
from office import live_office

JARS = [
    "bazel-bin/tools/bench/guard.jar",
    "bazel-bin/lib/jvm/unomap.jar",
    "/usr/share/java/libreoffice.jar",
]


def guard(scratch: Path) -> None:
    """Calls from Java to a live office, plain and guarded in turn."""
    with live_office(scratch) as port:
        printed = output_of(["java", "-cp", ":".join(JARS), "GuardBench", str(port)])
    rows = []
    for line in printed.splitlines():
        name, *times = line.split("\t")
        plain, guarded = map(float, times)
        rows.append([name, duration(plain), duration(guarded), f"{guarded / plain - 1:.1%}"])
    print_table(["Call", "Plain", "Guarded", "Added"], rows)
