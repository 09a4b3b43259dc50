package org.tiltbench.samplers.paths.internal;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Diffusion;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.paths.PathSettings;
import org.tiltbench.samplers.windows.internal.Autocorrelation;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Samples;
import org.tiltbench.samplers.windows.internal.Window;

/**
 * Runs the chain of one window: burn-in, which may tune the moves, and then a run that does not.
 */
public final class PathChain implements Ensemble {
  private static final double MOST_SEGMENTS = 100_000;
  private static final double MOST_SITES_IN_PATH = 5e6;

  /** Shorter segments cost more to handle than to simulate; longer ones make coarse moves. */
  private static final double MOVES_IN_SEGMENT = 4;

  private static final double STEPS_IN_SEGMENT = 20;
  private static final int FEWEST_CHOSEN_SEGMENTS = 8;
  private static final int MOST_CHOSEN_SEGMENTS = 500;

  private static final int FEWEST_MOVES = 2 * Samples.BLOCKS;
  private static final int MOST_BURN_IN_MOVES = 1 << 17;
  private static final double BURN_IN_SHARE = 0.1;

  /** Values kept in each τ_c. More would add cost to MBAR, and no information. */
  private static final double VALUES_IN_TAU = 8;

  /** Fewer accepted changes of the start leave it unsampled, which Q alone may not show. */
  private static final int FEWEST_STARTS = 30;

  private final Metropolis chain;
  private final double interval;
  private final boolean tuned;
  private long charged;
  private double movesInStep = 1;
  private double burnInTau = 1;

  private PathChain(Metropolis chain, double interval, boolean tuned) {
    this.chain = chain;
    this.interval = interval;
    this.tuned = tuned;
  }

  /** The chain of the natural window. See {@link Metropolis} for the {@code rule}. */
  public static PathChain natural(
      MarkovSystem system,
      double time,
      PathSettings settings,
      UnaryOperator<Move> rule,
      Seed seed) {
    double rate = system.coupled().moveRate();
    Require.affordable(1000 * rate * time, "use a shorter time");
    settings.interval().ifPresent(given -> Clocks.requireReadable(system, "interval", given));
    double usual = system.step() > 0 ? STEPS_IN_SEGMENT * system.step() : MOVES_IN_SEGMENT / rate;
    double chosen =
        Math.max(
            time / MOST_CHOSEN_SEGMENTS,
            system.step() > 0 ? usual : Math.min(usual, time / FEWEST_CHOSEN_SEGMENTS));
    double segments = (double) Clocks.intervals(system, time, settings.interval().orElse(chosen));
    Require.within("the segments of a path", segments, 1, MOST_SEGMENTS);
    Require.within(
        "segments times the system's size", segments * system.size(), 1, MOST_SITES_IN_PATH);
    UniformRandomProvider random = seed.stream();
    Trajectory path = Trajectory.draw(system, time / segments, (int) segments, random);
    boolean nudges = settings.correlated() && system instanceof Diffusion;
    return new PathChain(
        new Metropolis(path, Window.NATURAL, nudges, rule, random),
        time / segments,
        settings.tuned());
  }

  @Override
  public Ensemble neighbour(Window window, Seed seed) {
    return new PathChain(chain.in(window, seed.stream()), interval, tuned);
  }

  @Override
  public Glimpse explore(double work, Workers workers) {
    double[] values = burnIn(work);
    return Glimpse.of(values, movesInStep * burnInTau, charge());
  }

  @Override
  public Harvest sample(double work, int mostValues, Workers workers) {
    burnIn(BURN_IN_SHARE * work);
    // The length is fixed here: stopping when the work is spent would favour cheap paths.
    double steps =
        Math.max(
            FEWEST_MOVES,
            Math.min((1 - BURN_IN_SHARE) * work / movesInStep, 4 * burnInTau * mostValues));
    long stride =
        (long) Math.max(1, Math.max(burnInTau / VALUES_IN_TAU, Math.ceil(steps / mostValues)));
    double[] values = new double[Samples.BLOCKS * (int) Math.ceil(steps / stride / Samples.BLOCKS)];
    Acceptance acceptance = new Acceptance();
    for (int i = 0; i < values.length; i++) {
      for (long step = 0; step < stride; step++) {
        Metropolis.Proposal proposal = chain.propose();
        acceptance.record(proposal.move(), chain.decide(proposal));
      }
      values[i] = chain.path().current();
    }
    Autocorrelation correlation = Autocorrelation.of(values);
    // Thinned to less than a value in τ_c, the run can no longer resolve it.
    double tau = stride > burnInTau ? burnInTau : stride * correlation.time();
    Diagnostics.Builder diagnostics =
        Diagnostics.builder()
            .setting("interval", Require.plain(interval))
            .value("tau_c", tau)
            .doubtIf(
                correlation.constant(),
                "Q never changed in a window: use more work or a weaker tilt")
            .doubtIf(
                !correlation.constant() && correlation.tooShort(),
                "a chain ran for under 100 times its tau_c: use more work or a shorter time")
            .doubtIf(
                acceptance.newStarts() < FEWEST_STARTS,
                "the start of a path hardly ever changed: use more work or a shorter time");
    acceptance.describe(diagnostics);
    return new Harvest(
        Samples.ofChain(chain.window(), values, correlation), diagnostics.build(), charge());
  }

  /** Gives the values of its second half. */
  private double[] burnIn(double work) {
    DoubleStream.Builder series = DoubleStream.builder();
    long before = chain.path().moves();
    int steps = 0;
    for (;
        steps < FEWEST_MOVES
            || (chain.path().moves() - before < work && steps < MOST_BURN_IN_MOVES);
        steps++) {
      Metropolis.Proposal proposal = chain.propose();
      chain.decide(proposal);
      if (tuned) {
        chain.learnFrom(proposal);
      }
      series.add(chain.path().current());
    }
    movesInStep = (double) (chain.path().moves() - before) / steps;
    double[] values = series.build().skip(steps / 2).toArray();
    burnInTau = Autocorrelation.of(values).time();
    return values;
  }

  /** The elementary moves since this was last called. */
  private long charge() {
    long before = charged;
    charged = chain.path().moves();
    return charged - before;
  }
}
