package org.tiltbench.samplers.guided;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.brownian.BrownianRing;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.exclusion.Current;
import org.tiltbench.samplers.exclusion.ExclusionProcess;
import org.tiltbench.samplers.exclusion.Hopping;
import org.tiltbench.samplers.exclusion.OpenChain;
import org.tiltbench.samplers.exclusion.Reservoir;
import org.tiltbench.samplers.ring.Clock;
import org.tiltbench.samplers.ring.TasepRing;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.samplers.table.Transition;

/** Statistical assertions are at five standard errors. */
class GuidedCloningTest {
  private static final Guidable ONE_SITE =
      new ExclusionProcess(
          new OpenChain(1, new Reservoir(3, 3), new Hopping(1, 1), new Reservoir(3, 3)),
          Current.LEFT);

  private static Guidable boundaryDriven(int sites) {
    return new ExclusionProcess(
        new OpenChain(
            sites, new Reservoir(0.9, 0.1), new Hopping(0.5, 0.5), new Reservoir(0.1, 0.9)),
        Current.TOTAL);
  }

  private static List<Estimate> estimate(
      Guidable system, OptionalInt features, Question question, int threads) {
    try (Workers workers = Workers.of(threads)) {
      return new GuidedCloning(new CloningSettings(), features)
          .estimate(system, question, new Run(new Seed(1), 1e7, workers));
    }
  }

  private static Estimate psi(Guidable system, int features, double lambda) {
    return estimate(system, OptionalInt.of(features), new Question.Psi(List.of(lambda)), 2).get(0);
  }

  @Property(tries = 8, seed = "1")
  void aCompleteGuideIsLearnedAndLeavesNoVariance(
      @ForAll @DoubleRange(min = -6, max = 6) double lambda) {
    Estimate estimate = psi(ONE_SITE, 1, lambda);
    assertEquals(6 * (Math.cosh(lambda / 2) - 1), estimate.value(), 1e-9);
    assertTrue(estimate.reliable(), estimate::toString);
  }

  /** The exact value is from a separate Python program. */
  @Test
  void aPoorGuideCostsVarianceOnly() {
    double before = Double.POSITIVE_INFINITY;
    for (int features : List.of(0, 8, 36)) {
      Estimate estimate = psi(boundaryDriven(8), features, -1.5);
      assertEquals(2.08941511252, estimate.value(), 5 * estimate.stderr());
      double variance = estimate.diagnostics().values().get("growth_variance");
      assertTrue(variance < before, estimate::toString);
      before = variance;
    }
    assertTrue(before < 0.05, "pairs leave " + before);
  }

  @Test
  void aPoorDriftCostsVarianceOnly() {
    Estimate estimate = psi(new BrownianRing(2, 1, 0.8, 0.0002, 1), 2, 1);
    assertTrue(estimate.stderr() > 1e-6);
    assertEquals(185.450254553, estimate.value(), 5 * estimate.stderr());
  }

  /** At λ = −0.5 the ring jams, and ψ is within 1e-4 of that of one hole before one queue. */
  @Test
  void theRingFindsItsJam() {
    Estimate estimate =
        estimate(
                new TasepRing(40, 20, Clock.CONTINUOUS),
                OptionalInt.empty(),
                new Question.Psi(List.of(-0.5)),
                2)
            .get(0);
    assertEquals(-1, estimate.value(), 0.01);
  }

  @Test
  void theEndsOfAFiniteTimeAreDividedOut() {
    Estimate estimate =
        estimate(
                boundaryDriven(8),
                OptionalInt.empty(),
                new Question.FiniteTimePsi(List.of(0.3), 20),
                2)
            .get(0);
    assertTrue(estimate.stderr() < 1e-3);
    assertEquals(0.243014461409, estimate.value(), 5 * estimate.stderr());
  }

  @Test
  void aSweepDoesNotDependOnTheThreads() {
    Question sweep = new Question.Psi(List.of(0.3, 0.5));
    assertEquals(
        estimate(boundaryDriven(6), OptionalInt.empty(), sweep, 1).stream()
            .map(Estimate::value)
            .toList(),
        estimate(boundaryDriven(6), OptionalInt.empty(), sweep, 3).stream()
            .map(Estimate::value)
            .toList());
  }

  /**
   * The current of a line of states is bounded, so ψ is zero. Walkers seldom leave its first few
   * states.
   */
  @Test
  void aGuideThatFitsOnlyTheVisitedStatesIsFlagged() {
    List<Transition> jumps =
        IntStream.range(0, 255)
            .boxed()
            .flatMap(
                i -> Stream.of(new Transition(i, i + 1, 1, 1), new Transition(i + 1, i, 2, -1)))
            .toList();
    for (Estimate estimate :
        estimate(
            new TableProcess(jumps, new double[256], false, 1),
            OptionalInt.empty(),
            new Question.Psi(List.of(-1.0, -2.0)),
            2)) {
      assertTrue(
          !estimate.reliable() || Math.abs(estimate.value()) < 5 * estimate.stderr(),
          estimate::toString);
    }
  }
}
