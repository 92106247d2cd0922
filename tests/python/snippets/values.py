# flake8: noqa: E402, F401, F403, F405, F811, F821
"""Modules, imports, value classes and structs. play.py runs each statement by itself."""

import sys

import pyuno
import uno
import unohelper

from com.sun.star.awt import Point, Size, FontDescriptor, FontWeight, XActionListener
from com.sun.star.awt.FontSlant import ITALIC, NONE
from com.sun.star.awt.FontWeight import BOLD
from com.sun.star.beans import NamedValue, PropertyValue
from com.sun.star.lang import DisposedException, EventObject, IllegalArgumentException
from com.sun.star.table import BorderLine, BorderLine2, TableBorder
from com.sun.star.uno import Exception as UnoException, RuntimeException, XInterface
from com.sun.star.uno.TypeClass import LONG, STRING
from ooo.vba.excel.XlDirection import xlDown
import com.sun.star.beans
from com.sun.star.awt import FontSlant
from com.sun.star.text import TextDocument
from com.sun.star import awt
from com.sun.star.awt import *
from com.sun.star.awt import Piont
from com.sun.star.awt.FontSlant import ITALICS
from com.sun.star.beans import Optional
[name for name in sys.modules if name.startswith(("com.", "ooo"))]
(ITALIC, BOLD, xlDown, FontWeight.BOLD, sorted(dir(FontWeight)))
FontWeight.BOLDEST

uno.getComponentContext() is uno.getComponentContext() == pyuno.getComponentContext()
uno.getClass("com.sun.star.awt.Point") is Point
uno.getClass("com.sun.star.awt.FontSlant")
uno.getClass("no.such.Struct")
uno.getClass("long")
uno.createUnoStruct("com.sun.star.beans.Optional<long>", True, 5)
uno.createUnoStruct("com.sun.star.beans.Pair<string,any>", First="a", Second=(1, 2.5))
[uno.getTypeByName(name) for name in ("long", "[]string", "void", "any", "unsigned short",
                                      "com.sun.star.awt.Point", "com.sun.star.awt.FontSlant",
                                      "[][]any", "com.sun.star.text.XText", "type")]
uno.getTypeByName("no.such.Type")
uno.getConstantByName("com.sun.star.awt.FontWeight.BOLD")
uno.getConstantByName("com.sun.star.text.ControlCharacter.LINE_BREAK")
uno.getConstantByName("com.sun.star.awt.FontWeight.FAT")
uno.getConstantByName("nothing")
[uno.isInterface(each) for each in (XActionListener, XInterface, Point, unohelper.Base, 5)]
(len(uno.generateUuid()), uno.generateUuid() == uno.generateUuid())
for path in ("/a b/#?%;[],é€.odt", "rel/x", "//a//b", "~/x", "~", "~x/y", "", "file:///a",
             "/!$&'()*+-.:=@_~", '/"<>\\^`{|}'):
    say(path, lambda: uno.systemPathToFileUrl(path))
for url in ("file:///a%20b/%C3%A9", "file://localhost/a", "file://host/a", "http://a/b", "a/b",
            "/a", "", "file:///a%2Fb", "file:///a?b", "file:///a#b", "FILE:///a", "file:/a",
            "file:///~/a", "file://", "file:///a b"):
    say(url, lambda: uno.fileUrlToSystemPath(url))
for pair in (("file:///a/b", "../c"), ("file:///a/b/", "c/d"), ("file:///a", "file:///x/y"),
             ("file:///a", "./b%20c"), ("http://a", "b"), ("file:///a", "../../b"),
             ("file:///a", "/b"), ("file:///bin", "sh"), ("file:///bin", "../x"),
             ("file:///bin", "."), ("file:///bin", "nope/"), ("file:///bin/", "")):
    say(str(pair), lambda: uno.absolutize(*pair))
uno.systemPathToFileUrl(5)
uno.invoke("abc", "split", (uno.Any("string", "b"),))
uno.invoke(context, "getServiceManager", [])
uno.invoke(context, "nothing", ())
uno.invoke(context, "getValueByName", (uno.Any("string", "x"),))

