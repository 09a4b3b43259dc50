package org.tiltbench.benchmarks.internal.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.benchmarks.internal.RankBenchmark;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.benchmarks.internal.harness.Race;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.plans.Plan;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;

/**
 * Plans the ranking of samplers at real budgets: for each question, a race at each of a few
 * budgets.
 */
public record Races(Profile profile, long seed, Overrides overrides) {
  /** About a second. */
  private static final double TOP_WORK = 1.2e8;

  private static final int RUNG_FACTOR = 4;
  private static final int RUNGS = 4;
  private static final int MOST_QUESTIONS = 2000;

  /** A sampler sits a budget out if its least sizes alone cost this many times as much. */
  private static final double MOST_OVERSPENT = 3;

  private static final List<Double> TAIL_DEPTHS = List.of(1e-4, 1e-10);

  /** Between them: a weak and a strong tilt, a program of random numbers and a chaotic map. */
  private static final List<Telling> TELLING =
      List.of(
          new Telling("sep-boundary", "psi", -0.3), new Telling("sep-boundary", "psi", 1),
          new Telling("bernoulli", "tail", 34), new Telling("box-map time=20", "tail", 15.5));

  /** The longer profiles follow ψ as a chain grows, and an event as it gets rarer. */
  private static final List<Telling> GROWING =
      Stream.concat(
              Stream.of(12, 25, 50, 100)
                  .map(sites -> new Telling("sep-boundary sites=" + sites, "psi", 0.3)),
              Stream.of(10, 20, 35, 50)
                  .map(jobs -> new Telling("tandem-queue n=" + jobs, "event", 0)))
          .toList();

  private record Telling(String problem, String quantity, double at) {}

  private record Point(Problem problem, String quantity, double at) {}

  /** A few telling questions. In the quick suite they leave out the highest budget. */
  public List<Race> telling(boolean inSuite) {
    boolean brief = inSuite && profile == Profile.QUICK;
    return Stream.concat(
            TELLING.stream(), GROWING.stream().filter(unused -> profile != Profile.QUICK))
        .flatMap(
            one ->
                races(
                    Selection.all(),
                    new Point(
                        Catalogue.problem(Choice.parse(one.problem())), one.quantity(), one.at()),
                    brief))
        .toList();
  }

  /**
   * With neither tilts nor thresholds, one problem is ranked at all its tilts and two tails, and
   * each of several at its two strongest tilts and the further tail.
   */
  public List<Race> of(Selection selection, List<Double> tilts, List<Double> thresholds) {
    List<Problem> problems =
        selection.forBenchmarks().pairs().stream().map(Selection.Pair::problem).distinct().toList();
    boolean usual = tilts.isEmpty() && thresholds.isEmpty();
    List<Point> points = new ArrayList<>();
    for (Problem problem : problems) {
      boolean alone = problems.size() == 1;
      if (problem.hasEvent()) {
        points.addAll(usual ? List.of(new Point(problem, "event", 0)) : List.of());
        continue;
      }
      (usual ? usualTilts(problem, alone) : tilts)
          .forEach(lambda -> points.add(new Point(problem, "psi", lambda)));
      (usual ? usualTails(problem, alone) : thresholds)
          .forEach(r -> points.add(new Point(problem, "tail", r)));
      Require.within("the number of questions to rank", points.size(), 0, MOST_QUESTIONS);
    }
    List<Race> races =
        points.stream().distinct().flatMap(point -> races(selection, point, false)).toList();
    if (races.isEmpty()) {
      throw new BadInputException(
          "no selected sampler answers, within this work, a question that is known exactly");
    }
    return races;
  }

  /** A long chain has one moderate tilt, since each costs a DMRG. */
  private static List<Double> usualTilts(Problem problem, boolean all) {
    Problem.Scope scope = problem.scope();
    return !problem.offers(PsiQuery.usual(problem, 0).needs())
        ? List.of()
        : problem.exact().costly()
            ? scope.lambdas().subList(scope.lambdas().size() - 2, scope.lambdas().size() - 1)
            : all ? scope.lambdas() : List.of(scope.lowest(), scope.highest());
  }

  /** For each depth, the last edge of a bin that Q passes at least so often. */
  private static List<Double> usualTails(Problem problem, boolean all) {
    List<ExactPoint> law;
    try {
      law = Query.of(new Question.Distribution(null, problem.time())).exact(problem.exact());
    } catch (NoExactAnswerException e) {
      // Its tilts can still be ranked.
      return List.of();
    }
    List<Double> thresholds = new ArrayList<>();
    for (double depth : all ? TAIL_DEPTHS : TAIL_DEPTHS.subList(1, 2)) {
      int bin = law.size();
      for (double tail = 0; bin > 0 && tail < depth; ) {
        tail += Math.exp(law.get(--bin).value());
      }
      if (bin > 0) {
        thresholds.add(
            law.get(bin - 1).at()
                + (problem.model().continuous() ? problem.bins().width() / 2 : 0));
      }
    }
    return thresholds;
  }

  /** The budgets run downwards, so that the short trials find the code compiled. */
  private Stream<Race> races(Selection selection, Point point, boolean brief) {
    Problem problem = point.problem();
    Query query = RankBenchmark.query(problem, point.quantity(), point.at());
    String name =
        problem.choice().label()
            + (problem.hasEvent()
                ? ""
                : (point.quantity().equals("psi") ? " at lambda = " : " past Q = ")
                    + Require.plain(point.at()));
    // Bad input is refused here, and not by a trial some minutes in.
    if (!Double.isFinite(query.exact(problem.exact()).get(0).value())) {
      throw new BadInputException(name + ": the exact answer is infinite, so it has no error");
    }
    Map<Choice, Double> leastWork = new LinkedHashMap<>();
    for (Plan plan : selection.samplers()) {
      if (plan.runsOn(problem) && plan.entry().answers(query)) {
        for (Choice sampler : selection.variants(plan, problem)) {
          Catalogue.driver(problem, sampler);
          leastWork.put(sampler, plan.entry().leastWork(problem.model(), query));
        }
      }
    }
    List<Race> races = new ArrayList<>();
    int skipped = brief ? 1 : 0;
    for (int rung = 0; rung < RUNGS - skipped; rung++) {
      double work =
          Math.floor(overrides.work().orElse(TOP_WORK) / Math.pow(RUNG_FACTOR, rung + skipped));
      List<Job> jobs =
          leastWork.entrySet().stream()
              .filter(each -> work >= 1 && each.getValue() <= MOST_OVERSPENT * work)
              .map(each -> job(point, each.getKey(), work))
              .toList();
      if (!jobs.isEmpty()) {
        races.add(
            new Race(
                "ranking " + name + ", " + Require.plain(work) + " moves",
                jobs,
                overrides.trials().orElse(2 + rung),
                overrides.trials().orElse(brief ? 8 : profile == Profile.QUICK ? 16 : 32)));
      }
    }
    return races.stream();
  }

  private Job job(Point point, Choice sampler, double work) {
    return new Job(
        "ranking",
        RankBenchmark.class,
        "trial",
        Map.of(
            "problem",
            point.problem().choice().label(),
            "sampler",
            sampler.label(),
            "quantity",
            point.quantity(),
            "at",
            Require.plain(point.at()),
            "work",
            Require.plain(work),
            "seed",
            Long.toString(seed)),
        0,
        new OptionsBuilder().warmupIterations(0).build());
  }
}
