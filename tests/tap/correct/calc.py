"""Spreadsheets, but for their formulas and charts."""

import uno
from com.sun.star.awt.FontWeight import BOLD
from com.sun.star.beans import PropertyAttribute
from com.sun.star.container import NoSuchElementException
from com.sun.star.lang import IndexOutOfBoundsException, Locale
from com.sun.star.sheet import CellFlags, FilterOperator2, SubTotalColumn
from com.sun.star.sheet import TableFilterField, TableFilterField2
from com.sun.star.sheet.CellInsertMode import DOWN
from com.sun.star.sheet.ConditionOperator import BETWEEN, FORMULA, GREATER
from com.sun.star.sheet.DataPilotFieldOrientation import DATA, ROW
from com.sun.star.sheet.FillDirection import TO_BOTTOM
from com.sun.star.sheet.FilterOperator import GREATER_EQUAL
from com.sun.star.sheet.GeneralFunction import SUM
from com.sun.star.sheet.ValidationAlertStyle import STOP
from com.sun.star.sheet.ValidationType import DECIMAL, LIST
from com.sun.star.table import BorderLine, BorderLine2, TableSortField
from com.sun.star.table.CellHoriJustify import CENTER
from com.sun.star.table.CellVertJustify import TOP
from com.sun.star.table.TableOrientation import ROWS
from com.sun.star.uno import RuntimeException
from com.sun.star.util import NumberFormat, SortField

from .given import FONT, SALES, add_shape, as_dict, props, put_all, set_all


def _sales(sheet):
    cells = sheet.getCellRangeByName("A1:C4")
    cells.setDataArray(SALES)
    return cells


def _months(cells):
    return [row[0] for row in cells.DataArray[1:]]


def _keys(*fields):
    return uno.Any("[]com.sun.star.table.TableSortField", fields)


def _style(document, kind, name):
    style = document.createInstance(f"com.sun.star.style.{kind}Style")
    document.StyleFamilies.getByName(kind + "Styles").insertByName(name, style)
    return style


def writes_values_by_subscript(sheet):
    sheet["A1"].Value = 3
    sheet[0, 1].Value = 2.5
    sheet["$C$1"].String = "007"
    assert sheet[0:1, 0:3].DataArray == ((3, 2.5, "007"),)


def writes_lists_with_gaps_and_large_numbers(sheet):
    sheet["A1:C2"].setDataArray([["a", "", 1e12], [-1, "", 70000]])
    assert sheet["C2"].Value == 70000


def formats_the_fonts_of_cells(sheet):
    set_all(sheet["A1:B2"], CharHeight=12.0, CharHeightAsian=11.5, CharHeightComplex=9,
            CharWeight=BOLD, CharWeightAsian=150.0, CharWeightComplex=150)


def puts_a_font_on_cells_their_text_and_a_style(calc, sheet):
    sheet["A1"].String = "Text"
    for target in sheet["A1"], sheet["B1:C2"], _style(calc, "Cell", "Loud"):
        put_all(target, **FONT)
    cursor = sheet["A1"].createTextCursor()
    cursor.gotoEnd(True)
    put_all(cursor, **FONT)


def puts_small_and_large_numbers(sheet):
    put_all(sheet["A1"], CellBackColor=0, NumberFormat=10, RotateAngle=90, ParaIndent=0,
            CellStyle="Accent 1")


def formats_a_part_of_a_cells_text(sheet):
    cell = sheet["A1"]
    cell.String = "H2O"
    cursor = cell.createTextCursor()
    cursor.gotoStart(False)
    cursor.goRight(1, True)
    set_all(cursor, CharHeight=16.0, CharWeight=150.0)
    cell.Text.insertString(cell.Text.End, "!", False)
    assert cell.String == "H2O!"


def aligns_wraps_and_turns_cells(sheet):
    cells = sheet["A1:B2"]
    set_all(cells, HoriJustify=CENTER, IsTextWrapped=True, RotateAngle=4500, CellBackColor=0xFFEEDD)
    cells.setPropertyValue("HoriJustify", 3)
    cells.VertJustify = TOP
    assert (cells.HoriJustify.value, cells.VertJustify) == ("RIGHT", 1)
    set_all(cells, CellBackColor=-1, IsCellBackgroundTransparent=True)


def draws_borders_with_the_old_struct_and_the_new(sheet):
    cell = sheet["B2"]
    cell.TopBorder = BorderLine2(Color=255, LineWidth=26)
    cell.setPropertyValue("BottomBorder2", BorderLine(Color=128, OuterLineWidth=26))
    assert (cell.TopBorder.Color, cell.BottomBorder.Color) == (255, 128)


