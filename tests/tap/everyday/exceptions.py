"""Exceptions without a reason. A case that returns has not thrown."""

import uno
from everyday.scene import mistake, struct
from tapped import options, scratch


def fails(says, *variants):
    def register(function):
        def case(*arguments):
            function(*arguments)
            return True
        case.__name__ = function.__name__
        return mistake("call-failed", says, *variants)(case)
    return register


@fails("no index 7: the container has 1 element", "scalc", "simpress")
def index_past_the_end(scene, good, factory):
    document = scene.new(factory)
    (document.Sheets if factory == "scalc" else document.DrawPages).getByIndex(0 if good else 7)


@fails("no index -1: the container has 0 elements")
def index_in_a_container_that_nobody_lists(scene, good):
    uno.invoke(scene.create("document.IndexedPropertyValues"), "insertByIndex",
               (0 if good else -1, uno.Any("[]com.sun.star.beans.PropertyValue", ())))


@fails("a count of 5 does not fit.*2 elements")
def too_many_rows_removed(scene, good):
    scene.table()[1].Rows.removeByIndex(1, 1 if good else 5)


@fails("no column 5: the range has 2 columns and 3 rows")
def cell_outside_its_range(scene, good):
    scene.sheet().getCellRangeByName("E1:F3").getCellByPosition(1 if good else 5, 0)


@fails("no row 4: the range has 2 columns and 2 rows")
def cell_outside_its_table(scene, good):
    scene.table()[1].getCellByPosition(0, 1 if good else 4)


@fails("before its start")
def range_by_its_size(scene, good):
    scene.sheet().getCellRangeByPosition(3, 3, *((4, 4) if good else (2, 2)))


@fails("that sheet first|rows count from 1|one rectangle", "Rates!A1", "A0", "A1,B2")
def range_by_a_wrong_name(scene, good, wrong):
    scene.sheet().getCellRangeByName("A1" if good else wrong)


@fails("outside this range")
def name_counted_from_a_ranges_corner(scene, good):
    scene.sheet().getCellRangeByName("B2:C3").getCellRangeByName("B2" if good else "A1")


@fails("already taken|cannot be named", "Sheet1", "SHEET1", "12/2026")
def name_of_a_sheet(scene, good, wrong):
    scene.new("scalc").Sheets.insertNewByName("Free" if good else wrong, 1)


@fails('no element "Ratse".*"Rates"')
def sheet_to_copy_misspelt(scene, good):
    sheets = scene.calc.Sheets
    sheets.copyByName("Rates" if good else "Ratse", f"Copy{sheets.Count}", sheets.Count)


@fails("only sheet")
def last_sheet_removed(scene, good):
    sheets = scene.new("scalc").Sheets
    if good:
        sheets.insertNewByName("Other", 1)
    sheets.removeByName("Sheet1")


@fails('"Standard" is already taken')
def name_of_a_style(scene, good):
    document = scene.new("swriter")
    document.StyleFamilies.ParagraphStyles.insertByName(
        "Mine" if good else "Standard",
        document.createInstance("com.sun.star.style.ParagraphStyle"))


@fails("another sheet.*unique")
def name_of_a_chart(scene, good):
    sheets = scene.new("scalc").Sheets
    sheets.insertNewByName("Second", 1)
    for sheet, name in zip(sheets, ("Plot", "Plot2" if good else "Plot")):
        sheet.Charts.addNewByName(name, struct("awt.Rectangle", Width=8000, Height=6000),
                                  (sheet.getCellRangeByName("A1:B2").RangeAddress,), False, False)


@fails("exists already, with the key 2.*queryKey")
def number_format_that_exists(scene, good):
    scene.new("scalc").NumberFormats.addNew('0.00" kg"' if good else "0.00", struct("lang.Locale"))


@fails("cannot read the format")
def number_format_malformed(scene, good):
    scene.calc.NumberFormats.addNew('0"[x"' if good else "0[x", struct("lang.Locale"))


@fails("sheet is protected", "cells", "rows")
def protected_sheet(scene, good, what):
    sheet = scene.sheet()
    if not good:
        sheet.protect("")
    if what == "rows":
        sheet.Rows.insertByIndex(0, 1)
    else:
        sheet.getCellRangeByName("A1:B1").setDataArray(((1, 2),))


def store(scene, path, **entries):
    scene.new("swriter").storeToURL(path.as_uri(), options(FilterName="writer8", **entries))


@fails("is a folder")
def folder_as_the_target(scene, good):
    path = scratch("out.odt")
    store(scene, path if good else path.parent)


@fails("is a file, and no folder")
def file_as_the_targets_folder(scene, good):
    path = scene.stored("out.odt")
    store(scene, path if good else path / "in" / "out.odt")


@fails("exists.*Overwrite = true")
def target_that_exists(scene, good):
    store(scene, scene.stored("out.odt"), Overwrite=good)


