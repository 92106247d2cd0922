"""Presentations and drawings."""

import uno
from com.sun.star.awt import Gradient, Point, Size
from com.sun.star.awt.GradientStyle import LINEAR, RADIAL
from com.sun.star.beans import PropertyAttribute, UnknownPropertyException
from com.sun.star.drawing import Hatch, LineDash
from com.sun.star.drawing.BitmapMode import STRETCH
from com.sun.star.drawing.CircleKind import SECTION
from com.sun.star.drawing.ConnectorType import CURVE
from com.sun.star.drawing.DashStyle import RECT
from com.sun.star.drawing.FillStyle import BITMAP, GRADIENT, HATCH, NONE, SOLID
from com.sun.star.drawing.HatchStyle import DOUBLE
from com.sun.star.drawing.LineStyle import DASH
from com.sun.star.drawing.TextVerticalAdjust import TOP
from com.sun.star.lang import IndexOutOfBoundsException
from com.sun.star.presentation.AnimationEffect import FADE_FROM_LEFT
from com.sun.star.presentation.ClickAction import BOOKMARK
from com.sun.star.style import NumberingType
from com.sun.star.style.ParagraphAdjust import RIGHT
from com.sun.star.text.ControlCharacter import PARAGRAPH_BREAK

from .given import FONT, add_shape, as_dict, props, put_all, set_all

OPTIONS = "[]com.sun.star.beans.PropertyValue"


def _gradient(style=LINEAR, start=0xFF0000, end=0x0000FF):
    return Gradient(Style=style, StartColor=start, EndColor=end, Angle=450,
                    StartIntensity=100, EndIntensity=100)


def sets_the_fonts_of_a_shape(shape):
    shape.String = "Label"
    set_all(shape, CharHeight=24.0, CharHeightAsian=10.5, CharHeightComplex=12,
            CharWeight=150.0, CharWeightAsian=150.0, CharWeightComplex=150)


def puts_a_font_on_a_shape_and_its_paragraph(shape):
    shape.String = "Label"
    put_all(shape, **FONT)
    put_all(shape.createEnumeration().nextElement(), **FONT)


def puts_a_gradient_and_small_numbers(shape):
    put_all(shape, FillStyle=GRADIENT, LineColor=0, LineWidth=0, FillTransparence=5)
    shape.setPropertyValue("FillGradient", _gradient())
    assert shape.getPropertyValue("FillGradient").EndColor == 0x0000FF


def formats_a_shapes_text_with_a_cursor(shape):
    cursor = shape.createTextCursor()
    shape.insertString(cursor, "one", False)
    shape.Text.insertControlCharacter(cursor, PARAGRAPH_BREAK, False)
    cursor.String = "two"
    set_all(cursor, CharHeight=9.5, CharColor=0xFFFFFF)
    cursor.ParaAdjust = RIGHT
    assert shape.String.split() == ["one", "two"] and cursor.ParaAdjust == 1


def sets_a_colour_before_the_fill_style(shape):
    shape.FillStyle = NONE
    set_all(shape, FillColor=0x00FF00, FillTransparence=30, FillStyle=SOLID)


def sets_a_gradient_before_the_fill_style(shape):
    shape.FillGradient = _gradient()
    shape.FillStyle = GRADIENT
    assert shape.FillGradient.StartColor == 0xFF0000


def edits_the_gradient_that_a_shape_has(shape):
    shape.FillStyle = GRADIENT
    gradient = shape.FillGradient
    gradient.Angle = 900
    shape.setPropertyValue("FillGradient", gradient)
    assert shape.FillGradient.Angle == 900


def names_a_gradient_in_the_documents_table(draw, shape):
    table = draw.createInstance("com.sun.star.drawing.GradientTable")
    table.insertByName("Dusk", _gradient())
    table.replaceByName("Dusk", _gradient(RADIAL))
    set_all(shape, FillGradientName="Dusk", FillStyle=GRADIENT)
    assert shape.FillGradient.Style == RADIAL


def fades_a_shape_with_a_transparency_gradient(draw, shape):
    fade = _gradient(start=0, end=0xFFFFFF)
    draw.createInstance("com.sun.star.drawing.TransparencyGradientTable").insertByName("Fade", fade)
    shape.FillTransparenceGradient = fade
    assert shape.FillTransparenceGradient.EndColor == 0xFFFFFF


def puts_a_url_into_the_bitmap_table(draw, shape, picture):
    table = draw.createInstance("com.sun.star.drawing.BitmapTable")
    table.insertByName("Tiles", picture)
    set_all(shape, FillBitmapName="Tiles", FillBitmapMode=STRETCH, FillStyle=BITMAP)
    assert table.getByName("Tiles").Size.Width == 2


def fills_a_shape_with_a_graphic(office, shape, picture):
    provider = office.create("com.sun.star.graphic.GraphicProvider")
    shape.FillBitmap = provider.queryGraphic(props(URL=picture))
    shape.FillStyle = BITMAP
    assert shape.FillBitmap.Size.Width == 2


def hatches_a_shape_over_its_colour(shape):
    set_all(shape, FillStyle=HATCH, FillColor=0xFFFFCC, FillHatch=Hatch(DOUBLE, 0, 100, 450),
            FillBackground=True)


