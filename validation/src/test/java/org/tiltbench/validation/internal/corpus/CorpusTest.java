package org.tiltbench.validation.internal.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.tables.TableProblems;
import org.tiltbench.validation.internal.problems.tables.TransitionTable;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;

class CorpusTest {
  static Stream<String> tuningKinds() {
    return Kind.tuning().stream().map(Kind::name);
  }

  @Test
  void everyKindGivesAChainThatTheReferenceSolvesAndFollowsItsSeed() {
    for (Kind kind :
        Stream.of(Kind.tuning(), Kind.reserved(), Kind.ofRules()).flatMap(List::stream).toList()) {
      LongFunction<ExactPoint> answer =
          seed -> Probe.draw(kind, Quantity.PSI, new Seed(seed)).orElseThrow().exact();
      assertEquals(answer.apply(1), answer.apply(1));
      assertNotEquals(answer.apply(1), answer.apply(2), kind.name());
    }
  }

  /**
   * Their error bars are tiny, so any slip in a weight shows. Six of them, on 30 results: 1e-3
   * false failures.
   */
  @ParameterizedTest
  @MethodSource("tuningKinds")
  @Tag("slow")
  void guidesFromTheTableLeaveTheAnswerUnbiasedAndMakeItPrecise(String kind) {
    for (Map.Entry<String, Quantity> asked :
        List.of(
            Map.entry("biased", Quantity.FINITE_TIME_PSI),
            Map.entry("guided-cloning", Quantity.FINITE_TIME_PSI),
            Map.entry("guided-cloning", Quantity.PSI))) {
      Probe probe = Probe.draw(Kind.named(kind), asked.getValue(), new Seed(1)).orElseThrow();
      Estimate estimate =
          Catalogue.driver(probe.problem(), Choice.parse(asked.getKey()))
              .estimate(probe.query().question(), new Run(new Seed(2), 5e6, Workers.of(1)))
              .get(0);
      assertTrue(
          probe.miss(estimate) < 6 && probe.relativeError(estimate) < 0.02,
          () -> probe.exact() + " " + estimate);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "cloning", "guided-cloning"})
  void walkersAloneFindAStateThatIsSeldomEntered(String sampler) {
    Choice choice = Choice.parse("bright");
    TransitionTable table =
        new TransitionTable(
            List.of(
                new Transition(0, 0, 1, 1),
                new Transition(0, 1, 1e-12, 0),
                new Transition(1, 0, 0.1, 0),
                new Transition(1, 1, 3, 1)),
            List.of(0.0, 0.0),
            false);
    Problem problem =
        TableProblems.problem(
            choice,
            new Arguments(choice, List.of(TableProblems.BIN, TableProblems.TIME)),
            table,
            OptionalDouble.empty());
    Query psi = PsiQuery.of(List.of(0.1), Double.POSITIVE_INFINITY);
    Probe probe = new Probe(problem, psi, psi.exact(problem.exact()).get(0)).unlisted();
    Estimate estimate = probe.by(Choice.parse(sampler), new Run(new Seed(1), 4e6, Workers.of(1)));
    assertTrue(
        sampler.equals("direct") ? !estimate.reliable() : probe.relativeError(estimate) < 0.05,
        estimate::toString);
  }
}
