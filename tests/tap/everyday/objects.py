"""The wrong object, and changes without an effect."""

import uno
from everyday.scene import enum, mistake, struct
from tapped import scratch, typed_options


@mistake("wrong-object", r"another text.*getText\(\)", "createTextCursorByRange", "insertString")
def range_of_another_text(scene, good, method):
    document, table = scene.table()
    place = table.getCellByName("A1").getStart()
    text = (place if good else document).getText()
    if method == "insertString":
        text.insertString(place, "new", False)
    else:
        text.createTextCursorByRange(place).setString("new")
    return table.getCellByName("A1").getString() == "new"


@mistake("wrong-object", "another text")
def cursor_moved_into_another_text(scene, good):
    document, table = scene.table()
    cell = table.getCellByName("A1")
    cursor = (cell if good else document.Text).createTextCursor()
    cursor.gotoRange(cell.getStart(), False)
    return cursor.getText() == cell


@mistake("wrong-object", "another document")
def range_of_another_document(scene, good):
    text = scene.new("swriter").Text
    text.insertString((text if good else scene.new("swriter").Text).getStart(), "x", False)
    return text.getString() == "x"


@mistake("wrong-object", "another document")
def field_of_another_document(scene, good):
    cell = scene.cell()
    field = (scene.calc if good else scene.new("swriter")).createInstance(
        "com.sun.star.text.TextField.DateTime")
    cell.insertTextContent(cell.createTextCursor(), field, False)
    return cell.getTextFields().hasElements()


@mistake("wrong-object", "another document")
def sheet_of_another_document(scene, good):
    document, other = scene.new("scalc"), scene.calc
    document.Sheets.insertNewByName("Rates", 0)
    document.Sheets.insertNewByName("Last", 2)
    view = document.CurrentController
    view.setActiveSheet(document.Sheets.Last if good else other.Sheets.Rates)
    return view.getActiveSheet().Name == "Last"


@mistake("wrong-object", "HyperLinkURL")
def link_as_a_field_in_writer(scene, good):
    document = scene.new("swriter")
    cursor = document.Text.createTextCursor()
    if good:
        cursor.setString("link")
        cursor.HyperLinkURL = "https://example.org/"
    else:
        field = document.createInstance("com.sun.star.text.TextField.URL")
        field.Representation = "link"
        document.Text.insertTextContent(cursor, field, False)
    return document.Text.getString() == "link"


@mistake("wrong-object", "CharacterStyle.*own kind")
def style_of_another_family(scene, good):
    document = scene.new("swriter")
    style = document.createInstance(
        "com.sun.star.style." + ("ParagraphStyle" if good else "CharacterStyle"))
    document.StyleFamilies.ParagraphStyles.insertByName("Mine", style)
    return True


@mistake("unknown-property", "controller.*getCurrentController")
def property_of_the_controller(scene, good):
    document = scene.new("swriter")
    return (document.CurrentController if good else document).getPropertyValue("PageCount") == 1


@mistake("unknown-property", r"getCurrentController\(\).getViewCursor")
def getter_of_the_controller(scene, good):
    document = scene.new("swriter")
    return bool(document.CurrentController.ViewCursor if good
                else document.getPropertyValue("ViewCursor"))


@mistake("unknown-property", "controller")
def property_of_the_controller_set_in_silence(scene, good):
    document = scene.new("scalc")
    (document.CurrentController if good else document).setPropertyValue("ZoomValue", 150)
    return document.CurrentController.ZoomValue == 150


@mistake("unknown-property", "document's controller|PageStyles", "ShowGrid", "IsLandscape")
def property_of_a_view_or_a_page_on_a_sheet(scene, good, name):
    document = scene.new("scalc")
    right = (document.CurrentController if name == "ShowGrid"
             else document.StyleFamilies.PageStyles[0])
    (right if good else document.Sheets[0]).setPropertyValue(name, True)
    return True


