"""PHP's casts, beside the real PHP."""

import statistics
from pathlib import Path

from measure import duration, output_of, print_table

CASTS = [
    ("int", "float"),
    ("int", "string"),
    ("int", "array"),
    ("int", "object"),
    ("float", "int"),
    ("float", "string"),
    ("string", "bool"),
    ("string", "int"),
    ("string", "float"),
    ("array", "object"),
    ("object", "array"),
]
PROGRAMS = [["bazel-bin/tools/bench/casts"], ["php", "-n", "tools/bench/casts.php"]]


def casts(_: Path) -> None:
    """One cast in a loop over 1,000 values."""
    rows = []
    for pair in CASTS:
        runs = [[float(output_of([*each, *pair])) for each in PROGRAMS] for _ in range(5)]
        ours, peer = (statistics.median(own) for own in zip(*runs))
        rows.append([" to ".join(pair), duration(ours), duration(peer), f"{peer / ours:.1f}×"])
    print_table(["Cast", "unomap", "PHP", "Times faster"], rows)
