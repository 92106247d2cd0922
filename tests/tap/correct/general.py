"""Files, configuration, forms, the models of dialogs, and services that need no document."""

import io
import json
import zipfile

import uno
import unohelper
from com.sun.star.awt import FontDescriptor, Size
from com.sun.star.beans import NamedValue, PropertyAttribute, UnknownPropertyException
from com.sun.star.container import NoSuchElementException
from com.sun.star.document import MacroExecMode, UpdateDocMode
from com.sun.star.io import XOutputStream
from com.sun.star.lang import DisposedException, IllegalArgumentException
from com.sun.star.script import ScriptEventDescriptor
from com.sun.star.uno import Exception as UnoException
from com.sun.star.util import URL, Date, XModifyListener
from com.sun.star.view.PaperOrientation import LANDSCAPE

from .given import SALES, as_dict, props, put_all, set_all

OPTIONS = "[]com.sun.star.beans.PropertyValue"
MACRO = "vnd.sun.star.script:Standard.Module1.Main?language=Basic&location=document"


class _Sink(unohelper.Base, XOutputStream):
    data = b""

    def writeBytes(self, data):
        self.data += data.value

    def flush(self):
        pass

    def closeOutput(self):
        pass


class _Counter(unohelper.Base, XModifyListener):
    count = 0

    def modified(self, event):
        self.count += 1

    def disposing(self, event):
        pass


def _letter(office):
    document = office.new("swriter")
    document.Text.String = "Dear Ada"
    return document


def _settings(office, path, service="ConfigurationAccess"):
    provider = office.create("com.sun.star.configuration.ConfigurationProvider")
    return provider.createInstanceWithArguments(
        "com.sun.star.configuration." + service, props(nodepath=path))


def _control(document, page, kind):
    model = document.createInstance("com.sun.star.form.component." + kind)
    shape = document.createInstance("com.sun.star.drawing.ControlShape")
    shape.Size = Size(3000, 800)
    shape.Control = model
    page.add(shape)
    return model


def _dialog_with(office, kind):
    dialog = office.create("com.sun.star.awt.UnoControlDialogModel")
    set_all(dialog, Width=200, Height=100, Title="Options")
    model = dialog.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
    set_all(model, PositionX=5, PositionY=5, Width=60, Height=14, Name=kind)
    dialog.insertByName(kind, model)
    return dialog, model


def saves_under_a_name_and_then_again(office):
    document = _letter(office)
    document.storeAsURL(office.url("Brief für Ada #1.odt"), ())
    document.Text.End.String = ","
    document.store()
    assert not document.isModified() and office.read("Brief für Ada #1.odt").startswith(b"PK")


def converts_a_letter_to_several_formats(office):
    document = _letter(office)
    for name, kind, start in (
            ("a.docx", "MS Word 2007 XML", b"PK"), ("a.rtf", "Rich Text Format", b"{\\rtf"),
            ("A.PDF", "writer_pdf_Export", b"%PDF"), ("a.htm", "HTML (StarWriter)", b"<!DOC"),
            ("a.odt.bak", "writer8", b"PK"), ("no extension", "writer8", b"PK")):
        document.storeToURL(office.url(name), props(FilterName=kind, Overwrite=True))
        assert office.read(name).startswith(start)


def exports_some_pages_as_an_encrypted_pdf(office, writer):
    data = props(PageRange="1", Quality=80, EncryptFile=True, DocumentOpenPassword="open")
    writer.storeToURL(office.url("locked.pdf"),
                      props(FilterName="writer_pdf_Export", FilterData=uno.Any(OPTIONS, data)))
    assert b"/Encrypt" in office.read("locked.pdf")


def exports_a_selection_as_a_pdf(office, calc, sheet):
    sheet["A1:C4"].DataArray = SALES
    data = uno.Any(OPTIONS, props(Selection=sheet["A1:B2"]))
    calc.storeToURL(office.url("part.pdf"), props(FilterName="calc_pdf_Export", FilterData=data))
    assert b"/Count 1" in office.read("part.pdf")


def gives_pdf_options_as_json(office, draw):
    data = json.dumps({"PageRange": {"type": "string", "value": "1"}})
    draw.storeToURL(office.url("one.pdf"), props(FilterName="draw_pdf_Export", FilterOptions=data))
    assert b"/Count 1" in office.read("one.pdf")


