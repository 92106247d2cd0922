# flake8: noqa: E402, F401, F403, F405, F811, F821
"""Members, containers and cells. play.py runs each statement by itself."""

import uno
from com.sun.star.awt import Point, Size
from com.sun.star.awt.FontSlant import ITALIC
from com.sun.star.beans import NamedValue, PropertyValue
from com.sun.star.table import BorderLine2
from com.sun.star.text import XText
from com.sun.star.util import URL

hidden = (PropertyValue("Hidden", 0, True, 0),)
desktop = create("frame.Desktop")
calc = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, hidden)
writer = desktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, list(hidden))
sheet = calc.Sheets.Sheet1
cell = sheet.getCellByPosition(0, 0)
text = writer.Text

(type(cell).__name__, cell.__class__, isinstance(text, XText), callable(cell), callable(cell.getValue))
(cell == sheet.getCellByPosition(0, 0), calc.Sheets == calc.Sheets, text == writer.getText())
(cell != 5, cell == cell, text is writer.Text, hash(text) == hash(text))
cell < cell
repr(text).split("{", 1)[1], str(text).split(")")[0]
[hasattr(cell, name) for name in ("getValue", "getvalue", "Value", "value", "CharHeight", "acquire",
                                  "queryInterface", "Nothing", "createEnumeration", "__len__")]
for each in (calc.Sheets, text, cell):
    for name in sorted(set(dir(each))):
        if "_" not in name and "Delegator" not in name:
            say(name, lambda: "listed")
cell.Nothing
cell.Nothing = 1
(cell.queryInterface(uno.getTypeByName("com.sun.star.text.XText")) == cell,
 cell.queryInterface(uno.getTypeByName("com.sun.star.frame.XModel")))
cell.Value = 5
cell.Value = "2.5"
(cell.Value, cell.Type, cell.Formula, cell.CellAddress, cell.Error, cell.Size)
cell.Value = "abc"
cell.Value = None
cell.String = 1e20
cell.String = True
cell.CharHeight = 12
cell.CharHeight = 13.5
cell.CharHeight = "14"
cell.CharPosture = "italic"
cell.CharPosture = 1
cell.CharPosture = ITALIC
cell.CharColor = 255
cell.CharColor = 0xFF000000
cell.CharColor = uno.Any("long", 7)
cell.CharUnderline = 1.5
cell.IsTextWrapped = 1
cell.IsTextWrapped = "maybe"
cell.TopBorder = BorderLine2(Color=5, LineWidth=20)
cell.TopBorder = Point()
cell.CellStyle = None
(cell.CharHeight, cell.CharPosture, cell.CharColor, cell.IsTextWrapped, cell.TopBorder)
cell.AbsoluteName = "x"
cell.CellAddress = cell.CellAddress
cell.setPropertyValue("CharHeight", 11)
cell.setPropertyValue("CharWeight", 150.0)
cell.setPropertyValue("CharColor", 70000)
cell.setPropertyValue("Nothing", 1)
uno.invoke(cell, "setPropertyValue", ("CharColor", uno.Any("long", 1)))
cell.setPropertyValues(("CharColor", "CharHeight"), (1, 10.0))
cell.setValue()
cell.setValue(1, 2)
cell.setValue(True)
cell.setValue({1})
cell.setString(b"bytes")
cell.setString("a\0b😀")
cell.getString()
sheet.getCellByPosition("1", 2.5).CellAddress
sheet.getCellByPosition(0, "x")
sheet.getCellByPosition(0, 2**40)
sheet.getCellByPosition(-1, 0)
stored = cell.getFormula
stored()
text.insertString(None, "x", False)
text.insertString(cell.Spreadsheet, "x", False)
text.insertString(5, "x", False)
text.insertString(text.End, 5, "false")
text.String
(str(type(cell)), hasattr(text.createTextCursor(), "Nothing"))
text.createTextCursor().NoFormatAttr
calc.Sheets.Sheet9
calc.Sheets.Sheet9 = 1
calc.Title = "Attribute"
(calc.Title, calc.DocumentProperties.Keywords, calc.IsAdjustHeightEnabled)
calc.DocumentProperties.Keywords = ["a", 1]
calc.DocumentProperties.Keywords
calc.DocumentProperties.Keywords = "a"

parts = create("util.URLTransformer").parseStrict(URL(Complete="http://a:1/b?c"))
(parts[0], parts[1].Port, parts[1].Arguments)
pipe = create("io.Pipe")
pipe.writeBytes(uno.ByteSequence(b"ab\0"))
pipe.writeBytes((1, -2, "3"))
pipe.writeBytes((200,))
pipe.writeBytes(None)
(pipe.readBytes(None, 4), pipe.readBytes((), 2))
pipe.readBytes(4)
try:
    calc.Sheets.getByName("Nothing")
except Exception as error:
    say("received", lambda: (type(error).__name__, error.Context, type(error.args[0]).__name__,
                             repr(error.args[0]) == error.Message))

calc.Sheets.insertNewByName("Two", 1)
sheets = calc.Sheets
(len(sheets), bool(sheets), bool(sheet.Charts), bool(cell), sheets[-1].Name, sheets["Two"].Name)
([each.Name for each in sheets], [each.Name for each in sheets[::-1]], "Two" in sheets, 5 in sheets)
sheets[2]
sheets[-3]
sheets[2**40]
sheets["Three"]
sheets[1.5]
sheets[True].Name
len(cell)
desktop[0]
iter(desktop)
object() in sheets
list(calc.StyleFamilies.PageStyles.ElementNames) == [each.Name for each in calc.StyleFamilies.PageStyles[:]]
text.String = "one\rtwo"
([each.String for each in text], [each.String for each in text.createEnumeration()])
lists = create("document.IndexedPropertyValues")
lists[0:0] = (hidden, (), hidden)
lists[1] = (PropertyValue(Name="b"),)
lists[1] = [PropertyValue(Name="b")]
lists[1] = 5
lists[7] = ()
lists[0:1] = [()]
lists[::2] = ((),)
del lists[0]
tuple(lists)
del lists[:]
(len(lists), bool(lists))
named = create("document.NamedPropertyValues")
named["a"] = hidden
named["b"] = hidden
named.b = ()
named.c = ()
(list(named), named.a, named["b"], "a" in named)
named["a"] = None
del named["b"]
del named["b"]
named[0] = ()
cell["a"] = 1

[each.AbsoluteName for each in (sheet["B2:C3"], sheet[1, 2], sheet[1], sheet[1:3, 2:4], sheet[1, 2:4],
                                sheet["B2:C3"][:9, 1], sheet["B2:C3"][-1:, :], sheet[:, 0])]
sheet[-1, 0]
sheet[::2, 0]
sheet[1:1, 0]
sheet[1, 2, 3]
sheet[1:2]
sheet["nonsense"]
sheet[0, 0] = 1
sheet["A1:B2"].DataArray = ((1, "a"), [2.5, 70000])
sheet["A1:B2"].setDataArray(iter([(1, "a"), iter((2, 3))]))
(sheet["A1:B2"].DataArray, sheet["A1:B2"].getFormulaArray())
sheet["A1:B2"].Data = ((1, "2"), (True, 4))
sheet["A1:B2"].DataArray = (1, 2)

invocation = create("script.Invocation").createInstanceWithArguments((cell,))
invocation.Value = 3
(invocation.getValue(), invocation.Formula, hasattr(invocation, "Nothing"))
writer.close(True)
writer.getText()
writer.URL
calc.close(True)
