package org.tiltbench.samplers.heat;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A bias from the guide ln h = λφ₁ + λ²φ₂ + s·energy. The quadratic forms φ₁ and φ₂ are the mean
 * and half the variance of the heat still to come from a state, so the bias is right to second
 * order in λ. The heating s makes the rest of the weight's growth rate average to zero in the
 * steady state.
 *
 * <p>Frictions alone will not do for a chain: the paper's biases leave the log weight of a path a
 * variance of about 30 at equal Q.
 */
final class WeakResponse {
  private static final int BISECTIONS = 8;

  private final HarmonicChain chain;
  private final RealMatrix covariance;

  /** The bias for each unit of λ, of λ² and of s. */
  private final BathBias first;

  private final BathBias second;
  private final BathBias heating;
  private final double lowest;
  private final double highest;

  WeakResponse(HarmonicChain chain, RealMatrix covariance) {
    this.chain = chain;
    this.covariance = covariance;
    heating = BathBias.ofFrictions(chain, 1, 1);
    first =
        accumulated(chain.onBaths(-chain.left().friction(), 0))
            .plus(1, BathBias.ofFrictions(chain, 1, 0));
    second = accumulated(first.power(first, chain));
    double coldest = Math.min(chain.left().temperature(), chain.right().temperature());
    lowest = lastSound(-2 / coldest);
    highest = lastSound(2 / coldest);
  }

  /** Past the tilts at which s is real and the chain confined, the bias stays as it is there. */
  double clamp(double lambda) {
    return Math.max(lowest, Math.min(highest, lambda));
  }

  /** Its entries are not numbers where no s will do. */
  BathBias at(double lambda) {
    BathBias response =
        BathBias.ofFrictions(chain, 0, 0).plus(lambda, first).plus(lambda * lambda, second);
    double cooling = mean(chain.onBaths(chain.left().friction(), chain.right().friction()));
    double quadratic = mean(heating.power(heating, chain));
    double linear = cooling - 2 * mean(heating.power(response, chain));
    double constant =
        mean(response.power(response, chain)) - lambda * lambda * mean(first.power(first, chain));
    return response.plus(
        2 * constant / (linear + Math.sqrt(linear * linear - 4 * quadratic * constant)), heating);
  }

  /** The gradient, at the baths, of the time integral of a quadratic form over the mean future. */
  private BathBias accumulated(RealMatrix rate) {
    RealMatrix form = Lyapunov.solve(chain.drift().transpose(), rate.scalarMultiply(2));
    return new BathBias(form.getRowVector(0), form.getRowVector(chain.last()));
  }

  private double mean(RealMatrix form) {
    return IntStream.range(0, chain.dimension())
        .mapToDouble(row -> form.getRowVector(row).dotProduct(covariance.getRowVector(row)))
        .sum();
  }

  /** A tilt a little short of the last one, up to {@code end}, whose bias confines the chain. */
  private double lastSound(double end) {
    double inside = end;
    while (!sound(inside)) {
      inside /= 2;
    }
    double outside = 2 * inside;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (sound(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return 0.97 * inside;
  }

  private boolean sound(double lambda) {
    BathBias bias = at(lambda);
    return lambda == 0 || (Double.isFinite(bias.left().getNorm()) && bias.confines(chain));
  }
}
