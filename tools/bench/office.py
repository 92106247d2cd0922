"""A headless office for the length of a measurement."""

import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from measure import OFFICE

RESTART_STATUS = 81


@contextmanager
def live_office(scratch: Path) -> Iterator[int]:
    """Starts one on loopback with a profile of its own, and gives its port."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [
        f"{OFFICE}/program/soffice.bin",
        "--headless",
        "--norestore",
        f"-env:UserInstallation={(scratch / 'profile').as_uri()}",
        f"--accept=socket,host=127.0.0.1,port={port},tcpNoDelay=1;urp;",
    ]
    # The first start only makes the profile.
    first = subprocess.run([*command[:-1], "--terminate_after_init"], check=False, timeout=120)
    if first.returncode not in (0, RESTART_STATUS):
        raise RuntimeError(f"the office ended with status {first.returncode}")
    office = subprocess.Popen(command)
    try:
        for _ in range(600):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield port
    finally:
        office.kill()
        office.wait()
