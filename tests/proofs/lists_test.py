"""graphics.json, lists.json, numbering.json and sorting.json of schema/options, held against a
live office.
"""

import functools
from collections import namedtuple

import lists
import live
import uno
from com.sun.star.lang import DisposedException
from com.sun.star.uno import Exception as UnoException
from lists import document, enum, held, several, short, struct
from live import Typed

SETS = {each["name"]: each for name in ("graphics", "lists", "numbering", "sorting")
        for each in live.option_sets(name)}
THROWN = "the office threw"

# `good` has a value for each option, which is passed beside those of `base`. `within` names the
# option of `outer` whose value the list is.
Row = namedtuple("Row", "set taker base good within outer", defaults=(None, None))


def keys(field, kind="table.TableSortField", ascending="IsAscending"):
    return several(kind, struct(kind, Field=field, **{ascending: True}))


def pair(first, second):
    return struct("drawing.EnhancedCustomShapeParameterPair", *(
        struct("drawing.EnhancedCustomShapeParameter", each, 0) for each in (first, second)))


def since(version, options):
    return options if live.since(version) else {}


SWEDISH = struct("lang.Locale", "sv", "SE", "")
OLD_KEYS = keys(0, "util.SortField", "SortAscending")
CELL = struct("table.CellAddress", 0, 3, 0)
SIZE = struct("awt.Size", 254, 254)
FONT = struct("awt.FontDescriptor", Name="Serif")
SCRIPT = "vnd.sun.star.script:Standard.Module.Main?language=Basic&location=document"
PICTURE, TARGET = lists.picture().as_uri(), lists.target().as_uri()
PNG, JPEG = ({"URL": TARGET, "MimeType": "image/" + each} for each in ("png", "jpeg"))
EXPORT = {"URL": TARGET, "MediaType": "image/png"}
SMALL = {"PixelWidth": 20, "PixelHeight": 20}
CROP = {"GraphicCropLogic": struct("text.GraphicCrop", 100, 100, 100, 100)}
HEIGHTS = {"CharHeight" + script: Typed("float", 20.5) for script in ("", "Asian", "Complex")}
FORMAT = {"CharColor": 255, "CharUnderline": short(1), "CharWeight": Typed("float", 150)}
CELLS = {"CellRangeRepresentation": "$Sheet1.$L$1:$N$3"}
TABLE = {"SourceType": enum("sheet.DataImportMode", "TABLE"), "SourceObject": "rows"}
OLD_SORT = {"SortRowOrColumnNo0": short(1), "SortColumns": False}
NEW_SORT = {"SortFields": keys(1), "IsSortColumns": False}
LABEL = {"NumberingType": short(2), "StartWith": short(3), "Prefix": "(", "Suffix": ")",
         "Adjust": short(2)}
PLACE = {"LeftMargin": 1270, "FirstLineOffset": -635, "SymbolTextDistance": 635}
BULLET = {"BulletChar": "*", "BulletId": short(42), "BulletFont": FONT}
IMAGE = {"GraphicURL": PICTURE, "GraphicBitmap": lists.graphic(), "GraphicSize": SIZE}
CLICK = {"EventType": "Presentation", "ClickAction": enum("presentation.ClickAction", "NEXTPAGE")}
TAB = {"TokenType": "TokenTabStop"}

