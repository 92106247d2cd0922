"""Text documents."""

import contextlib

import uno
from com.sun.star.awt import FontUnderline, FontWeight, Size
from com.sun.star.awt.FontSlant import ITALIC
from com.sun.star.beans import PropertyAttribute, UnknownPropertyException
from com.sun.star.container import NoSuchElementException
from com.sun.star.drawing.FillStyle import SOLID
from com.sun.star.lang import Locale
from com.sun.star.style import DropCapFormat, LineSpacing, NumberingType, TabStop
from com.sun.star.style.BreakType import PAGE_BEFORE
from com.sun.star.style.ParagraphAdjust import CENTER
from com.sun.star.style.TabAlign import RIGHT
from com.sun.star.table import BorderLine2, TableSortField
from com.sun.star.text import HoriOrientation, ReferenceFieldPart, ReferenceFieldSource
from com.sun.star.text import SetVariableType, VertOrientation
from com.sun.star.text.ControlCharacter import LINE_BREAK, PARAGRAPH_BREAK
from com.sun.star.text.PageNumberType import CURRENT
from com.sun.star.text.TextContentAnchorType import AS_CHARACTER, AT_PARAGRAPH
from com.sun.star.text.WrapTextMode import PARALLEL
from com.sun.star.uno import Exception as UnoException

from .given import FONT, as_dict, props, put_all, set_all


def _insert(document, where, kind, **values):
    content = document.createInstance("com.sun.star.text." + kind)
    for name, value in values.items():
        setattr(content, name, value)
    where.Text.insertTextContent(where, content, False)
    return content


def _style(document, kind, name):
    style = document.createInstance(f"com.sun.star.style.{kind}Style")
    document.StyleFamilies.getByName(kind + "Styles").insertByName(name, style)
    return style


def sets_font_sizes_as_floats_and_ints(cursor):
    set_all(cursor, CharHeight=10.5, CharHeightAsian=14.0, CharHeightComplex=9)


def sets_font_sizes_by_set_property_value(cursor):
    for name in "CharHeight", "CharHeightAsian", "CharHeightComplex":
        cursor.setPropertyValue(name, 13.5)
        assert cursor.getPropertyValue(name) == 13.5


def puts_a_font_on_text_and_styles(writer, cursor):
    for target in cursor, _style(writer, "Paragraph", "Loud"), _style(writer, "Character", "Loud"):
        put_all(target, **FONT)


def puts_a_font_on_a_tables_cells(table):
    put_all(table.getCellRangeByName("A1:B2"), **FONT)
    put_all(table.createCursorByCellName("C3"), **FONT)
    put_all(table.getCellByName("C1").createTextCursor(), **FONT)


def puts_small_and_large_numbers(cursor):
    put_all(cursor, CharColor=0, CharBackColor=255, ParaLeftMargin=0, ParaTopMargin=127,
            CharUnderline=1, CharKerning=-35, CharScaleWidth=200, ParaWidows=3)


def makes_text_bold_in_every_script(cursor):
    set_all(cursor, CharWeight=FontWeight.BOLD, CharWeightAsian=150.0, CharWeightComplex=150)


def sets_several_properties_in_one_call(cursor):
    paragraph = cursor.createEnumeration().nextElement()
    paragraph.setPropertyValues(("CharColor", "CharHeight", "CharWeight"), (0x336699, 16.0, 150.0))
    assert paragraph.getPropertyValues(("CharColor", "CharHeight")) == (0x336699, 16)


def colours_an_underline_before_switching_it_on(cursor):
    set_all(cursor, CharUnderlineColor=0xFF0000, CharUnderlineHasColor=True,
            CharUnderline=FontUnderline.WAVE, CharPosture=ITALIC)


def resets_colours_with_minus_one(cursor):
    set_all(cursor, CharColor=255, CharBackColor=0xFFFF00)
    set_all(cursor, CharColor=-1, CharBackColor=-1)


