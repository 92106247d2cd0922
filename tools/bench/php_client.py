"""The PHP extension beside pyuno.

For the line "cells", php/client.php and uno_script.py each fill a range with that workload and read
it back. For "objects", they take 2,000 cells one by one, and read the value of each.
"""

import statistics
from pathlib import Path

from connection import connected, seconds_to_first_call
from measure import duration, print_table
from office import live_office, over_loopback

EXTENSION = Path("bazel-bin/lib/php/extension/unomap.so").absolute()
COMMANDS = [
    ["php", "-n", "-d", f"extension={EXTENSION}", "tools/bench/php/client.php"],
    ["/usr/bin/python3", "tools/bench/uno_script.py"],
]
ROUNDS = 3


def php(scratch: Path) -> None:
    """Medians on a live office. The clients take turns."""
    with live_office(scratch) as port:
        where = over_loopback(port)
        starts = [[seconds_to_first_call(each, where) for each in COMMANDS] for _ in range(ROUNDS)]
        with connected(COMMANDS[0], where) as ours, connected(COMMANDS[1], where) as peer:
            # The first round warms up.
            cells = [[ours.seconds_for("cells"), peer.seconds_for("cells")] for _ in range(6)][1:]
            loops = [[each.seconds_for("objects") for each in (ours, peer)] for _ in range(ROUNDS)]
    rounds = {
        "Filling and reading `cells`, the client's CPU time": [[c for _, c in r] for r in cells],
        "A loop over 2,000 new cell objects, wall time": [[w for w, _ in r] for r in loops],
        "From the program's start to its first result": starts,
    }
    rows = []
    for name, times in rounds.items():
        own, other = (statistics.median(each[side] for each in times) for side in (0, 1))
        rows.append([name, duration(own), duration(other), f"{own / other:.2f}"])
    print_table(["Work", "PHP", "pyuno", "Ratio"], rows)
