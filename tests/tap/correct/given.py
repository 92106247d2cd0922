"""What a snippet is given. Documents are shared, since a new one costs more than a snippet does."""

import inspect

import uno
from com.sun.star.awt import Point, Rectangle, Size
from com.sun.star.beans import PropertyValue
from com.sun.star.text.ControlCharacter import PARAGRAPH_BREAK

SALES = (("Month", "North", "South"), ("Jan", 3, 8), ("Feb", 5, 6), ("Mar", 4, 9))
FONT = {"CharHeight": 13.5, "CharHeightAsian": 11.0, "CharHeightComplex": 9,
        "CharWeight": 150.0, "CharWeightAsian": 150.0, "CharWeightComplex": 150}


def props(**entries):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in entries.items())


def as_dict(entries):
    return {entry.Name: entry.Value for entry in entries}


def set_all(target, **values):
    """Assigns each attribute in turn, and asserts that all then have their values."""
    for name, value in values.items():
        setattr(target, name, value)
    for name, value in values.items():
        assert getattr(target, name) == value, (name, getattr(target, name))


def put_all(target, **values):
    """Likewise with setPropertyValue, for which pyuno does not convert to the property's type."""
    for name, value in values.items():
        target.setPropertyValue(name, value)
    for name, value in values.items():
        assert target.getPropertyValue(name) == value, (name, target.getPropertyValue(name))


def add_shape(document, page, kind, x=1000, y=1000, width=4000, height=2000):
    shape = document.createInstance(f"com.sun.star.drawing.{kind}Shape")
    page.add(shape)
    shape.Position = Point(x, y)
    shape.Size = Size(width, height)
    return shape


def _close(document):
    # The office now and then crashes as it closes an edited drawing or presentation.
    if not document.supportsService("com.sun.star.drawing.GenericDrawingDocument"):
        document.close(True)


class Office:
    def __init__(self, context, folder):
        self.context, self.folder = context, folder
        self.desktop = self.create("com.sun.star.frame.Desktop")
        self._shared, self._opened, self._given = {}, [], {}
        self._runs = 0

    def run(self, snippet):
        self._runs += 1
        try:
            snippet(*map(self._give, inspect.signature(snippet).parameters))
        finally:
            self._given.clear()
            while self._opened:
                _close(self._opened.pop())

    def close(self):
        while self._shared:
            _close(self._shared.popitem()[1])

    def create(self, service):
        return self.context.ServiceManager.createInstanceWithContext(service, self.context)

    def load(self, url, **entries):
        """A document that is closed after the snippet."""
        self._opened.append(self._load(url, **entries))
        return self._opened[-1]

    def new(self, factory):
        return self.load("private:factory/" + factory)

    def url(self, name):
        return (self.folder / name).as_uri()

    def read(self, name):
        return (self.folder / name).read_bytes()

    def dispatch(self, document, command, **entries):
        return self.create("com.sun.star.frame.DispatchHelper").executeDispatch(
            document.CurrentController.Frame, command, "", 0, props(**entries))

    def _load(self, url, **entries):
        return self.desktop.loadComponentFromURL(
            url, "_blank", 0, props(**{"Hidden": True, **entries}))

    def _share(self, factory, purpose=None):
        if (factory, purpose) not in self._shared:
            self._shared[factory, purpose] = self._load("private:factory/" + factory)
        return self._shared[factory, purpose]

    def _give(self, name):
        if name not in self._given:
            self._given[name] = getattr(self, "_give_" + name)()
        return self._given[name]

    def _give_office(self):
        return self

    def _give_writer(self):
        return self._share("swriter")

    def _give_cursor(self):
        """It selects a new last paragraph of `writer`, which says "Some words"."""
        text = self._give("writer").Text
        text.insertControlCharacter(text.End, PARAGRAPH_BREAK, False)
        cursor = text.createTextCursorByRange(text.End)
        cursor.ParaStyleName = "Standard"
        cursor.setAllPropertiesToDefault()
        text.insertString(cursor, "Some words", False)
        cursor.gotoStartOfParagraph(True)
        return cursor

    def _give_table(self):
        """Of three rows and three columns, in `writer`."""
        document = self._give("writer")
        table = document.createInstance("com.sun.star.text.TextTable")
        table.initialize(3, 3)
        document.Text.insertTextContent(self._give("cursor").End, table, False)
        return table

    def _give_calc(self):
        return self._share("scalc")

    def _give_sheet(self):
        """A new last one of `calc`."""
        return self._add_sheet(self._give("calc"))

    def _add_sheet(self, document):
        sheets, name = document.Sheets, f"Part{self._runs}"
        sheets.insertNewByName(name, sheets.Count)
        return sheets.getByName(name)

    def _give_impress(self):
        return self._share("simpress")

    def _give_slide(self):
        """A new last one of `impress`."""
        slides = self._give("impress").DrawPages
        return slides.insertNewByIndex(slides.Count - 1)

    def _give_draw(self):
        return self._share("sdraw")

    def _give_page(self):
        """A new last one of `draw`."""
        pages = self._give("draw").DrawPages
        return pages.insertNewByIndex(pages.Count - 1)

    def _give_shape(self):
        """A rectangle on `page`."""
        return add_shape(self._give("draw"), self._give("page"), "Rectangle")

    def _give_chart(self):
        """A new column chart of SALES. Its document is not `calc`, which is stored often."""
        sheet = self._add_sheet(self._share("scalc", "charts"))
        cells = sheet.getCellRangeByName("A1:C4")
        cells.DataArray = SALES
        sheet.Charts.addNewByName(
            sheet.Name, Rectangle(0, 3000, 12000, 8000), (cells.RangeAddress,), True, True)
        return sheet.Charts.getByName(sheet.Name).EmbeddedObject

    def _give_picture(self):
        """The URL of a bitmap of two pixels by two."""
        path = self.folder / "a picture.ppm"
        path.write_text("P3 2 2 255 255 0 0 0 255 0 0 0 255 9 9 9\n")
        return uno.systemPathToFileUrl(str(path))