def raises_and_lowers_text(cursor):
    set_all(cursor, CharEscapementHeight=58, CharEscapement=33)
    set_all(cursor, CharEscapement=-33)


def sets_a_font_that_is_not_installed_and_a_language(cursor):
    set_all(cursor, CharFontName="Corporate Sans", CharLocale=Locale("de", "CH", ""))
    set_all(cursor, CharLocale=Locale("zxx", "", ""))


def centres_a_paragraph_with_the_enum_and_with_a_number(cursor):
    cursor.ParaAdjust = CENTER
    assert cursor.ParaAdjust == 3
    cursor.setPropertyValue("ParaAdjust", 1)
    assert cursor.ParaAdjust == 1


def spaces_and_indents_a_paragraph(cursor):
    set_all(cursor, ParaLineSpacing=LineSpacing(0, 150), ParaLeftMargin=1270,
            ParaFirstLineIndent=-635, ParaTopMargin=0, ParaOrphans=2, ParaKeepTogether=True)


def sets_a_tab_stop(cursor):
    cursor.ParaTabStops = (TabStop(12700, RIGHT, ".", "."),)
    assert cursor.ParaTabStops[0].Alignment == RIGHT


def makes_a_drop_cap(cursor):
    cursor.DropCapFormat = DropCapFormat(Lines=3, Count=1, Distance=200)
    assert cursor.DropCapFormat.Lines == 3


def fills_a_paragraph_colour_first(cursor):
    set_all(cursor.createEnumeration().nextElement(), FillColor=0xEEEEEE, FillStyle=SOLID)


def applies_built_in_styles(cursor):
    set_all(cursor, ParaStyleName="Heading 2", CharStyleName="Emphasis")
    cursor.setPropertyToDefault("CharStyleName")
    assert cursor.CharStyleName == ""


def makes_a_style_if_getting_it_fails(writer, cursor):
    try:
        style = writer.StyleFamilies.getByName("ParagraphStyles").getByName("Heading 11")
    except NoSuchElementException:
        style = _style(writer, "Paragraph", "Heading 11")
    set_all(style, ParentStyle="Heading", FollowStyle="Standard", CharHeight=11.5)
    set_all(cursor, ParaStyleName="Heading 11")


def fills_in_a_style_before_inserting_it(writer, cursor):
    style = writer.createInstance("com.sun.star.style.CharacterStyle")
    style.CharHeight = 8.5
    style.CharWeight = 150.0
    writer.StyleFamilies.CharacterStyles.insertByName("Kleingedrucktes ä", style)
    cursor.CharStyleName = "Kleingedrucktes ä"
    assert cursor.CharHeight == 8.5


def copies_every_property_of_a_style(writer):
    source = writer.StyleFamilies.ParagraphStyles.getByName("Heading 1")
    copy = _style(writer, "Paragraph", "Like a heading")
    for each in source.PropertySetInfo.Properties:
        if (not each.Attributes & PropertyAttribute.READONLY
                and source.getPropertyState(each.Name).value == "DIRECT_VALUE"):
            try:
                value = source.getPropertyValue(each.Name)
                if value is not None:
                    copy.setPropertyValue(each.Name, value)
            except UnoException:
                pass
    assert copy.CharWeight == source.CharWeight == 150


def copies_the_character_format_of_one_word_to_another(writer, cursor):
    word = writer.Text.createTextCursorByRange(cursor.Start)
    word.gotoEndOfWord(True)
    set_all(word, CharHeight=20, CharColor=0x008000)
    other = writer.Text.createTextCursorByRange(cursor.End)
    other.goLeft(3, True)
    for name in "CharFontName", "CharHeight", "CharWeight", "CharPosture", "CharColor":
        other.setPropertyValue(name, word.getPropertyValue(name))
    assert other.CharHeight == 20