def reads_and_writes_csv(office):
    (office.folder / "in.txt").write_text("a;ü\n1;2\n", encoding="utf-8")
    csv = "Text - txt - csv (StarCalc)"
    document = office.load(office.url("in.txt"), FilterName=csv, FilterOptions="59,34,76,1")
    document.storeToURL(office.url("out.tsv"), props(FilterName=csv, FilterOptions="9,34,76"))
    assert office.read("out.tsv").decode().split() == ["a", "ü", "1", "2"]


def loads_with_options_and_stores_with_the_documents_own(office):
    _letter(office).storeToURL(office.url("source.odt"), ())
    document = office.load(office.url("source.odt"), ReadOnly=True,
                           MacroExecutionMode=MacroExecMode.NEVER_EXECUTE,
                           UpdateDocMode=UpdateDocMode.NO_UPDATE)
    kept = tuple(entry for entry in document.Args if entry.Name == "FilterName")
    document.storeToURL(office.url("copy.odt"), kept)
    assert zipfile.is_zipfile(office.folder / "copy.odt")
    document.attachResource(document.URL, document.Args)
    assert as_dict(document.Args)["FilterName"] == "writer8"


def inserts_a_file_and_takes_its_styles(office, writer, cursor):
    _letter(office).storeToURL(office.url("model.ott"), props(FilterName="writer8_template"))
    cursor.collapseToEnd()
    cursor.insertDocumentFromURL(office.url("model.ott"), ())
    styles = writer.StyleFamilies
    wanted = styles.StyleLoaderOptions
    for entry in wanted:
        entry.Value = entry.Name == "LoadTextStyles"
    styles.loadStylesFromURL(office.url("model.ott"), wanted)
    assert "Dear Ada" in writer.Text.String


def stores_to_memory_and_loads_from_it(office):
    sink = _Sink()
    _letter(office).storeToURL("private:stream", props(FilterName="writer8", OutputStream=sink))
    assert zipfile.is_zipfile(io.BytesIO(sink.data))
    stream = office.context.ServiceManager.createInstanceWithArgumentsAndContext(
        "com.sun.star.io.SequenceInputStream", (uno.ByteSequence(sink.data),), office.context)
    assert office.load("private:stream", InputStream=stream).Text.String == "Dear Ada"


def tries_a_file_that_may_not_be_there(office):
    try:
        document = office.load(office.url("log.odt"))
    except IllegalArgumentException:
        document = _letter(office)
    assert document.Text.String == "Dear Ada"


def asks_whether_a_document_is_still_open(office):
    document = office.desktop.loadComponentFromURL(
        "private:factory/smath", "_default", 0, props(Hidden=True))
    set_all(document, Formula="sum from {i=1} to n i! = f(a, b)")
    document.close(True)
    try:
        document.getURL()
    except DisposedException:
        return
    assert False


def lists_the_open_documents(office, writer, calc):
    office.desktop.getCurrentComponent()
    kinds = [each.Identifier for each in office.desktop.Components]
    assert "com.sun.star.text.TextDocument" in kinds
    assert not hasattr(writer, "Sheets") and hasattr(calc, "Sheets")
    assert office.desktop.findFrame("No such frame", 23) is None


def describes_a_document(writer):
    about = writer.DocumentProperties
    set_all(about, Title="Report", Keywords=("a", "b"), Author="Ada")
    own = about.UserDefinedProperties
    for name, value in ("Paid", True), ("Sum", 2.5), ("Due", Date(1, 2, 2030)), ("Ref", ""):
        try:
            own.getPropertyValue(name)
        except UnknownPropertyException:
            own.addProperty(name, PropertyAttribute.REMOVABLE, value)
    own.setPropertyValue("Sum", 3)
    assert own.getPropertyValue("Sum") == 3 and own.getPropertyValue("Due").Year == 2030


def turns_the_printers_paper(office):
    document = _letter(office)
    document.setPrinter(props(PaperOrientation=LANDSCAPE))
    document.setPagePrintSettings(document.getPagePrintSettings())
    assert as_dict(document.Printer)["PaperOrientation"] == LANDSCAPE


def binds_a_macro_to_an_event_and_unbinds_it(writer):
    event = uno.Any(OPTIONS, props(EventType="Script", Script=MACRO))
    uno.invoke(writer.Events, "replaceByName", ("OnPrint", event))
    assert as_dict(writer.Events.getByName("OnPrint"))["Script"] == MACRO
    uno.invoke(writer.Events, "replaceByName", ("OnPrint", uno.Any(OPTIONS, ())))
    assert not writer.Events.getByName("OnPrint")


