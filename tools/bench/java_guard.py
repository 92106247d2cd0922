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
    """One echo of `props` from Java off a live office."""
    with live_office(scratch) as port:
        printed = output_of(["java", "-cp", ":".join(JARS), "GuardBench", str(port)])
    plain, guarded, alone = map(float, printed.split())
    print_table(
        ["Plain call", "Guarded call", "Added", "`Check.value` alone"],
        [[duration(plain), duration(guarded), f"{guarded / plain - 1:.1%}", duration(alone)]],
    )
