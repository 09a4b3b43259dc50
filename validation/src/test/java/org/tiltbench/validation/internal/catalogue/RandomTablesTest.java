package org.tiltbench.validation.internal.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.internal.tables.Chain;

/**
 * The samplers against the reference on random tables. Bounds are six standard errors, on under 200
 * results.
 */
class RandomTablesTest {
  /**
   * A ring, which keeps it irreducible, and a few more links, loops and parallel ones among them.
   */
  private static Problem table(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int states = random.nextInt(1, 7);
    boolean discrete = random.nextBoolean();
    boolean dwells = random.nextBoolean();
    List<Transition> jumps = new ArrayList<>();
    for (int i = 0; i < 3 * states; i++) {
      int to = i < states ? (i + 1) % states : random.nextInt(states);
      jumps.add(
          new Transition(
              i % states,
              to,
              random.nextDouble(0.3, 1) * (discrete ? 1 / 3.0 : 2),
              random.nextInt(-1, 2)));
    }
    Chain chain =
        new Chain(
            jumps,
            random.doubles(states).map(gain -> dwells ? gain : 0).boxed().toList(),
            discrete);
    Choice choice = Choice.parse("table time=6");
    return ChainProblem.problem(
        choice, new Arguments(choice, List.of(ChainProblem.BIN, ChainProblem.TIME)), chain);
  }

  private static void assertAgree(Problem problem, String sampler, Question question) {
    double exact = ExactAnswers.to(problem.exact(), question).get(0).value();
    Estimate estimate =
        Catalogue.driver(problem, Choice.parse(sampler))
            .estimate(question, new Run(new Seed(1), 1e6, Workers.of(1)))
            .get(0);
    assertTrue(estimate.stderr() < 0.02, estimate::toString);
    assertEquals(
        exact,
        estimate.value(),
        6 * estimate.stderr() + 2 * estimate.diagnostics().bias() + 1e-10,
        sampler);
  }

  @Property(tries = 20, seed = "1")
  void cloningAgreesInTheLimit(
      @ForAll long seed, @ForAll @DoubleRange(min = -1, max = 1) double lambda) {
    for (String sampler :
        List.of("cloning dynamics=plain", "cloning dynamics=tilted", "guided-cloning")) {
      assertAgree(table(seed), sampler, new Question.Psi(List.of(lambda)));
    }
  }

  @Property(tries = 15, seed = "2")
  void everySamplerAgreesAtAFiniteTime(
      @ForAll long seed, @ForAll @DoubleRange(min = -0.3, max = 0.3) double lambda) {
    for (String sampler : List.of("direct", "biased", "cloning", "guided-cloning", "tps")) {
      assertAgree(table(seed), sampler, new Question.FiniteTimePsi(List.of(lambda), 6));
    }
  }

  /** The gap of two states is the sum of their rates. */
  @Property(tries = 20, seed = "3")
  void theRelaxationTimeIsTheInverseGap(@ForAll @IntRange(min = -8, max = 8) int decade) {
    double rate = Math.pow(10, decade);
    TableProcess process =
        new TableProcess(
            List.of(new Transition(0, 1, rate, 1), new Transition(1, 0, 3 * rate, 0)),
            new double[2],
            false,
            1);
    assertEquals(0, Math.log(process.relaxationTime() * 4 * rate), Math.log(2));
  }
}
