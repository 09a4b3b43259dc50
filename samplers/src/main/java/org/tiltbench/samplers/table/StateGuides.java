package org.tiltbench.samplers.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/** Guides with a value of their own in each of the likeliest states. */
final class StateGuides implements Guides {
  /** Beyond this a rate may leave the range of doubles. */
  private static final double STRONGEST_FIELD = 300;

  private final Links links;
  private final double lambda;
  private final int features;

  /** By state; −1 if it has none. */
  private final int[] featureOf;

  StateGuides(Links links, int[] likeliestFirst, double lambda, int mostFeatures) {
    this.links = links;
    this.lambda = lambda;
    Require.within(
        "for guided-cloning, the size of lambda times q",
        Math.abs(lambda) * Arrays.stream(links.q).map(Math::abs).max().orElse(0),
        0,
        STRONGEST_FIELD);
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
    return 6.0 * links.to.length;
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    return of(
        Arrays.stream(featureOf)
            .mapToDouble(feature -> feature < 0 ? 0 : coefficients[feature])
            .toArray());
  }

  /** The guide with this ln h in each state. */
  Optional<Guide> of(double[] logValues) {
    double[] field = links.field(lambda, logValues);
    return Arrays.stream(field).allMatch(each -> Math.abs(each) <= STRONGEST_FIELD)
        ? Optional.of(new StateGuide(logValues, new Jumps(links, field)))
        : Optional.empty();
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
