package org.tiltbench.samplers.paths.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.markov.Diffusion;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;

/**
 * A diffusion's normal numbers themselves. The nudge ξ′ = αξ + √(1 − α²)η keeps their law and is
 * its own reverse, for any memory α (Gingrich and Geissler's correlated noise).
 */
final class NormalNoise implements Noise {
  /** Each window holds them twice. */
  private static final double MOST_NORMALS = 1e6;

  private final Diffusion system;
  private final double interval;
  private final double[][] normals;
  private final double[][] spare;

  /** Each is a segment's own array of {@link #normals}, or its array of {@link #spare}. */
  private final double[][] trial;

  private final Propagator propagator;
  private double[] reading = new double[0];
  private int read;

  NormalNoise(Diffusion system, double interval, int segments) {
    if ((double) system.normals(interval) * segments > MOST_NORMALS) {
      throw new BadInputException(
          "a path may hold at most a million normal numbers: use a shorter time or a longer step");
    }
    this.system = system;
    this.interval = interval;
    normals = new double[segments][(int) system.normals(interval)];
    spare = new double[segments][normals[0].length];
    trial = spare.clone();
    propagator = system.driven(interval, this::read);
  }

  private void read(double[] buffer, int count) {
    System.arraycopy(reading, read, buffer, 0, count);
    read += count;
  }

  @Override
  public void keep(int segment, int original) {
    trial[segment] = normals[original];
  }

  @Override
  public void renew(int segment, double memory, UniformRandomProvider random) {
    double[] fresh = spare[segment];
    Normals.of(random).fill(fresh, fresh.length);
    double novelty = Math.sqrt(1 - memory * memory);
    for (int i = 0; i < fresh.length; i++) {
      fresh[i] = memory * normals[segment][i] + novelty * fresh[i];
    }
    trial[segment] = fresh;
  }

  @Override
  public void accept(int from, int to) {
    // A shift reads segments that it also overwrites, so all go through the spare arrays.
    for (int i = from; i < to; i++) {
      System.arraycopy(trial[i], 0, spare[i], 0, spare[i].length);
    }
    for (int i = from; i < to; i++) {
      double[] old = normals[i];
      normals[i] = spare[i];
      spare[i] = old;
    }
  }

  @Override
  public Propagator replaying(int segment) {
    reading = trial[segment];
    read = 0;
    return propagator;
  }

  @Override
  public Noise copy() {
    NormalNoise copy = new NormalNoise(system, interval, normals.length);
    Arrays.setAll(copy.normals, i -> normals[i].clone());
    return copy;
  }
}