uno.Enum("com.sun.star.awt.FontSlant", "ITALIC") == ITALIC
(ITALIC == 2, ITALIC == "ITALIC", ITALIC != NONE, ITALIC.typeName, ITALIC.value, type(ITALIC))
uno.Enum("com.sun.star.awt.FontSlant", "italic")
uno.Enum("com.sun.star.awt.Point", "X")
uno.Enum("com.sun.star.awt.FontSlant", 2)
(uno.Type("long", LONG), {uno.Type("long", LONG): 1}[uno.getTypeByName("long")])
uno.Type("long", STRING)
uno.Type("no.such", LONG)
(uno.Char("é"), uno.Char("a") == "a", uno.Char("a") == uno.Char("b"), uno.Char("a") == "ab")
uno.Char("ab")
uno.Char("😀")
uno.Char(b"a")
data = uno.ByteSequence(b"a\0\xff")
(data, len(data), data[0], data[1:], list(data), data + b"x", data + data, bytes(data))
(data == b"a\0\xff", data == uno.ByteSequence(data), data != b"", data == "a", data.value)
uno.ByteSequence(bytearray(1))
uno.ByteSequence("a")
data + "a"
(uno.Any("short", 5).type, uno.Any(uno.getTypeByName("long"), 5).value)
uno.Any("no.such", 5)
[uno.Bool(each) for each in ("true", "false", "x", 0, 2)]

(Point.__name__, Point.typeName, Point.__pyunostruct__, Point.__pyunointerface__)
[each.__name__ for cls in (BorderLine2, DisposedException, XActionListener) for each in cls.__mro__]
(hasattr(XActionListener, "typeName"), hasattr(XActionListener, "actionPerformed"))
(Point(), Point(1, 2), Point(Y=-2), Point(1, Y=2), Point("7", 2.6), str(Point(1, 2)))
(FontDescriptor(), TableBorder(), BorderLine2(1, 2, 3, 4, 5, 6), EventObject(), PropertyValue())
Point(1)
Point(1, 2, 3)
Point(1, X=2)
Point(Z=1)
Point(None, 1)
Point("abc", 1)
Point(2**31, 1)
Point(2**63, 1)
Point({1}, 1)
PropertyValue("a", 0, (1, "b", [300, None]), 0)
PropertyValue("a", 0, uno.Any("[]short", (1, 2)), "default_value")
NamedValue("a", uno.Any("float", 0.1))
NamedValue("a", uno.Any("[]byte", (1, -2))).Value
NamedValue("a", uno.Any("short", "x"))
NamedValue("a", [uno.Char("c"), ITALIC, uno.getTypeByName("long"), data, Point(), True, 2**40])
NamedValue("a", (each for each in (1, 2))).Value
NamedValue("a", b"text").Value
NamedValue("a", object())
NamedValue("a", range(2))
EventObject(context).Source == context
EventObject(5)
uno.createUnoStruct("com.sun.star.document.DocumentEvent", ViewController=context)
border = TableBorder()
border.TopLine.Color = 5
border.BottomLine = BorderLine2(Color=7, LineWidth=9)
(border.TopLine.Color, border.BottomLine, type(border.value).__name__, sorted(dir(Point().value)))
border.BottomLine = Point()
border.BottomLine = (1, 2, 3, 4)
border.Nothing
border.Nothing = 1
(Point(1, 2) == Point(1, 2), Point(1, 2) != Point(1, 3), Point() == Size(), Point() == 5)
(NamedValue("a", 1) == NamedValue("a", uno.Any("long", 1)), NamedValue("a", 1) == NamedValue("a", True))
len({Point(), Point(), border, border}) > 1
"X" in dir(Point())
RuntimeException("m")
error = IllegalArgumentException("m", None, 2)
(error.Message, error.Context, error.ArgumentPosition, str(error), repr(error))
(isinstance(error, UnoException), isinstance(error, Exception), isinstance(error, RuntimeError))
raise error


class Place(Point):
    def __init__(self, x):
        super().__init__(X=x, Y=x)

    def sum(self):
        return self.X + self.Y


(Place(2).sum(), NamedValue("a", Place(2)))
original = Size.__init__
Size.__init__ = lambda self, Width=1, Height=2: (
    original(self, Width=Width, Height=Height) if isinstance(Width, int) else original(self, Width))
