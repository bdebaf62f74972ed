package io.kasen.core.study;

import static java.lang.Math.max;

/**
 * Random numbers that depend only on the seed and their own place, so that any sample can be made
 * anywhere.
 */
final class Draws {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private Draws() {}

  /** The value at one place of the SplitMix64 sequence that starts from {@code key}. */
  static long at(long key, long place) {
    long bits = key + (place + 1) * GOLDEN;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Strictly between 0 and 1. */
  static double uniform(long key, long place) {
    return ((double) (at(key, place) >>> 12) + 0.5) * 0x1p-52;
  }

  /**
   * Where a random order of {@code size} items puts one, without storing the order: a Feistel
   * cipher, repeated until it lands in range.
   */
  static long shuffled(long key, long index, long size) {
    int half = max(2, (Long.SIZE - Long.numberOfLeadingZeros(size - 1) + 1) / 2);
    long mask = (1L << half) - 1;
    long place = index;
    do {
      long left = place >>> half;
      long right = place & mask;
      for (long round = 0; round < 4; round++) {
        long mixed = left ^ (at(key, right << 2 | round) & mask);
        left = right;
        right = mixed;
      }
      place = left << half | right;
    } while (place >= size);
    return place;
  }
}
