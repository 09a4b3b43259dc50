package org.tiltbench.reference.internal.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Enumeration;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.numerics.Logs;

class RandomWalkSolutionTest {
  @Property(tries = 20, seed = "1")
  void findsTheMaximumOfEveryPath(
      @ForAll @DoubleRange(min = 0, max = 1) double p,
      @ForAll @IntRange(min = 1, max = 11) int steps) {
    Enumeration law = new Enumeration();
    for (int bits = 0; bits < 1 << steps; bits++) {
      int position = 0;
      int maximum = 0;
      for (int n = 0; n < steps; n++) {
        position += 2 * ((bits >> n) & 1) - 1;
        maximum = Math.max(maximum, position);
      }
      int ups = Integer.bitCount(bits);
      law.add(maximum, Math.pow(p, ups) * Math.pow(1 - p, steps - ups));
    }
    law.assertIsLawOf(new RandomWalkSolution(p), steps);
  }

  @Test
  void aFairWalkObeysTheReflectionPrinciple() {
    RandomWalkSolution walk = new RandomWalkSolution(0.5);
    for (int m : new int[] {0, 1, 40, 777, 1200}) {
      double paths = CombinatoricsUtils.binomialCoefficientLog(1200, (1200 + m + 1) / 2);
      assertHolds(paths - 1200 * Logs.LN2, Examples.logP(walk, m, 1200), 1e-9);
    }
  }

  @Test
  void aThresholdJustShortOfAValueCountsAsEqual() {
    List<Bounded> tails = new RandomWalkSolution(0.5).logTails(List.of(3 - 1e-10, 3 - 1e-8), 3);
    assertEquals(Logs.ZERO, tails.get(0).value());
    assertHolds(Math.log(0.125), tails.get(1), 1e-13);
  }
}
