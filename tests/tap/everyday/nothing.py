"""Calls that give nothing, or do nothing."""

from everyday.scene import mistake, struct
from tapped import options, scratch

PICTURE = b"P1 1 1 1\n"


@mistake("no-result", 'did you mean "com.sun.star.frame.DispatchHelper"',
         "com.sun.star.frame.DispatchHelpr", "com.sun.star.util.DispatchHelper", "DispatchHelper")
def service_misspelt(scene, good, wrong):
    name = "com.sun.star.frame.DispatchHelper" if good else wrong
    return scene.context.ServiceManager.createInstance(name) is not None


@mistake("no-result", "is an interface|is a singleton|is a struct",
         "frame.XDesktop", "frame.theDesktop", "beans.PropertyValue")
def no_service_at_all(scene, good, wrong):
    return scene.create("frame.Desktop" if good else wrong) is not None


@mistake("no-result", "part of a document", "text.TextTable", "text.TextField.DateTime")
def part_from_the_service_manager(scene, good, name):
    made = scene.new("swriter").createInstance("com.sun.star." + name) if good else (
        scene.create(name))
    return made is not None


@mistake("no-result", "spreadsheet does not make.*service manager")
def service_from_a_document(scene, good):
    factory = scene.context.ServiceManager if good else scene.calc
    return factory.createInstance("com.sun.star.sheet.FunctionAccess") is not None


@mistake("call-failed", "presentation does not make.*getAvailableServiceNames")
def part_of_another_kind_of_document(scene, good):
    return scene.new("swriter" if good else "simpress").createInstance(
        "com.sun.star.text.TextTable") is not None


@mistake("call-failed", "did you mean.*RectangleShape")
def shape_misspelt(scene, good):
    return scene.new("sdraw").createInstance(
        "com.sun.star.drawing." + ("RectangleShape" if good else "RectangelShape")) is not None


@mistake("call-failed", "it makes.*(TextTable|PageNumber|Shape)", ("text.Table", "text.TextTable"),
         ("text.TextField.PageNum", "text.TextField.PageNumber"),
         ("drawing.CircleShape", "drawing.EllipseShape"))
def part_by_a_guessed_name(scene, good, names):
    return scene.new("swriter").createInstance("com.sun.star." + names[good]) is not None


@mistake("no-result", "it makes.*BarDiagram")
def diagram_by_a_guessed_name(scene, good):
    return scene.new("schart").createInstance(
        "com.sun.star.chart." + ("BarDiagram" if good else "ColumnDiagram")) is not None


@mistake("no-result", "chart's own document")
def diagram_from_the_spreadsheet(scene, good):
    document = scene.new("scalc")
    sheet = document.Sheets[0]
    sheet.Charts.addNewByName("Plot", struct("awt.Rectangle", Width=8000, Height=6000),
                              (sheet["A1:B2"].RangeAddress,), False, False)
    factory = sheet.Charts[0].EmbeddedObject if good else document
    return factory.createInstance("com.sun.star.chart.BarDiagram") is not None


@mistake("no-result", "did you mean.*UnoControlButtonModel")
def control_for_its_model(scene, good):
    return scene.create("awt.UnoControlDialogModel").createInstance(
        "com.sun.star.awt.UnoControlButton" + ("Model" if good else "Modell")) is not None


@mistake("call-failed", 'no file.*did you mean "report.odt"')
def file_to_load_misspelt(scene, good):
    path = scene.stored("report.odt")
    return scene.load(path.with_name("report.odt" if good else "Report.odt").as_uri()) is not None


@mistake("no-result", "encrypted.*Password")
def file_with_a_password(scene, good):
    path = scene.stored("secret.odt", Password="right one")
    return scene.load(path.as_uri(), Password="right one" if good else "other") is not None


@mistake("no-result", "leave it out")
def filter_of_another_format(scene, good):
    path = scene.stored("report.odt")
    return scene.load(path.as_uri(), FilterName="writer8" if good else "MS Excel 97") is not None


