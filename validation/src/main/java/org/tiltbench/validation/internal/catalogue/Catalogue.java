package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.language.internal.text.ModelFile;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.plans.BiasedPlan;
import org.tiltbench.validation.internal.plans.ChaosPlan;
import org.tiltbench.validation.internal.plans.DirectPlan;
import org.tiltbench.validation.internal.plans.GuidedPlan;
import org.tiltbench.validation.internal.plans.NoisePlan;
import org.tiltbench.validation.internal.plans.PassagePlan;
import org.tiltbench.validation.internal.plans.PathPlan;
import org.tiltbench.validation.internal.plans.Plan;
import org.tiltbench.validation.internal.plans.PopulationPlan;
import org.tiltbench.validation.internal.plugins.Plugins;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.papers.BoxMapProblem;
import org.tiltbench.validation.internal.problems.papers.BrownianProblem;
import org.tiltbench.validation.internal.problems.papers.CoinProblem;
import org.tiltbench.validation.internal.problems.papers.DrivenProblem;
import org.tiltbench.validation.internal.problems.papers.ExclusionProblem;
import org.tiltbench.validation.internal.problems.papers.HeatProblem;
import org.tiltbench.validation.internal.problems.papers.MrsosProblem;
import org.tiltbench.validation.internal.problems.papers.Programs;
import org.tiltbench.validation.internal.problems.papers.RingProblem;
import org.tiltbench.validation.internal.problems.papers.TriangularProblem;
import org.tiltbench.validation.internal.problems.tables.BundledRules;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import org.tiltbench.validation.internal.problems.tables.RateFileProblem;
import org.tiltbench.validation.internal.problems.tables.RuleFileProblem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.samplers.BiasedEntry;
import org.tiltbench.validation.internal.samplers.ChaosEntry;
import org.tiltbench.validation.internal.samplers.CloningEntry;
import org.tiltbench.validation.internal.samplers.DirectEntry;
import org.tiltbench.validation.internal.samplers.GuidedEntry;
import org.tiltbench.validation.internal.samplers.NoiseMcmcEntry;
import org.tiltbench.validation.internal.samplers.PassageEntry;
import org.tiltbench.validation.internal.samplers.PathEntry;
import org.tiltbench.validation.internal.samplers.WangLandauEntry;

/**
 * The one list of problems and samplers. Every pair that fits is run, validated and benchmarked.
 */
public final class Catalogue {
  private static final List<ProblemEntry> PROBLEMS =
      Stream.of(
              List.of(new CoinProblem()),
              ExclusionProblem.PAPERS,
              List.of(new RingProblem(), new BrownianProblem()),
              HeatProblem.PAPERS,
              List.of(new MrsosProblem()),
              Programs.ALL,
              List.of(new BoxMapProblem(), new TriangularProblem(), new DrivenProblem()))
          .<ProblemEntry>flatMap(List::stream)
          .toList();

  private static final List<Plan> PLANS =
      List.of(
          new DirectPlan(new DirectEntry()),
          new BiasedPlan(new BiasedEntry()),
          new PopulationPlan(new CloningEntry()),
          new GuidedPlan(new GuidedEntry()),
          new PathPlan(new PathEntry()),
          new NoisePlan(new NoiseMcmcEntry()),
          new NoisePlan(new WangLandauEntry()),
          new ChaosPlan(new ChaosEntry()));

  /** A plug-in may have one of these names, and then takes its place. */
  private static final List<Plan> LATER_PLANS =
      List.of(
          new PassagePlan(PassageEntry.SPLITTING, true),
          new PassagePlan(PassageEntry.CROSS_ENTROPY, false));

  private static final Set<String> NAMES =
      Stream.concat(
              PROBLEMS.stream().map(Entry::name),
              PLANS.stream().flatMap(Plan::withControls).map(Plan::name))
          .collect(Collectors.toSet());

  private Catalogue() {}

  public static Plugins plugins() {
    return Plugins.current(NAMES);
  }

  /**
   * With the plug-ins. One of those keeps its name even if a later release has a problem of that
   * name.
   */
  public static List<ProblemEntry> problems() {
    List<ProblemEntry> added = plugins().problems();
    return Stream.of(
            PROBLEMS.stream(), unlessTaken(BundledRules.ALL, added, Entry::name), added.stream())
        .flatMap(some -> some)
        .toList();
  }

  public static List<Plan> builtInPlans() {
    return Stream.concat(PLANS.stream(), unlessTaken(LATER_PLANS, plugins().plans(), Plan::name))
        .toList();
  }

  private static <T> Stream<T> unlessTaken(List<T> own, List<T> added, Function<T, String> nameOf) {
    return own.stream()
        .filter(one -> added.stream().map(nameOf).noneMatch(nameOf.apply(one)::equals));
  }

  /** Those of every sampler, with the plug-ins. */
  public static List<Plan> plans() {
    return Stream.concat(builtInPlans().stream(), plugins().plans().stream()).toList();
  }

  /** The problems, and then the samplers. */
  public static List<Entry> entries() {
    return Stream.<Entry>concat(problems().stream(), plans().stream().map(Plan::entry)).toList();
  }

  /** By its name, or by the path of a rate table or a file of rules. */
  public static ProblemEntry problemEntry(String name) {
    return namesTable(name)
        ? (ModelFile.isNamed(name) ? RuleFileProblem.of(name) : new RateFileProblem(name))
        : Typed.choose("problem", name, problems(), Entry::name);
  }

  /** A name in the catalogue comes before a file of that name. */
  public static boolean namesTable(String name) {
    return entries().stream().noneMatch(entry -> entry.name().equals(name))
        && (ModelFiles.holds(name) || RateFileProblem.mayBe(name));
  }

  public static Plan plan(String sampler) {
    return Typed.choose("sampler", sampler, plans(), Plan::name);
  }

  public static Problem problem(Choice choice) {
    return problemEntry(choice.name()).create(choice);
  }

  public static Driver driver(Problem problem, Choice sampler) {
    Plan plan = plan(sampler.name());
    if (!plan.runsOn(problem)) {
      throw new BadInputException(
          plan.name()
              + " does not run on "
              + problem.choice().name()
              + (problem.hasEvent()
                  ? " with an event: use splitting, cross-entropy or direct"
                  : plan instanceof PassagePlan ? " with no event: give --reach" : ""));
    }
    return plan.driver(problem, sampler);
  }
}
