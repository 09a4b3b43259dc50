package org.tiltbench.reference.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Examples.logMoment;
import static org.tiltbench.reference.internal.core.Examples.logP;
import static org.tiltbench.reference.internal.core.Laws.assertRefused;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.core.Table;
import org.tiltbench.reference.internal.numerics.Logs;

/** Tables that are long, stiff, large, periodic or tilted past the range of doubles. */
class RateTableSolutionTest {
  @ParameterizedTest
  @ValueSource(doubles = {-100, -2, -0.3, 0.7, 2, 100})
  void theCurrentAlongALineHasZeroPsi(double lambda) {
    assertHolds(0, Table.line(256, 1, -1, false).solve().psi(lambda), 1e-12);
    assertHolds(0, Table.line(256, 30, -30, true).solve().psi(lambda), 1e-11);
  }

  @ParameterizedTest
  @CsvSource({"256, -2", "256, -0.3", "256, -1e-4", "256, 0.05", "256, 2", "5000, 0.1", "30000, 2"})
  void theActivityOfALineMatchesSturmBisection(int states, double lambda) {
    double product = 2 * Math.exp(2 * lambda);
    double low = -3;
    double high = 30;
    for (int step = 0; step < 70; step++) {
      double x = (low + high) / 2;
      double pivot = x + 1;
      for (int i = 1; i < states && pivot > 0; i++) {
        pivot = x + (i < states - 1 ? 3 : 2) - product / pivot;
      }
      high = pivot > 0 ? x : high;
      low = pivot > 0 ? low : x;
    }
    assertHolds(high, Table.line(states, 1, 1, false).solve().psi(lambda), 1e-12);
  }

  @Test
  void aStationaryLawPastTheRangeOfDoublesStillStartsAFiniteTime() {
    // The states past 200 hold 2⁻²⁰⁰ of the probability, and cannot matter in so short a time.
    assertAgree(
        Table.line(200, 1, 1, false).solve().psi(0.5, 3),
        Table.line(5000, 1, 1, false).solve().psi(0.5, 3),
        1e-10);
  }

