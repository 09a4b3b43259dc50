package org.tiltbench.samplers.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.WeightSum;

/**
 * Several dynamics that estimate one distribution together.
 *
 * <p>Each is unbiased alone, so any combination whose coefficients sum to one at every q is too,
 * provided that they are fixed before the runs. They come from the pilots: a dynamics counts by the
 * effective paths that it should put at q, and not at all beyond its reach. Its normal density is
 * squared, so that a dynamics whose width the pilot overstated does not count where it rarely goes.
 *
 * <p>Where every dynamics follows its tilted law, their densities are known to be as exp(λq)/Z,
 * whatever their shape. The coefficients are then those of Veach and Guibas's balance heuristic.
 */
final class Mixture {

  /** The runs of a dynamics when all that matters is roughly where it goes. */
  private static final double TYPICAL_RUNS = 1000;

  /** One dynamics, with its runs in each batch and ln of its unnormalised coefficient. */
  record Part(Paths paths, long runs, Reach reach, DoubleUnaryOperator logMerit) {}

  private final List<Part> parts;
  private final Reach trusted;

  private Mixture(List<Part> parts, Reach trusted) {
    this.parts = parts;
    this.trusted = trusted;
  }

  /** The same, but not to be believed outside these values of Q. */
  Mixture trustedWithin(Reach values) {
    return new Mixture(parts, values);
  }

  boolean trusts(double q) {
    return trusted.distanceTo(new Reach(q, q)) == 0;
  }

  static Mixture single(Paths paths, RunSizes sizes, double work) {
    long runs = RunSizes.perBatch(sizes.total(paths.cost(), work));
    // A lone part's coefficient is one whatever its reach.
    return new Mixture(List.of(new Part(paths, runs, new Reach(0, 0), q -> 0)), Reach.ALL);
  }

  /** Shares the runs among those of the piloted dynamics that serve the goal. */
  static Mixture of(
      List<Pilot> pilots,
      ToDoubleFunction<Pilot> share,
      Map<Pilot, Double> steeredTilts,
      Goal goal,
      RunSizes sizes,
      double work) {
    boolean balanced = pilots.size() > 1 && steeredTilts.keySet().containsAll(pilots);
    ToDoubleFunction<Pilot> distance =
        pilot -> pilot.reach(TYPICAL_RUNS).distanceTo(goal.counted());
    double nearest = pilots.stream().mapToDouble(distance).min().orElseThrow();
    List<Pilot> useful = pilots.stream().filter(p -> distance.applyAsDouble(p) == nearest).toList();
    double shares = useful.stream().mapToDouble(share).sum();
    double meanCost =
        useful.stream().mapToDouble(p -> share.applyAsDouble(p) * p.paths().cost()).sum() / shares;
    double total = sizes.total(meanCost, work);
    List<Part> parts = new ArrayList<>();
    for (Pilot pilot : useful) {
      long runs = RunSizes.perBatch(total * share.applyAsDouble(pilot) / shares);
      if (balanced) {
        double lambda = steeredTilts.getOrDefault(pilot, 0.0);
        double logScale =
            Math.log((double) runs) - pilot.logMoment(lambda) - pilot.logWeightVariance(lambda);
        parts.add(new Part(pilot.paths(), runs, Reach.ALL, q -> logScale + lambda * q));
        continue;
      }
      double mean = pilot.mean();
      double width = pilot.width();
      // For log-normal weights the effective fraction is exp(−variance).
      double logPeak = Math.log(runs / width) - pilot.residualVariance();
      Reach reach = pilot.reach((double) runs * RunSizes.BATCHES);
      parts.add(
          new Part(pilot.paths(), runs, reach, q -> logPeak - Math.pow((q - mean) / width, 2)));
    }
    return new Mixture(parts, Reach.ALL);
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
    Reach bin = new Reach(q, q);
    double distance = part.reach().distanceTo(bin);
    for (Part other : parts) {
      double otherDistance = other.reach().distanceTo(bin);
      if (otherDistance < distance) {
        return Double.NEGATIVE_INFINITY;
      }
      if (otherDistance == distance) {
        all.add(other.logMerit().applyAsDouble(q));
      }
    }
    return part.logMerit().applyAsDouble(q) - all.log();
  }
}