@mistake("unknown-property", "PageStyles")
def margin_of_a_document(scene, good):
    document = scene.new("swriter")
    (document.StyleFamilies.PageStyles[0] if good else document).setPropertyValue("LeftMargin", 5)
    return True


@mistake("unknown-property", "cursor from createTextCursor")
def font_of_a_tables_cell(scene, good):
    cell = scene.table()[1].getCellByName("A1")
    (cell.createTextCursor() if good else cell).setPropertyValue("CharHeight", 20.0)
    return cell.createTextCursor().CharHeight == 20


@mistake("wrong-object", "a page or shapes.*DrawPages")
def whole_document_as_a_picture(scene, good):
    document = scene.new("sdraw")
    scene.create("drawing.GraphicExportFilter").setSourceDocument(
        document.DrawPages[0] if good else document)
    return True


@mistake("wrong-object", "another document")
def shape_on_a_page_of_another_document(scene, good):
    documents = [scene.new_document("sdraw") for _ in range(2)]
    first, second = (each.DrawPages[0] for each in documents)
    shape = documents[0].createInstance("com.sun.star.drawing.RectangleShape")
    if not good:
        first.add(shape)
    second.add(shape)
    # They stay open, since closing them would abort the office.
    return first.Count + second.Count == 1


@mistake("bad-value", 'did you mean "Heading 2"')
def style_without_its_space(scene, good):
    cursor = scene.new("swriter").Text.createTextCursor()
    cursor.ParaStyleName = "Heading 2" if good else "Heading2"
    return True


@mistake("unknown-property", "getColumns")
def width_of_a_cell(scene, good):
    cell = scene.cell()
    (cell.Columns if good else cell).setPropertyValue("Width", 5080)
    return cell.Size.Width > 5000


@mistake("unknown-property", "getIsMerged")
def getter_as_a_property(scene, good):
    cells = scene.sheet().getCellRangeByName("A1:B1")
    cells.merge(True)
    return cells.getIsMerged() if good else cells.getPropertyValue("IsMerged")


@mistake("unknown-property", "setString")
def setter_as_a_property(scene, good):
    shape = scene.shape()
    shape.setString("x") if good else shape.setPropertyValue("String", "x")
    return shape.getString() == "x"


@mistake("unknown-property", "AnchorType")
def anchor_on_a_slide(scene, good):
    shape = scene.shape("swriter" if good else "simpress")
    shape.setPropertyValue("AnchorType", enum("text.TextContentAnchorType.AT_PAGE"))
    return True


@mistake("bad-value", "Résumé.*encoding")
def style_misdecoded(scene, good):
    document, name = scene.new("swriter"), "Résumé"
    document.StyleFamilies.ParagraphStyles.insertByName(
        name, document.createInstance("com.sun.star.style.ParagraphStyle"))
    cursor = document.Text.createTextCursor()
    cursor.ParaStyleName = name if good else name.encode().decode("latin-1")
    return cursor.ParaStyleName == name


def page_style(scene):
    return scene.new("swriter").StyleFamilies.PageStyles.getByName("Standard")


@mistake("no-effect", "ignored.*IsOn = true", ("HeaderIsOn", "FirstIsShared", False),
         ("FooterIsOn", "FooterHeight", 2540))
def header_before_it_is_on(scene, good, variant):
    page, (switch, name, value) = page_style(scene), variant
    for step in [(switch, True), (name, value)][::1 if good else -1]:
        page.setPropertyValue(*step)
    return page.getPropertyValue(name) == value


@mistake("no-result", "HeaderText gives nothing without HeaderIsOn")
def text_of_no_header(scene, good):
    page = page_style(scene)
    if good:
        page.HeaderIsOn = True
    return page.HeaderText is not None


def is_red_somewhere(scene, shape):
    path = scratch("shape.bmp")
    exporter = scene.create("drawing.GraphicExportFilter")
    exporter.setSourceDocument(shape)
    exporter.filter(typed_options(URL=path.as_uri(), FilterName="BMP").value)
    return b"\0\0\xff" * 4 in path.read_bytes()


