"""schema/options/commands.json, held against a live office.

The office drops an argument that it cannot convert. So an argument counts as read if spoiling its
type changes what the command does to a small document.
"""

import functools
import re
from collections import namedtuple

import live
import uno
import unohelper
from com.sun.star.frame import XStatusListener
from com.sun.star.lang import DisposedException
from live import Typed

STAR = "com.sun.star."
SETS = live.option_sets("commands")
SET_OF = {command[5:]: each for each in SETS if each["options"]
          for command in each.get("commands", [])}
OPTIONS = {f"{each['name'].removeprefix('command-')} {option['name']}": option
           for each in SETS for option in each["options"]}
CELLS = (("x", "y", "z"), ("b", 1, 2), ("a10", 5, ""), ("a9", 3, 1), ("B", 1, 4), ("B", 1, 7),
         ("B", 2, 0))
CELL_FORMATS = ("FontHeight", "CharFontName", "Color", "NumberFormatValue", "WrapText",
                "HorizontalJustification", "VerticalJustification")
THEMED = '{"ThemeIndex": 4, "Transformations": []}'

# A wrong type for these is only a warning.
UNOBSERVED = {
    "only changes when or how a command runs": [
        "command SynchronMode", "command KeyModifier", "command Referer"],
    "needs a document with a theme": [
        "color ColorThemeIndex", "color ColorLumMod", "color ColorLumOff",
        *(key for key in OPTIONS if key.endswith(".ComplexColor"))],
    "needs a shape's text in edit mode": [
        "character-background CharBackColor", "character-background Color",
        "character-background CharBackColor.Color",
        "character-background CharBackColor.ComplexColorJSON"],
    "only an online office reads it": ["hyperlink Hyperlink.ReplacementText"],
    "is for a dialog or a window": [
        "zoom Zoom.ValueSet", "search Quiet", "search SearchItem.SearchStartPointX",
        "search SearchItem.SearchStartPointY", "search UseAttrItemList",
        "move-sheet FromContextMenu", "move-sheet ContextMenuIndex",
        "move-sheet MoveOrCopySheetDialog"],
    "Writer crashes if it is dropped": [
        "search SearchItem"],
    "leaves no trace in a small document": [
        "insert-image FilterName", "insert-comment Date", "define-name Options",
        "sort IncludeComments", "sort IncludeImages", "highlight BackColor.ComplexColorJSON",
        "background BackgroundColor.ComplexColorJSON", "tab-color TabBgColor.ComplexColorJSON"],
    "a hidden document's sheet goes to a new one": [
        "move-sheet DocName", "move-sheet Index", "move-sheet Copy",
        "move-sheet UseCurrentDocument"],
}

# `before` are the commands that prepare the document.
Use = namedtuple("Use", "kind command arguments before", defaults=[()])


def writer(command, arguments, *before):
    return Use("writer", command, arguments, before)


def calc(command, arguments, *before):
    return Use("calc", command, arguments, before)


def at(cells):
    return ("GoToCell", {"ToPoint": cells})


def members(item, **values):
    return {f"{item}.{name}": value for name, value in values.items()}


def struct(name, **values):
    return uno.createUnoStruct(STAR + name, **values)


def file_url(name, text):
    path = live.scratch(name)
    path.write_text(text)
    return path.as_uri()


@functools.cache
def service(name):
    return live.create(STAR + name)


@functools.cache
def output():
    return live.scratch("output")


