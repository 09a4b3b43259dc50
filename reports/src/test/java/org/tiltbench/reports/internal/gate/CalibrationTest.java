package org.tiltbench.reports.internal.gate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.results.internal.costs.SquareMean;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.Verdict;

/** The gate's error rates, in seeded simulations. */
class CalibrationTest {
  private static final int RUNS = 1000;

  private final Random random = new Random(1);

  /** Fifty benchmarks of five forks with 3% noise, the first of them slowed. */
  private Source timings(double slowdown) {
    return Runs.source(
        IntStream.range(0, 50)
            .mapToObj(
                i ->
                    Runs.result(
                        "b" + i,
                        Runs.metric(
                            "ns/op",
                            DoubleStream.generate(
                                    () ->
                                        (i == 0 ? slowdown : 1) * (100 + 3 * random.nextGaussian()))
                                .limit(5)
                                .toArray())))
            .toArray(JmhResult[]::new));
  }

  private static long count(int runs, BooleanSupplier event) {
    return IntStream.range(0, runs).filter(run -> event.getAsBoolean()).count();
  }

  @Test
  void unchangedCodeIsStoppedInAtMostOneRunInAHundred() {
    long stopped =
        count(RUNS, () -> Gate.of(timings(1), timings(1), Rules.USUAL).standing() != Verdict.PASS);
    System.out.println("Unchanged code was stopped in " + stopped + " of " + RUNS + " runs");
    assertTrue(stopped <= RUNS / 100);
  }

  @Test
  void aSlowdownOfThirtyPercentIsCaught() {
    long caught =
        count(
            RUNS,
            () ->
                Gate.of(timings(1), timings(1.3), Rules.USUAL).rows().stream()
                    .anyMatch(
                        row ->
                            row.subject().benchmark().equals("b0")
                                && row.change() == Change.REGRESSION));
    System.out.println("A slowdown of 30% was caught in " + caught + " of " + RUNS + " runs");
    assertTrue(caught >= 0.95 * RUNS);
  }

  /** Ten samplers at twelve points with eight trials each, the first sampler's variance raised. */
  private Source costs(double factor, DoubleSupplier error) {
    List<Baseline.Efficiency> costs = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      double scale = i < 12 ? factor : 1;
      List<Double> squares =
          DoubleStream.generate(error).limit(8).map(e -> scale * e * e).boxed().toList();
      SquareMean mean =
          Metric.of(
                  squares.stream().mapToDouble(x -> x).average().orElseThrow(),
                  "",
                  List.of(squares))
              .squareMean();
      costs.add(
          new Baseline.Efficiency(
              "p" + i % 3,
              "s" + i / 12,
              "" + i % 4,
              "1",
              mean.trials(),
              mean.mean(),
              mean.relativeVariance()));
    }
    return Runs.baseline(List.of(), costs);
  }

  @Test
  void fourTimesTheVarianceIsCaughtByPoolingFewTrials() {
    assertTrue(
        count(
                100,
                () ->
                    Gate.of(
                                costs(1, random::nextGaussian),
                                costs(4, random::nextGaussian),
                                Rules.USUAL)
                            .standing()
                        == Verdict.FAIL)
            >= 90);
  }

  /** Student's t with five degrees of freedom has three times the normal kurtosis. */
  @Test
  void heavyTailedErrorsRaiseNoFalseAlarm() {
    DoubleSupplier heavy =
        () ->
            random.nextGaussian()
                / Math.sqrt(
                    DoubleStream.generate(random::nextGaussian).limit(5).map(x -> x * x).sum());
    assertTrue(
        count(
                200,
                () ->
                    Gate.of(costs(1, heavy), costs(1, heavy), Rules.USUAL).standing()
                        != Verdict.PASS)
            <= 2);
  }
}