def adds_a_number_format_if_it_is_missing(calc, sheet):
    formats, locale = calc.NumberFormats, Locale("en", "US", "")
    key = formats.queryKey('#,##0.000 "kg"', locale, False)
    if key == -1:
        key = formats.addNew('#,##0.000 "kg"', locale)
    set_all(sheet["A1"], Value=1234.5, NumberFormat=key)
    assert sheet["A1"].String == "1,234.500 kg"
    set_all(sheet["A1"], NumberFormat=formats.getStandardFormat(NumberFormat.DATE, Locale()))


def sizes_and_hides_rows_and_columns(sheet):
    set_all(sheet.Columns.getByName("B"), OptimalWidth=True)
    set_all(sheet.Columns[2], Width=2540, IsVisible=False)
    set_all(sheet.Rows[1], OptimalHeight=False, Height=1270, IsStartOfNewPage=True)


def merges_cells(sheet):
    sheet["A1:C1"].merge(True)
    assert sheet["A1:C1"].IsMerged


def finds_the_used_area(sheet):
    _sales(sheet)
    cursor = sheet.createCursor()
    cursor.gotoStartOfUsedArea(False)
    cursor.gotoEndOfUsedArea(True)
    cursor.setDataArray(tuple(reversed(cursor.DataArray)))
    assert sheet["A4"].String == "Month"


def writes_through_a_cursor_that_changes_its_size(sheet):
    cursor = sheet.createCursorByRange(sheet["A1"])
    cursor.DataArray = ((1,),)
    cursor.collapseToSize(2, 2)
    cursor.DataArray = ((1, 2), (3, 4))
    assert sheet["B2"].Value == 4


def writes_to_a_range_that_has_grown(sheet):
    cells = sheet["A1:A2"]
    cells.DataArray = ((1,), (3,))
    sheet.Rows.insertByIndex(1, 1)
    cells.DataArray = ((1,), (2,), (3,))
    assert cells.computeFunction(SUM) == 6


def copies_moves_and_clears_ranges(sheet):
    sheet.copyRange(sheet["E1"].CellAddress, _sales(sheet).RangeAddress)
    sheet.insertCells(sheet["E1:G1"].RangeAddress, DOWN)
    sheet["A1:C4"].clearContents(CellFlags.VALUE | CellFlags.STRING | CellFlags.FORMULA)
    assert (sheet["A1"].String, sheet["E2"].String) == ("", "Month")


def fills_a_series(sheet):
    sheet["A1:A2"].DataArray = ((2,), (4,))
    sheet["A1:A5"].fillAuto(TO_BOTTOM, 2)
    assert sheet["A5"].Value == 10


def formats_several_ranges_at_once(calc, sheet):
    ranges = calc.createInstance("com.sun.star.sheet.SheetCellRanges")
    ranges.addRangeAddress(sheet["A1"].RangeAddress, False)
    ranges.insertByName("", sheet["C3:D4"])
    ranges.CharHeight = 15.0
    assert sheet["D4"].CharHeight == 15


def enumerates_the_cells_that_have_numbers(sheet):
    cells, total = _sales(sheet).queryContentCells(CellFlags.VALUE).Cells.createEnumeration(), 0
    try:
        while True:
            total += cells.nextElement().Value
    except NoSuchElementException:
        assert total == 35


def counts_sheets_until_the_index_is_refused(calc):
    count = 0
    try:
        while True:
            calc.Sheets.getByIndex(count)
            count += 1
    except IndexOutOfBoundsException:
        assert count == calc.Sheets.Count


def walks_a_row_until_the_position_is_refused(sheet):
    cells, words = _sales(sheet), []
    try:
        while True:
            words.append(cells.getCellByPosition(len(words), 0).String)
    except IndexOutOfBoundsException:
        assert tuple(words) == SALES[0]


def makes_sheet2_if_getting_it_fails(calc):
    try:
        calc.Sheets.getByName("Sheet2")
    except NoSuchElementException:
        calc.Sheets.insertNewByName("Sheet2", 1)
    assert "Sheet2" in calc.Sheets


def tries_whether_a_users_text_is_an_address(sheet):
    addresses = []
    for text in "B2", "total", "A1:C3":
        try:
            addresses.append(sheet.getCellRangeByName(text).AbsoluteName)
        except RuntimeException:
            pass
    assert len(addresses) == 2