def binds_a_macro_to_a_sheets_event(sheet):
    event = uno.Any(OPTIONS, props(EventType="Script", Script=MACRO))
    uno.invoke(sheet.Events, "replaceByName", ("OnDoubleClick", event))
    assert as_dict(sheet.Events.getByName("OnDoubleClick"))["Script"] == MACRO
    sheet.Events.replaceByName("OnDoubleClick", None)


def listens_to_a_cell(sheet):
    cell, counter = sheet["A1"], _Counter()
    cell.addModifyListener(counter)
    cell.Value = 1
    cell.removeModifyListener(counter)
    assert counter.count == 1


def falls_back_when_an_optional_service_is_missing(office):
    for name in "org.example.FastFiles", "com.sun.star.ucb.SimpleFileAccess":
        files = office.create(name)
        if files is not None:
            break
    assert files.isFolder(office.folder.as_uri())


def tries_services_that_only_some_releases_have(office, writer):
    for name in "com.sun.star.system.SimpleSystemMail", "com.sun.star.system.SimpleCommandMail":
        mailer = office.create(name)
        if mailer:
            break
    assert mailer
    try:
        writer.createInstance("com.sun.star.text.ContentControl")
    except UnoException:
        pass
    assert office.context.getValueByName("/singletons/org.example.theCache") is None


def asks_which_commands_a_frame_has(office, calc):
    parser, offered = office.create("com.sun.star.util.URLTransformer"), []
    for command in ".uno:PageDialog", ".uno:PageFormatDialog", ".uno:OfAnExtension":
        _, url = parser.parseStrict(URL(Complete=command))
        if calc.CurrentController.Frame.queryDispatch(url, "_self", 0):
            offered.append(command)
    assert offered == [".uno:PageFormatDialog"]


def copies_reads_and_deletes_files(office):
    files = office.create("com.sun.star.ucb.SimpleFileAccess")
    files.createFolder(office.url("inner"))
    out = office.create("com.sun.star.io.TextOutputStream")
    out.OutputStream = files.openFileWrite(office.url("inner/a.txt"))
    out.writeString("one\ntwo\n")
    out.closeOutput()
    files.copy(office.url("inner/a.txt"), office.url("inner/b.txt"))
    lines = office.create("com.sun.star.io.TextInputStream")
    lines.InputStream = files.openFileRead(office.url("inner/b.txt"))
    assert lines.readLine() == "one"
    lines.closeInput()
    files.kill(office.url("inner"))
    assert not files.exists(office.url("inner"))


def converts_a_picture(office, picture):
    provider = office.create("com.sun.star.graphic.GraphicProvider")
    provider.storeGraphic(provider.queryGraphic(props(URL=picture)), props(
        URL=office.url("small.jpg"), MimeType="image/jpeg",
        FilterData=uno.Any(OPTIONS, props(Quality=70))))
    found = provider.queryGraphicDescriptor(props(URL=office.url("small.jpg")))
    assert found.MimeType == "image/jpeg"


def detects_a_files_type_and_looks_up_its_filter(office):
    (office.folder / "b.rtf").write_text(r"{\rtf1 Hello}")
    detection = office.create("com.sun.star.document.TypeDetection")
    kind, _ = detection.queryTypeByDescriptor(props(URL=office.url("b.rtf")), True)
    name = as_dict(detection.getByName(kind))["PreferredFilter"]
    assert office.create("com.sun.star.document.FilterFactory").hasByName(name)


def reads_the_version_and_a_path(office):
    assert _settings(office, "/org.openoffice.Setup/Product").ooSetupVersionAboutBox[0].isdigit()
    paths = office.create("com.sun.star.util.PathSubstitution")
    assert paths.substituteVariables("$(user)/basic", True).startswith("file:")


def changes_settings_and_commits_them(office):
    common = _settings(office, "org.openoffice.Office.Common", "ConfigurationUpdateAccess")
    common.Undo.Steps = 50
    common.setHierarchicalPropertyValue("Misc/ShowTipOfTheDay", False)
    common.getByName("History").replaceByName("PickListSize", 10)
    common.commitChanges()
    assert _settings(office, "/org.openoffice.Office.Common/Undo").Steps == 50


def tries_a_setting_that_only_some_releases_have(office):
    provider = office.create("com.sun.star.configuration.ConfigurationProvider")
    misc = provider.createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationAccess",
        (NamedValue("nodepath", "/org.openoffice.Office.Common/Misc"),))
    try:
        appearance = misc.getByName("Appearance")
    except NoSuchElementException:
        appearance = 0
    assert appearance == 0


