"""The calls that take each list of options, and how their effect is seen.

A taker gets the options, sends them to the office, and returns what has become of its object.
"""

import functools
import re

import live
import samples
import uno
from live import OPTIONS, Typed

REPLACE = "container.XIndexReplace::replaceByIndex"
SORT = "util.XSortable::sort"
GRAPHICS = "graphic.XGraphicProvider::"

# The fixture's case for the call that was sent last.
sent = {}


@functools.cache
def document(kind):
    """Without undo, whose records some refused calls leave broken."""
    new = live.new_document(kind)
    new.UndoManager.lock()
    return new


def short(number):
    return Typed("short", number)


def enum(kind, name):
    return uno.Enum("com.sun.star." + kind, name)


def struct(kind, *members, **named):
    new = uno.createUnoStruct("com.sun.star." + kind, *members)
    for name, value in named.items():
        setattr(new, name, value)
    return new


def several(kind, *elements):
    return Typed("[]com.sun.star." + kind, elements)


def lists(*each):
    return Typed("[]" + OPTIONS, each)


@functools.cache
def service(name):
    return live.create("com.sun.star." + name)


def made(kind, name):
    return document(kind).createInstance("com.sun.star." + name)


def held(entries):
    """A list that the office gave, with the types that it gave. pyuno tells those only in print."""
    def typed(entry):
        if entry.Value is None:
            return None
        kind = re.search(r"Value = \(any\)\{ \((.+?)\)", str(entry))[1]
        if kind == OPTIONS:
            return held(entry.Value)
        return Typed(kind, [*map(held, entry.Value)] if kind == "[]" + OPTIONS else entry.Value)

    return {each.Name: typed(each) for each in entries}


def note(target, method, *arguments, **answers):
    call = live.Call(method, *arguments)
    sent.clear()
    sent.update(call.case())
    if hasattr(target, "getSupportedServiceNames"):
        sent["object"] = {"services": target.getSupportedServiceNames()} | answers
    return call


def send(target, method, *arguments, **answers):
    return note(target, method, *arguments, **answers).run(target)


def assign(target, name, value):
    send(target, "beans.XPropertySet::setPropertyValue", name, value,
         properties={name: target.PropertySetInfo.getPropertyByName(name).Type.typeName})


@functools.cache
def sheet():
    return document("calc").Sheets[0]


def text(words, kind="writer"):
    document(kind).Text.String = words
    return document(kind).Text


@functools.cache
def inserted(name):
    """In a document of its own, whose text stays."""
    content = made("master", name)
    if name == "text.TextTable":
        content.initialize(3, 1)
    document("master").Text.insertTextContent(document("master").Text.End, content, False)
    return content


@functools.cache
def shape(name, kind="impress"):
    new = made(kind, "drawing." + name)
    document(kind).DrawPages[0].add(new)
    new.Size = struct("awt.Size", 1000, 1000)
    return new


@functools.cache
def file(name, contents):
    path = live.scratch(name)
    path.write_bytes(contents)
    return path


def picture():
    return file("noise.png", samples.png(16))


@functools.cache
def graphic():
    return service("graphic.GraphicProvider").queryGraphic(
        live.to_uno(OPTIONS, {"URL": picture().as_uri()}))


def stream_of(path):
    return service("ucb.SimpleFileAccess").openFileRead(path.as_uri())


@functools.cache
def _unsorted():
    keys = several("table.TableSortField", struct("table.TableSortField"))
    return live.to_uno(OPTIONS, held(sheet()["A1:B4"].createSortDescriptor())
                       | {"SortFields": keys})


def sort_cells(options):
    cells, area = sheet()["A1:B4"], sheet()["A1:E4"]
    # A range remembers how it was sorted.
    cells.sort(_unsorted())
    area.DataArray = [(a, b, "", "", "") for a, b in zip("NcAb", (4, 3, 2, 1))]
    send(cells, SORT, options)
    return area.DataArray, cells.createSortDescriptor()


def sort_table(options, part=lambda table: table):
    table = inserted("text.TextTable")
    table.DataArray = (("2",), ("3",), ("1",))
    send(part(table), SORT, options)
    return table.DataArray


def sort_table_range(options):
    return sort_table(options, lambda table: table.getCellRangeByName("A1:A3"))


def sort_paragraphs(options):
    body = text("2\r3\r1")
    send(body.createTextCursorByRange(body), SORT, options)
    return body.String


def _level(rules, options):
    send(rules, REPLACE, 0, options)
    return {each.Name: getattr(each.Value, "SizePixel", each.Value) for each in rules[0]}


def text_level(options):
    return _level(made("writer", "text.NumberingRules"), options)


def shape_level(options):
    return _level(shape("TextShape").NumberingRules, options)


