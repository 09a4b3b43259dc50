package org.tiltbench.benchmarks.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.benchmarks.internal.LargeChainBenchmark;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.run.Sampling;

/**
 * Plans the benchmarks of what a guide gains: guided cloning at its defaults, and plain cloning at
 * several settings.
 */
public record GuideJobs(Profile profile, long seed, Overrides overrides) {
  /** Plain moves are the faster, so this many of them take about as long as a guided one. */
  private static final double PLAIN_MOVES = 1.5;

  /**
   * One comparison.
   *
   * @param share of the work that {@code sample} would give guided cloning
   * @param intervals of plain cloning, which is tried at each with a small and a large population
   */
  private record Contest(String problem, double lambda, double share, List<String> intervals) {}

  private static final List<Contest> CONTESTS =
      List.of(
          new Contest("sep-boundary sites=14", 1, 1, List.of("0.1", "0.4")),
          new Contest("brownian-ring", 1, 0.1, List.of("0.002", "0.01")),
          new Contest("sep-bulk", 1, 0.1, List.of("0.1", "0.4")),
          new Contest("tasep-ring", -0.1, 0.05, List.of("auto")),
          new Contest("heat-2", 0.03, 0.1, List.of("auto")));

  public List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    int trials = overrides.trials().orElse(profile == Profile.QUICK ? Schedule.FEWEST_TRIALS : 32);
    int forks = overrides.forks().orElse(0);
    AccuracyJobs accuracy = new AccuracyJobs(profile, seed, overrides);
    for (Contest contest : CONTESTS) {
      Problem problem = Catalogue.problem(Choice.parse(contest.problem()));
      Choice guided = Choice.parse("guided-cloning");
      double work =
          Math.rint(
              overrides
                  .work()
                  .orElse(
                      contest.share()
                          * new Sampling(
                                  problem, guided, new Question.Psi(List.of(contest.lambda())))
                              .work(Profile.QUICK)));
      jobs.add(
          accuracy.job(
              new AccuracyJobs.Case(problem, guided, contest.lambda()),
              "guide",
              new Schedule(work, forks, 0, trials)));
      for (String interval : contest.intervals()) {
        for (String walkers : List.of("5000", "50000")) {
          Choice plain =
              Choice.parse("cloning dynamics=plain")
                  .with("interval", interval)
                  .with("walkers", walkers);
          jobs.add(
              accuracy.job(
                  new AccuracyJobs.Case(problem, plain, contest.lambda()),
                  "guide",
                  new Schedule(Math.rint(PLAIN_MOVES * work), forks, 0, trials)));
        }
      }
    }
    jobs.add(
        new Job(
            "guided cloning on 50 sites",
            LargeChainBenchmark.class,
            "psi",
            Map.of("seed", Long.toString(seed)),
            forks,
            new OptionsBuilder()
                .warmupIterations(0)
                .measurementIterations(profile == Profile.QUICK ? 1 : 4)
                .build()));
    return jobs;
  }
}
