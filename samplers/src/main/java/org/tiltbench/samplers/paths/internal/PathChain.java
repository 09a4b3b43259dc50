package org.tiltbench.samplers.paths.internal;

import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Diffusion;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.paths.PathSettings;
import org.tiltbench.samplers.windows.internal.ChainEnsemble;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Window;

/** The chain over paths in one window. */
public final class PathChain extends ChainEnsemble {
  private static final double MOST_SEGMENTS = 100_000;
  private static final double MOST_SITES_IN_PATH = 5e6;

  /** Shorter segments cost more to handle than to simulate; longer ones make coarse moves. */
  private static final double MOVES_IN_SEGMENT = 4;

  private static final double STEPS_IN_SEGMENT = 20;
  private static final int FEWEST_CHOSEN_SEGMENTS = 8;
  private static final int MOST_CHOSEN_SEGMENTS = 500;

  /** Fewer accepted changes of the start leave it unsampled, which Q alone may not show. */
  private static final int FEWEST_STARTS = 30;

  private final Metropolis chain;
  private final double interval;
  private final boolean tuned;
  private final Acceptance acceptance = new Acceptance();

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
  protected void step(boolean burningIn) {
    Metropolis.Proposal proposal = chain.propose();
    boolean accepted = chain.decide(proposal);
    if (!burningIn) {
      acceptance.record(proposal.move(), accepted);
    } else if (tuned) {
      chain.learnFrom(proposal);
    }
  }

  @Override
  protected void describe(double[] values, long stride, Diagnostics.Builder diagnostics) {
    acceptance.describe(
        diagnostics
            .setting("interval", Require.plain(interval))
            .doubtIf(
                acceptance.newStarts() < FEWEST_STARTS,
                "the start of a path hardly ever changed: use more work or a shorter time"));
  }

  @Override
  protected Window window() {
    return chain.window();
  }

  @Override
  protected double current() {
    return chain.path().current();
  }

  @Override
  protected long moves() {
    return chain.path().moves();
  }
}