def starts_a_page_with_a_style_and_a_number(writer, cursor):
    style = _style(writer, "Page", "Wide")
    style.IsLandscape = True
    style.Width, style.Height = style.Height, style.Width
    set_all(cursor, PageDescName="Wide", PageNumberOffset=5)
    assert cursor.PageStyleName == "Wide" and style.Width > style.Height


def breaks_a_page_and_a_line(writer, cursor):
    cursor.BreakType = PAGE_BEFORE
    writer.Text.insertControlCharacter(cursor.End, LINE_BREAK, False)
    assert cursor.BreakType == PAGE_BEFORE and writer.CurrentController.PageCount > 1


def numbers_the_pages_in_a_footer(writer):
    style = _style(writer, "Page", "Numbered")
    style.FooterIsOn = True
    footer = style.FooterText
    footer.String = "Page "
    field = _insert(writer, footer.End, "TextField.PageNumber",
                    NumberingType=NumberingType.ARABIC, SubType=CURRENT)
    assert field.Anchor.Text.String.startswith("Page ")


def switches_on_a_header_if_it_has_no_text(writer):
    style = _style(writer, "Page", "Headed")
    if style.HeaderText is None:
        style.HeaderIsOn = True
    set_all(style, HeaderIsShared=False, FirstIsShared=False)
    style.HeaderTextLeft.String = "even"
    style.HeaderTextFirst.String = "first"
    assert style.HeaderTextLeft.String == "even"
    set_all(style, HeaderIsOn=False)


def lists_the_headers_that_there_are(office):
    writer = office.new("swriter")
    styles = [_style(writer, "Page", name) for name in ("Bare A", "Bare B")]
    assert [each.HeaderText for each in styles] == [None, None]


def sets_the_columns_of_one_page_style_on_two(writer):
    first, second = _style(writer, "Page", "Columns A"), _style(writer, "Page", "Columns B")
    columns = first.TextColumns
    columns.ColumnCount = 3
    columns.AutomaticDistance = 500
    second.TextColumns = columns
    assert (first.TextColumns.ColumnCount, second.TextColumns.ColumnCount) == (0, 3)
    first.setPropertyValue("TextColumns", columns)
    assert first.TextColumns.ColumnCount == 3


def gives_new_columns_to_a_section_before_inserting_it(writer, cursor):
    columns = writer.createInstance("com.sun.star.text.TextColumns")
    columns.setColumnCount(2)
    section = _insert(writer, cursor.Start, "TextSection", Name="Two columns", TextColumns=columns)
    assert section.TextColumns.getColumnCount() == 2


def edits_the_level_that_a_list_style_hands_out(writer, cursor):
    style = _style(writer, "Numbering", "Roman")
    rules = style.NumberingRules
    level = rules.getByIndex(0)
    for entry in level:
        if entry.Name == "NumberingType":
            entry.Value = NumberingType.ROMAN_UPPER
        elif entry.Name == "StartWith":
            entry.Value = 4
    uno.invoke(rules, "replaceByIndex", (0, uno.Any("[]com.sun.star.beans.PropertyValue", level)))
    style.NumberingRules = rules
    cursor.NumberingStyleName = "Roman"
    assert cursor.ListLabelString.startswith("IV")


def makes_a_bulleted_list(writer, cursor):
    rules = writer.createInstance("com.sun.star.text.NumberingRules")
    level = props(NumberingType=NumberingType.CHAR_SPECIAL, BulletChar="•",
                  IndentAt=1270, FirstLineIndent=-635)
    uno.invoke(rules, "replaceByIndex", (1, uno.Any("[]com.sun.star.beans.PropertyValue", level)))
    cursor.NumberingRules = rules
    cursor.NumberingLevel = 1
    assert as_dict(cursor.NumberingRules.getByIndex(1))["BulletChar"] == "•"


