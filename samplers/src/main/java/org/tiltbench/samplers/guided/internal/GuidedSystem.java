package org.tiltbench.samplers.guided.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Dispersible;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.OtherStarts;

/**
 * A system as cloning sees it under a guide. All weight is in the likelihood ratio, and Q is zero.
 *
 * @param origin the walkers that a run starts from, in turn; with none it starts as the system does
 * @param horizon the observation time, at whose two ends the guide is divided out; or infinite
 * @param longestInterval what the work allows between two selections
 */
public record GuidedSystem(
    MarkovSystem system,
    Guide guide,
    Survey survey,
    Optional<Snapshot> origin,
    double horizon,
    double longestInterval)
    implements SystemView, OtherStarts.Sometimes, Dynamics {
  /** The spread of the log weights that one interval may build up. */
  private static final double WEIGHT_SPREAD = 0.4;

  /** Below this relative spread of the growth rate, it hardly matters where the walkers go. */
  private static final double FLAT = 1e-5;

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    if (origin.isEmpty()) {
      return system.start(walkers, from, to, random);
    }
    int[] parents = new int[to];
    Arrays.setAll(parents, walker -> walker % origin.get().count());
    walkers.copy(origin.get().walkers(), parents, from, to);
    return (long) to - from;
  }

  @Override
  public long disperse(Walkers walkers, int from, int to, UniformRandomProvider random) {
    return system instanceof Dispersible own
        ? own.disperse(walkers, from, to, random)
        : system.start(walkers, from, to, random);
  }

  /**
   * A tilt may make a large system relax far sooner than it does by itself, which only walkers from
   * elsewhere can show. Those from the natural start are hardly from elsewhere until the run has
   * outlasted one relaxation time.
   */
  @Override
  public boolean disperses(double duration) {
    return duration < CloningRun.SHORTEST_SOUND_DURATION * relaxationTime()
        && duration >= CloningRun.FEWEST_MIXING_STEPS * selectionInterval()
        && (system instanceof Dispersible || duration >= relaxationTime());
  }

  @Override
  public double startCost() {
    return origin.isEmpty() ? system.startCost() : 1;
  }

  @Override
  public Dynamics natural() {
    return this;
  }

  @Override
  public double moveRate() {
    return survey.moveRate() + guide.overhead() / selectionInterval();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    Propagator guided = guide.over(interval, random);
    return Double.isInfinite(horizon) ? guided : new Ends(guided, Math.round(horizon / interval));
  }

  /**
   * E[exp(λQ)] is the mean of h(start) · exp(∫ growth rate) / h(end). Each call is one interval.
   */
  private final class Ends implements Propagator {
    private final Propagator guided;
    private final long steps;
    private long step;

    Ends(Propagator guided, long steps) {
      this.guided = guided;
      this.steps = steps;
    }

    @Override
    public long advance(Walkers walkers, int from, int to, Increments increments) {
      double[] before = step++ == 0 ? logValues(walkers, from, to) : new double[0];
      long moves = guided.advance(walkers, from, to, increments);
      double[] after = step == steps ? logValues(walkers, from, to) : new double[0];
      for (int i = 0; i < before.length; i++) {
        increments.logLikelihoodRatio()[from + i] += before[i];
      }
      for (int i = 0; i < after.length; i++) {
        increments.logLikelihoodRatio()[from + i] -= after[i];
      }
      return moves + (long) (guide.overhead() * (before.length + after.length));
    }

    private double[] logValues(Walkers walkers, int from, int to) {
      return IntStream.range(from, to)
          .mapToDouble(walker -> guide.logValue(walkers, walker))
          .toArray();
    }
  }

  @Override
  public double selectionInterval() {
    return Clocks.nearest(
        system,
        Math.min(
            longestInterval,
            Math.min(WEIGHT_SPREAD / Math.sqrt(survey.variance()), relaxationTime() / 2)));
  }

  @Override
  public double relaxationTime() {
    return system.relaxationTime() / survey.speedUp();
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return 0;
  }

  @Override
  public Optional<String> caveat(double tilt) {
    boolean flat =
        Double.isInfinite(horizon) && Math.sqrt(survey.variance()) * relaxationTime() < FLAT;
    return flat ? Optional.empty() : system.caveat(tilt);
  }

  @Override
  public double leastPsi(double tilt, double time) {
    return system.leastPsi(tilt, time);
  }
}
