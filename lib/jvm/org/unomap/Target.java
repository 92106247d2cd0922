package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XElementAccess;
import com.sun.star.container.XNameAccess;
import com.sun.star.lang.XServiceInfo;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.AnyConverter;
import com.sun.star.uno.UnoRuntime;
import java.util.Arrays;
import java.util.Objects;

/**
 * Answers what a check asks about the object that is called. It holds no rule.
 *
 * <p>Each answer may cost remote calls. So a question is put off until the call has failed wherever
 * the office would refuse the call without doing anything, and a good call never pays for it.
 */
final class Target {
  private static final String[] NOT_KNOWN = {};

  /** As in live_object.h. Each gives texts, and takes nothing unless it says so. */
  private enum Inquiry {
    SERVICES,
    /** Takes a name. Gives that one if the object lists it, or else all. */
    PROPERTY_NAMES,
    /** Takes a property's name. */
    HELD_TYPE,
    /** Gives the rows and the columns. */
    RANGE_SIZE,
    ELEMENT_TYPE,
    /** Takes a name. */
    HAS_ELEMENT,
    ELEMENT_NAMES,
    /** Takes a family and a name. */
    HAS_STYLE,
    /** Takes a family. */
    STYLE_NAMES,
  }

  /** The object, at one stage of a call. */
  final class View {
    private final boolean hasFailed;

    private View(boolean hasFailed) {
      this.hasFailed = hasFailed;
    }

    /** A bit for each inquiry that it may answer, since a call back into Java is slow. */
    int answerable() {
      return (hasFailed ? -1 : ~PUT_OFF) & (document == null ? ~OF_DOCUMENT : -1);
    }

    String[] ask(int inquiry, String first, String second) {
      return Target.this.ask(Inquiry.values()[inquiry], first, second, hasFailed);
    }
  }

  private static final int PUT_OFF = 1 << Inquiry.PROPERTY_NAMES.ordinal()
      | 1 << Inquiry.RANGE_SIZE.ordinal() | 1 << Inquiry.HAS_ELEMENT.ordinal()
      | 1 << Inquiry.ELEMENT_NAMES.ordinal();
  private static final int OF_DOCUMENT =
      1 << Inquiry.HAS_STYLE.ordinal() | 1 << Inquiry.STYLE_NAMES.ordinal();

  final Kin kin;

  private final Object object;
  private final Policy policy;
  private volatile Document document;
  private volatile String[] services;
  private volatile String[] elementType;

  Target(Object object, Policy policy, Document document, Kin kin) {
    this.kin = kin;
    this.object = object;
    this.policy = policy;
    this.document = Document.isOne(object) ? new Document(object) : document;
  }

  /** Null if it is not known. */
  Document document() {
    return document;
  }

  void belongsTo(Document found) {
    if (document == null) {
      document = found;
    }
  }

  View beforeCall() {
    return new View(false);
  }

  View afterFailure() {
    return new View(true);
  }

  /** The properties with these names, and all if one is unknown. Null if it does not say. */
  Property[] listed(String[] names, boolean afresh) {
    try {
      ListedProperties properties = kin.properties;
      if (properties == null || afresh) {
        properties = policy.listedBy(Objects.requireNonNull(object instanceof XPropertySet
                ? ((XPropertySet) object).getPropertySetInfo()
                : ((XMultiPropertySet) object).getPropertySetInfo()));
        kin.properties = properties;
      }
      if (afresh) {
        properties.forget();
      }
      return properties.named(names).toArray(new Property[0]);
    } catch (RuntimeException unimplemented) {
      // If the object is gone, the call itself will say so.
      return null;
    }
  }

  private String[] ask(Inquiry inquiry, String first, String second, boolean hasFailed) {
    try {
      String[] answer = hasFailed ? askAfterFailure(inquiry, first) : null;
      answer = answer != null ? answer : askAtOnce(inquiry, first, second);
      return answer != null ? answer : NOT_KNOWN;
    } catch (com.sun.star.uno.Exception | RuntimeException unanswered) {
      // This covers an object that lacks the interface.
      return NOT_KNOWN;
    }
  }

  private String[] askAtOnce(Inquiry inquiry, String first, String second)
      throws com.sun.star.uno.Exception {
    switch (inquiry) {
      case SERVICES:
        if (services == null) {
          XServiceInfo info = as(XServiceInfo.class);
          services = info == null ? NOT_KNOWN : info.getSupportedServiceNames();
        }
        return services;
      case HELD_TYPE:
        Object held = object instanceof XPropertySet
            ? ((XPropertySet) object).getPropertyValue(first)
            : ((XMultiPropertySet) object).getPropertyValues(new String[] {first})[0];
        return texts(AnyConverter.getType(held).getTypeName());
      case ELEMENT_TYPE:
        if (elementType == null) {
          elementType = texts(((XElementAccess) object).getElementType().getTypeName());
        }
        return elementType;
      case HAS_STYLE:
        return texts(document.mayHaveStyle(first, second));
      case STYLE_NAMES:
        return document.styles(first).getElementNames();
      default:
        return null;
    }
  }

  private String[] askAfterFailure(Inquiry inquiry, String name) {
    switch (inquiry) {
      case PROPERTY_NAMES:
        Property[] listed = listed(new String[] {name}, false);
        return listed == null
            ? null
            : Arrays.stream(listed).map(each -> each.Name).toArray(String[] ::new);
      case RANGE_SIZE:
        return rangeSize();
      case HAS_ELEMENT:
        return texts(((XNameAccess) object).hasByName(name));
      case ELEMENT_NAMES:
        return ((XNameAccess) object).getElementNames();
      default:
        return null;
    }
  }

  private String[] rangeSize() {
    XCellRangeAddressable addressable = as(XCellRangeAddressable.class);
    if (addressable == null) {
      // A range of a text table has no address.
      Object[][] cells = as(XCellRangeData.class).getDataArray();
      return texts(cells.length, cells[0].length);
    }
    CellRangeAddress range = addressable.getRangeAddress();
    return texts(range.EndRow - range.StartRow + 1, range.EndColumn - range.StartColumn + 1);
  }

  private <T> T as(Class<T> type) {
    return UnoRuntime.queryInterface(type, object);
  }

  private static String[] texts(Object... values) {
    String[] texts = new String[values.length];
    Arrays.setAll(texts, i -> String.valueOf(values[i]));
    return texts;
  }
}
