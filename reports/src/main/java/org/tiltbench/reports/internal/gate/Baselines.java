package org.tiltbench.reports.internal.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.results.internal.costs.SquareMean;
import org.tiltbench.results.internal.stored.Baseline;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.Verdict;

/** Takes from a result what holds on any machine. */
public final class Baselines {
  private static final MathContext DIGITS = new MathContext(6);

  private Baselines() {}

  public static Baseline of(Source source) {
    return source
        .baseline()
        .orElseGet(
            () ->
                new Baseline(
                    JsonFiles.FORMAT_VERSION,
                    source.provenance().orElse(Provenance.UNKNOWN),
                    source.outcomes().stream().flatMap(Baselines::standings).toList(),
                    source.accuracy().stream().map(Baselines::efficiency).toList()));
  }

  private static Stream<Baseline.Standing> standings(Outcome outcome) {
    BiFunction<String, Verdict, Baseline.Standing> standing =
        (check, verdict) ->
            new Baseline.Standing(
                outcome.problem(), outcome.sampler(), outcome.quantity(), check, verdict);
    return outcome.planted()
        ? Stream.of(standing.apply(outcome.fault(), outcome.standing()))
        : outcome.checks().stream().map(check -> standing.apply(check.kind(), check.verdict()));
  }

  private static Baseline.Efficiency efficiency(JmhResult result) {
    SquareMean cost =
        result.exactToRounding()
            ? new SquareMean(0, 0, 0)
            : result.metric("cost_work").squareMean();
    return new Baseline.Efficiency(
        result.param("problem"),
        result.param("sampler"),
        result.param("lambda"),
        result.param("work"),
        cost.trials(),
        rounded(cost.mean()),
        rounded(cost.relativeVariance()));
  }

  /** The last digits would change a stored baseline when nothing else did. */
  private static double rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : value;
  }
}
