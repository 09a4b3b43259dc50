package org.tiltbench.reference.internal.table;

import java.util.function.DoubleUnaryOperator;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * Searches the convex ln Z(c) for tilts. They come from a dyadic ladder, so neighbouring bins share
 * one, and no value depends on what else was asked.
 */
final class Saddles {
  /** A tilt may lose a factor exp(SLACK) of its accuracy against the best one. */
  private static final double SLACK = 6;

  /** At an end of the range of Q the saddle is at infinity, and so little gain ends the search. */
  private static final double LEAST_GAIN = 0.01;

  private static final int MAX_HALVINGS = 60;

  private final Memo<Double, Double> logMoments;

  /** About one over the spread of Q. */
  private final double unit;

  /**
   * @param scale a typical value of Q
   */
  Saddles(DoubleUnaryOperator logMoment, double scale) {
    logMoments =
        new Memo<>(
            1 << 14,
            tilt -> {
              try {
                return logMoment.applyAsDouble(tilt);
              } catch (NoExactAnswerException e) {
                // A tilt past the limits bounds nothing, so searches turn back from it.
                return Double.POSITIVE_INFINITY;
              }
            });
    double step = Math.scalb(1.0, -Math.getExponent(scale));
    for (int k = 0; k < MAX_HALVINGS && bend(step) < 1; k++) {
      step *= 2;
    }
    for (int k = 0; k < MAX_HALVINGS && bend(step) > 4; k++) {
      step /= 2;
    }
    unit = step;
  }

  private double bend(double step) {
    return logMoment(step) + logMoment(-step);
  }

  private double logMoment(double tilt) {
    return tilt == 0 ? 0 : logMoments.get(tilt);
  }

  /** Chernoff's bound on ln P of the window. */
  private double exponent(double tilt, Window window) {
    return logMoment(tilt) - tilt * window.anchor(tilt);
  }

  /** A tilt that makes the window about as likely as any does. */
  double tiltFor(Window window) {
    double step = exponent(unit, window) < exponent(-unit, window) ? unit : -unit;
    double tilt = 0;
    for (int k = 0;
        k < MAX_HALVINGS && exponent(tilt + step, window) < exponent(tilt, window) - LEAST_GAIN;
        k++) {
      tilt += step;
      step = tilt;
    }
    // By convexity no tilt between two neighbours gains more than the higher of them loses.
    for (int k = 0; k < MAX_HALVINGS && (tilt != 0 || Math.abs(step) > unit / 4); k++) {
      double here = exponent(tilt, window);
      if (Math.max(exponent(tilt - step, window), exponent(tilt + step, window)) <= here + SLACK) {
        break;
      }
      step /= 2;
      if (exponent(tilt + step, window) < here) {
        tilt += step;
      } else if (exponent(tilt - step, window) < here) {
        tilt -= step;
      }
    }
    return tilt + 0.0;
  }

  /** Each side of it has a probability below exp(−depth) in the tilted law, by Chernoff's bound. */
  Range range(double tilt, double depth) {
    return new Range(-reach(tilt, -1, depth), reach(tilt, 1, depth));
  }

  private double reach(double tilt, int sign, double depth) {
    DoubleUnaryOperator bound =
        step -> (logMoment(tilt + sign * step) - logMoment(tilt) + depth) / step;
    double step = unit;
    for (int k = 0;
        k < MAX_HALVINGS && !(bound.applyAsDouble(step) < bound.applyAsDouble(step / 2));
        k++) {
      step /= 2;
    }
    // Towards an end of the range of Q the bound improves for ever, so a step must gain its share.
    double width =
        bound.applyAsDouble(step) - (logMoment(tilt) - logMoment(tilt - sign * step)) / step;
    for (int k = 0; k < MAX_HALVINGS; k++) {
      double gain = bound.applyAsDouble(step) - bound.applyAsDouble(2 * step);
      if (!(gain > 0)
          || (Double.isFinite(width) && gain < 1e-3 * width && 2 * step > Math.abs(tilt))) {
        break;
      }
      step *= 2;
    }
    return bound.applyAsDouble(step);
  }
}
