"""schema/options/properties.json, held against objects of a live office."""

import contextlib
import functools
import operator
from collections import namedtuple

import live
import uno
from com.sun.star.awt import Rectangle, Size
from com.sun.star.uno import Exception as UnoException
from live import Typed

STAR = "com.sun.star."
SETS = live.option_sets("properties")
OPTIONS = {f"{each['name']} {option['name']}": option
           for each in SETS for option in each["options"]}

# Each is a set, or one option of a set. Their bad values are only warnings.
UNOBSERVED = {
    "no object lists the property": [
        "character CharFontType", "author-field", "drawing-settings MeasureUnit"],
    "the objects list no services": ["condition", "date-condition", "data-bar", "icon-set"],
    "entries of a list that the office keeps unread": ["extrusion", "custom-path", "menu-item"],
    "needs a database driver": ["database-column", "database-key"],
    "only an open context menu makes one": ["menu-separator"],
    "releasing a navigation bar's model ends the office": ["control IconSize"],
}
NOT_READ_BACK = {
    "settings CurrentDatabaseCommandType": "needs a data source",
    "chart-axis AxisType": "needs dates for categories",
    "text-view RasterResolutionX": "is rounded to twips",
    "text-view RasterResolutionY": "is rounded to twips",
}

FIELDS = ("PageNumber PageCount Chapter ExtendedUser FileName TemplateName GetReference JumpEdit "
          "DatabaseName").split()
MODELS = "Button CheckBox Edit DateField TimeField ImageControl ScrollBar Dialog".split()


def image_url(width):
    path = live.scratch("image.pbm")
    path.write_text(f"P1\n{width} 1\n{'1 ' * width}\n")
    return path.as_uri()


def dot(width=2):
    call = live.Call("graphic.XGraphicProvider::queryGraphic", {"URL": image_url(width)})
    return call.run(live.create(STAR + "graphic.GraphicProvider"))


def add_shapes(document, page, *kinds):
    for kind in kinds:
        shape = document.createInstance(f"{STAR}drawing.{kind}Shape")
        page.add(shape)
        shape.Size = Size(2000, 2000)
        shape.String = "Words"


def add_button(document, page):
    shape = document.createInstance(STAR + "drawing.ControlShape")
    shape.Control = document.createInstance(STAR + "form.component.CommandButton")
    page.add(shape)
    return shape


def fill_writer(document):
    text = document.Text
    text.String = "Words"
    contents = ["textfield." + field for field in FIELDS] + [
        "TextFrame", "TextGraphicObject", "TextTable", "TextSection", "ContentIndex", "TableIndex",
        "DocumentIndex"]
    for name in contents:
        text.insertControlCharacter(text.End, 0, False)
        text.insertTextContent(text.End, document.createInstance(f"{STAR}text.{name}"), False)
    variable = document.createInstance(STAR + "text.textfield.SetExpression")
    variable.attachTextFieldMaster(
        document.TextFieldMasters[STAR + "text.fieldmaster.SetExpression.Table"])
    text.insertTextContent(text.End, variable, False)
    document.StyleFamilies["ParagraphStyles"]["Own"] = document.createInstance(
        STAR + "style.ParagraphStyle")
    page = document.StyleFamilies["PageStyles"]["Standard"]
    page.HeaderIsOn = page.FooterIsOn = True
    add_shapes(document, document.DrawPage, "Rectangle")
    document.GraphicObjects[0].Graphic = dot()


def fill_calc(document):
    document.Sheets.insertNewByName("Second", 1)
    sheet = document.Sheets[0]
    cells = sheet["A1:B2"]
    cells.DataArray = (("a", "b"), (1, 2))
    sheet.Charts.addNewByName("c", Rectangle(0, 0, 9000, 9000), (cells.RangeAddress,), True, False)