@mistake("no-effect", "FillGradient has no effect without FillStyle")
def gradient_without_its_style(scene, good):
    shape = scene.shape("sdraw")
    shape.Size = struct("awt.Size", Width=1000, Height=1000)
    shape.FillGradient = struct("awt.Gradient", StartColor=0xFF0000, EndColor=0xFF0000,
                                StartIntensity=100, EndIntensity=100)
    if good:
        shape.FillStyle = enum("drawing.FillStyle.GRADIENT")
    return is_red_somewhere(scene, shape)


@mistake("no-effect", "FillColor has no effect without FillStyle")
def color_of_a_text_box(scene, good):
    shape = scene.shape("sdraw", "TextShape")
    shape.Size = struct("awt.Size", Width=1000, Height=1000)
    shape.String = "x"
    shape.FillColor = 0xFF0000
    if good:
        shape.FillStyle = enum("drawing.FillStyle.SOLID")
    return is_red_somewhere(scene, shape)


@mistake("no-effect", "on no page yet")
def text_of_a_shape_before_its_page(scene, good):
    document = scene.new("simpress")
    shape = document.createInstance("com.sun.star.drawing.TextShape")
    for step in [lambda: document.DrawPages.getByIndex(0).add(shape),
                 lambda: shape.setString("x")][::1 if good else -1]:
        step()
    return shape.getString() == "x"


@mistake("no-effect", "copy of the property Validation")
def validation_not_set_back(scene, good):
    cell = scene.cell()
    rule = cell.Validation
    rule.Type = enum("sheet.ValidationType.LIST")
    rule.setFormula1('"yes";"no"')
    if good:
        cell.Validation = rule
    return cell.Validation.Type.value == "LIST"


@mistake("no-effect", "copy of the property ConditionalFormat")
def conditions_changed_after_they_are_set_back(scene, good):
    cell = scene.cell()
    conditions = cell.ConditionalFormat
    entry = typed_options(Operator=enum("sheet.ConditionOperator.EQUAL"), Formula1="1").value
    for step in [lambda: conditions.addNew(entry),
                 lambda: cell.setPropertyValue("ConditionalFormat", conditions)][
                     ::1 if good else -1]:
        step()
    return cell.ConditionalFormat.Count == 1


@mistake("no-effect", "copy of the property ConditionalFormat")
def conditions_neither_set_back_nor_read(scene, good):
    conditions = scene.cell().ConditionalFormat
    conditions.addNew(
        typed_options(Operator=enum("sheet.ConditionOperator.EQUAL"), Formula1="1").value)
    return good and conditions.getByIndex(0).getFormula1() == "1"


@mistake("no-effect", "copy of the property RightPageHeaderContent")
def header_of_a_sheet_still_held_at_the_close(scene, good):
    page = scene.new("scalc").StyleFamilies.PageStyles.Default
    scene.held = page.RightPageHeaderContent
    scene.held.getCenterText().setString("Title")
    if good:
        page.RightPageHeaderContent = scene.held
    # A part is of no use once its header is released.
    header = page.RightPageHeaderContent
    return "Title" in header.getCenterText().getString()


@mistake("no-effect", "copy of the property NumberingRules")
def bullets_not_set_back(scene, good):
    shape = scene.shape(kind="TextShape")
    shape.setString("x")
    rules = shape.NumberingRules
    uno.invoke(rules, "replaceByIndex", (0, typed_options(Prefix="(")))
    if good:
        shape.NumberingRules = rules
    return {each.Name: each.Value for each in shape.NumberingRules.getByIndex(0)}["Prefix"] == "("


@mistake("no-effect", "ignored this name")
def sheet_renamed_after_a_date(scene, good):
    sheet, name = scene.sheet(), "2026-12" if good else "12/2026"
    sheet.setName(name)
    return sheet.getName() == name