def chapter_level(options):
    rules = document("writer").ChapterNumberingRules
    _level(rules, {"HeadingStyleName": "Heading 1"})
    return _level(rules, options)


def number_label(options):
    return send(service("text.DefaultNumberingProvider"),
                "text.XNumberingFormatter::makeNumberingString", options, struct("lang.Locale"))


def index_token(options):
    levels = inserted("text.Bibliography").LevelFormat
    send(levels, REPLACE, 1, lists(options))
    return levels[1]


def read_graphic(options):
    found = send(service("graphic.GraphicProvider"), GRAPHICS + "queryGraphic", options)
    return found and (found.SizePixel, found.OriginURL)


def describe_graphic(options):
    found = send(service("graphic.GraphicProvider"), GRAPHICS + "queryGraphicDescriptor", options)
    return found and found.SizePixel


@functools.cache
def target():
    return live.scratch("image")


def _written(write, options):
    """The bytes in the file, or in the stream."""
    target().write_bytes(b"")
    write(options)
    stream = options.get("OutputStream")
    if hasattr(stream, "seek"):
        stream.seek(0)
        contents = stream.readBytes(None, 10**6)[1].value
        stream.truncate()
        return contents
    return target().read_bytes() if target().exists() else b""


def store_graphic(options):
    return _written(functools.partial(send, service("graphic.GraphicProvider"),
                                      GRAPHICS + "storeGraphic", graphic()), options)


def export_graphic(options, source=None):
    exporter = service("drawing.GraphicExportFilter")
    exporter.setSourceDocument(source or shape("EllipseShape", "draw"))
    return _written(functools.partial(send, exporter, "document.XFilter::filter"), options)


def export_page(options):
    shape("EllipseShape", "draw")
    return export_graphic(options, document("draw").DrawPages[0])


def geometry(options):
    """A shape keeps whatever it is given, so only its file shows what was read."""
    assign(shape("CustomShape", "draw"), "CustomShapeGeometry", options)
    live.store(target().as_uri(), {"FilterName": "OpenDocument Drawing Flat XML"}).run(
        document("draw"))
    return re.search("<draw:enhanced-geometry.*</draw:custom-shape>", target().read_text(), re.S)[0]


def condition(options):
    entries = sheet()["H1"].ConditionalFormat
    send(entries, "sheet.XSheetConditionalEntries::addNew", options)
    entry = entries[0]
    return entry.Operator, entry.Formula1, entry.Formula2, entry.StyleName, entry.SourcePosition


@functools.cache
def database():
    """The URL of one with the table `rows`."""
    folder = file("rows.csv", b"a\n7\n").parent
    source = service("sdb.DatabaseContext").createInstance()
    source.URL = "sdbc:flat:" + folder.as_uri()
    source.Info = live.to_uno(OPTIONS, {"Extension": "csv"})
    source.DatabaseDocument.storeAsURL((folder / "rows.odb").as_uri(), ())
    return (folder / "rows.odb").as_uri()


def import_rows(options):
    cells = sheet()["J1:J2"]
    cells.DataArray = (("",), ("",))
    send(cells, "util.XImportable::doImport", options)
    return cells.DataArray, cells.createImportDescriptor(False)


_FAMILIES = {"writer": ("ParagraphStyle", "PageStyle", "FrameStyle", "NumberingStyle"),
             "calc": ("CellStyle", "PageStyle")}


def _take_styles(kind):
    """The families that had the style Mine."""
    families = document(kind).StyleFamilies
    found = [each for each in _FAMILIES[kind] if families[each + "s"].hasByName("Mine")]
    for each in found:
        families[each + "s"].removeByName("Mine")
    return found


@functools.cache
def template(kind):
    """A file with the style Mine in each family, and a heavy Heading."""
    families, path = document(kind).StyleFamilies, live.scratch("styles")
    for each in _FAMILIES[kind]:
        families[each + "s"].insertByName("Mine", made(kind, "style." + each))
    families[_FAMILIES[kind][0] + "s"]["Heading"].CharWeight = 200
    document(kind).storeToURL(path.as_uri(), ())
    _take_styles(kind)
    return path


def text_styles(options, kind="writer"):
    url = "private:stream" if "InputStream" in options else template(kind).as_uri()
    families = document(kind).StyleFamilies
    heading = families[_FAMILIES[kind][0] + "s"]["Heading"]
    heading.CharWeight = 100
    send(families, "style.XStyleLoader::loadStylesFromURL", url, options)
    return _take_styles(kind), heading.CharWeight


def sheet_styles(options):
    return text_styles(options, "calc")


def insert_document(options):
    body = text("")
    send(body.createTextCursor(), "document.XDocumentInsertable::insertDocumentFromURL",
         file("words.txt", "<b>é</b>".encode("cp850")).as_uri(), options)
    return body.String


