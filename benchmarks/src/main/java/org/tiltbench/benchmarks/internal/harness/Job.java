package org.tiltbench.benchmarks.internal.harness;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.tiltbench.benchmarks.internal.ForkNumbers;
import org.tiltbench.benchmarks.internal.SecondaryMetrics;
import org.tiltbench.results.internal.stored.BenchResult;

/**
 * One benchmark at one set of parameters.
 *
 * @param title what progress calls it; jobs that differ only in a parameter share one
 * @param tuning JMH's other options
 */
public record Job(
    String title,
    Class<?> type,
    String method,
    Map<String, String> params,
    int forks,
    Options tuning) {
  /** One job for each value of a parameter. */
  public Stream<Job> over(String name, List<String> values) {
    return values.stream().map(value -> with(name, value));
  }

  Job with(String name, String value) {
    Map<String, String> more = new TreeMap<>(params);
    more.put(name, value);
    return new Job(title, type, method, more, forks, tuning);
  }

  /** The options that run one of its forks. */
  Options fork(int number) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(tuning)
            .include(Pattern.quote(name()) + "$")
            .forks(Math.min(1, forks))
            .addProfiler(SecondaryMetrics.class)
            .addProfiler(ForkNumbers.class, Integer.toString(number))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    params.forEach(options::param);
    return options.build();
  }

  /** The same wherever it stands in a run, since options may be given in any order. */
  String identity() {
    return name() + new TreeMap<>(params);
  }

  private String name() {
    return type.getName() + "." + method;
  }

  BenchResult.Crash crash(String cause) {
    return new BenchResult.Crash(
        name(), type.getAnnotation(BenchmarkMode.class).value()[0].shortLabel(), params, cause);
  }
}