@fails("is locked")
def target_that_is_open_elsewhere(scene, good):
    path = scene.stored("out.odt")
    if not good:
        path.with_name(".~lock.out.odt#").write_text(",ann,elsewhere,01.01.2026 10:00,file:///x;")
    store(scene, path)


@fails("no file yet.*storeAsURL")
def new_document_stored_in_place(scene, good):
    document = scene.new("swriter")
    if good:
        document.storeAsURL(scratch("out.odt").as_uri(), ())
    document.store()


@fails("read-only")
def read_only_document_stored(scene, good):
    scene.load(scene.stored("out.odt").as_uri(), ReadOnly=not good).store()


@fails("no property of this type.*an object")
def object_as_a_documents_property(scene, good):
    cell = scene.cell()
    scene.calc.DocumentProperties.UserDefinedProperties.addProperty(
        "Place", 128, cell.AbsoluteName if good else cell)


@fails("can only be read")
def read_only_property(scene, good):
    scene.new("swriter").setPropertyValue(*(("RecordChanges", True) if good else ("WordCount", 1)))


@fails("in no text.*insertTextContent", "TextTable", "TextFrame")
def content_filled_before_it_is_inserted(scene, good, kind):
    document = scene.new("swriter")
    content = document.createInstance("com.sun.star.text." + kind)
    if good:
        document.Text.insertTextContent(document.Text.End, content, False)
    content.getCellByName("A1") if kind == "TextTable" else content.createTextCursor()


@fails("in a text already")
def content_inserted_twice(scene, good):
    document = scene.new("swriter")
    marks = [document.createInstance("com.sun.star.text.Bookmark") for _ in range(2)]
    for mark in marks[0], marks[good]:
        document.Text.insertTextContent(document.Text.End, mark, False)


@fails("only before it is inserted")
def table_sized_too_late(scene, good):
    document, table = scene.table()
    (document.createInstance("com.sun.star.text.TextTable") if good else table).initialize(3, 3)


@fails("has been closed")
def part_of_a_closed_document(scene, good):
    document = scene.new("swriter")
    cursor = document.Text.createTextCursor()
    if not good:
        scene.opened.pop().close(True)
    cursor.setString("x")


@fails("in no document any more")
def part_of_a_document_that_is_closed_and_dropped(scene, good):
    sheet = scene.new("scalc").Sheets.getByIndex(0)
    if not good:
        scene.opened.pop().close(True)
    sheet.getCellRangeByName("A1")


@fails("no cells.*a dot")
def ranges_of_a_sheet_that_is_not_there(scene, good):
    scene.calc.Sheets.getCellRangesByName("Rates.A1" if good else "Ratse.A1")


@fails("no column 5: the range has 1 column and 1 row")
def cell_outside_a_slides_table(scene, good):
    """Its interface has many bases, and a question must reach the right one."""
    scene.shape(kind="TableShape").Model.getCellByPosition(0 if good else 5, 0)


@fails("no column 1: row 1 has 1 cell.*merged")
def cell_that_is_merged_away(scene, good):
    table = scene.table()[1]
    cursor = table.createCursorByCellName("A2")
    cursor.goRight(1, True)
    cursor.mergeRange()
    table.getCellByPosition(1, 0 if good else 1)


@fails('no cell "F9": it has 2 columns')
def cursor_outside_its_table(scene, good):
    scene.table()[1].createCursorByCellName("B2" if good else "F9")


@fails("no space or dot")
def table_renamed(scene, good):
    scene.table()[1].setName("Mine" if good else "My table")


@fails("already taken.*TextSections")
def section_renamed(scene, good):
    document = scene.new("swriter")
    for name in "One", "Two" if good else "One":
        section = document.createInstance("com.sun.star.text.TextSection")
        document.Text.insertTextContent(document.Text.End, section, False)
        section.setName(name)


@fails("loaded read-only")
def cells_of_a_read_only_document(scene, good):
    url = scratch("out.ods").as_uri()
    scene.calc.storeToURL(url, ())
    scene.load(url, ReadOnly=not good).Sheets[0]["A1:B1"].setDataArray(((1, 2),))


@fails("an array formula lies in these cells")
def part_of_an_array_formula(scene, good):
    sheet = scene.sheet()
    sheet["A1:A3"].setArrayFormula("=7")
    sheet["B1:B2" if good else "A1:A2"].setDataArray(((1,), (2,)))


@fails("password is not the right one")
def sheet_unprotected_with_another_password(scene, good):
    sheet = scene.new("scalc").Sheets[0]
    sheet.protect("right")
    sheet.unprotect("right" if good else "wrong")


@fails("no master.*attachTextFieldMaster")
def user_field_without_its_master(scene, good):
    document = scene.new("swriter")
    field = document.createInstance("com.sun.star.text.textfield.User")
    if good:
        master = document.createInstance("com.sun.star.text.fieldmaster.User")
        master.Name = "Customer"
        field.attachTextFieldMaster(master)
    document.Text.insertTextContent(document.Text.End, field, False)
