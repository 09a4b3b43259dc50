package org.tiltbench.benchmarks.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.benchmarks.internal.AccuracyBenchmark;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;

/** Plans the benchmarks of cost per accuracy. No tilts means each problem's own. */
public record AccuracyJobs(Profile profile, long seed, Overrides overrides) {
  private static final int MOST_CASES = 2000;
  private static final int MOST_QUICK_PROBLEMS = 6;
  private static final double LOWEST_RUNG = 1e5;
  private static final int RUNG_FACTOR = 4;
  private static final double CALIBRATION_WORK = 1e7;

  record Case(Problem problem, Choice sampler, double lambda) {}

  /** Over problem × sampler × λ, at one budget. */
  public List<Job> grid(Selection selection, List<Double> tilts) {
    int problems =
        selection.pairs().stream().map(Selection.Pair::problem).collect(Collectors.toSet()).size();
    List<Case> cases = cases(selection.usual(), tilts, problem -> usualTilts(problem, problems));
    Schedule schedule = Schedule.of(profile, cases.size(), overrides);
    return cases.stream().map(one -> job(one, "psi", schedule)).toList();
  }

  /**
   * The same at every tilt, with trials large enough that the samplers' doubts are about the tilt
   * and not the budget.
   */
  public List<Job> calibration(Selection selection, List<Double> tilts) {
    Schedule schedule =
        new Schedule(
            overrides.work().orElse(CALIBRATION_WORK),
            overrides.forks().orElse(0),
            0,
            overrides.trials().orElse((int) (2 * profile.effort())));
    return cases(selection, tilts, problem -> problem.scope().lambdas()).stream()
        .map(one -> job(one, "psi", schedule))
        .toList();
  }

  /** With many problems, the quick profile leaves out the two weakest of six tilts. */
  private List<Double> usualTilts(Problem problem, int problems) {
    if (problem.exact().costly()) {
      return moderateTilt(problem);
    }
    List<Double> all = problem.scope().lambdas();
    return profile == Profile.QUICK && problems > MOST_QUICK_PROBLEMS && all.size() == 6
        ? List.of(all.get(0), all.get(1), all.get(4), all.get(5))
        : all;
  }

  /**
   * Over a ladder of budgets. It runs downwards, so that the short trials find the code compiled.
   */
  public List<Job> ladder(Selection selection, List<Double> tilts) {
    int rungs = profile == Profile.QUICK ? 4 : 5;
    double top = overrides.work().orElse(LOWEST_RUNG * Math.pow(RUNG_FACTOR, rungs - 1));
    int forks = overrides.forks().orElse(0);
    List<Job> jobs = new ArrayList<>();
    for (Case one : cases(selection, tilts, AccuracyJobs::moderateTilt)) {
      for (int rung = 0; rung < rungs && top >= Math.pow(RUNG_FACTOR, rung); rung++) {
        double work = Math.floor(top / Math.pow(RUNG_FACTOR, rung));
        jobs.add(
            job(
                one,
                "ladder",
                new Schedule(
                    work,
                    forks,
                    Schedule.warmups(forks, work),
                    overrides.trials().orElse(Schedule.FEWEST_TRIALS))));
      }
    }
    return jobs;
  }

  private static List<Double> moderateTilt(Problem problem) {
    List<Double> all = problem.scope().lambdas();
    return List.of(all.get(Math.max(0, all.size() - 2)));
  }

  private static List<Case> cases(
      Selection selection, List<Double> tilts, Function<Problem, List<Double>> usual) {
    List<Case> cases = new ArrayList<>();
    for (Selection.Pair pair : selection.forBenchmarks().pairs()) {
      Problem problem = pair.problem();
      List<Double> lambdas =
          tilts.isEmpty()
              ? usual.apply(problem)
              : Require.tilts(tilts).stream().distinct().toList();
      for (Choice sampler : selection.variants(pair)) {
        lambdas.forEach(lambda -> cases.add(new Case(problem, sampler, lambda)));
      }
      Require.within("the number of benchmarks", cases.size(), 0, MOST_CASES);
    }
    if (cases.isEmpty()) {
      throw new BadInputException(
          "benchmarks measure psi, which no selected pair both samples and knows exactly");
    }
    // Bad settings, and a tilt with no exact answer, are refused here and not by a fork some
    // minutes in.
    cases.forEach(one -> Catalogue.driver(one.problem(), one.sampler()));
    cases.stream()
        .map(one -> Map.entry(one.problem(), one.lambda()))
        .distinct()
        .forEach(point -> AccuracyBenchmark.exact(point.getKey(), point.getValue()));
    return cases;
  }

  Job job(Case one, String method, Schedule schedule) {
    String problem = one.problem().choice().label();
    return new Job(
        problem + " / " + one.sampler().label() + (method.equals("psi") ? "" : " / " + method),
        AccuracyBenchmark.class,
        method,
        Map.of(
            "problem",
            problem,
            "sampler",
            one.sampler().label(),
            "lambda",
            Require.plain(one.lambda()),
            "work",
            Require.plain(schedule.work()),
            "seed",
            Long.toString(seed)),
        schedule.forks(),
        new OptionsBuilder()
            .warmupIterations(schedule.warmups())
            .measurementIterations(schedule.trials())
            .build());
  }
}
