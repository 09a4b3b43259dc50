package org.tiltbench.reference.internal.core;

/**
 * ψ_T at a tilt so weak that the mean current fixes it. That current is known at any size for some
 * lattices.
 *
 * @param current the stationary mean of Q in unit time
 * @param mostRate a bound on the rate of the jumps that count, each of which changes Q by one
 */
public record WeakTilt(double current, double mostRate) implements ExactSolution.FiniteTimes {
  /** On the ring every configuration is equally likely. A discrete step tries one site. */
  public static WeakTilt ofRing(int sites, int particles, boolean discreteClock) {
    double hops = (double) particles * (sites - particles) / (sites - 1);
    return discreteClock ? new WeakTilt(hops / sites, 1) : new WeakTilt(hops, particles);
  }

  /**
   * Of all the bonds of an open chain whose reservoirs act as further sites at one density. Its
   * sites are then independent.
   */
  public static WeakTilt ofEvenChain(int sites, double right, double left, double density) {
    return new WeakTilt(
        (sites + 1) * (right - left) * density * (1 - density),
        (sites + 1) * Math.max(right, left));
  }

  /**
   * By Jensen's inequality and Taylor's remainder, with |Q| below a Poisson number N: the excess is
   * at most ½λ²·E[N² exp(|λ|N)].
   */
  @Override
  public Bounded psi(double lambda, double time) {
    double mean = mostRate * time * Math.exp(Math.abs(lambda));
    double excess = lambda * lambda / 2 * (mean + mean * mean) * Math.exp(mean - mostRate * time);
    return new Bounded(lambda * current, excess / time);
  }
}
