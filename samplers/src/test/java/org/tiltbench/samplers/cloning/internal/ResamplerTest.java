package org.tiltbench.samplers.cloning.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.markov.Increments;

class ResamplerTest {
  private static Weights weights(double[] logs) {
    Blocks blocks = new Blocks(logs.length);
    Increments increments = new Increments(logs.length);
    System.arraycopy(logs, 0, increments.logLikelihoodRatio(), 0, logs.length);
    Weights weights = new Weights(blocks, 0, false);
    IntStream.range(0, blocks.count()).forEach(block -> weights.weigh(block, increments));
    weights.normalise();
    return weights;
  }

  private static int[] offspring(
      Resampling scheme, Weights weights, int walkers, UniformRandomProvider random) {
    int[] parents = new int[walkers];
    Arrays.fill(parents, -1);
    Resampler.of(scheme, weights, parents, random).select(Workers.of(1));
    int[] counts = new int[walkers];
    Arrays.stream(parents).forEach(parent -> counts[parent]++);
    return counts;
  }

  @Property(tries = 60, seed = "1")
  void systematicFamiliesAreWithinOneOfTheirExpectation(
      @ForAll @IntRange(min = 1, max = 2000) int walkers,
      @ForAll @IntRange(min = 1, max = 3000) int spread,
      @ForAll long seed) {
    Weights weights =
        weights(new SplittableRandom(seed).doubles(walkers, 0, spread * spread * 1e-3).toArray());
    int[] counts = offspring(Resampling.SYSTEMATIC, weights, walkers, new Seed(seed).stream());
    for (int i = 0; i < walkers; i++) {
      assertTrue(Math.abs(counts[i] - weights.expectedOffspring(i)) < 1);
    }
  }

  @ParameterizedTest
  @EnumSource(Resampling.class)
  void aLoneSurvivorFathersAll(Resampling scheme) {
    double[] logs = new double[1300];
    logs[600] = 5000;
    assertEquals(1300, offspring(scheme, weights(logs), 1300, new Seed(2).stream())[600]);
  }

  /** The tolerance is five standard errors of the noisiest scheme, and above rounding's O(1/N). */
  @ParameterizedTest
  @EnumSource(Resampling.class)
  void familiesFollowTheWeights(Resampling scheme) {
    double[] logs = new double[900];
    Arrays.setAll(logs, i -> Math.log(i / 300 + 1));
    Weights weights = weights(logs);
    UniformRandomProvider random = new Seed(3).stream();
    double[] shares = new double[3];
    for (int round = 0; round < 200; round++) {
      int[] counts = offspring(scheme, weights, 900, random);
      IntStream.range(0, 900).forEach(i -> shares[i / 300] += counts[i] / (900.0 * 200));
    }
    assertArrayEquals(new double[] {1 / 6.0, 2 / 6.0, 3 / 6.0}, shares, 0.006);
  }

  @Property(tries = 40, seed = "4")
  void lookedUpWeightsAreTheExponentials(
      @ForAll @DoubleRange(min = -100, max = 100) double lambda,
      @ForAll @IntRange(min = 1, max = 300) int reach) {
    Blocks blocks = new Blocks(100);
    Increments increments = new Increments(100);
    Arrays.setAll(increments.current(), i -> i * 37 % reach - reach / 2.0);
    Weights table = new Weights(blocks, lambda, true);
    Weights direct = new Weights(blocks, lambda, false);
    table.weigh(0, increments);
    direct.weigh(0, increments);
    assertEquals(direct.normalise(), table.normalise(), 1e-9);
    assertEquals(direct.effectiveSize(), table.effectiveSize(), 1e-7);
  }

  @Test
  void aWeightThatIsNotANumberIsAnErrorAndNotAZero() {
    assertThrows(IllegalStateException.class, () -> weights(new double[] {0, Double.NaN}));
  }
}
