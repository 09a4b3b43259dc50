package org.tiltbench.reference.internal.coin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Enumeration;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.core.RateFunction;

class RunsSolutionTest {
  private static final RunsSolution RUNS = new RunsSolution(0.3, 3);

  @ParameterizedTest
  @CsvSource({"0, -4.02378657894", "4, -1.56705776956", "25, -39.7775872211", "50, -194.147066991"})
  void matchesIndependentValues(int runs, double expected) {
    assertEquals(expected, Examples.logP(RUNS, runs, 200).value(), -1e-11 * expected);
  }

  @Property(tries = 20, seed = "1")
  void countsTheRunsOfEverySequence(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double p,
      @ForAll @IntRange(min = 1, max = 5) int length,
      @ForAll @IntRange(min = 1, max = 10) int tosses) {
    Enumeration law = new Enumeration();
    for (int bits = 0; bits < 1 << tosses; bits++) {
      long runs =
          Arrays.stream(Integer.toBinaryString(bits).split("0", -1))
              .filter(run -> run.length() >= length)
              .count();
      int heads = Integer.bitCount(bits);
      law.add((int) runs, Math.pow(p, heads) * Math.pow(1 - p, tosses - heads));
    }
    law.assertIsLawOf(new RunsSolution(p, length), tosses);
  }

  @Test
  void theDensestSequenceIsFarBelowTheSmallestDouble() {
    assertHolds(1500 * Math.log(0.3) + 499 * Math.log(0.7), Examples.logP(RUNS, 500, 1999), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, -2, -1e-3, 0.5, 3})
  void psiIsTheLateGrowthOfTheMoment(double lambda) {
    double growth = 401 * RUNS.psi(lambda, 401).value() - 400 * RUNS.psi(lambda, 400).value();
    assertEquals(growth, RUNS.psi(lambda).value(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, -5, -0.1, 0, 0.3, 100})
  void runsOfOneSolveAQuadratic(double lambda) {
    double z = (1 + Math.sqrt(0.25 + 0.75 * Math.exp(lambda))) / 2;
    assertHolds(Math.log(z), new RunsSolution(0.75, 1).psi(lambda), 1e-13);
  }

  @Test
  void aTinyTiltKeepsItsDigits() {
    assertEquals(0.7 * 0.027e-15, RUNS.psi(1e-15).value(), 1e-29);
  }

  @Test
  void theRateFunctionMeetsItsEdges() {
    for (double edge : new double[] {0, 0.25}) {
      double inside = Math.abs(edge - 1e-9);
      assertEquals(
          RateFunction.at(RUNS, inside).value(), RateFunction.at(RUNS, edge).value(), 1e-6);
    }
    assertEquals(Double.POSITIVE_INFINITY, RateFunction.at(RUNS, 0.26).value());
    assertHolds(-Math.log(0.9), RateFunction.at(new RunsSolution(0.9, 2), 0), 1e-13);
  }

  /** Follows walkers through every path of a step, with eigenvectors by power iteration. */
  @ParameterizedTest
  @CsvSource({"1.5, true", "1.5, false", "-2, true", "-2, false"})
  void cloningVarianceIsThatOfTheWalkersWeights(double lambda, boolean tilted) {
    double[] r = {1, 0, 0, 0};
    double[] h = {1, 1, 1, 1};
    for (int n = 0; n < 300; n++) {
      double completion = 0.3 * Math.exp(lambda);
      r =
          new double[] {
            0.7 * Arrays.stream(r).sum(), 0.3 * r[0], 0.3 * r[1], completion * r[2] + 0.3 * r[3]
          };
      double tail = 0.7 * h[0];
      h =
          new double[] {
            tail + 0.3 * h[1], tail + 0.3 * h[2], tail + completion * h[3], tail + 0.3 * h[3]
          };
    }
    double mean = 0;
    double square = 0;
    for (int path = 0; path < 4 << 5; path++) {
      int run = path >> 5;
      double probability = r[run] / Arrays.stream(r).sum();
      double weight = 1;
      for (int n = 0; n < 5; n++) {
        boolean heads = ((path >> n) & 1) == 1;
        double plain = heads ? 0.3 : 0.7;
        double target = heads && run == 2 ? plain * Math.exp(lambda) : plain;
        double used = tilted && run == 2 ? target / (0.7 + 0.3 * Math.exp(lambda)) : plain;
        probability *= used;
        weight *= target / used;
        run = heads ? Math.min(3, run + 1) : 0;
      }
      mean += probability * weight * h[run];
      square += probability * Math.pow(weight * h[run], 2);
    }
    assertEquals(square / (mean * mean) - 1, RUNS.cloningStepVariance(lambda, 5, tilted), 1e-12);
  }
}
