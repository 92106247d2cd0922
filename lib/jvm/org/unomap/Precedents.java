package org.unomap;

/**
 * The latest requests to one method that were found good, so that a loop pays for a check once.
 *
 * <p>A thread that has just waited for the office runs with cold caches, and the whole check then
 * takes longer than a tenth of a small call. This holds no rule: the check says what its verdict
 * rests on, and a later request passes only if it is the same in all of that.
 *
 * <p>Thread-safe, since a race can only lose a precedent.
 */
final class Precedents {
  private static final int PAIRS = 128;
  private static final long ANY_OBJECT = 0;

  private final Precedent[] kept = new Precedent[2 * PAIRS];
  // Each spares the search for a sort of precedent that most methods never have.
  private boolean hasOneWithoutLeeway;
  private boolean hasOneForAnObject;

  /** {@code values} are those that the request sets. */
  boolean cover(Snapshot request, Object[] values, Kin called) {
    return request.isSmall()
        && (cover(request.outline(), values, called)
            || (hasOneWithoutLeeway && cover(request.wholeFingerprint(), values, called)));
  }

  /** {@code called} is null if the verdict holds for any object. */
  void add(Snapshot request, Leeway leeway, Kin called) {
    if (!request.isSmall()) {
      return;
    }
    if (leeway.exists()) {
      add(request.outline(), leeway, called);
    }
    // One outline has only two places, and a loop may take turns among more constants.
    if (!leeway.exists() || leeway.pinsNumber()) {
      hasOneWithoutLeeway = true;
      add(request.wholeFingerprint(), leeway, called);
    }
  }

  private void add(long fingerprint, Leeway leeway, Kin called) {
    if (called != null) {
      hasOneForAnObject = true;
    }
    long key = Fingerprint.add(fingerprint, called == null ? ANY_OBJECT : called.id);
    int first = placeOf(key);
    kept[first + 1] = kept[first];
    kept[first] = new Precedent(key, leeway);
  }

  private boolean cover(long fingerprint, Object[] values, Kin called) {
    return cover(Fingerprint.add(fingerprint, ANY_OBJECT), values)
        || (hasOneForAnObject && cover(Fingerprint.add(fingerprint, called.id), values));
  }

  private boolean cover(long key, Object[] values) {
    for (int i = placeOf(key), end = i + 2; i < end; i++) {
      Precedent each = kept[i];
      if (each != null && each.key == key && each.leeway.allows(values)) {
        return true;
      }
    }
    return false;
  }

  private static int placeOf(long key) {
    return 2 * ((int) key & PAIRS - 1);
  }

  private static final class Precedent {
    final long key;
    final Leeway leeway;

    Precedent(long key, Leeway leeway) {
      this.key = key;
      this.leeway = leeway;
    }
  }
}