def adds_an_entry_to_a_set_of_settings(office):
    commands = _settings(office, "/org.openoffice.Office.Commands/Execute/Disabled",
                         "ConfigurationUpdateAccess")
    entry = commands.createInstance()
    entry.Command = "About"
    commands.insertByName("NoAbout", entry)
    assert commands.getByName("NoAbout").Command == "About"


def adds_a_toolbar_to_a_document(writer):
    manager = writer.getUIConfigurationManager()
    bar = manager.createSettings()
    button = props(CommandURL=".uno:Save", Label="Keep", Type=0, IsVisible=True)
    uno.invoke(bar, "insertByIndex", (0, uno.Any(OPTIONS, button)))
    manager.insertSettings("private:resource/toolbar/custom_own", bar)
    assert manager.getSettings("private:resource/toolbar/custom_own", False).Count == 1


def puts_a_button_with_a_macro_on_a_sheet(calc, sheet):
    button = _control(calc, sheet.DrawPage, "CommandButton")
    set_all(button, Name="Go", Label="Go", FontHeight=12.0, FontWeight=150.0, BackgroundColor=255)
    put_all(button, FontHeight=9, FontWeight=100)
    button.setPropertyValue("BackgroundColor", None)
    form = sheet.DrawPage.Forms.getByIndex(0)
    form.registerScriptEvent(
        0, ScriptEventDescriptor("XActionListener", "actionPerformed", "", "Script", MACRO))
    assert form.getScriptEvents(0)[0].ScriptCode == MACRO and button.BackgroundColor is None


def binds_a_check_box_to_a_cell(calc, sheet):
    box = _control(calc, sheet.DrawPage, "CheckBox")
    box.ValueBinding = calc.createInstanceWithArguments(
        "com.sun.star.table.CellValueBinding", (NamedValue("BoundCell", sheet["A1"].CellAddress),))
    box.State = 1
    assert sheet["A1"].Value == 1


def fills_the_fields_of_a_form(calc, sheet):
    set_all(_control(calc, sheet.DrawPage, "ListBox"), StringItemList=("a", "b"), Dropdown=True,
            SelectedItems=(1,))
    set_all(_control(calc, sheet.DrawPage, "NumericField"), ValueMax=10, Value=2.5)
    set_all(_control(calc, sheet.DrawPage, "DateField"), Date=Date(24, 12, 2030))
    set_all(_control(calc, sheet.DrawPage, "TextField"), Text="=a,b", MaxTextLen=20)


def gives_two_radio_buttons_one_name(calc, sheet):
    form = calc.createInstance("com.sun.star.form.component.Form")
    sheet.DrawPage.Forms.insertByName("Survey", form)
    for label in "Yes", "No":
        button = calc.createInstance("com.sun.star.form.component.RadioButton")
        button.Label = label
        form.insertByName("Answer", button)
    assert form.ElementNames == ("Answer", "Answer")


def builds_a_dialog_with_a_button(office):
    dialog, button = _dialog_with(office, "Button")
    set_all(button, Label="OK", PushButtonType=1, DefaultButton=True, TabIndex=0)
    assert dialog.getByName("Button").Label == "OK"


def sets_the_font_of_a_dialogs_label(office):
    _, label = _dialog_with(office, "FixedText")
    label.FontDescriptor = FontDescriptor(Name="Serif", Height=10, Weight=150)
    set_all(label, FontHeight=14.0, FontWeight=100.0, Align=1, TextColor=0xFF0000, MultiLine=True)
    put_all(label, FontHeight=9, FontWeight=150, Width=80, Align=2)


def fills_a_dialogs_list_and_number(office):
    dialog, items = _dialog_with(office, "ListBox")
    set_all(items, StringItemList=("a", "b", "c"), SelectedItems=(0, 2), MultiSelection=True)
    set_all(items, StringItemList=())
    number = dialog.createInstance("com.sun.star.awt.UnoControlNumericFieldModel")
    number.setPropertyValues(("DecimalAccuracy", "Value", "ValueMax"), (0, 5, 100))
    assert number.Value == 5


def fills_a_dialogs_grid(office):
    grid = office.create("com.sun.star.awt.grid.UnoControlGridModel")
    column = grid.ColumnModel.createColumn()
    column.Title = "Month"
    grid.ColumnModel.addColumn(column)
    grid.GridDataModel.addRow("", ("Jan",))
    assert grid.GridDataModel.getCellData(0, 0) == "Jan"