def numbers_chapters_with_no_need_to_set_the_rules_back(writer):
    level = uno.Any("[]com.sun.star.beans.PropertyValue",
                    props(NumberingType=NumberingType.ARABIC, ParentNumbering=2))
    uno.invoke(writer.ChapterNumberingRules, "replaceByIndex", (1, level))
    assert as_dict(writer.ChapterNumberingRules[1])["NumberingType"] == NumberingType.ARABIC


def only_reads_numbering_and_columns(writer):
    rules = writer.StyleFamilies.NumberingStyles.getByName("Numbering 123").NumberingRules
    assert all("NumberingType" in as_dict(level) for level in rules)
    assert writer.StyleFamilies.PageStyles.Standard.TextColumns.ColumnCount == 0


def numbers_the_lines_with_no_need_to_set_anything_back(writer):
    writer.LineNumberingProperties.Interval = 10
    assert writer.LineNumberingProperties.Interval == 10
    writer.FootnoteSettings.Suffix = ")"
    assert writer.FootnoteSettings.Suffix == ")"


def fills_a_table_and_formats_its_head(table):
    table.DataArray = (("a", "b", "c"), (1, 2.5, 3), ("", 0, -1))
    set_all(table.getCellRangeByName("A1:C1"), CharHeight=14.0, CharWeight=150.0,
            BackColor=0xCCCCCC)
    set_all(table, RepeatHeadline=True, HeaderRowCount=1)
    assert table.getCellByName("B2").Value == 2.5


def formats_cells_with_a_table_cursor(table):
    cells = table.createCursorByCellName("A1")
    cells.goRight(1, True)
    set_all(cells, CharHeight=9.5)
    assert cells.mergeRange() and "C1" not in table.CellNames


def computes_in_a_table(table):
    table.getCellByName("A1").Value = 2
    table.getCellByName("A2").Value = 5
    for name, formula, result in (
            ("A3", "sum <A1:A2>", 7), ("B1", "=<A1>*<A2>", 10), ("B2", "=max(<A1>|<A2>)", 5),
            ("B3", f"<{table.Name}.A1>+1", 3)):
        table.getCellByName(name).setFormula(formula)
        assert table.getCellByName(name).Formula


def sizes_a_table_and_its_columns(table):
    set_all(table, HoriOrient=HoriOrientation.CENTER, RelativeWidth=50)
    separators = table.TableColumnSeparators
    separators[0].Position = 2000
    table.TableColumnSeparators = separators
    assert abs(table.TableColumnSeparators[0].Position - 2000) < 5


def sets_a_rows_height_before_fixing_it(table):
    set_all(table.Rows.getByIndex(0), Height=1270, IsAutoHeight=False)
    table.Rows.insertByIndex(table.Rows.Count, 2)
    table.Columns.removeByIndex(2, 1)
    assert (table.Rows.Count, table.Columns.Count) == (5, 2)


def draws_the_borders_of_a_table(table):
    border = table.TableBorder2
    border.TopLine = BorderLine2(Color=0xFF0000, LineWidth=35)
    table.TableBorder2 = border
    set_all(table.getCellByName("B2"), VertOrient=VertOrientation.CENTER)
    assert table.TableBorder2.TopLine.Color == 0xFF0000


def probes_a_table_for_its_last_cell(table):
    rows = 0
    while table.getCellByName(f"A{rows + 1}") is not None:
        rows += 1
    assert rows == 3


def sorts_a_table_with_its_own_descriptor(table):
    table.DataArray = (("b", "", ""), ("c", "", ""), ("a", "", ""))
    descriptor = table.createSortDescriptor()
    for entry in descriptor:
        if entry.Name == "SortFields":
            entry.Value = uno.Any("[]com.sun.star.table.TableSortField",
                                  (TableSortField(Field=1, IsAscending=True),))
        elif entry.Name == "IsSortInTable":
            entry.Value = True
    table.sort(descriptor)
    assert [row[0] for row in table.DataArray] == ["a", "b", "c"]


