package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;

/**
 * How one sampler's systematic error at one λ falls with its size, and the power law through it.
 */
record Convergence(String sampler, double lambda, List<JmhResult> sizes) {
  private static final String ERROR = "systematic_error";

  /** |error| = exp(logAmplitude) · size^exponent, with half the exponent's 95% interval. */
  record Fit(double logAmplitude, double exponent, double halfWidth) {}

  static boolean measures(JmhResult result) {
    return result.secondary().containsKey(ERROR)
        && result.isNumber("lambda")
        && result.isNumber("size");
  }

  static List<Convergence> of(List<JmhResult> benchmarks) {
    Map<List<String>, List<JmhResult>> groups = new LinkedHashMap<>();
    for (JmhResult result : benchmarks.stream().filter(Convergence::measures).toList()) {
      groups
          .computeIfAbsent(
              List.of(result.param("sampler"), result.param("lambda")), unused -> new ArrayList<>())
          .add(result);
    }
    return groups.values().stream()
        .map(sizes -> new Convergence(sizes.get(0).param("sampler"), sizes.get(0).lambda(), sizes))
        .toList();
  }

  static double size(JmhResult result) {
    return Double.parseDouble(result.param("size"));
  }

  static Metric error(JmhResult result) {
    return result.metric(ERROR);
  }

  /**
   * Least squares on the logarithms, weighted by the intervals of the errors. An error that cannot
   * be told from zero has no logarithm, and is left out.
   */
  Optional<Fit> fit() {
    List<JmhResult> clear =
        sizes.stream()
            .filter(
                r ->
                    size(r) > 0
                        && error(r).halfWidth() > 0
                        && Math.abs(error(r).score()) > error(r).halfWidth())
            .toList();
    if (clear.stream().map(Convergence::size).distinct().count() < 2) {
      return Optional.empty();
    }
    double[] x = clear.stream().mapToDouble(r -> Math.log(size(r))).toArray();
    double[] y = clear.stream().mapToDouble(r -> Math.log(Math.abs(error(r).score()))).toArray();
    double[] weights =
        clear.stream()
            .mapToDouble(r -> Math.pow(error(r).score() / error(r).halfWidth(), 2))
            .toArray();
    double total = StatUtils.sum(weights);
    double meanX = MathArrays.linearCombination(weights, x) / total;
    double meanY = MathArrays.linearCombination(weights, y) / total;
    double spread = 0;
    double covariance = 0;
    for (int i = 0; i < x.length; i++) {
      spread += weights[i] * (x[i] - meanX) * (x[i] - meanX);
      covariance += weights[i] * (x[i] - meanX) * (y[i] - meanY);
    }
    double exponent = covariance / spread;
    return Optional.of(new Fit(meanY - exponent * meanX, exponent, 1 / Math.sqrt(spread)));
  }
}
