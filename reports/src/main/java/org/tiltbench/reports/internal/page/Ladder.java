package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.text.Groups;
import org.tiltbench.reports.internal.text.Table;

/** One sampler at one λ over a ladder of budgets, from the smallest. */
public record Ladder(List<JmhResult> rungs) {
  static final String NOTE =
      "The time to 1% is where the measured root mean square error falls below 1% of ψ and stays there, with a 95% interval. Nothing is extrapolated.";

  private static final double WANTED_ERROR = 0.01;

  private static List<Ladder> of(List<JmhResult> benchmarks) {
    return benchmarks.stream()
        .filter(JmhResult::measuresLadder)
        .collect(Groups.by(result -> result.subject().without("work")))
        .values()
        .stream()
        .map(
            rungs ->
                new Ladder(
                    rungs.stream()
                        .sorted(Comparator.comparingDouble(rung -> rung.score("work")))
                        .toList()))
        .toList();
  }

  public static Table times(List<JmhResult> benchmarks) {
    return new Table(
        List.of("problem", "lambda", "sampler", "seconds_to_1_percent", "interval", "note"),
        of(benchmarks).stream().map(Ladder::row).toList());
  }

  private List<Object> row() {
    JmhResult top = rungs.get(rungs.size() - 1);
    List<Object> row =
        new ArrayList<>(List.of(top.param("problem"), top.lambda(), top.param("sampler")));
    double seconds = crossing(Chart.Mark::y);
    if (top.score("exact") == 0) {
      row.addAll(List.of("not reached", "", "ψ is zero, so no error is relative"));
    } else if (seconds == Double.POSITIVE_INFINITY) {
      boolean biased = Math.pow(top.score("error"), 2) > top.score("squared_error") / 2;
      row.addAll(
          List.of(
              "not reached",
              "",
              (biased ? "bias: " : "noise: ")
                  + Table.rounded(100 * Math.pow(10, point(top).y()), 2)
                  + "% after "
                  + Table.rounded(top.score("cpu_seconds"), 2)
                  + " s"));
    } else if (seconds == 0) {
      row.addAll(
          List.of(rungs.get(0).score("cpu_seconds"), "", "at most: the smallest budget is enough"));
    } else {
      double soonest = crossing(Chart.Mark::low);
      double latest = crossing(Chart.Mark::high);
      row.addAll(
          List.of(
              seconds,
              (soonest == 0 ? "below the ladder" : Table.rounded(soonest, 2))
                  + " to "
                  + (Double.isFinite(latest) ? Table.rounded(latest, 2) : "beyond the ladder"),
              ""));
    }
    return row;
  }

  /**
   * In seconds, between the last rung above the wanted error and the next. Zero if none is above.
   */
  private double crossing(ToDoubleFunction<Chart.Mark> logError) {
    double wanted = Math.log10(WANTED_ERROR);
    for (int rung = rungs.size() - 1; rung >= 0; rung--) {
      Chart.Mark above = point(rungs.get(rung));
      if (!(logError.applyAsDouble(above) <= wanted)) {
        if (rung == rungs.size() - 1) {
          return Double.POSITIVE_INFINITY;
        }
        Chart.Mark below = point(rungs.get(rung + 1));
        double share =
            (logError.applyAsDouble(above) - wanted)
                / (logError.applyAsDouble(above) - logError.applyAsDouble(below));
        return Math.pow(10, above.x() + share * (below.x() - above.x()));
      }
    }
    return 0;
  }

  /** log₁₀ of the relative error against log₁₀ of the seconds. */
  private static Chart.Mark point(JmhResult rung) {
    Metric squared = rung.metric("squared_error");
    return Chart.Mark.around(
            Math.log10(rung.score("cpu_seconds")),
            Math.log10(Math.sqrt(squared.score()) / Math.abs(rung.score("exact"))),
            Math.log10(squared.errorFactor()) / 2)
        .hollowIf(rung.flagged());
  }

  /** A problem's work–precision plots, one for each λ. */
  static List<Chart> charts(Source source, String problem) {
    Map<String, List<JmhResult>> byTilt =
        source.benchmarks().stream()
            .filter(result -> result.measuresLadder() && result.param("problem").equals(problem))
            .collect(Groups.by(result -> result.param("lambda")));
    List<Chart> charts = new ArrayList<>();
    byTilt.forEach(
        (lambda, results) ->
            charts.add(
                new Chart(
                        "Work and precision at λ = " + lambda,
                        "The root mean square error of ψ, bias included, over a ladder of budgets. Noise falls with slope −½, and bias makes a floor. Bars are 95% intervals; hollow points flag most of their trials.",
                        "log₁₀ CPU seconds",
                        "log₁₀ relative error",
                        Chart.Series.grouped(
                            results.stream().filter(result -> !result.exactToRounding()).toList(),
                            result -> result.param("sampler"),
                            Ladder::point),
                        List.of())
                    .madeBy(Commands.bench(source, results, "--ladder"))));
    return charts;
  }
}
