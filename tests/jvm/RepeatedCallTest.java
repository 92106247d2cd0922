import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.junit.Assert.assertEquals;

import com.sun.star.awt.FontSlant;
import com.sun.star.beans.Property;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.beans.XPropertySetInfo;
import com.sun.star.container.XNameAccess;
import com.sun.star.container.XNameReplace;
import com.sun.star.container.XNamed;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XStorable;
import com.sun.star.io.XInputStream;
import com.sun.star.lang.XServiceInfo;
import com.sun.star.script.XTypeConverter;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.XInterface;
import com.sun.star.view.XPrintable;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.unomap.Checker;
import org.unomap.Diagnostic;
import org.unomap.Guard;

/** A bad call that differs by little from a good one before it must not pass. */
public final class RepeatedCallTest {
  private static final Map<String, Type> PROPERTY_TYPES =
      Map.of("CharColor", Type.LONG, "CharHeight", Type.FLOAT, "CharTransparence", Type.SHORT,
          "CharEscapement", Type.LONG, "CharUnderline", Type.SHORT, "CharStyleName", Type.STRING,
          "Source", new Type(XInputStream.class));

  private interface Call<T> {
    void with(T value) throws Exception;
  }

  private final List<Diagnostic> found = new ArrayList<>();
  private int infosGiven;
  private Object held = Any.VOID;

  private <T> T watched(Class<T> type, Object object) {
    return Guard.watch(type, object, Checker.standard(), (method, each) -> found.add(each));
  }

  private <T> T watched(Class<T> type) {
    return watched(type, new Remote(type).object);
  }

  /** As some objects do, it takes any letter case. */
  private static Property listed(String name) {
    String own = PROPERTY_TYPES.keySet().stream().filter(name::equalsIgnoreCase).findAny().get();
    return new Property(own, 0, PROPERTY_TYPES.get(own), (short) 0);
  }

  /** Text in a document with these character styles. */
  private Object text(String... styles) {
    Remote info = new Remote(XPropertySetInfo.class)
                      .answers("getPropertyByName", name -> listed((String) name[0]));
    Remote family = new Remote(XNameAccess.class)
                        .gives("getElementNames", styles)
                        .answers("hasByName", name -> List.of(styles).contains(name[0]));
    Remote text = new Remote(XCell.class, XCellRange.class, XPropertySet.class,
        XMultiPropertySet.class, XServiceInfo.class, XStyleFamiliesSupplier.class);
    text.gives(
        "getStyleFamilies", new Remote(XNameAccess.class).gives("getByName", family.object).object);
    text.gives("getSupportedServiceNames", new String[] {"com.sun.star.style.CharacterProperties"});
    text.answers("getPropertyValue", name -> held);
    text.answers("getPropertySetInfo", none -> {
      infosGiven++;
      return info.object;
    });
    return text.object;
  }

  private XPropertySet properties(String... styles) {
    return watched(XPropertySet.class, text(styles));
  }

  private XNameReplace containerOf(Type element) {
    return watched(
        XNameReplace.class, new Remote(XNameReplace.class).gives("getElementType", element).object);
  }

  private <T> String findings(Call<T> call, T value) throws Exception {
    found.clear();
    call.with(value);
    return Samples.faults(found);
  }

  private <T> void expectNamed(String faults, Call<T> call, T good, T bad) throws Exception {
    for (int round = 0; round < 3; round++) {
      assertEquals("", findings(call, good));
      assertEquals(faults, findings(call, bad));
    }
  }

  @Test
  public void aLoneSurrogate() throws Exception {
    XNamed named = watched(XNamed.class);
    expectNamed("bad-string@/aName", named::setName, "ab", "a\uD83D");
    expectNamed("bad-string@/aName", named::setName, "\uD83D\uDE00", "\uDE00\uD83D");
    String filler = "a".repeat(20_000);
    expectNamed("bad-string@/aName", named::setName, filler + "b", filler + "\uD83D");
    expectNamed("null-value@/aName", named::setName, "", null);
    XTypeConverter converter = watched(XTypeConverter.class);
    expectNamed("bad-string@/aFrom/0 bad-string@/aFrom/1",
        texts
        -> converter.convertTo(texts, Type.ANY),
        new String[] {"\uD83D\uDE00", "a"}, new String[] {"\uD83D", "\uDE00a"});
  }

