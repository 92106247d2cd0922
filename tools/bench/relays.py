"""The tap, beside a relay that only copies bytes, and beside none."""

import socket
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from connection import CALLS, ECHOES, OURS, PYUNO, ROUNDS, TURNS, connected
from measure import UNOMAP, Command, duration, print_table
from office import free_port, live_office, over_loopback

Work = tuple[str, str, int]

CALL_AND_ECHO = [("A small call", "single", CALLS), ("`cells`", "cells", ECHOES)]
CHECKED_CALLS = [
    ("A property's getter", "getter", TURNS),
    ("A property's setter", "setter", TURNS),
    ("A formula", "formula", TURNS),
]


@contextmanager
def listening(command: Command, port: int) -> Iterator[int]:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as relay:
        try:
            while relay.poll() is None:
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.05)
            yield port
        finally:
            relay.terminate()


def rows_for(
    name: str, command: Command, ports: list[int], works: list[Work]
) -> Iterator[list[str]]:
    with ExitStack() as running:
        clients = [running.enter_context(connected(command, over_loopback(each))) for each in ports]
        for label, work, count in works:
            # The first round warms up.
            rounds = [[each.seconds_for(work)[0] for each in clients] for _ in range(ROUNDS + 1)]
            plain, copied, tapped = (statistics.median(own) / count for own in zip(*rounds[1:]))
            yield [
                f"{label}, from {name}",
                *map(duration, (plain, copied, tapped)),
                f"{tapped / plain:.2f}",
                f"{tapped / copied:.2f}",
            ]


def tap(scratch: Path) -> None:
    """Wall time for calls on a cell, and for an echo of `cells`. The three ways take turns."""
    with live_office(scratch) as office, ExitStack() as running:
        port = free_port()
        socat = [
            "socat",
            f"TCP-LISTEN:{port},bind=127.0.0.1,fork,nodelay",
            f"TCP:127.0.0.1:{office},nodelay",
        ]
        ports = [office, running.enter_context(listening(socat, port))]
        port = free_port()
        ours = [UNOMAP, "tap", "--listen", str(port), "--connect", str(office)]
        ports.append(running.enter_context(listening(ours, port)))
        print_table(
            ["Work", "No relay", "`socat`", "The tap", "Over no relay", "Over `socat`"],
            [
                *rows_for("pyuno", PYUNO, ports, CALL_AND_ECHO + CHECKED_CALLS),
                *rows_for("unomap's client", OURS, ports, CALL_AND_ECHO),
            ],
        )