def dashes_a_line_and_gives_it_an_arrow(draw, page):
    line = add_shape(draw, page, "Line")
    set_all(line, LineDash=LineDash(RECT, 1, 50, 1, 200, 100), LineStyle=DASH, LineWidth=50,
            LineEndWidth=400, LineEndName="Arrow")


def describes_a_shadow_before_switching_it_on(shape):
    set_all(shape, ShadowColor=0x808080, ShadowXDistance=-200, ShadowTransparence=50, Shadow=True)


def sets_up_a_shape_before_adding_it(draw, page):
    shape = draw.createInstance("com.sun.star.drawing.EllipseShape")
    shape.Size, shape.Position = Size(3000, 3000), Point(-500, 0)
    shape.FillColor = 0x112233
    shape.Name = "Early"
    page.add(shape)
    set_all(shape, CircleStartAngle=0, CircleKind=SECTION)
    assert (shape.FillColor, shape.Name) == (0x112233, "Early")


def turns_and_moves_a_shape(shape):
    matrix = shape.Transformation
    line = matrix.Line1
    line.Column3 += 1000
    matrix.Line1 = line
    before = shape.Position.X
    shape.Transformation = matrix
    assert abs(shape.Position.X - before - 1000) < 3
    set_all(shape, RotateAngle=9000, CornerRadius=300)


def lets_a_text_box_grow(draw, page):
    box = add_shape(draw, page, "Text")
    set_all(box, TextAutoGrowHeight=True, TextVerticalAdjust=TOP, TextLeftDistance=0)
    box.String = "line\n" * 9
    assert box.Size.Height > 2000


def draws_a_polygon(draw, page):
    polygon = add_shape(draw, page, "PolyPolygon")
    polygon.PolyPolygon = ((Point(0, 0), Point(2000, 0), Point(1000, 1500)),)
    assert polygon.PolyPolygon[0][2].Y == 1500


def draws_a_star(draw, page):
    star = add_shape(draw, page, "Custom")
    star.CustomShapeGeometry = props(Type="star5")
    geometry = star.CustomShapeGeometry
    star.CustomShapeGeometry = tuple(
        entry for entry in geometry if entry.Name != "MirroredX") + props(MirroredX=True)
    assert as_dict(star.CustomShapeGeometry)["Type"] == "star5"


def connects_two_shapes(draw, page, shape):
    other, link = add_shape(draw, page, "Ellipse", y=8000), add_shape(draw, page, "Connector")
    set_all(link, StartShape=shape, EndShape=other, StartGluePointIndex=2, EdgeKind=CURVE)
    assert link.EndPosition.Y >= 8000


def groups_shapes_and_takes_them_apart(office, draw, page, shape):
    shapes = office.create("com.sun.star.drawing.ShapeCollection")
    shapes.add(shape)
    shapes.add(add_shape(draw, page, "Ellipse"))
    group = page.group(shapes)
    assert (page.Count, group.Count) == (1, 2)
    page.ungroup(group)
    set_all(shape, ZOrder=1)


def removes_shapes_until_the_first_index_is_refused(draw, page, shape):
    add_shape(draw, page, "Line")
    try:
        while True:
            page.remove(page.getByIndex(0))
    except IndexOutOfBoundsException:
        assert not page.hasElements()


def asks_every_shape_for_what_only_some_have(draw, page, shape):
    add_shape(draw, page, "Line")
    add_shape(draw, page, "GraphicObject")
    found = []
    for each in page:
        for name in "FillColor", "GraphicCrop", "EdgeKind":
            try:
                each.getPropertyValue(name)
                found.append(name)
            except UnknownPropertyException:
                pass
    assert found.count("FillColor") >= 1 and "EdgeKind" not in found


def copies_the_fill_line_and_font_of_a_shape(draw, page, shape):
    set_all(shape, FillColor=0x445566, LineWidth=80, CharHeight=30)
    copy = add_shape(draw, page, "Rectangle")
    for each in shape.PropertySetInfo.Properties:
        if (each.Name.startswith(("Fill", "Line", "Char", "Shadow"))
                and not each.Attributes & PropertyAttribute.READONLY
                and shape.getPropertyState(each.Name).value == "DIRECT_VALUE"):
            copy.setPropertyValue(each.Name, shape.getPropertyValue(each.Name))
    assert (copy.FillColor, copy.LineWidth, copy.CharHeight) == (0x445566, 80, 30)


def puts_a_shape_on_a_new_layer(draw, shape):
    layer = draw.LayerManager.insertNewByIndex(draw.LayerManager.Count)
    set_all(layer, Name="Notes", IsPrintable=False)
    set_all(shape, LayerName="Notes")


def gives_a_shape_a_new_style(draw, shape):
    styles = draw.StyleFamilies.getByName("graphics")
    style = styles.createInstance()
    styles.insertByName("Warning", style)
    set_all(style, FillColor=0xFF8800, CharHeight=20.0, ParentStyle="standard")
    shape.Style = style
    assert shape.FillColor == 0xFF8800


