package org.tiltbench.samplers.ring;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Metastable;
import org.tiltbench.samplers.markov.Walkers;

/** Particles that hop one way round a ring, at most one to a site. Q counts the hops. */
public final class TasepRing implements Guidable, Metastable {
  private static final int MOST_SITES = 8000;

  /** The gap at half filling is this times sites^(−3/2) (Gwa and Spohn). */
  private static final double GAP = 6.5;

  private final int sites;
  private final int particles;
  private final Clock clock;
  private final boolean jammed;

  public TasepRing(int sites, int particles, Clock clock) {
    this(sites, particles, clock, false);
  }

  private TasepRing(int sites, int particles, Clock clock, boolean jammed) {
    Require.within("sites", sites, 2, MOST_SITES);
    Require.within("particles", particles, 1, sites - 1);
    this.sites = sites;
    this.particles = particles;
    this.clock = clock;
    this.jammed = jammed;
  }

  @Override
  public Walkers walkers(int count) {
    return new Rings(sites, count);
  }

  /** Every configuration is equally likely in the stationary state. */
  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    Rings rings = (Rings) walkers;
    for (int walker = from; walker < to; walker++) {
      rings.clear(walker);
      // Floyd's sampling without replacement; a jam takes every fallback.
      for (int last = sites - particles; last < sites; last++) {
        int site = random.nextInt(last + 1);
        rings.flip(walker, jammed || rings.occupation(walker, site) == 1 ? last : site);
      }
    }
    return (long) particles * (to - from);
  }

  @Override
  public double startCost() {
    return particles;
  }

  @Override
  public boolean startsExactly() {
    return !jammed;
  }

  /**
   * A low current is carried by one jam, which many small jams take exponentially long to become.
   */
  @Override
  public Map<String, MarkovSystem> rivalStarts(double lambda) {
    return lambda < 0 && !jammed
        ? Map.of("jammed", new TasepRing(sites, particles, clock, true))
        : Map.of();
  }

  @Override
  public Dynamics natural() {
    return tilted(0);
  }

  @Override
  public Dynamics coupled() {
    return new SiteAttempts(sites, clock);
  }

  @Override
  public Dynamics tilted(double lambda) {
    return new RingHops(sites, particles, clock, lambda);
  }

  @Override
  public Guides guides(double lambda, int mostFeatures) {
    return new RingGuides(sites, particles, clock, lambda, mostFeatures);
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return !upwards ? 0 : discreteClock() ? time : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean discreteClock() {
    return clock == Clock.DISCRETE;
  }

  @Override
  public int size() {
    return sites;
  }

  /** The gap falls with the square root of ρ(1 − ρ). */
  @Override
  public double relaxationTime() {
    double density = (double) particles / sites;
    double sweeps = Math.pow(sites, 1.5) / (2 * GAP * Math.sqrt(density * (1 - density)));
    return discreteClock() ? sites * sweeps : sweeps;
  }
}
