package org.tiltbench.reference.internal.boxmap;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * How many samples it takes to estimate I = P(r > threshold) to a relative error, after Tapias,
 * Sanders and Altmann. Their β is our −λ. A cost too large for a double is +∞.
 */
public final class SamplingCosts {
  private final RadialLaw law;

  private SamplingCosts(RadialLaw law) {
    this.law = law;
  }

  /** Diffusion in the plane (eq. 13). */
  public static SamplingCosts rayleigh(double diffusion, double time) {
    Require.between("diffusion", diffusion, 1e-6, 1e3);
    Require.between("time", time, 1e-6, 1e5);
    return new SamplingCosts(new Rayleigh(Math.sqrt(2 * diffusion * time)));
  }

  /** The exact density of the box map, within the limits of {@link BoxMapSolution}. */
  public static SamplingCosts boxMap(double slope, double time) {
    return new SamplingCosts(new BoxMapSolution(slope, 1).law(time));
  }

  /** ln I (eq. 3). */
  public double logTail(double threshold) {
    Require.threshold(threshold);
    return Math.min(0, law.logMomentAbove(threshold, 0));
  }

  /** ρ(r)·exp(λr)/Z (eq. 4). */
  public double density(double r, double lambda) {
    Require.between("r", r, -1e12, 1e12);
    Require.lambda(lambda);
    return Math.exp(law.logDensity(r) + lambda * r - law.logMomentAbove(0, lambda));
  }

  /** The λ that minimises eq. 12, to about seven digits. Eq. 14 approximates it. */
  public double bestTilt(double threshold) {
    if (logReachableTail(threshold) == 0) {
      return 0;
    }
    // The objective is convex and falls at λ = 0, so its first rise brackets the minimum.
    double beyond = 1;
    while (logSecondMoment(threshold, beyond) < logSecondMoment(threshold, beyond / 2)
        && beyond <= 2 * Require.LAMBDA) {
      beyond *= 2;
    }
    double best =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(lambda -> logSecondMoment(threshold, lambda)),
                GoalType.MINIMIZE,
                new SearchInterval(0, beyond))
            .getPoint();
    if (best > Require.LAMBDA) {
      throw new NoExactAnswerException(
          "the best lambda for the threshold " + threshold + " is above " + Require.LAMBDA);
    }
    return best;
  }

  /** Independent samples of the plain law (eq. 9). */
  public double direct(double threshold, double error) {
    return samples(0 - logReachableTail(threshold), error);
  }

  /** Independent samples of the tilted law, with Z known (eq. 12). */
  public double importance(double threshold, double lambda, double error) {
    Require.lambda(lambda);
    double logTail = logReachableTail(threshold);
    return samples(logSecondMoment(threshold, lambda) - 2 * logTail, error);
  }

  /** The mean acceptance of Metropolis–Hastings with uniform proposals (eq. 19). */
  public double uniformAcceptance(double lambda) {
    Require.lambda(lambda);
    return law.uniformAcceptance(lambda);
  }

  /**
   * The paper's cost of uniform proposals, the direct cost over the acceptance. It is a heuristic:
   * it takes κ = 1 in eq. 17, but rejections repeat states. The asymptotic variance of eq. 10 along
   * the chain gives about 2·Z(2λ)/(Z(λ)·error)² in the far tail.
   */
  public double uniformProposal(double threshold, double lambda, double error) {
    double direct = direct(threshold, error);
    double acceptance = uniformAcceptance(lambda);
    return direct == 0 ? 0 : direct / acceptance;
  }

  /** ln of the mean square of one term of eq. 10. */
  private double logSecondMoment(double threshold, double lambda) {
    return law.logMomentAbove(0, lambda) + law.logMomentAbove(threshold, -lambda);
  }

  private double logReachableTail(double threshold) {
    double log = logTail(threshold);
    if (log == Logs.ZERO) {
      throw new NoExactAnswerException("r never exceeds the threshold " + threshold);
    }
    return log;
  }

  /** From the logarithm of one sample's mean square over its squared mean. */
  private static double samples(double logRatio, double error) {
    Require.between("the relative error", error, 1e-12, 1e3);
    return Math.max(0, Math.expm1(logRatio)) / (error * error);
  }
}
