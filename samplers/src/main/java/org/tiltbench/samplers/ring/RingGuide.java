package org.tiltbench.samplers.ring;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/** One guide for the ring, on either clock. It skips from hop to hop, as {@link RingHops} does. */
final class RingGuide implements Guide {
  /** Hops after which the factors are computed afresh, so that their rounding cannot build up. */
  private static final int MOST_HOPS_IN_ROW = 10_000;

  private final RingGuides family;
  private final int sites;
  private final int particles;
  private final double[] potential;
  private final double jam;

  /** By how far another particle is ahead, plus the sites: what it adds to ln h when one hops. */
  private final double[] push;

  /** By the same distance from a particle that hops: what that does to the other's factor. */
  private final double[] onOther;

  /** And what it does to its own. */
  private final double[] onOwn;

  RingGuide(RingGuides family, double[] potential, double jam) {
    this.family = family;
    this.potential = potential;
    this.jam = jam;
    sites = family.sites;
    particles = family.particles;
    IntToDoubleFunction gain =
        ahead ->
            Math.floorMod(ahead, sites) == 0
                ? 0
                : potential[Math.floorMod(ahead - 1, sites)]
                    - potential[Math.floorMod(ahead, sites)];
    push = IntStream.range(0, 2 * sites).mapToDouble(gain).toArray();
    onOther =
        IntStream.range(0, 2 * sites)
            .mapToDouble(
                d -> d == sites ? 1 : Math.exp(gain.applyAsDouble(1 - d) - gain.applyAsDouble(-d)))
            .toArray();
    onOwn =
        IntStream.range(0, 2 * sites)
            .mapToDouble(
                d -> d == sites ? 1 : Math.exp(gain.applyAsDouble(d - 1) - gain.applyAsDouble(d)))
            .toArray();
  }

  @Override
  public Local local(Walkers walkers, int walker, double[] slopes) {
    Traffic state = new Traffic();
    state.load((Rings) walkers, walker);
    state.rate();
    if (slopes.length > 0) {
      state.slopes(slopes);
    }
    return new Local(state.growth(), hopCost() * state.total / state.normalisation());
  }

  @Override
  public double logValue(Walkers walkers, int walker) {
    Traffic state = new Traffic();
    state.load((Rings) walkers, walker);
    double sum = jam == 0 ? 0 : jam * state.jams.look(state.gaps);
    for (int i = 0; i < particles; i++) {
      for (int j = 0; j < i; j++) {
        sum += potential[state.places[i] - state.places[j]];
      }
    }
    return sum;
  }

  private int hopCost() {
    return jam == 0 ? 6 + particles / 2 : 20 + 2 * particles;
  }

  @Override
  public double overhead() {
    return 8 + sites + particles * particles / 6;
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    Traffic state = new Traffic();
    return (walkers, from, to, increments) -> {
      Rings rings = (Rings) walkers;
      long moves = 0;
      for (int walker = from; walker < to; walker++) {
        double left = interval;
        double logWeight = 0;
        for (long hops = 0; left > 0; hops++) {
          if (hops % MOST_HOPS_IN_ROW == 0) {
            state.load(rings, walker);
            moves += (long) overhead();
          }
          state.rate();
          double wait = state.wait(exponential.sample());
          logWeight += Math.min(wait, left) * state.growth();
          if (wait <= left) {
            state.hop(
                rings,
                walker,
                Chance.search(state.cumulative, 0, particles, state.total * random.nextDouble()));
            moves += hopCost();
          }
          left -= wait;
        }
        increments.logLikelihoodRatio()[walker] = logWeight;
      }
      return moves;
    };
  }

  /** One walker's particles in their order round the ring, with their guided rates. */
  private final class Traffic {
    private final int[] places = new int[particles];
    private final int[] gaps = new int[particles];
    private final double[] factors = new double[particles];
    private final double[] cumulative = new double[particles];
    private final JamFeature jams = new JamFeature(sites, particles, -Math.abs(family.lambda));
    private int mobile;
    private double total;

    void load(Rings rings, int walker) {
      for (int site = 0, k = 0; k < particles; site++) {
        places[k] = site;
        k += rings.occupation(walker, site);
      }
      for (int k = 0; k < particles; k++) {
        gaps[k] = (k + 1 < particles ? places[k + 1] : places[0] + sites) - places[k] - 1;
        double field = family.lambda;
        for (int other = 0; other < particles; other++) {
          field += push[sites + places[other] - places[k]];
        }
        factors[k] = Math.exp(field);
      }
    }

    void rate() {
      if (jam != 0) {
        jams.look(gaps);
      }
      int count = 0;
      double sum = 0;
      for (int k = 0; k < particles; k++) {
        int open = Math.min(1, gaps[k]);
        count += open;
        sum +=
            jam != 0 && open > 0 ? factors[k] * Math.exp(jam * jams.change(k)) : open * factors[k];
        cumulative[k] = sum;
      }
      mobile = count;
      total = sum;
    }

    /** On the discrete clock, the summed weights of one step's outcomes, times the sites. */
    double normalisation() {
      return family.discrete ? sites - mobile + total : 1;
    }

    double growth() {
      return family.discrete ? Math.log1p((total - mobile) / sites) : total - mobile;
    }

    double wait(double exponential) {
      return family.discrete
          ? Math.floor(exponential / Math.log1p(total / (sites - mobile))) + 1
          : exponential / total;
    }

    void hop(Rings rings, int walker, int particle) {
      int from = places[particle];
      double own = 1;
      for (int k = 0; k < particles; k++) {
        int ahead = sites + places[k] - from;
        factors[k] *= onOther[ahead];
        own *= onOwn[ahead];
      }
      factors[particle] *= own;
      places[particle] = from + 1 == sites ? 0 : from + 1;
      gaps[particle]--;
      gaps[(particle == 0 ? particles : particle) - 1]++;
      rings.flip(walker, from);
      rings.flip(walker, places[particle]);
    }

    void slopes(double[] slopes) {
      double[] byDistance = new double[sites];
      double byJam = 0;
      if (family.hasJamFeature()) {
        jams.look(gaps);
      }
      for (int k = 0; k < particles; k++) {
        double rate = (cumulative[k] - (k == 0 ? 0 : cumulative[k - 1])) / normalisation();
        for (int other = 0; other < particles && gaps[k] > 0; other++) {
          int ahead = Math.floorMod(places[other] - places[k], sites);
          if (other != k) {
            byDistance[ahead - 1] += rate;
            byDistance[ahead] -= rate;
          }
        }
        byJam += family.hasJamFeature() && gaps[k] > 0 ? rate * jams.change(k) : 0;
      }
      family.project(byDistance, byJam, slopes);
    }
  }
}
