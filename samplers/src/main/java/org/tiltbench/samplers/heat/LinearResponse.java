package org.tiltbench.samplers.heat;

import org.apache.commons.math3.linear.RealMatrix;
import org.tiltbench.samplers.internal.Require;

/**
 * A bias from the guide ln h = λφ + s·energy. The quadratic form φ is the heat still to come from a
 * state, so the bias is right to first order in λ. The heating s makes the rest of the weight's
 * growth rate average to zero over the steady state.
 *
 * <p>Frictions alone will not do for a chain: they leave the log weight of a path a variance of
 * about 30 on the paper's two particles, where this leaves about 2.
 */
final class LinearResponse {
  private static final int BISECTIONS = 12;

  private final HarmonicChain chain;

  /** The bias for each unit of λ, and for each unit of s. */
  private final BathBias response;

  private final BathBias heating;

  /** The mean growth rate is ss·s² + (2·sl·λ − cooling)·s + ll·λ². */
  private final double ss;

  private final double sl;
  private final double ll;
  private final double cooling;
  private final double lowest;
  private final double highest;

  LinearResponse(HarmonicChain chain, RealMatrix covariance) {
    this.chain = chain;
    RealMatrix toCome =
        Lyapunov.solve(chain.drift().transpose(), chain.onBaths(-2 * chain.left().friction(), 0));
    heating = BathBias.ofFrictions(chain, 1, 1);
    response =
        new BathBias(toCome.getRowVector(0).add(heating.left()), toCome.getRowVector(chain.last()));
    ss = mean(heating, heating, covariance);
    sl = mean(heating, response, covariance);
    ll = mean(response, response, covariance);
    cooling =
        chain.left().friction() * covariance.getEntry(0, 0)
            + chain.right().friction() * covariance.getEntry(chain.last(), chain.last());
    double reach = Math.sqrt(ss * ll);
    highest = confined(cooling / (2 * (sl + reach)));
    lowest = confined(cooling / (2 * (sl - reach)));
  }

  /** Past the tilts at which s is real and the chain confined, the bias stays as it is there. */
  double clamp(double lambda) {
    return Math.max(lowest, Math.min(highest, lambda));
  }

  BathBias at(double lambda) {
    double linear = cooling - 2 * sl * lambda;
    double constant = ll * lambda * lambda;
    double s =
        2 * constant / (linear + Math.sqrt(Math.max(0, linear * linear - 4 * ss * constant)));
    return new BathBias(
        response.left().combine(lambda, s, heating.left()),
        response.right().combine(lambda, s, heating.right()));
  }

  private double mean(BathBias one, BathBias other, RealMatrix covariance) {
    return chain.left().diffusivity() * one.left().dotProduct(covariance.operate(other.left()))
        + chain.right().diffusivity() * one.right().dotProduct(covariance.operate(other.right()));
  }

  /** A tilt a little short of the last one, up to {@code end}, whose bias confines the chain. */
  private double confined(double end) {
    double inside = 0;
    double outside = Math.max(-Require.LARGEST_TILT, Math.min(Require.LARGEST_TILT, end));
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (at(middle).confines(chain)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return 0.97 * inside;
  }
}