def copies_renames_moves_and_removes_a_sheet(calc, sheet):
    sheets = calc.Sheets
    sheets.copyByName(sheet.Name, "Copy", 999)
    set_all(sheets["Copy"], TabColor=0xFF0000, Name="Q1, final!")
    sheets.moveByName("Q1, final!", 0)
    assert sheets.ElementNames[0] == "Q1, final!"
    sheets.removeByName("Q1, final!")


def sorts_by_two_keys(sheet):
    cells = _sales(sheet)
    cells.sort(props(ContainsHeader=True, SortFields=_keys(
        TableSortField(Field=1, IsAscending=False), TableSortField(Field=0, IsAscending=True))))
    assert _months(cells) == ["Feb", "Mar", "Jan"]


def sorts_with_the_older_struct(sheet):
    cells = _sales(sheet)
    keys = uno.Any("[]com.sun.star.util.SortField", (SortField(Field=2, SortAscending=True),))
    cells.sort(props(SortFields=keys, ContainsHeader=True, IsCaseSensitive=False))
    assert _months(cells) == ["Feb", "Jan", "Mar"]


def sorts_with_the_descriptor_that_the_range_hands_out(sheet):
    cells = _sales(sheet)
    descriptor = cells.createSortDescriptor()
    for entry in descriptor:
        if entry.Name == "SortFields":
            entry.Value = _keys(TableSortField(Field=0, IsAscending=True))
        elif entry.Name == "ContainsHeader":
            entry.Value = True
    cells.sort(descriptor)
    assert _months(cells) == ["Feb", "Jan", "Mar"]


def sorts_columns_into_another_place(sheet):
    sheet["A1:C1"].DataArray = ((3, 1, 2),)
    sheet["A1:C1"].sort(props(
        SortFields=_keys(TableSortField(Field=0, IsAscending=True)), IsSortColumns=True,
        ContainsHeader=False, OutputPosition=sheet["A3"].CellAddress, CopyOutputData=True))
    assert sheet["A3:C3"].DataArray == ((1, 2, 3),)


def filters_rows_and_shows_them_again(sheet):
    cells = _sales(sheet)
    descriptor = cells.createFilterDescriptor(True)
    descriptor.ContainsHeader = True
    descriptor.FilterFields = (
        TableFilterField(Field=1, Operator=GREATER_EQUAL, IsNumeric=True, NumericValue=4),)
    cells.filter(descriptor)
    assert not sheet.Rows[1].IsVisible
    cells.filter(cells.createFilterDescriptor(True))
    assert sheet.Rows[1].IsVisible


def filters_a_database_range_through_its_live_descriptor(calc, sheet):
    calc.DatabaseRanges.addNewByName("Filtered", _sales(sheet).RangeAddress)
    area = calc.DatabaseRanges.getByName("Filtered")
    area.AutoFilter = True
    descriptor = area.FilterDescriptor
    descriptor.ContainsHeader = True
    descriptor.setFilterFields2(
        (TableFilterField2(Field=0, Operator=FilterOperator2.BEGINS_WITH, StringValue="F"),))
    area.refresh()
    assert [sheet.Rows[row].IsVisible for row in (1, 2)] == [False, True]


def adds_subtotals(sheet):
    cells = _sales(sheet)
    descriptor = cells.createSubTotalDescriptor(True)
    descriptor.addNew((SubTotalColumn(1, SUM),), 0)
    cells.applySubTotals(descriptor, True)
    assert "SUBTOTAL" in sheet["B3"].Formula


def builds_a_pivot_table(sheet):
    tables = sheet.DataPilotTables
    descriptor = tables.createDataPilotDescriptor()
    descriptor.SourceRange = _sales(sheet).RangeAddress
    descriptor.DataPilotFields.getByIndex(0).Orientation = ROW
    amount = descriptor.DataPilotFields.getByName("North")
    amount.Orientation = DATA
    amount.Function = SUM
    tables.insertNewByName("Pivot", sheet["F1"].CellAddress, descriptor)
    area = tables.getByName("Pivot").OutputRange
    assert sheet[area.EndRow, area.EndColumn].Value == 12


def offers_a_list_to_choose_from(sheet):
    rule = sheet["A1"].Validation
    rule.Type = LIST
    rule.ShowList = 1
    rule.setFormula1('"yes, please";"no!"')
    sheet["A1"].Validation = rule
    assert sheet["A1"].Validation.Formula1 == '"yes, please";"no!"'


