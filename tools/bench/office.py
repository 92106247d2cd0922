"""A headless office for the length of a measurement."""

import os
import socket
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from measure import OFFICE

RESTART_STATUS = 81


@contextmanager
def office_process(scratch: Path, where: str, address: str | tuple[str, int],
                   runner: Sequence[str] = ()) -> Iterator[int]:
    """Starts one with a profile of its own. Gives its process id once `address` takes clients.

    `runner` is a command that takes the office's, and replaces itself with it.
    """
    command = [
        *runner,
        f"{OFFICE}/program/soffice.bin",
        "--headless",
        "--norestore",
        f"-env:UserInstallation={(scratch / 'profile').as_uri()}",
        f"--accept={where};urp;",
    ]
    # The first start only makes the profile.
    first = subprocess.run([*command[:-1], "--terminate_after_init"], check=False, timeout=120)
    if first.returncode not in (0, RESTART_STATUS):
        raise RuntimeError(f"the office ended with status {first.returncode}")
    office = subprocess.Popen(command)
    try:
        for _ in range(600):
            family = socket.AF_UNIX if isinstance(address, str) else socket.AF_INET
            with socket.socket(family) as probe:
                if probe.connect_ex(address) == 0:
                    break
            # An office with bundled extensions restarts once more.
            if office.poll() == RESTART_STATUS:
                office = subprocess.Popen(command)
            time.sleep(0.1)
        yield office.pid
    finally:
        office.kill()
        office.wait()


def over_loopback(port: int) -> str:
    return f"socket,host=127.0.0.1,port={port},tcpNoDelay=1"


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as free:
        return int(free.getsockname()[1])


@contextmanager
def live_office(scratch: Path) -> Iterator[int]:
    """One on loopback. Gives its port."""
    port = free_port()
    with office_process(scratch, over_loopback(port), ("127.0.0.1", port)):
        yield port


@contextmanager
def piped_office(scratch: Path) -> Iterator[tuple[str, int]]:
    """One on a pipe. Gives its connection string and its process id."""
    name = f"unomap{os.getpid()}"
    path = Path(f"/tmp/OSL_PIPE_{os.getuid()}_{name}")
    with office_process(scratch, f"pipe,name={name}", str(path)) as process_id:
        try:
            yield f"pipe,name={name}", process_id
        finally:
            path.unlink(missing_ok=True)
