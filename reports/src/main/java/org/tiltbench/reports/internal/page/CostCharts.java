package org.tiltbench.reports.internal.page;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;

/** One problem's benchmarks against λ. */
record CostCharts(List<JmhResult> results, String command) {
  private static final String BARS = " Bars are 95% intervals.";

  static CostCharts of(Source source, String problem) {
    List<JmhResult> results =
        source.accuracy().stream()
            .filter(result -> result.param("problem").equals(problem))
            .toList();
    return new CostCharts(results, Commands.bench(source, results));
  }

  List<Chart> costs() {
    String exact =
        results.stream()
            .filter(JmhResult::exactToRounding)
            .map(result -> result.param("sampler"))
            .distinct()
            .collect(Collectors.joining("; "));
    String note =
        " Lower is better; hollow points flag most of their trials."
            + (exact.isEmpty() ? "" : " Left out where exact to rounding: " + exact + ".");
    return List.of(
        chart(
            "Cost per accuracy across λ",
            "CPU seconds times the mean squared error of ψ, bias included, in trials of "
                + results.stream()
                    .map(result -> Budgets.moves(Budgets.work(result)))
                    .distinct()
                    .collect(Collectors.joining(" and "))
                + " moves."
                + note,
            "log₁₀ (seconds × error²)",
            bySampler("cost_seconds", CostCharts::logCost)),
        chart(
            "Work per accuracy",
            "The same with elementary moves for seconds, which holds on any machine." + note,
            "log₁₀ (moves × error²)",
            bySampler("cost_work", CostCharts::logCost)));
  }

  List<Chart> diagnostics() {
    return List.of(
        chart(
            "Effective sample size",
            "The share of the paths, or of one step's walkers, that carries the weight.",
            "log₁₀ share",
            bySampler("ess_fraction", CostCharts::log)),
        chart(
            "Clone correlation",
            "The share of walkers that lose their own ancestor over the observation time, N_c/N = 1 − F_i(0).",
            "N_c / N",
            bySampler(
                "f_i",
                (result, f) -> Chart.Mark.around(result.lambda(), 1 - f.score(), f.halfWidth()))),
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
        chart(
            "Correlation along the chain",
            "τ_c of Q, and the 99th percentile of the streaks of rejections, both in moves of the chain.",
            "log₁₀ moves",
            Stream.concat(
                    series("tau_c", result -> "τ_c, " + result.param("sampler"), CostCharts::log)
                        .stream(),
                    series(
                        "streak_p99",
                        result -> "streak, " + result.param("sampler"),
                        CostCharts::log)
                        .stream())
                .toList()));
  }

  private Chart acceptance(String title, String caption, List<String> groups, String prefix) {
    BiFunction<JmhResult, Metric, Chart.Mark> mark =
        (result, rate) -> Chart.Mark.around(result.lambda(), rate.score(), rate.halfWidth());
    CostCharts paths =
        new CostCharts(
            results.stream().filter(result -> result.param("sampler").startsWith("tps")).toList(),
            command);
    return chart(
        title,
        caption,
        "acceptance",
        groups.stream()
            .flatMap(
                group ->
                    paths
                        .series(
                            "acceptance_" + prefix + group, result -> group.replace('_', ' '), mark)
                        .stream())
            .toList());
  }

  private List<Chart.Series> bySampler(
      String metric, BiFunction<JmhResult, Metric, Chart.Mark> mark) {
    return series(metric, result -> result.param("sampler"), mark);
  }

  private List<Chart.Series> series(
      String metric,
      Function<JmhResult, String> name,
      BiFunction<JmhResult, Metric, Chart.Mark> mark) {
    return Chart.Series.grouped(
        results.stream().filter(result -> result.secondary().containsKey(metric)).toList(),
        name,
        result -> mark.apply(result, result.metric(metric)));
  }

  private static Chart.Mark log(JmhResult result, Metric metric) {
    return Chart.Mark.logOf(result.lambda(), metric);
  }

  /** An error that is only rounding would flatten every other curve. */
  private static Chart.Mark logCost(JmhResult result, Metric cost) {
    return result.exactToRounding()
        ? Chart.Mark.at(result.lambda(), Double.NaN)
        : log(result, cost).hollowIf(result.flagged());
  }

  private Chart chart(String title, String caption, String up, List<Chart.Series> series) {
    return new Chart(title, caption + BARS, "λ", up, series, List.of()).madeBy(command);
  }
}