def writes_at_what_was_found_in_a_cell(writer, table):
    table.getCellByName("B2").String = "{total}"
    search = writer.createSearchDescriptor()
    search.SearchString = "{total}"
    found = writer.findFirst(search)
    text = found.Text
    text.insertString(text.createTextCursorByRange(found), "42", True)
    assert table.getCellByName("B2").String == "42"


def mixes_a_cell_and_its_text(table):
    cell = table.getCellByName("A1")
    cursor = cell.Text.createTextCursor()
    cell.insertString(cursor, "one", False)
    cursor.Text.insertControlCharacter(cell.End, PARAGRAPH_BREAK, False)
    table.getCellByPosition(0, 0).insertString(cell.getEnd(), "two", False)
    assert cell.String.split() == ["one", "two"]


def moves_the_view_cursor_into_a_cell_and_out(writer, table):
    view = writer.CurrentController.ViewCursor
    view.gotoRange(table.getCellByName("C3").Start, False)
    assert view.Cell.CellName == "C3"
    view.Text.insertString(view, "here", False)
    view.gotoRange(writer.Text.End, False)
    writer.Text.insertString(view, "there", False)
    assert view.TextTable is None and table.getCellByName("C3").String == "here"


def asks_paragraphs_and_tables_alike_for_a_style(writer, table):
    tables = 0
    for part in writer.Text:
        try:
            part.getPropertyValue("ParaStyleName")
        except UnknownPropertyException:
            tables += 1
    assert tables == writer.TextTables.Count


def reads_portions_until_the_enumeration_throws(cursor):
    portions, words = cursor.createEnumeration().nextElement().createEnumeration(), ""
    try:
        while True:
            words += portions.nextElement().String
    except NoSuchElementException:
        assert words == "Some words"


def finds_until_nothing_is_left(writer, cursor):
    cursor.String = "tick tick tick"
    search = writer.createSearchDescriptor()
    set_all(search, SearchString="tick", SearchWords=True, SearchCaseSensitive=True)
    found, count = writer.findFirst(search), 0
    while found:
        found.CharWeight = FontWeight.BOLD
        count += 1
        found = writer.findNext(found.End, search)
    assert count == 3


def replaces_with_a_regular_expression_and_a_format(writer, cursor):
    cursor.String = "2021-03"
    replace = writer.createReplaceDescriptor()
    replace.SearchString = r"(\d{4})-(\d\d)"
    replace.ReplaceString = "$2/$1"
    replace.SearchRegularExpression = True
    replace.setReplaceAttributes(props(CharWeight=FontWeight.BOLD, CharHeight=15.0))
    assert writer.replaceAll(replace) == 1 and writer.Text.String.endswith("03/2021")


def fills_a_bookmark(writer, cursor):
    _insert(writer, cursor.End, "Bookmark", Name="Customer")
    anchor = writer.Bookmarks.getByName("Customer").Anchor
    anchor.Text.insertString(anchor, " for Ada", False)
    assert writer.Text.String.endswith("for Ada")


def refers_to_a_bookmark_that_comes_later(writer, cursor):
    field = _insert(writer, cursor.Start, "TextField.GetReference", SourceName="Later",
                    ReferenceFieldSource=ReferenceFieldSource.BOOKMARK,
                    ReferenceFieldPart=ReferenceFieldPart.PAGE)
    _insert(writer, writer.Text.End, "Bookmark", Name="Later")
    writer.TextFields.refresh()
    assert field.getPresentation(False).isdigit()


def shows_a_user_field(writer, cursor):
    master = writer.createInstance("com.sun.star.text.FieldMaster.User")
    master.Name = "Client"
    master.Content = "Ada"
    field = writer.createInstance("com.sun.star.text.textfield.User")
    field.attachTextFieldMaster(master)
    writer.Text.insertTextContent(cursor, field, True)
    writer.TextFieldMasters.getByName("com.sun.star.text.FieldMaster.User.Client").Content = "Bo"
    assert field.TextFieldMaster.Content == "Bo"