  @Test
  public void anotherClassOrTypeName() throws Exception {
    XTypeConverter converter = watched(XTypeConverter.class);
    Call<Object> convert = value -> converter.convertTo(value, Type.ANY);
    expectNamed(
        "wrong-class@/aFrom", convert, new Any(Type.SHORT, (short) 5), new Any(Type.SHORT, 5));
    expectNamed("wrong-class@/aFrom", convert, new Any(Type.LONG, 5), new Any(Type.CHAR, 5));
    for (Object[] row : Samples.bad()) {
      expectNamed(
          row[1] + "@/aFrom/1" + row[2], convert, new Object[] {1, "a"}, new Object[] {1, row[0]});
    }
  }

  @Test
  public void anotherNumberOfAnEnum() throws Exception {
    Constructor<FontSlant> make = FontSlant.class.getDeclaredConstructor(int.class);
    make.setAccessible(true);
    XTypeConverter converter = watched(XTypeConverter.class);
    expectNamed("bad-enum@/aFrom",
        slant -> converter.convertTo(slant, Type.ANY), FontSlant.ITALIC, make.newInstance(99));
  }

  @Test
  public void anArrayThatHasChanged() throws Exception {
    XCellRangeData range = watched(XCellRangeData.class);
    Object[][] cells = {{1.0, "a"}, {2.0, "b"}};
    Call<Object[]> withLastRow = row -> {
      cells[1] = row;
      range.setDataArray(cells);
    };
    expectNamed("bad-shape@/aArray/1", withLastRow, cells[1], new Object[] {2.0});
    expectNamed(
        "any-wrong-type@/aArray/1/0", withLastRow, new Object[] {2, "b"}, new Object[] {2L, "b"});
  }

  @Test
  public void anotherOption() throws Exception {
    XStorable document = watched(XStorable.class);
    expectNamed("unknown-filter@/lArguments/0/Value",
        filter
        -> document.storeToURL("file:///a.pdf", Samples.options("FilterName", filter)),
        "writer_pdf_Export", "writer_pdf_export");
    XPrintable printable = watched(XPrintable.class);
    expectNamed("bad-value@/xOptions/0/Value",
        count -> printable.print(Samples.options("CopyCount", count)), (short) 1, (short) 0);
  }

  @Test
  public void aNumberOutsideItsRangeOrItsConstants() throws Exception {
    XPropertySet text = properties();
    Call<Object> transparence = number -> text.setPropertyValue("CharTransparence", number);
    expectNamed("bad-value@/aValue", transparence, (short) 100, (short) 101);
    expectNamed("bad-value@/aValue", transparence, (short) 0, (short) -1);
    Call<Object> height = number -> text.setPropertyValue("CharHeight", number);
    expectNamed("bad-value@/aValue", height, 12f, -0.5f);
    expectNamed("bad-value@/aValue", height, 12f, Float.NaN);
    expectNamed("bad-value@/aValue",
        number
        -> text.setPropertyValue("CharEscapement", new Any(Type.UNSIGNED_SHORT, number)),
        (short) 1, (short) -1);
    expectNamed("bad-value@/aValue",
        number -> text.setPropertyValue("CharUnderline", number), (short) 1, (short) 99);
    XMultiPropertySet several = queryInterface(XMultiPropertySet.class, text);
    expectNamed("bad-value@/aValues/1",
        number
        -> several.setPropertyValues(
            new String[] {"CharColor", "CharTransparence"}, new Object[] {1, number}),
        (short) 100, (short) 101);
  }

  @Test
  public void eachOfSeveralPropertiesKeepsToItsOwnRange() throws Exception {
    XMultiPropertySet text = queryInterface(XMultiPropertySet.class, properties());
    String[] names = {"CharColor", "CharHeight", "CharTransparence", "CharUnderline"};
    Call<Object[]> set = values -> text.setPropertyValues(names, values);
    Object[] good = {-1, 300f, new Any(Type.SHORT, (short) 5), (short) 1};
    Object[] bad = {null, Float.NaN, new Any(Type.SHORT, (short) 300), (short) 99};
    for (int i = 1; i < good.length; i++) {
      Object[] twin = good.clone();
      twin[i] = bad[i];
      expectNamed("bad-value@/aValues/" + i, set, good, twin);
    }
  }

