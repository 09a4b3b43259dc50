package org.tiltbench.benchmarks.internal.accuracy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.benchmarks.internal.ConvergenceBenchmark;
import org.tiltbench.benchmarks.internal.TailBenchmark;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Profile;

/**
 * Plans the benchmarks of how an error or a cost scales. Only errors are read, so they need no
 * fork.
 */
public record AsymptoticJobs(Profile profile, long seed, Overrides overrides) {
  /** Keeps the convergence benchmarks to a few minutes. */
  private static final double MOST_EFFORT = 12;

  /** The systematic error against the length of a path, and against the number of walkers. */
  public List<Job> convergence() {
    List<String> tilts = profile == Profile.QUICK ? List.of("0.25") : List.of("-0.25", "0.25");
    return Stream.concat(
            convergence("tps", tilts, List.of("0.04", "0.06", "0.1", "0.16"), 3e6),
            convergence(
                "cloning", List.of("-0.2", "0.2", "0.5"), List.of("8", "16", "32", "64"), 5e5))
        .toList();
  }

  private Stream<Job> convergence(
      String sampler, List<String> tilts, List<String> sizes, double work) {
    return new Job(
            "convergence of " + sampler,
            ConvergenceBenchmark.class,
            "psi",
            params(sampler, work * Math.min(profile.effort(), MOST_EFFORT)),
            overrides.forks().orElse(0),
            trials(32))
        .over("lambda", tilts)
        .flatMap(job -> job.over("size", sizes));
  }

  /** The cost of a tail against its time, as far as each sampler gets with the work. */
  public List<Job> tails() {
    boolean quick = profile == Profile.QUICK;
    List<String> near =
        quick ? List.of("8", "10", "12", "14") : List.of("8", "10", "12", "14", "16", "18");
    return Stream.of(
            tails("direct", near, quick ? 1e6 : 1e7),
            tails("chaos-mh proposal=uniform", near.subList(0, quick ? 3 : 4), quick ? 1e6 : 1e7),
            tails(
                "chaos-mh",
                quick ? List.of("8", "14", "20") : List.of("8", "14", "20", "28", "40"),
                quick ? 4e6 : 2e8))
        .flatMap(jobs -> jobs)
        .toList();
  }

  private Stream<Job> tails(String sampler, List<String> times, double work) {
    return new Job(
            "tails by " + sampler,
            TailBenchmark.class,
            "tail",
            params(sampler, work),
            overrides.forks().orElse(0),
            trials(16))
        .over("time", times);
  }

  private Map<String, String> params(String sampler, double work) {
    return Map.of(
        "sampler",
        sampler,
        "work",
        Require.plain(overrides.work().orElse(work)),
        "seed",
        Long.toString(seed));
  }

  private Options trials(int beyondQuick) {
    return new OptionsBuilder()
        .warmupIterations(0)
        .measurementIterations(
            overrides
                .trials()
                .orElse(profile == Profile.QUICK ? Schedule.FEWEST_TRIALS : beyondQuick))
        .build();
  }
}
