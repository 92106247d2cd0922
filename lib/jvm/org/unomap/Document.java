package org.unomap;

import com.sun.star.container.NoSuchElementException;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XModel;
import com.sun.star.lang.WrappedTargetException;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.uno.UnoRuntime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A document, for its styles. An object cannot be asked which one it is in, so each guard hands its
 * document on to the objects that are reached through it.
 */
final class Document {
  private final Object object;
  /** Pairs of a family and a name that need no further question. */
  private final Set<List<String>> accepted = ConcurrentHashMap.newKeySet();

  Document(Object object) {
    this.object = object;
  }

  /** Whether the object's class alone shows it to be a document. */
  static boolean isOne(Object object) {
    return object instanceof XModel || object instanceof XStyleFamiliesSupplier
        || object instanceof XSpreadsheetDocument;
  }

  /** True too if the document does not say. */
  boolean mayHaveStyle(String family, String name) throws WrappedTargetException {
    List<String> style = List.of(family, name);
    if (!accepted.contains(style)) {
      XNameAccess styles = styles(family);
      if (styles != null && !styles.hasByName(name)) {
        return false;
      }
      accepted.add(style);
    }
    return true;
  }

  /** Null if it has no such family. */
  XNameAccess styles(String family) throws WrappedTargetException {
    XStyleFamiliesSupplier supplier =
        UnoRuntime.queryInterface(XStyleFamiliesSupplier.class, object);
    try {
      return supplier == null ? null
                              : UnoRuntime.queryInterface(
                                  XNameAccess.class, supplier.getStyleFamilies().getByName(family));
    } catch (NoSuchElementException none) {
      return null;
    }
  }
}
