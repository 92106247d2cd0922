"""What the tests of the command share: an office, taps before it, and pyuno as the client."""

import functools
import json
import os
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue

sys.path.append(str(Path(__file__).parents[1] / "proofs"))
from live import UNOMAP, main, scratch  # noqa: E402, F401
from office import free_port, office_process, over_loopback  # noqa: E402

# pyuno's threads race with a process's exit, and crash one in a hundred, with a tap or without.
# So this runs a script, and then ends the process at once.
PYTHON = ["/usr/bin/python3", "-B", "-c", """
import os, runpy, sys
sys.argv.pop(0)
sys.path.insert(0, os.path.dirname(sys.argv[0]))
try:
    runpy.run_path(sys.argv[0], run_name="__main__")
except SystemExit as end:
    if end.code:
        raise
sys.stdout.flush()
os._exit(0)
"""]
PROGRAMS = [*PYTHON, str(Path(__file__).with_name("programs.py"))]

_profiles = scratch("profile").parent


def new_office(port):
    """A context that gives its process id."""
    os.environ["SAL_DISABLE_CUPS"] = "1"
    (_profiles / "profile/.lock").unlink(missing_ok=True)
    return office_process(_profiles, over_loopback(port), ("127.0.0.1", port))


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "it has not come true in time"
        time.sleep(0.02)


def options(**entries):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in entries.items())


def typed_options(**entries):
    return uno.Any("[]com.sun.star.beans.PropertyValue", options(**entries))


class Client:
    """A connection through pyuno, to a port or a connection string."""

    def __init__(self, where):
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        where = over_loopback(where) if str(where).isdigit() else where
        self.context = resolver.resolve(f"uno:{where};urp;StarOffice.ComponentContext")

    def create(self, service):
        manager = self.context.ServiceManager
        return manager.createInstanceWithContext("com.sun.star." + service, self.context)

    def new_document(self, factory):
        return self.create("frame.Desktop").loadComponentFromURL(
            "private:factory/" + factory, "_blank", 0, options(Hidden=True))

    def echo(self, value):
        converter = self.create("script.Converter")
        return uno.invoke(converter, "convertTo", (value, uno.getTypeByName("any")))


class Tap:
    """`unomap tap`, once it listens. Without `office` it starts its own."""

    def __init__(self, *arguments, office=None, listen=None):
        self.where = listen or free_port()
        self._out, self._err = scratch("out"), scratch("err")
        connect = ["--connect", str(office)] if office else []
        with self._out.open("w") as out, self._err.open("w") as err:
            self.process = subprocess.Popen(
                [UNOMAP, "tap", "--listen", str(self.where), *connect, *map(str, arguments)],
                stdout=out, stderr=err)
        self._lines_read = 0
        eventually(lambda: "listening on" in self.err or self.process.poll() is not None)

    @property
    def out(self):
        return self._out.read_text()

    @property
    def err(self):
        return self._err.read_text()

    def new_lines(self):
        """The JSON that it has printed since the last call."""
        lines = self.out.splitlines()[self._lines_read:]
        self._lines_read += len(lines)
        return [json.loads(line) for line in lines]

    def megabytes(self):
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) / 1000

    def wait(self):
        return self.process.wait(timeout=120)

    def stop(self, how=signal.SIGINT):
        """Gives its exit status."""
        self.process.send_signal(how)
        return self.wait()


class TapTest(unittest.TestCase):
    @functools.cached_property
    def office_port(self):
        """Each test has an office of its own, since pyuno keeps an object's first connection."""
        port = free_port()
        self.enterContext(new_office(port))
        return port

    def tap(self, *arguments, own_office=False, office=None, listen=None):
        tap = Tap(*arguments, listen=listen,
                  office=None if own_office else office or self.office_port)
        self.addCleanup(tap.stop)
        return tap

    def run_program(self, *command, timeout=200, **more):
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True,
                              timeout=timeout, check=False, **more)
        self.assertEqual(done.returncode, 0, done.stdout[-3000:] + done.stderr)
        return done.stdout

    def assert_quiet(self, tap):
        """Stops it."""
        self.assertEqual(tap.stop(), 0)
        self.assertRegex(tap.out, r"\d calls: 0 errors, 0 warnings\n$")
        self.assertNotIn("connection", tap.err)
