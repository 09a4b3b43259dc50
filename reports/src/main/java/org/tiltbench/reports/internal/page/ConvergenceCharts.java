package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Metric;
import org.tiltbench.results.internal.stored.Figure;

/** The benchmarks of convergence, as Ray, Chan and Limmer's fig. 4. */
record ConvergenceCharts(List<Convergence> all) {
  static final String PAPER = "Ray, Chan and Limmer";

  List<Chart> charts() {
    return List.of(
        chart("Fig. 4a: the error of a finite time", "tps", "1 / T"),
        chart("Fig. 4b: the error of a finite population", "cloning", "1 / walkers"));
  }

  private Chart chart(String title, String sampler, String across) {
    List<Chart.Series> series = new ArrayList<>();
    List<String> exponents = new ArrayList<>();
    for (Convergence one : all.stream().filter(c -> c.sampler().equals(sampler)).toList()) {
      String name = "λ = " + one.lambda();
      List<Chart.Mark> marks = new ArrayList<>();
      for (JmhResult result : one.sizes()) {
        Metric error = Convergence.error(result);
        marks.add(
            Chart.Mark.around(
                1 / Convergence.size(result), Math.abs(error.score()), error.halfWidth()));
      }
      series.add(new Chart.Series(name, Figure.Style.POINTS, marks));
      one.fit()
          .ifPresent(
              fit -> {
                List<Chart.Mark> line =
                    marks.stream()
                        .map(
                            m ->
                                Chart.Mark.at(
                                    m.x(),
                                    Math.exp(fit.logAmplitude())
                                        * Math.pow(m.x(), -fit.exponent())))
                        .toList();
                series.add(new Chart.Series(name, Figure.Style.TRACE, line));
                exponents.add(
                    String.format(
                        Locale.ROOT, "%.2f ± %.2f at %s", fit.exponent(), fit.halfWidth(), name));
              });
    }
    String caption =
        "The error in ψ of "
            + sampler
            + " on brownian-ring, with 95% intervals."
            + (exponents.isEmpty()
                ? ""
                : " Lines are power laws, with exponents "
                    + String.join(", ", exponents)
                    + "; theory gives −1.");
    return new Chart(title, caption, across, "|error|", series, List.of());
  }
}
