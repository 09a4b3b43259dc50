package org.tiltbench.reference.internal.boxmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Laws.assertBinsGivePsi;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;

class BoxMapSolutionTest {
  private static Bounded logTail(BoxMapSolution solution, double r, int time) {
    return solution.logTails(List.of(r), time).get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 8, 3.5, -2.56638471326",
    "4, 20, 15.5, -15.4991201904",
    "4, 40, 35.5, -40.4321025003",
    "3.7, 8, 3.5, -2.41092220149",
    "3.7, 8, 6.2, -6.38097199976",
    "3.7, 20, 15.5, -14.3509133583"
  })
  void matchesIndependentValues(double slope, int time, double r, double expected) {
    assertEquals(
        expected, logTail(new BoxMapSolution(slope, 1), r, time).value(), -1e-11 * expected);
  }

  @Test
  void matchesAnIndependentTiltedMean() {
    assertEquals(5.95538, new BoxMapSolution(3.5, 1).tiltedMean(1.8, 8), 5e-6);
  }

  @Test
  void slopeFourIsBinomial() {
    BoxMapSolution map = new BoxMapSolution(4, 1);
    assertEquals(new Support(0, 60), map.defaultSpan(60));
    for (int k = 0; k <= 60; k++) {
      double log = CombinatoricsUtils.binomialCoefficientLog(120, 60 + k) - 120 * Logs.LN2;
      assertHolds(k == 0 ? log : log + Logs.LN2, Examples.logP(map, k, 60), 1e-11);
    }
    // A tail that ends inside a slab, and support that ends on the rounded edge of a bin.
    assertHolds(-119 * Logs.LN2 + Math.log(0x1p-40), logTail(map, 60.5 - 0x1p-40, 60), 1e-11);
    assertEquals(new Support(0, 10), new BoxMapSolution(4, Math.nextDown(1.0 / 3)).defaultSpan(3));
  }

  /** The length of the starts that end past the threshold, by following every branch. */
  private static double beyond(double slope, double from, double to, int time, double r) {
    if (time == 0) {
      return Math.max(0, to - Math.max(from, 0.5 + r)) + Math.max(0, Math.min(to, 0.5 - r) - from);
    }
    double length = 0;
    for (int n = (int) Math.floor(from + 0.5); n - 0.5 < to; n++) {
      double low = n + slope * (Math.max(from, n - 0.5) - n);
      double high = n + slope * (Math.min(to, n + 0.5) - n);
      length += beyond(slope, low, high, time - 1, r) / slope;
    }
    return length;
  }

  @Property(tries = 30, seed = "1")
  void followsEveryBranch(
      @ForAll @DoubleRange(min = 2, max = 32) double slope,
      @ForAll @DoubleRange(min = 0, max = 1) double reach) {
    int time = (int) (9 / Math.log(slope + 1));
    double r = reach * time * slope / 2;
    double tail = Math.exp(logTail(new BoxMapSolution(slope, 1), r, time).value());
    assertEquals(beyond(slope, 0, 1, time, r), tail, 1e-12);
  }

  /** Only x ≥ ½ is kept, so this needs the symmetry to survive every step. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 2.000001, 2.3, 3.7, 9.1})
  void staysNormalisedLongAfterDoublesWouldFail(double slope) {
    BoxMapSolution map = new BoxMapSolution(slope, 0.3);
    assertEquals(0, Examples.logMoment(map, map.defaultSpan(50), 0, 50), 1e-12);
  }

  @Test
  void psiAndTheTiltedMeanAgreeWithNarrowBins() {
    BoxMapSolution map = new BoxMapSolution(3.7, 0.002);
    assertBinsGivePsi(map, 1.8, 8, 1e-5);
    assertBinsGivePsi(map, -1, 8, 1e-5);
    double slope = 8 * (map.psi(-1 + 1e-5, 8).value() - map.psi(-1 - 1e-5, 8).value()) / 2e-5;
    assertEquals(slope, map.tiltedMean(-1, 8), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 31, 32})
  void diffusionIsTheGrowthOfTheSecondMoment(int slope) {
    BoxMapSolution map = new BoxMapSolution(slope, 1);
    // ⟨r²⟩ is the second derivative of Z at 0.
    double h = 3e-4 / slope;
    DoubleUnaryOperator second =
        t ->
            (Math.expm1(t * map.psi(h, t).value()) + Math.expm1(t * map.psi(-h, t).value()))
                / (h * h);
    // By these times the position within a cell has forgotten the cell.
    double growth = (second.applyAsDouble(20) - second.applyAsDouble(16)) / 8;
    assertEquals(growth, map.diffusion().orElseThrow(), 1e-5 * (1 + growth));
    assertTrue(new BoxMapSolution(3.7, 1).diffusion().isEmpty());
  }
}
