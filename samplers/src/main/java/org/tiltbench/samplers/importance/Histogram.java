package org.tiltbench.samplers.importance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.internal.WeightSum;

/**
 * One batch's estimate of the law of Q: Kundu, Sabhapandit and Dhar's eq. 4, over a mixture.
 *
 * @param cells by the value that stands for each
 */
record Histogram(NavigableMap<Double, WeightSum> cells, long moves) {
  /** {@code cellOf} gives the value that stands for a path's Q. */
  static Histogram sample(
      Mixture mixture, DoubleUnaryOperator cellOf, UniformRandomProvider random) {
    NavigableMap<Double, WeightSum> cells = new TreeMap<>();
    long moves = 0;
    for (Mixture.Part part : mixture.parts()) {
      Map<Double, WeightSum> own = new HashMap<>();
      moves +=
          part.paths()
              .run(
                  part.runs(),
                  random,
                  (leg, q, ratio) -> cell(own, cellOf.applyAsDouble(q)).add(ratio));
      double logRuns = Math.log((double) part.runs());
      own.forEach((q, sum) -> cell(cells, q).add(sum, mixture.logCoefficient(part, q) - logRuns));
    }
    return new Histogram(cells, moves);
  }

  private static WeightSum cell(Map<Double, WeightSum> cells, double q) {
    if (cells.size() > Require.MOST_BINS) {
      throw new BadInputException(
          "Q spreads over more than " + Require.MOST_BINS + " bins: use wider ones");
    }
    return cells.computeIfAbsent(q, unused -> new WeightSum());
  }

  WeightSum at(double q) {
    return cells.getOrDefault(q, new WeightSum());
  }

  WeightSum above(double edge) {
    return WeightSum.of(List.copyOf(cells.tailMap(edge, false).values()));
  }
}
