# flake8: noqa: E402, F401, F403, F405, F811, F821
"""A script's own objects, and the current context. play.py runs each statement by itself."""

import threading

import uno
import unohelper
from com.sun.star.beans import NamedValue, PropertyValue
from com.sun.star.container import NoSuchElementException, XNameAccess
from com.sun.star.document import XUndoAction
from com.sun.star.io import XInputStream, XOutputStream
from com.sun.star.lang import XEventListener, XUnoTunnel
from com.sun.star.util import XModifyListener


class Listener(unohelper.Base, XModifyListener):
    def __init__(self):
        self.seen = []

    def modified(self, event):
        self.seen.append((event.Source.Value, threading.current_thread().name, type(event).__name__))

    def disposing(self, event):
        self.seen.append("disposing")


class Tunnel(unohelper.Base, XEventListener, XUnoTunnel):
    pass


class Names(unohelper.Base, XNameAccess):
    answer = None

    def getByName(self, name):
        return self.answer()

    def getElementNames(self):
        return self.answer()

    def hasByName(self, name):
        return self.answer()


class Source(unohelper.Base, XInputStream):
    answer = None

    def readBytes(self, data, count):
        say("out parameter", lambda: (data, count))
        return self.answer


class Sink(unohelper.Base, XOutputStream):
    data = b""

    def writeBytes(self, data):
        self.data += data.value

    def flush(self):
        pass

    closeOutput = flush


class Action(unohelper.Base, XUndoAction):
    Title = "An attribute"


def throw(error):
    raise error


def call(target, method, *arguments):
    """The office's invocation makes the call."""
    try:
        return getattr(create("script.Invocation").createInstanceWithArguments((target,)), method)(
            *arguments)
    except uno.getClass("com.sun.star.uno.Exception") as error:
        return type(error).__name__, "my reason" in error.Message


hidden = (PropertyValue("Hidden", 0, True, 0),)
calc = create("frame.Desktop").loadComponentFromURL("private:factory/scalc", "_blank", 0, hidden)
cell = calc.Sheets[0][0, 0]
listener = Listener()
sorted(each.typeName for each in listener.getTypes()), listener.getImplementationId()
cell.addModifyListener(listener)
cell.Value = 4
cell.removeModifyListener(listener)
cell.Value = 5
listener.seen
cell.addModifyListener(Tunnel())
cell.addModifyListener(object())

converter = create("script.Converter")
back = converter.convertTo(listener, uno.getTypeByName("com.sun.star.lang.XEventListener"))
(back, back == listener, hasattr(back, "modified"), hasattr(back, "seen"))
back == converter.convertTo(listener, uno.getTypeByName("any"))
tunnel = Tunnel()
(converter.convertTo(tunnel, uno.getTypeByName("any")) is tunnel, NamedValue("a", tunnel).Value is tunnel)
NamedValue("a", listener).Value

names = Names()
for method, answer in (
        ("getByName", lambda: (1, "a")), ("getByName", lambda: None), ("hasByName", lambda: 1),
        ("hasByName", lambda: None), ("getElementNames", lambda: ["a", 1]),
        ("getByName", lambda: object()), ("hasElements", None),
        ("getByName", lambda: throw(NoSuchElementException("my reason", None))),
        ("getByName", lambda: throw(ValueError("my reason"))), ("getByName", lambda: cell.Value)):
    names.answer = answer
    say(method, lambda: call(names, method, *["n"] * method.endswith("Name")))
source = Source()
for source.answer in ((2, uno.ByteSequence(b"ab")), [1, (7,)], (1,), (1, (), 2)):
    say("readBytes", lambda: call(source, "readBytes", uno.ByteSequence(b""), 2))
calc.UndoManager.addUndoAction(Action())
calc.UndoManager.getCurrentUndoActionTitle()
sink = Sink()
calc.storeToURL("private:stream", (PropertyValue("FilterName", 0, "Text - txt - csv (StarCalc)", 0),
                                   PropertyValue("OutputStream", 0, sink, 0)))
sink.data

uno.getCurrentContext()
uno.setCurrentContext(5)
uno.setCurrentContext(listener)
uno.setCurrentContext(unohelper.CurrentContext(None, {"user": "me"}))
names.answer = lambda: uno.getCurrentContext().getValueByName("user")
call(names, "getByName", "n")
other = threading.Thread(target=lambda: say("another thread", uno.getCurrentContext))
(other.start(), other.join())
uno.setCurrentContext(None)
names.answer = uno.getCurrentContext
call(names, "getByName", "n")
calc.close(True)
