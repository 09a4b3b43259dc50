package org.tiltbench.samplers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.SplitMix64;

class RandomWordsTest {
  @Property(tries = 20, seed = "1")
  void aBatchIsAStretchOfSplitMix(@ForAll long start) {
    long[] words = new long[RandomWords.BATCH];
    RandomWords.fill(words, start);
    assertArrayEquals(new SplitMix64(start).longs(words.length).toArray(), words);
  }
}
