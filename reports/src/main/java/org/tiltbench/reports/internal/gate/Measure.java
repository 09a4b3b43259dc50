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
 * @param restated whether the forks' own mean took the place of the score
 */
record Measure(JmhResult result, Metric stated, Metric judged, boolean restated) {
  /** A profiler also counts the harness's own work, which comes to less than this. */
  private static final Map<String, Double> LEAST = Map.of("B/op", 1.0, "#/op", 0.01);

  /** JMH runs five forks of five iterations unless it is told otherwise. */
  private static final int USUAL_COUNT = 5;

  private static final int FEWEST_ASSUMED_FORKS = 3;

  static Measure of(JmhResult result, String name) {
    if (name.equals(Difference.SCORE)) {
      return new Measure(result, result.primary(), result.primary(), false);
    }
    Metric stated = result.metric(name);
    // The forks' spread says nothing of a score that is their sum, or a percentile of them pooled.
    boolean restated = stated.hasRawData() && (Metric.isPercentile(name) || !stated.isMean());
    Metric own = restated ? stated.ofForks() : stated;
    Double least = LEAST.get(own.unit());
    return new Measure(
        result,
        stated,
        least != null && own.score() < least
            ? new Metric(
                least, own.unit(), List.of(), new Spread(Math.max(2, own.iterations().count()), 0))
            : own,
        restated);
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
   * Where no forks can be compared, all the spread of the iterations is laid on the forks. That is
   * a bound on their standard error, and is reached when each gave one value, as under perfnorm.
   */
  LogError error() {
    Spread spread = judged.spread();
    double variance = Math.pow(spread.stderr() / judged.score(), 2);
    long count = spread.count();
    if (judged.forks().size() > 1) {
      return new LogError(variance, count - 1.0, LogError.FORKS);
    }
    // For the last two, the comparison adds a spread between JVMs instead.
    if (count < 2 || countsOperations() || result.isOwn()) {
      return new LogError(variance, Math.max(0, count - 1.0), LogError.ITERATIONS);
    }
    // A table does not tell its forks, and the iterations of a lone fork err together too.
    boolean known =
        !judged.hasRawData() && result.setup().form() == Setup.Form.JSON && result.forks() > 1;
    long forks =
        Math.min(
            count,
            known
                ? result.forks()
                : Math.max(FEWEST_ASSUMED_FORKS, Math.min(USUAL_COUNT, count / USUAL_COUNT)));
    return new LogError(
        variance * ((count - 1.0) / (forks - 1.0)),
        forks - 1.0,
        known && forks == count ? LogError.FORKS : LogError.ITERATIONS);
  }
}
