package org.tiltbench.reports.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;

/** One problem's benchmarks against λ. */
record CostCharts(List<JmhResult> results) {
  /** A mean squared error this small is rounding, and would flatten every other curve. */
  private static final double ROUNDING = 1e-24;

  static CostCharts of(Source source, String problem) {
    return new CostCharts(
        source.accuracy().stream()
            .filter(result -> result.param("problem").equals(problem))
            .toList());
  }

  List<Chart> charts() {
    String exact =
        results.stream()
            .filter(CostCharts::exactToRounding)
            .map(result -> result.param("sampler"))
            .distinct()
            .collect(Collectors.joining("; "));
    String note =
        " Lower is better; bars are 95% intervals."
            + (exact.isEmpty() ? "" : " Left out where exact to rounding: " + exact + ".");
    return List.of(
        chart(
            "Cost per accuracy",
            "CPU seconds times the mean squared error of ψ, bias included." + note,
            "log₁₀ (seconds × error²)",
            "cost_seconds",
            CostCharts::logCost),
        chart(
            "Work per accuracy",
            "The same with elementary moves for seconds, which holds on any machine." + note,
            "log₁₀ (moves × error²)",
            "cost_work",
            CostCharts::logCost),
        chart(
            "Clone correlation",
            "The share of walkers that lose their own ancestor over the observation time, N_c/N = 1 − F_i(0). Bars are 95% intervals.",
            "N_c / N",
            "f_i",
            (result, f) -> Chart.Mark.around(result.lambda(), 1 - f.score(), f.halfWidth())));
  }

  private static boolean exactToRounding(JmhResult result) {
    Metric squared = result.secondary().get("squared_error");
    return squared != null && squared.score() < ROUNDING;
  }

  private static Chart.Mark logCost(JmhResult result, Metric cost) {
    double log = exactToRounding(result) ? Double.NaN : Math.log10(cost.score());
    return Chart.Mark.around(result.lambda(), log, Math.log10(cost.errorFactor()));
  }

  private Chart chart(
      String title,
      String caption,
      String up,
      String metric,
      BiFunction<JmhResult, Metric, Chart.Mark> mark) {
    Map<String, List<Chart.Mark>> bySampler = new LinkedHashMap<>();
    for (JmhResult result : results) {
      if (result.secondary().containsKey(metric)) {
        bySampler
            .computeIfAbsent(result.param("sampler"), unused -> new ArrayList<>())
            .add(mark.apply(result, result.metric(metric)));
      }
    }
    List<Chart.Series> series = new ArrayList<>();
    bySampler.forEach(
        (sampler, marks) -> series.add(new Chart.Series(sampler, Chart.Style.JOINED, marks)));
    return new Chart(title, caption, "λ", up, series, List.of());
  }
}