def crops_a_picture(draw, page, picture):
    image = add_shape(draw, page, "GraphicObject")
    image.GraphicURL = picture
    crop = image.GraphicCrop
    crop.Left = 5
    set_all(image, GraphicCrop=crop, Transparency=20, AdjustLuminance=-10, Gamma=1.5)


def exports_a_shape_as_a_picture(office, shape):
    exporter = office.create("com.sun.star.drawing.GraphicExportFilter")
    exporter.setSourceDocument(shape)
    size = uno.Any(OPTIONS, props(PixelWidth=40, PixelHeight=20))
    exporter.filter(props(URL=office.url("shape.png"), MediaType="image/png", FilterData=size))
    assert office.read("shape.png")[16:20] == (40).to_bytes(4, "big")


def exports_a_page_by_a_filters_short_name(office, page, shape):
    exporter = office.create("com.sun.star.drawing.GraphicExportFilter")
    exporter.setSourceDocument(page)
    exporter.filter(props(URL=office.url("page.svg"), FilterName="SVG"))
    assert b"<svg" in office.read("page.svg")


def fills_the_placeholders_of_a_layout(slide):
    slide.Layout = 1
    slide[0].String = "Agenda"
    slide[1].String = "First\nSecond"
    list(slide[1].Text)[-1].NumberingLevel = 1
    assert slide[0].ShapeType.endswith("TitleTextShape") and not slide[1].IsEmptyPresentationObject


def numbers_the_points_of_a_slide(slide):
    slide.Layout = 1
    slide[1].String = "First"
    paragraph = slide[1].createEnumeration().nextElement()
    rules = paragraph.NumberingRules
    level = props(NumberingType=NumberingType.ARABIC, Suffix=")", StartWith=3, BulletRelSize=100,
                  BulletColor=0xFF0000, LeftMargin=900, FirstLineOffset=-900)
    uno.invoke(rules, "replaceByIndex", (0, uno.Any(OPTIONS, level)))
    paragraph.NumberingRules = rules
    assert as_dict(paragraph.NumberingRules[0])["StartWith"] == 3


def passes_a_level_of_bullets_to_another(shape):
    shape.String = "Point"
    rules = shape.NumberingRules
    uno.invoke(rules, "replaceByIndex", (1, uno.Any(OPTIONS, rules.getByIndex(0))))
    shape.NumberingRules = rules
    assert as_dict(shape.NumberingRules[1])["LeftMargin"] == as_dict(rules[0])["LeftMargin"]


def gives_a_slide_a_background_if_it_has_none(impress, slide):
    background = slide.Background or impress.createInstance("com.sun.star.drawing.Background")
    background.FillColor = 0x003366
    background.FillStyle = SOLID
    slide.Background = background
    assert slide.Background.FillColor == 0x003366


def writes_the_speakers_notes(slide):
    [notes] = [each for each in slide.NotesPage if each.ShapeType.endswith("NotesShape")]
    set_all(notes, String="Smile.")


def times_a_transition(slide):
    set_all(slide, TransitionType=37, TransitionSubtype=101, TransitionDuration=2, Change=1,
            HighResDuration=2.5, Visible=False)


def animates_a_shape_and_links_it_to_a_slide(impress, slide):
    slide.Name = "Summary"
    button = add_shape(impress, slide, "Rectangle")
    set_all(button, Effect=FADE_FROM_LEFT, Bookmark="Summary", OnClick=BOOKMARK)


def shows_a_footer_and_uses_another_master(impress, slide):
    master = impress.MasterPages.insertNewByIndex(1)
    master.Name = "Second"
    set_all(slide, MasterPage=master, FooterText="Draft", IsFooterVisible=True)


def fills_a_table_on_a_slide(impress, slide):
    table = add_shape(impress, slide, "Table").Model
    table.Rows.insertByIndex(0, 1)
    table.Columns.insertByIndex(0, 2)
    cell = table.getCellByPosition(2, 1)
    cell.String = "=1,5"
    set_all(cell, FillColor=0xDDDDDD, CharHeight=12.0, CharWeight=150.0)
    put_all(cell, **FONT)
    assert (table.RowCount, table.ColumnCount) == (2, 3)


def duplicates_a_slide_and_removes_it(impress, slide):
    add_shape(impress, slide, "Ellipse")
    copy = impress.duplicate(slide)
    assert copy.Count == slide.Count
    impress.CurrentController.setCurrentPage(slide)
    impress.DrawPages.remove(copy)


def sets_up_a_custom_show(impress, slide):
    show = impress.CustomPresentations.createInstance()
    impress.CustomPresentations.insertByName("Short", show)
    show.insertByIndex(0, slide)
    impress.Presentation.CustomShow = "Short"
    impress.Presentation.IsEndless = True
    assert impress.Presentation.CustomShow == "Short" and impress.Presentation.IsEndless


def moves_the_shadows_of_all_shapes_by_their_style(office):
    document = office.new("sdraw")
    shape = add_shape(document, document.DrawPages[0], "Rectangle")
    shape.Shadow = True
    document.StyleFamilies.graphics["standard"].ShadowXDistance = 500
    assert shape.ShadowXDistance == 500
