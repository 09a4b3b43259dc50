package org.tiltbench.cli.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.SampleResult;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.run.Contest;
import org.tiltbench.validation.internal.run.Precision;

/** Estimates as {@code sample} shows them. */
public record EstimateTable(
    Problem problem, Query query, List<Estimate> estimates, Optional<Precision> precision) {
  /** Left out of the table for people, so that it fits a screen. */
  private static final Pattern WIDE =
      Pattern.compile(
          "settings|doubts|population_bias|ess_fraction|psi_first_half|psi_dispersed_start|tau_growth|largest_variance_share|(family|streak|acceptance|locality)_.*");

  /** The cell that says what a row answers. */
  public static Object place(Problem problem, double at) {
    return problem.trait(Trait.Stated.class).<Object>map(Trait.Stated::event).orElse(at);
  }

  public Table all() {
    return Table.of(estimates.stream().map(this::row).toList());
  }

  /** The columns that suit a format. */
  public Table in(Format format) {
    return format == Format.TABLE
        ? all().keeping(column -> !WIDE.matcher(column).matches())
        : all();
  }

  /** Says why rows are flagged, and which aim was missed. */
  public void remark(Consumer<String> say) {
    Map<String, Integer> doubts = new LinkedHashMap<>();
    estimates.forEach(
        estimate -> estimate.doubts().forEach(doubt -> doubts.merge(doubt, 1, Integer::sum)));
    doubts.forEach(
        (doubt, rows) ->
            say.accept("Unreliable in " + rows + " of " + estimates.size() + " rows: " + doubt));
    precision.ifPresent(aim -> tell(aim, say));
  }

  private void tell(Precision aim, Consumer<String> say) {
    long lacking = estimates.stream().filter(estimate -> !aim.reachedBy(query, estimate)).count();
    if (lacking > 0) {
      double worst =
          estimates.stream()
              .mapToDouble(estimate -> Precision.of(query, estimate))
              .max()
              .orElseThrow();
      say.accept(
          "A reliable relative error of "
              + Table.rounded(aim.wanted(), 3)
              + " was not reached in "
              + lacking
              + " of "
              + estimates.size()
              + " rows within "
              + Table.rounded(aim.seconds(), 3)
              + " s. The largest is "
              + Table.rounded(worst, 2)
              + (worst <= aim.wanted() ? ", but a flagged row does not count." : "."));
    }
  }

  private Map<String, Object> row(Estimate estimate) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put(query.quantity().atColumn(), place(problem, estimate.at()));
    // An event that was never seen is not known to be impossible.
    row.put(
        query.quantity().valueColumn(),
        estimate.value() == Double.NEGATIVE_INFINITY
            ? estimate.diagnostics().values().getOrDefault(Passage.UPPER_BOUND, estimate.value())
            : estimate.value());
    row.put("stderr", estimate.stderr());
    row.put("reliable", estimate.reliable());
    row.put("work", estimate.cost().work());
    row.put("cpu_seconds", estimate.cost().cpuSeconds());
    precision.ifPresent(
        aim -> {
          row.put("rel_error", Precision.of(query, estimate));
          row.put("reached", aim.reachedBy(query, estimate));
        });
    Map<String, String> settings = new LinkedHashMap<>(estimate.diagnostics().settings());
    for (String name : List.of(Contest.SAMPLER, Contest.CONFIRMED_BY)) {
      Optional.ofNullable(settings.remove(name)).ifPresent(who -> row.put(name, who));
    }
    row.putAll(estimate.diagnostics().values());
    row.put(
        "settings",
        settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(" ")));
    row.put("doubts", String.join("; ", estimate.doubts()));
    return row;
  }

  public List<SampleResult.Point> stored() {
    return estimates.stream()
        .map(
            one ->
                new SampleResult.Point(
                    one.at(),
                    one.value(),
                    one.stderr(),
                    one.reliable(),
                    one.doubts(),
                    one.cost().work(),
                    one.cost().cpuSeconds(),
                    one.diagnostics().settings(),
                    one.diagnostics().values(),
                    one.diagnostics().series()))
        .toList();
  }
}
