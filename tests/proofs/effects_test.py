"""Whether a property needs another, is a copy or takes more types, as properties.json says."""

import re
from collections import namedtuple

import live
import uno
from com.sun.star.awt import Size
from com.sun.star.lang import IllegalArgumentException
from live import Typed
from properties_test import SETS, STAR, fill_calc, image_url, included, settle

PARTS = ("Header", "Footer")


def marked(key):
    """Each option with that key, by its set's name and its own."""
    return {(each["name"], option["name"]): option
            for each in SETS for option in each["options"] if key in option}


def marked_on(target, key):
    """Those of them that hold for an object."""
    services = set().union(*map(included, target.SupportedServiceNames))
    sets = {each["name"] for each in SETS if services & set(each["services"])}
    info = target.PropertySetInfo
    return {where: option for where, option in marked(key).items()
            if where[0] in sets and info.hasPropertyByName(where[1])}


def struct(name, **members):
    value = uno.createUnoStruct(STAR + name)
    for member, each in members.items():
        setattr(value, member, each)
    return value


def inserted(document, kind, **properties):
    content = document.createInstance(f"{STAR}text.{kind}")
    document.Text.insertTextContent(document.Text.End, content, False)
    return changed(content, **properties)


def changed(target, **properties):
    for name, value in properties.items():
        target.setPropertyValue(name, value)
    return target


def shape(document, kind="Rectangle"):
    made = document.createInstance(f"{STAR}drawing.{kind}Shape")
    document.DrawPages[0].add(made)
    made.Size = Size(6000, 4000)
    made.String = "Words"
    return made


def text_box(document):
    return shape(document, "Text")


def words(document):
    document.Text.String = "Words"
    cursor = document.Text.createTextCursor()
    cursor.gotoEnd(True)
    return changed(cursor, CharUnderline=1, CharOverline=1, CharHeight=40)


def frame(document):
    return inserted(document, "TextFrame", Width=3000, Height=3000)


def table(document):
    return inserted(document, "TextTable")


def section(document):
    words(document)
    document.Text.insertControlCharacter(document.Text.End, 0, False)
    made = inserted(document, "TextSection")
    made.Anchor.String = "Within"
    return made


def page_style(document):
    return document.StyleFamilies["PageStyles"][0]


def sheet_page(**properties):
    """A sheet's page style with neither header nor footer."""
    def make(document):
        document.Sheets[0]["A1"].String = "Words"
        return changed(page_style(document), HeaderIsOn=False, FooterIsOn=False, **properties)
    return make


def chart(document):
    fill_calc(document)
    return document.Sheets[0].Charts[0].EmbeddedObject


def sheet_filter(document):
    cells = document.Sheets[0]["A1:A2"]
    cells.DataArray = (("a",), ("b",))
    return cells.createFilterDescriptor(True)


def stored(document, filter_name):
    path = live.scratch("stored")
    live.store(path.as_uri(), {"FilterName": filter_name}).run(document)
    return path.read_bytes()


def picture(kind, document, _):
    return stored(document, kind + "_jpg_Export")


def refreshed_picture(kind, document, target):
    document.TextFields.refresh()
    return picture(kind, document, target)


def slide_timing(_, document, __):
    return re.findall(rb"presentation:duration=\S+",
                      stored(document, "OpenDocument Presentation Flat XML"))


def shown_messages(_, document, validation):
    document.Sheets[0]["A1"].Validation = validation
    return re.findall(rb'(?s)<table:\w+-message [^>]*display="true".*?</table:content-validation>',
                      stored(document, "OpenDocument Spreadsheet Flat XML"))


def filtered(_, document, descriptor):
    document.Sheets[0]["A1:A2"].filter(descriptor)
    return document.Sheets[0]["E5"].String


def write_content(content):
    content.CenterText.String = "Other words"
    return content


def line():
    return struct("table.BorderLine2", Color=255, OuterLineWidth=100, LineWidth=100)


def part_values(part):
    """For the header or the footer of both Writer and Calc."""
    edge = "Bottom" if part == "Header" else "Top"
    return {part + name: value for name, value in {
        "BackColor": 255, "Height": 5080, "BodyDistance": 1270, "LeftMargin": 2540,
        "RightMargin": 2540, edge + "Border": line()}.items()}


