package org.unomap;

/**
 * References that answer each question alike, so that one is asked for all: the interfaces of one
 * object, or the cells of one range.
 */
final class Kin {
  /** Null until one of them is asked. */
  volatile ListedProperties properties;

  private volatile Kin cells;

  /** A race only repeats a question. */
  Kin cells() {
    Kin known = cells;
    return known != null ? known : (cells = new Kin());
  }
}
