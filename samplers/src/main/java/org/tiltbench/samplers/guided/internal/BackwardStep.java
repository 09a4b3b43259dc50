package org.tiltbench.samplers.guided.internal;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * One implicit Euler step of the backward equation, −∂ ln h/∂t = growth rate, from a later guide to
 * an earlier one. Its guides report what the step leaves over as their growth rate, so levelling
 * that solves the step up to a constant, which no rate depends on.
 *
 * @param featuresOf of each state of the snapshots that it is fitted on
 */
record BackwardStep(
    Guides guides, RealVector later, double length, IdentityHashMap<Walkers, double[][]> featuresOf)
    implements Guides {
  @Override
  public int features() {
    return guides.features();
  }

  @Override
  public double cost() {
    return guides.cost();
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    RealVector speed = new ArrayRealVector(coefficients).subtract(later).mapDivide(length);
    return guides.at(coefficients).map(guide -> new Residual(guide, speed, this));
  }

  private record Residual(Guide guide, RealVector speed, BackwardStep step) implements Guide {
    @Override
    public Local local(Walkers walkers, int walker, double[] slopes) {
      Local own = guide.local(walkers, walker, slopes);
      double[] features = Objects.requireNonNull(step.featuresOf.get(walkers))[walker];
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] -= features[i] / step.length;
      }
      return new Local(
          own.growth() - speed.dotProduct(new ArrayRealVector(features, false)), own.moveRate());
    }

    @Override
    public double logValue(Walkers walkers, int walker) {
      return guide.logValue(walkers, walker);
    }

    @Override
    public double overhead() {
      return guide.overhead();
    }

    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      return guide.over(interval, random);
    }
  }
}
