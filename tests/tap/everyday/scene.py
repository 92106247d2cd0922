"""What the everyday mistakes share. All are model-written.

A case is run twice, as the mistake and as its corrected twin. It gives whether the office did what
its author wanted.
"""

import functools

import uno
from tapped import Client, options, scratch

CASES = []


def mistake(rule, says, *variants):
    """`says` is a pattern for the finding's message and hint. Each variant is a last argument."""
    def register(function):
        for variant in variants or [None]:
            extra = [] if variant is None else [variant]
            CASES.append((f"{function.__name__} {extra or ''}", rule, says,
                          lambda scene, good, extra=extra: function(scene, good, *extra)))
        return function
    return register


def enum(name):
    return uno.Enum(*f"com.sun.star.{name}".rsplit(".", 1))


def struct(name, **members):
    value = uno.createUnoStruct("com.sun.star." + name)
    for key, member in members.items():
        setattr(value, key, member)
    return value


class Scene(Client):
    def __init__(self, where):
        super().__init__(where)
        self.opened = []
        self.desktop = self.create("frame.Desktop")

    def tidy(self):
        while self.opened:
            document = self.opened.pop()
            # Closing a drawing or a presentation that has just been edited crashes the office now
            # and then. Storing ends the work on it too.
            if document.supportsService("com.sun.star.drawing.GenericDrawingDocument"):
                document.storeToURL(scratch("ended").as_uri(), ())
            else:
                document.close(True)
        # The tap has told of each release before this call's reply.
        self.desktop.getName()

    def load(self, url, **entries):
        document = self.desktop.loadComponentFromURL(
            url, "_blank", 0, options(Hidden=True, **entries))
        self.opened += [document] if document else []
        return document

    def new(self, factory):
        return self.load("private:factory/" + factory)

    @functools.cached_property
    def calc(self):
        """All cases share it, since a new document takes long."""
        document = self.new_document("scalc")
        document.Sheets.insertNewByName("Rates", 1)
        document.Sheets.Rates.getCellByPosition(0, 0).setValue(7)
        return document

    def sheet(self, *rows):
        sheets = self.calc.Sheets
        sheets.insertNewByName(f"Case{sheets.Count}", sheets.Count)
        sheet = sheets.getByIndex(sheets.Count - 1)
        if rows:
            sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1).setDataArray(rows)
        return sheet

    def cell(self):
        return self.sheet().getCellByPosition(0, 0)

    def table(self):
        """A new text document, and a table of 2 by 2 cells in it."""
        document = self.new("swriter")
        table = document.createInstance("com.sun.star.text.TextTable")
        table.initialize(2, 2)
        document.Text.insertTextContent(document.Text.End, table, False)
        return document, table

    def shape(self, factory="simpress", kind="RectangleShape"):
        document = self.new(factory)
        shape = document.createInstance("com.sun.star.drawing." + kind)
        document.DrawPages.getByIndex(0).add(shape)
        return shape

    def stored(self, name, **entries):
        """The path of a text document that says "kept"."""
        path = scratch(name)
        document = self.new("swriter")
        document.Text.setString("kept")
        document.storeToURL(path.as_uri(), options(**entries))
        return path

    def execute(self, frame, command):
        return self.create("frame.DispatchHelper").executeDispatch(frame, command, "", 0, ())
