package org.tiltbench.samplers.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Several dynamics that estimate one distribution together.
 *
 * <p>Each is unbiased alone, so any combination whose coefficients sum to one at every q is too,
 * provided that they are fixed before the runs. They come from the pilots: a dynamics counts in
 * proportion to the effective paths it should put at q, and not at all beyond its reach.
 */
final class Mixture {
  /** A noisier dynamics gets more runs, up to exp of this many times as many. */
  private static final double LARGEST_LOG_SHARE = 4;

  /** One dynamics, with its runs in each batch. */
  record Part(Paths paths, long runs, Reach reach, double logEffectiveRuns) {}

  private final List<Part> parts;

  private Mixture(List<Part> parts) {
    this.parts = parts;
  }

  static Mixture single(Paths paths, RunSizes sizes, double work) {
    long runs = RunSizes.perBatch(sizes.total(paths.cost(), work));
    // A lone part's coefficient is one whatever its reach.
    return new Mixture(List.of(new Part(paths, runs, new Reach(0, 0, 0, 0), 0)));
  }

  /** Shares the runs among those of the piloted dynamics that serve the goal. */
  static Mixture of(
      List<Pilot> pilots, ToDoubleFunction<Pilot> share, Goal goal, RunSizes sizes, double work) {
    ToDoubleFunction<Pilot> distance = pilot -> pilot.reach().distanceTo(goal.from(), goal.to());
    double nearest = pilots.stream().mapToDouble(distance).min().orElseThrow();
    List<Pilot> useful = pilots.stream().filter(p -> distance.applyAsDouble(p) == nearest).toList();
    double shares = useful.stream().mapToDouble(share).sum();
    double meanCost =
        useful.stream().mapToDouble(p -> share.applyAsDouble(p) * p.paths().cost()).sum() / shares;
    double total = sizes.total(meanCost, work);
    List<Part> parts = new ArrayList<>();
    for (Pilot pilot : useful) {
      long runs = RunSizes.perBatch(total * share.applyAsDouble(pilot) / shares);
      // For log-normal weights the effective fraction is exp(−variance).
      double logEffectiveRuns = Math.log((double) runs) - pilot.residualVariance();
      parts.add(new Part(pilot.paths(), runs, pilot.reach(), logEffectiveRuns));
    }
    return new Mixture(parts);
  }

  /** The share that gives the bins of every dynamics about the same error. */
  static double evenErrors(Pilot pilot) {
    return Math.exp(Math.min(pilot.residualVariance(), LARGEST_LOG_SHARE));
  }

  List<Part> parts() {
    return parts;
  }

  long runs() {
    return RunSizes.BATCHES * parts.stream().mapToLong(Part::runs).sum();
  }

  /** ln of a part's coefficient at q. Beyond every reach, the nearest has it all. */
  double logCoefficient(Part part, double q) {
    WeightSum all = new WeightSum();
    double distance = part.reach().distanceTo(q, q);
    for (Part other : parts) {
      double otherDistance = other.reach().distanceTo(q, q);
      if (otherDistance < distance) {
        return Double.NEGATIVE_INFINITY;
      }
      if (otherDistance == distance) {
        all.add(logMerit(other, q));
      }
    }
    return logMerit(part, q) - all.log();
  }

  private static double logMerit(Part part, double q) {
    return part.logEffectiveRuns() + part.reach().logDensity(q);
  }
}
