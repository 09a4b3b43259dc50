package org.tiltbench.samplers.internal;

import java.util.List;
import org.tiltbench.samplers.Diagnostics;

/** A sum of weights that are given as logarithms, with what shows whether a few dominate it. */
public final class WeightSum {
  /** Below this many effective paths, the scatter seen says little of the true one. */
  private static final double FEWEST_EFFECTIVE = 50;

  /**
   * The most of the variance that one path may hold. More marks a heavy tail, or a handful of
   * events.
   */
  private static final double LARGEST_VARIANCE_SHARE = 0.2;

  private double logLargest = Double.NEGATIVE_INFINITY;
  private double logSmallest = Double.POSITIVE_INFINITY;

  /** In units of the largest weight. */
  private double sum;

  private double sumOfSquares;
  private long hits;

  public void add(double logWeight) {
    add(logWeight, 1, 1, 1);
    logSmallest = Math.min(logSmallest, logWeight);
  }

  /** Adds the weights of another sum, each multiplied by exp(logFactor). */
  public void add(WeightSum other, double logFactor) {
    add(other.logLargest + logFactor, other.sum, other.sumOfSquares, other.hits);
    logSmallest = Math.min(logSmallest, other.logSmallest + logFactor);
  }

  /** Adds weights whose sum and sum of squares are given in a unit of exp(logUnit). */
  public void add(double logUnit, double units, double squaredUnits, long count) {
    if (Double.isNaN(logUnit) || logUnit == Double.POSITIVE_INFINITY) {
      throw new IllegalStateException("a path has the log weight " + logUnit);
    }
    if (logUnit == Double.NEGATIVE_INFINITY) {
      return;
    }
    double ratio = Math.exp(-Math.abs(logUnit - logLargest));
    if (logUnit > logLargest) {
      logLargest = logUnit;
      sum = sum * ratio + units;
      sumOfSquares = sumOfSquares * ratio * ratio + squaredUnits;
    } else {
      sum += units * ratio;
      sumOfSquares += squaredUnits * ratio * ratio;
    }
    hits += count;
  }

  public static WeightSum of(List<WeightSum> parts) {
    WeightSum total = new WeightSum();
    parts.forEach(part -> total.add(part, 0));
    return total;
  }

  public double log() {
    return logLargest + Math.log(sum);
  }

  /** Of the sum, the part that the largest weight holds. */
  public double largestShare() {
    return hits == 0 ? 1 : 1 / sum;
  }

  /** Kish's (Σw)² / Σw². */
  public double effectiveSize() {
    return hits == 0 ? 0 : sum * sum / sumOfSquares;
  }

  public Diagnostics.Builder describe(Diagnostics.Builder diagnostics) {
    return diagnostics
        .value("hits", (double) hits)
        .value("ess", effectiveSize())
        .value("largest_weight_share", largestShare())
        .doubtIf(
            effectiveSize() < FEWEST_EFFECTIVE,
            "fewer than 50 paths carry the estimate: use more runs or a stronger method");
  }

  /**
   * The same for single paths, with the share of their variance that the furthest one holds. That
   * share tends to zero only if the weights have a variance, and is one over the number of events
   * if few paths differ from the rest.
   *
   * @param paths all that were run, those of no weight included
   */
  public Diagnostics.Builder describe(long paths, Diagnostics.Builder diagnostics) {
    double mean = sum / paths;
    double squares = sumOfSquares - sum * mean;
    double least = hits < paths ? 0 : Math.exp(logSmallest - logLargest);
    // Weights that are equal but for rounding leave nothing to judge.
    double share =
        squares > 1e-10 * sumOfSquares
            ? Math.pow(Math.max(1 - mean, mean - least), 2) / squares
            : 0;
    return describe(diagnostics)
        .value("largest_variance_share", share)
        .doubtIf(
            share > LARGEST_VARIANCE_SHARE,
            "a handful of paths set the error bar, so rarer ones may be missing: use more runs or a stronger method");
  }
}
