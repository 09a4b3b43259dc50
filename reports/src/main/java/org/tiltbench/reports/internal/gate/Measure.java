package org.tiltbench.reports.internal.gate;

import java.util.List;
import java.util.Map;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Spread;
import org.tiltbench.reports.internal.jmh.Unit;

/**
 * One metric of one result, with what its file shows of its noise.
 *
 * @param stated as the file has it
 * @param judged what the gate compares
 */
record Measure(JmhResult result, Metric stated, Metric judged) {
  /** A profiler also counts the harness's own work, which comes to less than this. */
  private static final Map<String, Double> LEAST = Map.of("B/op", 1.0, "#/op", 0.01);

  /** JMH runs five forks of five iterations unless it is told otherwise. */
  private static final int USUAL_COUNT = 5;

  private static final int FEWEST_ASSUMED_FORKS = 3;

  static Measure of(JmhResult result, String name) {
    if (name.equals(Difference.SCORE)) {
      return new Measure(result, result.primary(), result.primary());
    }
    Metric stated = result.metric(name);
    // The forks' spread says nothing of a score that is their sum, or a percentile of them pooled.
    Metric own = stated.isMean() && !Direction.isPercentile(name) ? stated : stated.ofForks();
    Double least = LEAST.get(own.unit());
    return new Measure(
        result,
        stated,
        least != null && own.score() < least
            ? new Metric(
                least, own.unit(), List.of(), new Spread(Math.max(2, own.iterations().count()), 0))
            : own);
  }

  Unit unit() {
    return Unit.of(stated.unit());
  }

  /** Whether the stated score is too small to be judged as it is. */
  boolean floored() {
    return stated.score() < LEAST.getOrDefault(stated.unit(), Double.NEGATIVE_INFINITY);
  }

  /** Whether all that is known is the spread of single operations, which hides that of the JVMs. */
  boolean countsOperations() {
    return !judged.hasRawData() && unit().isTime() && result.subject().mode().equals("sample");
  }

  /**
   * Without raw data, all the spread of the iterations is laid on the forks. That is a bound on
   * their standard error, and is reached when each fork gave one value, as under perfnorm.
   */
  LogError error() {
    Spread spread = judged.spread();
    double variance = Math.pow(spread.stderr() / judged.score(), 2);
    long count = spread.count();
    long forks = judged.hasRawData() || countsOperations() ? 1 : Math.min(count, forks(count));
    if (forks < 2) {
      return new LogError(
          variance,
          Math.max(0, count - 1.0),
          judged.forks().size() > 1 ? LogError.FORKS : LogError.ITERATIONS);
    }
    return new LogError(
        variance * (count - 1.0) / (forks - 1.0),
        forks - 1.0,
        forks == count && forksKnown() ? LogError.FORKS : LogError.ITERATIONS);
  }

  private boolean forksKnown() {
    return result.setup().form() == Setup.Form.JSON;
  }

  private long forks(long iterations) {
    return forksKnown()
        ? result.forks()
        : Math.max(FEWEST_ASSUMED_FORKS, Math.min(USUAL_COUNT, iterations / USUAL_COUNT));
  }
}
