package org.unomap;

/** An object within a guard, and where its answers are kept. */
final class Target {
  final Object object;
  final Kin kin;

  private volatile Target document;

  /** {@code document} is the one that it was reached through, or null. */
  Target(Object object, Kin kin, Target document, boolean standsAlone) {
    this.object = object;
    this.kin = kin;
    this.document = standsAlone ? this : document;
  }

  /** Null if it is not known. */
  Target document() {
    return document;
  }

  void belongsTo(Target found) {
    if (document == null) {
      document = found;
    }
  }
}
