package org.tiltbench.samplers.noise;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.windows.internal.Autocorrelation;
import org.tiltbench.samplers.windows.internal.ChainEnsemble;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Samples;
import org.tiltbench.samplers.windows.internal.Window;

/** Hartmann's chain in one window. Burn-in tunes n_c, the entries redrawn in a step. */
final class NoiseChain extends ChainEnsemble {
  private static final double WANTED_ACCEPTANCE = 0.5;

  private final Window window;
  private final OptionalInt givenRedraws;
  private final Seed seed;
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;
  private UniformVector state;
  private double redraws;
  private long lessons;
  private long moves;
  private long tried;
  private long accepted;

  NoiseChain(
      UniformVector state, Window window, OptionalInt givenRedraws, double redraws, Seed seed) {
    this.state = state;
    this.window = window;
    this.givenRedraws = givenRedraws;
    this.redraws =
        givenRedraws.isPresent() ? Math.min(givenRedraws.getAsInt(), state.length()) : redraws;
    this.seed = seed;
    random = seed.stream();
    exponential = ZigguratSampler.Exponential.of(random);
  }

  @Override
  public Ensemble neighbour(Window other, Seed own) {
    return new NoiseChain(state.copy(), other, givenRedraws, redraws, own);
  }

  /** A chain in this window with this one's n_c, but in the state of another. */
  NoiseChain startedFrom(NoiseChain origin, String name) {
    return new NoiseChain(origin.state.copy(), window, givenRedraws, redraws, seed.child(name));
  }

  @Override
  public List<Harvest> sampleLadder(
      List<Ensemble> ladder, double[] works, int mostValues, Workers workers) {
    List<NoiseChain> chains = ladder.stream().map(NoiseChain.class::cast).toList();
    workers.forEach(chains.size(), k -> chains.get(k).burnIn(BURN_IN_SHARE / 2 * works[k]));
    return new OppositeStarts(chains, works, mostValues).run(workers);
  }

  @Override
  protected void step(boolean burningIn) {
    moves += state.redraw((int) redraws, random);
    boolean success =
        state.settle(
            window.logWeight(state.current()) - window.logWeight(state.previous()), exponential);
    if (!burningIn) {
      tried++;
      accepted += success ? 1 : 0;
    } else if (givenRedraws.isEmpty()) {
      double gain = 2 / Math.sqrt(20.0 + lessons++);
      redraws =
          Math.max(
              1,
              Math.min(
                  state.length(),
                  redraws * Math.exp(gain * ((success ? 1 : 0) - WANTED_ACCEPTANCE))));
    }
  }

  /** Makes some steps of the run, and gives Q after them. */
  double advance(long steps) {
    for (long i = 0; i < steps; i++) {
      step(false);
    }
    return current();
  }

  /** Tries to exchange states with another window, and says whether it did. */
  boolean exchange(NoiseChain other) {
    double gain =
        window.logWeight(other.current())
            + other.window.logWeight(current())
            - window.logWeight(current())
            - other.window.logWeight(other.current());
    boolean success = exponential.sample() > -gain;
    if (success) {
      UniformVector own = state;
      state = other.state;
      other.state = own;
    }
    return success;
  }

  double stepsFor(double work) {
    return work / movesInStep();
  }

  double valuesFor(double work) {
    return stepsFor(work) / usefulStride();
  }

  /** What this window's two chains gave. */
  Harvest harvest(
      double[] values, long stride, List<NoiseChain> copies, Consumer<Diagnostics.Builder> more) {
    for (NoiseChain copy : copies) {
      moves += copy.moves;
      tried += copy.tried;
      accepted += copy.accepted;
    }
    Autocorrelation correlation = Autocorrelation.of(values);
    Diagnostics.Builder diagnostics = diagnose(values, stride, correlation);
    more.accept(diagnostics);
    return new Harvest(
        Samples.ofChain(window, values, correlation).exchanged(), diagnostics.build(), charge());
  }

  @Override
  protected void describe(double[] values, long stride, Diagnostics.Builder diagnostics) {
    diagnostics
        .value("redraws", (int) redraws)
        .value("acceptance", (double) accepted / Math.max(1, tried));
  }

  @Override
  protected Window window() {
    return window;
  }

  @Override
  protected double current() {
    return state.current();
  }

  @Override
  protected long moves() {
    return moves;
  }
}
