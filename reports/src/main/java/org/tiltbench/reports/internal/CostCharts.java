package org.tiltbench.reports.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.validation.internal.results.Figure;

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
            (result, f) -> Chart.Mark.around(result.lambda(), 1 - f.score(), f.halfWidth())),
        acceptance(
            "Acceptance by move",
            "The share of moves of tps that are accepted, after burn-in has sized them for 30% where it can.",
            List.of("forward_shot", "backward_shot", "inner_shot", "shift"),
            ""),
        acceptance(
            "Acceptance by position",
            "The same by the fifth of the path in which a move cuts it.",
            List.of("start", "early", "middle", "late", "end"),
            "at_"),
        new Chart(
            "Correlation along the chain",
            "τ_c of Q, and the 99th percentile of the streaks of rejections, both in moves of tps. Bars are 95% intervals.",
            "λ",
            "log₁₀ moves",
            List.of(
                series("τ_c", "tau_c", CostCharts::logCount),
                series("rejection streak", "streak_p99", CostCharts::logCount)),
            List.of()));
  }

  private Chart acceptance(String title, String caption, List<String> groups, String prefix) {
    BiFunction<JmhResult, Metric, Chart.Mark> mark =
        (result, rate) -> Chart.Mark.around(result.lambda(), rate.score(), rate.halfWidth());
    return new Chart(
        title,
        caption + " Bars are 95% intervals.",
        "λ",
        "acceptance",
        groups.stream()
            .map(group -> series(group.replace('_', ' '), "acceptance_" + prefix + group, mark))
            .toList(),
        List.of());
  }

  private Chart.Series series(
      String name, String metric, BiFunction<JmhResult, Metric, Chart.Mark> mark) {
    return new Chart.Series(
        name,
        Figure.Style.JOINED,
        results.stream()
            .filter(result -> result.secondary().containsKey(metric))
            .map(result -> mark.apply(result, result.metric(metric)))
            .toList());
  }

  private static Chart.Mark logCount(JmhResult result, Metric count) {
    return Chart.Mark.around(
        result.lambda(), Math.log10(count.score()), Math.log10(count.errorFactor()));
  }

  private static boolean exactToRounding(JmhResult result) {
    Metric squared = result.secondary().get("squared_error");
    return squared != null && squared.score() < ROUNDING;
  }

  private static Chart.Mark logCost(JmhResult result, Metric cost) {
    return exactToRounding(result)
        ? Chart.Mark.at(result.lambda(), Double.NaN)
        : logCount(result, cost);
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
        (sampler, marks) -> series.add(new Chart.Series(sampler, Figure.Style.JOINED, marks)));
    return new Chart(title, caption, "λ", up, series, List.of());
  }
}
