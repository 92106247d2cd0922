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

  boolean cover(Snapshot request, Kin called) {
    return request.isSmall()
        && (cover(request, request.outline(), called)
            || cover(request, request.wholeFingerprint(), called));
  }

  /** {@code called} is null if the verdict holds for any object. */
  void add(Snapshot request, Kin called) {
    if (!request.isSmall()) {
      return;
    }
    long fingerprint = request.leeway == null ? request.wholeFingerprint() : request.outline();
    long key = Fingerprint.add(fingerprint, called == null ? ANY_OBJECT : called.id);
    int first = placeOf(key);
    kept[first + 1] = kept[first];
    kept[first] = new Precedent(key, request.leeway);
  }

  private boolean cover(Snapshot request, long fingerprint, Kin called) {
    return cover(request, Fingerprint.add(fingerprint, ANY_OBJECT))
        || cover(request, Fingerprint.add(fingerprint, called.id));
  }

  private boolean cover(Snapshot request, long key) {
    for (int i = placeOf(key), end = i + 2; i < end; i++) {
      Precedent each = kept[i];
      if (each != null && each.key == key && request.hasNumbersWithin(each.least, each.greatest)) {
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
    final double least;
    final double greatest;

    Precedent(long key, double[] leeway) {
      this.key = key;
      least = leeway == null ? Double.NEGATIVE_INFINITY : leeway[0];
      greatest = leeway == null ? Double.POSITIVE_INFINITY : leeway[1];
    }
  }
}
