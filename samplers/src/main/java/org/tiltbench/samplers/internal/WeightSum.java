package org.tiltbench.samplers.internal;

import java.util.List;
import org.tiltbench.samplers.Diagnostics;

/** A sum of weights that are given as logarithms, with what shows whether a few dominate it. */
public final class WeightSum {
  /** Below this many effective paths, the scatter seen says little of the true one. */
  private static final double FEWEST_EFFECTIVE = 50;

  private double logLargest = Double.NEGATIVE_INFINITY;

  /** In units of the largest weight. */
  private double sum;

  private double sumOfSquares;
  private long hits;

  public void add(double logWeight) {
    add(logWeight, 1, 1, 1);
  }

  /** Adds the weights of another sum, each multiplied by exp(logFactor). */
  public void add(WeightSum other, double logFactor) {
    add(other.logLargest + logFactor, other.sum, other.sumOfSquares, other.hits);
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

  /** Kish's (Σw)² / Σw². */
  public double effectiveSize() {
    return hits == 0 ? 0 : sum * sum / sumOfSquares;
  }

  public Diagnostics.Builder describe(Diagnostics.Builder diagnostics) {
    return diagnostics
        .value("hits", (double) hits)
        .value("ess", effectiveSize())
        .value("largest_weight_share", hits == 0 ? 1 : 1 / sum)
        .doubtIf(
            effectiveSize() < FEWEST_EFFECTIVE,
            "fewer than 50 paths carry the estimate: use more runs or a stronger method");
  }
}
