"""Checking large fixtures, beside a bare parse."""

import itertools
import json
from pathlib import Path

from measure import UNOMAP, duration, median_seconds, peak_megabytes, print_table


def many_cases(path: Path, count: int) -> None:
    with open("tests/cases/office-api.jsonl", encoding="utf-8") as cases:
        path.write_text("".join(itertools.islice(itertools.cycle(cases), count)), encoding="utf-8")


def one_case(path: Path, megabytes: int) -> None:
    entry = {"Name": "Property", "Value": {"type": "string", "value": "writer_pdf_Export"}}
    count = megabytes * 1_000_000 // (len(json.dumps(entry)) + 2)
    case = {"type": "[]com.sun.star.beans.PropertyValue", "uno": [entry] * count}
    path.write_text(json.dumps(case), encoding="utf-8")


def fixtures(scratch: Path) -> None:
    """`unomap check` with the office's types, beside nlohmann/json's parse of each line."""
    path = scratch / "cases.jsonl"
    rows = []
    for title, write, size in (
        ("10,000 cases", many_cases, 10_000),
        ("100,000 cases", many_cases, 100_000),
        ("One case of 10 MB", one_case, 10),
        ("One case of 100 MB", one_case, 100),
    ):
        write(path, size)
        check = [UNOMAP, "check", "--office", str(path)]
        ours, peer = median_seconds([check, ["bazel-bin/tools/bench/bare_parse", str(path)]], 5)
        memory = f"{peak_megabytes(check):.0f} MB"
        rows.append([title, duration(ours), duration(peer), f"{ours / peer:.2f}", memory])
    print_table(["Input", "unomap check", "Bare parse", "Ratio", "unomap's peak memory"], rows)
