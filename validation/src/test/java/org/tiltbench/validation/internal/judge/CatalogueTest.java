package org.tiltbench.validation.internal.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.faults.Faults;
import org.tiltbench.validation.internal.faults.Subjects;
import org.tiltbench.validation.internal.plans.Design;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.run.Order;
import org.tiltbench.validation.internal.run.Recipe;

/**
 * Checks and planted faults of the quick profile, exactly as {@code validate} runs them, for one
 * problem of each kind. {@code suite} runs the others.
 */
class CatalogueTest {
  private static final Selection CHECKED =
      Selection.of(List.of("ssep-3", "random-walk", "lorentz-triangular"), List.of(), List.of());

  private static final Workers WORKERS = Workers.of(Runtime.getRuntime().availableProcessors());

  @AfterAll
  static void close() {
    WORKERS.close();
  }

  private static Outcome run(Experiment experiment) {
    return experiment.run(new Seed(1), Profile.QUICK, WORKERS);
  }

  private static DynamicNode checksOf(Experiment experiment) {
    return DynamicChecks.of(experiment.name(), run(experiment));
  }

  @TestFactory
  Stream<DynamicNode> everyCheckPasses() {
    return Validation.experiments(CHECKED, Profile.QUICK).stream().map(CatalogueTest::checksOf);
  }

  @TestFactory
  Stream<DynamicTest> everyFaultIsCaught() {
    return caught(CHECKED);
  }

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> soAreThoseThatTheSuiteLeavesOut() {
    Selection all = Selection.all();
    return caught(
        all.withProblems(
            all.problems().stream().filter(problem -> problem.is(Trait.Mark.ON_REQUEST)).toList()));
  }

  private static Stream<DynamicTest> caught(Selection selection) {
    return Faults.experiments(selection, Profile.QUICK).stream()
        .map(
            fault ->
                DynamicTest.dynamicTest(
                    fault.fault(), () -> assertEquals("caught", run(fault).fate())));
  }

  @Test
  void everyPairWithAnAffinityIsCheckedAgainstTheSymmetry() {
    for (Selection.Pair pair : Selection.all().forValidation(Profile.QUICK).pairs()) {
      OptionalDouble affinity = pair.problem().exact().affinity();
      boolean mirrored =
          pair
              .sampler()
              .designs(
                  pair.problem(), pair.sampler().name().equals("tps") ? Profile.CI : Profile.QUICK)
              .stream()
              .anyMatch(
                  design ->
                      design.query().question() instanceof Question.Psi psi
                          && psi.lambdas().stream()
                              .anyMatch(
                                  lambda -> psi.lambdas().contains(-affinity.orElse(0) - lambda)));
      assertTrue(affinity.isEmpty() || mirrored, pair::toString);
    }
  }

  @Test
  @Tag("slow")
  void aSuiteOfThreeTimesAsManyChecksFailsFalselyAtMostOnceInAThousand() {
    for (Profile profile : Profile.values()) {
      // Each experiment checks the value and the error bars, and a limit its symmetry if any.

      int checks =
          Validation.experiments(Selection.all(), profile).stream()
              .mapToInt(e -> e.design().query().affinity(e.problem().exact()).isPresent() ? 3 : 2)
              .sum();
      assertTrue(3 * checks * profile.falseFailure() <= 1e-3, profile + " has " + checks);
    }
  }

  /** At the paper's time of 15 its biases need 1e8 runs; a short time shows their weights right. */
  @Test
  @Tag("slow")
  void thePapersBulkBiasesReachTheTailsOfAShortTime() {
    Problem problem = Catalogue.problem(Choice.parse("ssep-3 time=1"));
    Question tails = new Question.Distribution(new Question.Span(-4, 5), 1);
    Outcome outcome =
        run(
            Experiment.of(
                problem,
                Catalogue.plan("biased"),
                new Design(Choice.parse("biased biases=paper"), tails, 0.5)));
    assertTrue(outcome.points().get(0).exact() < Math.log(1e-5));
    assertEquals(Verdict.PASS, outcome.standing(), outcome.checks()::toString);
  }

  /** The quick profile has the ring on its discrete clock only. */
  @TestFactory
  Stream<DynamicNode> theRingPassesOnItsContinuousClock() {
    Selection ring =
        Selection.of(List.of("tasep-ring"), List.of("clock=continuous"), List.of("cloning"));
    return Validation.experiments(ring, Profile.QUICK).stream().map(CatalogueTest::checksOf);
  }

  @Test
  void aCrashIsAnErrorAndNeverACaughtFault() {
    Experiment sound = Validation.experiments(Selection.all(), Profile.QUICK).get(0);
    Driver crashing =
        (question, run) -> {
          throw new ArithmeticException("planted");
        };
    Outcome outcome =
        run(new Experiment(sound.problem(), sound.plan(), sound.design(), "crash", crashing));
    assertEquals(Verdict.ERROR, outcome.standing());
    assertTrue(outcome.decisive().detail().contains("planted"));
  }

  /**
   * What another process would do with each trial's order: the same numbers from its text alone.
   */
  @Test
  @Tag("slow")
  void everyFaultCanBeMadeFromItsRecipe() {
    for (Experiment fault : Faults.experiments(Selection.all(), Profile.QUICK)) {
      Recipe recipe =
          new Recipe(
              fault.problem().choice().label(), fault.design().sampler().label(), fault.fault());
      Order order = Order.of(recipe, fault.design().query(), new Seed(-3), 1e4);
      Order sent = JsonFiles.fromLine(JsonFiles.line(order), Order.class);
      assertEquals(
          order.runOn(fault.subject(), WORKERS).stream().map(Estimate::value).toList(),
          sent.runOn(Subjects.of(sent.recipe()), WORKERS).stream().map(Estimate::value).toList());
    }
  }

  @Test
  void thePaperProfileIsTheCiProfileAndThenTheFullSizes() {
    Selection some =
        Selection.of(List.of("coin", "heat-1", "fermions"), List.of(), List.of("direct"));
    List<String> ci = names(some, Profile.CI);
    List<String> paper = names(some, Profile.PAPER);
    assertEquals(ci, paper.subList(0, ci.size()));
    assertEquals(
        List.of("heat-1 bin=5", "fermions"),
        paper.stream()
            .skip(ci.size())
            .map(name -> name.substring(0, name.indexOf(" / ")))
            .distinct()
            .toList());
  }

  @Test
  void aSizeThatTheUserChoseIsValidatedOnce() {
    Selection chosen = Selection.of(List.of("fermions"), List.of("levels=12"), List.of("direct"));
    assertEquals(names(chosen, Profile.CI), names(chosen, Profile.PAPER));
  }

  private static List<String> names(Selection selection, Profile profile) {
    return Validation.experiments(selection, profile).stream().map(Experiment::name).toList();
  }
}