def numbers_a_caption(writer, cursor):
    field = writer.createInstance("com.sun.star.text.TextField.SetExpression")
    field.NumberingType = NumberingType.ARABIC
    field.Content = "Table+1"
    field.attachTextFieldMaster(
        writer.TextFieldMasters.getByName("com.sun.star.text.fieldmaster.SetExpression.Table"))
    writer.Text.insertTextContent(cursor.End, field, False)
    assert field.SubType == SetVariableType.SEQUENCE


def adds_a_comment(office):
    # Not in the shared document: with a comment there, 25.2 now and then crashes as it closes it.
    document = office.new("swriter")
    comment = _insert(document, document.Text.End, "textfield.Annotation", Author="Ada",
                      Content="Why?")
    assert comment.Content == "Why?"


def adds_a_footnote_and_a_link(writer, cursor):
    set_all(cursor, HyperLinkURL="#Customer", HyperLinkTarget="_blank")
    note = _insert(writer, cursor.End, "Footnote")
    note.insertString(note.createTextCursor(), "Because.", False)
    assert note.String == "Because."


def writes_in_a_frame(writer, cursor):
    frame = _insert(writer, cursor.End, "TextFrame", Size=Size(5000, 1000), AnchorType=AT_PARAGRAPH)
    set_all(frame, HoriOrient=HoriOrientation.NONE, HoriOrientPosition=2540, Surround=PARALLEL)
    frame.Text.insertString(frame.createTextCursor(), "Aside", False)
    assert frame.String == "Aside"


def inserts_a_picture_from_a_provider(office, writer, cursor, picture):
    graphic = office.create("com.sun.star.graphic.GraphicProvider").queryGraphic(props(URL=picture))
    image = _insert(writer, cursor.End, "TextGraphicObject", Graphic=graphic,
                    AnchorType=AS_CHARACTER, Width=2540, Height=2540)
    assert image.Graphic.SizePixel.Width == 2


def inserts_a_picture_by_its_url(writer, cursor, picture):
    image = _insert(writer, cursor.End, "GraphicObject", GraphicURL=picture)
    assert image.Graphic.SizePixel.Width == 2


def anchors_a_shape_in_text(writer, cursor):
    shape = writer.createInstance("com.sun.star.drawing.EllipseShape")
    shape.Size = Size(2000, 1000)
    shape.AnchorType = AS_CHARACTER
    writer.Text.insertTextContent(cursor.End, shape, False)
    shape.String = "In line"
    set_all(shape, CharHeight=7.5, AnchorType=AT_PARAGRAPH)


def embeds_a_math_formula(writer, cursor):
    embedded = _insert(writer, cursor.End, "TextEmbeddedObject",
                       CLSID="078B7ABA-54FC-457F-8551-6147e776a997")
    set_all(embedded.Model, Formula="= f(x, y) + n! over {a_1, b}", BaseFontHeight=14)


def builds_a_table_of_contents(office):
    document = office.new("swriter")
    document.Text.String = "First chapter"
    document.Text.Start.ParaStyleName = "Heading 1"
    document.Text.insertControlCharacter(document.Text.End, PARAGRAPH_BREAK, False)
    index = _insert(document, document.Text.End, "ContentIndex", CreateFromOutline=True, Level=3)
    levels = index.LevelFormat
    entries = uno.Any("[][]com.sun.star.beans.PropertyValue", levels.getByIndex(1))
    uno.invoke(levels, "replaceByIndex", (2, entries))
    index.update()
    assert "First chapter" in index.Anchor.String


def sorts_paragraphs_and_tracks_a_change(office):
    document = office.new("swriter")
    document.Text.insertString(document.Text.End, "pear\rapple\rfig", False)
    cursor = document.Text.createTextCursor()
    cursor.gotoEnd(True)
    cursor.sort(cursor.createSortDescriptor())
    assert document.Text.String.split() == ["apple", "fig", "pear"]
    document.RecordChanges = True
    document.Text.End.String = "!"
    assert document.Redlines.createEnumeration().nextElement().RedlineType == "Insert"


