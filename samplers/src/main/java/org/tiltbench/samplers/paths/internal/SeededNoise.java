package org.tiltbench.samplers.paths.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;

/** Noise for any system: a segment's randomness is the stream that one 64-bit seed starts. */
final class SeededNoise implements Noise {
  private final Dynamics dynamics;
  private final double interval;
  private final long[] seeds;
  private final long[] trial;
  private final Rewindable stream = new Rewindable();
  private final Propagator propagator;

  SeededNoise(Dynamics dynamics, double interval, int segments) {
    this.dynamics = dynamics;
    this.interval = interval;
    seeds = new long[segments];
    trial = new long[segments];
    propagator = dynamics.over(interval, stream);
  }

  @Override
  public void keep(int segment, int original) {
    trial[segment] = seeds[original];
  }

  @Override
  public void renew(int segment, double memory, UniformRandomProvider random) {
    trial[segment] = random.nextLong();
  }

  @Override
  public void accept(int from, int to) {
    System.arraycopy(trial, from, seeds, from, to - from);
  }

  @Override
  public Propagator replaying(int segment) {
    stream.state = trial[segment];
    return propagator;
  }

  @Override
  public Noise copy() {
    SeededNoise copy = new SeededNoise(dynamics, interval, seeds.length);
    System.arraycopy(seeds, 0, copy.seeds, 0, seeds.length);
    return copy;
  }

  /** SplitMix64, with a state that can be set without allocating and no bits held back. */
  private static final class Rewindable implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    @Override
    public long nextLong() {
      long word = new SplitMix64(state).next();
      state += GOLDEN_GAMMA;
      return word;
    }
  }
}