def fill_impress(document):
    add_shapes(document, document.DrawPages[0], "Rectangle", "GraphicObject", "Caption", "Text",
               "Connector")
    add_button(document, document.DrawPages[0])
    first(document.DrawPages[0], "drawing.GraphicObjectShape").Graphic = dot()


def first(container, service):
    return next((each for each in container if each.supportsService(STAR + service)), None)


def in_writer(document):
    styles = document.StyleFamilies
    cursor = document.Text.createTextCursor()
    cursor.goRight(5, True)
    table = document.TextTables[0]
    return {
        "cursor": cursor,
        "character style": styles["CharacterStyles"]["Emphasis"],
        "paragraph style": styles["ParagraphStyles"]["Own"],
        "page style": styles["PageStyles"]["Standard"],
        "frame style": styles["FrameStyles"]["Labels"],
        "frame": first(document.TextFrames, "text.TextFrame"),
        "image": first(document.GraphicObjects, "text.TextGraphicObject"),
        "shape": next(each for each in document.DrawPage if "Rectangle" in each.ShapeType),
        "table": table,
        "cell": table.getCellByName("A1"),
        "section": document.TextSections[0],
        "columns": document.createInstance(STAR + "text.TextColumns"),
        "footnotes": document.FootnoteSettings,
        "line numbers": document.LineNumberingProperties,
        "view": document.CurrentController.ViewSettings,
        "settings": document.createInstance(STAR + "document.Settings"),
        "variable": first(document.TextFields, "text.textfield.SetExpression"),
        **{index.ServiceName: index for index in document.DocumentIndexes},
        **{name: first(document.TextFields, "text.textfield." + name) for name in FIELDS},
    }


def in_calc(document):
    sheet = document.Sheets[0]
    chart = sheet.Charts[0].EmbeddedObject
    pivot = sheet.DataPilotTables.createDataPilotDescriptor()
    pivot.SourceRange = sheet["A1:B2"].RangeAddress
    system = chart.FirstDiagram.CoordinateSystems[0]
    return {
        "cell": sheet["A1"],
        "column": sheet.Columns[5],
        "sheet": document.Sheets[1],
        "cell style": document.StyleFamilies["CellStyles"]["Good"],
        "page style": document.StyleFamilies["PageStyles"]["Default"],
        "validation": sheet["A1"].Validation,
        "filter": sheet.createFilterDescriptor(True),
        "view": document.CurrentController,
        "parser": document.createInstance(STAR + "sheet.FormulaParser"),
        "pivot field": pivot.DataPilotFields[0],
        "diagram": chart.Diagram,
        "axis": chart.Diagram.YAxis,
        "series": chart.Diagram.getDataRowProperties(0),
        "chart2 axis": system.getAxisByDimension(0, 0),
        "chart2 series": system.ChartTypes[0].DataSeries[1],
    }


def in_impress(document):
    slide = document.DrawPages[0]
    return {
        "slide": slide,
        "style": document.StyleFamilies["graphics"]["objectwithoutfill"],
        "view": document.CurrentController,
        "settings": document.createInstance(STAR + "document.Settings"),
        **{kind: first(slide, f"drawing.{kind}Shape")
           for kind in ("Rectangle", "GraphicObject", "Caption", "Text", "Connector", "Control")},
    }


def without_document():
    services = [f"awt.UnoControl{model}Model" for model in MODELS] + [
        "form.component." + name
        for name in ("CheckBox", "DateField", "TimeField", "FormattedField", "CommandButton",
                     "ListBox")]
    services += ["sdb.RowSet", "text.MailMerge", "chart2.MovingAverageRegressionCurve"]
    return {name: live.create(STAR + name) for name in services}


DOCUMENTS = {
    "writer": (fill_writer, in_writer, "writer8"),
    "calc": (fill_calc, in_calc, "calc8"),
    "impress": (fill_impress, in_impress, "impress8"),
}


@functools.cache
def described(name):
    types = "/singletons/com.sun.star.reflection.theTypeDescriptionManager"
    manager = live.context().getValueByName(types)
    return manager.getByHierarchicalName(name) if manager.hasByHierarchicalName(name) else None


