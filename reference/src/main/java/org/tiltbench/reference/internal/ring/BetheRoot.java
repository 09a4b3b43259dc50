package org.tiltbench.reference.internal.ring;

import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * A point w of the upper half plane, carried as ln w because roots range from e^100 to far below
 * the smallest double. The Bethe map f(w) = ρ ln w + (1 − ρ) ln(1 + w) is one-to-one there, so
 * whatever Newton's method converges to is the root that was asked for.
 */
final class BetheRoot {
  private static final int MAX_TRIALS = 200;

  private final double density;
  private final Complex log;
  private final Complex image;

  /** df/d(ln w). */
  private final Complex slope;

  final Complex w;
  final Complex logOnePlus;

  /** The point with this logarithm. */
  BetheRoot(double density, Complex log) {
    this.density = density;
    this.log = log;
    w = log.exp();
    double x = w.getReal();
    double y = w.getImaginary();
    double logModulus =
        w.abs() < 0.5 ? Math.log1p(x * (2 + x) + y * y) / 2 : Math.log(w.add(1).abs());
    logOnePlus = new Complex(logModulus, Math.atan2(y, 1 + x));
    image = log.multiply(density).add(logOnePlus.multiply(1 - density));
    slope = w.add(density).divide(w.add(1));
  }

  /**
   * Solves f(w) = target from here, halving any step that leaves the half plane or gains nothing.
   */
  BetheRoot movedTo(Complex target) {
    BetheRoot root = this;
    double length = 1;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      Complex miss = target.subtract(root.image);
      BetheRoot next =
          new BetheRoot(density, root.log.add(miss.divide(root.slope).multiply(length)));
      if (miss.abs() <= 4 * root.imageRounding()) {
        // The last step removes the bias of stopping early, which would add up over the roots.
        return next;
      }
      double angle = next.log.getImaginary();
      if (angle >= 0 && angle < Math.PI && target.subtract(next.image).abs() < miss.abs()) {
        root = next;
        length = 1;
      } else {
        length /= 2;
      }
    }
    throw new NoExactAnswerException("the Bethe roots of this ring do not converge at this lambda");
  }

  private double imageRounding() {
    double ofLog = (density + slope.abs()) * (1 + log.abs());
    return Logs.EPSILON * (ofLog + (1 - density) * logOnePlus.abs());
  }

  /** An estimate of the rounding error of w, to first order. */
  double error() {
    return w.abs() * imageRounding() / slope.abs();
  }
}
