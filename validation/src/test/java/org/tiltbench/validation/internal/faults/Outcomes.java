package org.tiltbench.validation.internal.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Stands in for a random stream, and leads a computation through every outcome of its draws in
 * turn. A 64-bit word has three outcomes, which are told apart by its remainder.
 */
final class Outcomes implements UniformRandomProvider {
  static final double[] WORD_CHANCES = {0.3, 0.5, 0.2};

  /** Each has the same remainder as the first word of the stream that it seeds. */
  private static final long[] WORDS =
      IntStream.range(0, 3)
          .mapToLong(
              r ->
                  LongStream.range(0, 1000)
                      .filter(w -> w % 3 == r && kindOf(new SplitMix64(w).next()) == r)
                      .findFirst()
                      .orElseThrow())
          .toArray();

  private final List<int[]> draws = new ArrayList<>();
  private int depth;
  private double chance = 1;

  static int kindOf(long word) {
    return Math.floorMod(word, 3);
  }

  /** Of the draws so far. */
  double chance() {
    return chance;
  }

  /** Moves on to the next outcome, if there is one. */
  boolean advance() {
    depth = 0;
    chance = 1;
    while (!draws.isEmpty()) {
      int[] last = draws.get(draws.size() - 1);
      if (++last[0] < last[1]) {
        return true;
      }
      draws.remove(draws.size() - 1);
    }
    return false;
  }

  @Override
  public int nextInt(int bound) {
    chance /= bound;
    return draw(bound);
  }

  @Override
  public long nextLong() {
    int kind = draw(3);
    chance *= WORD_CHANCES[kind];
    return WORDS[kind];
  }

  private int draw(int bound) {
    if (depth == draws.size()) {
      draws.add(new int[] {0, bound});
    }
    return draws.get(depth++)[0];
  }
}
