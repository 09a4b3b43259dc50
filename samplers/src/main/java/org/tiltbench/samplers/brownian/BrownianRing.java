package org.tiltbench.samplers.brownian;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Diffusion;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * An overdamped particle on the unit ring, in the potential amplitude·cos 2πx and under the force f
 * = 2π·amplitude·drive (Ray, Chan and Limmer's eq. 31). Q is the entropy f·Δx/temperature.
 *
 * @param step of the second-order stochastic Runge–Kutta integrator
 * @param bin the width of a histogram's bins
 */
public record BrownianRing(
    double amplitude, double temperature, double drive, double step, double bin)
    implements Diffusion, Guidable {
  private static final double TURN = 2 * Math.PI;

  public BrownianRing {
    Require.within("temperature", temperature, 1e-6, 1e6);
    Require.within("amplitude / temperature", amplitude / temperature, 0, 100);
    Require.within("drive", drive, -20, 20);
    // Heun's scheme is unstable past 2 / V″, and meaningless once a step spans the potential.
    double fastest = TURN * TURN * Math.max(amplitude * Math.max(1, Math.abs(drive)), temperature);
    Require.step(step, 1.5 / fastest);
    Require.bin(bin);
  }

  /** The constant force f. */
  public double force() {
    return TURN * amplitude * drive;
  }

  /** The height to be climbed in the direction of the force, in amplitudes. */
  private double barrier() {
    double slope = Math.min(1, Math.abs(drive));
    return 2 * (Math.sqrt(1 - slope * slope) - slope * Math.acos(slope));
  }

  @Override
  public double hop() {
    return amplitude * barrier() > 3 * temperature ? Math.abs(force()) / temperature : 0;
  }

  /** A step must resolve both the well, and the potential as the tilted drift carries it past. */
  @Override
  public Optional<String> caveat(double lambda) {
    return TURN * step * Math.max(TURN * amplitude, Math.abs((1 + 2 * lambda) * force())) > 0.25
        ? Optional.of(Doubts.LONG_STEP)
        : Optional.empty();
  }

  @Override
  public Walkers walkers(int count) {
    return new Coordinates(1, count);
  }

  /**
   * The stationary density is the integral over y in [0, 1] of exp([U(x + y) − U(x)]/temperature),
   * with U = V − fx. So (x, y) is drawn by rejection, under the height of the barrier.
   */
  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    double[] positions = ((Coordinates) walkers).values();
    double barrier = barrier();
    long moves = 0;
    for (int walker = from; walker < to; moves++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      double rise =
          Sine.ofTurns(x + y + 0.25) - Sine.ofTurns(x + 0.25) - TURN * Math.abs(drive) * y;
      if (random.nextDouble() < Math.exp(amplitude * (rise - barrier) / temperature)) {
        positions[walker++] = drive < 0 ? 1 - x : x;
      }
    }
    return moves;
  }

  @Override
  public double startCost() {
    return 1 + TURN * amplitude / temperature * Math.max(0.5, Math.abs(drive) / 2);
  }

  @Override
  public Dynamics natural() {
    return tilted(0);
  }

  @Override
  public Dynamics tilted(double lambda) {
    return new HeunSteps(this, lambda);
  }

  @Override
  public Guides guides(double lambda, int mostFeatures) {
    return FourierGuide.family(this, lambda, mostFeatures);
  }

  @Override
  public long normals(double interval) {
    return Clocks.steps(interval, step);
  }

  @Override
  public Propagator driven(double interval, Normals noise) {
    return new HeunSteps(this, 0).driven(interval, noise);
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return force() == 0 ? 0 : Diffusion.super.extremeCurrent(upwards, time);
  }

  @Override
  public boolean discreteClock() {
    return false;
  }

  @Override
  public int size() {
    return 1;
  }

  /** Of free diffusion round the ring. A well only shortens it. */
  @Override
  public double relaxationTime() {
    return 1 / (TURN * TURN * temperature);
  }
}
