"""Correct pyuno programs, each run as `programs.py NAME WHERE [ARGUMENT]`."""

import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import uno
import unohelper
from com.sun.star.io import XOutputStream
from com.sun.star.util import XModifyListener
from tapped import Client, options

CSV = {"FilterName": "Text - txt - csv (StarCalc)", "FilterOptions": "44,34,76"}


class Sink(unohelper.Base, XOutputStream):
    def __init__(self):
        self.data = b""

    def writeBytes(self, more):
        self.data += more.value

    def flush(self):
        pass

    def closeOutput(self):
        pass


class Listener(unohelper.Base, XModifyListener):
    def __init__(self, action):
        self.action = action

    def modified(self, event):
        self.action()

    def disposing(self, event):
        pass


def report(client, folder):
    """Four threads fill a sheet, while a listener makes calls that the tap must ask about."""
    document = client.new_document("scalc")
    sheet = document.Sheets.getByIndex(0)
    heard = []

    def on_change():
        cell = sheet.getCellByPosition(0, 0)
        heard.append((cell.getPropertyValue("CharColor"), threading.get_ident()))

    watched = sheet.getCellRangeByName("A1:H40")
    listener = Listener(on_change)
    watched.addModifyListener(listener)

    def fill(column):
        for row in range(10):
            cells = sheet.getCellRangeByPosition(2 * column, row, 2 * column + 1, row)
            cells.setDataArray(((row * 1.5, f"größe {column}"),))
            cells.setPropertyValue("CellStyle", "Default")

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(fill, range(4)))
    watched.removeModifyListener(listener)
    assert len(heard) >= 40
    sink = Sink()
    document.storeToURL("private:stream", options(OutputStream=sink, **CSV))
    Path(folder, "stream.csv").write_bytes(sink.data)
    document.storeToURL(Path(folder, "file.csv").as_uri(), options(**CSV))
    document.close(True)


def hang_in_a_callback(client):
    def hang():
        print("called back", flush=True)
        time.sleep(600)

    cell = client.new_document("scalc").Sheets.getByIndex(0).getCellByPosition(0, 0)
    cell.addModifyListener(Listener(hang))
    cell.setValue(1)


def echo_for_ever(client):
    value = uno.ByteSequence(bytes(20_000_000))
    while True:
        client.echo(value)
        print("echoed", flush=True)


def use_an_extension(client, rdb):
    for context in (client.context, uno.getComponentContext()):
        name = "/singletons/com.sun.star.reflection.theTypeDescriptionManager"
        context.getValueByName(name).insert(rdb)
    item = uno.createUnoStruct("ext.Item", 3)
    assert client.echo(item).Count == 3


def nest_deeply(client):
    """The tap's questions come first, so that the caches are out of step."""
    document = client.new_document("swriter")
    document.storeToURL("private:stream", options(FilterName="Text", OutputStream=Sink()))
    value = 1
    for _ in range(400):
        value = (value,)
    for _ in range(2):
        assert client.echo(value) == value
    assert document.supportsService("com.sun.star.text.TextDocument")
    document.Text.createTextCursor().setPropertyValue("CharUnderline", 99)
    document.close(True)


if __name__ == "__main__":
    globals()[sys.argv[1]](Client(sys.argv[2]), *sys.argv[3:])