ROWS = [
    Row("sort", lists.sort_cells, {"SortFields": keys(0)},
        {"SortFields": keys(1), "IsSortColumns": True}),
    Row("sheet-sort", lists.sort_cells, {"SortFields": OLD_KEYS}, {
        "ContainsHeader": True, "Orientation": enum("table.TableOrientation", "ROWS"),
        "IsCaseSensitive": True, "CollatorLocale": SWEDISH, "CollatorAlgorithm": "alphanumeric",
        "BindFormatsToContent": True, "IsUserListEnabled": True, "UserListIndex": 1,
        **since("26.8", {"NumberBehavior": 1})}),
    Row("sheet-sort", lists.sort_cells,
        {"SortFields": keys(0), "CopyOutputData": True, "OutputPosition": CELL},
        {"CopyOutputData": True, "OutputPosition": CELL}),
    *(Row("text-sort", taker, NEW_SORT, NEW_SORT | {"IsSortInTable": taker != lists.sort_paragraphs,
                                                    "Delimiter": Typed("char", uno.Char(";"))})
      for taker in (lists.sort_table, lists.sort_table_range, lists.sort_paragraphs)),
    Row("text-sort", lists.sort_table, OLD_SORT, {
        "SortColumns": False, "IsCaseSensitive": True, "CollatorLocale": SWEDISH,
        **{name + key: value for key in "012" for name, value in {
            "SortRowOrColumnNo": short(1), "IsSortNumeric": True, "IsSortAscending": True,
            "CollatorAlgorithm": "alphanumeric"}.items()}}),

    Row("list-level", lists.shape_level, {},
        LABEL | PLACE | BULLET | IMAGE | {"BulletColor": 255, "BulletRelSize": short(80)}),
    Row("list-level", lists.text_level, {}, LABEL | {
        "ListFormat": "%1%:", "ParentNumbering": short(2), "CharStyleName": "Emphasis",
        "PositionAndSpaceMode": short(1), "LabelFollowedBy": short(1), "IndentAt": 2540,
        "ListtabStopPosition": 2540, "FirstLineIndent": 635, **since("25.2", {"IsLegal": True})}),
    Row("list-level", lists.text_level, {"PositionAndSpaceMode": short(0)}, PLACE),
    Row("list-level", lists.text_level, {"NumberingType": short(6)},
        BULLET | {"BulletFontName": "Serif"}),
    Row("list-level", lists.text_level, {"NumberingType": short(8)},
        IMAGE | {"Graphic": lists.graphic()}),
    Row("list-level", lists.text_level, {"NumberingType": short(8), "GraphicURL": PICTURE},
        {"VertOrient": short(2)}),
    Row("chapter-level", lists.chapter_level, {"StartWith": short(1)},
        {"HeadingStyleName": "Caption"}),
    Row("number-label", lists.number_label, {"NumberingType": short(2), "Value": 4},
        {"NumberingType": short(2), "Value": 4, "Prefix": "(", "Suffix": ")"}),
    Row("index-token", lists.index_token, TAB, TAB | {
        "CharacterStyleName": "Emphasis", "Text": "x", "TabStopFillCharacter": ".",
        "TabStopPosition": 1270, "TabStopRightAligned": True, "WithTab": True,
        "ChapterFormat": short(1), "ChapterLevel": short(2)}),
    Row("index-token", lists.index_token, {"TokenType": "TokenBibliographyDataField"},
        {"BibliographyDataField": short(4)}),

    *(Row("graphic-source", taker, {},
          {"URL": PICTURE, "InputStream": lists.stream_of(lists.picture())})
      for taker in (lists.read_graphic, lists.describe_graphic)),
    Row("graphic-source", lists.read_graphic, {"URL": PICTURE}, {"LoadAsLink": True}),
    Row("graphic-target", lists.store_graphic, PNG, PNG | {"FilterData": SMALL}),
    Row("graphic-target", lists.store_graphic, {"MimeType": "image/png"},
        {"OutputStream": live.create("com.sun.star.io.TempFile")}),
    Row("graphic-format", lists.store_graphic, SMALL, SMALL | {"Compression": 0},
        "FilterData", PNG),
    Row("graphic-format", lists.store_graphic, {}, {"Quality": 5}, "FilterData", JPEG),
    Row("stored-graphic", lists.store_graphic, CROP, CROP | {"RemoveCropArea": False},
        "FilterData", PNG),
    Row("stored-graphic", lists.store_graphic, {"LogicalSize": SIZE, "ImageResolution": 50},
        {"LogicalSize": SIZE, "ImageResolution": 50}, "FilterData", PNG),
    Row("graphic-export", lists.export_graphic, EXPORT, EXPORT | {
        "FilterData": SMALL, "Width": 20, "Height": 20,
        "FilterOptions": '{"PixelWidth": {"type": "long", "value": "20"}}'}),
    Row("graphic-export", lists.export_graphic, {"MediaType": "image/png"},
        {"OutputStream": live.create("com.sun.star.io.TempFile")}),
    Row("graphic-export", lists.export_graphic, {"URL": TARGET, "FilterData": SMALL},
        {"FilterName": "PNG"}),
    Row("graphic-export", lists.export_page, EXPORT | {"Width": 80, "Height": 80},
        {"ExportOnlyBackground": True}),
    Row("exported-graphic", lists.export_graphic, {},
        SMALL | {"Width": 20, "Height": 20, "AntiAliasing": False}, "FilterData", EXPORT),
    Row("exported-graphic", lists.export_page, {"Width": 80, "Height": 80},
        {"ExportOnlyBackground": True}, "FilterData", EXPORT),
    Row("shape-geometry", lists.geometry, {}, {
        "Type": "smiley", "MirroredX": True, "ViewBox": struct("awt.Rectangle", 0, 0, 9, 9),
        "Equations": Typed("[]string", ["1"])}),
    Row("shape-path", lists.geometry, {},
        {"Coordinates": several("drawing.EnhancedCustomShapeParameterPair", pair(1, 2))},
        "Path", {}),
    Row("shape-text-path", lists.geometry, {}, {"TextPath": True}, "TextPath", {}),
    Row("shape-extrusion", lists.geometry, {}, {"Depth": pair(500.0, 0.0)}, "Extrusion", {}),
    Row("shape-handle", lambda options: lists.geometry({"Handles": lists.lists(options)}), {},
        {"Position": pair(1, 2)}),

    Row("conditional-entry", lists.condition, {}, {
        "Operator": enum("sheet.ConditionOperator", "GREATER"), "Formula1": "38",
        "Formula2": "IF(A1;2;3)", "StyleName": "Good", "SourcePosition": CELL}),
    Row("database-import", lists.import_rows, TABLE,
        {"DatabaseName": lists.database(), "ConnectionResource": lists.database()}),
    Row("database-import", lists.import_rows, TABLE | {"DatabaseName": lists.database()},
        TABLE | {"IsNative": True}),
    Row("style-loader", lists.text_styles, {}, {
        **dict.fromkeys(("OverwriteStyles", "LoadTextStyles", "LoadPageStyles", "LoadFrameStyles",
                         "LoadNumberingStyles"), True),
        "InputStream": lists.stream_of(lists.template("writer"))}),
    Row("style-loader", lists.sheet_styles, {}, {"LoadCellStyles": True}),
    Row("inserted-document", lists.insert_document, {"FilterName": "Text (encoded)"},
        {"FilterOptions": "IBM_850"}),
    *(Row("text-format", taker, {}, FORMAT) for taker in (
        lists.append_portion, lists.insert_portion, lists.append_content, lists.replace_format)),
    Row("text-format", lists.append_portion, {}, HEIGHTS),
    Row("text-format", lists.finish_paragraph, {}, {"ParaTopMargin": 1270}),
    Row("text-format", lists.search_format, {}, {"CharColor": 255}),
    Row("converted-frame", lists.convert_to_frame, {}, {"Width": 2540}),
    Row("tracked-change", lists.track_change, {}, {
        "RedlineAuthor": "Ann", "RedlineComment": "why",
        "RedlineDateTime": struct("util.DateTime", Year=2001, Month=2, Day=3)}),
    Row("citation", lists.citation, {"Identifier": "a"}, {
        each["name"]: "7" for each in SETS["citation"]["options"] if not each["absent"]
    } | {"BibiliographicType": short(1)}),
    Row("citation-key", lists.citation_key, {"SortKey": short(0)},
        {"SortKey": short(4), "IsSortAscending": True}),
    *(Row("event", taker, {"EventType": "Script", "Script": SCRIPT},
          {"EventType": "Script", "Script": SCRIPT})
      for taker in (lists.document_event, lists.area_event, lists.shape_event)),
    Row("event", lists.sheet_event, {"EventType": "Script"}, {"Script": SCRIPT}),
    Row("event", lists.area_event, {"EventType": "StarBasic", "MacroName": "A.B.C"},
        {"MacroName": "A.B.C", "Library": "application"}),
    Row("event", lists.shape_event, CLICK, CLICK | {
        "Bookmark": "page1", "SoundURL": PICTURE, "PlayFull": True, "Verb": 1,
        "Effect": enum("presentation.AnimationEffect", "HIDE"),
        "Speed": enum("presentation.AnimationSpeed", "FAST")}),
    Row("bar-item", lists.toolbar_item, {"CommandURL": ".uno:Bold"}, {
        "CommandURL": ".uno:Bold", "Label": "Bold", "Type": short(1), "Style": short(256),
        "IsVisible": False}),
    Row("chart-data", lists.chart_source, CELLS, CELLS | {
        "DataRowSource": enum("chart.ChartDataRowSource", "ROWS"), "FirstCellAsLabel": False,
        "HasCategories": True, "SequenceMapping": Typed("[]long", [2, 1, 0])}),
    Row("chart-data", lists.chart_arguments, CELLS,
        {"DataRowSource": enum("chart.ChartDataRowSource", "ROWS")}),
]
# Each is the first row of its set.
FIRST = {row.set: row for row in reversed(ROWS)}

