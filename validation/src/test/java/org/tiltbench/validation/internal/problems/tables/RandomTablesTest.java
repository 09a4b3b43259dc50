package org.tiltbench.validation.internal.problems.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Query;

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
    TransitionTable chain =
        new TransitionTable(
            jumps,
            random.doubles(states).map(gain -> dwells ? gain : 0).boxed().toList(),
            discrete);
    Choice choice = Choice.parse("table time=6");
    return TableProblems.problem(
        choice,
        new Arguments(choice, List.of(TableProblems.BIN, TableProblems.TIME)),
        chain,
        OptionalDouble.empty());
  }

  private static void assertAgree(Problem problem, String sampler, Question question) {
    double exact = Query.of(question).exact(problem.exact()).get(0).value();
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

  @Property(tries = 300, seed = "4")
  void theBinDividesShortDecimals(
      @ForAll @IntRange(min = 1, max = 999) int first,
      @ForAll @IntRange(min = 1, max = 999) int second) {
    Assume.that(first % 100 + second % 100 > 0);
    TransitionTable chain =
        new TransitionTable(
            List.of(
                new Transition(0, 0, 1, first / 100.0), new Transition(0, 0, 1, -second / 100.0)),
            List.of(0.0),
            false);
    assertEquals(
        BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).intValue() / 100.0,
        chain.spacing());
  }

  /**
   * The barrier is 1e-340 seen from the first well, and the second well is deeper. The states come
   * in either order.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theStartCrossesAnyBarrierOrSaysThatItCannot(boolean deepestSecond) {
    IntUnaryOperator number =
        state -> !deepestSecond ? state : state == 400 ? 1 : state == 1 ? 400 : state;
    List<Transition> jumps = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      jumps.add(
          new Transition(number.applyAsInt(i), number.applyAsInt(i + 1), i < 170 ? 0.01 : 1, 0));
      jumps.add(
          new Transition(number.applyAsInt(i + 1), number.applyAsInt(i), i < 170 ? 1 : 0.01, 0));
    }
    TableProcess process = new TableProcess(jumps, new double[401], false, 1);
    Walkers walkers = process.walkers(1000);
    process.start(walkers, 0, 1000, new Seed(1).stream());
    long deepest =
        IntStream.range(0, 1000)
            .filter(i -> walkers.picture(i)[0] == number.applyAsInt(400))
            .count();
    assertTrue(deepest > 950 || (deepestSecond && !process.startsExactly()));
  }

  @Test
  void partsThatHardlyExchangeHaveNoExactStart() {
    List<Transition> jumps =
        new ArrayList<>(
            List.of(new Transition(0, 700, 1e-11, 0), new Transition(700, 0, 1e-14, 0)));
    IntStream.range(0, 1400)
        .forEach(i -> jumps.add(new Transition(i, i / 700 * 700 + (i + 1) % 700, 1, 0)));
    assertFalse(new TableProcess(jumps, new double[1400], false, 1).startsExactly());
  }

  private static Estimate cloned(String sampler, TableProcess process, double lambda) {
    return Catalogue.driver(table(1).withModel(process), Choice.parse(sampler))
        .estimate(new Question.Psi(List.of(lambda)), new Run(new Seed(1), 1e6, Workers.of(1)))
        .get(0);
  }

  /** A cycle gains one, however large its two jumps. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 10, 25, 90})
  void jumpsThatNearlyCancelAreRightOrFlagged(int size) {
    TableProcess cycle =
        new TableProcess(
            List.of(new Transition(0, 1, 1, size), new Transition(1, 0, 2, 1 - size)),
            new double[2],
            false,
            1);
    Estimate estimate = cloned("cloning", cycle, 1);
    boolean right =
        Math.abs(estimate.value() - (Math.sqrt(0.25 + 2 * Math.E) - 1.5))
            < 6 * estimate.stderr() + 1e-6;
    assertTrue(right || !estimate.reliable(), estimate::toString);
  }

  @Test
  void aCurrentAtItsTrueBoundIsNoReasonForDoubt() {
    TableProcess alternating =
        new TableProcess(
            List.of(new Transition(0, 1, 1, 1), new Transition(1, 0, 1, 0)),
            new double[2],
            true,
            1);
    assertEquals(
        List.of(2.0, 3.0),
        List.of(alternating.extremeCurrent(false, 5), alternating.extremeCurrent(true, 5)));
  }
}
