package org.tiltbench.samplers.lorentz;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * A particle held at unit speed under a field along x, among discs at the centre and the corners of
 * a square cell of side 2 (Giardinà, Kurchan and Peliti's fig. 3). Q is the dissipated work
 * field·Δx.
 *
 * <p>Clones of a deterministic flow would never part, so its direction gets normal kicks. They keep
 * volume and are their own reverse, so ψ(λ) = ψ(−1 − λ) holds exactly at any size of kick, though
 * not for a finite population.
 *
 * @param kick the variance of the angle, in each {@link #KICK_INTERVAL}
 */
public record DrivenGas(double field, double centreRadius, double cornerRadius, double kick)
    implements MarkovSystem, Dynamics {
  static final double KICK_INTERVAL = 0.5;

  /** The time that a uniform start is given to reach the steady state. */
  private static final double SETTLING_TIME = 5;

  /** A piece of flight takes about as long as this many hops of a lattice gas. */
  private static final int FLIGHT_COST = 8;

  private static final double TYPICAL_FLIGHTS = 12;
  private static final double STRONGEST_CHAOTIC_FIELD = 2.5;

  public DrivenGas {
    Require.within("field", field, 0.01, 10);
    Require.within("centre-radius", centreRadius, 0.01, 10);
    Require.within("corner-radius", cornerRadius, 0.01, 10);
    if (Math.max(centreRadius, cornerRadius) > 0.99
        || centreRadius + cornerRadius > Math.sqrt(2) - 0.01) {
      throw new BadInputException(
          "these discs overlap or nearly touch: each radius must be at most 0.99, and their sum at most 1.404");
    }
    Require.within("kick", kick, 1e-30, 1);
  }

  @Override
  public Walkers walkers(int count) {
    return new Coordinates(DrivenParticle.COORDINATES, count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    DrivenParticle particle = new DrivenParticle(this);
    for (int walker = from; walker < to; walker++) {
      particle.draw(random);
      particle.fly(SETTLING_TIME);
      particle.store(((Coordinates) walkers).values(), walker);
    }
    return FLIGHT_COST * particle.flights();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    DrivenParticle particle = new DrivenParticle(this);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    long kicks = Clocks.steps(interval, KICK_INTERVAL);
    double spread = Math.sqrt(kick * interval / kicks / KICK_INTERVAL);
    return (walkers, from, to, increments) -> {
      double[] states = ((Coordinates) walkers).values();
      long before = particle.flights();
      for (int walker = from; walker < to; walker++) {
        particle.load(states, walker);
        double advance = 0;
        for (long i = 0; i < kicks; i++) {
          particle.turn(spread * normal.sample());
          advance += particle.fly(interval / kicks);
        }
        particle.store(states, walker);
        increments.current()[walker] = field * advance;
        increments.logLikelihoodRatio()[walker] = 0;
      }
      return FLIGHT_COST * (particle.flights() - before);
    };
  }

  @Override
  public double moveRate() {
    return FLIGHT_COST * TYPICAL_FLIGHTS;
  }

  @Override
  public double startCost() {
    return SETTLING_TIME * moveRate();
  }

  @Override
  public boolean startsExactly() {
    return false;
  }

  @Override
  public Dynamics natural() {
    return this;
  }

  @Override
  public Dynamics tilted(double lambda) {
    return this;
  }

  /**
   * A strong field holds the walkers on a regular attractor, whose time reverse no population
   * finds.
   */
  @Override
  public Optional<String> caveat(double lambda) {
    return field > STRONGEST_CHAOTIC_FIELD && lambda < 0
        ? Optional.of(
            "at this field the orbits that carry a negative lambda are out of reach: use psi(-1 - lambda)")
        : Optional.empty();
  }

  @Override
  public boolean steerable() {
    return false;
  }

  @Override
  public double selectionInterval() {
    return KICK_INTERVAL;
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return (upwards ? field : -field) * time;
  }

  @Override
  public boolean continuous() {
    return true;
  }

  @Override
  public boolean discreteClock() {
    return false;
  }

  @Override
  public int size() {
    return DrivenParticle.COORDINATES;
  }

  /** A few collisions, in which a kick grows to the size of a cell. */
  @Override
  public double relaxationTime() {
    return 1.5;
  }
}
