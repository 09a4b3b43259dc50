package org.tiltbench.samplers.brownian;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Coordinates;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Heun's predictor and corrector, of weak order two. The tilt adds the drift 2λf by shifting the
 * mean of each step's normal number, so its likelihood ratio is exact at any step.
 */
record HeunSteps(BrownianRing ring, double lambda) implements Dynamics {
  /** Walkers that step together. Each step waits for its own sines, so one alone is slow. */
  private static final int ABREAST = 16;

  private static final int STEPS_AT_ONCE = 16;

  @Override
  public double moveRate() {
    return 1 / ring.step();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return driven(interval, Normals.of(random));
  }

  Propagator driven(double interval, Normals noise) {
    return new Kernel(ring, lambda, interval, noise);
  }

  private static final class Kernel implements Propagator {
    private final Normals noise;
    private final double[] normals = new double[ABREAST * STEPS_AT_ONCE];
    private final long steps;
    private final double entropyPerTurn;
    private final double spread;
    private final double shift;

    /** What one step gains from the drive, and at most from the potential. */
    private final double drift;

    private final double pull;

    Kernel(BrownianRing ring, double lambda, double interval, Normals noise) {
      this.noise = noise;
      steps = ring.normals(interval);
      double h = interval / steps;
      entropyPerTurn = ring.force() / ring.temperature();
      spread = Math.sqrt(2 * ring.temperature() * h);
      shift = lambda * entropyPerTurn * spread;
      drift = ring.force() * h + spread * shift;
      pull = 2 * Math.PI * ring.amplitude() * h;
    }

    @Override
    public long advance(Walkers walkers, int from, int to, Increments increments) {
      double[] x = ((Coordinates) walkers).values();
      double[] current = increments.current();
      double[] logRatio = increments.logLikelihoodRatio();
      for (int i = from; i < to; i++) {
        current[i] = x[i];
        logRatio[i] = 0;
      }
      for (int first = from; first < to; first += ABREAST) {
        for (long left = steps; left > 0; left -= STEPS_AT_ONCE) {
          step(
              x,
              logRatio,
              first,
              Math.min(to, first + ABREAST),
              (int) Math.min(left, STEPS_AT_ONCE));
        }
      }
      for (int i = from; i < to; i++) {
        current[i] = entropyPerTurn * (x[i] - current[i]);
        logRatio[i] = -shift * (logRatio[i] + steps * shift / 2);
        x[i] -= Math.floor(x[i]);
      }
      return steps * (to - from);
    }

    private void step(double[] x, double[] summedNoise, int from, int to, int count) {
      noise.fill(normals, count * (to - from));
      for (int step = 0, next = 0; step < count; step++) {
        for (int i = from; i < to; i++, next++) {
          double free = x[i] + drift + spread * normals[next];
          double before = pull * Sine.ofTurns(x[i]);
          x[i] = free + (before + pull * Sine.ofTurns(free + before)) * 0.5;
          summedNoise[i] += normals[next];
        }
      }
    }
  }
}
