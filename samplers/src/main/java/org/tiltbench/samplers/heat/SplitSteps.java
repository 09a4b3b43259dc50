package org.tiltbench.samplers.heat;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * Half a step of the baths, a velocity Verlet step, and half a step of the baths, which has weak
 * order two. On one particle the right bath takes Verlet's place. The heat is the kinetic energy
 * that the left bath's updates add, which is the Stratonovich integral.
 */
final class SplitSteps implements Dynamics {
  private static final int STEPS_AT_ONCE = 32;

  /** Each update waits for the last one of its walker, so several walkers take turns. */
  private static final int ABREAST = 8;

  private final HarmonicChain chain;
  private final double step;
  private final BathBias bias;

  SplitSteps(HarmonicChain chain, double step, BathBias bias) {
    this.chain = chain;
    this.step = step;
    this.bias = bias;
  }

  /** The halves of neighbouring steps are one update, so an interval has one more than steps. */
  long normals(double interval) {
    return 2 * (Clocks.steps(interval, step) + 1);
  }

  @Override
  public double moveRate() {
    return movesInStep() / step;
  }

  private int movesInStep() {
    return Math.max(2, chain.particles());
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return driven(interval, Normals.of(random));
  }

  Propagator driven(double interval, Normals noise) {
    return new Kernel(interval, noise);
  }

  private final class Kernel implements Propagator {
    private final Normals noise;
    private final double[] normals = new double[2 * STEPS_AT_ONCE * ABREAST];
    private final int particles = chain.particles();
    private final long steps;
    private final double phase;
    private final BathUpdate left;
    private final BathUpdate leftHalf;
    private final BathUpdate right;
    private final BathUpdate rightHalf;

    Kernel(double interval, Normals noise) {
      this.noise = noise;
      steps = Clocks.steps(interval, step);
      double h = interval / steps;
      phase = Math.sqrt(chain.spring()) * h;
      left = new BathUpdate(chain.left(), 0, bias.left(), h);
      leftHalf = new BathUpdate(chain.left(), 0, bias.left(), h / 2);
      right = new BathUpdate(chain.right(), chain.last(), bias.right(), h);
      rightHalf = new BathUpdate(chain.right(), chain.last(), bias.right(), h / 2);
    }

    @Override
    public long advance(Walkers walkers, int from, int to, Increments increments) {
      double[] states = ((Coordinates) walkers).values();
      Arrays.fill(increments.current(), from, to, 0);
      Arrays.fill(increments.logLikelihoodRatio(), from, to, 0);
      for (int first = from; first < to; first += ABREAST) {
        advance(states, first, Math.min(to, first + ABREAST), increments);
      }
      return steps * movesInStep() * (to - from);
    }

    private void advance(double[] states, int from, int to, Increments increments) {
      for (long first = 0; first <= steps; first += STEPS_AT_ONCE) {
        int count = (int) Math.min(STEPS_AT_ONCE, steps + 1 - first);
        noise.fill(normals, 2 * count * (to - from));
        // The compiler sets up the inner loop at a cost that one walker would not repay.
        for (int i = 0; to - from == 1 && i < count; i++) {
          update(states, from, first + i, 2 * i, increments);
        }
        for (int i = 0, next = 0; to - from > 1 && i < count; i++) {
          for (int walker = from; walker < to; walker++, next += 2) {
            update(states, walker, first + i, next, increments);
          }
        }
      }
    }

    private void update(
        double[] states, int walker, long number, int normal, Increments increments) {
      boolean last = number == steps;
      boolean half = last || number == 0;
      int base = walker * chain.dimension();
      double before = states[base];
      double logRatio = (half ? leftHalf : left).apply(states, base, normals[normal]);
      increments.current()[walker] += (states[base] * states[base] - before * before) * 0.5;
      if (particles > 1 || !last) {
        logRatio +=
            (half && particles > 1 ? rightHalf : right).apply(states, base, normals[normal + 1]);
      }
      if (particles > 1 && !last) {
        verlet(states, base);
      }
      increments.logLikelihoodRatio()[walker] += logRatio;
    }

    private void verlet(double[] states, int base) {
      if (particles == 2) {
        // The paper's chain, without the three loops that would take most of its time.
        double impulse = 0.5 * phase * states[base + 2];
        states[base + 2] += phase * (states[base + 1] - states[base] - 2 * impulse);
        impulse += 0.5 * phase * states[base + 2];
        states[base] += impulse;
        states[base + 1] -= impulse;
        return;
      }
      halfKick(states, base);
      for (int i = base; i < base + particles - 1; i++) {
        states[i + particles] += phase * (states[i + 1] - states[i]);
      }
      halfKick(states, base);
    }

    private void halfKick(double[] states, int base) {
      for (int i = base; i < base + particles - 1; i++) {
        double impulse = 0.5 * phase * states[i + particles];
        states[i] += impulse;
        states[i + 1] -= impulse;
      }
    }
  }
}
