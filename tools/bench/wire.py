"""The codec and the client library on large values, beside LibreOffice's bridges."""

import json
import math
from pathlib import Path
from typing import Any

from measure import duration, output_of, print_table, sdk_client
from office import live_office, over_loopback

CODEC = "bazel-bin/tools/bench/codec"
JAVA_PATH = "bazel-bin/tools/bench/bench.jar:/usr/share/java/libreoffice.jar"
WORKLOADS = ["props", "cells", "doubles", "points", "strings"]
STEPS = ["encode", "decode", "java_encode", "java_decode"]
OWN_DATA_STEPS = ["value_encode", "bind_encode", "build_encode", "literal_encode", "decode_bind"]
WHOLE_RUNS = 3
PROCESSES = 4

Seconds = dict[str, float]


def medians(pattern: str, batch_seconds: float, batches: int) -> dict[str, dict[str, Any]]:
    report = output_of(
        [
            CODEC,
            f"--benchmark_filter={pattern}",
            "--benchmark_format=json",
            f"--benchmark_min_time={batch_seconds}",
            f"--benchmark_repetitions={batches}",
        ]
    )
    runs = json.loads(report)["benchmarks"]
    if any(run.get("error_occurred") for run in runs):
        raise RuntimeError("the codec refused a workload")
    return {run["run_name"]: run for run in runs if run.get("aggregate_name") == "median"}


def peer_step(step: str) -> str:
    return "Java bridge, decode" if "decode" in step else "Java bridge, encode"


def best_seconds(dump: Path) -> Seconds:
    """Each step's best of several processes, in which the two sides take turns."""
    processes = []
    for _ in range(PROCESSES):
        printed = output_of(["java", "-cp", JAVA_PATH, "JavaCodecBench", str(dump)]).split()
        seconds = {peer_step("encode"): float(printed[0]), peer_step("decode"): float(printed[1])}
        for name, run in medians(f"^[a-z_]+/{dump.name}$", 0.02, 5).items():
            seconds[name.partition("/")[0]] = run["real_time"] / 1e9
        processes.append(seconds)
    return {step: min(each[step] for each in processes) for step in processes[0]}


def least_favourable(runs: list[Seconds], step: str) -> str:
    if step not in OWN_DATA_STEPS + STEPS:
        return duration(min(run[step] for run in runs))
    ratio, own = min((run[peer_step(step)] / run[step], run[step]) for run in runs)
    return f"{duration(own)} ({math.floor(10 * ratio) / 10}×)"


def codec(scratch: Path) -> None:
    """Time, and in brackets how many times as fast as the Java bridge, in the worst run."""
    output_of([CODEC, f"--dump={scratch}"])
    runs = [[best_seconds(scratch / name) for name in WORKLOADS] for _ in range(WHOLE_RUNS)]
    print_table(
        ["Step", *(f"`{name}`" for name in WORKLOADS)],
        [
            [
                step if " " in step else f"`{step}`",
                *(least_favourable(list(each), step) for each in zip(*runs)),
            ]
            for step in [*map(peer_step, ("encode", "decode")), *OWN_DATA_STEPS, *STEPS, "memcpy"]
        ],
    )


def growth(_: Path) -> None:
    """What ten times the size costs, as a multiple."""
    runs = medians("^(x10/)?(memcpy|build_encode|(java_)?(en|de)code)/", 0.1, 9)
    steps = ["build_encode", *STEPS, "memcpy"]
    rows = []
    for name in WORKLOADS:
        small, large = runs[f"decode/{name}"], runs[f"x10/decode/{name}"]
        times = [
            runs[f"x10/{step}/{name}"]["real_time"] / runs[f"{step}/{name}"]["real_time"]
            for step in steps
        ]
        memory = [large["arena"] / small["arena"], small["arena"] / small["wire"]]
        rows.append([f"`{name}`", *(f"{ratio:.1f}" for ratio in times + memory)])
    print_table(["Workload", *steps, "Memory", "Decoded over wire size"], rows)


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
