"""What the programs share. Each public function of theirs is a test, in a process of its own."""

import os
import signal
import sys
import time
import unittest
import warnings
from pathlib import Path

import unomap

PORT, OFFICE_ID, FOLDER = sys.argv[2], int(sys.argv[3]), Path(sys.argv[4])
UNOMAP = os.environ.get("UNOMAP", "tools/unomap/unomap")
expect = unittest.TestCase()


def create(name, context=None, **settings):
    context = context or unomap.connect(PORT, **settings)
    return context.ServiceManager.createInstanceWithContext("com.sun.star." + name, context)


def document(factory="scalc", **settings):
    return create("frame.Desktop", **settings).loadComponentFromURL(
        "private:factory/" + factory, "_blank", 0, {"Hidden": True})


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline, "it has not come true in time"
        time.sleep(0.01)


class caught(warnings.catch_warnings):
    def __init__(self):
        super().__init__(record=True)

    def __enter__(self):
        found = super().__enter__()
        warnings.simplefilter("always")
        return found


def stop_office():
    os.kill(OFFICE_ID, signal.SIGSTOP)
    eventually(lambda: all(
        (each / "stat").read_text().rpartition(")")[2].split()[0] == "T"
        for each in Path(f"/proc/{OFFICE_ID}/task").iterdir()))


def continue_office():
    os.kill(OFFICE_ID, signal.SIGCONT)


def run():
    warnings.simplefilter("error", unomap.UnoWarning)
    getattr(sys.modules["__main__"], sys.argv[1])()
