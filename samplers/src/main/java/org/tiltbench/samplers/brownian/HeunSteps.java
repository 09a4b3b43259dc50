package org.tiltbench.samplers.brownian;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * Heun's predictor and corrector, of weak order two. The tilt adds the drift 2λf by shifting the
 * mean of each step's normal number, so its likelihood ratio is exact at any step.
 */
record HeunSteps(BrownianRing ring, double lambda) implements Dynamics {
  /** Walkers that step together, a vector of them at a time. */
  private static final int ABREAST = 256;

  /** Fewer step one by one, with the same arithmetic. */
  private static final int FEWEST_ABREAST = 8;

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
    private final double[] normals = new double[ABREAST];
    private double[][] lanes = {};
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
        int count = Math.min(ABREAST, to - first);
        if (count >= FEWEST_ABREAST) {
          stepTogether(x, logRatio, first, count);
        } else {
          for (int i = first; i < to; i++) {
            stepAlone(x, logRatio, i);
          }
        }
      }
      for (int i = from; i < to; i++) {
        current[i] = entropyPerTurn * (x[i] - current[i]);
        logRatio[i] = -shift * (logRatio[i] + steps * shift / 2);
        x[i] -= Math.floor(x[i]);
      }
      return steps * (to - from);
    }

    private void stepAlone(double[] positions, double[] summedNoise, int walker) {
      double x = positions[walker];
      for (long left = steps; left > 0; left -= ABREAST) {
        int count = (int) Math.min(left, ABREAST);
        noise.fill(normals, count);
        for (int step = 0; step < count; step++) {
          double free = x + drift + spread * normals[step];
          double before = Sine.ofTurns(x);
          x = free + (before + Sine.ofTurns(free + pull * before)) * (0.5 * pull);
          summedNoise[walker] += normals[step];
        }
      }
      positions[walker] = x;
    }

    /** The compiler vectorises only short loops whose arrays share one index. */
    private void stepTogether(double[] positions, double[] summedNoise, int first, int count) {
      if (lanes.length == 0) {
        lanes = new double[4][ABREAST];
      }
      double[] x = lanes[0];
      double[] before = lanes[1];
      double[] after = lanes[2];
      double[] sums = lanes[3];
      System.arraycopy(positions, first, x, 0, count);
      Arrays.fill(sums, 0);
      for (long step = 0; step < steps; step++) {
        noise.fill(normals, count);
        Sine.ofTurns(x, before, count);
        for (int i = 0; i < count; i++) {
          x[i] = x[i] + drift + spread * normals[i];
          after[i] = x[i] + pull * before[i];
        }
        Sine.ofTurns(after, after, count);
        for (int i = 0; i < count; i++) {
          x[i] += (before[i] + after[i]) * (0.5 * pull);
          sums[i] += normals[i];
        }
      }
      System.arraycopy(x, 0, positions, first, count);
      System.arraycopy(sums, 0, summedNoise, first, count);
    }
  }
}
