package org.tiltbench.reference.internal.mrsos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.core.Laws;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;

class MrsosSolutionTest {
  @Property(tries = 20, seed = "1")
  void theLawIsNormalisedAndSymmetric(
      @ForAll @IntRange(min = 2, max = 6) int width,
      @ForAll @DoubleRange(min = -5, max = 5) double coupling,
      @ForAll @DoubleRange(min = -10, max = 10) double mu,
      @ForAll boolean perSpin) {
    MrsosSolution film = new MrsosSolution(width, coupling, mu, perSpin, 0.4);
    Support span = film.defaultSpan(2);
    assertEquals(perSpin ? new Support(-2, 2) : new Support(-2L * width, 2L * width), span);
    assertEquals(0, Examples.logMoment(film, span, 0, 2), 1e-13);
    for (long k = 1; k <= span.to(); k++) {
      assertAgree(Examples.logP(film, k, 2), Examples.logP(film, -k, 2), 1e-7);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 5, 0.4, false", "3, 5, -0.5, true", "4, 4, 0, false"})
  void binomialSpinsAgreeWithTheEnumeration(int width, int sweeps, double mu, boolean perSpin) {
    MrsosSolution free = new MrsosSolution(width, 0, mu, perSpin, 0.1);
    MrsosSolution enumerated = new MrsosSolution(width, 1e-300, mu, perSpin, 0.1);
    Support span = free.defaultSpan(sweeps);
    assertEquals(span, enumerated.defaultSpan(sweeps));
    for (long k = span.from(); k <= span.to(); k++) {
      assertEquals(
          Examples.logP(enumerated, k, sweeps).value(),
          Examples.logP(free, k, sweeps).value(),
          1e-12);
    }
  }

  @Test
  void theBondOfTwoColumnsCountsTwice() {
    // The first spin must point up, and the second go into the other column, past a repulsion of 2.
    assertHolds(
        Math.log(0.25 * 0.125) - 2,
        Examples.logP(new MrsosSolution(2, -1, 0, false, 1), 2, 1),
        1e-9);
  }

  @Test
  void freeSpinsReachFarBelowTheSmallestDouble() {
    // Every attempt adds an up spin, and every second one has a single column to choose.
    MrsosSolution film = new MrsosSolution(2, 0, -1, false, 1);
    assertHolds(400 * (Math.log(0.25) - 1) - 200 * Logs.LN2, Examples.logP(film, 400, 200), 1e-7);
  }

  @Test
  void aFractionOnAThresholdIsNotPastIt() {
    MrsosSolution film = new MrsosSolution(3, 0.75, 0, true, 0.1);
    List<Bounded> tails = film.logTails(List.of(1 - 0.8, 0.2 + 1e-9, 0.2 - 1e-9, 1.0), 2);
    assertEquals(tails.get(1), tails.get(0));
    assertTrue(tails.get(2).value() > tails.get(0).value());
    assertEquals(new Bounded(Logs.ZERO, 0), tails.get(3));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "3, true", "4, false"})
  void simulatedGrowthFollowsTheLaw(int width, boolean perSpin) {
    SplittableRandom random = new SplittableRandom(width);
    double[] samples = new double[100_000];
    Arrays.setAll(samples, i -> grow(width, perSpin, random));
    Laws.assertSamplesFollow(
        new MrsosSolution(width, 0.75, -0.3, perSpin, 0.1),
        4,
        samples,
        0.3,
        List.of(0.0, 0.55, perSpin ? 0.9 : 3));
  }

  private static double grow(int width, boolean perSpin, SplittableRandom random) {
    int[][] spins = new int[width][4 * width + 1];
    int[] heights = new int[width];
    double total = 0;
    for (int attempt = 0; attempt < 4 * width; attempt++) {
      int c = random.nextInt(width);
      int left = (c + width - 1) % width;
      int right = (c + 1) % width;
      int change = random.nextBoolean() ? 1 : -1;
      int height = heights[c] + change;
      if (height < 0
          || Math.abs(height - heights[left]) > 1
          || Math.abs(height - heights[right]) > 1) {
        continue;
      }
      int level = Math.min(height, heights[c]);
      int spin = change > 0 ? 2 * random.nextInt(2) - 1 : spins[c][level];
      int field = spins[left][level] + spins[right][level] + (level > 0 ? spins[c][level - 1] : 0);
      if (random.nextDouble() < Math.exp(change * (0.75 * spin * field - 0.3))) {
        spins[c][level] = change > 0 ? spin : 0;
        heights[c] = height;
        total += change * spin;
      }
    }
    return perSpin ? total / Math.max(1, Arrays.stream(heights).sum()) : total;
  }

  @Test
  void refusesWhatItCannotDo() {
    MrsosSolution film = new MrsosSolution(3, 0.75, 0, false, 1);
    Laws.assertRefused("--time", () -> film.get(ExactSolution.Limit.class));
    Laws.assertRefused("no exact answer", () -> film.get(ExactSolution.StepVariance.class));
    Laws.assertRefused("whole number", () -> film.psi(0.1, 1.5));
    Laws.assertRefused("at most 6", () -> film.psi(0.1, 1e300));
    Laws.assertRefused("too wide", () -> new MrsosSolution(40, 0.75, 0, false, 1).defaultSpan(200));
    Laws.assertRefused("width", () -> new MrsosSolution(1, 0.75, 0, false, 1));
  }
}
