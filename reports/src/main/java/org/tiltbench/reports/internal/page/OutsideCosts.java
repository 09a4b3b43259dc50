package org.tiltbench.reports.internal.page;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Quantity;

/** The cost per accuracy of a checked outside sampler, in the form of a benchmark. */
final class OutsideCosts {
  private OutsideCosts() {}

  /** The benchmarks ask for the limit where there is one, so only that is comparable. */
  static List<JmhResult> of(Source source) {
    return source.real().stream()
        .filter(outcome -> outcome.quantity() == Quantity.PSI)
        .flatMap(
            outcome ->
                outcome.points().stream()
                    .filter(OutsideCosts::timed)
                    .map(point -> result(outcome, point)))
        .toList();
  }

  private static boolean timed(Outcome.Point point) {
    int count = point.series().getOrDefault(Outcome.SECONDS, List.of()).size();
    return count > 1
        && point.series().getOrDefault(Outcome.VALUES, List.of()).size() == count
        && Double.isFinite(point.exact());
  }

  private static JmhResult result(Outcome outcome, Outcome.Point point) {
    List<Double> seconds = point.series().getOrDefault(Outcome.SECONDS, List.of());
    List<Double> squares =
        point.series().getOrDefault(Outcome.VALUES, List.of()).stream()
            .map(value -> Math.pow(value - point.exact(), 2))
            .toList();
    List<Double> costs =
        IntStream.range(0, seconds.size()).mapToObj(i -> seconds.get(i) * squares.get(i)).toList();
    Subject subject =
        new Subject(
            "check",
            Map.of(
                "problem",
                outcome.problem(),
                "sampler",
                outcome.sampler(),
                "lambda",
                Double.toString(point.at())),
            "ss",
            1);
    return new JmhResult(
        subject,
        Setup.ofForks(1),
        metric(seconds, "s/op"),
        Map.of(
            "cost_seconds", metric(costs, "s*psi^2"), "squared_error", metric(squares, "psi^2")));
  }

  private static Metric metric(List<Double> values, String unit) {
    return Metric.of(
        values.stream().mapToDouble(value -> value).average().orElseThrow(), unit, List.of(values));
  }
}
