package org.tiltbench.reports.internal.jmh;

import java.util.List;
import org.tiltbench.results.internal.costs.SquareMean;

/**
 * One measured quantity of a benchmark.
 *
 * @param forks for each fork, the value of each iteration; empty if the file holds only a summary
 * @param iterations their spread, as if they were independent
 */
public record Metric(double score, String unit, List<List<Double>> forks, Spread iterations) {
  public static Metric of(double score, String unit, List<List<Double>> forks) {
    return new Metric(score, unit, forks, Spread.of(forks.stream().flatMap(List::stream).toList()));
  }

  public boolean hasRawData() {
    return !forks.isEmpty();
  }

  /** Whether the score is the mean of its raw data. JMH sums some metrics, and pools others. */
  public boolean isMean() {
    return !(Math.abs(ofForks().score - score) > 1e-3 * Math.abs(score));
  }

  /** With the mean of the forks' own values as its score, if there are any. */
  public Metric ofForks() {
    return new Metric(
        forkMeans().stream().mapToDouble(x -> x).average().orElse(score), unit, forks, iterations);
  }

  /** In another unit of the same dimension and sense. */
  Metric in(String other) {
    double scale = Unit.of(unit).convert(1, Unit.of(other));
    return new Metric(
        scale * score,
        other,
        forks.stream().map(fork -> fork.stream().map(x -> scale * x).toList()).toList(),
        new Spread(iterations.count(), scale * iterations.stderr()));
  }

  public List<Double> samples() {
    return forks.stream().flatMap(List::stream).toList();
  }

  public List<Double> forkMeans() {
    return forks.stream()
        .map(fork -> fork.stream().mapToDouble(x -> x).average().orElseThrow())
        .toList();
  }

  /** Over forks if there are several, since the iterations of one JVM err together. */
  public Spread spread() {
    return forks.size() > 1 ? Spread.of(forkMeans()) : iterations;
  }

  /** Half the width of the 95% interval of the mean over iterations; zero if it is unknown. */
  public double halfWidth() {
    return iterations.halfWidth();
  }

  /**
   * The factor by which the 95% interval reaches above and below a positive score. Squared errors
   * are skewed, so their interval is made on the logarithm.
   */
  public double errorFactor() {
    return score > 0 ? Math.exp(halfWidth() / score) : 1;
  }

  /** As a mean of squared errors, one in each iteration. */
  public SquareMean squareMean() {
    return SquareMean.of(score, iterations.stderr(), iterations.count());
  }

  /** By its name, in which some locales write a comma. */
  public static boolean isPercentile(String name) {
    return name.matches("(?s)(.*:)?p[01][.,][0-9]+");
  }
}