@functools.cache
def uses():
    image = file_url("image.pbm", "P1\n2 1\n1 0\n")
    page = file_url("page.html", "<html><body><p>Inserted</p></body></html>")
    saved, copied = {"URL": output().as_uri()}, [at("A2:C3"), ("Copy", {})]
    search = members(
        "SearchItem", SearchString="one", ReplaceString="1", Command=1, Backward=True,
        Pattern=True, Content=True, AsianOptions=True, SearchFlags=16, TransliterateFlags=1024,
        Locale=1031, ChangedChars=3, DeletedChars=3, InsertedChars=3, StyleFamily=1, CellType=1,
        RowDirection=False, AllTables=True, SearchFiltered=True, SearchFormatted=True,
        AlgorithmType2=2)
    colored = [(calc, "SetTabBgColor", "TabBgColor"),
               *((writer, name, name) for name in ("FontColor", "BackColor", "BackgroundColor"))]
    if live.since("25.2"):
        colored.append((calc, "Color", "Color"))
    return [
        writer("InsertText", {"Text": "42"}),
        writer("GoRight", {"Count": 2, "Select": True}),
        calc("JumpToMark", {"Bookmark": "B2"}),
        *(writer(name, {name: True}, (name, {name: True}))
          for name in ("Bold", "Italic", "Shadowed", "OutlineFont", "Underline", "Overline",
                       "Strikeout", "TrackChanges")),
        *(writer(name, members(name, LineStyle=2, Color=255, HasColor=True))
          for name in ("Underline", "Overline")),
        writer("Strikeout", {"Strikeout.Kind": 2}),
        calc("FontHeight", {"FontHeight.Height": 20.0}),
        calc("FontHeight", members("FontHeight", Prop=50)),
        calc("FontHeight", members("FontHeight", Diff=2.0)),
        calc("FontHeight", {"FontHeight": struct("frame.status.FontHeight", Height=20.0,
                                                 Prop=100, Diff=0.0)}),
        writer("CharFontName", members("CharFontName", FamilyName="Mono", StyleName="Book", Pitch=1,
                                       CharSet=10, Family=2)),
        calc("CharFontName", {"CharFontName": font()}),
        calc("Color", {"Color": 255}),
        *(make(command, members(item, Color=255, **more))
          for make, command, item in colored for more in ({}, {"ComplexColorJSON": THEMED})),
        *(writer(name, arguments)
          for name in ("FontColor", "BackColor", "BackgroundColor")
          for arguments in ({name: 255}, {"Color": "0000ff"})),
        writer("LineSpacing", members("LineSpacing", Mode=3, Height=900)),
        writer("LineSpacing", {"LineSpacing": struct("style.LineSpacing", Mode=0, Height=150)}),
        writer("DefaultBullet", {"On": False}),
        writer("StyleApply", {"Template": "Emphasis", "Family": 1}),
        writer("StyleApply", {"Style": "Emphasis", "FamilyName": "CharacterStyles"}),
        writer("StyleNewByExample", {"Param": "Own", "Family": 1}),
        writer("InsertGraphic", {"FileName": image, "Style": "Watermark"}),
        calc("InsertGraphic", {"FileName": image, "AsLink": True}),
        writer("InsertDoc", {"Name": page, "Filter": "Text"}),
        writer("InsertTable", {"TableName": "Own", "Columns": 2, "Rows": 3, "Flags": 11,
                               "AutoFormat": "Academic"}, ("GoToEndOfDoc", {})),
        writer("InsertBookmark", {"Bookmark": "Mark"}),
        writer("InsertBookmark", {"Bookmark": "Mark", "BookmarkText": "<p>Marked</p>"}),
        writer("InsertBreak", {"Kind": 3, "TemplateName": "Landscape", "PageNumber": 7,
                               "PageNumberFilled": True}),
        writer("InsertSymbol", {"Symbols": "§", "FontName": "Mono"}),
        writer("InsertAnnotation", {"Text": "Note", "Author": "Ann"}),
        writer("InsertSection", {"RegionName": "Own", "Columns": 2, "RegionCondition": "0",
                                 "RegionHidden": True, "RegionProtect": True}),
        writer("InsertSection", {"RegionName": "Own", "LinkName": page, "FilterName": "Text",
                                 "SubRegion": "Part"}, ("GoToEndOfDoc", {})),
        writer("InsertAnnotation", {"Html": "<p>Note</p>"}),
        writer("InsertSection", {"RegionName": "Own", "Content": "<p>Within</p>"}),
        writer("InsertPageHeader", {"PageStyle": "Landscape", "On": True}),
        writer("InsertPageFooter", {"On": False, "PageStyle": ""}),
        writer("SetHyperlink", members("Hyperlink", Text="Link", URL="#Mark", Target="_top",
                                       Name="Own")),
        writer("SetHyperlink", members("Hyperlink", Type=2, URL="#Mark")),
        writer("SetHyperlink", members("Hyperlink", Text="Link", URL="#Mark", TextIsHint=True)),
        writer("ExecuteSearch", search),
        writer("ExecuteSearch", members("SearchItem", AlgorithmType=1, SearchString="t.o")),
        writer("Undo", {"Undo": 2}, ("Bold", {}), ("InsertPara", {})),
        writer("Zoom", members("Zoom", Value=150, ValueSet=28703, Type=0)),
        writer("Zoom", {"Zoom.Type": 2}),
        writer("Zoom", {"Zoom": {"Value": 150, "ValueSet": Typed("short", 28703),
                                 "Type": Typed("short", 0)}}),
        writer("SaveAs", saved | {"FilterName": "Text (encoded)", "FilterOptions": "UTF8,CRLF"}),
        writer("SaveAs", {"FileName": saved["URL"], "FilterName": "writer8", "Password": "word"}),
        writer("ExportToPDF", saved | {"FilterName": "writer_pdf_Export",
                                       "FilterData": {"SelectPdfVersion": 15}}),
        calc("EnterString", {"StringName": "42"}),
        calc("EnterString", {"StringName": "42", "DontCommit": True}),
        calc("GoToCell", {"ToPoint": "B2"}),
        calc("GoDown", {"By": 2, "Sel": True}),
        calc("GoDownToEndOfData", {"By": 2, "Sel": True}),
        calc("GoDownSel", {"By": 2}),
        calc("GoToEndOfData", {"Sel": True}),
        calc("InsertContents", {"Flags": "V", "Transpose": True}, *copied, at("E1")),
        calc("InsertContents", {"FormulaCommand": 1, "Flags": "V"}, *copied, at("A5")),
        calc("InsertContents", {"Flags": "SV", "SkipEmptyCells": True}, *copied, at("A4")),
        calc("InsertContents", {"Flags": "A", "AsLink": True}, *copied, at("E1")),
        calc("InsertContents", {"Flags": "SV", "MoveMode": 1}, *copied, at("A4")),
        calc("Delete", {"Flags": "V"}, at("A2:C3")),
        calc("InsertCell", {"Flags": ">"}),
        calc("DeleteCell", {"Flags": "U"}),
        calc("DataSort", {"ByRows": True, "HasHeader": False, "NaturalSort": True, "Col1": 1,
                          "Ascending1": True, "Col2": 2, "Ascending2": False, "Col3": 3,
                          "Ascending3": False}, at("A1:C7")),
        calc("DataSort", {"CaseSensitive": True, "IncludeAttribs": False, "UserDefIndex": 1,
                          "Col1": 1, "Ascending1": False}, ("Bold", {}), at("A1:C7")),
        calc("DataSort", {"ByRows": False, "Col1": 1, "Ascending1": False}, at("A1:C7")),
        calc("DataSort", {"NumberBehavior": 2, "Col1": 1, "Ascending1": True}, at("A1:C7")),
        calc("AutoFill", {"EndCell": "B9"}, at("B2:B3")),
        calc("AutoFill", {"EndCell": "B9", "Copy": True}, at("B2:B3")),
        calc("FillSeries", {"FillDir": "R", "FillCmd": "D", "FillDateCmd": "M", "FillStep": "2",
                            "FillStart": "10", "FillMax": "150"}, at("E1:J2")),
        calc("DefineName", {"Name": "Own", "Symbol": "$A$1"}),
        calc("ColumnWidth", {"ColumnWidth": 4000, "Column": 2}),
        calc("RowHeight", {"RowHeight": 2000, "Row": 2}),
        calc("SetOptimalColumnWidth", {"aExtraWidth": 900}),
        calc("SetOptimalColumnWidth", {"aExtraWidth": 900, "Column": 2}),
        calc("SetOptimalRowHeight", {"aExtraHeight": 900}),
        calc("NumberFormatValue", {"NumberFormatValue": 10}),
        calc("HorizontalJustification",
             {"HorizontalJustification": uno.Enum(STAR + "table.CellHoriJustify", "CENTER")}),
        calc("VerticalJustification", {"VerticalJustification": 2}),
        calc("WrapText", {"WrapText": True}, ("WrapText", {})),
        calc("JumpToTable", {"Nr": 2}),
        calc("Name", {"Name": "Own", "Index": 2}),
        calc("Insert", {"Name": "Own", "Index": 2}),
        calc("Add", {"Name": "Own"}),
        calc("Remove", {"Index": 2}),
        calc("Show", {"aTableName": "Sheet1"}, ("Hide", {})),
        calc("SetTabBgColor", {"TabBgColor": 255}),
        Use("impress", "AssignLayout", {"WhatPage": 0, "WhatLayout": 3}, [("InsertPage", {})]),
    ]


