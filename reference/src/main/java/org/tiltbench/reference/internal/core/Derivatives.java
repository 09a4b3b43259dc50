package org.tiltbench.reference.internal.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The derivatives of ψ at zero from its values: a polynomial through nine points, whose spacing is
 * halved until rounding outweighs the gain. Errors are estimates.
 */
public final class Derivatives {
  public static final int HIGHEST_ORDER = 4;

  private static final int REACH = 4;
  private static final int MOST_HALVINGS = 30;

  private Derivatives() {}

  /**
   * The first so many, by the best way that a solution has. The tilt is of the size at which ψ
   * bends.
   */
  public static List<Bounded> cumulants(ExactSolution solution, int orders, double tilt) {
    Require.whole("--cumulants", orders, 1, HIGHEST_ORDER);
    return solution
        .offer(ExactSolution.Cumulants.class)
        .map(own -> own.cumulants(orders))
        .orElseGet(() -> of(solution.get(ExactSolution.Limit.class), orders, tilt));
  }

  public static List<Bounded> of(ExactSolution.Limit limit, int orders, double tilt) {
    Map<Double, Bounded> known = new HashMap<>();
    Bounded[] best = new Bounded[orders];
    Arrays.fill(best, new Bounded(Double.NaN, Double.POSITIVE_INFINITY));
    double[] nodes = IntStream.rangeClosed(-REACH, REACH).asDoubleStream().toArray();
    double[] coarser = new double[orders];
    Arrays.fill(coarser, Double.NaN);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double spacing = Math.scalb(0.125, Math.getExponent(tilt) - halvings);
      List<Bounded> values =
          Arrays.stream(nodes)
              .mapToObj(node -> known.computeIfAbsent(node * spacing, limit::psi))
              .toList();
      double noise =
          values.stream()
              .mapToDouble(value -> value.error() + 4 * Math.ulp(value.value()))
              .max()
              .orElseThrow();
      double[] coefficients =
          new PolynomialFunctionLagrangeForm(
                  nodes, values.stream().mapToDouble(Bounded::value).toArray())
              .getCoefficients();
      boolean noisy = true;
      for (int order = 1; order <= orders; order++) {
        double scale = CombinatoricsUtils.factorialDouble(order) / Math.pow(spacing, order);
        double value = scale * coefficients[order];
        // Once the series converges, halving the spacing gains a factor of 64 or more.
        double error = Math.abs(value - coarser[order - 1]) / 8 + 3 * scale * noise;
        noisy &= 3 * scale * noise >= best[order - 1].error();
        best[order - 1] =
            error < best[order - 1].error() ? new Bounded(value, error, true) : best[order - 1];
        coarser[order - 1] = value;
      }
      if (noisy && Double.isFinite(noise)) {
        break;
      }
    }
    if (Double.isNaN(best[0].value())) {
      throw new NoExactAnswerException("psi is not finite around lambda = 0");
    }
    return List.of(best);
  }
}
