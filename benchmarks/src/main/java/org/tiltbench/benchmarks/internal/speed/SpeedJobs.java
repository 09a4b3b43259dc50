package org.tiltbench.benchmarks.internal.speed;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.tiltbench.benchmarks.internal.AgainstCBenchmark;
import org.tiltbench.benchmarks.internal.KernelBenchmark;
import org.tiltbench.benchmarks.internal.MbarBenchmark;
import org.tiltbench.benchmarks.internal.RandomWordBenchmark;
import org.tiltbench.benchmarks.internal.RulesBenchmark;
import org.tiltbench.benchmarks.internal.ScalingBenchmark;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;

/** Plans the benchmarks that measure time alone. */
public record SpeedJobs(Profile profile, Overrides overrides) {
  /** Speed, step latencies and allocation of the cloning kernels, and the speed of MBAR. */
  public List<Job> kernels() {
    List<Resampling> schemes =
        profile == Profile.QUICK ? List.of(Resampling.SYSTEMATIC) : List.of(Resampling.values());
    Stream<Job> steps =
        job("kernels", KernelBenchmark.class, "step", timed().addProfiler(GCProfiler.class))
            .over("sites", List.of("8", "1000"))
            .flatMap(job -> job.over("dynamics", List.of("plain", "tilted")))
            .flatMap(job -> job.over("resampling", schemes.stream().map(Typed::nameOf).toList()));
    ChainedOptionsBuilder cold =
        trials(0, profile == Profile.QUICK ? 2 : 5)
            .jvmArgsAppend(MbarBenchmark.HEAP, "-XX:ActiveProcessorCount=1");
    return Stream.concat(
            steps,
            Stream.of(
                job("random words", RandomWordBenchmark.class, "draw", timed()),
                job("MBAR", MbarBenchmark.class, "solve", cold)))
        .toList();
  }

  /** Plain cloning beside the C baseline. It needs {@code cc}. */
  public List<Job> againstC() {
    return Stream.of("plainCloning", "plainCloningOfRules")
        .flatMap(
            method ->
                job("against C", AgainstCBenchmark.class, method, trials(2, 8))
                    .over("sites", List.of("8", "32")))
        .toList();
  }

  /** Compiled modules against a hand-written loop, and a lattice's moves against its size. */
  public List<Job> rules() {
    return Stream.of("compiled", "lattice")
        .map(method -> job("rules", RulesBenchmark.class, method, trials(2, 5)))
        .toList();
  }

  /** Plain cloning's time against its threads, walkers and duration. */
  public List<Job> scaling() {
    return job("scaling", ScalingBenchmark.class, "plainCloning", trials(1, 3))
        .over("change", List.of("threads", "walkers", "duration"))
        .toList();
  }

  private ChainedOptionsBuilder timed() {
    TimeValue iteration = TimeValue.milliseconds(profile == Profile.QUICK ? 150 : 500);
    return trials(4, 4).warmupTime(iteration).measurementTime(iteration);
  }

  private ChainedOptionsBuilder trials(int warmups, int measured) {
    return new OptionsBuilder()
        .warmupIterations(warmups)
        .measurementIterations(overrides.trials().orElse(measured));
  }

  private Job job(String title, Class<?> type, String method, ChainedOptionsBuilder tuning) {
    return new Job(
        title,
        type,
        method,
        Map.of(),
        overrides.forks().orElse(profile == Profile.QUICK ? 1 : 3),
        tuning.build());
  }
}