def font():
    descriptor = struct("awt.FontDescriptor")
    descriptor.Name = "Mono"
    return descriptor


def key_of(command, name):
    return f"{SET_OF[command]['name'].removeprefix('command-')} {name}" if command in SET_OF else ""


def dispatch(frame, command, arguments):
    """Each plain number gets the type that its option states."""
    def typed(name, value):
        kind = OPTIONS.get(key_of(command, name), {}).get("type")
        return Typed(kind, value) if type(value) in (int, float) and kind else value

    return live.Call("frame.XDispatchHelper::executeDispatch", frame, ".uno:" + command, "", 0,
                     {name: typed(name, value) for name, value in arguments.items()})


def prepare(kind, document):
    """Returns the commands that finish the work."""
    if kind == "writer":
        return [("InsertText", {"Text": "one two three four"}), ("GoToStartOfDoc", {}),
                ("GoRight", {"Count": 3, "Select": True}),
                ("Zoom", members("Zoom", Value=100, ValueSet=28703, Type=0))]
    if kind == "calc":
        service("sheet.GlobalSheetSettings").ReplaceCellsWarning = False
        sheets = document.getSheets()
        sheets.insertNewByName("Second", 1)
        sheets.getByIndex(0).getCellRangeByName("A1:C7").setDataArray(CELLS)
    return []


