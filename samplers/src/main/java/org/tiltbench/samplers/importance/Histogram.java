package org.tiltbench.samplers.importance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.WeightSum;

/** One batch's estimate of P(Q = q): Kundu, Sabhapandit and Dhar's eq. 4, over a mixture. */
record Histogram(NavigableMap<Long, WeightSum> bins, long moves) {
  static Histogram sample(Mixture mixture, UniformRandomProvider random) {
    NavigableMap<Long, WeightSum> bins = new TreeMap<>();
    long moves = 0;
    for (Mixture.Part part : mixture.parts()) {
      Map<Long, WeightSum> own = new HashMap<>();
      moves +=
          part.paths()
              .run(part.runs(), random, (leg, q, ratio) -> bin(own, Math.round(q)).add(ratio));
      double logRuns = Math.log((double) part.runs());
      own.forEach(
          (q, sum) -> bin(bins, q).add(sum, mixture.logCoefficient(part, (double) q) - logRuns));
    }
    return new Histogram(bins, moves);
  }

  private static WeightSum bin(Map<Long, WeightSum> bins, long q) {
    return bins.computeIfAbsent(q, unused -> new WeightSum());
  }

  WeightSum at(long q) {
    return bins.getOrDefault(q, new WeightSum());
  }

  WeightSum above(double threshold) {
    return WeightSum.of(List.copyOf(bins.tailMap((long) Math.floor(threshold), false).values()));
  }
}
