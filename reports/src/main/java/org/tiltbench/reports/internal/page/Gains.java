package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tiltbench.reports.internal.gate.GateTables;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.costs.Ratio;

/** What a guide gains over the best setting of plain cloning that was tried. */
public final class Gains {
  static final String NOTE =
      "Seconds × squared error of plain cloning at its best setting, over that of guided cloning with its learning, with a 95% interval.";

  private Gains() {}

  public static Table of(List<JmhResult> benchmarks) {
    List<JmhResult> all = benchmarks.stream().filter(JmhResult::measuresGuide).toList();
    List<List<Object>> rows = new ArrayList<>();
    for (JmhResult guided :
        all.stream().filter(result -> result.param("sampler").startsWith("guided")).toList()) {
      all.stream()
          .filter(
              result ->
                  result.param("sampler").startsWith("cloning")
                      && result
                          .subject()
                          .without("sampler", "work")
                          .equals(guided.subject().without("sampler", "work")))
          .min(Comparator.comparingDouble(result -> result.score("cost_seconds")))
          .ifPresent(plain -> rows.add(row(guided, plain)));
    }
    return new Table(
        List.of(
            "problem",
            "lambda",
            "gain",
            "interval",
            "guided_seconds",
            "guided_error",
            "plain_seconds",
            "plain_error",
            "plain_setting"),
        rows);
  }

  private static List<Object> row(JmhResult guided, JmhResult plain) {
    Ratio gain =
        plain
            .metric("cost_seconds")
            .squareMean()
            .overUnlike(guided.metric("cost_seconds").squareMean());
    return List.of(
        guided.param("problem"),
        guided.lambda(),
        guided.exactToRounding() ? "exact" : gain.value(),
        guided.exactToRounding() ? "" : GateTables.interval(gain),
        guided.score("cpu_seconds"),
        Math.sqrt(guided.score("squared_error")),
        plain.score("cpu_seconds"),
        Math.sqrt(plain.score("squared_error")),
        plain.param("sampler"));
  }
}
