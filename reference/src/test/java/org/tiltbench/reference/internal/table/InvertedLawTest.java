package org.tiltbench.reference.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.core.Table;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Poisson;

class InvertedLawTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  private static InvertedLaw inverted(Table table, boolean discrete) {
    RateTable rates =
        new RateTable(
            table.rows.stream().mapToInt(Table.Row::from).toArray(),
            table.rows.stream().mapToInt(Table.Row::to).toArray(),
            table.rows.stream().mapToDouble(Table.Row::rate).toArray(),
            table.rows.stream().mapToDouble(Table.Row::q).toArray(),
            table.dwell,
            discrete,
            OptionalInt.empty());
    return new InvertedLaw(rates, 1, table.solve()::generatingFunction);
  }

  private static void assertAgrees(double right, double slack, Bounded found, double widest) {
    assertEquals(right, found.value(), found.error() + slack, found::toString);
    assertTrue(found.error() < widest, found::toString);
  }

  private static Bounded tail(RateTableSolution solution, double threshold, double time) {
    return solution.logTails(List.of(threshold), time).get(0);
  }

  private static void assertSameLaw(Table table, boolean discrete, Support span, double time) {
    RateTableSolution certified = table.solve();
    InvertedLaw law = inverted(table, discrete);
    List<Bounded> right = certified.logProbabilities(span, time);
    List<Bounded> found = law.logProbabilities(span, time);
    for (int k = 0; k < right.size(); k++) {
      assertFalse(right.get(k).estimated());
      assertAgrees(right.get(k).value(), right.get(k).error(), found.get(k), 1e-6);
      Bounded tail = tail(certified, (double) span.from() + k, time);
      assertAgrees(tail.value(), tail.error(), law.logTail((double) span.from() + k, time), 1e-6);
    }
    assertEquals(certified.span(-20, time), law.span(-20, time));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomTablesGetTheirCertifiedLaw(boolean discrete) {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertSameLaw(
          Table.random(seed, discrete),
          discrete,
          discrete ? new Support(-6, 6) : new Support(-25, 25),
          30);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLargeTableIsStepped(boolean discrete) {
    assertSameLaw(Table.line(60, 1, 0, discrete), discrete, new Support(-1, 3), 4);
  }

  @Test
  void gapsAreImpossible() {
    assertSameLaw(
        new Table(1, false).add(0, 0, 1, 3).add(0, 0, 1, 5), false, new Support(-1, 12), 1);
    assertSameLaw(
        new Table(1, true).add(0, 0, 0.3, 1).add(0, 0, 0.7, -1), true, new Support(-11, 11), 9);
  }

  /** Both states count at the rate 5, so Q is Poisson however fast they swap. */
  @ParameterizedTest
  @CsvSource({"1e7, 3", "1e7, 60", "1e6, 400", "1, 30000"})
  void stiffRatesAndFarTailsLeaveAPoissonCount(double swap, int threshold) {
    Table table =
        new Table(2, false)
            .add(0, 1, swap, 0)
            .add(1, 0, 3 * swap, 0)
            .add(0, 0, 5, 1)
            .add(1, 1, 5, 1);
    Bounded found = inverted(table, false).logTail(threshold, 2);
    assertAgrees(new Poisson(10).logAtLeast(threshold + 1), 1e-9, found, 1e-5);
    assertTrue(found.estimated());
  }

  /**
   * ln P(Q > r) for two states that swap at one rate, where Q is the time in the first plus q for
   * each swap. Given n swaps, their times are uniform, and the share of k of the n + 1 stays is
   * Beta(k, n + 1 − k).
   */
  private static double telegraphTail(double rate, double q, double threshold, double time) {
    double log = Logs.ZERO;
    for (int n = 0; n < 200 + 4 * rate * time; n++) {
      double share = (threshold - n * q) / time;
      for (int k : new int[] {(n + 1) / 2, (n + 2) / 2}) {
        double above =
            share < 0
                ? 1
                : share >= 1 || k == 0
                    ? 0
                    : k == n + 1 || share == 0
                        ? 1
                        : Beta.regularizedBeta(1 - share, n + 1 - k, k, 1e-15);
        log = Logs.add(log, new Poisson(rate * time).logProbability(n) + Math.log(above / 2));
      }
    }
    return log;
  }

  private static RateTableSolution telegraph(double rate, double q) {
    Table table = new Table(2, false).add(0, 1, rate, q).add(1, 0, rate, q);
    table.dwell[0] = 1;
    return table.solve();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0, 1e-6",
    "0, 1.5",
    "0, 2.9999",
    "0, 3",
    "0, -1",
    "1, 0",
    "1, 3",
    "1, 3.00001",
    "1, 4.5",
    "1, 30",
    "-0.5, 1"
  })
  void aDwellIsRightOnAndBesideItsAtoms(double q, double threshold) {
    assertAgrees(
        telegraphTail(0.7, q, threshold, 3), 1e-12, tail(telegraph(0.7, q), threshold, 3), 1e-4);
  }

  @Test
  void aDwellIsRightAtRandomThresholds() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < SEEDS; i++) {
      double rate = Math.pow(10, random.nextDouble(-2, 1.3));
      double q = random.nextInt(-1, 2);
      double threshold =
          random.nextInt(0, 5)
              + (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-7, 0));
      assertAgrees(
          telegraphTail(rate, q, threshold, 4),
          1e-11,
          tail(telegraph(rate, q), threshold, 4),
          1e-3);
    }
  }

  /**
   * Loops alone count, so every atom is a comb, and Q is the time in the first state plus a Poisson
   * number.
   */
  @Test
  void jumpsWithinOneDwellMakeCombs() {
    Table table =
        new Table(2, false).add(0, 1, 0.4, 0).add(1, 0, 0.4, 0).add(0, 0, 1, 1).add(1, 1, 1, 1);
    table.dwell[0] = 1;
    DoubleUnaryOperator above =
        r ->
            IntStream.range(0, 60)
                .mapToDouble(
                    n ->
                        Math.exp(
                            new Poisson(2.25).logProbability(n)
                                + telegraphTail(0.4, 0, r - n, 2.25)))
                .sum();
    RateTableSolution solution = table.solve();
    assertAgrees(Math.log(above.applyAsDouble(3.25)), 1e-12, tail(solution, 3.25, 2.25), 1e-5);
    assertAgrees(
        Math.log(above.applyAsDouble(8.5) - above.applyAsDouble(9.5)),
        1e-12,
        solution.logProbabilities(new Support(9, 9), 2.25).get(0),
        1e-5);
  }

  /** Small bins hold the moments, which the generating function gives by another route. */
  @Test
  void theBinsOfARandomDwellGiveItsGeneratingFunction() {
    for (int seed = 0; seed < SEEDS / 6; seed++) {
      Table table = Table.random(seed, false);
      table.rows.replaceAll(row -> new Table.Row(row.from(), row.to(), row.rate(), 0));
      SplittableRandom random = new SplittableRandom(seed);
      Arrays.setAll(table.dwell, i -> random.nextInt(-2, 3));
      RateTableSolution solution = table.solve(0.5);
      Support span = solution.defaultSpan(5);
      List<Bounded> logs = solution.logProbabilities(span, 5);
      double[] tilted =
          IntStream.range(0, logs.size())
              .mapToDouble(k -> logs.get(k).value() + 0.1 * 0.5 * (double) (span.from() + k))
              .toArray();
      assertEquals(0, Logs.sum(logs.stream().mapToDouble(Bounded::value).toArray()), 1e-7);
      assertEquals(5 * solution.psi(0.1, 5).value(), Logs.sum(tilted), 1e-3);
    }
  }

  @Test
  void anAtomOnAnEdgeGoesToTheEvenBin() {
    List<Bounded> logs =
        new Table(1, false).add(0, 0, 1, 1).solve(2).logProbabilities(new Support(0, 1), 1);
    assertAgrees(Math.log(2) - 1, 1e-14, logs.get(0), 1e-9);
    assertAgrees(-Math.log(2) - 1, 1e-14, logs.get(1), 1e-9);
  }

  @Test
  void whatRoundingWouldSpoilIsRefused() {
    RateTableSolution solution = new Table(2, false).add(0, 1, 1e14, 0).add(1, 0, 1, 1).solve();
    assertThrows(NoExactAnswerException.class, () -> tail(solution, 3, 1));
  }
}
