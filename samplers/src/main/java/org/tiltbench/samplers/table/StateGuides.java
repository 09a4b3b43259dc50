package org.tiltbench.samplers.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.guided.internal.Informed;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/** Guides with a value of their own in each of the likeliest states. */
final class StateGuides implements Guides, Informed {

  private final Links links;
  private final double lambda;
  private final int features;
  private final Supplier<Band> band;

  /** ln h where all coefficients are zero. */
  private final double[] centre;

  /** By state; −1 if it has none. */
  private final int[] featureOf;

  private StateGuides(StateGuides plain, double[] centre) {
    links = plain.links;
    lambda = plain.lambda;
    features = plain.features;
    featureOf = plain.featureOf;
    band = plain.band;
    this.centre = centre;
  }

  StateGuides(
      Links links, Supplier<Band> band, int[] likeliestFirst, double lambda, int mostFeatures) {
    this.band = band;
    centre = new double[links.states()];
    this.links = links;
    this.lambda = lambda;
    Require.within(
        "for guided-cloning, the size of lambda times q",
        Math.abs(lambda) * Arrays.stream(links.q).map(Math::abs).max().orElse(0),
        0,
        Jumps.STRONGEST_FIELD);
    features = Math.min(mostFeatures, links.states());
    featureOf = new int[links.states()];
    Arrays.fill(featureOf, -1);
    IntStream.range(0, features).forEach(feature -> featureOf[likeliestFirst[feature]] = feature);
  }

  @Override
  public int features() {
    return features;
  }

  @Override
  public double cost() {
    return Jumps.cost(links);
  }

  @Override
  public Optional<Guess> guess(double work) {
    return Levelling.of(links, band.get(), lambda, work)
        .map(
            level ->
                new Guess(
                    new StateGuides(this, level.logGuide),
                    new Reach(StatUtils.min(level.growth), StatUtils.max(level.growth)),
                    level.rounding(),
                    level.moves));
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    return of(
        IntStream.range(0, centre.length)
            .mapToDouble(
                state ->
                    centre[state] + (featureOf[state] < 0 ? 0 : coefficients[featureOf[state]]))
            .toArray());
  }

  /** The guide with this ln h in each state. */
  Optional<Guide> of(double[] logValues) {
    return Jumps.guided(links, lambda, logValues).map(jumps -> new StateGuide(logValues, jumps));
  }

  private final class StateGuide implements Guide {
    private final double[] logValues;
    private final Jumps jumps;
    private final double[] growth;

    StateGuide(double[] logValues, Jumps jumps) {
      this.logValues = logValues;
      this.jumps = jumps;
      growth = jumps.growth(lambda);
    }

    @Override
    public Local local(Walkers walkers, int walker, double[] slopes) {
      int state = (int) ((Coordinates) walkers).values()[walker];
      Arrays.fill(slopes, 0);
      for (int link = links.start[state];
          slopes.length > 0 && link < links.start[state + 1];
          link++) {
        add(slopes, links.to[link], jumps.rates[link]);
        add(slopes, state, -jumps.rates[link]);
      }
      return new Local(growth[state], jumps.escape[state]);
    }

    private void add(double[] slopes, int state, double rate) {
      if (featureOf[state] >= 0) {
        slopes[featureOf[state]] += rate;
      }
    }

    @Override
    public double logValue(Walkers walkers, int walker) {
      return logValues[(int) ((Coordinates) walkers).values()[walker]];
    }

    @Override
    public double overhead() {
      return 2;
    }

    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      return jumps.growing(growth, interval, random);
    }
  }
}