@functools.cache
def included(service):
    found = described(service)
    if found is None or found.TypeClass.value != "SERVICE":
        return {service}
    parts = found.getMandatoryServices() + found.getOptionalServices()
    return {service}.union(*(included(part.Name) for part in parts))


@functools.cache
def constants(name):
    """The numbers of a constants group or an enum, by name."""
    found = described(name)
    if found.TypeClass.value == "ENUM":
        return dict(zip(found.getEnumNames(), found.getEnumValues()))
    return {each.Name: each.getConstantValue() for each in found.getConstants()}


def listed(option):
    """The values that the option names itself, with the ends of its range."""
    return option["values"] + [end for end in option.get("range", []) if end is not None]


def good_values(option):
    group = constants(option["constants"]).values() if "constants" in option else []
    return sorted({*group, *listed(option)})


def bad_value(option):
    """The first beyond what the option allows."""
    good = good_values(option)
    if option.get("flags"):
        return 1 << functools.reduce(operator.or_, good).bit_length()
    return good[0] - 1 if None in option.get("range", []) else int(good[-1]) + 1


class Slot(namedtuple("Slot", "key sample target service type")):
    """An option as a property of one object, which lists `service`."""

    @property
    def option(self):
        return OPTIONS[self.key]

    def get(self):
        """An enum is given as its number."""
        with contextlib.suppress(UnoException):
            value = self.target.getPropertyValue(self.option["name"])
            return constants(value.typeName)[value.value] if isinstance(value, uno.Enum) else value

    def call(self, value, kind=None):
        kind = kind or self.type
        if isinstance(value, int) and "." in kind:
            names = {number: name for name, number in constants(kind).items()}
            if value in names:
                value = uno.Enum(kind, names[value])
            else:
                kind = "long"
        return live.set_property(self.option["name"], Typed(kind, value), self.service)

    def takes(self, value, kind=None):
        try:
            self.call(value, kind).run(self.target)
        except UnoException:
            return False
        return self.get() == value

    def change(self, kind=None):
        """Sets a good value other than the present one, and returns it; None if none is taken."""
        present = self.get()
        values = [value for value in good_values(self.option) or [1, 2] if value != present]
        return next((value for value in sorted(values, key=lambda value: value <= 0)
                     if self.takes(value, kind)), None)


def slots(samples):
    for sample, target in samples.items():
        if target is None:
            continue
        services, info = target.SupportedServiceNames, target.PropertySetInfo
        for each in SETS:
            wanted = set(each["services"])
            service = next((name for name in services if included(name) & wanted), None)
            for option in each["options"] if service else []:
                if info.hasPropertyByName(name := option["name"]):
                    kind = option.get("type") or info.getPropertyByName(name).Type.typeName
                    yield Slot(f"{each['name']} {name}", sample, target, service, kind)


def is_error(option):
    return bool(good_values(option)) and "value" not in option.get("warn", [])


def settle():
    """26.8 may abort if a document is closed while the office still has work queued for it."""
    live.create(STAR + "awt.Toolkit").processEventsToIdle()