def state(use, document):
    """What the command may change, without what differs between runs."""
    kind, view = use.kind, document.CurrentController
    if use.command == "Zoom":
        return view.ViewSettings.ZoomValue, view.ViewSettings.ZoomType
    if use.command == "TrackChanges":
        return document.RecordChanges
    if use.command == "GoRight":
        return view.ViewCursor.String
    if kind == "calc" and re.match("Go|Jump", use.command):
        return view.Selection.AbsoluteName
    if output().exists():
        written = output().read_bytes()
        output().unlink()
        # An encrypted package has no thumbnail.
        return (written[:8], b"Thumbnails" in written) if len(written) > 99 else written
    path = live.scratch("state")
    flat = {"writer": "Text", "calc": "Spreadsheet", "impress": "Presentation"}[kind]
    live.store(path.as_uri(), {"FilterName": f"OpenDocument {flat} Flat XML"}).run(document)
    content = path.read_text().partition("</office:settings>")[2]
    varying = r'rsid="\w+"|xml:id="\w+"|<dc:date>.*?<|__Annotation__\w+|(date|time)-value.*'
    return re.sub(varying, "", content)


def url_of(command):
    url = struct("util.URL")
    url.Complete = ".uno:" + command
    return service("util.URLTransformer").parseStrict(url)[1]


def last_search(frame):
    class Listener(unohelper.Base, XStatusListener):
        def statusChanged(self, event):
            self.state = repr(event.State)

    url, listener = url_of("SearchProperties"), Listener()
    source = frame.queryDispatch(url, "", 0)
    source.addStatusListener(listener, url)
    source.removeStatusListener(listener, url)
    return listener.state