def sets_one_cells_validation_on_others(sheet):
    rule = sheet["A1"].getPropertyValue("Validation")
    set_all(rule, ErrorMessage="From 1 to 5", ErrorAlertStyle=STOP, ShowErrorMessage=True,
            Type=DECIMAL, Operator=BETWEEN, Formula1="1", Formula2="5.5")
    sheet["B1:B9"].setPropertyValue("Validation", rule)
    rule.Formula2 = "7"
    sheet["C1"].setPropertyValues(("Validation",), (rule,))
    assert (sheet["B5"].Validation.Formula2, sheet["C1"].Validation.Formula2) == ("5.5", "7")


def sets_a_validation_back_under_its_local_name(sheet):
    rule = sheet["A1"].ValidationLocal
    rule.Type = LIST
    rule.Formula1 = "OFFSET($D$1,0,0,3,1)"
    sheet["A1"].ValidationLocal = rule
    assert sheet["A1"].Validation.Formula1 == "OFFSET($D$1;0;0;3;1)"


def only_reads_a_validation_conditions_and_a_header(calc, sheet):
    assert sheet["A1"].Validation.Type.value == "ANY"
    assert sheet["A1"].ConditionalFormat.Count == 0
    header = calc.StyleFamilies.PageStyles.Default.RightPageHeaderContent
    cursor = header.LeftText.createTextCursor()
    cursor.gotoEnd(True)
    assert cursor.String == ""


def colours_cells_on_a_condition(calc, sheet):
    _style(calc, "Cell", "High").CellBackColor = 0xFFCCCC
    cells = sheet["B2:B9"]
    conditions = cells.ConditionalFormat
    conditions.clear()
    conditions.addNew(props(Operator=GREATER, Formula1="4", StyleName="High"))
    conditions.addNew(props(Operator=FORMULA, Formula1='AND(B2>0;$A2="a,b")', StyleName="Good",
                            SourcePosition=sheet["B2"].CellAddress))
    cells.ConditionalFormat = conditions
    assert cells.ConditionalFormat.Count == 2


def edits_a_condition_and_sets_it_on_another_range(sheet):
    conditions = sheet["A1"].ConditionalFormat
    conditions.addNew(props(Operator=BETWEEN, Formula1="1", Formula2="2", StyleName="Bad"))
    conditions.getByIndex(0).Formula2 = "3"
    sheet["C1:C3"].ConditionalFormat = conditions
    assert sheet["C2"].ConditionalFormat[0].Formula2 == "3"


def names_a_conditions_style_before_making_it(calc, sheet):
    conditions = sheet["A1"].ConditionalFormat
    conditions.addNew(props(Operator=2, Formula1="0", StyleName="Made later"))
    sheet["A1"].ConditionalFormat = conditions
    _style(calc, "Cell", "Made later").CharHeight = 14.0
    assert sheet["A1"].ConditionalFormat[0].StyleName == "Made later"


def writes_a_header_and_uses_it_as_a_footer(calc):
    style = _style(calc, "Page", "Printed")
    content = style.RightPageHeaderContent
    content.CenterText.String = "Page "
    text = content.CenterText
    text.insertTextContent(
        text.End, calc.createInstance("com.sun.star.text.TextField.PageNumber"), False)
    style.RightPageFooterContent = content
    style.FooterIsOn = True
    footer = style.RightPageFooterContent
    assert footer.CenterText.String.startswith("Page")


def sets_a_headers_font_while_the_header_is_off(calc):
    style = _style(calc, "Page", "Plain")
    style.HeaderIsOn = False
    content = style.RightPageHeaderContent
    cursor = content.LeftText.createTextCursor()
    cursor.CharHeight = 8.0
    content.LeftText.insertString(cursor, "Draft", False)
    style.RightPageHeaderContent = content
    style.HeaderIsOn = True
    header = style.RightPageHeaderContent
    assert header.LeftText.String == "Draft"


def prepares_a_sheet_for_printing(calc, sheet):
    set_all(_style(calc, "Page", "Fitted"), ScaleToPagesX=1, ScaleToPagesY=0, PrintGrid=True)
    set_all(sheet, PageStyle="Fitted", PrintAreas=(_sales(sheet).RangeAddress,))
    sheet.setTitleRows(sheet["A1:C1"].RangeAddress)
    sheet.setPrintTitleRows(True)
    assert sheet.TitleRows.EndRow == 0


def unlocks_a_cell_and_protects_the_sheet(sheet):
    protection = sheet["A1"].CellProtection
    protection.IsLocked = False
    sheet["A1"].CellProtection = protection
    sheet.protect("")
    sheet["A1"].Value = 1
    assert sheet.isProtected() and sheet["A1"].Value == 1
    sheet.unprotect("")