def _format(part):
    return part.getPropertyValues((
        "CharColor", "CharHeight", "CharHeightAsian", "CharHeightComplex", "CharUnderline",
        "CharWeight", "ParaTopMargin"))


def _blank():
    body = text("")
    body.createTextCursor().setAllPropertiesToDefault()
    return body


def append_portion(options):
    body = _blank()
    send(body, "text.XTextPortionAppend::appendTextPortion", "word", options)
    return _format(body.createTextCursorByRange(body))


def insert_portion(options):
    body = _blank()
    send(body, "text.XTextPortionAppend::insertTextPortion", "word", options, body.End)
    return _format(body.createTextCursorByRange(body))


def finish_paragraph(options):
    body = _blank()
    send(body, "text.XParagraphAppend::finishParagraph", options)
    return _format(body.createTextCursorByRange(body.Start))


def append_content(options):
    body = _blank()
    send(body, "text.XTextContentAppend::appendTextContent",
         made("writer", "text.textfield.PageCount"), options)
    return _format(body.createTextCursorByRange(body))


def replace_format(options):
    body, search = _blank(), document("writer").createReplaceDescriptor()
    body.String = search.SearchString = search.ReplaceString = "word"
    send(search, "util.XPropertyReplace::setReplaceAttributes", options)
    document("writer").replaceAll(search)
    return _format(body.createTextCursorByRange(body))


def search_format(options):
    body, search = _blank(), document("writer").createSearchDescriptor()
    body.appendTextPortion("word", live.to_uno(OPTIONS, {"CharColor": 255}))
    send(search, "util.XPropertyReplace::setSearchAttributes", options)
    return document("writer").findAll(search).Count


def convert_to_frame(options):
    """Each gets a new document, which stays open: to close it can hang the office."""
    body = live.new_document("writer").Text
    body.String = "word"
    return send(body, "text.XTextConvert::convertToTextFrame", body.Start, body.End, options).Width


def track_change(options):
    body = text("word", "web")
    send(body.createTextCursorByRange(body), "text.XRedline::makeRedline", "Insert", options)
    change = document("web").Redlines.createEnumeration().nextElement()
    return change.RedlineAuthor, change.RedlineComment, change.RedlineDateTime.Year


def citation(options):
    field = inserted("text.textfield.Bibliography")
    assign(field, "Fields", options)
    return field.Fields


def citation_key(options):
    master = inserted("text.textfield.Bibliography").TextFieldMaster
    assign(master, "SortKeys", lists(options))
    return master.SortKeys


def events(owner):
    """A shape has the interface, but does not list it."""
    supplier = service("reflection.CoreReflection").forName("com.sun.star.document.XEventsSupplier")
    return supplier.getMethod("getEvents").invoke(owner, ())[0]


def _event(owner, name, options):
    container = events(owner)
    send(container, "container.XNameReplace::replaceByName", name, options)
    return container.getByName(name)


def document_event(options):
    return _event(document("writer"), "OnMailMerge", options)


def area_event(options):
    return _event(made("writer", "image.ImageMapCircleObject"), "OnMouseOver", options)


def sheet_event(options):
    return _event(sheet(), "OnRightClick", options)


def shape_event(options):
    return _event(shape("TextShape"), "OnClick", options)


def toolbar_item(options):
    """A toolbar keeps whatever it is given, so only its file shows what was read."""
    manager, url = document("writer").getUIConfigurationManager(), "private:resource/toolbar/mine"
    items, storage = manager.createSettings(), service("embed.StorageFactory").createInstance()
    send(items, "container.XIndexContainer::insertByIndex", 0, options)
    (manager.replaceSettings if manager.hasSettings(url) else manager.insertSettings)(url, items)
    manager.storeToStorage(storage)
    folder = storage.openStorageElement("toolbar", 1)
    stream = folder.openStreamElement("mine.xml", 1)
    return stream.getInputStream().readBytes(None, 10**4)[1].value


@functools.cache
def chart():
    cells = sheet()["L1:N3"]
    cells.DataArray = ((1, 2, 3), (4, 5, 6), (7, 8, 9))
    sheet().Charts.addNewByName("Plot", struct("awt.Rectangle", 0, 0, 5000, 5000),
                                (cells.RangeAddress,), True, True)
    return sheet().Charts["Plot"].EmbeddedObject


def _ranges(source):
    return [each.Values.SourceRangeRepresentation for each in source.DataSequences]


def chart_source(options):
    return _ranges(send(chart().getDataProvider(), "chart2.data.XDataProvider::createDataSource",
                        options))


def chart_arguments(options):
    send(chart(), "chart2.data.XDataReceiver::setArguments", options)
    return _ranges(chart().getUsedData())
