"""The tap when its output is not read, its office dies, or its descriptors run out."""

import contextlib
import fcntl
import json
import os
import resource
import signal
import socket
import subprocess
import sys
import termios

import uno
import unohelper
from com.sun.star.frame import TerminationVetoException, XTerminateListener
from programs import Listener
from tapped import (PYTHON, UNOMAP, Client, TapTest, eventually, free_port, main, new_office,
                    scratch)

DisposedException = uno.getClass("com.sun.star.lang.DisposedException")

CHATTER = """
import sys
sys.path.append("tests/tap")
from tapped import Client
office = Client(sys.argv[1])
print("connected", flush=True)
while True:
    office.echo("x" * 100)
"""


def unread_bytes(pipe):
    return int.from_bytes(fcntl.ioctl(pipe, termios.FIONREAD, b"\0" * 4), sys.byteorder)


class Veto(unohelper.Base, XTerminateListener):
    def queryTermination(self, event):
        raise TerminationVetoException()


class Signals(TapTest):
    def start(self, *arguments, **streams):
        port = free_port()
        tap = self.enterContext(subprocess.Popen(
            [UNOMAP, "tap", "--listen", str(port), "--connect", str(self.office_port),
             *map(str, arguments)], **streams))
        self.addCleanup(tap.kill)
        return tap, port

    def end_while_full(self, pipe, how, *arguments, **streams):
        """Gives the tap's exit status."""
        size = fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, 4096)
        tap, port = self.start(*arguments, stderr=subprocess.PIPE, **streams)
        self.assertIn(b"listening on", tap.stderr.readline())
        client = self.enterContext(subprocess.Popen(
            ["/usr/bin/python3", "-B", "-c", CHATTER, str(port)], stderr=subprocess.DEVNULL))
        self.addCleanup(client.kill)
        eventually(lambda: unread_bytes(pipe) > size - 1000)
        self.assertRaises(subprocess.TimeoutExpired, tap.wait, 1.5)
        tap.send_signal(how)
        return tap.wait(timeout=30)

    def test_it_ends_while_nobody_reads_its_output(self):
        for how in (signal.SIGTERM, signal.SIGINT):
            reading, writing = os.pipe()
            self.assertEqual(self.end_while_full(reading, how, "--trace", stdout=writing), 0)

    def test_it_ends_and_fails_while_nobody_reads_its_record(self):
        record = scratch("pipe")
        os.mkfifo(record)
        reading = os.open(record, os.O_RDONLY | os.O_NONBLOCK)
        self.assertEqual(self.end_while_full(reading, signal.SIGTERM, "--record", record,
                                             stdout=subprocess.DEVNULL), 2)

    def test_it_ends_while_nobody_opens_its_record(self):
        record = scratch("pipe")
        os.mkfifo(record)
        tap, port = self.start("--record", record, stderr=subprocess.DEVNULL)

        def listens():
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", port)) == 0

        eventually(listens)
        tap.terminate()
        self.assertEqual(tap.wait(timeout=30), 2)


class LostOffice(TapTest):
    def die_in_a_call(self, *arguments):
        port = free_port()
        with new_office(port) as office_id:
            tap = self.tap(*arguments, office=port)
            office = Client(tap.where)
            desktop = office.create("frame.Desktop")
            desktop.addTerminateListener(Veto())
            self.assertFalse(desktop.terminate())
            cell = office.new_document("scalc").Sheets[0].getCellByPosition(0, 0)
            cell.addModifyListener(Listener(lambda: os.kill(office_id, signal.SIGKILL)))
            self.assertRaises(DisposedException, cell.setValue, 7)
        self.assertEqual(tap.stop(), 1)
        return tap

    def test_the_call_is_an_error(self):
        out = self.die_in_a_call().out
        self.assertIn("cell1.setValue(7.0)\n  error: the office has hung up during this call", out)
        self.assertIn(": 1 error, 0 warnings", out)

    def test_the_call_is_in_the_json(self):
        line = json.loads(self.die_in_a_call("--format", "json").out)
        self.assertEqual((line["ok"], line["lost"]), (False, "cell1.setValue(7.0)"))

    def test_a_command_that_shrugs_it_off_fails(self):
        port, listen, script = free_port(), free_port(), scratch("script.py")
        script.write_text(f"""
import os, sys, threading
sys.path.append("tests/tap")
from tapped import Client
pipe = Client({listen}).create("io.Pipe")
read = pipe.readBytes
threading.Timer(1, os.kill, (int(sys.argv[1]), 9)).start()
try:
    read(None, 1)
finally:
    os._exit(0)
""")
        with new_office(port) as office_id:
            tap = self.tap("--", *PYTHON, script, office_id, office=port, listen=listen)
            self.assertEqual(tap.wait(), 1)
        self.assertIn("error: readBytes: the office has hung up", tap.out)

    def test_an_office_that_was_asked_to_end_is_no_error(self):
        port = free_port()
        with new_office(port):
            tap = self.tap(office=port)
            office = Client(tap.where)
            other = self.enterContext(subprocess.Popen(
                ["/usr/bin/python3", "-B", "-c", CHATTER, str(tap.where)],
                stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
            self.assertEqual(other.stdout.readline(), b"connected\n")
            with contextlib.suppress(Exception):
                office.create("frame.Desktop").terminate()
                while True:
                    office.echo(1)
            eventually(lambda: "the office has gone" in tap.err)
        self.assertEqual(tap.stop(), 0)


class Descriptors(TapTest):
    def test_it_says_when_they_have_run_out(self):
        tap = self.tap()
        process = tap.process.pid
        before = resource.prlimit(process, resource.RLIMIT_NOFILE)
        used = {int(each) for each in os.listdir(f"/proc/{process}/fd")}
        first_free = min(set(range(len(used) + 1)) - used)
        # One is left for the client, and none for its way to the office.
        resource.prlimit(process, resource.RLIMIT_NOFILE, (first_free + 1, before[1]))
        with socket.create_connection(("127.0.0.1", tap.where)):
            eventually(lambda: "turned away" in tap.err)
        self.assertIn("Too many open files", tap.err)
        resource.prlimit(process, resource.RLIMIT_NOFILE, before)
        self.assertEqual(Client(tap.where).echo(8), 8)


main()