def outcome(use, **changed):
    """The call with some arguments changed, and the state that it leads to."""
    # The newest Calc formats no cells of a hidden document.
    formats = use.kind == "calc" and use.command in CELL_FORMATS
    document = live.new_document(use.kind, hidden=not (formats and live.since("26.8")))
    try:
        frame, helper = document.CurrentController.Frame, service("frame.DispatchHelper")
        for command, arguments in [*prepare(use.kind, document), *use.before]:
            dispatch(frame, command, arguments).run(helper)
        # Changed ones go first: if the last member of a search is bad, Writer crashes.
        call = dispatch(frame, use.command, changed | use.arguments | changed)
        call.run(helper)
        # Without its argument a command may post a dialog, which must not outlive the document.
        service("awt.Toolkit").processEventsToIdle()
        if use.command == "ExecuteSearch":
            return call, last_search(frame)
        return call, state(use, document)
    finally:
        document.close(True)


def other_types(option, value):
    """The same value in each further type that the option takes."""
    if option["name"] == "Color" and option.get("also"):
        return [Typed("string", f"{value:06x}")]
    if option["name"] == "FontHeight.Diff":
        return [Typed("long", int(value))]  # A double has a test of its own.
    if isinstance(value, uno.Enum):
        value = 2  # CENTER
    return [Typed(kind, {"long": int, "double": float}[kind](value))
            for kind in option.get("also", [])]