# The properties in `values` have one need, which the object that `make` gives does not meet.
# A value may be a function of the present one. `look` gives what a user would see.
Scene = namedtuple("Scene", "kind make values look", defaults=[picture])


def scenes():
    gradient = struct("awt.Gradient", StartColor=255, StartIntensity=100, EndIntensity=100)
    hatch = struct("drawing.Hatch", Color=255, Distance=200)
    dash = struct("drawing.LineDash", Dots=1, DotLen=900, Distance=900)

    def named(kind, value):
        """Gives a shape, in a document where that table has the entry "Own"."""
        def make(document):
            document.createInstance(f"{STAR}drawing.{kind}Table").insertByName("Own", value)
            return shape(document)
        return make

    def validation(document):
        return changed(document.Sheets[0]["A1"].Validation,
                       Type=uno.Enum(STAR + "sheet.ValidationType", "WHOLE"))

    percent = 10
    left = {"PageStyleLayout": uno.Enum(STAR + "style.PageStyleLayout", "LEFT")}
    for part in PARTS:
        yield Scene("calc", sheet_page(),
                    part_values(part) | {f"RightPage{part}Content": write_content})
        yield Scene("calc", sheet_page(**left, **{part + "IsShared": False}),
                    {f"LeftPage{part}Content": write_content})
        yield Scene("calc", sheet_page(**{f"FirstPage{part}IsShared": False}),
                    {f"FirstPage{part}Content": write_content})
    yield from [
        Scene("draw", named("Gradient", struct("awt.Gradient", EndColor=255, EndIntensity=50)),
              {"FillGradient": gradient, "FillGradientName": "Own"}),
        Scene("draw", named("Hatch", struct("drawing.Hatch", Distance=900)),
              {"FillHatch": hatch, "FillHatchName": "Own"}),
        Scene("draw", named("Bitmap", stripes(2)[1]),
              {"FillBitmap": stripes(3)[1], "FillBitmapName": "Own",
               "FillBitmapURL": stripes(5)[0]}),
        Scene("draw", named("Dash", struct("drawing.LineDash", Dots=1, DotLen=300, Distance=600)),
              {"LineDash": dash, "LineDashName": "Own"}),
        Scene("draw", shape, {"ShadowColor": 255, "ShadowXDistance": 900, "ShadowYDistance": 900,
                              "ShadowTransparence": 50, "ShadowBlur": 300}),
        Scene("draw", text_box, {"FillColor": 0xff0000}),
        Scene("draw", text_box, {"LineColor": 0xff0000, "LineWidth": 300}),
        Scene("writer", frame, {"FillGradient": gradient}),
        Scene("writer", page_style, {"FillBitmapURL": stripes(5)[0]}),
        Scene("writer", frame, {"HoriOrientPosition": 3000}),
        Scene("writer", frame, {"VertOrientPosition": 3000}),
        Scene("writer", table, {"Width": 5000}),
        Scene("writer", table, {"RightMargin": 5000}),
        Scene("writer", section, {"Condition": "0"}, refreshed_picture),
        Scene("writer", words, {"CharUnderlineColor": 0xff0000}),
        Scene("writer", words, {"CharOverlineColor": 0xff0000}),
        Scene("calc", lambda document: chart(document).Diagram.XAxis, {"CrossoverValue": 1.5}),
        Scene("calc", lambda document: chart(document).Diagram.YAxis, {"NumberFormat": percent}),
        Scene("calc", validation, {"ErrorMessage": "No"}, shown_messages),
        Scene("calc", validation, {"InputMessage": "A number"}, shown_messages),
        Scene("calc", sheet_filter,
              {"OutputPosition": struct("table.CellAddress", Column=4, Row=4)}, filtered),
        Scene("impress", lambda document: document.DrawPages[0],
              {"Duration": 7, "HighResDuration": 8.5}, slide_timing),
    ]


def stripes(width):
    """An image with one black column, as its URL and as a bitmap."""
    path = live.scratch("image.pbm")
    path.write_text(f"P1\n{width * 8} 1\n{'1 ' * 8}{'0 ' * (width - 1) * 8}\n")
    call = live.Call("graphic.XGraphicProvider::queryGraphic", {"URL": path.as_uri()})
    return path.as_uri(), call.run(live.create(STAR + "graphic.GraphicProvider"))


