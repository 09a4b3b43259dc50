package org.tiltbench.validation.internal.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.RateFunction;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.Query;

/**
 * The integrators and the deep tails, against the reference. Each bound is five standard errors.
 */
class DiffusionTest {
  private static List<Estimate> sample(
      Problem problem, String sampler, Question question, double work) {
    try (Workers workers = Workers.of(2)) {
      return Catalogue.driver(problem, Choice.parse(sampler))
          .estimate(question, new Run(new Seed(1), work, workers));
    }
  }

  /** An integrator of order one or three would give a ratio of 2 or 8. */
  @ParameterizedTest
  @CsvSource({
    "brownian-ring time=0.08, cloning, 1, 0.002, 6e7",
    "heat-1 time=200, biased, 0.3, 0.4, 1e8",
    "heat-2 time=100, biased, -0.03, 0.25, 6e7"
  })
  @Tag("slow")
  void halvingTheStepQuartersTheError(
      String label, String sampler, double lambda, double step, double work) {
    double[] errors = new double[2];
    double variance = 0;
    for (int i = 0; i < 2; i++) {
      Problem problem = Catalogue.problem(Choice.parse(label + " step=" + step * (i + 1)));
      Estimate estimate =
          sample(
                  problem,
                  sampler,
                  new Question.FiniteTimePsi(List.of(lambda), problem.time()),
                  work)
              .get(0);
      errors[i] =
          estimate.value()
              - problem
                  .exact()
                  .get(ExactSolution.FiniteTimes.class)
                  .psi(lambda, problem.time())
                  .value();
      variance += Math.pow(estimate.stderr() / errors[i], 2);
      double stepped =
          problem
              .trait(Trait.Stepped.class)
              .orElseThrow()
              .solver()
              .get()
              .get(ExactSolution.FiniteTimes.class)
              .psi(lambda, problem.time())
              .value();
      assertEquals(stepped, estimate.value(), 5 * estimate.stderr());
    }
    double order = Math.log(errors[1] / errors[0]) / Math.log(2);
    assertTrue(
        Math.sqrt(variance) / Math.log(2) < 0.15, "too noisy to tell the order: " + variance);
    assertEquals(2, order, 0.5);
  }

  @Test
  @Tag("slow")
  void biasedBathsReachFourteenDecadesOnBothSides() {
    Problem problem = Catalogue.problem(Choice.parse("heat-2 bin=50"));
    for (long bin : new long[] {-17, 13}) {
      Question question = new Question.Distribution(new Question.Span(bin, bin), problem.time());
      Estimate estimate = sample(problem, "biased", question, 3e8).get(0);
      double exact = Query.of(question).exact(problem.exact()).get(0).value();
      assertTrue(exact < Math.log(1e-14) && estimate.stderr() < 0.15, estimate::toString);
      assertEquals(exact, estimate.value(), 5 * estimate.stderr());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "brownian-ring amplitude=8 drive=0.1 time=0.5, tps, 2",
    "brownian-ring amplitude=8 drive=0.1 time=0.5, direct, 2",
    "brownian-ring time=0.1, cloning, -50",
    "heat-2 step=0.7, cloning, 0.03"
  })
  void unseenHopsAndLongStepsAreFlagged(String label, String sampler, double lambda) {
    Problem problem =
        Catalogue.problem(
            Choice.parse(label + (label.contains("amplitude") ? " step=0.0005" : "")));
    assertFalse(
        sample(problem, sampler, new Question.FiniteTimePsi(List.of(lambda), problem.time()), 4e6)
            .get(0)
            .reliable());
  }

  @Test
  void aRateFunctionDoesNotDependOnTheUnitOfHeat() {
    Problem cold = Catalogue.problem(Choice.parse("heat-1 temp-left=0.0011875 temp-right=0.00025"));
    Estimate rate = sample(cold, "tps", new Question.RateFunction(List.of(5e-4), 5), 4e7).get(0);
    double exact =
        RateFunction.at(
                Catalogue.problem(Choice.parse("heat-1"))
                    .exact()
                    .get(ExactSolution.FiniteTimes.class),
                0.5,
                5)
            .value();
    assertTrue(rate.stderr() < exact / 20, rate::toString);
    assertEquals(exact, rate.value(), 5 * rate.stderr());
  }

  @Test
  void windowsFollowAnExponentialTail() {
    Problem problem = Catalogue.problem(Choice.parse("heat-1 time=5"));
    Question tail = new Question.Tail(List.of(15.0), 5);
    Estimate estimate = sample(problem, "tps", tail, 3e7).get(0);
    assertTrue(estimate.stderr() < 0.5, estimate::toString);
    assertEquals(
        problem
            .exact()
            .get(ExactSolution.Probabilities.class)
            .logTails(List.of(15.0), 5)
            .get(0)
            .value(),
        estimate.value(),
        5 * estimate.stderr());
  }

  @ParameterizedTest
  @ValueSource(strings = {"biased", "cloning", "tps"})
  void aDivergentMomentIsFlagged(String sampler) {
    Problem problem = Catalogue.problem(Choice.parse("heat-1 time=20"));
    Question question = new Question.FiniteTimePsi(List.of(-1.5, 0.9), problem.time());
    Query.of(question)
        .exact(problem.exact())
        .forEach(point -> assertEquals(Double.POSITIVE_INFINITY, point.value()));
    for (Estimate estimate : sample(problem, sampler, question, 1e6)) {
      assertTrue(
          Double.isFinite(estimate.value()) && estimate.doubts().contains(Doubts.DIVERGENT),
          estimate::toString);
    }
  }
}