# A set, an option, and a value of another type that does what the one in its row does.
ALIKE = [
    ("sort", "SortFields", keys(1, "util.SortField", "SortAscending")),
    ("sort", "IsSortColumns", 1),
    ("sheet-sort", "Orientation", 1),
    ("text-sort", "Delimiter", Typed("unsigned short", 59)),
    ("list-level", "NumberingType", Typed("unsigned short", 2)),
    ("list-level", "Adjust", Typed("unsigned short", 2)),
    ("bar-item", "Type", Typed("unsigned short", 1)),
    ("bar-item", "Style", Typed("unsigned short", 256)),
    ("graphic-export", "URL", struct("util.URL", Complete=TARGET)),
    *(("text-format", name, 20.5) for name in HEIGHTS),
    ("conditional-entry", "Operator", 3),
    ("database-import", "SourceType", 2),
    ("chart-data", "DataRowSource", 0),
    ("chart-data", "FirstCellAsLabel", 0),
    ("chart-data", "HasCategories", 1),
]

# Options with which the call fails or does nothing, and the finding.
IN_VAIN = [
    *((lists.sort_table, NEW_SORT | {name: value}, "missing-option") for name, value in (
        OLD_SORT | {"IsCaseSensitive": False, "CollatorLocale": SWEDISH}).items()),
    (lists.sort_table, NEW_SORT | {"SortFields": OLD_KEYS}, "any-wrong-type"),
    *((lists.text_level, {name: short(value)}, "bad-value") for name, value in {
        "NumberingType": -1, "ParentNumbering": 11, "PositionAndSpaceMode": 2,
        "LabelFollowedBy": 4}.items()),
    (lists.number_label, {"Value": 4}, "missing-option"),
    (lists.number_label, {"NumberingType": short(2)}, "missing-option"),
    (lists.index_token, {"Text": "x"}, "missing-option"),
    *((lists.index_token, TAB | each, "bad-value") for each in (
        {"TokenType": "Text"}, {"TabStopPosition": -9}, {"ChapterFormat": short(5)},
        {"ChapterLevel": short(0)}, {"ChapterLevel": short(11)})),
    (lists.read_graphic, {"URL": str(lists.picture())}, "bad-url"),
    (lists.store_graphic, PNG | {"URL": str(lists.target())}, "bad-url"),
    (lists.export_graphic, EXPORT | {"URL": str(lists.target())}, "bad-url"),
    (lists.store_graphic, {"URL": TARGET}, "missing-option"),
    *((lists.store_graphic, PNG | {"MimeType": each}, "bad-value")
      for each in ("png", "image/jpg", "image/bmp", "image/webp", "application/pdf")),
]
NOTHING = (THROWN, None, b"")