def dropped_values(part):
    """For the header or the footer of Writer."""
    return part_values(part) | {
        part + "IsShared": False, part + "IsDynamicHeight": False, part + "FillColor": 0xff00,
        part + "FillStyle": uno.Enum(STAR + "drawing.FillStyle", "HATCH"), "FirstIsShared": False}


def texts(part):
    return [f"{part}Text{pages}" for pages in ("", "Left", "Right", "First")]


def as_list(wanted):
    return wanted if isinstance(wanted, list) else [wanted]


def is_met(target, needs):
    def holds(name, wanted):
        value = target.getPropertyValue(name)
        return (value.value if isinstance(value, uno.Enum) else value) in as_list(wanted)
    return any(all(holds(*each) for each in alternative.items()) for alternative in needs)


def meet(target, alternative):
    for name, wanted in alternative.items():
        value = as_list(wanted)[0]
        if isinstance(value, str):
            value = uno.Enum(target.getPropertyValue(name).typeName, value)
        target.setPropertyValue(name, value)


def give(target, name, value):
    if callable(value):
        value = value(target.getPropertyValue(name))
    target.setPropertyValue(name, value)


def start_of(rules):
    return next(each.Value for each in rules[0] if each.Name == "StartWith")


def start_later(rules, _):
    level = {"StartWith": Typed("short", start_of(rules) + 1)}
    live.Call("container.XIndexReplace::replaceByIndex", 0, level).run(rules)


def add_attribute(attributes, _):
    attributes[f"own{len(attributes)}"] = struct("xml.AttributeData", Type="CDATA", Value="x")


def add_condition(entries, _):
    live.Call("sheet.XSheetConditionalEntries::addNew", {
        "Operator": uno.Enum(STAR + "sheet.ConditionOperator", "EQUAL"),
        "Formula1": str(len(entries)), "StyleName": "Good"}).run(entries)


def add_area(areas, document):
    areas.insertByIndex(0, document.createInstance(STAR + "image.ImageMapRectangleObject"))


# For the properties whose names match: how to change the value, and how to see the change.
CHANGES = {
    "Validation.*": (lambda rule, _: changed(rule, ErrorTitle=rule.ErrorTitle + "x"),
                     lambda rule: rule.ErrorTitle),
    "ConditionalFormat.*": (add_condition, len),
    ".*Content": (lambda content, _: write_content(content),
                  lambda content: content.CenterText.String),
    "NumberingRules": (start_later, start_of),
    "TextColumns": (lambda columns, _: columns.setColumnCount(columns.ColumnCount + 2),
                    lambda columns: columns.ColumnCount),
    "ImageMap": (add_area, len),
    ".*UserDefinedAttributes": (add_attribute, len),
}


def in_writer(document):
    styles = document.StyleFamilies
    cursor = changed(words(document), NumberingStyleName="Numbering 123")
    grid = table(document)
    return [
        cursor, document.Text.createEnumeration().nextElement(), frame(document), grid,
        grid.getCellByName("A1"), grid.Rows[0], inserted(document, "TextSection"),
        inserted(document, "TextGraphicObject"), styles["NumberingStyles"]["List 1"],
        styles["ParagraphStyles"]["Quotations"], styles["FrameStyles"]["Labels"],
        changed(page_style(document), HeaderIsOn=True, FooterIsOn=True)]


def in_calc(document):
    series = chart(document).Diagram.getDataRowProperties(0)
    sheet = document.Sheets[0]
    return [sheet["D1"], sheet["E1:F2"], sheet.Columns[9], page_style(document), series,
            document.StyleFamilies["CellStyles"]["Good"]]


def in_impress(document):
    drawn = shape(document)
    return [drawn, drawn.createEnumeration().nextElement(), shape(document, "GraphicObject"),
            document.DrawPages[0], document.StyleFamilies["Default"]["outline1"]]


SAMPLES = {"writer": in_writer, "calc": in_calc, "impress": in_impress}