  @Property(tries = 15, seed = "1")
  void boundsHoldTheRootOfAStiffLine(
      @ForAll long seed, @ForAll @DoubleRange(min = -2, max = 2) double lambda) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] up = random.doubles(40, -6, 6).map(x -> Math.pow(10, x)).toArray();
    double[] down = random.doubles(40, -6, 6).map(x -> Math.pow(10, x)).toArray();
    Table table = new Table(41, false);
    for (int i = 0; i < 40; i++) {
      table.add(i, i + 1, up[i], 1).add(i + 1, i, down[i], 0);
    }
    Bounded psi = table.solve().psi(lambda);
    assertTrue(psi.error() < 1e-7);
    // At λ = 0 the bound is the root itself, which the strict test would reject.
    assertTrue(exceedsTheRoot(psi.value() + psi.error() + 1e-30, up, down, Math.exp(lambda)));
    assertFalse(exceedsTheRoot(psi.value() - psi.error(), up, down, Math.exp(lambda)));
  }

  /** Sturm's test, in exact arithmetic: every leading minor of x − L is positive. */
  private static boolean exceedsTheRoot(double x, double[] up, double[] down, double tilt) {
    BigDecimal before = BigDecimal.ONE;
    BigDecimal minor = new BigDecimal(x).add(new BigDecimal(up[0]));
    for (int i = 0; i < up.length && minor.signum() > 0; i++) {
      BigDecimal back = new BigDecimal(down[i]);
      BigDecimal diagonal =
          new BigDecimal(x).add(back).add(new BigDecimal(i + 1 < up.length ? up[i + 1] : 0));
      BigDecimal link = back.multiply(new BigDecimal(up[i])).multiply(new BigDecimal(tilt));
      BigDecimal next = diagonal.multiply(minor).subtract(link.multiply(before));
      before = minor;
      minor = next;
    }
    return minor.signum() > 0;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMetastablePairHasItsFiniteTimePsi(boolean discrete) {
    // A slow telegraph process, whose switches count, beside a fast one that does not.
    double slow = discrete ? 1e-8 : 1e-6;
    double fast = discrete ? 0.5 : 1e6;
    Table table = new Table(4, discrete);
    for (int i = 0; i < 4; i++) {
      table.add(i, i ^ 1, fast, 0).add(i, i ^ 2, slow, i < 2 ? 2 : 0);
    }
    double time = 1 / slow;
    double psi = Math.log(Math.cosh(Math.E) + Math.cosh(1) * Math.sinh(Math.E)) / time - slow;
    assertHolds(psi, table.solve().psi(1, time), discrete ? 1e-13 : 1e-7);
  }

  @Test
  void aLargeRandomTableHasThePsiThatWasBuiltIn() {
    // The Doob transform run backwards: the dwell makes a chosen h the eigenvector.
    int states = 100_000;
    SplittableRandom random = new SplittableRandom(1);
    double[] logH = random.doubles(states).toArray();
    Table table = new Table(states, false);
    Arrays.fill(table.dwell, 0.75);
    for (int k = 0; k < 5 * states; k++) {
      int i = k / 5;
      int j = k % 5 == 0 ? (i + 1) % states : random.nextInt(states);
      double rate = random.nextDouble(0.5, 1.5);
      double q = random.nextDouble(-1, 1);
      table.add(i, j, rate, q);
      table.dwell[i] -= rate * Math.expm1(q + logH[j] - logH[i]);
    }
    assertHolds(0.75, table.solve().psi(1), 1e-12);
  }

  @Test
  void aStarAndAGridHaveTheirClosedForms() {
    // Each of the star's two kinds of state has a total rate of 1, so the jumps are Poisson.
    Table star = new Table(2049, false);
    for (int leaf = 1; leaf <= 2048; leaf++) {
      star.add(0, leaf, 1.0 / 2048, 3).add(leaf, 0, 1, 0);
    }
    assertHolds(Math.expm1(1.5), star.solve().psi(1), 1e-10);
    // Independent lines add their ψ.
    Table line = Table.line(20, 1, 1, false);
    Table grid = new Table(400, false);
    for (Table.Row row : line.rows) {
      for (int k = 0; k < 20; k++) {
        grid.add(20 * k + row.from(), 20 * k + row.to(), row.rate(), 1);
        grid.add(20 * row.from() + k, 20 * row.to() + k, row.rate(), 1);
      }
    }
    assertEquals(2 * line.solve().psi(0.5, 2).value(), grid.solve().psi(0.5, 2).value(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, -1, 100})
  void aPeriodicChainKeepsItsDigitsAtAnyTilt(double lambda) {
    // These probabilities fall short of 1 by rounding, which must not count as a stay.
    Table table = new Table(2, true).add(0, 1, 0.1, 30).add(0, 1, 0.2, 30).add(0, 1, 0.7, 30);
    RateTableSolution solution = table.add(1, 0, 1, 10).solve();
    assertHolds(20 * lambda, solution.psi(lambda), 1e-10);
    double lastStep = Logs.add(10 * lambda, 30 * lambda) - Logs.LN2;
    for (double steps : List.of(1.0, 7.0)) {
      assertHolds(
          ((steps - 1) * 20 * lambda + lastStep) / steps, solution.psi(lambda, steps), 1e-9);
    }
  }

  @Test
  void ratesPastTheRangeOfDoublesAreRefusedOnlyIfPsiIs() {
    RateTableSolution solution = new Table(2, false).add(0, 1, 1, 21).add(1, 0, 1, -19).solve();
    assertHolds(Math.expm1(100), solution.psi(100), 1e-11 * Math.exp(100));
    assertRefused("too large", () -> new Table(1, false).add(0, 0, 1, 8).solve().psi(100));
    assertRefused("too large", () -> Table.line(2, 8, 8, false).solve().psi(100));
  }

  @Test
  void aGradientHasAnAffinityOnlyInEquilibrium() {
    assertEquals(OptionalDouble.of(0), Table.line(5000, 0.1, -0.1, false).solve().affinity());
    Table ring = Table.line(3, 1, -1, false).add(2, 0, 1, -2).add(0, 2, 1, 2);
    assertTrue(ring.solve().affinity().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, -0.1})
  void valuesThatNoPathReachesAreImpossible(double unit) {
    RateTableSolution solution =
        new Table(1, false).add(0, 0, 1, 3 * unit).add(0, 0, 2, 5 * unit).solve(0.1);
    long sign = unit > 0 ? 1 : -1;
    for (long gap : List.of(-1L, 1L, 2L, 4L, 7L)) {
      assertEquals(new Bounded(Logs.ZERO, 0), logP(solution, sign * gap, 1));
    }
    assertHolds(Math.log(2) - 3, logP(solution, sign * 8, 1), 1e-10);
    double beyond = unit > 0 ? 1 - 2 * Math.exp(-3) : Math.exp(-3);
    assertHolds(Math.log(beyond), solution.logTails(List.of(sign * 0.3), 1).get(0), 1e-10);
  }

  @Test
  void soAreThoseOffThePeriodOrOffAGradient() {
    RateTableSolution even = new Table(1, false).add(0, 0, 1, 2).add(0, 0, 1, -4).solve();
    assertEquals(new Bounded(Logs.ZERO, 0), logP(even, -3, 1));
    assertEquals(0, logMoment(even, even.defaultSpan(1), 0, 1), 1e-12);
    RateTableSolution gradient = Table.line(2, 3, -3, false).solve();
    assertEquals(new Support(-3, 3), gradient.defaultSpan(1));
    assertEquals(new Bounded(Logs.ZERO, 0), logP(gradient, 1, 1));
    assertHolds(Math.log(-Math.expm1(-3) * 2 / 9), logP(gradient, 3, 1), 1e-10);
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    assertRefused("whole multiple", () -> Table.line(3, 1, Math.PI, false).solve().defaultSpan(1));
    assertRefused("wider bins", () -> Table.line(3, 1, 1, false).solve().defaultSpan(1e9));
    assertRefused("wider bins", () -> Table.line(3, 1, 1, true).solve().defaultSpan(1e9));
    assertRefused("cost limit", () -> Table.line(2000, 1, 1, false).solve().defaultSpan(1e7));
    assertRefused("whole number of steps", () -> Table.line(3, 1, 1, true).solve().psi(1, 1.5));
    assertRefused("over 1", () -> new Table(1, true).add(0, 0, 1.1, 1).solve());
    assertRefused("a rate", () -> new Table(1, false).add(0, 0, 0, 1).solve());
  }
}
