package org.tiltbench.reports.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.results.internal.stored.ExactCurve;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Quantity;

/** One problem's validated estimates, over the exact answers. */
record EstimateCharts(List<Outcome> outcomes, List<ExactCurve> curves) {
  private static final String RESIDUALS =
      " Bars are one standard error; below, the error in those units.";

  /** Relative rounding error: the only error that a sampler with no variance has. */
  private static final double ROUNDING = 1e-11;

  static EstimateCharts of(Source source, String problem) {
    return new EstimateCharts(
        source.real().stream().filter(outcome -> outcome.problem().equals(problem)).toList(),
        source.curves().stream().filter(curve -> curve.problem().equals(problem)).toList());
  }

  List<Chart> charts() {
    String time =
        outcomes.stream()
            .map(Outcome::time)
            .filter(Double::isFinite)
            .findFirst()
            .map(t -> BigDecimal.valueOf(t).stripTrailingZeros().toPlainString())
            .orElse("");
    return List.of(
        estimates(
            Quantity.PSI,
            "Long-time limit",
            "ψ(λ). Finite durations and populations leave a bias, which the checks allow for.",
            "λ",
            "ψ"),
        estimates(
            Quantity.FINITE_TIME_PSI,
            "Finite time",
            "ψ_T(λ) at T = " + time + ", from the stationary state.",
            "λ",
            "ψ_T"),
        estimates(
            Quantity.LOG_P,
            "Tails",
            "The distribution of Q at T = " + time + ".",
            "Q",
            "log₁₀ P(Q)"),
        estimates(
            Quantity.RATE,
            "Rate function",
            "The Legendre transform of ψ_T at T = " + time + ", by MBAR.",
            "Q / T",
            "I_T"),
        ancestry());
  }

  private Chart estimates(
      Quantity quantity, String title, String caption, String across, String up) {
    double unit = quantity == Quantity.LOG_P ? Math.log(10) : 1;
    List<Chart.Series> series = new ArrayList<>();
    List<Chart.Series> residuals = new ArrayList<>();
    for (ExactCurve curve : curves.stream().filter(c -> c.quantity() == quantity).toList()) {
      List<Chart.Mark> marks =
          IntStream.range(0, Math.min(curve.at().size(), curve.values().size()))
              .mapToObj(i -> Chart.Mark.at(curve.at().get(i), curve.values().get(i) / unit))
              .toList();
      series.add(new Chart.Series("exact", Figure.Style.EXACT, marks));
    }
    for (Outcome outcome : outcomes.stream().filter(o -> o.quantity() == quantity).toList()) {
      series.add(
          points(outcome, p -> Chart.Mark.around(p.at(), p.estimate() / unit, p.stderr() / unit)));
      residuals.add(
          points(
              outcome,
              p ->
                  Chart.Mark.at(
                      p.at(),
                      (p.estimate() - p.exact()) / Math.hypot(p.stderr(), ROUNDING * p.exact()))));
    }
    return new Chart(title, caption + RESIDUALS, across, up, series, residuals).ifMeasured();
  }

  private static Chart.Series points(Outcome outcome, Function<Outcome.Point, Chart.Mark> mark) {
    return new Chart.Series(
        name(outcome), Figure.Style.POINTS, outcome.points().stream().map(mark).toList());
  }

  /** Without the duration, which differs between problems, so that a sampler keeps one colour. */
  private static String name(Outcome outcome) {
    return outcome.sampler().replaceAll(" duration=\\S+", "");
  }

  /** F_i(t) at each sampler's largest λ. */
  private Chart ancestry() {
    List<Chart.Series> series = new ArrayList<>();
    List<String> tilts = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome.quantity() != Quantity.FINITE_TIME_PSI || outcome.points().isEmpty()) {
        continue;
      }
      Outcome.Point last = outcome.points().get(outcome.points().size() - 1);
      List<Double> times = last.series().getOrDefault("f_i_time", List.of());
      List<Double> fractions = last.series().getOrDefault("f_i", List.of());
      if (!times.isEmpty() && times.size() == fractions.size()) {
        List<Chart.Mark> marks =
            IntStream.range(0, times.size())
                .mapToObj(i -> Chart.Mark.at(times.get(i), Math.log10(fractions.get(i))))
                .toList();
        series.add(new Chart.Series(outcome.sampler(), Figure.Style.JOINED, marks));
        tilts.add(Double.toString(last.at()));
      }
    }
    return new Chart(
        "Ancestry",
        "The fraction of one population's walkers at time t that have descendants at the end. In the order of the legend, λ = "
            + String.join(", ", tilts)
            + ".",
        "t",
        "log₁₀ F_i(t)",
        series,
        List.of());
  }
}