class EffectsTest(live.Proof):
    def document(self, kind):
        document = super().document(kind)
        self.addCleanup(settle)
        return document

    def samples(self):
        for kind, find in SAMPLES.items():
            document = self.document(kind)
            yield from ((kind, document, target) for target in find(document))

    def need_of(self, target, names):
        """The one that these properties of an object share."""
        options = {name: option for (_, name), option in marked_on(target, "depends_on").items()}
        first, *others = (options[name]["depends_on"] for name in names)
        self.assertEqual(others, [first] * len(others))
        return first

    def test_each_need_has_a_proof(self):
        proven = {name for scene in scenes() for name in scene.values}
        proven |= {name for part in PARTS for name in [*dropped_values(part), *texts(part)]}
        self.assertEqual(sorted(name for _, name in marked("depends_on")), sorted(proven))

    def test_a_value_lies_dormant_until_its_need_is_met(self):
        for kind, make, values, look in scenes():
            with self.subTest(kind, names=list(values)):
                document = self.document(kind)
                target = make(document)
                needs = self.need_of(target, values)
                before = look(kind, document, target)
                for name, value in values.items():
                    give(target, name, value)
                self.assertFalse(is_met(target, needs))
                self.assertTrue(look(kind, document, target) == before, "it has an effect")

                document = self.document(kind)
                target = make(document)
                meet(target, needs[0])
                seen = [look(kind, document, target)]
                for name, value in values.items():
                    give(target, name, value)
                    seen.append(look(kind, document, target))
                    self.assertTrue(seen[-1] != seen[-2], name + " has no effect")
            self.doCleanups()

    def test_writer_drops_what_a_missing_header_or_footer_is_given(self):
        for part in PARTS:
            page, values = page_style(self.document("writer")), dropped_values(part)
            switch = {part + "IsOn": True}
            changed(page, **values)
            for name in [*values, *texts(part)]:
                needs = self.need_of(page, [name])
                self.assertIn(switch, needs)
                self.assertFalse(is_met(page, needs))
                self.assertIsNone(page.getPropertyValue(name), name)
            meet(page, switch)
            for name in texts(part):
                self.assertIsNotNone(page.getPropertyValue(name), name)
            before = {name: page.getPropertyValue(name) for name in values}
            for name, value in values.items():
                with self.subTest(name):
                    self.assertNotEqual(before[name], value)
                    page.setPropertyValue(name, value)
                    self.assertNotEqual(page.getPropertyValue(name), before[name])

    def test_a_copy_counts_only_once_it_is_set_back(self):
        names, proven = {name for _, name in marked("copy")}, set()
        for kind, document, target in self.samples():
            for name in filter(target.PropertySetInfo.hasPropertyByName, sorted(names)):
                change, read = next(pair for pattern, pair in CHANGES.items()
                                    if re.fullmatch(pattern, name))
                copy = target.getPropertyValue(name)
                # Some list a property and have no object for it, or one without levels.
                is_empty = (name, kind) == ("NumberingRules", "calc")
                if is_empty or not hasattr(copy, "queryInterface"):
                    continue
                with self.subTest(name, on=target.ImplementationName):
                    before = read(copy)
                    change(copy, document)
                    self.assertNotEqual(read(copy), before)
                    self.assertEqual(read(target.getPropertyValue(name)), before)
                    target.setPropertyValue(name, copy)
                    if read(target.getPropertyValue(name)) != before:
                        proven.add(name)
        self.assertEqual(proven, names)

    def test_a_path_is_no_url(self):
        def loads(target, name, text, width):
            try:
                target.setPropertyValue(name, text)
            except IllegalArgumentException:
                return False
            image = target.getPropertyValue(name.removesuffix("URL"))
            return image is not None and image.getPropertyValue("SizePixel").Width == width

        wanted = {where for where, option in marked("syntax").items() if option["syntax"] == "url"}
        url, path, proven = image_url(7), uno.fileUrlToSystemPath(image_url(9)), set()
        for _, _, target in self.samples():
            for where in wanted & set(marked_on(target, "syntax")):
                with self.subTest(where, on=target.ImplementationName):
                    self.assertFalse(loads(target, where[1], path, 9))
                    if loads(target, where[1], url, 7):
                        proven.add(where)
        self.assertEqual(proven, wanted)


if __name__ == "__main__":
    live.main()
