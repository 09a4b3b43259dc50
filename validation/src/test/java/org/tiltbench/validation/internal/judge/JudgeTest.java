package org.tiltbench.validation.internal.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.plans.Allowance;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.Query;

class JudgeTest {
  private static final Question LIMIT = new Question.Psi(List.of(0.0));

  /** Replicas around {@code mean}, for an exact value of one and a resolution of 0.02. */
  private static Evidence evidence(
      double at, double mean, double scatter, double claimed, Random random) {
    return new Evidence(
        new Target(new ExactPoint(at, 1, 0), Allowance.NONE, 0.02),
        Stream.generate(
                () ->
                    new Estimate(
                        at,
                        mean + scatter * random.nextGaussian(),
                        claimed,
                        Cost.NONE,
                        Diagnostics.builder().build()))
            .limit(32)
            .toList());
  }

  private static Verdict exact(double mean, double scatter, long seed) {
    return judge(LIMIT, List.of(evidence(0, mean, scatter, scatter, new Random(seed))), false)
        .exact()
        .verdict();
  }

  @Test
  void givesEachVerdict() {
    assertEquals(Verdict.PASS, exact(1, 0.003, 1));
    assertEquals(Verdict.FAIL, exact(1.01, 0.003, 1));
    assertEquals(Verdict.INCONCLUSIVE, exact(1, 0.1, 1));
  }

  @Property(tries = 500, seed = "1")
  void noNoiseLetsAnErrorOfTheResolutionPass(
      @ForAll @DoubleRange(min = 0, max = 1) double size, @ForAll long seed) {
    assertNotEquals(Verdict.PASS, exact(1.02, 0.05 * size, seed));
  }

  /** The promised rate is too small to count, so the same interval is tried at one in twenty. */
  @Test
  void intervalsMissAsOftenAsTheySay() {
    Random random = new Random(2);
    int[] misses = new int[3];
    for (int trial = 0; trial < 2000; trial++) {
      double[] normal = DoubleStream.generate(random::nextGaussian).limit(32).toArray();
      double[] logNormal = Arrays.stream(normal).map(z -> (0.1 * z - 0.005) / 20).toArray();
      List<Interval> intervals =
          List.of(
              Interval.ofMean(normal, 0.05),
              Interval.ofExponentialMean(logNormal, 20, 0.05),
              Interval.ofLogDeviationRatio(StatUtils.variance(normal), 31, 1e6, 0.05));
      Arrays.setAll(
          misses,
          i -> misses[i] + (intervals.get(i).low() > 0 || intervals.get(i).high() < 0 ? 1 : 0));
    }
    // 100 are expected, with a standard deviation of 10.
    Arrays.stream(misses).forEach(count -> assertEquals(100, count, 45));
  }

  @Test
  void theCriticalValueHoldsFarInTheTail() {
    // From SciPy's t.isf(5e-9, 31).
    assertEquals(7.735311, Interval.critical(32, 1e-8), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1, PASS", "0.333, FAIL", "3, FAIL", "0, FAIL"})
  void errorBarsMustMatchTheScatter(double claimed, Verdict expected) {
    Random random = new Random(3);
    List<Evidence> points =
        IntStream.range(0, 4).mapToObj(at -> evidence(at, 1, 1, claimed, random)).toList();
    assertEquals(expected, judge(LIMIT, points, false).errorBars().verdict());
  }

  @Test
  void theSymmetryNeedsNoExactValue() {
    Random random = new Random(4);
    Function<Double, Judge> mirroredBy =
        mean ->
            judge(
                LIMIT,
                List.of(
                    evidence(-3, 7, 0.003, 0.003, random), evidence(1, mean, 0.003, 0.003, random)),
                false);
    assertEquals(Verdict.PASS, mirroredBy.apply(7.0).symmetry(2).orElseThrow().verdict());
    assertEquals(Verdict.FAIL, mirroredBy.apply(7.03).symmetry(2).orElseThrow().verdict());
    assertTrue(mirroredBy.apply(7.0).symmetry(1).isEmpty());
  }

  @Test
  void anEventNeverSeenIsInconclusiveAndNotANumberIsAnError() {
    Question bins = new Question.Distribution(null, 1);
    Evidence unseen =
        evidence(0, Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY, new Random(5));
    assertEquals(Verdict.INCONCLUSIVE, judge(bins, List.of(unseen), false).exact().verdict());
    Check bars = judge(bins, List.of(unseen), false).errorBars();
    assertEquals(Verdict.INCONCLUSIVE, bars.verdict());
    assertTrue(bars.detail().contains("saw no path"), bars.detail());
    List<Evidence> broken = List.of(evidence(0, Double.NaN, 0, 1, new Random(5)));
    assertThrows(IllegalStateException.class, () -> judge(bins, broken, false));
  }

  @ParameterizedTest
  @CsvSource({"1, PASS", "0.333, FAIL"})
  void replicasOfUnequalPrecisionAreEachMeasuredInTheirOwnErrorBar(
      double claimed, Verdict expected) {
    Random random = new Random(6);
    List<Evidence> points = new ArrayList<>();
    for (int at = 0; at < 4; at++) {
      List<Evidence> each =
          random
              .doubles(32, -8, -2)
              .mapToObj(
                  log -> evidence(0, 1, Math.pow(10, log), claimed * Math.pow(10, log), random))
              .toList();
      points.add(
          new Evidence(
              each.get(0).target(), each.stream().map(one -> one.replicas().get(0)).toList()));
    }
    assertEquals(expected, judge(LIMIT, points, false).unequalErrorBars().verdict());
  }

  private static Judge judge(Question question, List<Evidence> points, boolean joint) {
    return new Judge(Query.of(question), points, joint, Profile.QUICK.falseFailure());
  }
}