class PropertiesTest(live.Proof):
    def filled(self, kind):
        fill, find, _ = DOCUMENTS[kind]
        document = self.document(kind)
        self.addCleanup(settle)
        fill(document)
        return document, list(slots(find(document)))

    def all_slots(self):
        found = [slot for kind in DOCUMENTS for slot in self.filled(kind)[1]]
        return found + list(slots(without_document()))

    def reloaded(self, kind, document):
        """The values that a stored copy of the document has."""
        _, find, filter_name = DOCUMENTS[kind]
        url = live.scratch("document").as_uri()
        live.store(url, {"FilterName": filter_name}).run(document)
        copy = live.load(url, {"Hidden": True}).run(live.desktop())
        self.addCleanup(copy.close, True)
        self.addCleanup(settle)
        return {slot[:2]: slot.get() for slot in slots(find(copy)) if is_error(slot.option)}

    def test_the_services_exist(self):
        names = [name for each in SETS for name in each["services"]]
        self.assertEqual([name for name in names if described(name) is None], [])

    def test_each_option_is_on_an_object_and_its_default_is_clean(self):
        found = self.all_slots()
        excused = [name for names in UNOBSERVED.values() for name in names]
        unobserved = {key for key in OPTIONS if key in excused or key.split()[0] in excused}
        in_lists = {key for key in OPTIONS if key.startswith("numbering-level ")}
        self.assertEqual(set(OPTIONS) - {slot.key for slot in found} - in_lists, unobserved)
        self.assertEqual([key for key in unobserved if is_error(OPTIONS[key])], [])
        for slot in found:
            if good_values(slot.option) and (value := slot.get()) is not None:
                with self.subTest(slot.key, sample=slot.sample):
                    self.assert_clean(slot.call(value))

    def test_good_values_are_taken_and_bad_ones_named(self):
        found = [slot for slot in self.all_slots() if good_values(slot.option)]
        missing = {(slot.key, value) for slot in found for value in listed(slot.option)}
        unchanged = {slot.key for slot in found}
        for slot in found:
            with self.subTest(slot.key, sample=slot.sample):
                missing -= {(slot.key, value) for value in listed(slot.option)
                            if (slot.key, value) in missing
                            and (slot.get() == value or slot.takes(value))}
                if (value := slot.change()) is not None:
                    unchanged.discard(slot.key)
                    self.assert_clean(slot.call(value))
                self.assert_named(slot.call(bad_value(slot.option)), "bad-value",
                                  "error" if is_error(slot.option) else "warning")
        self.assertEqual(unchanged, set(NOT_READ_BACK))
        self.assertEqual({key for key, _ in missing} - set(NOT_READ_BACK), set())

    def test_a_value_that_is_an_error_is_refused_or_lost(self):
        for kind in DOCUMENTS:
            document, found = self.filled(kind)
            kept = [slot for slot in found
                    if is_error(slot.option) and slot.takes(bad_value(slot.option))]
            stored = self.reloaded(kind, document)
            self.assertEqual(
                [slot[:2] for slot in kept if stored.get(slot[:2]) == bad_value(slot.option)], [])
            # The loss is the value's fault only if a good one comes back.
            good = {slot[:2]: slot.change() for slot in kept}
            stored = self.reloaded(kind, document)
            back = {key for (key, sample), value in good.items()
                    if value is not None and stored.get((key, sample)) == value}
            self.assertEqual({slot.key for slot in kept} - back, set(), kind)

    def test_further_types_are_taken(self):
        missing = {(key, kind) for key, option in OPTIONS.items()
                   for kind in option.get("also", [])}
        line = uno.createUnoStruct(STAR + "table.BorderLine", 255, 0, 35, 0)
        image = dot()
        others = {
            "boolean": True, "string": image_url(2), "void": None, STAR + "table.BorderLine": line,
            STAR + "util.Date": uno.createUnoStruct(STAR + "util.Date", 2, 3, 2004),
            STAR + "util.Time": uno.createUnoStruct(STAR + "util.Time", 0, 1, 2, 3, False),
            STAR + "graphic.XGraphic": image, STAR + "awt.XBitmap": image,
        }
        for slot in self.all_slots():
            for kind in slot.option.get("also", []):
                if kind not in others:
                    value = slot.change(kind)
                    taken = value is not None
                elif slot.option["name"] == "GraphicURL":
                    value = others[kind]
                    slot.target.Graphic = dot(3)
                    slot.call(value, kind).run(slot.target)
                    taken = slot.target.Graphic.SizePixel.Width == 2
                else:
                    value = others[kind]
                    taken = slot.takes(value, kind) or getattr(slot.get(), "Color", 0) == 255
                if taken:
                    missing.discard((slot.key, kind))
                    with self.subTest(slot.key, sample=slot.sample, kind=kind):
                        self.assert_clean(slot.call(value, kind))
        self.assertEqual(missing, set())

    def test_an_exact_property_takes_no_other_number(self):
        missing = {key for key, option in OPTIONS.items() if option["exact"]}
        for slot in [slot for slot in self.all_slots() if slot.key in missing]:
            with self.subTest(slot.key, sample=slot.sample):
                other = "double" if slot.type == "float" else "long"
                value = 150 if "Weight" in slot.key else 2
                self.assertNotEqual(slot.get(), value)
                self.assertFalse(slot.takes(value, other))
                self.assert_named(slot.call(value, other), "narrowing", "warning")
                self.assertTrue(slot.takes(value))
                self.assert_clean(slot.call(value))
                missing.discard(slot.key)
        self.assertEqual(missing, set())

    def test_a_font_size_may_be_a_double_on_every_object_but_a_control(self):
        for slot in self.all_slots():
            if slot.key.startswith("character CharHeight"):
                with self.subTest(slot.key, sample=slot.sample):
                    self.assertTrue(slot.takes(slot.get() + 2, "double"))

    def test_style_names_come_from_their_family(self):
        missing = {key for key, option in OPTIONS.items() if "styles" in option}
        for kind in ("writer", "calc"):
            document, found = self.filled(kind)
            for slot in found:
                name = slot.option.get("styles")
                if name not in document.StyleFamilies.ElementNames:
                    continue
                family, own = document.StyleFamilies[name], f"One of {name}"
                if own not in family:
                    family[own] = document.createInstance(f"{STAR}style.{name[:-1]}")
                with self.subTest(slot.key, sample=slot.sample):
                    self.assertTrue(not slot.get() or slot.get() in family, slot.get())
                    if slot.takes(own):
                        missing.discard(slot.key)
                        self.assert_clean(slot.call(own))
        self.assertEqual(missing, set())

    def test_a_numbering_level_takes_its_constants(self):
        rules = self.document("writer").StyleFamilies["NumberingStyles"][0].NumberingRules
        image = {"NumberingType": Typed("short", 8), "GraphicBitmap": dot()}
        for key, option in OPTIONS.items():
            if key.startswith("numbering-level "):
                name, value = option["name"], Typed("short", good_values(option)[1])
                live.Call("container.XIndexReplace::replaceByIndex", 0,
                          image | {name: value}).run(rules)
                self.assertEqual({each.Name: each.Value for each in rules[0]}[name], value.value)
                on = STAR + "text.NumberingLevel"
                self.assert_clean(live.set_property(name, value, on))
                self.assert_named(live.set_property(name, Typed("short", 99), on), "bad-value",
                                  "warning")

    def test_a_weight_is_rounded_up_to_a_constant_but_that_of_css_is_lost(self):
        cursor = self.document("writer").Text.createTextCursor()
        between, css = (live.set_property("CharWeight", Typed("float", weight),
                                          STAR + "text.TextCursor") for weight in (140, 700))
        between.run(cursor)
        self.assertEqual(cursor.CharWeight, 150)
        self.assert_clean(between)
        css.run(cursor)
        self.assertEqual(cursor.CharWeight, 0)
        self.assertIn("bold 150", self.assert_named(css, "bad-value"))

    def test_the_old_enum_for_vertical_alignment_is_dropped(self):
        cell = self.document("calc").Sheets[0]["A1"]
        enum, number = (live.set_property("VertJustify", value, STAR + "sheet.SheetCell")
                        for value in (uno.Enum(STAR + "table.CellVertJustify", "TOP"), 1))
        enum.run(cell)
        self.assertEqual(cell.VertJustify, 0)
        self.assert_named(enum, "any-wrong-type")
        number.run(cell)
        self.assertEqual(cell.VertJustify, 1)
        self.assert_clean(number)


if __name__ == "__main__":
    live.main()