def copies_every_property_of_a_cell(sheet):
    source, copy = sheet["A1"], sheet["B1"]
    set_all(source, CharHeight=17, CellBackColor=0x123456)
    for each in source.PropertySetInfo.Properties:
        value = source.getPropertyValue(each.Name)
        if value is not None and not each.Attributes & PropertyAttribute.READONLY:
            copy.setPropertyValue(each.Name, value)
    assert (copy.CharHeight, copy.CellBackColor) == (17, 0x123456)


def adds_a_note_and_a_link(calc, sheet):
    sheet.Annotations.insertNew(sheet["A1"].CellAddress, "Look here")
    link = calc.createInstance("com.sun.star.text.TextField.URL")
    link.URL, link.Representation = "#Sheet1.A1", "Back"
    cell = sheet["B1"]
    cell.insertTextContent(cell.createTextCursor(), link, False)
    assert (sheet["A1"].Annotation.String, cell.String) == ("Look here", "Back")


def anchors_a_picture_to_a_cell(calc, sheet, picture):
    image = add_shape(calc, sheet.DrawPage, "GraphicObject")
    image.GraphicURL = picture
    image.Anchor = sheet["C3"]
    set_all(image, ResizeWithCell=True)
    assert image.Anchor.CellAddress.Row == 2


def searches_and_replaces_in_a_range(sheet):
    cells = _sales(sheet)
    replace = cells.createReplaceDescriptor()
    set_all(replace, SearchString="Dec", ReplaceString="May", SearchWords=True)
    assert cells.findFirst(replace) is None and cells.findAll(replace) is None
    replace.SearchString = "Mar"
    assert cells.replaceAll(replace) == 1


def groups_rows_and_freezes_the_first(calc, sheet):
    sheet.group(sheet["A2:A4"].RangeAddress, ROWS)
    view = calc.CurrentController
    view.ActiveSheet = sheet
    view.freezeAtPosition(0, 1)
    set_all(view, ShowGrid=False)
    assert view.ActiveSheet.Name == sheet.Name


def enters_and_formats_through_the_dispatcher(office):
    # In 26.8 the commands that format do nothing in a hidden spreadsheet.
    calc = office.load("private:factory/scalc", Hidden=False)
    office.dispatch(calc, ".uno:GoToCell", ToPoint="$B$2")
    office.dispatch(calc, ".uno:EnterString", StringName="=MAX(1,2)")
    office.dispatch(calc, ".uno:GoToCell", ToPoint="B2:B3")
    office.dispatch(calc, ".uno:FillDown")
    office.dispatch(calc, ".uno:FontHeight", **{
        "FontHeight.Height": 10.5, "FontHeight.Prop": 100, "FontHeight.Diff": 0})
    office.dispatch(calc, ".uno:BackgroundColor", BackgroundColor=0xFFFF00)
    cell = calc.Sheets[0]["B3"]
    assert (cell.Value, cell.CharHeight, cell.CellBackColor) == (2, 10.5, 0xFFFF00)


def pastes_only_values_through_the_dispatcher(office, calc, sheet):
    sheet["A1"].Formula = "=6*7"
    calc.CurrentController.select(sheet["A1"])
    office.dispatch(calc, ".uno:Copy")
    calc.CurrentController.select(sheet["C1"])
    office.dispatch(calc, ".uno:InsertContents", Flags="SVD", FormulaCommand=0,
                    SkipEmptyCells=False, Transpose=False, AsLink=False, MoveMode=4)
    assert sheet["C1"].Formula == "42"


def reads_the_sort_descriptor_of_a_database_range(calc, sheet):
    calc.DatabaseRanges.addNewByName("Sorted", _sales(sheet).RangeAddress)
    descriptor = calc.DatabaseRanges["Sorted"].SortDescriptor
    assert as_dict(descriptor)["MaxFieldCount"] >= 3


def adds_what_may_be_there_already(office):
    document = office.new("scalc")
    try:
        key = document.NumberFormats.addNew("0.00", Locale())
    except RuntimeException:
        key = document.NumberFormats.queryKey("0.00", Locale(), False)
    try:
        document.Sheets.insertNewByName("Sheet1", 1)
    except RuntimeException:
        pass
    document.Sheets["Sheet1"]["A1"].NumberFormat = key
    own = document.DocumentProperties.UserDefinedProperties
    for value in "first", "second":
        try:
            own.addProperty("State", PropertyAttribute.REMOVABLE, value)
        except uno.getClass("com.sun.star.beans.PropertyExistException"):
            own.setPropertyValue("State", value)
    assert (key, own.getPropertyValue("State")) == (2, "second")
