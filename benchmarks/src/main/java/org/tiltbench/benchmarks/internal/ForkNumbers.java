package org.tiltbench.benchmarks.internal;

import java.io.File;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.ExternalProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.ScalarResult;

/** Tells each fork its number, which JMH does not, so that forks draw different random streams. */
public final class ForkNumbers implements ExternalProfiler {
  private static final String PROPERTY = "tiltbench.fork";

  private static final InheritableThreadLocal<Integer> ASSUMED = new InheritableThreadLocal<>();

  private final String number;

  /** JMH hands over the option that the profiler was added with. */
  public ForkNumbers(String number) {
    this.number = number;
  }

  /** Numbers the trials that this thread runs with no fork, which JMH starts with no options. */
  public static void assume(int number) {
    ASSUMED.set(number);
  }

  /** Zero in the first fork. */
  static int current() {
    return Objects.requireNonNullElseGet(ASSUMED.get(), () -> Integer.getInteger(PROPERTY, 0));
  }

  @Override
  public String getDescription() {
    return "Numbers the forks";
  }

  @Override
  public List<String> addJVMInvokeOptions(BenchmarkParams benchmark) {
    return List.of();
  }

  @Override
  public List<String> addJVMOptions(BenchmarkParams benchmark) {
    return List.of("-D" + PROPERTY + "=" + number);
  }

  @Override
  public void beforeTrial(BenchmarkParams benchmark) {}

  @Override
  public List<ScalarResult> afterTrial(BenchmarkResult result, long pid, File out, File err) {

    return List.of();
  }

  @Override
  public boolean allowPrintOut() {
    return true;
  }

  @Override
  public boolean allowPrintErr() {
    return true;
  }
}