@mistake("no-result", "no ZIP archive.*cut short")
def file_cut_short(scene, good):
    path = scene.stored("report.odt")
    path.write_bytes(path.read_bytes()[:None if good else 900])
    return scene.load(path.as_uri()) is not None


@mistake("no-result", "no file|no picture", None, b"\0\1\2")
def picture_unreadable(scene, good, contents=None):
    path = scratch("dot.pbm")
    if good or contents:
        path.write_bytes(PICTURE if good else contents)
    return scene.create("graphic.GraphicProvider").queryGraphic(
        options(URL=path.as_uri())) is not None


@mistake("call-failed", "no file")
def picture_of_a_shape_missing(scene, good):
    path = scratch("dot.pbm")
    if good:
        path.write_bytes(PICTURE)
    shape = scene.shape("sdraw", "GraphicObjectShape")
    shape.GraphicURL = path.as_uri()
    return shape.Graphic is not None and shape.Graphic.SizePixel.Width == 1


def inserts(scene, url):
    text = scene.new("swriter").Text
    text.createTextCursor().insertDocumentFromURL(url, ())
    return "kept" in text.getString()


@mistake("no-result", "folder is missing too")
def document_to_insert_missing(scene, good):
    path = scene.stored("part.odt")
    return inserts(scene, (path if good else path.parent / "parts" / path.name).as_uri())


@mistake("bad-url", "needs a URL")
def document_to_insert_by_its_path(scene, good):
    path = scene.stored("part.odt")
    return inserts(scene, path.as_uri() if good else str(path))


@mistake("no-result", "2 columns and 2 rows", "C3", "C1", "b2")
def cell_of_a_table(scene, good, wrong):
    return scene.table()[1].getCellByName("B2" if good else wrong) is not None


@mistake("no-result", "no range.*A1 to B2")
def range_of_a_table(scene, good):
    return scene.table()[1].getCellRangeByName("A1:B2" if good else "A1:D4") is not None


@mistake("no-result", r'no command ".uno:Blod".*did you mean ".uno:Bold"')
def command_misspelt(scene, good):
    document = scene.new("swriter")
    document.Text.setString("word")
    for command in ".uno:SelectAll", ".uno:Bold" if good else ".uno:Blod":
        scene.execute(document.CurrentController.Frame, command)
    return document.Text.createTextCursorByRange(document.Text).CharWeight == 150


def is_offered(scene, frame, command, parses=True):
    url = struct("util.URL", Complete=command)
    url = scene.create("util.URLTransformer").parseStrict(url)[1] if parses else url
    return frame.queryDispatch(url, "", 0) is not None


@mistake("no-result", "PageDialog.*PageFormatDialog")
def command_of_another_application(scene, good):
    frame = scene.calc.CurrentController.Frame
    if not good:
        scene.execute(frame, ".uno:PageDialog")
    return is_offered(scene, frame, ".uno:PageFormatDialog" if good else ".uno:PageDialog")


@mistake("no-result", "for a text document, and this is a presentation")
def command_of_writer_on_a_slide(scene, good):
    frame = scene.new("swriter" if good else "simpress").CurrentController.Frame
    return scene.execute(frame, ".uno:InsertPagebreak") is not None


@mistake("no-result", "the document's frame")
def command_to_the_desktop(scene, good):
    frame = scene.new("swriter").CurrentController.Frame
    return scene.execute(frame if good else scene.desktop, ".uno:SelectAll") is not None


@mistake("no-result", 'did you mean ".uno:SelectAll"')
def command_asked_for_misspelt(scene, good):
    return is_offered(
        scene, scene.calc.CurrentController.Frame, ".uno:SelectAll" if good else ".uno:SelctAll")


@mistake("no-result", "parseStrict")
def command_not_parsed(scene, good):
    return is_offered(scene, scene.calc.CurrentController.Frame, ".uno:SelectAll", parses=good)