# What each of the sets' `mistakes` is passed with, unless that is true.
MISTAKEN = {"SortAscending": False, "HeadingStyleName": "Title", "BulletRelativeSize": short(50),
            "SortField": keys(1), "BibliographicType": short(1),
            "FileName": PICTURE, "MediaType": "image/jpeg", "MimeType": "image/jpeg",
            "FilterName": "JPG", "PixelWidth": 5, "PixelHeight": 5, "Quality": 5, "Formula": "1",
            "CellStyle": "Good", "DataSourceName": lists.database(), "Command": "none",
            "CommandType": 2, "LoadParagraphStyles": False, "LoadCharacterStyles": False}


def outcome(taker, options):
    try:
        return taker(options)
    except DisposedException:
        raise
    except UnoException:
        return THROWN


def tried(row, options):
    options = row.base | options
    return outcome(row.taker, row.outer | {row.within: options} if row.within else options)


@functools.cache
def options_of(name):
    return {each["name"]: each for included in SETS[name].get("includes", []) if included in SETS
            for each in options_of(included).values()
            } | {each["name"]: each for each in SETS[name]["options"]}


def wrong_types(value, option):
    """Those that people pass in place of `value`, each with its rule."""
    kind, inner = value if isinstance(value, Typed) else (None, value)
    if isinstance(inner, str):
        return [(7, "any-wrong-type")]
    if isinstance(inner, bool):
        return [(str(inner) if "also" in option else int(inner), "any-wrong-type")]
    if isinstance(inner, int):
        wider = [(inner if kind else float(inner), "narrowing")] if option.get("exact") else []
        return [(str(inner), "any-wrong-type"), *wider]
    if isinstance(inner, (list, tuple)):
        return [(list(inner), "any-wrong-type")]
    return [(inner.value if isinstance(inner, uno.Enum) else "x", "any-wrong-type")]


