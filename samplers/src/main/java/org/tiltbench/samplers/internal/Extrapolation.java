package org.tiltbench.samplers.internal;

import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The value at x = 0 of estimates whose bias is linear in a small x.
 *
 * @param curvature how far a parabola's intercept lies from the line's, which the error bar
 *     includes
 * @param straight whether the estimates lie on a line, within their error bars
 */
public record Extrapolation(Mean intercept, double slope, double curvature, boolean straight) {
  /** How rarely a true line is called bent, if the error bars are exact. */
  private static final double FALSE_ALARM = 1e-3;

  private record Fit(RealVector coefficients, double interceptError, double chiSquared) {}

  /** By weighted least squares. It needs four points or more, with finite error bars. */
  public static Extrapolation of(double[] x, List<Mean> points) {
    Fit line = fit(x, points, 1);
    double value = line.coefficients().getEntry(0);
    double curvature = fit(x, points, 2).coefficients().getEntry(0) - value;
    return new Extrapolation(
        new Mean(value, Math.hypot(line.interceptError(), curvature)),
        line.coefficients().getEntry(1),
        curvature,
        line.chiSquared()
            <= new ChiSquaredDistribution(null, x.length - 2)
                .inverseCumulativeProbability(1 - FALSE_ALARM));
  }

  private static Fit fit(double[] x, List<Mean> points, int degree) {
    // A sampler with no variance still has its rounding.
    double floor =
        1e-100
            + 1e-13
                * points.stream().mapToDouble(point -> Math.abs(point.value())).max().orElseThrow();
    RealMatrix powers = MatrixUtils.createRealMatrix(x.length, degree + 1);
    RealVector values = new ArrayRealVector(x.length);
    for (int i = 0; i < x.length; i++) {
      double stderr = Math.hypot(points.get(i).stderr(), floor);
      values.setEntry(i, points.get(i).value() / stderr);
      for (int power = 0; power <= degree; power++) {
        powers.setEntry(i, power, Math.pow(x[i], power) / stderr);
      }
    }
    RealMatrix inverse = new QRDecomposition(powers).getSolver().getInverse();
    RealVector coefficients = inverse.operate(values);
    return new Fit(
        coefficients,
        inverse.getRowVector(0).getNorm(),
        Math.pow(powers.operate(coefficients).getDistance(values), 2));
  }
}