class CommandsTest(live.Proof):
    def test_each_argument_is_read_in_its_types_only(self):
        read = set()
        for use in uses():
            call, good = outcome(use)
            present = {name: value for name, value in use.arguments.items()
                       if not OPTIONS[key_of(use.command, name)]["absent"]}
            if present != use.arguments:
                with self.subTest(use):
                    self.assertEqual(good, outcome(use._replace(arguments=present))[1])
                    self.assert_of_another_release(call)
                continue
            self.assert_clean(call)
            for name in use.arguments:
                key = key_of(use.command, name)
                if key in read:
                    continue
                spoiled, result = outcome(use, **{name: Typed("[]string", ["x"])})
                if result != good:
                    read.add(key)
                    with self.subTest(key):
                        self.assert_named(spoiled, "any-wrong-type")
                        self.check_types(use, OPTIONS[key], good)
        excused = {key for keys in UNOBSERVED.values() for key in keys}
        absent = {key for key, option in OPTIONS.items() if option["absent"]}
        self.assertEqual(set(OPTIONS) - absent - read, excused - absent)
        lenient = {key for key, option in OPTIONS.items() if "type" in option.get("warn", [])}
        self.assertEqual(lenient, excused)

    def check_types(self, use, option, good):
        name = option["name"]
        for other in other_types(option, use.arguments[name]):
            call, result = outcome(use, **{name: other})
            self.assertEqual(result, good)
            self.assert_clean(call)
        if option.get("exact"):
            wider = Typed("long" if option["type"] == "short" else "double", use.arguments[name])
            call, result = outcome(use, **{name: wider})
            self.assertNotEqual(result, good)
            self.assert_named(call, "narrowing")

    def test_runs_agree_where_the_office_makes_up_names_or_dates(self):
        for use in uses():
            if use.command in ("InsertText", "InsertAnnotation", "InsertGraphic", "InsertSection",
                               "InsertTable", "InsertDoc", "DefaultBullet", "TrackChanges",
                               "SaveAs", "ExportToPDF", "AssignLayout"):
                self.assertEqual(outcome(use)[1], outcome(use)[1], use)

    def test_the_office_knows_each_command(self):
        frames = [self.document(kind).CurrentController.Frame
                  for kind in ("writer", "calc", "impress")]
        unknown = [command for command in [*SET_OF, "Nothing"]
                   if not any(frame.queryDispatch(url_of(command), "", 0) for frame in frames)]
        self.assertEqual(unknown, ["Nothing"])

    def test_mistakes_do_nothing(self):
        second = ("JumpToTable", {"Nr": 2})
        for use, rule, severity in [
            (writer("InsertText", {"Text": 42}), "any-wrong-type", "error"),
            (writer("InsertText", {"text": "42"}), "missing-option", "error"),
            (calc("EnterString", {"Text": "42"}), "missing-option", "error"),
            (calc("GoToCell", {"Cell": "B2"}), "unknown-property", "warning"),
            (calc("JumpToTable", {"Nr": 0}, second), "bad-value", "error"),
            (calc("InsertCell", {"Flags": "X"}), "bad-value", "warning"),
            (writer("StyleApply", {"Style": "Emphasis"}), "missing-option", "error"),
        ]:
            with self.subTest(use):
                # A number must stay one, whatever its option states.
                typed = {name: Typed("long", value) for name, value in use.arguments.items()
                         if isinstance(value, int)}
                call, result = outcome(use, **typed)
                unknown = use._replace(command=use.command + "Nothing")
                self.assertEqual(result, outcome(unknown)[1])
                self.assert_named(call, rule, severity)

    def test_each_mistaken_name_is_ignored_and_the_hinted_one_read(self):
        for each in filter(lambda each: each["options"], SETS):
            for mistake in each["mistakes"]:
                meant = mistake["hint"].removeprefix("Name it ").removesuffix(".")
                use = next(use for use in uses()
                           if SET_OF[use.command] is each and meant in use.arguments)
                renamed = {mistake["name"] if name == meant else name: value
                           for name, value in use.arguments.items()}
                with self.subTest(each["name"], name=mistake["name"]):
                    call, result = outcome(use._replace(arguments=renamed))
                    self.assertNotEqual(result, outcome(use)[1])
                    self.assertIn(meant, self.assert_named(call, "unknown-property", "warning"))

    def test_the_old_enum_for_vertical_alignment_is_dropped(self):
        name = "VerticalJustification"
        call, result = outcome(calc(name, {name: uno.Enum(STAR + "table.CellVertJustify", "TOP")}))
        self.assertEqual(result, outcome(calc(name, {name: 0}))[1])
        self.assert_named(call, "any-wrong-type")

    def test_a_double_for_the_points_to_add_counts_as_zero(self):
        size = members("FontHeight", Height=20.0, Prop=100)
        for make in (writer, calc):
            use = make("FontHeight", size | {"FontHeight.Diff": 0})
            _, plain = outcome(use)
            self.assertIn('"20pt"', plain)
            call, result = outcome(use, **{"FontHeight.Diff": Typed("double", 0.0)})
            self.assertEqual(result, plain)
            self.assert_clean(call)
            self.assertEqual(outcome(use, **{"FontHeight.Diff": Typed("double", 2.0)})[1], plain)

    def test_color_as_digits(self):
        call, result = outcome(calc("Color", {"Color": "0000ff"}))
        self.assertEqual("#0000ff" in result, not live.since("25.2"))
        if live.since("25.2"):
            self.assert_named(call, "any-wrong-type")
        else:
            self.assert_clean(call)

    def test_the_newest_calc_formats_no_hidden_document(self):
        view = self.document("calc").CurrentController
        call = dispatch(view.Frame, "Color", {"Color": 255})
        call.run(service("frame.DispatchHelper"))
        self.assertEqual(view.Selection.CharColor, -1 if live.since("26.8") else 255)
        # The call does not tell whether its document is hidden.
        self.assert_clean(call)

    def test_the_member_of_a_color_aborts_an_older_writer(self):
        document = live.new_document("writer")
        call = dispatch(document.CurrentController.Frame, "Color", {"Color.Color": 255})
        if live.since("25.2"):
            self.addCleanup(document.close, True)
            call.run(service("frame.DispatchHelper"))
            self.assertEqual(document.CurrentController.ViewCursor.CharColor, 255)
            self.assert_clean(call)
            return
        self.assert_named(call, "misplaced-option")
        self.addCleanup(service.cache_clear)
        self.addCleanup(live.restart)
        finish = service("awt.Toolkit").processEventsToIdle
        with self.assertRaises(DisposedException):
            call.run(service("frame.DispatchHelper"))
            finish()

    def test_oddities_work(self):
        _, typed = outcome(writer("InsertText", {"Text": "42"}))
        for use in [
            writer("InsertText", {"Text": "42", "": None}),
            writer("InsertText", {"Text": "42", "SynchronMode": True}),
            writer("InsertText?Text:string=42", {}),
        ]:
            with self.subTest(use):
                call, result = outcome(use)
                self.assertEqual(result, typed)
                self.assert_clean(call)


if __name__ == "__main__":
    live.main()