class ListsTest(live.Proof):
    def assert_finds(self, *expected):
        """In the call that was sent last, each as a rule and a severity."""
        found = live.diagnostics(lists.sent)
        self.assertEqual({(each["rule"], each["severity"]) for each in found}, set(expected),
                         (lists.sent, found))

    def test_each_option_that_can_be_an_error_is_in_a_row(self):
        for name in SETS:
            proven = {option for row in ROWS if row.set == name for option in row.good}
            for option in SETS[name]["options"]:
                if "type" in option and "type" not in option.get("warn", []):
                    self.assertTrue(option["absent"] or option["name"] in proven, option)

    def test_an_option_works_only_with_its_type(self):
        for row in ROWS:
            for name, value in row.good.items():
                with self.subTest(row.set, taker=row.taker.__name__, option=name):
                    good = tried(row, {name: value})
                    self.assertNotEqual(good, THROWN)
                    self.assert_finds()
                    for wrong, rule in wrong_types(value, options_of(row.set).get(name, {})):
                        self.assertNotEqual(tried(row, {name: wrong}), good, wrong)
                        self.assert_finds((rule, "error"))

    def test_further_types_do_the_same(self):
        for name, option, value in ALIKE:
            with self.subTest(name, option=option):
                row = next(row for row in ROWS if row.set == name and option in row.good)
                self.assertEqual(tried(row, {option: row.good[option]}),
                                 tried(row, {option: value}))
                self.assert_finds()

    def test_calls_in_vain(self):
        for taker, options, rule in IN_VAIN:
            with self.subTest(taker.__name__, options=options):
                result = outcome(taker, options)
                self.assert_finds((rule, "error"))
                self.assertTrue(result in NOTHING or result == outcome(taker, {}), result)

    def test_a_path_gives_no_bullet(self):
        bullet = {"NumberingType": short(8)}
        self.assertEqual(lists.text_level(bullet),
                         lists.text_level(bullet | {"GraphicURL": str(lists.picture())}))
        self.assert_finds(("bad-url", "error"))

    def test_the_office_s_own_images(self):
        for url in ("private:graphicrepository/cmd/sc_bold.png", "private:standardimage/info"):
            lists.read_graphic({"URL": url})
            self.assert_finds()

    def test_each_listed_format_and_token_works(self):
        for name, option in (("graphic-target", "MimeType"), ("graphic-export", "MediaType"),
                             ("index-token", "TokenType")):
            # Only an image that came from a PDF can be written as one.
            for value in set(options_of(name)[option]["values"]) - {"application/pdf"}:
                with self.subTest(name, value=value):
                    self.assertNotIn(tried(FIRST[name], {option: value}), NOTHING)
                    self.assert_finds()

    def test_a_condition_s_formula(self):
        calc, cell = document("calc"), lists.sheet()["H2"]
        calc.StyleFamilies["CellStyles"]["Good"].CellBackColor = 0x123456
        page = live.scratch("cells.html")
        cell.Value = 1
        tokens = calc.createInstance("com.sun.star.sheet.FormulaParser").parseFormula("1", CELL)
        for formula, works in (("IF(1;1;0)", True), ("=IF(1;1;0)", True), ("IF(1,1,0)", False),
                               (several("sheet.FormulaToken", *tokens), True)):
            with self.subTest(formula):
                entries = cell.ConditionalFormat
                entries.clear()
                lists.send(entries, "sheet.XSheetConditionalEntries::addNew", {
                    "Operator": enum("sheet.ConditionOperator", "FORMULA"), "Formula1": formula,
                    "StyleName": "Good"})
                cell.ConditionalFormat = entries
                live.store(page.as_uri(), {"FilterName": "HTML (StarCalc)"}).run(calc)
                self.assertEqual("#123456" in page.read_text(), works)
                self.assert_finds(*([] if works else [("bad-formula", "warning")]))

    def test_each_format_s_own_options_pass(self):
        names = {option["name"] for each in live.option_sets("images")
                 for option in each["options"]} - options_of("exported-graphic").keys()
        for taker, outer in ((lists.store_graphic, PNG), (lists.export_graphic, EXPORT)):
            taker(outer | {"FilterData": dict.fromkeys(names - {"FilterName"})})
            self.assert_finds()

    def test_an_unknown_kind_of_event_is_only_a_warning(self):
        event = {"EventType": "Basic", "Script": SCRIPT}
        self.assertEqual(outcome(lists.area_event, event), THROWN)
        self.assertEqual(held(lists.document_event(event))["EventType"].value, "Basic")
        self.assert_finds(("bad-value", "warning"))

    def test_mistaken_names_are_ignored_or_refused(self):
        for name, each in SETS.items():
            for mistake in each["mistakes"]:
                with self.subTest(name, option=mistake["name"]):
                    plain = tried(FIRST[name], {})
                    wrong = {mistake["name"]: MISTAKEN.get(mistake["name"], True)}
                    self.assertIn(tried(FIRST[name], wrong), (plain, THROWN))
                    is_error = mistake["rule"] == "misplaced-option"
                    self.assert_finds((mistake["rule"], "error" if is_error else "warning"))

    def assert_taken_back(self, taker, *given):
        for entries in given:
            with self.subTest(taker.__name__, names=[each.Name for each in entries]):
                taker(held(entries))
                self.assert_finds()

    def test_what_the_office_gives_can_be_passed_back(self):
        writer, cells = document("writer"), lists.sheet()["A1:B4"]
        citation = lists.inserted("text.textfield.Bibliography")
        back = self.assert_taken_back
        back(lists.sort_cells, cells.createSortDescriptor())
        back(lists.sort_table, lists.inserted("text.TextTable").createSortDescriptor())
        back(lists.sort_paragraphs, writer.Text.createTextCursor().createSortDescriptor())
        back(lists.import_rows, cells.createImportDescriptor(True),
             lists.import_rows(TABLE | {"DatabaseName": lists.database()})[1])
        back(lists.text_styles, writer.StyleFamilies.getStyleLoaderOptions())
        back(lists.sheet_styles, document("calc").StyleFamilies.getStyleLoaderOptions())
        back(lists.citation, citation.Fields)
        back(lists.citation_key, *lists.citation_key({"SortKey": short(4)}))
        back(lists.chart_arguments,
             lists.chart().getDataProvider().detectArguments(lists.chart().getUsedData()))
        for row in ROWS:
            if row.set == "event":
                back(row.taker, row.taker(row.base | row.good))
        back(lists.area_event, lists.area_event({"EventType": "None"}))
        manager = lists.service("ui.ModuleUIConfigurationManagerSupplier")\
            .getUIConfigurationManager("com.sun.star.text.TextDocument")
        for bar in ("toolbar/standardbar", "menubar/menubar"):
            back(lists.toolbar_item, *manager.getSettings("private:resource/" + bar, False)[:4])

    def test_levels_can_be_passed_back(self):
        writer, back = document("writer"), self.assert_taken_back
        back(lists.chapter_level, writer.ChapterNumberingRules[0])
        back(lists.text_level,
             *(style.NumberingRules[1] for style in writer.StyleFamilies["NumberingStyles"][:]))
        for taker, rules in ((lists.text_level, lists.made("writer", "text.NumberingRules")),
                             (lists.shape_level, lists.shape("TextShape").NumberingRules)):
            back(taker, rules[0])
            lists.send(rules, lists.REPLACE, 0,
                       IMAGE | {"NumberingType": short(8), "PositionAndSpaceMode": short(0)})
            back(taker, rules[0])
        for index in ("ContentIndex", "DocumentIndex", "IllustrationsIndex", "Bibliography"):
            back(lists.index_token, *lists.made("writer", "text." + index).LevelFormat[1])

    def test_geometry_can_be_passed_back_after_any_file(self):
        slides = document("impress")
        for kind in ("smiley", "round-rectangle", "block-arc", "fontwork-wave", "cube"):
            shape = slides.createInstance("com.sun.star.drawing.CustomShape")
            slides.DrawPages[0].add(shape)
            shape.Size = struct("awt.Size", 3000, 3000)
            shape.createCustomShapeDefaults(kind)
        documents = [slides]
        for name in ("impress8", "Impress MS PowerPoint 2007 XML", "MS PowerPoint 97"):
            url = live.scratch("shapes").as_uri()
            live.store(url, {"FilterName": name}).run(slides)
            documents.append(live.load(url, {"Hidden": True}).run(live.desktop()))
        for shape in (shape for each in documents for shape in each.DrawPages[0]):
            if shape.supportsService("com.sun.star.drawing.CustomShape"):
                lists.assign(shape, "CustomShapeGeometry", held(shape.CustomShapeGeometry))
                self.assert_finds()

    def test_a_text_s_own_format_passes(self):
        cursor = lists.text("word").createTextCursor()
        for each in cursor.PropertySetInfo.Properties:
            if each.Name.startswith(("Char", "Para")) and "Auto" not in each.Name:
                value = cursor.getPropertyValue(each.Name)
                if value is not None:
                    with self.subTest(each.Name):
                        kind = value.typeName if isinstance(value, uno.Enum) else each.Type.typeName
                        lists.send(document("writer").createSearchDescriptor(),
                                   "util.XPropertyReplace::setSearchAttributes",
                                   {each.Name: Typed(kind, value)})
                        self.assert_finds()


if __name__ == "__main__":
    live.main()