  @Test
  public void anotherPropertysName() throws Exception {
    XPropertySet text = properties();
    expectNamed("unknown-property@/aPropertyName",
        name -> text.setPropertyValue(name, 1), "CharColor", "charColor");
    expectNamed("bad-value@/aValue",
        name -> text.setPropertyValue(name, (short) 200), "CharEscapement", "CharTransparence");
  }

  @Test
  public void aStyleThatAnotherDocumentHas() throws Exception {
    XPropertySet text = properties("Strong");
    expectNamed("bad-value@/aValue",
        each -> each.setPropertyValue("CharStyleName", "Strong"), text, properties());
    expectNamed("bad-value@/aValue",
        name -> text.setPropertyValue("CharStyleName", name), "Strong", "strong");
  }

  @Test
  public void anElementThatAnotherContainerTakes() throws Exception {
    XNameReplace numbers = containerOf(Type.LONG);
    expectNamed("any-wrong-type@/aElement",
        each -> each.replaceByName("a", "text"), containerOf(Type.STRING), numbers);
    expectNamed("any-wrong-type@/aElement", text -> numbers.replaceByName("a", text), "", "text");
  }

  @Test
  public void anObjectOfTheSameClassThatLacksAnInterface() throws Exception {
    XPropertySet text = properties();
    Object stream = new Remote(XInputStream.class).object;
    Call<Object> setSource = source -> text.setPropertyValue("Source", source);
    expectNamed("any-wrong-type@/aValue", setSource,
        new Remote(XInterface.class).gives("queryInterface", stream).object,
        new Remote(XInterface.class).object);
  }

  @Test
  public void aPropertyThatNoLongerHoldsThatType() throws Exception {
    XPropertySet text = properties();
    Call<Object> setWhileHolding = value -> {
      held = value;
      text.setPropertyValue("CharColor", "red");
    };
    expectNamed("any-wrong-type@/aValue", setWhileHolding, "blue", 255);
  }

  @Test
  public void anotherCommandOrArgument() throws Exception {
    XDispatchHelper helper = watched(XDispatchHelper.class);
    PropertyValue[] place = Samples.options("ToPoint", "A1");
    Call<String> command = url -> helper.executeDispatch(null, url, "", 0, place);
    expectNamed("bad-url@/URL", command, ".uno:GoToCell", "uno:GoToCell");
    Call<String> name = each
        -> helper.executeDispatch(
            null, ".uno:GoToCell", "", 0, Samples.options("ToPoint", "A1", each, "B1"));
    expectNamed("unknown-property@/Arguments/1/Name", name, "ToPoint", "ToPoimt");
    Call<Integer> sheet = number
        -> helper.executeDispatch(null, ".uno:JumpToTable", "", 0, Samples.options("Nr", number));
    expectNamed("bad-value@/Arguments/0/Value", sheet, 1, 0);
  }

  @Test
  public void theCellsOfARangeAreAskedOnce() throws Exception {
    Remote sheet = new Remote(XCellRange.class);
    sheet.answers("getCellByPosition", place -> text());
    sheet.answers("getCellRangeByName", name -> text());
    XCellRange range = watched(XCellRange.class, sheet.object);
    for (int row = 0; row < 3; row++) {
      XPropertySet cell = queryInterface(XPropertySet.class, range.getCellByPosition(0, row));
      Call<Object> setColour = colour -> cell.setPropertyValue("CharColor", colour);
      assertEquals("", findings(setColour, row));
      assertEquals("narrowing@/aValue", findings(setColour, 1.5));
    }
    assertEquals(1, infosGiven);
    queryInterface(XPropertySet.class, range.getCellRangeByName("A1:B2"))
        .setPropertyValue("CharColor", 1);
    assertEquals(2, infosGiven);
  }
}