Size.note = "added"
(Size(), Size(5).note, NamedValue("a", Size(3)))

local = uno.getComponentContext()
(type(local).__name__, local.ServiceManager == local.getServiceManager())
local.ServiceManager.createInstanceWithContext("no.such.Service", local)
types = local.getValueByName("/singletons/com.sun.star.reflection.theTypeDescriptionManager")
[types.hasByHierarchicalName(each) for each in ("com.sun.star.awt.Point", "com.sun.star.awt", "x")]
types.getByHierarchicalName("x")
types.getByHierarchicalName("com.sun.star.awt.FontSlant.ITALIC")
types.getByHierarchicalName("com.sun.star.awt.FontWeight.BOLD").ConstantValue
slant = types.getByHierarchicalName("com.sun.star.awt.FontSlant").queryInterface(
    uno.getTypeByName("com.sun.star.reflection.XEnumTypeDescription"))
(slant.Name, slant.TypeClass, slant.getEnumNames(), slant.EnumValues, slant.DefaultEnumValue)
line = types.getByHierarchicalName("com.sun.star.table.BorderLine2")
(line.MemberNames, [each.Name for each in line.MemberTypes], line.BaseType.Name)
sorted((each.Name, sorted((one.Name, one.ConstantValue) for one in each.Constants))
       for each in types.createTypeDescriptionEnumeration(
           "com.sun.star.beans", (uno.Enum("com.sun.star.uno.TypeClass", "CONSTANTS"),),
           uno.Enum("com.sun.star.reflection.TypeDescriptionSearchDepth", "ONE")))
reflection = local.ServiceManager.createInstance("com.sun.star.reflection.CoreReflection")
(reflection.forName("com.sun.star.awt.Point").createObject(None), reflection.forName("x"))
stream = local.ServiceManager.createInstanceWithContext("com.sun.star.io.SequenceInputStream", local)
stream.initialize((uno.ByteSequence(b"abcdef"),))
(stream.readBytes(None, 2), stream.available(), stream.Position, stream.getLength())
(stream.seek(5), stream.readSomeBytes(None, 9))
resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
resolver.resolve(f"uno:socket,port={port};urp;Nothing")
(local.ServiceManager.DefaultContext == local, local.hasByName("/singletons/nothing"))
local.ServiceManager.createInstance("com.sun.star.script.Converter").convertTo(
    "2.5", uno.getTypeByName("long"))
resolver.resolve("nonsense")
resolver.resolve(f"uno:socket,port= {port};urp;StarOffice.ComponentContext") is None
resolver.resolve(f"uno:socket,port={port};urp;StarOffice.ComponentContext\n")
stream = local.ServiceManager.createInstance("com.sun.star.io.SequenceInputStream")
uno.invoke(stream, "initialize", ((uno.Any("[]byte", uno.ByteSequence(b"ab")),),))
stream.available()
starred = {}
exec("from uno import *; from unohelper import *", starred)
[name in starred for name in ("os", "sys", "pyuno", "RuntimeException", "XServiceInfo", "Base")]
resolver.resolve("uno:pipe,name=unomap-nobody;urp;StarOffice.ComponentContext")
resolver.resolve(f"uno:socket,PORT={port},Host=127.0.0.1;urp;StarOffice.ServiceManager"
                 ).DefaultContext == context
connector = local.ServiceManager.createInstanceWithContext("com.sun.star.connection.Connector", context)
connector.connect("pipe,name=unomap-nobody")
factory = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.BridgeFactory", local)
bridge = factory.queryInterface(uno.getTypeByName("com.sun.star.bridge.XBridgeFactory")).createBridge(
    "own", "urp", connector.connect(f"socket,host=127.0.0.1,port={port}"), None)
(bridge.Name, factory.getBridge("own").Name)
bridge.getInstance("StarOffice.ComponentContext") == context
bridge.dispose()

helper = unohelper.ImplementationHelper()
helper.addImplementation(lambda *given: given, "my.Thing", ("my.Service",))
(helper.supportsService("my.Thing", "my.Service"), helper.getSupportedServiceNames("my.Thing"))
helper.getComponentFactory("my.Thing", None, None).createInstanceWithArgumentsAndContext((1,), 2)
helper.getComponentFactory("my.Other", None, None)
