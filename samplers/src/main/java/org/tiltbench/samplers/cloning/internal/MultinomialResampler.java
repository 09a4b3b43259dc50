package org.tiltbench.samplers.cloning.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.Workers;

/** N independent picks in linear time: normalised sums of exponentials are sorted uniforms. */
final class MultinomialResampler implements Resampler {
  private final Weights weights;
  private final int[] parents;
  private final ContinuousSampler exponential;
  private final double[] picks;

  MultinomialResampler(Weights weights, int[] parents, UniformRandomProvider random) {
    this.weights = weights;
    this.parents = parents;
    exponential = ZigguratSampler.Exponential.of(random);
    picks = new double[parents.length];
  }

  @Override
  public void select(Workers workers) {
    double total = 0;
    for (int child = 0; child < picks.length; child++) {
      total += exponential.sample();
      picks[child] = total;
    }
    double scale = picks.length / (total + exponential.sample());
    int parent = 0;
    double end = weights.expectedOffspring(0);
    for (int child = 0; child < picks.length; child++) {
      while (end <= scale * picks[child] && parent < picks.length - 1) {
        end += weights.expectedOffspring(++parent);
      }
      parents[child] = parent;
    }
  }
}
