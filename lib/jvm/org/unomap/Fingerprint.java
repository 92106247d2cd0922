package org.unomap;

/**
 * A 64-bit digest, taken step by step. Two inputs share one by chance about once in 2^64. It is no
 * defence against an input that is made to collide.
 */
final class Fingerprint {
  static final long START = 0x243F6A8885A308D3L;

  private Fingerprint() {}

  static long add(long digest, long number) {
    // One product would leave a change in the top bit with a fixed effect, which the next number
    // could undo.
    long mixed = (digest ^ number) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    return mixed ^ mixed >>> 32;
  }

  static long add(long digest, char[] text, int from, int to) {
    long sum = add(digest, to - from);
    long word = 0;
    for (int i = to - from - 1; i >= 0; i--) {
      word = word << 16 | text[from + i];
      if (i % 4 == 0) {
        sum = add(sum, word);
      }
    }
    return sum;
  }
}
