package org.tiltbench.samplers.internal;

import java.util.stream.LongStream;

/**
 * Random words in batches. Each batch is a stretch of SplitMix64 from a random start. Its words do
 * not depend on each other, so the compiler makes several with one vector instruction, and the same
 * ones on a processor that has none.
 */
public final class RandomWords {
  public static final int BATCH = 256;

  private static final long[] OFFSETS =
      LongStream.rangeClosed(1, BATCH).map(i -> i * 0x9e3779b97f4a7c15L).toArray();

  private RandomWords() {}

  /** Overwrites the first {@link #BATCH} words. */
  public static void fill(long[] words, long start) {
    for (int i = 0; i < BATCH; i++) {
      long z = start + OFFSETS[i];
      z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
      z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
      words[i] = z ^ (z >>> 31);
    }
  }
}
