"""Offices that start and go, and memory."""

import os
import signal
import threading
from pathlib import Path

import officehelper
import unomap
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException
from given import FOLDER, OFFICE_ID, PORT, create, document, eventually, expect, run


def _megabytes(process="self"):
    return int(Path(f"/proc/{process}/status").read_text().split("VmRSS:")[1].split()[0]) / 1000


def memory_stays_flat():
    def visit(count):
        for row in range(count):
            sheet.getCellByPosition(0, row).getValue()

    sheet = document().Sheets[0]
    visit(10_000)
    own, offices = _megabytes(), _megabytes(OFFICE_ID)
    visit(int(os.environ.get("CELLS", 40_000)))
    print(f"{own} to {_megabytes()} MB, and in the office {offices} to {_megabytes(OFFICE_ID)}")
    # A proxy that stayed would take a hundred bytes here, and its cell a thousand there.
    expect.assertLess(_megabytes() - own, 2)
    expect.assertLess(_megabytes(OFFICE_ID) - offices, 15)


def a_started_office_ends_with_its_block():
    with unomap.start(timeout=60) as context:
        converter = create("script.Converter", context)
        profile = create("util.PathSubstitution", context).getSubstituteVariableValue("user")
        # An object of one office is of use to another.
        pipe, reader = create("io.Pipe", context), create("io.TextInputStream")
        reader.setInputStream(pipe)
        pipe.writeBytes(b"a line\nand more")
        pipe.closeOutput()
        expect.assertEqual(reader.readLine(), "a line")
    expect.assertRaises(DisposedException, lambda: converter.ImplementationName)
    expect.assertFalse(Path(profile.removeprefix("file://")).exists())


def bootstrap_starts_an_office():
    program = FOLDER / "soffice"
    program.write_text(
        f'#!/bin/sh\nexec soffice --headless -env:UserInstallation={FOLDER.as_uri()} "$@"')
    program.chmod(0o755)
    os.environ["UNO_PATH"] = str(FOLDER)
    desktop = create("frame.Desktop", officehelper.bootstrap())
    expect.assertEqual(list(desktop.Components), [])
    try:
        desktop.terminate()
    except DisposedException:
        pass
    os.wait()
    expect.assertRaises(officehelper.BootstrapException, officehelper.bootstrap, FOLDER / "nothing")


def a_lost_office_is_an_exception():
    pipe = create("io.Pipe")
    threading.Timer(0.3, os.kill, (OFFICE_ID, signal.SIGKILL)).start()
    expect.assertRaises(DisposedException, pipe.readBytes, None, 1)
    expect.assertRaises(DisposedException, pipe.available)
    expect.assertIn("DisposedException", repr(pipe))
    eventually(lambda: "State:\tZ" in Path(f"/proc/{OFFICE_ID}/status").read_text())
    expect.assertRaises(NoConnectException, unomap.connect, PORT)
    print("lost", flush=True)
    input()
    expect.assertEqual(create("io.Pipe").available(), 0)


run()
