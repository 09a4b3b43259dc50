package org.tiltbench.benchmarks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Choice;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.catalogue.Profile;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.catalogue.Typed;

/**
 * Plans the calls of JMH.
 *
 * @param forks JVMs for each benchmark, if the profile is not to decide
 */
public record Jobs(Profile profile, long seed, OptionalInt forks) {
  private static final int MOST_CASES = 2000;
  private static final int MOST_QUICK_PROBLEMS = 6;

  public Jobs {
    forks.ifPresent(count -> Require.within("forks", count, 0, 100));
  }

  /** Cost per accuracy over problem × sampler × λ. No tilts means each problem's own. */
  public List<Job> accuracy(Selection selection, List<Double> tilts) {
    Map<Problem, List<Choice>> variants = new LinkedHashMap<>();
    for (Selection.Pair pair : selection.forBenchmarks().pairs()) {
      variants
          .computeIfAbsent(pair.problem(), unused -> new ArrayList<>())
          .addAll(pair.sampler().variants(pair.problem()));
    }
    Function<Problem, List<Double>> lambdas =
        problem ->
            tilts.isEmpty()
                ? usualTilts(problem, variants.size())
                : Require.tilts(tilts).stream().distinct().toList();
    int cases =
        variants.entrySet().stream()
            .mapToInt(e -> e.getValue().size() * lambdas.apply(e.getKey()).size())
            .sum();
    Require.within("the number of benchmarks", cases, 1, MOST_CASES);
    Schedule schedule = Schedule.of(profile, cases, forks);
    List<Job> jobs = new ArrayList<>();
    variants.forEach(
        (problem, samplers) -> {
          // A tilt with no exact answer is refused here, and not by a fork some minutes in.
          lambdas.apply(problem).forEach(lambda -> AccuracyBenchmark.exact(problem, lambda));
          samplers.forEach(
              sampler -> jobs.add(accuracy(problem, sampler, lambdas.apply(problem), schedule)));
        });
    return jobs;
  }

  /** With many problems, the quick profile leaves out the two weakest of six tilts. */
  private List<Double> usualTilts(Problem problem, int problems) {
    List<Double> all = problem.scope().lambdas();
    return profile == Profile.QUICK && problems > MOST_QUICK_PROBLEMS && all.size() == 6
        ? List.of(all.get(0), all.get(1), all.get(4), all.get(5))
        : all;
  }

  private Job accuracy(Problem problem, Choice sampler, List<Double> lambdas, Schedule schedule) {
    return new Job(
        problem.choice().label() + " / " + sampler.label(),
        common(AccuracyBenchmark.class, schedule.forks())
            .param("problem", problem.choice().label())
            .param("sampler", sampler.label())
            .param("lambda", lambdas.stream().map(Require::plain).toArray(String[]::new))
            .param("work", Require.plain(schedule.work()))
            .param("seed", Long.toString(seed))
            .warmupIterations(schedule.warmups())
            .measurementIterations(schedule.trials())
            .build());
  }

  /** The systematic error against the length of a path, and against the number of walkers. */
  public List<Job> convergence() {
    List<String> tilts = profile == Profile.QUICK ? List.of("0.25") : List.of("-0.25", "0.25");
    return List.of(
        convergence("tps", tilts, List.of("0.04", "0.06", "0.1", "0.16"), 3e6),
        convergence("cloning", List.of("-0.2", "0.2", "0.5"), List.of("8", "16", "32", "64"), 5e5));
  }

  /** The cost of a tail against its time, as far as each sampler gets with the work. */
  public List<Job> tails() {
    boolean quick = profile == Profile.QUICK;
    List<String> near =
        quick ? List.of("8", "10", "12", "14") : List.of("8", "10", "12", "14", "16", "18");
    return List.of(
        tails("direct", near, quick ? 1e6 : 1e7),
        tails("chaos-mh proposal=uniform", near.subList(0, quick ? 3 : 4), quick ? 1e6 : 1e7),
        tails(
            "chaos-mh",
            quick ? List.of("8", "14", "20") : List.of("8", "14", "20", "28", "40"),
            quick ? 4e6 : 2e8));
  }

  private Job tails(String sampler, List<String> times, double work) {
    return new Job(
        "tails by " + sampler,
        errors(TailBenchmark.class, sampler, work)
            .param("time", times.toArray(String[]::new))
            .measurementIterations(profile == Profile.QUICK ? 8 : 16)
            .build());
  }

  /** Only errors are read, so these need no fork and no warm-up. */
  private ChainedOptionsBuilder errors(Class<?> benchmark, String sampler, double work) {
    return common(benchmark, forks.orElse(0))
        .param("sampler", sampler)
        .param("work", Require.plain(work))
        .param("seed", Long.toString(seed))
        .warmupIterations(0);
  }

  private Job convergence(String sampler, List<String> tilts, List<String> sizes, double work) {
    return new Job(
        "convergence of " + sampler,
        errors(ConvergenceBenchmark.class, sampler, work * profile.effort())
            .param("lambda", tilts.toArray(String[]::new))
            .param("size", sizes.toArray(String[]::new))
            .measurementIterations(profile == Profile.QUICK ? 8 : 32)
            .build());
  }

  /** Speed, step latencies and allocation of the cloning kernels, and the speed of MBAR. */
  public List<Job> kernels() {
    ChainedOptionsBuilder steps = timed(KernelBenchmark.class).addProfiler(GCProfiler.class);
    if (profile != Profile.QUICK) {
      steps.param(
          "resampling", Stream.of(Resampling.values()).map(Typed::nameOf).toArray(String[]::new));
    }
    return List.of(
        new Job("kernels", steps.build()),
        new Job("random words", timed(RandomWordBenchmark.class).build()),
        new Job(
            "MBAR",
            common(MbarBenchmark.class, speedForks())
                .jvmArgsAppend(MbarBenchmark.HEAP, "-XX:ActiveProcessorCount=1")
                .warmupIterations(0)
                .measurementIterations(profile == Profile.QUICK ? 2 : 5)
                .build()));
  }

  /** Plain cloning beside the C baseline. It needs {@code cc}. */
  public List<Job> againstC() {
    return List.of(
        new Job(
            "against C",
            common(AgainstCBenchmark.class, speedForks())
                .warmupIterations(2)
                .measurementIterations(8)
                .build()));
  }

  private ChainedOptionsBuilder timed(Class<?> benchmark) {
    TimeValue iteration = TimeValue.milliseconds(profile == Profile.QUICK ? 150 : 500);
    return common(benchmark, speedForks())
        .warmupIterations(4)
        .warmupTime(iteration)
        .measurementIterations(4)
        .measurementTime(iteration);
  }

  private int speedForks() {
    return forks.orElse(profile == Profile.QUICK ? 1 : 3);
  }

  private static ChainedOptionsBuilder common(Class<?> benchmark, int forks) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName() + "."))
        .forks(forks)
        .addProfiler(SecondaryMetrics.class)
        .addProfiler(ForkNumbers.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}
