"""Threads, signals, callbacks, forks and exits."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
import warnings
import weakref

import uno
import unohelper
import unomap
from com.sun.star.awt import Point, XCallback
from com.sun.star.container import NoSuchElementException
from com.sun.star.io import XInputStream
from com.sun.star.lang import DisposedException, XEventListener
from com.sun.star.uno import RuntimeException
from com.sun.star.util import XModifyListener
from given import (PORT, continue_office, create, document, eventually, expect, run, stop_office)

ANY = uno.getTypeByName("any")


class _Listener(unohelper.Base, XCallback, XModifyListener, XEventListener):
    def __init__(self, work):
        self.notify = self.modified = self.disposing = work


def _in_thread(work):
    thread = threading.Thread(target=work, daemon=True)
    thread.start()
    return thread


def threads_share_a_connection_while_one_waits():
    context = unomap.connect(PORT)
    pipe, converter, read = create("io.Pipe", context), create("script.Converter", context), []
    reader = _in_thread(lambda: read.append(pipe.readBytes(None, 2)))
    sums = []
    for each in [_in_thread(lambda n=n: sums.append(sum(
            converter.convertTo(Point(n, i), ANY).X for i in range(200)))) for n in range(8)]:
        each.join()
    expect.assertEqual((sorted(sums), read), ([n * 200 for n in range(8)], []))
    pipe.writeBytes(b"ok")
    reader.join()
    expect.assertEqual(read, [(2, b"ok")])


def a_timeout_ends_a_wait_and_no_more():
    pipe = create("io.Pipe", timeout=1.5)
    expect.assertRaises(TimeoutError, pipe.readBytes, None, 1)
    pipe.writeBytes(b"ab")
    expect.assertEqual(pipe.readBytes(None, 1)[0], 1)
    stop_office()
    try:
        expect.assertRaises(unomap.UnoTimeoutError, unomap.connect, PORT, timeout=0.2)
    finally:
        continue_office()


def ctrl_c_ends_a_wait_and_no_more():
    def interrupted(work, *arguments):
        threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
        expect.assertRaises(KeyboardInterrupt, work, *arguments)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    pipe = create("io.Pipe")
    interrupted(pipe.readBytes, None, 1)
    pipe.writeBytes(b"ab")
    expect.assertEqual(pipe.readBytes(None, 1)[0], 1)
    expect.assertRaises(RuntimeError, uno.getTypeByName, "no.such.Type")
    stop_office()
    try:
        interrupted(uno.getTypeByName, "no.other.Type")
        interrupted(unomap.connect, PORT)
    finally:
        continue_office()


def an_exit_in_a_callback_reaches_the_script():
    cell = document().Sheets[0][0, 0]
    listener = _Listener(lambda event: sys.exit(3))
    cell.addModifyListener(listener)
    expect.assertRaises(SystemExit, cell.setValue, 1)
    cell.removeModifyListener(listener)
    expect.assertEqual(cell.Value, 1)


def a_callback_runs_while_the_script_sleeps():
    seen = []
    converter = create("script.Converter")
    listener = _Listener(lambda data: seen.append(converter.convertTo(data, ANY)))
    alive = weakref.ref(listener)
    create("awt.AsyncCallback").addCallback(listener, "later")
    del listener
    eventually(lambda: seen == ["later"])
    eventually(lambda: alive() is None)


def closing_waits_for_no_callback():
    context, started, go_on = unomap.connect(PORT), threading.Event(), threading.Event()
    create("awt.AsyncCallback", context).addCallback(
        _Listener(lambda _: (started.set(), go_on.wait())), None)
    started.wait()
    unomap.disconnect(context)
    expect.assertRaises(DisposedException, lambda: context.ServiceManager)
    go_on.set()


def a_callback_has_its_signals_and_may_fork():
    def work(_):
        if (child := os.fork()) == 0:
            sys.exit(7)
        seen.append((signal.pthread_sigmask(signal.SIG_BLOCK, []), os.waitpid(child, 0)[1] >> 8))

    warnings.simplefilter("ignore", DeprecationWarning)
    seen, later = [], create("awt.AsyncCallback")
    later.addCallback(_Listener(work), None)
    eventually(lambda: seen)
    expect.assertEqual(seen, [(set(), 7)])
    expect.assertTrue(later.ImplementationName)


def callbacks_cannot_nest_without_end():
    class Source(unohelper.Base, XInputStream):
        def available(self):
            return reader.available()

    reader, errors = create("io.TextInputStream"), []
    reader.setInputStream(Source())
    sys.setrecursionlimit(100_000)
    threading.stack_size(1 << 20)

    def work():
        with expect.assertRaises(RuntimeException) as raised:
            reader.available()
        errors.append(raised.exception.Message)

    _in_thread(work).join()
    expect.assertEqual(errors, ["the callbacks are nested too deep"])


def a_dropped_connection_is_closed():
    def files():
        return len(os.listdir("/proc/self/fd"))

    before = files()
    for _ in range(5):
        create("script.Converter").convertTo(1, ANY)
    eventually(lambda: files() == before)


def an_object_passes_to_another_connection():
    one, other = unomap.connect(PORT), unomap.connect(PORT)
    writer = document("swriter", context=one)
    again = next(each for each in create("frame.Desktop", other).Components if each == writer)
    table = writer.createInstance("com.sun.star.text.TextTable")
    again.Text.insertTextContent(writer.Text.End, table, False)
    expect.assertEqual(len(writer.TextTables), 1)


def a_bridge_tells_of_its_end():
    manager = uno.getComponentContext().ServiceManager
    connection = manager.createInstance("com.sun.star.connection.Connector").connect(
        f"socket,port={PORT}")
    bridge = manager.createInstance("com.sun.star.bridge.BridgeFactory").createBridge(
        "", "urp", connection, None)
    context, sources = bridge.getInstance("StarOffice.ComponentContext"), []
    bridge.addEventListener(_Listener(lambda event: sources.append(event.Source)))
    connection.close()
    eventually(lambda: sources == [bridge])
    expect.assertRaises(DisposedException, lambda: context.ServiceManager)


def _work(number):
    if number < 0:
        create("document.NamedPropertyValues").getByName("nothing")
    return create("script.Converter").convertTo(Point(number, 0), ANY)


def workers_connect_by_themselves():
    converter = create("script.Converter")
    for method in ("fork", "spawn"):
        with multiprocessing.get_context(method).Pool(2) as pool:
            expect.assertEqual(pool.map(_work, range(3)), [Point(n, 0) for n in range(3)])
            expect.assertRaises(NoSuchElementException, pool.apply, _work, [-1])
    expect.assertEqual(converter.convertTo(1, ANY), 1)


def a_fork_beside_busy_threads_leaves_the_parent_alone():
    sheet, errors = document().Sheets[0], []

    def work():
        while not errors:
            sheet[0, 0].CharHeight = len(repr(sheet[0, 0].TopBorder)) % 5 + 9

    threads = [_in_thread(work) for _ in range(2)]
    for _ in range(8):
        if (child := os.fork()) == 0:
            signal.alarm(60)
            expect.assertRaisesRegex(DisposedException, "connect again", lambda: sheet.Name)
            expect.assertEqual(_work(1), Point(1, 0))
            del sheet
            gc.collect()
            sys.exit(0)
        expect.assertEqual(os.waitpid(child, 0)[1], 0)
    expect.assertTrue(all(each.is_alive() for each in threads))
    errors.append("enough")


class _Last:
    def __del__(self, write=os.write):
        self.connect(self.port)
        write(1, self.converter.convertTo("the last call", self.any).encode())
        try:
            self.cell.Formula = "=SUM(1,2)"
        except self.warning:
            write(1, b", with a warning")


def a_destructor_can_call_as_the_script_ends():
    global last
    last = _Last()
    last.converter, last.any = create("script.Converter"), ANY
    last.connect, last.port = unomap.connect, PORT
    last.cell, last.warning = document().Sheets[0][0, 0], unomap.UnoWarning


def the_script_ends_with_threads_in_every_state():
    context = unomap.connect(PORT)
    pipe, converter = create("io.Pipe", context), create("script.Converter", context)
    later, calls = create("awt.AsyncCallback", context), []

    def for_ever(work):
        while True:
            calls.append(work())

    _in_thread(lambda: pipe.readBytes(None, 1))
    _in_thread(lambda: for_ever(lambda: converter.convertTo(1, ANY)))
    _in_thread(
        lambda: for_ever(lambda: later.addCallback(_Listener(lambda _: time.sleep(0.001)), 1)))
    eventually(lambda: len(calls) > 200)


if __name__ == "__main__":
    run()
