package org.tiltbench.reference.internal.lorentz;

import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The displacement in a billiard of discs, over a time t no longer than the shortest flight. There
 * is a collision with probability t/(mean free path), and otherwise r = t. The collision comes at a
 * uniform time t(1 + u)/2, and the sine b of its angle of incidence is uniform too, so x = r/t has
 * 1 − x² = (1 − u²)(1 − b²). Its density is x·K(x), with the complete elliptic integral of modulus
 * x.
 */
public final class SingleCollision implements Law {
  private final double time;
  private final double logCollision;
  private final double logFree;
  private final Bins bins;
  private final Lazy<Histogram> binned = new Lazy<>(this::tabulate);

  public SingleCollision(double time, double meanFreePath, Bins bins) {
    this.time = time;
    this.bins = bins;
    logCollision = Math.log(time / meanFreePath);
    logFree = Math.log1p(-time / meanFreePath);
  }

  /** K by Gauss's arithmetic–geometric mean, from 1 − x so that the singularity is resolved. */
  private static double ellipticK(double shortfall) {
    double arithmetic = 1;
    double geometric = Math.sqrt(shortfall * (2 - shortfall));
    while (arithmetic - geometric > 1e-9 * arithmetic) {
      double product = arithmetic * geometric;
      arithmetic = (arithmetic + geometric) / 2;
      geometric = Math.sqrt(product);
    }
    return Math.PI / (arithmetic + geometric);
  }

  /** ln E[exp(λr); a collision, and r between the two values]. */
  private Bounded collided(double from, double to, double lambda) {
    if (from >= to) {
      return new Bounded(Logs.ZERO, 0);
    }
    double width = (to - from) / time;
    Bounded integral =
        TanhSinh.logIntegral(
            (u, rest) -> {
              double x = from / time + width * u;
              return Math.log(x * ellipticK((time - to) / time + width * rest)) + lambda * time * x;
            });
    double log = logCollision + Math.log(width) + integral.value();
    return new Bounded(log, integral.error() + 32 * Logs.EPSILON * (1 + Math.abs(log)));
  }

  /** ln E[exp(λr); r ≥ from], which includes the free flights. */
  private Bounded upwardsOf(double from, double lambda) {
    Bounded collided = collided(Math.max(0, from), time, lambda);
    double log = Logs.add(collided.value(), logFree + lambda * time);
    return new Bounded(log, collided.error() + 32 * Logs.EPSILON * (1 + Math.abs(log)));
  }

  private Histogram tabulate() {
    long last = bins.indexOf(time);
    return bins.tabulate(
        0,
        last,
        k ->
            k == last
                ? upwardsOf(bins.lowerEdge(k), 0)
                : collided(
                    Math.max(0, bins.lowerEdge(k)), Math.min(time, bins.lowerEdge(k + 1)), 0));
  }

  @Override
  public Bounded logMoment(double lambda) {
    return upwardsOf(0, lambda);
  }

  @Override
  public Bounded logProbability(long k) {
    return binned.get().logProbability(k);
  }

  @Override
  public Bounded logTail(double threshold) {
    if (threshold <= 0) {
      return new Bounded(0, 0);
    }
    if (threshold >= time - Bins.TOLERANCE * bins.width()) {
      return new Bounded(Logs.ZERO, 0);
    }
    Bounded tail = upwardsOf(threshold, 0);
    return new Bounded(Math.min(0, tail.value()), tail.error());
  }

  @Override
  public Support span(double logFloor) {
    return binned.get().span(logFloor);
  }
}
