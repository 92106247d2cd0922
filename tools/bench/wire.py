"""The codec and the client library on large values, beside LibreOffice's bridges."""

import json
from pathlib import Path
from typing import Any

from measure import duration, output_of, print_table, sdk_client
from office import live_office, over_loopback

CODEC = "bazel-bin/tools/bench/codec"
JAVA_PATH = "bazel-bin/tools/bench/bench.jar:/usr/share/java/libreoffice.jar"
WORKLOADS = ["props", "cells", "doubles", "points", "strings"]
STEPS = ["encode", "decode", "java_encode", "java_decode"]


def medians(pattern: str) -> dict[str, dict[str, Any]]:
    report = output_of(
        [
            CODEC,
            f"--benchmark_filter={pattern}",
            "--benchmark_format=json",
            "--benchmark_min_time=0.1",
            "--benchmark_repetitions=9",
        ]
    )
    runs = json.loads(report)["benchmarks"]
    if any(run.get("error_occurred") for run in runs):
        raise RuntimeError("the codec refused a workload")
    return {run["run_name"]: run for run in runs if run.get("aggregate_name") == "median"}


def codec(scratch: Path) -> None:
    """Time, and in brackets how many times faster than the Java bridge."""
    output_of([CODEC, f"--dump={scratch}"])
    rows = []
    for name in WORKLOADS:
        printed = output_of(["java", "-cp", JAVA_PATH, "JavaCodecBench", str(scratch / name)])
        peer = [float(seconds) for seconds in printed.split()]
        runs = medians(f"^[a-z_]+/{name}$")
        ours = [runs[f"{step}/{name}"]["real_time"] / 1e9 for step in [*STEPS, "memcpy"]]
        rows.append(
            [
                f"`{name}`",
                " / ".join(map(duration, peer)),
                *(f"{duration(own)} ({other / own:.0f}×)" for own, other in zip(ours, peer * 2)),
                f"{ours[0] / ours[4]:.1f} / {ours[1] / ours[4]:.1f}",
            ]
        )
    print_table(["Workload", "Java bridge", *STEPS, "Times `memcpy`"], rows)


def growth(_: Path) -> None:
    """What ten times the size costs, as a multiple."""
    runs = medians(".")
    rows = []
    for name in WORKLOADS:
        small, large = runs[f"decode/{name}"], runs[f"x10/decode/{name}"]
        times = [
            runs[f"x10/{step}/{name}"]["real_time"] / runs[f"{step}/{name}"]["real_time"]
            for step in [*STEPS, "memcpy"]
        ]
        memory = [large["arena"] / small["arena"], small["arena"] / small["wire"]]
        rows.append([f"`{name}`", *(f"{ratio:.1f}" for ratio in times + memory)])
    print_table(["Workload", *STEPS, "memcpy", "Memory", "Decoded over wire size"], rows)


def bridge(scratch: Path) -> None:
    """A client's CPU time, user and system, for one echo off a live office."""
    sdk = sdk_client("tools/bench/sdk_echo.cc", scratch)
    with live_office(scratch) as port:
        ours = output_of(["bazel-bin/tools/bench/echo", over_loopback(port)]).split()
        peer = output_of([*sdk, over_loopback(port)]).split()
    print_table(
        ["Workload", "unomap", "C++ SDK client", "Ratio"],
        [
            [f"`{name}`", duration(own), duration(other), f"{other / own:.1f}×"]
            for name, own, other in zip(ours[::2], map(float, ours[1::2]), map(float, peer[1::2]))
        ],
    )
