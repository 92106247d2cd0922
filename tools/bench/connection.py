"""The client library, beside the C++ SDK's client, the Java bridge and pyuno.

Each client in calls/ takes a connection string. It prints a line once its first call is done. For
each line that it then reads, it makes 10,000 calls, and prints their wall and CPU seconds. For the
line "cells", unomap's and pyuno's echo that workload five times instead. For "getter", "setter"
and "formula", pyuno's makes 1,000 such calls.
"""

import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from measure import OFFICE, Command, duration, print_table, sdk_client
from office import live_office, over_loopback, piped_office

CALLS = 10_000
ECHOES = 5
TURNS = 1000
ROUNDS = 9
OURS = ["bazel-bin/tools/bench/client"]
PYUNO = ["/usr/bin/python3", "tools/bench/calls/pyuno_client.py"]
JAVA_PATH = "bazel-bin/tools/bench/calls.jar:/usr/share/java/libreoffice.jar"


class Client:
    def __init__(self, process: "subprocess.Popen[str]") -> None:
        self.process = process

    def read_line(self) -> str:
        assert self.process.stdout is not None
        if line := self.process.stdout.readline():
            return line
        raise RuntimeError(f"{self.process.args!r} has ended with status {self.process.wait()}")

    def seconds_for(self, work: str) -> tuple[float, float]:
        """Wall and CPU."""
        print(work, file=self.process.stdin, flush=True)
        wall, cpu = map(float, self.read_line().split())
        return wall, cpu


@contextmanager
def connected(command: Command, where: str) -> Iterator[Client]:
    with subprocess.Popen(
        [*command, where], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as process:
        client = Client(process)
        client.read_line()
        yield client


def seconds_to_first_call(command: Command, where: str) -> float:
    start = time.perf_counter()
    with connected(command, where):
        return time.perf_counter() - start


def compare(commands: dict[str, Command], where: str) -> None:
    with ExitStack() as running:
        starts = [
            [seconds_to_first_call(command, where) for command in commands.values()]
            for _ in range(ROUNDS)
        ]
        clients = [running.enter_context(connected(each, where)) for each in commands.values()]
        work = [*((client, "single") for client in clients), (clients[0], "batch")]
        # The first two rounds warm up.
        rounds = [[who.seconds_for(what) for who, what in work] for _ in range(ROUNDS + 2)][2:]
    *walls, batch = (statistics.median(wall for wall, _ in own) for own in zip(*rounds))
    *cpus, _ = (statistics.median(cpu for _, cpu in own) for own in zip(*rounds))
    rows = {
        "One call, wall time": [wall / CALLS for wall in walls],
        "One call, the client's CPU time": [cpu / CALLS for cpu in cpus],
        "10,000 getters, unomap's in a batch": [batch, *walls[1:]],
        "From the program's start to its first result": [*map(statistics.median, zip(*starts))],
    }
    print_table(
        [f"Over a {where.partition(',')[0]}", *commands],
        [
            [name, duration(own), *(f"{duration(peer)} ({peer / own:.2f}×)" for peer in peers)]
            for name, (own, *peers) in rows.items()
        ],
    )


def calls(scratch: Path) -> None:
    """A cell's getValue on a live office. The clients take turns; a bracket is times unomap's."""
    commands: dict[str, Command] = {
        "unomap": OURS,
        "C++ SDK": sdk_client("tools/bench/calls/sdk_client.cc", scratch),
        "Java": ["java", f"-Djava.library.path={OFFICE}/program", "-cp", JAVA_PATH, "CallsBench"],
        "pyuno": PYUNO,
    }
    with live_office(scratch / "socket") as port:
        compare(commands, over_loopback(port))
    with piped_office(scratch / "pipe") as (where, _):
        compare(commands, where)


def resident_memory(process_id: int) -> str:
    status = Path(f"/proc/{process_id}/status").read_text()
    return f"{int(status.split('VmRSS:')[1].split()[0]) * 1024 / 1e6:.1f} MB"


def objects(scratch: Path) -> None:
    """Resident memory while a client takes and drops a million cells, 10,000 at a time."""
    rows = []
    with piped_office(scratch) as (where, office_id), connected(OURS, where) as client:
        for taken in range(CALLS, 1_000_001, CALLS):
            client.seconds_for("objects")
            if taken in (100_000, 500_000, 1_000_000):
                rows.append([f"{taken:,}", *map(resident_memory, (client.process.pid, office_id))])
    print_table(["Objects so far", "The client", "The office"], rows)
