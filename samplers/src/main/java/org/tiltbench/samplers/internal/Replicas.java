package org.tiltbench.samplers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;

/** Joins independent replicas of one question into one answer. */
public final class Replicas {
  /** How rarely sound error bars may be accused of being too small. */
  private static final double FALSE_ALARM = 1e-4;

  private Replicas() {}

  /**
   * Costs add up and scalar diagnostics are averaged. A doubt stands if half the replicas raise it.
   * The error bar is the larger of what the replicas claim and what their scatter shows.
   */
  public static List<Estimate> pool(Question question, List<List<Estimate>> replicas) {
    if (replicas.size() == 1) {
      return replicas.get(0);
    }
    if (question instanceof Question.Distribution) {
      return poolBins(question, replicas);
    }
    return IntStream.range(0, replicas.get(0).size())
        .mapToObj(i -> replicas.stream().map(replica -> replica.get(i)).toList())
        .map(point -> join(question, point, point.size(), cost(point.stream())))
        .toList();
  }

  /** Replicas reach different bins. One that lacks a bin saw no path in it, and counts as zero. */
  private static List<Estimate> poolBins(Question question, List<List<Estimate>> replicas) {
    Cost cost = cost(replicas.stream().map(replica -> replica.get(0)));
    return replicas.stream()
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(Estimate::at, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(bin -> join(question, bin, replicas.size(), cost))
        .toList();
  }

  private static Estimate join(Question question, List<Estimate> point, int replicas, Cost cost) {
    // A rate that one replica never reached has no mean.
    for (Estimate estimate : point) {
      if (estimate.value() == Double.POSITIVE_INFINITY) {
        return new Estimate(
            estimate.at(),
            estimate.value(),
            Double.POSITIVE_INFINITY,
            cost,
            estimate.diagnostics());
      }
    }
    OptionalDouble exponent = question.exponent();
    double scale = exponent.orElse(1);
    double[] values = new double[replicas];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < point.size(); i++) {
      values[i] = scale * point.get(i).value();
    }
    Mean mean = (exponent.isPresent() ? Mean.ofLogs(values) : Mean.of(values)).dividedBy(scale);
    double claimedVariance = 0;
    for (Estimate estimate : point) {
      if (estimate.value() > Double.NEGATIVE_INFINITY) {
        double share =
            exponent.isPresent() ? Math.exp(scale * (estimate.value() - mean.value())) : 1;
        claimedVariance += Math.pow(share * estimate.stderr() / replicas, 2);
      }
    }
    double claimed = Math.sqrt(claimedVariance);
    Diagnostics diagnostics = merge(point, overdispersed(mean, claimed, replicas));
    return new Estimate(
        point.get(0).at(), mean.value(), Math.max(claimed, mean.stderr()), cost, diagnostics);
  }

  private static boolean overdispersed(Mean scatter, double claimed, int replicas) {
    int freedom = replicas - 1;
    double most =
        new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(1 - FALSE_ALARM);
    double rounding = 1e-12 * Math.abs(scatter.value());
    return scatter.stderr() > claimed * Math.sqrt(most / freedom) + rounding;
  }

  private static Diagnostics merge(List<Estimate> point, boolean overdispersed) {
    List<Diagnostics> all = point.stream().map(Estimate::diagnostics).toList();
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, Integer> votes = new LinkedHashMap<>();
    for (Diagnostics one : all) {
      one.values().forEach((name, value) -> values.merge(name, value, Double::sum));
      one.doubts().forEach(doubt -> votes.merge(doubt, 1, Integer::sum));
    }
    values.replaceAll((name, sum) -> sum / all.size());
    List<String> doubts = new ArrayList<>(votes.keySet());
    doubts.removeIf(doubt -> 2 * votes.getOrDefault(doubt, 0) < all.size());
    if (overdispersed) {
      doubts.add("the replicas scatter more than their error bars allow: use more work");
    }
    double bias = all.stream().mapToDouble(Diagnostics::bias).average().orElseThrow();
    return new Diagnostics(all.get(0).settings(), values, all.get(0).series(), doubts, bias);
  }

  /** What all of these estimates took. Give only one of those that share a simulation. */
  public static Cost cost(Stream<Estimate> estimates) {
    return estimates.map(Estimate::cost).reduce(Cost.NONE, Cost::plus);
  }
}