def compares_ranges_within_their_texts(writer, cursor, table):
    assert writer.Text.compareRegionStarts(writer.Text.Start, cursor) == 1
    cell = table.getCellByName("A1")
    cell.String = "word"
    assert cell.compareRegionEnds(cell.End, cell.createTextCursor()) == -1


def types_and_formats_through_the_dispatcher(office, writer, cursor):
    writer.CurrentController.select(cursor)
    office.dispatch(writer, ".uno:FontHeight", **{
        "FontHeight.Height": 18.0, "FontHeight.Prop": 100, "FontHeight.Diff": 0.0})
    office.dispatch(writer, ".uno:Bold", Bold=True)
    office.dispatch(writer, ".uno:Color", Color=0xFF0000)
    assert (cursor.CharHeight, cursor.CharWeight, cursor.CharColor) == (18, 150, 0xFF0000)
    office.dispatch(writer, ".uno:GoToEndOfDoc")
    office.dispatch(writer, ".uno:InsertPara")
    office.dispatch(writer, ".uno:InsertText", Text="=typed, as is!")
    office.dispatch(writer, ".uno:StyleApply", Template="Heading 3", Family=2)
    assert writer.Text.End.ParaStyleName == "Heading 3"


def replays_a_recorded_replacement(office, writer, cursor):
    cursor.String = "colour"
    office.dispatch(writer, ".uno:ExecuteSearch", Quiet=True, **{
        "SearchItem." + name: value for name, value in dict(
            StyleFamily=2, CellType=0, RowDirection=True, AllTables=False, Backward=False,
            Pattern=False, Content=False, AsianOptions=False, AlgorithmType=0, SearchFlags=65536,
            SearchString="colour", ReplaceString="hue", Locale=255, ChangedChars=2,
            DeletedChars=2, InsertedChars=2, TransliterateFlags=1280, Command=3).items()})
    assert writer.Text.String.endswith("hue")


def copies_a_selection_without_the_clipboard(writer, cursor):
    view = writer.CurrentController
    view.select(cursor)
    content = view.getTransferable()
    view.select(writer.Text.End)
    view.insertTransferable(content)
    assert writer.Text.String.endswith("Some wordsSome words")


def undoes_several_steps_as_one(writer, cursor):
    writer.lockControllers()
    writer.UndoManager.enterUndoContext("Both")
    cursor.End.String = " one"
    writer.Text.End.String = " two"
    writer.UndoManager.leaveUndoContext()
    writer.unlockControllers()
    writer.UndoManager.undo()
    assert writer.Text.String.endswith("Some words")


def zooms_the_view(writer):
    writer.CurrentController.ViewSettings.ZoomValue = 140
    assert writer.CurrentController.ViewSettings.ZoomValue == 140


def walks_a_table_with_merged_cells_by_trying(office):
    document = office.new("swriter")
    table = document.createInstance("com.sun.star.text.TextTable")
    table.initialize(3, 3)
    document.Text.insertTextContent(document.Text.End, table, False)
    cursor = table.createCursorByCellName("A1")
    cursor.goRight(2, True)
    cursor.mergeRange()
    names = []
    for row in range(3):
        for column in range(3):
            with contextlib.suppress(uno.getClass("com.sun.star.lang.IndexOutOfBoundsException")):
                names.append(table.getCellByPosition(column, row).CellName)
    assert len(names) == 7


def falls_back_on_an_older_service(office):
    document = office.new("swriter")
    try:
        field = document.createInstance("com.sun.star.text.TextField.SectionNumber")
    except uno.getClass("com.sun.star.lang.ServiceNotRegisteredException"):
        field = document.createInstance("com.sun.star.text.TextField.PageNumber")
    document.Text.insertTextContent(document.Text.End, field, False)
    assert len(list(document.TextFields)) == 1
