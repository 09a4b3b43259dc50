package org.tiltbench.samplers.reaching.internal;

import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.WeightSum;

/**
 * Independent estimates of the chance, each with its weight. They run in batches with a stream
 * each, so that threads change nothing.
 */
final class Tally {
  private static final int BATCHES = 32;
  private static final double PILOT_SHARE = 0.03;

  final WeightSum weights = new WeightSum();
  private long runs;
  private long cuts;
  private double work;

  /** Gives ln of one estimate after another, from its own journey. */
  interface Runner {
    DoubleSupplier on(Journey journey);
  }

  /**
   * A pilot that enters no estimate fixes their number, unless that is given, since stopping by
   * their own cost would bias them.
   */
  static Tally of(Passage passage, Runner runner, OptionalLong count, double work, Run run) {
    Tally tally = new Tally();
    Journey pilot = new Journey(passage, run.seed().child("pilot"), run.work());
    long tried = 0;
    for (DoubleSupplier one = runner.on(pilot);
        count.isEmpty() && (tried == 0 || pilot.work < PILOT_SHARE * work);
        tried++) {
      double unused = one.getAsDouble();
    }
    long each =
        (long)
            Math.max(
                1,
                Math.ceil(
                    (count.isPresent()
                            ? (double) count.getAsLong()
                            : (work - pilot.work) * tried / pilot.work)
                        / BATCHES));
    tally.work = pilot.work;
    for (Tally batch :
        run.workers()
            .map(
                BATCHES,
                i -> batch(runner, new Journey(passage, run.seed().child(i), run.work()), each))) {
      tally.weights.add(batch.weights, 0);
      tally.runs += batch.runs;
      tally.cuts += batch.cuts;
      tally.work += batch.work;
    }
    return tally;
  }

  private static Tally batch(Runner runner, Journey journey, long count) {
    Tally batch = new Tally();
    for (DoubleSupplier one = runner.on(journey); batch.runs < count; batch.runs++) {
      batch.weights.add(one.getAsDouble());
    }
    batch.cuts = journey.cuts;
    batch.work = journey.work;
    return batch;
  }

  /** Natural paths. */
  static Tally direct(Passage passage, OptionalLong count, double work, Run run) {
    return of(
        passage,
        journey ->
            () -> {
              Passage.Fate fate = journey.begin();
              while (fate == Passage.Fate.OPEN) {
                fate = journey.step();
              }
              return fate == Passage.Fate.REACHED ? 0 : Double.NEGATIVE_INFINITY;
            },
        count,
        work,
        run);
  }

  long runs() {
    return runs;
  }

  boolean seen() {
    return weights.effectiveSize() > 0;
  }

  /**
   * The chance of natural paths, of which those that were cut off count as hits. It is Clopper and
   * Pearson's limit.
   */
  double logUpperBound() {
    double hits = Math.rint(weights.effectiveSize()) + cuts;
    return hits >= runs
        ? 0
        : Math.log(
            new BetaDistribution(null, hits + 1, runs - hits, 1e-15)
                .inverseCumulativeProbability(0.95));
  }

  /** Where the event was never seen, natural paths bound it. */
  Finding finding(Diagnostics.Builder diagnostics, double spent, Supplier<Tally> natural) {
    diagnostics.doubtIf(cuts > 0, Journey.CUT);
    if (!seen()) {
      Tally bounding = natural.get();
      return new Finding(
          0,
          new Mean(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
          (long) (spent + work + (bounding.equals(this) ? 0 : bounding.work)),
          diagnostics
              .value(Passage.UPPER_BOUND, bounding.logUpperBound())
              .doubtIf(
                  true,
                  "the event was never seen, so there is only an upper bound: use more work or a stronger method")
              .build());
    }
    // However alike the weights are, the next one might be twice as large, or nothing.
    double variance =
        Math.max(0, runs / weights.effectiveSize() - 1) / (runs - 1) + 1.0 / runs / runs;
    return new Finding(
        0,
        new Mean(weights.log() - Math.log((double) runs), Math.sqrt(variance)),
        (long) (spent + work),
        diagnostics.build());
  }
}
