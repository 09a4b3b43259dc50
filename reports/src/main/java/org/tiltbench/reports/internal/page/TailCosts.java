package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.text.Table;

/** The benchmarks of what a tail of the box map costs as its time grows. */
record TailCosts(List<JmhResult> results) {
  static final String PAPER = "Tapias, Sanders and Altmann";

  private static final String COST = "work_for_10_percent";

  static boolean measures(JmhResult result) {
    return result.secondary().containsKey(COST) && result.isNumber("time");
  }

  static TailCosts of(List<JmhResult> benchmarks) {
    return new TailCosts(benchmarks.stream().filter(TailCosts::measures).toList());
  }

  Table table() {
    List<List<Object>> rows = new ArrayList<>();
    for (JmhResult result : results) {
      Metric cost = result.metric(COST);
      rows.add(
          List.of(
              result.param("sampler"),
              time(result),
              cost.score(),
              cost.score() / cost.errorFactor(),
              cost.score() * cost.errorFactor()));
    }
    return new Table(List.of("sampler", "time", COST, "low", "high"), rows);
  }

  Chart chart() {
    return new Chart(
        "Fig. 5, from the benchmarks",
        "The work for P(r > t − 4.5) on the box map within 10%, from the true errors. A straight line is exponential growth. Bars are 95% intervals.",
        "t",
        "log₁₀ moves",
        Chart.Series.grouped(
            results,
            result -> result.param("sampler"),
            result -> Chart.Mark.logOf(time(result), result.metric(COST))),
        List.of());
  }

  private static double time(JmhResult result) {
    return Double.parseDouble(result.param("time"));
  }
}
