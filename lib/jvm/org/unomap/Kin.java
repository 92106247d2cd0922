package org.unomap;

/**
 * References that answer each question alike, so that one is asked for all: the interfaces of one
 * object, or the cells of one range. The answers lie on the C++ side, and go with this.
 */
final class Kin {
  /** As {@link Native#isFollowed} last said. */
  volatile boolean isFollowed;

  private volatile long facts;
  private volatile Kin cells;

  /** As {@link Native#newFacts} gives them. */
  long facts() {
    if (facts == 0) {
      // A race only repeats a question.
      long made = Native.newFacts();
      Native.CLEANER.register(this, () -> Native.dropFacts(made));
      facts = made;
    }
    return facts;
  }

  Kin cells() {
    Kin known = cells;
    return known != null ? known : (cells = new Kin());
  }
}
